# mistake: the half-wave dipole lacks its division by sin(theta)
import numpy as np


def total_pattern(w, d, theta, element, scan):
    t = np.radians(theta)
    e = np.sin(t) if element == "short_dipole" else np.cos(np.pi / 2 * np.cos(t))
    return e * np.polyval(w[::-1], np.exp(2j * np.pi * d * (np.cos(t) - np.cos(np.radians(scan)))))
