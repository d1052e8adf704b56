"""Notice an answer that is a figure from one of the sources, where that figure is not the truth."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial

import numpy as np

from antenna_oracle.diagnosis.distance import is_blank
from antenna_oracle.diagnosis.findings import Diagnosis
from antenna_oracle.diagnosis.where import share
from antenna_oracle.judging.compare import Outcome
from antenna_oracle.quantities.catalogue import ESTIMATE_AS_EXACT
from antenna_oracle.quantities.profiles import Profile
from antenna_oracle.suite.printed import Printed

_NOUNS = {"erratum": "erratum", "estimate": "estimate", "rounded": "rounded figure"}
_MEND = "Compute the value, and leave the print aside: `antenna-oracle errata` lists the true ones."


def _print_of(outcome: Outcome, fewest_digits: int = 3) -> Printed | None:
    """A print of few digits is met by chance, and one that the truth meets too says nothing."""
    if outcome.status != "fail" or outcome.got is None or is_blank(outcome.got):
        return None
    for printed in outcome.problem.case.printed:
        digits = sum(map(str.isdigit, "".join(printed.value).lstrip("-0.")))
        telling = printed.verdict in _NOUNS and digits >= fewest_digits
        if (
            telling
            and printed.matches(outcome.got)
            and not printed.matches(outcome.problem.expected)
        ):
            return printed
    return None


def as_printed(group: Sequence[Outcome]) -> list[str]:
    """A remark, if one of the answers stands in a source."""
    found = next(filter(None, map(_print_of, group)), None)
    return [f"(one answer is in print: {found.explain().rstrip('.')})"] if found else []


def name_prints(left: Sequence[Outcome], run: Sequence[Outcome]) -> Iterator[Diagnosis]:
    def has(verdict: str, outcome: Outcome) -> bool:
        return (printed := _print_of(outcome)) is not None and printed.verdict == verdict

    few = len(left) <= 10  # among many wrong answers, one meets three digits by chance
    prints = {o: printed for o in left if (printed := _print_of(o, 3 if few else 4))}
    for verdict, noun in _NOUNS.items():
        if group := {o: printed for o, printed in prints.items() if printed.verdict == verdict}:
            sources = " and ".join(sorted({printed.source for printed in group.values()}))
            example = next(iter(group.values())).explain().rstrip(".")
            yield Diagnosis(
                run[0].problem.case.quantity,
                "source",
                ESTIMATE_AS_EXACT.id if verdict == "estimate" else None,
                f"the answer is the {noun} that stands in {sources}",
                f"explains {share([*group], run)}: {example}",
                tuple(group),
                partial(has, verdict),
                _MEND,
            )


def is_estimate(outcome: Outcome, profile: Profile) -> bool:
    """Whether the answer is, within tolerance, the textbook's figure for its design."""
    if (textbook := outcome.problem.quantity.textbook) and outcome.got is not None:
        with np.errstate(all="ignore"), suppress(ArithmeticError, ValueError):
            return bool(abs(outcome.got / textbook(outcome.problem.ask) - 1) <= profile.scalar)
    return False
