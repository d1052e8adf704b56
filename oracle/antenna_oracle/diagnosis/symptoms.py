"""Describe failures that no known mistake explains, by what can be seen of them."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from antenna_oracle.diagnosis.extent import FEWEST, extent, share
from antenna_oracle.diagnosis.findings import Diagnosis
from antenna_oracle.diagnosis.gaps import gap, is_blank
from antenna_oracle.judging.compare import Outcome
from antenna_oracle.quantities import catalogue

MOST_ERROR_GROUPS = 2
TRY_INIT = "If the code keeps to a convention of its own, `antenna-oracle init` may find it."


@dataclass(frozen=True)
class Symptom:
    id: str | None
    shows: Callable[[Outcome], bool]
    words: str = ""
    status: str = "fail"

    @property
    def seen(self) -> str:
        return self.words or catalogue.SYMPTOMS[self.id or ""].cause

    def fits(self, outcome: Outcome) -> bool:
        return outcome.status == self.status and self.shows(outcome)


def symptoms(
    failures: Sequence[Outcome], run: Sequence[Outcome], hint: str = ""
) -> Iterator[Diagnosis]:
    """`hint` is said of the failures in which nothing more particular is seen."""
    left = list(failures)
    for symptom in (*_errors(left), SYMPTOMS[0], *_ignored_inputs(left, run), *SYMPTOMS[1:]):
        if group := [outcome for outcome in left if symptom.fits(outcome)]:
            left = [outcome for outcome in left if not symptom.fits(outcome)]
            yield _described(symptom, group, run)
    if left:
        words = hint or next(_remarks(left), "the values are wrong")
        yield _described(Symptom(None, lambda outcome: True, words), left, run)


def _described(symptom: Symptom, group: Sequence[Outcome], run: Sequence[Outcome]) -> Diagnosis:
    mend = catalogue.SYMPTOMS[symptom.id].mend if symptom.id else ""
    where = " and ".join(extent(group, run))
    where += " among the cases tried" * (" = " in where)
    if len(group) == len(run) >= FEWEST and not any(outcome.answer.costly for outcome in group):
        mend = " ".join(filter(None, [mend, _negative_level(symptom, group[0]), TRY_INIT]))
    return Diagnosis(
        group[0].problem.case.quantity,
        "symptom",
        symptom.id,
        symptom.seen + (f", only {where}" if where else ""),
        f"in {share(group, run, traits=False)}",
        tuple(group),
        symptom.fits,
        mend,
    )


def _negative_level(symptom: Symptom, outcome: Outcome) -> str:
    """Read as negative dB, a level gives R < 1 and no acosh. That leaves no numbers to match."""
    names = outcome.problem.question.arguments
    is_blanked = symptom.id == "not-finite" or outcome.message.startswith("ValueError")
    if not (is_blanked and "sll_db" in names):
        return ""
    args = ", ".join(names).replace("sll_db", "sll_negative_db")
    return f"If it expects the level in negative dB, give its adapter `args: [{args}]`."


def _not_finite(outcome: Outcome) -> bool:
    return is_blank(outcome.value)


def _wrong_length(outcome: Outcome) -> bool:
    listed = outcome.problem.quantity.answer.is_vector
    return listed and len(outcome.got) != len(outcome.problem.expected)


def _asymmetric(outcome: Outcome) -> bool:
    if outcome.kind != "weights" or _wrong_length(outcome):
        return False
    true, got = (np.abs(w) / np.abs(w).max() for w in (outcome.problem.expected, outcome.got))
    least = max(outcome.tolerance or 0, gap(outcome, true, got) / 4)
    return bool(np.abs(got - got[::-1]).max() > least and np.abs(true - true[::-1]).max() < 1e-12)


SYMPTOMS = (
    Symptom("not-finite", _not_finite),
    Symptom("wrong-length", _wrong_length),
    Symptom("asymmetric", _asymmetric),
)


def _errors(failures: Sequence[Outcome]) -> Iterator[Symptom]:
    """A group for each of the commonest errors, whatever numbers they quote, and one more."""

    def gist(outcome: Outcome) -> str:
        return re.sub(r"[-+]?\d[\d.e+-]*", "#", outcome.message.partition("\n")[0])[:60]

    def like(first: Outcome) -> Symptom:
        raised = re.match(r"\w+(Error|Exception|Warning)\b", first.message)
        words = f"the call raises {raised[0]}" if raised else "the call gives no usable answer"
        words = "the call runs into a limit, or crashes" if first.answer.costly else words
        return Symptom(None, lambda outcome: gist(outcome) == gist(first), words, "error")

    errors = [outcome for outcome in failures if outcome.status == "error"]
    for common, _ in Counter(map(gist, errors)).most_common(MOST_ERROR_GROUPS):
        yield like(next(outcome for outcome in errors if gist(outcome) == common))
    yield Symptom(None, lambda outcome: True, "the call gives no usable answer", "error")


def _ignored_inputs(failures: Sequence[Outcome], run: Sequence[Outcome]) -> Iterator[Symptom]:
    if 2 * len(failures) < sum(outcome.failed for outcome in run):
        return  # what explained the greater part, such as an estimate, has said this already
    answered = [o for o in run if o.status != "error" and o.value is not None]
    answered = [o for o in answered if not is_blank(o.got) and np.size(o.got)]
    names = run[0].problem.question.arguments
    if ignored := [name for name in names if _ignores(name, answered)]:
        words = f"the answer stays the same when {' or '.join(ignored)} changes"
        yield Symptom("ignores-input", lambda outcome: outcome.got is not None, words)


def _ignores(name: str, answered: Sequence[Outcome]) -> bool:
    """Whenever this input alone changes the truth, the answer stays exactly as it was."""

    def key(other: str, value: Any) -> Any:
        if other == name:  # other weights, but as many
            return np.size(value) if name == "weights" else None
        return np.asarray(value).tobytes()

    firsts: dict[tuple[Any, ...], Outcome] = {}
    unmoved = 0
    for outcome in answered:
        rest = tuple(key(*item) for item in outcome.problem.question.arguments.items())
        first = firsts.setdefault(rest, outcome)
        if first is outcome or not (first.failed or outcome.failed):
            continue
        if gap(outcome, first.problem.expected, outcome.problem.expected) > 1e-3:
            if not gap(outcome, first.got, outcome.got) < 1e-9:
                return False
            unmoved += 1
    return unmoved >= FEWEST


def _remarks(group: Sequence[Outcome]) -> Iterator[str]:
    """What is true of every one of these wrong answers."""
    pairs = [(o.problem.expected, o.value) for o in group]
    if all(got is None for _, got in pairs):
        yield "no value is given where there is one"
    if all(true is None for true, _ in pairs):
        yield "a value is given where there is none"
    if group[0].kind == "angles":
        if all(len(got) < len(true) for true, got in pairs):
            yield "some of the angles are missing"
        if all(len(got) > len(true) for true, got in pairs):
            yield "too many angles are listed"
    worst = max(gap(o, *pair) for o, pair in zip(group, pairs, strict=True))
    if group[0].terms.normalised and worst < 1e-9:
        yield "the values are right but for their scale, which is not the declared one"
    if len(group) < FEWEST or worst == np.inf:
        return
    true, got = (np.concatenate([np.ravel(x) for x in side]) for side in zip(*pairs, strict=True))
    if len(true) == len(group) and len(set(true)) >= FEWEST:
        if (
            np.ptp(np.abs(got / true))
            < 1e-4 * abs(got[0] / true[0])
            < abs(got[0] / true[0] - 1) / 10
        ):
            yield f"each answer is {(got[0] / true[0]).real:.4g} times the true one"
        if np.ptp(np.abs(got - true)) < 1e-4 * abs(got[0] - true[0]):
            yield f"each answer is off by {(got[0] - true[0]).real:+.4g}"
    off = np.abs(got - true).max() if len(true) == len(group) else worst
    for places in range(len(true) != len(group), 7):
        if off < 10.0**-places and np.allclose(got, got.round(places), rtol=1e-12, atol=0):
            yield f"the answers are rounded to steps of {10.0**-places:g}"
    if worst < 1e-3:
        digits = int(-np.log10(worst + 1e-16))
        yield f"the values are close, but some have only {digits} correct digits"
