"""A value as a source prints it. It hangs on a case, and never decides a candidate's verdict."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field

from antenna_oracle.errors import unknown
from antenna_oracle.files.documents import Model, listed

Verdict = Literal["exact", "rounded", "estimate", "erratum"]

DECIMAL = re.compile(r"[-+]?([0-9]{1,99}\.?[0-9]{0,99}|\.[0-9]{1,99})([eE][-+]?[0-9]{1,3})?")
FRACTION = re.compile(r"(-?[0-9]{1,99})/\(?([1-9][0-9]{0,99}|(?=pi)) ?(pi)?\)?")

_WORDING = {
    "exact": "right to its last digit",
    "rounded": "rounded",
    "estimate": "an estimate",
    "erratum": "an erratum",
}


def _digits(text: str) -> str:
    text = text.strip().replace("−", "-")
    if not (DECIMAL.fullmatch(text) or FRACTION.fullmatch(text)):
        raise ValueError(f"'{text}' is not a number such as 2.0860, 1/2 or -1/(3 pi)")
    return text


def _step(name: str) -> str:
    from antenna_oracle.suite.forms import FORMS

    if name not in FORMS:
        raise ValueError(unknown("form", name, FORMS))
    return name


Digits = Annotated[tuple[Annotated[str, AfterValidator(_digits)], ...], BeforeValidator(listed)]
Form = Annotated[tuple[Annotated[str, AfterValidator(_step)], ...], BeforeValidator(listed)]
Term = str | dict[str, Any]


class Printed(Model):
    source: str
    value: Digits = Field(min_length=1)
    """The digits as printed. Trailing zeros count."""
    form: Form = ()
    verdict: Verdict
    off_percent: Decimal | None = Field(default=None, ge=0)
    """The largest difference from the true value, over the largest true number."""
    formula: Term | None = None
    """The approximate formula that gives the print, for an estimate."""
    steps: Term | None = None
    """The calculation from a rounded intermediate value that gives the print."""
    why: str = ""

    def explain(self) -> str:
        """What the source prints, and why it differs."""
        shown = ", ".join(self.value[:10]) + (", …" if len(self.value) > 10 else "")
        form = f" ({', '.join(self.form)})" if self.form else ""
        off = f", {self.off_percent} % off the true value" if self.off_percent else ""
        why = f": {self.why.rstrip('.')}" if self.why else ""
        return f"{self.source} prints {shown}{form}, which is {_WORDING[self.verdict]}{off}{why}."

    def matches(self, answer: Any) -> bool:
        """Whether an answer, in our conventions, is the print to one unit of its last digit."""
        from antenna_oracle.suite.forms import express

        try:
            return within(self.value, express(answer, self.form), units=1)
        except ZeroDivisionError:
            return False


def read(text: str) -> tuple[Any, Any]:
    """A printed number, and the unit of its last digit. A fraction has no last digit."""
    from antenna_oracle.suite.forms import mp

    if fraction := FRACTION.fullmatch(text):
        top, bottom, pi = fraction.groups()
        return mp.mpf(top) / int(bottom or 1) / (mp.pi if pi else 1), 0
    return mp.mpf(text), mp.mpf(10) ** Decimal(text).as_tuple().exponent


def within(digits: Sequence[str], numbers: Sequence[Any], units: float) -> bool:
    """Whether every number is the printed one, to so many units of its last digit."""
    from antenna_oracle.suite.forms import NOISE

    return len(digits) == len(numbers) and all(
        abs(value - number) <= units * unit + NOISE
        for (value, unit), number in zip(map(read, digits), numbers, strict=True)
    )
