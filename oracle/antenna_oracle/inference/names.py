"""What a name suggests: which quantity a function computes, and which input a parameter is."""

import re
from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches
from functools import lru_cache

from antenna_oracle.quantities import DESIGNERS, INPUTS, QUANTITIES
from antenna_oracle.quantities.hints import Name


@lru_cache(maxsize=4096)
def words(name: str) -> str:
    """
    >>> words("calcAF_dB"), words("freqGHz")
    ('calc af db', 'freq ghz')
    """
    spaced = re.sub(
        r"dBi?|[GM]?Hz|(?<=[A-Z]{2})(deg|rad)", lambda unit: f" {unit[0].lower()} ", name
    )
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})|[_.]", " ", spaced)
    return " ".join(spaced.lower().split())


def _first(table: Mapping[str, str], text: str) -> str | None:
    return next((key for key, pattern in table.items() if re.search(pattern, text)), None)


Topic = tuple[Name, ...]
"""The names that a quantity goes by. Quantities that share them are one topic."""
ANGLE = (Name(r"theta|angle|\bang\b|\bphi\b|\bpsi\b|^th$|^u$|θ", 100),)
_UNRELATED = (
    Name(r"\b(loss|error|mask|index|idx|ind|sum|max|min|peak)\b(?!.*(lobe|sll|direct))", -1),
)
_TOPICS = [_UNRELATED, ANGLE, *(quantity.hints.called for quantity in QUANTITIES.values())]
_NAMES = sorted(dict.fromkeys(name for topic in _TOPICS for name in topic), key=lambda n: n.rank)
SYMBOLS = {quantity.hints.symbol for quantity in QUANTITIES.values()} - {""}
_DESIGNS = {q.design: q.hints.design for q in QUANTITIES.values() if q.hints.design} | {
    "uniform": r"unif(?!orm linear)",
    "other": r"gauss|bayliss|woodward|tukey|nuttall|flat ?top|parzen|bohman|lanczos|welch|poisson"
    r"|bart(lett)? ?hann|derived|tapered cos|channel",
}
# What may stand beside a design's name without making it another design.
_PLAIN_WORDS = re.compile(
    r"\b(win(dow)?(ing)?|taper(ing)?|weight(ing)?|wts?|w|coef\w*|amp(litude)?|excitation|current"
    r"|dist(ribution)?|shading|design|synth\w*|func(tion)?|fn|array|line(ar)?|ula|source|1 ?d"
    r"|get|make|calc\w*|compute|create|gen(erate)?|build|my|sym(metric)?|full|on|a|the|cos(ine)?)s?\b"
)
FOREIGN = re.compile(
    r"circul|conformal|cylind|spherical array|\buca\b|element.?(pattern|factor|gain)|dipol|patch"
    r"|mvdr|capon|lcmv|music|\blms\b|adaptive|random|quanti[sz]|coupling|near.?field|two.?way"
    r"|hansen|difference|monopulse|sub.?array|aperture|horn|non.?uniform|sparse|thinn|noise(?!.?(equivalent.)?band)",
    re.I,
)
"""Code that speaks of these may well compute something that the oracle does not know."""

PLANE = r"planar|rectang|square\b|panel|\bu[pr]a\b|2.?d\b|\b[dn]_?y\b|phi|φ|azim|面|kron"
ESTIMATE = re.compile(r"approx|estim|\best\b|rule of thumb|empirical", re.I)
DISPLAYS = re.compile(r"plot|show|draw|print|display|demo|report")
NOT_CALLED = re.compile(
    r"\b(main|test|save|write|export|load|delete|remove|clear|download|upload|send|run all)\b"
)


@lru_cache(maxsize=4096)
def topics(name: str) -> frozenset[Topic]:
    first = next((each for each in _NAMES if re.search(each.pattern, words(name))), None)
    return frozenset(topic for topic in _TOPICS if first in topic)


@lru_cache(maxsize=4096)
def designs(name: str) -> frozenset[str]:
    return frozenset(key for key, pattern in _DESIGNS.items() if re.search(pattern, words(name)))


def is_only(design: str, name: str) -> bool:
    """It names this design, and adds nothing that could make it another."""
    rest, count = re.subn(_DESIGNS[design], " ", words(name))
    return bool(count) and is_plain(rest)


def is_plain(name: str) -> bool:
    """It speaks of making some taper, and of nothing else."""
    return not _PLAIN_WORDS.sub("", words(name)).strip()


def own_role(name: str, designs_named: Iterable[str]) -> str | None:
    """That of a parameter which belongs to one of these designs, as `beta` may to Kaiser's."""
    takes = (each for key in designs_named if key in DESIGNERS for each in DESIGNERS[key].takes)
    return next((i.role for i in takes if i.called and re.search(i.called, words(name))), None)


# Roles of parameters, by name and then by what is written about them. The first match wins.
_ROLE_NAMES = {
    "samples": r"points|^d ?(theta|phi|ang)|\bn?pts\b|samples|^(n|num) ?(theta|ang\w*|fft|grid)\b",
    "setting": r"\b(step|res|resolution|tol|eps|floor|min|max|range|^norm\w*|seed|ax|dtype|sym)\b",
    "switch": r"plot|verbose|show|debug|display",
    "kind": r"\b(kind|type|method|design|style|mode|name|cut)$",
    "odd": r"^(is )?odd$",
    "even": r"^(is )?even$",
    "nbar": r"^n ?bar$|^nb$",
    "phi ": r"^phi\b.*(angles|grid|vec)",
    "theta ": r"(angles|thetas|grid|sweep)$(?<!null angles)(?<!steering angles)",
    "x ": r"^x (pos|coord|loc)|^pos\w* x",
    "y ": r"^y (pos|coord|loc)|^pos\w* y",
    "z ": r"^z (pos|coord|loc)|^pos\w* z",
    "scan": r"scan|steer|tilt|look|point(ing)?\b"
    r"|^(theta|th|t|θ|u|phi?|psi|az|ang\w*)( ?0| [osd]|(?<=[au])o)\b"
    r"|(beam|bf|target|desired) (ang|dir|az|th|phi)|(theta|angle) (target|desired|max|focus)"
    r"|^(theta|phi|az|el) (main|focus)|direction ang",
    "level": r"sll|side ?lobe|^(at|att|sl|slr|rdb|r ?[0o]?)\b|atten|ripple|suppress",
    "wavelength": r"^(wave ?len(gth)?|lamb?da?|lam?b?|lmb?da?|lbd|w[lv]|λ)( ?0| m| c)?$",
    "frequency": r"freq|^f ?[0c]?\b|hz$",
    "light": r"^c ?0?$|speed",
    "wavenumber": r"^k ?0?$|wave ?num",
    "spacing": r"spac|pitch|interval|^sep|dist(ance)?\b|^(d ?[xyz\d]?|kd|beta d$|dl|dlam\w*)\b",
    "nulls": r"nulls|zeros|null (ang|dir)",
    "fnbw": r"fnbw|bwfn|width",
    "pattern": r"pattern|^(p db|af|gain|field|power|response|mag\w*)\b",
    "weights": r"weight|^(w|wg?h?ts?|a ?0?|an|amps?|i|pesos?)\b"
    r"|taper|excit|amplitude|coef|current|window",
    "phases": r"phases|phase (shifts|vec|arr)",
    "beta": r"beta|phase|fas[ei]|faza|al(ph|f)a|^delta$|β",
    "psi": r"^(psi|ψ)\b",
    "positions": r"^pos|position|pos$|^xyz$|locations|coord",
    "theta": r"theta|angle|angulo|ugol|^(th|ang|angs|azs?|azim\w*|u|θ)\b|^t$|teta",
    "phi": r"^(phis?|φ|ϕ|els?|elev\w*)\b",
    "start": r"^(start|lo|low|lower)\b",
    "stop": r"^(stop|end|hi|high|upper)\b",
    "element": r"^element$|dipole",
    "size": r"^(n|m|num\w*)( ?([xyzerthv]|el\w*|ant\w*|tot\w*|half|src))?$|^(size|length|half)\b"
    r"|element|count|order|degree$|sensors|antenn?as|taps|^num\w* .*(chan|mic|emit|radiat)",
    "x": r"^xs?\b",
    "y": r"^ys?\b",
    "z": r"^zs?\b",
    "level ": r"db$|level|ratio",
}
_MISSPELT = ("theta", "lambda", "wavelength", "frequency", "spacing", "elements", "weights")
_ROLE_WORDS = {
    "samples": r"number of (points|samples|angles)|sampl\w+ (num|point|count)",
    "spacing": r"spacing|distanc|separa|espa[cç]|abstand|расстоян|шаг|间距|間隔",
    "level": r"side.?lobe|sll|attenuation|minor lobe|lóbulo|nebenkeul|лепест|[副旁]瓣",
    "scan": r"scan|steer|beam (direction|angle)|сканир|指向|扫描",
    "beta": r"phase",
    "size": r"(number|count) of (\w+ ){0,2}(elem|ant|sens|radia|sour|tap|weig)"
    r"|how many|^\W*elements\b|order|n[uú]mero de|anzahl"
    r"|(число|количество) (эл|изл)|[阵单]元(个)?数|天线数",
    "frequency": r"frequency",
    "wavelength": r"(?<!in )(?<!to )(?<!by )(?<!of )(?<![(\[])wavelength(?!s)",
    "weights": r"weights|excita",
    "theta": r"angles",
}


@lru_cache(maxsize=4096)
def role(name: str, doc: str) -> str | None:
    """By its name; or, where that is a letter of many uses, by the first thing said of it."""
    by_name = _first(_ROLE_NAMES, words(name)) or (INPUTS[name].stem if name in INPUTS else None)
    said = [(re.search(pattern, doc.lower()), key) for key, pattern in _ROLE_WORDS.items()]
    by_doc = min(((found.start(), key) for found, key in said if found), default=(0, None))[1]
    found = (by_doc or by_name) if name.lower() in tuple("acikrxyz") else (by_name or by_doc)
    found = found or _first(_ROLE_NAMES, " ".join(map(_respelled, words(name).split())))
    return found and found.strip()


def _respelled(word: str) -> str:
    """
    >>> _respelled("thetha"), _respelled("landa2"), _respelled("delay")
    ('theta', 'lambda', 'delay')
    """
    stem = word.rstrip("0123456789")
    near = get_close_matches(stem, _MISSPELT, 1, 0.72) if len(stem) > 4 else ()
    return next(iter(near), stem)


def described(name: str, doc: str, others: Sequence[str]) -> str:
    """What a docstring says of a parameter: from each mention up to that of another."""

    def mention(names: Sequence[str]) -> str:
        # "a" is also a word, so it counts only where it heads a line or stands in backticks.
        spelled = (r"(?:^\W*|`)a(?=[`:]|\s+[-:(])" if n == "a" else re.escape(n) for n in names)
        return rf"(?<![\w'-])(?:{'|'.join(spelled) or '(?!)'})(?![\w'])"

    heading = re.search(rf"^[\s%*:-]*(?:param )?{mention([name])}\s*[:(=–-]", doc, re.M)
    if heading:
        ending = rf"\n\s*\n|\n[\s%*:-]*(?:param )?(?:{mention(others)}|Returns?\b)|;"
        text = re.split(ending, doc[heading.end() :])[0]
        return re.split(rf"{mention(others)}\s*:", text)[0]
    ending = rf"{mention(others)}|[.;]\s|\n\s*\n"
    pieces = re.split(mention([name]), doc, flags=re.M)[1:]
    return " ".join(re.split(ending, piece, flags=re.M)[0] for piece in pieces)


def is_array_work(name: str) -> bool:
    is_of_ours = topics(name) - {_UNRELATED, ANGLE} or designs(name) - {"uniform"}
    return bool(is_of_ours or re.search(r"steer|beam", words(name)))


def is_vague(name: str) -> bool:
    """It fits quantities of different kinds, as "gain" does."""
    return len({q.kind for q in QUANTITIES.values() if q.hints.called in topics(name)}) > 1


def looks_like_inputs(roles: Iterable[str | None]) -> bool:
    """Whatever a function is called, these parameters together suggest an array."""
    return len({*roles} & {"size", "spacing", "positions", "weights", "theta", "scan", "level"}) > 1
