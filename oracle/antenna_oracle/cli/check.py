"""The `check` command."""

from pathlib import Path
from typing import Annotated

import typer

from antenna_oracle.cli import options
from antenna_oracle.cli.verdict import deliver
from antenna_oracle.progress import tracked
from antenna_oracle.run.settings import OUT, PROFILE, TIMEOUT, Settings, seed_or_random


def check(
    candidate: options.Candidate,
    given: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[QUANTITY [NAME=VALUE]...]", help="Judge only this quantity, or this input."
        ),
    ] = None,
    profile: options.ProfileName = PROFILE,
    out: options.Out = OUT,
    timeout: options.Timeout = TIMEOUT,
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="PATTERN", help="Only the cases whose id matches, such as 'hpbw/*'."),
    ] = None,
    cases: Annotated[
        list[Path] | None, typer.Option(metavar="DIR", help="Add a folder of your own cases.")
    ] = None,
    fresh: Annotated[
        int, typer.Option(metavar="COUNT", help="Add this many random cases for each quantity.")
    ] = 0,
    seed: Annotated[
        int | None, typer.Option(metavar="S", help="Draw the same fresh cases again.")
    ] = None,
    baseline: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Fail only on what is worse than this.")
    ] = None,
    update_baseline: Annotated[
        bool, typer.Option("--update-baseline", help="Record today's state in the baseline.")
    ] = False,
) -> None:
    """Judge a candidate, and write the reports."""
    from antenna_oracle.run.start import run

    quantity, *words = given or [""]
    single = None
    if words:
        from antenna_oracle.quantities.parsing import from_words

        single = quantity, from_words(words)
    settings = Settings(
        candidate,
        profile,
        out,
        timeout,
        fresh,
        seed_or_random(seed),
        tuple(cases or ()),
        tuple(filter(None, [quantity, *(only or ())])),
        baseline,
        update_baseline,
        single,
    )
    deliver(run(settings, tracked("checking")).results, out)
