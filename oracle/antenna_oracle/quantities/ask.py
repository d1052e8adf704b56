"""What a model in double precision is given. No verdict rests on a model's value."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

from antenna_oracle.doubles.beam import Beam


class Unmodelled(ValueError):
    """The model has nothing to say about this case."""


class Ask(dict[str, Any]):
    """A question's inputs, as the code may have understood them."""

    def __init__(self, model: "Model", arguments: Mapping[str, Any], design: Any = None):
        super().__init__(arguments)
        self.model, self.design = model, design

    def but(self, **changes: Any) -> "Ask":
        return Ask(self.model, self | changes, self.design)

    @property
    def n(self) -> int:
        return int(self["n"]) if "n" in self else len(self["weights"])

    @property
    def ratio(self) -> float:
        """The side-lobe level as the voltage ratio R."""
        return float(10 ** (self["sll_db"] / 20))

    @property
    def aperture(self) -> float:
        return float(self.n * self["spacing"])

    @cached_property
    def beam(self) -> Beam:
        return Beam(self)

    @cached_property
    def true(self) -> Any:
        return self.model(self)


Model = Callable[[Ask], Any]
