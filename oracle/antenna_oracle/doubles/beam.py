"""A line array's main lobe in double precision, quickly and to about six digits."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from antenna_oracle.doubles.fields import Array, phase
from antenna_oracle.doubles.noise import DOUBLE, NoisyPattern

HALF_POWER = 0.5**0.5

Edges = tuple[float | None, float | None]
"""The main lobe's edges towards 0° and towards 180°. None where it reaches the axis first."""


def width(edges: Edges) -> float | None:
    near, far = edges
    if near is None:
        return None if far is None else 2 * far
    return 360 - 2 * near if far is None else far - near


class Beam(NoisyPattern):
    def __init__(self, arguments: Mapping[str, Any]):
        super().__init__(arguments, DOUBLE)

    @cached_property
    def crest(self) -> float:
        """ψ at the top of the main lobe."""
        return float(self._turning(self.samples[0][[self.top]], steps=2)[0])

    @cached_property
    def peak(self) -> float:
        return float(max(self.level(self.crest), self.samples[1][self.top]))

    @property
    def direction(self) -> float:
        return float(self.angle(self.crest))

    def edges_at(self, fraction: float) -> Edges:
        near, far = (self._crossing(*side, fraction * self.peak) for side in self.sides())
        return near, far

    @property
    def half_power(self) -> Edges:
        return self.edges_at(HALF_POWER)

    @cached_property
    def minima(self) -> Edges:
        near, far = (self._first_minimum(*side) for side in self.sides())
        return near, far

    @cached_property
    def dips(self) -> tuple[Array, Array]:
        """ψ at each minimum, both ends included, and whether it is a zero."""
        psi, levels = self.samples
        # A multiple null is a stretch of noise, whose middle is wanted.
        padded = np.r_[np.inf, np.maximum(levels, self.noise), np.inf]
        steps = np.flatnonzero(np.diff(padded))
        falls = np.diff(padded)[steps] < 0
        dips = np.flatnonzero(falls[:-1] & ~falls[1:])
        first, last = steps[dips], steps[dips + 1] - 1
        found = (psi[first] + psi[last]) / 2
        found[first == last] = self._turning(found[first == last], steps=3)
        found[(first == 0) & (levels[0] <= self.noise)] = self.low
        found[(last == len(psi) - 1) & (levels[-1] <= self.noise)] = self.high
        beside = levels[np.maximum(first - 1, 0)] + levels[np.minimum(last + 1, len(psi) - 1)]
        return found, self.level(found) <= 0.02 * beside + self.noise

    @property
    def zeros(self) -> Array:
        return np.asarray(self.dips[0][self.dips[1]])

    @cached_property
    def side_lobes(self) -> Array:
        """The samples at their tops, the highest first."""
        levels = self.samples[1]
        near, far = (self._rise(side) for _, side in self.sides())
        beyond = (self.tops >= self.top + near) | (self.tops <= self.top - far)
        tops = self.tops[beyond & (levels[self.tops] > 2 * self.noise)]
        return tops[np.argsort(-levels[tops], kind="stable")]

    def lobe_db(self, tops: Array) -> float | None:
        """The level of the highest of these lobes."""
        highest = self.samples[1][tops].max(initial=0)
        return float(20 * np.log10(highest / self.peak)) if highest else None

    @cached_property
    def sweep(self) -> tuple[Array, Array]:
        """Evenly spaced θ in radians, and the field there over its peak: to integrate."""
        count = 720 + int(16 * len(self.weights) * self.spacing)
        theta = (np.arange(count) + 0.5) * np.pi / count
        psi = phase(self.spacing, np.degrees(theta), self.scan_deg)
        return theta, np.interp(psi, *self.samples) / self.peak

    def _turning(self, psi: Array, steps: int) -> Array:
        """The tops or bottoms beside these samples, by parabolas through the power."""
        reach = 2 * np.pi / max(4096, 32 * len(self.weights))
        for _ in range(steps):
            before, at, after = self.level(psi + reach * np.array([[-1], [0], [1]])) ** 2
            bend = before - 2 * at + after
            move = np.clip((before - after) / np.where(bend == 0, np.inf, 2 * bend), -1, 1)
            psi, reach = np.clip(psi + reach * move, self.low, self.high), reach / 8
        return psi

    def _crossing(self, psi: Array, levels: Array, level: float) -> float | None:
        index = int(np.argmax(levels <= level + self.noise))
        if index == 0:
            return None
        psi = np.linspace(psi[index], psi[index - 1], 9)
        return float(self.angle(np.interp(level, self.level(psi), psi)))

    def _rise(self, levels: Array) -> int:
        """The first sample past the first minimum."""
        risen = levels > np.minimum.accumulate(levels) + 2 * self.noise
        return int(np.argmax(risen)) or len(levels)

    def _first_minimum(self, psi: Array, levels: Array) -> float | None:
        stop = self._rise(levels)
        if stop == len(levels):
            return float(self.angle(psi[-1])) if levels[-1] <= self.noise else None
        lowest = psi[:stop][levels[:stop] <= max(levels[:stop].min(), self.noise)]
        bottom = self._turning(lowest, steps=2) if len(lowest) == 1 else lowest
        return float(self.angle(bottom.mean()))
