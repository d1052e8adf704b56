"""Hold stored digits against the balls that enclose the true value."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from flint import acb, arb

from proof.balls import Undecided, rational, tie

SLACK = 0.5 + 2**-10
"""In units of the last digit: correct rounding, either way where the value is all but a tie."""


class Refuted(Exception):
    """The stored value is proven wrong."""


def confirm(stored: Any, enclosure: Any, digits: int) -> None:
    """Return only if every stored number is proven to be the true one, rounded."""
    if _shape(stored) != _shape(enclosure):
        raise Refuted(f"{_shape(stored)} stored, but the second route finds {_shape(enclosure)}")
    parts = list(_parts(stored, enclosure, "the value"))
    scale = arb(max((abs(rational(text)) for _, text, _ in parts), default=0) or 1)
    for name, text, true in parts:
        _confirm_number(name, text, true, scale, digits)


def _shape(value: Any) -> str:
    if isinstance(value, list):
        return f"a list of {len(value)}"
    return "none" if value is None else "a number"


def _parts(stored: Any, enclosure: Any, name: str) -> Iterator[tuple[str, str, Any]]:
    if isinstance(stored, list):
        for index, pair in enumerate(zip(stored, enclosure, strict=True)):
            yield from _parts(*pair, f"entry {index + 1}")
    elif isinstance(stored, dict) or isinstance(enclosure, acb):
        parts = stored if isinstance(stored, dict) else {"re": stored, "im": "0"}
        yield f"{name} (re)", parts["re"], acb(enclosure).real
        yield f"{name} (im)", parts["im"], acb(enclosure).imag
    elif stored is not None:
        yield name, stored, enclosure


def _confirm_number(name: str, text: str, true: Any, scale: arb, digits: int) -> None:
    number = Decimal(text.replace(".0e", "e"))  # one digit is written as 2.0e+2
    # Trailing zeros are not stored, and whole numbers are stored with every digit.
    last = min(number.adjusted() + 1 - digits, int(number.as_tuple().exponent))
    allowed = SLACK * arb(10) ** last if number else tie() * scale
    error = abs(arb(true - rational(text)))
    if error > (allowed if number else 0):
        found = arb(true).str(digits + 2)
        raise Refuted(f"{name} is stored as {text}, but the true value lies in {found}")
    if not error < allowed:
        raise Undecided(f"the ball around {name} is too wide")
