"""Python scripts without functions: find their constants and prompts, and run them with others."""

from __future__ import annotations

import ast
import copy
import math
import sys
import traceback
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import suppress
from itertools import accumulate
from types import CodeType, ModuleType, SimpleNamespace
from typing import Any

from ..child.serving import Failure
from ..child.sources import Statement
from . import widgets
from .canvas import CANVAS, PLOTS
from .conversions import CONVERSIONS
from .dialogue import DIALOGUE
from .loading import explain
from .pictures import Picture
from .syntax import (
    DEFINITIONS,
    called_name,
    changed_names,
    compile_all,
    is_main,
    is_prompt,
    names_in,
    outside_definitions,
    unguarded,
)
from .unattended import NoAnswer

_GIVEN = "__given__"
_MATHS = SimpleNamespace(
    pi=math.pi, radians=math.radians, deg2rad=math.radians, array=lambda values, **_: values
)
_CONSTANT_NAMES = {"np": _MATHS, "numpy": _MATHS, "math": _MATHS, **vars(_MATHS)}


def _script_nodes(statements: Iterable[Statement]) -> Iterator[ast.AST]:
    """The body of a `main()` counts as part of the script."""
    for statement in statements:
        node: Any = statement.node
        for part in node.body if is_main(node) else [node]:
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
        elif isinstance(node, ast.For):
            yield from _listed(node.target, node.iter)


def _listed(target: ast.expr, items: ast.expr) -> Iterator[tuple[str, ast.expr]]:
    """The lists that are written out in a loop's head, also inside `zip` and `enumerate`."""
    if isinstance(target, ast.Name) and isinstance(items, (ast.List, ast.Tuple)):
        yield target.id, items
    elif isinstance(target, ast.Tuple) and isinstance(items, ast.Call):
        for part, listed in zip(target.elts[::-1], items.args[::-1]):  # noqa: B905
            yield from _listed(part, listed)


def _settings(statements: Iterable[Statement]) -> dict[str, ast.expr]:
    """The value in each assignment: a name's first as `N`, its later ones as `N@2` and so on."""
    found: dict[str, ast.expr] = {}
    counts: Counter[str] = Counter()
    for name, value in _assignments(statements):
        counts[name] += 1
        found[name if counts[name] == 1 else f"{name}@{counts[name]}"] = _start(value)
    return found


def _start(value: ast.expr) -> ast.expr:
    """Of a widget that holds a value, the one that it starts with."""
    if isinstance(value, ast.Call) and called_name(value) in widgets.HOLDERS:
        return next((k.value for k in value.keywords if k.arg in ("value", "valinit")), value)
    return value


def _known_names(value: ast.expr) -> dict[str, Any]:
    """With `st` or `column` where it is asked for an input, as in `int(st.slider("N", 2, 32))`."""
    calls = (
        n for n in ast.walk(value) if isinstance(n, ast.Call) and called_name(n) in widgets.INPUTS
    )
    pages = {name: Picture() for call in calls for name in names_in(call.func)}
    return {**_CONSTANT_NAMES, **pages, "int": int, "float": float} if pages else _CONSTANT_NAMES


def constants(statements: list[Statement]) -> dict[str, Any]:
    found = {}
    for name, node in _settings(statements).items():
        known = _known_names(node)
        is_plain = names_in(node) <= known.keys() and not isinstance(node, ast.Lambda)
        if is_plain and not name.startswith("_"):
            with suppress(Exception):
                value = eval(compile(ast.Expression(node), "", "eval"), dict(known))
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
        settings = _settings(statements)
        for name in sorted(set(names) - settings.keys()):
            raise Failure(f"the script never sets a constant named {name}")
        replacer = _Replacer({settings[name]: name for name in names})
        for statement in statements:
            ast.fix_missing_locations(replacer.visit(statement.node))
        self._compiled: list[tuple[Statement, CodeType]] = list(compile_all(unguarded(statements)))
        nodes = [statement.node for statement, _ in self._compiled]
        # A function may set any variable that stands in it, whenever it is called.
        anytime = changed_names(p for n in nodes if isinstance(n, DEFINITIONS) for p in ast.walk(n))
        backwards = accumulate((_touched(node) for node in nodes[::-1]), set.union, initial=anytime)
        self._later = list(backwards)[:0:-1]
        """For each statement, the variables that it or a later one may change."""

    def run(
        self, module: ModuleType, given: Mapping[str, Any], wanted: set[str], ends: Collection[str]
    ) -> dict[str, Any]:
        """Its variables. A statement that raises loses those that it would have set, and with them
        all that is computed from them. The error counts if that costs something wanted.

        It is not run beyond the places in `ends`, nor once the wanted variables are final."""
        names = {"__name__": "__main__", "__file__": module.__file__, _GIVEN: given}
        names.update(__package__=module.__package__, display=Picture(), get_ipython=Picture())
        sys.argv = [str(module.__file__)]
        self.errors: list[BaseException] = []
        widgets.SESSION.clear()
        DIALOGUE.clear()
        for index, (statement, code) in enumerate(self._compiled):
            is_final = wanted and wanted <= names.keys() and wanted.isdisjoint(self._later[index])
            if is_final or statement.place in ends:
                break
            try:
                exec(code, names)
            except (SystemExit, NoAnswer) as stop:
                self.errors.insert(0, stop)
                break
            except Exception as error:
                print(explain(error))
                self.errors.append(error)
                CONVERSIONS.notice(error)
                parts = list(outside_definitions(statement.node))
                if CANVAS.wanted is not None and _may_draw(parts, names):
                    break  # or the next curve would be taken for this one
                for name in changed_names(parts) - _finished(parts, error):
                    if _is_variable(name, names.get(name)):
                        names.pop(name, None)
        if self._works_its_window():
            names = {}  # a run that does not watch the curves would not have the same
        if self.errors and (wanted - names.keys() or CANVAS.wanted is not None):
            # A name is missing for a reason, and that reason is the error to show.
            cause = min(self.errors, key=lambda error: isinstance(error, NameError))
            raise Failure(explain(cause)) from cause
        return {n: value for n, value in names.items() if n in wanted or _is_variable(n, value)}

    def _works_its_window(self) -> bool:
        if any(isinstance(error, NoAnswer) for error in self.errors):
            return False
        try:
            return DIALOGUE.hold()
        except (Exception, SystemExit, NoAnswer) as error:
            self.errors.insert(0, error)
            return True


def _touched(node: ast.stmt) -> set[str]:
    """With those that are handed to a call for its effect, which may fill them in."""
    calls = (part for part in ast.walk(node) if isinstance(part, ast.Expr))
    return changed_names(ast.walk(node)).union(*map(names_in, calls))


def _finished(parts: list[ast.AST], error: Exception) -> set[str]:
    """The variables that a loop or an `if` began afresh, and was done with before it failed."""
    line = [number for _, number in traceback.walk_tb(error.__traceback__)][1]
    assignments = (part for part in parts if isinstance(part, ast.Assign))
    targets = (target for part in assignments for target in part.targets)
    fresh = {target.id for target in targets if isinstance(target, ast.Name)}
    ending = (part for part in parts if (getattr(part, "end_lineno", 0) or 0) >= line)
    unfinished = (
        part for part in ending if isinstance(part, (ast.Assign, ast.AugAssign, ast.Expr))
    )
    return fresh - changed_names(node for part in unfinished for node in ast.walk(part))


def _may_draw(parts: list[ast.AST], names: Mapping[str, Any]) -> bool:
    called = {getattr(part, "attr", None) or getattr(part, "id", "") for part in parts}
    own = {name for name in called if getattr(names.get(name), "__module__", "") == "__main__"}
    return bool(own or called & PLOTS)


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
        if is_main(node):
            publish = ast.parse("globals().update(locals())").body
            node.body = [ast.Try(body=node.body, handlers=[], orelse=[], finalbody=publish)]
        return node
