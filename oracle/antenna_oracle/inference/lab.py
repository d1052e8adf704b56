"""Run each call once, within a budget of processor time, and lay its result out flat."""

import math
import re
import time
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from antenna_oracle.adapters import calling
from antenna_oracle.adapters.meshes import thinned
from antenna_oracle.adapters.model import Entry
from antenna_oracle.adapters.places import Runners
from antenna_oracle.adapters.reading import numbers
from antenna_oracle.adapters.setting import Setting
from antenna_oracle.candidates.calls import Call, Opaque, Reply
from antenna_oracle.candidates.python.hints import THINNED_TO
from antenna_oracle.doubles.fields import Array
from antenna_oracle.doubles.sheets import as_pairs
from antenna_oracle.inference.sites import Site, numbers_in
from antenna_oracle.suite.exchange import Question

Path = tuple[str | int, ...]
"""The way to a part of a result. That of a curve starts with CURVE and its number."""
Leaves = dict[Path, Array | None]
CURVE, MESH = "drawn curve", "as a mesh"
"""MESH ends the path of a whole table."""
SIDE, _LEAST_MESH = THINNED_TO, 100

FIRST_TIMEOUT, TIMEOUT = 6.0, 2.0
_MOST_HANGS, _MOST_PARTS = 2, 8
NOT_ITS_FAULT = re.compile(r"Import|(Module|File)NotFound|while loading|Octave lacks|time limit")
"""Errors that come from this machine, whatever the inputs."""
NO_QUESTION = Setting(Question("", {}))


class Mesh(np.ndarray[Any, Any]):
    """A table, thinned out to SIDE values each way."""

    whole: tuple[int, ...]

    @classmethod
    def of(cls, table: Array, whole: Iterable[int]) -> "Mesh":
        mesh = (1.0 * thinned(table, SIDE)).view(cls)
        mesh.whole = tuple(map(int, whole))
        return mesh


@dataclass(frozen=True, eq=False)
class Seen:
    reply: Reply
    leaves: Leaves
    seconds: float = 0.0

    @property
    def variables(self) -> dict[str, float]:
        scalars = (
            (p, leaf) for p, leaf in self.leaves.items() if leaf is not None and not leaf.ndim
        )
        return {str(p[0]): float(leaf.real) for p, leaf in scalars if len(p) == 1 and leaf.real > 0}

    def beside(self, other: "Seen") -> "Seen":
        """Without the curves that have taken the numbers of others, which were not drawn."""
        pairs = enumerate(zip(self.reply.curves, other.reply.curves, strict=False))
        moved = {(CURVE, number) for number, (one, two) in pairs if one.place != two.place}
        return replace(
            self, leaves={p: leaf for p, leaf in self.leaves.items() if p[:2] not in moved}
        )


@dataclass
class Lab:
    runners: Runners
    budget: float
    timeout: float = TIMEOUT
    most: float = math.inf
    """What the budget may grow to."""
    _start: float = field(default_factory=time.process_time)
    _theirs: float = 0.0
    _seen: dict[tuple[Any, ...], Seen] = field(default_factory=dict)
    _cuts: dict[tuple[Any, ...], dict[Path, int]] = field(default_factory=lambda: defaultdict(dict))
    _hangs: Counter[tuple[Any, ...]] = field(default_factory=Counter)

    @property
    def spent(self) -> float:
        return time.process_time() - self._start + self._theirs

    @property
    def is_spent(self) -> bool:
        return self.spent > self.budget

    def allow(self, seconds: float) -> None:
        self.budget = min(self.budget + seconds, self.most)

    def charge(self, seconds: float) -> None:
        self._theirs += seconds

    def run(self, site: Site, entry: Entry, setting: Setting) -> Seen:
        if not entry.goes_angle_by_angle:
            return self.call(site, calling.build(entry, site.target, setting))
        parts = []
        for angle in range(setting.theta_deg.size):
            parts.append(self.call(site, calling.build(entry, site.target, setting, angle=angle)))
            if parts[-1].reply.error:
                return parts[-1]
        found = {path: numbers([p.leaves.get(path) for p in parts]) for path in parts[0].leaves}
        return Seen(parts[0].reply, found)

    def call(self, site: Site, call: Call, again: bool = False) -> Seen:
        call = replace(call, curve=site.last_curve)
        key, who = (site.code, _key(call), again), (site.code, site.name, site.last_curve)
        if self._hangs[who] >= _MOST_HANGS and key not in self._seen:
            return Seen(Reply(error="it passed the time limit twice", costly=True), {})
        if key not in self._seen:
            patience = 1 if site.target else FIRST_TIMEOUT / TIMEOUT
            call = replace(call, explore=True, timeout=self.timeout * patience)
            reply, seconds = self._reply(site, call)
            self.charge(seconds)
            self._hangs[who] += reply.costly
            is_cut_short = reply.error or call.curve is not None
            found = {} if is_cut_short else leaves(reply.value, self._cuts[who])
            for number, curve in enumerate(reply.curves):
                found |= leaves({"x": curve.x, "y": curve.y}, {}, (CURVE, number))
            self._seen[key] = Seen(replace(reply, value=None), found, seconds)
        return self._seen[key]

    def _reply(self, site: Site, call: Call) -> tuple[Reply, float]:
        runner, outputs = self.runners.start(site.code), site.outputs
        reply, seconds = runner.timed(replace(call, outputs=len(outputs) or 1))
        if len(outputs) > 1 and not reply.error:
            return replace(reply, value=dict(zip(outputs, reply.value, strict=False))), seconds
        if len(outputs) > 1 and not reply.costly:  # a later output may be left unset
            reply = runner.call(call)
            return replace(reply, value={outputs[0]: reply.value}), 2 * seconds
        return replace(
            reply, value=reply.value[-1]
        ) if call.picks and reply.value else reply, seconds


def _key(value: Any) -> str:
    if isinstance(value, np.ndarray):
        return f"{value.shape}{hash(value.tobytes())}"
    if isinstance(value, list | tuple):
        return f"[{','.join(map(_key, value))}]"
    parts = getattr(value, "__dict__", value)
    return _key(list(parts.items())) if isinstance(parts, dict) else repr(value)


def leaves(value: Any, cuts: dict[Path, int], path: Path = ()) -> Leaves:
    """Every number and vector in a result. Of a mesh, the cuts along its edge and through its peak:
    `cuts` keeps where that was when the mesh was first seen."""
    if isinstance(value, Opaque):
        value = value.attributes
    if isinstance(value, Mapping) and "oracle_thinned" in value:
        table, whole = numbers_in(value["oracle_thinned"]), np.ravel(value["shape"])
        return {(*path, MESH): Mesh.of(table, whole)} if np.ndim(table) == 2 else {}
    array = None if isinstance(value, Mapping) else numbers(value)
    found: Leaves = {path: array} if array is not None or value is None else {}
    if array is not None and len(path) == 1 and 1 < array.size <= _MOST_PARTS + 4:
        found[(*path, -1)] = array[-1:].reshape(())  # a loop may have gathered one for each item
    table = numbers_in(value) if array is None and isinstance(value, list | np.ndarray) else None
    if table is not None and table.size <= 200 and (pairs := as_pairs(table)) is not None:
        found |= {path: pairs} if np.abs(pairs).max() < 1.001 else {}  # directions (u, v)
    parts: Any = value.items() if isinstance(value, Mapping) else ()
    if isinstance(value, list) and len(value) <= (_MOST_PARTS if array is None else 5):
        parts = enumerate(value)
    elif (
        isinstance(value, np.ndarray)
        and array is None
        and value.ndim == 2
        and value.dtype.kind in "fc"
        and value.size
    ):
        found |= {(*path, MESH): Mesh.of(value, value.shape)} if value.size >= _LEAST_MESH else {}
        for way, table in (((), value), (("T",), value.T)):
            peak = cuts.setdefault((*path, *way), int(np.argmax(np.fmax.reduce(abs(table), 1))))
            rows = range(len(table)) if len(table) <= 3 else {0, min(peak, len(table) - 1)}
            found |= {(*path, *way, row): numbers(table[row]) for row in rows}
    for key, part in parts if len(path) < 3 else ():
        if isinstance(key, str | int):
            found |= leaves(part, cuts, (*path, key))
    return found


def size(leaf: Array | None) -> int:
    return 1 if leaf is None else leaf.size


def is_cut(found: Leaves, path: Path) -> bool:
    """It is one row, column or item of something larger, which we chose."""
    is_row = path[-1:] != (MESH,) and (*path[:-1], "T", 0) in found
    return (is_row and bool(path) and isinstance(path[-1], int)) or "T" in path or -1 in path
