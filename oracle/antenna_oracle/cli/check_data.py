"""The `check-data` command."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from antenna_oracle.cli import options
from antenna_oracle.cli.verdict import deliver
from antenna_oracle.errors import InputError
from antenna_oracle.run.settings import OUT, PROFILE


def check_data(
    file: Annotated[
        Path, typer.Argument(help="CSV, TSV, text, .xlsx, .npy or .mat; - reads a pasted list.")
    ],
    quantity: Annotated[str, typer.Argument(help="Such as chebyshev_weights or array_factor.")],
    given: Annotated[
        list[str] | None,
        typer.Argument(metavar="NAME=VALUE...", help="Its inputs. Angles come from the file."),
    ] = None,
    profile: options.ProfileName = PROFILE,
    out: options.Out = OUT,
    columns: Annotated[
        str | None,
        typer.Option(
            metavar="ROLE,...",
            help="What each column holds: amplitude, power, db, phase, phase-rad, real, imag, "
            "theta, theta-rad, broadside, broadside-rad, u, phi, index or skip.",
        ),
    ] = None,
    half: Annotated[
        str | None,
        typer.Option(
            metavar="ORDER",
            help="Half of the weights are listed: centre-first, edge-first, or textbook "
            "(centre first, an odd array's centre halved).",
        ),
    ] = None,
    sheet: Annotated[
        str | None,
        typer.Option(metavar="NAME,...", help="The sheets of a workbook, or variables of a .mat."),
    ] = None,
    decimal: Annotated[
        str | None, typer.Option(metavar="MARK", help="The decimal mark: point or comma.")
    ] = None,
    encoding: Annotated[
        str | None, typer.Option(metavar="NAME", help="The code page of text that is not Unicode.")
    ] = None,
) -> None:
    """Judge weights or a pattern that another tool exported, and write the reports."""
    from antenna_oracle.exports.verdict import Hints, judge_export
    from antenna_oracle.files.text import read_bytes
    from antenna_oracle.quantities.parsing import from_words
    from antenna_oracle.quantities.profiles import profile_named
    from antenna_oracle.run import reports

    settings = from_words(given or ()), profile_named(profile)
    hints = Hints(columns, half, sheet, decimal, encoding)
    if any((out / report).resolve() == file.resolve() for report in reports.FILES):
        raise InputError("a report would overwrite it; choose another folder with --out", file)
    reports.withdraw(out)
    data, name = (
        (_pasted(), "standard input") if str(file) == "-" else (read_bytes(file), str(file))
    )
    results = judge_export(data, name, quantity, *settings, hints)
    reports.publish(results, out)
    deliver(results, out)


def _pasted() -> bytes:
    from antenna_oracle.files.text import MAX_BYTES

    if sys.stdin.isatty():
        print("Paste the numbers, then press Ctrl-D (on Windows, Ctrl-Z, Enter).", file=sys.stderr)
    data = sys.stdin.buffer.read(MAX_BYTES + 1)
    if len(data) > MAX_BYTES:
        raise InputError(f"standard input is larger than the limit of {MAX_BYTES / 1e6:g} MB")
    return data
