"""Any option can be a column, and no column that may change the question is passed over."""

from dataclasses import replace

import pytest

from engine.base.bounded_read import ReadError
from engine.base.notices import InvalidInput, Notice
from engine.problem_sets.catalogue import RowFault
from engine.problem_sets.results import outcome
from engine.problem_sets.results.summary import outcome_json
from engine.solver.preparing.options import OPTIONS
from engine.solver.problem import Problem

PLAIN = Problem("x^2", "-1", "2")
FURTHER = [o for o in OPTIONS.values() if o.flag and o.name not in ("formula", "lower", "upper")]


@pytest.fixture
def with_column(read):
    return lambda heading, cell: read(f'formula,from,to,{heading}\nx^2,-1,2,"{cell}"')[0]


@pytest.mark.parametrize("option", FURTHER, ids=lambda option: option.name)
def test_every_option_is_a_column_under_its_name_and_its_flag(with_column, option):
    if bool in option.types:
        value = not option.default
        by_name, by_flag = str(value), "yes"
    elif option.choices:
        by_name = by_flag = value = list(option.choices)[-1]
    else:
        by_name = by_flag = "7"
        value = ("7",) if tuple in option.types else 7 if int in option.types else "7"
    meant = replace(PLAIN, **{option.name: value})
    assert with_column(option.name, by_name).problem == meant
    assert with_column(option.flag.split()[0], by_flag).problem == meant
    assert with_column(option.name, "").problem == PLAIN


@pytest.mark.parametrize(
    ("heading", "cell", "meant"),
    [
        ("maximize", "FALSE", {"maximise": False}),
        ("Minimize", "0", {"maximise": True}),
        ("min", "tak", {"maximise": False}),
        ("type", "Maximization", {"maximise": True}),
        ("cuts", "8.0", {"iterations": 8}),
        ("Metoda", "metoda złotego podziału", {"method": "golden"}),
        ("method", "Brent's method", {"method": "brent"}),
        ("Stop at", "Half the width", {"stop": "half-width"}),
        (
            "let",
            "k = max(1; 2); m = 1,5, n = 3",
            {"definitions": ("k = max(1; 2)", "m = 1,5", "n = 3")},
        ),
    ],
)
def test_other_words_for_options_and_their_values(with_column, heading, cell, meant):
    assert with_column(heading, cell).problem == replace(PLAIN, **meant)


@pytest.mark.parametrize(
    ("heading", "cell", "cause"),
    [
        ("goal", "yes", "neither min nor max"),
        ("goal", "minimum or maximum", "neither min nor max"),
        ("min", "0", "neither min nor max"),
        ("maximize", "-1", "neither min nor max"),
        ("degrees", "maybe", "column “degrees”: “maybe” is neither yes nor no"),
        ("cuts", "2.5", "column “iterations”: “2.5” is not a whole number"),
        ("method", "guessing", "column “method”"),
        ("interval", "[0; 2]", "differs from the ends"),
    ],
)
def test_an_unclear_cell_is_an_error_of_its_row(with_column, heading, cell, cause):
    assert cause in outcome.solve_entry(with_column(heading, cell)).error.text()


def test_a_goal_may_not_contradict_its_formula(read):
    against, along = read("formula,from,to,goal\nmaximize x,0,1,min\nmaximize x,0,1,max")
    assert "asks for min, but the formula asks for max" in against.fault.text()
    assert along.problem.maximise


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("tolerence", "0.1"),
        ("Genauigkeit", "1e-3"),
        ("n", "8"),
        ("Ziel", "Maximum"),
        ("Verfahren", "Fibonacci"),
        ("search method", "the quick one"),
        ("tolerance of group A", "0.1"),
        ("constraint", "x >= 1"),
        ("angles", "degrees"),
        ("", "max"),
    ],
)
def test_an_unknown_column_that_may_change_the_question_is_refused(with_column, heading, cell):
    with pytest.raises(ReadError, match=f"“{cell}” in line 2 may change the problem"):
        with_column(heading, cell)
    assert with_column(f"# {heading}", cell).problem == PLAIN
    assert with_column(heading, "").problem == PLAIN


def test_other_columns_are_passed_over(with_column):
    for heading, cell in ("Student ID", "1234"), ("comment", "max"), ("", "3"), ("# goal", "max"):
        entry = with_column(heading, cell)
        assert (entry.problem, entry.notes) == (PLAIN, ())
    assert "“colour”" in with_column("colour", "red").notes[0].text()


@pytest.mark.parametrize(
    ("cell", "lower", "upper"),
    [
        ("[-3; 2]", "-3", "2"),
        ('"[-3,2]"', "-3", "2"),
        ('"x ∈ ⟨0,5; 2,5⟩"', "0,5", "2,5"),
        ("(0,5, 2)", "0,5", "2"),
        ('"(1+2)/3; max(4; 5)"', "(1+2)/3", "max(4; 5)"),
        ("0,5 <= x <= pi", "0,5", "pi"),
        ("-1..2", "-1", "2"),
        ("0,5 – 2", "0,5", "2"),
    ],
)
def test_one_column_holds_the_interval(read, cell, lower, upper):
    [entry] = read(f"f;Interval [a, b];expected\nx^2;{cell};1")
    assert (entry.problem, entry.expected) == (Problem("x^2", lower, upper), "1")


@pytest.mark.parametrize("cell", ["[0,2,5]", "0,5", "[1]", "[", "x ="])
def test_an_interval_without_two_clear_ends_is_refused(read, cell):
    assert "two ends" in read(f"f;interval\nx^2;{cell}")[0].fault.text()


def test_a_question_keeps_its_readings_in_the_json(with_column, monkeypatch):
    def ask(problem):
        raise InvalidInput(Notice(RowFault.BLANK, field="formula", readings=("x^2", "x*2")))

    monkeypatch.setattr(outcome, "prepare", ask)
    error = outcome_json(outcome.solve_entry(with_column("name", "p")))["error"]
    assert (error["field"], error["readings"]) == ("formula", ["x^2", "x*2"])
    assert error["message"].startswith("Line 2, column “formula”")
