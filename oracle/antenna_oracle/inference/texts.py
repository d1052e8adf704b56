"""The code's own text, which is read only for hints and never run here."""

import re
from contextlib import suppress
from pathlib import Path

from antenna_oracle.candidates.calls import Code
from antenna_oracle.candidates.child.serving import Failure
from antenna_oracle.candidates.child.sources import code_cells, read_text

# Far more than real code has. They keep the searches below quick on any file.
_MAX_FILES, _MAX_TEXT, _MAX_LINE, _MAX_DEFINITION = 200, 2_000_000, 300, 20_000
_DEFINITION = re.compile(r"^ ?(?:(?:def|class) |function\b(?:[^=\n(]*=)? ?)(\w+)", re.M)


def source(code: Code) -> str:
    """Each run of blanks, an indentation too, is cut to one."""
    if not isinstance(code.source, Path):
        return ""
    files = [code.source]
    if code.source.is_dir():
        files = sorted(code.source.rglob("*.m" if code.language == "octave" else "*.py"))
    parts = []
    for file in filter(Path.is_file, files[:_MAX_FILES]):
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
    found, owner = {}, ""
    parts = list(_DEFINITION.finditer(text))
    for part, end in zip(parts, [*(p.start() for p in parts[1:]), len(text)], strict=False):
        body = text[part.start() : end][:_MAX_DEFINITION]
        if part[0].startswith("class"):
            owner = part[1]
        elif part[0].startswith("def"):
            body = re.split(r"\n(?=[^\s)#])", body)[0]
        found[f"{owner}.{part[1]}" if part[0][0] == " " and owner else part[1]] = body
    return found


def quoted(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(re.findall(r"""['"]([\w -]{3,30})['"]""", text)))
