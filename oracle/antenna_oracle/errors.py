"""The exceptions that cross from room to room. InputError is the one that users are to see."""

import difflib
from collections.abc import Iterable
from pathlib import Path


class InputError(Exception):
    """The call or an input file is wrong. The command prints it and exits with status 2."""

    def __init__(self, message: str, path: Path | str | None = None, line: int | None = None):
        place = ":".join(str(part) for part in (path, line) if part is not None)
        super().__init__(f"{place}: {message}" if place else message)


class BadValue(InputError, ValueError):
    """A wrong value, and the keys that lead to it from wherever it was noticed."""

    def __init__(self, message: str, *where: str | int):
        super().__init__(message)
        self.where = where


class LoadFailure(Exception):
    """The code exists but would not load. That is its own failing, so the exit status is 1."""


class Outside(Exception):
    """The question lies outside what the code offers. The message says why."""


def unknown(kind: str, name: object, known: Iterable[str]) -> str:
    """Say that a name is unknown, and what was probably meant."""
    names = list(known)
    close = difflib.get_close_matches(str(name).lower(), names, n=1)
    hint = f"did you mean '{close[0]}'?" if close else f"choose from {', '.join(names)}"
    return f"unknown {kind} '{name}'; {hint}"
