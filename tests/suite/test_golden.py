import json
import os

import pytest

from antenna_oracle import InputError, suite
from antenna_oracle.quantities.profiles import PROFILES
from antenna_oracle.suite.folders import BUILT_IN, golden_folder
from antenna_oracle.suite.generate import generate, stale_files

CASES = """
cases:
  - {id: own, quantity: chebyshev_z0, inputs: {n: 2}, grid: {sll_db: [20, 200]}}
  - {id: own, quantity: directivity, inputs: {weights: {binomial: {n: 3}}, spacing: 0.5}}
"""


@pytest.fixture
def folder(write):
    return write("mine/cases.yaml", CASES).parent


def expected(folder):
    problems = suite.problems(["chebyshev_z0", "directivity"], PROFILES["classroom"], [folder])
    return [problem.expected for problem in problems if "/own" in problem.case.id]


def stored(folder):
    return {path.name: path.read_bytes() for path in golden_folder(folder).iterdir()}


def test_own_cases_run_with_or_without_golden_data_and_beyond_the_profile(folder):
    assert expected(folder) == [10, 1e10, 8 / 3]
    generate(folder)
    assert expected(folder) == [10, 1e10, 8 / 3]
    table = json.loads(stored(folder)["directivity.json"])
    assert table["cases"]["directivity/own"]["value"] == "2." + "6" * 48 + "7"


def test_generation_is_reproducible_and_incremental(folder, write):
    assert generate(folder).computed == 4
    first = stored(folder)
    assert generate(folder).computed == 0
    write("mine/cases.yaml", CASES.replace("200", "200, 40"))
    assert generate(folder).computed == 1
    write("mine/cases.yaml", CASES)
    (golden_folder(folder) / "manifest.json").unlink()
    assert generate(folder).computed == 4
    assert stored(folder) == first
    assert stale_files(folder) == []


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("reference_data/directivity.json", "2.666", "2.766", "directivity.json: is damaged"),
        ("reference_data/designs.json", '"2"', '"3"', "designs.json: is damaged"),
        ("reference_data/manifest.json", "}", "", "manifest.json: is damaged"),
        pytest.param(
            "reference_data/manifest.json", "{", "[" * 10**5, "manifest.json: is damaged", id="deep"
        ),
        ("reference_data/manifest.json", '"format": 1', '"format": 2', "manifest.json: has format"),
        ("cases.yaml", "n: 2}", "n: 3}", "chebyshev_z0.json: is stale.*other inputs"),
        ("cases.yaml", "200", "200, 7", "chebyshev_z0.json: is stale.*not in it"),
    ],
)
def test_stale_or_damaged_data_is_an_error_naming_the_file(folder, name, old, new, message):
    generate(folder)
    path = folder / name
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(InputError, match=message):
        expected(folder)
    assert message.partition(":")[0] in [path.name for path in stale_files(folder)]


def test_windows_line_endings_do_no_damage(folder):
    generate(folder)
    for path in golden_folder(folder).iterdir():
        path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert expected(folder) == [10, 1e10, 8 / 3]


def test_a_failed_generation_leaves_the_data_whole(folder, write, monkeypatch):
    generate(folder)
    before = stored(folder)
    write("mine/cases.yaml", CASES.replace("n: 2}", "n: 1}"))
    with pytest.raises(InputError, match=r"cases\.yaml:2"):
        generate(folder)
    write("mine/cases.yaml", CASES.replace("n: 2}", "n: 5}"))

    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(InputError, match="No space left"):
        generate(folder)
    assert stored(folder) == before


def test_the_command_checks_without_writing(folder, command):
    done = command("generate", "--check", "--cases", "mine")
    assert (done.returncode, golden_folder(folder).exists()) == (1, False)
    assert command("generate", "--cases", "mine").returncode == 0
    assert command("generate", "--check", "--cases", "mine").returncode == 0


def test_the_built_in_data_is_small():
    assert 0 < sum(map(len, stored(BUILT_IN).values())) < 10_000_000
