"""What comparing one answer with the truth yields."""

import math
from dataclasses import dataclass, field

from antenna_oracle.quantities.definitions import Choices


@dataclass(frozen=True)
class Measure:
    passed: bool
    tolerance: float
    error: float | None = None
    digits: float | None = None
    expected: str = ""
    got: str = ""
    worst: int | None = None
    message: str = ""
    scale: complex = 1.0
    """The factor that takes the true vector to the candidate's scale."""
    follows: Choices = field(default_factory=dict)
    """The definitions that the answer was held to, where they are not the oracle's own."""


def correct_digits(relative_error: float) -> float:
    if not relative_error < 1:
        return 0.0
    return round(-math.log10(max(relative_error, 1e-16)), 1)


def told_apart(expected: complex | None, got: complex | None) -> tuple[str, str]:
    """Both numbers as text, with just enough digits to show where they differ."""
    for places in (5, 7, 9, 11, 13, 15):
        pair = _text(expected, places), _text(got, places)
        if _text(expected, places - 1) != _text(got, places - 1):
            return pair
    return _text(expected, 12), _text(got, 12)


def _text(number: complex | None, places: int) -> str:
    if number is None:
        return "none"
    return f"{number if number.imag else number.real + 0.0:.{places}g}"
