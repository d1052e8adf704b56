"""The functions that draw, label or wait: their stand-ins, and the curves that those were given."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from .tree import Node

CURVES = frozenset(
    """area bar barh comet errorbar fplot line loglog plot plotyy mmpolar patternCustom polar
    polar_dB polardb polarpattern polarplot polarscatter scatter semilogx semilogy stairs
    stem""".split()  # noqa: SIM905
)
LABELS = frozenset(
    """axes cla clf figure gca hold legend nexttile polaraxes subplot subtitle title xlabel
    ylabel""".split()  # noqa: SIM905
)
"""They decide which words go with a curve."""
_OTHERS = frozenset(
    """addpoints animatedline annotation axis axtoolbar bar3 beep box camlight caxis clabel
    clc clim close colorbar colormap colororder commandwindow compass contour contour3 contourf
    daspect datacursormode datatip diary drawnow errordlg exportgraphics ezplot ezpolar fill fill3
    findall findobj fontname fontsize fvtool gcf getframe gobjects grid groot gtext helpdlg
    histogram home image imagesc imshow kbhit keyboard light lighting linkaxes material mesh meshc
    movegui movie msgbox patch pause pbaspect pcolor plot3 print quiver quiver3
    rectangle rlim rotate3d rticklabels rticks saveas savefig scatter3 sgtitle shading shg
    stem3 suptitle surf surface surfc text thetalim thetaticklabels thetaticks tiledlayout
    uiwait view waitbar waitforbuttonpress warndlg waterfall wvtool xlim xline xtickangle
    xtickformat xticklabels xticks ylim yline ytickformat yticklabels yticks yyaxis zlabel zlim
    zoom zplane zticks VideoWriter addlistener camzoom clearpoints copyobj doc gcbf gcbo help
    hggroup hidden linkprop newplot refreshdata uialert uiaxes uibuttongroup
    uicontextmenu uifigure uigridlayout uimenu uipanel uiresume uitab uitabgroup uitable waitfor
    writeVideo writecell writematrix writetable xlswrite""".split()  # noqa: SIM905
)
_CONTROLS = frozenset(
    """uibutton uicheckbox uicontrol uidropdown uieditfield uiknob uilabel uislider
    uispinner""".split()  # noqa: SIM905
)
DISPLAYS = CURVES | LABELS | _OTHERS | _CONTROLS | {"get", "set"}
PRINTING = frozenset("delete disp display format fprintf hist open printf puts".split())  # noqa: SIM905
"""They are Octave's own, which may refuse a stand-in's handle."""
_GIVE_NUMBERS = ("xlim", "ylim", "zlim", "rlim", "thetalim", "clim", "caxis", "axis")
_NEW_AXES = ("axes", "polaraxes", "nexttile", "cla", "clf")


def stand_ins() -> Iterator[tuple[str, str]]:
    """Each name, with the text of its file."""
    for name in CURVES | LABELS | _OTHERS | _CONTROLS:
        handle = "[1 2 3 4]" if name in _GIVE_NUMBERS else "oracle_handle()"
        if name in _CONTROLS:
            handle = "oracle_control(varargin)"
        elif name not in _OTHERS:
            handle = (
                f"oracle_figures('{'draw' if name in CURVES else 'label'}', '{name}', varargin)"
            )
        body = f"handle = {handle};\nvarargout(1:nargout) = {{handle}};"
        yield name, f"function varargout = {name}(varargin)\n{body}\nend\n"


@dataclass
class _Axes:
    held: bool = False
    labels: dict[str, str] = field(default_factory=dict)
    curves: list[dict[str, Any]] = field(default_factory=list)


def curves(events: Sequence[Any], statements: Sequence[Node]) -> list[dict[str, Any]]:
    """The curves of a run, each with the words that the later calls gave it."""
    found: list[tuple[dict[str, Any], dict[str, str]]] = []
    axes: defaultdict[object, _Axes] = defaultdict(_Axes)
    handles: dict[int, object] = {}
    figure: object = "1"
    current: object = figure
    lines: dict[int, list[dict[str, Any]]] = defaultdict(list)
    for number, (name, place, given, key, texts, drawn, numbers) in enumerate(events, 1):
        handle = int(given[0]) if given else 0
        if name == "figure":
            current = figure = handles.get(handle, key or number)
        elif name == "subplot":
            current = handles.get(handle, (figure, key))
        elif name in _NEW_AXES:
            current = handles.get(handle, number)
        handles[number] = handles.get(handle, current)
        target = axes[handles[number]]
        if name in CURVES:
            if target.curves and not target.held and name != "line":
                target = axes[handles[number]] = _Axes()
            legend = dict(zip(map(str.lower, texts), texts[1:])).get("displayname", "")  # noqa: B905
            for x, y in drawn:
                curve = {"x": x, "y": y, "words": legend, "numbers": numbers}
                curve.update(_origin(statements, int(place)))
                target.curves.append(curve)
                lines[number].append(curve)
                found.append((curve, target.labels))
        elif name == "hold":
            target.held = "off" not in texts if texts else not target.held
        elif name == "legend":
            named = [curve for made in given for curve in lines[int(made)]]
            for curve, text in zip(named or target.curves, _entries(texts)):  # noqa: B905
                curve["words"] = text
        elif name.endswith(("title", "label")):
            target.labels[name] = " ".join(_entries(texts))
    return [
        {**curve, "words": " ".join(" ".join([curve["words"], *labels.values()]).split())}
        for curve, labels in found
    ]


def failures(events: Sequence[Any], statements: Sequence[Node]) -> Iterator[tuple[str, Node]]:
    """The errors that kept curves from being drawn."""
    for name, place, _, _, texts, *_ in events:
        if name == "failed":
            yield texts[0], statements[int(place) - 1]


def _origin(statements: Sequence[Node], place: int) -> dict[str, str]:
    node = statements[place - 1] if place else None
    return {"place": f"line {node.line}", "statement": node.text} if node else {}


def _entries(texts: Sequence[str]) -> Iterator[str]:
    """Those before the options."""
    options = "location|interpreter|font[a-z]+|orientation|numcolumns|color|box|show|off|boxoff"
    for text in texts:
        if re.fullmatch(options, text.lower()):
            return
        yield text
