"""A few small questions for each quantity, on which the conventions all give different answers."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np

from antenna_oracle.adapters.conventions import ARGUMENTS
from antenna_oracle.adapters.reading import numbers
from antenna_oracle.doubles.fields import Array
from antenna_oracle.inference import names
from antenna_oracle.quantities import DESIGNERS, DESIGNS, INPUTS, QUANTITIES, designs_for
from antenna_oracle.quantities.arguments import Way
from antenna_oracle.quantities.ask import Ask
from antenna_oracle.quantities.mistakes import Mistake
from antenna_oracle.quantities.profiles import PROFILES
from antenna_oracle.quantities.quantity import Quantity
from antenna_oracle.suite.exchange import Question

_COMPLEX = np.array([5, 8 + 2j, 9 + 5j, 8 + 7j, 4 + 6j, 1 + 3j])
COMPLEX_PROBE = 4
NO_FIT, EXACT = 5.0, 1e-4
Fixed = tuple[tuple[str, Any], ...]
"""Inputs that the code is not told, with the values that it assumes."""


@dataclass(frozen=True)
class Target:
    """A quantity, and for code that makes its own weights, their design."""

    name: str
    own_design: str | None = None

    @cached_property
    def quantity(self) -> Quantity:
        return QUANTITIES[self.name]

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        given = self.quantity.inputs
        if not self.own_design:
            return given
        made_from = designs_for(self.quantity)[self.own_design]
        return (*made_from, *(name for name in given if name != "weights"))

    @cached_property
    def design(self) -> str | None:
        """The design that a name of the right code might mention."""
        if self.quantity.hints.has_namesakes:  # whose names may hold another design's
            return self.quantity.design
        named = () if self.quantity.hints.ways else names.designs(self.name)
        return self.own_design or next(iter(named), None)

    @cached_property
    def ways(self) -> tuple[Way, ...]:
        """Those of the quantity's that tell the code one of these inputs."""
        sizes = designs_for(self.quantity)["uniform"] if "weights" in self.inputs else ()
        known = {*self.inputs, *sizes}
        return tuple(
            w for w in self.quantity.hints.ways if {*ARGUMENTS[w.argument].carries[:1]} <= known
        )

    @property
    def kind(self) -> str:
        return self.quantity.kind

    @property
    def is_vector(self) -> bool:
        return self.kind in ("weights", "coefficients", "pattern", "angles")

    @property
    def is_in_space(self) -> bool:
        """It is a pattern that code may give on a mesh of its own."""
        return self.kind == "pattern" and "phi_deg" in self.inputs and bool(self.ways)

    @property
    def breadth(self) -> int:
        """A line is a special case of a plane, and that of a plane with elements."""
        inputs = self.quantity.inputs
        return (len(inputs) + ("positions" in inputs)) * bool(self.ways)

    @property
    def has_complex_probe(self) -> bool:
        first = self.quantity.takes[0]
        is_short = first.form == "table" and len(first.probes) <= COMPLEX_PROBE
        return "weights" in self.inputs and not is_short

    @property
    def is_estimate(self) -> bool:
        return self.name.endswith("estimate")

    @property
    def tolerance(self) -> float:
        """Wide enough for a coarse grid; conventions differ by far more."""
        return self.quantity.hints.tolerance or (0.01 if self.is_vector else 0.02)

    def question(self, row: Mapping[str, Any]) -> Question:
        """Raises KeyError or ValueError where the row holds no such question."""
        kinds: dict[str, Any] = {"whole": int, "number": float, "word": str}
        inputs = INPUTS | {each.name: each for each in self.quantity.takes}
        typed = {k: kinds.get(inputs[k].form, _array)(row[k]) for k in row if k in inputs}
        design = None
        if self.quantity.takes_table and self.own_design:
            typed["weights"] = np.ones((typed["nx"], typed["ny"]))
        elif "weights" in self.quantity.inputs and "weights" not in typed:
            name = self.own_design or "chebyshev"
            design = name, {key: typed[key] for key in DESIGNS[name]}
            typed["weights"] = designed(*design)
        return Question(self.name, {name: typed[name] for name in self.quantity.inputs}, design)


def designed(design: str, inputs: Mapping[str, Any]) -> Array:
    made = DESIGNERS[design].modelled(inputs) if design in DESIGNERS else [1] * inputs["n"]
    return np.asarray(_array(made) / np.max(made))


def _array(values: Any) -> Array:
    return np.atleast_1d(1.0 * np.asarray(values))


def targets(quantity: str) -> list[Target]:
    declared = QUANTITIES[quantity]
    designs = designs_for(declared) if declared.inputs[0] == "weights" else {}
    own = (name for name in ("uniform", "chebyshev", "binomial", "taylor") if name in designs)
    return [Target(quantity, design) for design in (None, *own)]


@cache
def probe(target: Target, index: int, fixed: Fixed = ()) -> Ask:
    designs = designs_for(target.quantity)
    made_from = designs.get(target.own_design or "chebyshev", ())
    takes = (*(INPUTS[name] for name in made_from), *target.quantity.takes)
    columns = {**{each.name: each.probes for each in takes}, **target.quantity.hints.probes}
    row = {name: column[index] for name, column in columns.items() if index < len(column)}
    if index == COMPLEX_PROBE and not target.quantity.takes_table:
        row["weights"] = _COMPLEX[: len(row.get("positions", _COMPLEX))]
    return asked(target.question(row | dict(fixed)))


def asked(question: Question) -> Ask:
    return Ask(QUANTITIES[question.quantity].model, question.arguments, question.design)


def miss(
    target: Target,
    ask: Ask,
    got: Any,
    angles: Mapping[str, Array],
    floor: float,
    pinned: Mapping[str, str] | None = None,
) -> float:
    """Roughly the relative error: up to 1 for a vector of the right length, NO_FIT at worst."""
    true = _at(ask, angles) if angles else ask.true
    ours = NO_FIT if pinned else _miss(target.kind, true, got, floor)
    if ours <= target.tolerance or not target.quantity.corners or (ours > 1.2 and not pinned):
        return ours
    every = target.quantity.variants(ask, PROFILES["strict"])
    variants = (each for each in every if each.is_allowed(pinned or {}, lenient=True))
    return min([ours, *(_miss(target.kind, each.value, got, floor) for each in variants)])


def miss_by(mistake: Mistake, target: Target, ask: Ask, got: Any) -> float:
    """Once this mistake is allowed for."""
    ask = ask.but(**mistake.misread(ask)) if mistake.misread else ask
    true = mistake.formula(ask) if mistake.formula else ask.true
    return _miss(target.kind, true, mistake.undo(got, ask) if mistake.undo else got, 0)


def _at(ask: Ask, angles: Mapping[str, Array]) -> Any:
    known = vars(ask).setdefault("at_angles", {})  # many readings share one grid
    if (key := b"".join(each.tobytes() for each in angles.values())) not in known:
        known[key] = ask.but(**angles).true
    return known[key]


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
    elif kind == "angles" and np.iscomplexobj(true):
        error = np.abs(np.subtract.outer(true, got)).min(axis=1).max()
    elif kind in ("coefficients", "angles"):
        error = np.abs(got - true).max(initial=0) / np.abs(true).max(initial=1)
    elif kind == "phase":
        # Turns do not count, so a wrong unit can land anywhere; a wrong sign is the nearest miss.
        same, opposite = np.abs((got.real - [true[0], -true[0]] + 180) % 360 - 180) / 90
        error = same if same < 0.02 else 0.2 if opposite < 0.02 else 1
    else:
        error = abs(np.log(got / true + 0j))[0]
    return min(float(error), NO_FIT - 1) if math.isfinite(error) else 1.5


def agrees(target: Target, ask: Ask, got: Any) -> bool:
    try:
        with np.errstate(all="ignore"):
            return miss(target, ask, numbers(got), {}, 0) <= target.tolerance
    except (ValueError, TypeError):
        return False
