"""What each column holds: from --columns, else from its header, else from its numbers."""

import re
import unicodedata
from collections.abc import Sequence
from itertools import product

import numpy as np

from antenna_oracle.doubles.fields import Array
from antenna_oracle.errors import InputError, unknown
from antenna_oracle.exports.numerals import values
from antenna_oracle.exports.table import Column

SCALES = ("amplitude", "db", "power")
PHASES = ("phase", "phase-rad")
ANGLES = ("theta", "theta-rad", "broadside", "broadside-rad", "u")
ROLES = (*SCALES, *PHASES, "real", "imag", *ANGLES, "phi", "index", "skip")

Roles = tuple[str, ...]

# The first word of this table that a header holds decides what its column is.
_WORDS = {
    "phase": r"phase\w*|fase|arg|pha?|ang|фаза|相位|位相",
    "db": r"(?<!\d)(?<!\d )(db[a-z]?|дб)",
    "power": r"power|pwr|intensity|leistung|puissance|potencia",
    "imag": r"im|imag\w*",
    "real": r"re|real\w*|reel\w*",
    "amplitude": r"amp\w*|mag\w*|abs|field|af|weights?|w|currents?|excitation|coef\w*|taper",
    "skip": r"freq\w*|[kmg]?hz|pos\w*|[xyz]|[cm]m|lambda|λ|wavelengths?|delay",
    "phi_deg": r"phi|φ",
    "u": r"u|cos\w*|sin\w*",
    "theta_deg": r"theta|θ|ang\w*|az\w*|el|elevation|winkel|deg\w*|grad|rad(ians?)?|°",
    "index": r"index|idx|elem\w*|n|no|nr|num\w*|i|k|id|channel|port",
}


def given(text: str, columns: Sequence[Column], needs: Sequence[str], name: str) -> Roles:
    """The roles that --columns lists. Columns beyond the list are skipped."""
    roles = [word.strip().lower() for word in text.split(",")]
    for role in roles:
        if role not in ROLES:
            raise InputError(f"--columns: {unknown('role', role, ROLES)}")
    if len(roles) > len(columns):
        raise InputError(f"has {listing(columns)}, but --columns names {len(roles)}", name)
    if not complete(roles, needs):
        raise InputError(f"--columns must name {wanted(needs)}, and no more; found {text}")
    return (*roles, *["skip"] * (len(columns) - len(roles)))


def guessed(
    columns: Sequence[Column], needs: Sequence[str], spatial: bool, name: str
) -> list[Roles]:
    """Every way to read the columns that the file leaves open, the likeliest first.

    `needs` are the angles to find: none for weights, and for a pattern those not given.
    """
    kinds = _kinds(columns, needs)
    if not complete(kinds, needs):
        example = "theta,skip,db" if needs else "amplitude,phase or --columns skip,real,imag"
        if "phi_deg" in needs:
            example = "theta,phi,db"
        raise InputError(
            f"has {listing(columns)}, and needs {wanted(needs)}; "
            f"say what each holds, as in --columns {example}",
            name,
        )
    choices = [_choices(kind, column) for kind, column in zip(kinds, columns, strict=True)]
    readings = list(product(*choices))
    if spatial:  # it has no broadside: θ runs from the z axis whatever its range
        readings.sort(key=lambda roles: not {"theta", "theta-rad"} & set(roles))
    return readings


def complete(roles: Sequence[str], needs: Sequence[str]) -> bool:
    """Whether these are the angles needed and just one set of values."""
    general = dict.fromkeys(ANGLES, "theta_deg") | dict.fromkeys(SCALES, "value")
    general |= dict.fromkeys(PHASES, "phase") | {"phi": "phi_deg"}
    found = sorted(general.get(role, role) for role in roles if role not in ("skip", "index"))
    forms = (["value"], ["real"], ["value", "phase"], ["real", "imag"])
    return any(found == sorted([*needs, *form]) for form in forms)


def wanted(needs: Sequence[str]) -> str:
    angles = {"theta_deg": "theta", "phi_deg": "phi"}
    return " and ".join([*(angles[need] for need in needs), "one set of values"])


def listing(columns: Sequence[Column]) -> str:
    names = ", ".join(f"'{column.name[:30]}'" for column in columns[:12])
    count = f"{len(columns)} column{'s' * (len(columns) > 1)} of numbers"
    return f"{count} ({names})" if any(column.name for column in columns) else count


def _kinds(columns: Sequence[Column], needs: Sequence[str]) -> list[str]:
    kinds = [_named(column, needs) for column in columns]
    numbers = [values(column.numerals) for column in columns]
    if len(columns) == 1:
        return kinds if kinds[0] in (*SCALES, "real", "index") else ["value"]
    if len(needs) == 1:
        # One angle sweeps, whatever it is called. Beside it, a constant one only names the cut.
        for i, kind in enumerate(kinds):
            if kind in ("theta_deg", "phi_deg"):
                kinds[i] = needs[0] if len(set(numbers[i])) > 1 else "skip"
    if not kinds[0] and is_count(numbers[0]) and len(columns) > len(needs) + 1:
        kinds[0] = "index"
    # A named column that never changes is a setting, unless it is all that is left to judge.
    spare = sum(kind not in ("skip", "index") for kind in kinds) - len(needs) - 1
    constant = [i for i, column in enumerate(numbers) if len(set(column)) == 1]
    for i in [i for i in constant if columns[i].name and not kinds[i]][: max(spare, 0)]:
        kinds[i] = "skip"
    present = ["theta_deg" if kind == "u" else kind for kind in kinds]
    missing = iter([*(need for need in needs if need not in present), "value"])
    return [kind or next(missing, "unknown") for kind in kinds]


def _named(column: Column, needs: Sequence[str]) -> str:
    header = _header(column)
    for kind, words in _WORDS.items():
        if re.search(rf"(?<![^\W\d])({words})(?![^\W\d])", header):
            if kind == "index" and not is_count(values(column.numerals)):
                return ""
            if kind == "amplitude" and re.search(r"\^ ?2|\| ?2|squared", header):
                return "power"
            if kind in ("theta_deg", "phi_deg", "u") and not needs:
                return "" if kind == "u" else "phase"
            return kind
    return ""


def _header(column: Column) -> str:
    """In lower case, without accents, with `thetaDeg` and `theta_deg` as two words."""
    # A setting such as Phi='0deg' tells of the cut, not of the column.
    text = re.sub(r"\b\w+ ?= ?[^\s()\[\]]+( deg\w*)?", "", column.name[:200])
    text = re.sub(r"(?<=[a-z])(?=[AC-Z]|dB|B[a-z]{2})", " ", text).replace("_", " ")
    text = unicodedata.normalize("NFKD", f"{text} ({column.numerals[0].unit})").lower()
    return "".join(c for c in text if not unicodedata.combining(c))


def is_count(numbers: Array) -> bool:
    """Whether these number their rows: in steps of 1, from 0 or 1 or about the centre."""
    ordered = np.sort(numbers.real)
    starts = (0, 1, -(len(numbers) - 1) / 2)
    return bool(ordered[0] in starts and (ordered == ordered[0] + np.arange(len(ordered))).all())


def _choices(kind: str, column: Column) -> Sequence[str]:
    numbers, header = values(column.numerals).real, _header(column)
    numbers = numbers[np.isfinite(numbers)]
    low, high = (numbers.min(), numbers.max()) if len(numbers) else (0, 0)
    if kind == "value":
        in_db = low < 0 and (high == 0 or -low > 1.5 * abs(high)) and low < -1
        scales = ("db", "amplitude") if in_db else ("amplitude", "db")
        return scales + ("power",) * bool(low >= 0)
    units = _units(header, max(-low, high))
    if kind == "phase":
        return [f"phase{unit}" for unit in units]
    if kind != "theta_deg":
        return [kind.removesuffix("_deg")]
    quarter = {"": 90.01, "-rad": 1.58}
    centred = "broadside" in header or (low < 0 and max(-low, high) <= quarter[units[0]])
    origins = ("broadside", "theta") if centred else ("theta", "broadside")
    stated = "broadside" in header or ("axis" in header and not centred)
    found = [origin + unit for unit in units for origin in origins[: 1 if stated else 2]]
    if len(units) == 1 or max(-low, high) > 1:
        return found
    return ["u", *found] if (low, high) == (-1, 1) else [*found, "u"]


def _units(header: str, largest: float) -> Sequence[str]:
    if re.search(r"\brad", header):
        return ["-rad"]
    if re.search(r"deg|grad|°", header) or not 0 < largest < 6.3:
        return [""]
    return ["-rad", ""]
