"""Carry out one request: a function's call or a script's run, and the steps after it."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any

from ..child import wire
from ..child.serving import Failure
from . import displays
from .blame import Blame, Lacked
from .flow import DRAWN
from .layout import Layout
from .literals import Expression, literal
from .octave import Octave, Raised
from .script_run import ScriptRun
from .scripts import GIVEN, Script


class Mended(Exception):
    """A function that the call missed is now there."""


class Caller:
    def __init__(
        self,
        octave: Octave,
        layout: Layout,
        scripts: list[Script],
        handles: Collection[str],
        blame: Blame,
    ):
        self._octave, self._layout, self._scripts, self._handles = octave, layout, scripts, handles
        self._blame = blame
        self._after_script = False
        self._made = 0
        self._column = False
        self.seen: dict[str, Any] = {}

    def call(self, request: dict[str, Any], column: bool) -> Any:
        """Vectors go in as rows, unless `column`."""
        self._column, self._made, self.seen = column, 0, {}
        with self._recording(request["record"]):
            value = self._perform(request, "")
        if request["explore"]:
            events = self._octave.evaluate("r = oracle_figures('events');")
            drawings = self._layout.translator.drawings
            self.seen["curves"] = displays.curves(events, drawings)
            for message, statement in displays.failures(events, drawings):
                self.seen.setdefault("stopped", str(self._blame.at(Raised(message), statement)))
        return value

    @contextmanager
    def _recording(self, is_asked: bool) -> Iterator[None]:
        if not is_asked:
            yield
            return
        self._octave.evaluate(f"oracle_record(); {self._layout.lay_functions(True)} r = 0;")
        try:
            yield
        finally:
            calls = self._octave.evaluate(
                f"{self._layout.lay_functions(False)} r = oracle_record();"
            )
            self.seen["calls"] = [{"target": name, "args": args} for name, args in calls]

    def _perform(self, request: dict[str, Any], ending: str) -> Any:
        curve = request["curve"]
        watched = 0 if curve is None else curve + 1
        keeps = request["explore"] * (1 + request["record"])
        answers = ", ".join(map(literal, request["answers"]))
        start = f"oracle_figures('watch', {watched}, {keeps}); oracle_answers({{{answers}}});"
        # These come first, since writing the arguments carries out the calls among them.
        rest = self._steps(request) + ending
        name = (request["target"] or "").rpartition(":")[2]
        try:
            if not name:
                return self._octave.evaluate(self._script(request, start) + rest)
            call = self._function(name, request)
            if curve is not None:
                ended = "catch problem\n r = oracle_figures('curve', problem); end;"
                call = f"try, {call} r = oracle_figures('curve'); {ended}"
            return self._octave.evaluate(start + call + rest)
        except Raised as error:
            if error.package:
                raise
            problem = self._blame(error, None if name else self._scripts[0].file)
        self._look_for_functions([problem])
        raise problem

    def _look_for_functions(self, problems: list[Failure]) -> None:
        lacked = [problem.what for problem in problems if isinstance(problem, Lacked)]
        if folders := [folder for folder in map(self._layout.fetch, lacked) if folder]:
            self._octave.add_folders(folders)
            raise Mended

    def _function(self, name: str, request: dict[str, Any]) -> str:
        function = f"oracle_kept('{name}')" if name in self._handles else literal(name)
        call = f"feval({', '.join([function, *self._arguments(request)])})"
        outputs = request["outputs"]
        is_looked_at = request["explore"] or request["curve"] is not None
        if is_looked_at and self._layout.gives_nothing(name):
            text = f"{call}; r = oracle_nothing();"
        elif outputs == 1:
            text = f"r = {call};"
        else:
            text = f"r = {{}}; [r{{1:{outputs}}}] = {call};"
        if self._after_script:
            self._after_script, text = False, f"oracle_globals('restore'); {text}"
        return text

    def _script(self, request: dict[str, Any], start: str) -> str:
        """Runs it, and gives the statement that fetches its result."""
        if len(self._scripts) != 1:
            raise Failure(f"one script is needed, and there are {len(self._scripts)}")
        script = self._scripts[0]
        given = self._decoded(request["constants"])
        changes = script.changes(given)
        for name, value in given.items():
            text = literal(value, self._column and not script.is_loop(name))
            start += f"oracle_kept('{GIVEN}{name}', {text});"
        is_curve = request["curve"] is not None
        wanted = [] if is_curve else request["variables"]
        # What follows the last assignment to the wanted variables only shows them.
        is_whole = request["explore"] or request["record"]
        count = (0 if is_whole else script.blocks_that_set(wanted)) or script.useful_blocks
        self._after_script = True
        run = ScriptRun(self._octave, script, changes)
        fresh = f"evalin('base', 'clear -global; clear -variables'); {self._layout.forgetting}"
        fresh += "oracle_shared();"
        if script.nested:
            start += f"evalin('base', '{self._octave.script(script.nested)}');"
        run.run(count, wanted, fresh + start)
        problems = [self._blame(error, script.file) for error in run.errors]
        self._look_for_functions(problems)
        for name in [DRAWN] if is_curve else wanted:
            if name in run.spoiled:
                raise run.spoiled[name]
        for problem in problems[:1]:
            self.seen.update({"stopped": str(problem)} if request["explore"] else {})
            print(problem)
            present = self._octave.evaluate("r = evalin('base', 'who');")
            if {name for name in wanted if isinstance(name, str)}.difference(present):
                raise problem
        if is_curve:
            return "r = oracle_figures('curve');"
        return f"r = oracle_variables({literal(wanted)}, {literal(request['explore'])});"

    def _steps(self, request: dict[str, Any]) -> str:
        text = f"r = {self._chain(request['steps'])};" if request["steps"] else ""
        if request["picks"]:
            text += f"r = {{{', '.join(map(self._chain, request['picks']))}}};"
        return text

    def _chain(self, steps: list[dict[str, Any]]) -> str:
        result = "r"
        for step in steps:
            if "get" in step:
                result = f"oracle_get({result}, {literal(step['get'])})"
            else:
                parts = [result, literal(step["method"]), *self._arguments(step)]
                result = f"oracle_invoke({', '.join(parts)})"
        return result

    def _arguments(self, call: dict[str, Any]) -> list[str]:
        pairs = self._decoded(call["kwargs"]).items()
        values = [*self._decoded(call["args"]), *(x for pair in pairs for x in pair)]
        return [literal(value, self._column) for value in values]

    def _decoded(self, data: Any) -> Any:
        return wire.plain(wire.decode(data, self._result_of))

    def _result_of(self, data: dict[str, Any]) -> Expression | str:
        if "made" not in data:
            return repr(data)
        self._made += 1
        key = f"'oracle_made{self._made}'"
        self._perform(data["made"], f"oracle_kept({key}, r); r = 0;")
        return Expression(f"oracle_kept({key})")
