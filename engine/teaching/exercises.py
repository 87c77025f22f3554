"""Supplies further problems for Practice, which a pocket calculator can work by any method."""

from dataclasses import replace

from engine.solver.problem import Problem

_TOLERANCE = "0.01"
EXERCISES = (
    Problem("x^2 - 3x + 4", "0", "4", _TOLERANCE),
    Problem("x^3 - 6x + 2", "0.5", "3", _TOLERANCE),
    Problem("2 sin x - x^2/10", "0.5", "2.5", _TOLERANCE, maximise=True),
    Problem("e^x - 4x", "0", "2", _TOLERANCE),
    Problem("x^2 + 54/x", "2", "5", _TOLERANCE),
    Problem("x(5 - x)^2", "0.5", "2.5", _TOLERANCE, maximise=True),
    Problem("x^2/2 - 3 ln(x)", "1", "3", _TOLERANCE),
    Problem("x^4 - 10x", "1", "2", _TOLERANCE),
)


def exercise_after(problem: Problem, method: str) -> Problem:
    """Return the next exercise, to be worked by this method in the problem's variant of it."""
    formulas = [exercise.formula for exercise in EXERCISES]
    place = formulas.index(problem.formula) + 1 if problem.formula in formulas else 0
    return replace(
        EXERCISES[place % len(EXERCISES)],
        method=method, ratio=problem.ratio, reuse=problem.reuse, keep=problem.keep,
    )  # fmt: skip
