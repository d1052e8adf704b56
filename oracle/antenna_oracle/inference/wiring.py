"""The ways to put a quantity's inputs into a site's slots, likeliest first."""

import heapq
import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache
from itertools import product
from typing import Any

from antenna_oracle.adapters.conventions import is_flat
from antenna_oracle.adapters.model import Entry
from antenna_oracle.adapters.setting import SPEED_OF_LIGHT
from antenna_oracle.inference import evidence, names, texts
from antenna_oracle.inference.evidence import DENIED, DOUBT
from antenna_oracle.inference.examples import Example
from antenna_oracle.inference.forms import (
    ALSO,
    MEDIUM,
    Fill,
    fills,
    is_named_for,
    roles_of,
    said_of,
)
from antenna_oracle.inference.lab import size
from antenna_oracle.inference.probes import EXACT, Fixed, Target
from antenna_oracle.inference.sites import Site, Slot
from antenna_oracle.quantities import INPUTS, NEUTRAL
from antenna_oracle.quantities.inputs import POSITIONS

_MOST_FIXINGS = 60
_PER_METRE = {"mm": 1000, "cm": 100, "inch(es)?": 1 / 0.0254}
_LENGTHS, _LOOKS = ("spacing", "positions"), ("theta_deg", "phi_deg")


@dataclass(frozen=True, eq=False)
class Wiring:
    example: Example
    target: Target
    fills: Mapping[Slot, Fill]
    moving: Collection[Slot]
    """The slots that change the answer, and not only its grid."""
    cost: float
    only: Fixed = ()
    settings: Mapping[str, Any] = field(default_factory=dict)
    """Further keys of the entry."""
    is_as_written: bool = False
    """It is told nothing, and `only` is the line that it states."""

    @property
    def site(self) -> Site:
        return self.example.site

    @cached_property
    def bound(self) -> dict[Slot, Fill]:
        return {slot: fill for slot, fill in self.fills.items() if fill.name}

    @cached_property
    def roles(self) -> dict[Slot, str]:
        return {slot: fill.role for slot, fill in self.bound.items()}

    @cached_property
    def used(self) -> list[str]:
        return [fill.name for fill in self.bound.values()]

    @cached_property
    def carried(self) -> frozenset[str]:
        return frozenset().union(*(fill.carries for fill in self.bound.values()))

    @cached_property
    def held(self) -> list[Slot]:
        """What bears on the answer in a way that is not understood."""
        unbound = (slot for slot in self.fills if slot in self.moving and slot not in self.bound)
        return [slot for slot in unbound if slot.role not in ("light", "samples")]

    @property
    def is_named(self) -> bool:
        """Every input goes where a name or a description says."""
        pairs = self.bound.items()
        return all(
            is_named_for(f.way, s)
            if f.way
            else f.role in (s.role, "zeros", *ALSO.get(s.role or "", ())[:1])
            for s, f in pairs
        )

    @property
    def is_unopposed(self) -> bool:
        """No name speaks against it."""
        return self.is_named or all(s.role in (None, role) for s, role in self.roles.items())

    @property
    def tolerance(self) -> float:
        """An input that we have guessed must fit exactly: the code may compute it from others."""
        return EXACT if self.only and self.target.is_vector else self.target.tolerance

    @cached_property
    def fixed(self) -> Fixed:
        untold = [name for name in self.target.inputs if name not in self.carried]
        if "positions" in self.target.inputs and is_flat(self.used):
            return (("positions", tuple((x, y, 0) for x, y, _ in POSITIONS.probes[0])),)
        asked = {k: v for f in self.bound.values() if f.way for k, v in f.way.probes.items()}
        return tuple(
            ({k: NEUTRAL[k] for k in untold if k in NEUTRAL} | asked | dict(self.only)).items()
        )

    @cached_property
    def spec(self) -> dict[str, Any]:
        """The adapter's keys that make this call."""
        values = self.example.values
        changed = {s: f.value for s, f in self.fills.items() if f.role or s.value is not values[s]}
        is_turned = any(re.match("theta_(broadside|u)|psi", name) for name in self.used)
        order = (
            {"sweep": "ascending"}
            if is_turned and not self.target.ways and "phi_deg" not in self.target.inputs
            else {}
        )
        return self.site.spec(changed) | order | dict(self.settings)

    @cached_property
    def entry(self) -> Entry:
        return Entry.model_validate(self.spec)

    def after_its_own_items(self) -> "Wiring":
        """With only the last item of each series ours, which shows what a loop carries over."""
        fills = {
            slot: replace(fill, value={"array": [*slot.numbers[:-1].tolist(), fill.name]})
            for slot, fill in self.bound.items()
            if slot.is_series and isinstance(fill.value, dict)
        }
        return replace(self, fills={**self.fills, **fills})

    def but(self, cost: float = 0.0, **settings: Any) -> "Wiring":
        return replace(self, cost=self.cost + cost, settings={**self.settings, **settings})


def _allowed(slot: Slot, options: Sequence[Fill], earlier: Mapping[Slot, Fill]) -> Iterator[Fill]:
    """No input goes twice into one call, and the ways keep to one convention."""
    taken = {f.role for s, f in earlier.items() if f.name and s.call == slot.call}
    taken -= {*MEDIUM, "zeros"}
    ties = {key: side for f in earlier.values() if f.way for key, side in f.way.ties.items()}
    for fill in (fill for fill in options if fill.role not in taken):
        if not fill.way or all(ties.get(key, side) == side for key, side in fill.way.ties.items()):
            yield fill


@cache
def _needed(target: Target) -> frozenset[str]:
    """The inputs that code can neither assume nor choose for itself."""
    needed = {name for name in target.inputs if INPUTS[name].form == "list"}
    if target.ways:
        free = {name for name in target.inputs if INPUTS[name].roundest and name not in needed}
        return frozenset(target.inputs).difference(NEUTRAL, free, _LOOKS * target.is_in_space)
    if target.kind == "pattern" and "positions" not in needed:
        needed -= {"theta_deg"}
    elif not target.is_vector:
        assumed = {*NEUTRAL, *(name for name in target.inputs if INPUTS[name].choices)}
        needed |= set(target.inputs) - assumed or set(target.inputs)
    return frozenset(needed)


def _is_complete(wiring: Wiring) -> bool:
    needed, roles = _needed(wiring.target), {fill.role for fill in wiring.bound.values()}
    steerings = len(roles & {"pattern", "psi", "scan", "beta", "phases"})
    if steerings + any("phased" in name for name in wiring.used) > 1:
        return False
    if not {f.way.partner for f in wiring.bound.values() if f.way} <= {"", *roles}:
        return False
    if wiring.target.is_in_space and len(wiring.carried.intersection(_LOOKS)) == 1:
        return False  # it is given both angles, or has its own
    placed = {name.removesuffix("_m") for name in wiring.used}
    is_placed = "positions" in roles or {"positions_x", "positions_y"} <= placed
    return needed <= wiring.carried and ("positions" not in needed or is_placed)


def _neglects(wiring: Wiring) -> bool:
    """To leave alone a slot that is named as an input would hide any bug in its handling."""
    example, last = wiring.example, wiring.site.labels[0]
    moving = frozenset().union(*example.effects.values())
    roles = {fill.role for fill in wiring.bound.values()}
    for slot in wiring.fills.keys() - wiring.bound.keys():
        is_ignored = slot.call == last and slot not in moving and slot.value is not None
        is_vague = slot.role == "beta" and "beta" not in slot.name.lower()
        if slot.role == "z" and "x" in roles:
            return True
        if (slot in wiring.moving or is_ignored) and not is_vague and not wiring.target.ways:
            for name in set(wiring.target.inputs) - {"phi_deg", "theta_deg"}:
                is_told = name in wiring.carried and ("phased" not in " ".join(wiring.used))
                if slot.role in roles_of(name)[:2] and not (is_told or slot.role in roles):
                    return True
    return False


def discord(fills: Sequence[Fill]) -> float:
    """A beam that is steered from one origin and drawn from another points the wrong way."""
    if ways := [fill.way for fill in fills if fill.way and "angle" in fill.way.clues]:
        return len({way.clues["angle"] for way in ways}) - 1
    if len({f.name[-3:] for f in fills if f.role in ("theta", "phi")} & {"deg", "rad"}) > 1:
        return 3
    angles = [fill for fill in fills if fill.role in ("theta", "scan") and fill.name[-2:] != "_u"]
    origins = {"broadside" in fill.name for fill in angles}
    if len(origins) > 1 and not any("origin" in fill.stated for fill in angles):
        return DENIED
    units = {fill.role: fill for fill in angles if fill.name.endswith("rad")}
    # Where the sweep is converted and the scan angle is not, that may have been forgotten.
    is_odd = units.keys() == {"scan"} and len(angles) > 1 and "angle" not in units["scan"].stated
    return DOUBT * is_odd + 0.4 * (len(angles) > 1 and len(units) == 1)


def _in_a_medium(wiring: Wiring) -> Iterator[Wiring]:
    """Lengths in metres need a wavelength: one that is passed, or the one that the code has."""
    lengths = {
        slot: fill
        for slot, fill in wiring.bound.items()
        if fill.name.startswith(_LENGTHS) or (fill.way and "length" in fill.way.clues)
    }
    in_metres = {fill.name.endswith("_m") for fill in lengths.values()}
    told = [slot for slot, fill in wiring.bound.items() if fill.role in MEDIUM]
    said = " ".join(f"{names.words(slot.name)} {slot.doc}" for slot in lengths)
    if in_metres == {True} and told:
        for rank, speed in enumerate(_speeds(wiring.example)):
            if speed == SPEED_OF_LIGHT:
                speed = _in_its_unit(said, wiring.site.source)
            yield wiring.but(
                0.1 * rank, **{"speed_of_light": speed} if speed != SPEED_OF_LIGHT else {}
            )
    elif in_metres == {True}:
        for wavelength in _wavelengths(wiring.example, [*lengths]):
            yield wiring.but(0.1, frequency_hz=SPEED_OF_LIGHT / wavelength)
    elif len(in_metres) < 2 and not told:
        # Code that is given a wavelength and does not divide by it may just have forgotten to.
        idle = [s for s in wiring.fills if s.role in MEDIUM and s.call and not s.is_optional]
        is_unsaid = lengths and not re.search(r"wavelength|lam|wl|λ", said)
        yield wiring.but(DENIED * bool(is_unsaid and idle and wiring.target.kind == "pattern"))


def _in_its_unit(said: str, source: str) -> float:
    """The speed of light in the unit of length that is named, or that a wavelength comes out in."""
    numbers = re.findall(r"= ?\(?([\d.]+(?:e\+?\d+)?)\)? ?\.?/ ?\(?f", source, re.I)
    speeds = [float(each) * hertz for each in numbers if each[0] != "." for hertz in (1, 1e9)]
    for unit, scale in _PER_METRE.items():
        own = (speed for speed in speeds if abs(speed / scale / SPEED_OF_LIGHT - 1) < 1e-3)
        if speed := next(own, SPEED_OF_LIGHT * scale * bool(re.search(rf"\b{unit}\b", said))):
            return speed
    return SPEED_OF_LIGHT


@lru_cache(maxsize=64)
def _speeds(example: Example) -> list[float]:
    """Of its waves, which may be sound: as it is passed, or as the code sets it for itself."""
    site = example.site
    passed = [example.values[slot] for slot in site.slots if slot.role == "light"]
    own = [*texts.assigned(site.source).items(), *_variables(example, "light")]
    given = [v for v in passed if isinstance(v, int | float) and v > 0][:1]
    given = given or [v for name, v in own if names.role(name, "") == "light" and v > 100]
    return list(dict.fromkeys(given))[:2] or [SPEED_OF_LIGHT]


@lru_cache(maxsize=64)
def _variables(example: Example, *roles: str) -> list[tuple[str, float]]:
    """The file's numbers of these roles; first those that the site itself uses."""
    every = example.seen.variables | {**example.site.variables}
    found = [each for each in every.items() if names.role(each[0], "") in roles]
    return sorted(
        found, key=lambda each: not re.search(rf"\b{re.escape(each[0])}\b", example.site.source)
    )


def _wavelengths(example: Example, lengths: Sequence[Slot]) -> list[float]:
    found = [
        number if names.role(name, "") == "wavelength" else 2 * math.pi / number
        for name, number in _variables(example, "wavelength", "wavenumber")
    ]
    halves = [2 * slot.value for slot in lengths if slot.is_derived and not slot.is_series]
    return list({f"{each:.9g}": each for each in found}.values())[:2] or halves


def _in_each_sweep(wiring: Wiring) -> Iterator[Wiring]:
    angles = [slot for slot, fill in wiring.bound.items() if fill.role == "theta"]
    if not angles or wiring.target.kind != "width":
        yield wiring
        return
    said = said_of("sweep", "theta", angles[0], wiring.site)
    yield wiring.but(evidence.cost("sweep", "ascending", said))
    yield from (wiring.but(evidence.cost("sweep", s, said), sweep=s) for s in ("circle", "centred"))


def wirings(
    example: Example, target: Target, moving: Collection[Slot], turns: int
) -> Iterator[Wiring]:
    """Best first, with the doubted ones among the rest as if they were only a little rarer."""
    slots = example.site.slots
    options = [list(fills(example, slot, target, moving)) for slot in slots]
    # What the slots from each on could still tell the code.
    tellable = [
        frozenset().union(*(f.carries for e in options[k:] for f in e))
        for k in range(len(slots) + 1)
    ]
    if not (all(options) and _needed(target) <= tellable[0]):
        return
    least = [min(_rarity(fill.cost) for fill in each) for each in options]
    queue: list[tuple[float, int, float, Any]] = [(0.0, 0, 1.0, {})]
    for turn in range(turns):
        if not queue:
            return
        _, _, cost, chosen = heapq.heappop(queue)
        if isinstance(chosen, Wiring):
            yield chosen
            continue
        further: list[tuple[float, Any]]
        if (index := len(chosen)) < len(slots):
            untold = _needed(target).difference(
                tellable[index + 1], *(f.carries for f in chosen.values())
            )
            allowed = (
                f for f in _allowed(slots[index], options[index], chosen) if untold <= f.carries
            )
            further = [(cost + fill.cost, {**chosen, slots[index]: fill}) for fill in allowed]
        else:
            whole = Wiring(example, target, chosen, moving, cost)
            further = [(each.cost, each) for each in _completed(whole)]
        rest = sum(least[index + 1 :])
        for rank, (cost, longer) in enumerate(further):
            rarity = round(_rarity(cost) + rest, 6)
            heapq.heappush(queue, (rarity, -100 * turn + rank, cost, longer))


def _rarity(cost: float) -> float:
    return cost % DOUBT + 1.5 * (cost // DENIED + cost % DENIED // DOUBT)


def _completed(wiring: Wiring) -> Iterator[Wiring]:
    if _is_complete(wiring) and not _neglects(wiring):
        wiring = wiring.but(discord([*wiring.bound.values()]))
        yield from (each for one in _in_a_medium(wiring) for each in _in_each_sweep(one))


def is_told_all(wiring: Wiring) -> bool:
    return set(wiring.target.inputs) <= {*wiring.carried, *NEUTRAL, *_LOOKS}


def fixings(wiring: Wiring) -> Iterator[Wiring]:
    """With the inputs that it is not told taken to be numbers that stand in its source."""
    numbers = texts.numbers(wiring.site.source)
    sizes = set(map(size, wiring.example.seen.leaves.values()))
    lengths = sorted({count * k for count in sizes for k in (1, 2) if 2 < count < 65})
    angles = [x for v in numbers if 4 < v < 90 for x in (v, 90 - v, 90 + v)]
    pools: dict[str, Sequence[Any]] = {
        "n": [*(int(v) for v in numbers if 2 < v < 129 and not v % 1), *lengths, 2],
        "spacing": [0.5, 0.25, 1.0, *(v for v in numbers if 0.1 <= v < 3 and v % 0.25)],
        "scan_deg": [90.0, 0.0, 180.0, *angles],
        "sll_db": [v for v in numbers if 13 <= v <= 120],
        "nbar": [4, 5, 3, 6],
    }
    untold = [name for name in wiring.target.inputs if name not in {*wiring.carried, *_LOOKS}]
    own = [size(s.numbers) for s, role in wiring.roles.items() if role == "weights" and s.is_series]
    if own and "n" not in wiring.carried:  # other lines of a script may count on so many
        pools["n"] = [each for count in own for each in (count, 2 * count, 2 * count - 1)]
        untold.append("n")
    usual = {name: INPUTS[name].choices or [*map(float, INPUTS[name].roundest)] for name in untold}
    every = [list(enumerate(dict.fromkeys(pools.get(name, usual[name])))) for name in untold]
    rows = sorted(product(*every), key=lambda row: sum(rank**0.5 for rank, _ in row))
    for row in rows[: _MOST_FIXINGS * (5 if wiring.example.site.is_shown else 1)]:
        only = [(k, v) for k, (_, v) in zip(untold, row, strict=True) if v != NEUTRAL.get(k)]
        if only:
            yield replace(wiring, only=tuple(only), cost=wiring.cost + len(only))
