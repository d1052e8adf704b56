"""Where the built-in cases and their golden data lie: inside a wheel, or else in the checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parents[1]

BUILT_IN = _ROOT / "cases"
ADDED = BUILT_IN / "added"


def golden_folder(cases: Path) -> Path:
    if cases.resolve() == BUILT_IN:
        return _ROOT / "reference_data"
    return cases.with_suffix(".reference_data") if cases.is_file() else cases / "reference_data"
