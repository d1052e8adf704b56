"""Find the line, among those that a program states, whose pattern a curve is."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from antenna_oracle.adapters.model import PSI
from antenna_oracle.doubles.fields import Array, at_phase, cos
from antenna_oracle.inference.probes import Fixed, Target
from antenna_oracle.inference.stated import Stated, Taper
from antenna_oracle.quantities import QUANTITIES
from antenna_oracle.quantities import catalogue as known
from antenna_oracle.quantities.catalogue import Known
from antenna_oracle.quantities.families import patterns
from antenna_oracle.quantities.units import ANGLES

OF_A_LINE = {
    "element" in each.inputs: name
    for name, each in QUANTITIES.items()
    if each.inputs[:3] == ("weights", "spacing", "theta_deg")
}
"""The patterns, by whether they have an element in them."""
_SAMPLES, _FEWEST, _CLOSE = 24, 6, 1e-3
_DB = 20 / math.log(10)
Meanings = dict[float, tuple[str, Known | None]]
"""A curve's unit and the mistake in that, by its slope against ln|AF|, or its logarithm's."""
_RATIOS: Meanings = {1.0: ("field", None), 2.0: ("power", None)}
_DECIBELS: Meanings = {
    _DB: ("db", None),
    _DB / 2: ("db", known.TEN_LOG_OF_FIELD),
    _DB * 2: ("db", known.TWENTY_LOG_OF_POWER),
    20.0: ("db", known.NATURAL_LOG),
}


class Line(NamedTuple):
    spacing: float
    beam: float
    """The cosine of its angle from the axis."""
    slip: Known | None = None
    """In the way that it is steered."""


@dataclass(frozen=True, eq=False)
class Match:
    taper: Taper
    line: Line
    element: str | None
    angles: str
    unit: str
    mistake: Known | None

    @property
    def target(self) -> Target:
        name = OF_A_LINE[bool(self.element)]
        return Target(name, self.taper.design if abs(self.line.beam) <= 1 else None)

    @property
    def only(self) -> Fixed:
        """A beam beyond the visible region has no angle, so its phases go into the weights."""
        found, (spacing, beam, _) = {**self.taper.inputs}, self.line
        if abs(beam) > 1:
            turns = spacing * beam * np.arange(self.taper.weights.size)
            found, beam = {"weights": tuple(self.taper.weights * np.exp(-2j * np.pi * turns))}, 0
        found |= {"spacing": spacing, "scan_deg": round(math.degrees(math.acos(beam)), 8)}
        return (*found.items(), *[("element", self.element)] * bool(self.element))


def matches(x: Array, y: Array, units: Iterable[str], stated: Stated) -> list[Match]:
    """By a few of its higher values, which no floor and no small guard against 0 has changed.
    `units` are those that its angles may have. The plainest explanation comes first."""
    has_element = re.search(r"(?i)dipol|element.?(pat|fac|gain)|\b(ef|ep)\b", stated.text)
    elements, found = [None, *patterns.ELEMENTS * bool(has_element)], list[Match]()
    for unit, meanings in product(units, (_RATIOS, _DECIBELS)):
        level, theta = y if meanings is _DECIBELS else np.log(np.abs(y)), _from_the_axis(x, unit)
        at = _higher(level, np.flatnonzero(np.isfinite(level) & np.isfinite(theta)))
        lines = [*_lines(stated, unit)]
        if not lines or np.unique(level[at].round(6)).size < _FEWEST:
            continue
        psi = np.array([_phases(line, theta[at]) for line in lines])
        off_axis = np.degrees(np.arccos(cos(theta[at])))
        gains = {each: patterns.element_gain(each, off_axis) for each in elements}
        for taper in stated.tapers:
            for (field, slip), element in product(_fields(taper, psi, stated), elements):
                for row, slope in _in_step(np.log(np.abs(field * gains[element])), level[at]):
                    name, wrong = meanings[nearest := min(meanings, key=lambda k: abs(k - slope))]
                    mistakes = (lines[row].slip, slip, wrong)
                    if abs(slope / nearest - 1) < 2 * _CLOSE and mistakes.count(None) > 1:
                        mistake = next(filter(None, mistakes), None)
                        found.append(Match(taper, lines[row], element, unit, name, mistake))
    return sorted(found, key=lambda match: (bool(match.mistake), bool(match.element)))


def _from_the_axis(x: Array, unit: str) -> Array:
    """In degrees. For ψ they are those of a half-wave line."""
    if unit in PSI:
        return np.asarray(np.degrees(np.arccos(x * PSI[unit] / np.pi)))
    return np.asarray(next(each for each in ANGLES if each.name == unit).read(x))


def _higher(level: Array, finite: Array) -> Array:
    """Places all along it, which are neither on its floor nor on its ceiling."""
    values = level[finite]
    kept = finite[(values > np.median(values)) & (values < values.max())] if finite.size else finite
    return np.asarray(kept[:: max(kept.size // _SAMPLES, 1)])


def _lines(stated: Stated, unit: str) -> Iterator[Line]:
    if unit in PSI:  # which has the spacing and the beam in it
        yield Line(0.5, 0.0)
        return
    aims = [beam for beam in stated.aims("broadside" in unit) if 0.01 < abs(beam) < 0.99]
    for spacing in stated.spacings:
        yield from (Line(spacing, beam) for beam in stated.beams(spacing, "broadside" in unit))
        for slip in (known.STEERING_MIRRORED, patterns.ANGLE_DIFFERENCE) if unit != "u" else ():
            yield from (Line(spacing, beam, slip) for beam in aims)


def _phases(line: Line, theta: Array) -> Array:
    spacing, beam, slip = line
    if slip is patterns.ANGLE_DIFFERENCE:
        return np.asarray(2 * np.pi * spacing * np.sin(np.radians(theta) - math.acos(beam)))
    return np.asarray(2 * np.pi * spacing * (cos(theta) + (beam if slip else -beam)))


def _fields(taper: Taper, psi: Array, stated: Stated) -> Iterator[tuple[Array, Known | None]]:
    """The sum, and what it is after each mistake in summing."""
    field, count = at_phase(taper.weights, psi), taper.weights.size
    yield field, None
    for first in (0, 1) if stated.sums_phasors else ():
        turned = field * np.exp(1j * psi * (first + (count - 1) / 2))
        yield turned.real, patterns.REAL_FOR_MAGNITUDE
    if count in stated.counts and count > 2:
        yield at_phase(taper.weights[1:], psi), known.ORDER_N


def _in_step(logs: Array, level: Array) -> Iterator[tuple[int, float]]:
    """The rows that the level follows in a straight line, each with its slope."""
    logs, level = logs - logs.mean(axis=1, keepdims=True), level - level.mean()
    slopes = logs @ level / np.sum(logs**2, axis=1)
    misses = np.linalg.norm(level - slopes[:, None] * logs, axis=1) / np.linalg.norm(level)
    return ((row, slopes[row]) for row in np.argsort(misses)[:4] if misses[row] < _CLOSE)
