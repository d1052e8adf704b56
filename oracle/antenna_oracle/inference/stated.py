"""The lines that a program's own numbers describe: their weights, spacings and beams."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from antenna_oracle.doubles.fields import Array
from antenna_oracle.inference import names, texts
from antenna_oracle.inference.probes import designed
from antenna_oracle.inference.sites import numbers_in
from antenna_oracle.quantities import DESIGNS

_MOST_OF_EACH, _MOST_LISTS, _MOST_ELEMENTS, _LONGEST_SERIES = 12, 30, 256, 12
_COUNTER = re.compile(r"\bfor\W+(\w+) ?(?:in range\((?:[01], ?)?[^,\n]*\):|= ?\(?[01] ?:)")
_DESIGNS = ("uniform", "binomial", "chebyshev", "taylor")
_SPEEDS = (3e8, 299_792_458.0)


class Taper(NamedTuple):
    weights: Array
    design: str | None
    inputs: Mapping[str, Any]
    """Those of its design, or else the weights."""


@dataclass(frozen=True, eq=False)
class Stated:
    """A number whose name has a role rules out the numbers without a name for that role."""

    numbers: Sequence[tuple[str, Any]]
    text: str

    @cached_property
    def _named(self) -> list[tuple[str, str | None, Array]]:
        counters = set(_COUNTER.findall(self.text))
        arrays = ((name, numbers_in(value)) for name, value in self.numbers if name not in counters)
        return [
            (name, names.role(name, texts.remark(name, self.text)), np.ravel(array))
            for name, array in arrays
            if array is not None and np.isfinite(array).all()
        ]

    def _of(self, *roles: str | None, called: str = "") -> list[float]:
        """Each real number of these roles, and the items of short lists."""
        found = (
            array
            for name, role, array in self._named
            if role in roles and re.search(called, name) and array.size <= _LONGEST_SERIES
        )
        kept = (each for each in found if not (np.iscomplexobj(each) or _is_a_ramp(each)))
        return [float(item) for each in sorted(kept, key=len) for item in each]

    def _unnamed(self) -> list[float]:
        return [*self._of(None), *texts.numbers(self.text)]

    @cached_property
    def counts(self) -> list[int]:
        """Those that are named as such."""
        return _counts(self._of("size"))

    @cached_property
    def tapers(self) -> list[Taper]:
        halves = self._of("size", called="^[mM]$")
        others = self._of(None, "wavenumber") if self.counts else self._unnamed()
        sizes = _counts([*self.counts, *(2 * m + odd for m in halves for odd in (0, 1)), *others])
        return [*self._designed(sizes), *self._listed()]

    def has_each_design(self, tapers: Sequence[Taper]) -> bool:
        """That it names. If not, the weights that it works out for one may be its mistake."""
        shown = {d.design for d, each in product(self.tapers, tapers) if is_like(each, d.weights)}
        return names.designs(self.text).intersection(_DESIGNS[1:]) <= shown

    def _designed(self, sizes: Sequence[int]) -> Iterator[Taper]:
        levels = [abs(each) for each in self._of("level") or self._unnamed()]
        levels = [db for each in levels if each for db in (each, abs(20 * math.log10(each)))]
        pools = {
            "n": sizes,
            "sll_db": _distinct(each for each in levels if 10 <= each <= 120)[:4],
            "nbar": _counts(self._of("nbar")) or [4, 5, 3, 6],
        }
        for design in _DESIGNS:
            inputs = DESIGNS[design]
            is_mentioned = design == "uniform" or design in names.designs(self.text)
            for values in product(*(pools[name] for name in inputs)) if is_mentioned else ():
                row = dict(zip(inputs, values, strict=True))
                with suppress(ValueError, ArithmeticError):
                    yield Taper(designed(design, row), design, row)

    def _listed(self) -> list[Taper]:
        """Where a beam is named, phases in the weights might hide a mistake in steering it."""
        found: dict[bytes, Array] = {}
        for _, role, array in self._named:
            is_complex = bool(array.imag.any())
            is_like = role is None and (is_complex or array.size in self.counts)
            if (role == "weights" or is_like) and array.size > 1 and not _is_a_ramp(array):
                ways = [array, array.conj()] if is_complex else [array.real]
                ways += [] if is_complex or self.sums_phasors else _mirrored(array.real)
                for way in [np.abs(array)] if is_complex and self._of("scan") else ways:
                    if way.any() and way.size <= _MOST_ELEMENTS:
                        found.setdefault(way.tobytes(), way / np.abs(way).max())
        return [Taper(each, None, {"weights": tuple(each)}) for each in found.values()][
            :_MOST_LISTS
        ]

    @cached_property
    def spacings(self) -> list[float]:
        """In wavelengths. A length that is a round part of the wavelength is in its unit."""
        speeds = self._of("light") or _SPEEDS
        wavelengths = [
            *self._of("wavelength"),
            *(2 * math.pi / k for k in self._of("wavenumber") if k),
            *(c / f for c, f in product(speeds, self._of("frequency")) if f),
        ]
        places = (a for _, role, a in self._named if role in ("positions", *"xyz") and a.size > 1)
        steps = [abs(a[1] - a[0]) for a in places if a.size in self.counts]
        found = [each / (2 * math.pi) for each in self._of("spacing", called="(?i)^(k|beta)_?d$")]
        for length in [*self._of("spacing"), *steps]:
            parts = [length / each for each in wavelengths if each > 0]
            is_metres = any(0 < part <= 2 and round(20 * part, 9) % 1 == 0 for part in parts)
            found += parts + [length] * (not is_metres)
        found = found or [0.5, 0.25, 1.0, *(each for each in self._unnamed() if each <= 3)]
        return _distinct(each for each in found if 0.02 <= each <= 20)[:_MOST_OF_EACH]

    @cached_property
    def is_steered(self) -> bool:
        """A beam is named, and none of them could be broadside."""
        aims = self._of("scan", called="(?i)^(?!.*(phi|az|step|min|max))")
        return bool(aims) and all(abs(aim) not in (0, 90, math.pi / 2) for aim in aims)

    @cached_property
    def sums_phasors(self) -> bool:
        """And not the cosines of one half, whose sum is like the real part of that of a whole."""
        return bool(re.search(r"\bexp ?\(", self.text))

    def aims(self, from_broadside: bool) -> list[float]:
        """The cosines, from the axis, of the angles that are named as a beam's."""
        return _cosines(self._of("scan"), from_broadside)

    def beams(self, spacing: float, from_broadside: bool) -> list[float]:
        """With all others that may be meant. A phase counts only where no angle is named, since it
        may have been worked out wrongly from that."""
        aims = self.aims(from_broadside)
        phases = [] if aims else self._of("beta", "psi", "phi")
        angles = self._of("theta", "phi") + ([] if aims or phases else self._unnamed())
        turns = (sign * each / (2 * math.pi) for each in _in_radians(phases) for sign in (1, -1))
        found = [0.0, *[1.0, -1.0] * bool(re.search(r"(?i)end.?fire", self.text)), *aims]
        found += [*_cosines(angles, from_broadside), *(each / spacing for each in turns)]
        return _distinct(found)[: 4 * _MOST_OF_EACH]


def is_like(taper: Taper, weights: Array) -> bool:
    """To two places, as a table has them."""
    own = np.abs(taper.weights)
    return own.size == weights.size and np.allclose(own, weights, rtol=0, atol=0.006)


def _cosines(angles: Iterable[float], from_broadside: bool) -> list[float]:
    return _distinct(map(math.sin if from_broadside else math.cos, _in_radians(angles)))


def _in_radians(angles: Iterable[float]) -> Iterator[float]:
    for angle in angles:
        yield from [math.radians(angle)] * (abs(angle) <= 360) + [angle] * (abs(angle) < 7)


def _mirrored(half: Array) -> list[Array]:
    """As one half from the centre out, with the centre whole or halved."""
    odd = [np.concatenate([half[:0:-1], [k * half[0]], half[1:]]) for k in (1, 2)]
    return [np.concatenate([half[::-1], half]), np.concatenate([half, half[::-1]]), *odd]


def _is_a_ramp(array: Array) -> bool:
    """As an index is."""
    return array.size > 2 and bool((np.diff(array) == 1).all())


def _counts(numbers: Iterable[float]) -> list[int]:
    whole = (int(each) for each in numbers if 2 <= each <= _MOST_ELEMENTS and not each % 1)
    return list(dict.fromkeys(whole))[:_MOST_OF_EACH]


def _distinct(numbers: Iterable[float]) -> list[float]:
    return list(dict.fromkeys(float(f"{round(each, 14):.12g}") for each in numbers))
