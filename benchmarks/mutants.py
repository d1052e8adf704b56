"""Small edits to a Python file, each of which may make it wrong."""

import ast
import copy
from collections.abc import Iterator
from dataclasses import dataclass

_OPERATORS = {
    ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.FloorDiv,
    ast.FloorDiv: ast.Div, ast.Pow: ast.Mult, ast.Mod: ast.FloorDiv,
    ast.And: ast.Or, ast.Or: ast.And,
    ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt,
    ast.Eq: ast.NotEq, ast.NotEq: ast.Eq,
}  # fmt: skip
_PAIRS = ["sin cos", "min max", "argmin argmax", "floor ceil", "real imag", "any all", "cosh sinh"]
_NAMES = {a: b for pair in map(str.split, _PAIRS) for a, b in (pair, pair[::-1])}
_INPUTS = ("sll_db", "spacing", "scan_deg", "fnbw_deg")


@dataclass(frozen=True)
class Mutant:
    file: str
    lines: range
    """Those of the statement that is edited. Empty if it runs when the file is loaded."""
    edit: str
    source: str


def mutants(file: str, source: str) -> Iterator[Mutant]:
    tree = ast.parse(source)
    for statement in (node for node in ast.walk(tree) if isinstance(node, ast.stmt)):
        is_called = any(statement in _inside(function) for function in ast.walk(tree))
        lines = range(statement.lineno, statement.end_lineno + 1) if is_called else range(0)
        for node in _expressions(statement):
            for other in _edits(node):
                edit = f"{file}:{node.lineno}: {ast.unparse(node)} -> {ast.unparse(other)}"
                yield Mutant(file, lines, edit, _with(source, node, other))


def _inside(node: ast.AST) -> set[ast.AST]:
    return {*ast.walk(node)} - {node} if isinstance(node, ast.FunctionDef) else set()


def _expressions(node: ast.AST) -> Iterator[ast.expr]:
    """A statement's own, without annotations, signatures and text."""
    for field, value in ast.iter_fields(node):
        for child in value if isinstance(value, list) else [value]:
            is_code = isinstance(child, ast.expr | ast.comprehension | ast.keyword)
            if is_code and field not in ("annotation", "returns"):
                if isinstance(child, ast.expr):
                    yield child
                if not isinstance(child, ast.JoinedStr):
                    yield from _expressions(child)


def _edits(node: ast.expr) -> Iterator[ast.expr]:
    def but(**fields: object) -> ast.expr:
        other = copy.copy(node)
        vars(other).update(fields)
        return other

    match node:
        case ast.BinOp() | ast.BoolOp() if type(node.op) in _OPERATORS:
            yield but(op=_OPERATORS[type(node.op)]())
        case ast.Compare(ops=[first, *rest]) if type(first) in _OPERATORS:
            yield but(ops=[_OPERATORS[type(first)](), *rest])
        case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
            yield from (ast.Constant(value + step) for step in (1, -1))
        case ast.UnaryOp():
            yield node.operand
        case ast.Call(args=[only], keywords=[]) if not isinstance(only, ast.Starred):
            yield only
        case ast.Attribute() if node.attr in _NAMES:
            yield but(attr=_NAMES[node.attr])
        case ast.Name(ctx=ast.Load()) if node.id in _NAMES:
            yield but(id=_NAMES[node.id])
        case ast.Name(ctx=ast.Load()) if node.id in _INPUTS:
            form = "min({}, 1)" if node.id == "spacing" else "int({})"
            yield ast.parse(form.format(node.id), mode="eval").body


def _with(source: str, node: ast.expr, other: ast.expr) -> str:
    lines = source.encode().splitlines(keepends=True)
    before = b"".join(lines[: node.lineno - 1]) + lines[node.lineno - 1][: node.col_offset]
    after = lines[node.end_lineno - 1][node.end_col_offset :] + b"".join(lines[node.end_lineno :])
    return f"{before.decode()}({ast.unparse(other)}){after.decode()}"
