"""An adapter's entry. Its descriptions end up in the JSON Schema, and so in users' editors."""

import math
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, Any, Literal, get_args

from pydantic import (
    BeforeValidator,
    Field,
    ValidationError,
    create_model,
    field_validator,
    model_validator,
)

from antenna_oracle.adapters.conventions import ARGUMENTS
from antenna_oracle.adapters.setting import SPEED_OF_LIGHT, Setting
from antenna_oracle.adapters.values import Calling, Take, names_in, parts_of
from antenna_oracle.errors import BadValue, unknown
from antenna_oracle.files.documents import Model, listed
from antenna_oracle.quantities import DESIGNS, INPUTS, QUANTITIES
from antenna_oracle.quantities.directions import COORDINATES, SYSTEMS
from antenna_oracle.quantities.units import ANGLES
from antenna_oracle.suite.exchange import Question

PSI = {"psi_rad": 1.0, "psi_deg": math.pi / 180}
"""For a pattern that is given against ψ: each unit, in radians."""
Positive = Annotated[float, Field(gt=0, allow_inf_nan=False)]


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
    singular: Literal["skip"] | None = Field(
        default=None, description="Do not judge a pattern where its closed form is 0/0."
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
        known = [*(unit.name for unit in ANGLES), *PSI]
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


class ComplexWeight(Model):
    re: float
    im: float


Sort = Literal["real", "positive", "symmetric"]


class _Only(Model):
    n: Range | None = None
    sll_db: Range | None = None
    nbar: Range | None = None
    theta_deg: Range | None = None
    design: str | None = Field(
        default=None, description="The design that the code makes for itself."
    )
    weights: Annotated[tuple[Sort | float | ComplexWeight, ...], BeforeValidator(listed)] = Field(
        default=(), description="Their sorts, or the very weights that the code has."
    )

    @property
    def own_weights(self) -> list[complex]:
        numbers = (each for each in self.weights if not isinstance(each, str))
        return [w if isinstance(w, float) else complex(w.re, w.im) for w in numbers]

    @property
    def pinned(self) -> dict[str, Any]:
        """The inputs that have one value only, as a case has them."""
        listed = ((name, allowed.one_of) for name, allowed in self if isinstance(allowed, Range))
        found: dict[str, Any] = {name: f"{v[0]:.12g}" for name, v in listed if v and len(v) == 1}
        found |= {name: word for name, word in self if isinstance(word, str) and name != "design"}
        return found | ({"weights": written(self.own_weights)} if self.own_weights else {})

    @field_validator("weights", mode="wrap")
    @classmethod
    def _sorts_or_numbers(cls, given: Any, read: Callable[[Any], tuple[Any, ...]]) -> Any:
        for word in (each for each in listed(given) if isinstance(each, str)):
            if word not in get_args(Sort):
                raise BadValue(unknown("sort of weights", word, get_args(Sort)))
        with suppress(ValidationError):
            found = read(given)
            if len({isinstance(each, str) for each in found}) < 2:
                return found
        raise BadValue("give words only, or numbers only; a complex one is {re: 1, im: 2}")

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


def written(weights: Iterable[complex]) -> list[Any]:
    """As cases and adapters have them, to twelve places."""
    parts = ((round(float(w.real), 12) + 0, round(float(w.imag), 12)) for w in weights)
    return [{"re": real, "im": imaginary} if imaginary else real for real, imaginary in parts]


class Entry(Calling):
    """How to get one quantity out of the code."""

    curve: int | None = Field(
        default=None, ge=0, description="The answer is this curve, of those drawn, counted from 0."
    )
    angles: Angles | None = Field(default=None, description="For a pattern on the code's own grid.")
    directions: dict[str, Take] = Field(
        default={},
        description="For a pattern in space on the code's own mesh: where each coordinate is.",
    )
    sweep: Literal["ascending", "circle", "centred"] | None = Field(
        default=None,
        description="Give the angles in rising order; for a sampled pattern, also from 0° to 360° "
        "(circle) or from −180° to 180° (centred).",
    )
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
    unsure: str | None = Field(
        default=None, description="An open question. While it stands, the cases are skipped."
    )

    @field_validator("directions")
    @classmethod
    def _one_system(cls, directions: dict[str, Take]) -> dict[str, Take]:
        for name in (name for name in directions if name not in COORDINATES):
            raise BadValue(unknown("coordinate", name, COORDINATES), name)
        system = [COORDINATES[name] for name in directions]
        if system and (len(system) > len({*system}) or {*system} not in SYSTEMS):
            raise BadValue(
                "name θ and φ, an azimuth and an elevation, dir_u and dir_v, or in_plane alone"
            )
        return directions

    @property
    def grids(self) -> list[Take]:
        """Where the code's own angles or directions are in its result."""
        takes = [self.angles.take] if self.angles else self.directions.values()
        return [take for take in takes if take is not None]

    @property
    def is_script(self) -> bool:
        return self.set is not None or self.answers is not None

    @cached_property
    def goes_angle_by_angle(self) -> bool:
        return any(isinstance(v, dict) and v.get("as") == "each" for v in parts_of(self.values))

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

    def setting(self, question: Question) -> Setting:
        turned = any(re.match("theta_(broadside|u)|psi", name) for name in self.names)
        return Setting(question, self.frequency_hz, self.speed_of_light, self.sweep, turned)

    def but(self, **changes: Any) -> "Entry":
        return Entry.model_validate(self.model_dump(exclude_unset=True) | changes)

    def design(self, quantity: str) -> str | None:
        """The design that the code makes for itself, where it is not given the weights."""
        if self.only.design or "weights" not in QUANTITIES[quantity].inputs:
            return self.only.design
        if self.is_plain or "weights" in self.carried or self.only.own_weights:
            return None
        if "nbar" in self.carried or self.only.nbar:
            return "taylor"
        return "chebyshev" if "sll_db" in self.carried or self.only.sll_db else "uniform"
