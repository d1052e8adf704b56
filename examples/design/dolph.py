"""A design code with names and conventions of its own, and one deliberate mistake."""

import numpy as np


def taper(sidelobe_db, count):
    """Dolph-Chebyshev weights for side lobes at a negative level, such as -30 dB."""
    if count == 1:
        return np.ones(1)
    ratio = 10 ** (-sidelobe_db / 10)
    z0 = np.cosh(np.arccosh(ratio) / (count - 1))
    psi = 2 * np.pi * np.arange(count) / count
    pattern = np.cos((count - 1) * np.arccos(z0 * np.cos(psi / 2) + 0j)).real
    weights = np.cos(np.outer(np.arange(count) - (count - 1) / 2, psi)) @ pattern
    return weights / weights.max()
