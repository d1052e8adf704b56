"""Compare lists of angles: nulls and grating lobes."""

import numpy as np

from antenna_oracle.doubles.fields import Array
from antenna_oracle.judging.measures import Measure, correct_digits, told_apart
from antenna_oracle.quantities.leeway import Band
from antenna_oracle.quantities.profiles import Profile
from antenna_oracle.suite.truth import Problem


def measure(
    problem: Problem, got: Array, profile: Profile, resolution: float | Array = 0.0
) -> Measure:
    true, size = problem.expected, _size(problem)
    tolerance = profile.scalar + float(np.max(resolution)) / size
    counts = f"{len(true)} angles", f"{len(got)} angles"
    if not np.isfinite(got).all() or np.abs(got.imag).max(initial=0) > tolerance * size:
        message = "some of the angles are not finite real numbers"
        return Measure(False, tolerance, None, None, *counts, message=message)
    got = np.sort(got.real)
    if len(got) == len(true) == 0:
        return Measure(True, tolerance, None, None, *counts)

    error = digits = worst = None
    texts = counts
    if len(got) == len(true):
        index = int(np.argmax(np.abs(got - true)))
        error, worst = float(abs(got[index] - true[index])) / size, index + 1
        digits, texts = correct_digits(error), told_apart(true[index], got[index])
        if error <= tolerance:
            return Measure(True, tolerance, error, digits, *texts, worst)

    allowed = problem.quantity.answer.bands(problem.ask, profile)
    fault = _fault(problem, profile, allowed, list(got), tolerance * size)
    tolerance += _widest(allowed) / size
    if not fault:
        if error is not None and error > tolerance:
            error = digits = None
        return Measure(True, tolerance, error, digits, *texts, worst)
    if error is None:
        message = f"got {counts[1]}, expected {len(true)}: {fault}"
    else:
        message = f"angle {worst} is {texts[1]}°, expected {texts[0]}°"
    return Measure(False, tolerance, error, digits, *texts, worst, message)


def noise(problem: Problem, profile: Profile) -> float:
    return _widest(problem.quantity.answer.bands(problem.ask, profile)) / _size(problem)


def _size(problem: Problem) -> float:
    return float(problem.expected.max(initial=problem.quantity.answer.floor))


def _widest(allowed: list[Band]) -> float:
    return max((band.high - band.low for band in allowed), default=0.0)


def _fault(
    problem: Problem, profile: Profile, allowed: list[Band], got: list[float], margin: float
) -> str:
    """Give each band its own angle; then every angle left over needs an excuse."""

    def holds(band: Band, angle: float) -> bool:
        return band.low - margin <= angle <= band.high + margin

    for band in sorted(allowed, key=lambda band: not band.required):
        index = next((i for i, angle in enumerate(got) if holds(band, angle)), None)
        if index is not None:
            del got[index]
        elif band.required:
            nearest = min(problem.expected, key=lambda true: abs(true - (band.low + band.high) / 2))
            return f"{nearest:.5g}° is missing"
    for angle in got:
        homes = [band for band in allowed if holds(band, angle)]
        if homes and not any(band.several for band in homes):
            return f"{angle:.5g}° is listed twice"
        if not homes and not problem.quantity.answer.may_list(problem.ask, profile, angle):
            return f"{angle:.5g}° does not belong"
    return ""
