"""Read stored results, and compare two runs."""

import json
from pathlib import Path

from pydantic import BaseModel, FiniteFloat

from antenna_oracle.errors import InputError
from antenna_oracle.files.text import read_text
from antenna_oracle.files.versions import require_format
from antenna_oracle.run.baseline import Baseline
from antenna_oracle.run.changes import differences
from antenna_oracle.suite.fresh import is_fresh
from antenna_report.results import Difference, Results, Status

MAX_BYTES = 500_000_000


class _Row(BaseModel):
    """The part of a row that a comparison reads."""

    case: str
    quantity: str
    status: Status
    digits: FiniteFloat | None = None
    sound_digits: FiniteFloat | None = None


def read_results(path: Path) -> Results:
    path = path / "results.json" if path.is_dir() else path
    try:
        results: Results = json.loads(read_text(path, MAX_BYTES))
        require_format(results["format"], path)
        for row in results["results"]:
            row.update(_Row.model_validate(row).model_dump())  # type: ignore[typeddict-item]
        is_whole = results["verdict"] != "interrupted" and isinstance(results["profile"], str)
    except json.JSONDecodeError as error:
        raise InputError(f"is damaged, or is not JSON: {error.msg}", path, error.lineno) from None
    except (KeyError, TypeError, ValueError, AttributeError, RecursionError):
        raise InputError("is not a results.json of antenna-oracle", path) from None
    if not is_whole:
        raise InputError("comes from an interrupted run; run the check again", path)
    return results


def compare(old_path: Path, new_path: Path) -> list[Difference]:
    """What a gate would say with the old run as its baseline, less the failures that stay."""
    old, new = read_results(old_path), read_results(new_path)
    baseline = Baseline(old["profile"]).updated(old["results"], ())
    baseline.require_profile(new["profile"], old_path)
    rows = [row for row in new["results"] if not is_fresh(row["case"])]
    present = {row["case"] for row in rows}
    missing = [case for case in baseline.states if case not in present]
    return [each for each in differences(baseline, rows, missing) if each["change"] != "known"]
