"""Grade a whole class on every core, and keep each grade as soon as it is known."""

import hashlib
import multiprocessing
import os
import signal
import sys
import tempfile
import threading
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from pydantic import TypeAdapter

from antenna_oracle.errors import InputError
from antenna_oracle.files.text import write_atomically
from antenna_oracle.grading import pages, programs, readable
from antenna_oracle.grading.archives import on_disk
from antenna_oracle.grading.exam import Exam
from antenna_oracle.grading.gradebook import Gradebook
from antenna_oracle.grading.grades import Grade
from antenna_oracle.grading.hosting import Host
from antenna_oracle.grading.marking import Marker
from antenna_oracle.grading.pages import Record
from antenna_oracle.grading.protection import Protection
from antenna_oracle.grading.submissions import Submission, collect
from antenna_oracle.progress import Track, untracked

_FINISHED = ".finished"


@dataclass(frozen=True)
class Graded:
    records: list[Record]
    notes: list[str]
    resumed: int
    gradebook: Path | None


@dataclass(frozen=True)
class _Stored:
    format: int
    key: str
    grade: Grade


@dataclass(frozen=True)
class _Job:
    submission: Submission
    key: str
    page: Path

    @property
    def store(self) -> Path:
        return self.page.parents[1] / _FINISHED / f"{self.page.stem}.json"


_STORED = TypeAdapter(_Stored)
_marker: Marker
"""Each worker's own."""


def grade_class(
    source: Path,
    exam: Exam,
    out: Path,
    protection: Protection,
    gradebook: Gradebook | None = None,
    track: Track = untracked,
) -> Graded:
    own = [exam.path, out, *([gradebook.path] if gradebook else [])]
    if out.resolve() == source.resolve():
        raise InputError("holds the submissions; choose another folder with --out", out)
    if gradebook and gradebook.path.resolve() in [path.resolve() for path in _summaries(out)]:
        raise InputError("would be overwritten; move it, or choose another --out", gradebook.path)
    with workplace(exam, protection, [source, *own]) as (staging, new_host):
        submissions, notes = collect(source, staging, own)
        names = pages.page_names([submission.name for submission in submissions])
        setup = (exam.fingerprint(), protection)
        jobs = [
            _Job(s, _key(s, setup), out / on_disk(n))
            for s, n in zip(submissions, names, strict=True)
        ]
        grades = {job: grade for job in jobs if (grade := _finished(job))}
        resumed = len(grades)
        _clear_stale(out, jobs)
        left = [job for job in jobs if job not in grades]
        with closing(_in_parallel(left, exam, new_host)) as finishing:
            grades.update(track(finishing, len(left)))
    records = [Record(j.submission, grades[j], name) for j, name in zip(jobs, names, strict=True)]
    filled = None
    if gradebook:
        scores = {record.submission.student: record.grade.score for record in records}
        data, unmatched = gradebook.fill(scores, exam.max_score)
        filled, notes = out / f"gradebook-filled{gradebook.path.suffix}", notes + unmatched
        write_atomically(filled, data)
    overview = pages.overview(records, exam, notes, protection.warning())
    write_atomically(out / "overview.html", overview)
    write_atomically(out / "grades.csv", pages.table(records, exam))
    return Graded(records, notes, resumed, filled)


@contextmanager
def workplace(
    exam: Exam, protection: Protection, secrets: Sequence[Path]
) -> Iterator[tuple[Path, Callable[[], Host]]]:
    """A private folder for unpacked work, and the means to start hosts that hide the secrets."""
    with tempfile.TemporaryDirectory(prefix="antenna-oracle-", ignore_cleanup_errors=True) as name:
        top = Path(name).resolve()
        staging = top / "class"
        staging.mkdir(mode=0o700)
        top.chmod(0o711)
        hidden = [top, Path.cwd(), *secrets, *(path.resolve().parent for path in secrets)]
        hidden += programs.forbidden_octave_files(exam.assignment.forbidden_imports)
        rules = readable.rules(hidden) if protection.walls else []
        yield staging, partial(Host, protection, rules, top)


def _key(submission: Submission, setup: object) -> str:
    content = replace(submission, folder=Path())
    return hashlib.sha256(ascii((content, setup)).encode()).hexdigest()


def _finished(job: _Job) -> Grade | None:
    with suppress(OSError, ValueError):
        stored = _STORED.validate_json(job.store.read_bytes())
        if (stored.format, stored.key) == (1, job.key) and job.page.is_file():
            return stored.grade
    return None


def _summaries(out: Path) -> list[Path]:
    return [out / "grades.csv", out / "overview.html", *out.glob("gradebook-filled.*")]


def _clear_stale(out: Path, jobs: Sequence[_Job]) -> None:
    """Old summaries, and the pages of students who have gone, must not pass for new ones."""
    write_atomically(out / _FINISHED / ".gitignore", "*\n")
    for path in _summaries(out):
        path.unlink(missing_ok=True)
    for store in set((out / _FINISHED).glob("*.json")) - {job.store for job in jobs}:
        (out / "feedback" / f"{store.stem}.html").unlink(missing_ok=True)
        store.unlink()


def _in_parallel(
    jobs: Sequence[_Job], exam: Exam, new_host: Callable[[], Host]
) -> Generator[tuple[_Job, Grade], None, None]:
    if not jobs:
        return
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    pool = ProcessPoolExecutor(min(cores, len(jobs), 60), context, _begin, (exam, new_host))
    others = multiprocessing.active_children()
    try:
        futures = {pool.submit(_work, job): job for job in jobs}
        for future in as_completed(futures):
            try:
                yield futures[future], future.result()
            except BrokenProcessPool:
                yield futures[future], Grade("fault", None, ("a grading process was killed",))
    except BaseException:
        for worker in set(multiprocessing.active_children()) - set(others):
            worker.kill()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _begin(exam: Exam, new_host: Callable[[], Host]) -> None:
    global _marker
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    _marker = Marker(exam, new_host())
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """Ending closes this worker's sockets, which in turn ends its server and its students."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(job: _Job) -> Grade:
    grade = _marker.mark(job.submission)
    job.store.unlink(missing_ok=True)
    write_atomically(job.page, pages.feedback(job.submission.name, grade, _marker.exam))
    # The summaries need no more than this, so memory does not grow with the pictures.
    brief = replace(grade, parts=tuple(replace(p, shown=(), picture=None) for p in grade.parts))
    if grade.score is not None:
        write_atomically(job.store, _STORED.dump_json(_Stored(1, job.key, brief)))
    return brief
