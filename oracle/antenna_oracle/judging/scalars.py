"""Compare one number: a width, a level, a phase or a plain figure."""

import cmath
import math

import numpy as np

from antenna_oracle.doubles.fields import Array
from antenna_oracle.judging.measures import Measure, correct_digits, told_apart
from antenna_oracle.quantities.leeway import Leeway
from antenna_oracle.quantities.profiles import Profile
from antenna_oracle.quantities.quantity import Quantity
from antenna_oracle.suite.truth import Problem


def measure(
    problem: Problem,
    got: complex | None,
    profile: Profile,
    resolution: float | Array = 0.0,
    room: Leeway | None = None,
) -> Measure:
    """`room` is the leeway, if the value expected is that of another definition."""
    quantity, true = problem.quantity, problem.expected
    if got is not None and quantity.answer.may_be_none and _means_none(got, quantity):
        got = None
    expected_text, got_text = told_apart(true, got)
    size = _size(quantity, got if true is None else true)
    tolerance = quantity.tolerance(profile) + float(np.max(resolution)) / size

    error = None
    if got is not None and true is not None and cmath.isfinite(got):
        if quantity.kind == "phase":
            got -= 360 * round((got.real - true) / 360)
        error = abs(got - true) / size
    passed = (got is None and true is None) or (error is not None and error <= tolerance)
    digits = None
    if error is not None:
        digits = correct_digits(error / max(abs(true), 1) if quantity.kind == "level" else error)

    if not passed:
        room, margin = room or quantity.answer.leeway(problem.ask, profile), tolerance * size
        passed = room.none if got is None else _within(room, got, margin)
        tolerance += spread(room, true) / size
        if passed and error is not None and error > tolerance:
            error = digits = None  # the other side of a knife edge: right, but not near
    unit = quantity.answer.symbol
    found, wanted = (text + unit * (text != "none") for text in (got_text, expected_text))
    message = "" if passed else f"got {found}, expected {wanted}"
    return Measure(passed, tolerance, error, digits, expected_text, got_text, message=message)


def noise(problem: Problem, profile: Profile) -> float:
    """The relative error that the profile's arithmetic can cause."""
    quantity, true = problem.quantity, problem.expected
    size = max(abs(true), 1) if quantity.kind == "level" else _size(quantity, true)
    return spread(quantity.answer.leeway(problem.ask, profile), true) / size


def spread(room: Leeway, true: float | None) -> float:
    """How far rounding can move the answer away from the truth, short of a jump."""
    if true is None or not room.intervals:
        return 0.0
    nearest = min(room.intervals, key=lambda ends: max(ends[0] - true, true - ends[1], 0))
    return max((abs(end - true) for end in nearest if math.isfinite(end)), default=0.0)


def _means_none(got: complex, quantity: Quantity) -> bool:
    """MATLAB and C have no None, and say NaN."""
    return cmath.isnan(got) or (quantity.kind == "level" and got == -math.inf)


def _size(quantity: Quantity, value: complex | None) -> float:
    if quantity.kind == "level" or value is None or not cmath.isfinite(value):
        return 1.0
    return max(abs(value), quantity.answer.floor) or 1.0


def _within(room: Leeway, got: complex, margin: float) -> bool:
    inside = any(low - margin <= got.real <= high + margin for low, high in room.intervals)
    return inside and cmath.isfinite(got) and abs(got.imag) <= margin
