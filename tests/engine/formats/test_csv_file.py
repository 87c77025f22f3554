import csv
from decimal import Decimal

import pytest

from engine import Problem, solve
from engine.formats.csv_file import csv_bytes, run_csv
from engine.tables.notation import notations


def table(problem, notation="standard"):
    content = run_csv(solve(problem, check=False), "point", notations()[notation])
    return list(csv.DictReader(content.decode("utf-8-sig").splitlines()))


@pytest.mark.parametrize(
    ("style", "line"), [("point", b"1,-1.50,,a"), ("comma", b'"1";"-1,50";"";"a"')]
)
def test_styles(style, line):
    assert csv_bytes([[1, -1.5, None, "a"]], style, 3) == b"\xef\xbb\xbf" + line + b"\r\n"


@pytest.mark.parametrize("text", ["max(x; 1)", "a\t=1"])
def test_another_separator_in_a_field_is_quoted_too(text):
    assert csv_bytes([[text]], "point", 3).decode("utf-8-sig") == f'"{text}"\r\n'


@pytest.mark.parametrize("text", ["=1+1", "+1", "-x^2", "@A1", " =1"])
def test_text_is_never_a_spreadsheet_formula(text):
    assert csv_bytes([[text]], "point", 3).decode("utf-8-sig") == f"'{text}\r\n"


def test_a_row_a_cut_and_the_final_bracket():
    rows = table(Problem("ln x", "0", "1", iterations=2))
    assert [(row["iteration"], row["kept"]) for row in rows] == [
        ("1", "left"), ("2", "left"), ("3", ""),
    ]  # fmt: skip
    assert {row["f_a"] for row in rows} == {""}
    assert [rows[-1][key] for key in ("x1", "x2", "f_x1", "f_x2")] == [""] * 4
    assert rows[-1]["width"] == rows[-1]["b"] == "0.38196601125010515"


def test_the_digits_follow_the_tolerance():
    last = table(Problem("(x-1)^2", "0", "3", "1e-40"))[-1]
    assert Decimal(last["a"]) < 1 < Decimal(last["b"])
    assert Decimal("6e-41") < Decimal(last["width"]) <= Decimal("1e-40")


def test_the_header_follows_the_notation():
    header = ",".join(table(Problem("x", "0", "1"), "adbc")[0])
    assert header == "iteration,a,d,b,c,f_a,f_d,f_b,f_c,width,kept"
