import numpy as np

from antenna_oracle import suite
from antenna_oracle.quantities.profiles import PROFILES


def test_double_precision_patterns_match_the_golden_data():
    quantities = ["array_factor", "total_pattern", "spatial_array_factor"]
    problems = suite.problems(quantities, PROFILES["strict"])
    assert {problem.case.quantity for problem in problems} == set(quantities)
    for problem in problems:
        got = problem.quantity.modelled(problem.question.arguments)
        size = np.abs(problem.question.arguments["weights"]).sum()
        assert np.abs(got - problem.expected).max() < 1e-12 * size, problem.case.id
