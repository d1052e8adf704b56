"""A function with the sign of d|AF|²/dt, whose zeros are the pattern's peaks and minima.

It is Re(conj(F)·G), where F is the array factor and G its derivative. Where exact weights have
a multiple null, both are first divided by their common factor, which leaves that null simple.
"""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from .inputs import Weights
from .polynomials import lowest_terms
from .series import Series

Floats = NDArray[np.float64]

# Cells start here, so that their ends miss the round values of t at which symmetry puts zeros.
ORIGIN = Fraction(0x9E3779B97F4A7, 1 << 52)
# Bounds, over Σ|w|, the summed errors of a cell's Taylor coefficients in double precision.
DOUBLE_ERROR = 2.0**-46
_DOUBLE_TERMS = 18
_FLAT_BITS = 256


@dataclass(frozen=True)
class Local:
    """The slope on a short interval, as a polynomial in −1 ≤ x ≤ 1."""

    coefficients: list[int]
    error: int  # of the arithmetic; more bits shrink it
    blur: int  # of the weights' rounding; more bits do not help
    flat: int  # a stretch of slope below this is one multiple zero


class Slope:
    def __init__(self, field: Series, derivative: Series | None = None) -> None:
        self.field = field
        self._derivative = derivative
        # A slope this far below the pattern is a flat top or an inflection, of any order.
        self._flat_bits = _FLAT_BITS + 4 * field.norm.bit_length()

    def reduced(self) -> "Slope":
        """The same signs, with every multiple null of exact weights made simple."""
        weights = self.field.weights
        if weights.noise:
            return self
        field, derivative = lowest_terms(weights, _differentiated(weights))
        return self if field is weights else Slope(Series(field), Series(derivative))

    def cells(self) -> tuple[Floats, Floats]:
        """The slope on each cell of one period, in double precision, and the error of each."""
        weights = self.field.weights
        other = self._derivative.weights if self._derivative else _differentiated(weights)
        f, g = cell_expansions(weights), cell_expansions(other)
        slope = np.zeros((len(f), 2 * _DOUBLE_TERMS - 1))
        for power in range(_DOUBLE_TERMS):
            slope[:, power : power + _DOUBLE_TERMS] += (f[:, power, None].conj() * g).real
        error = DOUBLE_ERROR + 4 * float(weights.noise)
        return slope, 2 * error * (bound(f) + bound(g) + error)

    def near(self, t: Fraction, zoom: int, bits: int) -> Local:
        """The slope on t ± 2^−zoom, from an array factor that is good to `bits` places."""
        terms = self.field.terms(zoom, bits)
        f = self.field.taylor(t, zoom, terms, bits)
        if self._derivative:
            g, g_norm = self._derivative.taylor(t, zoom, terms, bits), self._derivative.norm
            g_error = g_norm
        else:
            g = [[power * c << zoom for power, c in enumerate([*part[1:], 0], 1)] for part in f]
            g_norm, g_error = 4 * self.field.size * self.field.norm, self.field.norm * terms << zoom
        products = (np.convolve(*np.array(pair, object)) for pair in zip(f, g, strict=True))
        slope: list[int] = np.add(*products).tolist()
        f_size, g_size = _bound(f), _bound(g)

        def spread(f_error: int, g_error: int) -> int:
            return f_error * g_size + g_error * f_size + f_error * g_error

        noise = int(self.field.weights.noise * (4 << bits))
        blur = spread(noise * self.field.norm, noise * g_norm)
        error = terms**2 * spread(self.field.norm, g_error)
        while len(slope) > 3 and abs(slope[-1]) * len(slope) ** 2 < error:
            slope.pop()
        return Local(slope, 16 * error, blur, f_size**2 >> self._flat_bits)


def cell_zoom(size: int) -> int:
    """A cell reaches 2^−zoom to each side of its centre, so there are at least two an element."""
    return (4 * size - 1).bit_length()


def cell_expansions(weights: Weights) -> NDArray[np.complex128]:
    """Row i is AF/Σ|w| about the centre of cell i, as a polynomial in −1 ≤ x ≤ 1.

    Each row carries a phase factor of its own, which no magnitude depends on.
    """
    size, norm = len(weights), sum(map(abs, weights.re + weights.im))
    cells = 1 << (cell_zoom(size) - 1)
    w = np.array([complex(a / norm, b / norm) for a, b in zip(weights.re, weights.im, strict=True)])
    n = np.arange(size)
    w *= np.exp(2j * np.pi * float(ORIGIN) * n / cells)
    steps = 0.5j * np.pi * (2 * n - size + 1)[:, None] / cells / np.arange(1, _DOUBLE_TERMS)
    rows = np.cumprod(np.column_stack([w, steps]), axis=1)
    return np.asarray(np.fft.ifft(rows, cells, axis=0) * cells, dtype=np.complex128)


def bound(polynomials: NDArray[np.complex128] | Floats) -> Floats:
    """For each row, a bound on both the polynomial and its derivative, for |x| ≤ 1."""
    return np.asarray(abs(polynomials) @ np.arange(1.0, polynomials.shape[1] + 1))


def _bound(parts: list[list[int]]) -> int:
    return sum(power * abs(c) for part in parts for power, c in enumerate(part, 1))


def _differentiated(weights: Weights) -> Weights:
    orders = range(1 - len(weights), len(weights), 2)
    return Weights(
        tuple(-k * im for k, im in zip(orders, weights.im, strict=True)),
        tuple(k * re for k, re in zip(orders, weights.re, strict=True)),
    )
