"""Tell a convention from a bug that looks like one.

Code that reads 30 dB as the ratio 30 computes just what code that takes a ratio does. Only its
names and its documentation can say which was meant, so each convention has a cost given those.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

DOUBT = 100.0
"""From this cost up, nothing speaks for a convention that needs it. It is asked about."""
DENIED = 1000.0
"""From this cost up, the code itself says that it means another."""


class Trust(Enum):
    ALWAYS = auto()
    """No known mistake looks like it."""
    UNLESS_DENIED = auto()
    """Adopted unless the text names a rival."""
    UNLESS_PLAIN = auto()
    """As above, but code with the oracle's own name and parameters must also mention it."""
    IF_MENTIONED = auto()


@dataclass(frozen=True)
class Clue:
    pattern: str
    rarity: float
    trust: Trust
    denies: bool = True
    """Its mention speaks against its rivals."""


ALWAYS, UNLESS_DENIED, UNLESS_PLAIN, IF_MENTIONED = Trust
_DB = r"(?<!not )(?<!not in )(dbi?\b|decibel)"
_LINEAR = r"(?<!uniform )linear(?!( [\w-]+){0,2} (array|antenna))"
_RATIO = rf"(ratio|{_LINEAR}|voltage)(?![^.;]*(in|\(|\[) ?db)"
_AXIS = (
    r"(array|the) axis|end.?fire|90\W*(deg\w* )?(is |at |for )?broadside|broadside\W*(is |at )?90"
)
_BROADSIDE = (
    r"(from|off|to) (the )?(broadside|normal)|boresight|0\W*(is )broadside|[-−]90|^broadside"
)
_FIELD = r"magnitude|\bmag\b|field|linear (scale|unit)|\blin\b|complex (af|array f|pattern)|gain"
_CONJUGATE = r"conj|vdot|hermit|[\^.]h\b|ᴴ|ctranspose"
_HALF = r"half|2 ?\*?[nm]\b|(per|each|one) side|pairs"
_CELLS = (
    r"\bcells?\b|element.?cent|cent(re|er)s? of (each|the el|its)|mid.?points?|half.?sample"
    r"|\bn ?[*·]? ?d\b|n spacings|line.source|aperture|\w ?\+ ?(0?\.5|1 ?/ ?2)\)"
)

# Each family is a set of rivals. Their keys are the words of the conventions' names.
FAMILIES: dict[str, dict[str, Clue]] = {
    "angle": {
        "deg": Clue(r"deg|°", 0, UNLESS_DENIED),
        "rad": Clue(r"rad(ian)?s?\b", 0.3, UNLESS_PLAIN),
        "u": Clue(r"\bu ?0?\b|cosine|\bsine\b", 3, UNLESS_PLAIN),
    },
    "origin": {
        "axis": Clue(_AXIS, 0, UNLESS_DENIED),
        "broadside": Clue(_BROADSIDE, 0.3, UNLESS_PLAIN),
    },
    "lag": {
        "lead": Clue(r"\blead", 0, ALWAYS),
        "lag": Clue(r"\blag|delay|alpha|\) ?[-−] ?(beta|β|delta|phase)", 1, UNLESS_PLAIN),
    },
    "level": {
        "db": Clue(_DB, 0, ALWAYS),
        "ratio": Clue(_RATIO, 1.5, UNLESS_PLAIN),
        "fraction": Clue(_RATIO + "|ripple|fraction", 2, UNLESS_PLAIN),
    },
    "sign": {
        "positive": Clue(r"positive|> ?0", 0, ALWAYS),
        "negative": Clue(r"\bneg|[-−]\d|< ?0", 0.7, UNLESS_DENIED),
    },
    "result sign": {
        "negative": Clue(r"\bneg|< ?=?0", 0, ALWAYS),
        "positive": Clue(r"positive|> ?0|below|down|suppress|atten", 0.7, UNLESS_DENIED),
    },
    "size": {
        "n": Clue(r"^n$|element|count|number|length|size", 0, ALWAYS),
        "half": Clue(_HALF, 1.2, IF_MENTIONED),
        "order": Clue(r"order|degree|\brow\b|^pascal$|\b[nm] ?\+ ?1", 1, IF_MENTIONED),
    },
    "length": {
        "wavelengths": Clue(r"wavelengths|lambda|\b(wl|lam)\b|λ", 0, UNLESS_DENIED),
        "m": Clue(r"met(er|re)|[ (\[]m\b|same unit", 0, ALWAYS),
        "kd": Clue(r"\b(k|beta) ?\*?d\b|radian", 2, IF_MENTIONED),
    },
    "sweep": {
        "ascending": Clue(r"(?<![-−±])\b0\W+(to )?180\b", 0, UNLESS_DENIED),
        "circle": Clue(r"\b360\b|full.circle|\bwrap", 1, IF_MENTIONED),
        "centred": Clue(r"[-−±] ?180\b", 1, IF_MENTIONED),
    },
    "frequency": {
        "hz": Clue(r"\bhz|hertz", 0, UNLESS_DENIED),
        "ghz": Clue(r"ghz", 1.5, UNLESS_DENIED),
        "mhz": Clue(r"mhz", 2, UNLESS_DENIED),
    },
    "conjugate": {
        "as is": Clue(_CONJUGATE, 0, ALWAYS),
        "conjugate": Clue(_CONJUGATE, 1.5, UNLESS_PLAIN),
    },
    "half": {
        "full": Clue(r"\bfull\b|edge to edge|(all|each|every|per) element", 0, ALWAYS),
        "half": Clue(_HALF + r"|cent(re|er) out", 2.5, UNLESS_PLAIN),
    },
    "descending": {
        "ascending": Clue(r"ascend|lowest|increasing", 0, UNLESS_DENIED),
        "descending": Clue(r"descend|highest|decreasing|polyval", 1, UNLESS_PLAIN),
    },
    "pattern": {
        "field": Clue(_FIELD, 0, UNLESS_DENIED),
        "power": Clue(r"power|intensity|squared|\|(\^|\*\*)2|²|gain", 1, UNLESS_PLAIN),
        "db": Clue(_DB + r"|\blog|gain", 0.5, UNLESS_PLAIN),
    },
    "vector": {
        "complex": Clue(r"complex", 0, ALWAYS),
        "conjugate": Clue(rf"{_CONJUGATE}|[-−] ?\d?[ij]", 0.1, UNLESS_PLAIN),
        "phases": Clue(r"phase", 0.2, UNLESS_PLAIN),
    },
    "matrix": {
        "xy": Clue(r"n ?_?x\W+(x |by )?\W*n ?_?y", 0, UNLESS_DENIED),
        "yx": Clue(r"n ?_?y\W+(x |by )?\W*n ?_?x", 0.2, UNLESS_PLAIN),
    },
    "sphere": {
        "whole": Clue(r"(whole|full|entire) sphere|both (sides|hemi)", 0, UNLESS_DENIED),
        "front": Clue(r"hemisph|half.space|ground|front|upper half|baffl|back", 1, IF_MENTIONED),
    },
    "exponent": {
        "field": Clue(r"field|amplitude|voltage", 0, UNLESS_DENIED),
        "power": Clue(r"power (pattern|exp)|of (the )?power|gain", 0.5, UNLESS_PLAIN),
    },
    "figure": {
        "linear": Clue(_LINEAR + r"|dimensionless|\blin\b|loss", 0, UNLESS_DENIED),
        "db": Clue(_DB + "|loss", 0.5, UNLESS_PLAIN),
        "percent": Clue(r"per ?cent|(\bin |[(\[])%|pct", 1, UNLESS_PLAIN),
        # A loss is written with either sign, and as either ratio.
        "loss_db": Clue(r"loss", 0.5, IF_MENTIONED),
        "noise_bandwidth": Clue(r"enbw|(noise|window).{0,12}(band|bw)|loss", 0.5, IF_MENTIONED),
    },
    # A window ends on its first and last point. To divide by N there is a slip, but an aperture
    # that is cut into cells is N spacings long.
    "sampling": {
        "ends": Clue(r"window|end.?points", 0, UNLESS_DENIED),
        "centres": Clue(_CELLS, 1, UNLESS_PLAIN),
        "inner": Clue(
            r"\[1 ?: ?-1\]|2 ?: ?end ?- ?1|\bdrop|\bn ?\+ ?2\b|hanning",
            2,
            IF_MENTIONED,
            denies=False,
        ),
    },
}


@lru_cache(maxsize=4096)
def _mentioned(family: str, text: str) -> frozenset[str]:
    clues = FAMILIES[family].items()
    return frozenset(key for key, clue in clues if re.search(clue.pattern, text.lower()))


def cost(family: str, key: str, texts: Sequence[str], plain: bool = False) -> float:
    """How unlikely a convention is. The first text that speaks of its family decides."""
    clue = FAMILIES[family][key]
    mentioned = next(filter(None, (_mentioned(family, text) for text in texts)), None)
    if mentioned and key in mentioned:
        return clue.rarity / 4
    if mentioned and any(FAMILIES[family][rival].denies for rival in mentioned):
        return clue.rarity + (1 if clue.trust is ALWAYS else DENIED)
    unproven = clue.trust is IF_MENTIONED or (plain and clue.trust is UNLESS_PLAIN)
    return clue.rarity + DOUBT * unproven
