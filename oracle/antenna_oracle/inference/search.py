"""Try a callee's wirings in turn until a convention fits, with as few calls as will do."""

import re
import time
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from antenna_oracle.errors import Outside
from antenna_oracle.inference import names
from antenna_oracle.inference.callees import Callee
from antenna_oracle.inference.evidence import DOUBT
from antenna_oracle.inference.findings import Finding
from antenna_oracle.inference.probes import Target
from antenna_oracle.inference.readings import Leaves, Path, affinity, parts, readings
from antenna_oracle.inference.trials import Prober, Trial
from antenna_oracle.inference.wiring import wirings

_MAX_WIRINGS, _FEW_WIRINGS, _MAX_DOUBTED, _MAX_EMPTY = 60, 12, 6, 2
_ROUNDED_SPEEDS_OF_LIGHT = (3e8, 2.998e8, 2.99792e8, 2.9979e8)
_WRONG_SHAPE = re.compile(r"^(Type|Attribute)Error|broadcast|dimension|nonconformant")
_USUAL_NBAR = (4, 5, 3, 6)


class Search:
    def __init__(self, prober: Prober):
        self._prober = prober
        self._results: dict[Callee, Leaves] = {}
        self._claims: dict[tuple[Callee, Path], list[Target]] = defaultdict(list)

    def run(self, callee: Callee, target: Target, deadline: float) -> list[Finding]:
        """The best finding for each part of the callee's result."""
        known = self._results.get(callee)
        if self._prober.has_given_up(callee):
            return []
        if known and not any(parts(callee, target, self._unclaimed(callee, target, known))):
            return []
        with np.errstate(all="ignore"):
            found = self._search(callee, target, deadline)
        for finding in found:
            if finding.is_right:
                self._claims[callee, finding.reading.path].append(target)
        return found

    def _unclaimed(self, callee: Callee, target: Target, found: Leaves) -> Leaves:
        """What has proved to be one thing is not another, though it may be a case of it."""
        selectable = any(slot.role in ("kind", "menu") for slot in callee.slots)

        def is_compatible(claim: Target) -> bool:
            same_topic = claim.hints.called == target.hints.called
            other_design = claim.design != target.design and claim.design and target.design
            return same_topic and (selectable or not other_design)

        return {
            path: value
            for path, value in found.items()
            if all(map(is_compatible, self._claims[callee, path]))
        }

    def _trials(self, callee: Callee, target: Target) -> Iterator[Trial]:
        is_taylor = any("taylor" in names.designs(label) for label in callee.labels)
        is_likely = affinity(callee, target) or target.is_common
        allowance = {False: _MAX_WIRINGS if is_likely else _FEW_WIRINGS, True: _MAX_DOUBTED}
        refused, takes_vectors = set(), False
        for wiring in wirings(callee, target):
            if wiring.shape in refused or not allowance[wiring.cost >= DOUBT]:
                continue
            if takes_vectors and wiring.is_angle_by_angle:
                continue
            allowance[wiring.cost >= DOUBT] -= 0 if "conjugate" in " ".join(wiring.used) else 1
            needs_nbar = "nbar" in target.inputs and "nbar" not in wiring.carried
            for only in [{"nbar": n} for n in _USUAL_NBAR if is_taylor] if needs_nbar else [{}]:
                yield (trial := Trial(self._prober, wiring, only))
                if _WRONG_SHAPE.search(trial.errors.get(0, "")):
                    refused.add(wiring.shape)  # no change of unit will mend that
                takes_vectors |= trial.gave_one_value_per_angle

    def _findings(self, trial: Trial) -> list[Finding]:
        callee, target = trial.wiring.callee, trial.wiring.target
        own_grid = target.kind == "pattern" and "theta_deg" not in trial.wiring.carried
        try:
            wanted = self._unclaimed(callee, target, trial.result)
            hows = readings(callee, target, wanted, trial.result if own_grid else None)
            found = [trial.finding(how) for how in hows]
        except Outside:
            return []
        if any(finding.passes > 1 for finding in found):
            self._results.setdefault(callee, trial.result)
        return found

    def _search(self, callee: Callee, target: Target, deadline: float) -> list[Finding]:
        best: dict[Path, Finding] = {}
        rivals: dict[Path, Finding] = {}
        failed, empty = [], 0.0
        for trial in self._trials(callee, target):
            doubted = trial.wiring.cost >= DOUBT
            if self._prober.has_given_up(callee):
                break
            if doubted and not any(finding.is_worth_reporting for finding in best.values()):
                break
            found = self._findings(trial)
            for finding in found:
                path = finding.reading.path
                if finding.cost >= DOUBT and finding.is_right:
                    rivals.setdefault(path, finding)
                elif finding.cost < DOUBT and (path not in best or finding.rank > best[path].rank):
                    best[path] = finding
            if len(trial.errors) > 1 and not doubted:
                failed.append(Finding.of_errors(trial.wiring, trial.errors, trial.only))
            # Once it has run, it has shown what it returns; other arguments will not add to that.
            if not (found or trial.errors):
                empty += 0.2 if trial.wiring.may_want_one_angle else 1
            done = any(f.is_right and "weights" not in f.domain for f in best.values())
            hopeless = empty >= _MAX_EMPTY and not best
            if done or hopeless or (doubted and rivals) or time.monotonic() > deadline:
                break
        kept = [*best.values()] or failed[: not empty]
        return [
            self._completed(finding, rivals.get(finding.reading.path))
            for finding in kept
            if finding.is_worth_reporting
        ]

    def _completed(self, finding: Finding, rival: Finding | None) -> Finding:
        if rival and not finding.passes:
            return replace(finding, rival=rival, speed_of_light=self._refined(rival).speed_of_light)
        return replace(self._refined(finding), rival=rival)

    def _refined(self, finding: Finding) -> Finding:
        """3e8 m/s is 0.07 % off: too little for a probe to mind, and too much for a check."""
        wiring, tried = finding.wiring, [finding]
        if finding.passes and any(name.startswith("frequency") for name in wiring.used):
            for speed in _ROUNDED_SPEEDS_OF_LIGHT:
                trial = Trial(self._prober, wiring, dict(finding.fixed), speed)
                tried.append(trial.finding(finding.reading))
        return min(tried, key=lambda other: round(min(other.misses), 9))
