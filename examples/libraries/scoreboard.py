"""Install pinned versions of six public libraries, check them, and print the scoreboard.

    python examples/libraries/scoreboard.py [LIBRARY ...]

Each Python library gets its own environment under .venv/ beside this file. That needs pip's index
once, and Python 3.11 or later. The reports go to oracle-report/scoreboard/. Every failed case
must be confirmed by confirm.py, which does not use the oracle.
"""

import json
import shutil
import statistics
import subprocess
import sys
import venv
from collections import defaultdict
from pathlib import Path

import antenna_oracle
from antenna_oracle.quantities.profiles import PROFILES
from antenna_oracle.suite import problems

HERE = Path(__file__).resolve().parent
REPORTS = Path("oracle-report", "scoreboard")
NUMPY, SCIPY, MODELING = "numpy==2.4.6", "scipy==1.17.1", "phased-array-modeling==1.5.0"
PINS = {
    "scipy": [SCIPY, NUMPY],
    "octave-signal": [],
    "phased-array-modeling": [MODELING, SCIPY, NUMPY],
    "phased-array-systems": ["phased-array-systems==0.14.1", MODELING, SCIPY, NUMPY],
    "phased-array": ["phased-array==0.0.1", NUMPY],
    # It imports these two without declaring them.
    "pyargus": ["pyargus==1.1", NUMPY, "matplotlib", "plotly"],
}
COLUMNS = ("adapter", "version", "quantity", "passed", "failed", "skipped", "digits")


def install(library: str) -> Path:
    """The library's own Python. The stamp is written last, so a broken install is done again."""
    home, pins = HERE / ".venv" / library, PINS[library]
    python = home / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
    stamp = home / "pins.txt"
    if not stamp.exists() or stamp.read_text().split() != pins:
        print(f"installing {' '.join(pins)}", file=sys.stderr)
        venv.create(home, clear=True, with_pip=True)
        pip = [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        if subprocess.run([*pip, *pins], check=False).returncode:
            sys.exit(f"pip could not install {library}")
        stamp.write_text("\n".join(pins))
    return python


def octave_version() -> str:
    """The system's package manager chooses it, so it is reported and not pinned."""
    ask = "printf('%s, Octave %s', pkg('list', 'signal'){1}.version, version)"
    if shutil.which("octave"):
        done = subprocess.run(["octave", "-qf", "--eval", ask], capture_output=True, check=False)
        if done.stdout:
            return done.stdout.decode()
    sys.exit("Octave or its signal package is missing: apt install octave octave-signal")


def adapters(library: str) -> list[Path]:
    if library == "scipy":  # its adapter uses the oracle's own Python, whose SciPy is not pinned
        pinned = HERE / ".venv" / library / "scipy.yaml"
        pinned.write_text(f"interpreter: .\n{(HERE / 'scipy.yaml').read_text()}")
        return [pinned]
    return [path for end in ("", "-fft") if (path := HERE / f"{library}{end}.yaml").exists()]


def confirm(adapter: Path, python: Path | str, results: list[dict]) -> bool:
    """Hand the inputs of the failed cases, and nothing else of the oracle's, to confirm.py."""
    failed = {row["case"]: row["quantity"] for row in results if row["status"] in ("fail", "error")}
    if not failed:
        return True
    cases = []
    for problem in problems(set(failed.values()), PROFILES["engineering"]):
        if problem.case.id in failed:
            given = problem.question.arguments
            case = {name: given.get(name) for name in ("spacing", "scan_deg")}
            weights = [(w.real, w.imag) for w in map(complex, given.get("weights", ()))]
            cases.append(case | {"quantity": problem.case.quantity, "weights": weights})
    file = REPORTS / adapter.stem / "failed.json"
    file.write_text(json.dumps(cases))
    command = [python, HERE / "confirm.py", adapter.stem, file]
    return subprocess.run(command, stdout=sys.stderr, check=False).returncode == 0


def table_rows(adapter: Path, version: str, results: list[dict]) -> list[tuple]:
    by_quantity = defaultdict(list)
    for row in results:
        by_quantity[row["quantity"]].append(row)
    lines = []
    for quantity, rows in by_quantity.items():
        passed = [row for row in rows if row["status"] == "pass"]
        skipped = sum(row["status"] == "skip" for row in rows)
        digits = [row["digits"] for row in passed if row["digits"] is not None] or [0]
        counts = (len(passed), len(rows) - len(passed) - skipped, skipped)
        spread = f"{statistics.median(digits):.1f} ({min(digits):.1f})"
        lines.append((adapter.stem, version, f"`{quantity}`", *counts, spread))
    return lines


def main(libraries: list[str]) -> None:
    if unknown := set(libraries) - PINS.keys():
        sys.exit(f"unknown library {unknown.pop()}; choose from {', '.join(PINS)}")
    lines = [COLUMNS, ("---",) * len(COLUMNS)]
    for library in libraries or PINS:
        python = install(library) if PINS[library] else sys.executable
        version = PINS[library][0].split("==")[1] if PINS[library] else octave_version()
        for adapter in adapters(library):
            print(f"checking {adapter.name}", file=sys.stderr)
            results = antenna_oracle.check(adapter, out=REPORTS / adapter.stem).results
            if not results["results"]:
                sys.exit(f"{adapter.name} checked nothing: {' '.join(results['notes'])}")
            if not confirm(adapter, python, results["results"]):
                sys.exit(f"a failure of {adapter.name} is not confirmed, so no table is printed")
            lines += table_rows(adapter, version, results["results"])
    for line in lines:
        print("|", " | ".join(map(str, line)), "|")


if __name__ == "__main__":
    main(sys.argv[1:])
