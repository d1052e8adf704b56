"""Take a MATLAB or Octave file apart, far enough to tell its functions from its script."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

_HIDDEN = re.compile(
    r"""(?P<blank> ^[ \t]*[%\#]\{[ \t]*\n (?s:.*?) ^[ \t]*[%\#]\}[ \t]*$ | [%\#].* | \.\.\..*\n? )
    | "(?:[^"\\\n]|\\[\s\S])*" | "[^"\n]*" | (?<![\w)\]}.'"]) '(?:[^'\n]|'')*' """,
    re.MULTILINE | re.VERBOSE,
)
_TOKENS = re.compile(r"[][(){};,\n]|(?<![\w.])[A-Za-z_]\w*")
_OPENERS = re.compile("if|for|parfor|while|switch|try|do|unwind_protect|spmd|function")
_CLOSERS = re.compile(rf"until|end_try_catch|end_unwind_protect|end(?:{_OPENERS.pattern})?")
_ARGUMENTS_BLOCK = re.compile(r"arguments *(\(\w+\))? *\n")
_HEADER = re.compile(r"function\b\s*(?:(\[[^]]*\]|\w+)\s*=)?\s*([\w.]+) *(?:\(([^)]*)\))?")
_ASSIGNS = re.compile(r"(?<![=~!<>])=(?!=)|\+\+$|--$")


class Statement(NamedTuple):
    start: int
    end: int
    code: str
    """Its text, with comments blanked and the insides of strings masked."""
    keywords: tuple[str, ...]
    """Those that open or close a block."""

    @property
    def first_word(self) -> str:
        return re.split(r"\W", self.code, maxsplit=1)[0]

    @property
    def assigned(self) -> list[str]:
        """The variables that it may set, whole or in part: all the names left of its `=`."""
        lefts = [self.code[: match.start()] for match in _ASSIGNS.finditer(self.code)]
        outside_calls = [left for left in lefts if left.count("(") == left.count(")")]
        return re.findall(r"[A-Za-z_]\w*", "".join(outside_calls[-1:]))

    @property
    def value_start(self) -> int | None:
        """Where the value begins in a plain `name = value`."""
        match = re.match(r"\w+\s*=(?!=)\s*", self.code)
        return self.start + match.end() if match and not self.keywords else None


class Definition(NamedTuple):
    name: str
    parameters: list[str]
    outputs: list[str]
    statements: list[Statement]


def _mask(match: re.Match[str]) -> str:
    length = len(match[0])
    return " " * length if match["blank"] else f"'{'_' * (length - 2)}'"


def _statements(text: str) -> Iterator[Statement]:
    code = _HIDDEN.sub(_mask, text) + "\n"
    start = brackets = 0
    keywords: list[str] = []
    for token in _TOKENS.finditer(code):
        word = token[0]
        if word in "([{)]}":
            brackets = max(0, brackets + (1 if word in "([{" else -1))
        elif brackets:
            continue
        elif word in ";,\n":
            piece = code[start : token.start()]
            if piece.strip():
                start += len(piece) - len(piece.lstrip())
                yield Statement(start, start + len(piece.strip()), piece.strip(), tuple(keywords))
            start, keywords = token.end(), []
        elif _OPENERS.fullmatch(word) or _CLOSERS.fullmatch(word):
            keywords.append(word)
        elif word == "arguments" and _ARGUMENTS_BLOCK.match(code, token.start()):
            keywords.append("if")
    if code[start:].strip():
        yield Statement(start, len(text), code[start:].strip(), ())


def _depth_change(statement: Statement) -> int:
    return sum(1 if _OPENERS.fullmatch(word) else -1 for word in statement.keywords)


def blocks(statements: list[Statement]) -> list[list[Statement]]:
    """Grouped so that a whole loop or `if` is one block."""
    groups: list[list[Statement]] = []
    depth = 0
    for statement in statements:
        if depth <= 0:
            groups.append([])
        groups[-1].append(statement)
        depth += _depth_change(statement)
    return groups


class MFile:
    def __init__(self, text: str):
        self.text = text
        self.statements = list(_statements(text))
        self.is_class = bool(self.statements) and self.statements[0].first_word == "classdef"
        self.functions: list[Definition] = []
        self.script: list[Statement] = []
        # In a file where the ends do not close the functions, each runs up to the next.
        self.closed = sum(map(_depth_change, self.statements)) <= 0 and not self.is_class
        depth, current = 0, self.script
        for statement in self.statements:
            header = _HEADER.match(statement.code)
            if header and (depth <= 0 or not self.closed):
                depth, current = 0, []
                parameters = [p.split("=")[0].strip() for p in (header[3] or "").split(",")]
                outputs = re.findall(r"\w+", header[1] or "")
                self.functions.append(
                    Definition(header[2], list(filter(None, parameters)), outputs, current)
                )
            current.append(statement)
            depth += _depth_change(statement)
            if self.closed and depth <= 0:
                current = self.script

    def source(self, statements: list[Statement], changes: dict[Statement, str]) -> str:
        """These statements alone, some of them replaced, each still on its own line number."""
        parts, position = [], 0
        for statement in statements:
            parts.append("\n" * self.text.count("\n", position, statement.start))
            original = self.text[statement.start : statement.end]
            new = changes.get(statement, original)
            ending = self.text[statement.end : statement.end + 200].lstrip(" \t")[:1]
            if ending not in (",", ";"):
                # A semicolon spares the time of printing every value.
                is_value = statement in changes or (statement.assigned and not statement.keywords)
                ending = ";" if is_value else ""
            parts += [new, ending, "\n" * (original.count("\n") - new.count("\n"))]
            position = statement.end
        return "".join(parts) + "\n"

    def describe(self, function: Definition, name: str) -> dict[str, Any]:
        start, end = function.statements[0].end, function.statements[-1].end
        comments = re.match(r"[^\n]*\n((?:\s*[%#].*\n)*)", self.text[start:end] + "\n")
        body = " ".join(statement.code for statement in function.statements)
        optional = min(map(int, re.findall(r"nargin\s*<\s*(\d+)", body)), default=99)
        parameters = [
            {"name": p, "kind": "*", "required": False}
            if p == "varargin"
            else {"name": p, "required": number < optional}
            for number, p in enumerate(function.parameters, 1)
        ]
        doc = re.sub(r"(?m)^\s*[%#]+ ?", "", comments[1] if comments else "").strip()
        return {"name": name, "parameters": parameters, "outputs": function.outputs, "doc": doc}
