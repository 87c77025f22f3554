"""An experiment claims no more than its values show."""

import math
from dataclasses import replace
from decimal import Decimal

import flint
import mpmath
import numpy as np
import pytest
import sympy

from engine import Problem, optimise, solve
from engine.solver.problem import Experiment

METHODS = ["golden", "fibonacci", "dichotomous", "thirds", "brent"]


def well(x):
    return min(abs(x - 50), 10)


@pytest.mark.parametrize("method", METHODS)
def test_a_shelf_is_not_taken_for_the_bottom(method):
    assert optimise(lambda x: math.ceil(64 / x), 1, 64, resolution=1, method=method).x == 64
    assert optimise(well, 0, 63, resolution=1, method=method).x == 50
    assert abs(optimise(well, 0, 63, 0.01, method=method).x - 50) <= 0.01


@pytest.mark.parametrize("best", [20, -20])
def test_a_walk_crosses_equal_values(best):
    result = optimise(lambda x: round((x - best) ** 2 / 1000, 2), start=0, step=0.1)
    assert (result.f, result.status) == (0, "converged")


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("resolution", [None, 1])
def test_looking_stays_within_the_budget_and_rules_nothing_out(method, resolution):
    for budget in (4, 6, 8, 12):
        options = {"evaluations": budget, "method": method, "resolution": resolution}
        result = optimise(well, 0, 63, **options)
        assert result.evaluations <= budget
        assert result.a <= 50 <= result.b


def test_unsettled_ties_stall():
    result = optimise(lambda x: 1, 0, 100)
    assert (result.status, result.a, result.b) == ("stalled", 0, 100)
    assert "Doubles" not in result.notes[0].text()
    assert optimise(lambda x: 1, start=0, step=1).status == "stalled"


def test_two_equal_values_and_a_level_bottom_are_ordinary():
    for f in (lambda x: (x - 2) ** 2, lambda x: max(abs(x - 1.3), 0.1)):
        result = optimise(f, 0, 4, 1e-3)
        assert (result.status, result.evaluations) == ("converged", result.iterations + 1)


def test_the_answer_is_the_best_value_recorded_even_outside_the_bracket():
    experiment = Experiment(resolution="5", measurements=(("151", "9"), ("300", "99")))
    problem = Problem("", "150", "250", "", maximise=True, experiment=experiment)
    while (x := (result := solve(problem)).pending) is not None:
        taken = (*problem.experiment.measurements, (str(x), str(-abs(x - 220))))
        problem = replace(problem, experiment=replace(experiment, measurements=taken))
    assert (result.x, result.f) == (151, 9)
    assert "outside the final bracket" in result.notes[-1].text()


@pytest.mark.parametrize("exp", [mpmath.exp, sympy.exp, lambda u: flint.arb(u).exp()])
def test_values_beyond_doubles_are_kept(exp):
    result = optimise(lambda x: exp(-1000 - (x - 2) ** 2), 0, 5, 1e-3, maximise=True)
    assert abs(result.x - 2) < Decimal("1e-3")


def test_numpy_values_and_counts():
    assert optimise(lambda x: np.array([abs(x - 2)]), 0, 5, iterations=np.int64(3)).iterations == 3
    hair = np.finfo(np.longdouble).eps
    assert optimise(lambda x: 1 + hair, 0, 1, 2).points[0].f > 1


@pytest.mark.parametrize("resolution", [None, 0.25])
@pytest.mark.parametrize("f", [lambda x: x - math.log(x), lambda x: x + 1 / x if x else math.nan])
def test_a_wall_with_no_value_counts_as_worse(f, resolution):
    result = optimise(f, 0, None, 1e-3, start=3, step=-1, resolution=resolution)
    assert abs(result.x - 1) <= Decimal("1e-3")


@pytest.mark.parametrize(
    ("formula", "arithmetic", "step"),
    [("exp(x) - 2x", "double", "1900"), ("exp(exp(x)) - x", "exact", "1900")],
)
def test_an_overflow_on_the_worse_side_closes_the_bracket(formula, arithmetic, step):
    problem = Problem(formula, start="-2000", step=step, arithmetic=arithmetic)
    result = solve(problem, check=False)
    assert result.status == "converged" and abs(result.x) < 1
