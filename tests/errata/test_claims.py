from decimal import Decimal

import pytest

from antenna_oracle.errata import ledger
from antenna_oracle.errata.claims import Claim
from antenna_oracle.errata.terms import evaluate
from antenna_oracle.errors import BadValue
from tests.errata.relations import is_met, surprises


def claim(**fields):
    return Claim(**{"id": "c", "source": "s", "says": "", "why": "so", "holds": {}} | fields)


@pytest.mark.parametrize("entry", ledger.claims(), ids=lambda entry: entry.id)
def test_a_claim_holds_and_fails_where_it_says(entry):
    assert surprises(entry) == []


def test_ids_are_unique():
    ids = [entry.id for entry in ledger.claims()]
    assert len(ids) == len(set(ids))


def test_a_range_that_is_one_element_too_wide_is_noticed():
    entry = next(c for c in ledger.claims() if c.id == "15-db-less-directive-than-20-db")
    moved = entry.model_copy(update={"holds": ({"n": [11, 12]},), "fails": ({"n": [10, 13]},)})
    assert surprises(moved) == [{"n": 11}, {"n": 13}]


@pytest.mark.parametrize(
    ("relation", "terms", "met"),
    [
        ("equal", [1, 1, 1], True),
        ("equal", [1, 1, "1.00000000000000000001"], False),
        ("equal", [[1, 2], [1, 2, 3]], False),
        ("equal", [None, None], True),
        ("equal", [None, 0], False),
        ("rising", [None, -30, -13], True),
        ("rising", [1, 1], False),
        ("falling", [2, 1], True),
        ("falling", [1, 1], False),
        ("at_most", [1, 1, 2], True),
        ("at_most", [1, 3, 2], False),
    ],
)
def test_relations(relation, terms, met):
    assert is_met(claim(test={relation: terms}), {}) is met


def test_within_percent_is_relative_to_the_later_term():
    assert is_met(claim(test={"equal": [105, 100]}, within_percent=5), {})
    assert not is_met(claim(test={"equal": [100, 95]}, within_percent=5), {})


def test_a_claim_that_tests_nothing_is_refused():
    with pytest.raises(ValueError, match="needs settings"):
        claim(test={"equal": [1, 1]}, holds=[])
    with pytest.raises(ValueError, match="nothing to compare"):
        is_met(claim(test={"equal": [1]}), {})
    with pytest.raises(ValueError, match="no setting"):
        claim(test={"equal": [1, 1]}, holds={"n": []})


def test_a_term_takes_its_inputs_from_the_setting():
    setting = {"weights": "binomial", "n": 10, "spacing": Decimal("0.5")}
    assert float(evaluate("directivity", setting)) == pytest.approx(5.391691)
    assert evaluate({"directivity": {"weights": "uniform", "n": 7}}, setting) == 7
    assert evaluate({"product": [2, {"count": "weights"}]}, setting) == 20


@pytest.mark.parametrize("name", ["hpwb", "__import__", "_u", "express", "1 + 1"])
def test_a_term_is_data_and_reaches_only_what_is_listed(name):
    with pytest.raises(BadValue, match="unknown name"):
        evaluate(name, {})
