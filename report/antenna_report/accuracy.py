"""The accuracy map: the fewest correct digits over the array's size and its side-lobe level."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from antenna_report import overview

if TYPE_CHECKING:
    from antenna_report.results import Results, Row

# The upper ends of the bands. Sizes are finer from 32 to 64, where unsound algorithms give way.
SIZES = (4, 8, 16, 32, 48, 64, 128, 256, 512, 1024)
LEVELS_DB = (20, 40, 60, 100, 150)
# Fewer failing sizes than this may share their parity by chance.
_SIZES_FOR_PARITY = 4


@dataclass(frozen=True)
class Cell:
    digits: int | None
    cases: int
    failed: int

    @property
    def shade(self) -> int:
        """From 0, for no correct digit, to 4, for twelve or more."""
        return min((self.digits or 0) // 3, 4)


@dataclass(frozen=True)
class Map:
    title: str
    corner: str
    sizes: list[str]
    rows: dict[str, list[Cell | None]]

    @property
    def failed(self) -> bool:
        return any(cell and cell.failed for cells in self.rows.values() for cell in cells)


def maps(results: Results) -> list[Map]:
    """A map for each quantity tried at several levels, and one for the rest. Failures first."""
    judged = [row for row in results["results"] if row["status"] != "skip" and row["n"]]
    found, others = [], {}
    for title, rows in _groups(judged):
        levels = _bands(rows, "sll_db", LEVELS_DB)
        if len(levels) > 1:
            found.append(_map(title, "dB \\ N", levels))
        else:
            others[title] = rows
    if others:
        found.append(_map("by size alone", "N", others))
    return sorted(found, key=lambda each: not each.failed)


def _groups(judged: Sequence[Row]) -> Iterator[tuple[str, list[Row]]]:
    """Each quantity's rows. Where only odd or only even sizes fail, the two stand apart."""
    for quantity, rows in overview.by_quantity(judged).items():
        halves = defaultdict(list)
        for row in rows:
            halves["odd" if (row["n"] or 0) % 2 else "even"].append(row)
        failing = [
            {row["n"] for row in half if row["status"] in overview.FAILING}
            for half in halves.values()
        ]
        if not all(failing) and max(map(len, failing)) >= _SIZES_FOR_PARITY:
            yield from ((f"{quantity}, {name} N", half) for name, half in halves.items())
        else:
            yield quantity, rows


def _bands(
    rows: Sequence[Row], key: Literal["n", "sll_db"], ends: Sequence[int]
) -> dict[str, list[Row]]:
    """The rows of each band, under the range that was really tried in it."""
    members = defaultdict(list)
    for row in rows:
        value = row[key]
        members[math.inf if value is None else bisect_left(ends, value)].append(row)
    return {_range([row[key] for row in band]): band for _, band in sorted(members.items())}


def _range(values: Sequence[float | None]) -> str:
    known = [value for value in values if value is not None]
    if not known:
        return "other"
    return "–".join(dict.fromkeys(f"{round(end, 1):g}" for end in (min(known), max(known))))


def _map(title: str, corner: str, lines: dict[str, list[Row]]) -> Map:
    sizes = _bands([row for rows in lines.values() for row in rows], "n", SIZES)
    cells = {}
    for label, rows in lines.items():
        cases = {row["case"] for row in rows}
        cells[label] = [
            _cell([row for row in band if row["case"] in cases]) for band in sizes.values()
        ]
    return Map(title, corner, list(sizes), cells)


def _cell(rows: Sequence[Row]) -> Cell | None:
    if not rows:
        return None
    fewest = overview.fewest_digits(rows)
    failed = sum(row["status"] in overview.FAILING for row in rows)
    return Cell(None if fewest is None else int(fewest), len(rows), failed)
