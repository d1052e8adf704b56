"""Choose an entry for each quantity, and account for all else that was seen."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from antenna_oracle.adapters.document import check_entries, comparable
from antenna_oracle.adapters.model import Entry
from antenna_oracle.candidates.calls import Code
from antenna_oracle.errors import BadValue
from antenna_oracle.inference import remarks, verdicts
from antenna_oracle.inference.evidence import DENIED
from antenna_oracle.inference.findings import Finding
from antenna_oracle.inference.lab import CURVE
from antenna_oracle.inference.limits import limits

State = Literal["right", "wrong", "unsure"]


@dataclass(frozen=True)
class Proposal:
    quantity: str
    spec: Mapping[str, Any]
    """The entry, as it is written in an adapter."""
    state: State
    """On the probes."""
    remark: str
    subject: str
    code: Code
    is_stated: bool
    """The file itself makes such a call, or names its conventions."""

    @classmethod
    def of(cls, finding: Finding, state: State) -> "Proposal":
        spec, wiring = {**finding.spec}, finding.wiring
        for name, ends in limits(finding).items():
            parity = {"parity": finding.domain[name]} if name in finding.domain else {}
            spec["only"] = {**spec.get("only", {}), name: {**ends, **parity}}
        spec |= {"unsure": remarks.question(finding)} if state == "unsure" else {}
        is_stated = bool(finding.reading.definitions) or wiring.example.site.is_shown
        is_stated = is_stated or any(fill.stated for fill in wiring.bound.values())
        about = remarks.remark(finding), finding.subject, finding.site.code
        return cls(finding.target.name, spec, state, *about, is_stated)

    def placed(self, top: Code, written: Callable[[str], str] = str) -> dict[str, Any]:
        """The entry, with the name of its file where that is one of a folder's."""
        if self.code == top:
            return {**self.spec}
        file, function = written(str(self.code.source)), self.spec.get("call")
        return {"call": "", **self.spec} | {"call": f"{file}:{function}" if function else file}


def one_for_each_value(findings: Sequence[Finding]) -> Iterator[Finding]:
    """One value is one thing: what it is right as, or else what it is most likely meant to be."""
    by_value, proven = defaultdict(list), {f.wiring for f in findings if f.is_right}
    for finding in filter(_is_valid, findings):
        by_value[finding.site, finding.reading.path].append(finding)
    for claims in by_value.values():
        right = [finding for finding in claims if finding.is_right]
        if any(f.target.is_estimate or f.target.quantity.hints.has_namesakes for f in right):
            right = [min(right, key=lambda f: (round(f.error, 6), -f.reading.affinity))]
        general = [f.wiring.bound.keys() for f in right if not f.target.own_design]
        for finding in right:
            is_special = any(finding.wiring.bound.keys() <= slots for slots in general)
            is_cut = finding.wiring.held and any(
                f.target.breadth > finding.target.breadth for f in right
            )
            yield from [finding] * (not (is_cut or (finding.target.own_design and is_special)))
        # A plane may be right as a line or with equal weights, and wrong once it is told more.
        lines = [f for f in claims if not f.target.ways]
        told = max(
            (len(f.wiring.bound) for f in right or lines if f.wiring.is_named or right), default=0
        )
        wider = [
            f
            for f in claims
            if f.target.ways and (len(f.wiring.bound) > told or (f.passes and not right))
        ]
        if rest := [f for f in wider if f.wiring.is_named] if right else lines + wider:
            yield max(rest, key=lambda f: (f.passes, f.wiring in proven, _likelihood(f)))


def _is_valid(finding: Finding) -> bool:
    try:
        check_entries(finding.target.name, [Entry.model_validate(finding.spec)])
    except (BadValue, ValueError):
        return False
    return True


def _likelihood(finding: Finding) -> tuple[Any, ...]:
    wiring = finding.wiring
    is_clear = not wiring.held and wiring.is_named
    return finding.passes, bool(finding.rival), is_clear, finding.reading.affinity, finding.rank


def judged(findings: Sequence[Finding]) -> dict[Finding, State]:
    """Those that deserve an entry. A mere resemblance does only while nothing else does."""
    states: dict[Finding, State] = {
        finding: "unsure" if finding.is_only_near else "right"
        for finding in findings
        if finding.is_right
    }
    rest = sorted((f for f in findings if not f.is_right), key=_likelihood, reverse=True)
    for finding in rest:
        is_settled = any(s == "wrong" and f.target == finding.target for f, s in states.items())
        beside = [other for other in findings if other.site is finding.site]
        if not is_settled and verdicts.is_wrong(finding, beside):
            states[finding] = "wrong"
    for finding in rest:
        is_open = finding.rival and finding.rival.cost < DENIED and finding.reading.affinity
        is_meant = verdicts.is_meant(finding)
        is_asked = is_open or (is_meant and finding.site.target and not finding.wiring.held)
        is_like = is_meant or (
            finding.passes and finding.target.is_vector and finding.wiring.is_unopposed
        )
        rivals = (other for other in states if other.target.kind == finding.target.kind)
        is_half_right = finding.target.ways and finding.passes and is_meant
        is_covered = any(other.target == finding.target or not is_half_right for other in rivals)
        if finding.is_well_shaped and not is_covered and (is_asked or (is_like and not states)):
            states[finding] = "unsure"
    return states


def _precedence(finding: Finding, state: State) -> tuple[Any, ...]:
    """What is right must not stand in for what is wrong, nor a first step for the last."""
    how, function = finding.reading, finding.site.target
    reach = len(finding.wiring.carried & {"n", "spacing", "scan_deg"}) - len(finding.domain)
    is_drawn = CURVE in how.path and not finding.target.quantity.hints.has_namesakes
    is_last = is_drawn + (how.returns.get("unit") == "db") - ("layout" in how.returns)
    exactness = -round(2 * math.log10(finding.error + 1e-8)) * finding.is_right
    first = state == "wrong", function == finding.target.name, reach, exactness
    return *first, bool(function), is_last, how.affinity, finding.rank


def chosen(states: Mapping[Finding, State], quantity: str) -> list[Finding]:
    """One for each design that the code makes for itself, then one that takes any weights."""
    ranked = [finding for finding in states if finding.target.name == quantity]
    ranked.sort(key=lambda finding: _precedence(finding, states[finding]), reverse=True)
    if ranked and ranked[0].wiring.is_as_written and states[ranked[0]] == "wrong":
        return ranked[:1]  # the passes of other entries would speak against its mistake
    kept: list[Finding] = []
    for finding in ranked:
        rivals = [other for other in kept if other.target == finding.target]
        is_new = all(_adds(finding, other) for other in rivals)
        # Beside a function for any weights, a script that is right only demonstrates it.
        is_demo = not finding.site.target and states[finding] == "right"
        if is_demo and any(f.site.target and not f.target.own_design for f in ranked):
            continue
        entries = [Entry.model_validate(each.spec) for each in (finding, *kept[:1])]
        if is_new and comparable(entries[0], entries[-1]):
            kept.append(finding)
    return sorted(kept, key=lambda f: (not f.target.own_design, not f.wiring.only))


def _adds(finding: Finding, other: Finding) -> bool:
    """It takes cases that the other does not."""
    parities = {finding.domain.get("n"), other.domain.get("n")}
    is_fixed = all(each.wiring.fixed for each in (finding, other))
    return parities == {"even", "odd"} or (is_fixed and finding.wiring.only != other.wiring.only)
