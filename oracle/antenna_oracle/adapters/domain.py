"""Which questions a piece of code can be asked, and the reason for each one that it cannot."""

from collections.abc import Callable

import numpy as np

from antenna_oracle.adapters.conventions import is_flat
from antenna_oracle.adapters.model import Entry, Range
from antenna_oracle.adapters.setting import Setting
from antenna_oracle.doubles.fields import Array
from antenna_oracle.errors import Outside
from antenna_oracle.quantities import NEUTRAL

_UNTOLD = {
    "scan_deg": "the code has no parameter for scan_deg, so it gets broadside cases only",
    "spacing": "the code is not told the spacing, so it gets half-wave cases only",
}
_WEIGHTS: dict[str, Callable[[Array], bool]] = {
    "real": lambda w: not np.iscomplex(w).any(),
    "positive": lambda w: not np.iscomplex(w).any() and bool((w.real > 0).all()),
    "symmetric": lambda w: np.allclose(w, np.flip(w), rtol=1e-12, atol=0),
}


def _unmet(name: str, value: float, allowed: Range) -> str | None:
    if allowed.parity and value % 2 != (allowed.parity == "odd"):
        return f"{allowed.parity} {name}"
    if allowed.min is not None and value < allowed.min:
        return f"{name} from {allowed.min:g} up"
    if allowed.max is not None and value > allowed.max:
        return f"{name} up to {allowed.max:g}"
    if allowed.one_of and not any(abs(value - x) <= 1e-12 * abs(x) for x in allowed.one_of):
        return f"{name} = {' or '.join(f'{x:g}' for x in allowed.one_of)}"
    return None


def admit(entry: Entry, setting: Setting) -> None:
    """Raise Outside unless the question lies in the entry's domain."""
    try:
        _admit(entry, setting)
    except Outside:
        if entry.is_script and entry.only.pinned and not entry.carried:
            raise Outside("the script is told nothing, so it gets its own array only") from None
        raise


def _admit(entry: Entry, setting: Setting) -> None:
    question = setting.question
    if design := entry.design(question.quantity):
        if setting.design != design:
            raise Outside(f"the code makes its own weights, so it gets {design} designs only")
        made_for = question.design[1] if question.design else {}
        if made_for.get("spacing", setting["spacing"]) != setting["spacing"]:
            raise Outside("the code makes its own weights, and these are for another spacing")
    if "positions" in setting and is_flat(entry.names) and setting.xyz[:, 2].any():
        raise Outside("the code is not told z, so it gets arrays in the xy plane only")
    for name, neutral in NEUTRAL.items():
        untold = name not in entry.carried and getattr(entry.only, name) is None
        if untold and question.arguments.get(name, neutral) != neutral:
            usual = f"the code is not told {name}, so it gets the cases with {neutral:g} only"
            raise Outside(_UNTOLD.get(name, usual))
    for name in sorted(entry.only.model_fields_set & setting.keys()):
        allowed, value = getattr(entry.only, name), setting[name]
        if isinstance(allowed, Range):
            unmet = next(filter(None, (_unmet(name, x, allowed) for x in np.ravel(value))), None)
        elif name == "weights" and (own := entry.only.own_weights):
            is_same = np.shape(value) == np.shape(own) and np.allclose(value, own, 1e-11, 1e-12)
            unmet = None if is_same else "its own weights"
        elif name == "weights":
            unmet = next((f"{kind} weights" for kind in allowed if not _WEIGHTS[kind](value)), None)
        else:
            unmet = None if allowed in (None, value) else f"{name} = {allowed}"
        if unmet:
            raise Outside(f"the adapter declares {unmet} only")
