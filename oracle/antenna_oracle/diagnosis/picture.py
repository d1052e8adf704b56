"""An outcome as its kind of answer draws it."""

import numpy as np

from antenna_oracle.judging.compare import Outcome
from antenna_oracle.quantities.pictures import Comparison
from antenna_report.results import Picture


def picture(outcome: Outcome) -> Picture | None:
    problem, measure = outcome.problem, outcome.measure
    kind, case = problem.quantity.answer, problem.case
    scale = measure.scale if measure and measure.worst else None
    true = kind.or_none(problem.expected)
    shown = Comparison(case.quantity, problem.ask, true, outcome.value, scale, case.sll_db)
    with np.errstate(all="ignore"):
        return kind.picture(shown) if kind.picture else None
