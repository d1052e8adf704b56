import textwrap
from collections import Counter
from functools import cache

import pytest

from antenna_oracle import suite
from antenna_oracle.adapters.candidate import AdaptedCandidate
from antenna_oracle.adapters.opening import open_candidate
from antenna_oracle.judging.compare import judge
from antenna_oracle.quantities.profiles import PROFILES

# Right building blocks, from which the tests' small programs are made.
PRELUDE = """\
import math
import numpy as np

def _taper(n, ratio):
    z0, psi = math.cosh(math.acosh(ratio) / (n - 1)), 2 * np.pi * np.arange(n) / n
    samples = np.cos((n - 1) * np.arccos(z0 * np.cos(psi / 2) + 0j)).real
    return np.cos(np.outer(np.arange(n) - (n - 1) / 2, psi)) @ samples

def _dolph(n, db):
    return _taper(n, 10 ** (db / 20))

def _sum(w, psi):
    return np.polyval(np.asarray(w)[::-1], np.exp(1j * psi))

def _af(w, d, u, u0=0):
    return _sum(w, 2 * np.pi * d * (u - u0))

def _cosd(angle):
    return np.cos(np.radians(angle))

def _directivity(w, d):
    lag = np.subtract.outer(np.arange(len(w)), np.arange(len(w)))
    peak = np.abs(_af(w, d, np.linspace(-1, 1, 2001))).max()
    return peak**2 / np.real(np.asarray(w) @ np.sinc(2 * d * lag) @ np.conj(w))

def _width(level, theta):
    peak = int(np.argmax(level))
    low = np.flatnonzero(level < level[peak] / math.sqrt(2))
    left, right = low[low < peak], low[low > peak]
    if len(left) and len(right):
        return abs(theta[right[0]] - theta[left[-1] + 1])
    if len(left) or len(right):
        return 2 * abs(theta[right[0]] - theta[0] if len(right) else theta[-1] - theta[left[-1]])

def _hpbw(w, d):
    theta = np.linspace(0, 180, 3601)
    return _width(np.abs(_af(w, d, _cosd(theta))) * (1 + 1e-4 * np.sin(np.radians(theta))), theta)

"""


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        prelude = PRELUDE if path.suffix == ".py" else ""
        path.write_text(prelude + textwrap.dedent(text), encoding="utf-8")
        return path

    return write


@cache
def _problems(quantity, profile):
    return suite.problems([quantity], PROFILES[profile])


class Outcomes(list):
    @property
    def counts(self):
        return Counter(outcome.status for outcome in self)

    @property
    def failures(self):
        return [f"{o.problem.case.id}: {o.message}" for o in self if o.failed]

    @property
    def reasons(self):
        return {outcome.message for outcome in self if outcome.status == "skip"}

    def assert_right(self, at_least=5):
        assert self.failures == []
        assert self.counts["pass"] >= at_least


@pytest.fixture
def examine():
    """Every stored case of a profile, put to a candidate and judged."""

    def examine(spec, profile="classroom"):
        with spec if isinstance(spec, AdaptedCandidate) else open_candidate(spec) as candidate:
            return Outcomes(
                judge(problem, candidate.answer(problem.question), PROFILES[profile], terms)
                for quantity, terms in candidate.offers.items()
                for problem in _problems(quantity, profile)
            )

    return examine
