"""Where in a result the answer might be, and in which convention."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import product
from typing import Any

import numpy as np

from antenna_oracle.adapters.model import Entry
from antenna_oracle.candidates.calls import Curve
from antenna_oracle.doubles.fields import Array
from antenna_oracle.inference import evidence, names, texts
from antenna_oracle.inference.examples import FEWEST_ANGLES, Example
from antenna_oracle.inference.lab import CURVE, MESH, Path, is_cut, size
from antenna_oracle.inference.meshes import Coordinate, meshes
from antenna_oracle.inference.probes import Target
from antenna_oracle.inference.sites import Site, numbers_in

NAMED = 2
"""From this affinity up, the code says that it computes the quantity."""
_STEPS = (0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001)
_SPANS = ((0, 180), (0, 360), (-90, 90), (-180, 180))


@dataclass(frozen=True, eq=False)
class Reading:
    path: Path
    returns: dict[str, Any]
    cost: float
    affinity: int
    angles: dict[str, Any]
    """For a pattern on the code's own grid, the entry's key of that name."""
    singular: dict[str, str]
    """For a line's or a lattice's pattern, the key by which the probes pass over its 0/0 points."""
    definitions: dict[str, str] = field(default_factory=dict)
    """Those that are right only where an adapter pins them."""
    mesh: tuple[Coordinate, ...] = ()
    """For a pattern in space on the code's own directions."""

    @cached_property
    def directions(self) -> dict[str, Path]:
        return {each.way.argument: each.path for each in self.mesh}

    @cached_property
    def entry(self) -> Entry:
        """Enough of one to convert values whose angles are at hand."""
        angles = {"take": (), "unit": self.angles["unit"]} if self.angles else None
        grids = {"angles": angles, "directions": dict.fromkeys(self.directions, ())}
        return Entry.model_validate({"returns": self.returns | self.singular, **grids})

    @property
    def spec(self) -> dict[str, Any]:
        is_curve, angles = CURVE in self.path, {**self.angles}
        if "take" in angles:
            angles["take"] = _written(angles["take"][2 * is_curve :])
        spec: dict[str, Any] = (
            {"curve": self.path[1]} if is_curve else {"take": _written(self.path)}
        )
        directions = {k: _written(path[2 * is_curve :]) for k, path in self.directions.items()}
        spec |= {"angles": angles, "directions": directions, "definitions": self.definitions}
        return {key: part for key, part in spec.items() if part not in ([], {})}


def _written(path: Path) -> Any:
    path = tuple(part for part in path if part != MESH)
    is_simple = len(path) == 1 and (isinstance(path[0], int) or path[0].isidentifier())
    return path[0] if is_simple else list(path)


def curve_at(example: Example, path: Path) -> Curve | None:
    return example.seen.reply.curves[int(path[1])] if CURVE in path else None


def label(site: Site, path: Path) -> str:
    if words := [part for part in path if isinstance(part, str) and part not in ("T", MESH)]:
        return words[-1]
    index = path[0] if path and isinstance(path[0], int) else None
    several = index is not None and len(site.returned) > max(index, 1)
    return site.returned[index] if several and index is not None else ""


def affinity(site: Site, target: Target, path: Path | None = None, words: str = "") -> int | None:
    """How strongly the names say that this part of the result is the target; None if they deny it.

    Without a path, the most that the site's own names say. `words` are those of a curve.
    """
    own = label(site, path) if path and not words else ""
    labels = (own, *site.mode_words, *site.labels)
    if site.claim not in (None, target.name) and not path:
        return None
    if not _speaks_of(site, target.quantity.hints.speaks):
        return None
    if target.quantity.takes_table and not _has_second_axis(site):
        return None
    designs = next(
        filter(None, map(names.designs, labels[: None if site.target else -1])), set[str]()
    )
    hints = target.quantity.hints
    goes_by = {target.design, *hints.kin}
    if designs == {"other"} or (target.design and designs and not goes_by & designs):
        return None
    if hints.has_namesakes and "other" in designs:
        return None
    is_usual = target.design in (None, "uniform", "binomial", "chebyshev")
    if not is_usual and not goes_by & (site.designs | designs | names.designs(site.source)):
        return None
    said = site.doc if site.target else texts.remark(own, site.source)
    if target.is_estimate and not names.ESTIMATE.search(f"{names.words(' '.join(labels))} {said}"):
        return None
    if words:
        patterns = (name.pattern for name in target.quantity.hints.called[:2])
        return 1 + any(re.search(pattern, names.words(words)) for pattern in patterns)
    score = _topic_score(site, target, own, path, bool(designs and target.design))
    if score is None or score < NAMED:
        return score
    is_estimate = target.is_estimate and names.ESTIMATE.search(" ".join(labels))
    score += 3 * (target.name in (own, site.labels[0])) + (target.design in designs)
    return score + bool(is_estimate)


@lru_cache(maxsize=4096)
def _speaks_of(site: Site, pattern: str) -> bool:
    said = f"{' '.join(map(names.words, site.labels))} {site.doc} {site.source}"
    return bool(re.search(pattern, said, re.I))


@lru_cache(maxsize=4096)
def _has_second_axis(site: Site) -> bool:
    """A square has the width and the side lobes of its side, so the probes cannot tell."""
    roles = [slot.role for slot in site.slots]
    is_paired = any(roles.count(role) > 1 for role in ("size", "spacing", "scan"))
    is_open = bool(site.target) and None in roles
    return is_paired or is_open or bool({"phi", "y"} & {*roles}) or _speaks_of(site, names.PLANE)


def _topic_score(
    site: Site, target: Target, own: str, path: Path | None, design_named: bool
) -> int | None:
    hints = target.quantity.hints
    if own in names.SYMBOLS:
        return 3 if own == hints.symbol else None
    if said := names.topics(own):
        return 3 - 2 * names.is_vague(own) if hints.called in said else None
    others = [name for name in (*site.returned, *(s.name for s in site.slots)) if name != own]
    about = names.described(own, site.doc, others) if own and site.target else ""
    if hints.called in names.topics(about[:80]):
        return 2
    if site.target is None:
        return int(hints.called in names.topics(texts.remark(own, site.source)))
    if said := names.topics(site.labels[0]):
        if hints.called in said and names.is_vague(site.labels[0]):
            return 2 if design_named else 1
        if hints.called in said:
            return 3 if not path else 2 if not own or own in site.outputs[:1] else 1
    if any(re.search(each.pattern, names.words(site.labels[0])) for each in hints.may_be_called):
        return 1
    if said:
        return None if path == () else 0
    if target.kind == "weights" and design_named and (not own or own in site.outputs[:1]):
        return 2
    returned = site.returned[0] if len(site.returned) == 1 else ""
    said = frozenset().union(*map(names.topics, (returned, site.doc[:120], site.labels[-1])))
    is_like = target.quantity.answer.is_scale_free and names.looks_like_inputs(
        s.role for s in site.slots
    )
    return int(hints.called in said or is_like)


def parts(example: Example, target: Target) -> Iterator[tuple[Path, int]]:
    """The parts of a result that could be the target, each with its affinity."""
    site, found = example.site, example.seen.leaves
    has_failed = bool(site.target and example.seen.reply.error)
    numbers = [np.asarray(numbers_in(value)) for value in example.values.values()]
    lengths = {1, *(each.size for each in numbers)}
    counts = [each.max() for each in numbers if each.size and each.dtype.kind in "if"]
    longest = 2 * max([16, *(count for count in counts if count < 200)]) + 2
    is_drawn = target.quantity.answer.is_scale_free
    if target.ways and site.target and not has_failed and () not in found and target.is_vector:
        # Asked for many directions, it gave a table. Asked for one, it may give our answer.
        is_table = any(path[:1] == ("T",) for path in found)
        yield from [((), score)] if is_table and (score := affinity(site, target, ())) else ()
    for path in [()] if has_failed else example.effects:
        leaf, curve = found.get(path), curve_at(example, path)
        if MESH in path:
            fits = target.is_in_space and not _is_phase_only(leaf)
        elif target.kind == "pattern":
            is_curved = leaf is not None and size(leaf) >= FEWEST_ANGLES
            is_named = not curve and target.quantity.hints.called in names.topics(label(site, path))
            is_curved = is_curved and (is_named or not _is_monotonic(np.asarray(leaf)))
            fits = is_curved or (size(leaf) in lengths and bool(site.target) and not curve)
            fits = fits and not _is_phase_only(leaf)
        elif target.kind in ("weights", "coefficients"):
            fits = 1 < size(leaf) <= longest
        else:
            fits = size(leaf) == 1 or target.kind == "angles"
        # An input that comes back is no answer. But in a script, a vector may grow from `a = 1`.
        given = [example.values[slot] for slot in site.slots if slot.name == label(site, path)]
        is_input = given and (site.target or size(numbers_in(given[0])) >= size(leaf))
        if not (fits or has_failed) or is_input or (curve and (path[-1] == "x" or not is_drawn)):
            continue
        score = affinity(site, target, path, f"{curve.statement} {curve.words}" if curve else "")
        # A script or an object has many numbers of its own.
        is_result = site.target and (label(site, path) in ("", *site.returned))
        is_moved = example.effects.get(path) or (has_failed and is_drawn)
        is_common = target.quantity.hints.common and is_moved and (is_result or target.is_vector)
        is_titled = target.kind == "weights" and target.design in site.designs
        causes = len(example.effects.get(path, ()))
        is_common = is_common or ((MESH in path or is_titled) and causes > 1)
        if score == 0 and MESH in path and causes > 2:  # few other tables have so many
            score = 1
        if score or (score == 0 and is_common):
            yield path, score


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
    if target.ways and target.kind == "weights":
        yield "vector", unit if parts[0] != "phase" else "phases"
        yield from [("angle", parts[-1])] * (parts[0] == "phase")
    if target.kind == "number" and "front" in target.quantity.units:
        yield "sphere", "front" if parts[0] == "front" else "whole"
        unit = "db" if parts[-1] == "db" else "linear"
    if target.kind in ("pattern", "number"):
        yield "pattern" if target.kind == "pattern" else "figure", unit


def _conventions(site: Site, target: Target, path: Path) -> Iterator[tuple[dict[str, Any], float]]:
    own, is_plain = label(site, path), site.claim == target.name
    returned = site.returned[0] if len(site.returned) == 1 and not own else ""
    named = [names.words(own), names.words(site.labels[0]) * bool(site.target and not own)]
    # A docstring also speaks of the inputs, so it can support a convention but not rule ours out.
    doc = site.doc if site.target else texts.remark(own, site.source)
    for slot in site.slots:
        doc = doc.replace(slot.doc, " ") if re.search("return", doc, re.I) and slot.doc else doc
    said = [*named, names.words(returned), doc]
    # A script uses a name again for the next step, and a plot's labels may be another plot's.
    is_loose = target.kind == "pattern" and (CURVE in path or not site.target)
    is_field = site.target and re.search(r"\baf|array ?factor", " ".join(named))
    for index, unit in enumerate(target.quantity.units):
        must_say = is_plain or bool(is_field and unit == "power")
        clues = _clues(target, unit)
        cost = sum(evidence.cost(f, key, said if index else named, must_say) for f, key in clues)
        if target.ways and target.kind == "weights" and not is_plain:
            cost = min(cost, 1)  # no mistake looks like these, whatever else the text mentions
        yield {"unit": unit} if index else {}, min(cost, 2) if is_loose else cost
    for index, layout in enumerate(target.quantity.layouts.values()):
        cost = 0.3 + 0.05 * index if layout.half else 0.0
        if layout.name == "descending":
            # Schelkunoff's weights in reverse put every null on the wrong side.
            must_say = is_plain or target.kind == "weights"
            cost = evidence.cost("descending", "descending", [doc], must_say)
        yield {"layout": layout.name} if index else {}, cost
    if not target.quantity.units and not target.quantity.layouts:
        yield {}, 0.0


def grids(example: Example, path: Path) -> list[Path]:
    """The parts of the result that might be a pattern's angles."""
    found, count = example.seen.leaves, size(example.seen.leaves.get(path))
    others = [(*path[:2], "x")] if CURVE in path else [p for p in found if CURVE not in p]
    others.sort(key=lambda other: names.ANGLE not in names.topics(label(example.site, other)))
    distinct: dict[float, Path] = {}
    for other, grid in ((other, found[other]) for other in others if other != path):
        if grid is not None and grid.size == count >= FEWEST_ANGLES and _is_monotonic(grid):
            distinct.setdefault(round(abs(grid[count // 3] / np.ptp(grid)), 9), other)
    return list(distinct.values())[:2]


def _is_monotonic(values: Array) -> bool:
    return not np.iscomplexobj(values) and abs(np.sign(np.diff(values)).sum()) == values.size - 1


def _is_phase_only(values: Array | None) -> bool:
    """As one element's part in a steering matrix is."""
    if values is None or values.size < FEWEST_ANGLES or not np.iscomplexobj(values):
        return False
    return bool(np.ptp(np.abs(values)) < 1e-12 * np.abs(values).max())


def angles(example: Example, path: Path) -> Iterator[tuple[dict[str, Any], float]]:
    found = grids(example, path)
    for rank, where in enumerate(found):
        grid = np.asarray(example.seen.leaves[where])
        reach, is_signed = np.abs(grid).max(), grid.min() < 0
        unit = "deg" if reach > 7 else "rad"
        costs = {unit: 0.5 * is_signed, f"broadside_{unit}": 0.5 * (not is_signed)}
        curve = curve_at(example, where)
        said = f"{curve.statement} {curve.words}" if curve else label(example.site, where)
        # A ψ that the code works out from its inputs may be wrong, and would hide that.
        is_free = all(s.role in (None, "samples") for s in example.effects.get(where, ()))
        is_free = is_free and np.ptp(np.diff(grid)) < 1e-6 * np.ptp(grid)
        costs |= {f"psi_{unit}": 1} if is_free and re.search("psi|ψ|phase", said, re.I) else {}
        costs |= {"u": 2 * (reach > 1.01)} if unit == "rad" and is_signed else {}
        yield from (({"take": where, "unit": name}, rank + cost) for name, cost in costs.items())
    if not found and (count := size(example.seen.leaves.get(path))) >= FEWEST_ANGLES:
        yield from _spans(count)


def _spans(count: int) -> Iterator[tuple[dict[str, Any], float]]:
    """Angles that the code keeps to itself. With a round step, one end may be left out, and with
    a round step in radians it falls short of the last."""
    for rank, (low, high) in enumerate(_SPANS, 1):
        step = (high - low) / count
        ends = [(low, high), *[(low, high - step), (low + step, high)] * (round(step, 2) == step)]
        steps = (each for each in np.degrees(_STEPS) if (high - low) // each == count - 1)
        ends += [(low, float(low + each * (count - 1))) for each in steps]
        units = ["deg"] * (low != -90) + ["broadside_deg"] * (low < 0 or high > 180)
        for (more, span), unit in product(enumerate(ends), units):
            yield {"span": span, "unit": unit}, rank + 0.1 * more + 0.5 * (unit != units[0])


def _placings(
    example: Example, target: Target, path: Path, own_grid: bool
) -> list[tuple[dict[str, Any], float, tuple[Coordinate, ...]]]:
    """Where its values may lie: each way's `angles`, its cost, and its mesh."""
    if own_grid and target.is_in_space:
        if path not in example.seen.leaves or is_cut(example.seen.leaves, path):
            return []
        labels = {other: label(example.site, other) for other in example.seen.leaves}
        found = meshes(example, target, path, labels)
        return [({}, sum(each.cost for each in mesh), mesh) for mesh in found]
    if MESH in path:
        return []
    return [(*each, ()) for each in angles(example, path)] if own_grid else [({}, 0.0, ())]


def readings(
    example: Example, target: Target, path: Path, score: int, own_grid: bool
) -> Iterator[Reading]:
    options = _placings(example, target, path, own_grid)
    has_closed_form = "spacing" in target.inputs or (own_grid and "dx" in target.inputs)
    singular = {"singular": "skip"} if target.kind == "pattern" and has_closed_form else {}
    leaf = example.seen.leaves.get(path)
    is_wave = target.kind == "pattern" and size(leaf) > 2 and example.site.is_shown
    for returns, cost in _conventions(example.site, target, path):
        if is_wave and leaf is not None and not _could_be(returns.get("unit"), leaf, cost):
            continue
        for angles, more, mesh in options:
            for pins, doubt in _definitions(example.site, target):
                yield Reading(
                    path, returns, cost + more + doubt, score, angles, singular, pins, mesh
                )


def _definitions(site: Site, target: Target) -> Iterator[tuple[dict[str, str], float]]:
    """None pinned; and each that looks like a slip, as far as the code speaks for it."""
    yield {}, 0.0
    # Van Trees has windows at cell centres, so a mention of the word denies nothing.
    text = f"{site.doc} {site.source}".lower().replace("window", "")
    said = [" ".join((*map(names.words, site.labels), text))]
    for corner in target.quantity.corners:
        for name in (name for name in corner.choices if not corner.allows(name, {}, True)):
            cost = evidence.cost(corner.key, name, said, site.claim == target.name)
            yield {corner.key: name}, cost


def _could_be(unit: str | None, pattern: Array, cost: float) -> bool:
    if unit is None or np.iscomplexobj(pattern):
        return unit is None
    is_positive = not (pattern < 0).any()
    return is_positive if unit == "power" else not is_positive or cost < 0.5 or pattern.min() == 0
