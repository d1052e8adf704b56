"""The level of the highest side lobe."""

import math

import numpy as np

from antenna_oracle.doubles.noise import NOTHING, NoisyPattern
from antenna_oracle.quantities import catalogue as known
from antenna_oracle.quantities import kinds, mistakes
from antenna_oracle.quantities.ask import Ask, Unmodelled
from antenna_oracle.quantities.hints import Hints, Name
from antenna_oracle.quantities.inputs import (
    LINE,
)
from antenna_oracle.quantities.leeway import Leeway
from antenna_oracle.quantities.mistakes import Mistake, estimate
from antenna_oracle.quantities.profiles import Profile
from antenna_oracle.quantities.quantity import Quantity

PLACE = 70


def _level(ask: Ask) -> float | None:
    beam = ask.beam
    highest = max(levels[beam.rise(levels) :].max(initial=0) for _, levels in beam.sides())
    return float(20 * np.log10(highest / beam.peak)) if highest else None


def _leeway(ask: Ask, profile: Profile) -> Leeway:
    pattern = NoisyPattern(ask, profile.rounding)
    true = 0.0 if ask.true is None else 10 ** (ask.true / 20)
    noise, levels = pattern.noise / pattern.peak, [true]
    for psi, side in pattern.sides():
        edge = pattern.minimum_edge(psi, side)
        if edge.open and edge.between:  # a minimum on the axis, which noise can move inside
            levels.append(max(true, side[-1] / pattern.peak))
    intervals = [(_decibels(level - noise), _decibels(level + noise)) for level in levels]
    faint = true <= max(noise, NOTHING)
    return Leeway((*intervals, *[(-math.inf, _decibels(NOTHING))] * faint), none=faint)


def _decibels(level: float) -> float:
    return 20 * math.log10(level) if level > 0 else -math.inf


def _design_level(ask: Ask) -> float:
    if not ask.design or "sll_db" not in ask.design[1]:
        raise Unmodelled
    return float(-ask.design[1]["sll_db"])


def _constant(level: float) -> Mistake:
    return estimate(f"{level} dB, as for a long uniform array", lambda ask: level)


DECLARED = (
    Quantity(
        "sidelobe_level",
        takes=LINE,
        answer=kinds.LEVEL.but(leeway=_leeway),
        model=_level,
        model_error=1e-3,
        hints=Hints(
            (Name(r"sll|side ?lobe|\bpsl|\bslr", 13),),
            # At 0.9 the flank of a grating lobe shows, so a design's level is not the answer.
            probes={"spacing": (0.5, 0.4, 0.9, 0.45, 0.4), "scan_deg": (90, 90, 90, 104, 80)},
        ),
        mistakes=(
            mistakes.COARSE_GRID,
            mistakes.FIXED_MASK,
            *mistakes.CENTRE_IN_SUM,
            Mistake(
                known.POWER_FOR_FIELD, "20·log₁₀ is taken of a power", undo=lambda got, a: got / 2
            ),
            Mistake(known.TEN_LOG_OF_FIELD, undo=lambda got, a: 2 * got),
            mistakes.MIRRORED,
            *mistakes.PHASE_OF_LINE,
            *map(_constant, (-13.1, -13.2, -13.26, -13.3, -13.46, -13.5)),
            estimate("the level that the design asked for", _design_level),
            mistakes.AS_IF_UNIFORM,
        ),
    ),
)
