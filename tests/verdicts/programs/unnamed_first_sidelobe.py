# mistake: the first side lobe is taken for the highest
import numpy as np
from scipy.signal import find_peaks


def sidelobe_level(w, d, scan):
    a = abs(
        np.polyval(
            w[::-1], np.exp(2j * np.pi * d * (np.linspace(-1, 1, 40001) - np.cos(np.radians(scan))))
        )
    )
    p = a[find_peaks(np.r_[0, a, 0])[0] - 1]
    k = np.argmax(p)
    near = [p[i] for i in (k - 1, k + 1) if 0 <= i < len(p)]
    return 20 * np.log10(max(near) / p[k]) if near else None
