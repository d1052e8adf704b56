"""Which parts of a result are the directions of a pattern in space, and in which system."""

import re
from collections.abc import Iterator, Mapping
from itertools import product
from typing import NamedTuple

import numpy as np

from antenna_oracle.adapters.meshes import thinned
from antenna_oracle.doubles.fields import Array
from antenna_oracle.inference import names
from antenna_oracle.inference.examples import Example
from antenna_oracle.inference.lab import CURVE, MESH, SIDE, Leaves, Mesh, Path, is_cut
from antenna_oracle.inference.probes import Target
from antenna_oracle.inference.sites import Slot
from antenna_oracle.quantities.arguments import Way
from antenna_oracle.quantities.directions import COORDINATES, SYSTEMS

_MOST_FOR_A_WAY, _MOST_MESHES = 4, 12


class Coordinate(NamedTuple):
    way: Way
    path: Path
    cost: float
    axis: int | None
    """That of a table along which alone it changes."""


def values(found: Leaves, pattern: Path, coordinates: Mapping[str, Path]) -> list[Array]:
    """Each coordinate, thinned out as the pattern is."""
    given = [np.asarray(found[path]) for path in coordinates.values()]
    return [thinned(each, SIDE) for each in given] if MESH in pattern else given


def _shape(leaf: Array | None) -> tuple[int, ...]:
    return leaf.whole if isinstance(leaf, Mesh) else np.shape(np.asarray(leaf))


def is_for_the_grid(example: Example, pattern: Path, slot: Slot) -> bool:
    """It is a step, or the count of samples along one side."""
    sides = (side for side in _shape(example.seen.leaves.get(pattern)) if side > SIDE)
    is_count = any(np.array_equal(example.values[slot], side) for side in sides)
    return is_count or slot.role in ("samples", "setting")


def _fits(example: Example, pattern: Path, path: Path) -> Iterator[int | None]:
    """The axes along which it could run; None where it has a value for each, or one for all."""
    found = example.seen.leaves
    leaf, whole = found[path], _shape(found[pattern])
    if leaf is None or np.iscomplexobj(leaf) or path == pattern or is_cut(found, path):
        return
    if (CURVE in path or CURVE in pattern) and path != (*pattern[:2], "x"):
        return
    if not leaf.ndim:
        yield from [None] * (len(whole) == 1)
    elif all(
        not s.role or is_for_the_grid(example, pattern, s) for s in example.effects.get(path, ())
    ):
        own = _shape(leaf)
        yield from [None] if own == whole else (k for k in (0, 1) if own == whole[k : k + 1])


def _coordinates(
    example: Example, pattern: Path, way: Way, labels: Mapping[Path, str]
) -> list[Coordinate]:
    found: dict[tuple[object, ...], Coordinate] = {}
    for path, said in labels.items():
        cost = 0 if re.search(way.called, said) else 1 if re.search(way.also, said) else 2
        for axis in _fits(example, pattern, path) if cost < 2 or not said or CURVE in path else ():
            leaf = np.asarray(example.seen.leaves[path])
            reach = np.abs(leaf).max()
            unit = "deg" if reach > 7 else "rad" if leaf.ndim else way.clues.get("angle")
            if way.clues.get("angle", unit) == unit and (way.clues or reach < 1.01):
                same = np.round(np.sort(leaf, axis=None)[[0, -1]] / (reach or 1), 6).tobytes()
                key = axis, bool(leaf.ndim), same, cost
                found.setdefault(key, Coordinate(way, path, cost + 0.2 * (not leaf.ndim), axis))
    return sorted(found.values(), key=lambda each: each.cost)[:_MOST_FOR_A_WAY]


def meshes(
    example: Example, target: Target, pattern: Path, labels: Mapping[Path, str]
) -> list[tuple[Coordinate, ...]]:
    """The likeliest first. Of two vectors, the one that runs down the rows comes first."""
    said = {path: names.words(label) for path, label in labels.items()}
    looks = [way for way in target.ways if way.argument in COORDINATES]
    every = [each for way in looks for each in _coordinates(example, pattern, way, said)]
    options: list[tuple[Coordinate, ...]] = [(each,) for each in every] + [
        (one, two)
        for one, two in product(every, repeat=2)
        if one.path != two.path
        and (one.axis, two.axis) in ((0, 1), (None, None))
        and (one.axis == 0 or one.way.role < two.way.role)
    ]
    whole = [
        each
        for each in options
        if {COORDINATES[c.way.argument] for c in each} in SYSTEMS
        and len({c.way.role for c in each}) == len(each) >= (MESH in pattern) + 1
        and any(_shape(example.seen.leaves[c.path]) for c in each)
    ]
    whole.sort(key=lambda each: sum(c.cost + c.way.cost for c in each))
    return whole[:_MOST_MESHES]
