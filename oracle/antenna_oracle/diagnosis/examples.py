"""Choose the failure to show: small, plain to see, and sure to fail again."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from antenna_oracle.diagnosis.findings import Diagnosis
from antenna_oracle.diagnosis.shrinking import shrink
from antenna_oracle.judging.compare import Outcome
from antenna_oracle.quantities.catalogue import STATEFUL
from antenna_oracle.suite.truth import Problem

FEWEST_ELEMENTS = 3
"""Two elements have equal weights whatever is asked, and no side lobes at half-wave spacing."""
PLAIN = 3
"""A miss by this many tolerances is plain to see."""
_UNSTEADY = "the answer changes with earlier calls, or by chance"


@dataclass(frozen=True)
class Prober:
    """The running code, for questions beyond the run's own."""

    ask: Callable[[Problem], Outcome]
    forget: Callable[[], None]

    def alone(self, outcome: Outcome) -> Outcome:
        """The same case, as the first that the code is asked."""
        self.forget()
        return self.ask(outcome.posed or outcome.problem)


def example_of(found: Diagnosis, prober: Prober | None) -> tuple[Diagnosis, Outcome]:
    """The example, and the diagnosis as it stands once that has been tried alone."""
    shows = _shows(found)
    stored = min(filter(shows, found.outcomes), key=lambda outcome: outcome.problem.case.n or 0)
    if not prober or stored.answer.costly:
        return found, stored
    alone = prober.alone(stored)
    if alone.status == "pass":
        name, cause, mend = STATEFUL
        return replace(found, kind="mistake", id=name, cause=cause, mend=mend, adapter=""), stored
    if not alone.failed or alone.answer.costly:
        return found, stored
    if _differ(alone, stored):
        return replace(found, cause=f"{found.cause}; besides, {_UNSTEADY}"), alone
    # A match with a source's print belongs to that source's own example.
    if found.kind == "source":
        return found, stored
    small = shrink(stored, prober.ask, lambda outcome: shows(outcome) and found.fits(outcome))
    return found, small if small is stored or prober.alone(small).failed else stored


def _shows(found: Diagnosis) -> Callable[[Outcome], bool]:
    """As plainly as most of the group's failures do, on an array that is large enough."""

    def is_large(outcome: Outcome) -> bool:
        return (outcome.problem.case.n or FEWEST_ELEMENTS) >= FEWEST_ELEMENTS

    def excess(outcome: Outcome) -> float:
        """In tolerances."""
        return outcome.error / outcome.tolerance if outcome.error and outcome.tolerance else np.inf

    large = list(filter(is_large, found.outcomes))
    excesses = sorted(map(excess, large or found.outcomes))
    least = min(excesses[len(excesses) // 2] / 2, PLAIN)
    return lambda outcome: (is_large(outcome) or not large) and excess(outcome) >= least


def _differ(one: Outcome, other: Outcome) -> bool:
    if one.got is None or other.got is None or one.status != other.status:
        return (one.got is None, one.status) != (other.got is None, other.status)
    if np.shape(one.got) != np.shape(other.got):
        return True
    got, again = np.nan_to_num(one.got), np.nan_to_num(other.got)
    return bool(np.abs(got - again).max(initial=0) > 1e-6 * np.abs(got).max(initial=0))
