"""Columns with their roles, turned into the oracle's conventions: field values, θ from the axis."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from antenna_oracle.doubles.fields import Array
from antenna_oracle.errors import InputError
from antenna_oracle.exports.numerals import rounding, values
from antenna_oracle.exports.roles import ANGLES, Roles, is_count
from antenna_oracle.exports.table import Column
from antenna_oracle.quantities.units import LAYOUTS

# The textbook's a₁ is half of an odd array's centre element.
HALVES = {"centre-first": "centre_out", "edge-first": "edge_in", "textbook": "centre_out_halved"}
SHALLOWEST_FLOOR_DB = 20

# Each role's conversion, and its description.
MEANINGS: dict[str, tuple[Callable[[Array], Array], str]] = {
    "amplitude": (lambda x: x, "amplitude"),
    "real": (lambda x: x, "the real part"),
    "imag": (lambda x: 1j * x, "the imaginary part"),
    "power": (lambda x: np.sign(x) * np.sqrt(np.abs(x)), "power"),
    "db": (lambda x: 10 ** (x / 20), "dB"),
    "phase": (lambda x: np.exp(1j * np.radians(x)), "phase in degrees"),
    "phase-rad": (lambda x: np.exp(1j * x), "phase in radians"),
    "theta": (lambda x: x, "degrees from the axis"),
    "theta-rad": (np.degrees, "radians from the axis"),
    "broadside": (lambda x: 90 - x, "degrees from broadside"),
    "broadside-rad": (lambda x: 90 - np.degrees(x), "radians from broadside"),
    "u": (lambda x: np.degrees(np.arccos(np.clip(x, -1, 1))), "u, the cosine from the axis"),
    "phi": (lambda x: x, "phi in degrees"),
    "index": (lambda x: x, "the row's number"),
}


@dataclass(frozen=True, eq=False)
class Rounded:
    """Numbers, and how far printing may have moved each."""

    value: Array
    slack: Array

    def __getitem__(self, index: Array | slice) -> "Rounded":
        return Rounded(self.value[index], self.slack[index])


@dataclass(frozen=True, eq=False)
class Reading:
    field: Rounded
    angles: dict[str, Rounded]
    """`theta_deg` and `phi_deg`, as far as the file has them."""
    floor: float
    """The field at which the tool seems to have clipped a pattern in dB, or 0."""


def read(columns: Sequence[Column], roles: Roles, counts: bool, name: str) -> Reading:
    """`counts` says that the true values are whole numbers, however large."""
    found = {
        role: _converted(column, role, counts, name)
        for column, role in zip(columns, roles, strict=True)
        if role != "skip"
    }
    if "index" in found and is_count(found["index"].value):
        order = np.argsort(found["index"].value)
        found = {role: numbers[order] for role, numbers in found.items()}

    def either(*some: str) -> Rounded | None:
        return next((found[role] for role in some if role in found), None)

    field = either("amplitude", "real", "power", "db")
    assert field
    if imaginary := either("imag"):
        field = Rounded(field.value + imaginary.value, np.hypot(field.slack, imaginary.slack))
    if phase := either("phase", "phase-rad"):
        field = Rounded(field.value * phase.value, field.slack + np.abs(field.value) * phase.slack)
    angles = {"theta_deg": either(*ANGLES), "phi_deg": either("phi")}
    floor = _floor(_printed(columns[roles.index("db")], "db")) if "db" in roles else 0
    return Reading(field, {key: angle for key, angle in angles.items() if angle}, floor)


def _printed(column: Column, role: str) -> Array:
    """An attenuator's setting counts its dB downward."""
    printed = values(column.numerals)
    is_loss = role == "db" and re.search(r"(?i)atten|\batt\b|\bloss", column.name)
    return -printed if is_loss and not (printed.real < 0).any() else printed


def _converted(column: Column, role: str, counts: bool, name: str) -> Rounded:
    printed, (convert, meaning) = _printed(column, role), MEANINGS[role]
    if np.iscomplexobj(printed) and role != "amplitude":
        raise InputError(f"a column of complex numbers cannot be {meaning}; see --columns", name)
    half_unit = 0 * printed.real if _is_exact(printed, role, counts) else rounding(column.numerals)
    value = convert(printed)
    moved = np.maximum(*(np.abs(convert(printed + s * half_unit) - value) for s in (1, -1)))
    return Rounded(value, np.nan_to_num(moved, nan=0, posinf=0))


def _is_exact(numbers: Array, role: str, counts: bool) -> bool:
    """Whether the numbers are short by nature, and not by rounding."""
    if role == "db":
        return False
    if role in ("phase", "phase-rad"):
        return bool((numbers % 90 == 0).all())
    whole = bool((numbers == np.round(numbers)).all())
    if role in ("amplitude", "real", "imag", "power"):
        # 1 4 6 4 1 is exact. 43 100 100 43 is per cent, or the setting of an attenuator.
        size = np.abs(numbers)
        return not size.any() or bool(whole and size.min() == 1 and (counts or size.max() < 100))
    steps = np.diff(np.unique(numbers))
    return whole or (not role.endswith("-rad") and bool(np.allclose(steps, steps[:1], 1e-9, 0)))


def _floor(db: Array) -> float:
    """A lowest level that is round, or that many rows share, is the tool's and not the array's."""
    low, depth = db.min(), db.max() - db.min()
    if not np.isfinite(depth) or depth < SHALLOWEST_FLOOR_DB:
        return 0
    is_round = low % 5 == 0 or round(depth, 6) % 5 == 0
    return float(10 ** (low / 20)) if is_round or np.count_nonzero(db == low) > 2 else 0


def whole(listed: Rounded, half: str | None, n: int, name: str) -> Rounded:
    """The weights from edge to edge, mirrored if only half of them are listed."""
    count = len(listed.value)
    is_half = count == (n + 1) // 2
    if half is None:
        if is_half and count < n:
            choices = ", ".join(f"--half {choice}" for choice in HALVES)
            message = f"lists {count} weights, half of {n}; say in what order with one of {choices}"
            raise InputError(message, name)
        return listed
    if not is_half:
        raise InputError(f"lists {count} weights, but --half of {n} is {(n + 1) // 2}", name)
    layout = LAYOUTS[HALVES[half]]
    return Rounded(layout.read(listed.value, n), layout.read(listed.slack, n))
