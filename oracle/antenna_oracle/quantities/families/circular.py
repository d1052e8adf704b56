"""Uniform rings in the xy plane."""

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from antenna_oracle.quantities import arguments, directions, hints, values
from antenna_oracle.quantities import catalogue as known
from antenna_oracle.quantities.arguments import Argument, Way
from antenna_oracle.quantities.catalogue import Known
from antenna_oracle.quantities.directions import LOOK, SCAN_PHI
from antenna_oracle.quantities.draw import Draw
from antenna_oracle.quantities.families import sheets
from antenna_oracle.quantities.families.directivity import MENDS
from antenna_oracle.quantities.hints import Hints
from antenna_oracle.quantities.inputs import Input, N
from antenna_oracle.quantities.mistakes import Mistake
from antenna_oracle.quantities.quantity import Quantity

PLACE = 140

DIAMETER = Known(
    "diameter-for-radius",
    "the diameter stands where the radius belongs",
    "Element k lies at radius·(cos φₖ, sin φₖ), and its phase is 2π·radius·sin θ·cos(φ − φₖ).",
)
RADIUS = Input(
    "radius",
    "the ring's radius",
    values.read_length,
    (0.7, 0.6, 0.9, 0.4),
    lambda draw: draw.number(0.3, 2),
    roundest=("0.5", "1"),
    classes={"with a radius under 1": lambda a: a < 1, "with a radius over 1": lambda a: a > 1},
)
_RING = replace(N, draw=lambda draw: draw.size(4, 64)), RADIUS
_SCAN = replace(directions.SCAN_THETA, draw=lambda d: d.pick(0, 90, *d.numbers(2, 0, 90))), SCAN_PHI


def _chord(s: Any) -> float:
    return float(2 * s["radius"] * np.sin(np.pi / s["n"]))


_own = partial(arguments.lengths, carries=("radius",), needs=("n",))
ARGUMENTS = (
    *_own("radius", "the ring's radius", make=lambda s: s["radius"]),
    *_own("diameter", "the ring's diameter", make=lambda s: 2 * s["radius"]),
    *_own("chord", "the straight distance between neighbours", make=_chord),
    *_own("arc", "the arc between neighbours", make=lambda s: 2 * np.pi * s["radius"] / s["n"]),
    Argument("ka", "the radius in radians", ("radius",), lambda s: 2 * np.pi * s["radius"]),
)
_LENGTHS = (
    Way("radius", "radius", r"radi[uo]|^(r|a|rho|rad)\b", roles=("spacing",)),
    Way("diameter", "radius", "diam"),
    Way("chord", "radius", "(?!)", roles=("spacing",)),
    Way("arc", "radius", "arc", roles=("spacing",)),
)
_SIZES = (
    *(each for way in _LENGTHS for each in way.in_each_length()),
    Way("ka", "radius", r"^k ?[ar]$"),
)
_AIMED = (*_SIZES, *directions.spherical("scan_"), *directions.in_its_plane("scan_"))
_IN_PLANE = (*_SIZES, *directions.angle_way("scan_phi", "scan_around", ".").in_each_angle("unit"))
_hints = partial(Hints, ways=_AIMED, speaks=hints.RING, is_everyday=True)

_OF_A_RING = (
    Mistake(
        known.ORDER_N,
        "the elements are 360°/(N − 1) apart, so the last lies on the first",
        lambda a: {"gaps": a.n - 1},
    ),
    Mistake(DIAMETER, misread=lambda a: {"radius": 2 * a["radius"]}),
    Mistake(
        DIAMETER,
        "the radius is halved, as a diameter would be",
        lambda a: {"radius": a["radius"] / 2},
    ),
)
_MENDS = directions.MENDS | {
    known.ORDER_N: "Element k lies at 360°·k/N: leave the end out of the list of angles."
}


def _dense(draw: Draw) -> dict[str, Any]:
    """About half a wavelength or less between neighbours."""
    n = draw.size(6, 64)
    return {"n": n, "radius": draw.number(0.04 * n, 0.08 * n)}


_of_a_cut = partial(
    Quantity, takes=(*_RING, SCAN_PHI), mends=_MENDS, model_error=1e-3, fresh=_dense
)

DECLARED = (
    Quantity(
        "circular_array_factor",
        takes=(*_RING, *LOOK, *_SCAN),
        answer=sheets.PATTERN,
        model=sheets.field,
        hints=_hints(
            hints.PATTERN_NAMES,
            ways=(*_AIMED, *directions.spherical(""), *directions.in_its_plane("")),
        ),
        mends=_MENDS,
        mistakes=(*sheets.OF_A_PATTERN, *_OF_A_RING),
        fresh=directions.near_the_beam,
    ),
    Quantity(
        "circular_directivity",
        takes=(*_RING, *_SCAN),
        answer=sheets.DIRECTIVITY,
        model=sheets.gain,
        hints=_hints(hints.DIRECTIVITY_NAMES, symbol="D"),
        mends=_MENDS | MENDS,
        mistakes=(*sheets.OF_A_DIRECTIVITY, *_OF_A_RING),
    ),
    _of_a_cut(
        "circular_hpbw",
        answer=sheets.WIDTH,
        model=sheets.width,
        hints=_hints(hints.HPBW_NAMES, ways=_IN_PLANE),
        mistakes=(*sheets.OF_A_WIDTH, *_OF_A_RING),
    ),
    _of_a_cut(
        "circular_sidelobe_level",
        answer=sheets.LEVEL,
        model=lambda a: sheets.cut(a).lobe_db(),
        hints=_hints(hints.LEVEL_NAMES, ways=_IN_PLANE),
        mistakes=(*sheets.OF_A_LEVEL, *_OF_A_RING),
    ),
)
