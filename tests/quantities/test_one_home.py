"""A quantity has one home: a module is all that a new one needs, and the engine names none."""

import ast
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import antenna_oracle
from antenna_oracle.quantities import QUANTITIES

PACKAGE = Path(antenna_oracle.__path__[0])
ROOT = Path(__file__).parents[2]
# The errata are the sources' own formulas.
HOMES = ("quantities", "reference", "errata")
CASES = """
cases:
  - {id: a, quantity: hammock_weights, grid: {n: [4, 5, 8, 9], sag: [0.2, 0.35, 0.9]}}
  - {id: a, quantity: hpbw, inputs: {weights: {hammock: {n: 8, sag: 0.5}}, spacing: 0.5}}
"""


@pytest.fixture(scope="module")
def tree(tmp_path_factory):
    top = tmp_path_factory.mktemp("tree")
    shutil.copytree(PACKAGE, top / "oracle" / "antenna_oracle")
    for name in ("cases", "reference_data"):
        shutil.copytree(ROOT / name, top / name)
    shutil.copy(
        Path(__file__).with_name("toy.py"), top / "oracle/antenna_oracle/quantities/families"
    )
    return top


@pytest.fixture
def command(tree, tmp_path, write):
    write("mine/cases.yaml", CASES)

    def command(words):
        return subprocess.run(
            [sys.executable, "-m", "antenna_oracle", *words.split()],
            cwd=tmp_path,
            env={**os.environ, "PYTHONPATH": str(tree / "oracle")},
            capture_output=True,
            text=True,
            check=False,
        )

    return command


def test_a_toy_gets_golden_data_fresh_cases_an_adapter_and_a_pass(command, write):
    assert "14 of 14" in command("generate --cases mine").stdout
    write(
        "code.py",
        """
        def hammock_taper(sag, count):
            return [1 - sag * (2 * k / (count - 1) - 1) ** 2 for k in range(count // 2, count)]
        """,
    )
    assert "hammock_weights  hammock_taper" in command("init code.py --out a.yaml").stdout
    assert "PASS: 22 passed" in command("check a.yaml --cases mine --fresh 10").stdout


def test_a_toy_gets_its_mistake_named_and_drawn(command, write, tmp_path):
    write(
        "code.py",
        """
        def hammock_weights(n, sag):
            return [1 - (1 - sag) * (2 * k / (n - 1) - 1) ** 2 for k in range(n)]
        """,
    )
    assert command("check code.py --cases mine --out out").returncode == 1
    (finding,) = json.loads((tmp_path / "out" / "results.json").read_text())["findings"]
    assert (finding["diagnosis"], finding["mend"]) == ("sag-for-edge", "Take 1 − sag.")
    assert finding["example"]["n"] == 3 and finding["picture"]["pattern"]["got"]
    page = (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    assert "sag-for-edge" in page and "<svg" in page


def test_an_adapter_can_limit_a_toys_input(command, write):
    write("code.py", "def hammock_weights(n, sag): return [1] * n")
    write("a.yaml", "{source: code.py, hammock_weights: {only: {sag: {max: 0.3}}}}")
    assert "0 passed, 4 failed, 8 skipped" in command("check a.yaml --cases mine").stdout


def test_the_engine_names_no_quantity():
    # Two names are also the stems of inputs, which inference knows as roles.
    roles = {"inference": {"fnbw", "nulls"}}
    paths = [*PACKAGE.rglob("*.py"), *(ROOT / "report").rglob("*.py")]
    for path in paths:
        if not {*path.parts[-3:]} & {*HOMES}:
            nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
            words = {
                getattr(n, key, None) for n in nodes for key in ("id", "attr", "name", "module")
            }
            words |= {n.value for n in nodes if isinstance(n, ast.Constant)}
            assert words & {*QUANTITIES} <= roles.get(path.parent.name, set()), path
