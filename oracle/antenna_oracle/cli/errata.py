"""`antenna-oracle errata`"""

import shutil
from typing import Annotated

import typer


def errata(
    markdown: Annotated[bool, typer.Option("--markdown", help="Write Markdown tables.")] = False,
) -> None:
    """List what the sources print and claim, each beside the truth and with its verdict."""
    from antenna_oracle.errata import listing

    width = min(100, shutil.get_terminal_size().columns)
    typer.echo(listing.as_markdown() if markdown else listing.as_text(width))
