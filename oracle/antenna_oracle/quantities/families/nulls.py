"""The directions in which a line's pattern is zero."""

import numpy as np

from antenna_oracle.doubles.fields import phase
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
from antenna_oracle.quantities.situations import OF_A_LINE

PLACE = 80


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
        model=lambda a: np.sort(a.beam.angle(a.beam.zeros)),
        situations=OF_A_LINE,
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
