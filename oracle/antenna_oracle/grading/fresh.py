"""Draw fresh cases from the secret seed, inside the handout's range."""

import math
import random
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from antenna_oracle.adapters.model import Only, Range
from antenna_oracle.errors import InputError
from antenna_oracle.grading.assignment import Assignment
from antenna_oracle.quantities import INPUTS, QUANTITIES
from antenna_oracle.quantities.draw import Draw
from antenna_oracle.quantities.parsing import parse
from antenna_oracle.suite.cases import Case
from antenna_oracle.suite.truth import Problem, solve

_DRAWS_FOR_EACH = 10


def fresh_in_range(quantity: str, assignment: Assignment) -> Iterator[Problem]:
    """More than are asked for, since some will repeat an answer or still miss the range."""
    source, seen = random.Random(f"{assignment.seed}/{quantity}"), set()
    draw = Draw(source, assignment.reach())
    for index in range(_DRAWS_FOR_EACH * assignment.fresh):
        raw = _moved(QUANTITIES[quantity].draw(draw), assignment.range, source)
        if repr(raw) not in seen:
            seen.add(repr(raw))
            with suppress(InputError):  # no such design exists
                yield solve(Case(f"{quantity}/fresh/{index}", quantity, parse(quantity, raw)))


def _moved(raw: dict[str, Any], limits: Only, source: random.Random) -> dict[str, Any]:
    """The inputs, with each one that has a range drawn again from it."""
    moved = {}
    for name, value in raw.items():
        allowed = getattr(limits, name, None)
        if isinstance(value, dict):
            value = _moved(value, limits, source)
        elif isinstance(allowed, Range):
            value = _within(allowed, float(value), INPUTS[name].form == "whole", source.random())
        moved[name] = value
    return moved


def _within(allowed: Range, value: float, whole: bool, chance: float) -> float:
    if allowed.one_of:
        return allowed.one_of[int(chance * len(allowed.one_of))]
    low = min(value, allowed.max or value) / 2 if allowed.min is None else allowed.min
    high = 2 * max(value, low) if allowed.max is None else allowed.max
    if not low <= value <= high:
        value = low + (high - low) * chance
    if not whole:
        return round(value, 3)
    number = math.ceil(value)
    return number + bool(allowed.parity and number % 2 != (allowed.parity == "odd"))
