from dataclasses import replace

import pytest

from antenna_oracle.errata import ledger
from antenna_oracle.errata.terms import evaluate
from antenna_oracle.suite.cases import load_cases
from antenna_oracle.suite.folders import BUILT_IN
from antenna_oracle.suite.forms import express
from tests.errata import verdicts

ENTRIES = list(ledger.entries())
each_entry = pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.id)


@each_entry
def test_recomputation_gives_the_stated_verdict(entry):
    assert verdicts.earned_by(entry) == entry.printed.verdict


@each_entry
def test_a_print_that_is_off_says_by_how_much_and_why(entry):
    printed, off = entry.printed, verdicts.off_percent(entry.printed.value, entry.true)
    assert printed.why or printed.verdict == "exact"
    if printed.verdict == "exact" or off is None:
        assert printed.off_percent is None
    else:
        assert verdicts.within([str(printed.off_percent)], [off], units=0.5)


def test_stated_steps_start_from_the_value_that_they_round():
    """Otherwise any print could be called rounded, by naming itself as the steps."""
    for entry in (entry for entry in ENTRIES if entry.printed.steps):
        printed = entry.printed
        steps, formula = (
            express(evaluate(term, entry.setting), printed.form)
            for term in (printed.steps, printed.formula)
        )
        assert verdicts.within(printed.value, steps, units=1), entry.id
        assert verdicts.off_percent(printed.value, formula or entry.true) < 7, entry.id


def test_an_estimate_needs_the_formula_that_gives_it():
    entry = next(entry for entry in ENTRIES if entry.printed.value == ("9.18",))
    other = entry.printed.model_copy(update={"formula": "broadside_directivity_estimate"})
    assert verdicts.earned_by(replace(entry, printed=other)) == "erratum"


@pytest.mark.parametrize(
    ("digits", "true", "formula", "steps", "verdict"),
    [
        (["1.0852"], [1.085152], [], [], "exact"),
        (["1.0851"], [1.085152], [], [], "rounded"),
        (["2.1"], [2.117], [], [], "exact"),
        (["2.10"], [2.117], [], [], "rounded"),
        (["0.30"], [0.3051], [], [], "rounded"),
        (["20.4"], [20.22], [], [], "rounded"),
        (["20.5"], [20.22], [], [], "erratum"),
        (["20.5"], [20.22], [20.24], [], "erratum"),
        (["10.17"], [10.209], [10.166], [], "estimate"),
        (["10.21"], [10.209], [10.21], [], "exact"),
        (["3.057"], [2.865], [], [3.0573], "rounded"),
        (["3.057"], [2.865], [], [3.1], "erratum"),
        (["1", "2"], [1, 2, 1], [], [], "erratum"),
        (["1/4"], [0.25], [], [], "exact"),
        (["1/pi"], [0.3183], [], [], "rounded"),
    ],
)
def test_the_criteria(digits, true, formula, steps, verdict):
    assert verdicts.earned(digits, *map(express, (true, formula, steps))) == verdict


def test_no_built_in_print_escapes_the_ledger():
    printed = {case.id for case in load_cases(BUILT_IN) if case.printed}
    assert printed <= {entry.id for entry in ENTRIES}


def test_every_source_is_cited_and_every_citation_used():
    named = {entry.printed.source for entry in ENTRIES}
    named |= {source for claim in ledger.claims() for source in claim.source}
    assert named == set(ledger.bibliography())
