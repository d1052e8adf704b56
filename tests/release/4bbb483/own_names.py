"""Right, in conventions of its own."""

import numpy as np


def dolph_half(N, R):
    """The weights from the centre outward, for a voltage ratio R."""
    z0 = np.cosh(np.arccosh(R) / (N - 1))
    psi = 2 * np.pi * np.arange(N) / N
    samples = np.cos((N - 1) * np.arccos(z0 * np.cos(psi / 2) + 0j)).real
    return np.cos(np.outer(np.arange(N // 2, N) - (N - 1) / 2, psi)) @ samples


def pattern_db(w, d, theta_rad):
    field = np.abs(np.polyval(w[::-1], np.exp(2j * np.pi * d * np.cos(theta_rad))))
    return 20 * np.log10(field / field.max() + 1e-300)
