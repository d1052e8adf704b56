"""Compute golden data on every core, and compare it with what is stored."""

import json
import os
from collections.abc import Mapping
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import mpmath

from antenna_oracle import reference
from antenna_oracle.errors import InputError
from antenna_oracle.files.text import write_atomically
from antenna_oracle.files.versions import FORMAT, __version__
from antenna_oracle.progress import Track, untracked
from antenna_oracle.quantities.notation import as_json
from antenna_oracle.quantities.values import Design
from antenna_oracle.suite import truth
from antenna_oracle.suite.cases import Case, load_cases
from antenna_oracle.suite.golden import (
    DESIGNS,
    MANIFEST,
    Golden,
    Table,
    checksum,
    design_id,
    render,
)


@dataclass(frozen=True)
class Built:
    files: Mapping[str, str]
    values: int
    computed: int


def generate(cases: Path, track: Track = untracked) -> Built:
    """Bring the golden data up to date. Nothing is written until every value is known."""
    golden = Golden(cases)
    built = _build(load_cases(cases), _reusable(golden), track)
    leftovers = _listed(golden) - built.files.keys()
    for name, text in built.files.items():  # the manifest is last, and vouches for the rest
        path = golden.folder / name
        if not path.is_file() or path.read_bytes() != text.encode():
            write_atomically(path, text)
    for name in leftovers:
        (golden.folder / name).unlink(missing_ok=True)
    return built


def stale_files(cases: Path, track: Track = untracked) -> list[Path]:
    """Compute everything afresh, and list the stored files that differ."""
    golden = Golden(cases)
    files = dict(_build(load_cases(cases), {}, track).files)
    checksums = json.loads(files.pop(MANIFEST))["sha256"]
    stale = []
    for name, text in files.items():
        with suppress(InputError):
            if golden.text(name) == text:
                continue
        stale.append(name)
    # The versions in the manifest may differ: the values must not depend on them.
    with suppress(InputError):
        if golden.manifest["sha256"] == checksums:
            return [golden.folder / name for name in stale]
    return [golden.folder / name for name in (*stale, MANIFEST)]


def _provenance() -> dict[str, Any]:
    sources = [*sorted(Path(reference.__file__).parent.glob("*.py")), Path(truth.__file__)]
    return {
        "format": FORMAT,
        "generator": f"antenna-oracle {__version__}",
        "generator_sha256": checksum("".join(path.read_text("utf-8") for path in sources)),
        "mpmath": mpmath.__version__,
        "digits": truth.DIGITS,
    }


def _listed(golden: Golden) -> set[str]:
    try:
        return {Path(name).name for name in golden.manifest["sha256"]}
    except InputError:
        return set()


def _reusable(golden: Golden) -> dict[str, Table]:
    """The sound tables that this very code made."""
    tables = {}
    if _listed(golden) and _provenance().items() <= golden.manifest.items():
        for name in _listed(golden):
            with suppress(InputError):
                tables[Path(name).stem] = golden.table(Path(name).stem)
    return tables


def _build(cases: list[Case], old: Mapping[str, Table], track: Track) -> Built:
    # Cases of one array share a job, since the reference analyses an array once for all metrics.
    jobs: dict[str, list[Case]] = {}
    tables: dict[str, Table] = {}
    for case in _with_designs(cases):
        entry, inputs = old.get(case.quantity, {}).get(case.id), as_json(case.inputs)
        if entry is None or entry["inputs"] != inputs:
            entry = {"inputs": inputs}
            jobs.setdefault(json.dumps(inputs), []).append(case)
        tables.setdefault(case.quantity, {})[case.id] = entry

    work = sorted(jobs.values(), key=lambda job: -(job[0].n or 0))
    pool = ProcessPoolExecutor(min(os.cpu_count() or 1, len(work) or 1))
    try:
        for job, values in zip(work, track(pool.map(_compute, work), len(work)), strict=True):
            for case, value in zip(job, values, strict=True):
                tables[case.quantity][case.id]["value"] = value
    finally:
        pool.shutdown(cancel_futures=True)

    files = {f"{name}.json": render(name, table) for name, table in sorted(tables.items())}
    manifest = _provenance() | {"sha256": {name: checksum(text) for name, text in files.items()}}
    files[MANIFEST] = json.dumps(manifest, indent=1) + "\n"
    return Built(files, sum(map(len, tables.values())), sum(map(len, work)))


def _with_designs(cases: list[Case]) -> list[Case]:
    """The cases, and one more for the weights of each design that they name."""
    designs = {}
    for case in cases:
        if isinstance(design := case.inputs.get("weights"), Design):
            key = design_id(design)
            designs[key] = Case(key, DESIGNS, {"weights": design}, path=case.path, line=case.line)
    return [*cases, *designs.values()]


def _compute(job: list[Case]) -> list[Any]:
    return [truth.compute(case) for case in job]
