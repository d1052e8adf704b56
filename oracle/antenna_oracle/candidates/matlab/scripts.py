"""MATLAB scripts: find their constants and prompts, and rewrite them to run with others."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from ..child.serving import Failure
from .layout import DISPLAY_FUNCTIONS, HELPERS, harmless
from .mfiles import MFile, Statement, blocks

_CONSTANT = re.compile(r"(?:[-+*/^.,;:()[\]\s]|\d+(?:[eE][-+]?\d+)?[ij]?|pi|deg2rad|'_*')+")
_PRINTING = ("disp", "display", "fprintf", "printf", "puts")


def _value(file: MFile, statement: Statement) -> str:
    return file.text[statement.value_start : statement.end]


def _first_assignments(file: MFile) -> dict[str, Statement]:
    first: dict[str, Statement] = {}
    for statement in file.script:
        if statement.value_start:
            first.setdefault(statement.first_word, statement)
    return first


def constants(file: MFile) -> dict[str, str]:
    """Each with its value in Octave's language."""
    return {
        name: _value(file, statement)
        for name, statement in _first_assignments(file).items()
        if _CONSTANT.fullmatch(statement.code.partition("=")[2])
    }


def prompts(file: MFile) -> list[tuple[str, str]]:
    """Each prompt's text, and the variable that takes its answer."""
    found = []
    texts: dict[str, str] = {}
    for statement in file.script:
        name = statement.first_word if statement.value_start else ""
        for call in re.finditer(r"(?<=[^\w.])input\s*\(\s*(\w*)[^']*('_*')?", statement.code):
            literal = file.text[statement.start + call.start(2) : statement.start + call.end(2)]
            found.append((texts.get(call[1], literal).strip("'\" "), name))
        if name:
            texts[name] = _value(file, statement)
    return found


def preparation(file: MFile, forbidden: Sequence[str]) -> Iterator[tuple[int, str]]:
    """The blocks that a script's functions may rely on, each with its line number. They can see
    only global variables, and anonymous functions see those that were set before them."""
    changes = harmless(file, forbidden)
    shared = {w for s in file.script if s.first_word == "global" for w in s.code.split()}
    groups = blocks(file.script)
    count = _blocks_that_set(groups, shared | handles(file).keys())
    for index, block in enumerate(groups):
        if index < count or any(s.first_word in ("pkg", "addpath", "global") for s in block):
            yield file.text.count("\n", 0, block[0].start) + 1, file.source(block, changes).strip()


def _blocks_that_set(groups: list[list[Statement]], names: set[str]) -> int:
    """How many there are, up to the last that may set one of the names."""

    def may_set(statement: Statement) -> bool:
        # Another script, like these functions, can set any variable.
        is_script = statement.code.isidentifier() and Path(HELPERS, f"{statement.code}.m").exists()
        is_opaque = is_script or re.search(r"\b(eval|load|run)\b", statement.code)
        return bool(names and (is_opaque or names.intersection(statement.assigned)))

    return max((n for n, block in enumerate(groups, 1) if any(map(may_set, block))), default=0)


def handles(file: MFile) -> dict[str, list[str]]:
    """Anonymous functions, each with its parameters."""
    matches = (re.match(r"(\w+)\s*=\s*@\s*\(([^)]*)\)", s.code) for s in file.script)
    return {match[1]: re.findall(r"\w+", match[2]) for match in matches if match}


def rewrite(
    file: MFile, given: Mapping[str, str], wanted: Sequence[str], forbidden: Sequence[str]
) -> str:
    changes = harmless(file, forbidden)
    pictures = set()
    for statement in file.script:
        words = set(re.findall(r"\w+", statement.code.partition("=")[2])[:1])
        if statement.value_start and words & DISPLAY_FUNCTIONS:
            pictures.add(statement.first_word)
        if statement.first_word in {*_PRINTING, *pictures} - {*wanted} and not statement.keywords:
            changes[statement] = f"try, {file.text[statement.start : statement.end]}; end"
    first = _first_assignments(file)
    for name, value in given.items():
        if name not in first:
            raise Failure(f"the script never sets a constant named {name}")
        changes[first[name]] = f"{name} = {value}"
    groups = blocks(file.script)
    if wanted and not any(statement.first_word == "global" for statement in file.script):
        # What follows the last assignment to the wanted variables only shows them.
        groups = groups[: _blocks_that_set(groups, set(wanted)) or None]
    return file.source([statement for block in groups for statement in block], changes)
