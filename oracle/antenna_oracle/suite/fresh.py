"""Draw cases at random inside a profile's range, and compute their truth live."""

import random
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from antenna_oracle.errors import InputError
from antenna_oracle.quantities import QUANTITIES
from antenna_oracle.quantities.draw import Draw
from antenna_oracle.quantities.notation import as_json, label
from antenna_oracle.quantities.parsing import parse
from antenna_oracle.quantities.profiles import Profile
from antenna_oracle.suite.cases import Case
from antenna_oracle.suite.truth import Problem, solve

_TRIES_PER_CASE, _MOST_MOVED = 20, 24


def fresh_problems(quantity: str, profile: Profile, count: int, seed: int | str) -> list[Problem]:
    """Up to `count` different cases: fewer only where the range holds no more.

    An id spells out its inputs and not the seed, so it means the same in every run.
    """
    draw = Draw(random.Random(f"{seed}/{quantity}"), profile)
    found: dict[str, Problem] = {}
    for _ in range(count * _TRIES_PER_CASE):
        if len(found) == count:
            break
        try:
            inputs = parse(quantity, QUANTITIES[quantity].draw(draw))
            name = f"{quantity}/fresh/{label(inputs)}"
            if name not in found:
                found[name] = solve(Case(name, quantity, inputs))
        except InputError:
            continue  # no such design exists
    return list(found.values())


def moved_problems(
    stored: Sequence[Problem], pinned: Mapping[str, Any], design: str | None
) -> list[Problem]:
    """Stored cases of a design with some inputs replaced, also inside that design."""

    def moved(raw: Any) -> Any:
        if not isinstance(raw, dict):
            return raw
        return {k: pinned[k] if k in pinned else moved(item) for k, item in raw.items()}

    found: dict[str, Problem] = {}
    for problem in stored:
        quantity, own = problem.case.quantity, problem.question.design
        if len(found) < _MOST_MOVED and design in (None, own and own[0]):
            with suppress(InputError):
                inputs = parse(quantity, moved(as_json(problem.case.inputs)))
                if (name := f"{quantity}/fresh/{label(inputs)}") not in found:
                    found[name] = solve(Case(name, quantity, inputs))
    return list(found.values())


def is_fresh(case_id: str) -> bool:
    return case_id.split("/")[1:2] == ["fresh"]
