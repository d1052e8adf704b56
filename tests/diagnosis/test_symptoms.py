"""Where no mistake is named, what is seen is said; and no answer upsets the diagnosis."""

import itertools
import json

import numpy as np
import pytest

from antenna_oracle.diagnosis.distance import gap
from antenna_oracle.diagnosis.picture import picture
from antenna_oracle.diagnosis.search import diagnose
from antenna_oracle.judging.compare import judge
from antenna_oracle.quantities import QUANTITIES
from antenna_oracle.quantities.profiles import PROFILES
from antenna_oracle.suite.exchange import Answer
from tests.diagnosis import programs as p
from tests.diagnosis.mistaken import AF, W
from tests.diagnosis.running import Spoiled, findings, one_case, problems

CLASSROOM = PROFILES["classroom"]


@pytest.mark.parametrize(
    ("quantity", "program", "seen"),
    [
        (W, lambda n, db: p.chebwin(n, db + 7 * (n % 2)), "only with odd n"),
        (W, lambda n, db: p.chebwin(n, db + 7 * (n >= 46)), "only from n = 46 up"),
        (W, lambda n, db: p.chebwin(n, 30), "stays the same when sll_db changes"),
        (W, lambda n, db: p.chebwin(n, db).round(2), "rounded to steps of 0.01"),
        (AF, lambda w, d, th, scan: p.field(w, d, th, 45 + scan / 2), "only scanned off broadside"),
        (AF, lambda w, d, *rest: p.field(w, d / 2, *rest), "those for half the spacing"),
        ("directivity", Spoiled(lambda value: 3 * value), "3 times the true one"),
        ("directivity", Spoiled(lambda value: 2 * value), "2 times the true one"),  # as 4Nd can be
        ("nulls", Spoiled(lambda angles: angles[:1]), "some of the angles are missing"),
        ("chebyshev_z0", lambda n, db: [][n], "raises IndexError"),
    ],
)
def test_what_is_seen(quantity, program, seen):
    (found,) = findings(quantity, program)
    assert found.kind == "symptom"
    assert seen in found.cause


def test_an_example_lies_where_the_failures_are_said_to_lie():
    def wrong(n, db):
        return p.chebwin(n, db + 7)

    (found,) = findings(W, lambda n, db: wrong(n, db) if n > 110 else p.chebwin(n, db))
    clear = max(x.case.n for x in problems(W, "engineering") if x.case.n <= 110)
    assert found.id is None  # a sudden fault among sparse sizes is no loss of conditioning
    assert f"only above n = {clear} " in found.cause
    assert found.fits(one_case(W, wrong, n=111, sll_db=30))
    assert not found.fits(one_case(W, wrong, n=8, sll_db=30))


def test_nothing_but_nan_suggests_a_negative_level():
    (found,) = findings("chebyshev_z0", lambda n, db: np.cosh(np.arccosh(10 ** (-db / 20)) / n))
    assert "`args: [n, sll_negative_db]`" in found.mend


def test_errors_make_few_groups_however_varied():
    def program(n):
        raise ValueError("x" * n) if n % 2 else IndexError(f"no element {n}")

    found = findings("binomial_weights", program)
    assert len(found) == 3
    assert found[0].cause == "the call raises IndexError, only with even n"


def test_time_outs_are_one_group():
    slow = Answer(error="gave no answer within 5 s", costly=True)
    run = [
        judge(problem, slow if problem.case.n > 9 else Answer(problem.expected), CLASSROOM)
        for problem in problems("binomial_weights", "classroom")
    ]
    (found,) = diagnose(run, CLASSROOM)
    assert found.cause.startswith("the call runs into a limit, or crashes, only from n = 10 up")


JUNK = [None, 0, -1.5, 1e308, 2j, np.nan, -np.inf, [], [0, 0, 0], [1, np.nan], "text", 10**400]
SPOILS = [
    lambda true: true * 0,
    lambda true: true * (1 + 1j),
    lambda true: true * 1e300 + 1e300,
    lambda true: true * np.nan,
    lambda true: np.r_[true, true],
    lambda true: 1 / (1 + np.abs(true)),
]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("quantity", QUANTITIES)
def test_any_answers_can_be_grouped_and_drawn(quantity):
    every = problems(quantity, "classroom")
    chosen = every[:: max(len(every) // 18, 1)]
    ways = [lambda true, junk=junk: junk for junk in JUNK] + SPOILS
    for mix in ([ways[0]], [SPOILS[1]], [SPOILS[2]], [SPOILS[5]], ways):
        with np.errstate(all="ignore"):
            values = [
                way(np.float64(1) if x.expected is None else x.expected)
                for x, way in zip(chosen, itertools.cycle(mix))
            ]
        run = [judge(x, Answer(value), CLASSROOM) for x, value in zip(chosen, values, strict=True)]
        found = diagnose(run, CLASSROOM)
        assert sum(len(each.outcomes) for each in found) == sum(o.failed for o in run)
        assert not any(each.fits(o) for each in found for o in run if not o.failed)
        assert all(isinstance(each.fits(o), bool | np.bool_) for each in found for o in run)
    for outcome in run:
        assert len(json.dumps(picture(outcome), allow_nan=False)) < 20_000


@pytest.mark.parametrize("quantity", QUANTITIES)
def test_the_models_start_from_the_truth(quantity):
    """A model is a true formula with one thing changed, so the formula must be true."""
    for problem in problems(quantity, "classroom"):
        with np.errstate(all="ignore"):
            value = problem.ask.but().true
            off = gap(judge(problem, Answer(value), CLASSROOM), problem.expected, value)
        assert off < 2e-4, problem.case.id
