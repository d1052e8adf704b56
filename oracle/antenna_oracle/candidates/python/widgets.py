"""The controls of front ends, each at its starting value until a dialogue changes it."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from types import FunctionType
from typing import Any

from .canvas import CANVAS
from .dialogue import DIALOGUE
from .pictures import Picture, pictures


class _Control(Picture):
    """Of ipywidgets, Matplotlib or tkinter, which each have their own words for its value."""

    def __init__(self, value: Any, kind: Callable[[Any], Any] | None = None, shared: Any = None):
        self._held, self._kind = value, kind
        self._choices: list[str] = []
        self._options: dict[str, Any] = {}
        self._holder = shared if isinstance(shared, _Control) else self

    def get(self) -> Any:
        holder = self._holder
        holder._held = DIALOGUE.typed(holder, holder._held, holder._choices)
        return self._kind(holder._held) if self._kind else holder._held

    def set(self, value: Any) -> None:
        self._holder._held = value

    def insert(self, index: Any, text: object) -> None:
        old = str(self._holder._held)
        at = index if isinstance(index, int) else len(old)
        self.set(f"{old[:at]}{text}{old[at:]}")

    def delete(self, first: Any, last: Any = None) -> None:
        old = str(self._holder._held)
        if isinstance(first, int):
            end = first + 1 if last is None else last if isinstance(last, int) else len(old)
            self.set(old[:first] + old[end:])

    def current(self, index: int | None = None) -> int:
        if index is not None:
            self.set(self._choices[index])
        return self._choices.index(self.get()) if self.get() in self._choices else -1

    def __getitem__(self, option: str) -> Any:  # type: ignore[override]
        return self._options.get(option, self._held if option == "value" else Picture())

    def __setitem__(self, option: str, value: Any) -> None:  # type: ignore[override]
        self._options[option] = value
        if option == "values":
            self._choices = self._holder._choices = list(map(str, value))

    value: Any = property(get, set)
    val = text = value
    set_val = set


class _QtControl(Picture):
    """A spin box, slider, line, list or tick of Qt."""

    def __init__(self, start: Any, *args: Any, **_: Any):
        self._own = _Control(
            args[0] if start == "" and args[:1] and type(args[0]) is str else start
        )
        self._own_is_checked = False
        self.setValue = self.setText = self.setCurrentText = self._own.set
        self.value = self.currentText = self._own.get
        self.currentIndex = self.setCurrentIndex = self._own.current

    def text(self) -> str:
        return str(self._own.get())

    def setMinimum(self, least: Any, *_: Any) -> None:
        self._own.set(max(self._own._held, least))

    def addItems(self, items: Iterable[str]) -> None:
        self._own._choices += map(str, items)
        self._own.set(self._own._held or self._own._choices[0])

    def addItem(self, item: str, *_: Any) -> None:
        self.addItems([item])

    def setChecked(self, is_checked: bool) -> None:
        self._own_is_checked = is_checked

    def isChecked(self) -> bool:
        return self._own_is_checked

    setRange = setMinimum


def _button(*_: Any, text: Any = "", command: Any = None, **__: Any) -> Any:
    DIALOGUE.offer(text, command)
    return Picture()


def _handler(*args: Any, **_: Any) -> Any:
    """It may be given the button, the event or the new value. It may also be a decorator."""
    DIALOGUE.offer("", args[0] if args else None, Picture())
    return args[0] if args else None


def _variable(kind: type, master: Any = None, value: Any = None, *_: Any, **__: Any) -> _Control:
    return _Control(kind() if value is None else value, _whole if kind is int else kind)


def _whole(value: Any) -> int:
    return int(float(value))


def _entry(*_: Any, textvariable: Any = None, **options: Any) -> _Control:
    entry = _Control(options.get("from_", ""), str, textvariable)
    entry["values"] = options.get("values", ())
    return entry


def _scale(*_: Any, variable: Any = None, from_: Any = 0, **options: Any) -> _Control:
    return _Control(options.get("value", from_), None, variable)


def _slider(
    ax: Any = None, label: Any = "", valmin: Any = 0, valmax: Any = 1, valinit: Any = 0.5,
    *_: Any, **options: Any,
) -> _Control:  # fmt: skip
    """Matplotlib's. That of Bokeh has a `value`."""
    return _Control(options.get("value", min(max(valinit, valmin), valmax)))


def _text_box(ax: Any = None, label: Any = "", initial: Any = "", *_: Any, **__: Any) -> _Control:
    return _Control(initial, str)


def _number(kind: type, value: Any = 0, *_: Any, **limits: Any) -> _Control:
    return _Control(kind(min(max(value, limits.get("min", value)), limits.get("max", value))))


def _holding(value: Any = False, *_: Any, **__: Any) -> _Control:
    return _Control(value)


def _choice(*_: Any, options: Any = (), index: int = 0, **given: Any) -> _Control:
    pairs = options.items() if isinstance(options, Mapping) else options
    values = [one[1] if isinstance(one, tuple) and len(one) == 2 else one for one in pairs]
    return _Control(given.get("value", values[index] if values else None))


HOLDERS: dict[str, Callable[..., _Control]] = {
    "IntVar": partial(_variable, int),
    "DoubleVar": partial(_variable, float),
    "StringVar": partial(_variable, str),
    "BooleanVar": partial(_variable, bool),
    **dict.fromkeys(("Entry", "Spinbox", "Combobox", "CTkEntry"), _entry),
    **dict.fromkeys(("Scale", "CTkSlider", "Progressbar"), _scale),
    "Slider": _slider,
    "TextBox": _text_box,
    **dict.fromkeys(("IntSlider", "IntText", "BoundedIntText", "Play"), partial(_number, int)),
    **dict.fromkeys(("FloatSlider", "FloatText", "BoundedFloatText"), partial(_number, float)),
    **dict.fromkeys(("Checkbox", "ToggleButton", "fixed"), _holding),
    **dict.fromkeys(("Dropdown", "Select", "SelectionSlider", "ToggleButtons"), _choice),
    "RadioButtons": _choice,
}


class _Session(dict):  # type: ignore[type-arg]
    """Streamlit's, whose keys are attributes too."""

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(f"st.session_state has no attribute {name!r}")
        return self[name]

    __setattr__ = dict.__setitem__


SESSION = _Session()


def _ranged(
    zero: float, label: Any = "", min_value: Any = None, max_value: Any = None, value: Any = "min",
    *_: Any, **__: Any,
) -> Any:  # fmt: skip
    return value if value not in ("min", None) else zero if min_value is None else min_value


def _selected(label: Any = "", options: Any = (), index: Any = 0, *_: Any, **__: Any) -> Any:
    return None if index is None or not list(options) else list(options)[index]


def _slid_to(label: Any = "", options: Any = (), value: Any = None, *_: Any, **__: Any) -> Any:
    return _selected(label, options) if value is None else value


def _several(label: Any = "", options: Any = (), default: Any = None, *_: Any, **__: Any) -> Any:
    return [default] if isinstance(default, str) else list(default or ())


def _given(empty: Any, label: Any = "", value: Any = None, *_: Any, **__: Any) -> Any:
    return empty if value is None else value


INPUTS: dict[str, Callable[..., Any]] = {
    "slider": partial(_ranged, 0),
    "number_input": partial(_ranged, 0.0),
    **dict.fromkeys(("selectbox", "radio"), _selected),
    "select_slider": _slid_to,
    "multiselect": _several,
    **dict.fromkeys(("checkbox", "toggle"), partial(_given, False)),
    **dict.fromkeys(("text_input", "text_area"), partial(_given, "")),
}
"""Streamlit's, which give the value itself."""


def _input(start: Callable[..., Any], *args: Any, key: Any = None, **kwargs: Any) -> Any:
    value = start(*args, **kwargs)
    return value if key is None else SESSION.setdefault(key, value)


def _abbreviated(given: Any, default: Any) -> Any:
    """The start of the widget that `interact` makes of a range, a list or a value."""
    has_default = default is not inspect.Parameter.empty
    if isinstance(given, Picture):
        return given.value
    if isinstance(given, tuple) and all(isinstance(one, (int, float)) for one in given):
        low, high, *step = given
        if has_default:
            return min(max(default, low), high)
        is_whole = all(isinstance(one, int) for one in given)
        half = (high - low) // 2 if is_whole else (high - low) / 2
        return low + (int(half / step[0]) * step[0] if step else half)
    if isinstance(given, Iterable) and not isinstance(given, str):
        return default if has_default else _choice(options=given).value
    return given


def _interact(function: Any = None, /, *_: Any, **controls: Any) -> Any:
    if function is None:
        return partial(_interact, **controls)

    if isinstance(function, FunctionType) and function.__qualname__.isidentifier():
        # A decorator runs before the name is set, under which the call is to be recorded.
        function.__globals__.setdefault(function.__name__, function)

    def draw() -> None:
        parameters = inspect.signature(function).parameters
        defaults = {n: p.default for n, p in parameters.items() if p.default is not p.empty}
        starts = {n: _abbreviated(d, inspect.Parameter.empty) for n, d in defaults.items()}
        for name, given in controls.items():
            starts[name] = _abbreviated(given, defaults.get(name, inspect.Parameter.empty))
        function(**starts)

    _call_back(draw)
    return function


def _interactive(function: Any, /, *_: Any, **controls: Any) -> Any:
    _interact(function, **controls)
    return Picture()


def _animation(
    fig: Any, func: Any, frames: Any = None, init_func: Any = None, fargs: Any = None,
    *_: Any, **__: Any,
) -> Any:  # fmt: skip
    def draw() -> None:
        if init_func:
            init_func()
        items = frames() if callable(frames) else frames
        func(next(iter(items)) if isinstance(items, Iterable) else 0, *(fargs or ()))

    _call_back(draw)
    return Picture()


def _call_back(draw: Callable[[], None]) -> None:
    """Only while the curves are watched. As in a front end, its error does not end the program."""
    try:
        if CANVAS.is_watching:
            draw()
    except Exception as error:
        if CANVAS.wanted is not None:
            raise  # or the next curve would be taken for this one
        print(f"{type(error).__name__}: {error}")


def _progress(iterable: Any = None, *_: Any, **__: Any) -> Any:
    class Bar(Picture):
        def __iter__(self) -> Any:
            return iter(iterable)

        def __len__(self) -> int:
            return 1 if iterable is None else len(iterable)

    return Bar()


ACTIONS: dict[str, Callable[..., Any]] = {
    **HOLDERS,
    **{name: partial(_input, start) for name, start in INPUTS.items()},
    **dict.fromkeys(("button", "form_submit_button", "download_button"), lambda *_, **__: False),
    **dict.fromkeys(("Button", "CTkButton"), _button),
    **dict.fromkeys(("connect", "on_click", "on_clicked"), _handler),
    **dict.fromkeys(("QLineEdit", "QComboBox"), partial(_QtControl, "")),
    **dict.fromkeys(("QSpinBox", "QDoubleSpinBox", "QSlider", "QDial"), partial(_QtControl, 0)),
    **dict.fromkeys(("QCheckBox", "QRadioButton"), partial(_QtControl, False)),
    "file_uploader": lambda *_, **__: None,
    "columns": lambda spec, **_: pictures(spec if isinstance(spec, int) else len(spec)),
    **dict.fromkeys(("interact", "interact_manual"), _interact),
    "interactive": _interactive,
    "interactive_output": lambda f, controls: _interactive(f, **controls),
    "FuncAnimation": _animation,
    "tqdm": _progress,
    "trange": lambda *args, **_: _progress(range(*args)),
}
"""What a stand-in does when it is called by one of these names."""
