import numpy as np
import pytest

from antenna_oracle.errors import InputError
from antenna_oracle.grading.scoring import score
from antenna_oracle.judging.compare import judge
from antenna_oracle.quantities import QUANTITIES
from antenna_oracle.quantities.notation import show
from antenna_oracle.suite.exchange import Answer


def asked(task):
    return [problem.question.arguments for problem in task.visible + task.hidden]


def shown(problems):
    return [show(problem.case.inputs) for problem in problems]


def test_the_smallest_assignment(exam_of):
    exam = exam_of("points: {binomial_weights: 4, chebyshev_weights: 6}")
    assert (exam.profile.name, exam.max_score) == ("classroom", 10)
    for task in exam.tasks:
        assert {problem.case.n % 2 for problem in task.visible} == {0, 1}
        assert len(task.hidden) > 2 * len(task.visible)
        assert not set(shown(task.visible)) & set(shown(task.hidden))


@pytest.mark.parametrize("quantity", QUANTITIES)
def test_no_single_answer_passes_many_cases(exam_of, quantity):
    exam = exam_of(f"points: {{{quantity}: 10}}\nhidden: 12")
    (task,) = exam.tasks
    problems = task.visible + task.hidden
    assert len(problems) >= 7
    constant = Answer(problems[len(problems) // 2].expected)
    outcomes = [judge(problem, constant, exam.profile) for problem in problems]
    assert 1 <= sum(outcome.status == "pass" for outcome in outcomes) <= 3


@pytest.mark.parametrize(
    ("quantity", "answer"),
    [
        ("binomial_weights", lambda n: np.ones(n)),
        ("binomial_weights", lambda n: [1, 2, 1]),
        ("sidelobe_level", lambda *_: None),
        ("grating_lobes", lambda *_: []),
        ("scan_phase", lambda *_: 0),
    ],
)
def test_a_constant_earns_nothing_even_where_it_is_right(exam_of, quantity, answer):
    exam = exam_of(f"points: {{{quantity}: 10}}\nhidden: 60")
    (task,) = exam.tasks
    visible, hidden = (
        [judge(p, Answer(answer(*p.question.arguments.values())), exam.profile) for p in problems]
        for problems in (task.visible, task.hidden)
    )
    part = score(task, exam, quantity, visible, hidden)
    assert part.passed > 0
    assert part.score == 0


def test_stored_and_fresh_cases_keep_to_the_range(exam_of):
    exam = exam_of(
        "points: {binomial_weights: 1, hpbw: 1}\nfresh: 10\nseed: s\nhidden: 5\n"
        "range: {n: {min: 10, max: 24, parity: even}, spacing: [0.5, 0.45], scan_deg: 90}"
    )
    sizes, arrays = map(asked, exam.tasks)
    assert {one["n"] for one in sizes} <= set(range(10, 25, 2))
    assert max(one["n"] for one in sizes) > 16
    assert {(one["spacing"], one["scan_deg"]) for one in arrays} == {(0.5, 90), (0.45, 90)}
    assert {len(one["weights"]) for one in arrays} <= set(range(10, 25, 2))


def test_cases_that_the_handouts_function_cannot_take_are_left_out(exam_of):
    exam = exam_of("points: {hpbw: 1}\nfunctions: {hpbw: {args: [weights, spacing]}}")
    assert {one["scan_deg"] for one in asked(exam.tasks[0])} == {90}


def test_the_seed_decides_the_hidden_cases_and_not_the_visible_ones(exam_of):
    text = "points: {chebyshev_weights: 1}\nhidden: 0\nfresh: 6\nseed: "
    first, again, other = (exam_of(text + seed).tasks[0] for seed in ("12", "12", "thirteen"))
    assert len(first.hidden) == 6
    assert shown(first.hidden) == shown(again.hidden)
    assert not set(shown(first.hidden)) & set(shown(other.hidden))
    assert shown(first.visible) == shown(other.visible)


def test_listed_cases_are_exactly_those(exam_of):
    (task,) = exam_of(
        "points: {binomial_weights: 1}\n"
        "visible: {binomial_weights: [{n: 3}]}\nhidden: {binomial_weights: [{n: 40}, {n: 7}]}"
    ).tasks
    assert (shown(task.visible), shown(task.hidden)) == (["n=3"], ["n=7", "n=40"])


@pytest.mark.parametrize(
    ("second_line", "message"),
    [
        ("hiden: 3", "did you mean 'hidden'"),
        ("profile: class", "did you mean 'classroom'"),
        ("fresh: 3", "need a `seed`"),
        ("estimates: 50", "estimates"),
        ("visible: -1", "a count"),
        ("visible: [{n: 3}]", "quantity: "),
        ("hidden: {binomial_weights: [{n: 0}]}", "n: must be"),
        ("hidden: {hpbw: 3}", "earns no points"),
        ("forbidden_imports: [import scipy]", "not a name"),
        ("functions: {binomial_weights: {call: 'key.py:f'}}", "only the function"),
        ("functions: {binomial_weights: {args: [nn]}}", "did you mean 'n'"),
    ],
)
def test_a_mistake_names_its_line(exam_of, second_line, message):
    with pytest.raises(InputError, match=rf"assignment.yaml:2: .*{message}"):
        exam_of(f"points: {{binomial_weights: 4}}\n{second_line}")


@pytest.mark.parametrize(
    "text",
    [
        "title: no points",
        "points: {}",
        "points: {binomial: 4}",
        "points: {hpbw: -1}",
        "points: {hpbw: true}",
        "points: {hpbw: 1}\nrange: {spacing: 0.123}",
    ],
)
def test_an_assignment_that_cannot_be_graded(exam_of, text):
    with pytest.raises(InputError, match=r"assignment.yaml:1: "):
        exam_of(text)
