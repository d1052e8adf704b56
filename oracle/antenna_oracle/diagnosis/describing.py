"""Put wrong values into words, where their cause is unknown: what is true of every one."""

from collections.abc import Iterator, Sequence

import numpy as np

from antenna_oracle.diagnosis.distance import gap
from antenna_oracle.diagnosis.where import FEWEST
from antenna_oracle.doubles.fields import Array
from antenna_oracle.judging.compare import Outcome

_PARTS = {"weights": "weights", "pattern": "values", "coefficients": "coefficients"}


def described(group: Sequence[Outcome]) -> str:
    if remark := next(_remarks(group), ""):
        return remark
    if group[0].kind == "angles":
        return "angles are missing, or lie where they do not belong"
    return _of_vectors(group) if group[0].kind in _PARTS else _of_numbers(group)


def _remarks(group: Sequence[Outcome]) -> Iterator[str]:
    """What is true of every one of these wrong answers."""
    pairs = [(o.problem.expected, o.value) for o in group]
    if all(got is None for _, got in pairs):
        yield "no value is given where there is one"
    if all(true is None for true, _ in pairs):
        yield "a value is given where there is none"
    if group[0].kind == "angles":
        if all(len(got) < len(true) for true, got in pairs):
            yield "some of the angles are missing"
        if all(len(got) > len(true) for true, got in pairs):
            yield "too many angles are listed"
    worst = max(gap(o, *pair) for o, pair in zip(group, pairs, strict=True))
    if group[0].terms.normalised and worst < 1e-9:
        yield "the values are right but for their scale, which is not the declared one"
    if len(group) < FEWEST or worst == np.inf:
        return
    true, got = (np.concatenate([np.ravel(x) for x in side]) for side in zip(*pairs, strict=True))
    if len(true) == len(group) and len(set(true)) >= FEWEST:
        if (
            np.ptp(np.abs(got / true))
            < 1e-4 * abs(got[0] / true[0])
            < abs(got[0] / true[0] - 1) / 10
        ):
            yield f"each answer is {(got[0] / true[0]).real:.4g} times the true one"
        if np.ptp(np.abs(got - true)) < 1e-4 * abs(got[0] - true[0]):
            yield f"each answer is off by {(got[0] - true[0]).real:+.4g}"
    off = np.abs(got - true).max() if len(true) == len(group) else worst
    for places in range(len(true) != len(group), 7):
        if off < 10.0**-places and np.allclose(got, got.round(places), rtol=1e-12, atol=0):
            yield f"the answers are rounded to steps of {10.0**-places:g}"
    if worst < 1e-3:
        digits = int(-np.log10(worst + 1e-16))
        yield f"the values are close, but some have only {digits} correct digits"


def _of_numbers(group: Sequence[Outcome]) -> str:
    both = [o for o in group if o.value is not None and o.problem.expected is not None]
    if not both:
        return "a value is given where there is none, or none where there is one"
    offs = np.array([(o.value - o.problem.expected).real for o in both])
    unit, sizes = group[0].problem.quantity.answer.symbol, np.abs(offs)
    if any(abs(o.value.imag) > abs(off) for o, off in zip(both, offs, strict=True)):
        return "some answers are complex, where a real number belongs"
    if group[0].kind == "phase":
        return f"the phase is off by {_span(np.abs((offs + 180) % 360 - 180), unit)}"
    if group[0].kind != "level" and all(o.problem.expected for o in both):
        unit, sizes = " %", 100 * sizes / np.abs([o.problem.expected for o in both])
    way = "too high" if min(offs) > 0 else "too low" if max(offs) < 0 else "too high or too low"
    rest = ", and some disagree on whether there is a value" * (len(both) < len(group))
    return f"the answers are {way}, by {_span(sizes, unit)}{rest}"


def _of_vectors(group: Sequence[Outcome]) -> str:
    parts = _PARTS[group[0].kind]
    if not all(outcome.got.any() for outcome in group):
        return f"in some answers, all {parts} are zero"
    sizes = np.array([gap(o, np.abs(o.problem.expected), np.abs(o.got)) for o in group])
    offs = np.array([gap(o, o.problem.expected, o.got) for o in group])
    allowed = np.array([outcome.tolerance or 0 for outcome in group])
    if (offs > allowed).all() and (sizes <= allowed).all():
        return f"the {parts} are right in size, and wrong in sign or phase"
    if (offs <= allowed).all():
        return f"the {parts} have nearly the right shape, but miss their scale or their level"
    shape = _taper(group) if group[0].kind == "weights" else ""
    return f"{shape}the {parts} are off by {_span(100 * offs, ' %')} of the largest"


def _taper(group: Sequence[Outcome]) -> str:
    def edge(weights: Array) -> float:
        return float(abs(weights[0]) / np.abs(weights).max())

    changes = (round(edge(o.got) - edge(o.problem.expected), 9) for o in group)
    ways = {"strong" if change > 0 else "weak" for change in changes if change}
    return f"the edge elements are too {ways.pop()}: " if len(ways) == 1 else ""


def _span(sizes: Array, unit: str) -> str:
    low, high = (f"{float(f'{size:.2g}'):,.10g}" for size in (sizes.min(), sizes.max()))
    return f"{low}{unit}" if low == high else f"{low} to {high}{unit}"
