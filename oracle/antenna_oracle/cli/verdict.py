"""End a command with its results."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

import typer

if TYPE_CHECKING:
    from antenna_report.results import Results


def deliver(results: Results, out: Path | None) -> NoReturn:
    from rich.console import Console

    import antenna_report
    from antenna_oracle.run.reports import announce
    from antenna_oracle.run.start import Run

    antenna_report.print_summary(results, Console())
    if out:
        print(f"\nReport: {out / 'report.html'}")
    for line in announce(results):
        print(line)
    raise typer.Exit(0 if Run(results).passed else 1)
