"""The commands about true values: `value`, `errata` and `generate`."""

import json
import shutil
from pathlib import Path
from typing import Annotated, Any

import typer

from antenna_oracle.errors import InputError
from antenna_oracle.progress import tracked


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


def errata(
    markdown: Annotated[bool, typer.Option("--markdown", help="Write Markdown tables.")] = False,
) -> None:
    """List what the sources print and claim, each beside the truth and with its verdict."""
    from antenna_oracle.errata import listing

    width = min(100, shutil.get_terminal_size().columns)
    typer.echo(listing.as_markdown() if markdown else listing.as_text(width))


def generate(
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing; recompute all, and fail if any differs.")
    ] = False,
    cases: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Your own cases, in place of the built-in.")
    ] = None,
) -> None:
    """Bring the golden data up to date with the cases."""
    from antenna_oracle.suite import generate as generation
    from antenna_oracle.suite.folders import BUILT_IN
    from antenna_oracle.suite.golden import Golden

    folder, track = cases or BUILT_IN, tracked("computing")
    golden = Golden(folder)
    if not check:
        built = generation.generate(folder, track)
        print(f"{golden.folder}: computed {built.computed:,} of {built.values:,} values")
    elif stale := generation.stale_files(folder, track):
        for path in stale:
            print(golden.fault("is stale or damaged", path.name))
        raise typer.Exit(1)
    else:
        print(f"{golden.folder}: up to date")
