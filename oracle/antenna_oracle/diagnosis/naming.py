"""Put a hypothesis or a shape that has convinced into words."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from antenna_oracle.diagnosis.conventions import adapter_lines
from antenna_oracle.diagnosis.evidence import Evidence, Trial
from antenna_oracle.diagnosis.findings import Diagnosis, Kind
from antenna_oracle.diagnosis.hypotheses import Hypothesis, Shape, sample, understood
from antenna_oracle.diagnosis.printed_figures import as_printed
from antenna_oracle.diagnosis.where import share
from antenna_oracle.judging.compare import Outcome, judge
from antenna_oracle.quantities.catalogue import ESTIMATE_AS_EXACT, SYMPTOMS
from antenna_oracle.quantities.mistakes import Mistake
from antenna_oracle.quantities.profiles import Profile
from antenna_oracle.suite.exchange import Answer, Question
from antenna_oracle.suite.truth import Problem

REDECLARE = "Keep to the convention that is declared, or correct the adapter's entry."
DECLARE = "Keep to the convention that is asked for, or declare this one in an adapter."


def name_trial(trial: Trial, evidence: Evidence, profile: Profile) -> Iterator[Diagnosis]:
    """A group for each mistake. Failures that need both go to the one with fewer of its own."""
    adapter = _adapter(trial.mistakes, evidence.run, profile)
    groups: dict[Hypothesis, list[Outcome]] = {(mistake,): [] for mistake in trial.mistakes}
    for outcome in evidence.run:
        if outcome in trial.hits or (outcome.failed and evidence.explains(trial, outcome)):
            needed = trial.mistakes if adapter else _needed(outcome, trial, evidence)
            groups.setdefault(needed, []).append(outcome)
    if len(groups) > 2:
        first, second = sorted(trial.mistakes, key=lambda s: (s.id is None, len(groups[(s,)])))
        groups[first, second] = groups.pop(trial.mistakes) + groups.pop((first,))
    for named, group in groups.items():
        if group:
            yield _named(named, group, trial, evidence, adapter)


def _needed(outcome: Outcome, trial: Trial, evidence: Evidence) -> Hypothesis:
    """One of two mistakes, if it alone accounts for a failure as well as both do."""
    if len(trial.mistakes) > 1:
        together = evidence.foretold(sample(outcome, trial.mistakes)) or 0
        for mistake in trial.mistakes:
            alone = evidence.foretold(sample(outcome, (mistake,)))
            if alone is not None and alone > together - 0.5:
                return (mistake,)
    return trial.mistakes


def _named(
    named: Hypothesis, group: Sequence[Outcome], trial: Trial, evidence: Evidence, adapter: str
) -> Diagnosis:
    first, *others = named

    def fits(outcome: Outcome) -> bool:
        return evidence.explains(trial, outcome) and {*_needed(outcome, trial, evidence)} <= {
            *named
        }

    cause = first.cause + _besides(others)
    return Diagnosis(
        group[0].problem.case.quantity,
        "convention" if adapter else _kind(first),
        first.id,
        cause + "; the answers are right in that convention" * bool(adapter),
        " ".join([f"explains {share(group, evidence.run)}", *as_printed(group)]),
        tuple(group),
        fits,
        " ".join(_mends(named, group[0])),
        "" if group[0].terms.adapted else adapter,
    )


def _kind(mistake: Mistake) -> Kind:
    if mistake.known == ESTIMATE_AS_EXACT:
        return "source"
    if mistake.id and mistake.id not in SYMPTOMS:
        return "mistake"
    return "convention" if mistake.declared else "symptom"


def name_shape(
    shape: Shape, group: Sequence[Outcome], run: Sequence[Outcome], besides: Hypothesis
) -> Diagnosis:
    """`besides` are mistakes that have no finding of their own."""
    statuses = {outcome.status for outcome in group}
    name, cause, _ = shape.known
    return Diagnosis(
        group[0].problem.case.quantity,
        "mistake",
        name,
        (shape.words or cause) + _besides(besides),
        f"explains {share(group, run)}",
        tuple(group),
        lambda outcome: outcome.status in statuses and shape.holds(outcome),
        " ".join([group[0].problem.quantity.mend(shape.known), *_mends(besides, group[0])]),
    )


def _besides(mistakes: Sequence[Mistake]) -> str:
    return "".join(f"; besides, {s.cause}" + (f" [{s.id}]" if s.id else "") for s in mistakes)


def _mends(mistakes: Sequence[Mistake], outcome: Outcome) -> list[str]:
    mends = [outcome.problem.quantity.mend(each.known) for each in mistakes if each.known]
    if any(each.declared and not each.id for each in mistakes):
        mends.append(REDECLARE if outcome.terms.adapted else DECLARE)
    return list(dict.fromkeys(mends))


def _adapter(mistakes: Hypothesis, run: Sequence[Outcome], profile: Profile) -> str:
    """The lines that declare these conventions, if every answer passes under them."""
    if not all(mistake.declared for mistake in mistakes) or any(o.status == "error" for o in run):
        return ""
    quantity = run[0].problem.quantity
    declared = {key: value for mistake in mistakes for key, value in mistake.declared.items()}
    scanned = any(o.problem.question.arguments.get("scan_deg", 90) != 90 for o in run)
    if all(_passes(outcome, mistakes, profile, outcome.terms.floor) for outcome in run):
        return adapter_lines(quantity, declared, scanned)
    if run[0].kind == "pattern" and "unit" in declared:
        lowest = float(min(outcome.got.real.min(initial=np.inf) for outcome in run))
        floor = quantity.units[declared["unit"]].read(lowest)
        if all(_passes(outcome, mistakes, profile, floor) for outcome in run):
            return adapter_lines(quantity, declared | {"floor": repr(lowest)}, scanned)
    return ""


def _passes(outcome: Outcome, mistakes: Hypothesis, profile: Profile, floor: float) -> bool:
    found = sample(outcome, mistakes)
    if found is None:
        return False
    ask, terms = understood(outcome.problem, mistakes), replace(outcome.terms, floor=floor)
    problem = Problem(
        outcome.problem.case, Question(outcome.problem.case.quantity, ask), found.wanted
    )
    if any(mistake.misread for mistake in mistakes) and found.gap < profile.vector / 100:
        return True  # the judge need not meet inputs outside its range, such as a negative level
    answer = Answer(found.got, resolution=outcome.answer.resolution)
    return not judge(problem, answer, profile, terms).failed
