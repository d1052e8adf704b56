"""Under the oracle's names. The Chebyshev centre is doubled, and hpbw gives up at the axis."""

import math

import numpy as np


def binomial_weights(n):
    return [math.comb(n - 1, k) for k in range(n)]


def chebyshev_weights(n, sll_db):
    z0 = math.cosh(math.acosh(10 ** (sll_db / 20)) / (n - 1))
    psi = 2 * np.pi * np.arange(n) / n
    samples = np.cos((n - 1) * np.arccos(z0 * np.cos(psi / 2) + 0j)).real
    weights = np.cos(np.outer(np.arange(n) - (n - 1) / 2, psi)) @ samples
    weights[n // 2] *= 1 + n % 2
    return weights


def hpbw(weights, spacing, scan_deg):
    theta = np.linspace(0, 180, 9001)
    psi = 2 * np.pi * spacing * (np.cos(np.radians(theta)) - math.cos(math.radians(scan_deg)))
    power = np.abs(np.polyval(weights[::-1], np.exp(1j * psi))) ** 2
    tops = np.flatnonzero(power > 0.9999 * power.max())
    top = tops[np.argmin(np.abs(theta[tops] - scan_deg))]
    low = np.flatnonzero(power < 0.499 * power.max())
    before, after = low[low < top], low[low > top]
    return theta[after[0]] - theta[before[-1]] if len(before) and len(after) else None
