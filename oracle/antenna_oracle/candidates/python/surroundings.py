"""The numbers that code has at hand, each under its name."""

from __future__ import annotations

import sys
from collections.abc import Iterator, Mapping
from contextlib import suppress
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
            home = getattr(sys.modules.get(type(value).__module__), "__file__", None)
            is_own = type(value).__module__ == "__main__" or not is_library(home)
            if isinstance(value, dict) or is_own:
                inner = value if isinstance(value, dict) else vars(value)
                yield from numbers(inner, depth - 1) if depth and len(inner) < MOST else ()
            elif _size(value) <= LONGEST:
                array = sys.modules["numpy"].array(value).squeeze()
                yield from [[name, array]] * (array.dtype.kind in "iufc" and array.ndim < 2)


def _size(value: Any) -> int:
    if isinstance(value, (list, tuple, range)):
        return len(value) * _size(value[0])
    return int(getattr(value, "size", 1))
