"""A workbook's table is held against the engine's doubles: as stored, and as LibreOffice has it."""

import io
import zipfile
from dataclasses import replace

import pytest
from openpyxl import load_workbook

from engine import Problem, solve
from engine.base.locales import ENGLISH, Locale
from engine.base.notices import Notice, Template
from engine.solver.methods import METHODS
from engine.solver.problem import Experiment
from engine.tables.table import Layout
from engine.workbook.book import book_of
from engine.workbook.catalogue import Ending, NoWorkbook, Obstacle
from engine.workbook.formulas.calculation import Fault
from engine.workbook.xlsx import xlsx_bytes

USUAL = Problem("e^x - 3x + x^4/10", "0.1", "2", "1e-4", arithmetic="double")
PEAK = {"formula": "2 sin x - x^2/10", "lower": "0.2", "upper": "2.9", "maximise": True}
NAMED = {"formula": "g(x) - k x", "definitions": ("k=3", "c=k/30", "g(u)=e^u + c u^4")}
CASES = [{"method": name, "stop": stop} for name, m in METHODS.items() for stop in m.stops]
for name in METHODS:
    CASES += [{"method": name, **PEAK}, {"method": name, "iterations": 4}]
    CASES += [{"method": name, "round": 4, "tolerance": "0.05"}]
CASES += [
    {"ratio": "0.6", "tolerance": "1e-3"},
    {"ratio": "0.618", "stop": "step", "tolerance": "1e-6"},
    {"reuse": False, "report": "best"},
    {"round": 2, "tolerance": "0.001"},
    {"max_iterations": 5},
    {"tolerance": "5"},
    {"tolerance": "1%"},
    {"lower": "2", "upper": "-pi/4"},
    {"lower": "", "upper": "", "start": "0", "step": "0.1"},
    {"formula": "x ln x", "lower": "0"},
    {"formula": "max(1, abs x)", "lower": "-2", "upper": "3", "tie": "right"},
    {"formula": "-sin t", "lower": "10", "upper": "200", "degrees": True, "tolerance": "0.01"},
    {"method": "fibonacci", "lower": "0", "upper": "1.3", "tolerance": "0.1"},
    {"method": "fibonacci", "evaluations": 2, "gap": "0.01"},
    {"method": "dichotomous", "gap": "0.00005", "report": "best"},
    {"method": "brent", "report": "midpoint", "arithmetic": "exact"},
    {"method": "bisection", "formula": "(x - 1)^2", "lower": "0", "upper": "8"},
    {"method": "bisection", "report": "best"},
    {"method": "newton", "lower": "", "upper": "", "start": "3", **NAMED},
    {"method": "secant", "start": "3", "step": "-0.5"},
    {"method": "parabolic", "points": "2; 1.5; 1.7"},
    {"method": "parabolic", "keep": "latest"},
    {"method": "parabolic", "start": "2", "step": "0.2"},
    {"method": "parabolic", "formula": "(x - 1)^2"},
]
EDITS = [({"method": name}, {"lower": -0.4, "upper": 2.6, "tolerance": 2e-6}) for name in METHODS]
EDITS += [
    ({"method": "fibonacci"}, {"tolerance": 0.3}),
    ({"method": "fibonacci"}, {"tolerance": 1.5}),
    ({"method": "fibonacci"}, {"tolerance": 5}),
    ({"tolerance": "5"}, {"tolerance": 1e-3}),
    ({}, {"lower": 3}),
]


def run(options):
    return solve(replace(USUAL, **options), check=False)


def written(options, locale=ENGLISH, layout=None):
    return xlsx_bytes(book_of(run(options), layout or Layout()), locale)


def opened(data, **how):
    return load_workbook(io.BytesIO(data), **how)


def named(book, name):
    ((sheet, address),) = book.defined_names[name].destinations
    return book[sheet][address]


def beside(book, label):
    return next(row[2] for row in book.worksheets[0].iter_rows() if row[0].value == label)


def rows_of(book):
    return list(book.worksheets[0].values)


def table_of(rows):
    top = max(place for place, row in enumerate(rows) if row[0] == "k")
    return [dict(zip(rows[top], row, strict=True)) for row in rows[top + 1 :] if row[0]]


def expected_rows(result):
    if result.iterates is not None:
        return [{"new x": row.x, "f(new x)": row.f} for row in result.iterates]
    ends = [{"a": row.lower.x, "b": row.upper.x} for row in result.rows]
    if not result.task.method.labels_steps:
        for cells, row in zip(ends, result.steps, strict=False):
            cells |= {"x₁": row.x1, "x₂": row.x2, "f(x₁)": row.f1, "f(x₂)": row.f2}
    return ends


def outcome_of(rows):
    labelled = {str(row[0]).partition(",")[0]: row[2] for row in rows}
    return table_of(rows), labelled["Iterations made"], labelled["Answer"]


def planned_outcome(result):
    """Return the same as `outcome_of`, without the time that a file takes."""
    book = book_of(result, Layout())

    def said(value):
        return ENGLISH.say(value) if isinstance(value, Notice | Template) else value

    columns, made = book.iterations.columns, book.values.of("made")
    rows = [
        {said(column.heading): said(book.values.of(key, row)) for key, column in columns.items()}
        for row in range(int(made) + 3)
    ]
    return [row for row in rows if row["k"]], made, book.values.of("answer")


def assert_follows(outcome, result):
    table, made, answer = outcome
    # A parabola through close points magnifies the rounding of its values.
    close = {"abs": 1e-9 if result.task.method.name in ("brent", "parabolic") else 1e-12}
    assert made == result.iterations
    for found, expected in zip(table, expected_rows(result), strict=False):
        expected = {heading: float(value) for heading, value in expected.items()}
        assert {heading: found[heading] for heading in expected} == pytest.approx(expected, **close)
    assert answer == pytest.approx(float(result.x), **close)
    assert len(table) == result.iterations + 1 + (table[-1]["state"] == "stalled")


@pytest.mark.sampled(36)
@pytest.mark.parametrize("options", CASES, ids=str)
def test_the_stored_values_are_the_run(options):
    result = run(options)
    assert_follows(planned_outcome(result), result)


def test_the_file_holds_inputs_formulas_values_and_a_chart():
    data = written(NAMED)
    formulas = opened(data)
    assert_follows(outcome_of(rows_of(opened(data, data_only=True))), run(NAMED))
    assert [named(formulas, name).value for name in ("lower", "upper")] == [0.1, 2]
    assert beside(formulas, "k").value == 3
    assert beside(formulas, "c").value == f"=$C${beside(formulas, 'k').row}/30"
    assert all(cell[0] == "=" for row in table_of(rows_of(formulas))[1:] for cell in row.values())
    chart = zipfile.ZipFile(io.BytesIO(data)).read("xl/charts/chart1.xml").decode()
    assert chart.count("<c:ser>") == 4
    assert f"<c:v>{float(run(NAMED).x):.12f}"[:-2] in chart


@pytest.mark.parametrize(("method", "pages"), [("golden", 1), ("thirds", 2)])
def test_the_whole_run_is_printed_and_no_page_of_spare_rows(method, pages):
    result = solve(Problem("abs(x)", "-1000", "2000", "1e-6" if pages > 1 else "1", method=method))
    file = opened(xlsx_bytes(book_of(result, Layout()), ENGLISH), data_only=True)
    (sheet,) = [each for each in file if each.sheet_state == "visible"]
    printed = sheet[sheet.print_area.partition("!")[2]]
    assert "stop" in [cell.value for row in printed for cell in row]
    assert (sheet.page_setup.fitToHeight or 1) == pages


def test_the_headings_are_in_the_notation_of_the_course():
    first = table_of(rows_of(opened(written(PEAK, layout=Layout("chapra")), data_only=True)))[0]
    assert list(first)[:7] == ["k", "xₗ", "f(xₗ)", "x₂", "f(x₂)", "x₁", "f(x₁)"]
    assert first["x₂"] < first["x₁"]


def test_names_that_look_like_cells_or_functions_stay_text():
    options = {"formula": "(x - A1)^2 + SUM + upper", "definitions": ("A1=1", "SUM=2", "upper=3")}
    book = opened(written(options), data_only=True)
    assert [beside(book, name).value for name in ("A1", "SUM", "upper")] == [1, 2, 3]
    assert named(book, "upper").value == 2
    assert beside(book, "f(x)").value == pytest.approx(5)


@pytest.mark.parametrize(
    ("options", "remark"),
    [
        ({"method": "newton", "formula": "x^4/4 - x^2 + 2x", "start": "0"}, Ending.GO_ON),
        ({"method": "newton", "formula": "2x"}, Ending.FAILED),
        ({"method": "false-position", "lower": "1.5"}, Ending.FAILED),
        ({"formula": "sqrt(x - 1)"}, Ending.FAILED),
        (
            {"method": "parabolic", "formula": "(x - 1)^4 + x^3 - 3x^2 + 2x", "lower": "0"},
            Ending.FAILED,
        ),
    ],
)
def test_a_search_that_fails_gives_no_number(options, remark):
    result = run(options)
    values = book_of(result, Layout()).values
    assert result.x is None
    assert (values.of("answer"), values.of("remark")) == (Fault.MISSING, remark)


@pytest.mark.parametrize(
    ("options", "obstacle"),
    [
        ({"formula": "gamma(x)", "method": "newton"}, Obstacle.NO_FUNCTION),
        ({"tolerance": "1e-20", "arithmetic": "exact"}, Obstacle.OTHER_ANSWER),
        ({"formula": "1e400 x^2", "arithmetic": "exact"}, Obstacle.OUT_OF_RANGE),
        ({"formula": "acot(" * 12 + "x" + ")" * 12}, Obstacle.TOO_LONG),
        (
            {"formula": "x", "upper": "", "lower": "", "start": "0", "step": "1"},
            Obstacle.NO_BRACKET,
        ),
        ({"formula": "", "experiment": Experiment(), "arithmetic": "exact"}, Obstacle.NO_FORMULA),
    ],
)
def test_what_no_spreadsheet_can_calculate_is_refused(options, obstacle):
    with pytest.raises(NoWorkbook) as refusal:
        book_of(run(options), Layout())
    assert refusal.value.notice.code is obstacle


def test_an_answer_that_the_digits_cannot_support_gets_a_remark():
    def remark(**options):
        return book_of(run(options), Layout()).values.of("remark")

    assert remark() == ""
    assert remark(iterations=45) is Ending.TIES
    assert remark(round=2) is Ending.STALLED
    assert remark(round=2, method="newton") is Ending.STALLED


def edited(options, changes):
    """Return the file with new inputs, which are given by name or by label."""
    book, file = opened(written(options)), io.BytesIO()
    for name, value in changes.items():
        (named if name in book.defined_names else beside)(book, name).value = value
    book.save(file)
    return file


@pytest.mark.extended
def test_libreoffice_calculates_every_run_as_it_is_stored(recalculated, subtests):
    quoted = Locale(lambda text: f'"{text}" ż', decimal_comma=True)
    files = [*map(written, CASES), written({}, quoted, Layout("chapra"))]
    *sheets, in_other_words = recalculated(list(map(io.BytesIO, files)))
    for options, rows in zip(CASES, sheets, strict=True):
        with subtests.test(str(options)):
            result = run(options)
            assert_follows(outcome_of(rows), result)
            for found, stored in zip(table_of(rows), planned_outcome(result)[0], strict=True):
                assert {key: found[key] for key in stored} == pytest.approx(stored, abs=1e-9)
    answer = next(row[2] for row in in_other_words if row[0] == '"Answer, x" ż')
    assert answer == pytest.approx(float(run({}).x), abs=1e-12)


@pytest.mark.extended
def test_libreoffice_follows_changed_inputs(recalculated, subtests):
    files = [edited(options, changes) for options, changes in EDITS]
    problems = [old | {name: str(value) for name, value in new.items()} for old, new in EDITS]
    for method in ("golden", "newton"):
        options = {**NAMED, "method": method, "upper": "k"}
        files.append(edited(options, {"k": 4}))
        problems.append(options | {"definitions": ("k=4", *NAMED["definitions"][1:])})
    for options, rows in zip(problems, recalculated(files), strict=True):
        with subtests.test(str(options)):
            assert_follows(outcome_of(rows), run(options))
