"""Hold the reference against the routes on random inputs. No other module here imports it."""

import json
import re
import shlex
from collections import Counter
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from antenna_oracle.errors import InputError
from antenna_oracle.quantities.parsing import from_words, parse
from antenna_oracle.suite.truth import spelled, true_value
from proof.draws import Draw
from proof.verdict import Verdict, judge

PRECISIONS = (640, 1280, 2560, 5120)


class Outcome(NamedTuple):
    draw: Draw
    verdict: Verdict
    why: str


def examine(draw: Draw) -> Outcome:
    """Ask as `antenna-oracle value` does, and judge the digits that it would print."""
    try:
        inputs = parse(draw.quantity, from_words(_words(draw)))
        value = spelled(true_value(draw.quantity, inputs, draw.digits), draw.digits)
    except InputError as refusal:
        return Outcome(draw, Verdict.REFUSED, str(refusal))
    except Exception as error:  # a crash is a wrong answer, and must not hide the draws after it
        return Outcome(draw, Verdict.DISAGREES, f"the reference raised {error!r}")
    return Outcome(draw, *judge(draw.quantity, draw.inputs, value, draw.digits, _precisions(draw)))


def report(outcomes: Iterable[Outcome]) -> Iterator[str]:
    """Every draw that is not proven, the worst last, and then the four counts."""
    outcomes = list(outcomes)
    for verdict in (Verdict.REFUSED, Verdict.UNDECIDED, Verdict.DISAGREES):
        for each in outcomes:
            if each.verdict is verdict:
                yield f"{verdict.name} {each.why}\n  {command(each.draw)}"
    counts = Counter(each.verdict for each in outcomes)
    totals = ", ".join(f"{counts[verdict]:,} {verdict.value}" for verdict in Verdict)
    yield f"{len(outcomes):,} random inputs: {totals}"


def command(draw: Draw) -> str:
    words = ["antenna-oracle", "value", draw.quantity, *_words(draw), "--digits", str(draw.digits)]
    return shlex.join(words)


def _precisions(draw: Draw) -> list[int]:
    """Long inputs bring numbers very close together, and a tie must be far closer still."""
    numbers = re.findall(r"\d[\d.e-]*", " ".join(_words(draw)))
    places = max(-int(Decimal(number).as_tuple().exponent) for number in numbers)
    return [bits for bits in PRECISIONS[:-1] if bits >= 16 * places] + [PRECISIONS[-1]]


def _words(draw: Draw) -> list[str]:
    return [f"{name}={_yaml(value)}" for name, value in draw.inputs.items()]


def _yaml(value: Any) -> str:
    return json.dumps(value).replace('"', "")
