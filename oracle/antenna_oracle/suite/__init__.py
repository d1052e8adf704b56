"""The cases and their true values."""

from collections.abc import Collection, Iterable, Sequence
from pathlib import Path

from antenna_oracle.quantities import QUANTITIES
from antenna_oracle.quantities.profiles import Profile
from antenna_oracle.suite.cases import Case, load_cases
from antenna_oracle.suite.folders import BUILT_IN
from antenna_oracle.suite.golden import Golden
from antenna_oracle.suite.truth import Problem, pose, solve


def problems(
    quantities: Collection[str], profile: Profile, folders: Sequence[Path] = ()
) -> list[Problem]:
    """The built-in cases within the profile's reach, and all cases in the user's own folders."""
    built_in = load_cases(BUILT_IN, quantities)
    found = _posed([case for case in built_in if profile.reaches(case.n, case.sll_db)], BUILT_IN)
    taken = {case.id: case for case in built_in}
    for folder in folders:
        # All of a user's cases are read, so that a mistake in one shows whatever the candidate.
        own = load_cases(folder, taken=taken)
        taken |= {case.id: case for case in own}
        found += _posed([case for case in own if case.quantity in quantities], folder)
    return in_order(found)


def in_order(unordered: Iterable[Problem]) -> list[Problem]:
    """Quantity by quantity and smallest first, so that the first failure is an easy one.

    Added cases follow the rest, so that even code with a memory answers those as it did.
    """
    rank = {name: index for index, name in enumerate(QUANTITIES)}
    return sorted(unordered, key=lambda p: (rank[p.case.quantity], p.case.is_added, p.case.n or 0))


def _posed(cases: list[Case], folder: Path) -> list[Problem]:
    golden = Golden(folder)
    if folder != BUILT_IN and not golden.folder.exists():
        return [solve(case) for case in cases]
    return [pose(case, golden.value(case), golden.weights) for case in cases]
