"""What one slot might be filled with, and how well its name and description agree with each."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from antenna_oracle.adapters.conventions import ARGUMENTS
from antenna_oracle.adapters.setting import SPEED_OF_LIGHT
from antenna_oracle.inference import evidence, names, texts
from antenna_oracle.inference.callees import Callee, Slot
from antenna_oracle.inference.probes import Target
from antenna_oracle.inference.readings import affinity
from antenna_oracle.quantities import INPUTS


@dataclass(frozen=True)
class Fill:
    role: str
    """Empty where the slot keeps its default."""
    name: str = ""
    """The convention's name, unless the value is a constant."""
    value: Any = None
    cost: float = 0.0
    made_up: bool = False
    unit_stated: bool = False


def _starting(*stems: str) -> tuple[str, ...]:
    return tuple(name for name in ARGUMENTS if name.startswith(stems))


_FORMS = {
    "size": ("n", "order", "half_n", "half_n_up"),
    "odd": ("is_odd",),
    "even": ("is_even",),
    "level": _starting("sll_"),
    "spacing": ("spacing", "spacing_m", "kd"),
    "positions": ("positions", "positions_m"),
    "x": ("positions_x", "positions_x_m"),
    "y": ("positions_y", "positions_y_m"),
    "z": ("positions_z", "positions_z_m"),
    "variable": ("z",),
    "beta": _starting("beta_", "lag_"),
}
"""Any other role has the arguments whose names start with it."""
MEDIUM = ("wavelength", "wavenumber", "frequency")

# The roles that can tell the code each input. Those after the first two are rarely meant.
_ROLES = {
    "n": ("size", "size", "odd", "even"),
    "order": ("size",),
    "z": ("variable",),
    "sll_db": ("level",),
    "spacing": ("spacing", "positions", *MEDIUM),
    "positions": ("positions", "x", "y", "z", *MEDIUM),
    "scan_deg": ("scan", "beta"),
    "theta_deg": ("theta", "psi"),
    "weights": ("weights", "weights", "size", "odd", "even"),
}
# Short names mean several things.
_ALSO = {
    "x": ("variable", "positions", "theta"),
    "y": ("zeros",),
    "z": ("variable", "positions", "zeros"),
    "phi": ("theta", "beta"),
    "wavenumber": ("size",),
    "theta": ("scan", "nulls"),
}
_CONSTANTS = {"samples": 3601, "switch": False, "light": SPEED_OF_LIGHT}
_MADE_UP = {"level": 30.0, "nbar": 4}


def roles_of(input_name: str) -> tuple[str, ...]:
    return _ROLES.get(input_name, (INPUTS[input_name].stem,))


def _wanted(target: Target) -> list[str]:
    roles = [role for name in target.inputs for role in roles_of(name)]
    if target.inputs[0] == "weights" and "spacing" in target.inputs and target.kind != "pattern":
        roles += ["pattern", "theta"]
    if not {"n", "weights"} & {*target.inputs}:
        return [role for role in roles if role != "positions"]
    return [*roles, "zeros"] if "spacing" in target.inputs else roles


def _default_says(slot: Slot, role: str) -> str:
    value = slot.default
    if not isinstance(value, int | float):
        return ""
    if role == "level":
        return "negative db" if value < 0 else "positive"
    if role == "frequency":
        return "hz" if value > 1e5 else ""
    if role == "scan" and value == 0:
        return "from broadside or the axis"
    if role == "scan" and abs(value - math.pi / 2) < 1e-3:
        return "radians from the axis"
    return "degrees from the axis" if value == 90 else "degrees" if abs(value) > 7 else ""


def _level_texts(slot: Slot, callee: Callee) -> list[str]:
    """R is a ratio in the textbooks, and an SLL is in dB, unless something firmer says no."""
    name = names.words(slot.name)
    usual = "db" if re.search(r"sll|atten|^att?$|lobe level", f"{name} {slot.doc.lower()}") else ""
    is_converted = re.search(rf"log10\( ?{re.escape(slot.name)} ?\)", callee.source)
    usual = "ratio" if is_converted or re.search(r"^r ?[0o]?$", name) else usual
    name = "db" if name.endswith("db") else name
    return [name, slot.doc, _default_says(slot, "level"), slot.given, f"{usual}. {callee.doc}"]


def _clues(role: str, name: str) -> Iterator[tuple[str, str]]:
    """The families of evidence that bear on a convention, and its side in each."""
    parts = name.split("_")
    if parts[-1] in ("deg", "rad", "u") and role != "psi":
        yield "angle", parts[-1]
    if role in ("theta", "scan", "nulls") and parts[-1] != "u":
        yield "origin", "broadside" if "broadside" in parts else "axis"
    if role == "beta":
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


def _size_texts(slot: Slot, callee: Callee) -> list[str]:
    """N counts elements unless it is said not to. M is all three things in the textbooks."""
    is_vague = slot.role != "size" or slot.name in ("m", "M")
    # In a function's name, "half" speaks of its result.
    about = names.words(callee.labels[-1]).replace("half", "")
    return [names.words(slot.name), slot.doc, "count half order" if is_vague else about]


def _conjugate_texts(callee: Callee, target: Target) -> list[str]:
    if target.kind != "pattern":
        return [callee.doc]
    # With a scan angle of its own, the code shows by its steering which sign it means.
    steers = not callee.claim and any(slot.role == "scan" for slot in callee.slots)
    return [f"{callee.doc} {callee.source} {'conj' * steers}"]


def _texts(family: str, role: str, slot: Slot, callee: Callee, target: Target) -> list[str]:
    """What bears on a family of conventions, the firmest first."""
    special = {"level": _level_texts, "size": _size_texts}
    if family in special:
        return special[family](slot, callee)
    if family == "conjugate":
        return _conjugate_texts(callee, target)
    speaks_of_all = re.search(r"angles? (are |is |given )*in (deg|rad)", callee.doc, re.I)
    is_general = family in ("origin", "lag") or (family == "angle" and speaks_of_all)
    name = names.words(slot.name) * (family != "lag" or "beta" not in slot.name)
    return [name, slot.doc, _default_says(slot, role), callee.doc * bool(is_general), slot.given]


def _fills_as(role: str, slot: Slot, callee: Callee, target: Target) -> Iterator[Fill]:
    plain = callee.claim == target.quantity
    for name in _FORMS.get(role) or _starting(role):
        if "order" in target.inputs and role == "size" and name != "order":
            continue
        if "phased" in name and (plain or target.kind != "pattern" or "positions" in target.inputs):
            continue
        cost, stated = (
            0.2 * (role == "weights" and "phased" not in name)
            + 0.1 * name.endswith(("complex", "up")),
            False,
        )
        for family, key in _clues(role, name) if "order" not in target.inputs else ():
            said = _texts(family, role, slot, callee, target)
            cost += (part := evidence.cost(family, key, said, plain))
            stated |= family == "angle" and part < evidence.FAMILIES[family][key].rarity
        yield Fill(role, name, name, cost, unit_stated=stated)
        if role in ("theta", "psi") and target.kind == "pattern" and callee.target:
            yield Fill(role, name, {"name": name, "as": "each"}, cost + 0.8, unit_stated=stated)


def _constants(slot: Slot, callee: Callee, target: Target) -> Iterator[Fill]:
    if slot.role == "kind" and target.design:
        words = (*texts.quoted(f"{callee.doc} {callee.source}"), *callee.quoted)
        fitting = [word for word in dict.fromkeys(words) if target.design in names.designs(word)]
        for word in fitting[:3] or [target.design] * slot.required:
            yield Fill("kind", value={"value": word}, cost=0.1)
    elif slot.role == "menu":
        items = re.findall(r"\b(\d)\b(\D*)", slot.doc)
        fitting = [number for number, words in items if target.design in names.designs(words)]
        yield Fill("menu", value=int(fitting[0]) if fitting else 1, cost=0.1 if fitting else 4)
    elif not slot.required:
        return
    elif slot.role in _CONSTANTS:
        yield Fill(slot.role, value=_CONSTANTS[slot.role])
    elif slot.role in _MADE_UP and slot.role not in _wanted(target):
        yield Fill(slot.role, value=_MADE_UP[slot.role], cost=3, made_up=True)
    elif slot.way == "answers" and slot.role in (None, "setting", "kind"):
        yield Fill("setting", value=1, cost=4)


def _is_guessable(callee: Callee, slot: Slot, target: Target) -> bool:
    """Unnamed inputs are tried in every order, so there must be few, and a reason to try."""
    call = [other for other in callee.slots if other.method == slot.method]
    if slot not in call[:4]:
        return False
    if affinity(callee, target) and target.own_design in (None, *callee.designs):
        return True
    all_optional = callee.target and not any(other.required for other in call)
    return target.is_common and not callee.then and bool(slot.required or all_optional)


def fills(callee: Callee, slot: Slot, target: Target) -> Iterator[Fill]:
    wanted = _wanted(target)
    if not slot.required:
        yield Fill("", cost=0.3 * (slot.role in (*MEDIUM, "kind", "odd", "even", "theta")))
    yield from _constants(slot, callee, target)
    if slot.role is None and not _is_guessable(callee, slot, target):
        return
    if slot.role is None:
        # Nothing is known of it. Most likely the inputs come in the oracle's own order.
        index = callee.slots.index(slot)
        usual = roles_of(target.inputs[index])[0] if index < len(target.inputs) else None
        has_room = len(callee.slots) >= len(target.inputs) or target.kind != "pattern"
        common = [roles_of(name)[0] for name in target.inputs if has_room or name != "scan_deg"]
        roles = {role: 1.0 + 0.3 * (role != usual) + (not slot.required) for role in common}
    else:
        roles = {slot.role: 0.0} | dict.fromkeys(_ALSO.get(slot.role, ()), 0.5)
        if slot.role == "phi" and not any(other.role == "theta" for other in callee.slots):
            roles |= {"theta": 0.0, "phi": 0.5}  # a line's one angle, whatever its letter
        # A constructor may insist on a spacing or a scan angle that does not bear on the quantity.
        neutral = slot.required and slot.role in (
            "spacing",
            "scan",
            "beta",
            "theta",
            "phi",
            *MEDIUM,
        )
        roles = {r: c for r, c in roles.items() if r in wanted or (neutral and r == slot.role)}
    for role, cost in roles.items():
        options = list(_fills_as(role, slot, callee, target))
        if role not in wanted:
            options = sorted(options, key=lambda fill: fill.cost)[: 1 + (role == "spacing")]
        yield from (replace(fill, cost=fill.cost + cost) for fill in options)
