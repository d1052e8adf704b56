"""Record the calls that the code makes to its own functions, and where each argument came from."""

from __future__ import annotations

import enum
import inspect
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from types import FrameType
from typing import Any, Dict  # noqa: UP035

from ..child.wire import Encoder
from . import surroundings
from .canvas import CANVAS
from .importers import is_library

CALLS_OF_EACH, MOST_STEPS = 3, 6
Record = Dict[str, Any]  # noqa: UP006
"""A call, as a request has it."""


class Recorder:
    def __init__(self) -> None:
        self.calls: list[Record] = []
        self._counts: Counter[object] = Counter()
        self._origins: dict[int, tuple[Any, Any, Record]] = {}
        """For each result: itself, so that its id stays its own; its data; and its call."""
        self._busy: set[int] = set()

    @contextmanager
    def watching(self) -> Iterator[None]:
        sys.settrace(self._entered)
        try:
            yield
        finally:
            sys.settrace(None)

    def _entered(self, frame: FrameType, event: str, _: object) -> Any:
        code = frame.f_code
        is_public = code.co_name[0] not in "_<" or code.co_name == "__init__"
        if is_public and self._counts[code] < CALLS_OF_EACH and not is_library(code.co_filename):
            with suppress(Exception):
                return self._follow(frame)
        return None

    def _follow(self, frame: FrameType) -> Callable[..., Any] | None:
        name = frame.f_code.co_name
        parameters, _, spare, values = inspect.getargvalues(frame)
        given = {**{key: values[key] for key in parameters}, **values.get(spare or "", {})}
        owner = given.pop("self", None)
        if id(owner) in self._busy:  # the object is at work for itself
            return None
        self._counts[frame.f_code] += 1
        flat, chained = (self._call(frame, owner, given, chain) for chain in (False, True))
        self.calls += [flat, chained] if chained != flat else [flat]
        self._busy |= {id(owner)} - {id(None)}

        def left(frame: FrameType, event: str, result: Any) -> Any:
            if event == "return":
                self._busy.discard(id(owner))
                CANVAS.earlier += surroundings.numbers(frame.f_locals, depth=0)
                only_changes = result is None or result is owner or isinstance(result, bool)
                if owner is not None and only_changes and len(chained["steps"]) < MOST_STEPS:
                    self._origins[id(owner)] = (owner, None, chained)
                elif name != "__init__":
                    with suppress(Exception):
                        self._note(result, chained)
            return left

        frame.f_trace_lines = False
        return left

    def _call(self, frame: FrameType, owner: Any, given: dict[str, Any], chain: bool) -> Record:
        pairs = [[key, self._argument(item, chain)] for key, item in given.items() if key != "cls"]
        name, kwargs = frame.f_code.co_name, {"dict": pairs}
        if owner is not None and name != "__init__":
            made = self._origins[id(owner)][2]
            return {**made, "steps": [*made["steps"], {"method": name, "kwargs": kwargs}]}
        if owner is not None:
            return {"target": _name(type(owner)), "kwargs": kwargs, "steps": []}
        target = f"{_name(given['cls'])}.{name}" if "cls" in given else _name(frame.f_globals[name])
        return {"target": target, "kwargs": kwargs, "steps": []}

    def _note(self, result: Any, record: Record) -> None:
        if not isinstance(result, (int, str, type(None))):
            self._origins[id(result)] = (result, _data(result), record)
        for index, item in enumerate(result if isinstance(result, tuple) else ()):
            self._note(item, {**record, "steps": [*record["steps"], {"get": index}]})

    def _argument(self, value: Any, chain: bool) -> Any:
        """Another call's result, unchanged since, can be given as that call."""
        _, data, record = self._origins.get(id(value), (None, None, None))
        if chain and record and data == _data(value):
            return {"made": record}
        return Encoder(self._object, tuples=True)(value)

    def _object(self, value: Any) -> Record:
        if id(value) in self._origins:
            return {"made": self._origins[id(value)][2]}
        if isinstance(value, enum.Enum):
            return {"made": {"target": _name(type(value)), "args": [Encoder()(value.value)]}}
        if type(value).__name__.endswith("Namespace"):
            fields = Encoder(tuples=True)(vars(value))
            return {"made": {"target": "types:SimpleNamespace", "kwargs": fields}}
        return {}


def _data(value: Any) -> Any:
    encoded = Encoder()(value)
    return None if isinstance(encoded, dict) and "opaque" in encoded else encoded


def _name(defined: Any) -> str:
    return f"{defined.__module__}:{defined.__name__}"
