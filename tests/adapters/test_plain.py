"""Code that names its functions as the oracle does needs no adapter."""

import numpy as np
import pytest

from antenna_oracle.adapters.opening import open_candidate
from antenna_oracle.errors import InputError
from antenna_oracle.suite.exchange import Question

BROADSIDE_ONLY = "the code has no parameter for scan_deg, so it gets broadside cases only"


def ask(candidate, scan_deg):
    inputs = {"weights": np.ones(4), "spacing": 0.5, "scan_deg": scan_deg}
    return candidate.answer(Question("hpbw", inputs))


@pytest.mark.parametrize(
    ("parameters", "scan"),
    [
        ("w, d, s", "s"),
        ("w, d, aim=90", "aim"),
        ("w, d, theta0=None, /", "theta0"),
        ("w, d, *, scan_deg=90", "scan_deg"),
        ("w, d, points=1000, scan_deg=90", "scan_deg"),
        ("w, d, *rest", "rest[0]"),
        ("*args", "args[2]"),
    ],
)
def test_the_scan_angle_reaches_its_parameter(parameters, scan, write):
    with open_candidate(write("code.py", f"def hpbw({parameters}): return {scan}")) as candidate:
        assert ask(candidate, 60.0).value == 60


@pytest.mark.parametrize(
    "program",
    [
        "def hpbw(w, d): return 7",
        "def hpbw(w, d, points=7): return points",
        "def hpbw(w, d, theta_step=7): return theta_step",
        "def hpbw(w, d, *, tolerance=7, **options): return tolerance + len(options)",
        "def _inner(w, d): return 7\ndef hpbw(*args): return _inner(*args)",
    ],
)
def test_without_that_parameter_only_broadside_is_asked(program, write):
    with open_candidate(write("code.py", program)) as candidate:
        assert ask(candidate, 60.0).skip == BROADSIDE_ONLY
        assert ask(candidate, 90.0).value == 7


def test_an_error_inside_is_not_taken_for_a_missing_parameter(write):
    program = "def hpbw(*args): return 7 if len(args) < 3 or args[2] == 90 else len(1, 2)"
    with open_candidate(write("code.py", program)) as candidate:
        assert "TypeError" in ask(candidate, 60.0).error


def test_an_imported_alias_counts(write, examine):
    program = "from scipy.signal.windows import chebwin as chebyshev_weights"
    examine(write("code.py", program)).assert_right()


def test_a_module_by_name_and_a_package_by_folder(write, examine, monkeypatch, tmp_path):
    write("pkg/__init__.py", "def chebyshev_weights(n, db): return _dolph(n, db)")
    monkeypatch.chdir(tmp_path)
    examine("pkg").assert_right()
    write("single.py", "from pkg import chebyshev_weights")
    examine("single").assert_right()


@pytest.mark.octave
def test_octave_functions_with_and_without_a_scan_angle(write, tmp_path):
    write("hpbw.m", "function w = hpbw(weights, d, scan)\n w = scan;\nend")
    write("fnbw.m", "function w = fnbw(weights, d)\n w = 7;\nend")
    with open_candidate(tmp_path) as candidate:
        assert ask(candidate, 60.0).value == 60
        inputs = {"weights": np.ones(4), "spacing": 0.5, "scan_deg": 60.0}
        assert candidate.answer(Question("fnbw", inputs)).skip == BROADSIDE_ONLY


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("absent.py", "no such file"),
        ("absent.yaml", "cannot be read"),
        ("weights.csv", "use check-data"),
        ("no_such_module", "no module named no_such_module"),
    ],
)
def test_what_is_not_there_is_an_input_error(name, message, write, monkeypatch, tmp_path):
    write("weights.csv", "1,2,1")
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match=message), open_candidate(name) as candidate:
        assert candidate.offers
