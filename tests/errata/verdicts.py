"""The verdict that a print earns. The criteria are tried in order, so exactly one applies."""

from collections.abc import Sequence
from typing import Any

from antenna_oracle.errata.ledger import Entry
from antenna_oracle.errata.listing import HAND_PERCENT
from antenna_oracle.errata.terms import evaluate
from antenna_oracle.suite.forms import Numbers, express
from antenna_oracle.suite.printed import Verdict, read, within


def off_percent(digits: Sequence[str], true: Numbers) -> Any:
    """The largest difference over the largest true number; None if they do not pair up."""
    if len(digits) != len(true) or not any(true):
        return None
    gap = max(abs(read(text)[0] - number) for text, number in zip(digits, true, strict=True))
    return 100 * gap / max(map(abs, true))


def earned(digits: Sequence[str], true: Numbers, formula: Numbers, steps: Numbers) -> Verdict:
    """`formula` and `steps` are what the source's own ways give; empty where it has none."""
    if within(digits, true, units=0.5):
        return "exact"
    if within(digits, formula, units=1):
        return "estimate"
    if within(digits, steps, units=1):
        return "estimate" if formula else "rounded"
    off = off_percent(digits, true)
    if within(digits, true, units=1) or (off is not None and off <= HAND_PERCENT):
        return "rounded"
    return "erratum"


def earned_by(entry: Entry) -> Verdict:
    printed = entry.printed
    formula, steps = (
        express(evaluate(term, entry.setting), printed.form)
        for term in (printed.formula, printed.steps)
    )
    return earned(printed.value, entry.true, formula, steps)
