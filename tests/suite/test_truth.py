import pytest

from antenna_oracle.quantities.parsing import parse
from antenna_oracle.suite.truth import spelled, true_value


@pytest.mark.parametrize(
    ("design", "spacing", "level"),
    [
        ({"chebyshev": {"n": 30, "sll_db": 1000}}, 0.5, "-1000"),
        ({"riblet": {"n": 61, "sll_db": 30, "spacing": 0.1}}, 0.1, "-30"),
    ],
)
def test_a_named_design_keeps_its_digits_however_much_cancels(design, spacing, level):
    given = parse("sidelobe_level", {"weights": design, "spacing": spacing})
    assert spelled(true_value("sidelobe_level", given)) == level
