"""The numbers that code has at hand, each under its name."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterator, Mapping
from contextlib import suppress
from numbers import Number
from types import FrameType
from typing import Any

from .importers import is_library

LONGEST, MOST = 256, 200


def in_sight(frame: FrameType | None) -> list[list[Any]]:
    """Those of a running function, of its callers and of their modules, the nearest first."""
    scopes: dict[int, Mapping[str, Any]] = {}
    while frame:
        if not is_library(frame.f_code.co_filename):
            scopes.update({id(scope): scope for scope in (frame.f_locals, frame.f_globals)})
        frame = frame.f_back
    return [pair for scope in scopes.values() for pair in numbers(scope)][:MOST]


def numbers(scope: Mapping[str, Any], depth: int = 2) -> Iterator[list[Any]]:
    """Copies of its numbers and short vectors, and of those that its objects hold."""
    for name, value in list(scope.items()):
        with suppress(Exception):
            if name.startswith("__") or callable(value):
                continue
            if _size(value) <= LONGEST:
                array = sys.modules["numpy"].array(value).squeeze()
                yield from [[name, array]] * (array.dtype.kind in "iufc" and array.ndim < 2)
            elif depth and (type(value) is dict or _is_own(type(value))):
                inner = value if type(value) is dict else vars(value)
                yield from numbers(inner, depth - 1) if len(inner) < MOST else ()


def _is_own(kind: type) -> bool:
    home = getattr(sys.modules.get(kind.__module__), "__file__", None)
    return kind.__module__ == "__main__" or not is_library(home)


def _size(value: Any) -> float:
    """Endless for all but numbers, since NumPy would follow some objects without end."""
    if isinstance(value, (list, tuple, range)) and len(value) <= LONGEST:
        return sum(1 if isinstance(item, Number) else math.inf for item in value) or math.inf
    is_array = isinstance(value, sys.modules["numpy"].ndarray)
    return value.size if is_array else 1 if isinstance(value, Number) else math.inf
