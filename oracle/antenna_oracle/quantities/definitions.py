"""The corners in which the literature has no single answer, and the usual ways to settle each."""

from collections.abc import Mapping
from dataclasses import dataclass

from antenna_oracle.quantities.leeway import Leeway


@dataclass(frozen=True, eq=False)
class Corner:
    key: str
    """Its name under an adapter's `definitions`."""
    choices: Mapping[str, str]
    """Each definition's name, and what it says. The oracle's own stands first."""

    @property
    def ours(self) -> str:
        return next(iter(self.choices))


Choices = Mapping[Corner, str]


@dataclass(frozen=True)
class Variant:
    """The answer to one case under some definitions."""

    choices: Choices
    """Only those that it depends on."""
    value: float | None
    leeway: Leeway

    @classmethod
    def between(cls, choices: Choices, low: float, high: float) -> "Variant":
        return cls(choices, (low + high) / 2, Leeway(((low, high),)))

    @classmethod
    def none(cls, choices: Choices) -> "Variant":
        return cls(choices, None, Leeway(none=True))

    @property
    def departures(self) -> Choices:
        return {corner: name for corner, name in self.choices.items() if name != corner.ours}


def in_words(choices: Choices) -> str:
    return "; ".join(corner.choices[name] for corner, name in choices.items())


def as_key(choices: Choices) -> str:
    """The adapter's line that pins them."""
    return f"definitions: {{{', '.join(f'{c.key}: {name}' for c, name in choices.items())}}}"
