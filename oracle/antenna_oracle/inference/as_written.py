"""Judge a script at its own values, where no way was found to give it others.

A curve that is exactly the pattern of a line which the script states is right for that line. One
that is so only once a named mistake is undone is wrong.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product

import numpy as np

from antenna_oracle.adapters.model import PSI
from antenna_oracle.errors import Outside
from antenna_oracle.inference import examples, names, readings, recognition
from antenna_oracle.inference.evidence import DOUBT
from antenna_oracle.inference.examples import Example
from antenna_oracle.inference.findings import Finding
from antenna_oracle.inference.lab import CURVE, MESH, NOT_ITS_FAULT, Lab, Path, size
from antenna_oracle.inference.probes import Target, designed
from antenna_oracle.inference.proposals import State
from antenna_oracle.inference.readings import NAMED, Reading
from antenna_oracle.inference.recognition import Match
from antenna_oracle.inference.sites import Site
from antenna_oracle.inference.stated import Stated, is_like
from antenna_oracle.inference.trials import Trial
from antenna_oracle.inference.wiring import Wiring
from antenna_oracle.quantities import QUANTITIES
from antenna_oracle.quantities import catalogue as known
from antenna_oracle.quantities.catalogue import Known
from antenna_oracle.quantities.families import patterns
from antenna_oracle.quantities.hints import PATTERN_NAMES

_METRICS = [
    name
    for name, each in QUANTITIES.items()
    if each.inputs == ("weights", "spacing", "scan_deg") and not Target(name).is_vector
]
_MOST_MATCHES, _MOST_LINES, _LOBES, _NEAR = 6, 4, 3, 1.0
_IN_A_PLANE = rf"planar|\b[dn]_?y\b|ph?i.?0|{names.FOREIGN.pattern}"
_LOOK_ALIKES: dict[Known | None, str] = {
    known.TWENTY_LOG_OF_POWER: rf"triang|bartlett|two.?way|round.?trip|monostatic|{_IN_A_PLANE}",
    known.STEERING_MIRRORED: rf"mirror|image|conjugate beam|retro|reflect|{_IN_A_PLANE}",
    known.ORDER_N: r"fail|fault|defect|remov|missing|without",
    patterns.ANGLE_DIFFERENCE: r"mechanic|rotat|tilt",
    patterns.REAL_FOR_MAGNITUDE: r"\bimag|real part",
}
"""Code that speaks of these may be right where it seems to make that mistake."""


def judged(
    lab: Lab, sites: Sequence[Site], states: Mapping[Finding, State]
) -> dict[Finding, State]:
    """Further findings, beside the `states` of those on the probes."""
    found: dict[Finding, State] = {}
    verdicts = {state for each, state in states.items() if each.target.kind == "pattern"}
    for index, site in enumerate(each for each in sites if not each.target and each.is_shown):
        if "wrong" not in {*verdicts, *found.values()} and not (index and lab.is_spent):
            seen = examples.run_with(lab, site, {})
            script = _Script(lab, Example(site, {s: s.value for s in site.slots}, seen, {}))
            settled = {
                each.reading.path
                for each, state in states.items()
                if state != "unsure" and each.site is site
            }
            found |= dict.fromkeys(script.mistaken(settled), "wrong")
            found |= {} if verdicts else script.confirmed()
    return found


@dataclass
class _Script:
    lab: Lab
    example: Example
    _known: dict[Path, list[Match]] = field(default_factory=dict)

    def mistaken(self, settled: set[Path]) -> Iterator[Finding]:
        for path in (path for path in self._curves if path not in settled):
            match = next(iter(self._matches(path)), None)
            if match and match.mistake and self._is_blameworthy(path, match):
                finding = self._finding(match, match.target, self._reading(path, match))
                if not finding.passes and finding.trial.shows_a_mistake(finding.reading):
                    yield finding
                    return

    def confirmed(self) -> dict[Finding, State]:
        """Nothing, unless it meets no error of its own, half of what it draws with lobes is
        accounted for, and it shows the designs and the steering that it names."""
        right = {path: each for path in self._curves if (each := self._right(path))}
        rest = [path for path in self._curves if path not in right]
        is_suspect = any(match.mistake for path in rest for match in self._matches(path))
        is_mostly_other = sum(map(self._has_lobes, rest)) > len(right)
        error = self.example.seen.reply.stopped
        if (error and not NOT_ITS_FAULT.search(error)) or is_suspect or is_mostly_other:
            return {}
        right = right or {path: each for path in self._vectors if (each := self._right(path))}
        lines = {match.only: (match, finding) for match, finding in right.values()}
        stated, tapers = [*map(self._stated, right)], [match.taper for match, _ in right.values()]
        is_steered = any(match.line.beam for match, _ in right.values())
        if not any(each.has_each_design(tapers) for each in stated) or (
            not is_steered and any(each.is_steered for each in stated)
        ):
            return {}
        found: dict[Finding, State] = {finding: "right" for _, finding in lines.values()}
        visible = [match for match, _ in lines.values() if match.angles not in PSI]
        return found | dict(self._metrics(visible[-_MOST_LINES:]))

    @cached_property
    def _curves(self) -> list[Path]:
        return [path for path in self._wavy if CURVE in path and path[-1] == "y"]

    @cached_property
    def _vectors(self) -> list[Path]:
        whole = (path for path in self._wavy if len(path) == 1)
        return [path for path in whole if PATTERN_NAMES in names.topics(str(path[0]))]

    @cached_property
    def _wavy(self) -> list[Path]:
        leaves = self.example.seen.leaves
        paths = (path for path in leaves if MESH not in path and examples.is_wavy(leaves[path]))
        return [path for path in paths if readings.grids(self.example, path)]

    def _has_lobes(self, path: Path) -> bool:
        rises = np.diff(np.asarray(self.example.seen.leaves[path])) > 0
        return bool(np.sum(rises[:-1] & ~rises[1:]) >= _LOBES)

    def _stated(self, path: Path) -> Stated:
        curve, leaves = readings.curve_at(self.example, path), self.example.seen.leaves
        last = [(str(path[0]), leaf) for path, leaf in leaves.items() if len(path) == 1]
        return Stated(curve.numbers if curve else last, self.example.site.text)

    def _said(self, path: Path) -> str:
        curve = readings.curve_at(self.example, path)
        return f"{curve.statement} {curve.words}" if curve else str(path[0])

    def _matches(self, path: Path) -> list[Match]:
        if path not in self._known:
            self._known[path] = self._matched(path)
        return self._known[path]

    def _matched(self, path: Path) -> list[Match]:
        leaves, grid = self.example.seen.leaves, readings.grids(self.example, path)[0]
        x, y = np.asarray(leaves[grid]), np.asarray(leaves[path])
        ways = sorted(readings.angles(self.example, path), key=lambda way: way[1])
        units = [way["unit"] for way, _ in ways if way["take"] == grid]
        if re.search(r"(?i)theta|angle|deg|θ", self._said(grid)) and np.abs(x).max() > 1.01:
            units = [unit for unit in units if unit != "u"]  # an angle used as its sine is a slip
        y = np.abs(y) if np.iscomplexobj(y) else y
        return recognition.matches(x, y, units, self._stated(path))[:_MOST_MATCHES]

    def _reading(self, path: Path, match: Match) -> Reading:
        angles = {"take": readings.grids(self.example, path)[0], "unit": match.angles}
        returns = {} if match.unit == "field" else {"unit": match.unit}
        return Reading(path, returns, 0, NAMED, angles, {"singular": "skip"})

    def _finding(self, match: Match, target: Target, how: Reading) -> Finding:
        wiring = Wiring(self.example, target, {}, (), 0, match.only, is_as_written=True)
        return Finding.of(Trial(self.lab, wiring), how)

    def _right(self, path: Path) -> tuple[Match, Finding] | None:
        for match in self._matches(path):
            if not match.mistake:
                with suppress(Outside, ValueError):
                    finding = self._finding(match, match.target, self._reading(path, match))
                    if finding.is_right:
                        return match, finding
        return None

    def _is_blameworthy(self, path: Path, match: Match) -> bool:
        """The line is one that it names, and nothing says that another is meant."""
        count, stated = match.taper.weights.size, self._stated(path)
        is_named = not match.taper.design or count in stated.counts
        is_excused = re.search(_LOOK_ALIKES.get(match.mistake, "(?!)"), stated.text, re.I)
        # Any power of a binomial array's pattern may be that of another.
        is_binomial = is_like(match.taper, designed("binomial", {"n": count}))
        is_sure = is_named and not (is_excused or (is_binomial and not match.line.slip))
        return is_sure or match.mistake is known.NATURAL_LOG

    def _metrics(self, lines: Sequence[Match]) -> Iterator[tuple[Finding, State]]:
        """A number with a metric's name is right for one of the lines, or worth a question."""
        site, leaves = self.example.site, self.example.seen.leaves
        given = {slot.name for slot in site.slots}
        numbers = [p for p in leaves if len(p) == 1 and size(leaves[p]) == 1 and p[0] not in given]
        for name in _METRICS if lines and not any(line.element for line in lines) else ():
            found = []
            for path, line in product(numbers, lines):
                target = replace(line.target, name=name)
                score = readings.affinity(site, target, path) or 0
                hows = readings.readings(self.example, target, path, score, False)
                for how in (how for how in hows if how.cost < DOUBT) if score >= NAMED else ():
                    with suppress(Outside, ValueError):
                        found.append(self._finding(line, target, how))
            near = [each for each in found if each.worst < _NEAR and not each.is_rule_of_thumb]
            if best := min(near, key=lambda each: each.worst, default=None):
                yield best, "right" if best.is_right else "unsure"
