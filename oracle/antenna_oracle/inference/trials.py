"""Put the probes to a callee under one wiring, and measure how far off it is."""

import re
from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from antenna_oracle.adapters import calling, reading
from antenna_oracle.adapters.model import Entry, Returns
from antenna_oracle.adapters.setting import SPEED_OF_LIGHT, Setting
from antenna_oracle.candidates.calls import Call, Reply
from antenna_oracle.candidates.runner import Runner
from antenna_oracle.doubles.fields import Array
from antenna_oracle.inference import probes
from antenna_oracle.inference.callees import Callee
from antenna_oracle.inference.findings import REFUSAL, Finding
from antenna_oracle.inference.probes import COMPLEX_PROBE, NO_FIT
from antenna_oracle.inference.readings import Leaves, Reading, leaves
from antenna_oracle.inference.wiring import Wiring
from antenna_oracle.suite.truth import Problem

_MAX_HANGS, _MAX_ERRORS = 2, 80


@dataclass
class Prober:
    """Runs calls once each, and stops troubling code that hangs twice or always raises."""

    runner: Runner
    timeout: float | None = None
    replies: dict[str, Reply] = field(default_factory=dict)
    hangs: Counter[Callee] = field(default_factory=Counter)
    errors: Counter[Callee] = field(default_factory=Counter)

    def has_given_up(self, callee: Callee) -> bool:
        return self.hangs[callee] >= _MAX_HANGS or self.errors[callee] >= _MAX_ERRORS

    def call(self, callee: Callee, call: Call) -> Reply:
        call = replace(call, explore=True, timeout=self.timeout, outputs=len(callee.outputs) or 1)
        key = _key(call)
        if key not in self.replies:
            if self.has_given_up(callee):
                return Reply(error="it failed on too many probes", costly=True)
            reply = self.runner.call(call)
            if len(callee.outputs) > 1 and not reply.error:
                reply = Reply(dict(zip(callee.outputs, reply.value, strict=False)))
            elif len(callee.outputs) > 1 and not reply.costly:  # a later output may be left unset
                first = self.runner.call(replace(call, outputs=1))
                reply = replace(first, value={callee.outputs[0]: first.value})
            elif call.picks and not reply.error:
                reply = Reply(reply.value[-1])
            self.hangs[callee] += reply.costly
            self.errors[callee] = self.errors[callee] + 1 if reply.error else -_MAX_ERRORS * 10
            self.replies[key] = reply
        return self.replies[key]


def _key(value: Any) -> str:
    if isinstance(value, np.ndarray):
        return f"{value.shape}{hash(value.tobytes())}"
    if isinstance(value, list | tuple):
        return f"[{','.join(map(_key, value))}]"
    parts = getattr(value, "__dict__", value)
    return _key(list(parts.items())) if isinstance(parts, dict) else repr(value)


@dataclass
class Trial:
    """One wiring, with what the code assumes of the inputs that it is not told."""

    prober: Prober
    wiring: Wiring
    only: dict[str, Any]
    speed_of_light: float = SPEED_OF_LIGHT
    errors: dict[int, str] = field(default_factory=dict)
    _runs: dict[int, tuple[Problem, Setting, Leaves]] = field(default_factory=dict)

    @cached_property
    def _entry(self) -> Entry:
        return Entry.model_validate(self.wiring.spec)

    def run(self, index: int) -> tuple[Problem, Setting, Leaves]:
        if index not in self._runs:
            target = self.wiring.target
            fixed = probes.assumed(target, self.wiring.carried) | self.only
            problem = probes.probe(target, index, tuple(fixed.items()))
            setting = Setting(problem.question, None, self.speed_of_light)
            self._runs[index] = problem, setting, self._fetch(index, setting)
        return self._runs[index]

    def _fetch(self, index: int, setting: Setting) -> Leaves:
        callee, each = self.wiring.callee, calling.one_angle_at_a_time(self._entry)
        parts = []
        for angle in range(setting.theta_deg.size if each else 1):
            call = calling.build(self._entry, callee.target, setting, angle=angle)
            reply = self.prober.call(callee, call)
            if reply.error:
                self.errors[index] = reply.error
                return {}
            parts.append(leaves(reply.value))
        if not each:
            return parts[0]
        return {path: reading.numbers([part.get(path) for part in parts]) for path in parts[0]}

    def miss(self, index: int, how: Reading) -> tuple[float, float | None]:
        """How far off the code is on one probe, and the floor that its pattern shows, if any."""
        problem, setting, found = self.run(index)
        if how.path not in found:
            return NO_FIT, None
        raw, grid = found[how.path], found.get(how.angles.take or ()) if how.angles else None
        try:
            got, theta = reading.read(how.returns, how.angles, setting, raw, grid)
            floor, field = None, 0.0
            if self.wiring.target.kind == "pattern" and raw is not None:
                floor, field = _floor(problem.case.quantity, how, raw, got)
            miss = probes.miss(problem, got, theta, field)
            # A wrong field can look less wrong once it is read as dB, which flattens it.
            is_flattened = miss > self.wiring.target.tolerance and _is_unlike_db(how, raw)
            return miss + is_flattened, floor
        except (ValueError, TypeError):
            return NO_FIT, None

    def finding(self, how: Reading) -> Finding:
        """The two easy probes, and the rest unless both were missed."""
        wiring = self.wiring
        results = [self.miss(index, how) for index in (0, 1)]
        if min(miss for miss, _ in results) <= wiring.target.tolerance:
            results += [self.miss(index, how) for index in (2, 3)]
            is_half = any(re.search("centre|edge", name) for name in wiring.used)
            if "weights" in wiring.target.inputs and not is_half:
                results.append(self.miss(COMPLEX_PROBE, how))
        floors = [floor for _, floor in results if floor is not None]
        return Finding(
            wiring,
            how,
            misses=tuple(miss for miss, _ in results),
            problems=tuple(self.run(index)[0] for index in range(len(results))),
            errors=dict(self.errors),
            fixed=self.only,
            floor=min(floors, default=None),
            speed_of_light=self.speed_of_light,
        )

    @property
    def gave_one_value_per_angle(self) -> bool:
        if self.wiring.is_angle_by_angle or 0 not in self._runs:
            return False
        _, setting, found = self._runs[0]
        sizes = {value.size for value in found.values() if value is not None}
        return "theta_deg" in self.wiring.carried and setting.theta_deg.size in sizes

    @property
    def result(self) -> Leaves:
        even = self.run(0)[2]
        is_miscalled = 0 in self.errors and not self.wiring.is_named
        return (
            even if is_miscalled and not REFUSAL.search(self.errors[0]) else self.run(1)[2] | even
        )


def _is_unlike_db(how: Reading, raw: Array | None) -> bool:
    if how.returns.unit != "db" or raw is None or raw.size < 2:
        return False
    return bool(raw.imag.any() or raw.real.min() >= 0)


def _round_minimum(values: Array) -> float | None:
    least = float(np.min(values.real))
    rounded = float(f"{least:.3g}")
    return rounded if least and abs(rounded / least - 1) < 1e-6 else None


def _floor(quantity: str, how: Reading, raw: Array, got: Array) -> tuple[float | None, float]:
    """Where a pattern is clipped, in its own unit and as a field: a round number, far down."""
    floor = _round_minimum(raw)
    field = reading.terms(quantity, Returns(unit=how.returns.unit, floor=floor)).floor
    return (floor, field) if 1e-9 < field / np.abs(got).max() < 0.11 else (None, 0.0)
