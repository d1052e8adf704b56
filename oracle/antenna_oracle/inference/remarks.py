"""Say what the probes showed."""

from collections.abc import Sequence

from antenna_oracle.inference.findings import Finding
from antenna_oracle.inference.probes import COMPLEX_PROBE
from antenna_oracle.quantities import QUANTITIES


def subject(finding: Finding) -> str:
    path = "".join(f"[{p}]" if isinstance(p, int) else f".{p}" for p in finding.reading.path)
    callee = finding.wiring.callee
    return f"{callee}{path}" if callee.target else f"the script's {path[1:]}"


def _probe(finding: Finding, index: int) -> str:
    if index == COMPLEX_PROBE:
        return "complex weights"
    problem = finding.problems[index]
    scan = problem.question.arguments.get("scan_deg", 90)
    size = [f"n={problem.case.n}"] if problem.case.n else []
    return " ".join(size + ([f"scan_deg={scan:g}"] if scan != 90 else [])) or f"probe {index + 1}"


def _rival(finding: Finding, rival: Finding) -> str:
    changes = [f"`{name}`" for name in rival.wiring.used if name not in finding.wiring.used]
    if rival.reading.returns != finding.reading.returns:
        units = QUANTITIES[finding.wiring.target.quantity].units
        said = rival.reading.returns.model_dump(exclude_unset=True) or {
            "unit": next(iter(units), "")
        }
        changes += [f"`returns: {{{key}: {value}}}`" for key, value in said.items()]
    return (
        f"It would be right with {' and '.join(changes) or 'another wiring'}, but its names and"
        " documentation do not support that, so this may be a bug. If it is meant, edit this entry."
    )


def remark(finding: Finding, passed_over: Sequence[Finding]) -> str:
    if finding.is_right:
        sentences = [
            f"Right on all {finding.passes} probes{' in its domain' * bool(finding.missed)}."
        ]
    elif finding.errors and not finding.passes:
        sentences = [f"It failed when called: {next(iter(finding.errors.values()))[:200]}"]
    elif finding.passes:
        wrong = "; ".join(_probe(finding, index) for index in finding.missed)
        sentences = [
            f"Right on {finding.passes} of {len(finding.misses)} probes; wrong for {wrong}."
        ]
    else:
        sentences = ["No convention that it states makes it right on any probe."]
    if finding.rival and not finding.is_right:
        sentences.append(_rival(finding, finding.rival))
    others = {
        subject(other): "right" if other.is_right else "wrong"
        for other in reversed(passed_over)
        if other.is_well_shaped and subject(other) != subject(finding)
    }
    if others:
        listed = ", ".join(
            f"{name} ({state} on the probes)" for name, state in reversed(others.items())
        )
        sentences.append(f"Not checked, though they seem to compute it too: {listed}.")
    return " ".join(sentences)
