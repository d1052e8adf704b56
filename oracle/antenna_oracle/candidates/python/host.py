"""Load Python code and call it."""

from __future__ import annotations

import ast
import functools
import importlib
import importlib.util
import re
import sys
import warnings
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, nullcontext, suppress
from importlib.machinery import PathFinder, SourceFileLoader
from pathlib import Path
from types import ModuleType
from typing import Any

from ..child import edits, sources, wire
from ..child.serving import Channel, Failure, Missing
from . import chance, hints, outdated, scripts
from .canvas import CANVAS, Drawn
from .conversions import CONVERSIONS
from .displays import DisplayFinder
from .forbidden import forbid
from .importers import is_library
from .loading import Loader, explain
from .project import ProjectFinder
from .recording import Recorder
from .removed_names import RemovedNames
from .tracing import own_modules, tracing


def _with_integers(value: Any) -> Any:
    if isinstance(value, (list, tuple)):
        return type(value)(map(_with_integers, value))
    if isinstance(value, dict):
        return {key: _with_integers(item) for key, item in value.items()}
    return int(value) if isinstance(value, float) and value.is_integer() else value


# Code that raises on an array, or on 30.0 for 30, is still right if it works on the other.
STYLES: tuple[Callable[[Any], Any], ...] = (
    lambda value: value,
    wire.plain,
    _with_integers,
    lambda value: _with_integers(wire.plain(value)),
)
_GIVEN = ("args", "kwargs", "constants")


class PythonHost:
    forks = True

    def __init__(self, job: Mapping[str, Any], channel: Channel):
        self._styles_that_worked: dict[str, set[Callable[[Any], Any]]] = {}
        self.seen: dict[str, Any] = {}
        self._left_out = job["left_out"]
        self._scripts: dict[tuple[str, ...], scripts.Script] = {}
        file = Path(job["source"]) if job["is_path"] else None
        self._loader = _prepare_imports(job, channel, file)
        self._job, self._file, self._path = job, file, list(sys.path)
        self._ran: set[tuple[str, int]] | None = None
        self._own: dict[str, str] = {}
        self._modules_seen = 0
        self._load_all()
        if CONVERSIONS.begin():
            self._load_again()
        self._loader.loading = False
        if self._loader.notes and self._module and not self._has_anything():
            raise Failure(self._loader.notes[0])

    def _load_all(self) -> None:
        source = self._job["source"]
        with _as_failure():
            self._module = self._load(self._file) if self._file else source and _import(source)
            for name in self._job["preload"]:
                _import(name)

    def _load_again(self) -> None:
        added = [Path(entry) for entry in sys.path if entry not in self._path]
        for name in {**self._own_modules(), **own_modules(added * CONVERSIONS.are_made, [])}:
            sys.modules.pop(name, None)
        sys.path[:] = self._path
        self.seen, self._scripts = {}, {}
        self._loader.hurried, self._loader.notes = not self._loader.loading, []
        self._loader.unset = {}
        self._loader.person.prepare(hurried=True)
        CANVAS.clear(False, None)
        self._load_all()

    def edit(self, request: dict[str, Any]) -> None:
        edits.use(request["lines"])
        outdated.WARNINGS.clear()
        self._styles_that_worked = {}
        self._ran = set() if request["trace"] else None
        self._load_again()

    def footprint(self, request: dict[str, Any]) -> dict[str, Any]:
        return {"files": sorted(self._own_modules().values()), "ran": sorted(self._ran or ())}

    def _own_modules(self) -> dict[str, str]:
        if self._modules_seen != len(sys.modules):
            folders = [Path(self._job["folder"]), *([self._file.parent] if self._file else [])]
            packages = [getattr(self._module, "__name__", ""), *self._job["preload"]]
            self._own.update(own_modules(folders, packages))
            self._modules_seen = len(sys.modules)
        return self._own

    def _load(self, file: Path) -> ModuleType:
        if file.name == "__init__.py":
            file = file.parent
        root = file.parent
        packages: list[str] = []
        if file.is_file() and root.name.isidentifier() and not (root / "__init__.py").is_file():
            # A relative import makes a package of its folder.
            is_member = re.search(r"(?m)^from \.", sources.read_text(file))
            root, packages = (root.parent, [root.name]) if is_member else (root, [])
        while (root / "__init__.py").is_file() and root.name.isidentifier():
            root, packages = root.parent, [root.name, *packages]
        name = ".".join([*packages, file.stem])
        sys.path.insert(0, str(root))
        sys.path.append(str(file if file.is_dir() else file.parent))
        if packages:
            with suppress(BaseException):
                importlib.import_module(".".join(packages))
            if name in sys.modules:
                return sys.modules[name]
        elif name in sys.modules or not name.isidentifier():
            name = "candidate"
        if not file.is_dir():
            spec = self._loader.spec(name, file)
        elif (file / "__init__.py").is_file():
            spec = importlib.util.spec_from_file_location(name, file / "__init__.py")
        else:
            return ModuleType(name)  # a folder of separate files offers nothing by itself
        module = sys.modules[name] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(module)
        return module

    def _has_anything(self) -> bool:
        contents = self.inspect({})
        own = [function for function in contents["functions"] if not function["imported"]]
        return bool(own or contents["constants"]["dict"] or contents["prompts"])

    def inspect(self, request: dict[str, Any]) -> dict[str, Any]:
        with _as_failure():
            if not (module := self._module):
                return {}
            statements = self._loader.statements.get(module.__name__, [])
            return {
                "functions": hints.functions(module),
                "constants": wire.Encoder()(scripts.constants(statements)),
                "prompts": scripts.prompts(statements),
                "notes": self._loader.notes,
            }

    def describe(self, request: dict[str, Any]) -> dict[str, Any] | None:
        with _as_failure():
            try:
                found = self._find(request["target"])
            except (Missing, AttributeError):
                return None
            return hints.describe(request["target"], found) if callable(found) else None

    def _find(self, target: str) -> Any:
        module, _, name = target.rpartition(":")
        home = _import(module) if module else self._module
        return functools.reduce(getattr, name.split("."), home)

    def call(self, request: dict[str, Any]) -> Any:
        try:
            value = self._call_in_any_style(request)
        except Failure as failure:
            CONVERSIONS.notice(failure.__cause__)
            if not CONVERSIONS.begin():
                raise
        else:
            if not CONVERSIONS.begin():  # a script goes on past its errors
                self.seen["warnings"] = list(outdated.WARNINGS.values())
                for warning in self.seen["warnings"]:
                    print(f"Warning: {warning}")
                return value
        self._load_again()
        return self.call(request)

    def _call_in_any_style(self, request: dict[str, Any]) -> Any:
        worked = self._styles_that_worked.setdefault(request["function"], set())
        failures: dict[str, Failure] = {}
        for style in sorted(STYLES, key=lambda style: style not in worked):
            if failures and _appearance(request, style) in failures:
                continue
            try:
                traced = nullcontext() if self._ran is None else tracing(self._ran)
                with _as_failure(self._loader), traced:
                    value = self._attempt(request, style)
            except Failure as failure:
                failures[_appearance(request, style)] = failure
                cause = failure.__cause__
                if isinstance(cause, MemoryError) or not isinstance(cause, Exception):
                    break
            else:
                worked.add(style)
                return value
        raise next(iter(failures.values()))

    def _attempt(self, request: dict[str, Any], style: Callable[[Any], Any]) -> Any:
        self._loader.person.prepare(request["answers"], hurried=not request["target"])
        CANVAS.clear(request["explore"], request["curve"], request["record"])
        self.seen = {"overwrote": []}
        if request["record"] and not request["target"]:  # tracing would slow its compiling
            self._script(tuple(wire.decode(request["constants"])))
        recorder = Recorder()
        with recorder.watching() if request["record"] else nullcontext():
            result = self._result(request, style)
            for example in hints.examples(self._module) if request["record"] else ():
                with suppress(BaseException):
                    example()
        if not request["explore"]:
            return wire.Encoder()(result)
        curves = [{k: wire.Encoder()(v) for k, v in c.items()} for c in CANVAS.described()]
        self.seen.update(curves=curves, calls=recorder.calls)
        return hints.explored(result)

    def _result(self, request: dict[str, Any], style: Callable[[Any], Any]) -> Any:
        def make(nested: dict[str, Any]) -> Any:
            result = self._result(nested["made"], style)
            return result[-1] if nested["made"]["picks"] else result

        def decode(data: Any) -> Any:
            return style(wire.decode(data, make))

        def invoke(function: Any, call: dict[str, Any]) -> Any:
            args, kwargs = decode(call["args"]), decode(call["kwargs"])
            given = [*enumerate(args, 1), *kwargs.items()]
            copies = [(key, value, _contents(value)) for key, value in given]
            result = function(*args, **kwargs)
            changed = [key for key, value, before in copies if _contents(value) != before]
            self.seen["overwrote"] += changed
            return result

        target, constants, curve = request["target"], decode(request["constants"]), request["curve"]
        # A function's constants are its module's globals, for the time of this call.
        shared = vars(self._module) if target and constants else {}
        before = {name: shared[name] for name in constants if name in shared}
        shared.update(constants)
        try:
            with suppress(*[Drawn] * (curve is not None)):
                if target:
                    result = invoke(self._find(target), request)
                else:
                    script = self._script(tuple(constants))
                    ends = self._left_out if request["explore"] else ()  # they hung while loading
                    result = script.run(self._module, constants, set(request["variables"]), ends)
                    self.seen["stopped"] = "".join(map(explain, script.errors[:1]))
                result = _follow(result, request["steps"], invoke)
                result = [_follow(result, steps, invoke) for steps in request["picks"]] or result
        finally:
            shared.update(before)
        if curve is not None and curve >= len(CANVAS.curves):
            raise Failure(f"it has no curve {curve}, having drawn {len(CANVAS.curves)}")
        return result if curve is None else {key: CANVAS.curves[curve][key] for key in "xy"}

    def _script(self, constants: tuple[str, ...]) -> scripts.Script:
        if constants not in self._scripts:
            statements = self._loader.statements.get(getattr(self._module, "__name__", ""))
            if statements is None:
                raise Failure("only a file can be run as a script")
            self._scripts[constants] = scripts.Script(statements, constants)
        return self._scripts[constants]


def _contents(value: Any) -> Any:
    """What an array or a list holds now, to compare with later."""
    if isinstance(value, list):
        return [_contents(item) for item in value]
    if hasattr(value, "__array_interface__") and hasattr(value, "__array__"):
        plain = value.__array__()  # a subclass, such as Astropy's, may refuse to give its bytes
        return plain.shape, plain.tobytes()
    return [value]  # in a list a thing equals itself, whatever its own `==` does


def _appearance(request: dict[str, Any], style: Callable[[Any], Any]) -> str:
    """The same for two styles that would pass the same arguments."""
    calls = [request, *request["steps"], *(step for pick in request["picks"] for step in pick)]
    return repr([style(wire.decode(call.get(key))) for call in calls for key in _GIVEN])


def _follow(result: Any, steps: list[dict[str, Any]], invoke: Callable[..., Any]) -> Any:
    for step in steps:
        if "get" in step:
            result = _get(result, step["get"])
        else:
            method = getattr(result, step["method"]) if step["method"] else result
            is_property = not (callable(method) or step["args"] or step["kwargs"]["dict"])
            result = method if is_property else invoke(method, step)
    return result


def _get(result: Any, name: str | int) -> Any:
    if isinstance(name, int):
        return (list(result) if isinstance(result, Iterator) else result)[name]
    with suppress(LookupError, TypeError, ValueError):
        return result[name]
    if isinstance(result, dict) and not hasattr(result, name):
        raise Failure(f"it gave no {name!r}, only: {', '.join(map(str, result))[:300]}")
    return getattr(result, name)


def _import(name: str) -> ModuleType:
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        if f"{name}.".startswith(f"{error.name}."):
            raise Missing(f"{sys.executable} finds no module named {error.name}") from None
        raise


@contextmanager
def _as_failure(loader: Loader | None = None) -> Iterator[None]:
    try:
        yield
    except (Missing, Failure):
        raise
    except BaseException as error:
        cause = ""
        if loader and loader.notes and isinstance(error, NameError):
            name = "".join(str(error).split("'")[1:2])
            cause = f"; earlier, while loading: {loader.unset.get(name, loader.notes[0])}"
        raise Failure(explain(error) + cause) from error


def _prepare_imports(job: Mapping[str, Any], channel: Channel, file: Path | None) -> Loader:
    # Before the candidate's folder is on the path, where an array.py would break numpy.
    with suppress(ImportError):
        importlib.import_module("numpy")
    for name in job["libraries"]:
        with suppress(Exception):  # The code meets the error itself, if it does import it.
            importlib.import_module(name)
        channel.send({"imported": name})
    if job["seeded"]:
        chance.seed()
    folder = Path(job["folder"])
    sys.argv = [job["source"] or ""]
    sys.path.insert(0, str(folder))
    sys.path += [entry for entry in job["python_path"] if entry not in sys.path]
    loader = Loader(job, channel, [file.parent, folder] if file else [folder])
    finders: list[Any] = sys.meta_path
    finders.insert(finders.index(PathFinder), loader)
    displays = DisplayFinder()
    finders.insert(finders.index(loader), RemovedNames(job["forbidden_imports"]))
    finders.insert(0, displays)
    home = (file if file.is_dir() else file.parent) if file else folder
    # Above a submission lie those of the others.
    finders += [ProjectFinder(home, may_go_up=not job["lenient"]), displays.last_resort()]
    _cache_only_libraries()
    _import_edits()
    warnings.formatwarning = lambda message, category, *_, **__: f"{category.__name__}: {message}\n"
    if job["forbidden_imports"]:
        forbid(job["forbidden_imports"])
    return loader


def _import_edits() -> None:
    """For the modules of a package, which Python loads itself."""
    read = SourceFileLoader.get_code

    def get_code(self: SourceFileLoader, name: str) -> Any:
        if edits.touch(self.path) or (CONVERSIONS.are_made and not is_library(self.path)):
            tree = ast.parse(sources.read_text(Path(self.path)), self.path)
            return compile(CONVERSIONS.applied(tree), self.path, "exec", dont_inherit=True)
        return read(self, name)

    SourceFileLoader.get_code = get_code  # type: ignore[method-assign, assignment]


def _cache_only_libraries() -> None:
    """Leave no __pycache__ in the user's folders."""
    write = SourceFileLoader.set_data

    def set_data(self: SourceFileLoader, path: str, data: Any, **options: Any) -> None:
        if is_library(path):
            write(self, path, data, **options)

    SourceFileLoader.set_data = set_data  # type: ignore[method-assign]
