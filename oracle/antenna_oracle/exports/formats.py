"""Open an export, whatever its format. The bytes tell the format; the file's ending may lie."""

import io
import warnings
import zipfile
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np

from antenna_oracle.errors import InputError, unknown
from antenna_oracle.exports import text
from antenna_oracle.exports.table import Block, Row
from antenna_oracle.files.text import decode, unicode_encoding

MAX_CELLS = 500_000
MAX_UNPACKED_BYTES = 100_000_000

Sheets = dict[str, list[Row]]


def open_export(
    data: bytes, name: str, sheet: str | None, decimal: str | None, encoding: str | None
) -> tuple[Block, str]:
    """The numbers, and in words how the file was read."""
    for mark, advice in _UNREADABLE.items():
        if data.startswith(mark):
            raise InputError(advice, name)
    for mark, (kind, part, load) in _BINARY.items():
        if data.startswith(mark):
            chosen, rows = _pick(_loaded(load, data, kind, name), sheet, part, name)
            layout = text.choose({"": rows[: text.SAMPLE_LINES]}, decimal, name)
            how = (kind, chosen and f"{part} '{chosen}'", str(layout))
            return Block.find(rows, layout.decimal), ", ".join(filter(None, how))
    if sheet:
        raise InputError("is text, which has no sheets; leave out --sheet", name)
    content, encoding = _decoded(data, name, encoding)
    block, layout = text.split(content, decimal, name)
    return block, ", ".join(filter(None, (f"{encoding} text", str(layout))))


def _decoded(data: bytes, name: str, legacy: str | None) -> tuple[str, str]:
    """Digits are the same in every code page, so a wrong guess can only garble the header."""
    western = "latin-1" if "\ufffd" in data.decode("cp1252", "replace") else "cp1252"
    try:
        content = decode(data, name, legacy or western)
    except LookupError:
        raise InputError(f"unknown encoding '{legacy}'; try one such as cp1251 or gbk") from None
    if "\0" in content.rstrip("\0"):
        raise InputError("is not text, .xlsx, .npy or .mat (saved with -v7 or -v6)", name)
    if content.count("\n") > MAX_CELLS // 2:
        raise InputError(f"has more than {MAX_CELLS // 2:,} lines", name)
    return content, (unicode_encoding(data) or legacy or western).removesuffix("-sig").upper()


def _loaded(load: Callable[[bytes], Sheets], data: bytes, kind: str, name: str) -> Sheets:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and the like, which hold no numbers
            return load(data)
    except InputError as error:
        raise InputError(str(error), name) from None
    except Exception as error:  # these libraries raise nearly anything at a damaged file
        raise InputError(f"cannot be read as {kind}: {error}", name) from None


def _pick(sheets: Sheets, wanted: str | None, part: str, name: str) -> tuple[str, list[Row]]:
    """The one sheet with a table in it, or those asked for: `theta,af` sets two side by side."""
    if wanted is None:
        filled = [key for key, rows in sheets.items() if _holds_table(rows)]
        if len(filled) > 1:
            raise InputError(
                f"has numbers in the {part}s {', '.join(filled)}; choose with --sheet NAME, "
                "or set several side by side with --sheet NAME,NAME",
                name,
            )
        wanted = next(iter(filled or sheets), "")
        return wanted, sheets.get(wanted, [])
    keys = [wanted] if wanted in sheets else [key.strip() for key in wanted.split(",")]
    for key in keys:
        if key not in sheets:
            raise InputError(unknown(part, key, sheets), name)
    chosen = [sheets[key] for key in keys]
    if len({len(rows) for rows in chosen}) > 1:
        raise InputError(f"the {part}s {', '.join(keys)} differ in length", name)
    lines = zip(*chosen, strict=True)
    beside = [Row(rows[0].line, [cell for row in rows for cell in row.cells]) for rows in lines]
    return wanted, [Row(0, keys), *beside] if len(keys) > 1 else beside


def _holds_table(rows: list[Row]) -> bool:
    blocks = (Block.find(rows[: text.SAMPLE_LINES], mark) for mark in ".,")
    return any(len(block.data) * len(block.places) > 1 for block in blocks)


def _workbook(data: bytes) -> Sheets:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise InputError(f"unpacks to more than {MAX_UNPACKED_BYTES / 1e6:g} MB")
        if not any(entry.startswith("xl/") for entry in archive.namelist()):
            raise InputError("is a zip but no .xlsx workbook; save it as .xlsx, .npy or CSV")
    import openpyxl

    book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some writers state them wrongly
    return {sheet.title: _rows(sheet.iter_rows(values_only=True)) for sheet in book.worksheets}


def _numpy(data: bytes) -> Sheets:
    if b"'|O'" in data[:1000]:
        raise InputError("holds pickled objects, which can run code; save a plain array of numbers")
    array = np.load(io.BytesIO(data), allow_pickle=False)
    if array.dtype.names:
        return {"": _rows([array.dtype.names, *array.ravel()])}
    if array.squeeze().ndim > 2:
        raise InputError(f"has the shape {array.shape}; save a vector or a table")
    return {"": _matrix(array)}


def _matlab(data: bytes) -> Sheets:
    try:
        from scipy.io import loadmat, whosmat
    except ImportError:
        raise InputError("reading .mat files needs SciPy: python -m pip install scipy") from None
    small = [key for key, shape, _ in whosmat(io.BytesIO(data)) if np.prod(shape) <= MAX_CELLS]
    return _variables(loadmat(io.BytesIO(data), simplify_cells=True, variable_names=small))


def _variables(struct: Mapping[str, Any], prefix: str = "") -> Sheets:
    found: Sheets = {}
    for key, value in struct.items():
        if isinstance(value, Mapping):
            found |= _variables(value, f"{prefix}{key}.")
        elif isinstance(value, np.ndarray) and value.dtype.kind in "iufc" and value.ndim <= 2:
            found[prefix + key] = _matrix(value)
    return found


def _matrix(array: Any) -> list[Row]:
    table = np.atleast_1d(array.squeeze())
    return _rows(table[:, None] if table.ndim == 1 else table)


def _rows(table: Iterable[Iterable[Any]]) -> list[Row]:
    """Stored numbers become their shortest text, which shows whether they were rounded."""
    rows, cells = [], 0
    for line, values in enumerate(table, 1):
        rows.append(Row(line, ["" if value is None else str(value).strip() for value in values]))
        cells += len(rows[-1].cells) or 1
        if cells > MAX_CELLS:
            raise InputError(f"has more than {MAX_CELLS:,} cells")
    return rows


_UNREADABLE = {
    b"\xd0\xcf\x11\xe0": "is an old .xls or a locked workbook; save it as plain .xlsx or CSV",
    b"MATLAB 7.3": "is a version 7.3 .mat file; save it again with save(..., '-v7')",
}
_BINARY = {
    b"PK\x03\x04": ("a workbook", "sheet", _workbook),
    b"\x93NUMPY": ("a NumPy array", "array", _numpy),
    b"MATLAB 5.0": ("a .mat file", "variable", _matlab),
}
