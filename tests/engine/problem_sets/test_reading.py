import csv
import io
from contextlib import suppress

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from engine.base.bounded_read import ReadError
from engine.problem_sets.results.outcome import solve_entry
from engine.solver.problem import Problem

HEADER = "name,formula,from,to\n"
ROWS = [
    ["name", "formula", "from", "to", "tolerance", "goal", "expected"],
    ['a "kink"; Zażółć', "max(x, 1-x)", "-1.5", "2", "0.001", "", "0.5"],
    ["hill", "-x^2", "-pi/2", "1", "", "max", ""],
]
MEANT = [
    ('a "kink"; Zażółć', Problem("max(x, 1-x)", "-1.5", "2", "0.001"), "0.5"),
    ("hill", Problem("-x^2", "-pi/2", "1", maximise=True), None),
]


def saved(rows=ROWS, separator=",", end="\n", **options):
    out = io.StringIO()
    csv.writer(out, delimiter=separator, lineterminator=end, **options).writerows(rows)
    return out.getvalue()


def meaning(entries):
    return [(entry.name, entry.problem, entry.expected) for entry in entries]


@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1250"]
)
def test_every_way_of_saving_reads_the_same(read, separator, end, encoding):
    entries = read(saved(ROWS, separator, end).encode(encoding))
    assert meaning(entries) == MEANT
    assert [(entry.line, entry.notes) for entry in entries] == [(2, ()), (3, ())]


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\n" + saved(separator=";"),
        "sep=:\n" + saved(separator=":"),
        'Lab 3; group A, "late\n,,,\n\n' + saved(),
        saved([ROWS[0], [], ROWS[1], [""] * 7, ["# a remark"], ROWS[0], ROWS[2], [" "]]),
        saved([row[::-1] for row in ROWS]),
        saved([["", *row, ""] for row in ROWS]),
        saved([ROWS[0], *([*row, ""] for row in ROWS[1:])]),
        saved(quoting=csv.QUOTE_ALL).replace('","', '" , "'),
        saved().rstrip() + "\x1a",
        saved().replace("-x^2", "'-x^2").replace(",1,,", ',"=""1""",n/a,'),
        saved(
            [["NAZWA", "Funkcja f(x)", "od (a)", "Do:", "dokladnosc", "Cel", "Wynik"], *ROWS[1:]]
        ),
        saved([[*ROWS[0][:-1], "Expected\nresult"], *ROWS[1:]]),
    ],
)
def test_what_spreadsheets_and_people_add_changes_nothing(read, text):
    assert meaning(read(text)) == MEANT


def test_lines_are_counted_past_titles_gaps_and_cells_of_two_lines(read):
    entries = read(f'Title\n\n{HEADER}"two\nlines",x,0,1\n\nnext,x,0,1')
    assert [(entry.line, entry.name) for entry in entries] == [(4, "two\nlines"), (7, "next")]


def test_a_row_without_a_name_takes_its_number_or_its_formula(read):
    assert read("Lp.;f(x);a;b\n7;x^2;0;1")[0].name == "7"
    assert read("f(x);a;b\nx^2;0;1")[0].name == "x^2"


@pytest.mark.parametrize(
    ("encoding", "name", "formula"),
    [
        ("cp1252", "première étape très différente", "x^3"),
        ("cp1251", "Вариант 1", "x^3"),
        ("cp1250", "mały błąd", "x^3"),
        ("cp1250", "Część 1", "x"),
        ("cp1250", "róg", "x"),
    ],
)
def test_the_code_page_is_told_from_the_text(read, encoding, name, formula):
    [entry] = read(f"{HEADER}{name},{formula},0,1".encode(encoding))
    assert (entry.name, entry.problem.formula) == (name, formula)


@pytest.mark.parametrize("formula", ["x²", "x³ – 2x", "x³ – 2x²"])
def test_a_formula_that_a_guessed_code_page_garbles_gets_advice(read, formula):
    garbled, mistyped = read(f"{HEADER}p,{formula},0,1\nq,x^,0,1".encode("cp1252"))
    assert "Save it as CSV UTF-8 or .xlsx" in solve_entry(garbled).error.text()
    assert "UTF-8" not in solve_entry(mistyped).error.text()


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("bad,ln x,0,5,4,0,001", "more cells than the header"),
        ("bad,ln x,0,5,4,,", "more cells than the header"),
        ('"bad,x,0,1', "quotation mark"),
        ("bad,x,0", "“to”: The cell is empty"),
        ("bad,,0,1", "“formula”: The cell is empty"),
        ("bad,x,0,1,,best", "“goal”: “best” is neither"),
        ("bad,x,2024-01-02,1", "“from”: “2024-01-02” is a date"),
        ("bad,x,1/2/2024,1", "is a date"),
        ("bad,x,0,01.maj", "is a date"),
        ("bad,x,0,2-Jan", "is a date"),
        ("bad,x,(5),9", "can mean a negative"),
        ("bad,#NAZWA?,0,1", "left “#NAZWA?”"),
        ('bad,x,0,"1,000"', "could mean 1.000 or 1000"),
        pytest.param("bad," + "x" * 200_000, "too long", id="long"),
    ],
)
def test_a_bad_row_has_its_own_fault(read, row, cause):
    first, bad, last = read(f'name,formula,from,to,tol,goal\nok,x,0,1,,\n{row}\n"ok",x,0,1,,')
    assert first.problem == last.problem == Problem("x", "0", "1")
    assert bad.problem is None
    assert bad.fault.text().startswith("Line 3")
    assert cause in bad.fault.text()


def test_three_decimals_are_doubted_only_against_the_rest_of_the_file(read):
    comma, point = read("f;a;b\nx;0,5;1,618\nx;0;1.000")
    assert comma.problem.upper == "1,618"
    assert "could mean 1,000 or 1000" in point.fault.text()
    assert read("f;a;b\nx;0;1.618")[0].problem.upper == "1.618"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf\r\n", "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "neither a table"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", r"\.xls workbook"),
        ("p,x^2,0,1", "No header"),
        ("Title\nname;formula;from", "line 2 has no column “to”"),
        ("formula,from,to,a\nx,0,1,2", "both “from” and “a”"),
        (HEADER, "no problems under the header in line 1"),
        (f"{HEADER}p,x,0,1".encode("utf-16")[:-1], "damaged in line 2"),
    ],
)
def test_a_file_that_is_no_set_is_refused_with_the_cause(read, content, cause):
    with pytest.raises(ReadError, match=cause):
        read(content)


def test_the_limits(read):
    full = HEADER + "p,x,0,1\n,,,\n" * 10_000
    assert len(read(full)) == 10_000
    with pytest.raises(ReadError, match="10,000 rows"):
        read(full + "p,x,0,1")
    with pytest.raises(ReadError, match="10 MB"):
        read(HEADER + " " * 10 * 2**20)


@settings(max_examples=300, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.binary() | st.text(",;\t\"'\r\n\0 #=x1.ł").map(str.encode))
def test_any_rows_give_problems_faults_or_a_refusal(read, rows):
    with suppress(ReadError):
        for entry in read(HEADER.encode() + rows):
            assert (entry.problem is None) != (entry.fault is None)
