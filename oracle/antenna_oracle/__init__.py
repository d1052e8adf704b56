"""A test oracle for antenna-array code. docs/interface.md lists what is public.

pytest imports this package in every run, so its names load on first use.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from antenna_oracle.errors import InputError
from antenna_oracle.files.versions import __version__

if TYPE_CHECKING:
    from antenna_oracle import reference
    from antenna_oracle.run.start import Run, check

__all__ = ["InputError", "Run", "__version__", "check", "reference"]


def __getattr__(name: str) -> Any:
    if name == "reference":
        return import_module("antenna_oracle.reference")
    if name in ("Run", "check"):
        return getattr(import_module("antenna_oracle.run.start"), name)
    raise AttributeError(f"module 'antenna_oracle' has no attribute '{name}'")
