"""The printed values and claims in words, for the terminal and for docs/errata.md."""

import textwrap
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from antenna_oracle.errata import ledger
from antenna_oracle.errata.claims import Claim, points
from antenna_oracle.suite.forms import NOISE, Numbers, mp

HAND_PERCENT = 1
"""What a chain of steps, each rounded to three or four figures, may lose."""
VERDICTS = {
    "erratum": "is wrong",
    "estimate": "is right for an approximate formula, to one unit of its last digit",
    "rounded": (
        f"is within one unit of its last digit or {HAND_PERCENT} % of the true value, "
        "or is what a stated rounded step gives"
    ),
    "exact": "is right to half a unit of its last digit",
}
STANDINGS = {
    "false": "fails wherever it was tried",
    "limited": "holds in a range, and has a counterexample outside it",
    "true": "holds wherever it was tried",
}
_RELATIONS = {"equal": "be equal", "rising": "rise", "falling": "fall", "at_most": "not fall"}

_INTRODUCTION = """\
# Errata

Textbooks print rounded values, estimates and mistakes. The oracle keeps each print, and judges
code against the true value: a program that gives 8.925 for the ten-element Chebyshev directivity
is right, although the book has 9.18. `antenna-oracle errata` prints this list.

The tests recompute every verdict and run every claim. A claim is tried at the listed settings,
which is evidence and not a proof. "Off" is the largest difference over the largest true number, in
the form of the print. Spacings are in wavelengths. [Printed values and claims](printed-values.md)
says how a verdict is earned, and how to add an entry.

<!-- Generated from cases/ by `antenna-oracle errata --markdown > docs/errata.md`. -->
"""


class Section(NamedTuple):
    title: str
    meaning: str
    rows: list[dict[str, str]]


def sections() -> list[Section]:
    values, claims = list(ledger.entries()), ledger.claims()
    return [
        Section(f"Printed values: {verdict}", meaning, _merged(map(_value_row, chosen)))
        for verdict, meaning in VERDICTS.items()
        if (chosen := [entry for entry in values if entry.printed.verdict == verdict])
    ] + [
        Section(f"Claims: {standing}", meaning, rows)
        for standing, meaning in STANDINGS.items()
        if (rows := [_claim_row(claim) for claim in claims if claim.standing == standing])
    ]


def as_text(width: int) -> str:
    lines = []
    for section in sections():
        lines += [*textwrap.wrap(f"== {section.title} (each {section.meaning})", width), ""]
        for row in section.rows:
            (_, name), *fields = row.items()
            lines += [name, *(_field(key, text, width) for key, text in fields if text), ""]
    lines += ["== Sources", ""]
    for name, citation in ledger.bibliography().items():
        lines += [name, _field("", citation, width)]
    return "\n".join(lines)


def as_markdown() -> str:
    lines = [_INTRODUCTION]
    for section in sections():
        keys = [key for key in section.rows[0] if any(row[key] for row in section.rows)]
        lines += [f"## {section.title}", "", f"Each of these {section.meaning}.", ""]
        lines += [_cells(keys), _cells("---" for _ in keys)]
        lines += [*(_cells(row[key] for key in keys) for row in section.rows), ""]
    lines += ["## Sources", "", _cells(["name", "citation"]), _cells(["---", "---"])]
    return "\n".join([*lines, *map(_cells, ledger.bibliography().items())])


def _value_row(entry: ledger.Entry) -> dict[str, str]:
    printed = entry.printed
    figures = max(7, *map(len, printed.value))
    return {
        "case": entry.id,
        "source": printed.source,
        "form": ", ".join(printed.form),
        "printed": ", ".join(printed.value),
        "true": _numbers(entry.true, figures),
        "verdict": printed.verdict,
        "off": f"{printed.off_percent:f} %" if printed.off_percent else "",
        "why": printed.why,
    }


def _merged(rows: Iterable[dict[str, str]]) -> list[dict[str, str]]:
    """One row for sources that print the very same."""
    merged: dict[tuple[str, ...], dict[str, str]] = {}
    for row in rows:
        first = merged.setdefault(tuple((row | {"source": ""}).values()), row)
        if first is not row:
            first["source"] += f", {row['source']}"
    return list(merged.values())


def _claim_row(claim: Claim) -> dict[str, str]:
    return {
        "claim": claim.id,
        "source": ", ".join(claim.source),
        "says": claim.says,
        "in truth": claim.why,
        "given": _setting({k: term for k, term in claim.given.items() if _is_plain(k, term)}),
        "holds at": "; ".join(map(_setting, claim.holds)),
        "within": f"{claim.within_percent:f} %" if claim.within_percent >= 1 else "",
        "fails at": _counterexample(claim) if claim.fails else "",
    }


def _counterexample(claim: Claim) -> str:
    setting, ((relation, terms),) = next(points(claim.fails)), claim.test.items()
    names = [f" ({term})" if isinstance(term, str) else "" for term in terms]
    if claim.along:
        names = [f" ({_setting(step)})" for step in points((claim.along,)) for _ in terms]
    values = zip(claim.values(setting), names, strict=True)
    shown = " against ".join(_numbers(value, 5) + name for value, name in values)
    return f"{_setting(setting)}: {shown}, which should {_RELATIONS[relation]}"


def _is_plain(name: str, term: Any) -> bool:
    return isinstance(term, int | Decimal) or (name == "weights" and isinstance(term, str))


def _numbers(numbers: Numbers, figures: int) -> str:
    texts = [mp.nstr(mp.chop(number, NOISE), figures).removesuffix(".0") for number in numbers]
    return ", ".join(texts) or "none"


def _setting(setting: Mapping[str, Any]) -> str:
    return ", ".join(f"{name}={_flow(value)}" for name, value in setting.items())


def _flow(term: Any) -> str:
    if isinstance(term, dict):
        return "{" + ", ".join(f"{key}: {_flow(value)}" for key, value in term.items()) + "}"
    if isinstance(term, list):
        return "[" + ", ".join(map(_flow, term)) + "]"
    return "none" if term is None else str(term)


def _field(key: str, text: str, width: int) -> str:
    lines = textwrap.wrap(text, max(20, width - 11), break_long_words=False, break_on_hyphens=False)
    return f"  {key:<9}" + ("\n" + " " * 11).join(lines)


def _cells(texts: Iterable[str]) -> str:
    escaped = (text.replace("|", r"\|").replace("_", r"\_").replace("<", "&lt;") for text in texts)
    return f"| {' | '.join(escaped)} |"
