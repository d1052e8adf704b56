"""The main lobe's width: at half power, and between its first minima."""

import math
from collections.abc import Callable, Iterator
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from antenna_oracle.doubles.beam import Beam, Edges, width
from antenna_oracle.doubles.fields import cos
from antenna_oracle.doubles.noise import Edge, NoisyPattern
from antenna_oracle.quantities import catalogue as known
from antenna_oracle.quantities import hints, kinds, mistakes, pictures
from antenna_oracle.quantities.ask import Ask, Unmodelled
from antenna_oracle.quantities.catalogue import Known
from antenna_oracle.quantities.families import estimates
from antenna_oracle.quantities.hints import Hints, Name
from antenna_oracle.quantities.inputs import (
    LINE,
)
from antenna_oracle.quantities.leeway import Leeway
from antenna_oracle.quantities.mistakes import Mistake, estimate, rare
from antenna_oracle.quantities.profiles import Profile
from antenna_oracle.quantities.quantity import Quantity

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


def _hpbw_leeway(ask: Ask, profile: Profile) -> Leeway:
    pattern = NoisyPattern(ask, profile.rounding)
    return _widths(*(pattern.half_power_edge(*s, profile.minus_3db) for s in pattern.sides()))


def _fnbw_leeway(ask: Ask, profile: Profile) -> Leeway:
    pattern = NoisyPattern(ask, profile.rounding)
    edges = [pattern.minimum_edge(*side) for side in pattern.sides()]
    found, true = _widths(*edges), ask.true
    if true is not None and any(a - 1e-3 <= true <= b + 1e-3 for a, b in found.intervals):
        return found
    # The truth says that a faint end is no zero, though a program may well take it for one.
    return _widths(*(Edge(edge.between, edge.open or edge.faint) for edge in edges))


def _widths(near: Edge, far: Edge) -> Leeway:
    """Every width that these edges, towards 0° and towards 180°, can give."""
    options = [
        ([edge.between] if edge.between else []) + ([None] if edge.open else [])
        for edge in (near, far)
    ]
    intervals = []
    for a, b in product(*options):
        if a and b:
            intervals.append((b[0] - a[1], b[1] - a[0]))
        elif b:
            intervals.append((2 * b[0], 2 * b[1]))
        elif a:
            intervals.append((360 - 2 * a[1], 360 - 2 * a[0]))
    return Leeway(tuple(intervals), none=near.open and far.open)


def _halves(edges_of: EdgesOf) -> Iterator[Mistake]:
    def one_sided(ask: Ask, from_peak: bool = False) -> Any:
        if ask.true is None:
            raise Unmodelled
        edges = [edge for edge in edges_of(ask.beam) if edge is not None]
        if len(edges) != 1:
            return ask.true
        return abs(edges[0] - ask.beam.direction) if from_peak else ask.true / 2

    def peak_to_edge(side: int, ask: Ask) -> float:
        edges = edges_of(ask.beam)
        edge = edges[1 - side] if edges[side] is None else edges[side]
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

HPBW = Quantity(
    "hpbw",
    takes=LINE,
    answer=kinds.WIDTH.but(leeway=_hpbw_leeway),
    model=_hpbw,
    model_error=2e-5,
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
        leeway=_fnbw_leeway,
        sound_digits=7,
        picture=partial(pictures.of_metric, marks=pictures.width_marks(lambda beam: beam.minima)),
    ),
    model=_fnbw,
    model_error=2e-3,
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
