"""Recognise a side-lobe search that leaves out a fixed stretch around the main beam."""

from collections.abc import Callable, Sequence
from itertools import product

import numpy as np

from antenna_oracle.diagnosis.distance import size
from antenna_oracle.diagnosis.hypotheses import Hypothesis, Sample, Shape, understood
from antenna_oracle.doubles.fields import Array
from antenna_oracle.quantities import catalogue
from antenna_oracle.quantities.kinds import LEVEL
from antenna_oracle.quantities.mistakes import FIXED_MASK

_MASKS = np.geomspace(0.4, 90, 700)
_FLOOR_DB = -200
_CLOSE_DB = 0.15
# What the stretch is fixed in, given θ and ψ; each is scaled to about degrees at half-wave spacing.
_AXES: dict[str, Callable[[Array, Array], Array]] = {
    "angle": lambda theta, psi: theta,
    "direction cosine": lambda theta, psi: -np.degrees(np.cos(np.radians(theta))),
    "phase ψ": lambda theta, psi: -np.degrees(psi) / np.pi,
}


def fixed_mask(samples: Sequence[Sample], mistakes: Hypothesis) -> Shape | None:
    if FIXED_MASK not in samples[0].outcome.problem.quantity.mistakes:
        return None
    small = [s for s in samples if s.outcome.status != "error" and 2 < size(s.outcome) <= 128]
    wrong = [s for s in small if s.outcome.failed and s.gap > 0.03 and _level(s) > _FLOOR_DB]
    if len({round(_level(s), 2) for s in wrong}) < 4:
        return None
    probes = wrong[:: max(len(wrong) // 6, 1)]
    fits: list[tuple[float, int, float, tuple[str, bool]]] = []
    for way in product(_AXES, (True, False)):
        offs = (np.abs(_beyond(s, mistakes, _MASKS, *way) - _level(s)) for s in probes)
        costs = np.minimum([*offs], 2).mean(axis=0)
        fits.append((round(costs.min(), 1), len(fits), _MASKS[costs.argmin()], way))
    cost, _, mask, way = min(fits)

    def covers(sample: Sample) -> bool:
        play = 0.03 * mask + 0.25  # the first sample outside the mask can lie a step further out
        high, low = _beyond(sample, mistakes, mask + np.array([-play, play]), *way)
        return bool(low - _CLOSE_DB <= _level(sample) <= high + _CLOSE_DB)

    if cost > 1 or np.mean([covers(s) for s in wrong]) < 0.8:
        return None
    if sum(not covers(s) for s in small if not s.outcome.failed) > len(wrong) // 10:
        return None
    extent = f"about ±{mask:.2g}°" if way[0] == "angle" else f"a fixed range of the {way[0]}"
    return Shape(
        catalogue.FIXED_MASK, covers, f"the main lobe is cut out by a fixed mask, {extent}"
    )


def _level(sample: Sample) -> float:
    level = LEVEL.or_none(sample.got)
    return _FLOOR_DB if level is None else float(level.real)


def _beyond(
    sample: Sample, mistakes: Hypothesis, masks: Array, axis: str, about_peak: bool
) -> Array:
    """The highest level outside each mask, in dB."""
    beam = understood(sample.outcome.problem, mistakes).beam
    psi, levels = (each[::-1] for each in beam.samples)
    x, middle = (_AXES[axis](beam.angle(p), p) for p in (psi, np.array(beam.crest * about_peak)))
    before = np.interp(middle - masks, x, np.maximum.accumulate(levels), left=0)
    after = np.interp(middle + masks, x, np.maximum.accumulate(levels[::-1])[::-1], right=0)
    return np.asarray(np.maximum(20 * np.log10(np.maximum(before, after) / beam.peak), _FLOOR_DB))
