"""Look for holes in the stored cases: wrong programs that pass them.

python benchmarks/mutation.py [--complete COUNT] [--corpus COUNT] [--inputs COUNT] [--seed S]

Mutants of the complete example and of the right corpus meet the stored cases of each profile. Each
survivor then meets random inputs. Where it fails one that its original passes, the smallest such
input is printed as a case to add, and the status is 1.
"""

import argparse
import importlib
import inspect
import multiprocessing
import os
import random
import resource
import shutil
import signal
import sys
import tempfile
import warnings
from collections import Counter
from collections.abc import Iterator
from contextlib import redirect_stderr, redirect_stdout, suppress
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from types import ModuleType

from mutants import Mutant, mutants

from antenna_oracle import InputError, suite
from antenna_oracle.candidates import messages
from antenna_oracle.candidates.child import wire
from antenna_oracle.diagnosis.shrinking import shrink
from antenna_oracle.judging.compare import Outcome, judge
from antenna_oracle.judging.shapes import Nonsense, shaped
from antenna_oracle.quantities import QUANTITIES
from antenna_oracle.quantities.draw import Draw
from antenna_oracle.quantities.notation import words
from antenna_oracle.quantities.parsing import parse
from antenna_oracle.quantities.profiles import PROFILES, Profile
from antenna_oracle.suite.cases import Case
from antenna_oracle.suite.exchange import Answer
from antenna_oracle.suite.truth import Problem, design_weights, pose, solve, spelled

ROOT = Path(__file__).parents[1]
SECONDS_FOR_A_CALL = 10
MEMORY_BYTES = 4 << 30


def load(folder: Path, name: str) -> ModuleType:
    for loaded in [each for each in sys.modules if each.partition(".")[0] == name]:
        del sys.modules[loaded]
    sys.path.insert(0, str(folder))
    try:
        return importlib.import_module(name)
    finally:
        del sys.path[0]


def call(module: ModuleType, problem: Problem) -> Answer:
    """As `check` calls a plain function, but in this process, which is far quicker to replace."""
    function, given = getattr(module, problem.case.quantity), dict(problem.question.arguments)
    if len(inspect.signature(function).parameters) < len(given) and given.pop("scan_deg") != 90:
        return Answer(skip="it is not told the scan")
    for style in (lambda value: value, wire.plain):
        signal.alarm(SECONDS_FOR_A_CALL)
        try:
            value = function(*style(wire.decode(wire.Encoder()([*given.values()]))))
            return Answer(messages.value(wire.Encoder()(value)))
        except TimeoutError:
            return Answer(error="it hangs", costly=True)
        except Exception as error:
            failure = Answer(error=repr(error))
        finally:
            signal.alarm(0)
    return failure


@cache
def stored(quantity: str) -> list[Problem]:
    return suite.problems([quantity], PROFILES["strict"])


@cache
def drawn(quantity: str, count: int, seed: int) -> list[Problem]:
    """Not yet solved. Most are small, so that they lie in the range of every profile."""
    source, found = random.Random(f"{seed}/{quantity}"), {}
    for index in range(count):
        profile = PROFILES["classroom" if index % 5 else "engineering"]
        inputs = parse(quantity, QUANTITIES[quantity].draw(Draw(source, profile)))
        with suppress(InputError):
            case = Case(quantity, quantity, inputs)
            found[str(inputs)] = pose(
                case, None, lambda design: spelled(design_weights(design, 20))
            )
    return list(found.values())


@dataclass(frozen=True)
class Trace:
    """What the original did with one input."""

    problem: Problem
    answer: Answer
    lines: frozenset[tuple[str, int]]

    def meets(self, mutant: Mutant) -> bool:
        return not mutant.lines or any((mutant.file, n) in self.lines for n in mutant.lines)


@dataclass
class Program:
    path: Path
    module: ModuleType = field(init=False)
    cases: list[Trace] = field(default_factory=list)
    inputs: list[list[Trace]] = field(default_factory=list)
    """Random ones, for each quantity."""
    right: set[tuple[str, str]] = field(default_factory=set)
    """Each quantity with each profile in which the original passes it."""

    def prepare(self, count: int, seed: int) -> None:
        self.module = load(self.path.parent, self.path.stem)
        for quantity in (name for name in QUANTITIES if hasattr(self.module, name)):
            cases = list(map(self._trace, stored(quantity)))
            for profile in PROFILES.values():
                if not any(_fails(each.problem, each.answer, profile) for each in cases):
                    self.right.add((quantity, profile.name))
            self.cases += cases
            self.inputs.append(list(map(self._trace, drawn(quantity, count, seed))))
        self.cases.sort(key=lambda each: each.problem.case.n or 0)

    def _trace(self, problem: Problem) -> Trace:
        lines, home = set(), str(self.path)

        def note(frame, event, arg):
            if frame.f_code.co_filename.startswith(home):
                lines.add((frame.f_code.co_filename.rpartition(os.sep)[2], frame.f_lineno))
                return note

        sys.settrace(note)
        try:
            return Trace(problem, call(self.module, problem), frozenset(lines))
        finally:
            sys.settrace(None)

    def mutants(self) -> list[Mutant]:
        files = sorted(self.path.glob("[!_]*.py")) if self.path.is_dir() else [self.path]
        return [each for file in files for each in mutants(file.name, file.read_text("utf-8"))]


def _fails(problem: Problem, answer: Answer, profile: Profile) -> bool:
    is_asked = profile.reaches(problem.case.n, problem.case.sll_db)
    return is_asked and judge(problem, answer, profile).failed


def survived(program: Program, mutant: Mutant, module: ModuleType) -> list[Profile]:
    """The profiles whose stored cases it passes, the loosest first."""
    alive = [p for p in reversed(PROFILES.values()) if any(p.name == n for _, n in program.right)]
    for each in program.cases:
        case = each.problem.case
        asking = [p for p in alive if (case.quantity, p.name) in program.right]
        if each.meets(mutant) and any(p.reaches(case.n, case.sll_db) for p in asking):
            answer = call(module, each.problem)
            alive = [p for p in alive if p not in asking or not _fails(each.problem, answer, p)]
    return alive


def random_inputs(program: Program, mutant: Mutant, count: int) -> Iterator[Trace]:
    """Shared among the quantities that run the edited line."""
    meeting = [found for each in program.inputs if (found := [t for t in each if t.meets(mutant)])]
    return (each for found in meeting for each in found[: count // len(meeting)])


def hole(program: Program, module: ModuleType, each: Trace, alive: list[Profile]) -> Outcome | None:
    """The reference is slow, so it is asked only where the mutant differs from its original."""
    answer, quantity = call(module, each.problem), each.problem.quantity
    if each.answer.error or each.answer.skip:
        return None
    for profile in (p for p in alive if (quantity.name, p.name) in program.right):

        def ask(problem: Problem, profile: Profile = profile) -> Outcome:
            return judge(problem, call(module, problem), profile)

        def is_fair(outcome: Outcome, profile: Profile = profile) -> bool:
            problem = outcome.problem
            return not judge(problem, call(program.module, problem), profile).failed

        with suppress(InputError, Nonsense):
            original = quantity.answer.or_none(shaped(each.answer.value, quantity))
            if _fails(replace(each.problem, expected=original), answer, profile):
                outcome = ask(solve(each.problem.case))
                if outcome.failed and is_fair(outcome):
                    small = shrink(outcome, ask, is_fair)
                    return replace(small, message=f"{profile.name}: {small.message}")
    return None


def try_out(index: int) -> tuple[list[str], str]:
    """The profiles that a mutant survives, and the case that would kill it if it is wrong."""
    program, mutant, count = JOB[0], JOB[1][index], JOB[2]
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if program.path.is_dir():
            folder = shutil.copytree(program.path, folder / program.path.name)
        (folder / mutant.file).write_text(mutant.source, "utf-8")
        try:
            module = load(Path(name), program.path.stem)
        except Exception:
            return [], ""
        alive = survived(program, mutant, module)
        trials = random_inputs(program, mutant, count) if alive else ()
        found = next(filter(None, (hole(program, module, each, alive) for each in trials)), None)
    if not found:
        return [profile.name for profile in alive], ""
    case = found.problem.case
    inputs = ", ".join(word.replace("=", ": ", 1) for word in words(case.inputs))
    entry = f"{{quantity: {case.quantity}, inputs: {{{inputs}}}}}"
    return [profile.name for profile in alive], f"{mutant.edit}\n    {found.message}\n    {entry}"


JOB: list = []
"""The program, its mutants and the count of inputs, which forked workers inherit."""


def _time_is_up(*_: object) -> None:
    raise TimeoutError


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--complete", type=int, default=300, help="mutants of the complete example")
    parser.add_argument("--corpus", type=int, default=10, help="mutants of each right program")
    parser.add_argument("--inputs", type=int, default=2000, help="random inputs for a survivor")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    signal.signal(signal.SIGALRM, _time_is_up)
    warnings.simplefilter("ignore")
    sys.dont_write_bytecode = True

    counts = {ROOT / "examples/complete": options.complete}
    counts |= dict.fromkeys(sorted(ROOT.glob("tests/corpus/right/*.py")), options.corpus)
    tally = Counter[str]()
    for path, count in ((path, count) for path, count in counts.items() if count):
        program = Program(path)
        every = program.mutants()
        chosen = random.Random(f"{options.seed}/{path.name}").sample(every, min(count, len(every)))
        JOB[:] = program, chosen, options.inputs
        with (
            Path(os.devnull).open("w") as nowhere,
            redirect_stdout(nowhere),
            redirect_stderr(nowhere),
        ):
            program.prepare(options.inputs, options.seed)
            with multiprocessing.get_context("fork").Pool() as pool:
                results = pool.map(try_out, range(len(chosen)), chunksize=1)
        holes = [text for _, text in results if text]
        print(f"{path.name}: {len(chosen)} of {len(every)} mutants", *holes, sep="\n  ", flush=True)
        tally.update(["mutants"] * len(chosen) + ["wrong survivors"] * len(holes))
        tally.update(f"survive {name}" for names, _ in results for name in names)
    for name in ("mutants", *(f"survive {name}" for name in PROFILES), "wrong survivors"):
        print(f"{name}: {tally[name]}")
    return int(tally["wrong survivors"] > 0)


if __name__ == "__main__":
    sys.exit(main())
