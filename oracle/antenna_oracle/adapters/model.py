"""An adapter's entry. Its descriptions end up in the JSON Schema, and so in users' editors."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import (
    BeforeValidator,
    Field,
    create_model,
    field_validator,
    model_validator,
)

from antenna_oracle.adapters.conventions import ARGUMENTS
from antenna_oracle.adapters.setting import SPEED_OF_LIGHT
from antenna_oracle.errors import BadValue, unknown
from antenna_oracle.files.documents import Model, listed
from antenna_oracle.quantities import DESIGNS, INPUTS, QUANTITIES
from antenna_oracle.quantities.units import ANGLES

SHAPES = ("list", "row", "column", "each")
Positive = Annotated[float, Field(gt=0, allow_inf_nan=False)]


def _floats(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _floats(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_floats(item) for item in value]
    return float(value) if isinstance(value, Decimal) else value


def _argument(value: Any) -> Any:
    """A name, a constant, a list of rows, `{value: constant}` or `{name: ..., as: shape}`."""
    if isinstance(value, str) and value not in ARGUMENTS:
        hint = unknown("value", value, ARGUMENTS)
        raise ValueError(f"{hint} (plain text is written {{value: {value}}})")
    if isinstance(value, list):
        return [_argument(row) for row in value]
    if isinstance(value, dict) and set(value) != {"value"}:
        if set(value) != {"name", "as"}:
            raise ValueError("write {value: CONSTANT} or {name: NAME, as: SHAPE}")
        if value["as"] not in SHAPES:
            raise ValueError(unknown("shape", value["as"], SHAPES))
        if value["as"] == "each" and not str(value["name"]).startswith(("theta_", "phi_", "psi_")):
            raise ValueError("only the angles can be passed one at a time")
        return {"name": _argument(value["name"]), "as": value["as"]}
    return _floats(value)


def names_in(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list):
        for row in value:
            yield from names_in(row)
    elif isinstance(value, dict):
        yield from names_in(value.get("name"))


def _path(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return value
    parts = [] if value is None else str(value).split(".")
    return [int(part) if part.lstrip("-").isdecimal() else part for part in parts]


def _methods(value: Any) -> Any:
    return [{"call": item} if isinstance(item, str) else item for item in listed(value)]


Value = Annotated[Any, BeforeValidator(_argument)]
Take = Annotated[tuple[int | str, ...], BeforeValidator(_path)]


class Method(Model):
    call: str
    args: tuple[Value, ...] = ()
    kwargs: dict[str, Value] = Field(default_factory=dict)


Methods = Annotated[tuple[Method, ...], BeforeValidator(_methods)]


class Returns(Model):
    unit: str | None = Field(default=None, description="The unit of the result.")
    layout: str | None = Field(default=None, description="How weights or coefficients are listed.")
    normalised: Literal["peak", "edge", "centre", "sum", "none"] | None = Field(
        default=None, description="Hold the scale to this. Left out, any common factor is right."
    )
    phase: Literal["centre", "first"] | None = Field(
        default=None,
        description="Judge a pattern's phase too, about the centre or the first element.",
    )
    floor: float | None = Field(
        default=None, description="Where the code clips a pattern, in its unit."
    )
    none: float | None = Field(
        default=None, description="The number that stands for 'there is none'."
    )


class Angles(Model):
    take: Take | None = Field(default=None, description="Where the angles are in the result.")
    span: tuple[float, float] | None = Field(
        default=None,
        description="The first and last of evenly spaced angles that are not returned.",
    )
    unit: str = "deg"

    @model_validator(mode="after")
    def _complete(self) -> "Angles":
        known = [unit.name for unit in ANGLES]
        if self.unit not in known:
            raise BadValue(unknown("unit", self.unit, known), "unit")
        if (self.take is None) == (self.span is None):
            raise BadValue("angles needs either `take` or `span`")
        return self


class Range(Model):
    min: float | None = None
    max: float | None = None
    parity: Literal["even", "odd"] | None = None
    one_of: tuple[float, ...] | None = None

    @model_validator(mode="before")
    @classmethod
    def _short(cls, data: Any) -> Any:
        if isinstance(data, dict):
            return data
        return {"parity": data} if isinstance(data, str) else {"one_of": listed(data)}

    @model_validator(mode="after")
    def _not_empty(self) -> "Range":
        if self.min is not None and self.max is not None and self.min > self.max:
            raise BadValue("min is above max")
        if self.one_of == ():
            raise BadValue("the list is empty, so no case could be asked")
        return self


class _Only(Model):
    n: Range | None = None
    sll_db: Range | None = None
    nbar: Range | None = None
    design: str | None = Field(
        default=None, description="The design that the code makes for itself."
    )
    weights: Annotated[
        tuple[Literal["real", "positive", "symmetric"], ...], BeforeValidator(listed)
    ] = ()

    @field_validator("design")
    @classmethod
    def _known_design(cls, design: str | None) -> str | None:
        if design is not None and design not in DESIGNS:
            raise BadValue(unknown("design", design, DESIGNS))
        return design


if TYPE_CHECKING:
    Only = _Only
else:  # with a key for every input that is not a list
    _keys = {name: i for name, i in INPUTS.items() if i.form != "list"}
    _types = {name: Literal[i.choices] if i.choices else Range for name, i in _keys.items()}
    Only = create_model("Only", __base__=_Only, **{k: (t | None, None) for k, t in _types.items()})


class Entry(Model):
    """How to get one quantity out of the code."""

    call: str | None = Field(default=None, description="name, module:name, file:name, or a file.")
    args: tuple[Value, ...] | None = Field(default=None, description="Arguments by position.")
    kwargs: dict[str, Value] = Field(default={}, description="Arguments by name.")
    set: dict[str, Value] | None = Field(default=None, description="A script's constants.")
    answers: tuple[Value, ...] | None = Field(
        default=None, description="What to type at the prompts."
    )
    prepare: Methods = Field(
        default=(), description="Methods to call for their effect on the object."
    )
    then: Methods = Field(
        default=(), description="Methods to call, each on the result of the last."
    )
    take: Take = Field(
        default=(), description="The variable, attribute, key or index of the answer."
    )
    angles: Angles | None = Field(default=None, description="For a pattern on the code's own grid.")
    returns: Returns = Field(default_factory=Returns)
    definitions: dict[str, str] = Field(
        default={}, description="Pin a definition, where the literature has several."
    )
    only: Only = Field(default_factory=Only, description="The domain; the rest is skipped.")
    frequency_hz: Positive | None = Field(
        default=None, description="The frequency, if the code fixes it."
    )
    speed_of_light: Positive = Field(
        default=SPEED_OF_LIGHT, description="As the code has it, in m/s."
    )

    @property
    def is_script(self) -> bool:
        return self.set is not None or self.answers is not None

    @cached_property
    def values(self) -> list[Any]:
        """Every argument, wherever it goes."""
        found = [*(self.args or ()), *self.kwargs.values()]
        found += [*(self.set or {}).values(), *(self.answers or ())]
        for method in (*self.prepare, *self.then):
            found += [*method.args, *method.kwargs.values()]
        return found

    @property
    def is_plain(self) -> bool:
        """Nothing is said of the arguments, so the quantity's inputs go by position."""
        return self.args is None and not self.values and not self.is_script

    @cached_property
    def names(self) -> frozenset[str]:
        return frozenset(names_in(self.values))

    @cached_property
    def carried(self) -> frozenset[str]:
        return frozenset(name for used in self.names for name in ARGUMENTS[used].carries)

    def but(self, **changes: Any) -> "Entry":
        return Entry.model_validate(self.model_dump(exclude_unset=True) | changes)

    def design(self, quantity: str) -> str | None:
        """The design that the code makes for itself, where it is not given the weights."""
        if self.only.design or "weights" not in QUANTITIES[quantity].inputs:
            return self.only.design
        if self.is_plain or "weights" in self.carried:
            return None
        if "nbar" in self.carried or self.only.nbar:
            return "taylor"
        return "chebyshev" if "sll_db" in self.carried or self.only.sll_db else "uniform"
