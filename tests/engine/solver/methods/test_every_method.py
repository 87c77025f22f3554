"""What holds for every method, in both arithmetics."""

from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import Problem, solve
from engine.solver.running.quoting import quote
from tests.engine.solver.searches import TWO_PROBE_METHODS
from tests.sampling import examples

# Each has its only minimum, 0, at u = 0: smooth, flat, kinked, a cusp, lopsided, with a jump.
SHAPES = [
    "u^2", "u^4", "abs(u)", "sqrt(abs(u))", "max(-9u, u^3)", "if(u < 0, 1 - u, u)", "atan(u^2)",
]  # fmt: skip
RATIO = (5**0.5 - 1) / 2


def hundredths(low, high):
    return st.integers(low, high).map(lambda n: Decimal(n) / 100)


@st.composite
def cases(draw):
    """The leading arguments of a problem, whether it maximises, and its optimum."""
    centre = draw(hundredths(-500, 500))
    lower = centre + draw(hundredths(-600, 100))
    upper = lower + draw(hundredths(10, 900))
    maximise = draw(st.booleans())
    shape = draw(st.sampled_from(SHAPES)).replace("u", f"(x - {centre})")
    texts = f"-({shape})" if maximise else shape, str(lower), str(upper)
    return texts, maximise, min(max(centre, lower), upper)


def run(case, **options):
    texts, maximise, _ = case
    return solve(Problem(*texts, maximise=maximise, **options), check=False)


@pytest.fixture(params=TWO_PROBE_METHODS, scope="module")
def method(request):
    return request.param


@pytest.fixture(params=["exact", "double"], scope="module")
def arithmetic(request):
    return request.param


@examples(30)
@given(cases(), st.integers(1, 7))
def test_every_cut_keeps_the_optimum(method, arithmetic, case, fineness):
    tolerance = Decimal(10) ** -(fineness * (5 if arithmetic == "exact" else 1))
    result = run(case, tolerance=str(tolerance), method=method, arithmetic=arithmetic)
    optimum = case[2] if arithmetic == "exact" else float(case[2])

    assert result.status == "converged"
    assert result.certain is (True if arithmetic == "exact" else None)
    for step, following in pairwise(result.rows):
        assert step.a < step.x1 < step.x2 < step.b
        assert (following.k, following.lower, following.upper) == (step.k + 1, *step.after)
        assert following.lower.x <= optimum <= following.upper.x

    quoted = quote(result)
    assert result.a <= result.x <= result.b
    assert abs(Fraction(quoted.x) - Fraction(case[2])) <= quoted.bound
    if (method, arithmetic) != ("brent", "double"):
        assert result.b - result.a <= tolerance * Decimal("1.00001")


@examples(15)
@given(cases(), st.integers(1, 14))
def test_a_fixed_count_is_met(method, arithmetic, case, cuts):
    evaluations = 2 * cuts if method in ("dichotomous", "thirds") else cuts + 1
    for count in ({"iterations": cuts}, {"evaluations": evaluations}):
        result = run(case, method=method, arithmetic=arithmetic, **count)
        assert (result.iterations, result.evaluations) == (cuts, evaluations)
        assert result.steps[-1].evaluations == evaluations


@examples(15)
@given(cases())
def test_the_best_point_is_the_best_evaluated(method, arithmetic, case):
    result = run(case, method=method, arithmetic=arithmetic, report="best", iterations=8)
    best = (max if case[1] else min)(point.f for point in result.points)
    assert result.answer in result.points
    assert result.answer.f == best


@examples(15)
@given(cases(), st.sampled_from(["width", "half-width"]))
def test_the_forecast_is_the_count_of_cuts(method, arithmetic, case, stop):
    result = run(case, tolerance="1e-4", method=method, arithmetic=arithmetic, stop=stop)
    assert result.task.forecast.cuts == (None if method == "brent" else result.iterations)


@given(cases())
def test_golden_shrinks_by_the_ratio(arithmetic, case):
    rows = run(case, tolerance="1e-4", arithmetic=arithmetic).rows
    widths = [float(row.upper.x - row.lower.x) for row in rows]
    assert widths == pytest.approx([widths[0] * RATIO**k for k in range(len(rows))], rel=1e-6)


def test_an_undefined_probe_keeps_the_steps_so_far(method, arithmetic):
    problem = Problem("sqrt(x)", "-1", "30", method=method, arithmetic=arithmetic)
    result = solve(problem, check=False)
    assert (result.status, result.x) == ("undefined", None)
    assert result.steps
    assert result.error.values["x"] < 0
    assert "square root of a negative number. Narrow the interval" in result.error.text()


def test_an_undefined_end_is_fine(method, arithmetic):
    result = solve(Problem("x ln x", "0", "1", method=method, arithmetic=arithmetic), check=False)
    assert result.steps[0].lower.f is None
    assert result.a < Decimal(-1).exp() < result.b


def test_equal_ends_give_that_point(method, arithmetic):
    result = solve(Problem("10x", "0.7", "7/10", method=method, arithmetic=arithmetic), check=False)
    assert (result.status, result.f, result.steps) == ("converged", 7, ())
    assert result.a == result.x == result.b == Decimal("0.7")


def test_doubles_stall_below_their_spacing(method):
    problem = Problem("abs(x-1)", "0", "3", "1e-30", method=method, arithmetic="double")
    result = solve(problem, check=False)
    # Brent's own rule, as in fminbnd, gives up near the root of the spacing.
    assert result.status == ("converged" if method == "brent" else "stalled")
    assert result.a <= 1 <= result.b
