"""Numbers as tools print them, and how much their printing may have rounded away."""

import re
import unicodedata
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from antenna_oracle.doubles.fields import Array

_PLAIN = str.maketrans("−–‒’", "---'")
_UNIT = re.compile(r"\s*(°|deg\.?|rad|db[a-z]?|%)$")
_WORDS = {"∞": "inf", "infinity": "inf", "1.#inf": "inf", "inf": "inf", "nan": "nan"}
_COMPLEX = re.compile(r"(.*?[^e])??([+-]?)(?:([^+-]*(?:e[+-]\d+)?)[ij]|[ij]([^+-]+(?:e[+-]\d+)?))")


class Numeral(NamedTuple):
    parts: tuple[Decimal, ...]
    """The number, or its real and imaginary parts, with the digits as printed."""
    unit: str = ""
    grouped: bool = False
    """It has thousands separators."""


@lru_cache(maxsize=4096)
def read(cell: str, decimal: str) -> Numeral | None:
    """The number in a cell, given its decimal mark; None for text."""
    if len(cell) > 400:
        return None
    text = unicodedata.normalize("NFKC", cell).translate(_PLAIN).lower().strip(" \t'\"\u200b\ufeff")
    text, unit, *_ = *_UNIT.split(text), ""
    if number := _real(text, decimal):
        return number._replace(unit=unit)
    found = _COMPLEX.fullmatch(re.sub(r"[\s()*]", "", text).replace("+-", "-"))
    if not found or (found[1] and not found[2]):
        return None
    real = _real(found[1] or "0", decimal)
    imaginary = _real(found[2] + (found[3] or found[4] or ("1" if found[1] else "")), decimal)
    return Numeral(real.parts + imaginary.parts, unit) if real and imaginary else None


def _real(text: str, decimal: str) -> Numeral | None:
    if word := _WORDS.get(text.lstrip("+-")):
        return Numeral((Decimal("-" * text.startswith("-") + word),))
    if text.endswith(","):  # a separator before an empty cell, not a decimal mark
        return None
    group = "[,' ]" if decimal == "." else "[.' ]"
    whole = rf"\d*|(?P<grouped>[1-9]\d{{0,2}}(?:{group}\d{{3}})+)"
    found = re.fullmatch(
        rf"[+-]?(?=\D?\d)(?:{whole})(?:[{decimal}]\d*)?([ed][+-]?\d{{1,3}})?", text
    )
    if not found or not re.match(rf"[+-]?[{decimal}]?\d", text):
        return None
    plain = re.sub(group, "", text).replace(decimal, ".").replace("d", "e")
    return Numeral((Decimal(plain),), grouped=bool(found["grouped"]))


def values(column: Sequence[Numeral]) -> Array:
    numbers = np.array([complex(*map(float, numeral.parts)) for numeral in column])
    return numbers if numbers.imag.any() else numbers.real


def rounding(column: Sequence[Numeral]) -> Array:
    """Half a unit in the last place of each number.

    Tools drop trailing zeros, so the 1 beside 0.4290 is no one-digit number. A short number has
    as many places, or as many significant digits, as the column's longest: whichever is coarser.
    """
    printed = [part for numeral in column for part in numeral.parts if part.is_finite()]
    finest = min((_place(part) for part in printed), default=0)
    longest = max((len(part.as_tuple().digits) for part in printed), default=1)

    def half_unit(part: Decimal) -> float:
        if not part.is_finite():
            return 0.0
        if len(part.as_tuple().digits) >= 3 and _place(part) < 0:
            return float(f"5e{_place(part) - 1}")
        return float(f"5e{max(finest, part.adjusted() - longest + 1 if part else finest) - 1}")

    return np.array([np.hypot.reduce([half_unit(p) for p in numeral.parts]) for numeral in column])


def _place(number: Decimal) -> int:
    return int(number.as_tuple().exponent)
