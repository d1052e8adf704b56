"""Judge an export, and say how it was read."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from antenna_oracle.doubles.fields import Array
from antenna_oracle.errors import InputError, unknown
from antenna_oracle.exports import problems, readings, roles
from antenna_oracle.exports.formats import open_export
from antenna_oracle.exports.table import Column
from antenna_oracle.judging import ripple
from antenna_oracle.judging.compare import Outcome, judge
from antenna_oracle.quantities.profiles import PROFILES, Profile
from antenna_oracle.run.results import conclude
from antenna_oracle.suite.exchange import Answer, Terms
from antenna_oracle.suite.truth import Problem
from antenna_report.results import Results

COARSEST = PROFILES["classroom"].vector
"""Digits that could hide more than the loosest profile allows are too few to earn a pass."""


@dataclass(frozen=True)
class Hints:
    """The flags that settle what a file leaves open."""

    columns: str | None = None
    half: str | None = None
    sheet: str | None = None
    decimal: str | None = None
    encoding: str | None = None

    def __post_init__(self) -> None:
        for flag, known in (("half", readings.HALVES), ("decimal", _MARKS)):
            if getattr(self, flag) not in (None, *known):
                raise InputError(f"--{flag}: {unknown('choice', getattr(self, flag), known)}")


@dataclass(frozen=True)
class _Trial:
    """One file against one problem, under whichever roles its columns may have."""

    name: str
    columns: Sequence[Column]
    problem: Problem
    given_angles: Mapping[str, Array]
    profile: Profile
    half: str | None

    def under(self, chosen: roles.Roles) -> Outcome:
        counts = self.problem.quantity.answer.whole
        reading = readings.read(self.columns, chosen, counts, self.name)
        if "weights" in self.problem.case.inputs:
            if self.half:
                raise InputError("--half is for weights; a pattern may cover any angles")
            problem, answer = problems.at_angles(
                self.problem, reading, self.given_angles, self.name
            )
            return judge(problem, answer, self.profile, Terms(floor=reading.floor))
        field = readings.whole(reading.field, self.half, len(self.problem.expected), self.name)
        return judge(self.problem, Answer(field.value, resolution=field.slack), self.profile)


def judge_export(
    data: bytes, name: str, quantity: str, given: Mapping[str, Any], profile: Profile, hints: Hints
) -> Results:
    needs = problems.angles_needed(quantity, given)
    problem = problems.posed(quantity, given)
    decimal = _MARKS.get(hints.decimal or "")
    block, how = open_export(data, name, hints.sheet, decimal, hints.encoding)
    count = None if "weights" in given else len(problem.expected)
    columns = block.columns(count, name)
    if hints.columns is None:
        likeliest, *others = roles.guessed(columns, needs, "positions" in given, name)
    else:
        likeliest, others = roles.given(hints.columns, columns, needs, name), []

    trial = _Trial(name, columns, problem, problems.given_angles(given), profile, hints.half)
    with np.errstate(all="ignore"):
        outcome = trial.under(likeliest)
        if outcome.failed:
            _refuse_to_guess(trial, likeliest, others)
        notes = [
            f"Read as {how}: {block.extent(count)}.",
            f"{_described(columns, likeliest)} (--columns {','.join(likeliest)}).",
            *_leeway(outcome, profile, name),
        ]
    if outcome.failed and {*likeliest} & {"db", "power", *roles.ANGLES[1:]}:
        notes.append("The failure is given in amplitudes, and any angle in degrees from the axis.")
    return conclude(name, [outcome], profile, notes)


def _refuse_to_guess(trial: _Trial, likeliest: roles.Roles, others: Sequence[roles.Roles]) -> None:
    """Where the file leaves a unit open and the verdict hangs on it, only the user can say."""
    for other in others:
        try:
            fits = not trial.under(other).failed
        except InputError:
            continue
        if fits:
            changed = [pair for pair in zip(likeliest, other, strict=True) if pair[0] != pair[1]]
            wrong, right = (
                " and ".join(readings.MEANINGS[role][1] for role in side)
                for side in zip(*changed, strict=True)
            )
            raise InputError(
                f"does not state its units. It fails as {wrong}, and passes as {right}; say which "
                f"is meant with --columns {','.join(likeliest)} or --columns {','.join(other)}",
                trial.name,
            )


def _described(columns: Sequence[Column], chosen: roles.Roles) -> str:
    parts = [
        f"{repr(column.name[:40]) if column.name else f'column {place}'} as "
        + readings.MEANINGS[role][1]
        for place, (column, role) in enumerate(zip(columns, chosen, strict=True), 1)
        if role != "skip"
    ]
    return f"Took {', '.join(parts)}"


def _leeway(outcome: Outcome, profile: Profile, name: str) -> Iterator[str]:
    """Notes on whatever was forgiven. Raises where a pass would mean too little."""
    peak = np.abs(outcome.got).max()
    if not 0 < peak < math.inf:
        return
    if outcome.terms.floor:
        depth = 20 * math.log10(peak / outcome.terms.floor)
        yield f"The lowest level, {depth:.1f} dB down, is taken as a floor: the truth may be lower."
    blur = float(np.max(outcome.answer.resolution) / peak)
    unrounded = replace(outcome.answer, resolution=0.0)
    if outcome.failed or not judge(outcome.problem, unrounded, profile, outcome.terms).failed:
        return
    if blur > COARSEST:
        raise InputError(
            f"has too few digits to judge: rounding could hide an error of {blur:.1%} of the peak. "
            "It agrees as far as it goes; export it with more digits",
            name,
        )
    yield (
        f"It is right to its printed digits, which hold each value to {blur:.1e} of the peak. "
        f"More digits would be needed to show that it meets the {profile.name} profile unaided."
    )
    if (phases := outcome.problem.quantity.answer.ripple) and len(outcome.got) > 2:
        psi = phases(outcome.problem.ask)
        if (level := ripple.achieved(outcome.got, psi)) > ripple.NO_LOBES:
            level_db = 20 * np.log10(level)
            yield f"Used as printed, these weights give side lobes of {level_db:.2f} dB."


_MARKS = {"point": ".", "comma": ","}
