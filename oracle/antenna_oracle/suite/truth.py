"""Ask the reference for a case's true value, and hold it ready for judging."""

import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from decimal import Context, Decimal
from functools import lru_cache
from typing import Any

import numpy as np

from antenna_oracle.doubles.fields import Array
from antenna_oracle.errors import InputError
from antenna_oracle.quantities import DESIGNERS, QUANTITIES
from antenna_oracle.quantities.ask import Ask
from antenna_oracle.quantities.notation import as_json
from antenna_oracle.quantities.parsing import parse
from antenna_oracle.quantities.quantity import Quantity
from antenna_oracle.quantities.values import Complex, Design, Inputs, Ratio
from antenna_oracle.suite.cases import Case
from antenna_oracle.suite.exchange import Question

DIGITS = 50
LIVE_DIGITS = 20
GUARD_DIGITS = 30
"""Inputs that are themselves computed carry this many more digits than the result."""


@dataclass(frozen=True, eq=False)
class Problem:
    case: Case
    question: Question
    expected: Any
    """None, a float, or a one-dimensional array."""

    @property
    def quantity(self) -> Quantity:
        return QUANTITIES[self.case.quantity]

    @property
    def ask(self) -> Ask:
        ask = Ask(self.quantity.model, self.question.arguments, self.question.design)
        ask.true = self.expected
        return ask


def true_value(quantity: str, inputs: Inputs, digits: int = DIGITS) -> Any:
    from antenna_oracle import reference

    design = inputs.get("weights")
    try:
        if isinstance(design, Design) and not _is_exact(design.name):
            return _of_design(quantity, inputs, design, digits)
        return _ask(quantity, inputs, digits, GUARD_DIGITS)
    except reference.Impossible as error:
        raise InputError(str(error)) from None


def _ask(quantity: str, inputs: Inputs, digits: int, guard: int) -> Any:
    from antenna_oracle import reference

    exact = [_exact(value, digits + guard) for value in inputs.values()]
    function = QUANTITIES[quantity].reference or getattr(reference, quantity)
    return function(*exact, digits=digits)


def _of_design(quantity: str, inputs: Inputs, design: Design, digits: int) -> Any:
    """The value for the unrounded design: its weights get more digits until those cease to tell."""
    from antenna_oracle.reference import limits

    weights = design_weights(design, digits + GUARD_DIGITS)
    room = min(limits.MAX_DESIGN_DIGITS, limits.MAX_WEIGHT_DIGITS // (2 * len(weights)))
    most = max(GUARD_DIGITS, room - digits - _cancelled(weights))
    # Inputs can miss a null or a tie by their last place, squared near the axis and again at a
    # peak. A field falls for each order of the null, and two runs that both lose it agree on 0.
    miss = 4 + 4 * sum(map(_places, [*inputs.values(), *design.inputs.values()]))
    deepest = miss * len(design.inputs.get("nulls_deg", [None]))
    guard = GUARD_DIGITS
    while True:
        guard = min(guard, most)
        if guard >= min(miss, most):
            with suppress(limits.Blurred):
                value = _ask(quantity, inputs, digits, guard)
                check = _ask(quantity, inputs, digits, guard - GUARD_DIGITS // 2)
                settled = spelled(value, digits + 3) == spelled(check, digits + 3)
                if settled and (guard >= min(deepest, most) or not _holds_zero(value)):
                    return value
        if guard == most:
            raise _too_deep(design.name)
        guard *= 2


def _too_deep(design: str) -> InputError:
    return InputError(
        f"this needs more digits of the {design} design than can be computed; "
        "ask for fewer digits, or for a pattern that cancels less"
    )


def _places(value: Any) -> int:
    """The most decimal places in an input."""
    if isinstance(value, Ratio):
        return _places(value.ratio)
    if isinstance(value, tuple):
        return max(map(_places, value))
    return len(as_json(value).partition(".")[2]) if isinstance(value, Decimal) else 0


def _holds_zero(value: Any) -> bool:
    if isinstance(value, list):
        return any(map(_holds_zero, value))
    # A real number has no imaginary part to lose.
    return value == 0 or (hasattr(value, "_mpc_") and not (value.real and value.imag))


def design_weights(design: Design, digits: int) -> list[Any]:
    if design.name == "uniform":
        return [1] * int(design.inputs["n"])
    return _design_weights(design.name, json.dumps(as_json(design.inputs)), digits)


@lru_cache(maxsize=64)
def _design_weights(name: str, inputs: str, digits: int) -> list[Any]:
    from antenna_oracle.reference import MAX_DESIGN_DIGITS

    quantity = DESIGNERS[name].name
    given = parse(quantity, json.loads(inputs))
    weights = list(true_value(quantity, given, digits))
    cancelled = 0 if _is_exact(name) else _cancelled(weights)
    if cancelled <= GUARD_DIGITS // 2:
        return weights
    if digits + cancelled > MAX_DESIGN_DIGITS:
        raise _too_deep(name)
    return list(true_value(quantity, given, digits + cancelled))


def _is_exact(design: str) -> bool:
    return design == "uniform" or DESIGNERS[design].answer.whole


def _cancelled(weights: list[Any]) -> int:
    """An equiripple pattern's side lobes are 1, so its weights' size says how much cancels."""
    return int(max(map(abs, weights))).bit_length() * 3 // 10


def _exact(value: Any, digits: int) -> Any:
    if isinstance(value, Design):
        return design_weights(value, digits)
    if isinstance(value, Ratio):
        context = Context(prec=digits + 5)
        return context.multiply(20, context.log10(value.ratio))
    return list(value) if isinstance(value, tuple) else value


def spelled(value: Any, digits: int = DIGITS) -> Any:
    """A true value as JSON: a decimal string, {re, im}, None, or a list of those."""
    import mpmath

    if value is None:
        return None
    if isinstance(value, list):
        return [spelled(item, digits) for item in value]
    if isinstance(value, int):
        return f"{Decimal(value):f}"  # str() refuses integers of over 4,300 digits
    if isinstance(value, mpmath.mpc):
        return {"re": spelled(value.real, digits), "im": spelled(value.imag, digits)}
    return mpmath.nstr(value, digits, min_fixed=-7, max_fixed=digits).removesuffix(".0")


def compute(case: Case, digits: int = DIGITS) -> Any:
    """A case's true value, or a bare design's weights, spelled. Errors name its file and line."""
    try:
        if case.quantity not in QUANTITIES:
            return spelled(design_weights(case.inputs["weights"], digits), digits)
        return spelled(true_value(case.quantity, case.inputs, digits), digits)
    except InputError as error:
        raise InputError(str(error), case.path, case.line) from None


def pose(case: Case, value: Any, weights_of: Callable[[Design], Any]) -> Problem:
    """Turn a case and its spelled value into doubles. `weights_of` spells a named design."""
    arguments = _plain(case.inputs)
    weights, design = case.inputs.get("weights"), None
    if isinstance(weights, Design):
        arguments["weights"] = _doubles(weights_of(weights))
        design = weights.name, _plain(weights.inputs)
    expected = _doubles(value)
    numbers = [x for x in (expected, arguments.get("weights")) if x is not None]
    if not all(np.isfinite(x).all() for x in numbers):
        raise InputError("its values are too large for double precision", case.path, case.line)
    return Problem(case, Question(case.quantity, arguments, design), expected)


def solve(case: Case) -> Problem:
    """Pose a case that has no golden data."""

    def weights_of(design: Design) -> Any:
        return spelled(design_weights(design, LIVE_DIGITS + GUARD_DIGITS))

    return pose(case, compute(case, LIVE_DIGITS), weights_of)


def _plain(inputs: Inputs) -> dict[str, Any]:
    return {name: _plain_value(value) for name, value in inputs.items()}


def _plain_value(value: Any) -> Any:
    if isinstance(value, Complex):
        return complex(*map(float, value))
    if isinstance(value, tuple):
        return np.array([_plain_value(item) for item in value])
    return float(value) if isinstance(value, Decimal | Ratio) else value


def _doubles(value: Any) -> Array | float | complex | None:
    if isinstance(value, list):
        return np.array([_doubles(item) for item in value])
    if isinstance(value, dict):
        return complex(float(value["re"]), float(value["im"]))
    return None if value is None else float(value)
