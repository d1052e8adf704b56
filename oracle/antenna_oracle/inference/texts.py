"""The code's own text, which is read only for hints and never run here."""

import ast
import re
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from antenna_oracle.candidates.calls import Code
from antenna_oracle.candidates.child.serving import Failure
from antenna_oracle.candidates.child.sources import MATLAB, code_cells, read_text

# Far more than real code has. They keep the searches below quick on any file.
_MAX_FILES, _MAX_TEXT, _MAX_LINE, _MAX_DEFINITION = 200, 2_000_000, 300, 20_000
_MAX_NUMBERS = 16
_DEFINITION = re.compile(
    r"^ ?(?:(?:def|class) |function\b(?:(?:[^=\n(]|(?<=\.\.\.)\n)*=)? ?(?:\.\.\.\n ?)?)(\w+)", re.M
)


def source(code: Code) -> str:
    """Each run of blanks, an indentation too, is cut to one."""
    parts = []
    for file in files(code):
        with suppress(Failure):
            text = read_text(file)
            is_notebook = file.suffix.lower() == ".ipynb"
            parts.append(
                "\n".join(code_cells(text, file.name) if is_notebook else [text])[:_MAX_TEXT]
            )
    lines = re.sub(r"[ \t]+", " ", "\n".join(parts)[:_MAX_TEXT]).split("\n")
    return "\n".join(line[:_MAX_LINE] for line in lines if line.strip())


def definitions(text: str) -> dict[str, str]:
    """The source of each function, by name. A method is also found as `Class.method`."""
    found: dict[str, str] = {}
    owner = ""
    parts = list(_DEFINITION.finditer(text))
    for part, end in zip(parts, [*(p.start() for p in parts[1:]), len(text)], strict=False):
        body = text[part.start() : end][:_MAX_DEFINITION]
        if part[0].startswith("class"):
            owner = part[1]
        elif part[0].startswith("def"):
            body = re.split(r"\n(?=[^\s)#])", body)[0]
        found.setdefault(part[1], body)
        found[f"{owner}.{part[1]}" if part[0][0] == " " and owner else part[1]] = body
    return found


@lru_cache(maxsize=1024)
def remark(name: str, text: str) -> str:
    """The comment on the line that first sets a name, or else the one just above it."""
    line = rf"(?m)(?:^ ?[#%](.*)\n)?^ ?{re.escape(name)}\b ?(?:=|:|,)[^#%\n]*(?:[#%](.*))?"
    found = re.search(line, text) if name else None
    return (found[2] or found[1] or "") if found else ""


def comments(text: str) -> str:
    return "\n".join(re.findall(r"(?m)^ ?[#%](.*)", text))


def numbers(text: str) -> list[float]:
    written = re.findall(r"(?<![\w.])\d+\.?\d*(?:[eE]\+?\d+)?", re.sub(r"[#%].*", "", text))
    return list(dict.fromkeys(map(float, written)))[:_MAX_NUMBERS]


@lru_cache(maxsize=64)
def assigned(text: str) -> dict[str, float]:
    """The names that are set to a plain number."""
    found = re.findall(r"(?m)(\w+) ?= ?(\d+\.?\d*(?:[eE]\+?\d+)?) ?(?:[;#%]|$)", text)
    return {name: float(number) for name, number in found}


def choices(name: str, doc: str, source: str) -> dict[Any, str]:
    """What a mode may be, each with the words for it: a menu's numbers, or words in quotes."""
    items = re.findall(r"(?<![\w.])(\d)(?![\w/]|\.\d)\W{0,4}([^\W\d]\D*)", doc)
    if {"1", "2"} <= dict(items).keys():
        return {int(number): words.strip() for number, words in items}
    it = rf"\b{re.escape(name or '?')}\b(?:\.\w+\(\)|\))?"
    tests = (
        rf"{it} ?(?:[=!~]=|in\b)[^:&|\n]*|strcmpi?\((?:\w+[.(])?{it}[^)]*|\S+ in {it}|.*}}\[{it}"
    )
    if re.search(rf"(switch|match)\b.*{it}", source):
        tests += r"|\bcase\b.*"
    lines = "\n".join(line for line in source.split("\n") if name in line or "case" in line)
    said = "\n".join([*re.findall(tests, lines), doc])
    words = re.findall(r"""['"]([^\W\d][\w -]{0,30})['"]""", said)
    return {word: word for word in words or ["n"] * ("y/n" in doc.lower())}


def keys_for(name: str, source: str, text: str) -> list[str]:
    """The words that stand as keys in a table which a mode is looked up in."""
    used = re.search(rf"(\w+)(?:\[|\.get\(){re.escape(name or '?')}\b", source)
    table = used and re.search(rf"\b{used[1]}\b[^=\n]*= ?{{([^{{}}]*)}}", text)
    return re.findall(r"""['"]([^\W\d][\w -]{0,30})['"] ?:""", table[1]) if table else []


@lru_cache(maxsize=1024)
def parts_read(name: str, source: str) -> tuple[list[str], list[str]]:
    """The keys, and the attributes, that the code reads of a variable."""
    keys = re.findall(rf"""\b{re.escape(name)}(?:\[|\.get\()['"](\w+)""", source)
    return keys, re.findall(rf"(?<![\w.]){re.escape(name)}\.([^\W\d]\w*)\b(?!\()", source)


def defaults_read(name: str, source: str) -> dict[str, Any]:
    """The keys that the code can do without, each with the plain value that it then takes."""
    found: dict[str, Any] = {}
    for key, text in re.findall(
        rf"""\b{re.escape(name)}\.get\(['"](\w+)['"],? ?([^()\n]*)""", source
    ):
        with suppress(ValueError, SyntaxError):
            found[key] = ast.literal_eval(text or "None")
    return found


def example_in(doc: str) -> Any:
    """A tuple that the documentation gives as an example, such as ('chebwin', 30)."""
    with suppress(ValueError, SyntaxError, IndexError):
        return ast.literal_eval(re.findall(r"""\(['"]\w+['"],[\d., -]+\)""", doc)[0])
    return None


def files(code: Code) -> list[Path]:
    if not isinstance(code.source, Path) or not code.source.is_dir():
        return [code.source] if isinstance(code.source, Path) else []
    endings = MATLAB if code.language == "octave" else (".py", ".ipynb")
    found = (file for file in code.source.rglob("*") if file.suffix in endings and file.is_file())
    return sorted(found, key=lambda file: (len(file.parts), file))[:_MAX_FILES]


def typed(text: str) -> int | float | str:
    """
    >>> typed("8"), typed("1e9"), typed("Uniform")
    (8, 1000000000.0, 'Uniform')
    """
    for kind in (int, float):
        with suppress(ValueError):
            return kind(text)
    return text
