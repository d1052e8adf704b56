"""How far rounding has moved the mpmath numbers that come in as weights or positions.

mpmath drops a mantissa's trailing zeros, so a number's length does not tell its precision. The
reference's own results therefore carry theirs. Only for other mpmath numbers is it estimated.
"""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

from . import exact

SPARE_BITS = 40  # returned beyond `digits`, so that printing `digits` of them rounds rightly
_NOISY_BITS = 8  # a rounded number may be wrong in this many of its last bits
_DOUBLE_BITS = 48  # the longest mantissa of rounded doubles is rarely shorter than this
_ATTRIBUTE = "_antenna_oracle_origin"


class Origin(NamedTuple):
    """What is known of the result that a number came from."""

    bits: int
    size: int
    nulls: int  # distinct ones that the unrounded design has in a period, at the least


def mark(numbers: Iterable[Any], origin: Origin) -> None:
    """On each number, not on their list, so that a copy, a slice or an array keeps it."""
    for number in numbers:
        if _binary([number]):
            setattr(number, _ATTRIBUTE, origin)


def noise(values: Sequence[Any], bits: int) -> Fraction:
    """The relative error that rounding has left in `values`; zero if they are exact."""
    origins = [_origin(value) for value in values]
    precisions = [origin.bits for origin in origins if origin]
    others = _binary(value for value, origin in zip(values, origins, strict=True) if not origin)
    longest = max((int(length) for _, _, _, length in others), default=0)
    if longest >= _DOUBLE_BITS and not _whole(others, bits):
        precisions.append(longest)
    if not precisions or _whole(_binary(values), min(precisions) - SPARE_BITS):
        return Fraction(0)
    return Fraction(1, 1 << (min(precisions) - _NOISY_BITS))


def known_nulls(values: Sequence[Any]) -> int:
    """How many distinct nulls a period must have, if `values` are one whole design."""
    origin, *others = {_origin(value) for value in values}
    return origin.nulls if origin and not others and origin.size == len(values) else 0


def _origin(value: Any) -> Origin | None:
    return getattr(value, _ATTRIBUTE, None)


def _binary(values: Iterable[Any]) -> list[tuple[int, int, int, int]]:
    return [part._mpf_ for value in values for part in exact.parts(value) if hasattr(part, "_mpf_")]


def _whole(binary: Iterable[tuple[int, int, int, int]], bits: int) -> bool:
    return all(exponent >= 0 and exponent + length < bits for _, _, exponent, length in binary)
