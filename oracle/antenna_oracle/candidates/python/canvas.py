"""Keep the curves that the code hands to plot calls."""

from __future__ import annotations

import linecache
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from . import surroundings

MAX_CURVES = 40
PLOTS = frozenset(
    """bar fill fill_between lineplot loglog plot polar scatter semilogx semilogy set_data stem step
    setData Bar Scatter Scattergl Scatterpolar add_scatter line line_polar""".split()  # noqa: SIM905
)
LABELS = frozenset("set set_title set_xlabel set_ylabel title xlabel ylabel".split())  # noqa: SIM905
SHEETS = frozenset("add_subplot clf figure show subplot".split())  # noqa: SIM905


class Drawn(BaseException):
    """The curve that was asked for is there, so the rest of the code need not run."""


class Canvas:
    def __init__(self) -> None:
        self.clear()

    def clear(
        self, watching: bool = False, wanted: int | None = None, noting: bool = False
    ) -> None:
        """While it is `noting`, each curve keeps the numbers that were in sight."""
        self._is_noting = noting
        self.earlier: list[list[Any]] = []
        """Those of the functions that have returned."""
        self.curves: list[dict[str, Any]] = []
        self.wanted = wanted
        self.is_watching = watching or wanted is not None
        self._words: list[str] = []
        self._is_drawn_on = self._is_finished = False

    def receive(self, name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> None:
        if not self.is_watching:
            return
        # The stand-ins do not know their axes, but a plot's labels mostly follow it.
        if name in SHEETS or (name in PLOTS and self._is_finished):
            self._words, self._is_drawn_on, self._is_finished = [], False, False
        if name in LABELS:
            self._words += [text for text in (*args, *kwargs.values()) if isinstance(text, str)]
            self._is_finished = self._is_drawn_on
        elif name in PLOTS:
            self._is_drawn_on = True
            self._draw(_pairs(name, args, kwargs), kwargs.get("label", kwargs.get("name", "")))

    def _draw(self, pairs: Iterator[tuple[Any, Any]], legend: object) -> None:
        caller = sys._getframe(3)
        file, line = caller.f_code.co_filename, caller.f_lineno
        cell = file.rpartition(".ipynb, ")[2] + ", " if ".ipynb, " in file else ""
        about: dict[str, Any] = {
            "place": f"{cell}line {line}",
            "statement": linecache.getline(file, line).strip(),
        }
        with suppress(Exception):
            if self._is_noting and len(self.curves) < MAX_CURVES:
                about["numbers"] = (
                    surroundings.in_sight(caller) + self.earlier[-surroundings.MOST :]
                )
            for x, y in pairs:
                if len(self.curves) < MAX_CURVES:
                    self.curves.append({"x": x, "y": y, "words": (legend, self._words), **about})
        if self.wanted is not None and len(self.curves) > self.wanted:
            raise Drawn

    def described(self) -> Iterator[dict[str, Any]]:
        for curve in self.curves:
            legend, words = curve["words"]
            yield {**curve, "words": "; ".join([str(legend), *words])}


def _pairs(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> Iterator[tuple[Any, Any]]:
    """Copies of each x and y, as Matplotlib would draw them."""
    import numpy

    named = [kwargs[key] for key in ("x", "theta", "y", "r") if key in kwargs]
    groups: list[list[Any]] = [[]]
    for item in named or args[: None if name == "plot" else 2]:
        if isinstance(item, str) or len(groups[-1]) == 2:
            groups.append([])
        if not isinstance(item, str):
            groups[-1].append(numpy.array(numpy.real(item), float))
    for *x, y in filter(None, groups):
        if y.ndim and len(y) > 1:
            for column in y.reshape(len(y), -1).T[:MAX_CURVES]:
                yield x[0].reshape(len(y), -1)[:, 0] if x else None, column


CANVAS = Canvas()
