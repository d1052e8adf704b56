"""Judge one value, with more precision for as long as the balls are too wide."""

from collections.abc import Sequence
from enum import Enum
from typing import Any

from flint import ctx

from proof.balls import Undecided
from proof.digits import Refuted, confirm
from proof.routes import ROUTES, Inputs, enclose


class Verdict(Enum):
    PROVEN = "proven"
    DISAGREES = "disagree"
    REFUSED = "refused by the reference"
    UNDECIDED = "undecided"


def judge(
    quantity: str, inputs: Inputs, value: Any, digits: int, precisions: Sequence[int]
) -> tuple[Verdict, str]:
    """The verdict, and the reason for any but PROVEN."""
    if quantity not in ROUTES:
        return Verdict.UNDECIDED, f"there is no second route to {quantity}"
    for bits in precisions:
        try:
            with ctx.workprec(bits):
                confirm(value, enclose(quantity, inputs), digits)
            return Verdict.PROVEN, ""
        except Undecided as doubt:
            reason = f"not proven at {bits} bits: {doubt}"
        except Refuted as refutation:
            return Verdict.DISAGREES, str(refutation)
        except (ArithmeticError, LookupError, TypeError, ValueError) as error:
            return Verdict.UNDECIDED, f"the second route cannot take it: {error!r}"
    return Verdict.UNDECIDED, reason
