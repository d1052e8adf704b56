"""The inputs that code refuses on purpose, that would take it too long, or that undo a guess."""

import re
from contextlib import suppress

from antenna_oracle.errors import Outside
from antenna_oracle.inference.findings import Finding

_SLOW_SECONDS, _MOST_IF_SLOW = 0.1, 16
# For each end of an input's range, values ever further out. The first is one of the probes'.
_OUTWARD: dict[tuple[str, str], tuple[float, ...]] = {
    ("n", "min"): (5, 4, 3, 2, 1),
    ("n", "max"): (10, 16, 32, 64, 128),
    ("spacing", "min"): (0.4, 0.25, 0.1),
    ("spacing", "max"): (0.6, 0.7, 1.0, 1.5, 3.0),
    ("sll_db", "min"): (25, 20, 13, 5),
    ("sll_db", "max"): (36, 40, 60, 80, 150),
    ("scan_deg", "min"): (70, 45, 30, 10, 0),
    ("scan_deg", "max"): (104, 135, 150, 170, 180),
}


def limits(finding: Finding) -> dict[str, dict[str, float]]:
    wiring, site = finding.wiring, finding.site
    told = wiring.carried | ({"n"} if "weights" in wiring.carried else set())
    told -= dict(wiring.only).keys()
    seconds = max(wiring.example.seen.seconds, site.seconds)
    is_slow = told & {"n", "nx"} and seconds > _SLOW_SECONDS
    found: dict[str, dict[str, float]] = {"n": {"max": _MOST_IF_SLOW}} if is_slow else {}
    may_refuse = re.search(r"\b(raise|assert|error ?\()", site.source) and not site.claim
    other_parity = {"even": 1, "odd": 0}.get(finding.domain.get("n", ""))
    for (name, end), (taken, *values) in _OUTWARD.items():
        may_stop = not site.target and end == "min" and name in ("n", "spacing")
        if (
            (may_refuse or may_stop or wiring.only)
            and name in told
            and end not in found.get(name, ())
        ):
            for value in (v for v in values if name != "n" or v % 2 != other_parity):
                if _is_refused(finding, name, value):
                    found.setdefault(name, {})[end] = taken
                    break
                taken = value
    for name, (beyond, most) in finding.target.quantity.hints.optional.items():
        with suppress(Outside, ValueError):
            miss = finding.trial.miss(0, finding.reading, ((name, beyond),))
            found |= (
                {name: {"max": most}} if finding.is_right and miss.size > wiring.tolerance else {}
            )
    return found


def _is_refused(finding: Finding, name: str, value: float) -> bool:
    """It raised an error of its own making, or what we took it to fix does not hold here. A script
    that stops at an array too small to have its lobes misleads nobody."""
    with suppress(Outside, ValueError, LookupError, ArithmeticError):
        miss = finding.trial.miss(0, finding.reading, ((name, value),))
        if finding.wiring.only and miss.size > finding.wiring.tolerance:
            return True
        seen = finding.trial.run(0, ((name, value),))[2]
        is_small = not finding.site.target and value < _OUTWARD.get((name, "min"), (0,))[0]
        if is_small and seen.reply.stopped and finding.reading.path not in seen.leaves:
            return finding.is_right
        error = seen.reply.error or ""
        words = re.sub(r"^\w+Error: ", "", error)[:12]
        return error.startswith("Assertion") or (len(words) > 8 and words in finding.site.source)
    return False
