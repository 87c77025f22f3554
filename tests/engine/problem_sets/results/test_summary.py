import csv
import io
import math

import pytest

from engine.base.locales import ENGLISH, Locale
from engine.problem_sets.columns.cells import unguarded
from engine.problem_sets.results.outcome import solve_entry
from engine.problem_sets.results.summary import match_rule, summary_csv, summary_grid

SET = """name;formula;from;to;expected
=1+1;-x;-1,25;-1,25;-1,50
turn;cos x;3;4;pi
broken;x;0;;
"""


@pytest.fixture
def outcomes(read):
    return [solve_entry(entry, check=False) for entry in read(SET)]


def test_the_cells_follow_the_wording(outcomes):
    grid = summary_grid(outcomes, Locale(decimal_comma=True, minus="−"))
    rule = "To match, the difference may be at most the tolerance, 0,00001."
    assert grid.rows[0][:3] == ("=1+1", "-x", "[-1,25; -1,25]")
    assert grid.rows[0][3:] == ("−1,250000", "−1,50", "0,25", "no", "", "")
    assert match_rule(outcomes, Locale(decimal_comma=True)) == rule
    assert grid.rows[1][4] == "pi"
    assert grid.rows[2] == ("broken", *[""] * 7, "Line 4, column “to”: The cell is empty.")
    numeric = [h for h, is_numeric in zip(grid.headings, grid.numeric, strict=True) if is_numeric]
    assert numeric == ["obtained", "expected", "difference"]


@pytest.mark.parametrize(("style", "separator", "mark"), [("point", ",", "."), ("comma", ";", ",")])
def test_csv_has_numbers_as_numbers_and_text_as_text(outcomes, style, separator, mark):
    text = summary_csv(outcomes, style, ENGLISH).decode("utf-8-sig")
    first, second, _ = csv.DictReader(io.StringIO(text), delimiter=separator)
    assert (first["name"], first["formula"]) == ("'=1+1", "'-x")
    assert first["obtained"] == f"-1{mark}2500000000000000"
    assert float(second["expected"].replace(mark, ".")) == math.pi
    assert second["match"] == "yes"
    assert [*second.items()][-2:] == [("remarks", ""), ("interval", "[3; 4]")]


def name_in_csv(read, name):
    [entry] = read("formula,from,to\nx,0,0")
    outcome = solve_entry(entry._replace(name=name), check=False)
    text = summary_csv([outcome], "point", ENGLISH).decode("utf-8-sig")
    return next(csv.DictReader(io.StringIO(text)))["name"]


@pytest.mark.parametrize(
    "name",
    ["1/2", "1.10", "1,10", "007", "1e5", "3-4", "2024-01-02", "12:30", "1 pm", "5%", "(5)", "$5",
     "March 1", "1 maj", "TRUE", "#N/A", "1234567890123456", "2."],
)  # fmt: skip
def test_a_name_that_a_spreadsheet_would_change_is_guarded(read, name):
    assert name_in_csv(read, name) == f"'{name}"
    assert unguarded(name_in_csv(read, name)) == name


@pytest.mark.parametrize("name", ["7", "120", "bowl", "task 1.10", "2a", "May", '1"&A1&"2'])
def test_other_names_are_written_as_they_are(read, name):
    assert name_in_csv(read, name) == name


def test_a_failed_search_has_no_verdict_on_its_bracket(read):
    [entry] = read("formula,from,to\n(x-1)^2 + 0/(x - (3-sqrt(5))/2*3),0,3")
    outcome = solve_entry(entry)
    assert (outcome.json["status"], outcome.verdict) == ("undefined", None)
