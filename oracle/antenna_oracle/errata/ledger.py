"""Everything that the sources print or claim, each beside what the reference gives."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from antenna_oracle.errata.claims import Claim
from antenna_oracle.errata.terms import DIGITS, Setting, evaluate
from antenna_oracle.files.documents import Document, Model, listed
from antenna_oracle.quantities.notation import as_json
from antenna_oracle.quantities.values import Design
from antenna_oracle.suite.cases import load_cases
from antenna_oracle.suite.folders import BUILT_IN
from antenna_oracle.suite.forms import Numbers, express
from antenna_oracle.suite.printed import Printed, Term
from antenna_oracle.suite.truth import true_value


class Number(Model):
    """A printed number that is none of the quantities, so that no candidate is asked for it."""

    id: str
    given: dict[str, Any] = Field(default_factory=dict)
    truth: Term | list[Any]
    printed: Annotated[tuple[Printed, ...], BeforeValidator(listed)]


class ClaimFile(Model):
    format: int = 1
    sources: dict[str, str] = Field(default_factory=dict)
    numbers: tuple[Number, ...] = ()
    claims: tuple[Claim, ...] = ()


@dataclass(frozen=True)
class Entry:
    id: str
    printed: Printed
    true: Numbers
    """In the form of the print."""
    setting: Setting


def bibliography() -> dict[str, str]:
    return {name: citation for file in _files() for name, citation in file.sources.items()}


def claims() -> list[Claim]:
    return [claim for file in _files() for claim in file.claims]


def entries() -> Iterator[Entry]:
    """Every printed value, with the true one computed afresh."""
    for case in load_cases(BUILT_IN / "documented"):
        if case.printed:
            value = true_value(case.quantity, case.inputs, DIGITS)
            weights = case.inputs.get("weights")
            design = weights.inputs if isinstance(weights, Design) else {}
            yield from _entries(case.id, case.printed, value, as_json({**design, **case.inputs}))
    for number in (number for file in _files() for number in file.numbers):
        value = evaluate(number.truth, number.given)
        yield from _entries(number.id, number.printed, value, number.given)


def _entries(name: str, prints: tuple[Printed, ...], value: Any, setting: Setting) -> list[Entry]:
    return [Entry(name, printed, express(value, printed.form), setting) for printed in prints]


@cache
def _files() -> list[ClaimFile]:
    paths = sorted((BUILT_IN / "claims").glob("*.yaml"))
    return [Document.read(path).validate(ClaimFile) for path in paths]
