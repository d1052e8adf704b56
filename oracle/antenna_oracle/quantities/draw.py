"""Random numbers for fresh cases, inside a profile's range."""

import math
import random
from typing import Any

from antenna_oracle.quantities.profiles import Profile


class Draw:
    def __init__(self, source: random.Random, profile: Profile):
        self.source, self.profile = source, profile

    # Only `random()` is used: it is the one method whose sequence Python promises to keep.
    def number(self, low: float, high: float, places: int = 3) -> float:
        return round(low + (high - low) * self.source.random(), places)

    def numbers(self, count: int, low: float, high: float) -> list[float]:
        return [self.number(low, high, 2) for _ in range(count)]

    def pick(self, *choices: Any) -> Any:
        return choices[int(self.source.random() * len(choices))]

    def size(self, low: int = 2, high: float = math.inf) -> int:
        """As likely in one octave as in another."""
        high = min(high, self.profile.max_n)
        return int(low * ((high + 1) / low) ** self.source.random())

    def level(self) -> float:
        return self.number(10, self.profile.max_sll_db, 2)
