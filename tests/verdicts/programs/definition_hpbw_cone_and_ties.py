# Fine grid, walk out from the maximum, interpolate; no width if an edge is not in view.
import numpy as np


def hpbw(w, d, scan=90):
    th = np.linspace(0, 180, 36001)
    psi = 2 * np.pi * d * (np.cos(np.radians(th)) - np.cos(np.radians(scan)))
    p = np.abs(np.polyval(w[::-1], np.exp(1j * psi))) ** 2
    p /= p.max()
    i = j = np.argmax(p)
    while i > 0 and p[i] > 0.5:
        i -= 1
    while j < len(p) - 1 and p[j] > 0.5:
        j += 1
    if p[i] > 0.5 or p[j] > 0.5:
        return np.nan
    return np.interp(0.5, [p[j], p[j - 1]], [th[j], th[j - 1]]) - np.interp(
        0.5, [p[i], p[i + 1]], [th[i], th[i + 1]]
    )
