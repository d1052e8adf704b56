"""The directions in which a line's pattern is zero."""

import numpy as np

from antenna_oracle.doubles.fields import Array, phase
from antenna_oracle.doubles.noise import NoisyPattern
from antenna_oracle.quantities import catalogue as known
from antenna_oracle.quantities import kinds, mistakes
from antenna_oracle.quantities.ask import Ask
from antenna_oracle.quantities.hints import Hints, Name
from antenna_oracle.quantities.inputs import LINE
from antenna_oracle.quantities.leeway import Band, merged_bands
from antenna_oracle.quantities.mistakes import rare
from antenna_oracle.quantities.profiles import Profile
from antenna_oracle.quantities.quantity import Quantity

PLACE = 80


def _nulls(ask: Ask) -> Array:
    beam = ask.beam
    psi, levels = beam.samples
    # A multiple null is a stretch of noise, whose middle is wanted.
    padded = np.r_[np.inf, np.maximum(levels, beam.noise), np.inf]
    steps = np.flatnonzero(np.diff(padded))
    falls = np.diff(padded)[steps] < 0
    dips = np.flatnonzero(falls[:-1] & ~falls[1:])
    first, last = steps[dips], steps[dips + 1] - 1
    found = (psi[first] + psi[last]) / 2
    found[first == last] = beam.turning(found[first == last], steps=3)
    found[(first == 0) & (levels[0] <= beam.noise)] = beam.low
    found[(last == len(psi) - 1) & (levels[-1] <= beam.noise)] = beam.high
    beside = levels[np.maximum(first - 1, 0)] + levels[np.minimum(last + 1, len(psi) - 1)]
    return np.sort(beam.angle(found[beam.level(found) <= 0.02 * beside + beam.noise]))


def _bands(ask: Ask, profile: Profile) -> list[Band]:
    pattern = NoisyPattern(ask, profile.rounding)
    psi = phase(ask["spacing"], ask.true, ask["scan_deg"])
    near, far = (pattern.reach(psi, end, pattern.noise) for end in (pattern.high, pattern.low))
    multiple = pattern.slope(psi) * np.minimum(near - far, 1 / ask.n)
    return merged_bands(ask, pattern.angle(near), pattern.angle(far), multiple < pattern.noise / 4)


def _passes_for_null(ask: Ask, profile: Profile, theta_deg: float) -> bool:
    """Whether the pattern is too faint at this angle for the arithmetic to tell it from zero."""
    pattern = NoisyPattern(ask, profile.rounding)
    psi = phase(ask["spacing"], theta_deg, ask["scan_deg"])
    return 0 <= theta_deg <= 180 and bool(pattern.level(psi) <= pattern.zero)


DECLARED = (
    Quantity(
        "nulls",
        takes=LINE,
        answer=kinds.ANGLES.but(bands=_bands, may_list=_passes_for_null),
        model=_nulls,
        model_error=2e-3,
        hints=Hints((Name(r"null", 14),)),
        mistakes=(
            mistakes.COARSE_GRID,
            *mistakes.CENTRE_IN_SUM,
            mistakes.MIRRORED,
            rare(known.STEERING_MIRRORED, undo=lambda got, a: 180 - got),
            mistakes.FROM_BROADSIDE,
            *mistakes.PHASE_OF_LINE,
            mistakes.AS_IF_UNIFORM,
        ),
    ),
)
