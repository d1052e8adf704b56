"""Outcomes into the results document. The commands and the plugin all go through this."""

import shlex
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from antenna_oracle.diagnosis.picture import picture
from antenna_oracle.diagnosis.search import diagnose
from antenna_oracle.diagnosis.shrinking import shrink
from antenna_oracle.files.versions import FORMAT, __version__
from antenna_oracle.judging.compare import Outcome, sound_digits
from antenna_oracle.judging.measures import Measure
from antenna_oracle.quantities.notation import show
from antenna_oracle.quantities.profiles import Profile
from antenna_oracle.suite.cases import Case
from antenna_oracle.suite.truth import Problem
from antenna_report.results import Finding, Results, Row, Status

_STATUSES: tuple[Status, ...] = ("pass", "fail", "error", "skip")
_MOST_SHRUNK = 12
_UNMEASURED = Measure(False, 0.0)


def conclude(
    name: str,
    outcomes: Sequence[Outcome],
    profile: Profile,
    notes: Iterable[str] = (),
    ask: Callable[[Problem], Outcome] | None = None,
    repeat: Callable[[Case], list[str]] = lambda case: [],
) -> Results:
    """The results document. Given a way to `ask` the code, each finding's example is shrunk.

    `repeat` gives the words of the command that runs one case again.
    """
    failed = any(outcome.failed for outcome in outcomes)
    diagnoses = diagnose(outcomes, profile) if failed else []
    findings: list[Finding] = []
    named: dict[str, str | None] = {}
    for found in diagnoses:
        cases = [outcome.problem.case.id for outcome in found.outcomes]
        named |= dict.fromkeys(cases, found.id)
        example = min(found.outcomes, key=lambda outcome: outcome.problem.case.n or 0)
        # A match with a source's print belongs to that source's own example.
        if ask and found.kind != "source" and len(findings) < _MOST_SHRUNK:
            example = shrink(example, ask, found.fits)
        findings.append(
            {
                "quantity": found.quantity,
                "kind": found.kind,
                "diagnosis": found.id,
                "cause": found.cause,
                "explains": found.explains,
                "mend": found.mend,
                "adapter": found.adapter,
                "cases": cases,
                "example": row(example, found.id),
                "repeat": shlex.join(repeat(example.problem.case)),
                "picture": picture(example),
            }
        )
    counts = Counter(outcome.status for outcome in outcomes)
    return {
        "format": FORMAT,
        "oracle": __version__,
        "candidate": name,
        "profile": profile.name,
        "verdict": "fail" if failed else "pass" if counts["pass"] else "nothing-checked",
        "counts": {status: counts[status] for status in _STATUSES},
        "notes": list(notes),
        "findings": findings,
        "gate": None,
        "results": [row(outcome, named.get(outcome.problem.case.id)) for outcome in outcomes],
    }


def row(outcome: Outcome, diagnosis_id: str | None = None) -> Row:
    case, measure = outcome.problem.case, outcome.measure or _UNMEASURED
    return {
        "case": case.id,
        "quantity": case.quantity,
        "status": outcome.status,
        "error": _short(outcome.error),
        "tolerance": _short(outcome.tolerance),
        "diagnosis": diagnosis_id,
        "inputs": show(case.inputs),
        "n": case.n,
        "sll_db": case.sll_db,
        "expected": measure.expected,
        "got": measure.got,
        "worst": measure.worst,
        "digits": outcome.digits,
        "sound_digits": sound_digits(outcome),
        "message": outcome.message,
        "note": " ".join(filter(None, [case.note, *(p.explain() for p in case.printed)])),
        "output": outcome.answer.output,
    }


def _short(number: float | None) -> float | None:
    return float(f"{number:.4g}") if number is not None and number < 1e300 else None
