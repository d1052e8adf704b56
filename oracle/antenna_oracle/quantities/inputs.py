"""What an input is, and the inputs that several families take."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import partial
from typing import Any, Literal

from antenna_oracle.errors import BadValue
from antenna_oracle.quantities.draw import Draw
from antenna_oracle.quantities.units import ANGLES, DEG, LEVELS, RAD, Unit
from antenna_oracle.quantities.values import (
    MAX_ANGLES,
    MAX_ELEMENTS,
    Complex,
    Ratio,
    read_fields,
    read_length,
    read_named,
    read_polar_angle,
    read_real,
    read_vector,
    read_whole,
)


@dataclass(frozen=True)
class Input:
    name: str
    meaning: str
    read: Callable[[Any], Any]
    """From what people write to the exact value. Raises BadValue."""
    probes: tuple[Any, ...]
    """Four values on which `init` can tell conventions apart; beside weights, five. The first two
    are easy, so that a bug in the steering does not hide the rest."""
    draw: Callable[[Draw], Any] | None = None
    """A value for a fresh case, unless each quantity draws its own."""
    form: Literal["number", "whole", "list", "word"] = "number"
    units: tuple[Unit, ...] = ()
    """The units in which code may take it."""
    choices: tuple[str, ...] = ()
    roundest: tuple[str, ...] = ()
    """What a failing input is shrunk to, if it can be."""
    smallest: int = 2

    @property
    def stem(self) -> str:
        """The name without its unit."""
        return self.name.removesuffix("_deg").removesuffix("_db")


def _level(raw: Any) -> Decimal | Ratio:
    if isinstance(raw, Mapping):
        ratio = partial(read_real, low=1, high=1e50, above=True)
        return Ratio(**read_fields({"ratio": ratio}, raw, "a level"))
    if read_real(raw) < 0:
        raise BadValue(
            f"is how far the side lobes lie below the peak, so it is positive, not {raw}"
        )
    return read_real(raw, 0, 1000, above=True)


def _weight(raw: Any) -> Decimal | Complex:
    if isinstance(raw, str) and raw.endswith(("i", "j")):
        raise BadValue(f"is complex; write it as {{re: 1, im: 2}}, not {raw}")
    if isinstance(raw, Mapping):
        return Complex(**read_fields({"re": read_real, "im": read_real}, raw, "a complex weight"))
    return read_real(raw)


def _position(raw: Any) -> tuple[Any, ...]:
    if not isinstance(raw, list | tuple) or len(raw) != 3:
        raise BadValue("must be [x, y, z]")
    return tuple(read_real(coordinate, -1e5, 1e5) for coordinate in raw)


def _planar(nx: int, ny: int, dx: Decimal, dy: Decimal) -> list[Any]:
    return [[i * dx, j * dy, 0] for i in range(nx) for j in range(ny)]


def _circular(n: int, radius: Decimal) -> list[Any]:
    """Rounded to twelve places, so that the positions are exact inputs like any other."""
    turns = [2 * math.pi * k / n for k in range(n)]
    return [
        [round(float(radius) * f(a), 12) + 0 for f in (math.cos, math.sin)] + [0] for a in turns
    ]


def _positions(raw: Any) -> tuple[Any, ...]:
    if isinstance(raw, Mapping):
        name, parameters = read_named(raw, "layout", _LAYOUTS)
        layout, readers = _LAYOUTS[name]
        raw = layout(**read_fields(readers, parameters, name))
    return read_vector(_position, MAX_ELEMENTS, raw)


def _draw_weights(draw: Draw) -> Any:
    return draw.pick(
        {"uniform": {"n": draw.size()}},
        {"binomial": {"n": draw.size(2, 12)}},
        {"chebyshev": {"n": draw.size(3), "sll_db": draw.level()}},
        {"chebyshev": {"n": draw.size(3), "sll_db": draw.level()}},
        uneven_weights(draw, draw.size(3, 24)),
    )


def uneven_weights(draw: Draw, n: int) -> Any:
    """Near enough to uniform that the pattern has one clear main lobe."""
    real, imaginary = draw.numbers(n, 0.5, 1), draw.numbers(n, -0.2, 0.2)
    return draw.pick(real, [{"re": a, "im": b} for a, b in zip(real, imaginary, strict=True)])


read_azimuth = partial(read_real, low=-360, high=360)
_side = partial(read_whole, high=128)
_LAYOUTS: dict[str, tuple[Callable[..., list[Any]], dict[str, Callable[[Any], Any]]]] = {
    "planar": (_planar, {"nx": _side, "ny": _side, "dx": read_length, "dy": read_length}),
    "circular": (_circular, {"n": read_whole, "radius": read_length}),
}

N = Input("n", "the number of elements", read_whole, (8, 7, 10, 5, 6), Draw.size, "whole")
SLL = Input(
    "sll_db",
    "the side-lobe level",
    _level,
    (25, 32, 36, 28),
    Draw.level,
    units=LEVELS,
    roundest=("30", "20", "40"),
)
SPACING = Input(
    "spacing",
    "the spacing",
    read_length,
    (0.5, 0.4, 0.6, 0.45, 0.4),
    lambda draw: draw.number(0.1, 1.3),
    roundest=("0.5", "0.25", "1"),
)
SCAN = Input(
    "scan_deg",
    "the scan angle",
    read_polar_angle,
    (90, 90, 70, 104, 80),
    lambda draw: draw.pick(90, 90, 0, *(draw.number(0, 180, 1) for _ in range(3))),
    units=ANGLES,
    roundest=("90", "60", "0"),
)
WEIGHTS = Input(
    "weights",
    "the weights from edge to edge",
    partial(read_vector, _weight, MAX_ELEMENTS),
    (),
    _draw_weights,
    "list",
)
THETA = Input(
    "theta_deg",
    "the angles",
    partial(read_vector, read_polar_angle, MAX_ANGLES),
    # The first probe has an exact null on the axis, which shows where a pattern is clipped.
    ([0, 17, 33, 48, 61, 70, 79, 86, 90, 97, 104, 118, 139, 161],) * 5,
    lambda draw: sorted(draw.numbers(12, 0, 180)),
    "list",
    ANGLES,
)
PHI = Input(
    "phi_deg",
    "the azimuths",
    partial(read_vector, read_azimuth, MAX_ANGLES),
    ([0, 40, 95, 130, 170, 200, 15, 250, 290, 330, 60, 110, 220, 310],) * 5,
    form="list",
    units=(DEG, RAD),
)
POSITIONS = Input(
    "positions",
    "the elements' positions",
    _positions,
    ([[0, 0, 0], [0.5, 0, 0.1], [0, 0.6, 0.3], [0.4, 0.7, -0.2], [-0.3, 0.2, 0.5]],) * 5,
    form="list",
)
LINE = (WEIGHTS, SPACING, SCAN)
