import numpy as np
import pytest

from antenna_oracle.errors import InputError
from antenna_oracle.suite.cases import load_cases
from antenna_oracle.suite.folders import BUILT_IN
from antenna_oracle.suite.forms import express
from antenna_oracle.suite.printed import Printed


def own_case(tmp_path, printed):
    path = tmp_path / "mine.yaml"
    path.write_text(
        "cases:\n"
        "  - id: mine\n"
        "    quantity: chebyshev_weights\n"
        "    inputs: {n: 4, sll_db: 30}\n"
        f"    printed: {printed}\n",
        encoding="utf-8",
    )
    (case,) = load_cases(path)
    return case


def test_a_users_case_keeps_its_digits_and_its_own_source(tmp_path):
    text = "{source: 'Our memo, p. 3', value: [0.4290, 1.00], form: edge-inward, verdict: exact}"
    (printed,) = own_case(tmp_path, text).printed
    assert printed.explain() == (
        "Our memo, p. 3 prints 0.4290, 1.00 (edge-inward), which is right to its last digit."
    )


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ("value: abc, verdict: exact", "'abc' is not a number"),
        ("value: 1/0, verdict: exact", "'1/0' is not a number"),
        ("value: [], verdict: exact", "at least 1 item"),
        ("value: 1, verdict: close", "'exact', 'rounded', 'estimate' or 'erratum'"),
        ("value: 1, verdict: exact, form: over-center", "did you mean 'over-centre'"),
        ("value: 1, verdict: rounded, off_percent: -1", "off_percent"),
        ("value: 1", "'verdict' is missing"),
    ],
)
def test_a_mistake_names_its_line(tmp_path, fields, message):
    with pytest.raises(InputError, match=r"mine\.yaml:5: ") as error:
        own_case(tmp_path, f"{{source: a memo, {fields}}}")
    assert message in str(error.value)


def test_a_report_can_say_why_the_book_has_9_18():
    cases = {case.id: case for case in load_cases(BUILT_IN / "documented")}
    sentence = cases["directivity/textbook-10-ratio20"].printed[0].explain()
    assert "prints 9.18, which is an estimate, 2.9 % off the true value: it is 2R²" in sentence


@pytest.mark.parametrize(
    ("answer", "expected"),
    [
        (np.array([2.0, 4.662, 4.662, 2.0]), True),
        (np.array([2, 4.662, 4.662, 2], dtype=complex), True),
        (np.array([2.0, 4.7, 4.7, 2.0]), False),
        (np.array([0.0, 1.0, 1.0, 0.0]), False),
        (np.array([np.nan, np.inf, np.inf, np.nan]), False),
        (np.array([]), False),
        (2.331, False),
        (None, False),
    ],
)
def test_an_answer_matches_a_print_in_its_form(answer, expected):
    form = ["over-edge", "centre-outward"]
    printed = Printed(source="a memo", value=["2.331", "1.000"], form=form, verdict="exact")
    assert printed.matches(answer) is expected


@pytest.mark.parametrize(
    ("weights", "form", "expected"),
    [
        ([1, 4, 6, 4, 1], ["halved-centre", "centre-outward"], [3, 4, 1]),
        ([1, 3, 3, 1], ["halved-centre", "centre-outward"], [3, 1]),
        ([1, 2, 1], ["over-sum", "edge-inward"], [0.25, 0.5]),
        ([-4, 2, -4], ["over-largest"], [-1, 0.5, -1]),
        ([-4, 2, -4], ["over-centre"], [-2, 1, -2]),
    ],
)
def test_forms_apply_in_order(weights, form, expected):
    assert express(weights, form) == expected
