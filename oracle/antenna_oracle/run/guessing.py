"""`check` on code that was not written for the oracle: infer its adapter, save it, and go on."""

import hashlib
import os
from collections.abc import Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from antenna_oracle.adapters.candidate import AdaptedCandidate, Binding
from antenna_oracle.adapters.model import Entry
from antenna_oracle.candidates.calls import Code
from antenna_oracle.errors import LoadFailure
from antenna_oracle.files.text import write_atomically
from antenna_oracle.inference import names, probes, texts
from antenna_oracle.progress import Track
from antenna_oracle.quantities import QUANTITIES
from antenna_oracle.quantities.ask import Ask
from antenna_oracle.suite.exchange import Answer, Question


def _takes_our_inputs(quantity: str, binding: Binding) -> bool:
    """As far as its parameters tell. Where their names tell little, it must at least run."""
    parameters, inputs = binding.function.parameters, QUANTITIES[quantity].inputs
    if parameters is None or any("*" in parameter.kind for parameter in parameters):
        return True
    ours = [names.role(name, "") for name in inputs]
    theirs = [names.role(parameter.name, "") for parameter in parameters]
    known = {*ours, "size", "wavelength", "frequency", "theta"} - {None}
    known |= {"wavenumber", "positions"} if "weights" in inputs else set()
    is_other = any(role != own and role in known for role, own in zip(theirs, ours, strict=False))
    fewest, required = len(set(inputs) - {"scan_deg"}), sum(p.required for p in parameters)
    if is_other or len(parameters) < fewest or required > len(inputs):
        return False
    alike = sum(role == own for role, own in zip(theirs, ours, strict=False))
    return 2 * alike >= fewest or not all(each.error for _, each in _probed(quantity, binding))


def _probed(quantity: str, binding: Binding) -> Iterator[tuple[Ask, Answer]]:
    for ask in (probes.probe(probes.Target(quantity), index) for index in (0, 1)):
        yield ask, binding.answer(Question(quantity, ask, ask.design))


def _may_be_called_otherwise(quantity: str, binding: Binding, code: Code) -> bool:
    """The file calls or describes it, and it misses two probes. With our parameters, that is a
    convention only where a design has a definition to state."""
    has_choice = any(corner.free is not None for corner in QUANTITIES[quantity].corners)
    if _has_our_parameters(quantity, binding) and not has_choice:
        return False
    is_shown = binding.function.doc or texts.source(code).count(f"{quantity}(") > 1
    return bool(is_shown) and not _is_right_once(quantity, binding)


def _has_our_parameters(quantity: str, binding: Binding) -> bool:
    given = [each.name for each in binding.function.parameters or () if "*" not in each.kind]
    return all(a == b for a, b in zip(given, QUANTITIES[quantity].inputs, strict=False))


def _is_right_once(quantity: str, binding: Binding) -> bool:
    """Or it cannot be asked, which says nothing against its name."""
    target = probes.Target(quantity)
    return any(
        answer.costly or answer.skip or probes.agrees(target, ask, answer.value)
        for ask, answer in _probed(quantity, binding)
    )


def set_aside(candidate: AdaptedCandidate) -> set[str]:
    """Unbind the functions that share an everyday name with a quantity, but neither its
    parameters nor its answers. An adapter's word holds regardless."""
    names_only = candidate.bindings if not candidate.is_declared else {}
    aside = {
        quantity
        for quantity, (binding, *_) in names_only.items()
        if QUANTITIES[quantity].hints.is_everyday
        and not _has_our_parameters(quantity, binding)
        and not _is_right_once(quantity, binding)
    }
    for quantity in aside:
        del candidate.bindings[quantity]
    return aside


class Guess(NamedTuple):
    candidate: AdaptedCandidate
    note: str
    saved: Path | None = None


def guess(
    candidate: AdaptedCandidate, aside: set[str], timeout: float, out: Path | None, track: Track
) -> Guess | None:
    """The code behind an inferred adapter, unless it needs none.

    It needs one where it has none of our names, or has one for a function with other inputs, or
    for one that the file calls or describes in another convention.
    """
    own: dict[str, Binding] = {}
    with suppress(LoadFailure):  # a package may be broken, and some of its files sound
        own = {quantity: bindings[0] for quantity, bindings in candidate.bindings.items()}
    plain = [quantity for quantity in own if _takes_our_inputs(quantity, own[quantity])]
    is_ours = bool(own) and len(plain) == len(own)
    suspects = {name for name in plain if _may_be_called_otherwise(name, own[name], candidate.code)}
    # Everyday names alone do not show that the rest of the code was written for the oracle.
    may_be_more = all(QUANTITIES[name].hints.is_everyday for name in own)
    if is_ours and not (suspects or aside or may_be_more):
        return None
    from antenna_oracle.inference.infer import NOTHING_LIKE_IT, infer
    from antenna_oracle.inference.lab import TIMEOUT
    from antenna_oracle.inference.writing import adapter_text, summary

    inferred = infer(candidate, timeout=min(TIMEOUT, timeout), track=track, plain=plain)
    candidate.forget()
    shown = {p.spec.get("call") for p in inferred.proposals if p.state == "right" and p.is_stated}
    decided = {p.spec.get("call") for p in inferred.proposals if p.state != "unsure"}
    is_more = may_be_more and {*own} < {p.quantity for p in inferred.proposals}
    if is_ours and not (suspects & shown or aside & decided or is_more):
        return None
    entries: dict[str, list[Entry]] = {}
    for proposal in inferred.proposals:
        entry = Entry.model_validate(proposal.placed(candidate.code))
        entries.setdefault(proposal.quantity, []).append(entry)
    other = AdaptedCandidate(candidate.runners, candidate.code, entries, None, inferred.unchecked)
    if not entries:
        other.bindings = {}
        said = "It was run as `init` runs it, and no call was found that the oracle can judge."
        return Guess(other, f"{said} {NOTHING_LIKE_IT * (not inferred.unchecked)}".strip())
    saved = out and _save(adapter_text(candidate.code, inferred, out), out)
    said = f"How to call the code was inferred{f', and saved as {saved}' * bool(saved)}:"
    return Guess(other, "\n  ".join([said, *summary(inferred.proposals, questions=False)]), saved)


def _stamp(text: str) -> str:
    digest = hashlib.sha256(text.encode()).hexdigest()[:12]
    return f"# {digest}: `check` writes this file anew, unless it has been edited.\n"


def _is_ours(path: Path) -> bool:
    if not path.is_file():
        return not os.path.lexists(path)
    text = path.read_text("utf-8", "replace")
    return text.startswith(_stamp(text.partition("\n")[2]))


def _save(text: str, out: Path) -> Path:
    paths = (out / f"adapter{number or ''}.yaml" for number in count())
    path = next(filter(_is_ours, paths))
    write_atomically(path, _stamp(text) + text)
    return path
