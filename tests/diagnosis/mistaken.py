"""Wrong programs, each with its quantity and the ids that it deserves."""

import math
from functools import partial

import numpy as np
from numpy.polynomial import chebyshev as cheb

from examples.complete import spatial_array_factor, total_pattern
from tests.diagnosis import programs as p
from tests.diagnosis.in_space import IN_SPACE
from tests.diagnosis.running import Spoiled
from tests.verdicts.programs import definition_sll_axis_lobe, unnamed_first_sidelobe

FINE = 1801
fine_hpbw = partial(p.grid_hpbw, points=FINE, exact=True)
fine_level = partial(p.grid_level, points=FINE)
fine_directivity = partial(p.grid_directivity, points=FINE)


def sin(deg):
    return np.sin(np.radians(deg))


def branch(below):
    return lambda n, db: p.dolph(n, p.z0(n, db), partial(p.t, below=below))


def unstretched(n, db, nbar):
    near = np.hypot(np.arccosh(10 ** (db / 20)) / np.pi, np.arange(1, nbar) - 0.5)
    return np.poly(np.exp(2j * np.pi / n * np.r_[near, nbar : n - nbar + 1, -near])).real


def monomial(order, z):
    return np.polyval(cheb.cheb2poly([0] * order + [1])[::-1], z)


def broadening(r):
    return 1 + 0.636 * (2 / r * np.cosh(np.sqrt(np.arccosh(r) ** 2 - np.pi**2 + 0j)).real) ** 2


def lobes(spacing, scan_deg):
    cosines = np.cos(np.radians(scan_deg)) + np.r_[-9:0, 1:10] / spacing
    return np.degrees(np.arccos(cosines[abs(cosines) <= 1 + 1e-12].clip(-1, 1)))


def uniform_estimate(length, scan_deg):
    cosines = np.cos(np.radians(scan_deg)) + np.array([-0.443, 0.443]) / length
    return np.ptp(np.degrees(np.arccos(cosines.clip(-1, 1))))


def decibels(values, floor=-np.inf):
    return np.maximum(20 * np.log10(np.abs(values) / np.abs(values).max()), floor)


W, AF = "chebyshev_weights", "array_factor"

ONE_MISTAKE = {
    "coarse-grid": [
        ("hpbw", p.grid_hpbw),
        ("hpbw", partial(p.grid_hpbw, points=1000, level=10**-0.15)),
        ("hpbw", partial(p.grid_hpbw, points=91, exact=True)),
        ("fnbw", p.grid_fnbw),
        ("nulls", partial(p.grid_nulls, points=181)),
        ("sidelobe_level", partial(p.grid_level, points=181)),
        ("sidelobe_level", partial(p.grid_level, points=500)),
        ("directivity", p.grid_directivity),
        ("directivity", partial(p.grid_directivity, points=300)),
    ],
    "fixed-mask": [
        ("sidelobe_level", partial(fine_level, mask=20)),
        ("sidelobe_level", partial(p.grid_level, points=721, mask=7.5)),
    ],
    "sinc-extra-pi": [("directivity", partial(p.sum_directivity, sinc=np.sinc))],
    "axis-lobe-missed": [("sidelobe_level", definition_sll_axis_lobe.sidelobe_level)],
    "first-sidelobe": [("sidelobe_level", unnamed_first_sidelobe.sidelobe_level)],
    "endfire-one-sided": [
        ("hpbw", partial(fine_hpbw, cone=1)),
        ("hpbw", partial(fine_hpbw, cone=1, level=10**-0.15)),
    ],
    "ill-conditioned": [
        (W, p.dolph_by_roots),
        (W, p.dolph_by_powers),
        ("chebyshev_polynomial", monomial),
    ],
    "db-as-power-ratio": [
        (W, lambda n, db: p.chebwin(n, 2 * db).astype(np.float32)),
        (W, lambda n, db: p.chebwin(n, 2 * db).round(3)),
        ("chebyshev_z0", lambda n, db: p.z0(n, 2 * db)),
        ("taylor_weights", lambda n, db, nbar: p.taylor(n, 2 * db, nbar)),
        ("beam_broadening", lambda db: broadening(10 ** (db / 10))),
    ],
    "db-as-linear-ratio": [
        (W, lambda n, db: p.chebwin(n, 20 * math.log10(db))),
        ("chebyshev_z0", lambda n, db: math.cosh(math.acosh(db) / (n - 1))),
        ("beam_broadening", broadening),
    ],
    "ten-log-of-field": [
        ("sidelobe_level", lambda *array: (fine_level(*array) or -np.inf) / 2),
        ("hpbw", partial(fine_hpbw, level=10**-0.3)),
    ],
    "twenty-log-of-power": [("sidelobe_level", Spoiled(lambda level: 2 * level))],
    "natural-log": [("sidelobe_level", Spoiled(lambda level: level * math.log(10)))],
    "real-for-magnitude": [
        (AF, lambda *array: p.field(*array).real),
        (AF, lambda *array: abs(p.field(*array).real)),
        ("spatial_array_factor", lambda *array: spatial_array_factor(*array).real),
    ],
    "angle-difference": [
        (AF, lambda w, d, theta, scan: p.field(w, d, scan - theta, 0, sin)),
        (AF, lambda w, d, theta, scan: p.field(w, d, theta - scan, 0, sin)),
        (AF, lambda w, d, theta, scan: p.field(w, d, theta - scan)),
    ],
    "steering-mirrored": [
        (AF, lambda w, d, theta, scan: p.field(w, d, theta, 180 - scan)),
        ("scan_phase", Spoiled(np.negative)),
        ("grating_lobes", lambda d, scan: lobes(d, 180 - scan)),
        ("nulls", Spoiled(lambda angles: 180 - angles)),
    ],
    "angle-origin": [
        (AF, partial(p.field, cos=sin)),
        (AF, lambda w, d, theta, scan: p.field(w, d, 90 - theta, scan)),
        ("scan_phase", lambda d, scan: -360 * d * sin(scan)),
        ("hpbw", lambda w, d, scan: fine_hpbw(w, d, abs(90 - scan))),
        ("nulls", Spoiled(lambda angles: angles - 90)),
        ("spatial_array_factor", lambda r, w, th, ph: spatial_array_factor(r, w, 90 - th, ph)),
    ],
    "degrees-as-radians": [
        (AF, partial(p.field, cos=np.cos)),
        (AF, lambda w, d, theta, scan: p.field(w, d, theta, np.degrees(scan))),
        ("scan_phase", lambda d, scan: -360 * d * math.cos(scan)),
        ("binomial_hpbw_estimate", lambda n: 1.06 / math.sqrt(n - 1)),
    ],
    "estimate-as-exact": [
        ("directivity", lambda w, d, scan: len(w)),
        ("directivity", lambda w, d, scan: 2 * len(w) * d),
        ("directivity", lambda w, d, scan: abs(sum(w)) ** 2 / sum(abs(w) ** 2)),
        ("hpbw", lambda w, d, scan: 50.8 / (len(w) * d)),
        ("hpbw", lambda w, d, scan: math.degrees(0.886 / (len(w) * d * sin(scan)))),
        ("fnbw", lambda w, d, scan: 2 * math.degrees(math.asin(1 / (len(w) * d)))),
        ("hpbw", lambda w, d, scan: uniform_estimate(len(w) * d, scan)),
        ("sidelobe_level", lambda w, d, scan: -13.26),
    ],
    "centre-doubled": [
        (W, lambda n, db: p.centre_times(p.chebwin(n, db), 2)),
        ("binomial_weights", lambda n: p.centre_times(p.pascal(n), 2)),
        (AF, lambda w, *rest: p.field(p.centre_times(w, 2), *rest)),
    ],
    "centre-halved": [
        (W, lambda n, db: p.centre_times(p.chebwin(n, db), 0.5)),
        ("riblet_weights", Spoiled(partial(p.centre_times, factor=0.5))),
    ],
    "negative-branch": [
        (W, branch(lambda order, size: size)),
        (W, branch(lambda order, size: -size)),
        (W, branch(lambda order, size: np.nan)),
        ("chebyshev_polynomial", partial(p.t, below=lambda order, size: size)),
        ("chebyshev_polynomial", partial(p.t, below=lambda order, size: -size)),
        ("chebyshev_polynomial", partial(p.t, below=lambda order, size: math.acosh(-size))),
    ],
    "order-n": [
        (AF, lambda w, *rest: p.field(w[1:], *rest)),
        (W, lambda n, db: p.dolph(n, p.z0(n + 1, db))),
        (W, lambda n, db: p.chebwin(n + 1, db)),
        ("chebyshev_z0", lambda n, db: p.z0(n + 1, db)),
        ("binomial_weights", lambda n: [math.comb(n, k) for k in range(n)]),
        ("binomial_hpbw_estimate", lambda n: math.degrees(1.06 / math.sqrt(n))),
    ],
    "periodic-window": [
        (W, partial(p.chebwin, sym=False)),
        ("taylor_weights", partial(p.taylor, sym=False)),
        ("hann_weights", lambda n: np.hanning(n + 1)[:-1]),
    ],
    "cosine-sign": [("hamming_weights", lambda n: 1.08 - np.hamming(n))],
    "zeros-unstretched": [("root_matched_taylor_weights", unstretched)],
    "sum-of-magnitudes": [
        ("taper_efficiency", lambda w: sum(abs(w)) ** 2 / len(w) / sum(abs(w) ** 2))
    ],
    "rounded-intermediate": [
        (W, lambda n, db: p.dolph(n, round(p.z0(n, db), 2))),
        (W, lambda n, db: p.dolph(n, round(p.z0(n, db), 4))),
        ("chebyshev_z0", lambda n, db: round(p.z0(n, db), 2)),
    ],
    "half-of-width": [
        ("hpbw", lambda *array: (fine_hpbw(*array) or np.nan) / 2),
        ("fnbw", Spoiled(lambda width: width / 2)),
    ],
    "power-for-field": [
        (AF, lambda *array: abs(p.field(*array)) ** 2),
        ("total_pattern", lambda *array: abs(total_pattern(*array)) ** 2),
        ("hpbw", partial(fine_hpbw, level=0.5)),
        ("directivity", partial(fine_directivity, power=1)),
    ],
    "db-for-linear": [
        ("directivity", lambda *array: 10 * np.log10(fine_directivity(*array))),
        (AF, lambda *array: decibels(p.field(*array), -60)),
    ],
    "missing-sin-theta": [
        ("directivity", partial(fine_directivity, sine=0)),
        ("spatial_directivity", partial(p.sphere_directivity, sine=0)),
    ],
    "integer-overflow": [
        ("binomial_weights", partial(p.pascal, dtype=np.int32)),
        ("binomial_weights", partial(p.pascal, dtype=np.int64)),
        ("binomial_weights", p.pascal_by_ratios),
        ("binomial_weights", p.pascal_by_factorials),
    ],
    "ignores-input": [
        (W, lambda n, db: p.chebwin(n, 30)),
        (W, lambda n, db: p.pascal(n)),
        (AF, lambda w, d, theta, scan: p.field(w, d, theta)),
        ("directivity", lambda w, d, scan: fine_directivity(w, 0.5, scan)),
    ],
    "asymmetric": [(W, lambda n, db: np.sort(p.chebwin(n, db)))],
    "wrong-length": [(W, lambda n, db: p.chebwin(n, db)[1:-1])],
    "not-finite": [(W, lambda n, db: p.chebwin(n, db) * np.nan)],
}
for name, rows in IN_SPACE.items():
    ONE_MISTAKE[name] = [*ONE_MISTAKE.get(name, ()), *rows]

TWO_MISTAKES = [
    (W, lambda n, db: p.centre_times(p.chebwin(n, 2 * db), 2), "db-as-power-ratio centre-doubled"),
    (
        W,
        lambda n, db: p.centre_times(p.dolph_by_powers(n, db), 0.5),
        "centre-halved ill-conditioned",
    ),
    (W, lambda n, db: p.dolph_by_roots(n, 2 * db), "db-as-power-ratio ill-conditioned"),
    ("hpbw", partial(p.grid_hpbw, points=721, cone=1), "endfire-one-sided coarse-grid"),
]

# Wrong in ways that the catalogue does not hold, and many of them close to one that it does.
UNKNOWN = [
    (W, lambda n, db: p.chebwin(n, db * 0.4343)),
    (W, lambda n, db: p.chebwin(n, db + 3)),
    (W, lambda n, db: p.chebwin(n, db * 1.9)),
    (W, lambda n, db: p.chebwin(n, db) ** 2),
    (W, lambda n, db: p.chebwin(n, db).round(2)),
    (W, lambda n, db: p.centre_times(p.chebwin(n, db), 1.8)),
    (W, lambda n, db: p.centre_times(p.chebwin(n, db), 2 if n > 10 else 1)),
    (W, lambda n, db: p.dolph(n, p.z0(n, db) * 1.001)),
    (W, lambda n, db: p.chebwin(n, db if n < 40 else db + 5)),
    (W, lambda n, db: p.chebwin(n, min(db, 45))),
    ("binomial_weights", lambda n: p.pascal(n) if n < 22 else np.hanning(n + 2)[1:-1]),
    ("binomial_weights", lambda n: np.minimum(np.arange(n), np.arange(n)[::-1]) + 1),
    ("chebyshev_polynomial", lambda order, z: math.cos(order * math.acos(z))),
    ("chebyshev_polynomial", lambda order, z: math.cos(order * math.acos(np.clip(z, -1, 1)))),
    ("chebyshev_z0", lambda n, db: math.cosh(math.log(2 * 10 ** (db / 20)) / (n - 1))),
    (AF, lambda w, d, *rest: p.field(w, d * 3.14 / np.pi, *rest)),
    (AF, lambda w, d, *rest: p.field(w, d / 2, *rest)),
    (AF, lambda w, *rest: p.field(w[::2], *rest)),
    ("hpbw", lambda w, d, scan: fine_hpbw(w, 2 * d, scan, points=3601)),
    ("hpbw", Spoiled(lambda width: 0.48 * width)),
    ("hpbw", Spoiled(lambda width: 1.02 * width)),
    ("hpbw", Spoiled(lambda width: width + 0.3)),
    ("hpbw", Spoiled(round)),
    ("hpbw", partial(fine_hpbw, level=0.6)),
    ("sidelobe_level", Spoiled(lambda level: level * 2.6)),
    ("sidelobe_level", Spoiled(lambda level: level + 1)),
    ("sidelobe_level", Spoiled(lambda level: min(level, -13))),
    ("directivity", Spoiled(lambda value: value / 2)),
    ("directivity", Spoiled(lambda value: min(value, 20))),
    ("directivity", Spoiled(round)),
    ("taper_efficiency", lambda w: abs(sum(w)) ** 2 / sum(abs(w) ** 2)),
]
