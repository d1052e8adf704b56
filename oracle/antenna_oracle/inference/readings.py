"""Where in a result the answer might be, and in which convention."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from antenna_oracle.adapters.model import Angles, Returns
from antenna_oracle.adapters.reading import numbers
from antenna_oracle.candidates.calls import Opaque
from antenna_oracle.doubles.fields import Array
from antenna_oracle.inference import evidence, names
from antenna_oracle.inference.callees import Callee
from antenna_oracle.inference.probes import Target
from antenna_oracle.quantities import QUANTITIES

Path = tuple[str | int, ...]
Leaves = dict[Path, Array | None]

NAMED = 2
"""From this affinity up, the code says that it computes the quantity."""
_MAX_PARTS, _FEWEST_ANGLES = 8, 16
_SPANS = ((0, 180), (0, 360), (-180, 180))


@dataclass(frozen=True)
class Reading:
    path: Path
    returns: Returns
    angles: Angles | None
    cost: float
    affinity: int


def leaves(value: Any, path: Path = ()) -> Leaves:
    """Every number and vector in a result."""
    if isinstance(value, Opaque):
        value = value.attributes
    array = None if isinstance(value, Mapping) else numbers(value)
    found: Leaves = {path: array} if array is not None or value is None else {}
    parts: Any = value.items() if isinstance(value, Mapping) else ()
    is_table = isinstance(value, np.ndarray) and array is None and value.ndim == 2
    if (is_table or isinstance(value, list)) and len(value) <= _MAX_PARTS:
        parts = enumerate(value)
    for key, part in parts if len(path) < 3 else ():
        if isinstance(key, str | int):
            found |= leaves(part, (*path, key))
    return found


def _label(callee: Callee, path: Path) -> str:
    if path and isinstance(path[-1], str):
        return path[-1]
    index = path[0] if len(path) == 1 and isinstance(path[0], int) else None
    several = index is not None and len(callee.returned) > max(index, 1)
    return callee.returned[index] if several and index is not None else ""


def affinity(callee: Callee, target: Target, path: Path | None = None) -> int | None:
    """How strongly the names say that this part of the result is the target; None if they deny it.

    Without a path, the most that the callee's own names say.
    """
    label = _label(callee, path) if path else ""
    labels = (label, *callee.labels)
    if callee.claim not in (None, target.quantity) and not path:
        return None
    designs = next(filter(None, map(names.designs, labels)), frozenset[str]())
    if designs == {"other"} or (target.design and designs and target.design not in designs):
        return None
    about = " ".join((*map(names.words, labels), callee.doc.lower()))
    if target.design in ("riblet", "fourier") and target.design not in callee.designs | designs:
        return None
    if target.quantity.endswith("estimate") and not names.ESTIMATE.search(about):
        return None
    score = _topic_score(callee, target, label, path, bool(designs and target.design))
    if score is None or score < NAMED:
        return score
    is_ours = target.quantity in (label, callee.labels[0])
    is_estimate = target.quantity.endswith("estimate") and names.ESTIMATE.search(" ".join(labels))
    # A pattern in dB has been through every step that its field has, and one more.
    is_last = target.kind == "pattern" and "db" in names.words(label or callee.labels[0]).split()
    score += 3 * is_ours + bool(target.design in designs) + bool(is_estimate) + is_last
    return min(score, 1) if names.DISPLAYS.search(callee.labels[0].lower()) else score


def _topic_score(
    callee: Callee, target: Target, label: str, path: Path | None, design_named: bool
) -> int | None:
    topic = target.hints.called
    if label in names.SYMBOLS:
        return 3 if label == target.hints.symbol else None
    if said := names.topics(label):
        return 3 if topic in said else None
    if callee.target is None:
        return 0
    if said := names.topics(callee.labels[0]):
        if topic in said:
            return 3 if not path else 2 if not label or label in callee.outputs[:1] else 1
        return None if path == () else 0
    if target.kind == "weights" and design_named and (not label or label in callee.outputs[:1]):
        return 2
    returned = callee.returned[0] if len(callee.returned) == 1 else ""
    summary = callee.doc.strip().split("\n")[0]
    return int(topic in names.topics(returned) | names.topics(summary))


@cache
def _returns(key: str, name: str | None) -> Returns:
    return Returns.model_validate({key: name} if name else {})


def _clues(target: Target, unit: str) -> Iterator[tuple[str, str]]:
    parts = unit.split("_")
    if target.kind in ("width", "angles", "phase"):
        yield "angle", parts[-1]
    if target.kind == "angles" and unit != "u":
        yield "origin", "broadside" if "broadside" in parts else "axis"
    if target.kind == "phase":
        yield "lag", "lag" if "lag" in parts else "lead"
    if target.kind == "level":
        yield "level", parts[-1]
        if parts[-1] == "db":
            yield "result sign", "positive" if "positive" in parts else "negative"
    if target.kind in ("pattern", "number"):
        yield "pattern" if target.kind == "pattern" else "figure", unit


def _conventions(callee: Callee, target: Target, path: Path) -> Iterator[tuple[Returns, float]]:
    label, plain = _label(callee, path), callee.claim == target.quantity
    returned = callee.returned[0] if len(callee.returned) == 1 and not label else ""
    named = [names.words(label), names.words(callee.labels[0]) * bool(callee.target and not label)]
    # A docstring also speaks of the inputs, so it can support a convention but not rule ours out.
    doc = callee.doc if callee.target else ""
    for slot in callee.slots:
        doc = doc.replace(slot.doc, " ") if re.search("return", doc, re.I) and slot.doc else doc
    is_field = re.search(r"\baf|array ?factor", " ".join(named)) and not plain
    texts = [*named, names.words(returned), f"{doc} {'field db' * bool(is_field)}"]
    for index, unit in enumerate(QUANTITIES[target.quantity].units):
        clues = _clues(target, unit)
        cost = sum(evidence.cost(f, key, texts if index else named, plain) for f, key in clues)
        yield _returns("unit", unit if index else None), cost
    for index, layout in enumerate(QUANTITIES[target.quantity].layouts.values()):
        cost = 0.3 + 0.05 * index if layout.half else 0.0
        if layout.name == "descending":
            # Schelkunoff's weights in reverse put every null on the wrong side.
            cost = evidence.cost(
                "descending", "descending", [doc], plain or target.kind == "weights"
            )
        yield _returns("layout", layout.name if index else None), cost
    if not QUANTITIES[target.quantity].units and not QUANTITIES[target.quantity].layouts:
        yield _returns("unit", None), 0.0


def _grids(callee: Callee, found: Leaves, path: Path) -> Iterator[tuple[Angles, float]]:
    """The angles that a pattern on the code's own grid might belong to."""
    pattern, any_returned = found[path], False
    if pattern is None or pattern.size < _FEWEST_ANGLES:
        return
    for where, grid in found.items():
        if grid is None or where == path or grid.shape != pattern.shape or np.iscomplexobj(grid):
            continue
        label = _label(callee, where)
        if (np.diff(grid) > 0).all() and not re.search(r"psi|ψ", label):
            any_returned, reach = True, np.abs(grid).max()
            unit = "deg" if reach > 7 else "u" if reach <= 1.01 or label == "u" else "rad"
            cost = 0.0 if names.ANGLE in names.topics(label) else 0.5
            yield Angles(take=where, unit=unit), cost + 0.5 * (unit != "u" and grid[0] < 0)
            # From 0 to 180° a sine in place of the cosine is a slip: it covers half the pattern.
            if unit != "u" and (grid[0] < 0 or reach > (200 if unit == "deg" else 3.5)):
                yield Angles(take=where, unit=f"broadside_{unit}"), cost + 0.5 * (grid[0] >= 0)
    if not any_returned:
        yield from ((Angles(span=span), 1.0 + index) for index, span in enumerate(_SPANS))


def parts(callee: Callee, target: Target, found: Leaves) -> Iterator[tuple[Path, int]]:
    """The parts of a result that could be the target, each with its affinity."""
    # In a script, `a = 1` or a typed number may be only the seed from which a vector grows.
    may_grow = callee.target is None and target.is_vector
    inputs = {s.name for s in callee.slots if not (may_grow and s.role in (None, "size", "level"))}
    for path, value in found.items():
        size = 1 if value is None else value.size
        if (size > 1) != target.is_vector and not (target.kind == "angles" and value is not None):
            continue
        score = affinity(callee, target, path)
        # An input that comes back is no answer, and a script has many numbers of its own.
        is_stray = not (score or callee.target or target.kind in ("weights", "pattern"))
        if score is not None and not is_stray and not (path and path[-1] in inputs):
            yield path, score


def readings(
    callee: Callee, target: Target, found: Leaves, grids: Leaves | None
) -> Iterator[Reading]:
    """`grids` is where to look for the angles of a pattern that was given none."""
    for path, score in parts(callee, target, found):
        angles = [(None, 0.0)] if grids is None else list(_grids(callee, grids, path))
        for returns, cost in _conventions(callee, target, path):
            yield from (Reading(path, returns, grid, cost + more, score) for grid, more in angles)
