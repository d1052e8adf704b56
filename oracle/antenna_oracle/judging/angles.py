"""Compare lists of angles: nulls and grating lobes."""

import numpy as np

from antenna_oracle.doubles.fields import Array
from antenna_oracle.judging.measures import Measure, correct_digits, told_apart
from antenna_oracle.quantities.leeway import Band
from antenna_oracle.quantities.profiles import Profile
from antenna_oracle.suite.truth import Problem
from antenna_report.text import counted


def measure(
    problem: Problem, got: Array, profile: Profile, resolution: float | Array = 0.0
) -> Measure:
    true, size = problem.expected, _size(problem)
    tolerance = profile.scalar + float(np.max(resolution)) / size
    counts = counted(len(true), "angle"), counted(len(got), "angle")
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
    missing, strays = _unmatched(problem, profile, allowed, got, tolerance * size)
    tolerance += _widest(allowed) / size
    if not missing and not strays:
        if error is not None and error > tolerance:
            error = digits = None
        return Measure(True, tolerance, error, digits, *texts, worst)
    if error is not None and missing == true[strays].tolist():  # each is off, but in its place
        index = max(strays, key=lambda index: abs(got[index] - true[index]))
        texts, worst = told_apart(true[index], got[index]), index + 1
        message = f"angle {worst} is {texts[1]}°, expected {texts[0]}°"
    else:
        texts, worst = counts, None
        faults = [f"{angle:.5g}° is missing" for angle in missing[:1]]
        for angle in got[strays[:1]]:
            is_double = np.any(np.abs(true - angle) <= profile.scalar * size)
            faults.append(f"{angle:.5g}° {'is listed twice' if is_double else 'does not belong'}")
        message = f"got {counts[1]}, expected {len(true)}: {', and '.join(faults)}"
    return Measure(False, tolerance, error, digits, *texts, worst, message)


def noise(problem: Problem, profile: Profile) -> float:
    return _widest(problem.quantity.answer.bands(problem.ask, profile)) / _size(problem)


def _size(problem: Problem) -> float:
    return float(problem.expected.max(initial=problem.quantity.answer.floor))


def _widest(allowed: list[Band]) -> float:
    return max((band.high - band.low for band in allowed), default=0.0)


def _unmatched(
    problem: Problem, profile: Profile, allowed: list[Band], got: Array, margin: float
) -> tuple[list[float], list[int]]:
    """Give each band its own angle. The true angles left without one, and the code's left over."""

    def holds(band: Band, angle: float) -> bool:
        return band.low - margin <= angle <= band.high + margin

    def is_excused(angle: float) -> bool:
        if homes := [band for band in allowed if holds(band, angle)]:
            return any(band.several for band in homes)
        return problem.quantity.answer.may_list(problem.ask, profile, angle)

    missing, left = [], dict(enumerate(got.tolist()))
    for band in sorted(allowed, key=lambda band: not band.required):
        index = next((i for i, angle in left.items() if holds(band, angle)), None)
        if index is not None:
            del left[index]
        elif band.required:
            off = np.abs(problem.expected - (band.low + band.high) / 2)
            missing.append(float(problem.expected[np.argmin(off)]))
    return missing, [index for index, angle in left.items() if not is_excused(angle)]
