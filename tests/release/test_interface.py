"""Use all that docs/interface.md calls public, as a program written against a release would."""

import json
import re
import shutil
import zipfile
from pathlib import Path

import pytest

import antenna_oracle
from antenna_oracle import InputError, Run, reference

RELEASE = Path(__file__).with_name("4bbb483")
DOCS = Path(__file__).parents[2] / "docs"
QUANTITIES = json.loads((RELEASE / "visible.json").read_text())["strict 10"]
DIAGNOSES = """
    angle-origin asymmetric centre-doubled centre-halved coarse-grid db-as-linear-ratio
    db-as-power-ratio db-for-linear degrees-as-radians endfire-one-sided estimate-as-exact
    fixed-mask half-of-width ignores-input ill-conditioned integer-overflow minus-3db
    missing-sin-theta negative-branch not-finite order-n periodic-window power-for-field
    rounded-intermediate steering-mirrored ten-log-of-field wrong-length
"""
RUN = "--profile classroom --out out --timeout 20 --cases cases --fresh 2 --seed 1"
TABLE = "--profile strict --out out --columns amplitude"
CALLS = [
    (0, "--version", "antenna-oracle"),
    (0, f"check arrays.py {RUN} --only binomial_weights", "PASS"),
    (0, "check arrays.py binomial_weights --baseline new.txt --update-baseline", "RECORDED"),
    (1, "check arrays.py chebyshev_weights n=5 sll_db=30", "FAIL"),
    (2, "check absent.py", "absent.py"),
    (
        0,
        f"check-data half.txt binomial_weights n=5 {TABLE} --half edge-first"
        " --decimal comma --encoding cp1252",
        "PASS",
    ),
    (1, f"check-data book.xlsx binomial_weights n=3 {TABLE} --sheet wrong", "FAIL"),
    (0, "init own_names.py --out adapter.yaml --force", "dolph_half"),
    (0, "value chebyshev_z0 n=2 sll_db=20 --digits 5 --json", '"10"'),
    (0, "errata --markdown", "9.18"),
    (0, "diff results.json results.json --format csv", "case"),
    (0, "generate --cases cases --check", "up to date"),
    (0, "starter --assignment small.yaml --out handout", "selfcheck.py"),
    (0, "gradescope --assignment small.yaml --out autograder.zip", "autograder.zip"),
    (
        0,
        "grade class.zip --assignment small.yaml --out graded --confinement auto"
        " --gradebook book.csv --column Arrays",
        "graded",
    ),
]


@pytest.fixture(autouse=True)
def stored(tmp_path):
    shutil.copytree(RELEASE, tmp_path, dirs_exist_ok=True)


@pytest.mark.parametrize(("status", "words", "said"), CALLS, ids=[call[1][:30] for call in CALLS])
def test_commands(tmp_path, write, command, status, words, said):
    import openpyxl

    write("half.txt", "1,000000000\n4,000000000\n6,000000000\n")
    write("small.yaml", "points: {binomial_weights: 4}")
    write("book.csv", "Student,ID,SIS Login ID,Arrays (1)\nPoints Possible,,,4\nStudent 1,1,s1,\n")
    with zipfile.ZipFile(tmp_path / "class.zip", "w") as archive:
        archive.write(tmp_path / "arrays.py", "student1_1_7_arrays.py")
    book = openpyxl.Workbook()
    book.create_sheet("wrong").append([1, 3, 1])
    book.save(tmp_path / "book.xlsx")

    done = command(*words.split())
    assert done.returncode == status, done.stdout + done.stderr
    assert said in done.stdout + done.stderr


SETTINGS = {"candidate": "arrays.py", "profile": "classroom", "out": "out", "timeout": 20}
SETTINGS |= {"cases": "cases", "fresh": 2, "seed": 1, "baseline": "gate.txt"}


@pytest.mark.parametrize("as_flags", [True, False])
def test_pytest_flags_and_options(pytester, as_flags):
    shutil.copytree(RELEASE, pytester.path, dirs_exist_ok=True)
    flags = [f"--oracle-{name}={value}" for name, value in SETTINGS.items() if as_flags]
    options = [f"oracle_{name} = {value}" for name, value in SETTINGS.items() if not as_flags]
    pytester.makeini("\n".join(["[pytest]", *options]))
    chosen = ["-m", "antenna_oracle", "-k", "binomial_weights"]
    assert pytester.runpytest_subprocess(*flags, *chosen, "--oracle-update-baseline").ret == 0
    results = json.loads((pytester.path / "out" / "results.json").read_text())
    entries = [row["case"].split("/")[1] for row in results["results"]]
    assert (entries.count("fresh"), entries.count("ours")) == (2, 2)
    assert "profile classroom" in (pytester.path / "gate.txt").read_text()


def test_the_fixture(oracle, tmp_path):
    assert oracle.value("chebyshev_z0", n=2, sll_db=20) == 10
    oracle.verify([2, 4, 2], "binomial_weights", profile="strict", n=3)
    with pytest.raises(pytest.fail.Exception):
        oracle.verify([1, 3, 1], "binomial_weights", n=3)
    assert oracle.check(tmp_path / "arrays.py", "strict", only="binomial_weights").passed


def test_python(tmp_path):
    run = antenna_oracle.check(
        tmp_path / "arrays.py",
        "classroom",
        tmp_path / "out",
        timeout=20,
        fresh=2,
        seed=1,
        only=["binomial_weights"],
        cases=[tmp_path / "cases"],
        baseline=tmp_path / "gate.txt",
        update_baseline=True,
    )
    assert isinstance(run, Run) and run.passed
    assert run.results == json.loads((tmp_path / "out" / "results.json").read_text())
    assert set(run.table["status"]) == {"pass"}
    with pytest.raises(InputError):
        antenna_oracle.check(tmp_path / "arrays.py", profile="lenient")
    assert reference.chebyshev_z0(2, 20, digits=50) == 10
    with pytest.raises(reference.Impossible):
        reference.riblet_weights(4, 20, 0.3)


def test_names():
    """Case ids are pinned by tests/suite/released_ids.txt, and the manual lists every diagnosis."""
    assert len(QUANTITIES) == 31 and all(callable(getattr(reference, q)) for q in QUANTITIES)
    listed = re.findall(r"(?m)^\| `([\w-]+)` \|", (DOCS / "mistakes.md").read_text("utf-8"))
    assert {*DIAGNOSES.split()} <= {*listed}


def test_entry_points_stay_where_installed_copies_look():
    from antenna_oracle.cli import main
    from antenna_oracle.plugin import pytest_addoption

    assert callable(main) and callable(pytest_addoption)
