"""Where rounding noise could move the edges of a main lobe, and the nulls of a pattern."""

import copy
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from antenna_oracle.doubles.fields import Array, at_phase, phase

DOUBLE = 1e-14
"""The rounding error allowed to a sound double-precision step: some tens of units."""
MOST_EQUAL_LOBES = 32
NOTHING = 1e-10
"""A level below this part of the peak, −200 dB, counts as no radiation."""


def pattern_noise(weights: Array, spacing: float, rounding: float) -> float:
    """How far rounding moves |AF|: each term's phase is off in proportion to its size."""
    growth = 4 + np.sqrt(len(weights)) * (1 + 2 * np.pi * spacing)
    return float(rounding * growth * np.abs(weights).sum())


@dataclass(frozen=True)
class Edge:
    """What a sound program could find on one side of the main lobe."""

    between: tuple[float, float] | None
    """The angles between which it could place the edge."""
    open: bool
    """It could find that the lobe reaches the axis first."""
    faint: bool = False
    """The pattern sinks into the noise at the axis, so doubles cannot tell whether it is zero."""
    beyond: int = 0
    """Where the edge is a minimum above zero: the first sample at which the pattern rises again."""


class NoisyPattern:
    """|AF| over the visible range of ψ, known only to within `noise`."""

    def __init__(self, arguments: Mapping[str, Any], rounding: float):
        weights = arguments["weights"]
        self.weights = weights / np.abs(weights).max()
        self.spacing, self.scan_deg = arguments["spacing"], arguments["scan_deg"]
        self.noise = pattern_noise(self.weights, self.spacing, rounding)
        self.high, self.low = phase(self.spacing, [0, 180], self.scan_deg)

    def level(self, psi: Any) -> Array:
        return np.abs(at_phase(self.weights, psi))

    def angle(self, psi: Any) -> Array:
        cosine = 2 * (np.asarray(psi) - self.low) / (self.high - self.low) - 1
        return np.asarray(np.degrees(np.arccos(np.clip(cosine, -1, 1))))

    @cached_property
    def samples(self) -> tuple[Array, Array]:
        size = 1 << max(12, (32 * len(self.weights)).bit_length())
        step = 2 * np.pi / size
        inside = np.arange(np.floor(self.low / step) + 1, np.ceil(self.high / step), dtype=int)
        levels = np.abs(np.fft.ifft(self.weights, size) * size)[inside % size]
        first, last = self.level([self.low, self.high])
        return np.r_[self.low, inside * step, self.high], np.r_[first, levels, last]

    @cached_property
    def tops(self) -> Array:
        """The sample at the top of each lobe, a lobe on the axis included."""
        levels = self.samples[1]
        padded = np.r_[0, levels, 0]
        return np.flatnonzero((levels >= padded[:-2]) & (levels >= padded[2:]))

    @cached_property
    def highest(self) -> Array:
        """The tops of the lobes that a grid could take for the highest. The main lobe is first:
        of those that are truly highest, the nearest to the scan angle."""
        psi, levels = self.samples
        tops = self.tops[levels[self.tops] > 0.998 * levels.max()]
        tops = tops[np.argsort(np.abs(self.angle(psi[tops]) - self.scan_deg), kind="stable")]
        tops = tops[:MOST_EQUAL_LOBES]
        if np.ptp(levels[tops]) <= self.noise:  # one lobe, or its repeats
            return np.asarray(tops)
        heights = self.level([self.summit(top) for top in tops])
        return np.asarray(tops[np.argsort(heights < heights.max() - 2 * self.noise, kind="stable")])

    @cached_property
    def top(self) -> int:
        """The sample at the top of the main lobe."""
        return int(self.highest[0])

    def about(self, top: int) -> "NoisyPattern":
        """The same pattern, with another lobe for its main one."""
        other = copy.copy(self)
        other.top, other.peak = top, self.peak
        return other

    def summit(self, top: int) -> float:
        """ψ at the very top of a lobe."""
        return self._extreme(self.samples[0], top, -1, passes=6)  # a top is flat

    def is_on_axis(self, top: int) -> bool:
        levels = self.samples[1]
        is_end = top in (0, len(levels) - 1)
        return is_end and bool(levels[top] >= self.level(self.summit(top)) * (1 - 1e-10))

    @cached_property
    def peak(self) -> float:
        return float(self.level(self.summit(self.top)))

    @property
    def zero(self) -> float:
        return max(self.noise, NOTHING * self.peak)

    def sides(self) -> list[tuple[Array, Array]]:
        """The samples from the top of the main lobe out to 0°, and out to 180°."""
        psi, levels = self.samples
        return [(psi[part], levels[part]) for part in (np.s_[self.top :], np.s_[self.top :: -1])]

    def half_power_edge(self, psi: Array, levels: Array, minus_3db: bool) -> Edge:
        lowest = self.peak * 0.5**0.5 - 2 * self.noise
        highest = self.peak * (10**-0.15 if minus_3db else 0.5**0.5) + 2 * self.noise
        first, last = (self._first_below(psi, levels, level) for level in (highest, lowest))
        if first is None:
            return Edge(None, open=True)
        return self._edge(first, psi[-1] if last is None else last, open=last is None)

    def minimum_edge(self, psi: Array, levels: Array) -> Edge:
        risen = np.flatnonzero(levels > np.minimum.accumulate(levels) + 2 * self.noise)
        stop = risen[0] if len(risen) else len(levels)
        bottom = self._extreme(psi, int(np.argmin(levels[:stop])), 1)
        depth = float(self.level(bottom))
        inward, outward = (
            self.reach(np.array([bottom]), end, depth + 2 * self.noise)[0]
            for end in (psi[0], psi[-1])
        )
        if outward != psi[-1]:
            edge = self._edge(inward, outward, open=False)
            return replace(edge, beyond=int(stop)) if depth > self.zero else edge
        if depth <= self.zero:
            return self._edge(inward, outward, open=False, faint=True)
        beyond = psi[-1] + np.sign(psi[-1] - psi[0]) * 1e-3 / len(self.weights)
        if len(psi) > 1 and self.level(beyond) >= depth - self.noise / 16:  # a minimum on the axis
            return self._edge(inward, outward, open=True)
        return Edge(None, open=True)

    def zero_edge(self, psi: Array, levels: Array) -> Edge:
        """The first minimum that is a zero."""
        while (edge := self.minimum_edge(psi, levels)).beyond:
            falls = np.flatnonzero(np.diff(levels[edge.beyond :]) < 0)
            if not len(falls):
                return Edge(None, open=True)
            psi, levels = psi[edge.beyond + falls[0] :], levels[edge.beyond + falls[0] :]
        return edge

    def slope(self, psi: Array) -> Array:
        offsets = np.arange(len(self.weights)) - (len(self.weights) - 1) / 2
        return np.abs(at_phase(self.weights * offsets, psi))

    def reach(self, psi: Array, end: float, ceiling: float) -> Array:
        """How far from each ψ, towards `end`, the pattern stays under the ceiling."""
        room, direction = np.abs(end - psi), np.sign(end - psi)
        step = self.noise / np.maximum(self.slope(psi), 1e7 * self.noise * len(self.weights))
        climbing = np.ones(len(psi), bool)
        for factor in (4, 1.1):  # overshoot quickly, then step back and creep up
            climbing[:] = True
            while climbing.any():
                under = self.level((psi + direction * step)[climbing]) <= ceiling
                climbing[climbing] = under & (step < room)[climbing]
                step[climbing] *= factor
            step /= factor if factor == 4 else 1
        return np.where(step >= room, end, psi + direction * step)

    def _edge(self, first: float, last: float, open: bool, faint: bool = False) -> Edge:
        low, high = sorted(self.angle([first, last]))
        return Edge((float(low), float(high)), open, faint)

    def _extreme(self, psi: Array, index: int, sign: int, passes: int = 11) -> float:
        """The minimum (sign 1) or maximum (sign −1) beside a sample."""
        for _ in range(passes):
            psi = np.linspace(psi[max(index - 1, 0)], psi[min(index + 1, len(psi) - 1)], 25)
            index = int(np.argmin(sign * self.level(psi)))
        return float(psi[index])

    def _first_below(self, psi: Array, levels: Array, level: float) -> float | None:
        if not (levels <= level).any():
            return None
        for _ in range(9):
            index = int(np.argmax(np.r_[levels[:-1] <= level, True]))
            psi = np.linspace(psi[max(index - 1, 0)], psi[index], 25)
            levels = self.level(psi)
            if levels[0] - levels[-1] < self.noise:
                break
        return float(psi[-1])
