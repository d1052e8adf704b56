"""Every kind of number that a caller may pass, read as an exact fraction."""

import math
import numbers
from collections.abc import Iterable, Mapping, Set
from decimal import Decimal, InvalidOperation
from fractions import Fraction
from typing import Any

from .limits import MAX_NUMBER_DIGITS, Impossible, require

_LARGEST = 10**MAX_NUMBER_DIGITS


def real(value: Any, name: str) -> Fraction:
    """A float stands for its shortest decimal, so 0.1 is one tenth.

    >>> real(0.1, "spacing"), real("2.5e-1", "spacing")
    (Fraction(1, 10), Fraction(1, 4))
    """
    value = _unwrapped(value)
    if hasattr(value, "_mpf_"):
        number = _binary(value, name)
    elif isinstance(value, numbers.Rational) and not isinstance(value, bool):
        number = Fraction(int(value.numerator), int(value.denominator))
    else:
        number = _decimal(value, name)
    if max(abs(number.numerator), number.denominator) > _LARGEST:
        raise _too_long(name)
    return number


def complex_parts(value: Any, name: str) -> tuple[Fraction, Fraction]:
    re, im = parts(value)
    return real(re, name), real(im, name)


def vector(values: Any, name: str, most: int) -> list[Any]:
    listed = isinstance(values, Iterable) and not isinstance(values, str | bytes | Mapping | Set)
    require(listed and getattr(values, "shape", None) != (), f"{name} must be a list")
    items = [item for item, _ in zip(values, range(most + 1), strict=False)]
    require(len(items) <= most, f"{name} can have at most {most} entries")
    return items


def whole_numbers(values: list[Fraction]) -> tuple[list[int], Fraction]:
    """Integers without a common factor, and the unit that gives `values` back."""
    denominator = 1
    for each in {value.denominator for value in values}:
        denominator = math.lcm(denominator, each)
        require(denominator <= _LARGEST**4, "these fractions need a shorter common denominator")
    integers = [value.numerator * (denominator // value.denominator) for value in values]
    common = math.gcd(*integers) or 1
    return [integer // common for integer in integers], Fraction(common, denominator)


def length(value: Any) -> int:
    """Bits in the longest number of `value`: how nearly it can make a formula cancel."""
    if isinstance(value, int | Fraction):
        return max(value.numerator.bit_length(), value.denominator.bit_length())
    return max(map(length, value), default=0) if isinstance(value, tuple | list) else 0


def _unwrapped(value: Any) -> Any:
    """The scalar inside a numpy array of no dimensions."""
    return value[()] if getattr(value, "shape", None) == () else value


def parts(value: Any) -> tuple[Any, Any]:
    value = _unwrapped(value)
    if isinstance(value, tuple) and len(value) == 2:
        return value[0], value[1]
    if isinstance(value, numbers.Complex) and not isinstance(value, numbers.Real):
        return value.real, value.imag
    return value, 0


def _binary(value: Any, name: str) -> Fraction:
    sign, mantissa, exponent, _ = value._mpf_
    require(bool(mantissa) or not exponent, f"{name} must be finite")
    if abs(exponent) > 4 * MAX_NUMBER_DIGITS:
        raise _too_long(name)
    signed, exponent = -int(mantissa) if sign else int(mantissa), int(exponent)
    return Fraction(signed << exponent) if exponent >= 0 else Fraction(signed, 1 << -exponent)


def _decimal(value: Any, name: str) -> Fraction:
    try:
        number = Decimal(str(value) if isinstance(value, str | Decimal | numbers.Real) else "?")
    except InvalidOperation:
        raise Impossible(f"{name} must be a real number, not {value!r:.40}") from None
    require(number.is_finite(), f"{name} must be finite")
    if number and abs(number.adjusted()) + len(number.as_tuple().digits) > 2 * MAX_NUMBER_DIGITS:
        raise _too_long(name)
    return Fraction(number) if number else Fraction(0)


def _too_long(name: str) -> Impossible:
    return Impossible(f"{name} can have at most {MAX_NUMBER_DIGITS} digits, written out in full")
