"""Judge a function in this process, which is quicker than a child and enough for diagnosis."""

from functools import cache

import numpy as np

from antenna_oracle import suite
from antenna_oracle.diagnosis.search import diagnose
from antenna_oracle.judging.compare import judge
from antenna_oracle.quantities.parsing import parse
from antenna_oracle.quantities.profiles import PROFILES
from antenna_oracle.suite.cases import Case
from antenna_oracle.suite.exchange import Answer
from antenna_oracle.suite.truth import solve


@cache
def problems(quantity, profile):
    return suite.problems([quantity], PROFILES[profile])


class Spoiled:
    """Code that is exact, and then does something to its answer."""

    def __init__(self, spoil):
        self.spoil = spoil


def answer(program, problem):
    try:
        with np.errstate(all="ignore"):
            if not isinstance(program, Spoiled):
                return Answer(program(*problem.question.arguments.values()))
            return Answer(None if problem.expected is None else program.spoil(problem.expected))
    except (ArithmeticError, ValueError, TypeError, IndexError) as error:
        return Answer(error=f"{type(error).__name__}: {error}")


def outcomes(quantity, program, profile="engineering", only=lambda problem: True):
    chosen = filter(only, problems(quantity, profile))
    return [judge(problem, answer(program, problem), PROFILES[profile]) for problem in chosen]


def findings(quantity, program, profile="engineering", only=lambda problem: True):
    """The diagnoses, once it is seen that each failure is in exactly one."""
    run = outcomes(quantity, program, profile, only)
    found = diagnose(run, PROFILES[profile])
    placed = [outcome for each in found for outcome in each.outcomes]
    assert sorted(map(id, placed)) == sorted(id(outcome) for outcome in run if outcome.failed)
    return found


def one_case(quantity, program, profile="engineering", **raw):
    problem = solve(Case("own", quantity, parse(quantity, raw)))
    return judge(problem, answer(program, problem), PROFILES[profile])
