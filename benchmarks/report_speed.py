"""What the reports cost beside importing pandas, and how that grows with the number of cases."""

import io
import sys
from collections.abc import Callable

from rich.console import Console
from timing import command, report, side_by_side

import antenna_oracle
import antenna_report
from antenna_report.results import Results


def rendering(results: Results, cases: int) -> Callable[[], None]:
    """A job that makes every output, for the run's cases repeated up to this number."""
    stock = results["results"]
    rows = [{**stock[k % len(stock)], "case": f"case/{k}"} for k in range(cases)]
    document = results | {"results": rows}

    def job() -> None:
        antenna_report.files(document)
        antenna_report.print_summary(document, Console(file=io.StringIO()))

    return job


if __name__ == "__main__":
    results = antenna_oracle.check("examples/complete", profile="classroom").results
    antenna_report.warm_up()
    imports, few, many = side_by_side(
        command(sys.executable, "-c", "import pandas"),
        rendering(results, 500),
        rendering(results, 5000),
    )
    report("all reports of 500 cases, over importing pandas", few / imports)
    report("all reports of 5,000 cases, over those of 500", many / few, at_most=10)
