"""A finding in plain text, as the terminal, Markdown, JUnit and annotations all give it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from antenna_report import text

if TYPE_CHECKING:
    from antenna_report.results import Finding, Row

# A symptom is only what was seen, and must not read as a diagnosis.
LEADS = {
    "mistake": "likely cause",
    "convention": "likely cause",
    "source": "likely cause",
    "symptom": "seen",
}


def heading(finding: Finding) -> str:
    return f"{finding['quantity']}  {text.line(finding['example']['inputs'], 200)}"


def cause(finding: Finding) -> str:
    named = f" ({finding['diagnosis']})" if finding["diagnosis"] else ""
    return f"{LEADS[finding['kind']]}: {text.line(finding['cause'])}{named}"


def problem(row: Row) -> str:
    return row["message"] or f"got {row['got']}, expected {row['expected']}"


def details(finding: Finding) -> list[str]:
    """The lines under the heading."""
    lines = [text.line(problem(finding["example"])), cause(finding), text.line(finding["explains"])]
    if finding["mend"]:
        lines.append(f"mend: {text.line(finding['mend'])}")
    if finding["adapter"]:
        lines.append("the answers are right with these adapter lines:")
        lines += [f"  {line}" for line in text.visible(finding["adapter"]).splitlines()]
    if finding["repeat"]:
        lines += ["repeat with:", f"  {text.visible(finding['repeat'])}"]
    return [line for line in lines if line]


def block(finding: Finding) -> str:
    return "\n  ".join([f"FAIL {heading(finding)}", *details(finding)])


def brief(finding: Finding) -> str:
    failures = text.counted(len(finding["cases"]), "failure")
    return f"{finding['quantity']}, {failures}; {text.clip(cause(finding), 160)}"
