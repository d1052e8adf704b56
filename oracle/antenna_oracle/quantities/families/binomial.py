"""The binomial array."""

import numpy as np

from antenna_oracle.quantities import catalogue as known
from antenna_oracle.quantities import hints, kinds, mistakes
from antenna_oracle.quantities.ask import Ask
from antenna_oracle.quantities.hints import Hints
from antenna_oracle.quantities.inputs import N
from antenna_oracle.quantities.mistakes import Mistake, rare
from antenna_oracle.quantities.quantity import Quantity

PLACE = 10


def _row(ask: Ask) -> list[int]:
    row = [1]
    for k in range(1, ask.n):
        row.append(row[-1] * (ask.n - k) // k)
    return row


_ONE_ROW_ON = "the coefficients are C(N, k), where C(N − 1, k) belongs"

BINOMIAL = Quantity(
    "binomial_weights",
    takes=(N,),
    answer=kinds.SYMMETRIC_WEIGHTS.but(whole=True),
    model=lambda a: np.array([c / 2 ** (a.n - 1) for c in _row(a)]),
    hints=Hints(hints.WEIGHT_NAMES, design=r"binom|pascal", common=True),
    mends={
        known.ORDER_N: "N elements take the row C(N − 1, k), for k from 0 to N − 1.",
        known.ILL_CONDITIONED: "Work in whole numbers, as math.comb does, or add up Pascal's rows.",
    },
    mistakes=(
        *mistakes.CENTRE_OF_DESIGN,
        Mistake(known.ORDER_N, _ONE_ROW_ON, formula=lambda a: mistakes.one_longer(a)[:-1]),
        rare(known.ORDER_N, _ONE_ROW_ON, formula=lambda a: mistakes.one_longer(a)[1:]),
        mistakes.ONE_TOO_FEW,
        *mistakes.overflows(_row),
    ),
)
DECLARED = (BINOMIAL,)
