"""Load this folder as a package of its own, without the oracle around it."""

import sys

PACKAGE = "_antenna_child"


def load() -> object:
    """The `start` module."""
    import importlib.util

    spec = importlib.util.spec_from_file_location(
        PACKAGE, __file__[: -len("boot.py")] + "__init__.py"
    )
    assert spec and spec.loader
    sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
    return importlib.import_module(f"{PACKAGE}.start")


if __name__ == "__main__":
    if sys.hexversion < 0x03080000:
        print('{"missing": "the interpreter must be Python 3.8 or later"}')
        sys.exit(1)
    # Python puts this folder first on the path, where it would shadow the candidate's modules.
    if not (sys.flags.isolated or getattr(sys.flags, "safe_path", False)):
        del sys.path[0]
    load().main()  # type: ignore[attr-defined]
