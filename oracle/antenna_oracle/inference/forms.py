"""What one slot might be filled with, given its value, its effect, and what is said of it."""

import math
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

import numpy as np

from antenna_oracle.adapters.conventions import ARGUMENTS
from antenna_oracle.inference import evidence, names
from antenna_oracle.inference.evidence import DENIED, DOUBT
from antenna_oracle.inference.examples import FEWEST_ANGLES, Example
from antenna_oracle.inference.lab import size
from antenna_oracle.inference.probes import Target
from antenna_oracle.inference.sites import Site, Slot, constant, numbers_in
from antenna_oracle.quantities import DERIVED, INPUTS
from antenna_oracle.quantities.arguments import Way
from antenna_oracle.quantities.directions import COORDINATES

KEPT = ""
MEDIUM = ("wavelength", "wavenumber", "frequency")
_LONGEST_KEPT, _LONGEST_WEIGHTS = 200, 40
_OWN = {each.role: each for each in INPUTS.values() if each.called}


@dataclass(frozen=True)
class Fill:
    role: str
    """KEPT where the slot has its example's value, and "constant" where it is given another."""
    name: str = ""
    """The convention's name."""
    value: Any = None
    cost: float = 0.0
    stated: frozenset[str] = frozenset()
    """The families of conventions in which the code names this one."""
    way: Way | None = None
    """Where a quantity's own hints offer it."""

    @cached_property
    def carries(self) -> frozenset[str]:
        return frozenset(ARGUMENTS[self.name].carries if self.name else ())


@cache
def _forms(role: str) -> tuple[str, ...]:
    if own := _OWN.get(role):
        return (own.name, *(alias.name for alias in own.aliases))
    special = {
        "size": "n$|order|half_n",
        "odd": "is_odd",
        "even": "is_even",
        "level": "sll_",
        "spacing": "spacing|kd",
        "positions": "positions(_xy)?(_rows)?(_m)?$",
        "variable": "z$",
        "beta": "beta_|lag_",
        "scan": "scan_(?!theta|phi)",
    } | {axis: f"positions_{axis}(_m)?$" for axis in "xyz"}
    plain = (name for name in ARGUMENTS if name not in DERIVED)
    return tuple(name for name in plain if re.match(special.get(role, role), name))


# The roles that can tell the code each input. Those after the first two are rarely meant.
_ROLES = {
    "n": ("size", "size", "odd", "even"),
    "order": ("size",),
    "z": ("variable",),
    "sll_db": ("level",),
    "spacing": ("spacing", "positions", *MEDIUM),
    "positions": ("positions", "x", "y", "z", *MEDIUM),
    "scan_deg": ("scan", "beta", "phases"),
    "theta_deg": ("theta", "psi"),
    "weights": ("weights", "weights", "size", "odd", "even"),
}
# Short names mean several things, the likeliest first.
ALSO = {
    "x": ("positions", "variable", "theta", "zeros"),
    "y": ("zeros", "positions"),
    "z": ("variable", "positions", "zeros"),
    "phi": ("theta", "beta", "scan"),
    "psi": ("theta", "beta", "scan"),
    "wavenumber": ("size",),
    "spacing": ("positions",),
    "theta": ("scan", "nulls"),
    "scan": ("theta", "beta"),
    "beta": ("phases", "scan"),
    "phases": ("beta", "zeros"),
}
_LISTS = ("theta", "psi", "weights", "positions", "phases", "nulls", "pattern", "zeros", *"xyz")


def roles_of(input_name: str) -> tuple[str, ...]:
    return _ROLES.get(input_name, (INPUTS[input_name].role,))


@cache
def wanted(target: Target) -> frozenset[str]:
    if target.ways:
        carried = (ARGUMENTS[way.argument].carries for way in target.ways)
        rest = {*target.inputs} - {each[0] for each in carried if each}
        lengths = MEDIUM * any("length" in way.clues for way in target.ways)
        return frozenset({*lengths, *(role for name in rest for role in roles_of(name))})
    roles = {role for name in target.inputs for role in roles_of(name)}
    if target.inputs[0] == "weights" and "spacing" in target.inputs and target.kind != "pattern":
        roles |= {"pattern", "theta"}
    if not {"n", "weights"} & {*target.inputs}:
        return frozenset(roles - {"positions", "phases"})
    return frozenset(roles | {"zeros"} if "spacing" in target.inputs else roles)


def _value_says(slot: Slot, role: str) -> str:
    """No one passes 180 in radians, or −30 as a ratio."""
    if slot.numbers is None or np.iscomplexobj(slot.numbers):
        return ""
    least, most, reach = slot.numbers.min(), slot.numbers.max(), np.abs(slot.numbers).max()
    if role == "level":
        return "negative db" if least < 0 else "fraction" if most < 1 else "positive"
    if role == "frequency":
        return "hz" if most > 1e5 else ""
    if role not in ("theta", "scan", "nulls"):
        return "degrees" * bool(role == "beta" and reach >= 20)
    is_grid = slot.numbers.size > 12
    unit = "degrees" if reach > 7 else "radians" if is_grid and reach > 1.01 else ""
    if role == "scan" and slot.is_optional and slot.call and reach in (90, math.pi / 2):
        return unit or "radians"
    return f"{unit} {'360' * bool(is_grid and most - least > (300 if reach > 7 else 5))}"


def _clues(role: str, name: str) -> Iterator[tuple[str, str]]:
    """The families of evidence that bear on a convention, and its side in each."""
    parts = name.split("_")
    if parts[-1] in ("deg", "rad", "u") and role != "psi":
        yield "angle", parts[-1]
    if role in ("theta", "scan", "nulls") and parts[-1] != "u":
        yield "origin", "broadside" if "broadside" in parts else "axis"
    if role in ("beta", "phases"):
        yield "lag", "lag" if "lag" in parts else "lead"
    if role in ("level", "frequency"):
        yield role, parts[-1]
    if role == "level" and parts[-1] == "db":
        yield "sign", "negative" if "negative" in parts else "positive"
    if role == "size":
        yield "size", parts[0]
    if role in ("spacing", "positions", "x", "y", "z"):
        yield "length", parts[-1] if parts[-1] in ("m", "kd") else "wavelengths"
    if role == "weights":
        yield "conjugate", "conjugate" if "conjugate" in parts else "as is"
        yield "half", "half" if {"centre", "edge"} & {*parts} else "full"
    if role == "pattern":
        yield "pattern", parts[-1] if parts[-1] in ("db", "power") else "field"


def said_of(family: str, role: str, slot: Slot, site: Site) -> list[str]:
    """What bears on a family of conventions, the firmest first."""
    name, value = names.words(slot.name), _value_says(slot, role)
    if family == "level":
        # R is a ratio in the textbooks, and an SLL is in dB, unless something firmer says no.
        usual = "db" * bool(re.search(r"sll|atten|^att?$|lobe level", f"{name} {slot.doc.lower()}"))
        is_converted = re.search(rf"log10\( ?{re.escape(slot.name)} ?\)", site.source)
        usual = "ratio" if is_converted or re.search(r"^r ?[0o]?$", name) else usual
        beside = "db" * any(f"{number:g}db" in site.quoted_db for number in _each(slot))
        return [
            "db" if name.endswith("db") else name,
            slot.doc,
            value,
            beside,
            f"{usual}. {site.doc}",
        ]
    if family == "size":
        # N counts elements unless it is said not to. M is all three things in the textbooks.
        is_vague = slot.role != "size" or slot.name in ("m", "M")
        about = names.words(site.labels[-1]).replace("half", "")  # that speaks of the result
        it = re.escape(slot.name)
        doubled = rf"\b2 ?\*? ?{it} ?\+ ?1|= ?2 ?\* ?{it} ?;?$|- ?(1 ?\* ?)?{it} ?[:,]"
        about += " count half" * bool(re.search(doubled, site.source, re.M))
        return [name * (name != "n"), slot.doc, "count half order" if is_vague else about, name]
    if family == "conjugate":
        return [site.doc]
    if family == "length" and slot.is_derived:
        return ["metres wavelengths"]
    speaks_of_all = re.search(r"angles? (are |is |given )*in (deg|rad)", site.doc, re.I)
    is_general = family in ("origin", "lag", "sweep") or (family == "angle" and speaks_of_all)
    is_general = is_general or family in ("matrix", "exponent")
    general = site.doc * bool(is_general and site.target)
    return [name, slot.doc, value, general]


def _cost(slot: Slot, family: str, key: str, said: list[str], is_plain: bool) -> float:
    """What is called an angle and used as its sine looks like a slip, so it must be stated."""
    is_slip = key == "u" and bool(re.search("theta|ang", slot.name, re.I))
    return evidence.cost(family, key, said, is_plain or is_slip)


def _each(slot: Slot) -> list[float]:
    return [] if slot.numbers is None else np.abs(slot.numbers).ravel()[:3].tolist()


def _fills_as(role: str, slot: Slot, example: Example, target: Target) -> Iterator[Fill]:
    site, is_order = example.site, "order" in target.inputs
    is_plain, may_phase = (
        site.claim == target.name,
        target.kind == "pattern" and "spacing" in target.inputs,
    )
    if role in ("theta", "psi") and _sweeps_by_itself(slot, example):
        return
    for name in _forms(role) if _may_hold(slot, role, site) else ():
        if "phased" in name and (is_plain or not may_phase):
            continue
        if ARGUMENTS[name].carries[:1] == ("positions",) and "positions" not in target.inputs:
            continue
        if is_order and role == "size" and name != "order":
            continue
        cost = 0.2 * (role == "weights" and "phased" not in name)
        cost, stated = cost + 0.1 * name.endswith(("complex", "up", "halved")), set[str]()
        if alias := ARGUMENTS[name].alias:  # it looks like a slip, unless a name speaks for it
            said = (names.words(slot.name), slot.doc.lower())
            is_said = any(re.search(alias.called, text) for text in said)
            cost, stated = (0.2, {"alias"}) if is_said else (DOUBT + 0.2, stated)
        for family, key in () if is_order or role in _OWN else _clues(role, name):
            part = _cost(slot, family, key, said_of(family, role, slot, site), is_plain)
            if family == "sign" and slot.numbers is not None:  # it must work at its own value
                part += DENIED * ((key == "negative") != bool(np.any(slot.numbers.real < 0)))
            is_passing = family == "origin" and not re.search("axis|broadside", slot.doc, re.I)
            is_passing = is_passing or (key == "half" and not slot.doc and len(slot.name) < 2)
            cost += min(part, DOUBT) if is_passing else part  # a hint is no denial
            stated |= {family} if part < evidence.FAMILIES[family][key].rarity else set()
        yield Fill(role, name, _shaped(name, role, slot, example, target), cost, frozenset(stated))


def _sweeps_by_itself(slot: Slot, example: Example) -> bool:
    """Given one angle, it still returns only whole curves."""
    sizes = [leaf.size for leaf in example.seen.leaves.values() if leaf is not None]
    return (
        np.size(numbers_in(example.values[slot])) == 1 and min(sizes, default=0) > _LONGEST_WEIGHTS
    )


def _may_hold(slot: Slot, role: str, site: Site) -> bool:
    """As far as the author's value tells."""
    numbers = slot.numbers
    if role in ("theta", "psi"):  # a script has its own angles, and one scan angle is no sweep
        return bool(site.target) and not (
            slot.role == "scan" and isinstance(slot.value, int | float)
        )
    if numbers is None or role in ("phi", "variable"):
        return True
    if role in INPUTS and INPUTS[role].form == "word":
        return False
    if role == "size" and (np.any(numbers.real % 1) or numbers.real.min() < 1):
        return False
    return bool(numbers.ndim) if role in _LISTS else slot.is_series or not numbers.ndim


def _shaped(name: str, role: str, slot: Slot, example: Example, target: Target) -> Any:
    """In the shape that worked in the example."""
    value, shape = example.values[slot], np.shape(numbers_in(example.values[slot]))
    angles = [v for s, v in example.values.items() if s is slot or s.role == "theta"]
    is_alone = not shape and not any(map(np.ndim, map(numbers_in, angles))) and value is not None
    if role in ("theta", "psi", "phi") and target.kind == "pattern" and is_alone:
        return name if example.seen.reply.error else {"name": name, "as": "each"}
    if role in _LISTS and len(shape) == 2 and 1 in shape:
        return {"name": name, "as": "row" if shape[0] == 1 else "column"}
    if role not in _LISTS and isinstance(value, tuple) and slot.call:
        return {"tuple": [name, *value[1:]]}  # one for each axis of a plane
    return {"array": [name] * shape[0]} if slot.is_series and role not in _LISTS else name


def _constants(slot: Slot, value: Any, site: Site) -> Iterator[Fill]:
    """The values that make a planar array a line, look along it, and leave the beam unsteered."""
    if isinstance(value, list | tuple) and numbers_in(value) is None:
        return
    kin = ("theta", "phi") if slot.role in ("theta", "phi") else (slot.role,)
    is_spare = sum(other.role in kin for other in site.slots) > 1
    is_free = (
        slot.role in (None, "scan", "beta") and (slot.call or is_spare) and np.size(value) == 1
    )
    if isinstance(value, bool):
        yield Fill("constant", value=not value, cost=2)
    elif slot.role == "size" and is_spare:
        yield Fill("constant", value=1, cost=0.5)
    elif is_free or (is_spare and "phi" in kin):
        for rank, number in enumerate((0.0, 90.0, math.pi / 2, 1.0)):
            shaped = {"array": [number]} if np.ndim(value) else number
            if np.any(value != number):
                cost = {None: 1.5, "beta": 2.5}.get(slot.role, 0.5)  # a phase is better steered
                yield Fill("constant", value=shaped, cost=cost + rank)


def is_called_for(way: Way, slot: Slot) -> bool:
    return bool(re.search(way.called, names.words(slot.name)))


def is_named_for(way: Way, slot: Slot) -> bool:
    return is_called_for(way, slot) or slot.role in way.roles or _is_also(way, slot)


def _is_also(way: Way, slot: Slot) -> bool:
    return bool(re.search(way.also, f"{names.words(slot.name)} {slot.doc[:40].lower()}"))


def _by_way(way: Way, slot: Slot, example: Example, target: Target) -> Iterator[Fill]:
    site, own, ran = example.site, slot.numbers, numbers_in(example.values[slot])
    is_misshapen = own is not None and way.ndim not in (None, np.squeeze(own).ndim, own.ndim)
    is_open = slot.role is None and slot.value is not None and not isinstance(slot.value, str)
    if is_misshapen or re.search(way.denied, names.words(slot.name)):
        return
    if not (is_open or is_named_for(way, slot)) or slot.role in ("flag", "switch", "samples"):
        return
    cost = 0 if is_called_for(way, slot) else 0.7 if slot.role in way.roles else 1.5
    cost, stated = way.cost + cost + 1.5 * (not is_named_for(way, slot)), set()
    has_worked = ran is not None and not example.seen.reply.error
    cost += bool(way.ndim and has_worked and not np.ndim(ran))
    for family, key in way.clues.items():
        said = said_of(family, "scan" if own is not None and not own.ndim else "theta", slot, site)
        part = _cost(slot, family, key, said, site.claim == target.name)
        cost += part / 3 if part < 1 else part
        cost += 0.4 * (family == "angle" and evidence.cost(family, key, [site.doc]) > 1)
        stated |= {family} if part < evidence.FAMILIES[family][key].rarity else set()
    fill, name = (
        Fill(way.role, way.argument, way.argument, cost, frozenset(stated), way),
        way.argument,
    )
    has_many = ran is not None and bool(ran.ndim)
    if way.ndim is None and target.kind == "pattern" and not way.role.startswith("scan"):
        longest = max(map(size, example.seen.leaves.values()), default=0)
        extra = -0.2 if has_worked and longest < FEWEST_ANGLES else 0.5 if has_many else 0.1
        for is_each in (False, True) if site.target else ():
            tied = way.but(ties={**way.ties, "calls": str(is_each)})
            value = {"name": name, "as": "each"} if is_each else name
            yield replace(fill, value=value, way=tied, cost=cost + extra * is_each)
    elif way.ndim is None and has_many:
        yield from (replace(fill, value={"array": [name]}), replace(fill, cost=cost + 0.5))
    elif ran is not None and ran.ndim == 2 and 1 in ran.shape and way.ndim == 1:
        yield replace(fill, value={"name": name, "as": "row" if ran.shape[0] == 1 else "column"})
    else:
        yield fill


def fills(example: Example, slot: Slot, target: Target, moving: Collection[Slot]) -> Iterator[Fill]:
    site, value = example.site, example.values[slot]
    moves, is_made_up = slot in moving, slot.value is not value
    is_written = not slot.is_optional and np.ndim(numbers_in(value)) > 0
    kept_cost = 2.0 if not is_made_up else 3.2 if np.any(numbers_in(value)) else 0.3
    is_long = is_written and (np.size(value) > _LONGEST_KEPT or np.iscomplexobj(value))
    # A script has its own directions, and an object's angles are not those that a method is asked.
    is_asked = any(s.call == site.labels[0] and s.role in ("theta", "phi") for s in site.slots)
    may_look = site.target and (slot.call == site.labels[0] or not is_asked or site.is_chain)
    ways = [way for way in target.ways if may_look or way.argument not in COORDINATES]
    is_asked_for = any(is_called_for(way, slot) or slot.role in way.roles for way in ways)
    if moves or (site.target and (is_asked_for or example.seen.reply.error)):
        yield from (fill for way in ways for fill in _by_way(way, slot, example, target))
    # To leave such a slot alone would hide any bug in its handling.
    may_stay = not (is_asked_for and (moves or (slot.call and slot.value is not None)))
    is_unfit = is_long or (is_written and is_made_up and moves and np.size(value) > 1)
    if may_stay and not is_unfit:
        yield Fill(KEPT, value=constant(value), cost=kept_cost * moves + 3 * is_written)
    if is_written and is_made_up and not (moves or slot.role) and "zeros" in wanted(target):
        yield Fill("zeros", "zeros", "zeros", 2.5)  # it may have to be as long as the array
    if may_stay and moves:
        yield from _constants(slot, value, site)
    if slot.role is None and (moves or example.seen.reply.error):
        # Nothing is known of it. Most likely the inputs come in the oracle's own order.
        index = site.slots.index(slot)
        usual = roles_of(target.inputs[index])[0] if index < len(target.inputs) else None
        likely = [roles_of(name)[0] for name in target.inputs]
        roles = {role: 1.0 + 0.3 * (role != usual) for role in likely}
        roles |= {"pattern": 1.0} if any(other.role == "theta" for other in site.slots) else {}
        roles |= {role: 2.0 for role in ("beta", "wavelength") if slot.numbers is not None}
    elif slot.role and (moves or site.target):
        is_idle = not (moves or value is None or example.seen.reply.error)
        if is_idle and slot.call != site.labels[0] and slot.role not in _LISTS:
            return  # an object holds more than each of its results needs
        also = enumerate(ALSO.get(slot.role, ()), 1 + (slot.role in wanted(target)))
        roles = {role: 0.6 * rank + is_idle for rank, role in also} | {slot.role: 0.4 * is_idle}
        if slot.role == "phi" and not any(other.role == "theta" for other in site.slots):
            roles |= {"theta": 0.0, "phi": 0.5}  # a line's one angle, whatever its letter
        if moves and target.is_vector and slot.role not in ("flag", "samples", "light"):
            roles = {roles_of(name)[0]: 3.0 for name in target.inputs} | roles  # names can mislead
    else:
        return
    for role, cost in roles.items():
        if role in wanted(target) or (role == "phi" and is_written):
            options = _fills_as(role, slot, example, target)
            yield from (replace(fill, cost=fill.cost + cost) for fill in options)
