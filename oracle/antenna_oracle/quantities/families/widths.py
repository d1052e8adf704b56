"""The main lobe's width: at half power, and between its first minima."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from antenna_oracle.doubles.beam import Beam, Edges, width
from antenna_oracle.doubles.fields import cos
from antenna_oracle.quantities import catalogue as known
from antenna_oracle.quantities import edges, hints, kinds, mistakes, pictures
from antenna_oracle.quantities.ask import Ask, Unmodelled
from antenna_oracle.quantities.catalogue import Known
from antenna_oracle.quantities.families import estimates
from antenna_oracle.quantities.hints import Hints, Name
from antenna_oracle.quantities.inputs import (
    LINE,
)
from antenna_oracle.quantities.mistakes import Mistake, estimate, rare
from antenna_oracle.quantities.quantity import Quantity
from antenna_oracle.quantities.situations import OF_A_LINE

PLACE = 60
ENDFIRE_ONE_SIDED = Known(
    "endfire-one-sided",
    "only half of an end-fire cone is measured",
    "Where the main lobe reaches the axis, double the angle from the axis to its one edge.",
)
MINUS_3DB = Known(
    "minus-3db",
    "−3 dB stands for half power",
    "Half power is 1/√2 of the peak field, which is −3.0103 dB.",
)


EdgesOf = Callable[[Beam], Edges]


def _hpbw(ask: Ask) -> float | None:
    return width(ask.beam.half_power)


def _fnbw(ask: Ask) -> float | None:
    return width(ask.beam.minima)


def _halves(edges_of: EdgesOf) -> Iterator[Mistake]:
    def one_sided(ask: Ask, from_peak: bool = False) -> Any:
        if ask.true is None:
            raise Unmodelled
        found = [edge for edge in edges_of(ask.beam) if edge is not None]
        if len(found) != 1:
            return ask.true
        return abs(found[0] - ask.beam.direction) if from_peak else ask.true / 2

    def peak_to_edge(side: int, ask: Ask) -> float:
        both = edges_of(ask.beam)
        edge = both[1 - side] if both[side] is None else both[side]
        if edge is None:
            raise Unmodelled
        return abs(edge - ask.beam.direction)

    yield Mistake(ENDFIRE_ONE_SIDED, formula=one_sided)
    yield rare(ENDFIRE_ONE_SIDED, formula=partial(one_sided, from_peak=True))
    yield rare(ENDFIRE_ONE_SIDED, formula=lambda a: a.true if a["scan_deg"] % 180 else one_sided(a))
    yield mistakes.HALF_OF_WIDTH
    yield from (rare(known.HALF_OF_WIDTH, formula=partial(peak_to_edge, side)) for side in (0, 1))


def _at(fraction: float, named: Known, words: str = "") -> Mistake:
    return Mistake(named, words, formula=lambda a: width(a.beam.edges_at(fraction)))


def _of_uniform(factor: float, name: str) -> Iterator[Mistake]:
    def narrow(gaps: bool, scanned: bool, ask: Ask) -> float:
        sine = math.sin(math.radians(ask["scan_deg"])) if scanned else 1
        return math.degrees(factor / ((ask.n - gaps) * ask["spacing"] * sine))

    def with_cones(ask: Ask) -> float | None:
        """The same formula, with the textbook's end-fire form where an edge is out of sight."""
        cosines = cos(ask["scan_deg"]) + np.array([half, -half]) / ask.aperture
        near, far = (math.degrees(math.acos(c)) if abs(c) <= 1 else None for c in cosines)
        return width((near, far))

    half, between = factor / 2, estimates.uniform_width
    for gaps, count in ((False, "N"), (True, "(N − 1)")):
        words = f"{factor:g}/({count}·d) radians, a uniform array's {name}"
        yield estimate(words, partial(narrow, gaps, False))
        yield estimate(f"{words}, over sin(scan)", partial(narrow, gaps, True))
    words = f"a uniform array's {name}, from acos(cos(scan) ± {half:g}/(N·d))"
    yield estimate(words, lambda a: between(a.aperture, a["scan_deg"], half))
    yield estimate(words, with_cones)
    yield estimate(f"a uniform broadside array's {name}", lambda a: between(a.aperture, 90, half))


_TEXTBOOK = partial(
    estimates.textbook,
    {
        "uniform": estimates.UNIFORM_WIDTH,
        "binomial": estimates.BINOMIAL_WIDTH,
        "chebyshev": estimates.CHEBYSHEV_WIDTH,
    },
)
_HALF_POWER = "Half power is 0.5 of |AF|², 0.7071 of |AF|, and −3.01 dB of 20·log₁₀|AF|."

HPBW = Quantity(
    "hpbw",
    takes=LINE,
    answer=kinds.WIDTH.but(leeway=partial(edges.leeway, edges.half_power)),
    model=_hpbw,
    model_error=2e-5,
    situations=OF_A_LINE,
    corners=edges.CORNERS,
    variants=partial(edges.variants, edges.half_power),
    mends={
        known.ROUNDED_INTERMEDIATE: "Write 1/√2, or 0.5 of the power, with all its digits.",
        known.POWER_FOR_FIELD: _HALF_POWER,
        known.TEN_LOG_OF_FIELD: _HALF_POWER,
    },
    hints=Hints(hints.HPBW_NAMES, common=True),
    textbook=_TEXTBOOK,
    mistakes=(
        mistakes.COARSE_GRID,
        *mistakes.CENTRE_IN_SUM,
        *_halves(lambda beam: beam.half_power),
        _at(10 ** (-3 / 20), MINUS_3DB),
        _at(
            0.5,
            known.POWER_FOR_FIELD,
            "the width is taken at half the field, not at half the power",
        ),
        _at(
            0.5**0.25,
            known.POWER_FOR_FIELD,
            "the width is taken at 0.7071 of the power, not the field",
        ),
        _at(
            10 ** (-3 / 40),
            known.POWER_FOR_FIELD,
            "the width is taken where 20·log₁₀ of power is −3",
        ),
        _at(
            10 ** (-3 / 10),
            known.TEN_LOG_OF_FIELD,
            "the width is taken where 10·log₁₀ of field is −3",
        ),
        _at(0.707, known.ROUNDED_INTERMEDIATE, "1/√2 is rounded to 0.707"),
        mistakes.MIRRORED,
        *mistakes.PHASE_OF_LINE,
        *_of_uniform(0.886, "width"),
        *_of_uniform(1, "width, roughly"),
        estimate("1.06/√(N − 1) radians, the binomial estimate", estimates.BINOMIAL_WIDTH.model),
        estimate("102°/N, a uniform array's width", lambda a: 102 / a.n),
        estimate("half the width between the nulls", lambda a: (_fnbw(a) or np.nan) / 2),
        estimate("the textbook's estimate for the design", _TEXTBOOK),
        mistakes.AS_IF_UNIFORM,
    ),
)
FNBW = Quantity(
    "fnbw",
    takes=LINE,
    answer=kinds.WIDTH.but(
        leeway=partial(edges.leeway, edges.minima),
        sound_digits=7,
        picture=partial(pictures.of_metric, marks=pictures.width_marks(lambda beam: beam.minima)),
    ),
    model=_fnbw,
    model_error=2e-3,
    situations=OF_A_LINE,
    corners=(*edges.CORNERS, edges.FILLED_NULL),
    variants=partial(edges.variants, edges.minima),
    hints=Hints(
        (Name(r"fnbw|bwfn|nnbw|null.*width|width.*null|null to null", 5), hints.ANY_WIDTH),
        common=True,
    ),
    mistakes=(
        mistakes.COARSE_GRID,
        *mistakes.CENTRE_IN_SUM,
        *_halves(lambda beam: beam.minima),
        mistakes.MIRRORED,
        *mistakes.PHASE_OF_LINE,
        *_of_uniform(2, "null width"),
        estimate("twice the half-power width", lambda a: 2 * (_hpbw(a) or np.nan)),
        mistakes.AS_IF_UNIFORM,
    ),
)
DECLARED = (HPBW, FNBW)
