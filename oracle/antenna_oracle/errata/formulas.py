"""The sources' own formulas, as they write them, for claims to hold against the reference."""

from itertools import pairwise
from typing import Any

from numpy.polynomial import Polynomial

from antenna_oracle.suite.forms import Numbers, express, mp

Real = Any


def uniform(n: Real) -> list[int]:
    return [1] * int(n)


def length(n: Real, spacing: Real) -> Real:
    """L, from the first element to the last."""
    return (n - 1) * spacing


def cos_u(spacing: Real, theta_deg: Any) -> Any:
    """cos(πd·cos θ), at one angle or several."""
    if isinstance(theta_deg, list):
        return [cos_u(spacing, theta) for theta in theta_deg]
    return mp.cos(_u(spacing, theta_deg))


def z_table(z0: Real, spacing: Real) -> Numbers:
    """z0·cos u, for θ = 0°, 10°, … 180°."""
    return [z0 * cos_u(spacing, theta) for theta in range(0, 181, 10)]


def cosine_sum(weights: Numbers, spacing: Real, theta_deg: Real) -> Real:
    """2·Σ aₙ·cos((2n − 1)u) for even N, and 2·Σ aₙ·cos(2(n − 1)u) for odd N."""
    a, first = express(weights, ["halved-centre", "centre-outward"]), 1 - len(weights) % 2
    return 2 * mp.fsum(
        a[k] * mp.cos((2 * k + first) * _u(spacing, theta_deg)) for k in range(len(a))
    )


def lopsided_sum(weights: Numbers, spacing: Real, theta_deg: Real) -> Real:
    """Σ Iₘ·exp(−j(2m − 1)u) for m = ±1 … ±N/2, with I₋ₘ = Iₘ."""
    currents, u = express(weights, ["centre-outward"]), _u(spacing, theta_deg)
    orders = [m for m in range(-len(currents), len(currents) + 1) if m]
    return mp.fsum(currents[abs(m) - 1] * mp.expj(-(2 * m - 1) * u) for m in orders)


def radiation_integral(weights: Numbers, spacing: Real) -> Real:
    """4π·U(90°) over the power radiated, for symmetric weights."""
    return _directivity(lambda theta: cosine_sum(weights, spacing, mp.degrees(theta)) ** 2)


def beamwidth_from_u(half_width: Real, scan_deg: Real) -> Real:
    """Degrees between cos θ = cos scan ± half_width, or across the cone at end-fire."""
    far, near = (mp.cospi(scan_deg / 180) + side * half_width for side in (-1, 1))
    return mp.degrees(mp.acos(far) - mp.acos(near) if near <= 1 else 2 * mp.acos(far))


def sinc_pattern(scale: Real, theta_deg: Real) -> Real:
    """sin x / x, where x is `scale` times the sine of the angle from broadside."""
    return mp.sinc(scale * mp.cospi(theta_deg / 180))


def line_aperture_side_lobe() -> Real:
    """The first side lobe of sin x / x in dB, which a long uniform array approaches."""
    return _first_side_lobe(mp.sinc, 4.5)


def circular_aperture_side_lobe() -> Real:
    """The first side lobe of 2·J₁(x)/x, in dB."""
    return _first_side_lobe(lambda x: 2 * mp.j1(x) / x, 5.1)


def binomial_series(n: Real) -> Numbers:
    """1, (n − 1), (n − 1)(n − 2)/2!, …"""
    return [mp.ff(n - 1, k) / mp.factorial(k) for k in range(int(n))]


def binomial_pattern(n: Real, spacing: Real, theta_deg: Real) -> Real:
    return (2 * cos_u(spacing, theta_deg)) ** int(n - 1)


def binomial_directivity_integral(n: Real) -> Real:
    return _directivity(lambda theta: mp.cospi(mp.cos(theta) / 2) ** int(2 * n - 2))


def binomial_directivity_product(n: Real) -> Real:
    return mp.fac2(2 * n - 2) / mp.fac2(2 * n - 3)


def polynomial(coefficients: Numbers, z: Real) -> Real:
    return mp.fsum(c * z**k for k, c in enumerate(coefficients))


def real_roots(coefficients: Numbers) -> list[float]:
    roots = Polynomial([float(c) for c in coefficients]).roots()
    return [float(root.real) for root in roots if not root.imag]


def extrema(coefficients: Numbers) -> Numbers:
    """A polynomial's values where its slope is zero."""
    slope = [k * c for k, c in enumerate(coefficients)][1:]
    return [polynomial(coefficients, mp.mpf(z)) for z in real_roots(slope)]


def maxima(coefficients: Numbers) -> Numbers:
    """Every other extremum. With a positive leading coefficient, the last one is a minimum."""
    return extrema(coefficients)[-2::-2]


def cos_form(order: Real, z: Real) -> Real | None:
    """cos(m·acos z), or None where it has no meaning in real numbers."""
    return mp.cos(order * mp.acos(z)) if abs(z) <= 1 else None


def cosh_form(order: Real, z: Real) -> Real | None:
    """cosh(m·acosh z), or None where it has no meaning in real numbers."""
    return mp.cosh(order * mp.acosh(z)) if z >= 1 else None


def recurrence(order: Real, z: Real) -> Real:
    value, following = 1, z
    for _ in range(int(order)):
        value, following = following, 2 * z * following - value
    return value


def radical_z0(n: Real, voltage_ratio: Real) -> Real:
    root = mp.sqrt(voltage_ratio**2 - 1)
    return mp.fsum((voltage_ratio + side * root) ** (1 / (n - 1)) for side in (1, -1)) / 2


def dolph_null_width(n: Real, z0: Real, spacing: Real) -> Real:
    """The width of the beam between z0 and T's largest zero."""
    return beamwidth_from_u(mp.acos(mp.cospi(1 / (2 * n - 2)) / z0) / (mp.pi * spacing), 90)


def matched_powers(rows: list[Numbers], a: Numbers, z0: Real) -> Numbers:
    """The coefficients of z, z³, … that the rows make of the aₙ, when cos u = z/z0."""
    return [mp.fdot(row, a) / z0 ** (2 * k + 1) for k, row in enumerate(rows)]


def four_element_currents(z0: Real) -> Numbers:
    return [3 * z0 * (z0**2 - 1) / 2, z0**3 / 2]


def riblet_peak(n: Real, voltage_ratio: Real) -> Real:
    """x₁ = cosh(acosh(R)/M), for n = 2M + 1."""
    return mp.cosh(mp.acosh(voltage_ratio) / (n - 1) * 2)


def riblet_level(n: Real, fnbw_deg: Real, spacing: Real) -> Real:
    """−20·log₁₀ cosh(M·acosh(a + b)), with a and b from the first null."""
    x_z, c = mp.cospi(1 / (n - 1)), mp.cospi(2 * spacing)
    c_z = mp.cospi(2 * spacing * mp.sinpi(fnbw_deg / 360))
    a, b = -(c_z + x_z * c) / (c_z - c), (1 + x_z) / (c_z - c)
    return -20 * mp.log10(mp.cosh((n - 1) / 2 * mp.acosh(a + b)))


def sector_coefficients(n: Real, spacing: Real) -> Numbers:
    """C₀, C₁, …, where Cₘ = sin(m·kd/2)/(mπ)."""
    return [spacing * mp.sincpi(m * spacing) for m in range(int(n + 1) // 2)]


def sector_error(weights: Numbers) -> Real:
    """The mean square difference from a pattern that is 1 for |ψ| ≤ π/2 and 0 elsewhere."""

    def error(cycles: Real) -> Real:
        return abs(cosine_sum(weights, cycles, 0) - (cycles < 0.25)) ** 2

    return 2 * (_integral(error, 0, 0.25) + _integral(error, 0.25, 0.5))


def two_element_product(nulls_deg: Numbers, spacing: Real, theta_deg: Real) -> Real:
    """Π|z − zᵢ|, where each factor is the pattern of two elements."""
    u = _u(spacing, theta_deg)
    return mp.fprod(abs(2 * mp.sin(u - _u(spacing, null))) for null in nulls_deg)


def squared_polynomial(of: Numbers) -> Numbers:
    n = len(of)
    return [
        mp.fsum(of[i] * of[k - i] for i in range(n) if 0 <= k - i < n) for k in range(2 * n - 1)
    ]


def sign_changes(of: Numbers) -> int:
    return sum(a * b < 0 for a, b in pairwise(of))


def _u(spacing: Real, theta_deg: Real) -> Real:
    return mp.pi * spacing * mp.cospi(mp.mpf(theta_deg) / 180)


def _integral(f: Any, low: Real, high: Real) -> Real:
    with mp.workdps(30):
        return mp.quad(f, [low, high], method="gauss-legendre")


def _directivity(intensity: Any) -> Real:
    power = _integral(lambda theta: intensity(theta) * mp.sin(theta), 0, mp.pi)
    return 2 * intensity(mp.pi / 2) / power


def _first_side_lobe(pattern: Any, near: float) -> Real:
    return 20 * mp.log10(abs(pattern(mp.findroot(lambda x: mp.diff(pattern, x), near))))
