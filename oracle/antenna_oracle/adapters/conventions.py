"""The values that an adapter can pass: each input in its units, and what follows from them.

Adapters name the rows, `init` searches them, and diagnosis asks whether one makes an answer right.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from antenna_oracle.adapters.setting import Setting
from antenna_oracle.doubles.fields import Array, phase
from antenna_oracle.quantities import DERIVED, INPUTS, NEUTRAL
from antenna_oracle.quantities.arguments import Alias, Argument, lengths
from antenna_oracle.quantities.directions import COORDINATES, pointed
from antenna_oracle.quantities.inputs import Input
from antenna_oracle.quantities.units import HALVES, LAYOUTS, PHASES, Layout, Unit


def _forms(given: Input) -> Iterator[Argument]:
    """An input as it is, or in each of its units."""
    name = given.name

    def in_unit(unit: Unit) -> Argument:
        def make(s: Setting) -> Any:
            return unit.give(getattr(s, name) if name in ("theta_deg", "phi_deg") else s[name])

        meaning = f"{given.meaning} {unit.meaning}"
        own = name if unit is given.units[0] else f"{given.stem}_{unit.name}"
        return Argument(own, meaning, (name,), make, unit=unit)

    def as_alias(alias: Alias) -> Argument:
        def make(s: Setting) -> float:
            return alias.give(s[name], s["n"])

        return Argument(alias.name, alias.meaning, (name,), make, ("n",), alias=alias)

    yield from map(in_unit, given.units)
    if not given.units:
        yield Argument(name, given.meaning, (name,), lambda s: s[name])
    yield from map(as_alias, given.aliases)


def _weights(layout: Layout) -> Argument:
    name, meaning = f"weights_{layout.name}", f"half the weights, {layout.meaning}"
    return Argument(name, meaning, ("weights",), lambda s: layout.give(s["weights"]))


def _phased(s: Setting) -> Array:
    return np.asarray(s["weights"] * np.exp(1j * s.beta * np.arange(s["n"])))


def _beta(unit: Unit) -> Argument:
    name = unit.name if unit.name.startswith("lag") else f"beta_{unit.name}"
    meaning = f"the progressive phase {unit.meaning}"
    return Argument(name, meaning, ("scan_deg",), lambda s: unit.give(np.degrees(s.beta)))


def _phases(unit: Unit) -> Argument:
    def make(s: Setting) -> Array:
        return np.asarray(unit.give(np.degrees(s.beta)) * np.arange(s["n"]))

    meaning = f"each element's steering phase {unit.meaning}"
    return Argument(f"phases_{unit.name}", meaning, ("scan_deg",), make, ("n",))


def _coordinate(axis: int) -> Iterator[Argument]:
    name = "xyz"[axis]
    meaning = f"each element's {name}"
    return lengths(f"positions_{name}", meaning, _PLACE, lambda s: s.xyz[:, axis], ("n",))


def _matrix(name: str, shape: str, arrange: Callable[[Array], Array]) -> Iterator[Argument]:
    meaning = f"the positions, {shape},"
    return lengths(name, meaning, ("positions", "n"), lambda s: arrange(s.xyz))


def is_flat(names: Iterable[str]) -> bool:
    """These arguments place the elements in x and y, but not in z."""
    axes = {name.split("_")[1] for name in names if name.startswith("positions_")}
    return bool(axes & {"x", "xy"}) and "z" not in axes


def _frequency(name: str) -> Argument:
    meaning, hertz = f"the frequency in {name}", _HERTZ[name.lower()]
    return Argument(f"frequency_{name.lower()}", meaning, (), lambda s: s.frequency_hz / hertz)


def _around(values: Array) -> Array:
    return np.outer(values, np.ones(len(_AZIMUTHS)))


_AZIMUTHS = np.linspace(0, 2 * np.pi, 5)
_HERTZ = {"hz": 1.0, "mhz": 1e6, "ghz": 1e9}
_PLACE = ("spacing", "positions")
_STEERED = ("weights", "scan_deg")
SAMPLED = ("weights", "spacing", "scan_deg")

_DERIVED = {
    argument.name: argument
    for argument in (
        Argument("half_n", "half the elements, rounded down", ("n",), lambda s: s["n"] // 2),
        Argument("half_n_up", "half the elements, rounded up", ("n",), lambda s: (s["n"] + 1) // 2),
        Argument("order", "the polynomial's order, N − 1", ("n", "order"), lambda s: s["order"]),
        Argument("is_odd", "whether N is odd", (), lambda s: s["n"] % 2 == 1, ("n",)),
        Argument("is_even", "whether N is even", (), lambda s: s["n"] % 2 == 0, ("n",)),
        *lengths("spacing", "the spacing", ("spacing",), lambda s: s["spacing"]),
        Argument("kd", "the spacing in radians", ("spacing",), lambda s: 2 * np.pi * s["spacing"]),
        *lengths(
            "positions", "the elements' positions", (*_PLACE, "n"), lambda s: s.positions, ("n",)
        ),
        *_matrix("positions_rows", "3 × N", lambda xyz: xyz.T),
        *_matrix("positions_xy", "N × 2", lambda xyz: xyz[:, :2]),
        *_matrix("positions_xy_rows", "2 × N", lambda xyz: xyz[:, :2].T),
        *_coordinate(0),
        *_coordinate(1),
        *_coordinate(2),
        Argument("zeros", "a zero for each element", (), lambda s: np.zeros(s["n"]), ("n",)),
        Argument("wavelength_m", "the wavelength in metres", (), lambda s: s.wavelength_m),
        Argument("wavenumber", "k in radians per metre", (), lambda s: 2 * np.pi / s.wavelength_m),
        *map(_frequency, ("Hz", "MHz", "GHz")),
        Argument(
            "psi_rad",
            "ψ at each angle, in radians",
            ("theta_deg", "spacing", "scan_deg"),
            lambda s: phase(s["spacing"], s.theta_deg, s["scan_deg"]),
        ),
        *map(_beta, PHASES),
        *map(_phases, PHASES),
        *map(_weights, HALVES),
        Argument(
            "weights_conjugate",
            "the weights, for code that conjugates them",
            ("weights",),
            lambda s: np.conj(s["weights"]),
        ),
        Argument("weights_phased", "the weights with the steering phase in", _STEERED, _phased),
        Argument(
            "weights_phased_conjugate",
            "the steered weights, for code that conjugates them",
            _STEERED,
            lambda s: np.conj(_phased(s)),
        ),
        Argument("pattern", "the sampled pattern in magnitude", SAMPLED, lambda s: s.magnitude),
        Argument("pattern_complex", "the sampled complex pattern", SAMPLED, lambda s: s.field),
        Argument("pattern_power", "the sampled power pattern", SAMPLED, lambda s: s.magnitude**2),
        Argument(
            "pattern_db", "the sampled pattern in dB", SAMPLED, lambda s: 20 * np.log10(s.magnitude)
        ),
        Argument(
            "sphere_pattern", "`pattern` on a θ×φ mesh", SAMPLED, lambda s: _around(s.magnitude)
        ),
        Argument(
            "sphere_theta_rad", "θ on that mesh", (), lambda s: _around(np.radians(s.theta_deg))
        ),
        Argument(
            "sphere_phi_rad",
            "φ on that mesh: five values from 0 to 2π, both included",
            (),
            lambda s: np.outer(np.ones(len(s.theta_deg)), _AZIMUTHS),
        ),
    )
} | DERIVED
ARGUMENTS = {
    argument.name: argument
    for given in INPUTS.values()
    if given.name not in _DERIVED
    for argument in _forms(given)
} | _DERIVED


_SIZES = {"n": (1, 0), "order": (1, 1), "half_n": (2, 0), "half_n_up": (2, -1)}
_PROPORTIONAL = {"spacing", "radius", "nx", "ny", "dx", "dy"}
"""An argument that carries only these is a multiple of them."""


def meant(given: Mapping[str, Any], wavelength_m: float, speed: float) -> dict[str, Any]:
    """The other way: the inputs that these arguments stand for, as far as they tell."""
    for name, value in given.items():
        if name.startswith("frequency"):
            wavelength_m = speed / (value * _HERTZ[name.removeprefix("frequency_")])
        elif name.startswith("wave"):
            wavelength_m = value if name == "wavelength_m" else 2 * np.pi / value
    found: dict[str, Any] = {}
    aim: dict[str, Any] = {}
    for name in sorted(
        given, key=lambda name: (name not in _SIZES, name.startswith(("beta_", "lag", "phase_")))
    ):
        argument, stem = ARGUMENTS[name], name.removesuffix("_m")
        value = given[name] / wavelength_m if stem != name else given[name]
        if name.startswith("scan_") and name[5:] in COORDINATES and not argument.unit:
            aim[name[5:]] = value
        elif name.startswith(("phase_x", "phase_y")):
            turns = value / (360 if name.endswith("deg") else 2 * np.pi)
            aim["dir_u" if name[6] == "x" else "dir_v"] = -turns / found.get(f"d{name[6]}", 0.5)
        elif argument.carries and {*argument.carries} <= _PROPORTIONAL:
            ones = ARGUMENTS[stem].make(found | dict.fromkeys(argument.carries, 1))
            shares = np.broadcast_to(np.divide(value, ones), len(argument.carries))
            found |= dict(zip(argument.carries, shares, strict=True))
        elif argument.unit:
            found[argument.carries[0]] = argument.unit.read(value)
        elif argument.alias:
            found[argument.carries[0]] = argument.alias.read(value, found["n"])
        elif name in _SIZES:
            found["n"] = _SIZES[name][0] * value + _SIZES[name][1]
            found["order"] = found["n"] - 1
        elif stem == "positions" and np.ndim(value) == 1:
            found |= {"n": len(value), "spacing": value[1] - value[0]}
        elif name.startswith(("beta_", "lag")):
            unit = next(unit for unit in PHASES if unit.name == name.removeprefix("beta_"))
            cosine = -unit.read(value) / (360 * found.get("spacing", NEUTRAL["spacing"]))
            found["scan_deg"] = np.degrees(np.arccos(cosine))
        elif layout := LAYOUTS.get(name.removeprefix("weights_")):
            found["weights"] = layout.read(value, 2 * len(value))
        elif name.startswith("weights"):
            found["weights"] = np.conj(value) if "conjugate" in name else value
        elif argument.carries:
            found[stem] = value
    if aim:
        found["scan_theta_deg"], found["scan_phi_deg"] = pointed(aim)
    return found
