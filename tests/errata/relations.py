"""Whether a claim's values stand to each other as it says."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from antenna_oracle.errata.claims import Claim, points
from antenna_oracle.errata.terms import Setting
from antenna_oracle.suite.forms import NOISE, Numbers, mp

_ORDERS: dict[str, Callable[[Any, Any], bool]] = {
    "rising": lambda a, b: a + NOISE < b,
    "falling": lambda a, b: a > b + NOISE,
    "at_most": lambda a, b: a <= b + NOISE,
}


def is_met(claim: Claim, setting: Setting) -> bool:
    (relation,), values = claim.test, claim.values(setting)
    if len(values) < 2:
        raise ValueError(f"{claim.id} has nothing to compare")
    if relation == "equal":
        return all(_equal(claim, a, b) for a, b in pairwise(values))
    # A pattern without side lobes has the lowest side lobes of all.
    numbers = [number for value in values for number in value or [mp.ninf]]
    return all(_ORDERS[relation](a, b) for a, b in pairwise(numbers))


def surprises(claim: Claim) -> list[Setting]:
    """The settings in which the reference contradicts the claim."""
    wrongly_holds = [setting for setting in points(claim.holds) if not is_met(claim, setting)]
    return wrongly_holds + [setting for setting in points(claim.fails) if is_met(claim, setting)]


def _equal(claim: Claim, a: Numbers, b: Numbers) -> bool:
    size = max(map(abs, b), default=0)
    allowed = mp.convert(claim.within_percent) / 100 * size + NOISE * (1 + size)
    return len(a) == len(b) and all(abs(x - y) <= allowed for x, y in zip(a, b, strict=True))
