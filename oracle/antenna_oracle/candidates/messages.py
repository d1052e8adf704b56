"""Calls as the child reads them, and its messages as typed values."""

from collections.abc import Mapping, Sequence
from typing import Any

from antenna_oracle.candidates.calls import (
    Call,
    Contents,
    Curve,
    Footprint,
    Function,
    Get,
    Invoke,
    Opaque,
    Parameter,
    Reply,
    Step,
)
from antenna_oracle.candidates.child import wire

Message = Mapping[str, Any]
_OF_CURVES = ("place", "statement", "words")


def function_of(call: Call) -> str:
    """What is called, whatever its arguments."""
    steps = [*call.steps, *(step for pick in call.picks for step in pick)]
    names = [step.name if isinstance(step, Get) else step.method for step in steps]
    return repr([call.target, call.explore, call.curve, *names])


def request(call: Call) -> dict[str, Any]:
    encode = wire.Encoder(_nested, tuples=True)

    def arguments(given: Call | Invoke) -> Message:
        return {"args": encode([*given.args]), "kwargs": encode(given.kwargs)}

    def chain(steps: Sequence[Step]) -> list[Message]:
        return [
            {"get": step.name}
            if isinstance(step, Get)
            else {"method": step.method, **arguments(step)}
            for step in steps
        ]

    firsts = call.steps[:1] or [pick[0] for pick in call.picks if pick]
    return {
        "do": "call",
        "function": function_of(call),
        "target": call.target,
        **arguments(call),
        "steps": chain(call.steps),
        "picks": [chain(pick) for pick in call.picks],
        "outputs": call.outputs,
        "constants": encode(call.constants),
        "answers": [_typed(answer) for answer in call.answers],
        "variables": [step.name for step in firsts if isinstance(step, Get)],
        "curve": call.curve,
        "explore": call.explore,
        "record": call.record,
    }


def _nested(argument: Any) -> dict[str, Any]:
    return {"made": request(argument)} if isinstance(argument, Call) else {}


def reply(data: Message, output: str) -> Reply:
    return Reply(
        value(data["value"]),
        output=output,
        overwrote=tuple(str(name)[:40] for name in data.get("overwrote", ())[:10]),
        warnings=tuple(str(text)[:300] for text in data.get("warnings", ())[:10]),
        stopped=str(data.get("stopped", ""))[:300],
        curves=tuple(map(_curve, data.get("curves", ()))),
        calls=tuple(map(_recorded, data.get("calls", ()))),
    )


def _curve(data: Message) -> Curve:
    place, statement, words = (str(data.get(key, ""))[:300] for key in _OF_CURVES)
    numbers = tuple((str(name)[:60], value(each)) for name, each in data.get("numbers", ()))
    return Curve(value(data["x"]), value(data["y"]), place, statement, words, numbers)


def _recorded(data: Message) -> Call:
    def arguments(given: Message) -> tuple[list[Any], dict[str, Any]]:
        return list(value(given.get("args", []))), dict(value(given.get("kwargs", [])))

    steps = [
        Get(step["get"]) if "get" in step else Invoke(str(step["method"]), *arguments(step))
        for step in data.get("steps", ())
    ]
    return Call(str(data["target"]), *arguments(data), steps)


def _typed(answer: Any) -> str:
    """As a person would type it: 30, which `int()` accepts, and not 30.0."""
    answer = answer.tolist() if hasattr(answer, "tolist") else answer
    return str(int(answer) if isinstance(answer, float) and answer.is_integer() else answer)


def value(data: Any) -> Any:
    import numpy  # noqa: F401  (with it loaded, arrays are decoded as arrays)

    return wire.decode(data, _opaque)


def _opaque(data: Message) -> Opaque | Call:
    if "made" in data:
        return _recorded(data["made"])
    return Opaque(str(data["opaque"])[:100], dict(value(data.get("attributes", []))))


def function(data: Message) -> Function:
    parameters = data.get("parameters")
    return Function(
        name=str(data["name"]),
        kind=data.get("kind", "function"),
        parameters=None if parameters is None else tuple(map(_parameter, parameters)),
        doc=str(data.get("doc", "")),
        outputs=tuple(map(str, data.get("outputs", ()))),
        members=tuple(map(function, data.get("members", ()))),
        imported=bool(data.get("imported")),
    )


def _parameter(data: Message) -> Parameter:
    return Parameter(
        name=str(data["name"]),
        kind=data.get("kind", "positional"),
        required=bool(data.get("required", True)),
        default=value(data.get("default")),
        annotation=str(data.get("annotation", "")),
    )


def footprint(data: Message) -> Footprint:
    ran = frozenset((str(file), int(line)) for file, line in data.get("ran", ()))
    return Footprint(tuple(map(str, data["files"])), ran)


def contents(data: Message) -> Contents:
    prompts = data.get("prompts", ())
    return Contents(
        functions={item.name: item for item in map(function, data.get("functions", ()))},
        constants=dict(value(data.get("constants", []))),
        prompts=tuple(str(text) for text, _ in prompts),
        prompted=tuple(str(name) for _, name in prompts),
        notes=tuple(map(str, data.get("notes", ()))),
    )
