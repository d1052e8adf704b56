import numpy as np


def _af(w, d, theta, scan=90):
    psi = 2 * np.pi * d * (np.cos(np.radians(theta)) - np.cos(np.radians(scan)))
    return np.polyval(w[::-1], np.exp(1j * psi))


def total_pattern(w, d, theta, element, scan=90):
    t = np.radians(theta)
    e = (
        np.sin(t)
        if element == "short_dipole"
        else np.cos(np.pi / 2 * np.cos(t)) / (np.sin(t) + 1e-9)
    )
    return np.abs(e * _af(w, min(d, 1), theta, scan))
