"""What a judgement carries, and how works are read from text and from files."""

import io
import json
import math
import zipfile
from dataclasses import replace

import openpyxl
import pytest
from pypdf import PdfWriter
from pypdf.generic import DictionaryObject, NameObject, StreamObject

from engine import InvalidInput, Problem, check_work
from engine.base.bounded_read import ReadError
from engine.base.notices import Cancelled
from engine.cli.check import main
from engine.marking.checking import judge, read_work
from engine.marking.classes.likeness import fit
from engine.marking.reading.files import text_of
from engine.marking.reading.work import Work
from engine.marking.replaying.exercise import Exercise
from tests.engine.marking.students import Setting, cut, written

SETTING = Setting(1)
PROBLEM = Problem(SETTING.formula, str(SETTING.a), str(SETTING.b), "0.1")


def work(**options):
    return cut(SETTING.f, SETTING.a, SETTING.b, "golden", 0.1, **options)


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("x1 = −0,25; f(x_2) = 1.5e-3", [-0.25, 0.0015]),
        ("1,0,-2.5,3.25", [1, 0, -2.5, 3.25]),
        (r"$7.5 \times 10^{-2}$ and 2·10⁻³ and 0{,}5", [0.075, 0.002, 0.5]),
        ("np.float64(4) - 0.75 = 3.25.", [4, 0.75, 3.25]),
        ("f = 1,229.93", [1229.93]),
        ("12\xa0345,5\t7\xa0120.5", [12345.5, 7, 120.5]),
        ("   1.0e+02 *\n\n    0.6000   -1.5000\n\nx = 0.25", [60, -150, 0.25]),
    ],
)
def test_numbers_are_read_as_people_write_them(text, values):
    assert [numeral.value for numeral in Work(text).numerals] == values


def test_a_slip_is_marked_once_and_what_follows_is_marked_so():
    rows, answer = work(slip="point", at=3)
    text = written(rows, answer)
    judgement = check_work(PROBLEM, text)
    (finding,) = judgement.findings
    marks = [number.mark for number in judgement.numbers]
    assert marks.count("wrong") == 1
    assert "follows" not in marks[: marks.index("wrong")] and "follows" in marks
    assert text[slice(*finding.span)] == str(finding.wrote)
    assert str(finding.expected) in finding.message
    assert str(finding.expected) not in finding.hint.text()
    ends = [step.points["b"] for step in judgement.path[: len(rows)]]
    assert ends == pytest.approx([row[1] for row in rows], abs=1e-5)
    assert float(judgement.answer) == pytest.approx(answer, abs=1e-6)


def test_adopting_its_habits_makes_a_work_strictly_right():
    text, problem = written(*work(r=0.618, reuse=False)), PROBLEM
    assert check_work(problem, text, strict=True).slip == "ratio"
    for habit in check_work(problem, text).habits:
        problem = replace(problem, **habit.adopt)
    assert check_work(problem, text, strict=True).verdict == "right"


def test_degrees_are_named():
    rows = cut(lambda x: x / 90 - math.sin(math.radians(x)), 0.5, 2.5, "golden", 0.1)
    assert check_work(Problem("x/90 - sin(x)", "0.5", "2.5"), written(*rows)).slip == "degrees"


def test_a_work_fits_its_own_problem_best():
    read = read_work(written(*work(r=0.618)))
    other = fit(Exercise(replace(PROBLEM, upper="3.3")), read)
    assert fit(Exercise(PROBLEM), read) > other + 0.4


def test_checking_can_be_cancelled():
    with pytest.raises(Cancelled):
        judge(Exercise(PROBLEM), read_work("x = 1.5"), cancelled=lambda: True)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" \n", "empty"),
        ("def f(x):\n    return x*x\nwhile b - a > 0.1:\n    a += 1\nprint(a)", "program"),
        ("1 " * 20_001, "limit"),
    ],
    ids=["empty", "code", "long"],
)
def test_what_is_no_work_gets_its_cause(text, cause):
    with pytest.raises(InvalidInput, match=cause):
        check_work(PROBLEM, text)


def workbook(rows):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(saved)
    return saved.getvalue()


def word_file(rows):
    cell = "<tc><p><r><t>{:.5f}</t></r></p></tc>"
    table = "".join(f"<tr>{''.join(map(cell.format, row))}</tr>" for row in rows)
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        archive.writestr("word/document.xml", f'<document xmlns="w"><tbl>{table}</tbl></document>')
    return saved.getvalue()


def pdf(rows):
    writer, saved, stream = PdfWriter(), io.BytesIO(), StreamObject()
    page = writer.add_blank_page(600, 800)
    lines = "".join(f"({'  '.join(f'{n:.5f}' for n in row)}) Tj 0 -14 Td " for row in rows)
    stream.set_data(f"BT /F1 10 Tf 20 700 Td {lines} ET".encode())
    font = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica"}
    entry = DictionaryObject({NameObject(key): NameObject(name) for key, name in font.items()})
    page["/Resources"][NameObject("/Font")] = DictionaryObject({NameObject("/F1"): entry})
    page.replace_contents(stream)
    writer.write(saved)
    return saved.getvalue()


def notebook(rows):
    outputs = [{"text": [written(rows, None)]}] if rows else []
    cells = [{"cell_type": "code", "source": ["run(0.7771)"], "outputs": outputs}]
    return json.dumps({"nbformat": 4, "cells": cells}).encode()


@pytest.mark.parametrize("save", [workbook, word_file, pdf, notebook])
def test_each_kind_of_file_is_checked(save, tmp_path, capsys):
    rows, _ = work(slip="side", at=2)
    (path := tmp_path / "work").write_bytes(save(rows))
    ends = ["--from", PROBLEM.lower, "--to", PROBLEM.upper]
    assert main([PROBLEM.formula, *ends, "--work", str(path), "--json"]) == 1
    result = json.loads(capsys.readouterr().out)
    assert (result["slip"], result["row"], result["rows"]) == ("side", 3, len(rows))


@pytest.mark.parametrize(
    ("save", "cause"), [(pdf, "scan"), (notebook, "no output"), (workbook, "empty")]
)
def test_a_file_with_nothing_to_read_gets_its_cause(save, cause):
    with pytest.raises(ReadError, match=cause):
        text_of(save([]))


def test_an_unsure_verdict_says_what_to_print(tmp_path, capsys):
    (path := tmp_path / "work.txt").write_text("I could not make it run.")
    assert main(["x^2", "--from", "-1", "--to", "2", "--work", str(path)]) == 3
    assert "Print a, b" in capsys.readouterr().out


def test_rows_may_be_left_out_without_a_sign():
    setting = Setting(5)
    rows, answer = cut(setting.f, setting.a, setting.b, "golden", 0.01)
    problem = Problem(setting.formula, str(setting.a), str(setting.b), "0.01")
    assert check_work(problem, written(rows[:4] + rows[-2:], answer)).verdict == "right"
