"""What a taper costs."""

import numpy as np

from antenna_oracle.quantities import catalogue as known
from antenna_oracle.quantities import kinds, mistakes, units
from antenna_oracle.quantities.ask import Ask
from antenna_oracle.quantities.hints import Hints, Name
from antenna_oracle.quantities.inputs import WEIGHTS
from antenna_oracle.quantities.mistakes import Mistake
from antenna_oracle.quantities.quantity import Quantity

PLACE = 110


def _efficiency(ask: Ask) -> float:
    weights = ask["weights"] / np.abs(ask["weights"]).max()
    return float(abs(weights.sum()) ** 2 / (len(weights) * (np.abs(weights) ** 2).sum()))


TAPER_EFFICIENCY = Quantity(
    "taper_efficiency",
    takes=(WEIGHTS,),
    answer=kinds.NUMBER.but(
        floor=1e-3, units=(*kinds.DIRECTIVITY.units, units.scaled("percent", "in per cent", 100))
    ),
    model=_efficiency,
    mends=dict.fromkeys(
        (known.ORDER_N, known.POWER_FOR_FIELD), "The efficiency is |Σw|²/(N·Σ|w|²), for N weights."
    ),
    hints=Hints((Name(r"\befficien|\beff\b|\beta\b", 3),)),
    mistakes=(
        Mistake(
            known.ORDER_N, mistakes.ONE_TOO_FEW.words, undo=lambda got, a: got * (a.n - 1) / a.n
        ),
        mistakes.FIELD_RATIO,
    ),
)
DECLARED = (TAPER_EFFICIENCY,)
