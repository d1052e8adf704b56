"""Say where a group of failures lies among the cases that were tried."""

from collections.abc import Callable, Collection, Iterator, Sequence

from antenna_oracle.diagnosis.hypotheses import understood
from antenna_oracle.judging.compare import Outcome
from antenna_oracle.quantities.ask import Ask
from antenna_oracle.quantities.quantity import Quantity

FEWEST = 3
"""Fewer failures than this share a trait by chance too easily for it to be worth saying."""
MOST_PARTS = 3


Test = Callable[[Outcome], bool]
_SIZES: dict[str, Callable[[Outcome], float | None]] = {
    "order": lambda o: o.problem.question.arguments.get("order"),
    "n": lambda o: o.problem.case.n,
    "sll_db": lambda o: o.problem.case.sll_db,
}


def traits(quantity: Quantity) -> dict[str, Test]:
    """Of two that cover some failures equally well, the one that stands first is given."""

    def of(test: Callable[[Ask], bool]) -> Test:
        return lambda outcome: test(understood(outcome.problem, ()))

    found = {words: of(test) for words, test in quantity.traits.items()}
    return found | {"where the true answer is none": lambda o: o.problem.expected is None}


def _others(group: Collection[Outcome], run: Sequence[Outcome]) -> list[Outcome]:
    """Equal weights are right for one or two elements whatever is asked, and a corner has many
    right answers. That those pass is no news."""
    return [o for o in run if o not in group and o.problem.case.n not in (1, 2) and not o.follows]


def split(failures: Sequence[Outcome], run: Sequence[Outcome]) -> dict[str, Test]:
    """Traits that nearly always fail, and that share out these failures, where no one has all."""
    passes = [o for o in _others(set(failures), run) if not o.failed]
    tests, left = traits(run[0].problem.quantity), list(failures)
    passing = {words: sum(map(test, passes)) for words, test in tests.items()}
    found: dict[str, Test] = {}
    while len(passes) >= 2 * FEWEST and len(found) < MOST_PARTS:
        failing = {words: sum(map(test, left)) for words, test in tests.items()}
        telling = [
            words
            for words, count in failing.items()
            if count >= max(FEWEST, 3 * passing[words])  # most cases with it fail
            if len(left) - count < (len(passes) - passing[words]) / 2  # and few without
        ]
        if not telling:
            break
        words = max(telling, key=lambda words: failing[words] - passing[words])
        found[words] = tests[words]
        left = [outcome for outcome in left if not tests[words](outcome)]
    is_news = len(found) > 1 or (left and not extent(failures, run))
    return found if is_news and len(left) <= len(failures) / 2 else {}


def extent(group: Sequence[Outcome], run: Sequence[Outcome]) -> dict[str, Test]:
    """Up to two traits that each of the group has, and that many of the other cases lack."""
    others, every = _others(set(group), run), traits(run[0].problem.quantity)
    if len(group) < FEWEST or len(others) < FEWEST:
        return {}
    shared = {words: test for words, test in every.items() if all(map(test, group))}
    shared |= dict(_thresholds(group, run))
    found: dict[str, Test] = {}
    while shared and len(found) < 2:
        left = {words: [o for o in others if test(o)] for words, test in shared.items()}
        words = min(left, key=lambda words: len(left[words]))
        if len(others) - len(left[words]) < max(len(others) / 3, FEWEST):
            break
        found[words] = shared.pop(words)
        others = left[words]
    return found


def mostly(group: Sequence[Outcome], run: Sequence[Outcome]) -> str:
    """A trait of most of the group and of few others: "40 of them scanned off broadside"."""
    others = _others(set(group), run)
    shares = {
        words: (sum(map(test, group)), sum(map(test, others)) / max(len(others), 1))
        for words, test in traits(run[0].problem.quantity).items()
    }
    words = max(shares, key=lambda words: shares[words][0] / len(group) - shares[words][1])
    count, elsewhere = shares[words]
    is_telling = min(count, len(others)) >= FEWEST and count / len(group) - elsewhere >= 0.5
    return f"{count} of them {words}" if is_telling and count < len(group) else ""


def _thresholds(group: Sequence[Outcome], run: Sequence[Outcome]) -> Iterator[tuple[str, Test]]:
    """Each is set at the last size that is clear: the smallest failure may lie between cases."""

    def above(size: Callable[[Outcome], float | None], clear: float) -> Test:
        return lambda outcome: (size(outcome) or 0) > clear

    for name, size in _SIZES.items():
        least = min(size(outcome) or 0 for outcome in group)
        clear = max((each for each in map(size, run) if each and each < least), default=0)
        if least > 3 and clear:
            is_next = name != "sll_db" and least == clear + 1
            words = f"from {name} = {least:g} up" if is_next else f"above {name} = {clear:g}"
            yield words, above(size, clear)


def share(group: Sequence[Outcome], run: Sequence[Outcome], placed: bool = True) -> str:
    """Such as "all 31 failures, each with odd n"."""
    total = sum(outcome.failed for outcome in run)
    if total == 1:
        return "the one failure"
    count = f"all {total}" if len(group) == total else f"{len(group)} of the {total}"
    where = " and ".join(extent(group, run)) if placed else ""
    return f"{count} failures" + (f", each {where}" if where else "")
