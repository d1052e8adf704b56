"""Lay out a copy of MATLAB code in the scratch folder, so that Octave can call all of it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from ..child import sources
from .mfiles import Definition, MFile, Statement

MAX_FILES = 2000
STAND_INS, HELPERS = "oracle-stand-ins", "oracle-helpers"
DISPLAY_FUNCTIONS = frozenset(
    """addpoints animatedline annotation area axes axis bar barh beep box camlight caxis cla clabel
    clc clf clim close colorbar colormap compass contour contourf daspect datacursormode diary
    drawnow errorbar exportgraphics ezplot ezpolar figure fill findall findobj fontsize fplot fvtool
    gca gcf getframe grid gtext histogram hold home image imagesc imshow kbhit keyboard legend light
    lighting line linkaxes loglog mesh meshc movegui movie msgbox nexttile patch patternCustom pause
    pbaspect pcolor plot plot3 plotyy polar polaraxes polarpattern polarplot polarscatter print
    quiver quiver3 rectangle rlim rotate3d rticklabels rticks saveas savefig scatter scatter3
    semilogx semilogy set sgtitle shading shg stairs stem stem3 subplot subtitle suptitle surf surfc
    text thetalim thetaticklabels thetaticks tiledlayout title uicontrol uiwait view waitbar
    waitforbuttonpress waterfall wvtool xlabel xlim xline xticklabels xticks ylabel ylim yline
    yticklabels yticks yyaxis zlabel zlim zoom zplane get""".split()  # noqa: SIM905
)
_GIVE_NUMBERS = ("xlim", "ylim", "zlim", "rlim", "thetalim", "clim", "caxis", "axis", "get")
_STAND_IN = "function varargout = {}(varargin)\n  varargout(1:nargout) = {{{}}};\nend\n"
_ONE_LINERS = {
    "db2mag": "10 .^ (x / 20)",
    "db2pow": "10 .^ (x / 10)",
    "mag2db": "20 * log10(x)",
    "pow2db": "10 * log10(x)",
    "physconst": "struct('lightspeed', 299792458, 'boltzmann', 1.380649e-23).(lower(x))",
}
_CLEAR_ALL = re.compile(r"clear\W+(all|classes|functions)\b|clearvars$")


def harmless(file: MFile, forbidden: Sequence[str]) -> dict[Statement, str]:
    """Replacements for the statements that would draw, wait, or load a forbidden package."""
    changes = {}
    for statement in file.statements:
        word, text = statement.first_word, file.text[statement.start : statement.end]
        if statement.keywords or statement.assigned:
            continue
        if word in DISPLAY_FUNCTIONS or word == "input":
            changes[statement] = "0"
        elif _CLEAR_ALL.match(text):
            # Clearing functions too would have Octave read them again at every call.
            changes[statement] = "clear -global; clear -variables"
        elif word == "pkg":
            for name in set(re.findall(r"[\w-]+", text)) & set(forbidden):
                changes[statement] = f"error('the {name} package is forbidden in this assignment')"
    return changes


class Layout:
    """Each function gets a file of its own, in which the rest of its file follows it."""

    def __init__(self, source: Path | None, forbidden: Sequence[str]):
        self.functions: dict[str, dict[str, Any]] = {}
        self.scripts: list[MFile] = []
        self._forbidden = forbidden
        self._written: set[str] = set()
        _write_stand_ins()
        if source is None:
            return
        folder = source if source.is_dir() else source.parent
        own = _read(_m_files(source) if source.is_dir() else [source])
        neighbours = {} if source.is_dir() else _neighbours(own, folder)
        for path, file in {**own, **neighbours}.items():
            self._place(path.stem, file, offered=path in own)
        for file in own.values():
            for function in [] if file.is_class else file.functions:
                # A folder's subfunctions must not hide Octave's own from the other files.
                where = HELPERS if source.is_dir() else "."
                self._expose(function.name, function, file, where, offered=True)
        self.scripts = [file for file in own.values() if file.script and not file.is_class]
        self.scripts = self.scripts or [file for file in own.values() if _as_script(file)]
        _copy_the_rest(folder, [*own.values(), *neighbours.values()])

    def _place(self, name: str, file: MFile, offered: bool) -> None:
        if file.is_class:
            self._write(name, ".", file.text)
            methods = {f.name: file.describe(f, f.name) for f in file.functions}
            made = {**methods.pop(name, {"name": name}), "kind": "class"}
            members = [
                {**method, "kind": "method", "parameters": method["parameters"][1:]}
                for method in methods.values()
            ]
            self.functions.update({name: {**made, "members": members}} if offered else {})
        elif file.functions and file.statements[0] == file.functions[0].statements[0]:
            self._expose(name, file.functions[0], file, ".", offered)
        elif name not in {function.name for function in file.functions}:
            self._write(name, HELPERS, file.source(file.script, harmless(file, self._forbidden)))
            for function in [] if offered else file.functions:
                self._expose(function.name, function, file, HELPERS, offered)

    def _expose(self, name: str, first: Definition, file: MFile, where: str, offered: bool) -> None:
        changes = harmless(file, self._forbidden)
        others = [s for other in file.functions if other is not first for s in other.statements]
        text = file.source(first.statements, changes) + file.source(others, changes)
        if self._write(name, where, text) and offered:
            self.functions[name] = file.describe(first, name)

    def _write(self, name: str, where: str, text: str) -> bool:
        if name in self._written or not re.fullmatch(r"[A-Za-z_]\w{0,100}", name, re.ASCII):
            return False
        self._written.add(name)
        Path(where, f"{name}.m").write_text(text, encoding="utf-8")
        return True


def _as_script(file: MFile) -> bool:
    """A main function that takes and gives nothing is a script in all but name."""
    main = file.functions[0] if file.functions and not file.is_class else None
    if main and not main.parameters and not main.outputs:
        file.script = main.statements[1 : -1 if file.closed else None]
    return bool(file.script) and not file.is_class


def _is_special(name: str) -> bool:
    return name == "private" or name.startswith(("+", "@"))


def _m_files(folder: Path) -> list[Path]:
    """The shallowest first, since the first of a name wins."""
    found: list[Path] = []
    folders = [folder]
    while folders and len(found) < MAX_FILES:
        for path in sorted(folders.pop(0).iterdir()):
            if path.name.startswith((".", "__MACOSX")) or _is_special(path.name):
                continue
            if path.suffix.lower() == ".m" and path.is_file():
                found.append(path)
            elif path.is_dir() and not path.is_symlink():
                folders.append(path)
    return found


def _read(paths: Iterable[Path]) -> dict[Path, MFile]:
    return {path: MFile(sources.read_text(path)) for path in paths}


def _neighbours(own: dict[Path, MFile], folder: Path) -> dict[Path, MFile]:
    """The files beside the candidate that it names, and those that they name."""
    found: dict[Path, MFile] = {}
    with suppress(OSError):
        unread = {path for path in folder.glob("*.m") if path.is_file()} - own.keys()
        fresh = own
        while fresh:
            words = {word for file in fresh.values() for word in re.findall(r"\w+", file.text)}
            fresh = _read(sorted(path for path in unread if path.stem in words))
            unread -= fresh.keys()
            found.update(fresh)
    return found


def _copy_the_rest(folder: Path, files: list[MFile]) -> None:
    words = {word for file in files for word in re.findall(r"[\w./-]+", file.text)}
    quoted = {text for file in files for text in re.findall(r"['\"]([^'\"\n]+)['\"]", file.text)}
    named = quoted | {word for word in words if "." in word} | {f"{word}.mat" for word in words}
    sources.copy_named_files(named, [folder])
    with suppress(OSError):
        special = [path for path in folder.iterdir() if _is_special(path.name)]
        code = [file.relative_to(folder) for path in special for file in path.rglob("*.m")]
        sources.copy_named_files(map(str, code[:MAX_FILES]), [folder])


def _write_stand_ins() -> None:
    for folder in (STAND_INS, HELPERS):
        Path(folder).mkdir(exist_ok=True)
    for name in DISPLAY_FUNCTIONS:
        # A struct takes any property, as in `ax = gca; ax.ThetaDir = 'clockwise'`.
        handle = "[1 2 3 4]" if name in _GIVE_NUMBERS else "struct()"
        Path(STAND_INS, f"{name}.m").write_text(_STAND_IN.format(name, handle))
    for name, formula in _ONE_LINERS.items():
        Path(STAND_INS, f"{name}.m").write_text(f"function y = {name}(x)\n  y = {formula};\nend\n")
