"""A whole family in one module, with an input and a mistake that no other has."""

from functools import partial

import mpmath
import numpy as np

from antenna_oracle.quantities import hints, kinds, mistakes
from antenna_oracle.quantities.catalogue import Known
from antenna_oracle.quantities.hints import Hints
from antenna_oracle.quantities.inputs import Input, N
from antenna_oracle.quantities.mistakes import Mistake
from antenna_oracle.quantities.quantity import Quantity
from antenna_oracle.quantities.values import read_real

PLACE = 45
SAG = Input(
    "sag",
    "how far the edges lie below the centre",
    partial(read_real, low=0, high=1),
    probes=(0.3, 0.55, 0.8, 0.65),
    draw=lambda draw: draw.number(0.1, 0.9),
)
SAG_FOR_EDGE = Known("sag-for-edge", "the sag is taken for the edges' weight", "Take 1 − sag.")


def exact(n, sag, digits):
    with mpmath.workdps(digits + 5):
        return [1 - mpmath.mpf(str(sag)) * (mpmath.mpf(2 * k) / (n - 1) - 1) ** 2 for k in range(n)]


DECLARED = (
    Quantity(
        "hammock_weights",
        takes=(N, SAG),
        answer=kinds.SYMMETRIC_WEIGHTS,
        model=lambda a: 1 - a["sag"] * np.linspace(-1, 1, a.n) ** 2,
        reference=exact,
        hints=Hints(hints.WEIGHT_NAMES, design="hammock"),
        mistakes=(
            *mistakes.CENTRE_OF_DESIGN,
            Mistake(SAG_FOR_EDGE, misread=lambda a: {"sag": 1 - a["sag"]}),
        ),
    ),
)
