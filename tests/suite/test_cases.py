from decimal import Decimal
from pathlib import Path

import pytest

from antenna_oracle import InputError, reference, suite
from antenna_oracle.quantities import QUANTITIES
from antenna_oracle.quantities.notation import as_json, words
from antenna_oracle.quantities.parsing import from_words, parse
from antenna_oracle.quantities.profiles import PROFILES
from antenna_oracle.quantities.values import MAX_ELEMENTS
from antenna_oracle.suite.cases import load_cases
from antenna_oracle.suite.folders import BUILT_IN
from antenna_oracle.suite.golden import checksum

IDS = Path(__file__).with_name("released_ids.txt")
CLEAN = """\
# Größe
cases:
  - id: mine
    quantity: chebyshev_weights
    inputs: {sll_db: 2.60e1}
    grid: {n: [4, {from: 8, to: 12, step: 2}]}
"""


@pytest.fixture(scope="module")
def built_in():
    return load_cases(BUILT_IN)


def test_a_grid_unfolds_into_named_cases(write):
    cases = load_cases(write("mine.yaml", CLEAN))
    assert [case.id for case in cases] == [f"chebyshev_weights/mine/n{n}" for n in (4, 8, 10, 12)]
    assert cases[0].inputs == {"n": 4, "sll_db": Decimal(26)}


def test_a_design_in_a_grid_is_a_grid_too(write):
    text = """
        cases:
          - id: a
            quantity: [hpbw, fnbw]
            inputs: {spacing: 1e-1}
            grid: {weights: [{chebyshev: {n: [4, 5], sll_db: {ratio: 20}}}, [1, 2.50]]}
    """
    assert [case.id for case in load_cases(write("a.yaml", text))] == [
        f"{quantity}/a/{name}"
        for quantity in ("hpbw", "fnbw")
        for name in ("chebyshev-n4-ratio20", "chebyshev-n5-ratio20", "w1_2.5")
    ]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_saved_forms_read_as_the_clean_file(write, encoding, newline):
    path = write("mine.yaml", CLEAN)
    clean = load_cases(path)
    path.write_bytes(CLEAN.replace("\n", newline).encode(encoding))
    assert load_cases(path) == clean


@pytest.mark.parametrize(
    ("old", "new", "line", "message"),
    [
        ("    grid", "    gird", 6, "unknown key 'gird'; did you mean 'grid'"),
        ("sll_db:", "sll_bd:", 5, "unknown input 'sll_bd'; did you mean 'sll_db'"),
        ("chebyshev_w", "chebychev_w", 4, "did you mean 'chebyshev_weights'"),
        ("2.60e1", "-26", 5, "sll_db: .*positive, not -26"),
        ("2.60e1", ".nan", 5, "must be a number"),
        ("2.60e1", "1e999999999", 5, "in size"),
        ("2.60e1", "true", 5, "must be a number"),
        ("[4,", "[0,", 6, "n: must be from 1 to 16384, not 0"),
        ("[4,", "[4.5,", 6, "whole number"),
        ("[4,", "[1000000000,", 6, "must be from 1 to 16384"),
        ("[4,", "[8,", 3, "duplicate id 'chebyshev_weights/mine/n8'"),
        ("to: 12", "to: 1e12", 6, "at most 20,000"),
        (
            "    inputs",
            "    id: again\n    inputs",
            5,
            "duplicate key 'id'; the first is on line 3",
        ),
        ("    inputs: {sll_db: 2.60e1}\n", "", 3, "needs sll_db"),
        ("  - id: mine\n   ", "  -", 3, "the key 'id' is missing"),
        ("{sll_db: 2.60e1}", "{sll_db: 26, n: 3}", 6, "both inputs and grid"),
        ("    grid", "\tgrid", 6, "a tab"),
        ("cases:", "format: '1'\ncases:", 2, "must be 1, not the text '1'"),
        ("id: mine", "id: fresh", 3, "kept for random cases"),
        ("  - id: mine", "    id: mine", 2, "cases: should be a list, with `- `"),
        ("{sll_db: 2.60e1}", "", 5, "inputs: should hold `key: value` pairs, not nothing"),
        ("cases:", "format: 2\ncases:", 2, "upgrade antenna-oracle"),
        pytest.param("2.60e1", "[" * 100_000, 5, "nest", id="deep"),
    ],
)
def test_a_mistake_names_its_file_and_line(write, old, new, line, message):
    with pytest.raises(InputError, match=rf"mine\.yaml:{line}: .*{message}"):
        load_cases(write("mine.yaml", CLEAN.replace(old, new)))


def test_an_impossible_design_names_its_line(write):
    text = "cases:\n- {id: a, quantity: riblet_weights, inputs: {n: 4, sll_db: 20, spacing: 0.3}}"
    with pytest.raises(InputError, match=r"a\.yaml:2: .*odd n, such as 3 or 5"):
        suite.problems(["riblet_weights"], PROFILES["strict"], [write("a.yaml", text)])


def test_an_alias_bomb_is_refused(write):
    lines = [f"a{i}: &a{i} [{', '.join([f'*a{i - 1}'] * 9)}]" for i in range(1, 30)]
    with pytest.raises(InputError, match="aliases counted"):
        load_cases(write("bomb.yaml", "\n".join(["a0: &a0 [1]", *lines])))


def test_a_huge_grid_is_refused(write):
    axis = "{from: 2, to: 10000}"
    text = f"cases: [{{id: a, quantity: taylor_weights, grid: {{n: {axis}, nbar: {axis}}}}}]"
    with pytest.raises(InputError, match="at most 100,000 points"):
        load_cases(write("a.yaml", text))


def test_a_users_id_may_not_shadow_a_built_in_one(write):
    text = "cases: [{id: sweep, quantity: binomial_weights, grid: {n: [3]}}]"
    with pytest.raises(InputError, match="duplicate id 'binomial_weights/sweep/n3'"):
        suite.problems(["binomial_weights"], PROFILES["strict"], [write("a.yaml", text)])


def test_limits_agree_with_the_reference():
    assert MAX_ELEMENTS == reference.MAX_ELEMENTS


def test_inputs_survive_being_written_out(built_in):
    for case in built_in[::5]:
        assert parse(case.quantity, as_json(case.inputs)) == case.inputs
        assert parse(case.quantity, from_words(words(case.inputs))) == case.inputs


def test_the_suite_covers_its_stated_range(built_in):
    assert len(built_in) >= 1500
    for profile in PROFILES.values():
        reached = [case for case in built_in if profile.reaches(case.n, case.sll_db)]
        assert {case.quantity for case in reached} == set(QUANTITIES)
        chebyshev = [case for case in reached if case.quantity == "chebyshev_weights"]
        assert max(case.n for case in chebyshev) == profile.max_n
        assert max(case.sll_db for case in chebyshev) == profile.max_sll_db


def test_ids_keep_their_meaning(built_in):
    """Users' baselines are keyed on these. Append the lines of new cases; never edit one."""
    today = {f"{case.id} {checksum(' '.join(words(case.inputs)))[:8]}" for case in built_in}
    released = set(IDS.read_text().splitlines())
    assert not released - today, "these cases were changed or removed"
    assert not today - released, "append to released_ids.txt:\n" + "\n".join(
        sorted(today - released)
    )
