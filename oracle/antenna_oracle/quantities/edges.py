"""Where a main lobe ends, and so how wide it is, under each usual definition."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import product

from antenna_oracle.doubles.noise import Edge, NoisyPattern
from antenna_oracle.quantities.ask import Ask
from antenna_oracle.quantities.definitions import Choices, Corner, Variant
from antenna_oracle.quantities.leeway import Leeway
from antenna_oracle.quantities.profiles import Profile

MAIN_LOBE = Corner(
    "main_lobe",
    {
        "nearest": "of several equal lobes, the main one is the nearest to the scan angle",
        "any": "any of several equal lobes may be the main one",
    },
)
ONE_EDGE = Corner(
    "one_edge",
    {
        "cone": "a lobe that reaches the axis is a cone about it",
        "axis": "where the lobe reaches the axis, the axis is its edge",
        "twice": "where the lobe reaches the axis, the width is twice its other side",
        "none": "a lobe that reaches the axis has no width",
    },
)
NO_EDGE = Corner(
    "no_edge",
    {
        "none": "a lobe with no edge has no width",
        "whole": "a lobe with no edge is as wide as the whole visible range",
    },
)
CORNERS = (MAIN_LOBE, ONE_EDGE, NO_EDGE)
FILLED_NULL = Corner(
    "filled_null",
    {
        "edge": "the main lobe ends at the first minimum",
        "passed_over": "the main lobe ends at the first zero, past any minimum above zero",
    },
)


Found = Iterator[tuple[Choices, Edge, Edge]]
"""A lobe's edges towards 0° and towards 180°, under each definition that moves them."""


Find = Callable[[NoisyPattern, Ask, Profile], Found]


def half_power(lobe: NoisyPattern, ask: Ask, profile: Profile) -> Found:
    near, far = (lobe.half_power_edge(*side, minus_3db=profile.lenient) for side in lobe.sides())
    yield {}, near, far


def minima(lobe: NoisyPattern, ask: Ask, profile: Profile) -> Found:
    near, far = (lobe.minimum_edge(*side) for side in lobe.sides())
    choices = {FILLED_NULL: "edge"} if near.beyond or far.beyond else {}
    widths = [w for each in _widths(lobe, False, choices, near, far) for w in each.leeway.intervals]
    is_true = ask.true is not None and any(a - 1e-3 <= ask.true <= b + 1e-3 for a, b in widths)
    if profile.lenient or (not is_true and lobe.top == lobe.highest[0]):
        # Rounding can hide a zero on the axis in single precision, and feign one in double too.
        near, far = (replace(edge, open=edge.open or edge.faint) for edge in (near, far))
    yield choices, near, far
    if choices:
        near, far = (lobe.zero_edge(*side) for side in lobe.sides())
        yield {FILLED_NULL: "passed_over"}, near, far


def _widths(
    lobe: NoisyPattern, has_choice: bool, choices: Choices, near: Edge, far: Edge
) -> Iterator[Variant]:
    """Every width that these edges can give. One alone makes a cone, unless it `has_choice`."""
    options = [
        ([edge.between] if edge.between else []) + ([None] if edge.open else [])
        for edge in (near, far)
    ]
    for a, b in product(*options):
        if a and b:
            yield Variant.between(choices, b[0] - a[1], b[1] - a[0])
        elif edge := a or b:
            low, high = (180 - edge[1], 180 - edge[0]) if a else edge  # from the axis
            cone = {**choices, ONE_EDGE: "cone"} if has_choice else choices
            yield Variant.between(cone, 2 * low, 2 * high)
            if has_choice:
                peak = abs(180 * bool(a) - float(lobe.angle(lobe.summit(lobe.top))))
                yield Variant.between({**choices, ONE_EDGE: "axis"}, low, high)
                yield Variant.between(
                    {**choices, ONE_EDGE: "twice"}, 2 * (low - peak), 2 * (high - peak)
                )
                yield Variant.none({**choices, ONE_EDGE: "none"})
        else:
            yield Variant.none({**choices, NO_EDGE: "none"})
            for whole in (180, 360):  # from axis to axis, or all the way round
                yield Variant.between({**choices, NO_EDGE: "whole"}, whole, whole)


def variants(find: Find, ask: Ask, profile: Profile) -> Iterator[Variant]:
    pattern = NoisyPattern(ask, profile.rounding)
    is_bounded = all(levels.min() < 0.7 * levels[0] for _, levels in pattern.sides())
    if find is half_power and len(pattern.highest) == 1 and is_bounded:
        return  # plainly in no corner, as most cases are
    is_end_fire = pattern.is_on_axis(pattern.top)  # which every book measures as a cone
    for top in pattern.highest:
        lobe, which = pattern.about(top), {} if top == pattern.top else {MAIN_LOBE: "any"}
        has_choice = not (is_end_fire and pattern.is_on_axis(top))
        for choices, near, far in find(lobe, ask, profile):
            yield from _widths(lobe, has_choice, {**which, **choices}, near, far)


def leeway(find: Find, ask: Ask, profile: Profile) -> Leeway:
    lobe = NoisyPattern(ask, profile.rounding)
    found = _widths(lobe, False, *next(find(lobe, ask, profile)))
    ours = [each.leeway for each in found if not each.departures]
    return Leeway(tuple(w for each in ours for w in each.intervals), any(o.none for o in ours))
