"""The adapter file, and whether each entry can put its quantity's questions."""

from collections.abc import Sequence
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, ConfigDict, Field, model_validator

from antenna_oracle.adapters.conventions import ARGUMENTS
from antenna_oracle.adapters.model import Entry
from antenna_oracle.errors import BadValue, unknown
from antenna_oracle.files.documents import Model, listed
from antenna_oracle.quantities import NEUTRAL, QUANTITIES, designs_for

_ONE_CUT = [
    q.name for q in QUANTITIES.values() if q.kind == "pattern" and "phi_deg" not in q.inputs
]
_IN_SPACE = [q.name for q in QUANTITIES.values() if q.kind == "pattern" and q.name not in _ONE_CUT]


def _entries(value: Any) -> Any:
    return [{} if item is None else item for item in listed(value)]


class Entries(Model):
    """Quantities and their calls. Of a list, the first whose domain holds a case gets it."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[
        str, Annotated[tuple[Entry, ...], BeforeValidator(_entries), Field(min_length=1)]
    ]

    @model_validator(mode="before")
    @classmethod
    def _known_quantities(cls, data: Any) -> Any:
        known = [*cls.model_fields, *QUANTITIES]
        for key in data if isinstance(data, dict) else ():
            if key not in known:
                raise BadValue(unknown("quantity or key", key, known), key)
        return data

    @model_validator(mode="after")
    def _usable(self) -> "Entries":
        for quantity, entries in self.entries.items():
            check_entries(quantity, entries)
        return self

    @property
    def entries(self) -> dict[str, tuple[Entry, ...]]:
        return dict(self.__pydantic_extra__)


class Adapter(Entries):
    """Maps each quantity to a call of somebody's code, and declares the code's conventions."""

    format: Literal[1] = 1
    source: str | None = Field(
        default=None, description="The file, folder or module with the code."
    )
    interpreter: str | None = Field(default=None, description="Another Python, or another Octave.")
    packages: tuple[str, ...] = Field(default=(), description="Octave packages to load.")
    command: str | tuple[str, ...] | None = Field(
        default=None, description="A program that speaks the JSON-lines protocol."
    )
    unchecked: dict[str, str] = Field(
        default={}, description="What no entry judges, and why. The reports repeat it."
    )

    @model_validator(mode="after")
    def _has_code(self) -> "Adapter":
        if self.command and (self.source or self.interpreter or self.packages):
            raise BadValue("`command` goes without source, interpreter and packages", "command")
        if self.source or self.command or (self.packages and self.entries):
            return self
        if not self.entries:
            raise BadValue("names no code: give `source`, `command`, or a quantity with its `call`")
        for quantity, entries in self.entries.items():
            for index, entry in enumerate(entries):
                if not (entry.call and (":" in entry.call or "." in entry.call)):
                    message = "say where the code is: `call: module:name`, or `source` at the top"
                    raise BadValue(message, quantity, index, "call")
        return self


def check_entries(quantity: str, entries: Sequence[Entry]) -> None:
    for index, entry in enumerate(entries):
        try:
            _check_inputs(quantity, entry)
            _check_result(quantity, entry)
            if not comparable(entry, entries[0]):
                raise BadValue(
                    "a list's entries must agree on definitions, floor, phase and normalised"
                )
        except BadValue as mistake:
            raise BadValue(str(mistake), quantity, index, *mistake.where) from None


def comparable(entry: Entry, other: Entry) -> bool:
    """A quantity is compared in one way, whichever entry answers."""
    ours, theirs = entry.returns, other.returns
    if entry.definitions != other.definitions:
        return False
    same_floor = ours.floor == theirs.floor and (ours.floor is None or ours.unit == theirs.unit)
    return same_floor and (ours.normalised, bool(ours.phase)) == (
        theirs.normalised,
        bool(theirs.phase),
    )


def _check_inputs(quantity: str, entry: Entry) -> None:
    inputs = list(QUANTITIES[quantity].inputs)
    known = {*inputs, *NEUTRAL, "theta_deg", "phi_deg"}
    if "weights" in known:
        design, designs = entry.design(quantity), designs_for(QUANTITIES[quantity])
        if design and design not in designs:
            raise BadValue(f"{quantity} has no cases of the design {design}", "only", "design")
        known |= {"n", "design", *designs["uniform"], *designs.get(design or "", ())}
        if design and "weights" not in entry.carried:
            inputs = [*designs[design], *(name for name in inputs if name != "weights")]
    known |= {"n"} if "positions" in known else set()
    known |= {"order"} if "n" in known else set()
    for name in sorted(entry.only.model_fields_set - known):
        raise BadValue(f"{quantity} has no {name} to limit", "only", name)
    for name in sorted(entry.names):
        argument = ARGUMENTS[name]
        wanted = {"order"} if name == "order" else {*argument.carries[:1], *argument.needs}
        for missing in sorted(wanted - known):
            raise BadValue(f"{quantity} has no {missing} to pass as '{name}'", "args")
    told = entry.carried | set(NEUTRAL) | ({"theta_deg"} if entry.angles else set())
    told |= {"theta_deg", "phi_deg"} if entry.directions else set()
    told |= {"weights"} if entry.only.own_weights else set()
    for name in () if entry.is_plain else inputs:
        is_fixed = name not in ("weights", "theta_deg") and getattr(entry.only, name, None)
        if name not in told and not is_fixed:
            own = "give `directions`" if quantity in _IN_SPACE else "give `angles`"
            other_way = own if name in ("theta_deg", "phi_deg") else "fix it under `only`"
            raise BadValue(f"the code is not told {name}: pass it, or {other_way}")


def _check_result(quantity: str, entry: Entry) -> None:
    declared = QUANTITIES[quantity]
    kind, tables = declared.kind, {"unit": [*declared.units], "layout": [*declared.layouts]}
    is_phased = bool({"spacing", "positions"} & {*declared.inputs})
    allowed = {key: bool(table) for key, table in tables.items()} | {
        "normalised": declared.answer.is_scale_free,
        "phase": kind == "pattern"
        and is_phased
        and not entry.directions
        and entry.returns.unit in (None, "field"),
        "floor": kind == "pattern",
        "singular": quantity in _ONE_CUT or bool(entry.directions and "dx" in declared.inputs),
        "none": declared.answer.may_be_none,
    }
    for key, value in entry.returns:
        if value is not None and not allowed[key]:
            raise BadValue(f"`{key}` does not apply to this {quantity}", "returns", key)
        if value is not None and key in tables and value not in tables[key]:
            raise BadValue(unknown(key, value, tables[key]), "returns", key)
    corners = {corner.key: corner.choices for corner in declared.corners}
    for key, name in entry.definitions.items():
        if not corners:
            raise BadValue(f"{quantity} has only one definition", "definitions")
        if key not in corners:
            raise BadValue(unknown("corner", key, corners), "definitions", key)
        if name not in corners[key]:
            raise BadValue(unknown("definition", name, corners[key]), "definitions", key)
    if entry.angles and quantity not in _ONE_CUT:
        raise BadValue(f"`angles` applies to {', '.join(_ONE_CUT)}", "angles")
    if entry.directions and quantity not in _IN_SPACE:
        raise BadValue(f"`directions` applies to {', '.join(_IN_SPACE)}", "directions")
    if entry.curve is not None and len(entry.directions) > 1:
        raise BadValue("a curve has one coordinate: write {in_plane_deg: x}", "directions")
    if entry.curve is not None and (entry.take or not declared.answer.is_vector):
        raise BadValue("a curve holds weights or a pattern, and goes without `take`", "curve")
    if entry.is_script and not entry.call and not entry.take and entry.curve is None:
        raise BadValue("name the script's variable to read, with `take`")
