"""The binomial and Dolph-Chebyshev designs, and the phase that steers them."""

from fractions import Fraction

from . import angles
from .limits import require
from .precision import BROADSIDE, Context, Real, design, formula, quantity

equiripple = design(nulls=lambda n, *_: n - 1)


@quantity
def binomial_weights(bits: int, n: int) -> list[int]:
    """C(n − 1, k), for k = 0 … n − 1.

    >>> binomial_weights(5)
    [1, 4, 6, 4, 1]
    """
    row = [1]
    for k in range(1, n):
        row.append(row[-1] * (n - k) // k)
    return row


@quantity
def chebyshev_coefficients(bits: int, order: int) -> list[int]:
    """The coefficients of T_order, in ascending powers.

    >>> chebyshev_coefficients(4)
    [1, 0, -8, 0, 8]
    """
    coefficients = [0] * order + [1 << max(0, order - 1)]
    for k in range(order - 2, -1, -2):
        coefficients[k] = coefficients[k + 2] * (k + 2) * (k + 1) // (k * k - order * order)
    return coefficients


@formula
def chebyshev_polynomial(mp: Context, order: int, z: Fraction) -> Real:
    """T_order(z) for any real z. Below −1 it is (−1)^order·cosh(order·acosh|z|).

    >>> print(chebyshev_polynomial(3, -2))
    -26.0
    """
    if abs(z) <= 1:
        return mp.cospi(order * (mp.acos(mp.convert(z)) / mp.pi))
    return (-1 if z < 0 else 1) ** order * mp.cosh(order * mp.acosh(mp.convert(abs(z))))


@formula
def chebyshev_z0(mp: Context, n: int, sll_db: Fraction) -> Real:
    """cosh(acosh(R)/(n − 1)): where T_{n−1} reaches the voltage ratio R.

    >>> print(chebyshev_z0(2, 20))
    10.0
    """
    require(n >= 2, "z0 needs n of at least 2: one element has no side lobes")
    return peak_argument(mp, n - 1, sll_db)


@equiripple
def chebyshev_weights(mp: Context, n: int, sll_db: Fraction) -> list[Real]:
    """The weights whose AF is T_{n−1}(z0·cos(ψ/2)). They sum to R.

    >>> [float(weight) for weight in chebyshev_weights(3, 20)]
    [2.75, 4.5, 2.75]
    """
    return dolph(mp, n, peak_argument(mp, n - 1, sll_db)) if n > 1 else [mp.one]


@formula
def scan_phase(mp: Context, spacing: Fraction, scan_deg: Fraction = BROADSIDE) -> Real:
    """The progressive phase β = −360·d·cos(scan), in degrees.

    >>> print(scan_phase(0.5, 60))
    -90.0
    """
    return -360 * mp.convert(spacing) * angles.cos(mp, scan_deg)


def ratio(mp: Context, sll_db: Fraction) -> Real:
    """R, the peak over the side lobes, as a voltage ratio."""
    return mp.power(10, mp.convert(sll_db / 20))


def peak_argument(mp: Context, order: int, sll_db: Fraction) -> Real:
    return mp.cosh(mp.acosh(ratio(mp, sll_db)) / order)


def dolph(mp: Context, n: int, z0: Real) -> list[Real]:
    """The coefficients c(k) of T_m(z0·cos u) = Σ c(k)·exp(jku), with m = n − 1, in O(n) steps.

    Chebyshev's differential equation ties each one to the three outside it:

        (m² − k²)·c(k) = A(k + 2)·c(k + 2) − A(−k − 4)·c(k + 4) + (m² − (k + 6)²)·c(k + 6)
        A(k) = 3(m² − k²) + 4k(k − 1)(1 − 1/z0²)
    """
    m, bits = n - 1, int(mp.prec) + 4 * n.bit_length()
    with mp.workprec(bits):
        alpha = int(mp.ldexp(1 - 1 / z0**2, bits))
        edge = z0**m / 2

    def a(k: int) -> int:
        return (3 * (m * m - k * k) << bits) + 4 * k * (k - 1) * alpha

    c = [0, 0, 1 << bits]  # in fixed point, over the edge weight
    for k in range(m - 2, -1, -2):
        outer = (a(k + 2) * c[-1] - a(-k - 4) * c[-2] >> bits) + (m * m - (k + 6) ** 2) * c[-3]
        c.append(outer // (m * m - k * k))
    unit = mp.ldexp(edge, -bits)
    half = [unit * value for value in c[2:]]
    return half + half[: n // 2][::-1]
