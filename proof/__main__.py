"""`python -m proof`: exit 0 if every value is proven, 1 if any is not, 2 for a bad call."""

import argparse
import sys
from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from pathlib import Path
from typing import TypeVar

from rich.console import Console
from rich.progress import track

from proof.draws import Draw, draw
from proof.run import Stored, prove, read
from proof.verdict import Verdict

GOLDEN = Path(__file__).resolve().parents[1] / "reference_data"
T = TypeVar("T")


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="python -m proof", description="Prove the golden data, or the reference at random."
    )
    source = parser.add_mutually_exclusive_group()
    source.add_argument("folder", nargs="?", type=Path, help="of golden data")
    source.add_argument("--random", type=int, metavar="COUNT", help="draw this many inputs instead")
    parser.add_argument("--seed", type=int, help="of the random inputs (default: 1)")
    parser.add_argument(
        "--only", default="*", metavar="GLOB", help="the case ids, or random quantities, to prove"
    )
    options = parser.parse_args()
    if options.random is not None:
        seed = 1 if options.seed is None else options.seed
        draws = [draw(seed, number) for number in range(options.random)]
        draws = [each for each in draws if fnmatchcase(each.quantity, options.only)]
        if not draws:
            parser.error(f"none of {options.random} random inputs matches {options.only}")
        return _random(draws)
    if options.seed is not None:
        parser.error("--seed needs --random")
    folder = options.folder or GOLDEN
    try:
        values = [stored for stored in read(folder) if fnmatchcase(stored.id, options.only)]
    except ValueError as error:
        parser.error(str(error))
    if not values:
        parser.error(f"no value in {folder} has an id that matches {options.only}")
    return _stored(values)


def _stored(values: Sequence[Stored]) -> int:
    results = _progress(prove(values), len(values))
    failures = sorted((stored.id, why) for stored, why in results if why)
    for name, why in failures:
        print(f"FAIL {name}: {why}")
    print(f"{len(values) - len(failures):,} of {len(values):,} stored values proven")
    return 1 if failures else 0


def _random(draws: Sequence[Draw]) -> int:
    from proof import driver  # imports the oracle, which the proof of stored values must not

    outcomes = list(_progress(map(driver.examine, draws), len(draws)))
    print(*driver.report(outcomes), sep="\n")
    return 0 if {each.verdict for each in outcomes} - {Verdict.REFUSED} == {Verdict.PROVEN} else 1


def _progress(results: Iterable[T], total: int) -> Iterable[T]:
    console = Console(stderr=True)
    return track(results, "Proving", total, console=console, disable=not console.is_terminal)


if __name__ == "__main__":
    sys.exit(main())
