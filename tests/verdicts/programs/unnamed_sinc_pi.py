# mistake: np.sinc is given k d, though it already includes pi
import numpy as np


def directivity(w, d, scan):
    n = np.arange(len(w))
    a = w * np.exp(-2j * np.pi * d * n * np.cos(np.radians(scan)))
    peak = abs(np.polyval(a[::-1], np.exp(2j * np.pi * d * np.linspace(-1, 1, 20001)))).max()
    return peak**2 / np.real(a.conj() @ np.sinc(2 * np.pi * d * (n[:, None] - n)) @ a)
