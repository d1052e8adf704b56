import csv
import io
from collections import Counter

import pytest

import antenna_oracle
from antenna_oracle import InputError
from antenna_oracle.run.baseline import Baseline
from antenna_oracle.run.diff import compare

COSH = "math.cosh(math.acosh(r) / (n - 1))"
RADICAL = (
    "((r + (r * r - 1) ** 0.5) ** (1 / (n - 1)) + (r + (r * r - 1) ** 0.5) ** (1 / (1 - n))) / 2"
)
CODE = """
import math
def chebyshev_z0(n, sll_db):
    r = 10 ** (sll_db / 20)
    return {}
"""
PHASE = (
    "def scan_phase(spacing, scan_deg): return {}360 * spacing * math.cos(math.radians(scan_deg))"
)
KNOWN = f"{COSH} * (1.01 if n == 5 else 1)"


@pytest.fixture
def base(tmp_path):
    return tmp_path / "base.txt"


@pytest.fixture
def gate(write, base):
    def gate(formula, extra="", profile="strict", **options):
        path = write("code.py", CODE.format(formula) + extra)
        return antenna_oracle.check(path, profile, baseline=base, **options)

    assert gate(KNOWN, update_baseline=True)
    return gate


def changes(run):
    return set(Counter(each["change"] for each in run.results["gate"]["differences"]))


@pytest.mark.parametrize(
    ("formula", "passed", "seen"),
    [
        (KNOWN, True, {"known"}),
        (KNOWN.replace(COSH, f"({RADICAL})"), True, {"known"}),
        (f"{KNOWN} * (1 + 3e-13)", True, {"known"}),
        (COSH, True, {"fixed"}),
        (KNOWN.replace("n == 5", "n in (5, 8)"), False, {"known", "broke"}),
        (KNOWN.replace("n == 5", "n == 8"), False, {"fixed", "broke"}),
        (f"{KNOWN} * (1 + 5e-10)", False, {"known", "lost-digits"}),
        (f"{COSH} / (n != 5)", False, {"lost-digits"}),
    ],
)
def test_the_gate_is_red_only_when_it_gets_worse(gate, formula, passed, seen):
    run = gate(formula)
    assert (run.passed, changes(run)) == (passed, seen)


def test_a_function_or_case_that_is_no_longer_checked_fails(gate):
    assert gate(KNOWN, PHASE.format("-"), update_baseline=True)
    for extra in ("", "def scan_phase(spacing): return 0"):
        run = gate(KNOWN, extra)
        assert (run.passed, changes(run)) == (False, {"known", "missing"})


@pytest.mark.parametrize(("formula", "passed"), [(KNOWN, True), (COSH, False)])
def test_a_borderline_slip_is_noise_only_beside_known_failures(gate, formula, passed):
    assert gate(f"{formula} * (1 + 8e-9 * (n == 8))", update_baseline=True)
    assert gate(f"{formula} * (1 + 2e-8 * (n == 8))").passed == passed
    assert not gate(f"{formula} * (1 + 2e-7 * (n == 8))")


def test_a_new_function_must_be_right(gate):
    assert gate(KNOWN, PHASE.format("-"))
    assert not gate(KNOWN, PHASE.format("+"))


def test_cases_and_quantities_of_a_later_oracle_are_only_new(gate, base):
    recorded = Baseline.read(base)
    states = {case: state for case, state in recorded.states.items() if not state.failed}
    Baseline("strict", states, recorded.absent - {"scan_phase"}).write(base)
    run = gate(KNOWN, PHASE.format("+"))
    assert (run.passed, changes(run)) == (True, {"new"})


def test_a_fresh_failure_counts_unless_the_function_is_known_to_fail(gate):
    off_grid = " * (1 + (0.5 < sll_db * 100 % 10 < 9.5 and round(sll_db) != 26))"
    assert gate(KNOWN + off_grid, fresh=5, seed=1)
    assert gate(COSH, update_baseline=True)
    assert not gate(COSH + off_grid, fresh=5, seed=1)


def test_reasons_and_comments_survive_an_update_that_changes_nothing_else(gate, base):
    text = base.read_text().replace("n5-sll20 fail 2", "n5-sll20 fail 2  # Größe # 12")
    text = text.replace("format 1", "# ours\nformat 1")
    assert "Größe" in text
    base.write_bytes(text.replace("\n", "\r\n").encode("utf-16"))
    run = gate(KNOWN.replace(COSH, f"({RADICAL})"), update_baseline=True, fresh=2)
    assert base.read_text(encoding="utf-8") == text
    assert "Größe # 12" in {each["reason"] for each in run.results["gate"]["differences"]}


def test_a_partial_update_keeps_the_other_lines(gate, base):
    before = base.read_text().splitlines()
    assert gate(COSH, update_baseline=True, only="*/n5-sll20")
    assert set(base.read_text().splitlines()) - set(before) == {
        "chebyshev_z0/sweep/n5-sll20 pass 12"
    }
    assert len(base.read_text().splitlines()) == len(before)


def test_code_that_will_not_load_neither_passes_nor_empties_the_baseline(gate, base):
    before = base.read_text()
    assert not gate("(", update_baseline=True)
    assert base.read_text() == before


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: "", "cut short"),
        (lambda text: text[: text.index("chebyshev_z0/sweep/n4")], "cut short"),
        (lambda text: text.replace("chebyshev_z0/sweep/n4-sll20 pass 12\n", ""), "last line says"),
        (lambda text: text.replace("\nend", "\n<<<<<<< HEAD\nend"), r"txt:\d+: is damaged"),
        (lambda text: text.replace("n4-sll20", "n4-sll10"), "repeats an earlier line"),
        (lambda text: text.replace("format 1", "format 2\nnews"), "upgrade antenna-oracle"),
        (lambda text: text.replace("strict", "classroom"), "profile classroom, not strict"),
    ],
)
@pytest.mark.parametrize("update", [False, True])
def test_an_unusable_baseline_is_refused_and_left_alone(gate, base, spoil, message, update):
    base.write_text(spoiled := spoil(base.read_text()))
    with pytest.raises(InputError, match=message):
        gate(KNOWN, update_baseline=update)
    assert base.read_text() == spoiled


def test_diff_shows_what_changed(write, command, tmp_path):
    old = f"{COSH} * (1 + dict([(2, 1), (4, 5e-9)]).get(n, 0))"
    new = f"{COSH} * (1 + dict([(3, 1), (5, 5e-9)]).get(n, 0))"
    for name, formula in (("old", old), ("new", new)):
        antenna_oracle.check(write("code.py", CODE.format(formula)), "strict", tmp_path / name)
    done = command("diff", "old/results.json", "new", "--format", "csv")
    found = {row["case"]: row["change"] for row in csv.DictReader(io.StringIO(done.stdout))}
    assert done.returncode == 1
    assert [found[f"chebyshev_z0/sweep/n{n}-sll20"] for n in (2, 3, 4, 5)] == [
        "fixed",
        "broke",
        "gained-digits",
        "lost-digits",
    ]
    assert "| broke" in command("diff", "old", "new", "--format", "markdown").stdout
    assert command("diff", "old", "old").returncode == 0
    assert command("diff", "old", "code.py").returncode == 2


ROW = '{"case": "hpbw/a", "quantity": "hpbw", "status": "pass", "sound_digits": 9, "digits": %s}'


@pytest.mark.parametrize("row", ["1", "1" * 5000, ROW % "NaN", ROW % "-1e999"], ids=len)
def test_diff_refuses_rows_that_no_run_writes(write, row):
    path = write(
        "r.json", f'{{"format": 1, "verdict": "pass", "profile": "x", "results": [{row}]}}'
    )
    with pytest.raises(InputError, match=r"r\.json: is (not a results|damaged)"):
        compare(path, path)


def test_github_gets_a_summary_and_annotations(write, command, tmp_path, monkeypatch):
    monkeypatch.setenv("GITHUB_ACTIONS", "true")
    monkeypatch.setenv("GITHUB_STEP_SUMMARY", str(write("step.md", "earlier\n")))
    assert "\n::error" in command("check", write("code.py", CODE.format(KNOWN))).stdout
    summary = (tmp_path / "step.md").read_text()
    assert summary.startswith("earlier\n")
    assert "FAIL" in summary
