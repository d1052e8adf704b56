"""Read a folder of golden data, and prove its values on every core."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from pathlib import Path
from typing import Any, NamedTuple

from proof.routes import Inputs
from proof.verdict import Verdict, judge

DIGITS = 50
PRECISIONS = (320, 640, 1280, 2560, 5120)


class Stored(NamedTuple):
    quantity: str
    id: str
    inputs: Inputs
    value: Any


def read(folder: Path) -> list[Stored]:
    """Every value in every file. Raises a ValueError that names a file which cannot be read."""
    values = []
    for path in sorted(set(folder.glob("*.json")) - {folder / "manifest.json"}):
        try:
            document = json.loads(path.read_bytes())
            if document["format"] != 1:
                raise ValueError(f"it has format {document['format']}, not 1")
            values += [
                Stored(document["quantity"], name, case["inputs"], case["value"])
                for name, case in document["cases"].items()
            ]
        except (OSError, ValueError, LookupError, TypeError, AttributeError) as error:
            raise ValueError(f"{path} is not golden data: {error}") from None
    return values


def objection(stored: Stored) -> str | None:
    """Why this value does not stand proven, or None if it does."""
    verdict, why = judge(stored.quantity, stored.inputs, stored.value, DIGITS, PRECISIONS)
    return None if verdict is Verdict.PROVEN else why


def prove(values: Sequence[Stored]) -> Iterator[tuple[Stored, str | None]]:
    """Each value with its objection. The values of one array share a job, and so its analysis."""
    jobs = defaultdict(list)
    for stored in sorted(values, key=lambda stored: json.dumps(stored.inputs)):
        jobs[json.dumps(stored.inputs.get("weights", stored.inputs))].append(stored)
    pool = ProcessPoolExecutor()
    try:
        pending = {pool.submit(_objections, job): job for job in jobs.values()}
        for future in as_completed(pending):
            yield from zip(pending[future], future.result(), strict=True)
    finally:
        pool.shutdown(cancel_futures=True)


def _objections(job: Sequence[Stored]) -> list[str | None]:
    return [objection(stored) for stored in job]
