import gc

import pytest

from engine.base.notices import Cancelled
from engine.problem_sets.reading import Entry
from engine.problem_sets.results.outcome import solve_entry
from engine.solver.problem import Problem
from engine.solver.steps import Step

SINE = Problem("sin x", "3", "6", "1e-9")


def solved(problem, expected=None):
    return solve_entry(Entry(7, "p", problem, expected), check=False)


@pytest.mark.parametrize(
    ("expected", "matches"),
    [
        (None, None), ("3*pi/2", True), ("4.712", True), ("4,7124", True), ("4712e-3", True),
        ("4.71", False), ("4.713", False), ("4.7120", False), ("4712/1000", False),
        ("-4.712", False),
    ],
)  # fmt: skip
def test_three_decimals_or_more_count_as_rounded(expected, matches):
    assert solved(SINE, expected).matches is matches


@pytest.mark.parametrize(
    ("x", "expected", "matches"),
    [
        ("0.51", "0.5", True), ("0.5100001", "0.5", False), ("0.49", "0.5", True),
        ("0.5105", "0.500", True), ("0.5105001", "0.500", False),
    ],
)  # fmt: skip
def test_the_edge_of_a_match(x, expected, matches):
    assert solved(Problem("x", x, x, "0.01"), expected).matches is matches


def test_an_expected_formula_is_as_precise_as_the_tolerance():
    problem = Problem("sin x", "3", "6", "1e-100")
    assert solved(problem, "3pi/2").matches
    assert not solved(problem, "3pi/2 + 1e-99").matches


@pytest.mark.parametrize(
    ("problem", "expected", "status", "start"),
    [
        (Problem("x^", "0", "1"), None, "invalid", "Line 7, column “formula”: "),
        (Problem("x", "0", "1", "0"), "1", "invalid", "Line 7, column “tolerance”: "),
        (SINE, "1/0", "invalid", "Line 7, column “expected”: "),
        (Problem("ln x", "-2", "-1"), "1", "undefined", "Line 7: f is undefined"),
    ],
)
def test_an_error_names_its_place(problem, expected, status, start):
    outcome = solved(problem, expected)
    assert outcome.json["status"] == status
    assert outcome.error.text().startswith(start)
    assert outcome.matches is (False if expected else None)


def test_the_check_runs_and_the_closed_form_waits_to_be_asked_for():
    entry = Entry(2, "p", SINE)
    outcome = solve_entry(entry)
    assert (outcome.verdict, outcome.json["check"]["exact"]) == ("global", None)
    assert solve_entry(entry, closed_form=True).json["check"]["exact"] == "3*pi/2"


def test_cancelling_stops_a_row_midway():
    answers = iter([False] * 5)
    with pytest.raises(Cancelled):
        solve_entry(Entry(2, "p", SINE), lambda: next(answers, True))


def test_an_outcome_holds_no_steps():
    def steps_alive():
        gc.collect()
        return sum(type(thing) is Step for thing in gc.get_objects())

    before = steps_alive()
    outcome = solved(SINE)
    assert outcome.json["iterations"] > 40
    assert steps_alive() <= before
