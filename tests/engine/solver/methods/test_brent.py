import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import fminbound

from engine import Problem, solve
from engine.solver.experiments.measuring import optimise
from tests.sampling import examples

# The same operations in the same order, so that the doubles are the same to the last bit.
FAMILIES = {
    "(x - c)*(x - c) + 1": lambda x, c: (x - c) * (x - c) + 1,
    "abs(x - c)": lambda x, c: abs(x - c),
    "sin(c*x) + x/10": lambda x, c: math.sin(c * x) + x / 10,
    "exp(x) - c*x": lambda x, c: math.exp(x) - c * x,
    "floor(abs(x - c))": lambda x, c: float(math.floor(abs(x - c))),
    "c*x": lambda x, c: c * x,
}


@examples(200)
@given(
    family=st.sampled_from(list(FAMILIES)),
    c=st.integers(-300, 300).map(lambda n: n / 100),
    a=st.integers(-40, 10).map(lambda n: n / 8),
    width=st.integers(1, 80).map(lambda n: n / 8),
    tolerance=st.sampled_from([1e-2, 1e-4, 1e-8, 1e-12]),
    maximise=st.booleans(),
)
def test_in_doubles_it_visits_the_points_of_scipy(family, c, a, width, tolerance, maximise):
    visited = []

    def f(x):
        visited.append(float(x))
        return FAMILIES[family](float(x), c) * (-1 if maximise else 1)

    answer = fminbound(f, a, a + width, xtol=tolerance)
    texts = family.replace("c", f"({c})"), str(a), str(a + width), str(tolerance)
    problem = Problem(*texts, method="brent", arithmetic="double", maximise=maximise)
    result = solve(problem, check=False)
    assert [point.x for point in result.points] == visited
    assert float(result.x) == answer


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
@pytest.mark.parametrize("measured", [False, True])
def test_a_maximum_takes_the_path_of_the_mirrored_minimum(arithmetic, measured):
    def path(sign):
        options = {"method": "brent", "arithmetic": arithmetic, "maximise": sign < 0}
        if measured:
            result = optimise(lambda x: sign * (x**4 - 4 * x), 0, 5, **options)
        else:
            result = solve(Problem(f"{sign}*(x^4 - 4x)", "0", "5", **options), check=False)
        assert float(result.x) == pytest.approx(1, abs=1e-5)
        return [(step.x1, step.x2, step.kind) for step in result.steps]

    assert path(-1) == path(1)
    assert "parabolic" in [kind for *_, kind in path(-1)]


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
def test_a_count_goes_on_past_the_tolerance_with_points_that_read_differently(arithmetic):
    problem = Problem("(x-1)^2", "0", "3", "0.1", method="brent", arithmetic=arithmetic)
    cuts = 80 if arithmetic == "exact" else 20
    result = solve(replace(problem, iterations=cuts), check=False)
    assert result.iterations == result.task.forecast.cuts == cuts
    assert all(step.a < step.x1 < step.x2 < step.b for step in result.steps)
