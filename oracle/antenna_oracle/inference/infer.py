"""From a piece of code to the entries of its adapter, and a list of what they leave out."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from pathlib import Path

import numpy as np

from antenna_oracle.adapters.candidate import AdaptedCandidate
from antenna_oracle.candidates.calls import Code, Reply
from antenna_oracle.errors import InputError, LoadFailure
from antenna_oracle.inference import as_written, examples, names, probes, proposals, texts, verdicts
from antenna_oracle.inference.folders import likeliest_files
from antenna_oracle.inference.lab import TIMEOUT, Lab, Seen
from antenna_oracle.inference.omissions import omissions
from antenna_oracle.inference.probes import Target
from antenna_oracle.inference.proposals import Proposal
from antenna_oracle.inference.readings import NAMED, affinity
from antenna_oracle.inference.recognition import OF_A_LINE
from antenna_oracle.inference.search import REACHES, Search
from antenna_oracle.inference.sites import Site
from antenna_oracle.inference.survey import Survey, in_each_mode
from antenna_oracle.progress import Track, untracked
from antenna_oracle.quantities import QUANTITIES

SECONDS, MOST_SECONDS = 6.0, 30.0
"""Of processor time. Slow code gets more, and so does a folder."""
_RUNS, _MANY_SITES, _SLOW_SECONDS = 40, 100, 0.5
_NO_TIME = "there was no time left to try it"
NOTHING_LIKE_IT = "Nothing that it returns, sets or draws looks like the work of an antenna array."


@dataclass
class Inferred:
    proposals: list[Proposal] = field(default_factory=list)
    unchecked: dict[str, str] = field(default_factory=dict)
    """What looks like array work and got no entry, each with the reason."""


def infer(
    candidate: AdaptedCandidate,
    quantities: Collection[str] = QUANTITIES,
    seconds: float | None = None,
    timeout: float = TIMEOUT,
    track: Track = untracked,
    plain: Collection[str] = (),
    descend: bool = True,
) -> Inferred:
    """`timeout` is for one probe. The `plain` functions are held to the oracle's conventions unless
    they state their own. With `descend`, the likeliest files in a folder are run too."""
    lab, result, top = Lab(candidate.runners, SECONDS, timeout), Inferred(), candidate.code
    wanted = [each for name in QUANTITIES if name in quantities for each in probes.targets(name)]
    is_folder = descend and Path(str(top.source)).is_dir()
    found = _of_folder(lab, top, result) if is_folder else _of_file(lab, top, result)
    sites = [replace(site, is_plain=site.target in plain) for site in found]
    lab.most = seconds or MOST_SECONDS
    lab.allow(seconds or 0)
    with np.errstate(all="ignore"):
        searches = _searched(lab, sites, wanted, track, result)
        why = _NO_TIME if lab.is_spent else "it matches no quantity that we know"
        lab.budget = lab.spent + lab.budget / 3
        findings = list(proposals.one_for_each_value([f for s in searches for f in s.found]))
        states = proposals.judged(findings)
        if any(target.name in OF_A_LINE.values() for target in wanted):
            written = as_written.judged(lab, sites, states)
            states |= written
            findings += written
        chosen = [each for name in QUANTITIES for each in proposals.chosen(states, name)]
        states |= {each: "unsure" for each in chosen if not verdicts.is_repeatable(each)}
        result.proposals = [Proposal.of(finding, states[finding]) for finding in chosen]
    for name, reason in omissions([each.example for each in searches], findings, chosen, why):
        result.unchecked.setdefault(name, reason)
    return result


def _of_file(lab: Lab, code: Code, result: Inferred) -> Iterator[Site]:
    """It is run once as it is written, which shows how its author calls its functions."""
    contents = lab.runners.start(code).inspect()
    survey, first = Survey(code, contents, texts.source(code)), Seen(Reply(), {})
    if isinstance(code.source, Path) and code.source.is_file():
        script, *others = in_each_mode(survey.script())
        reply = (first := examples.run_with(lab, script, {})).reply
        lab.allow(first.seconds * (_RUNS if script.slots else 1))
        asked = zip(contents.prompts, contents.prompted, strict=True)
        scripts = examples.answered(lab, script, {" ".join(p.split()): name for p, name in asked})
        scripts = [script, *others] if scripts == [script] else scripts
        scripts = [replace(each, seconds=first.seconds) for each in scripts]
        if first.seconds > _SLOW_SECONDS:
            yield from examples.up_to_a_curve(lab, scripts[0])
        yield from scripts
        error = reply.stopped if contents.functions else reply.stopped or reply.error
        if error and "asks for input" not in error:
            result.unchecked[code.source.name] = f"run as it is written, it met an error: {error}"
    yield from (
        replace(site, variables=first.variables) for site in survey.sites(first.reply.calls)
    )


def _of_folder(lab: Lab, top: Code, result: Inferred) -> list[Site]:
    sites: list[Site] = []

    def add(code: Code) -> None:
        known = {site.name for site in sites if site.target}
        lab.allow(SECONDS / 3)
        try:
            sites.extend(site for site in _of_file(lab, code, result) if site.name not in known)
        except (LoadFailure, InputError) as failure:
            result.unchecked[Path(str(code.source)).name] = f"it would not load: {failure}"

    add(top)
    files = likeliest_files(top, {site.target for site in sites})
    for code in files:  # so that they load side by side
        lab.runners.start(code)
    for code in files:
        add(code)
    return sites


def _searched(
    lab: Lab, sites: Sequence[Site], wanted: Sequence[Target], track: Track, result: Inferred
) -> list[Search]:
    """The likeliest wirings of every site come before the less likely ones of any."""
    scores = _scores(sites, wanted)
    searches: list[Search] = []
    patience = min(lab.budget, lab.spent + SECONDS / 2)
    for site in track(list(scores), len(sites)):
        if _is_superfluous(site, searches):
            continue
        is_promising = scores[site] >= NAMED
        if is_promising and not any(search.is_understood for search in searches):
            lab.allow(max(lab.spent + SECONDS / 3 - lab.budget, 0))  # better late than no verdict
        if lab.spent < (lab.budget if is_promising else patience):
            values, seen = examples.working(lab, site)
            if site.target and is_promising and not seen.reply.error:
                lab.allow(_RUNS * seen.seconds)
            searches.append(Search(lab, examples.varied(lab, site, values, seen)))
            searches[-1].run(wanted, REACHES[0], may_wait=True)
            if not searches[-1].is_understood:  # a taper's few other ways are quickly tried
                searches[-1].run([t for t in wanted if _is_titled(t, site)], REACHES[-1], True)
            if is_promising and not searches[-1].is_understood:
                patience = min(lab.budget, lab.spent + SECONDS / 2)
        elif is_promising and all(s.example.site.name != site.name for s in searches):
            result.unchecked.setdefault(site.name, _NO_TIME)
    for search in sorted(searches, key=lambda search: len(search.waiting)):
        search.resume()
    for reach, search in product(REACHES[1:], searches):
        others = [each for each in searches if each.example.site.name != search.example.site.name]
        known = {f.target.kind for each in others for f in each.found if f.is_right}
        is_worth_it = _promise(search.example.site, wanted) >= NAMED or not known
        if is_worth_it and not (search.is_understood or lab.is_spent):
            search.run([target for target in wanted if target.kind not in known], reach)
    return searches


def _scores(sites: Sequence[Site], wanted: Sequence[Target]) -> dict[Site, float]:
    """Each site's promise, in the order in which they are tried."""
    is_library = len(sites) > _MANY_SITES
    firsts = {site.name: site.mode_words for site in reversed(sites)}

    def score(site: Site) -> float:
        if is_library and not _is_named(site):
            return 0  # reading all of a library's documentation would use up the time
        is_slow = site.seconds * len(site.slots) > SECONDS / 3
        is_again = site.mode_words != firsts[site.name]
        may_wait = is_slow or (is_again and not names.designs(" ".join(site.mode_words)))
        return min(_promise(site, wanted), NAMED + 0.5 if may_wait else math.inf)

    scores = [(site, score(site)) for site in sites]
    return dict(sorted(scores, key=lambda each: (-each[1], is_library * len(each[0].slots))))


def _is_named(site: Site) -> bool:
    return not site.target or any(map(names.is_array_work, (*site.labels, *site.mode_words)))


def _is_titled(target: Target, site: Site) -> bool:
    return target.quantity.hints.has_namesakes and target.design in names.designs(site.title)


def _promise(site: Site, wanted: Sequence[Target]) -> float:
    """From NAMED up, its names say that it does array work."""
    named: float = max(affinity(site, target) or 0 for target in wanted) if site.target else 4
    named = max(named, 1.5 * names.is_array_work(site.labels[0]))
    only_draws = site.target and names.DISPLAYS.search(site.labels[0])
    return min(named, NAMED if only_draws else 4) + (
        0.6 if site.is_shown else 0.3 * (not site.template.get("prepare"))
    )


def _is_superfluous(site: Site, searches: Sequence[Search]) -> bool:
    """It has been run in a better way: as the file calls it, or with no need to prepare."""
    prepared = [method["call"] for method in site.template.get("prepare", ())]
    adds = any(slot.call in prepared and slot.role in ("scan", "weights") for slot in site.slots)
    for search in (
        searches
        if site.target and not (adds or site.is_chain or (prepared and site.is_shown))
        else ()
    ):
        other, found = search.example.site, search.example.seen.leaves
        if (other.name, other.mode_words) == (site.name, site.mode_words):
            has_worked = prepared and any(leaf is not None for leaf in found.values())
            is_known = search.is_understood and not other.is_chain
            if is_known or (has_worked and other.template["then"]):
                return True
    return False
