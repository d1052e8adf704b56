"""Whether code that misses a probe is wrong, or may only have been called wrongly."""

import re
from collections.abc import Sequence

from antenna_oracle import suite
from antenna_oracle.adapters.candidate import AdaptedCandidate, admits
from antenna_oracle.adapters.conventions import ARGUMENTS
from antenna_oracle.adapters.model import Entry
from antenna_oracle.diagnosis.search import diagnose
from antenna_oracle.inference import names
from antenna_oracle.inference.evidence import DENIED
from antenna_oracle.inference.findings import Finding
from antenna_oracle.inference.lab import CURVE, size
from antenna_oracle.inference.probes import EXACT
from antenna_oracle.inference.readings import NAMED, curve_at, label
from antenna_oracle.inference.sites import numbers_in
from antenna_oracle.judging.compare import judge
from antenna_oracle.quantities.profiles import PROFILES
from antenna_oracle.suite.exchange import Question

_MOST_CASES, _NEAR = 20, 0.15
_OWN_FAULT = re.compile(r"^(Name|UnboundLocal|ZeroDivision)Error(?!.*while loading)")


def is_wrong(finding: Finding, beside: Sequence[Finding]) -> bool:
    """There is evidence that it was called as meant. `beside` are the site's other findings."""
    wiring, rival = finding.wiring, finding.rival
    if finding.site.claim == finding.target.name and not finding.reading.path:
        return True
    if _is_own_estimate(finding) or finding.is_rule_of_thumb:
        return False
    if finding.is_cut and (wiring.held or not (finding.passes or finding.target.kind == "pattern")):
        return False  # what else bears on it may make it a null, and a row is no line's taper
    if wiring.only and not (finding.passes or finding.trial.shows_a_mistake(finding.reading)):
        return False  # the inputs that it is not told were guessed from another result
    if _has_our_filling(finding) or _is_one_of_a_changing_many(finding):
        return False
    if _may_be_namesake(finding) and not (finding.passes and finding.site.title):
        return False
    drawn = [f.wiring.moving for f in beside if f.is_right and CURVE in f.reading.path]
    if (
        wiring.moving in drawn
        and CURVE not in finding.reading.path
        and finding.target.kind == "pattern"
    ):
        return False  # a step on the way to a plot that is right
    if rival and rival.cost >= DENIED and not wiring.held:
        return True  # it is right only in a convention that it says it does not follow
    # Beside a result that is right, another may be meant to differ: a variant, or a first step.
    has_twin = any(other.is_right and other.target.kind == finding.target.kind for other in beside)
    is_clear = not (wiring.held or finding.is_hasty)
    if finding.target.ways:
        # Arrays in space have more conventions than we know, so only a named mistake will do.
        return bool(finding.reading.affinity or finding.passes) and _is_explained(finding)
    if finding.passes and is_clear and not has_twin and _is_telling(finding):
        return True
    if is_clear and not rival and _names_leave_no_doubt(finding, has_twin):
        return True
    if not (finding.target.is_vector or wiring.is_named or finding.passes > 1):
        return False  # with its inputs guessed, any number lies near some mistake
    is_variant = has_twin and _may_be_foreign(finding)
    return (
        bool(finding.reading.affinity or finding.passes)
        and not is_variant
        and _is_explained(finding)
    )


def _has_our_filling(finding: Finding) -> bool:
    """It keeps a list that we made up, and does something with it."""
    example, bound = finding.wiring.example, finding.wiring.bound
    used = frozenset().union(*example.effects.values()) - bound.keys()
    kept = (s for s in used if s.role in (None, "weights") and example.values[s] is not s.value)
    return any(size(numbers_in(example.values[slot])) > 1 for slot in kept)


def _is_one_of_a_changing_many(finding: Finding) -> bool:
    """A loop draws more curves or fewer with our inputs, so ours is not always the same one."""
    if not (curve := curve_at(finding.wiring.example, finding.reading.path)):
        return False
    runs = (finding.trial.run(index)[2].reply for index in range(len(finding.misses)))
    counts = {sum(each.place == curve.place for each in run.curves) for run in runs}
    return len(counts - {0}) > 1


def _is_telling(finding: Finding) -> bool:
    """A whole vector does not agree twice or exactly by chance; one number may, even under its own
    name. And the unsteered probes cannot tell whether the steering went to the right slot."""
    wiring = finding.wiring
    steering = [s for s, fill in wiring.bound.items() if "scan_deg" in ARGUMENTS[fill.name].carries]
    spare = {slot.role for slot in wiring.fills.keys() - wiring.bound.keys()} & {"scan", "beta"}
    roles = [(slot.role, wiring.roles[slot]) for slot in steering]
    if any(
        own in spare or (own != ours and (own, ours) != ("beta", "phases")) for own, ours in roles
    ):
        return False
    is_letter = ("beta", "beta") in roles and finding.target.kind == "pattern"
    if is_letter and not finding.trial.moves_its_beam(finding.reading):
        return False  # a taper has a β too, and may be uniform where that is 0
    if finding.target.is_vector:
        return finding.passes > 1 or finding.error < EXACT
    return is_meant(finding) and (finding.passes > 1 or finding.worst < _NEAR)


def _may_be_foreign(finding: Finding) -> bool:
    site = finding.site
    is_other_mode = any(len(word) > 1 and not names.designs(word) for word in site.mode_words)
    own = finding.target.quantity.hints.speaks or "(?!)"
    words = (each[0] for each in names.FOREIGN.finditer(f"{site.labels} {site.doc} {site.source}"))
    return is_other_mode or any(not re.search(own, word, re.I) for word in words)


def _may_be_namesake(finding: Finding) -> bool:
    """There are many windows, so only the bare name says that it is this one.

    Any further word may make it another: a mode such as "periodic", or a function that applies it.
    """
    site, target = finding.site, finding.target
    if not target.quantity.hints.has_namesakes:
        return False
    said = (site.title, label(site, finding.reading.path))
    is_named = any(names.is_only(target.quantity.design, name) for name in said)
    kept = (slot.value for slot in site.slots if isinstance(slot.value, str) and site.target)
    further = {*site.mode_words, *kept, *site.labels[: bool(site.target)]} - {site.title}
    return not (is_named and all(names.is_plain(w) or names.designs(w) for w in further))


def _is_own_estimate(finding: Finding) -> bool:
    """It says that it is an estimate, of a kind for which we have none."""
    said = f"{names.words(finding.site.labels[0])} {finding.site.doc[:60]}"
    return bool(
        finding.target.ways and not finding.target.is_vector and names.ESTIMATE.search(said)
    )


def is_meant(finding: Finding) -> bool:
    """Its names say that it is this quantity, and where each input goes."""
    wiring, site, target = finding.wiring, finding.site, finding.target
    if _may_be_namesake(finding) or _is_own_estimate(finding):
        return False
    is_named = finding.reading.affinity >= NAMED and wiring.is_named and bool(wiring.bound)
    if target.kind == "weights" and target.design not in site.designs and not target.ways:
        # Whatever makes a vector from a count and a level is at least worth the question.
        is_named = (
            wiring.is_named and {"n", "sll_db"} == wiring.carried and not finding.reading.path
        )
    is_picked = finding.is_cut or CURVE in finding.reading.path
    return is_named and not (_may_be_foreign(finding) or is_picked)


def _names_leave_no_doubt(finding: Finding, has_twin: bool) -> bool:
    site, target, how = finding.site, finding.target, finding.reading
    if not is_meant(finding) or (has_twin and not site.target):
        return False
    if len(finding.errors) == len(finding.misses):
        own = finding.wiring.example.seen.reply
        errors = (own.error or own.stopped, *finding.errors.values())
        # A variable stays unset where a value of ours takes no branch.
        is_ours = not site.is_shown and finding.wiring.fills.keys() - finding.wiring.bound.keys()
        return all(_OWN_FAULT.search(e) and not (is_ours and "Unbound" in e) for e in errors)
    if finding.errors and not site.target:
        return False
    said = " ".join((*site.labels, *site.mode_words, label(site, how.path)))
    is_design = bool(site.target) and target.design in names.designs(said)
    if target.kind == "weights":
        return is_design
    if target.kind == "pattern":
        said = f"{names.words(label(site, how.path))} {names.words(site.labels[0])} {site.doc[:80]}"
        is_factor = re.search(r"\baf|array.?fac", said, re.I) and not has_twin
        if not is_factor or "span" in how.angles or "spacing" not in target.inputs:
            return False
        if "spacing" in finding.wiring.carried:
            return is_design or finding.trial.fits_no_line(how)
        # At a spacing that we only assumed, any other array is the pattern of no line.
        return is_design and all(slot.role != "spacing" for slot in site.slots)
    said = names.words(label(site, how.path) or site.labels[0])
    is_specific = re.search(target.quantity.hints.called[0].pattern, said)
    is_near = finding.worst < 1.5 and "pattern" not in str(finding.wiring.used)
    return bool(is_specific and is_near and "weights" in finding.wiring.carried)


def is_repeatable(finding: Finding) -> bool:
    """A curve is seen in a whole run, but its entry ends the run there, which code may not bear."""
    if CURVE not in finding.reading.path or 0 in finding.errors:
        return True
    name, ask = finding.target.name, finding.trial.run(0)[0]
    entries = {name: [Entry.model_validate(finding.spec)]}
    code = AdaptedCandidate(finding.trial.lab.runners, finding.site.code, entries)
    return code.answer(Question(name, ask, ask.design)).error is None


def _is_explained(finding: Finding) -> bool:
    """A mistake of the catalogue accounts for its failures. A convention is no mistake."""
    lab, name, profile = finding.trial.lab, finding.target.name, PROFILES["classroom"]
    if not finding.is_well_shaped or lab.is_spent:
        return False
    entry = Entry.model_validate(finding.spec)
    every = suite.problems([name], profile)
    inside = [p for p in every if admits(entry, p.question)]
    code = AdaptedCandidate(lab.runners, finding.site.code, {name: [entry]})
    outcomes = [
        judge(problem, code.answer(problem.question), profile, code.offers[name])
        for problem in inside[:: len(inside) // _MOST_CASES + 1]
    ]
    lab.charge(len(outcomes) * finding.wiring.example.seen.seconds)
    named = [each for each in diagnose(outcomes, profile) if each.kind in ("mistake", "source")]
    return 2 * sum(len(each.outcomes) for each in named) > sum(o.failed for o in outcomes)
