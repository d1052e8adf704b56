"""What a released commit wrote must open in every later one. Never edit or rewrite these files."""

import hashlib
import json
import re
import runpy
import shutil
import sys
from pathlib import Path

import numpy as np
import pytest

import antenna_oracle
from antenna_oracle.grading.exam import Exam

RELEASE = Path(__file__).with_name("4bbb483")
VISIBLE = json.loads((RELEASE / "visible.json").read_text())
"""For a profile and a count, a digest of the ids of each quantity's visible cases."""

# Plays the program's side of the recording, and refuses a request that the release did not send.
REPLAY = r"""
import re, sys
greeting, *lines = (line[9:].strip() for line in open("exchange.txt"))
ID = re.compile(r'^\{"id": \d+,')
replies = {ID.sub("", asked): ID.sub("", said) for asked, said in zip(lines[::2], lines[1::2])}
print(greeting, flush=True)
for line in sys.stdin:
    print(ID.match(line)[0] + replies[ID.sub("", line.strip())], flush=True)
"""


@pytest.fixture(autouse=True)
def stored(tmp_path):
    shutil.copytree(RELEASE, tmp_path, dirs_exist_ok=True)


def test_a_baseline_stays_green_and_keeps_its_reasons(tmp_path):
    path = tmp_path / "baseline.txt"
    recorded = re.findall(r"(?m)^(\w+/\S+) ", path.read_text())
    run = antenna_oracle.check(tmp_path / "arrays.py", "classroom", baseline=path)
    assert run.passed, run
    assert len(recorded) == 276 and {*recorded} <= {row["case"] for row in run.results["results"]}
    antenna_oracle.check(tmp_path / "arrays.py", "classroom", baseline=path, update_baseline=True)
    assert re.search(r"small/n3-sll30 fail.*# the centre is doubled", path.read_text())


def test_a_baseline_still_catches_a_regression(tmp_path):
    code = tmp_path / "arrays.py"
    code.write_text(code.read_text().replace("comb(n - 1, k)", "comb(n, k)"))
    assert not antenna_oracle.check(code, "classroom", baseline=tmp_path / "baseline.txt")


def test_results_compare_with_todays(tmp_path, command):
    old = json.loads((tmp_path / "results.json").read_text())
    only = [row["case"] for row in old["results"]]
    new = antenna_oracle.check(tmp_path / "arrays.py", "classroom", tmp_path / "now", only=only)
    assert command("diff", "results.json", "now").returncode == 0
    for key in ("results", "findings"):
        assert old[key][0].keys() <= new.results[key][0].keys()
    assert old.keys() <= new.results.keys()
    assert [row["status"] for row in old["results"]] == [*new.table["status"]]

    antenna_oracle.check(tmp_path / "arrays.py", "classroom", tmp_path / "less", only=only[1:])
    lost = command("diff", "results.json", "less")
    assert lost.returncode == 1 and only[0] in lost.stdout


def test_an_adapter_from_init_passes_its_code(tmp_path):
    run = antenna_oracle.check(tmp_path / "adapter.yaml")
    assert run.passed and run.results["counts"]["pass"] >= 346


def test_golden_data_is_read_and_still_true(tmp_path, command):
    done = command("check", "arrays.py", "--cases", "cases", "--only", "*/ours")
    assert done.returncode == 0 and "6 passed" in done.stdout
    assert command("generate", "--cases", "cases", "--check").returncode == 0


def test_the_protocol_sends_the_same_requests(tmp_path, write):
    write("replay.py", REPLAY)
    adapter = write("replay.yaml", json.dumps({"command": [sys.executable, "replay.py"]}))
    run = antenna_oracle.check(adapter, cases=tmp_path / "cases", only="*/ours")
    assert run.results["counts"] == {"pass": 3, "fail": 0, "error": 0, "skip": 0}, run


def test_an_assignment_gives_the_self_check_that_students_hold(tmp_path, command):
    assert command("starter", "--assignment", "assignment.yaml", "--out", "now").returncode == 0
    held, today = (
        runpy.run_path(str(tmp_path / name))["CASES"]
        for name in ("selfcheck.py.txt", "now/selfcheck.py")
    )
    assert len(held) == 11
    np.testing.assert_equal(today, held)


def test_an_assignment_grades(tmp_path, command):
    (tmp_path / "class").mkdir()
    shutil.copy(tmp_path / "arrays.py", tmp_path / "class" / "Student 1.py")
    done = command("grade", "class", "--assignment", "assignment.yaml", "--out", "graded")
    assert done.returncode == 0, done.stderr
    assert "centre-doubled" in (tmp_path / "graded" / "grades.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize("choice", VISIBLE)
def test_every_quantity_keeps_its_visible_cases(write, choice):
    profile, count = choice.split()
    points = dict.fromkeys(VISIBLE[choice], 1)
    keys = {"points": points, "profile": profile, "visible": int(count), "hidden": 0}
    digests = {
        task.quantity: hashlib.sha256(" ".join(p.case.id for p in task.visible).encode())
        for task in Exam.read(write("all.yaml", json.dumps(keys))).tasks
    }
    found = {quantity: digest.hexdigest()[:12] for quantity, digest in digests.items()}
    assert found == VISIBLE[choice], "a new case of a released quantity goes under cases/added/"


def test_added_cases_are_asked_after_those_that_a_baseline_holds(tmp_path):
    """Otherwise they could change what code with a cache answers to the old ones."""
    recorded = re.findall(r"(?m)^(chebyshev_weights/\S+) ", (tmp_path / "baseline.txt").read_text())
    run = antenna_oracle.check(tmp_path / "arrays.py", "classroom", only="chebyshev_weights")
    asked = [row["case"] for row in run.results["results"]]
    assert len(asked) > len(recorded) and {*asked[: len(recorded)]} == {*recorded}
