"""A seccomp filter for what Landlock leaves open: sockets, files' metadata, other processes."""

import ctypes
import errno
import os
import platform
import struct
from collections.abc import Iterator

from . import kernel

ALLOW, ASK, _KILL = 0x7FFF0000, 0x7FC00000, 0x80000000
_REFUSE, _ABSENT, _NO_TERMINAL = (0x50000 | e for e in (errno.EPERM, errno.ENOSYS, errno.ENOTTY))
_ARCHITECTURES = {"x86_64": 0xC000003E, "aarch64": 0xC00000B7}
_LOAD, _AND, _IF_EQUAL, _IF_AT_LEAST, _RETURN = 0x20, 0x54, 0x15, 0x35, 0x06
_SET_FILTER, _NEW_LISTENER = 1, 8

# From this number up are io_uring, clone3, openat2 and whatever later kernels add. They would get
# round the rules below, and the C library does without them, so they are all reported as absent.
_FIRST_RECENT = 424
_CLOSE_RANGE, _FACCESSAT2 = 436, 439

_ALL = 0xFFFFFFFF
_NEW_NAMESPACES = 0x7E020000
_O_CREAT, _O_TRUNC, _O_ACCESS, _O_TMPFILE = 0o100, 0o1000, 0o3, 0o20000000
_SIGNAL_AND_LEASE_CONTROLS = (8, 15, 1024, 1026)  # F_SETOWN, F_SETOWN_EX, F_SETLEASE, F_NOTIFY
_TIOCSTI, _TERMINAL_CONTROLS = 0x5412, 0x5400

_REFUSED = {
    "the network, and local servers": "socket connect bind",
    "files' metadata": """chmod fchmod fchmodat chown fchown lchown fchownat utime utimes futimesat
        utimensat setxattr lsetxattr fsetxattr removexattr lremovexattr fremovexattr truncate""",
    "what could mislead an unconfined reader of the scratch folder": """symlink symlinkat link
        linkat mknod mknodat""",
    "leaving the process group, which is killed as one": "setsid setpgid unshare setns",
    "other processes": """ptrace process_vm_readv process_vm_writev setpriority ioprio_set
        sched_setaffinity sched_setattr sched_setparam sched_setscheduler migrate_pages
        move_pages""",
    "what would outlast the run, or escape its limits": """shmget shmat shmctl msgget msgsnd msgrcv
        msgctl semget semop semtimedop semctl mq_open mq_unlink add_key request_key keyctl
        memfd_create fallocate""",
    "watching the machine": "inotify_add_watch fanotify_init syslog bpf perf_event_open",
    "a common step in attacks on the kernel": "userfaultfd",
}
NEW_TASK = ("clone", "fork", "vfork")

Test = tuple[int, int, int, int]
"""(argument, mask, value, action): act if the argument's bits under the mask have that value."""
Rule = tuple[str, list[Test], int]
"""A system call, its tests in order, and the action if none applies."""


def install(*, signals: bool, limited: bool) -> int | None:
    """Filter this process and its descendants.

    With `signals`, it can signal only itself and its group. With `limited`, each new process,
    thread or file waits for a yes from whoever holds the descriptor that is returned.
    """
    return load(b"".join(_program(list(_rules(signals, ASK if limited else ALLOW)))), limited)


def load(program: bytes, listen: bool) -> int | None:
    code = ctypes.create_string_buffer(program)
    header = struct.pack("HP", len(program) // 8, ctypes.addressof(code))
    listener = kernel.call("seccomp", _SET_FILTER, _NEW_LISTENER if listen else 0, header)
    return listener if listen else None


def returning(action: int) -> bytes:
    return _step(_RETURN, action)


def _rules(signals: bool, create: int) -> Iterator[Rule]:
    for name, flags in (("openat", 2), ("open", 1)):
        # Before Landlock's ABI 3, opening a file to read it can also empty it.
        emptying = (flags, _O_TRUNC | _O_ACCESS, _O_TRUNC, _REFUSE)
        ioctl_only = (flags, _O_ACCESS, _O_ACCESS, _REFUSE)
        nameless = (flags, _O_TMPFILE, _O_TMPFILE, _REFUSE)
        yield name, [emptying, ioctl_only, nameless, (flags, _O_CREAT, _O_CREAT, create)], ALLOW
    typing = (1, _ALL, _TIOCSTI, _REFUSE)
    yield "ioctl", [typing, (1, _ALL ^ 0xFF, _TERMINAL_CONTROLS, ALLOW)], _NO_TERMINAL
    yield "fcntl", [(1, _ALL, control, _REFUSE) for control in _SIGNAL_AND_LEASE_CONTROLS], ALLOW
    yield "prlimit64", [(0, _ALL, 0, ALLOW)], _REFUSE
    # asyncio needs a stream pair. One end of a datagram pair could write to any local server.
    yield "socketpair", [(1, 0xF, 1, ALLOW)], _REFUSE
    yield "clone", [(0, _NEW_NAMESPACES, 0, create)], _REFUSE
    yield from ((name, [], create) for name in ("fork", "vfork", "creat", "mkdir", "mkdirat"))
    yield from ((name, [], _REFUSE) for names in _REFUSED.values() for name in names.split())
    if signals:
        own = [(0, _ALL, pid & _ALL, ALLOW) for pid in (os.getpid(), -os.getpid(), 0)]
        for name in ("kill", "tkill", "tgkill", "rt_sigqueueinfo", "rt_tgsigqueueinfo"):
            yield name, own, _REFUSE


def _program(rules: list[Rule]) -> Iterator[bytes]:
    """Classic BPF, over a record of the call's number, the architecture and the arguments."""
    yield _step(_LOAD, 4) + _step(_IF_EQUAL, _ARCHITECTURES[platform.machine()], 1, 0)
    yield returning(_KILL) + _step(_LOAD, 0)
    for harmless in (_CLOSE_RANGE, _FACCESSAT2):
        yield _step(_IF_EQUAL, harmless, 0, 1) + returning(ALLOW)
    yield _step(_IF_AT_LEAST, _FIRST_RECENT, 0, 1) + returning(_ABSENT)
    for name, tests, otherwise in rules:
        if (number := kernel.number(name)) is not None:
            yield _step(_IF_EQUAL, number, 0, 4 * len(tests) + 1)
            for argument, mask, value, action in tests:
                yield _step(_LOAD, 16 + 8 * argument) + _step(_AND, mask)
                yield _step(_IF_EQUAL, value, 0, 1) + returning(action)
            yield returning(otherwise)
    yield returning(ALLOW)


def _step(operation: int, value: int, skip_if_so: int = 0, skip_if_not: int = 0) -> bytes:
    return struct.pack("HBBI", operation, skip_if_so, skip_if_not, value)
