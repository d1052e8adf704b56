"""The forms in which authors print a value. Each step turns ours into theirs."""

from collections.abc import Callable, Iterable
from typing import Any

from mpmath import MPContext

mp = MPContext()
mp.dps = 60
NOISE = mp.mpf("1e-25")

Numbers = list[Any]


def _over(divisor: Callable[[Numbers], Any]) -> Callable[[Numbers], Numbers]:
    def step(numbers: Numbers) -> Numbers:
        scale = divisor(numbers)
        return [number / scale for number in numbers]

    return step


def _each(function: Callable[[Any], Any]) -> Callable[[Numbers], Numbers]:
    return lambda numbers: [function(number) for number in numbers]


def _halve_centre(weights: Numbers) -> Numbers:
    return [w / 2 if 2 * k + 1 == len(weights) else w for k, w in enumerate(weights)]


FORMS: dict[str, Callable[[Numbers], Numbers]] = {
    "over-edge": _over(lambda w: w[-1]),
    "over-centre": _over(lambda w: w[len(w) // 2]),
    "over-largest": _over(lambda w: max(map(abs, w))),
    "over-sum": _over(sum),
    "halved-centre": _halve_centre,
    "centre-outward": lambda w: w[len(w) // 2 :],
    "edge-inward": lambda w: w[: (len(w) + 1) // 2],
    "doubled": _each(lambda x: 2 * x),
    "magnitude": _each(abs),
    "real": _each(mp.re),
    "imaginary": _each(mp.im),
    "power-db": _each(lambda x: 10 * mp.log10(abs(x))),
    "field-db": _each(lambda x: 20 * mp.log10(abs(x))),
    "percent": _each(lambda x: 100 * x),
    "radians": _each(mp.radians),
    "degrees": _each(mp.degrees),
    "u-width": _each(lambda width_deg: 2 * mp.sin(mp.radians(width_deg) / 2)),
}


def express(value: Any, form: Iterable[str] = ()) -> Numbers:
    """A number, a vector or None as a flat list, taken through each step of `form`."""
    if value is None:
        return []
    numbers = [mp.convert(x) for x in (value if isinstance(value, Iterable) else [value])]
    for step in form:
        numbers = FORMS[step](numbers) if numbers else []
    return numbers
