import pytest

from antenna_oracle.exports.verdict import Hints, judge_export
from antenna_oracle.quantities.parsing import from_words
from antenna_oracle.quantities.profiles import PROFILES


@pytest.fixture
def judged():
    """Judge text or bytes as `check-data` would, given the rest of its command line."""

    def run(content, command, profile="engineering", **hints):
        data = content.encode() if isinstance(content, str) else content
        quantity, *words = command.split() if isinstance(command, str) else command
        given = from_words(words)
        return judge_export(data, "export", quantity, given, PROFILES[profile], Hints(**hints))

    return run
