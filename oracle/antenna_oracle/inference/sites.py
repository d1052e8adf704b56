"""Something that can be run, as an adapter's entry with a slot wherever an input goes."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from antenna_oracle.candidates.calls import Code
from antenna_oracle.inference import names
from antenna_oracle.quantities import QUANTITIES

NO_VALUE: Any = type("NoValue", (), {})()
_LONGEST_SERIES = 12


@dataclass(frozen=True, eq=False)
class Slot:
    name: str
    value: Any = NO_VALUE
    """The author's own: from a call in the file, a default, or a script's constant."""
    doc: str = ""
    is_optional: bool = False
    """Left out of the entry, it has that value."""
    call: str = ""
    """The function or method that it belongs to."""
    is_derived: bool = False
    """A script computes it from other constants."""
    own_role: str | None = None
    """As a parameter of the design that its site names."""

    @cached_property
    def role(self) -> str | None:
        """What its name or description suggests."""
        if self.own_role:
            return self.own_role
        role = names.role("", self.doc) if self.call == "input" else None  # a prompt says it best
        role = role or names.role(self.name, self.doc)
        if isinstance(self.value, bool) and role not in ("odd", "even", "switch"):
            return "flag"
        is_one = np.size(self.numbers) == 1 and not names.words(self.name).endswith("s")
        if role == "theta" and is_one and names.role(self.call, "") == "scan":
            return "scan"  # as in steer(angle)
        if role == "psi" and not self.call:
            return "beta"  # a script's constant is no sweep
        if self.name == "a" and role == "weights" and not self.doc.strip():
            return None
        return "kind" if isinstance(self.value, str) and role != "element" else role

    @cached_property
    def numbers(self) -> Any:
        return numbers_in(self.value)

    @property
    def is_series(self) -> bool:
        """It may be a list of values for one input, which a script goes through."""
        shape = np.shape(self.numbers)
        return not self.call and len(shape) == 1 and shape[0] <= _LONGEST_SERIES


@dataclass(frozen=True, eq=False)
class Site:
    code: Code
    template: Mapping[str, Any]
    labels: tuple[str, ...]
    """Its names from the inside out, such as a method's and then its class's."""
    doc: str = ""
    source: str = ""
    text: str = ""
    """The whole file."""
    outputs: tuple[str, ...] = ()
    modes: Mapping[Slot, tuple[Any, str]] = field(default_factory=dict)
    """For each slot that selects a mode, the value chosen and the words for it."""
    variables: Mapping[str, float] = field(default_factory=dict)
    """The positive numbers that the file sets when it is run."""
    seconds: float = 0.0
    """What a script takes as it is written."""
    last_curve: int | None = None
    """A slow script is stopped there, and so gives its curves only."""
    is_plain: bool = False
    """It is taken to have been written for the oracle, and to follow its conventions."""

    @property
    def target(self) -> str | None:
        return self.template.get("call")

    @property
    def name(self) -> str:
        last = [*self.template.get("prepare", ()), *self.template.get("then", ())][-1:]
        return ".".join([self.target or "the script", *(method["call"] for method in last)])

    @property
    def is_shown(self) -> bool:
        """The values are all the author's."""
        return all(slot.value is not NO_VALUE for slot in self.slots)

    @property
    def is_chain(self) -> bool:
        """One function's result is another's argument."""
        given = [*self.template.get("args", ()), *self.template.get("kwargs", {}).values()]
        return any(isinstance(part, dict) and "call" in part for part in given)

    @cached_property
    def slots(self) -> tuple[Slot, ...]:
        return tuple(slot for slot in _slots_in(self.template) if slot not in self.modes)

    @cached_property
    def mode_words(self) -> tuple[str, ...]:
        return tuple(words for _, words in self.modes.values())

    @cached_property
    def returned(self) -> tuple[str, ...]:
        """The names of what it returns, as its source has them."""
        found = re.findall(r"^ ?return\b[ (]*([\w., ]+?)[ )]*(?:#.*)?$", self.source, re.M)
        last = found[-1].split(",") if found and self.target else ()
        return self.outputs or tuple(name.strip() for name in last)

    @cached_property
    def designs(self) -> frozenset[str]:
        """Those that its names, its mode or its documentation mention."""
        return names.designs(" ".join((*self.labels, *self.mode_words, self.doc)))

    @cached_property
    def title(self) -> str:
        """The mode or the name that says which design it makes."""
        labels = (*self.mode_words, *self.labels[: None if self.target else -1])
        return next(filter(names.designs, labels), "")

    def with_own_roles(self) -> "Site":
        """With the parameters of the design in its title known as those."""
        free = (slot for slot in self.slots if slot.role not in ("flag", "kind"))
        roles = {slot: names.own_role(slot.name, names.designs(self.title)) for slot in free}
        changed = {slot: replace(slot, own_role=role) for slot, role in roles.items() if role}
        return replace(self, template=_swapped(self.template, changed)) if changed else self

    @cached_property
    def claim(self) -> str | None:
        """The quantity whose name and parameters it has, and whose conventions it thus claims."""
        if self.target not in QUANTITIES:
            return None
        inputs = [name for name in QUANTITIES[self.target].inputs if name != "scan_deg"]
        is_same = [slot.name for slot in self.slots[: len(inputs)]] == inputs
        return self.target if is_same or self.is_plain else None

    @cached_property
    def quoted_db(self) -> frozenset[str]:
        """The levels that the file's comments give in dB, as in `cheb(10, 26)  # 26 dB`."""
        return frozenset(f"{level}db" for level in re.findall(r"(?i)([\d.]+) ?db\b", self.text))

    def spec(self, values: Mapping[Slot, Any]) -> dict[str, Any]:
        """The entry with these values. Slots that have none keep their author's."""
        modes = {s: constant(v) for s, (v, _) in self.modes.items() if not _is_default(s, v)}
        spec: dict[str, Any] = _filled(self.template, {**modes, **values})
        return spec


def _is_default(slot: Slot, value: Any) -> bool:
    return slot.is_optional and bool(value == slot.value)


def numbers_in(value: Any) -> Any:
    """A value as an array, or None if it is not numbers."""
    try:
        array = np.asarray(value)
    except ValueError:
        return None
    return array if array.dtype.kind in "iufc" and array.size else None


def constant(value: Any) -> Any:
    return value if isinstance(value, int | float | None) else {"value": value}


def _slots_in(part: Any) -> Iterator[Slot]:
    if isinstance(part, Slot):
        yield part
    elif isinstance(part, dict | list):
        for inner in part.values() if isinstance(part, dict) else part:
            yield from _slots_in(inner)


def _swapped(part: Any, slots: Mapping[Slot, Slot]) -> Any:
    if isinstance(part, dict):
        return {key: _swapped(inner, slots) for key, inner in part.items()}
    if isinstance(part, list):
        return [_swapped(inner, slots) for inner in part]
    return slots.get(part, part) if isinstance(part, Slot) else part


def _filled(part: Any, values: Mapping[Slot, Any]) -> Any:
    def is_left_out(inner: Any) -> bool:
        return isinstance(inner, Slot) and inner.is_optional and inner not in values

    if isinstance(part, Slot):
        return values[part] if part in values else constant(part.value)
    if isinstance(part, dict):
        filled = {k: _filled(inner, values) for k, inner in part.items() if not is_left_out(inner)}
        is_bare = not any(filled.get(key) for key in ("args", "kwargs", "prepare", "then"))
        # An entry that says nothing of its arguments would get the oracle's own.
        kept = ("set", "fields", "args" if is_bare else "")
        return {key: inner for key, inner in filled.items() if inner not in ([], {}) or key in kept}
    if not isinstance(part, list):
        return part
    count = max((n for n, inner in enumerate(part, 1) if not is_left_out(inner)), default=0)
    return [_filled(inner, values) for inner in part[:count]]
