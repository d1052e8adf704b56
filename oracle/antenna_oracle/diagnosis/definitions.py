"""Say which definitions the code follows: those that were accepted, and those that were not."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from antenna_oracle.diagnosis.conventions import HEADING
from antenna_oracle.diagnosis.findings import Diagnosis
from antenna_oracle.diagnosis.where import FEWEST, share
from antenna_oracle.judging.compare import Outcome, judge
from antenna_oracle.quantities.definitions import Choices, as_key, in_words
from antenna_oracle.quantities.profiles import PROFILES, Profile

_KEEP = "Keep to the definition that is asked for, or pin this one in an adapter."


def followed(run: Sequence[Outcome]) -> Iterator[tuple[str, int]]:
    """Each other definition under which answers passed, and how many did.

    Code that is mostly wrong meets one by chance, and follows none.
    """
    if 2 * sum(outcome.failed for outcome in run) <= len(run):
        counts = Counter(corner.choices[name] for o in run for corner, name in o.follows.items())
        yield from counts.most_common()


def name_definitions(
    left: Sequence[Outcome], run: Sequence[Outcome], profile: Profile
) -> Iterator[Diagnosis]:
    """The failures that are right by a definition which the profile, or a pin, rules out."""
    quantity = run[0].problem.quantity
    pinned = dict(run[0].terms.definitions)
    asked = {c.key: c.ours for c in quantity.corners if not profile.lenient} | pinned
    usual = profile if profile.lenient else PROFILES["engineering"]

    def as_posed(outcome: Outcome, profile: Profile, pins: dict[str, str]) -> Outcome:
        terms = replace(outcome.terms, definitions=pins)
        return judge(outcome.posed or outcome.problem, outcome.answer, profile, terms)

    def choices_of(outcome: Outcome) -> Choices | None:
        found = as_posed(outcome, usual, {})
        if found.failed or not as_posed(outcome, usual, asked).failed:
            return None
        return found.follows or {c: c.ours for c in quantity.corners if c.key in pinned}

    group = {o: found for o in left if asked and (found := choices_of(o))}
    choices = {c: name for found in group.values() for c, name in found.items()}
    is_steady = all(choices[c] == name for found in group.values() for c, name in found.items())
    if len(group) < FEWEST or not is_steady:
        return
    pins = {corner.key: name for corner, name in choices.items()}
    is_right = not any(as_posed(outcome, profile, pins).failed for outcome in run)
    is_plain = not (run[0].terms.adapted or pinned)
    yield Diagnosis(
        quantity.name,
        "convention",
        None,
        f"the code follows another definition: {in_words(choices)}",
        f"explains {share([*group], run)}",
        tuple(group),
        lambda outcome: choices_of(outcome) is not None,
        _KEEP if is_right and is_plain else f"{_KEEP[:-1]}: `{as_key(choices)}`.",
        f"{HEADING}\n{quantity.name}:\n  {as_key(choices)}" if is_right and is_plain else "",
    )
