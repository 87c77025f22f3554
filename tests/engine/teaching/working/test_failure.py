"""The iteration in which a method fails is worked as far as it goes."""

import pytest

from engine import Problem, solve
from engine.base.locales import ENGLISH
from engine.tables.table import Layout
from engine.teaching.working.failure import held_at_failure
from engine.teaching.working.writing import working_text


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
@pytest.mark.parametrize(
    ("formula", "method", "points", "last_line"),
    [
        ("x^3 - 3x", "newton", "0", "x1 = x0 - f'(x0)/f''(x0) = 0 - (-3)/0"),
        ("x - ln x", "newton", "2.5", "-1.25 - ln(-1.25)"),
        ("abs x", "newton", "0", "x0 = 0"),
        ("x^3 - 3x", "secant", "-1.5; 1.5", "/(3.75 - 3.75)"),
        ("x - ln x", "secant", "0.5; 6", "- ln(-11.5"),
        ("x^3 - 3x", "parabolic", "-1.5; 0; 1.5", "*(1.125 - 0)))"),
        ("abs(x - 1) + x^2/4", "bisection", None, "x2 = (a + b)/2 = (0 + 2)/2 = 1"),
        ("(x + 1)^2", "false-position", None, "2*4 + 2 = 10"),
    ],
)
def test_the_working_ends_with_the_step_that_failed(formula, method, points, last_line, arithmetic):
    problem = Problem(formula, "0", "4", method=method, points=points, arithmetic=arithmetic)
    result = solve(problem, check=False)
    _, *earlier, failed = working_text(result, Layout(), ENGLISH)
    heading, *_, last, cause = map(str.strip, failed.splitlines())
    assert heading == f"Iteration {result.iterations + 1}"
    assert last_line in last and cause == result.error.text()
    assert all(each.endswith("so go on.") for each in earlier)


@pytest.mark.parametrize("keep", ["neighbours", "latest"])
@pytest.mark.parametrize(("formula", "maximise"), [("x^2 + 16/x", False), ("-x^2 - 16/x", True)])
def test_a_parabola_sets_out_from_the_points_that_its_loop_holds(formula, maximise, keep):
    def run(count):
        choices = {"method": "parabolic", "keep": keep, "maximise": maximise, "iterations": count}
        return solve(Problem(formula, "1", "5", **choices), check=False)

    for k, following in enumerate(run(5).iterates[1:], 1):
        assert {p.x for p in held_at_failure(run(k))} == {p.x for p in following.held}
