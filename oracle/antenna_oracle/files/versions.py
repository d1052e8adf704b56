"""The version of this release, and of the formats that it stores."""

from pathlib import Path

from antenna_oracle.errors import InputError

__version__ = "0.1.0"
FORMAT = 1


def require_format(version: object, path: Path | str, line: int | None = None) -> None:
    """Refuse a stored file that this release cannot be sure to understand."""
    if type(version) is int and version > FORMAT:
        message = f"has format {version}, and this release reads {FORMAT}; upgrade antenna-oracle"
        raise InputError(message, path, line)
    if version != FORMAT:
        found = f"the text '{version}'" if isinstance(version, str) else version
        raise InputError(f"format must be {FORMAT}, not {found}", path, line)
