"""Fill the scores into the instructor's own export from Canvas, Moodle or Blackboard."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from pathlib import Path

from antenna_oracle.errors import InputError
from antenna_oracle.grading.sheet import Sheet
from antenna_oracle.grading.students import Student

# Canvas ends an assignment's heading in "(id)", Blackboard in "|id", Moodle's report in "(Real)".
_GRADED = re.compile(r".*(\(\d+\)|\|\s*\d+|\(real\))|grade|score|points|mark", re.IGNORECASE)
_IDENTIFYING = re.compile(r"\b(id|identifier|number|user|username|login|student)\b", re.IGNORECASE)
_NAMES = re.compile(r"name|student|login", re.IGNORECASE)
_NUMBER = re.compile(r"\d+([.,]\d+)?")
_PARTICIPANT = re.compile(r"[^\d,]+?(\d+)")
_ID_HEADINGS = {"canvas": "id", "blackboard": "username"}
_NOT_TO_BE_GRADED = ("EX", "N/A")


class Gradebook:
    """Read before any grading, so that a wrong file or column shows at once."""

    def __init__(self, path: Path, column: str | None = None, title: str = ""):
        self.path, self.sheet = path, Sheet.read(path)
        rows = {i: row for i, row in enumerate(self.sheet.cells()) if any(row)}
        width = max(map(len, rows.values()), default=0)
        # A title above the table fills only a cell or two.
        top = next((i for i, row in rows.items() if sum(map(bool, row)) > max(1, width // 3)), None)
        if top is None:
            raise InputError("has no row of column headings; is it a gradebook export?", path)
        rows = {i: row + [""] * (width - len(row)) for i, row in rows.items() if i >= top}
        self.headings = rows.pop(top)
        self.possible = next((r for r in rows.values() if "Points Possible" in r), None)
        self.rows = {i: row for i, row in rows.items() if row is not self.possible and any(row[:3])}
        self.first = next(i for i, heading in enumerate(self.headings) if heading)
        self.column = self._named(column) if column else self._guessed(title)

    def fill(
        self, scores: Mapping[Student, float | None], max_score: float
    ) -> tuple[bytes, list[str]]:
        """The file with the scores in, and notes on every student who was left out."""
        out_of, notes, values = self._maximum() or max_score, [], {}
        if abs(out_of - max_score) > 0.005:
            notes.append(f"scores were scaled from {max_score:g} to the column's {out_of:g} points")
        matched, mark = self._match(scores), self._decimal_mark()
        for student, score in scores.items():
            if (row := matched.get(student)) is None:
                notes.append(f"unmatched: {student.name} has no row of their own in the gradebook")
            elif (old := self.rows[row][self.column]) in _NOT_TO_BE_GRADED:
                notes.append(f"left as {old}: {student.name}")
            elif score is not None:
                values[row] = f"{round(score * out_of / max_score, 2):g}".replace(".", mark)
        for row in sorted(self.rows.keys() - matched.values()):
            name, more = self.rows[row][self.first : self.first + 2]
            notes.append(f"unmatched: no submission for {name}" + f" ({more})" * bool(more))
        return self.sheet.filled(self.column, values), notes

    def _named(self, name: str) -> int:
        if len(found := self._headed(name, range(len(self.headings)))) != 1:
            problem = "several columns fit" if found else "no column is headed"
            raise self._which(f"{problem} '{name}'.", found or range(len(self.headings)))
        if found[0] == self.first:
            others = range(self.first + 1, len(self.headings))
            raise self._which(f"the column '{name}' says who each student is.", others)
        return found[0]

    def _guessed(self, title: str) -> int:
        graded = [i for i, heading in enumerate(self.headings) if _GRADED.fullmatch(heading)]
        if not graded:
            # Moodle translates its headings, but the grade always stands before its maximum.
            graded = [i - 1 for i in range(1, len(self.headings)) if self._constant(i)][-1:]
        titled = self._headed(title, graded or range(len(self.headings)), exactly=True)
        if len(found := titled or graded) != 1:
            raise self._which(
                "which column is this assignment's?", graded or range(len(self.headings))
            )
        return found[0]

    def _headed(self, name: str, among: Iterable[int], exactly: bool = False) -> list[int]:
        wanted = _words(name)
        headings = {i: self.headings[i] for i in among if wanted}
        bare = {i: re.sub(r"\(\w+\)$|\[.*|\|.*", "", heading) for i, heading in headings.items()}
        same = [i for i in headings if wanted in (_words(headings[i]), _words(bare[i]))]
        if same or exactly:
            return same
        return [i for i, heading in headings.items() if set(wanted) <= set(_words(heading))]

    def _which(self, problem: str, columns: Iterable[int]) -> InputError:
        choices = ", ".join(f"'{self.headings[i]}'" for i in columns if self.headings[i])
        return InputError(f"{problem} Name one with --column: {choices}", self.path)

    def _constant(self, column: int) -> float | None:
        """The number that every participant in Moodle's worksheet has in this column."""
        cells = {cell for i in self._participants() for cell in self.rows[i][column : column + 1]}
        return _number(cells.pop()) if len(cells) == 1 else None

    def _maximum(self) -> float | None:
        if self.possible:
            return _number(self.possible[self.column])
        if stated := re.search(r"\[[^:]*: *([\d.,]+)", self.headings[self.column]):
            return _number(stated[1])
        return self._constant(self.column + 1)

    def _decimal_mark(self) -> str:
        cells = [cell for row in (*self.rows.values(), self.possible or []) for cell in row]
        marks = Counter(m[1][0] for cell in cells if (m := _NUMBER.fullmatch(cell)) and m[1])
        return max(
            marks, key=marks.__getitem__, default="," if self.sheet.delimiter == ";" else "."
        )

    def _participants(self) -> dict[int, str]:
        """Each row's number, if this is Moodle's worksheet: its rows begin `Participant 123`."""
        column = self._column_headed("identifier")
        if column is None and (len(self.headings) < 5 or _NAMES.search(self.headings[self.first])):
            return {}
        cells = {i: row[self.first if column is None else column] for i, row in self.rows.items()}
        numbers = {i: m[1] for i, cell in cells.items() if (m := _PARTICIPANT.fullmatch(cell))}
        return numbers if len(numbers) > len(cells) / 2 else {}

    def _column_headed(self, heading: str) -> int | None:
        return next((i for i, text in enumerate(self.headings) if text.lower() == heading), None)

    def _ids(self, system: str) -> dict[int, str]:
        if system == "moodle":
            return self._participants()
        if (column := self._column_headed(_ID_HEADINGS[system])) is None:
            return {}
        # A spreadsheet may have saved the id 102 as 102.0.
        return {i: row[column].lower().removesuffix(".0") for i, row in self.rows.items()}

    def _match(self, students: Iterable[Student]) -> dict[Student, int]:
        """By id where both sides have one, else by name. A doubtful match is no match."""
        index: dict[tuple[str, str], set[int]] = defaultdict(set)
        ids = {system: self._ids(system) for system in ("moodle", *_ID_HEADINGS)}
        for system, numbers in ids.items():
            for row, number in numbers.items():
                index[system, number].add(row)
        for row, cells in self.rows.items():
            for spelling in self._spellings(cells):
                index["", spelling].add(row)
        matched = {}
        for student in students:
            by_id = bool(ids.get(student.system))
            keys = [(student.system, student.id.lower())] if by_id else _keys(student.name)
            rows = set().union(*(index[key] for key in keys))
            if len(rows) == 1:
                matched[student] = rows.pop()
        claims = Counter(matched.values())
        return {student: row for student, row in matched.items() if claims[row] == 1}

    def _spellings(self, cells: Sequence[str]) -> Iterable[str]:
        names = [
            cell
            for i, (heading, cell) in enumerate(zip(self.headings, cells, strict=False))
            if i != self.column and (_IDENTIFYING.search(heading) or _number(cell) is None)
        ]
        pairs = [f"{one} {other}" for one, other in pairwise(names[:4])]
        for name in (*names, *pairs, *(name.partition("@")[0] for name in names)):
            words = _words(name)
            yield from (" ".join(sorted(words)), "".join(words), "".join(reversed(words)))


def _keys(name: str) -> list[tuple[str, str]]:
    words = _words(name)
    return [("", " ".join(sorted(words))), ("", "".join(words))] if words else []


def _words(text: str) -> list[str]:
    """Without case, accents or punctuation, which differ between a file's name and a roster."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return re.findall(r"[^\W_]+", "".join(c for c in letters if not unicodedata.combining(c)))


def _number(text: str) -> float | None:
    return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None
