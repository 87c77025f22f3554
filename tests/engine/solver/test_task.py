import pytest

from engine import Problem, solve
from engine.solver.experiments.measuring import optimise
from engine.solver.pipeline import with_search_interval
from engine.solver.preparing.validation import prepare


@pytest.mark.parametrize(
    ("problem", "digits"),
    [
        (Problem("x", "-2e20", "1", "1"), 21),
        (Problem("x", "-1", "2e20", "1"), 21),
        (Problem("x", "0", "1", "2e-30", iterations=1), 30),
        (Problem("x", "0", "2e-30", "1"), 30),
        (Problem("x", start="0", step="2e-30"), 30),
        (Problem("x", start="0", step="1", tolerance="2e-30"), 30),
    ],
)
def test_the_digits_span_the_largest_end_and_the_finest_distance(problem, digits):
    assert prepare(problem).digits == digits + 7


def test_cuts_are_forecast_only_once_there_is_a_bracket():
    task = prepare(Problem("x^2", start="3", step="1"))
    assert task.forecast.cuts is None
    assert with_search_interval(task).forecast.cuts == solve(task.problem, check=False).iterations


def test_equal_ends_are_forecast_no_cut():
    assert prepare(Problem("x", "1", "1", iterations=3)).forecast.cuts == 0


def test_brent_and_experiments_report_their_best_point():
    assert prepare(Problem("x", "0", "1", method="brent")).report == "best"
    assert optimise(abs, 0, 1, 1).task.report == "best"


def test_without_reuse_a_cut_takes_two_evaluations():
    assert prepare(Problem("x", "0", "1", reuse=False)).evaluations_per_cut == 2
