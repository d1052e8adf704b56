"""A few small questions for each quantity, on which the conventions all give different answers."""

import math
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np

from antenna_oracle.adapters.setting import NEUTRAL
from antenna_oracle.doubles.fields import Array
from antenna_oracle.inference import names
from antenna_oracle.quantities import DESIGNS, INPUTS, QUANTITIES
from antenna_oracle.quantities.hints import Hints
from antenna_oracle.quantities.parsing import parse
from antenna_oracle.quantities.profiles import PROFILES
from antenna_oracle.suite.cases import Case
from antenna_oracle.suite.truth import Problem, solve

_COMPLEX = [{"re": x, "im": y} for x, y in ((5, 0), (8, 2), (9, 5), (8, 7), (4, 6), (1, 3))]
COMPLEX_PROBE = 4
NO_FIT = 5.0


@dataclass(frozen=True)
class Target:
    """A quantity, and for code that makes its own weights, their design."""

    quantity: str
    own_design: str | None = None

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        given = QUANTITIES[self.quantity].inputs
        if not self.own_design:
            return given
        return (*DESIGNS[self.own_design], *(name for name in given if name != "weights"))

    @cached_property
    def design(self) -> str | None:
        """The design that a name of the right code might mention."""
        return self.own_design or next(iter(names.designs(self.quantity)), None)

    @property
    def hints(self) -> Hints:
        return QUANTITIES[self.quantity].hints

    @property
    def kind(self) -> str:
        return QUANTITIES[self.quantity].kind

    @property
    def is_vector(self) -> bool:
        return self.kind in ("weights", "coefficients", "pattern", "angles")

    @property
    def is_common(self) -> bool:
        """Worth trying on code whose names say nothing at all."""
        return self.hints.common and not self.own_design

    @property
    def tolerance(self) -> float:
        """Wide enough for a coarse grid; conventions differ by far more."""
        return self.hints.tolerance or (0.01 if self.is_vector else 0.02)


def targets(quantity: str) -> list[Target]:
    takes_weights = QUANTITIES[quantity].inputs[0] == "weights"
    own = ("uniform", "chebyshev", "binomial", "taylor") if takes_weights else ()
    return [Target(quantity, design) for design in (None, *own)]


@cache
def probe(target: Target, index: int, fixed: tuple[tuple[str, Any], ...] = ()) -> Problem:
    """`fixed` holds the inputs that the code is not told, with the values that it assumes."""
    design = target.own_design or "chebyshev"
    takes = (*(INPUTS[name] for name in DESIGNS[design]), *QUANTITIES[target.quantity].takes)
    columns = {**{each.name: each.probes for each in takes}, **target.hints.probes}
    row = {name: column[index] for name, column in columns.items() if index < len(column)}
    row |= dict(fixed)
    if index == COMPLEX_PROBE:
        row["weights"] = _COMPLEX[: len(row.get("positions", _COMPLEX))]
    row.setdefault("weights", {design: {name: row.get(name) for name in DESIGNS[design]}})
    raw = {name: row[name] for name in QUANTITIES[target.quantity].inputs}
    return solve(Case("probe", target.quantity, parse(target.quantity, raw)))


def assumed(target: Target, carried: frozenset[str]) -> dict[str, Any]:
    return {k: v for k, v in NEUTRAL.items() if k in target.inputs and k not in carried}


def miss(problem: Problem, got: Any, theta_deg: Array | None = None, floor: float = 0) -> float:
    """Roughly the relative error: up to 1 for a vector of the right length, NO_FIT at worst."""
    question, true = problem.question, problem.expected
    kind = problem.quantity.kind
    if theta_deg is not None:
        true = problem.quantity.modelled({**question.arguments, "theta_deg": theta_deg})
    return min(_miss(kind, value, got, floor) for value in (true, *_by_other_definitions(problem)))


@cache
def _by_other_definitions(problem: Problem) -> list[float | None]:
    variants = problem.quantity.variants(problem.ask, PROFILES["strict"])
    return [each.value for each in variants if each.departures]


def _miss(kind: str, true: Any, got: Any, floor: float) -> float:
    if true is None:
        return 0.0 if got is None or not np.any(np.real(got) > -200) else NO_FIT
    if got is None:
        return NO_FIT
    got, true = np.atleast_1d(got), np.atleast_1d(true)
    if got.shape != true.shape:
        return 2.0 if abs(got.size - true.size) <= 2 and min(got.size, true.size) > 1 else NO_FIT
    if kind == "pattern":
        got, true = np.abs(got), np.abs(true)
        true = np.maximum(true * got.max() / true.max(), floor)
    error: Any
    if kind in ("weights", "pattern"):
        size = np.linalg.norm(got)
        error = np.linalg.norm(got - true * np.vdot(true, got) / np.vdot(true, true)) / size
    elif kind in ("coefficients", "angles"):
        error = np.abs(got - true).max(initial=0) / np.abs(true).max(initial=1)
    elif kind == "phase":
        # Turns do not count, so a wrong unit can land anywhere; a wrong sign is the nearest miss.
        same, opposite = np.abs((got.real - [true[0], -true[0]] + 180) % 360 - 180) / 90
        error = same if same < 0.02 else 0.2 if opposite < 0.02 else 1
    else:
        error = abs(np.log(got / true + 0j))[0]
    return min(float(error), NO_FIT - 1) if math.isfinite(error) else 1.5
