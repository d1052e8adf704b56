"""The Chebyshev polynomials."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from antenna_oracle.doubles.fields import Array
from antenna_oracle.quantities import catalogue as known
from antenna_oracle.quantities import hints, kinds, mistakes, values
from antenna_oracle.quantities.ask import Ask
from antenna_oracle.quantities.catalogue import Known
from antenna_oracle.quantities.draw import Draw
from antenna_oracle.quantities.hints import Hints, Name
from antenna_oracle.quantities.inputs import (
    Input,
)
from antenna_oracle.quantities.leeway import Leeway
from antenna_oracle.quantities.mistakes import Mistake
from antenna_oracle.quantities.profiles import Profile
from antenna_oracle.quantities.quantity import Quantity

PLACE = 20

ORDER = Input(
    "order",
    "the polynomial's order",
    partial(values.read_whole, low=0, high=values.MAX_ELEMENTS - 1),
    (7, 6, 9, 4),
    form="whole",
    smallest=1,
    classes={"with odd order": lambda m: m % 2, "with even order": lambda m: m % 2 == 0},
)
Z = Input(
    "z",
    "the polynomial's variable",
    values.read_real,
    (0.3, 1.2, -1.1, -0.55),
    roundest=("0.5", "2", "-2"),
    classes={
        "with z below −1": lambda z: z < -1,
        "with z outside −1 to 1": lambda z: abs(z) > 1,
        "with z between −1 and 1": lambda z: abs(z) <= 1,
        "with z above 1": lambda z: z > 1,
        "with z at −1 or 1": lambda z: abs(z) == 1,
    },
)
NEGATIVE_BRANCH = Known(
    "negative-branch",
    "the Chebyshev polynomial is wrong below −1",
    "For z < −1, use T_m(z) = (−1)^m·cosh(m·acosh|z|).",
)


def chebyshev(order: float, z: Any) -> Any:
    z = np.asarray(z, float)
    outside = np.cosh(order * np.arccosh(np.maximum(np.abs(z), 1)))
    sign = np.where(z < 0, (-1) ** int(order), 1)
    return np.where(np.abs(z) > 1, sign * outside, np.cos(order * np.arccos(np.clip(z, -1, 1))))


def _coefficients(ask: Ask) -> list[int]:
    order = ask["order"]
    found = [0] * (order + 1)
    term = 2 ** (order - 1) if order else 1
    for k, power in enumerate(range(order, -1, -2)):
        found[power] = term
        term = -term * power * (power - 1) // (4 * (k + 1) * max(order - k - 1, 1))
    return found


def _leeway(ask: Ask, profile: Profile) -> Leeway:
    order, z = ask["order"], ask["z"]
    slope = order / max(math.sqrt(abs(1 - z)) * math.sqrt(abs(1 + z)), 1 / max(order, 1))
    spread = 2 * profile.rounding * (abs(z) * slope + order) * max(1, abs(ask.true))
    return Leeway(((ask.true - spread, ask.true + spread),))


def _fresh(draw: Draw) -> dict[str, Any]:
    order = draw.size() - 1
    reach = min(3.0, math.cosh(20 / order))  # keeps the value within single precision
    return {"order": order, "z": draw.number(-reach, reach, 6)}


# What is returned below −1, from the true value there.
BRANCHES: dict[str, Callable[[Array], Any]] = {
    "loses its sign": np.abs,
    "is always negative": lambda true: -np.abs(true),
    "is not a number": lambda true: np.nan,
    "has its sign reversed": np.negative,
    "is clipped": np.sign,
    "is left at zero": lambda true: 0,
}


def wrong_branch(
    form: str, formula: Callable[[Callable[[int, Array], Array], Ask], Any], rare: bool = True
) -> Mistake:
    """`formula` computes the answer, given the polynomial as the code has it."""

    def broken(order: int, z: Array) -> Any:
        true = chebyshev(order, z)
        return np.where(z < -1, BRANCHES[form](true), true)

    words = f"below −1 the Chebyshev polynomial {form}"
    return Mistake(NEGATIVE_BRANCH, words, formula=partial(formula, broken), rare=rare, blanks=True)


_off_by_one = partial(Mistake, known.ORDER_N, "the polynomial's order is off by one")
_OFF_BY_ONE = (
    _off_by_one(lambda a: {"order": a["order"] + 1}),
    _off_by_one(lambda a: {"order": abs(a["order"] - 1)}),
)
_MENDS = {known.ORDER_N: "T₀ is 1 and T₁ is z: the order is the highest power of z."}
_POLYNOMIAL = Name(r"poly|^t ?[mn]?$", 15)

DECLARED = (
    Quantity(
        "chebyshev_coefficients",
        takes=(ORDER,),
        answer=kinds.COEFFICIENTS,
        model=lambda a: np.array(_coefficients(a), float),
        hints=Hints((hints.COEFFICIENT, _POLYNOMIAL)),
        mistakes=(*_OFF_BY_ONE, *mistakes.overflows(_coefficients)),
        mends=_MENDS | {known.ILL_CONDITIONED: "Run Tₘ₊₁ = 2z·Tₘ − Tₘ₋₁ in whole numbers."},
        fresh=lambda draw: {"order": draw.size(2, 100) - 1},
    ),
    Quantity(
        "chebyshev_polynomial",
        takes=(ORDER, Z),
        answer=kinds.DESIGN_NUMBER.but(floor=1, leeway=_leeway),
        model=lambda a: float(chebyshev(a["order"], a["z"])),
        hints=Hints((_POLYNOMIAL,), common=True),
        mistakes=(
            *_OFF_BY_ONE,
            *(wrong_branch(form, lambda t, a: float(t(a["order"], a["z"]))) for form in BRANCHES),
        ),
        mends=_MENDS | {known.ILL_CONDITIONED: "Evaluate T as cos or cosh, not by its powers."},
        fresh=_fresh,
    ),
)
