import pytest

from engine import Problem, solve
from engine.solver.methods import METHODS
from engine.teaching.exercises import EXERCISES, exercise_after


@pytest.mark.parametrize("method", METHODS)
def test_every_method_solves_every_exercise_in_turn(method):
    problem, seen = Problem("x", "0", "1"), set()
    for _ in EXERCISES:
        problem = exercise_after(problem, method)
        result = solve(problem, check=False)
        assert (result.status, result.task.method.name) == ("converged", method)
        assert abs(result.x - reference(problem).x) < 0.02
        seen.add(problem.formula)
    assert len(seen) == len(EXERCISES)


def reference(problem):
    ends = problem.lower, problem.upper
    return solve(Problem(problem.formula, *ends, maximise=problem.maximise), check=False)
