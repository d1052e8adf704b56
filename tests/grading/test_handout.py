import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from antenna_oracle.errors import InputError
from antenna_oracle.grading import handout
from antenna_oracle.grading.exam import Exam
from antenna_oracle.quantities import QUANTITIES

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "examples" / "assignment"


def selfcheck(folder, *words):
    words = [sys.executable, folder / "selfcheck.py", *words]
    done = subprocess.run(words, capture_output=True, text=True, cwd=ROOT)
    return done.returncode, done.stdout + done.stderr


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    out = tmp_path_factory.mktemp("handout")
    handout.write(Exam.read(EXAMPLE / "assignment.yaml"), out)
    return out


def test_the_starter_has_the_handouts_signatures_and_fails_until_filled_in(example):
    starter = (example / "solution.py").read_text(encoding="utf-8")
    assert "def dolph(n, sll_db):" in starter
    assert "def directivity(weights, spacing):" in starter
    assert "scipy.signal" in starter
    status, printed = selfcheck(example)
    assert status == 1
    assert "0 of 11 visible cases pass" in printed


@pytest.mark.parametrize(
    ("name", "passes"), [("Student 01.py", 11), ("Student 02.py", 8), ("Élève Neuf.ipynb", 8)]
)
def test_the_selfcheck_tells_right_from_wrong(example, name, passes):
    status, printed = selfcheck(example, EXAMPLE / "submissions" / name)
    assert f"{passes} of 11 visible cases pass" in printed
    assert status == (passes < 11)


@pytest.mark.octave
def test_the_matlab_selfcheck(example, tmp_path):
    shutil.copytree(example / "matlab", tmp_path, dirs_exist_ok=True)
    shutil.copy(EXAMPLE / "submissions" / "Student 08" / "dolph.m", tmp_path)
    words = ["octave-cli", "--norc", "--no-history", "--eval", "selfcheck"]
    printed = subprocess.run(words, capture_output=True, text=True, cwd=tmp_path).stdout
    assert "binomial_weights is not written yet" in printed
    assert "3 of 11 visible cases pass" in printed


def test_every_quantity_has_a_selfcheck_that_right_code_passes(exam_of, tmp_path):
    points = ", ".join(f"{name}: 1" for name in QUANTITIES)
    handout.write(exam_of(f"points: {{{points}}}\nhidden: 0"), tmp_path)
    path = f"import sys; sys.path.append({str(ROOT)!r})\nfrom examples import complete\n"
    right = "".join(f"{name} = complete.{name}\n" for name in QUANTITIES)
    (tmp_path / "right.py").write_text(path + right)
    status, printed = selfcheck(tmp_path, tmp_path / "right.py")
    assert status == 0, printed
    (tmp_path / "wrong.py").write_text("".join(f"{q} = lambda *_: 7777.7\n" for q in QUANTITIES))
    assert "\n0 of " in selfcheck(tmp_path, tmp_path / "wrong.py")[1]


def test_the_selfcheck_speaks_in_the_handouts_conventions(exam_of, tmp_path):
    exam = exam_of(
        "points: {binomial_weights: 1, scan_phase: 1}\nfunctions:\n"
        "  binomial_weights: {args: [order], returns: {layout: centre_out, normalised: edge}}\n"
        "  scan_phase: {args: [kd], kwargs: {u: scan_u}, returns: {unit: rad}}"
    )
    handout.write(exam, tmp_path)
    assert "from the centre outward" in (tmp_path / "solution.py").read_text(encoding="utf-8")
    work = (
        "from math import comb\ndef scan_phase(kd, u): return -kd * u\n"
        "def binomial_weights(m): return [{} * comb(m, k) for k in range((m + 1) // 2, m + 1)]"
    )
    for scale, passes in ((1, 8), (2, 4)):
        (tmp_path / "solution.py").write_text(work.format(scale))
        assert f"{passes} of 8 " in selfcheck(tmp_path)[1]
    with pytest.raises(InputError, match="someone's work"):
        handout.write(exam, tmp_path)


def test_the_handout_holds_nothing_hidden_and_does_not_need_the_oracle(exam_of, tmp_path):
    exam = exam_of(
        "points: {chebyshev_z0: 1}\nseed: quietword\nfresh: 3\n"
        "hidden: {chebyshev_z0: [{n: 13, sll_db: 37.917}]}"
    )
    handout.write(exam, tmp_path / "out")
    text = "".join(path.read_text("utf-8") for path in (tmp_path / "out").rglob("*.*"))
    levels = [str(problem.case.inputs["sll_db"]) for problem in exam.tasks[0].hidden]
    assert len(levels) == 4
    assert not [word for word in ("quietword", "antenna_oracle", *levels) if word in text]


def test_the_selfcheck_goes_on_after_a_failing_cell_and_names_a_missing_file(example, tmp_path):
    work = (EXAMPLE / "submissions" / "Student 01.py").read_text(encoding="utf-8")
    cells = [{"cell_type": "code", "source": text} for text in ("%cd x\nimport absent", work)]
    (tmp_path / "a.ipynb").write_text(json.dumps({"cells": cells}))
    status, printed = selfcheck(example, tmp_path / "a.ipynb")
    assert status == 0
    assert "No module named 'absent'" in printed
    assert selfcheck(example, "b.py")[1].startswith("b.py cannot be read")


def test_students_see_a_level_in_db_as_their_code_gets_it(exam_of, tmp_path):
    text = "points: {chebyshev_z0: 1}\nvisible: {chebyshev_z0: [{n: 10, sll_db: {ratio: 20}}]}"
    handout.write(exam_of(text), tmp_path)
    assert "n=10, sll_db=26.0206" in selfcheck(tmp_path)[1]


CORNER = """
points: {hpbw: 1}
hidden: 0
visible: {hpbw: [{weights: [1, 1], spacing: 0.25, scan_deg: 60}]}
"""
# |cos(ψ/2)| is at half power where cos θ = −1/2, so the lobe runs from the axis to 120°.
WIDTHS = [("", 240, 0), ("", 120, 0), ("", 200, 1), ("axis", 120, 0), ("axis", 240, 1)]


def corner(pin):
    return CORNER + f"functions: {{hpbw: {{definitions: {{one_edge: {pin}}}}}}}" * bool(pin)


@pytest.mark.parametrize(("pin", "width", "status"), WIDTHS)
def test_the_self_check_takes_the_definitions_that_the_grader_does(
    exam_of, grade, tmp_path, pin, width, status
):
    code = f"def hpbw(weights, spacing, scan_deg): return {width}"
    handout.write(exam_of(corner(pin)), tmp_path / "handout")
    assert ("axis is its edge" in (tmp_path / "handout/solution.py").read_text("utf-8")) == bool(
        pin
    )
    (tmp_path / "handout/solution.py").write_text(code)
    assert selfcheck(tmp_path / "handout")[0] == status
    assert float(grade(corner(pin), {"A.py": code})["A"]["score"]) == 1 - status


@pytest.mark.octave
@pytest.mark.parametrize(("width", "said"), [(120, "1 of 1"), (200, "0 of 1")])
def test_so_does_the_matlab_self_check(exam_of, tmp_path, width, said):
    handout.write(exam_of(CORNER), tmp_path)
    (tmp_path / "matlab/hpbw.m").write_text(f"function w = hpbw(a, b, c)\n w = {width};\nend")
    words = ["octave", "--no-gui", "--eval", "selfcheck"]
    done = subprocess.run(words, cwd=tmp_path / "matlab", capture_output=True, text=True)
    assert said in done.stdout
