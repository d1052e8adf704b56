"""Probe all that the code offers, and choose an entry for each quantity."""

import math
import textwrap
import time
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from antenna_oracle.adapters.candidate import AdaptedCandidate
from antenna_oracle.adapters.document import comparable
from antenna_oracle.adapters.model import Entry
from antenna_oracle.inference import callees, probes, remarks
from antenna_oracle.inference.findings import Finding
from antenna_oracle.inference.readings import NAMED, affinity
from antenna_oracle.inference.search import Search
from antenna_oracle.inference.trials import Prober
from antenna_oracle.quantities import QUANTITIES


@dataclass(frozen=True)
class Proposal:
    quantity: str
    spec: Mapping[str, Any]
    """The entry, as it is written in an adapter."""
    certain: bool
    """It gave the true value on every probe. If not, it is a best guess."""
    remark: str
    """What was seen, in a sentence or two."""
    subject: str
    """The function, method or variable, as its author would name it."""

    @property
    def entry(self) -> Entry:
        return Entry.model_validate(self.spec)


def infer(
    candidate: AdaptedCandidate,
    quantities: Collection[str] | None = None,
    seconds: float | None = None,
    timeout: float | None = None,
    note: Callable[[str], object] = lambda text: None,
) -> list[Proposal]:
    """An entry or several for each quantity that the code seems to compute.

    With `seconds`, the least promising calls are left untried once that time has passed.
    `timeout` shortens the limit for one probe.
    """
    runner = candidate.runners.start(candidate.code)
    import_module("antenna_oracle.reference")  # while the code loads, and before the clock starts
    contents = runner.inspect()
    wanted = [name for name in QUANTITIES if quantities is None or name in quantities]
    found = list(callees.find(contents, candidate.code))
    pairs = [
        (score, callee, target)
        for callee in found
        for quantity in wanted
        for target in probes.targets(quantity)
        if (score := affinity(callee, target)) is not None
    ]
    findings = _probe(pairs, Search(Prober(runner, timeout)), seconds or math.inf, note)
    by_quantity = _by_quantity(findings)
    proposals: list[Proposal] = []
    for quantity in wanted:
        chosen = list(_choose(by_quantity[quantity]))
        proposals += [p for p in chosen if comparable(p.entry, chosen[-1].entry)]
        is_used = any(finding.wiring.callee.target == quantity for finding in findings)
        if quantity in contents.functions and not (is_used or by_quantity[quantity]):
            remark = "No way of calling it was found, so it gets the oracle's own arguments."
            proposals.append(Proposal(quantity, {"call": quantity}, False, remark, quantity))
    return proposals


def _probe(
    pairs: Sequence[tuple[int, callees.Callee, probes.Target]],
    search: Search,
    seconds: float,
    note: Callable[[str], object],
) -> list[Finding]:
    deadline = time.monotonic() + seconds
    findings: list[Finding] = []
    untried = set()
    for score, callee, target in sorted(pairs, key=lambda pair: -pair[0]):
        share = min(deadline, time.monotonic() + seconds / 2)
        if time.monotonic() < share:
            findings += search.run(callee, target, share)
        if time.monotonic() > share and score:
            untried.add(callee.target or "the script")
    promising = {callee.target for score, callee, _ in pairs if score >= NAMED and callee.target}
    unread = promising - untried - {finding.wiring.callee.target for finding in findings}
    for left_out, why in ((untried, "time ran out for"), (unread, "no usable call was found for")):
        if left_out:
            note(f"{why} {textwrap.shorten(', '.join(sorted(left_out)), 400)}")
    return findings


def _by_quantity(findings: Sequence[Finding]) -> dict[str, list[Finding]]:
    """One value is one thing: what it is right as, or else what it is most likely meant to be."""
    by_value = defaultdict(list)
    for finding in findings:
        by_value[finding.wiring.callee, finding.reading.path].append(finding)
    kept = defaultdict(list)
    for claims in by_value.values():
        right = [finding for finding in claims if finding.is_right]
        if any(finding.wiring.target.quantity.endswith("estimate") for finding in right):
            right = [min(right, key=lambda f: (round(max(f.misses), 6), -f.reading.affinity))]
        for finding in right or [max(claims, key=lambda f: (f.passes, f.reading.affinity, f.rank))]:
            kept[finding.wiring.target.quantity].append(finding)
    return kept


def _precedence(finding: Finding) -> tuple[Any, ...]:
    """A helper that is right must not stand in for the function that is wrong."""
    wiring = finding.wiring
    is_ours = wiring.callee.target == wiring.target.quantity
    is_credible = finding.passes > 0 or is_ours or (finding.is_well_shaped and wiring.is_named)
    is_half = finding.reading.returns.layout is not None
    partly = finding.passes > 0 and not finding.is_right and not is_half
    reach = len(wiring.carried & {"spacing", "scan_deg"}) - len(finding.domain) - is_half
    is_direct = not wiring.callee.prepare
    first = (is_credible, finding.reading.affinity, partly and is_direct, finding.is_right)
    return *first, reach, is_direct, finding.rank


def _choose(findings: Sequence[Finding]) -> Iterator[Proposal]:
    """One for each design that the code makes for itself, then one that takes any weights."""
    # Beside a function, a script is only a demonstration of it.
    if any(finding.wiring.callee.target and finding.is_well_shaped for finding in findings):
        findings = [finding for finding in findings if finding.wiring.callee.target]
    by_design = defaultdict(list)
    for finding in sorted(findings, key=_precedence, reverse=True):
        by_design[finding.wiring.target.own_design].append(finding)
    for design in sorted(by_design, key=lambda design: design is None):
        best, *others = by_design[design]
        chosen = [best]
        if parity := best.domain.get("n"):
            chosen += [other for other in others if other.domain.get("n") != parity][:1]
        for finding in chosen:
            passed_over = [other for other in others if other not in chosen and finding is best]
            yield Proposal(
                finding.wiring.target.quantity,
                finding.spec,
                finding.is_right,
                remarks.remark(finding, passed_over),
                remarks.subject(finding),
            )
