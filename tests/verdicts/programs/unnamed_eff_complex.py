# mistake: w**2 in place of |w|**2
import numpy as np


def taper_efficiency(w):
    return abs(np.sum(w) ** 2 / (len(w) * np.sum(w**2)))
