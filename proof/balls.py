"""Decisions about balls, and roots enclosed by a sign change."""

from collections.abc import Callable
from decimal import Decimal

from flint import acb, arb, ctx, fmpq


class Undecided(Exception):
    """The balls are too wide to answer. The case is tried again with more precision."""


def rational(text: str | int) -> fmpq:
    return fmpq(*Decimal(text).as_integer_ratio())


def cos_deg(angle: fmpq) -> arb:
    return arb.cos_pi_fmpq(angle / 180)


def sin_deg(angle: fmpq) -> arb:
    return arb.sin_pi_fmpq(angle / 180)


def degrees(radians: arb) -> arb:
    return radians * 180 / arb.pi()


def phasor(cycles: arb | fmpq) -> acb:
    return acb(2 * cycles).exp_pi_i()


def squared(value: acb) -> arb:
    """|value|². Arb's powers give NaN for a ball that holds zero; its products do not."""
    return value.real * value.real + value.imag * value.imag


def sign(value: arb) -> int:
    if not (value > 0 or value < 0):
        raise Undecided("a sign is unknown")
    return 1 if value > 0 else -1


def tie() -> arb:
    """Balls cannot prove two numbers equal. Those proven to be this close count as equal.

    It is under 10⁻⁶⁰ at 320 bits, and narrows as the precision grows.
    """
    return arb(2) ** -max(200, ctx.prec * 5 // 8)


def compare(a: arb, b: arb | int, scale: arb | int = 1) -> int:
    """The sign of a − b, or 0 where they are proven to be within tie()·scale."""
    difference = a - b
    if difference.contains(0) and abs(difference) < tie() * scale:
        return 0
    return sign(difference)


def root(f: Callable[[arb], arb], a: arb, b: arb) -> arb:
    """A narrow ball between a and b, at whose two ends f is proven to have opposite signs."""
    a, b = a.mid(), b.mid()
    fa, fb = f(a), f(b)
    if sign(fa) == sign(fb):
        raise Undecided("no sign change")
    least = arb(2) ** (8 - ctx.prec) * (abs(a) + abs(b)).mid()
    for _ in range(2 * ctx.prec):  # the Illinois method; only the bracket's signs matter
        x = (b - fb * (b - a) / (fb - fa)).mid()
        fx = f(x)
        if fx.contains(0) or abs(x - b) < least:
            return _bracket(f, x, least, min(a, b), max(a, b))
        if sign(fx) == sign(fb):
            fa /= 2
        else:
            a, fa = b, fb
        b, fb = x, fx.mid()
    raise Undecided("a root search does not settle")


def _bracket(f: Callable[[arb], arb], x: arb, step: arb, a: arb, b: arb) -> arb:
    """Widen x until the sign changes across it, as it is known to do from a to b."""
    while True:
        low, high = max(a, (x - step).mid()), min(b, (x + step).mid())
        if (low, high) == (a, b) or f(low) * f(high) < 0:
            return low.union(high)
        step *= 256
