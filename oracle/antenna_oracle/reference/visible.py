"""The visible region of a pattern, as a row of points between which |AF| only rises or falls."""

import math
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import angles, exact
from .inputs import Weights
from .limits import MAX_ANGLES, MAX_WEIGHT_DIGITS, Blurred, require
from .period import SLACK_BITS, period
from .precision import Real, digits_in, working

_CLOSEST_BITS = 4096
_BLURRED = (
    "part of this pattern lies below the rounding of its weights; "
    "give the weights exactly, or compute them to more digits"
)


class Point(NamedTuple):
    turn: int | None  # which turning point of the period, if any
    periods: int  # how many periods further on
    peak: bool  # an end of the region is a peak if the pattern rises toward it


class Visible:
    """Points are numbered by ascending t = ψ/2π: the first lies at θ = 180, the last at θ = 0."""

    def __init__(self, weights: Weights, spacing: Fraction, scan_deg: Fraction, bits: int) -> None:
        self.period = period(weights)
        self.spacing, self.scan_deg = spacing, scan_deg
        self.bits = (bits + SLACK_BITS + self._closeness(weights, bits) + 31) // 32 * 32
        self._cos_scan = angles.cosine(scan_deg, self.bits + 16)
        self.ends = (spacing * (-1 - self._cos_scan), spacing * (1 - self._cos_scan))
        brackets = self.period.brackets
        self._rough = np.array([float(each.t) for each in brackets])
        self._doubt = np.array([2.0**-each.zoom for each in brackets])
        self.points = self._unfold()
        self.last = len(self.points) - 1
        self._end_powers: dict[int, Fraction] = {}
        self.lower, self.upper = self.period.magnitudes(*self._estimates())

    def t(self, index: int) -> Fraction:
        if index in (0, self.last):
            return self.ends[bool(index)]
        turn, periods, _ = self.points[index]
        assert turn is not None
        return self.period.position(turn, self.bits)[0] + periods

    def angle(self, t: Fraction) -> Real:
        with working(self.bits) as mp:
            return angles.acos(mp, t / self.spacing + self._cos_scan)

    def power(self, index: int) -> Fraction:
        """|AF|² at a point."""
        turn = self.points[index].turn
        if turn is not None:
            return self.period.power(turn, self.bits)
        if index not in self._end_powers:
            self._end_powers[index] = self.period.series.power(self.t(index), self.bits)
        return self._end_powers[index]

    def is_null(self, index: int) -> bool:
        turn = self.points[index].turn
        return turn is not None and self.lower[index] <= 0 and self.period.is_null(turn, self.bits)

    def equal(self, a: Fraction, b: Fraction) -> bool:
        """Whether two powers are the same, as far as the weights and the working bits can tell."""
        gap, larger = abs(a - b), max(a, b)
        blur = 64 * self.period.floor**2 * larger
        return gap * (1 << (self.bits - SLACK_BITS)) <= larger or gap * gap <= blur

    def require_sharp(self, indices: list[int]) -> None:
        for turn, _, peak in (self.points[index] for index in indices):
            merged = self.period.has_lost_nulls and not peak
            if turn is not None and (merged or self.period.is_blurred(turn)):
                raise Blurred(_BLURRED)

    def highest(self, indices: list[int]) -> list[int]:
        """Those of the points that share the largest power. Only contenders are refined."""
        bar = max(self.lower[indices], default=0)
        powers = {index: self.power(index) for index in indices if self.upper[index] >= bar}
        top = max(powers.values(), default=Fraction(0))
        if top <= (256 * self.period.floor) ** 2:
            raise Blurred(_BLURRED)
        return [index for index, power in powers.items() if self.equal(power, top)]

    @cached_property
    def peaks(self) -> list[int]:
        return [index for index, point in enumerate(self.points) if point.peak]

    @cached_property
    def main(self) -> int:
        """The highest peak; of equal ones the nearest to the scan angle, then the smallest θ."""
        tied = self.highest(self.peaks)
        before = [index for index in tied if self.t(index) < 0][-1:]
        after = [index for index in tied if self.t(index) >= 0][:1]
        if not (before and after):
            return (before + after)[0]
        with working(self.bits) as mp:
            middle = (self.angle(self.t(before[0])) + self.angle(self.t(after[0]))) / 2
            margin = mp.ldexp(1, -self.bits // 2) + mp.sqrt(
                mp.convert(self.period.series.weights.noise)
            )
            return before[0] if middle < mp.convert(self.scan_deg) - margin else after[0]

    def _closeness(self, weights: Weights, bits: int) -> int:
        """Long inputs bring two points, or two powers, this many bits close without a tie.

        An angle near the axis enters t squared, and t near a peak enters the power squared.
        """
        geometry = min(4 * exact.length([self.spacing, self.scan_deg]), _CLOSEST_BITS)
        if weights.noise:
            return max(geometry, exact.length(weights.noise) - bits)
        return geometry + min(2 * self.period.series.norm.bit_length(), bits + _CLOSEST_BITS // 4)

    def _unfold(self) -> list[Point]:
        """Repeat the period's turning points across the region, and add its two ends."""
        brackets = self.period.brackets
        if not brackets:  # a single element: the pattern is flat
            return [Point(None, 0, True), Point(None, 0, False)]
        (first, on_first), (last, on_last) = map(self._locate, self.ends)

        def point(number: int) -> Point:
            periods, turn = divmod(number, len(brackets))
            return Point(turn, periods, brackets[turn].peak)

        inside = [point(number) for number in range(first + 1, last + 1 - on_last)]
        start = point(first) if on_first else Point(None, 0, point(first).peak)
        stop = point(last) if on_last else Point(None, 0, point(last + 1).peak)
        return [start, *inside, stop]

    def _locate(self, t: Fraction) -> tuple[int, bool]:
        """The number of the last turning point up to t, and whether it lies at t itself."""
        count = len(self._rough)
        periods = math.floor(float(t) - self._rough[0])
        number = periods * count + int(np.searchsorted(self._rough, float(t) - periods)) - 1

        def side(number: int) -> int:
            periods, turn = divmod(number, count)
            offset = self._rough[turn] + periods - float(t)
            if abs(offset) > self._doubt[turn] + 2.0**-40:
                return 1 if offset > 0 else -1
            position, blur = self.period.position(turn, self.bits)
            distance = position + periods - t
            return (distance > blur) - (distance < -blur)

        while side(number + 1) <= 0:
            number += 1
        while side(number) > 0:
            number -= 1
        return number, side(number) == 0

    def _estimates(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """Each point's t within one period, in double precision, and how far off it may be."""
        turns = [point.turn for point in self.points[1:-1] if point.turn is not None]
        first, last = (float(end % 1) for end in self.ends)
        t = np.concatenate([[first], self._rough[turns], [last]])
        return t, np.concatenate([[0], self._doubt[turns], [0]])


@lru_cache(maxsize=32)
def visible(weights: Weights, spacing: Fraction, scan_deg: Fraction, bits: int) -> Visible:
    size = len(weights)
    require(
        size * digits_in(bits) <= MAX_WEIGHT_DIGITS,
        f"the metrics of {size} elements can have at most {MAX_WEIGHT_DIGITS // size} digits",
    )
    require(
        2 * size * spacing <= MAX_ANGLES,
        f"the metrics need an array of at most {MAX_ANGLES // 2} wavelengths (elements × spacing)",
    )
    return Visible(weights, spacing, scan_deg, bits)
