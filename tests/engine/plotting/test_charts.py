import math

import pytest

from engine import Problem
from engine.plotting.charts import VIEWS, chart_of, ends_chart, error_chart
from engine.solver.running.driver import never
from engine.teaching.comparison import costs, scores


def test_a_quick_method_does_not_flatten_the_others():
    chart = error_chart([*scores(Problem("e^x - 2x", "0", "2"), never, ["golden", "newton"])])
    golden, newton = chart.traces
    assert newton.ys[-1] == chart.floor < min(golden.ys) and chart.floor >= -9
    assert newton.ys[0] == pytest.approx(math.log10(1 - math.log(2)))


def test_a_runaway_does_not_squeeze_the_others():
    found = [*scores(Problem("sqrt(1 + x^2)", "-1", "5"), never, ["golden", "newton"])]
    golden, newton = error_chart(found).traces
    assert found[1].errors[-1] > 10**100 and 2 < max(newton.ys) < max(golden.ys) + 6


def test_the_ends_are_those_of_the_methods_that_keep_a_bracket():
    chart = ends_chart([*scores(Problem("(x-1)^2", "0", "3"), never, ["bisection", "newton"])])
    assert [trace.ys[:4] for trace in chart.traces] == [[0, 0, 0.75, 0.75], [3, 1.5, 1.5, 1.125]]


@pytest.mark.parametrize(
    "problem",
    [
        Problem("(x-1e400)^2", "0", "3e400", "1e398"),
        Problem("(x-1)^2", "1-1e-30", "1+2e-30", "1e-32"),
        Problem("x", "1", "1"),
        Problem("1", "0", "1", "0.1"),
        Problem("ln x", "-1", "1", "0.1"),
        Problem("-x", start="0", step="1", tolerance="0.1", max_iterations=20),
        Problem("cos x", points="3", method="newton"),
        Problem("cos x", "2", "4", iterations=3, round=2),
    ],
)
def test_every_chart_of_an_awkward_problem_has_finite_numbers(problem):
    found, spent = [*scores(problem, never)], [*costs(problem, never, ["golden", "newton"])]
    assert len(found) == 11
    for view in VIEWS:
        for trace in chart_of(view, found, spent).traces:
            assert len(trace.xs) == len(trace.ys) > 0
            assert all(map(math.isfinite, (*trace.xs, *trace.ys)))
