# Walk down to the first minima; double a one-sided (end-fire) width.
import numpy as np


def fnbw(w, d, scan=90):
    th = np.linspace(0, 180, 90001)
    af = np.abs(
        np.polyval(
            w[::-1], np.exp(2j * np.pi * d * (np.cos(np.radians(th)) - np.cos(np.radians(scan))))
        )
    )
    top = np.flatnonzero(af > af.max() * (1 - 1e-6))
    k = top[np.argmin(abs(th[top] - scan))]
    while k > 0 and af[k - 1] > af[k]:
        k -= 1
    while k < len(th) - 1 and af[k + 1] > af[k]:
        k += 1
    i = j = k
    while i > 0 and af[i - 1] <= af[i] + 1e-13 * af[k]:
        i -= 1
    while j < len(th) - 1 and af[j + 1] <= af[j] + 1e-13 * af[k]:
        j += 1
    if th[k] < 0.5:
        return 2 * th[j]
    if th[k] > 179.5:
        return 2 * (180 - th[i])
    return th[j] - th[i]
