"""What a call costs beyond the candidate's own work, in each form of code. Needs Octave and cc."""

import subprocess
import tempfile
from contextlib import ExitStack
from functools import partial
from pathlib import Path

import numpy as np
from timing import report, side_by_side

from antenna_oracle.candidates.calls import Call, Code, Get
from antenna_oracle.candidates.runner import Runner

CALLS = 500
EXAMPLE = Path(__file__).parents[1] / "examples" / "protocol" / "arrays.c"
SCALARS = Call("chebyshev_z0", [10, 26.0])
VECTOR = Call("echo_back", [np.linspace(0, 1, 1024)])
SCRIPT = Call(None, constants={"N": 10}, steps=[Get("w")])
SOURCES = {
    "arrays.py": "def chebyshev_z0(n, sll_db): return 1.0\ndef echo_back(w): return w\n",
    "arrays.m": "function z = chebyshev_z0(n, sll_db)\nz = 1;\nfunction w = echo_back(w)\n",
    "lab.py": "import matplotlib.pyplot as plt\nN = 4\nw = [1] * N\nplt.plot(w)\nplt.show()\n",
    "lab.m": "clear all; close all; clc\nN = 4;\nw = ones(1, N);\nfigure; plot(w)\n",
}
C_PROGRAM = "arrays"
# What is measured, the file that it runs, the call, and the target in milliseconds.
ROWS = [
    ("Python", "arrays.py", SCALARS, 1),
    ("Python, 1,024 weights each way", "arrays.py", VECTOR, 1),
    ("Python script", "lab.py", SCRIPT, 1),
    ("protocol (C)", C_PROGRAM, SCALARS, 1),
    ("Octave", "arrays.m", SCALARS, 5),
    ("Octave, 1,024 weights each way", "arrays.m", VECTOR, 5),
    ("Octave script", "lab.m", SCRIPT, 5),
]


def prepare(name: str, folder: Path) -> Code:
    path = folder / name
    if name == C_PROGRAM:
        subprocess.run(["cc", "-O2", "-o", path, EXAMPLE, "-lm"], check=True)
        return Code("protocol", command=(str(path),))
    path.write_text(SOURCES[name])
    return Code("octave" if path.suffix == ".m" else "python", path)


def repeat(runner: Runner, call: Call) -> None:
    for _ in range(CALLS):
        if error := runner.call(call).error:
            raise SystemExit(error)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, ExitStack() as stack:
        jobs = []
        for _, name, call, _ in ROWS:
            runner = stack.enter_context(Runner(prepare(name, Path(folder))))
            runner.inspect()
            jobs.append(partial(repeat, runner, call))
        for (what, _, _, target), seconds in zip(ROWS, side_by_side(*jobs), strict=True):
            report(f"milliseconds a call: {what}", 1000 * seconds / CALLS, at_most=target)


if __name__ == "__main__":
    main()
