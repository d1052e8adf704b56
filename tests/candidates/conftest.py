import textwrap

import pytest

from antenna_oracle.candidates.calls import Code, Hosting, Limits
from antenna_oracle.candidates.runner import Runner


@pytest.fixture
def write(tmp_path):
    def write(name, text, encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(textwrap.dedent(text).encode(encoding))
        return path

    return write


@pytest.fixture
def start():
    runners = []

    def start(code, hosting=None, **limits):
        runners.append(Runner(code, Limits(**limits), hosting or Hosting()))
        return runners[-1]

    yield start
    for runner in runners:
        runner.close()


@pytest.fixture
def python(write, start):
    def python(text, name="code_under_test.py", **options):
        return start(Code("python", write(name, text)), **options)

    return python


@pytest.fixture
def octave(write, start):
    def octave(text, name="code_under_test.m", **options):
        return start(Code("octave", write(name, text)), **options)

    return octave
