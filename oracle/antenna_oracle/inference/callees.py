"""Everything in a piece of code that can be called, with the places where its inputs go."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from antenna_oracle.candidates.calls import Code, Contents, Function, Parameter
from antenna_oracle.inference import names, texts, usage
from antenna_oracle.quantities import QUANTITIES

_MAX_PREPARED = 4
_PREPARES = re.compile(
    r"^(compute|calc|design|synth|solve|update|run|build|generate|steer|scan|set)"
)
_MENU = re.compile(r"\b1\b\W*[A-Za-z].*\b2\b\W*[A-Za-z]", re.S)
_UNKNOWN_SIGNATURE = tuple(Parameter(f"arg{i}", "positional", required=i < 2) for i in range(1, 6))


@dataclass(frozen=True, eq=False)
class Slot:
    name: str
    way: str
    """The adapter's key that fills it: args, kwargs, set or answers."""
    required: bool = True
    default: Any = None
    doc: str = ""
    method: str = ""
    """The method that it belongs to, if not to the first call."""
    given: str = ""
    """The unit in which the file itself passes it, where that is beyond doubt."""

    @cached_property
    def role(self) -> str | None:
        role = names.role(self.name, self.doc)
        if isinstance(self.default, bool) and role not in ("odd", "even"):
            return "setting"
        if self.way == "answers" and role in (None, "light") and _MENU.search(self.doc):
            return "menu"
        if self.name == "a" and role == "weights" and not self.doc.strip():
            return None
        return "kind" if isinstance(self.default, str) and role != "element" else role


@dataclass(frozen=True, eq=False)
class Callee:
    target: str | None
    """None for a script."""
    labels: tuple[str, ...]
    """Its names from the inside out, such as a method's and then its class's."""
    slots: tuple[Slot, ...]
    doc: str = ""
    source: str = ""
    outputs: tuple[str, ...] = ()
    prepare: str = ""
    then: str = ""
    quoted: tuple[str, ...] = ()
    """The words in quotes anywhere in the code, one of which may select a design."""

    def __str__(self) -> str:
        return ".".join(filter(None, (self.target or "the script", self.then or self.prepare)))

    @cached_property
    def returned(self) -> tuple[str, ...]:
        """The names of what it returns, as its source has them."""
        found = re.findall(r"^[ \t]*return\b[ \t(]*([\w., ]+?)[ \t)]*(?:#.*)?$", self.source, re.M)
        return self.outputs or tuple(
            name.strip() for last in found[-1:] for name in last.split(",")
        )

    @cached_property
    def designs(self) -> frozenset[str]:
        """Those that its names or its documentation mention."""
        return names.designs(" ".join((*self.labels, self.doc)))

    @cached_property
    def claim(self) -> str | None:
        """The quantity whose name and parameters it has, and whose conventions it thus claims."""
        if self.target not in QUANTITIES:
            return None
        inputs = [name for name in QUANTITIES[self.target].inputs if name != "scan_deg"]
        return self.target if [slot.name for slot in self.slots[: len(inputs)]] == inputs else None


def _slots(function: Function, code: Code, source: str, method: str = "") -> Iterator[Slot]:
    parameters = function.parameters
    if parameters is None or (parameters and parameters[0].kind == "*"):
        parameters = _UNKNOWN_SIGNATURE
    parameters = tuple(p for p in parameters if "*" not in p.kind)
    by_position = code.language != "python" or any(p.kind == "positional" for p in parameters)
    for p in parameters:
        others = [other.name for other in parameters if other is not p]
        remark = re.search(rf"^[ \t]*{re.escape(p.name)}\b[^#\n(]*,\s*#(.*)", source, re.M)
        doc = names.described(p.name, function.doc, others) + (remark[1] if remark else "")
        way = "args" if by_position and p.kind != "keyword" else "kwargs"
        required = p.required and not (code.language == "octave" and "nargin" in source)
        yield Slot(p.name, way, required, p.default, doc, method)


def _only_changes_its_object(source: str) -> bool:
    own = found[1] if (found := re.search(r"\(\s*(\w+)", source)) else "self"
    return f"{own}." in source and not re.search(rf"return (?!{own}\s*$)", source, re.M)


def _with_methods(
    maker: Callee, owner: Function, code: Code, sources: Mapping[str, str]
) -> Iterator[Callee]:
    yield maker
    methods = [
        (member, sources.get(f"{owner.name}.{member.name}", ""))
        for member in owner.members
        if member.kind == "method" and not names.NOT_CALLED.search(names.words(member.name))
    ]
    ready = [maker]
    for member, source in methods:
        if _PREPARES.match(member.name) and _only_changes_its_object(source):
            slots = (*maker.slots, *_slots(member, code, source, member.name))
            ready.append(replace(maker, slots=slots, prepare=member.name))
            yield ready[-1]
    for made in ready[:_MAX_PREPARED]:
        for member, source in methods:
            if member.name != made.prepare:
                yield replace(
                    made,
                    labels=(member.name, *made.labels),
                    slots=(*made.slots, *_slots(member, code, source, member.name)),
                    doc=f"{member.doc}\n\n{made.doc}",
                    source=source,
                    then=member.name,
                )


def _script(contents: Contents, code: Code, text: str) -> Callee:
    def remark(name: str) -> str:
        found = re.search(rf"^[ \t]*{re.escape(name)}\s*=[^#%\n]*[#%](.*)", text, re.M)
        return found[1] if found and name else ""

    asked = zip(contents.prompted, contents.prompts, strict=False)
    prompts = [Slot(name, "answers", doc=f"{prompt} {remark(name)}") for name, prompt in asked]
    constants = [
        Slot(name, "set", False, value, remark(name)) for name, value in contents.constants.items()
    ]
    comments = "\n".join(re.findall(r"(?m)^[ \t]*[#%](.*)", text))
    label = code.source.stem if isinstance(code.source, Path) else ""
    return Callee(None, (label,), (*prompts, *filter(_is_input, constants)), comments, text)


def _is_input(constant: Slot) -> bool:
    """Not a counter or an accumulator, which start from nothing."""
    value = constant.default
    if constant.role in ("weights", "theta", "nulls"):
        return hasattr(value, "__len__") and len(value) > 1
    return bool(constant.role in ("scan", "beta") or (isinstance(value, int | float) and value))


def find(contents: Contents, code: Code) -> Iterator[Callee]:
    text = texts.source(code)
    sources = texts.definitions(text)
    quoted = texts.quoted(text)

    def callee(function: Function, target: str, *outer: str) -> Callee:
        source = sources.get(f"{target}.__init__") or sources.get(target, "")
        if function.kind == "class":  # its parameters may be described in either docstring
            inner = re.search(r'(?s)"""(.*?)"""', source)
            function = replace(function, doc=f"{function.doc}\n\n{inner[1] if inner else ''}")
        slots = tuple(
            replace(slot, given=usage.unit_given(text, target, place, slot.name))
            for place, slot in enumerate(_slots(function, code, source))
        )
        labels = (function.name, *outer)
        return Callee(target, labels, slots, function.doc, source, function.outputs, quoted=quoted)

    own = {
        name: function
        for name, function in contents.functions.items()
        if name in QUANTITIES or not function.imported
        if not names.NOT_CALLED.search(names.words(name))
    }
    classes = [function for function in own.values() if function.kind == "class"]
    for name, function in own.items():
        statics = [member for member in function.members if member.kind == "static"]
        for made in [
            callee(function, name),
            *(callee(m, f"{name}.{m.name}", name) for m in statics),
        ]:
            makes = (c for c in classes if re.search(rf"return ({c.name}|cls)\(", made.source))
            is_maker = function.kind == "class" and (made.target == name or "cls(" in made.source)
            owner = function if is_maker or (statics and not made.source) else next(makes, None)
            yield from _with_methods(made, owner, code, sources) if owner else [made]
    if contents.constants or contents.prompts:
        yield _script(contents, code, text)
