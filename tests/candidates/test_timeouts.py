import pytest

from antenna_oracle.candidates.calls import Call
from antenna_oracle.candidates.timeouts import Timeouts

CASES = [(n, float(sll_db)) for n in range(2, 130) for sll_db in range(10, 160, 10)]


def run(hangs, timeouts=None, cases=CASES):
    """The seconds lost with a limit of 10, and the sound cases that were never tried."""
    timeouts, seconds, lost = timeouts or Timeouts(), 0, []
    for case in cases:
        call = Call("f", case)
        if timeouts.refusal(call):
            lost += [] if hangs(*case) else [case]
        elif hangs(*case):
            seconds += timeouts.limit(10)
            timeouts.hung(call, "it hung")
        else:
            timeouts.answered(call, 0.001)
    return seconds, lost


@pytest.mark.parametrize(
    ("hangs", "most_seconds"),
    [
        (lambda n, sll_db: True, 16),
        (lambda n, sll_db: n == 2, 12),
        (lambda n, sll_db: n < 4, 15),
        (lambda n, sll_db: n in (7, 8, 9, 20), 21),
        (lambda n, sll_db: n > 50, 24),
        (lambda n, sll_db: n % 2 and n < 60, 100),
        (lambda n, sll_db: sll_db == 30 and n < 90, 100),
    ],
)
def test_sound_cases_are_kept_at_a_bounded_cost(hangs, most_seconds):
    seconds, lost = run(hangs)
    assert seconds <= most_seconds
    assert not lost


def test_the_cost_is_bounded_however_many_sizes_hang():
    assert run(lambda n, sll_db: n % 2)[0] <= 110


def test_sizes_that_worked_are_still_tried_after_giving_up():
    timeouts = Timeouts()
    run(lambda n, sll_db: n > 50, timeouts)
    assert run(lambda n, sll_db: False, timeouts, [(10, 26.5)]) == (0, [])


def test_a_slow_function_keeps_its_time_after_a_hang():
    timeouts = Timeouts()
    timeouts.answered(Call("f", [1]), 2.0)
    timeouts.hung(Call("f", [2]), "it hung")
    assert timeouts.limit(10) == 10
