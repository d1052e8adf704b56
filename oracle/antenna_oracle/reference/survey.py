"""Brackets every peak and minimum in one period of a pattern. No grid is sampled.

The period is cut into pieces, on each of which the slope is a polynomial with a bounded error.
A piece is halved until its coefficients show that the slope either keeps its sign or crosses zero
once. Double precision decides most pieces; the rest are expanded again in integers.
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .limits import MAX_DEEP_ELEMENTS, require
from .slope import ORIGIN, Floats, Slope, bound, cell_zoom

_HOPELESS = 64  # a slope within this many errors of zero is not halved any further
_DOUBLE_BITS = 46
_NEWTON_STEPS = 6


@dataclass(frozen=True)
class Bracket:
    """A turning point lies within 2^−zoom of t."""

    t: Fraction
    zoom: int
    peak: bool
    simple: bool  # else the slope has a multiple zero here, or one that rounding has split
    bits: int  # about how far the pattern is below the weights here


class _Piece(NamedTuple):
    """The index-th interval of half-width 2^−zoom, counted from the start of the first cell."""

    index_: int
    zoom: int
    bits: int = 0

    def at(self, x: float | int, start: Fraction) -> Fraction:
        return start + (2 * self.index_ + 1 + Fraction(x)) / (1 << self.zoom)


class _Decided(NamedTuple):
    piece: _Piece
    rises_first: bool
    rises_last: bool
    zero: float  # where the slope changes its sign, if it does
    doubt: float


def survey(slope: Slope) -> tuple[Slope, list[Bracket]]:
    """The brackets in ascending order, and the form of the slope to refine them with."""
    if slope.field.size == 1:
        return slope, []
    decided, stuck = _survey_cells(slope)
    if stuck and (reduced := slope.reduced()) is not slope:
        slope = reduced
        decided, stuck = _survey_cells(slope)
    require(
        slope.field.size <= MAX_DEEP_ELEMENTS or len(stuck) <= MAX_DEEP_ELEMENTS // 2,
        "much of this pattern lies too deep for double precision (under about −220 dB); "
        f"the metrics of such a pattern can have at most {MAX_DEEP_ELEMENTS} elements",
    )
    start = (2 * ORIGIN - 1) / (1 << cell_zoom(slope.field.size))
    while stuck:
        pieces, slopes, errors = _expand(slope, stuck, start)
        more, stuck = _decide(pieces, slopes, errors)
        decided += more
        stuck = sorted(set(stuck) - set(pieces))  # those that gained nothing are lost in the blur
    return slope, _brackets(decided, start)


def _survey_cells(slope: Slope) -> tuple[list[_Decided], list[_Piece]]:
    slopes, errors = slope.cells()
    zoom = cell_zoom(slope.field.size)
    return _decide([_Piece(index, zoom) for index in range(len(slopes))], slopes, errors)


def _expand(
    slope: Slope, stuck: list[_Piece], start: Fraction
) -> tuple[list[_Piece], Floats, Floats]:
    """The slope on each piece afresh, with as many bits as it takes to fill a double."""
    pieces: list[_Piece] = []
    rows, errors = [], []
    for piece in stuck:
        bits = 128 + max(each.bits for each in [piece, *pieces[-1:]])  # neighbours lie alike
        while True:
            local = slope.near(piece.at(0, start), piece.zoom, bits)
            blur = local.blur + local.flat
            size = max(blur, *map(abs, local.coefficients))
            if size > local.error << _DOUBLE_BITS:
                break
            bits += bits // 2
        spare = (size // local.error).bit_length()
        pieces.append(piece._replace(bits=max(0, bits - spare)))
        row = np.array([c / size for c in local.coefficients])
        rows.append(row[: 3 + max(np.flatnonzero(abs(row) > 2.0**-64), default=0)])
        errors.append((local.error + blur) / size + 2.0**-_DOUBLE_BITS * bound(row[None])[0])
    slopes = np.zeros((len(rows), max(map(len, rows))))
    for padded, row in zip(slopes, rows, strict=True):
        padded[: len(row)] = row
    return pieces, slopes, np.array(errors)


def _decide(
    pieces: list[_Piece], slopes: Floats, errors: Floats
) -> tuple[list[_Decided], list[_Piece]]:
    """Halve the pieces until each is decided, or is stuck for want of precision."""
    decided: list[_Decided] = []
    stuck: list[_Piece] = []
    powers = np.arange(slopes.shape[1])
    while pieces:
        size, first, last = abs(slopes), slopes @ (-1.0) ** powers, slopes.sum(axis=1)
        steepness = size[:, 1] - size[:, 2:] @ powers[2:] - errors
        one_sign = size[:, 0] > size[:, 1:].sum(axis=1) + errors
        one_way = (steepness > size[:, 1] / 2) & (np.minimum(abs(first), abs(last)) > errors)
        done = one_sign | one_way
        crosses = done & ((first > 0) != (last > 0))
        zero, doubt = np.zeros((2, len(pieces)))
        if crosses.any():
            zero[crosses], residue = _zeros(slopes[crosses])
            doubt[crosses] = (residue + errors[crosses]) / steepness[crosses]
        facts = zip(pieces, *(x.tolist() for x in (first > 0, last > 0, zero, doubt)), strict=True)
        decided += [_Decided(*fact) for fact, ok in zip(facts, done.tolist(), strict=True) if ok]
        halve = ~done & (size.sum(axis=1) > _HOPELESS * errors)
        stuck += [pieces[row] for row in np.flatnonzero(~done & ~halve)]
        pieces = [
            _Piece(2 * index + side, zoom + 1, bits)
            for index, zoom, bits in (pieces[row] for row in np.flatnonzero(halve))
            for side in (0, 1)
        ]
        slopes = (slopes[halve] @ _halving(len(powers))).reshape(-1, len(powers))
        errors = np.repeat(errors[halve], 2)
    return decided, stuck


@lru_cache(maxsize=64)
def _halving(terms: int) -> Floats:
    """Takes the coefficients of p(x) to those of p((x − 1)/2) and p((x + 1)/2), side by side."""
    right = np.array([[math.comb(p, q) / 2**p for q in range(terms)] for p in range(terms)])
    signs = (-1.0) ** np.arange(terms)
    return np.hstack([right * np.outer(signs, signs), right])


def _zeros(slopes: Floats) -> tuple[Floats, Floats]:
    """Newton's estimate of each row's zero, and the size of the row there."""
    powers = np.arange(slopes.shape[1])
    derivatives, x = slopes[:, 1:] * powers[1:], np.zeros(len(slopes))
    for _ in range(_NEWTON_STEPS):
        table = np.vander(x, len(powers), increasing=True)
        step = (slopes * table).sum(axis=1) / (derivatives * table[:, :-1]).sum(axis=1)
        x = np.clip(x - step, -1, 1)
    return x, abs((slopes * np.vander(x, len(powers), increasing=True)).sum(axis=1))


def _brackets(decided: list[_Decided], start: Fraction) -> list[Bracket]:
    """A bracket for each change of sign: inside a piece, or across the blur between two."""
    deepest = max((each.piece.zoom for each in decided), default=0)
    decided.sort(key=lambda each: each.piece.index_ << (deepest - each.piece.zoom))
    brackets = []
    for this, following in zip(decided, decided[1:] + decided[:1], strict=True):
        piece = this.piece
        if this.rises_first != this.rises_last:
            zoom = piece.zoom + max(0, -math.frexp(this.doubt)[1])
            brackets.append(
                Bracket(piece.at(this.zero, start), zoom, this.rises_first, True, piece.bits)
            )
        if this.rises_last != following.rises_first:
            low = piece.at(1, start)
            width = (following.piece.at(-1, start) - low) % 1
            zoom = max(0, int(1 / width).bit_length() - 2)
            brackets.append(Bracket(low + width / 2, zoom, this.rises_last, False, piece.bits))
    return brackets
