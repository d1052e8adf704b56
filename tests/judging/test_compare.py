import math
from fractions import Fraction

import numpy as np
import pytest

from antenna_oracle import reference
from antenna_oracle.judging.compare import judge
from antenna_oracle.quantities.parsing import from_words, parse
from antenna_oracle.quantities.profiles import PROFILES
from antenna_oracle.suite.cases import Case
from antenna_oracle.suite.exchange import Answer, Terms
from antenna_oracle.suite.truth import solve

PASCAL = np.array([1, 4, 6, 4, 1])


def problem(quantity, text):
    return solve(Case("test", quantity, parse(quantity, from_words(text.split("; ")))))


def verdict(quantity, text, value, profile="strict", terms=None, **answer):
    posed = problem(quantity, text)
    value = value(posed.expected.copy()) if callable(value) else value
    return judge(posed, Answer(value, **answer), PROFILES[profile], terms or Terms())


@pytest.mark.parametrize(
    "value",
    [
        [1, 4, 6, 4, 1],
        PASCAL[:, None],
        PASCAL[None, :] * -1e-300,
        PASCAL * 1e307,
        PASCAL * (0.3 + 2j),
        PASCAL.astype(np.uint8),
        [int(w) * 10**400 for w in PASCAL],
        [Fraction(int(w), 16) for w in PASCAL],
    ],
)
def test_any_container_and_scale_is_right(value):
    assert verdict("binomial_weights", "n=5", value).status == "pass"


@pytest.mark.parametrize(
    ("value", "status", "message"),
    [
        ([1, 4, 12, 4, 1], "fail", "weight 3 is 12, expected 6"),
        ([1, 4, 6.000001, 4, 1], "fail", "weight 3 is 6.000001, expected 6"),
        ([1, -4, 6, -4, 1], "fail", "weight 2"),
        ([6, 4, 1], "fail", "got 3 weights, expected 5"),
        (None, "error", "returned None"),
        ([0] * 5, "fail", "every weight is zero"),
        ([1, 4, math.nan, 4, 1], "fail", "weight 3 is nan"),
        ("1 4 6 4 1", "error", "not numeric"),
        ([True] * 5, "error", "not numeric"),
        ([[1, 4, 6, 4, 1], 3], "error", "different shapes"),
        (np.ones((5, 5)), "error", "5×5 table"),
    ],
)
def test_wrong_weights_say_what_is_wrong(value, status, message):
    outcome = verdict("binomial_weights", "n=5", value)
    assert outcome.status == status
    assert message in outcome.message


def test_a_complex_answer_too_large_to_measure_just_fails():
    outcome = verdict("chebyshev_z0", "n=5; sll_db=20", 1.7e308 + 1.7e308j)
    assert (outcome.status, outcome.got) == ("fail", math.inf)


def test_coefficients_and_declared_scales_are_held_to_their_scale():
    assert verdict("chebyshev_coefficients", "order=2", [-1, 0, 2]).status == "pass"
    assert verdict("chebyshev_coefficients", "order=2", [-2, 0, 4]).status == "fail"
    scales = {"peak": 6, "edge": 1, "centre": 6, "sum": 16, "none": 1}
    for name, scale in scales.items():
        statuses = [
            verdict("binomial_weights", "n=5", PASCAL / s, terms=Terms(name)).status
            for s in (scale, 2 * scale)
        ]
        assert statuses == ["pass", "fail"]


def test_equiripple_weights_must_also_reach_their_level():
    def nudged(weights):
        weights[3] += 5e-9 * weights.max()
        return weights

    assert verdict("chebyshev_weights", "n=16; sll_db=60", nudged).status == "pass"
    outcome = verdict("chebyshev_weights", "n=16; sll_db=150", nudged)
    assert outcome.status == "fail"
    assert "side lobes reach -149.7" in outcome.message
    assert outcome.error > outcome.tolerance


@pytest.mark.parametrize("sll_db", [40, 50])
def test_the_main_lobes_skirt_does_not_pass_for_a_side_lobe(sll_db):
    deeper = np.array(reference.chebyshev_weights(3, 2 * sll_db), float)
    outcome = verdict("chebyshev_weights", f"n=3; sll_db={sll_db}", deeper, "classroom")
    assert outcome.message.endswith(f"side lobes reach {-2 * sll_db:.1f} dB, not {-sll_db}")


def test_the_textbooks_rounded_weights_pass_only_in_the_classroom():
    half = [2.0860, 2.8308, 4.1184, 5.2073, 5.8377]
    found = [
        verdict("chebyshev_weights", "n=10; sll_db=26", half + half[::-1], p) for p in PROFILES
    ]
    assert [outcome.status for outcome in found] == ["fail", "fail", "pass"]


def test_printed_digits_bound_the_tolerance():
    def status(sll_db, resolution):
        true = np.array(reference.chebyshev_weights(10, sll_db), float)
        printed = np.round(true / true.max(), 3)
        return verdict(
            "chebyshev_weights", "n=10; sll_db=30", printed, resolution=resolution
        ).status

    assert [status(30, 5e-4), status(30, 0.0), status(30.3, 5e-4)] == ["pass", "fail", "fail"]


def test_a_pattern_is_compared_in_magnitude_unless_its_phase_is_declared():
    given = "weights=[1,2,3]; spacing=0.5; theta_deg={from: 0, to: 180, step: 15}"
    assert verdict("array_factor", given, np.conj).status == "pass"
    assert verdict("array_factor", given, np.conj, terms=Terms(phase=True)).status == "fail"
    assert verdict("array_factor", given, np.square).status == "fail"


def test_a_declared_floor_hides_only_what_lies_below_it():
    given = "weights=[1,1,1,1]; spacing=0.5; theta_deg={from: 0, to: 180, step: 15}"

    def status(value):
        return verdict("array_factor", given, value, terms=Terms(floor=0.1)).status

    assert status(lambda af: np.maximum(abs(af), 0.1)) == "pass"
    assert status(lambda af: np.where(abs(af) < 3, 0.1, abs(af))) == "fail"
    assert status(lambda af: np.full(len(af), 0.1)) == "fail"


def test_one_value_of_a_pattern_is_never_a_pass():
    assert verdict("array_factor", "weights=[1,1]; spacing=0.5; theta_deg=80", [7]).status == "skip"


UNIFORM = "weights={uniform: {n: 10}}; spacing=0.5"
BINOMIAL = "weights={binomial: {n: 10}}; spacing=0.5"


@pytest.mark.parametrize(
    ("quantity", "given", "profile", "right", "wrong"),
    [
        ("directivity", UNIFORM, "strict", [10, [[10.0]], 10 + 1e-15j], [10.00001, None, 10 + 1j]),
        ("hpbw", UNIFORM, "strict", [10.209176], [10.193, None, math.inf]),
        ("hpbw", UNIFORM, "engineering", [10.193], [10.1]),
        ("hpbw", "weights=[1,1]; spacing=0.1", "strict", [None, math.nan, []], [180, 0]),
        ("hpbw", "weights=[1,1]; spacing=0.25", "strict", [180, None], [179.9]),
        ("fnbw", BINOMIAL, "strict", [180, 170], [None, 120, 360]),
        ("fnbw", "weights=[1,3,1]; spacing=0.5", "strict", [None, 180], [170]),
        ("fnbw", "weights=[1,3,1]; spacing=0.45", "strict", [None], [180]),
        ("sidelobe_level", BINOMIAL, "strict", [None, -math.inf, -201, -280], [-190, 0, math.inf]),
        ("sidelobe_level", UNIFORM, "strict", [-12.97], [12.966, -13.26, None, -math.inf]),
        ("scan_phase", "spacing=0.5; scan_deg=60", "strict", [-90, 270], [90, -math.pi / 2]),
        ("scan_phase", "spacing=0.5", "strict", [0, -1e-14], [1e-3]),
        ("grating_lobes", "spacing=0.5", "strict", [[], None], [[90], [0]]),
        ("grating_lobes", "spacing=1", "strict", [[0, 180], [1e-6, 180]], [[], [0], [0, 90, 180]]),
        (
            "nulls",
            "weights=[1,1,1,1]; spacing=0.5",
            "strict",
            [[0, 60, 120, 180], [180, 120, 60, 0]],
            [[60, 120], [0, 60, 60, 120, 180], [0, 60.001, 120, 180], [0, 60, 90, 120, 180]],
        ),
        (
            "nulls",
            "weights=[1,2,1]; spacing=1",
            "strict",
            [[60, 120], [60 - 1e-6, 60 + 1e-6, 120]],
            [[60], [60.01, 120], [60, 120, math.nan]],
        ),
        # 0.1 is not a double, so rounding decides whether these nulls are visible.
        ("nulls", "weights={uniform: {n: 10}}; spacing=0.1", "strict", [[0, 180], []], [[1, 179]]),
    ],
)
def test_right_and_wrong_answers(quantity, given, profile, right, wrong):
    for value in right:
        assert verdict(quantity, given, value, profile).status == "pass", value
    for value in wrong:
        assert verdict(quantity, given, value, profile).status == "fail", value
