"""Code that measures a pattern which we sampled is not to blame for the grid that we chose."""

import numpy as np

from antenna_oracle.adapters.setting import Setting
from antenna_oracle.doubles.fields import Array
from antenna_oracle.errors import Outside
from antenna_oracle.quantities import QUANTITIES


def _lobes(magnitude: Array) -> tuple[Array, Array]:
    """Each lobe's highest sample in dB, and the most by which its true top can lie above that."""
    level = 20 * np.log10(np.pad(magnitude, 1, mode="reflect"))
    before, middle, after = level[:-2], level[1:-1], level[2:]
    tops = (middle > before) & (middle >= after)
    # A parabola's top is within an eighth of its second difference; twice that leaves a margin.
    return middle[tops], (2 * middle - before - after)[tops] / 4


def resolution(quantity: str, setting: Setting) -> float:
    """How far the grid alone can move the answer, in the answer's own unit."""
    kind, step = QUANTITIES[quantity].kind, float(setting.theta_deg[1])
    levels, slack = _lobes(setting.magnitude)
    if not len(levels):
        return 0.0
    main = int(np.argmax(levels))
    sides, side_slack = np.delete(levels, main), np.delete(slack, main)
    if kind == "level":
        missed = (sides + side_slack).max() - sides.max() if len(sides) else 0.0
        return float(missed + slack[main])
    if kind == "width":
        if len(sides) and (sides + side_slack).max() >= levels[main] - 1e-6:
            raise Outside("the code gets only a sampled pattern, and this one has equal peaks")
        return 2 * step
    if kind == "angles":
        return step
    # Directivity: the peak may fall between samples, and a sum over θ has an error at each pole.
    power, width = setting.magnitude**2, np.radians(step)
    mean = float(np.sum(power * np.sin(np.radians(setting.theta_deg))) * width / 2)
    peak = 10 ** (slack.max(where=levels > -1, initial=0) / 10) - 1
    return float((peak + width**2 * (power[0] + power[-1] + mean) / (4 * mean)) / mean)
