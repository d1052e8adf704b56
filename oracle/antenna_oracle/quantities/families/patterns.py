"""The progressive phase, and the patterns of lines and of elements anywhere in space."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from antenna_oracle.doubles.fields import Array, at_phase, cos, line_field, phase, spatial_field
from antenna_oracle.errors import BadValue, unknown
from antenna_oracle.quantities import catalogue as known
from antenna_oracle.quantities import hints, kinds, mistakes
from antenna_oracle.quantities.ask import Ask
from antenna_oracle.quantities.catalogue import Known
from antenna_oracle.quantities.draw import Draw
from antenna_oracle.quantities.hints import Hints
from antenna_oracle.quantities.inputs import (
    PHI,
    POSITIONS,
    SCAN,
    SPACING,
    THETA,
    WEIGHTS,
    Input,
    uneven_weights,
)
from antenna_oracle.quantities.mistakes import Mistake, rare
from antenna_oracle.quantities.quantity import Quantity

PLACE = 50

ELEMENTS = ("short_dipole", "half_wave_dipole")
REAL_FOR_MAGNITUDE = Known(
    "real-for-magnitude",
    "the real part of the sum is kept, where its magnitude belongs",
    "Sum the complex terms, and take abs of the sum.",
)
ANGLE_DIFFERENCE = Known(
    "angle-difference",
    "the scan angle is subtracted from θ inside the sine or cosine",
    "Subtract the cosines, or from broadside the sines: ψ = 2πd·(cos θ − cos(scan)).",
)


def _read_element(raw: Any) -> str:
    if raw not in ELEMENTS:
        raise BadValue(unknown("element", raw, ELEMENTS))
    return str(raw)


ELEMENT = Input(
    "element",
    "`short_dipole` or `half_wave_dipole`",
    _read_element,
    ELEMENTS * 3,
    lambda draw: draw.pick(*ELEMENTS),
    "word",
    choices=ELEMENTS,
    classes={f"with element = {name}": name.__eq__ for name in ELEMENTS},
)
SPATIAL_MENDS = {
    known.ANGLE_ORIGIN: "Measure θ from the z axis, and φ from the x axis towards y: "
    "the direction is (sin θ·cos φ, sin θ·sin φ, cos θ)."
}
SPATIAL_PROBES = {"weights": ([1, 2, 3, 2, 1], [3, 1, 2, 1, 2]) * 2}


def element_gain(element: str | None, theta_deg: Array) -> Any:
    if element is None:
        return 1.0
    off_axis = np.radians(90 - np.abs(90 - np.asarray(theta_deg, float)))
    gain = np.sin(off_axis)
    if element == "half_wave_dipole":
        gain = np.sin(np.pi * np.sin(off_axis / 2) ** 2) / np.where(gain == 0, 1, gain)
    return gain


def total(ask: Ask, element_deg: Array | None = None) -> Array:
    """`element_deg` are the angles that the element is taken at, if not the array's."""
    at = ask["theta_deg"] if element_deg is None else element_deg
    gain = element_gain(ask.get("element"), at)
    return np.asarray(
        gain * line_field(ask["weights"], ask["spacing"], ask["theta_deg"], ask["scan_deg"])
    )


def _array_from_broadside(ask: Ask) -> Array:
    turned = ask.but(theta_deg=np.abs(90 - ask["theta_deg"]), scan_deg=90 - ask["scan_deg"])
    return total(turned, ask["theta_deg"])


def fresh_in_space(draw: Draw, angles: Callable[[int], Any]) -> dict[str, Any]:
    n = draw.size(2, 40)
    positions = [draw.numbers(3, -1.5, 1.5) for _ in range(n)]
    directions = {"theta_deg": angles(180), "phi_deg": angles(360)}
    return {"positions": positions, "weights": uneven_weights(draw, n), **directions}


def _real_parts() -> Iterator[Mistake]:
    def counted_from(first: int, ask: Ask) -> Any:
        psi = phase(ask["spacing"], ask["theta_deg"], ask["scan_deg"])
        return (ask.true * np.exp(1j * psi * (first + (ask.n - 1) / 2))).real

    yield Mistake(REAL_FOR_MAGNITUDE, formula=partial(counted_from, 0))
    yield rare(REAL_FOR_MAGNITUDE, formula=partial(counted_from, 1))
    yield REAL_PART


def _without(index: int, ask: Ask) -> dict[str, Array]:
    return {"weights": np.delete(ask["weights"], index) if ask.n > 1 else 0 * ask["weights"]}


def _angle_differences() -> Iterator[Mistake]:
    def pattern(turn_deg: float, ask: Ask) -> Any:
        psi = phase(ask["spacing"], ask["theta_deg"] - ask["scan_deg"] + turn_deg)
        return element_gain(ask.get("element"), ask["theta_deg"]) * at_phase(ask["weights"], psi)

    def is_oblique(ask: Ask) -> bool:
        """At broadside or end-fire these are also a wrong origin, or a wrong sign."""
        return bool(ask["scan_deg"] % 90)

    # The sine of the difference, with angles from broadside or from the axis; and its cosine.
    for turn in (90, -90, 0):
        formula = partial(pattern, turn)
        yield Mistake(ANGLE_DIFFERENCE, formula=formula, rare=turn != 90, telling=is_oblique)


REAL_PART = rare(REAL_FOR_MAGNITUDE, formula=lambda a: a.true.real)
LOGARITHMS = (
    Mistake(known.TEN_LOG_OF_FIELD, undo=lambda got, a: np.abs(got) ** 2),
    *mistakes.WRONG_DECIBELS,
)


def _of_a_line(*own: Mistake) -> tuple[Mistake, ...]:
    return (
        *mistakes.CENTRE_IN_SUM,
        *LOGARITHMS,
        *_real_parts(),
        *_angle_differences(),
        mistakes.MIRRORED,
        rare(known.STEERING_MIRRORED, misread=lambda a: {"theta_deg": 180 - a["theta_deg"]}),
        *own,
        rare(known.ORDER_N, "the sum leaves out an end element", partial(_without, 0)),
        rare(known.ORDER_N, "the sum leaves out an end element", partial(_without, -1)),
        mistakes.BETA_IN_DEGREES,
        rare(
            known.DEGREES_AS_RADIANS,
            "a phase in degrees is used as one in radians",
            lambda a: {"spacing": np.degrees(a["spacing"])},
        ),
        mistakes.RADIANS_TWICE,
        *mistakes.OTHER_SPACING,
        *mistakes.IGNORED,
    )


DECLARED = (
    Quantity(
        "scan_phase",
        takes=(SPACING, SCAN),
        answer=kinds.PHASE,
        model=lambda a: float(-360 * a["spacing"] * cos(a["scan_deg"])),
        hints=Hints(hints.PHASE_NAMES, probes={"scan_deg": (60, 110, 40, 75)}),
        mistakes=(mistakes.RADIANS_TWICE,),
    ),
    Quantity(
        "array_factor",
        takes=(WEIGHTS, SPACING, THETA, SCAN),
        answer=kinds.PATTERN,
        model=lambda a: line_field(**a),
        hints=Hints(hints.PATTERN_NAMES, common=True),
        mistakes=_of_a_line(),
    ),
    Quantity(
        "total_pattern",
        takes=(WEIGHTS, SPACING, THETA, ELEMENT, SCAN),
        answer=kinds.PATTERN,
        model=total,
        mends={
            known.ANGLE_ORIGIN: "Measure θ from the array's axis, for element and array alike: "
            "a dipole has its null at 0°, and ψ = 2πd·cos θ + β."
        },
        hints=Hints(hints.PATTERN_NAMES),
        mistakes=_of_a_line(
            rare(
                known.ANGLE_ORIGIN,
                "the element's pattern is measured from broadside, and the array's from the axis",
                formula=lambda a: total(a, np.abs(90 - a["theta_deg"])),
            ),
            rare(
                known.ANGLE_ORIGIN,
                "the array's pattern is measured from broadside, and the element's from the axis",
                formula=_array_from_broadside,
            ),
        ),
    ),
    Quantity(
        "spatial_array_factor",
        takes=(POSITIONS, WEIGHTS, THETA, PHI),
        answer=kinds.PATTERN,
        model=lambda a: spatial_field(**a),
        mends=SPATIAL_MENDS,
        hints=Hints(hints.PATTERN_NAMES, probes=SPATIAL_PROBES),
        mistakes=(
            *LOGARITHMS,
            REAL_PART,
            mistakes.PHI_FROM_Y,
            mistakes.THETA_FOR_PHI,
            *mistakes.OTHER_SPACING,
        ),
        fresh=lambda draw: fresh_in_space(draw, lambda most: draw.numbers(10, 0, most)),
    ),
)
