"""Python scripts without functions: find their constants and prompts, and run them with others."""

from __future__ import annotations

import ast
import copy
import math
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from types import CodeType, ModuleType, SimpleNamespace
from typing import Any

from ..child.serving import Failure
from ..child.sources import Statement
from .displays import Picture
from .loading import explain
from .syntax import changed_names, compile_all, is_prompt, names_in, outside_definitions
from .unattended import NoAnswer

_GIVEN = "__given__"
_MATHS = SimpleNamespace(
    pi=math.pi, radians=math.radians, deg2rad=math.radians, array=lambda values, **_: values
)
_CONSTANT_NAMES = {"np": _MATHS, "numpy": _MATHS, "math": _MATHS, **vars(_MATHS)}


def _is_main(node: ast.AST) -> bool:
    return isinstance(node, ast.FunctionDef) and node.name == "main"


def _script_nodes(statements: Iterable[Statement]) -> Iterator[ast.AST]:
    """The body of a `main()` counts as part of the script."""
    for statement in statements:
        node: Any = statement.node
        for part in node.body if _is_main(node) else [node]:
            yield from outside_definitions(part)


def _assignments(statements: Iterable[Statement]) -> Iterator[tuple[str, ast.expr]]:
    for node in _script_nodes(statements):
        if isinstance(node, (ast.Assign, ast.AnnAssign)) and node.value:
            for target in node.targets if isinstance(node, ast.Assign) else [node.target]:
                names, values = getattr(target, "elts", [target]), [node.value]
                if len(names) > 1:
                    values = getattr(node.value, "elts", [])
                if len(names) == len(values):
                    pairs = zip(names, values)  # noqa: B905
                    yield from ((n.id, value) for n, value in pairs if isinstance(n, ast.Name))


def _first_assignments(statements: Iterable[Statement]) -> dict[str, ast.expr]:
    first: dict[str, ast.expr] = {}
    for name, value in _assignments(statements):
        first.setdefault(name, value)
    return first


def constants(statements: list[Statement]) -> dict[str, Any]:
    found = {}
    for name, node in _first_assignments(statements).items():
        is_plain = names_in(node) <= _CONSTANT_NAMES.keys() and not isinstance(node, ast.Lambda)
        if is_plain and not name.startswith("_"):
            with suppress(Exception):
                value = eval(compile(ast.Expression(node), "", "eval"), dict(_CONSTANT_NAMES))
                if isinstance(value, (int, float, complex, str, list, tuple)) and value != []:
                    found[name] = value
    return found


def prompts(statements: list[Statement]) -> list[tuple[str, str]]:
    """Each prompt's text, and the variable that takes its answer."""
    takers = {part: name for name, value in _assignments(statements) for part in ast.walk(value)}
    found = []
    for node in filter(is_prompt, _script_nodes(statements)):
        texts = (part.value for part in ast.walk(node) if isinstance(part, ast.Constant))
        found.append(("".join(map(str, texts)).strip(), takers.get(node, "")))
    return found


class Script:
    """A script, compiled so that the named constants take the values that each run gives them."""

    def __init__(self, statements: list[Statement], names: Iterable[str]):
        statements = copy.deepcopy(statements)
        first = _first_assignments(statements)
        for name in sorted(set(names) - first.keys()):
            raise Failure(f"the script never sets a constant named {name}")
        replacer = _Replacer({first[name]: name for name in names})
        for statement in statements:
            ast.fix_missing_locations(replacer.visit(statement.node))
        self._compiled: list[tuple[Statement, CodeType]] = list(compile_all(statements))

    def run(self, module: ModuleType, given: Mapping[str, Any], wanted: set[str]) -> dict[str, Any]:
        """Its variables. An error counts unless it cannot have changed those that are wanted."""
        names = {"__name__": "__main__", "__file__": module.__file__, _GIVEN: given}
        names.update(__package__=module.__package__, display=Picture(), get_ipython=Picture())
        sys.argv = [str(module.__file__)]
        for index, (statement, code) in enumerate(self._compiled):
            try:
                exec(code, names)
            except (SystemExit, NoAnswer) as stop:
                if wanted <= names.keys():
                    break
                raise Failure(explain(stop)) from None
            except Exception as error:
                if not _only_displays(statement.node, names, wanted):
                    rest = (n for s, _ in self._compiled[index:] for n in ast.walk(s.node))
                    if wanted - names.keys() or wanted & changed_names(rest):
                        raise
                print(explain(error))
        return {n: value for n, value in names.items() if n in wanted or _is_variable(n, value)}


def _only_displays(node: ast.stmt, names: Mapping[str, Any], wanted: set[str]) -> bool:
    if wanted & changed_names(ast.walk(node)):
        return False
    used = names_in(node)
    return (
        isinstance(node, (ast.Import, ast.ImportFrom))
        or (isinstance(node, ast.Expr) and "print" in used)
        or any(isinstance(getattr(names.get(name), "plot", None), Picture) for name in used)
    )


def _is_variable(name: str, value: object) -> bool:
    is_code = callable(value) or isinstance(value, ModuleType)
    return not (name.startswith("__") or is_code)


class _Replacer(ast.NodeTransformer):
    def __init__(self, names: Mapping[ast.expr, str]):
        self._names = names

    def visit(self, node: Any) -> Any:
        if node in self._names:
            return ast.parse(f"{_GIVEN}[{self._names[node]!r}]", mode="eval").body
        self.generic_visit(node)
        if _is_main(node):
            publish = ast.parse("globals().update(locals())").body
            node.body = [ast.Try(body=node.body, handlers=[], orelse=[], finalbody=publish)]
        return node
