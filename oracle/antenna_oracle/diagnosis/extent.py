"""Say where a group of failures lies among the cases that were tried."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from antenna_oracle.doubles.fields import Array
from antenna_oracle.judging.compare import Outcome

FEWEST = 3
"""Fewer failures than this share a trait by chance too easily for it to be worth saying."""


def _input(outcome: Outcome, name: str, default: float) -> float:
    return float(outcome.problem.question.arguments.get(name, default))


def _weights(outcome: Outcome) -> Array:
    return np.asarray(outcome.problem.question.arguments.get("weights", [1]))


def _parity(name: str, rest: int) -> Callable[[Outcome], bool]:
    def test(outcome: Outcome) -> bool:
        count = outcome.problem.case.n if name == "n" else _input(outcome, name, np.nan)
        return count is not None and count % 2 == rest

    return test


# Of two traits that cover the failures equally well, the one that stands first is given.
_TRAITS: dict[str, Callable[[Outcome], bool]] = {
    "with odd order": _parity("order", 1),
    "with even order": _parity("order", 0),
    "with odd n": _parity("n", 1),
    "with even n": _parity("n", 0),
    "with z below −1": lambda o: _input(o, "z", 0) < -1,
    "with z outside −1 to 1": lambda o: abs(_input(o, "z", 0)) > 1,
    "with z between −1 and 1": lambda o: abs(_input(o, "z", 2)) <= 1,
    "at end-fire": lambda o: _input(o, "scan_deg", 90) in (0, 180),
    "scanned off broadside": lambda o: _input(o, "scan_deg", 90) != 90,
    "with a spacing under 0.5": lambda o: _input(o, "spacing", 0.5) < 0.5,
    "with a spacing over 0.5": lambda o: _input(o, "spacing", 0.5) > 0.5,
    "with a spacing other than 0.5": lambda o: _input(o, "spacing", 0.5) != 0.5,
    "with complex weights": lambda o: bool(_weights(o).imag.any()),
    "with unequal weights": lambda o: bool((_weights(o) != _weights(o)[0]).any()),
    "where the true answer is none": lambda o: o.problem.expected is None,
}
_SIZES: dict[str, Callable[[Outcome], float | None]] = {
    "order": lambda o: o.problem.question.arguments.get("order"),
    "n": lambda o: o.problem.case.n,
    "sll_db": lambda o: o.problem.case.sll_db,
}


def extent(
    group: Sequence[Outcome], run: Sequence[Outcome]
) -> dict[str, Callable[[Outcome], bool]]:
    """Up to two traits that each of the group has, and that many of the other cases lack."""
    members = set(group)
    # One or two elements have equal weights whatever is asked, so their passing is no news.
    others = [o for o in run if o not in members and o.problem.case.n not in (1, 2)]
    if len(group) < FEWEST or len(others) < FEWEST:
        return {}
    shared = {words: test for words, test in _TRAITS.items() if all(map(test, group))}
    shared |= dict(_thresholds(group, run))
    found: dict[str, Callable[[Outcome], bool]] = {}
    while shared and len(found) < 2:
        left = {words: [o for o in others if test(o)] for words, test in shared.items()}
        words = min(left, key=lambda words: len(left[words]))
        if len(others) - len(left[words]) < max(len(others) / 3, FEWEST):
            break
        found[words] = shared.pop(words)
        others = left[words]
    return found


def _thresholds(
    group: Sequence[Outcome], run: Sequence[Outcome]
) -> Iterator[tuple[str, Callable[[Outcome], bool]]]:
    """Each is set at the last size that is clear: the smallest failure may lie between cases."""

    def above(size: Callable[[Outcome], float | None], clear: float) -> Callable[[Outcome], bool]:
        return lambda outcome: (size(outcome) or 0) > clear

    for name, size in _SIZES.items():
        least = min(size(outcome) or 0 for outcome in group)
        clear = max((each for each in map(size, run) if each and each < least), default=0)
        if least > 3 and clear:
            is_next = name != "sll_db" and least == clear + 1
            words = f"from {name} = {least:g} up" if is_next else f"above {name} = {clear:g}"
            yield words, above(size, clear)


def share(group: Sequence[Outcome], run: Sequence[Outcome], traits: bool = True) -> str:
    """Such as "all 31 failures, each with odd n"."""
    total = sum(outcome.failed for outcome in run)
    if total == 1:
        return "the one failure"
    count = f"all {total}" if len(group) == total else f"{len(group)} of the {total}"
    where = " and ".join(extent(group, run)) if traits else ""
    return f"{count} failures" + (f", each {where}" if where else "")
