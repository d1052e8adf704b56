"""Plain operations with which a case file combines values: `{product: [2, n, spacing]}`."""

from typing import Any

from antenna_oracle.suite.forms import Numbers, mp


def pi() -> Any:
    return +mp.pi


def total(of: Numbers) -> Any:
    return mp.fsum(of)


def difference(of: Numbers) -> Any:
    return of[0] - of[1]


def product(of: Numbers) -> Any:
    return mp.fprod(of)


def quotient(of: Numbers) -> Any:
    return of[0] / of[1]


def square_root(of: Any) -> Any:
    return mp.sqrt(of)


def cosine(of: Any) -> Any:
    """Of an angle in degrees."""
    return mp.cospi(of / 180)


def arccosine(of: Any) -> Any:
    """In degrees."""
    return mp.degrees(mp.acos(of))


def to_one_figure(of: Any) -> Any:
    return mp.mpf(mp.nstr(of, 1))


def count(of: Numbers) -> int:
    return len(of)


def first(of: Numbers) -> Any:
    return of[0]


def largest(of: Numbers) -> Any:
    return max(of)


def smallest(of: Numbers) -> Any:
    return min(of)


def mirrored(of: Numbers) -> Numbers:
    return of[::-1]


def ratio(of: Any) -> Any:
    """A level in dB, from its voltage ratio: `sll_db: {ratio: 20}`, as in a case's inputs."""
    return 20 * mp.log10(of)


def voltage_ratio(sll_db: Any) -> Any:
    return 10 ** (sll_db / 20)
