import pytest

from antenna_oracle.errors import InputError
from antenna_oracle.grading.gradebook import Gradebook
from antenna_oracle.grading.students import Student

CANVAS = (
    "Student,ID,SIS Login ID,Section,HW 2 (51),HW 3 (52),Current Score\r\n"
    ",,,,,Manual Posting,\r\n"
    "    Points Possible,,,,10.00,10.00,(read only)\r\n"
    '"One, Student",101,s01,"A, ""B""\nC",007.50,{},=1+1\r\n'
    '"Deux, Élève",102,s02,A,,{},\r\n'
    '"Three, Student",103,s03,A,1e3,,\r\n'
)
MOODLE = (
    'Identifier,"Full name","Email address",Status,Grade,"Maximum Grade","Last modified (grade)"\n'
    'Participant 71,"Student One",s01@example.invalid,Submitted,{},10.00,-\n'
    'Participant 72,"Élève Deux",s02@example.invalid,Submitted,{},10.00,-\n'
    'Participant 73,"Student Three",s03@example.invalid,"No submission",,10.00,-'
)
BLACKBOARD = (
    '"Last Name"\t"First Name"\t"Username"\t"Total [Total Pts: up to 20 Score] |7"\t'
    '"HW 3 [Total Pts: 10 Score] |9"\n'
    '"One"\t"Student"\t"s01"\t"1.00"\t"{}"\n"Deux"\t"Élève"\t"s02"\t""\t"{}"\n'
    '"Three"\t"Student"\t"s03"\t""\t""\n'
)
EXPORTS = {
    "canvas": (CANVAS, "101", "102"),
    "moodle": (MOODLE, "71", "72"),
    "blackboard": (BLACKBOARD, "S01", "s02"),
}


@pytest.fixture
def fill(tmp_path):
    def run(data, scores, column=None, title="HW 3", out_of=10):
        path = tmp_path / "export.csv"
        path.write_bytes(data.encode() if isinstance(data, str) else data)
        scores = {Student(k) if isinstance(k, str) else k: v for k, v in scores.items()}
        return Gradebook(path, column, title).fill(scores, out_of)

    return run


@pytest.mark.parametrize("system", EXPORTS)
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        ("", "utf-8"),
        ("\ufeff", "utf-8"),
        ("\ufeff", "utf-16-le"),
        ("\ufeff", "utf-16-be"),
        ("", "cp1252"),
        ("", "cp850"),
    ],
)
def test_only_the_scores_change(fill, system, mark, encoding):
    text, *ids = EXPORTS[system]
    scores = {Student("any", system, ids[0]): 7.5, Student("name", system, ids[1]): 0}
    scores[Student("Student Three", system, "999")] = 3
    data, notes = fill((mark + text.format("", "4")).encode(encoding), scores)
    assert data == (mark + text.format("7.5", "0")).encode(encoding)
    assert "Student Three has no row" in notes[0]
    assert "Three" in notes[1]
    assert len(notes) == 2


@pytest.mark.parametrize("system", EXPORTS)
@pytest.mark.parametrize("name", ["Élève Deux", "deux_eleve", "deuxeleve", "S02"])
def test_plain_names_find_their_row(fill, system, name):
    text = EXPORTS[system][0]
    assert fill(text.format("", ""), {name: 6})[0].decode() == text.format("", "6")


def test_a_doubtful_name_is_never_filled_in(fill):
    text = "Name,Login,Grade\nStudent One,a,\nStudent One,b,\nStudent Two,c,\n"
    data, notes = fill(text, {"Student One": 1, "Student Two": 2, "c": 3})
    assert data.decode() == text
    assert len(notes) == 6


def test_a_fault_and_an_excuse_leave_the_cell_alone(fill):
    text = CANVAS.format("EX", "4")
    data, notes = fill(text, {"s01": 10, "s02": None})
    assert data.decode() == text
    assert "left as EX: s01" in notes


def test_a_translated_worksheet_with_decimal_commas_is_scaled(fill):
    text = (
        "ID;Vollständiger Name;Status;Bewertung;Bestwertung;Zuletzt geändert\n"
        "Teilnehmer/in71;Student One;Abgegeben;{};100,00;-\n"
        "Teilnehmer/in72;Student Two;Abgegeben;;100,00;-\n"
    )
    data, notes = fill(text.format(""), {Student("x", "moodle", "71"): 7.25})
    assert data.decode() == text.format("72,5")
    assert "scaled from 10 to the column's 100" in notes[0]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b"Points Possible", "Points\u00a0Possible".encode()),
        (b"(52)", "（52）".encode()),
        (b",101,", b",101.0,"),
        (b"s03", b"s03\x81"),
    ],
)
def test_an_export_that_has_been_through_other_hands(fill, old, new):
    before, after = (CANVAS.format(*s).encode().replace(old, new) for s in (("", ""), ("1", "2")))
    data, notes = fill(before, {Student("x", "canvas", "101"): 1, "Élève Deux": 2})
    assert (data, notes) == (after, ["unmatched: no submission for Three, Student (103)"])


def test_numbered_names_are_not_taken_for_moodles_participants(fill):
    text = "Name,Login,Section,Grade,Late days\nStudent 1,a,A,{},2\nStudent 2,b,A,,2\n"
    assert fill(text.format(""), {"Student 1": 5})[0].decode() == text.format("5")


def test_a_title_empty_rows_and_short_rows(fill):
    text = "Antennas,,\n\nName,Section,Grade\n,,\nStudent One,A{}\n"
    assert fill(text.format(""), {"Student One": 5})[0].decode() == text.format(",5")


@pytest.mark.parametrize("column", ["HW 3 (52)", "hw 3", "52"])
def test_naming_the_column(fill, column):
    data, _ = fill(CANVAS.format("", ""), {"s01": 5}, column, title="")
    assert data.decode() == CANVAS.format("5", "")


@pytest.mark.parametrize(
    ("data", "column", "message"),
    [
        (CANVAS, None, r"--column: 'HW 2 \(51\)', 'HW 3 \(52\)'$"),
        (CANVAS, "HW", "several columns"),
        (CANVAS, "Student", "says who each student is"),
        (CANVAS, "Exam", "no column"),
        (b"PK\x03\x04", None, "as CSV"),
        ("", None, "no row of column headings"),
    ],
)
def test_what_is_unclear_is_refused(fill, data, column, message):
    with pytest.raises(InputError, match=message):
        fill(data, {}, column, title="")
