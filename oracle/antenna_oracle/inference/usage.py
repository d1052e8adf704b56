"""What a Python file's own calls say of a parameter's unit.

A function that works in radians is right by itself, but not in a file that hands it 0 to 180.
Only calls outside any function count, and only plain values: anything computed may be converted.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

_NUMBER = r"-?\d+\.?\d*"
_END = r"(90|91|180|181|360|361)(\.\d*)?"
_SWEEP_IN_DEGREES = re.compile(rf"(\w+\.)?(linspace|arange)\({_NUMBER},{_END}(,{_NUMBER})?\)")
_MOST_CALLS = 20


def unit_given(text: str, function: str, place: int, parameter: str) -> str:
    """Either "degrees" or "db", or nothing."""
    for line, arguments in _calls(text, function):
        by_name = [a.partition("=")[2] for a in arguments if a.startswith(f"{parameter}=")]
        by_place = [a for a in arguments[place : place + 1] if "=" not in a]
        for argument in by_name or by_place:
            value, said = _resolved(text, argument)
            if _SWEEP_IN_DEGREES.fullmatch(value):
                return "degrees"
            if re.fullmatch(_NUMBER, value) and (
                re.search(rf"(?i)(?<![\d.]){re.escape(value)} ?db\b", f"{line} {said}")
                or re.search(r"(?i)^ ?\w*db ?=|# ?(in )?db ?$", said)
            ):
                return "db"
    return ""


@lru_cache(maxsize=4)
def _outer_lines(text: str) -> list[str]:
    before, _, main = text.partition("\nif __name__")
    outer = [line for line in before.split("\n") if not line.startswith((" ", "def ", "class "))]
    return [] if re.search(r"(?m)^ ?function\b", text) else outer + main.split("\n")


@lru_cache(maxsize=4)
def _calls(text: str, function: str) -> list[tuple[str, list[str]]]:
    call = re.compile(rf"^[^#]*?(?<![\w.]){re.escape(function)}\((.*)")
    found = (call.search(line) for line in _outer_lines(text) if function in line)
    return [(each.string, list(_arguments(each[1]))) for each in found if each][:_MOST_CALLS]


def _arguments(rest: str) -> Iterator[str]:
    """Those up to the closing bracket, without their blanks."""
    depth, start = 0, 0
    for index, character in enumerate(rest):
        depth += (character in "([{") - (character in ")]}")
        if depth < 0 or (depth == 0 and character == ","):
            yield rest[start:index].replace(" ", "")
            start = index + 1
        if depth < 0:
            return


def _resolved(text: str, argument: str) -> tuple[str, str]:
    """A variable's value and the line that sets it, if nothing else does."""
    if not argument.isidentifier():
        return argument, ""
    settings = re.findall(rf"(?m)^ ?(?:\w+, ?)*{argument}(?:, ?\w+)* ?[-+*/]?=.*", text)
    if len(settings) != 1 or settings[0] not in _outer_lines(text):
        return "", ""
    return settings[0].partition("=")[2].partition("#")[0].replace(" ", ""), settings[0]
