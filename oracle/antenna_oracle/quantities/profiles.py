"""The three tolerance profiles. docs/judging.md gives the reason for each figure."""

from dataclasses import dataclass

from antenna_oracle.doubles.noise import DOUBLE
from antenna_oracle.errors import InputError, unknown

SINGLE = 1.2e-7


@dataclass(frozen=True)
class Profile:
    name: str
    max_n: int
    max_sll_db: float
    vector: float
    scalar: float
    level_db: float
    rounding: float
    """The arithmetic's own error, which a case's conditioning then magnifies."""
    lenient: bool
    """Whether any usual definition will do, as −3 dB does for half power."""
    written: float = 0.0
    """How far writing a weight down may move it, as a part of the largest."""

    def reaches(self, n: int | None, sll_db: float | None) -> bool:
        return (n or 0) <= self.max_n and (sll_db or 0) <= self.max_sll_db


PROFILES = {
    profile.name: profile
    for profile in (
        Profile("strict", 1024, 150, 1e-8, 1e-7, 0.01, DOUBLE, lenient=False),
        Profile("engineering", 128, 80, 1e-4, 0.005, 0.1, SINGLE, lenient=True),
        Profile("classroom", 16, 50, 1e-2, 0.02, 0.5, SINGLE, lenient=True, written=5e-4),
    )
}


def profile_named(name: str) -> Profile:
    if name not in PROFILES:
        raise InputError(unknown("profile", name, PROFILES))
    return PROFILES[name]
