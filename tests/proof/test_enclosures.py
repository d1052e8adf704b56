"""At low precision the error bounds are large enough to matter, so that a wrong one shows."""

import pytest
from flint import acb, arb, ctx, fmpq

from proof.balls import Undecided, compare, phasor, root
from proof.pattern import Pattern
from proof.quadrature import mean
from proof.series import Series


@pytest.mark.parametrize("bits", [24, 53, 200])
@pytest.mark.parametrize("cycles", [0.3, 7.3, 90.3])
def test_quadrature_encloses_the_integral(bits, cycles):
    with ctx.workprec(bits):
        ball = mean(lambda x: (2 * cycles * x).cos_pi(), arb(0), arb(1), arb(cycles))
    with ctx.workprec(400):
        assert ball.contains(arb(2 * cycles).sinc_pi())
    assert ball.rad() < 2.0 ** (14 - bits)


@pytest.mark.parametrize("bits", [24, 53, 200])
def test_a_series_encloses_its_sum(bits):
    coefficients = [acb(k * k % 7 - 3, k % 3) for k in range(11)]
    for t in (-1.3, 0, 0.027, 0.5, 0.999):
        with ctx.workprec(bits):
            ball = Series(coefficients, 4)(arb(t))
        with ctx.workprec(400):
            terms = (c * phasor((k - 4) * arb(t)) for k, c in enumerate(coefficients))
            assert ball.contains(sum(terms))
        assert ball.rad() < 2.0 ** (14 - bits)


def test_a_root_needs_a_sign_change():
    with ctx.workprec(200):
        ball = root(lambda x: x * x - 2, arb(0), arb(2))
        with pytest.raises(Undecided):
            root(lambda x: x * x + 2, arb(0), arb(2))
    with ctx.workprec(400):
        assert ball.contains(arb(2).sqrt())
    assert ball.rad() < 1e-55


def test_overlapping_balls_tie_only_when_narrow():
    assert compare(arb(1, 1e-70), 1) == 0
    with pytest.raises(Undecided):
        compare(arb(1, 1e-40), 1)


def test_a_lobe_too_narrow_for_any_grid_is_found():
    with ctx.workprec(320):
        pattern = Pattern.of_rationals([(1, 0), (2 - fmpq(1, 10**20), 0), (1, 0)])
        turns = sorted((float(turn.t) % 1, turn.is_maximum) for turn in pattern.turns)
    near_half = [is_maximum for t, is_maximum in turns if abs(t - 0.5) < 1e-9]
    assert near_half == [False, True, False]
    assert len(turns) == 4


def test_a_root_that_cannot_be_isolated_is_never_passed_over():
    with ctx.workprec(320), pytest.raises(Undecided):
        Series([acb(1), acb(2), acb(1)], 1).sign_changes()


@pytest.mark.parametrize(
    ("weights", "peak", "null"),
    [
        ([(-1, 0), (4, 0), (10, 0), (4, 0), (-1, 0)], 0, 0.5),  # a flat top
        ([(1, 0), (0, 2), (-1, 0)], 0.75, 0.25),  # a double null of complex weights
    ],
)
def test_a_flat_turning_point_of_exact_weights_is_found_once(weights, peak, null):
    with ctx.workprec(320):
        turns = Pattern.of_rationals(weights).turns
    found = sorted((turn.is_maximum, round(float(turn.t), 12) % 1) for turn in turns)
    assert found == [(False, null), (True, peak)]


def test_a_tie_narrows_with_the_precision():
    with ctx.workprec(1280), pytest.raises(Undecided):
        compare(arb(1, 1e-70), 1)


def test_roots_far_closer_than_a_double_are_told_apart():
    with ctx.workprec(1280):
        turns = Pattern.of_rationals([(1, 0), (2 - fmpq(1, 10**70), 0), (1, 0)]).turns
    assert [turn.is_maximum for turn in turns if abs(float(turn.t) % 1 - 0.5) < 1e-9] == [
        False,
        True,
        False,
    ]
