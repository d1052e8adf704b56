"""Evaluate a term: the YAML that says which value a claim or a printed number is about.

3.5, [a, b]                 a number, a list of terms
spacing                     a name from the setting
hpbw                        a quantity, design or formula; the setting gives its inputs
{hpbw: {weights: uniform}}  the same, with more added to the setting
{count: nulls}              a formula or a form, with its one input
"""

from collections.abc import Callable, Mapping
from decimal import Decimal
from inspect import getmembers, isfunction, signature
from typing import Any

from antenna_oracle import reference
from antenna_oracle.errata import formulas
from antenna_oracle.errors import BadValue, unknown
from antenna_oracle.files.documents import listed
from antenna_oracle.quantities import INPUTS, QUANTITIES
from antenna_oracle.suite.forms import FORMS, express, mp
from antenna_oracle.suite.printed import DECIMAL

DIGITS = 30
DESIGN_DIGITS = 60

Setting = Mapping[str, Any]

_QUANTITIES = {quantity.design: quantity for quantity in QUANTITIES.values()}
# Plain operations with which a case file combines values: `{product: [2, n, spacing]}`.
# Angles are in degrees.
_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "pi": lambda: +mp.pi,
    "total": lambda of: mp.fsum(of),
    "difference": lambda of: of[0] - of[1],
    "product": lambda of: mp.fprod(of),
    "quotient": lambda of: of[0] / of[1],
    "square_root": lambda of: mp.sqrt(of),
    "cosine": lambda of: mp.cospi(of / 180),
    "arccosine": lambda of: mp.degrees(mp.acos(of)),
    "to_one_figure": lambda of: mp.mpf(mp.nstr(of, 1)),
    "count": lambda of: len(of),
    "first": lambda of: of[0],
    "largest": lambda of: max(of),
    "smallest": lambda of: min(of),
    "mirrored": lambda of: of[::-1],
    # A level in dB, from its voltage ratio: `sll_db: {ratio: 20}`, as in a case's inputs.
    "ratio": lambda of: 20 * mp.log10(of),
    "voltage_ratio": lambda sll_db: 10 ** (sll_db / 20),
}
_FORMULAS = _ARITHMETIC | {
    name: function
    for name, function in getmembers(formulas, isfunction)
    if function.__module__ == formulas.__name__ and not name.startswith("_")
}


def evaluate(term: Any, setting: Setting) -> Any:
    """None, a number, or a list of numbers. Numbers that are written out stay exact."""
    if isinstance(term, list | tuple):
        return [evaluate(item, setting) for item in term]
    if isinstance(term, Mapping):
        ((name, given),) = term.items()
        if name in FORMS:
            return _in_form(name, evaluate(given, setting))
        if name in _FORMULAS and "of" in signature(_FORMULAS[name]).parameters:
            given = {"of": evaluate(given, setting)}
        return _call(name, {**setting, **given})
    if not isinstance(term, str) or term in INPUTS["element"].choices:
        return term
    if DECIMAL.fullmatch(term):
        return Decimal(term)
    return evaluate(setting[term], setting) if term in setting else _call(term, setting)


def _call(name: str, setting: Setting) -> Any:
    if name in _FORMULAS:
        names = signature(_FORMULAS[name]).parameters
        return _FORMULAS[name](*(_converted(evaluate(each, setting)) for each in names))
    if name not in _QUANTITIES:
        raise BadValue(unknown("name", name, [*setting, *_QUANTITIES, *_FORMULAS]))
    quantity, setting = _QUANTITIES[name], {"scan_deg": 90, **setting}
    inputs = {each: evaluate(each, setting) for each in quantity.inputs}
    one_angle = quantity.kind == "pattern" and not isinstance(inputs["theta_deg"], list)
    if one_angle:
        inputs["theta_deg"] = listed(inputs["theta_deg"])
    digits = DESIGN_DIGITS if quantity.kind == "weights" else DIGITS
    value = getattr(reference, quantity.name)(**inputs, digits=digits)
    return value[0] if one_angle else value


def _in_form(step: str, value: Any) -> Any:
    numbers = express(value, [step])
    return numbers if isinstance(value, list) else numbers[0]


def _converted(value: Any) -> Any:
    return [_converted(item) for item in value] if isinstance(value, list) else mp.convert(value)
