"""Parse YAML into plain data, with exact numbers and the line of every key.

PyYAML's own loaders read `1e-9` as text, drop the last zero of `2.0860`, keep one of two equal
keys in silence, and expand aliases without bound. So the data is built here from its events.
"""

import re
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any

import yaml

from antenna_oracle.errors import InputError

MAX_VALUES = 1_000_000
MAX_DEPTH = 40

Location = tuple[str | int, ...]

_INTEGER = re.compile(r"[-+]?[0-9]{1,4000}")
_DECIMAL = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,9})?")
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def parse(text: str, name: Path | str) -> tuple[Any, dict[Location, int]]:
    """The data, and the line on which each part of it starts."""
    builder = _Builder(yaml.parse(text, _LOADER), name)
    try:
        return builder.document(), builder.lines
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise InputError(f"is not valid YAML: {_explain(error, text)}", name, line) from None
    except yaml.reader.ReaderError as error:
        line = text.encode().count(b"\n", 0, error.position) + 1
        raise InputError("holds a control character; is it a text file?", name, line) from None


def _explain(error: yaml.MarkedYAMLError, text: str) -> str:
    mark, opened = error.problem_mark, error.context_mark
    if mark and re.match(r" *\t", (text + "\n\n").split("\n")[mark.line]):
        return "a tab indents this line; use spaces"
    return f"{error.problem}" + (f", {error.context} from line {opened.line + 1}" if opened else "")


def number_or_text(text: str) -> int | Decimal | str:
    number = text.replace("−", "-")
    if _INTEGER.fullmatch(number):
        return int(number)
    return Decimal(number) if _DECIMAL.fullmatch(number) else text


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _scalar(event: yaml.ScalarEvent) -> Any:
    if event.style or event.tag == "tag:yaml.org,2002:str":
        return event.value
    return _WORDS.get(event.value.lower(), number_or_text(event.value))


class _Builder:
    def __init__(self, events: Iterator[Any], name: Path | str):
        self.events, self.name = events, name
        self.lines: dict[Location, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0

    def refuse(self, message: str, event: Any) -> InputError:
        return InputError(message, self.name, _line(event))

    def document(self) -> Any:
        data = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self.node(event, ())
                if data is not None and value is not None:
                    raise self.refuse("a second YAML document starts here; keep one", event)
                data = value if data is None else data
        return data

    def node(self, event: Any, where: Location) -> Any:
        self.lines.setdefault(where, _line(event))
        if len(where) > MAX_DEPTH:
            raise self.refuse(f"is nested more than {MAX_DEPTH} deep", event)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refuse(f"the alias *{event.anchor} has no anchor before it", event)
            value, size = self.anchors[event.anchor]
            self.count(size, event)
            return value
        before = self.size
        self.count(1, event)
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.node(item, (*where, i)) for i, item in enumerate(self.children())]
        else:
            value = self.mapping(where)
        if event.anchor:
            self.anchors[event.anchor] = value, self.size - before
        return value

    def count(self, size: int, event: Any) -> None:
        self.size += size
        if self.size > MAX_VALUES:
            raise self.refuse(f"holds more than {MAX_VALUES:,} values, aliases counted", event)

    def children(self) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def mapping(self, where: Location) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for event in self.children():
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refuse("a key must be a plain name", event)
            key, place = event.value, (*where, event.value)
            if key in found:
                first = self.lines[place]
                raise self.refuse(f"duplicate key '{key}'; the first is on line {first}", event)
            self.lines[place] = _line(event)
            found[key] = self.node(next(self.events), place)
        merged, place = found.pop("<<", []), (*where, "<<")
        for defaults in merged if isinstance(merged, list) else [merged]:
            if not isinstance(defaults, dict):
                raise InputError("'<<' takes a mapping", self.name, self.lines[place])
            found = defaults | found
        return found
