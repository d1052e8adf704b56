"""Work a window as a dialogue: one prompt for the button to press, and one for each field."""

from __future__ import annotations

import inspect
import linecache
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from types import CodeType, FunctionType
from typing import Any

from .canvas import CANVAS, PLOTS
from .importers import callers

MOST_BUTTONS, MOST_PRESSES = 9, 3
_LEFT_ALONE = re.compile(
    r"save|write|export|load|delete|remove|clear|reset|send|\bback\b|quit", re.I
)
_TAKER = re.compile(r"""\s*['"]?(?:\w+\.)*(\w+)['"]?\s*[:=][^=]""")


class Dialogue:
    def __init__(self) -> None:
        self.clear()

    def clear(self) -> None:
        self._buttons: dict[Callable[..., Any], tuple[str, tuple[Any, ...]]] = {}
        self._typed: list[object] = []
        self._is_open = False

    def offer(self, words: object, action: Any, *args: Any) -> None:
        if callable(action):
            said, name = words if isinstance(words, str) else "", getattr(action, "__name__", "")
            if not _LEFT_ALONE.search(f"{said} {name}"):
                shown = " ".join(re.findall(r"[^\W\d_]+", said) or re.findall(r"[^\W\d_]+", name))
                self._buttons.setdefault(action, (shown or "button", args))

    def hold(self) -> bool:
        """Press on until there is a curve. Tells whether anything was pressed."""
        for _ in range(MOST_PRESSES):
            offered = {} if CANVAS.curves or not CANVAS.is_watching else self._buttons
            drawing = (action for action in offered if PLOTS.intersection(_reach(action, set())))
            useful = [(action, *offered[action]) for action in drawing][:MOST_BUTTONS]
            if not useful:
                break
            menu = " ".join(f"{number} {each[1]}" for number, each in enumerate(useful, 1))
            action, _, args = useful[int(input(f"Press: {menu}")) - 1 if useful[1:] else 0]
            self._buttons, self._is_open = {}, True
            needed = inspect.signature(action).parameters.values()
            action(*args[: sum(each.default is each.empty for each in needed)])
        return self._is_open

    def typed(self, field: object, value: Any, choices: Sequence[str] = ()) -> Any:
        """What a field holds. After a press, its first reading asks."""
        if not self._is_open or isinstance(value, bool) or any(f is field for f in self._typed):
            return value
        self._typed.append(field)
        frame = next(callers())
        taker = _TAKER.match(linecache.getline(frame.f_code.co_filename, frame.f_lineno))
        owner = getattr(frame.f_locals.get("self"), "__dict__", {})
        own = (k for k, v in {**frame.f_globals, **owner, **frame.f_locals}.items() if v is field)
        name = taker[1] if taker else next(own, "field")
        listed = "".join(f" '{choice}'" for choice in choices)
        answer = input(f"{name} [{value}]{listed} #{len(self._typed)}:")
        with suppress(ValueError):
            number = float(answer)
            if not isinstance(value, str):
                return int(number) if number.is_integer() else number
        return answer


def _reach(action: Any, seen: set[CodeType]) -> Iterator[str]:
    """The names in its code, and in that of the functions and methods which it names."""
    action = getattr(action, "func", action)
    function = getattr(action, "__func__", action)
    if isinstance(function, type):
        for method in vars(function).values():
            yield from _reach(method, seen) if isinstance(method, FunctionType) else ()
    if not isinstance(function, FunctionType) or function.__code__ in seen:
        return
    seen.add(function.__code__)
    known = {**function.__globals__}
    for name, cell in zip(function.__code__.co_freevars, function.__closure__ or ()):  # noqa: B905
        with suppress(ValueError):  # it is not set yet
            known[name] = cell.cell_contents
    owners = [getattr(action, "__self__", None), known.get("self")]
    owners += [part for owner in owners for part in getattr(owner, "__dict__", {}).values()]
    for name in _names(function.__code__):
        yield name
        for each in (known.get(name), *(getattr(type(owner), name, None) for owner in owners)):
            if getattr(each, "__module__", None) == function.__module__:
                yield from _reach(each, seen)


def _names(code: CodeType) -> set[str]:
    inner = (_names(each) for each in code.co_consts if isinstance(each, CodeType))
    return {*code.co_names, *code.co_freevars}.union(*inner)


DIALOGUE = Dialogue()
