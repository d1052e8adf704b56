"""A source's claim, with the settings in which it holds and those in which it fails."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import product
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from antenna_oracle.errata.terms import Setting, evaluate
from antenna_oracle.files.documents import Model, listed
from antenna_oracle.quantities.values import span
from antenna_oracle.suite.forms import Numbers, express

Relation = Literal["equal", "rising", "falling", "at_most"]
Standing = Literal["true", "limited", "false"]
Grid = dict[str, Any]
Grids = Annotated[tuple[Grid, ...], BeforeValidator(listed)]


class Claim(Model):
    id: str
    source: Annotated[tuple[str, ...], BeforeValidator(listed)]
    says: str
    given: dict[str, Any] = Field(default_factory=dict)
    test: dict[Relation, list[Any]] = Field(min_length=1, max_length=1)
    """How the values of these terms stand, each to the next."""
    along: Grid = Field(default_factory=dict)
    """The terms are taken at each of these settings in turn, to make one row of values."""
    within_percent: Decimal = Decimal(0)
    holds: Grids = ()
    fails: Grids = ()
    why: str = ""

    @model_validator(mode="after")
    def _tried_and_explained(self) -> "Claim":
        if not (self.holds or self.fails):
            raise ValueError("a claim needs settings in which it holds or fails")
        if any(not list(points((grid,))) for grid in self.holds + self.fails):
            raise ValueError("a grid has no setting in it")
        if self.fails and not self.why:
            raise ValueError("a claim that fails needs a why, with what is true instead")
        return self

    @property
    def standing(self) -> Standing:
        return "true" if not self.fails else "limited" if self.holds else "false"

    def values(self, setting: Setting) -> list[Numbers]:
        (terms,) = self.test.values()
        rows = [{**self.given, **setting, **step} for step in points((self.along,))]
        return [express(evaluate(term, row)) for row in rows for term in terms]


def points(grids: tuple[Grid, ...]) -> Iterator[Setting]:
    """Every combination in each grid. An axis is a value, a list of values, or a range."""
    for grid in grids:
        axes = [
            span(axis) if isinstance(axis, dict) and "from" in axis else listed(axis)
            for axis in grid.values()
        ]
        yield from (dict(zip(grid, point, strict=True)) for point in product(*axes))
