"""Beamwidths, side lobes, nulls and directivity, from root finding and closed forms."""

import math
from collections.abc import Callable
from fractions import Fraction

from . import angles, exact
from .inputs import Weights
from .polynomials import multiply
from .precision import BROADSIDE, Real, quantity, working
from .series import Series, harmonics
from .visible import Visible, visible


@quantity
def hpbw(
    bits: int, weights: Weights, spacing: Fraction, scan_deg: Fraction = BROADSIDE
) -> Real | None:
    """Degrees between the first points, either side of the peak, where |AF|² falls to half.

    >>> print(hpbw([1, 1], 0.5))
    60.0
    """
    return _width(visible(weights, spacing, scan_deg, bits), _half_power_point)


@quantity
def fnbw(
    bits: int, weights: Weights, spacing: Fraction, scan_deg: Fraction = BROADSIDE
) -> Real | None:
    """Degrees between the minima that bound the main lobe. On the axis only a zero counts.

    >>> print(fnbw([1] * 8, 0.25, 0))
    120.0
    """
    return _width(visible(weights, spacing, scan_deg, bits), _first_minimum)


@quantity
def sidelobe_level(
    bits: int, weights: Weights, spacing: Fraction, scan_deg: Fraction = BROADSIDE
) -> Real | None:
    """The highest level outside the main lobe, in dB relative to the peak; None without one.

    >>> print(sidelobe_level([1, 1, 1], 0.5), sidelobe_level([1, 2, 1], 0.5))
    -9.54242509439325 None
    """
    region = visible(weights, spacing, scan_deg, bits)
    share = _side_lobe_share(region)
    # The logarithm of a share near 1 loses the bits that the two lobes have in common.
    if share and share < 1 and (lost := int(1 / (1 - share)).bit_length()) > region.bits - bits:
        region = visible(weights, spacing, scan_deg, bits + lost)
        share = _side_lobe_share(region)
    with working(region.bits) as mp:
        return None if share is None else 10 * mp.log10(mp.convert(share))


@quantity
def nulls(
    bits: int, weights: Weights, spacing: Fraction, scan_deg: Fraction = BROADSIDE
) -> list[Real]:
    """The distinct angles where AF = 0, ascending.

    >>> [float(angle) for angle in nulls([1, 1, 1, 1], 0.5)]
    [0.0, 60.0, 120.0, 180.0]
    """
    region = visible(weights, spacing, scan_deg, bits)
    found = [index for index in range(region.last, -1, -1) if region.is_null(index)]
    region.require_sharp(found)
    return [region.angle(region.t(index)) for index in found]


@quantity
def directivity(
    bits: int, weights: Weights, spacing: Fraction, scan_deg: Fraction = BROADSIDE
) -> Real:
    """The peak of |AF|² over its mean, Σ wₘ·wₙ*·exp(j(m − n)β)·sinc(2πd(m − n)).

    >>> print(directivity([1] * 10, 0.5))
    10.0
    """
    region = visible(weights, spacing, scan_deg, bits)
    series, peak = region.period.series, region.power(region.main)
    # A superdirective array's terms cancel, down to the peak and by up to N⁴ beyond.
    lost = int(series.norm**2 / peak).bit_length() + 4 * series.size.bit_length()
    with working(region.bits + lost) as mp:
        return mp.convert(peak) / _mean_power(series, region.ends, region.bits + lost)


@quantity
def grating_lobes(bits: int, spacing: Fraction, scan_deg: Fraction = BROADSIDE) -> list[Real]:
    """The visible angles where ψ is a non-zero multiple of 2π, ascending.

    >>> [float(angle) for angle in grating_lobes(1)]
    [0.0, 180.0]
    """
    bits += 4 * exact.length([spacing, scan_deg])
    cos_scan, most = angles.cosine(scan_deg, bits), math.floor(2 * spacing)
    cosines = [cos_scan + turns / spacing for turns in range(most, -most - 1, -1) if turns]
    with working(bits) as mp:
        return [angles.acos(mp, cosine) for cosine in cosines if abs(cosine) <= 1]


@quantity
def taper_efficiency(bits: int, weights: Weights) -> Fraction:
    """|Σw|² / (N·Σ|w|²).

    >>> print(taper_efficiency([1, 3]))
    0.8
    """
    gain = sum(weights.re) ** 2 + sum(weights.im) ** 2
    if gain <= (weights.noise * sum(map(abs, weights.re + weights.im))) ** 2:
        return Fraction(0)
    return Fraction(gain, len(weights) * sum(part * part for part in weights.re + weights.im))


def _side_lobe_share(region: Visible) -> Fraction | None:
    """The power of the highest side lobe over that of the main lobe."""
    lobes = [index for index in region.peaks if index != region.main]
    if not lobes:
        region.require_sharp(list(range(len(region.points))))
        return None
    level, peak = max(map(region.power, region.highest(lobes))), region.power(region.main)
    return Fraction(1) if region.equal(level, peak) else level / peak


def _width(region: Visible, edge: Callable[[Visible, range], Fraction | None]) -> Real | None:
    """The angle between the main lobe's two edges, or across the cone if it has only one."""
    low = edge(region, range(region.main + 1, region.last + 1))
    high = edge(region, range(region.main - 1, -1, -1))
    with working(region.bits):
        if low is None:
            return None if high is None else 2 * region.angle(high)
        if high is None:
            return 2 * (180 - region.angle(low))
        return region.angle(high) - region.angle(low)


def _first_minimum(region: Visible, outward: range) -> Fraction | None:
    if not outward or (len(outward) == 1 and not region.is_null(outward[0])):
        return None
    region.require_sharp([outward[0]])
    return region.t(outward[0])


def _half_power_point(region: Visible, outward: range) -> Fraction | None:
    half = region.power(region.main) / 2
    rough = math.sqrt(half / region.period.series.norm**2)
    for index in outward:
        if region.points[index].peak or region.lower[index] > rough:
            continue
        if region.upper[index] >= rough:
            if region.equal(region.power(index), half):
                return region.t(index)
            if region.power(index) > half:
                continue
        above, below = region.t(index - outward.step), region.t(index)
        return _crossing(region.period.series, half, above, below, region.bits)
    return None


def _crossing(
    series: Series, level: Fraction, above: Fraction, below: Fraction, bits: int
) -> Fraction:
    """The t where |AF|² falls through `level`: Newton's method, kept in bounds by bisection."""
    places = bits + int(series.norm**2 / level).bit_length() // 2 + 32
    target, one = int(level * (1 << 2 * places)), 1 << bits
    high, low = int(above * one), int(below * one)
    t, stride = (high + low) // 2, abs(high - low)
    while stride > 1:
        (re, re_slope), (im, im_slope) = series.taylor(Fraction(t, one), 0, 2, places)
        excess, slope = re * re + im * im - target, 2 * (re * re_slope + im * im_slope)
        high, low = (t, low) if excess > 0 else (high, t)
        step = -(excess << bits) // slope if slope else stride
        if 2 * abs(step) > stride or not min(high, low) <= t + step <= max(high, low):
            step = (high + low) // 2 - t
        t, stride = t + step, abs(step)
    return Fraction(t, one)


def _mean_power(series: Series, ends: tuple[Fraction, Fraction], bits: int) -> Real:
    """The finite sum, grouped by lag k: r₀ + Σ Im[rₖ·exp(jkψ)] between the ends / (2π·k·d)."""
    dropped = max(0, series.norm.bit_length() - bits - 16)
    re, im = (
        [part >> dropped for part in parts] for parts in (series.weights.re, series.weights.im)
    )

    def lags(a: list[int], b: list[int]) -> list[int]:
        return multiply(a, b[::-1])

    size = series.size
    real = [a + b for a, b in zip(lags(re, re), lags(im, im), strict=True)][size - 1 :]
    cross = lags(im, re)
    imaginary = [cross[size - 1 + k] - cross[size - 1 - k] for k in range(size)]
    total = 0
    for sign, t in zip((-1, 1), ends, strict=True):
        cos, sin = harmonics(t, range(0, 2 * size, 2), bits)
        total += sign * sum((real[k] * sin[k] + imaginary[k] * cos[k]) // k for k in range(1, size))
    with working(bits) as mp:
        mean = real[0] + mp.ldexp(total, -bits) / (mp.pi * mp.convert(ends[1] - ends[0]))
        return mp.ldexp(mean, 2 * dropped)
