"""Say what the probes showed, and ask what they left open."""

from antenna_oracle.adapters.conventions import ARGUMENTS
from antenna_oracle.inference.findings import Finding
from antenna_oracle.inference.probes import COMPLEX_PROBE
from antenna_oracle.quantities import NEUTRAL


def _probe(finding: Finding, index: int) -> str:
    if index == COMPLEX_PROBE:
        return "complex weights"
    n, ask = finding.size(index), finding.trial.run(index)[0]
    steered = (name for name in ask if "scan" in name and ask[name] != NEUTRAL.get(name))
    words = [f"n={n}"] * bool(n) + [f"{name}={ask[name]:g}" for name in steered]
    return " ".join(words) or f"probe {index + 1}"


def _alternatives(finding: Finding, other: Finding) -> list[tuple[str, str]]:
    """Where a finding differs from another: what it means, and the adapter's line."""
    found = [
        (f"{slot.name} {ARGUMENTS[fill.name].meaning}", f"`{slot.name}: {fill.name}`")
        if fill.name
        else (f"{slot.name} something else", f"no `{slot.name}`")
        for slot, fill in finding.wiring.fills.items()
        if fill.name != other.wiring.fills[slot].name
    ]
    quantity, returns = finding.target.quantity, finding.reading.returns
    for key, table in (("unit", quantity.units), ("layout", quantity.layouts)):
        if returns.get(key) != other.reading.returns.get(key):
            name = returns.get(key, next(iter(table)))
            found.append((f"the result {table[name].meaning}", f"`returns: {{{key}: {name}}}`"))
    for corner in quantity.corners:
        ours, theirs = (
            f.reading.definitions.get(corner.key, corner.ours) for f in (finding, other)
        )
        if ours != theirs:
            line = f"`definitions: {{{corner.key}: {ours}}}`"
            found.append((f"it meant that {corner.choices[ours]}", line))
    if (unit := finding.reading.angles.get("unit")) != other.reading.angles.get("unit"):
        found.append((f"its grid in {unit}", f"`unit: {unit}` under `angles`"))
    if (sweep := finding.wiring.settings.get("sweep")) != other.wiring.settings.get("sweep"):
        found.append((f"the sweep {sweep or 'a half circle'}", f"`sweep: {sweep or 'ascending'}`"))
    return found


def question(finding: Finding) -> str:
    """The one question that would settle it, with what to write for each answer."""
    if (rival := finding.rival) and (ours := _alternatives(finding, rival)):
        theirs = _alternatives(rival, finding) or [("another", "that")]
        (this, these_lines), (that, those_lines) = (
            (" and ".join(words) for words in zip(*each, strict=True)) for each in (ours, theirs)
        )
        return (
            f"In {finding.subject}, is {this}, or {that}? For the first, keep {these_lines}; "
            f"for the second, write {those_lines}. Then delete the `unsure` line."
        )
    line = f" of a {design} array" if (design := finding.target.own_design) else ""
    inputs = [f"{s.name} as {ARGUMENTS[f.name].meaning}" for s, f in finding.wiring.bound.items()]
    return (
        f"Is {finding.subject} meant to give {finding.target.name}{line}"
        f"{', with ' * bool(inputs)}{', '.join(inputs)}? If so, delete the `unsure` line. "
        f"If it is something else, delete its entry under `{finding.target.name}:`."
    )


def remark(finding: Finding) -> str:
    if finding.wiring.is_as_written:
        said = "Right" if finding.is_right else "Wrong"
        return f"{said} for the array that its own numbers describe, which stands under `only`."
    if finding.is_right:
        return f"Right on all {finding.passes} probes{' in its domain' * bool(finding.missed)}."
    if finding.is_rule_of_thumb:
        return "It follows a textbook estimate, which is off for short arrays."
    if finding.passes:
        wrong = "; ".join(_probe(finding, index) for index in finding.missed)
        said = f"Right on {finding.passes} of {len(finding.misses)} probes; wrong for {wrong}."
    elif finding.errors:
        said = f"It failed when called: {next(iter(finding.errors.values()))[:200]}"
    else:
        said = "No convention that it states makes it right on any probe."
    if finding.rival and (lines := [line for _, line in _alternatives(finding.rival, finding)]):
        said += f" It would be right with {' and '.join(lines)}, which the code does not say."
    return said
