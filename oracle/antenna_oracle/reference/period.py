"""The peaks and minima in one period of a pattern, each refined only when a metric needs it.

They depend on the weights alone, so every metric, spacing and scan angle shares them.
"""

from fractions import Fraction
from functools import cached_property, lru_cache

import numpy as np

from .inputs import Weights
from .polynomials import shifted
from .series import Series
from .slope import DOUBLE_ERROR, ORIGIN, Floats, Slope, bound, cell_expansions, cell_zoom
from .survey import Bracket, survey

SLACK_BITS = 24  # numbers that agree in all but this many of the working bits are equal
_NEWTON_STEPS = 400


class Period:
    """Turning point i is bracketed by `brackets[i]`."""

    def __init__(self, weights: Weights) -> None:
        self.series = Series(weights)
        self.floor = weights.noise * self.series.norm  # a smaller |AF| is the weights' rounding
        self._slope, self.brackets = survey(Slope(self.series))
        # Fewer minima than the design had nulls: rounding has run some of them together.
        self.has_lost_nulls = sum(not each.peak for each in self.brackets) < weights.nulls
        self._cells = cell_expansions(weights)
        self._refined: dict[tuple[int, int], tuple[Fraction, Fraction]] = {}
        self._powers: dict[tuple[int, int], Fraction] = {}
        self._nulls: dict[tuple[int, int], bool] = {}

    def magnitudes(self, t: Floats, doubt: Floats) -> tuple[Floats, Floats]:
        """Lower and upper bounds on |AF|/Σ|w| within `doubt` of each t, in double precision."""
        cells = len(self._cells)
        place = t * cells - float(ORIGIN)
        nearest = np.rint(place)
        rows = self._cells[nearest.astype(int) % cells]
        table = np.vander(2 * (place - nearest), rows.shape[1], increasing=True)
        value = abs((rows * table).sum(axis=1))
        reach = 2 * cells * (doubt + 2.0**-50 * (1 + abs(t)))
        error = np.where(reach < 2.0**-8, 2 * reach * bound(rows), reach)
        error += DOUBLE_ERROR + 4 * float(self.series.weights.noise)
        return value - error, value + error

    def is_blurred(self, index: int) -> bool:
        """Whether rounding hides so wide a stretch of the pattern that lobes may be lost in it."""
        return self.brackets[index].zoom < cell_zoom(self.series.size) - 1 and bool(self.floor)

    def position(self, index: int, bits: int) -> tuple[Fraction, Fraction]:
        """Its t to `bits` places, and the distance within which another t is the same point."""
        bracket, twin = self.brackets[index], self._twin(index)
        if self.is_blurred(index):
            return bracket.t, Fraction(1, 4 << bracket.zoom)
        if (twin, bits) not in self._refined:
            self._refined[twin, bits] = _refine(self._slope, self.brackets[twin], bits)
        t, blur = self._refined[twin, bits]
        return t if twin == index else round(bracket.t + t) - t, blur

    def power(self, index: int, bits: int) -> Fraction:
        """|AF|² there."""
        index = self._twin(index)
        if self.is_null(index, bits):
            return Fraction(0)
        if (index, bits) not in self._powers:
            # A peak is level, so half the places of its position give all those of its height.
            bracket = self.brackets[index]
            t, _ = self.position(index, bits // 2 + bracket.zoom if bracket.peak else bits)
            self._powers[index, bits] = self.series.power(t, bits)
        return self._powers[index, bits]

    def is_null(self, index: int, bits: int) -> bool:
        index = self._twin(index)
        if (index, bits) not in self._nulls:
            self._nulls[index, bits] = not self.brackets[index].peak and self._vanishes(index, bits)
        return self._nulls[index, bits]

    def _vanishes(self, index: int, bits: int) -> bool:
        field, (t, _) = self._slope.field, self.position(index, bits)
        places = bits + self.brackets[index].bits
        size = max(map(abs, field.value(t, places)))
        if size <= 4 * (field.norm + self.floor * (1 << places)):
            return True
        # What is left may be the error of t. If so, the pattern is much higher just beside it.
        beside = field.value(t + Fraction(1, 1 << (bits - SLACK_BITS)), places)
        return 2 * size < max(map(abs, beside))

    def _twin(self, index: int) -> int:
        """The first of a turning point and its mirror image, which share their work."""
        if self._middle is None:
            return index
        return min(index, (2 * self._middle - index) % len(self.brackets))

    @cached_property
    def _middle(self) -> int | None:
        """The turning point at t = 1/2, if the weights are real and so mirror the others in it."""
        if any(self.series.weights.im) or not all(each.simple for each in self.brackets):
            return None
        return min(range(len(self.brackets)), key=lambda i: abs(2 * self.brackets[i].t - 1))


@lru_cache(maxsize=32)
def period(weights: Weights) -> Period:
    return Period(weights.trimmed())


def _refine(slope: Slope, bracket: Bracket, bits: int) -> tuple[Fraction, Fraction]:
    """Solve for the zero of the slope's local polynomial, with as many bits as that takes."""
    places = bits + bracket.bits + 64
    while True:
        local = slope.near(bracket.t, bracket.zoom, places)
        x, steepness = _centre(local.coefficients, bits, bracket.simple)
        missing = local.error.bit_length() + bits - bracket.zoom - steepness.bit_length()
        if missing <= 0:
            break
        places += missing + 16
    t = bracket.t + Fraction(x, 1 << (bits + bracket.zoom))
    blur = (local.blur << bits) // steepness >> bracket.zoom
    return t, Fraction(blur + (1 << SLACK_BITS), 1 << bits)


def _centre(coefficients: list[int], bits: int, simple: bool) -> tuple[int, int]:
    """2^bits times the centre of the m zeros near x = 0, and the size of the m-th coefficient.

    An m-fold zero is a simple zero of derivative m − 1, which rounding the weights barely moves.
    It shows as the m-th coefficient outweighing all others.
    """
    x = 0
    for _ in range(_NEWTON_STEPS):
        c = shifted(coefficients, x, bits, 2 if simple else len(coefficients))
        m = max(range(1, len(c)), key=lambda power: abs(c[power]))
        step = (c[m - 1] << bits) // (m * c[m] or 1)
        x -= step
        if abs(step) <= 2 + (len(coefficients) << bits) // (abs(c[m]) or 1):
            return x, abs(c[m]) or 1
    raise ArithmeticError("a turning point of the pattern did not converge")
