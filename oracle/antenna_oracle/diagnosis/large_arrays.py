"""Recognise code that is right while the array is small: rounding that grows, or an overflow."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from antenna_oracle.diagnosis.distance import size
from antenna_oracle.diagnosis.hypotheses import Sample, Shape
from antenna_oracle.quantities.catalogue import ILL_CONDITIONED, INTEGER_OVERFLOW

HIGHEST_FLOOR = 1e-4
"""The error on the smallest arrays, at most: single precision, or four decimal places."""


def _is_design(sample: Sample) -> bool:
    arguments = sample.outcome.problem.question.arguments
    return sample.outcome.kind == "weights" or "order" in arguments


def _worst_by_size(samples: Sequence[Sample]) -> dict[int, float]:
    worst: dict[int, float] = {}
    for sample in sorted(filter(_is_design, samples), key=lambda sample: size(sample.outcome)):
        if (count := size(sample.outcome)) > 2:
            worst[count] = max(worst.get(count, 1e-16), sample.gap)
    return worst


def ill_conditioned(samples: Sequence[Sample]) -> Shape | None:
    """The error climbs out of the rounding noise by steps, faster than any power of the size."""
    worst = _worst_by_size([sample for sample in samples if sample.gap < math.inf])
    sizes, decades = np.array(list(worst)), np.log10(list(worst.values()))
    if len(sizes) < 5 or (floor := max(decades[:2].max(), -15)) > math.log10(HIGHEST_FLOOR):
        return None
    swamped = np.maximum.accumulate(decades) > -2
    climbing = (decades > floor + 1) & ~swamped
    if climbing.sum() < 2 or np.ptp(decades[climbing]) < 0.5 or any(decades[swamped] < floor + 1):
        return None
    # A sound method's error grows no faster than the square of the size.
    excess = decades - floor - 2 * np.log10(sizes / sizes[1])
    # Where the sizes are far apart, only a step on the way tells a climb from a sudden fault.
    has_step = any((excess > 1) & (decades < decades.max() - 1))
    if excess.max() < 2 or not has_step or _leaps(worst):
        return None
    return Shape(ILL_CONDITIONED, _from_size(sizes[climbing][0]))


def integer_overflow(samples: Sequence[Sample]) -> Shape | None:
    """Right up to some size, and then at once wrong in the way that wrapped integers are."""
    leap = _leaps(_worst_by_size(samples))
    # 8! is past 16 bits, and by order 70 every formula for these coefficients is past 64.
    if leap is None or not 9 <= leap[1] <= 72:
        return None
    later = [sample for sample in samples if size(sample.outcome) >= leap[1]]
    if np.mean([sample.gap > 1e-6 for sample in later]) < 0.8 or not any(map(_is_wrapped, later)):
        return None
    return Shape(INTEGER_OVERFLOW, _from_size(leap[0] + 1))


def _leaps(worst: dict[int, float]) -> tuple[int, int] | None:
    """The sizes between which the error first rises more steeply than cancellation makes it."""
    for (before, low), (after, high) in pairwise(worst.items()):
        if low > 1e-9:
            break
        if math.log10(high / low) >= max(6, after - before):
            return before, after
    return None


def _from_size(least: int) -> Callable[[Sample], bool]:
    return lambda sample: size(sample.outcome) >= least and not sample.outcome.answer.costly


def _is_wrapped(sample: Sample) -> bool:
    """Signs have flipped, or the values stick at the largest integer."""
    if sample.gap == math.inf or not isinstance(sample.wanted, np.ndarray):
        return False
    largest = np.abs(sample.got).max()
    flipped = (np.real(sample.got * sample.wanted) < 0) & (np.abs(sample.got) > 1e-12 * largest)
    stuck = math.log2(largest + 1) in (15, 16, 31, 32, 63, 64) and sample.gap > 1e-6
    return bool(flipped.any() or stuck)
