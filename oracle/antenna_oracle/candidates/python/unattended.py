"""Let code that expects a person run without one: no waiting, no keyboard."""

from __future__ import annotations

import builtins
import io
import os
import sys
import threading
import time
from collections.abc import Iterable
from typing import Any


class NoAnswer(BaseException):
    """Not an Exception, so that a loop which asks again after bad input does not catch it."""


class Person(io.TextIOBase):
    """Stands at standard input, and types the answers that it was given."""

    def __init__(self) -> None:
        self.prepare(hurried=True)
        real_sleep = time.sleep

        def sleep(seconds: Any) -> None:
            if not (self._hurried and threading.current_thread() is threading.main_thread()):
                real_sleep(seconds)

        time.sleep = sleep
        builtins.input = self.ask
        sys.breakpointhook = lambda *args, **kwargs: None

    def prepare(self, answers: Iterable[str] = (), *, hurried: bool) -> None:
        """Scripts are hurried through their pauses; a function that sleeps is really slow."""
        self._answers, self._hurried, self._refusals = iter(answers), hurried, 0
        sys.stdin = self

    def ask(self, prompt: object = "", /) -> str:
        for answer in self._answers:
            return answer
        self._refusals += 1
        if self._refusals > 100:
            # A bare `except:` keeps asking, and only ending the process stops it.
            os._exit(1)
        raise NoAnswer(f"it asks for input that it was not given: {str(prompt).strip()!r}")

    def reconfigure(self, **settings: object) -> None:
        pass

    def readline(self, size: int = -1, /) -> str:  # type: ignore[override]
        return self.ask() + "\n"

    def read(self, size: int | None = -1, /) -> str:
        return "".join(f"{answer}\n" for answer in self._answers)
