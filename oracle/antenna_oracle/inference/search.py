"""Try the wirings of an example in turn until one fits, with as few runs as will do."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import chain, islice

import numpy as np

from antenna_oracle.errors import Outside
from antenna_oracle.inference import names, readings, wiring
from antenna_oracle.inference.evidence import DOUBT
from antenna_oracle.inference.examples import Example
from antenna_oracle.inference.findings import Finding
from antenna_oracle.inference.lab import CURVE, MESH, NOT_ITS_FAULT, Lab, Path, size
from antenna_oracle.inference.meshes import is_for_the_grid
from antenna_oracle.inference.probes import Target
from antenna_oracle.inference.readings import NAMED, Reading
from antenna_oracle.inference.sites import Slot
from antenna_oracle.inference.trials import Trial
from antenna_oracle.inference.wiring import Wiring

_MANY, _FEW, _MOST_FIXED = 200, 8, 12
REACHES = ("near", "far", "fixed")
"""The likeliest wirings; all the others; and those with inputs that the code fixes for itself."""
_SECONDS_A_ROUND, _TURNS = 1.5, 700
_SPEEDS_OF_LIGHT = (3e8, 2.998e8, 2.99792e8, 2.9979e8)
Trials = list[tuple[Trial, list[Reading]]]
Group = Mapping[Path, int]
"""Parts of a result that the same slots move, each with its affinity."""
Job = tuple[Target, frozenset[Slot], Group]


@dataclass
class Search:
    lab: Lab
    example: Example
    found: list[Finding] = field(default_factory=list)
    waiting: list[Job] = field(default_factory=list)
    _claims: dict[Path, Target] = field(default_factory=dict)

    def run(self, targets: Sequence[Target], reach: str, may_wait: bool = False) -> None:
        """Add the best finding for each part of the result as each target. What `may_wait` and
        does not fit into one round is left for `resume`."""
        until = self.lab.spent + _SECONDS_A_ROUND + _FEW * self.example.seen.seconds
        for job in self._jobs(targets, reach):
            is_likely = reach == "near" and max(job[2].values()) >= 1 + bool(self._claims)
            if self.lab.spent < until and (reach == "near" or not self.is_understood):
                self._add(*job, reach)
            elif is_likely:
                self.waiting.append(job)
        if not may_wait:
            self.resume()

    def resume(self) -> None:
        while self.waiting and not self.lab.is_spent:
            self._add(*self.waiting.pop(0), "near")

    def _jobs(self, targets: Sequence[Target], reach: str) -> list[Job]:
        """The likeliest first."""
        jobs = [(target, *group) for target in targets for group in self._groups(target)]
        may_weigh = any(slot.role in ("weights", None) for slot in self.example.site.slots)
        jobs.sort(key=lambda job: (-job[0].breadth, not (may_weigh or job[0].own_design)))
        jobs.sort(key=lambda job: (-max(job[2].values()), not job[1], not job[0].is_vector))
        if reach == "near":  # the weights first, which show what design a pattern may have
            return sorted(jobs, key=lambda job: job[0].kind != "weights")
        jobs = [job for job in jobs if self._may_design(*job[:2])]
        lines, others = ([job for job in jobs if bool(job[0].ways) == kind] for kind in (0, 1))
        return [*lines[:_FEW], *others[: _FEW // 2]]

    def _add(self, target: Target, moving: frozenset[Slot], group: Group, reach: str) -> None:
        free = {path: group[path] for path in group if self._is_free(path, target)}
        if free and self._may_design(target, moving) and not self.lab.is_spent:
            new = self._search(target, moving, free, reach)
            if reach == "near" and any(f.passes for f in new) > any(f.is_right for f in new):
                # Before it is blamed for half an answer, every convention has its turn.
                new = self._search(target, moving, free, "far") or new
            self.found += [replace(f, is_hasty=self.lab.is_spent) for f in new]
            self._claims |= {f.reading.path: target for f in new if f.is_right}

    @property
    def is_understood(self) -> bool:
        return any(f.is_right or (f.wiring.is_named and (f.passes or f.rival)) for f in self.found)

    def _may_design(self, target: Target, moving: frozenset[Slot]) -> bool:
        """A design that leaves no trace in the code, its inputs or its results is not tried."""
        site, made = self.example.site, {claim.design for claim in self._claims.values()}
        traces = {None, "uniform", *made, *site.designs, *names.designs(site.source)}
        has_level = any(slot.role in ("level", None) for slot in moving)
        return target.own_design in traces or (target.own_design == "chebyshev" and has_level)

    def _is_free(self, path: Path, target: Target) -> bool:
        """What has proved to be one thing is not another, though it may be a case of it."""
        if not (claim := self._claims.get(path)):
            return True
        is_alike = claim.quantity.hints.called == target.quantity.hints.called
        if is_alike and target.breadth > claim.breadth:
            return True
        is_kin = target.design in claim.quantity.hints.kin
        return is_alike and ("sll_db" in target.inputs or is_kin or not target.is_vector)

    def _groups(self, target: Target) -> list[tuple[frozenset[Slot], Group]]:
        example = self.example
        groups: dict[frozenset[Slot], dict[Path, int]] = defaultdict(dict)
        for path, score in readings.parts(example, target):
            moving = example.effects.get(path, frozenset().union(*example.effects.values()))
            for grid in readings.grids(example, path)[:1] if target.kind == "pattern" else ():
                of_grid = example.effects.get(grid, frozenset())
                count = size(example.seen.leaves[grid])
                moving -= {
                    slot
                    for slot in of_grid
                    if slot.role in (None, "samples", "setting")
                    or np.array_equal(example.values[slot], count)
                }
            moving -= {s for s in moving if MESH in path and is_for_the_grid(example, path, s)}
            groups[moving][path] = score
        return list(groups.items())

    def _search(
        self, target: Target, moving: frozenset[Slot], group: Group, reach: str
    ) -> list[Finding]:
        example, score = self.example, max(group.values())
        error = example.seen.reply.error
        if error and (score < NAMED or reach == "fixed" or NOT_ITS_FAULT.search(error)):
            return []
        if reach == "fixed" and target.ways and example.site.claim:
            return []
        if reach != "near" and not score and len(moving) > 4:
            return []
        near = _FEW * (1 + (score >= NAMED) + 4 * bool(target.ways))
        turns = _TURNS * (1 if reach == "near" and not target.ways else 4)
        every = wiring.wirings(example, target, moving, turns)
        if reach == "fixed":
            plain = (each for each in every if each.cost < DOUBT and not each.held)
            if target.kind == "pattern" and all(CURVE in path for path in group):
                plain = (each for each in plain if each.bound)  # the rest is judged as written
            options = [*chain.from_iterable(map(wiring.fixings, islice(plain, _MOST_FIXED)))]
        else:
            most = _MANY if reach == "far" and not error else 3 * near
            whole = list(islice(filter(wiring.is_told_all, every), most))
            believed = [each for each in whole if each.cost < DOUBT]
            doubted = [each for each in whole if each.cost >= DOUBT][: _MANY * bool(score)]
            options = believed + doubted if reach == "far" else believed[:near] + doubted[:near]
        hows = {
            own_grid: [
                how
                for path, score in group.items()
                for how in readings.readings(example, target, path, score, own_grid)
            ]
            for own_grid in {_has_own_grid(each) for each in options}
        }
        options = [each for each in options if hows[_has_own_grid(each)]]
        trials = [(Trial(self.lab, each), hows[_has_own_grid(each)]) for each in options]
        is_own_mesh = target.is_in_space and all(map(_has_own_grid, options))
        if not example.site.target or is_own_mesh or (example.site.is_shown and not target.ways):
            trials = self._screened(trials, bool(score) and reach != "fixed")
        found = list(self._best(trials))
        proven = {each.wiring for each in found if each.is_right}
        return [each for each in found if each.wiring in proven or reach != "fixed"]

    def _screened(self, trials: Trials, may_guess: bool) -> Trials:
        """Those that explain the example, so that a slow script need not run for the others."""
        fitting: Trials = []
        for trial, hows in trials:
            is_settled = fitting and trial.wiring.cost > fitting[0][0].wiring.cost + 3
            if not (is_settled or self.lab.is_spent) and any(map(trial.explains, hows)):
                fitting.append((trial, hows))
        if any(trial.wiring.cost < DOUBT for trial, _ in fitting) or not may_guess:
            return fitting
        roles = [trial.wiring.roles for trial, _ in fitting]
        guesses = [
            (Trial(self.lab, each.after_its_own_items()), hows)
            for each, hows in ((trial.wiring, hows) for trial, hows in trials)
            if each.cost < DOUBT and (each.roles in roles or each.is_unopposed > bool(roles))
        ]
        return guesses[: None if self.example.site.target else _FEW // 2] + fitting

    def _best(self, trials: Trials) -> Iterator[Finding]:
        found: dict[Path, list[Finding]] = defaultdict(list)
        is_understood = False
        for trial, hows in trials:
            if is_understood and not trial.wiring.is_named:
                continue  # some far-fetched wiring may undo any mistake
            with suppress(Outside, ValueError):
                new = [Finding.of(trial, how) for how in hows]
                for finding in (each for each in new if not each.is_void):
                    found[finding.reading.path].append(finding)
                is_understood |= trial.wiring.is_named and any(map(_confirms_its_names, new))
                if _is_settled(new):
                    break
            if self.lab.is_spent:
                break
        for findings in found.values():
            rivals = [each for each in findings if each.cost >= DOUBT and each.is_right]
            rival = min(rivals, key=lambda each: each.cost, default=None)
            # A guess at the inputs that fits nothing says nothing.
            believed = [
                f for f in findings if f.cost < DOUBT and (f.passes or _is_plausible(f, rival))
            ]
            if believed:
                best = max(believed, key=lambda f: (*f.rank[:2], _likeness(f, rival), f.rank))
                best = best if best.passes or rival else _with_a_known_mistake(believed, best)
                yield replace(self._refined(best), rival=rival)

    def _refined(self, finding: Finding) -> Finding:
        """3e8 m/s is 0.07 % off: too little for a probe to mind, and too much for a check."""
        tried = [finding]
        if finding.passes and "frequency" in str(finding.wiring.used):
            scale = 10 ** round(np.log10(finding.wiring.entry.speed_of_light / 3e8))
            for speed in (scale * each for each in _SPEEDS_OF_LIGHT):
                if min(miss.size for miss in tried[-1].misses) > 1e-9:
                    trial = Trial(self.lab, finding.wiring.but(speed_of_light=speed))
                    tried.append(Finding.of(trial, finding.reading))
        return min(tried, key=lambda other: np.round(min(m.size for m in other.misses), 9))


def _is_settled(findings: Sequence[Finding]) -> bool:
    """One is right, and not just by a reading that is less likely than one which is half right."""
    best = min((f.cost for f in findings if f.is_right and not f.domain), default=DOUBT)
    right = {f.reading.path for f in findings if f.is_right}
    rivals = (f for f in findings if f.passes and f.reading.path not in right)
    return best < DOUBT and not any(f.cost < best - 1 for f in rivals)


def _confirms_its_names(finding: Finding) -> bool:
    """It is right on a probe; or it has our name and inputs, and gives N weights for each N."""
    is_ours = finding.site.claim == finding.target.name and finding.target.kind == "weights"
    return bool(finding.passes) or (is_ours and finding.worst <= 1)


def _has_own_grid(each: Wiring) -> bool:
    return each.target.kind == "pattern" and "theta_deg" not in each.carried


def _with_a_known_mistake(findings: Sequence[Finding], nearest: Finding) -> Finding:
    """Where every way misses a pattern, the nearest miss says less than a mistake that fits."""
    alike = (f for f in findings if f.wiring.held == nearest.wiring.held and f.is_well_shaped)
    named = (f for f in alike if f.wiring.is_named and f.target.kind == "pattern")
    likeliest = sorted((f for f in named if not f.wiring.only), key=lambda f: f.cost)[:_FEW]
    return next((f for f in likeliest if f.trial.shows_a_mistake(f.reading)), nearest)


def _likeness(finding: Finding, rival: Finding | None) -> int:
    def words(each: Finding) -> set[str]:
        return {*each.wiring.used, *each.reading.returns.get("unit", "").split("_")}

    return len(words(finding) & words(rival)) if rival and not finding.passes else 0


def _is_plausible(finding: Finding, rival: Finding | None) -> bool:
    """Names or a rival speak for its inputs; or names for its result, and none against them."""
    wiring = finding.wiring
    if wiring.is_named or (rival and rival.wiring.roles == wiring.roles):
        return True
    return wiring.is_unopposed and finding.reading.affinity >= NAMED
