"""Get one working run of a site, and then change one input at a time to see what it moves."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice, product
from typing import Any

import numpy as np

from antenna_oracle.adapters import calling
from antenna_oracle.adapters.model import Entry
from antenna_oracle.adapters.setting import SPEED_OF_LIGHT
from antenna_oracle.doubles.fields import Array
from antenna_oracle.inference import names, texts
from antenna_oracle.inference.lab import NO_QUESTION, Lab, Leaves, Path, Seen, size
from antenna_oracle.inference.sites import NO_VALUE, Site, Slot, constant, numbers_in
from antenna_oracle.quantities.hints import PATTERN_NAMES, RING

_MOST_TRIES, _MOST_PROMPTS, _MOST_BRANCHES = 24, 12, 8
FEWEST_ANGLES, _STOPS = 16, (0, 1, 3, 7)
_SLOW_SECONDS, _FEW, _MOST_ELEMENTS = 0.3, 6, 128
_ASKS = re.compile(r"asks for input that it was not given: .(.*)['\"]", re.S)
_OFFERS = re.compile(r"(\w+) \[([^]]*)\].* #\d+:$")
"""The prompt for a window's field: its variable, and what it holds."""
_ANGLES, _ROW = np.linspace(0.05, 3.1, 41), np.array([1.0, 2, 4, 5, 5, 4, 2, 1])
_PLACES = 0.4 * np.arange(8.0)
_ANGLE = 0.5**0.5  # a round one may make whole turns of a phase, and hide what moves it
_MATRICES = np.outer(_PLACES, [1, 0.5, 0.2]), np.outer(_PLACES, [1, 0.5])
# What to try where the file gives no value. None of it is evidence of a unit.
_SEEDS: dict[str | None, tuple[Any, ...]] = {
    None: (8, 0.4, _ROW, np.abs(np.sinc(3 * np.cos(_ANGLES))), None),
    "size": (8, 7, (8, 1)),
    "level": (25.0, -25.0, 0.05),
    "spacing": (0.4, _PLACES, (0.4, 0.4)),
    "theta": (_ANGLES, _ANGLE),
    "psi": (_ANGLES, _ANGLE),
    "phi": (0.0, np.zeros(1), 0.3, 0 * _ANGLES),
    "scan": (0.3, _ANGLES),
    "beta": (0.3, _PLACES),
    "phases": (_PLACES,),
    "weights": (_ROW, _ROW[None], _ROW[:, None], 1.0),
    "positions": (_PLACES, *_MATRICES, *map(np.transpose, _MATRICES)),
    "x": (_PLACES, 0.7),
    "y": (0.5 * _PLACES, 0.7),
    "z": (0.2 * _PLACES, 0.7),
    "pattern": (np.abs(np.sinc(3 * np.cos(_ANGLES))),),
    "nulls": (np.array([0.5, 1.2]),),
    "wavelength": (1.0,),
    "wavenumber": (2 * np.pi, 8),
    "frequency": (SPEED_OF_LIGHT, 0.3),
    "light": (SPEED_OF_LIGHT,),
    "samples": (3601, 0.1),
    "nbar": (4,),
    "switch": (False,),
    "odd": (False,),
    "even": (True,),
    "element": ("short_dipole", None),
    "kind": ("chebyshev", "uniform", 1),
}
_MAY_BE_DERIVED = ("size", "spacing", "scan", "beta", "level")


@dataclass(frozen=True, eq=False)
class Example:
    site: Site
    values: Mapping[Slot, Any]
    seen: Seen
    effects: Mapping[Path, frozenset[Slot]]
    """For each part of the result that is the same in every run, the slots that change it."""


def run_with(lab: Lab, site: Site, values: Mapping[Slot, Any], again: bool = False) -> Seen:
    changed = {slot: constant(value) for slot, value in values.items() if value is not slot.value}
    call = calling.build(Entry.model_validate(site.spec(changed)), site.target, NO_QUESTION)
    return lab.call(site, replace(call, record=not (changed or site.target)), again)


def _seeds(site: Site) -> Iterator[dict[Slot, Any]]:
    """The likeliest first."""
    roles = [slot.role for slot in site.slots]

    def options(slot: Slot) -> tuple[Any, ...]:
        is_only_angle = slot.role == "phi" and "theta" not in roles
        is_first = is_only_angle and slot is site.slots[roles.index("phi")]
        own = _SEEDS["theta"] if is_first else _SEEDS.get(slot.role, _SEEDS[None])
        if slot.role == "phi" and not is_only_angle and np.size(slot.numbers) > 1 and site.target:
            return np.zeros(1), slot.value  # one cut, where two sweeps would give a mesh
        return own if slot.value is NO_VALUE else (slot.value,)

    every = [options(slot) for slot in site.slots]
    ranks = sorted(islice(product(*(range(len(each)) for each in every)), 5000), key=sum)
    for rank in ranks[:_MOST_TRIES]:
        yield {slot: each[k] for slot, each, k in zip(site.slots, every, rank, strict=True)}


def answered(lab: Lab, site: Site, takers: Mapping[str, str]) -> list[Site]:
    """With a slot for each prompt that it turns out to make, for each way through its menus."""
    done: list[Site] = []
    waiting = [(site, "")]
    while waiting and len(done) < _MOST_BRANCHES and not lab.is_spent:
        site, printed = waiting.pop()
        reply = run_with(lab, site, next(_seeds(site))).reply
        asked, found = site.template.get("answers", []), _ASKS.search(reply.error or reply.stopped)
        prompt = " ".join(found[1].replace("\\n", " ").split()) if found else ""
        is_repeated = prompt and any(slot.doc.startswith(prompt) for slot in asked)
        if not found or is_repeated or len(asked) >= _MOST_PROMPTS:
            done.append(site)
            continue
        offered = _OFFERS.match(prompt)
        name = takers.get(prompt) or (offered[1] if offered else "")
        menu = reply.output.removeprefix(printed)[-400:]
        own = f"{prompt} {texts.remark(name, site.source)}"
        value = texts.typed(offered[2]) if offered and offered[2] else NO_VALUE
        slot = Slot(name, value, own if prompt else menu, call="input")
        choices = texts.choices(name, own, site.source) or texts.choices("", menu, "")
        choices = {value: choices[value]} | choices if value in choices else choices
        choices = {} if slot.role not in (None, "kind") and len(choices) < 2 else choices
        longer = replace(site, template={**site.template, "answers": [*asked, slot]})
        modes = [{**site.modes, slot: choice} for choice in choices.items()] or [{**site.modes}]
        waiting += [(replace(longer, modes=each), reply.output) for each in reversed(modes)]
    return done


def up_to_a_curve(lab: Lab, site: Site) -> Iterator[Site]:
    """A slow script, stopped at the first curve that rises and falls, if that comes soon."""
    for last in _STOPS:
        seen = run_with(lab, short := replace(site, last_curve=last), {})
        drawn = (leaf for path, leaf in seen.leaves.items() if path[-1] == "y")
        if seen.reply.error or seen.seconds > site.seconds / 2:
            return
        if any(map(is_wavy, drawn)):
            yield replace(short, seconds=seen.seconds)
            return


def is_wavy(values: Array | None) -> bool:
    if values is None or values.size < FEWEST_ANGLES:
        return False
    steps = np.diff(np.abs(values) if np.iscomplexobj(values) else values)
    return bool((steps > 1e-9).any() and (steps < -1e-9).any())


def _has_numbers(seen: Seen) -> bool:
    """A vector of equal values shows no effect of anything."""
    finite = (leaf[np.isfinite(leaf)] for leaf in seen.leaves.values() if leaf is not None)
    return any(each.size == 1 or (each != each[:1]).any() for each in finite)


def working(lab: Lab, site: Site) -> tuple[dict[Slot, Any], Seen]:
    """The author's values, with whatever makes the rest run; if nothing does, the first try."""
    tries = []
    for values in _seeds(site):
        tries.append((values, seen := run_with(lab, site, values)))
        if _has_numbers(seen) and _has_summed_the_angles(site, values, seen):
            continue
        if _has_numbers(seen) or seen.reply.costly or seen.reply.unsupported or lab.is_spent:
            break
        if not seen.reply.error and seen.leaves.get((), 0) is None:
            break  # it returns nothing, and other values will not change that
    best = min(
        tries,
        key=lambda each: (
            not _has_numbers(each[1]),
            _has_summed_the_angles(site, *each),
            bool(each[1].reply.error),
        ),
    )
    return _with_fewer_elements(lab, site, *best) if best[1].seconds > _SLOW_SECONDS else best


def _with_fewer_elements(
    lab: Lab, site: Site, values: dict[Slot, Any], seen: Seen
) -> tuple[dict[Slot, Any], Seen]:
    """Where that is much quicker, and gives as long a result with no new error."""
    counts = {s: v for s, v in values.items() if s.role == "size" and isinstance(v, int | float)}
    fewer = {s: _FEW + v % 2 for s, v in counts.items() if _FEW + 1 < v <= _MOST_ELEMENTS}
    other = run_with(lab, site, values | fewer) if fewer else seen
    longest = [max(map(size, each.leaves.values()), default=0) for each in (seen, other)]
    is_whole = longest[1] >= longest[0] and other.reply.stopped in ("", seen.reply.stopped)
    is_better = is_whole and _has_numbers(other) and other.seconds < 0.7 * seen.seconds
    return (values | fewer, other) if is_better else (values, seen)


def _has_summed_the_angles(site: Site, values: Mapping[Slot, Any], seen: Seen) -> bool:
    """Written for one angle and given many, it has a value for each element."""
    first = seen.leaves.get(site.outputs[:1] if len(site.outputs) > 1 else ())
    has_many = any(value is _ANGLES for value in values.values())
    is_pattern = PATTERN_NAMES in names.topics(" ".join((*site.returned[:1], site.labels[0])))
    return has_many and is_pattern and size(first) == _ROW.size


def _nudged(value: Any) -> Any:
    if isinstance(value, bool):
        return not value
    array = np.asarray(value)
    if np.all(array == np.round(array)) and np.all(array != 0) and np.abs(array).max() < 1e4:
        return array + 2 if array.ndim else value + 2
    slope = 1.07 + 0.03 * np.arange(array.size).reshape(array.shape) / array.size
    changed = np.where(array == 0, 0.2, array) * slope
    return changed if array.ndim else changed.item()


def _differ(one: Array | None, other: Array | None) -> bool:
    """By more than a scale, or an offset in dB."""
    if one is None or other is None or one.shape != other.shape:
        return not (one is None and other is None)
    if one.size < 3:
        return not np.allclose(one, other, rtol=1e-9, atol=0, equal_nan=True)
    kept = np.isfinite(one) & np.isfinite(other) & (one.real > -150) & (other.real > -150)
    if np.allclose(one[kept], other[kept], rtol=1e-9, atol=0):
        return False
    a, b = one[kept] - one[kept].mean(), other[kept] - other[kept].mean()
    is_grid = len(a) > 2 and np.ptp(np.abs(np.diff(a))) < 1e-9 * np.abs(a).max()
    return is_grid or not abs(np.vdot(a, b)) >= (1 - 1e-11) * np.linalg.norm(a) * np.linalg.norm(b)


def varied(lab: Lab, site: Site, values: dict[Slot, Any], seen: Seen) -> Example:
    def moved(other: Leaves) -> set[Path]:
        return {p for p, leaf in seen.leaves.items() if p not in other or _differ(leaf, other[p])}

    def nudge(site: Site, slot: Slot) -> Seen:
        value = _nudged(own := values.get(slot, slot.value))
        other = {**values, slot: np.append(own[:-1], value[-1]) if slot.is_series else value}
        return run_with(lab, site, other).beside(seen)

    is_random = re.search(r"rand|rng|awgn", site.source) and not seen.reply.error
    unsteady = moved(run_with(lab, site, values, again=True).leaves) if is_random else set()
    moves: dict[Slot, set[Path]] = {}
    for slot in sorted(site.slots, key=lambda slot: not slot.role):
        is_number = numbers_in(values[slot]) is not None or isinstance(values[slot], bool)
        if (
            is_number
            and slot.role not in ("light", "switch")
            and not (lab.is_spent or seen.reply.error)
        ):
            moves[slot] = moved(nudge(site, slot).leaves)
            if not moves[slot] and slot.value is NO_VALUE and type(values[slot]) is int:
                # Whole steps of a value that we made up may be whole turns of a phase.
                other = run_with(lab, site, {**values, slot: values[slot] + 0.3})
                moves[slot] = set() if other.reply.error else moved(other.leaves)
    vectors = {path for path, leaf in seen.leaves.items() if size(leaf) > 2}
    aims = {slot: bool(paths & vectors) for slot, paths in moves.items() if slot.role == "scan"}
    moves |= {slot: moves[slot] | paths for slot, paths in _off_the_axis(lab, site, values, aims)}
    # `d = wavelength / 2` is an input where the wavelength alone moves nothing.
    for slot in () if site.target else _derived(site, seen.leaves):
        causes = [other for other, paths in moves.items() if (slot.name,) in paths]
        if any(other.is_series or slot.role == "size" for other in causes):
            continue  # it counts a loop, or follows one
        sources = [moves[other] for other in causes]
        if (free := vectors.difference(*sources)) and not lab.is_spent:
            wider = {**site.template, "set": {**site.template["set"], slot.name: slot}}
            other = nudge(replace(site, template=wider), slot)
            if not other.reply.error and (paths := moved(other.leaves) - set().union(*sources)):
                site, values[slot] = replace(site, template=wider), slot.value
                moves |= {slot: paths} if paths & free else {}
    steady = [path for path in seen.leaves if path not in unsteady]
    effects = {path: frozenset(s for s, paths in moves.items() if path in paths) for path in steady}
    return Example(site, values, seen, effects)


def _off_the_axis(
    lab: Lab, site: Site, values: dict[Slot, Any], aims: Mapping[Slot, bool]
) -> Iterator[tuple[Slot, set[Path]]]:
    """What each idle angle of the beam moves once the others are changed, as an azimuth does."""
    tilted = {slot: _nudged(values[slot]) for slot, moves in aims.items() if moves}
    for slot in (slot for slot in aims if tilted and slot not in tilted and not lab.is_spent):
        one = run_with(lab, site, values | tilted).leaves
        two = run_with(lab, site, values | tilted | {slot: _nudged(values[slot])}).leaves
        yield slot, {path for path in one if path in two and _differ(one[path], two[path])}


def _derived(site: Site, found: Leaves) -> Iterator[Slot]:
    given = {slot.name for slot in (*site.slots, *site.modes)}
    for path, leaf in found.items():
        name = str(path[0]) if len(path) == 1 else ""
        if name and name not in given and leaf is not None and not np.iscomplexobj(leaf):
            value = leaf.tolist() if leaf.ndim or leaf % 1 else int(leaf)
            slot = Slot(name, value, texts.remark(name, site.source), True, is_derived=True)
            is_few = not leaf.ndim or (slot.is_series and slot.role == "spacing")
            is_radius = re.search(r"(?i)^(r|a|radius)$", name) and re.search(
                RING, site.source, re.I
            )
            if (slot.role in _MAY_BE_DERIVED or is_radius) and is_few:
                yield slot
