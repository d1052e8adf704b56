"""What was seen, looks like array work, and gets no entry; each with the reason."""

from collections.abc import Collection, Iterator, Sequence

import numpy as np

from antenna_oracle.inference import names, remarks
from antenna_oracle.inference.examples import FEWEST_ANGLES, Example
from antenna_oracle.inference.findings import Finding, subject
from antenna_oracle.inference.lab import size
from antenna_oracle.inference.readings import NAMED, curve_at


def omissions(
    seen: Sequence[Example],
    findings: Sequence[Finding],
    chosen: Collection[Finding],
    otherwise: str,
) -> Iterator[tuple[str, str]]:
    judged = {
        name for each in chosen for name in (each.subject, each.site.target and each.site.name)
    }
    has_run = {example.site.name for example in seen if not example.seen.reply.error}
    found = {finding.subject: finding for finding in sorted(findings, key=lambda f: f.rank)}
    for each in chosen:
        if each.wiring.is_as_written:
            yield "the script with other values", "it was judged only as it is written"
        for slot in each.wiring.held:
            name = f"{slot.call}({slot.name})" if each.site.target else f"the script's {slot.name}"
            yield name, "it changes the result, and keeps one value"
        if each.skips_singular and any(np.isnan(leaf).any() for leaf in each.results()):
            yield f"{each.subject} at its peak", "it gives NaN where its formula is 0/0"
    for example in seen:
        site = example.site
        is_named = site.target and names.is_array_work(site.labels[0]) and site.name not in judged
        is_like = site.target and names.looks_like_inputs(slot.role for slot in site.slots)
        if (is_named or is_like) and site.name not in {*has_run, *judged}:
            yield site.name, f"it could not be run: {str(example.seen.reply.error)[:200]}"
        for path, leaf in example.seen.leaves.items():
            finding = found.get(name := subject(example, path))
            is_curve = curve_at(example, path) and path[-1] == "y" and size(leaf) >= FEWEST_ANGLES
            is_listed = is_curve or (is_named and not path) or _is_apart(finding, chosen)
            if is_listed and name not in judged:
                is_random = path not in example.effects
                yield (
                    name,
                    "it differs from run to run" if is_random else _why(finding) or otherwise,
                )


def _is_apart(finding: Finding | None, chosen: Collection[Finding]) -> bool:
    """It bears a quantity's name, and is no step on the way to a vector that is judged."""
    if not (finding and finding.reading.affinity >= NAMED and finding.is_well_shaped):
        return False
    return not (finding.target.is_vector and any(each.site is finding.site for each in chosen))


def _why(finding: Finding | None) -> str:
    if finding and finding.is_right:
        return f"it is right on the probes, but another entry takes its {finding.target.name} cases"
    if finding and (finding.passes or finding.reading.affinity >= NAMED):
        return f"it may not be meant as {finding.target.name}. {remarks.remark(finding)}"
    return ""
