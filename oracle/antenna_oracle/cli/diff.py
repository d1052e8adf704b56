"""The `diff` command."""

from enum import Enum
from pathlib import Path
from typing import Annotated

import typer


class Form(str, Enum):
    text = "text"
    markdown = "markdown"
    csv = "csv"


def diff(
    old: Annotated[Path, typer.Argument(help="The earlier results.json, or its folder.")],
    new: Annotated[Path, typer.Argument(help="The later one.")],
    form: Annotated[Form, typer.Option("--format", help="The form of the table.")] = Form.text,
) -> None:
    """Show what changed between two runs. Exits with 1 if anything got worse."""
    from antenna_oracle.run.diff import compare
    from antenna_report import differences

    found = compare(old, new)
    print(getattr(differences, f"to_{form.value}")(found), end="")
    raise typer.Exit(int(any(each["change"] in differences.WORSE for each in found)))
