"""A delimited file in which single cells can be changed, and every other byte stays as it is."""

import codecs
import re
import unicodedata
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from antenna_oracle.errors import InputError
from antenna_oracle.files.text import read_bytes, unicode_encoding

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")

Rows = list[list[tuple[int, int]]]
"""Where each cell starts and ends in the text."""


@dataclass(frozen=True)
class Sheet:
    text: str
    encoding: str
    delimiter: str
    spans: Rows

    @classmethod
    def read(cls, path: Path) -> "Sheet":
        data = read_bytes(path)
        if data.startswith(_WORKBOOKS):
            raise InputError("is a workbook; export the gradebook as CSV instead", path)
        # The codec must keep a byte-order mark as a character, so that it is written back.
        encoding = (unicode_encoding(data) or _likeliest(data)).removesuffix("-sig")
        if encoding in ("utf-16", "utf-32"):
            encoding += "-le" if data.startswith(codecs.BOM_LE) else "-be"
        try:
            text = data.decode(encoding, "surrogateescape")
        except UnicodeDecodeError:
            raise InputError(f"is cut short, or is not {encoding.upper()} text", path) from None
        readings = {delimiter: _split(text, delimiter) for delimiter in "\t;,|"}
        delimiter = max(readings, key=lambda d: _regularity(readings[d]))
        return cls(text, encoding, delimiter, readings[delimiter])

    def cells(self) -> list[list[str]]:
        return [[_unquoted(self.text[start:end]) for start, end in row] for row in self.spans]

    def filled(self, column: int, values: Mapping[int, str]) -> bytes:
        """The file, with these values in these rows of a column."""
        pieces, done = [], 0
        for row, value in sorted(values.items()):
            spans = self.spans[row]
            missing = max(0, column + 1 - len(spans))
            start, end = (spans[-1][1],) * 2 if missing else spans[column]
            quote = '"' if self.text[start:end].startswith('"') or self.delimiter in value else ""
            pieces += [self.text[done:start], self.delimiter * missing, quote, value, quote]
            done = end
        return "".join([*pieces, self.text[done:]]).encode(self.encoding, "surrogateescape")


def _likeliest(data: bytes) -> str:
    """UTF-8 with a stray byte, or a code page. Only the matching of names depends on it."""
    text = data.decode("utf-8", "replace")
    stray = text.count("\ufffd")
    return "utf-8" if sum(not c.isascii() for c in text) > 2 * stray else "cp1252"


def _split(text: str, delimiter: str) -> Rows:
    cell = re.compile(rf'((?: *"(?:[^"]|"")*")?[^{delimiter}\r\n]*)([{delimiter}]|\r\n?|\n|\Z)')
    rows: Rows = [[]]
    for match in cell.finditer(text, int(text.startswith("\ufeff"))):
        rows[-1].append(match.span(1))
        if not match[2]:
            break
        if match[2] != delimiter:
            rows.append([])
    return rows


def _regularity(rows: Rows) -> tuple[int, int]:
    """How many rows share a width of several cells, and that width."""
    widths = Counter(len(row) for row in rows if len(row) > 1)
    return max(((count, width) for width, count in widths.items()), default=(0, 0))


def _unquoted(raw: str) -> str:
    raw = unicodedata.normalize("NFKC", raw).strip()
    quoted = len(raw) > 1 and raw[0] == raw[-1] == '"'
    return raw[1:-1].replace('""', '"').strip() if quoted else raw
