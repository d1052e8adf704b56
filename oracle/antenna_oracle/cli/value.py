"""The `value` command."""

import json
from typing import Annotated, Any

import typer

from antenna_oracle.errors import InputError


def value(
    quantity: Annotated[str, typer.Argument(help="Such as chebyshev_weights or hpbw.")],
    words: Annotated[
        list[str] | None, typer.Argument(metavar="NAME=VALUE...", help="Such as n=10 sll_db=26.")
    ] = None,
    digits: Annotated[int, typer.Option(metavar="N", help="Significant digits.")] = 50,
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON value.")] = False,
) -> None:
    """Print a true value."""
    from antenna_oracle.quantities.parsing import from_words, parse
    from antenna_oracle.reference import MAX_DIGITS
    from antenna_oracle.suite.truth import spelled, true_value

    # Refused here, since ratios and named designs are worked out before the reference is asked.
    if not 1 <= digits <= MAX_DIGITS:
        raise InputError(f"--digits must be from 1 to {MAX_DIGITS}, not {digits}")
    given = parse(quantity, from_words(words or ()))
    found = spelled(true_value(quantity, given, digits), digits)
    print(json.dumps(found) if as_json else _text(found))


def _text(found: Any) -> str:
    if isinstance(found, list):
        return "\n".join(map(_text, found)) or "none"
    if isinstance(found, dict):
        return f"{found['re']}+{found['im']}j".replace("+-", "-")
    return str(found or "none")
