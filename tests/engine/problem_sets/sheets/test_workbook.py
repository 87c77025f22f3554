import io
import re
import zipfile
from datetime import datetime, time

import pytest
from openpyxl import Workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

from engine.base.bounded_read import ReadError
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem

HEADER = ["name", "formula", "from", "to", "tolerance", "expected"]
SHEET = "xl/worksheets/sheet1.xml"


def book_of(*rows):
    book = Workbook()
    for row in rows:
        book.active.append(row)
    return book


def saved(book, change=lambda xml: xml, compression=zipfile.ZIP_DEFLATED, everywhere=False):
    """Return the workbook's bytes, with the XML of its first sheet or of all parts changed."""
    plain, changed = io.BytesIO(), io.BytesIO()
    book.save(plain)
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(changed, "w", compression) as target:
        for name in source.namelist():
            part = source.read(name)
            target.writestr(name, change(part.decode()) if everywhere or name == SHEET else part)
    return changed.getvalue()


def calculated(values):
    """Return a change that stores each formula's value, as a spreadsheet does."""

    def stored(cell):
        value = values[cell[2]]
        kind = "n" if not isinstance(value, str) else "e" if value.startswith("#") else "str"
        return f'<c r="{cell[1]}" t="{kind}"><f>{cell[2]}</f><v>{value}</v></c>'

    return lambda xml: re.sub(r'<c r="(\w+)"><f>(.*?)</f>.*?</c>', stored, xml)


def test_numbers_keep_the_digits_that_the_spreadsheet_shows(read):
    book = book_of(["Lab"], [], HEADER, [1, " x^2", -0.1 - 0.2, 2.0, 1e-05, 4.71], [None, " "])
    book.active["F4"].number_format = "0.000"
    book.active["E4"].number_format = "0.00"
    [entry] = read(saved(book))
    assert entry[:4] == (4, "1", Problem("x^2", "-0.3", "2", "0.00001"), "4.710")


@pytest.mark.parametrize("value", [datetime(2024, 1, 2), time(1, 30)])
def test_a_cell_turned_into_a_date_is_a_fault_of_its_row(read, value):
    bad, good = read(saved(book_of(HEADER, ["p", "x", value, 1], ["q", "x", 0, 1])))
    assert re.match("Line 2, column “from”: .* is a date", bad.fault.text())
    assert good.problem == Problem("x", "0", "1")


def test_text_turned_into_a_formula_is_read_as_typed(read):
    book = book_of(HEADER, ["=1+1", "=-x^2", "=-pi/2", "=2*PI()"])
    assert read(saved(book))[0][1:3] == ("=1+1", Problem("-x^2", "-pi/2", "2*pi"))
    values = {"1+1": 2, "-x^2": "#NAME?", "-pi/2": "#NAME?", "2*PI()": 6.283185307179586}
    [entry] = read(saved(book, calculated(values)))
    assert entry[1:3] == ("=1+1", Problem("-x^2", "-pi/2", "6.28318530717959"))


def test_formulas_over_other_cells_give_their_stored_values(read):
    book = book_of(HEADER, ["p", "=CONCAT(G2,H2)", 0, "=C2+3"], ["q", "=-X2", 0, 1])
    good, bad = read(saved(book, calculated({"CONCAT(G2,H2)": "x^4", "C2+3": 3, "-X2": 0})))
    assert good.problem == Problem("x^4", "0", "3")
    assert "“=-X2”" in bad.fault.text()
    assert "holds no value" in read(saved(book))[0].fault.text()


def test_the_first_visible_table_is_read_and_a_second_is_mentioned(read):
    book = book_of(["Instructions"])
    for title in ("hidden", "A", "B"):
        sheet = book.create_sheet(title)
        sheet.append(HEADER)
        sheet.append([title, "x", 0, 1])
    book["hidden"].sheet_state = "hidden"
    [entry] = read(saved(book))
    assert entry.name == "A"
    assert "“B”" in entry.notes[0].text()


def test_a_wrong_declared_size_loses_no_rows(read):
    book = book_of(HEADER, ["p", "x", 0, 1])
    assert len(read(saved(book, lambda xml: xml.replace('ref="A1:F2"', 'ref="A1:A1"')))) == 1


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"change": lambda xml: xml + " " * 21 * 2**20}, "unpacks to more"),
        ({"change": lambda xml: '<!DOCTYPE a [<!ENTITY b "c">]>' + xml}, "damaged"),
        ({"change": lambda xml: xml[:-40]}, "damaged"),
        ({"compression": zipfile.ZIP_BZIP2}, "damaged"),
    ],
)
def test_bombs_and_damage_are_refused(read, options, cause):
    with pytest.raises(ReadError, match=cause):
        read(saved(book_of(HEADER, ["p", "x", 0, 1]), **options))


def test_a_workbook_cut_short_or_without_a_column_is_refused(read):
    with pytest.raises(ReadError, match="damaged"):
        read(saved(book_of(HEADER))[:-100])
    with pytest.raises(ReadError, match="no column “to”"):
        read(saved(book_of(HEADER[:3])))


GOAL_HEADER = ["name", "formula", "from", "to", "goal"]


def merged(book, *ranges):
    for cells in ranges:
        book.active.merge_cells(cells)
    return saved(book)


def test_a_cell_merged_down_counts_in_each_of_its_rows(read):
    book = book_of(
        GOAL_HEADER, ["p", "x", 0, "=2*PI()", "max"], ["q", "x^2", 1], ["r", None, 2],
        ["s", "x", 0, 1],
    )  # fmt: skip
    assert [entry.problem for entry in read(merged(book, "E2:E4", "D2:D4", "B3:B4"))] == [
        Problem("x", "0", "2*pi", maximise=True),
        Problem("x^2", "1", "2*pi", maximise=True),
        Problem("x^2", "2", "2*pi", maximise=True),
        Problem("x", "0", "1"),
    ]


def test_merged_titles_headings_and_tall_rows_add_no_problems(read):
    book = book_of(
        ["Lab 3"], ["name", "formula", "interval", None, "goal"], [None, None, "from", "to"],
        ["# first part"], ["p", "x", 0, 1, "max"], [],
    )  # fmt: skip
    tall = (f"{letter}5:{letter}6" for letter in "ABCDE")
    [entry] = read(merged(book, "A1:E1", "A2:A3", "B2:B3", "C2:D2", "E2:E3", "A4:E4", *tall))
    assert (entry.line, entry.problem) == (5, Problem("x", "0", "1", maximise=True))


def test_a_cell_merged_across_counts_for_one_column_only(read):
    book = book_of(
        ["formula", "from", "to", "notes", "goal"], ["x", 0, 1, "max"], ["x", 2], ["x", 0, 1]
    )
    good, bad, blank = read(merged(book, "D2:E2", "B3:C3", "D4:E4"))
    assert (good.problem.maximise, blank.problem.maximise) == (True, None)
    assert "Line 3: One merged cell covers the columns “from” and “to”" in bad.fault.text()


@pytest.mark.parametrize("far", ["goal", "to"])
@pytest.mark.parametrize("as_text", [False, True])
def test_a_heading_past_the_last_column_is_refused_by_name(read, far, as_text):
    near = [heading for heading in GOAL_HEADER if heading != far]
    rows = [*near, *[""] * 96, far], ["p", "x", "0", "1", *[""] * 96, "1"]
    content = "\n".join(map(",".join, rows)) if as_text else saved(book_of(*rows))
    with pytest.raises(ReadError, match=f"line 1, the heading “{far}” is past the limit of 100"):
        read(content)


@pytest.mark.parametrize(
    ("value", "shown_as", "tolerance"),
    [(0.01, "0%", "1%"), (0.0005, "0.00%", "0.05%"), (0.1, "0%", "10%"), (2, '0" %"', "2%")],
)
def test_a_tolerance_formatted_as_a_percentage_is_relative(read, value, shown_as, tolerance):
    book = book_of(HEADER, ["p", "x^2", 0.5, 2, value])
    book.active["C2"].number_format = "0%"
    book.active["E2"].number_format = shown_as
    [entry] = read(saved(book))
    assert entry.problem == Problem("x^2", "0.5", "2", tolerance)
    assert prepare(entry.problem).stop == "relative"


def raised(text, **font):
    return TextBlock(InlineFont(vertAlign="superscript", **font), text)


@pytest.mark.parametrize(
    ("runs", "formula"),
    [
        (["3", raised("x"), " - 4x"], "3^(x) - 4x"),
        (["e", raised("-2"), raised("x ", i=True), "+ x"], "e^(-2x) + x"),
        (["(x-4)", raised("2"), raised(" ", b=True)], "(x-4)²"),
        (["log", TextBlock(InlineFont(vertAlign="subscript"), "2"), " x"], "log₂ x"),
    ],
)
def test_raised_and_lowered_text_keeps_its_meaning(read, runs, formula):
    row = ["p", CellRichText(runs), 1, 5, CellRichText("10", raised("-3"))]
    [entry] = read(saved(book_of(HEADER, row)))
    assert entry.problem.formula == formula
    assert prepare(entry.problem).tolerance * 1000 == 1


def test_a_zero_that_stands_in_for_a_value_is_not_believed(read):
    rows = ["p", "x", -1, "=2*PI()"], ["q", "x", -1, "=C3+4"], ["r", "x", -1, "=LOG(100)"]
    change = calculated({"2*PI()": 0, "C3+4": 0, "LOG(100)": 0})
    typed, *refused = read(saved(book_of(HEADER, *rows), change))
    assert typed.problem.upper == "2*pi"
    assert all("holds no value" in entry.fault.text() for entry in refused)


def test_a_zero_that_a_spreadsheet_calculated_is_a_value(read):
    book = book_of(HEADER, ["p", "x", -4, "=C2+4"])
    book.calculation.fullCalcOnLoad = False
    assert read(saved(book, calculated({"C2+4": 0})))[0].problem.upper == "0"


def in_strict_form(xml):
    for part in ("spreadsheetml", "officeDocument"):
        xml = xml.replace(f"schemas.openxmlformats.org/{part}/2006", f"purl.oclc.org/ooxml/{part}")
    return xml


@pytest.mark.parametrize(
    "change",
    [
        in_strict_form,
        lambda xml: re.sub("<fill>.*?</fill>", "<fill/>", xml),
        lambda xml: xml.replace('<family val="2"', '<family val="99" odd="1"'),
        lambda xml: xml.replace("x^2", "x^2_x000D_\n"),
        lambda xml: re.sub(r'<(c|row) r="\w+"', r"<\1", xml),
    ],
)
def test_other_programs_workbooks_read_the_same(read, change):
    book = book_of([*HEADER, "maximize"], ["p", "x^2", 0, 1, 0.1, 1, True])
    [entry] = read(saved(book, change, everywhere=True))
    assert entry.problem == Problem("x^2", "0", "1", "0.1", maximise=True)


def test_a_goal_beside_the_table_is_not_passed_over(read):
    with pytest.raises(ReadError, match="Column 5 has no heading"):
        read(saved(book_of(HEADER[:4], ["p", "x", 0, 1, "max"])))
