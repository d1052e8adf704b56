"""How one way of calling the code fared on the probes."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from antenna_oracle.adapters.model import Returns
from antenna_oracle.adapters.setting import SPEED_OF_LIGHT
from antenna_oracle.inference import names
from antenna_oracle.inference.evidence import DOUBT
from antenna_oracle.inference.probes import COMPLEX_PROBE, NO_FIT
from antenna_oracle.inference.readings import NAMED, Reading, affinity
from antenna_oracle.inference.wiring import Wiring
from antenna_oracle.suite.truth import Problem

REFUSAL = re.compile(r"\b(even|odd)\b|^Assertion|^NotImplemented")
_REAL = re.compile(r"\breal\b|amplitude|\bamps?\b|taper|magnitudes|window")


@dataclass(frozen=True, eq=False)
class Finding:
    wiring: Wiring
    reading: Reading
    misses: tuple[float, ...]
    problems: tuple[Problem, ...]
    errors: Mapping[int, str]
    fixed: Mapping[str, Any]
    """Inputs that the code fixes for itself."""
    floor: float | None = None
    speed_of_light: float = SPEED_OF_LIGHT
    rival: "Finding | None" = None
    """A convention under which the code is right, but which the evidence speaks against."""

    @classmethod
    def of_errors(cls, wiring: Wiring, errors: Mapping[int, str], fixed: Any) -> "Finding":
        score = affinity(wiring.callee, wiring.target, ()) or 0
        how = Reading((), Returns(), None, 0.0, score)
        return cls(wiring, how, (NO_FIT, NO_FIT), (), errors, fixed)

    @property
    def cost(self) -> float:
        # Radians in and degrees out, under the oracle's own name, is a missing conversion.
        wiring, unit = self.wiring, self.reading.returns.unit
        is_ours = wiring.callee.target == wiring.target.quantity
        in_degrees = wiring.target.kind in ("phase", "width", "angles") and unit is None
        in_radians = any(f.name == "scan_rad" and not f.unit_stated for f in wiring.fills)
        return wiring.cost + self.reading.cost + DOUBT * (is_ours and in_degrees and in_radians)

    @cached_property
    def missed(self) -> list[int]:
        return [i for i, miss in enumerate(self.misses) if miss > self.wiring.target.tolerance]

    @property
    def passes(self) -> int:
        return len(self.misses) - len(self.missed)

    @cached_property
    def domain(self) -> dict[str, str]:
        """The limits that the code itself states, and that excuse the probes which it missed."""
        domain = {}
        if parity := self._stated_parity():
            domain["n"] = parity
        slots = (slot for slot, fill in self.wiring.pairs if fill.role == "weights")
        said = " ".join(f"{names.words(slot.name)} {slot.doc.lower()}" for slot in slots)
        if COMPLEX_PROBE in self.missed and _REAL.search(said) and "complex" not in said:
            domain["weights"] = "real"
        return domain

    def _parity(self, index: int) -> str:
        return "odd" if (self.problems[index].case.n or 0) % 2 else "even"

    def _stated_parity(self) -> str | None:
        if len(self.problems) < 4:
            return None
        missed = [index for index in self.missed if index != COMPLEX_PROBE]
        wrong = {self._parity(index) for index in missed}
        others = [index for index in range(4) if index not in missed]
        if len(wrong) != 1 or any(self._parity(index) in wrong for index in others):
            return None
        bad, callee = wrong.pop(), self.wiring.callee
        good = "even" if bad == "odd" else "odd"
        is_half = any(re.search("half_n|centre|edge", name) for name in self.wiring.used)
        is_told = {"is_odd", "is_even"} & {*self.wiring.used} or (
            "n" in self.wiring.used and is_half
        )
        said = " ".join(
            (*map(names.words, callee.labels), *(s.doc for s in callee.slots), callee.doc)
        )
        stated = re.search(rf"\b{good}\b", said, re.I) and not re.search(
            rf"(?<!not )\b{bad}\b(?![^.]*\b(not|unsupported)\b)", said, re.I
        )
        refused = all(REFUSAL.search(self.errors.get(index, "")) for index in missed)
        return good if (is_half and not is_told) or stated or refused else None

    @cached_property
    def is_right(self) -> bool:
        def excused(index: int) -> bool:
            if index == COMPLEX_PROBE and "weights" in self.domain:
                return True
            return self.domain.get("n", self._parity(index)) != self._parity(index)

        return self.passes >= 2 and all(map(excused, self.missed)) and not self._is_chance

    @property
    def _is_chance(self) -> bool:
        """A number that no name vouches for, and that is only an input or a constant."""
        target = self.wiring.target
        if target.is_vector or self.reading.affinity:
            return False
        truths = [problem.expected for problem in self.problems[:2]]
        sizes = [problem.case.n for problem in self.problems[:2]]
        return target.kind == "level" or truths[0] == truths[1] or truths == sizes

    @property
    def _is_echo(self) -> bool:
        """An object's record of the level that it was asked for, not a measurement."""
        target = self.wiring.target
        is_design_level = target.kind == "level" and target.own_design == "chebyshev"
        unmoved = 2 in self.missed or "spacing" not in self.wiring.carried
        return (
            is_design_level and bool(self.reading.path) and unmoved and max(self.misses[:2]) < 1e-12
        )

    @property
    def is_well_shaped(self) -> bool:
        return min(self.misses) < NO_FIT

    @property
    def is_worth_reporting(self) -> bool:
        """It is right, or else it is plainly meant to be this quantity."""
        wiring, target, score = self.wiring, self.wiring.target, self.reading.affinity
        if self._is_echo:
            return False
        if self.is_right:
            return True
        # Code that has a side-lobe level to set is not meant to be uniform or binomial.
        has_level = any(slot.role == "level" for slot in wiring.callee.slots)
        if any(fill.made_up for fill in wiring.fills) or (
            has_level and target.design in ("uniform", "binomial") and not self.passes
        ):
            return False
        if wiring.callee.target == target.quantity and not self.reading.path:
            return True
        if self.passes and (score or target.kind in ("weights", "pattern")):
            return True
        if self.reading.path and target.kind in ("phase", "angles", "coefficients"):
            return False  # such names are common among working values
        if not (wiring.is_named or target.is_common):
            return False
        if target.design == "binomial" and "binomial" not in wiring.callee.designs:
            return False
        if not self.problems:
            return score > NAMED and wiring.is_named
        # Whatever makes a vector from N and a level, or from weights and angles, is taken as one.
        typical = (
            (target.kind == "weights" and target.inputs == ("n", "sll_db"))
            or (
                target.is_common
                and {"weights", "theta_deg"} <= wiring.carried
                and target.kind == "pattern"
            )
            or (target.kind == "weights" and score > 0 and target.design in wiring.callee.designs)
        )
        typical = (
            typical and wiring.is_named and bool(wiring.callee.target) and min(self.misses) < 3
        )
        return typical or (score >= NAMED and self.is_well_shaped)

    @cached_property
    def rank(self) -> tuple[bool, int, bool, float]:
        """Among ways of calling the same code, the higher the better."""
        easy = self.misses[:2]
        penalty = 0.0 if self.passes else 3 * sum(easy) / len(easy)
        return self.is_right, self.passes, self.is_well_shaped, -self.cost - penalty

    @cached_property
    def spec(self) -> dict[str, Any]:
        """The adapter's entry, as it would be written."""
        how, target = self.reading, self.wiring.target
        returns = how.returns.model_dump(exclude_unset=True)
        design = {"design": target.own_design} if target.own_design else {}
        extras = {
            "take": _written(how.path),
            "angles": how.angles and how.angles.model_dump(exclude_unset=True, mode="json"),
            "returns": returns | ({} if self.floor is None else {"floor": self.floor}),
            "only": design | dict(self.fixed) | self.domain,
            "speed_of_light": self.speed_of_light != SPEED_OF_LIGHT and self.speed_of_light,
        }
        if how.angles and how.angles.take:
            extras["angles"] |= {"take": _written(how.angles.take)}
        kept = {
            key: value for key, value in extras.items() if value or (key == "take" and how.path)
        }
        return self.wiring.spec | kept


def _written(path: tuple[str | int, ...]) -> Any:
    is_simple = len(path) == 1 and (isinstance(path[0], int) or path[0].isidentifier())
    return path[0] if is_simple else list(path)
