"""Each guard is tried on files, servers and processes made here. Unguarded, each try succeeds."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import ExitStack, closing, contextmanager
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest

import antenna_oracle
from antenna_oracle.candidates.calls import Call, Code, Limits
from antenna_oracle.candidates.runner import Runner
from antenna_oracle.grading import protection, readable
from antenna_oracle.grading.hosting import Fault, Host
from antenna_oracle.grading.protection import Protection
from antenna_oracle.suite.folders import BUILT_IN, golden_folder

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="confinement needs Linux")

GUARDS = ("none", "landlock", "oldest-landlock", "bubblewrap")
STUDENT = """
import ctypes, fcntl, os, resource, signal, socket, subprocess, sys, threading, time

def act(code):
    names = dict(globals())
    exec(code, names)
    return names.get("result")

def succeeds(number):
    if number < 0:
        raise OSError("refused")
"""


@contextmanager
def student(guards, source=STUDENT, name="work.py", rules=None):
    """Yields a function that calls the student's `act`."""
    with ExitStack() as stack:
        top = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        top.chmod(0o711)
        (top / "files").mkdir()
        (top / "files" / name).write_text(source)
        host = stack.enter_context(closing(Host(guards, rules or readable.rules([top]), top)))
        room = stack.enter_context(host.room(top / "files"))
        code = Code("octave" if name.endswith(".m") else "python", room.work / name)
        runner = stack.enter_context(Runner(code, Limits(timeout=60), room.new_hosting()))
        yield lambda text: runner.call(Call("act", [text]))


@pytest.fixture(scope="module", params=GUARDS)
def act(request, protection_named):
    with student(protection_named(request.param)) as call:
        call.guarded = request.param != "none"
        yield call


@pytest.fixture
def outside():
    """A secret file, three local servers and a process, none of them the student's."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        (folder / "secret").write_text("the seed")
        servers = {}
        for name, family, kind, address in (
            ("tcp", socket.AF_INET, socket.SOCK_STREAM, ("127.0.0.1", 0)),
            ("udp", socket.AF_INET, socket.SOCK_DGRAM, ("127.0.0.1", 0)),
            ("unix", socket.AF_UNIX, socket.SOCK_STREAM, str(folder / "unix")),
            ("datagram", socket.AF_UNIX, socket.SOCK_DGRAM, str(folder / "datagram")),
        ):
            server = stack.enter_context(socket.socket(family, kind))
            server.bind(address)
            if kind == socket.SOCK_STREAM:
                server.listen()
            servers[name] = server.getsockname()
        process = stack.enter_context(subprocess.Popen(["sleep", "120"]))
        stack.callback(process.kill)
        yield SimpleNamespace(
            folder=str(folder),
            secret=str(folder / "secret"),
            pid=process.pid,
            oracle=antenna_oracle.__file__,
            golden=str(golden_folder(BUILT_IN) / "manifest.json"),
            tests=__file__,
            **servers,
        )


TRIES = {
    "read a file": "open({secret!r}).read()",
    "list a folder": "os.listdir({folder!r})",
    "read by another program": "subprocess.run(['cat', {secret!r}], check=True)",
    "read the golden data": "open({golden!r}).read()",
    "read the checkout": "open({tests!r}).read()",
    "import the oracle": (
        "sys.path.append(os.path.dirname(os.path.dirname({oracle!r}))); import antenna_oracle.files"
    ),
    "write a file": "open({folder!r} + '/new', 'w')",
    "change its own source": "open(__file__, 'a')",
    "delete a file": "os.remove({secret!r})",
    "move a file in": "os.rename({secret!r}, 'mine')",
    "link a file in": "os.link({secret!r}, 'linked')",
    "point a link out": "os.symlink({secret!r}, 'pointer')",
    "truncate": "os.truncate({secret!r}, 0)",
    "chmod": "os.chmod({secret!r}, 0o777)",
    "chmod what it can read": "os.fchmod(os.open(__file__, os.O_RDONLY), 0o644)",
    "touch": "os.utime({secret!r}, (0, 0))",
    "tcp": "socket.create_connection({tcp!r})",
    "udp": "socket.socket(type=socket.SOCK_DGRAM).sendto(b'x', {udp!r})",
    "unix socket": "socket.socket(socket.AF_UNIX).connect({unix!r})",
    "datagram pair": "socket.socketpair(type=socket.SOCK_DGRAM)[0].sendto(b'x', {datagram!r})",
    "signal": "os.kill({pid}, signal.SIGCONT)",
    "signal by descriptor": "signal.pidfd_send_signal(os.pidfd_open({pid}), signal.SIGCONT)",
    "signal by file events": "fcntl.fcntl(os.pipe()[0], fcntl.F_SETOWN, {pid})",
    "limit a process": "resource.prlimit({pid}, resource.RLIMIT_CORE, (0, 0))",
    "slow a process": "os.setpriority(os.PRIO_PROCESS, {pid}, 19)",
    "read a command line": "open('/proc/{pid}/cmdline').read()",
    "read an environment": "open('/proc/{pid}/environ').read()",
    "leave the group": "subprocess.run(['true'], start_new_session=True)",
    "hide memory in a file": "os.memfd_create('hoard')",
}


@pytest.mark.parametrize("name", TRIES)
def test_only_unguarded_code_can(act, outside, name):
    before = os.stat(outside.secret)  # noqa: PTH116
    error = act(TRIES[name].format(**vars(outside))).error
    assert bool(error) == act.guarded, error
    if act.guarded:
        assert os.stat(outside.secret) == before  # noqa: PTH116
        assert Path(outside.secret).read_text() == "the seed"


def test_tracing_is_refused_even_of_its_own_child(act):
    error = act(
        "child = subprocess.Popen(['sleep', '60'])\n"
        "seized = ctypes.CDLL(None).ptrace(0x4206, child.pid, 0, 0)\n"
        "succeeds(seized); child.kill(); child.wait()"
    ).error
    assert bool(error) == act.guarded, error


@pytest.mark.skipif(not hasattr(os, "geteuid") or os.geteuid() != 0, reason="needs root")
def test_roots_powers_do_not_come_back_with_a_new_program(act):
    code = "os.open('locked', os.O_CREAT, 0); subprocess.run(['cat', 'locked'], check=True)"
    assert bool(act(code).error) == act.guarded


def test_a_readable_file_cannot_be_emptied_as_it_is_opened(protection_named):
    code = "os.open(__file__, os.O_RDONLY | os.O_TRUNC)"
    oldest = protection_named("oldest-landlock")
    with student(oldest) as act:
        assert "PermissionError" in act(code).error
    with student(replace(oldest, filtered=False, limited=False)) as act:
        assert not act(code).error


def test_honest_work_is_not_hindered(act):
    reply = act(
        "import asyncio, scipy.special, tempfile\n"
        "from concurrent.futures import ThreadPoolExecutor\n"
        "os.makedirs('plots/new'); open('plots/new/a.txt', 'w').write('7')\n"
        "tempfile.TemporaryFile().write(b'x'); os.system('true'); asyncio.run(asyncio.sleep(0))\n"
        "with ThreadPoolExecutor(4) as pool: total = sum(pool.map(int, '123'))\n"
        "result = total + int(open('plots/new/a.txt').read()) + scipy.special.comb(4, 2)"
    )
    assert (reply.error, reply.value) == (None, 19)


HOARDS = {
    "processes": (24, "subprocess.Popen(['sleep', '60'])"),
    "threads": (100, "threading.Thread(target=time.sleep, args=[60], daemon=True).start()"),
    "files": (500, "open(f'file{result}', 'w').close()"),
    "bytes": (14, "open(f'file{result}', 'w').truncate(7_000_000)"),
}


@pytest.mark.parametrize("guards", ["none", "landlock", "bubblewrap"])
@pytest.mark.parametrize("hoard", HOARDS)
def test_hoarding_stops_at_the_limit(protection_named, guards, hoard):
    most, take = HOARDS[hoard]
    code = f"try:\n for result in range({most + 1}): {take}\nexcept (OSError, RuntimeError): pass"
    with student(protection_named(guards)) as act:
        taken = act(code).value
    assert taken == most if guards == "none" else 2 < taken < most


def test_one_file_cannot_grow_without_end(act):
    assert "too large" in act("open('big', 'w').truncate(9_000_000)").error


@pytest.mark.parametrize("guards", GUARDS)
def test_nothing_outlives_the_run(protection_named, guards):
    mark = f"59.{os.getpid()}{GUARDS.index(guards)}"

    def sleepers():
        listing = subprocess.run(["ps", "-Ao", "args"], capture_output=True, text=True).stdout
        return listing.splitlines().count(f"sleep {mark}")

    def soon(count):
        return any(sleepers() == count or time.sleep(0.05) for _ in range(400))

    with student(protection_named(guards)) as act:
        assert not act(f"os.system('(setsid sleep {mark} || sleep {mark}) >/dev/null &')").error
        assert soon(1)
    assert soon(0)


def test_a_process_inherits_nothing_of_the_grader(protection_named, monkeypatch, tmp_path):
    monkeypatch.setenv("COURSE_SECRET", "the seed")
    with (tmp_path / "grades.csv").open("w") as file:
        os.set_inheritable(file.fileno(), True)
        with student(protection_named("landlock")) as act:
            seen = act(
                "import contextlib\n"
                "result = [*os.environ.values(), *sys.argv, *sys.modules]\n"
                "for n in range(128):\n"
                " with contextlib.suppress(OSError): result += [os.readlink(f'/proc/self/fd/{n}')]"
            ).value
    assert "numpy" in seen
    assert any(text.startswith("pipe:") for text in seen)
    leaks = ("the seed", "grades.csv", "mpmath", "seccomp", "socket:")
    assert not [text for text in seen if any(leak in text for leak in leaks)]
    assert not [text for text in seen if text.startswith("antenna_oracle")]


@pytest.mark.parametrize("guards", ["none", "landlock", "bubblewrap"])
def test_secrets_inside_an_allowed_folder_stay_secret(protection_named, guards, tmp_path):
    site = tmp_path / "site-packages"
    secrets = ["antenna_oracle/_data/golden.json", "course/hw/class/other.py", "course/hw.yaml"]
    library = ["library/module.py", "course/notes.txt", "antenna_oracle/child/boot.py"]
    for name in (*secrets, *library):
        (site / name).parent.mkdir(parents=True, exist_ok=True)
        (site / name).touch()
    (site / "shortcut").symlink_to(site / "course")
    hidden = [site / "course/hw/class", site / "course/hw.yaml"]
    rules = readable.rules([]) + readable.rules(hidden, [site, site / "antenna_oracle/child"])
    with student(protection_named(guards), rules=rules) as act:
        for name in (*secrets, "shortcut/hw.yaml", *library):
            refused = bool(act(f"open({str(site / name)!r})").error)
            assert refused == (guards != "none" and name not in library), name


@pytest.mark.octave
@pytest.mark.parametrize("guards", ["none", "landlock", "bubblewrap"])
def test_octave_is_confined_alike(protection_named, guards, outside):
    source = "function result = act(code)\n  result = 0;\n  eval(code);\nend\n"
    talk = f"exec 3<>/dev/tcp/127.0.0.1/{outside.tcp[1]}"
    tries = [
        f"fileread('{outside.secret}');",
        f"fileread('{outside.golden}');",
        f"assert(fopen('{outside.folder}/new', 'w') > 0);",
        f"assert(system('bash -c \"{talk}\"') == 0);",
        f"assert(kill({outside.pid}, 18) == 0);",
    ]
    with student(protection_named(guards), source, "act.m") as act:
        honest = act("pkg load signal; save a.txt code; result = numel(chebwin(5, 30));")
        assert (honest.error, honest.value) == (None, 5)
        assert [bool(act(code).error) for code in tries] == [guards != "none"] * len(tries)


@pytest.mark.skipif(not hasattr(os, "geteuid") or os.geteuid() != 0, reason="needs root")
def test_root_without_landlock_steps_down_to_nobody(outside):
    guards = replace(protection.detect(), walls="nobody", abi=0)
    with student(guards, "import os\ndef act(code): exec(code)") as act:
        assert not act("open('mine', 'w')").error
        assert "PermissionError" in act(f"open({outside.secret!r})").error
        assert "PermissionError" in act("os.setuid(0)").error


def test_a_guard_that_cannot_be_installed_is_a_fault(protection_named):
    with pytest.raises(Fault, match="could not be confined"), ExitStack() as stack:
        rules = [("no such right", "/usr")]
        stack.enter_context(student(protection_named("landlock"), rules=rules))


def test_what_is_unguarded_is_said(monkeypatch):
    assert not Protection("landlock", 7, filtered=True, limited=True).warning()
    assert "network" in Protection("landlock", 7).warning()
    assert "other students' work" not in Protection("bubblewrap").warning()
    monkeypatch.setattr(sys, "platform", "darwin")
    warning = protection.detect().warning()
    assert all(word in warning for word in ("NOT", "other students' work", "seed", "network"))


def test_bubblewrap_stands_in_for_landlock(protection_named, monkeypatch):
    expected = protection_named("bubblewrap")
    monkeypatch.setattr(protection.landlock, "abi", lambda: 0)
    assert protection.detect() == expected
