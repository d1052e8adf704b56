"""The diff table: a row for each case, with expected against got."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import pandas as pd

from antenna_report import layout, overview, text

if TYPE_CHECKING:
    from antenna_report.results import Results

_TEXT = "object"
COLUMNS = {
    "case": _TEXT,
    "quantity": _TEXT,
    "status": _TEXT,
    "inputs": _TEXT,
    "expected": _TEXT,
    "got": _TEXT,
    "error": "float64",
    "tolerance": "float64",
    "digits": "float64",
    "worst": "Int64",
    "n": "Int64",
    "sll_db": "float64",
    "diagnosis": _TEXT,
    "message": _TEXT,
    "note": _TEXT,
    "output": _TEXT,
}
GATE_COLUMNS = {"change": _TEXT, "before": _TEXT, "reason": _TEXT}

# A spreadsheet cell holds 32,767 characters, and spelling one out can take six.
_LONGEST = 5000


def table(results: Results) -> pd.DataFrame:
    """With a gate, it has the gate's columns too, and a row for each case that went missing.

    The rows of an interrupted run may all be passes, so a first row, `run`, says what happened.
    """
    changes = overview.changes(results)
    rows: list[dict[str, Any]] = [
        {**changes.pop(row["case"], {}), **row} for row in results["results"]
    ]
    rows += [
        {**change, "quantity": case.partition("/")[0], "status": "missing"}
        for case, change in changes.items()
    ]
    if overview.unfinished(results):
        verdict = overview.verdict(results)
        message = "\n".join([f"{verdict.word}: {verdict.detail}", *results["notes"]])
        rows.insert(0, {"case": "run", "status": "error", "message": message})
    columns = COLUMNS | GATE_COLUMNS if results["gate"] else COLUMNS
    return pd.DataFrame(
        {name: _column([row.get(name) for row in rows], kind) for name, kind in columns.items()}
    )


def _column(values: list[Any], kind: str) -> pd.Series[Any]:
    if kind == _TEXT:
        values = [text.visible(text.clip(value, _LONGEST)) if value else "" for value in values]
    return pd.Series(values, dtype=kind)


def to_csv(diff: pd.DataFrame) -> str:
    return layout.csv(diff, [name for name in diff.columns if diff[name].dtype == _TEXT])
