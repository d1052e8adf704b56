"""How one way of calling the code, and of reading its result, fared on the probes."""

import re
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any

from antenna_oracle.adapters.conventions import ARGUMENTS
from antenna_oracle.adapters.model import written
from antenna_oracle.doubles.fields import Array
from antenna_oracle.errors import Outside
from antenna_oracle.inference import names
from antenna_oracle.inference.evidence import DOUBT
from antenna_oracle.inference.examples import Example
from antenna_oracle.inference.forms import Fill, is_called_for
from antenna_oracle.inference.lab import CURVE, MESH, Path, is_cut
from antenna_oracle.inference.probes import COMPLEX_PROBE, EXACT, NO_FIT, Target
from antenna_oracle.inference.readings import Reading, curve_at, label
from antenna_oracle.inference.sites import Site
from antenna_oracle.inference.trials import Miss, Trial
from antenna_oracle.inference.wiring import Wiring, discord
from antenna_oracle.quantities.catalogue import ESTIMATE_AS_EXACT

_REFUSAL = re.compile(r"\b(even|odd)\b|^Assertion|^NotImplemented")
_TELLS_PARITY = re.compile(r"% ?2\b|& ?1\b|\b(mod|rem)\(|\bodd\b")
_HALF = re.compile("half_n|centre|edge")
_ROUNDED = 0.01


@dataclass(frozen=True, eq=False)
class Finding:
    trial: Trial
    reading: Reading
    misses: tuple[Miss, ...]
    rival: "Finding | None" = None
    """A convention under which the code is right, but which is not believed."""
    is_hasty: bool = False
    """Time ran out before every convention was tried."""

    @classmethod
    def of(cls, trial: Trial, how: Reading) -> "Finding":
        """The two easy probes, and the rest unless both were missed."""
        wiring, misses = trial.wiring, [trial.miss(index, how) for index in (0, 1)]
        if min(miss.size for miss in misses) <= wiring.tolerance:
            is_complex = wiring.target.has_complex_probe and not _HALF.search(str(wiring.used))
            misses += [trial.miss(index, how) for index in range(2, COMPLEX_PROBE)]
            with suppress(Outside):  # the code may take no such weights
                misses += [trial.miss(COMPLEX_PROBE, how)] if is_complex else []
        return cls(trial, how, tuple(misses))

    @property
    def wiring(self) -> Wiring:
        return self.trial.wiring

    @property
    def site(self) -> Site:
        return self.trial.wiring.site

    @property
    def target(self) -> Target:
        return self.trial.wiring.target

    @property
    def is_cut(self) -> bool:
        """Of a table. The last of a loop's numbers is the script's own."""
        path = self.reading.path
        return is_cut(self.wiring.example.seen.leaves, path) and -1 not in path

    @cached_property
    def cost(self) -> float:
        unit, fills = self.reading.angles.get("unit", ""), [*self.wiring.bound.values()]
        # The grid's unit is plain from its range, so only its origin can be at odds.
        own = [Fill("theta", f"theta_{unit.replace('deg', 'rad')}")] * bool(unit)
        at_odds = (discord(fills + own) if own else 0) + _at_odds(self.wiring, self.reading)
        return self.wiring.cost + self.reading.cost + at_odds

    @cached_property
    def errors(self) -> dict[int, str]:
        runs = (self.trial.run(index)[2] for index in range(len(self.misses)))
        lost = {i: run.reply for i, run in enumerate(runs) if self.reading.path not in run.leaves}
        return {i: error for i, reply in lost.items() if (error := reply.error or reply.stopped)}

    @cached_property
    def missed(self) -> list[int]:
        return [i for i, miss in enumerate(self.misses) if miss.size > self.wiring.tolerance]

    @property
    def passes(self) -> int:
        return len(self.misses) - len(self.missed)

    @property
    def worst(self) -> float:
        return max(miss.size for miss in self.misses)

    @property
    def error(self) -> float:
        """The largest on the probes that it passes."""
        return max((m.size for i, m in enumerate(self.misses) if i not in self.missed), default=0)

    @property
    def is_well_shaped(self) -> bool:
        return min(miss.size for miss in self.misses) < NO_FIT

    @cached_property
    def floors(self) -> set[float]:
        return {miss.floor for miss in self.misses if miss.floor is not None}

    @cached_property
    def domain(self) -> dict[str, str]:
        """The limits that the code itself shows, and that excuse the probes which it missed."""
        domain = {"n": parity} if (parity := self._stated_parity()) else {}
        slots = [
            slot
            for slot, fill in self.wiring.bound.items()
            if "weights" in ARGUMENTS[fill.name].carries
        ]
        said = " ".join(f"{names.words(slot.name)} {slot.doc.lower()}" for slot in slots)
        is_phased = (
            re.search("phased|steered", str(self.wiring.used))
            or "complex" in said
            or self.site.claim
        )
        if (
            self.missed[-1:] == [COMPLEX_PROBE]
            and (len(self.missed) == 1 or domain)
            and not is_phased
        ):
            domain["weights"] = "real"
        return domain

    def results(self) -> list[Array]:
        found = (self.trial.run(index)[2].leaves for index in range(len(self.misses)))
        return [leaf for each in found if (leaf := each.get(self.reading.path)) is not None]

    def size(self, index: int) -> int | None:
        ask = self.trial.run(index)[0]
        return ask.n if ask.keys() & {"n", "weights"} else None

    def _parity(self, index: int) -> str:
        return "odd" if (self.size(index) or 0) % 2 else "even"

    def _stated_parity(self) -> str | None:
        missed = [index for index in self.missed if index != COMPLEX_PROBE]
        wrong = {self._parity(index) for index in missed}
        others = [index for index in range(4) if index not in missed]
        if len(self.misses) < 4 or len(wrong) != 1 or wrong & {*map(self._parity, others)}:
            return None
        bad, site, used = wrong.pop(), self.site, self.wiring.used
        good = "even" if bad == "odd" else "odd"
        is_told = {"is_odd", "is_even"} & {*used} or (
            "n" in used and _TELLS_PARITY.search(site.source)
        )
        said = " ".join((*map(names.words, site.labels), *(s.doc for s in site.slots), site.doc))
        is_stated = re.search(rf"\b{good}\b", said, re.I) and not re.search(
            rf"(?<!not )\b{bad}\b(?![^.]*\b(not|unsupported)\b)", said, re.I
        )
        is_stated = is_stated or good in names.words(label(site, self.reading.path)).split()
        is_refused = all(_REFUSAL.search(self.errors.get(index, "")) for index in missed)
        is_refused = is_refused or self._is_written_for(good, missed)
        return (
            good if (_HALF.search(str(used)) and not is_told) or is_stated or is_refused else None
        )

    def _is_written_for(self, parity: str, missed: list[int]) -> bool:
        """A script's own N has it, and with the other it stops, so that nobody is misled."""
        counts = (s.numbers for s, fill in self.wiring.bound.items() if fill.name == "n")
        own = [n for each in counts if each is not None for n in each.flat]
        usual = self.wiring.example.seen.reply.stopped
        stops = all(self.trial.run(i)[2].reply.stopped not in ("", usual) for i in missed)
        return not self.site.target and stops and {n % 2 for n in own} == {parity == "odd"}

    @cached_property
    def is_right(self) -> bool:
        def is_excused(index: int) -> bool:
            if index == COMPLEX_PROBE and "weights" in self.domain:
                return True
            return self.domain.get("n", self._parity(index)) != self._parity(index)

        return self.passes >= 2 and all(map(is_excused, self.missed)) and not self.is_rule_of_thumb

    @property
    def is_only_near(self) -> bool:
        """A value that we chose makes it nearly a pattern of ours, which it may not be meant as."""
        values, fills = self.wiring.example.values, self.wiring.fills
        is_ours = any(fills[s].role or values[s] is not s.value for s in self.wiring.held)
        least = min(miss.size for miss in self.misses)
        return is_ours and self.target.is_vector and least > EXACT

    @cached_property
    def is_rule_of_thumb(self) -> bool:
        """A script's number that follows a textbook estimate. A function offers its result for any
        array, but a script only for its own, where the estimate may well do."""
        target, how = self.target, self.reading
        if self.site.target or target.is_vector or target.is_estimate or not self.is_well_shaped:
            return False
        rules = (m.formula for m in target.quantity.mistakes if m.known is ESTIMATE_AS_EXACT)
        misses = [self.trial.misses_of(rule, how) for rule in rules if rule]
        return any(max(each) < min(self.worst / 2, _ROUNDED) for each in misses)

    @cached_property
    def is_void(self) -> bool:
        """It agrees for no good reason, or in a way that no entry can say."""
        target, asks = self.target, [self.trial.run(index)[0] for index in (0, 1)]
        # An object's record of the level that it was asked for is no measurement.
        if target.kind == "level" and self.reading.path and len(self.wiring.moving) < 2:
            return target.own_design == "chebyshev"
        # Cut along its side, a square has the width and the side lobes of a line.
        is_square = "side" in self.wiring.used and "scan_phi_deg" not in self.wiring.carried
        is_whole = MESH in self.reading.path and self.passes
        if is_square and (
            target.kind in ("width", "level") or (self.reading.mesh and not is_whole)
        ):
            return True
        # Steering leaves a level much as it is, so any idle number would do as the scan angle.
        guessed = (f.name for s, f in self.wiring.bound.items() if not s.role)
        if target.kind == "level" and any("scan_deg" in ARGUMENTS[g].carries for g in guessed):
            return True
        # With its inputs guessed and the rest fixed at will, one number fits something.
        if not target.is_vector and self.wiring.only and not any(s.role for s in self.wiring.bound):
            return True
        if target.is_vector or not self.passes:
            return len(self.floors) > 1 or (target.kind == "weights" and asks[0].get("n") == 2)
        is_input = all(abs((a.true or 0) - (self.size(i) or 0)) < 1e-6 for i, a in enumerate(asks))
        return not self.reading.affinity and (is_input or asks[0].true == asks[1].true)

    @cached_property
    def rank(self) -> tuple[bool, int, bool, float]:
        """Among ways of calling the same code, the higher the better."""
        penalty = 0.0 if self.passes else 1.5 * sum(miss.size for miss in self.misses[:2])
        return self.is_right, self.passes, self.is_well_shaped, -self.cost - penalty

    @property
    def skips_singular(self) -> bool:
        """Its author keeps to one sweep. A function for any angle must also know its own peak."""
        site = self.site
        is_swept = (
            not site.target or CURVE in self.reading.path or (site.is_shown and not site.claim)
        )
        return bool(self.reading.singular and is_swept)

    @property
    def subject(self) -> str:
        """The function, method, variable or curve, as its author would name it."""
        return subject(self.wiring.example, self.reading.path)

    @cached_property
    def spec(self) -> dict[str, Any]:
        """The adapter's entry, as it would be written."""
        design = {"design": self.target.own_design} if self.target.own_design else {}
        floor = {"floor": min(self.floors)} if self.floors else {}
        only = {k: written(v) if k == "weights" else v for k, v in self.wiring.only}
        extras = {
            "returns": self.reading.returns
            | floor
            | (self.reading.singular if self.skips_singular else {}),
            "only": design | only | self.domain,
        }
        return self.wiring.spec | self.reading.spec | {k: v for k, v in extras.items() if v}


def _at_odds(wiring: Wiring, how: Reading) -> float:
    """A beam is steered in the angles that it is drawn in, unless names say that both differ."""
    aimed = [(slot, fill.way) for slot, fill in wiring.bound.items() if fill.way]
    cost = 0.0
    for (slot, way), look in product(aimed, how.mesh):
        ties = look.way.ties.items() if "in_plane" not in look.way.argument else ()
        if any(way.ties.get(key, side) != side for key, side in ties):
            is_said = is_called_for(way, slot) and look.cost < 1
            cost = max(cost, 1 if is_said else DOUBT)
    return cost


def subject(example: Example, path: Path) -> str:
    site = example.site
    mode = f" with {', '.join(' '.join(w.split()[:3]) for w in site.mode_words)}" * bool(site.modes)
    if curve := curve_at(example, path):
        return f"the curve in {curve.place}{f' of {site.name}' * bool(site.target)}{mode}"
    way = "".join(f"[{part}]" if isinstance(part, int) else f".{part}" for part in path)
    way = way.removesuffix(f".{MESH}")
    return f"{site.name}{way}{mode}" if site.target else f"the script's {way[1:]}{mode}"
