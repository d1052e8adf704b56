"""One candidate's run, from choosing its cases to writing its reports and its baseline."""

import os
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cached_property
from itertools import count

import antenna_report
from antenna_oracle import suite
from antenna_oracle.adapters.candidate import AdaptedCandidate, admits
from antenna_oracle.adapters.places import is_adapter
from antenna_oracle.diagnosis.examples import Prober
from antenna_oracle.errors import InputError, LoadFailure
from antenna_oracle.files import shell
from antenna_oracle.judging.compare import Outcome, judge
from antenna_oracle.progress import Track
from antenna_oracle.quantities import QUANTITIES
from antenna_oracle.quantities.notation import label, words
from antenna_oracle.quantities.parsing import parse
from antenna_oracle.quantities.profiles import profile_named
from antenna_oracle.quantities.values import Inputs
from antenna_oracle.run import coverage, following, reports
from antenna_oracle.run.baseline import Baseline
from antenna_oracle.run.changes import gate
from antenna_oracle.run.guessing import Guess, guess, set_aside
from antenna_oracle.run.results import conclude
from antenna_oracle.run.settings import PROFILE, TIMEOUT, Settings
from antenna_oracle.suite.cases import Case
from antenna_oracle.suite.exchange import Answer
from antenna_oracle.suite.fresh import fresh_problems, is_fresh, moved_problems
from antenna_oracle.suite.truth import Problem, solve
from antenna_report import overview
from antenna_report.results import Finding, Mend, Results, Unchecked

_LONGEST_INPUTS = 300

Mender = Callable[["Check", Sequence[Outcome], Sequence[Finding]], tuple[Mend, bytes | None]]


class Check:
    def __init__(
        self, settings: Settings, candidate: AdaptedCandidate, mender: Mender | None = None
    ):
        self.settings, self.candidate, self._mender = settings, candidate, mender
        self.profile = profile_named(settings.profile)
        self.notes: list[str] = []
        self.unchecked: list[Unchecked] = []
        self._guess: Guess | None = None
        self._posed: dict[frozenset[str], list[Problem]] = {}
        self._follows: dict[str, bool] = {}
        self.baseline = None
        if path := settings.baseline:
            if not (settings.update_baseline or path.exists()):
                flag = settings.flag("update-baseline")
                raise InputError(f"no such baseline; record one with {flag}", path)
            self.baseline = Baseline.read(path) if path.exists() else Baseline(self.profile.name)
            self.baseline.require_profile(self.profile.name, path)

    def withdraw_reports(self) -> None:
        if self.settings.out:
            reports.withdraw(self.settings.out)

    def warm_up(self) -> None:
        """Use the time in which the candidate loads."""
        if self.candidate.is_declared and not self.settings.single:
            self._stored(self.candidate.wanted)
        if self.settings.out:
            antenna_report.warm_up()

    def infer_if_needed(self, track: Track) -> None:
        with suppress(LoadFailure):  # it is reported with what the code offers
            settings, aside = self.settings, set_aside(self.candidate)
            self._guess = guess(self.candidate, aside, settings.timeout, settings.out, track)
        if self._guess:
            self.candidate = self._guess.candidate

    @property
    def is_inferred(self) -> bool:
        return self._guess is not None

    def again(self, candidate: AdaptedCandidate) -> "Check":
        """A run of every stored case, which writes nothing."""
        mine = self.settings
        whole = Settings(mine.candidate, mine.profile, timeout=mine.timeout, cases=mine.cases)
        return Check(whole, candidate)

    @cached_property
    def offered(self) -> list[str]:
        try:
            set_aside(self.candidate)
            offered = list(self.candidate.offers)
        except LoadFailure as failure:
            self.notes.append(f"The code would not load: {failure}")
            return []
        self.notes += [f"Passed over while loading: {note}" for note in self.candidate.notes]
        self.unchecked = coverage.unchecked(self.candidate)
        if not offered:
            self.notes.append(f"Found none of these functions: {', '.join(QUANTITIES)}.")
        if self._guess or not offered:
            self.notes.append(self._guess.note if self._guess else self._advice())
        return offered

    def _advice(self) -> str:
        if is_adapter(self.settings.candidate):
            return "If yours have other names, give the adapter an entry with the `call` of each."
        names = (f"adapter{number or ''}.yaml" for number in count())
        free = next(name for name in names if not os.path.lexists(name))
        command = ["antenna-oracle", "init", self.settings.candidate, "--out", free]
        command += self._paths()
        return f"If yours have other names, have an adapter written: {shell.join(command)}"

    @cached_property
    def problems(self) -> list[Problem]:
        settings = self.settings
        if settings.single:
            return self._single(settings.single[0], parse(*settings.single))
        found = [*self._stored(self.offered)]
        found += self._where_none_is_stored(found)
        if settings.fresh:
            flags = settings.flag("fresh", settings.fresh), settings.flag("seed", settings.seed)
            self.notes.append(f"Fresh cases: {' '.join(flags)}")
            for quantity in self.offered:
                found += fresh_problems(quantity, self.profile, settings.fresh, settings.seed)
        chosen = [problem for problem in found if self.selects(problem.case.id)]
        if found and not chosen:
            offered = ", ".join(self.offered)
            raise InputError(f"no case matches {', '.join(settings.only)}; the code has {offered}")
        if len(chosen) < len(found):
            self.notes.append(f"Only the cases under {', '.join(settings.only)} were checked.")
        return suite.in_order(chosen)

    def _stored(self, quantities: Collection[str]) -> list[Problem]:
        if (key := frozenset(quantities)) not in self._posed:
            self._posed[key] = suite.problems(key, self.profile, self.settings.cases)
        return self._posed[key]

    def _where_none_is_stored(self, stored: Sequence[Problem]) -> list[Problem]:
        """Cases for each entry whose inputs are fixed at values that no stored case has."""
        found = []
        for quantity in self.offered:
            own = [problem for problem in stored if problem.case.quantity == quantity]
            for entry in (binding.entry for binding in self.candidate.bindings[quantity]):
                if entry.only.pinned and not any(admits(entry, p.question) for p in own):
                    moved = moved_problems(own, entry.only.pinned, entry.design(quantity))
                    inside = [problem for problem in moved if admits(entry, problem.question)]
                    found += inside if entry.carried else inside[:1]  # it has one answer for all
        return list({problem.case.id: problem for problem in found}.values())

    def _single(self, quantity: str, given: Inputs) -> list[Problem]:
        problem = solve(Case(f"{quantity}/given/{label(given)}", quantity, given))
        if quantity in self.offered:
            return [problem]
        self.notes.append(f"The code has no function {quantity}.")
        return []

    def selects(self, case_id: str) -> bool:
        """A pattern takes the ids that it matches, and all that lie under those."""
        patterns = [each + end for each in self.settings.only for end in ("", "/*")]
        return not patterns or any(fnmatchcase(case_id, pattern) for pattern in patterns)

    def ask(self, problem: Problem) -> Outcome:
        outcome = self.judge(problem, self.candidate.answer(problem.question))
        if outcome.failed and (choices := following.without_answer(problem)):
            quantity, pins = problem.case.quantity, {c.key: name for c, name in choices.items()}
            if quantity not in self._follows:
                self._follows[quantity] = following.follows(
                    quantity, choices, self.candidate.answer
                )
            if self._follows[quantity]:
                terms = replace(outcome.terms, definitions=pins | {**outcome.terms.definitions})
                return judge(problem, outcome.answer, self.profile, terms)
        return outcome

    def judge(self, problem: Problem, answer: Answer) -> Outcome:
        if answer.warnings and (self.baseline or self.settings.under_pytest):
            cause = answer.warnings[0]  # a gate must not pass what would stop outside the oracle
            answer = Answer(error=f"it does not run by itself with the installed versions: {cause}")
        return judge(problem, answer, self.profile, self.candidate.offers[problem.case.quantity])

    @property
    def missing(self) -> list[str]:
        """The cases of the baseline that this run cannot put to the code any more."""
        posed = {problem.case.id for problem in self.problems}
        recorded = self.baseline.states if self.baseline else ()
        return [case for case in recorded if case not in posed and self.selects(case)]

    def finish(
        self, outcomes: Sequence[Outcome], complete: bool = True, whole: bool = True
    ) -> Results:
        """Conclude and write. A run that is not `complete` neither passes nor updates anything.

        Only a run of the `whole` gate answers for the baseline's missing cases.
        """
        settings = self.settings
        is_open = complete and not settings.single
        prober = Prober(self.ask, self.candidate.forget) if is_open else None
        results = conclude(
            settings.candidate, outcomes, self.profile, self.notes, prober, self._repeat
        )
        results["unchecked"] = self.unchecked
        if not complete and (self.baseline or results["verdict"] != "fail"):
            results["verdict"] = "interrupted"
        if self.baseline and settings.baseline:
            is_sound = overview.is_decided(results)
            missing = self.missing if complete and whole else []
            updated = settings.update_baseline and is_sound
            results["gate"] = gate(self.baseline, results, missing, str(settings.baseline), updated)
            if updated:
                self.baseline.updated(results["results"], missing).write(settings.baseline)
            elif settings.update_baseline:
                results["notes"].append("The baseline was left as it was.")
        patch = None
        try:
            if self._mender and results["verdict"] == "fail" and complete:
                results["mend"], patch = self._mender(self, outcomes, results["findings"])
        finally:  # the verdict stands, though the search is interrupted
            if settings.out:
                reports.publish(results, settings.out, patch)
        return results

    def _repeat(self, case: Case | None) -> list[str]:
        settings = self.settings
        saved = self._guess and self._guess.saved
        command = ["antenna-oracle", "check", str(saved or settings.candidate)]
        given = words(case.inputs) if case else []
        is_stored = not case or case.path or is_fresh(case.id)
        if case and (sum(map(len, given)) <= _LONGEST_INPUTS or not is_stored):
            command += [case.quantity, *given]
        else:
            command += [
                w for only in ([case.id] if case else settings.only) for w in ("--only", only)
            ]
            command += [word for folder in settings.cases for word in ("--cases", str(folder))]
            if settings.fresh and (not case or is_fresh(case.id)):
                command += [f"--fresh={settings.fresh}", f"--seed={settings.seed}"]
        if settings.profile != PROFILE:
            command += ["--profile", settings.profile]
        if settings.timeout != TIMEOUT:
            command += ["--timeout", f"{settings.timeout:g}"]
        return command + self._paths()

    def _paths(self) -> list[str]:
        return [word for path in self.settings.pythonpath for word in ("--pythonpath", str(path))]
