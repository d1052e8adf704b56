"""Which answers sound arithmetic could give, where a problem magnifies its rounding errors.

This is worked out from the inputs alone, and only for an answer that misses the plain tolerance.
"""

from dataclasses import dataclass

from antenna_oracle.doubles.fields import Array
from antenna_oracle.quantities.ask import Ask

Interval = tuple[float, float]


@dataclass(frozen=True)
class Leeway:
    """The answers to a scalar that rounding can account for."""

    intervals: tuple[Interval, ...] = ()
    none: bool = False


@dataclass(frozen=True)
class Band:
    """A range of angles that holds one true entry of a list, or several that noise can merge."""

    low: float
    high: float
    required: bool
    several: bool = False


def merged_bands(ask: Ask, lows: Array, highs: Array, several: Array) -> list[Band]:
    """A band for each true angle, or for each run of them that overlap, in ascending order."""
    # Rounding the spacing or the scan can push an entry that lies on the axis out of sight.
    exact = ask["scan_deg"] in (0, 90, 180) and (ask["spacing"] * 64).is_integer()
    found: list[Band] = []
    for angle, low, high, many in zip(ask.true, lows, highs, several, strict=True):
        required = (low > 0 and high < 180) or (exact and angle in (0, 180))
        band = Band(float(low), float(high), bool(required), bool(many))
        if found and band.low <= found[-1].high:
            last = found.pop()
            band = Band(min(last.low, low), max(last.high, high), last.required or required, True)
        found.append(band)
    return found
