"""The ways to put a quantity's inputs into a callee's slots, likeliest first."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from antenna_oracle.adapters.conventions import ARGUMENTS
from antenna_oracle.adapters.setting import NEUTRAL
from antenna_oracle.inference import names
from antenna_oracle.inference.callees import Callee, Slot
from antenna_oracle.inference.evidence import DOUBT
from antenna_oracle.inference.forms import MEDIUM, Fill, fills, roles_of
from antenna_oracle.inference.probes import Target

_KEPT = 200


@dataclass(frozen=True)
class Wiring:
    callee: Callee
    target: Target
    fills: tuple[Fill, ...]
    cost: float

    @cached_property
    def used(self) -> list[str]:
        return [fill.name for fill in self.fills if fill.name]

    @cached_property
    def carried(self) -> frozenset[str]:
        return frozenset(name for used in self.used for name in ARGUMENTS[used].carries)

    @property
    def pairs(self) -> Iterator[tuple[Slot, Fill]]:
        """The slots that are filled."""
        return ((s, f) for s, f in zip(self.callee.slots, self.fills, strict=True) if f.role)

    @property
    def is_named(self) -> bool:
        """Every slot is filled as its name suggests, and none with a made-up value."""
        return all(
            not fill.made_up and (slot.role == fill.role or (slot.role and len(slot.name) < 2))
            for slot, fill in self.pairs
        )

    @property
    def shape(self) -> tuple[Any, ...]:
        """Equal for wirings that differ only in their units."""
        sizes = [name for name in self.used if re.search("^half|^order|centre|edge", name)]
        return *((fill.role, type(fill.value)) for fill in self.fills), *sizes

    @property
    def is_angle_by_angle(self) -> bool:
        return any(fill.name and isinstance(fill.value, dict) for fill in self.fills)

    @property
    def may_want_one_angle(self) -> bool:
        whole = "theta_deg" in self.carried and not self.is_angle_by_angle
        return whole and self.target.kind == "pattern" and self.is_named

    @cached_property
    def spec(self) -> dict[str, Any]:
        """The adapter's keys that make this call."""
        callee = self.callee
        calls: dict[str, dict[str, Any]] = {"": {"call": callee.target} if callee.target else {}}
        calls |= {method: {"call": method} for method in (callee.prepare, callee.then) if method}
        for slot, fill in self.pairs:
            if slot.way in ("args", "answers"):
                calls[slot.method].setdefault(slot.way, []).append(fill.value)
            else:
                calls[slot.method].setdefault(slot.way, {})[slot.name] = fill.value
        spec = calls[""]
        for key, method in (("prepare", callee.prepare), ("then", callee.then)):
            if method:
                spec[key] = calls[method] if len(calls[method]) > 1 else method
        return spec


def _clashes(slot: Slot, fill: Fill, slots: Sequence[Slot], earlier: Sequence[Fill]) -> bool:
    """No input goes twice into one call, and no gap is left among arguments by position."""
    for other, filled in zip(slots, earlier, strict=False):
        same_call = other.method == slot.method
        if same_call and fill.role and not filled.role and other.way == slot.way == "args":
            return True
        if fill.role == filled.role and fill.name and same_call and fill.role not in MEDIUM:
            return fill.role != "zeros"
    return False


def _essential(target: Target) -> set[str]:
    """The inputs that code can neither assume nor choose for itself."""
    needed = set(target.inputs) - {*NEUTRAL, "nbar"}
    if target.kind == "pattern" and "positions" not in needed:
        needed -= {"theta_deg"}
    if set(target.inputs) == set(NEUTRAL):
        needed |= set(target.inputs[: 1 + (target.kind == "phase")])
    return needed


def _is_complete(wiring: Wiring) -> bool:
    target, roles = wiring.target, {fill.role for fill in wiring.fills}
    needed = _essential(target)
    # To leave an optional scan angle or spacing alone would hide any bug in its handling.
    offered = {slot.role for slot in wiring.callee.slots}
    needed |= {name for name in target.inputs if offered & set(roles_of(name)[:2])} - {"phi_deg"}
    needed |= {"theta_deg"} if "pattern" in roles and "theta" in offered else set()
    steerings = len(roles & {"pattern", "psi"}) + bool(roles & {"scan", "beta"})
    is_phased = any("phased" in name for name in wiring.used)
    if steerings + is_phased > 1 or (is_phased and offered & {"scan", "beta"}):
        return False
    return needed <= wiring.carried and ("positions" not in needed or _places_all_axes(wiring.used))


def _places_all_axes(used: Sequence[str]) -> bool:
    placed = {name.removesuffix("_m") for name in used}
    return "positions" in placed or {f"positions_{axis}" for axis in "xyz"} <= placed


def _medium_discord(wiring: Wiring) -> float:
    lengths = [(s, f) for s, f in wiring.pairs if f.name.startswith(("spacing", "positions"))]
    in_metres = {fill.name.endswith("_m") for _, fill in lengths}
    told = [slot for slot, fill in wiring.pairs if fill.role in MEDIUM]
    if len(in_metres) > 1 or (True in in_metres and not told):
        return math.inf
    if told and True not in in_metres:
        if not any(slot.required for slot in told):
            return math.inf
        # Code that is given a wavelength and does not divide by it may just have forgotten to.
        said = " ".join(f"{names.words(slot.name)} {slot.doc}" for slot, _ in lengths)
        return DOUBT * bool(lengths and not re.search(r"wavelength|lam|wl|λ", said))
    return 0.0


def _angle_discord(chosen: Sequence[Fill]) -> float:
    """Two angles in different units, or from different origins, are a slip unless both say so."""
    angles = [fill for fill in chosen if fill.name.startswith(("theta_", "scan_"))]
    if len(angles) < 2 or any(fill.name.endswith("_u") for fill in angles):
        return 0.0
    origins = {"broadside" in fill.name for fill in angles}
    units = {fill.name[-3:] for fill in angles}
    unsaid = len(units) > 1 and not any(fill.unit_stated for fill in angles if "rad" in fill.name)
    if len(origins) > 1 or unsaid:
        return DOUBT
    # The same convention twice is no rarer than once.
    return -min(2.0, *(fill.cost for fill in angles)) if len(units) == 1 else 0.0


def wirings(callee: Callee, target: Target) -> list[Wiring]:
    options = []
    for slot in callee.slots:
        options.append(list(fills(callee, slot, target)))
        if not options[-1]:
            return []
    possible = (ARGUMENTS[fill.name] for choices in options for fill in choices if fill.name)
    if _essential(target) - {name for argument in possible for name in argument.carries}:
        return []
    partial: list[tuple[float, tuple[Fill, ...]]] = [(0.0, ())]
    for slot, choices in zip(callee.slots, options, strict=True):
        longer = [
            (cost + fill.cost, (*earlier, fill))
            for cost, earlier in partial
            for fill in choices
            if cost + fill.cost < 2 * DOUBT and not _clashes(slot, fill, callee.slots, earlier)
        ]
        partial = sorted(longer, key=lambda pair: pair[0] + _angle_discord(pair[1]))[:_KEPT]
    found = []
    for cost, chosen in partial:
        if _is_complete(wiring := Wiring(callee, target, chosen, cost)):
            cost += _medium_discord(wiring) + _angle_discord(chosen)
            found += [replace(wiring, cost=cost)] if cost < 2 * DOUBT else []
    return sorted(found, key=lambda wiring: wiring.cost)
