from pathlib import Path

from typer.testing import CliRunner

from antenna_oracle.cli import app
from antenna_oracle.errata import ledger

PAGE = Path(__file__).parents[2] / "docs" / "errata.md"


def run(*arguments):
    result = CliRunner().invoke(app, ["errata", *arguments])
    assert result.exit_code == 0, result.output
    return result.output


def test_the_docs_page_is_current():
    remedy = "run `antenna-oracle errata --markdown > docs/errata.md`"
    assert PAGE.read_text("utf-8") == run("--markdown"), remedy


def test_the_command_lists_every_print_and_claim():
    output = run()
    names = {entry.id for entry in ledger.entries()} | {claim.id for claim in ledger.claims()}
    assert names <= set(output.splitlines())
    words = " ".join(output.split())
    assert "printed 9.18 true 8.925145 verdict estimate off 2.9 %" in words
    assert "printed 20.5 true 20.22039 verdict erratum" in words
    assert "fails at n=10: 9.7533 (sll_db=15) against 9.6219 (sll_db=20)" in words
