"""Inputs written out again: for golden data, for messages and commands, and in case ids."""

import re
import zlib
from collections.abc import Mapping
from decimal import Decimal
from itertools import pairwise
from typing import Any

from antenna_oracle.quantities.values import Complex, Design, Inputs, Ratio

_SHORT_NAMES = {"spacing": "d", "element": "", "weights": ""}


def as_json(value: Any) -> Any:
    """Inputs, or one of them, as JSON that `inputs.parse` reads back. Decimals become strings."""
    if isinstance(value, Decimal):
        digits = f"{value:f}" if value else "0"
        return digits.rstrip("0").rstrip(".") if "." in digits else digits
    if isinstance(value, Design):
        return {value.name: as_json(value.inputs)}
    if isinstance(value, Ratio):
        return {"ratio": as_json(value.ratio)}
    if isinstance(value, Complex):
        return as_json(value._asdict())
    if isinstance(value, Mapping):
        return {name: as_json(item) for name, item in value.items()}
    return [as_json(item) for item in value] if isinstance(value, tuple) else value


def as_yaml(value: Any, most: int | None = None) -> str:
    """One input as one line of YAML. A list of more than `most` entries is cut short."""
    return _flow(as_json(_as_range(value)), most)


def words(inputs: Inputs) -> list[str]:
    """The `name=value` words that give these inputs on a command line."""
    return [f"{name}={as_yaml(value)}" for name, value in inputs.items()]


def show(inputs: Inputs) -> str:
    return ", ".join(f"{name}={as_yaml(value, most=10)}" for name, value in inputs.items())


def label(inputs: Inputs) -> str:
    """The part of a case id that tells a grid's points apart. Ids are stable, so this is too."""
    return "-".join(_label(name, value) for name, value in inputs.items())


def _label(name: str, value: Any) -> str:
    prefix = _SHORT_NAMES.get(name, re.sub("_(deg|db)$", "", name))
    if isinstance(value, Design):
        return f"{value.name}-{label(value.inputs)}"
    if isinstance(value, Ratio):
        return f"ratio{as_json(value.ratio)}"
    if not isinstance(value, tuple):
        return f"{prefix}{as_json(value)}"
    text = _flow(as_json(value), None)
    if len(text) <= 40 and all(isinstance(item, Decimal) for item in value):
        return (prefix or "w") + "_".join(as_json(value))
    return f"{prefix or 'w'}.{zlib.crc32(text.encode()):08x}"


def _as_range(value: Any) -> Any:
    if type(value) is tuple and len(value) > 10 and all(isinstance(v, Decimal) for v in value):
        steps = {b - a for a, b in pairwise(value)}
        if len(steps) == 1 and (step := steps.pop()) > 0:
            return {"from": value[0], "to": value[-1], "step": step}
    return value


def _flow(data: Any, most: int | None) -> str:
    if isinstance(data, dict):
        return "{" + ", ".join(f"{key}: {_flow(item, most)}" for key, item in data.items()) + "}"
    if isinstance(data, list):
        if most and len(data) > most:
            data = [*data[:3], f"… {len(data)} in all"]
        return "[" + ", ".join(_flow(item, most) for item in data) + "]"
    return str(data)
