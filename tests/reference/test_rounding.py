"""Rounding is neither imagined nor overlooked, through the functions and through named designs."""

from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pytest

from antenna_oracle import reference
from antenna_oracle.errors import InputError
from antenna_oracle.quantities.parsing import parse
from antenna_oracle.reference import fnbw, nulls, sidelobe_level
from antenna_oracle.suite.truth import true_value

METRICS = ("sidelobe_level", "fnbw", "nulls")


def named(quantity, digits, **inputs):
    return true_value(quantity, parse(quantity, inputs), digits)


def dolph(mp, n, sll_db):
    """The METRICS at half-wave spacing, from the zeros of T."""
    z0 = mp.cosh(mp.acosh(10 ** (mp.mpf(sll_db) / 20)) / (n - 1))
    zeros = [mp.cospi(mp.mpf(k) / (2 * n - 2)) for k in range(1, n, 2)]
    near = [mp.degrees(mp.acos(2 * mp.acos(x / z0) / mp.pi)) if x else 0 for x in zeros]
    return -sll_db, 180 - 2 * near[0], sorted(near + [180 - angle for angle in near])


@pytest.mark.parametrize("digits", [1, 15, 50])
@pytest.mark.parametrize("n", [3, 4, 5])
@pytest.mark.parametrize("sll_db", [280, 300, 320, 400, 600, 1000])
def test_designs_whose_weights_happen_to_be_short(n, sll_db, digits, mp, agree):
    design = {"n": n, "sll_db": sll_db}
    weights = reference.chebyshev_weights(**design, digits=digits + sll_db // 20)
    for metric, expected in zip(METRICS, dolph(mp, **design), strict=True):
        agree(getattr(reference, metric)(weights, 0.5, digits=digits), expected, digits)
        agree(named(metric, digits, weights={"chebyshev": design}, spacing=0.5), expected, digits)


@pytest.mark.parametrize("copy", [list, tuple, np.array, lambda w: w[::-1], lambda w: [0, *w]])
def test_a_copy_of_a_design_keeps_its_precision(copy, agree):
    weights = copy(reference.riblet_weights(3, 300, 0.5, digits=80))
    agree(sidelobe_level(weights, 0.5, digits=5), -300, 5)


def test_fractions_are_taken_at_their_word(mp, agree):
    edge, centre = Fraction(10**15 + 1, 4), Fraction(10**15 - 1, 2)
    for metric, expected in zip(METRICS, dolph(mp, 3, 300), strict=True):
        agree(getattr(reference, metric)([edge, centre, edge], 0.5), expected)


@pytest.mark.parametrize("own_digits", [15, 30])
def test_a_design_scaled_at_a_lower_precision_keeps_its_nulls(own_digits):
    with mpmath.workdps(own_digits):
        weights = [w / 3 for w in reference.schelkunoff_weights([40, 75, 130], 0.5)]
    assert [float(null) for null in nulls(weights, 0.5)] == pytest.approx([40, 75, 130])


def test_weights_computed_elsewhere_count_as_rounded(mp, agree):
    with mp.workdps(50):
        zero = mp.expjpi(mp.cospi(mp.mpf(40) / 180))
        weights = [zero**2, -2 * zero, 1]
    agree(nulls(weights, 0.5), [40], 45)


def test_a_design_in_whole_numbers_is_exact():
    assert nulls(reference.schelkunoff_weights([90] * 60, 0.5), 0.5) == [90]


@pytest.mark.parametrize("metric", [sidelobe_level, fnbw, nulls])
@pytest.mark.parametrize("n", [3, 4])
def test_lobes_that_rounding_has_closed_are_refused(metric, n):
    with pytest.raises(reference.Impossible, match="more digits"):
        metric(reference.chebyshev_weights(n, 1000, digits=15), 0.5, digits=15)


def test_nulls_that_rounding_has_run_together(agree):
    angles = ["40", "40", "40." + "0" * 59 + "1"]
    with pytest.raises(reference.Impossible, match="more digits"):
        nulls(reference.schelkunoff_weights(angles, 0.4), 0.4)
    design = {"schelkunoff": {"nulls_deg": angles, "spacing": "0.4"}}
    agree(named("nulls", 70, weights=design, spacing="0.4"), angles[1:], 70)
    assert len(named("nulls", 5, weights=design, spacing="0.4")) == 2


def test_angles_a_whole_turn_apart_are_one_null(agree):
    weights = reference.schelkunoff_weights([36, 72], 2, digits=80)  # cos 36° − cos 72° is ½
    agree(nulls(weights, 2)[:2], [36, 72])


def test_a_field_beside_a_multiple_null_of_a_named_design(mp, agree):
    design = {"schelkunoff": {"nulls_deg": [90] * 2 + [0] * 8, "spacing": "0.3"}}
    (field,) = named("array_factor", 10, weights=design, spacing="0.3", theta_deg=["0.001"])
    t, d = mp.mpf("0.3") * mp.cospi(mp.mpf("0.001") / 180), mp.mpf("0.3")
    agree(abs(mp.convert(field)), (2 * mp.sinpi(t)) ** 2 * (2 * mp.sinpi(d - t)) ** 8, 10)


def test_a_named_design_that_cancels_too_much_is_refused():
    design = {"riblet": {"n": 257, "sll_db": 30, "spacing": "0.000001"}}
    with pytest.raises(InputError, match="more digits of the riblet design"):
        named("hpbw", 10, weights=design, spacing="0.000001")


def test_a_null_beside_the_axis_has_digits_of_its_own(mp, agree):
    design = {"n": 5, "fnbw_deg": "179." + "9" * 40, "spacing": "0.249"}
    found = named("nulls", 50, weights={"riblet_for_fnbw": design}, spacing="0.249")
    agree(found[1], "5e-41")


def test_a_null_width_of_almost_180_degrees(mp, agree):
    """With three elements, AF = a + b·cos ψ is −1 on the axis and 0 at the null."""
    weights = reference.riblet_weights_for_fnbw(3, "179." + "9" * 25, 0.5, digits=5)
    b = 1 / (1 + mp.cospi(mp.cospi(mp.mpf("5e-26") / 180)))
    agree(weights, [b / 2, b - 1, b / 2], 5)


@pytest.mark.parametrize("digits", [1, 20])
def test_a_field_beside_the_axis_is_no_null(digits, mp, agree):
    field = 2 * mp.sinpi(mp.sinpi(mp.mpf("1e-70") / 360) ** 2)
    agree(reference.array_factor([1, 3, 3, 1], 0.5, ["1e-70"], digits=digits), [field**3], digits)


@pytest.mark.parametrize("digits", [1, 50])
@pytest.mark.parametrize("scan_deg", ["1e-10", "1e-40"])
def test_a_grating_lobe_that_all_but_ties(scan_deg, digits, mp, agree):
    mp.dps = 400
    level = 20 * mp.log10(mp.cospi(mp.sinpi(mp.mpf(scan_deg) / 360) ** 2))
    agree(sidelobe_level([1, 1], 0.5, Decimal(scan_deg), digits=digits), level, digits)


def test_a_flat_grating_lobe_that_all_but_ties(mp, agree):
    """This AF is 16 − 16·sin⁴(ψ/2)."""
    mp.dps = 400
    level = 20 * mp.log10(1 - mp.sinpi(mp.sinpi(mp.mpf("1e-10") / 360) ** 2) ** 4)
    agree(sidelobe_level([-1, 4, 10, 4, -1], 0.5, "1e-10", digits=100), level, 100)
