"""What to run, what to ask of it, and what comes back."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

CHILD_FOLDER = Path(__file__).parent

Lines = Mapping[str, Mapping[int, str]]
"""Lines to run in place of those on disk: by the `edits.key` of a file or cell, and by number."""


@dataclass(frozen=True)
class Code:
    language: Literal["python", "octave", "protocol"] = "python"
    source: Path | str | None = None
    """A file, notebook or folder as a Path, a Python module's name as a str. None where every
    call names its own module, or calls only Octave's own functions."""
    command: tuple[str, ...] = ()
    """Another Python or Octave than the default one, or the program that speaks the protocol."""
    folder: Path | None = None
    """Where modules and the command are looked for first. By default, the working directory."""
    preload: tuple[str, ...] = ()
    """Python modules to import, or Octave packages to load, before the first call."""


@dataclass(frozen=True)
class Limits:
    timeout: float = 10.0
    """Seconds for one call."""
    memory_mb: int = 4096
    """Resident memory of all the candidate's processes together."""
    load_timeout: float = 120.0
    processes: int = 512


@dataclass(frozen=True)
class Hosting:
    """Where and how the child process starts."""

    launch: Callable[[Mapping[str, Any], Sequence[int]], None] | None = None
    """Given a job (JSON data) and four file descriptors, has a new process call the child
    package's `start.run(job, descriptors, confine)`. The runner closes its own copies."""
    scratch: Path | None = None
    """The child's working and temporary folder. By default a new one, removed afterwards."""
    forbidden_imports: tuple[str, ...] = ()
    """Python modules, such as `scipy.signal`, or Octave packages."""
    edits: Lines = field(default_factory=dict)
    seeded: bool = False
    """Random numbers are the same in every run."""
    lenient: bool = False
    """A definition with a syntax error is left out with a note, and the rest is loaded."""
    libraries: tuple[str, ...] = ()
    """Python modules to import before any time limit starts."""


@dataclass(frozen=True)
class Get:
    """A key, column, attribute, struct field or script variable; or an index, counted from 0."""

    name: str | int


@dataclass(frozen=True)
class Invoke:
    """A call of the result's method, or of the result itself where `method` is empty."""

    method: str
    args: Sequence[Any] = ()
    kwargs: Mapping[str, Any] = field(default_factory=dict)


Step = Get | Invoke


@dataclass(frozen=True)
class Call:
    """Arguments are None, numbers, strings, numpy arrays, other calls, which stand for their
    results, and lists, tuples or dicts of those."""

    target: str | None
    """`name`, `Class.method` or `module:name`. None runs the file as a script, whose result is
    the mapping of its variables."""
    args: Sequence[Any] = ()
    kwargs: Mapping[str, Any] = field(default_factory=dict)
    """Octave gets these as name, value pairs."""
    steps: Sequence[Step] = ()
    """Applied to the result in turn."""
    picks: Sequence[Sequence[Step]] = ()
    """Further chains, each from the end of `steps`. The value is then the list of their ends."""
    outputs: int = 1
    """How many outputs to ask of an Octave function. Several come as a list."""
    constants: Mapping[str, Any] = field(default_factory=dict)
    """Each replaces the value of a script's first assignment to that name."""
    answers: Sequence[Any] = ()
    """What is typed at the prompts, in order."""
    curve: int | None = None
    """The result is then this curve's `x` and `y`, and the code is stopped once it is drawn.
    A probe also keeps the curves before it."""
    explore: bool = False
    """A probe: objects come back with their attributes, the curves are kept, a script gives what it
    had before any error, and a hang is not held against later calls that are not probes."""
    record: bool = False
    """Keep the calls that the code makes to its own functions."""
    timeout: float | None = None
    """A shorter limit for this call."""


@dataclass(frozen=True)
class Curve:
    """Two or more points that were handed to a plot call."""

    x: Any
    """None if only the values were given. In a polar plot, the angles."""
    y: Any
    place: str = ""
    """Such as "line 12"."""
    statement: str = ""
    words: str = ""
    """Its legend, and the title and the axis labels of its figure."""
    numbers: tuple[tuple[str, Any], ...] = ()
    """In a recorded call, the code's named numbers and short vectors as it was drawn."""


@dataclass(frozen=True)
class Reply:
    value: Any = None
    """None, bool, int, float, complex, str, a numpy array, Opaque, or a list or dict of those.
    Other kinds of number become the nearest double, or a Fraction beyond the range of doubles."""
    error: str | None = None
    output: str = ""
    """What the call printed or warned, cut short."""
    costly: bool = False
    """The call hit a limit or killed its process."""
    overwrote: tuple[str, ...] = ()
    """The arguments that it changed in place: by name, or by position from 1."""
    unsupported: bool = False
    """The error is our limit and not the code's fault, such as a function that Octave lacks."""
    stopped: str = ""
    """The first error of a script that was explored."""
    curves: tuple[Curve, ...] = ()
    calls: tuple[Call, ...] = ()
    """Those recorded, with the methods that were then called on each result as its `steps`."""
    warnings: tuple[str, ...] = ()
    """What the code relies on that Python or its libraries no longer do."""


@dataclass(frozen=True)
class Parameter:
    name: str
    kind: Literal["positional", "either", "keyword", "*", "**"] = "either"
    required: bool = True
    default: Any = None
    annotation: str = ""


@dataclass(frozen=True)
class Function:
    name: str
    kind: Literal["function", "class", "method", "static", "property"] = "function"
    """A class method counts as static: it needs no instance."""
    parameters: tuple[Parameter, ...] | None = None
    """Without `self`. None where the signature is unknown."""
    doc: str = ""
    outputs: tuple[str, ...] = ()
    """The names of an Octave function's outputs."""
    members: tuple[Function, ...] = ()
    """A class's public methods and properties."""
    imported: bool = False
    """Defined in other people's code, and only imported here."""


@dataclass(frozen=True)
class Opaque:
    """A result that is not data. Only a probe fills in its attributes."""

    type: str
    attributes: Mapping[str, Any] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<{self.type} object>"


@dataclass(frozen=True)
class Footprint:
    """As the child tells it, so its paths are not to be trusted."""

    files: tuple[str, ...] = ()
    """The code's own source files."""
    ran: frozenset[tuple[str, int]] = frozenset()
    """The file or cell and the number of each line that traced calls ran. Only Python tells."""


@dataclass(frozen=True)
class Contents:
    """What the code offers."""

    functions: Mapping[str, Function] = field(default_factory=dict)
    constants: Mapping[str, Any] = field(default_factory=dict)
    """The names that a script first sets to a fixed value or loops over a few, with those."""
    prompts: tuple[str, ...] = ()
    """The text of its prompts, in order."""
    prompted: tuple[str, ...] = ()
    """For each prompt the variable that takes the answer, or an empty string."""
    notes: tuple[str, ...] = ()
    """What was passed over while loading, such as a statement that raised."""
