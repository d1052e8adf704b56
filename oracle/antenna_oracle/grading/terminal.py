"""What the instructor's commands print."""

import statistics
import sys
from pathlib import Path

from antenna_oracle.grading.classroom import Graded
from antenna_oracle.grading.exam import Exam
from antenna_oracle.grading.pages import commonest
from antenna_oracle.grading.protection import Protection
from antenna_report.text import counted, line, terminal

_MOST_LINES = 12


def say(*lines: str) -> None:
    for text in lines:
        print(terminal(text, sys.stdout.encoding or "utf-8"))


def warn(text: str) -> None:
    if text:
        print(f"warning: {text}", file=sys.stderr)


def summarise(graded: Graded, exam: Exam, protection: Protection, out: Path) -> None:
    records = graded.records
    scores = [record.grade.score for record in records if record.grade.score is not None]
    kept = f", {graded.resumed:,} kept from the last run" if graded.resumed else ""
    say(
        f"Graded {len(scores):,} of {counted(len(records), 'submission')} under {protection}{kept}."
    )
    if scores:
        median, full = statistics.median(scores), scores.count(exam.max_score)
        say(f"Median {median:g} of {exam.max_score:g}; {full:,} with full marks.")
    mistakes = [f"{count:>3}  {mistake}: {text}" for count, mistake, text in commonest(records)]
    _section("Commonest mistakes", mistakes[:3])
    flagged = [record for record in records if record.grade.status != "graded"]
    flagged.sort(key=lambda record: record.grade.status != "fault")
    _section(
        "To look at",
        [
            f"{line(r.submission.name, 40)} ({r.grade.status}): {line(r.grade.notes[0], 150)}"
            for r in flagged
        ],
    )
    _section("Files and gradebook", [line(note, 150) for note in graded.notes])
    written = [out / "grades.csv", graded.gradebook, out / "overview.html", out / "feedback"]
    say("", f"Wrote {', '.join(str(path) for path in written if path)}")
    if faults := len(records) - len(scores):
        say(f"{counted(faults, 'score')} left blank by a fault of the grader's. Mend it and rerun.")


def _section(title: str, lines: list[str]) -> None:
    if lines:
        say("", f"{title}:", *(f"  {text}" for text in lines[:_MOST_LINES]))
    if len(lines) > _MOST_LINES:
        say(f"  and {len(lines) - _MOST_LINES:,} more, in overview.html")
