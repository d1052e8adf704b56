"""Measure how far off a site is under one wiring: in its own example, and on the probes."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from antenna_oracle.adapters import reading
from antenna_oracle.adapters.conventions import meant
from antenna_oracle.adapters.setting import SPEED_OF_LIGHT, Setting
from antenna_oracle.doubles.fields import Array, phase
from antenna_oracle.errors import Outside
from antenna_oracle.inference import meshes, probes
from antenna_oracle.inference.lab import Lab, Seen
from antenna_oracle.inference.probes import EXACT, NO_FIT, Fixed, Target
from antenna_oracle.inference.readings import Reading
from antenna_oracle.inference.wiring import Wiring
from antenna_oracle.quantities.ask import Ask, Model
from antenna_oracle.quantities.mistakes import Mistake
from antenna_oracle.suite.exchange import Question

_MOST_SAMPLES = 64
_COUNTS, _LENGTHS = ("n", "nx", "ny"), ("spacing", "dx", "dy", "radius")
_LARGEST = {"sll_db": 300, "nbar": 50} | dict.fromkeys(_LENGTHS, 20)
_MOST_ELEMENTS, _MOST_WORK = 1024, 1e4
_UNFIT = (ValueError, TypeError, LookupError, AttributeError, ArithmeticError, Outside)
_DENSE: Fixed = (("theta_deg", tuple(np.linspace(1, 179, 61))),)


@dataclass(frozen=True)
class Miss:
    size: float
    floor: float | None = None
    """Where the pattern is clipped, in its own unit."""


@dataclass
class Trial:
    lab: Lab
    wiring: Wiring
    _runs: dict[tuple[int, Fixed], tuple[Ask, Setting, Seen]] = field(default_factory=dict)

    def run(self, index: int, changes: Fixed = ()) -> tuple[Ask, Setting, Seen]:
        if (index, changes) not in self._runs:
            site, target, entry = self.wiring.site, self.wiring.target, self.wiring.entry
            ask = probes.probe(target, index, self.wiring.fixed + changes)
            setting = entry.setting(Question(target.name, ask, ask.design))
            seen = self.lab.run(site, entry, setting).beside(self.wiring.example.seen)
            self._runs[index, changes] = ask, setting, seen
        return self._runs[index, changes]

    def miss(self, index: int, how: Reading, changes: Fixed = ()) -> Miss:
        return _miss(self.wiring.target, *self.run(index, changes), how)

    def misses_of(self, formula: Model, how: Reading) -> list[float]:
        """On the easy probes, how far a number is from what another formula gives."""
        with suppress(*_UNFIT):
            runs = (self.run(index) for index in (0, 1))
            return [abs(_read(s, seen, how)[0] / formula(ask) - 1) for ask, s, seen in runs]
        return [NO_FIT]

    def shows_a_mistake(self, how: Reading) -> bool:
        """One of the catalogue gives just what the code does on the easy probes."""

        def fits(mistake: Mistake, index: int) -> bool:
            ask, setting, seen = self.run(index)
            with suppress(*_UNFIT):
                got, own = _read(setting, seen, how)
                return probes.miss_by(mistake, self.wiring.target, ask.but(**own), got) < EXACT
            return False

        named = (each for each in self.wiring.target.quantity.mistakes if each.known)
        return any(fits(each, 0) and fits(each, 1) for each in named)

    def explains(self, how: Reading) -> bool:
        """Whether the example's result is the true one for its values. Nothing has to run."""
        target, seen = self.wiring.target, self.wiring.example.seen
        misses = (_miss(target, *meaning, seen, how) for meaning in self._meanings)
        return any(miss.size <= target.tolerance for miss in misses)

    @cached_property
    def _meanings(self) -> list[tuple[Ask, Setting]]:
        """The question that the example's values put under this wiring. Half a count puts two."""
        wiring, given, questions = self.wiring, {}, []
        speed = wiring.settings.get("speed_of_light", SPEED_OF_LIGHT)
        wavelength = speed / wiring.settings.get("frequency_hz", speed)
        with suppress(*_UNFIT):
            for slot, fill in wiring.bound.items():
                value = np.squeeze(wiring.example.values[slot])
                given[fill.name] = value.flat[-1] if "array" in str(fill.value) else value
            row = {
                "theta_deg": [90],
                "phi_deg": [0],
                **dict(wiring.fixed),
                **meant(given, wavelength, speed),
            }
            is_real = not any(np.iscomplexobj(row[name]) for name in row if name != "weights")
            if is_real and _is_affordable(wiring.target, row):
                questions.append(wiring.target.question(row))
            if questions and given.keys() & {"half_n", "half_n_up"}:
                questions.append(wiring.target.question(row | {"n": row["n"] + 1}))
        return [(probes.asked(question), Setting(question)) for question in questions]

    def moves_its_beam(self, how: Reading) -> bool:
        """Off broadside, when it is steered."""
        ask, setting, seen = self.run(2)
        with suppress(*_UNFIT):
            got, own = _read(setting, seen, how)
            angles = (own or ask)["theta_deg"]
            return bool(abs(angles[np.nanargmax(np.abs(got))] - 90) > 3)
        return True

    def fits_no_line(self, how: Reading) -> bool:
        """Whatever its weights, the power of N elements is a sum of N harmonics of ψ. Weights that
        it is given may be meant for one half."""
        ask, setting, seen = self.run(1, _DENSE)
        count = ask.n * (2 if "weights" in self.wiring.carried else 1)
        with suppress(*_UNFIT):
            got, own = _read(setting, seen, how)
            psi = phase(ask["spacing"], (own or ask)["theta_deg"])
            waves = np.exp(1j * np.outer(psi, np.arange(1 - count, count)))
            power = np.abs(got / np.abs(got).max()) ** 2
            left = power - waves @ np.linalg.lstsq(waves, power, rcond=1e-9)[0]
            return bool(np.abs(left).max() > 0.02)
        return False


def _is_affordable(target: Target, row: Mapping[str, Any]) -> bool:
    """Any number may be taken for a count or a length, and a metric sums the elements on a grid
    that grows with the aperture."""
    counts = [row.get(name, 1) for name in _COUNTS]
    elements = max(math.prod(counts), np.size(row.get("weights", 1)))
    work = elements**2 * max(row.get(name, 0.5) for name in _LENGTHS) * (not target.is_vector)
    is_sane = all(0 < row.get(name, 1) <= most for name, most in _LARGEST.items())
    return bool(is_sane and min(counts) >= 1 and elements <= _MOST_ELEMENTS and work <= _MOST_WORK)


def _read(setting: Setting, seen: Seen, how: Reading) -> tuple[Any, dict[str, Array]]:
    """As the oracle has it, and at which angles. A long curve is thinned out."""
    raw = seen.leaves[how.path]
    if how.mesh:
        grids = meshes.values(seen.leaves, how.path, how.directions)
        return reading.read(how.entry, setting, raw, grids)
    if not how.angles or raw is None:
        return reading.read(how.entry, setting, raw)
    span, step = how.angles.get("span"), raw.size // _MOST_SAMPLES | 1
    grid: Any = np.linspace(span[0], span[1], raw.size) if span else seen.leaves[how.angles["take"]]
    return reading.read(how.entry, setting, raw[::step], [grid[::step]])


def _miss(target: Target, ask: Ask, setting: Setting, seen: Seen, how: Reading) -> Miss:
    floor, least, unit = None, 0.0, how.returns.get("unit", "field")
    try:
        raw: Any = seen.leaves[how.path]
        got, own = _read(setting, seen, how)
        if own and max(map(np.ptp, own.values())) < 20:
            return Miss(NO_FIT)  # so short an arc fits too much
        if target.kind == "pattern" and (floor := _floor(raw)) is not None:
            least = target.quantity.units[unit].read(floor)
            floor, least = (floor, least) if 1e-9 < least / abs(got).max() < 0.11 else (None, 0)
        size = probes.miss(target, ask, got, own, least, how.definitions)
    except _UNFIT:
        return Miss(NO_FIT)
    if "span" in how.angles and size > EXACT:  # a grid that is a step off fails the longer arrays
        size = max(size, 2 * target.tolerance)
    # A wrong field can look less wrong once it is read as dB, which flattens it.
    is_flattened = unit == "db" and size > target.tolerance and np.size(raw) > 1
    return Miss(size + bool(is_flattened and (raw.imag.any() or not (raw.real < 0).any())), floor)


def _floor(raw: Array) -> float | None:
    """A least value that is a round number, or that many samples share."""
    least = float(np.fmin.reduce(raw.real, axis=None))
    rounded = float(f"{least:.3g}")
    if least and abs(rounded / least - 1) < 1e-6:
        return rounded
    return least if np.sum(raw == least) > 4 else None
