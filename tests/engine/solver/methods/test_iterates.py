"""Interval halving and the methods that move from point to point."""

import json
import random
from decimal import Decimal
from fractions import Fraction

import mpmath
import pytest

from engine import InvalidInput, Problem, optimise, solve
from engine.cli.solve import main
from engine.solver.catalogue import Divergence, Note
from engine.solver.methods import METHODS

NEW = ("halving", "bisection", "false-position", "secant", "newton", "parabolic")


def textbook(method, f, df, d2f, a, b):
    """Yield the new points of an independent loop."""
    m = (a + b) / 2
    held = [a, m, b]
    while True:
        if method == "halving":
            x1, x2 = (a + m) / 2, (m + b) / 2
            a, m, b = (a, x1, m) if f(x1) < f(m) else (m, x2, b) if f(x2) < f(m) else (x1, m, x2)
        elif method == "newton":
            m -= df(m) / d2f(m)
        elif method == "parabolic":
            _, linear, square = mpmath.lu_solve([[1, x, x * x] for x in held], [f(x) for x in held])
            m = -linear / (2 * square)
            four = sorted([*held, m])
            best = four.index(min(four, key=f))
            held = four[best - 1 : best + 2] if best in (1, 2) else sorted(four, key=f)[:3]
        else:
            m = (a + b) / 2 if method == "bisection" else (a * df(b) - b * df(a)) / (df(b) - df(a))
            a, b = (b, m) if method == "secant" else (a, m) if df(m) > 0 else (m, b)
        yield m


@pytest.mark.parametrize("maximise", [False, True])
@pytest.mark.parametrize(("arithmetic", "within"), [("exact", 1e-30), ("double", 1e-9)])
@pytest.mark.parametrize("method", NEW)
def test_the_points_are_those_of_an_independent_loop(method, arithmetic, within, maximise):
    draw = random.Random(method)
    for _ in range(5):
        c, a, b = draw.randint(3, 9), draw.randint(-8, 7) / 8, draw.randint(20, 28) / 8
        text = f"{'-' * maximise}(exp(x) - {c}x)"
        options = {"method": method, "arithmetic": arithmetic, "maximise": maximise}
        result = solve(Problem(text, str(a), str(b), "1e-30", iterations=4, **options), check=False)
        found = [row.x for row in result.iterates or (step.winner for step in result.steps)]
        assert len(found) == 4
        with mpmath.workdps(60):
            functions = (lambda x, c=c: mpmath.exp(x) - c * x), (lambda x, c=c: mpmath.exp(x) - c)
            expected = textbook(method, *functions, mpmath.exp, mpmath.mpf(a), mpmath.mpf(b))
            for x, truth in zip(found, expected, strict=False):
                assert abs(mpmath.mpf(str(x)) - truth) < within


@pytest.mark.parametrize("method", NEW)
def test_any_tolerance_is_met_and_proven(method):
    result = solve(Problem("exp(x) - 4x", "1", "2", "1e-80", method=method))
    assert (result.status, result.verdict) == ("converged", "global")
    with mpmath.workdps(120):
        error = abs(mpmath.mpf(str(result.x)) - mpmath.log(4))
        assert error < 1e-79
        if result.iterates:
            assert result.check.point == "minimum"
            assert error <= mpmath.mpf(str(result.check.distance)) < 1e-79


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
@pytest.mark.parametrize(
    ("formula", "method", "where", "cause"),
    [
        ("abs(x)^(3/2)", "newton", {"start": "1"}, Divergence.CYCLE),
        ("1/x", "newton", {"start": "1"}, Divergence.RUNS_AWAY),
        ("sqrt(1 + x^2)", "newton", {"start": "1.5"}, Divergence.RUNS_AWAY),
        ("x^3 + x", "newton", {"start": "0"}, Divergence.NO_CURVATURE),
        ("x ln x", "newton", {"start": "5"}, Divergence.LEFT_DOMAIN),
        ("x^3 + x", "secant", {"points": "-1; 1"}, Divergence.LEVEL_CHORD),
        ("abs(x)", "parabolic", {"points": "1; 2; 3"}, Divergence.IN_A_LINE),
        ("x^3 - x + x^2", "parabolic", {"points": "-1; 0; 1"}, Divergence.FALSE_VERTEX),
        ("abs(x - 1)", "bisection", {"lower": "0", "upper": "4"}, Divergence.KINK),
        ("floor(x) + x^2", "bisection", {"lower": "0", "upper": "4"}, Divergence.JUMP),
        ("x^2", "false-position", {"lower": "1", "upper": "4"}, Divergence.NO_VALLEY),
    ],
)
def test_each_failure_is_named(formula, method, where, cause, arithmetic):
    result = solve(Problem(formula, method=method, arithmetic=arithmetic, **where))
    assert (result.status, result.x, result.error.code) == ("diverged", None, cause)


def test_curvature_is_zero_at_an_irrational_start():
    assert solve(Problem("cos x", "0", "pi", method="newton")).error.code is Divergence.NO_CURVATURE


def test_a_derivative_exists_where_both_sides_agree():
    result = solve(Problem("abs(x)^3", "-1", "1", method="bisection"), check=False)
    assert (result.status, result.x) == ("converged", 0)


def test_a_stuck_end_is_named():
    result = solve(Problem("exp(x) - 2x", "0", "3", method="false-position"), check=False)
    assert [(note.code, note.values["x"]) for note in result.notes] == [(Note.STUCK_END, 3)]


@pytest.mark.parametrize(
    ("formula", "point", "truth"),
    [("cos x", "maximum", 0), ("(x-1)^3", "inflection", 1), ("(x-1)^4 + 7", "minimum", 1)],
)
def test_the_kind_of_point_and_its_distance_are_proven(formula, point, truth):
    result = solve(Problem(formula, tolerance="0.01", method="newton", start="0.5"))
    assert (result.check.point, result.verdict) == (point, "unknown")
    assert abs(result.x - truth) <= result.check.distance <= abs(result.x - truth) * Decimal("1.02")


def test_the_nearest_stationary_point_is_the_one_judged():
    from engine.formula.reading.reader import parse_formula
    from engine.prover.stationary import nearest_stationary

    tree = parse_formula("x^4/4 - x^2/2").expression
    for n in range(-19, 20, 2):
        x = Decimal(n) / 13
        found = nearest_stationary(tree, x, 17, lambda: False)
        nearest = min((-1, 0, 1), key=lambda root, x=x: abs(root - x))
        assert found == ("minimum" if nearest else "maximum", (nearest, nearest))


@pytest.mark.parametrize("method", METHODS)
def test_rounding_as_by_hand_rounds_points_and_values_until_they_meet(method):
    result = solve(Problem("exp(x) - 4x", "1", "2", "1e-9", method=method, round=2), check=False)
    points = [*result.points, *(iterate.point for iterate in result.iterates or ())]
    assert result.certain is None
    assert result.status in ("stalled", "diverged")
    assert all((Fraction(n) * 100).denominator == 1 for point in points for n in (point.x, point.f))


def test_halves_are_rounded_away_from_zero():
    result = solve(
        Problem("x^2", "-0.5", "0", method="bisection", round=1, iterations=1), check=False
    )
    assert result.iterates[0].x == Decimal("-0.3")


@pytest.mark.parametrize("ratio", ["0.55", "0.6", "0.7", "0.9"])
def test_a_budget_of_evaluations_is_never_exceeded(ratio):
    for budget in range(2, 16):
        for formula in ("x", "(x-0.3)^2", "(x-0.8)^2"):
            result = solve(Problem(formula, "0", "1", ratio=ratio, evaluations=budget), check=False)
            assert budget - 1 <= result.evaluations <= budget


@pytest.mark.parametrize("method", ["halving", "parabolic"])
def test_a_function_with_no_formula_is_searched(method):
    calls = []
    result = optimise(lambda x: calls.append(x) or x**4 - 4 * x, 0, 3, 1e-6, method=method)
    assert abs(result.x - 1) < 1e-5
    assert len(calls) == len(set(calls)) == result.evaluations
    assert optimise(lambda x: x**4 - 4 * x, 0, 3, method=method, evaluations=7).evaluations == 7


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"method": "newton"}, "method"),
        ({"method": "halving", "resolution": 1}, "resolution"),
        ({"method": "parabolic", "stop": "width"}, "stop"),
        ({"method": "parabolic", "points": "1; 2"}, "points"),
        ({"method": "parabolic", "points": "1; 2; 1"}, "points"),
        ({"method": "halving", "evaluations": 4}, "evaluations"),
        ({"points": "1"}, "points"),
        ({"keep": "latest"}, "keep"),
    ],
)
def test_what_a_method_cannot_do_is_refused(options, field):
    with pytest.raises(InvalidInput) as refused:
        optimise(abs, -1, 3, **options)
    assert refused.value.notice.field == field


def test_the_command_line_never_heads_a_maximum_as_a_minimum(capsys, tmp_path):
    arguments = ["cos x", "--method", "newton", "--start", "0.5", "--iterations", "2"]
    assert main([*arguments, "--csv", str(tmp_path / "run.csv")]) == 0
    text = capsys.readouterr().out
    assert "Local maximum: x = " in text and "Minimum" not in text
    heading, first, _ = (tmp_path / "run.csv").read_text("utf-8-sig").splitlines()
    assert heading == "iteration,x,f,slope,curvature,a,b,step"
    assert first.split(",")[5:7] == ["", ""]
    main([*arguments, "--json"])
    answer = json.loads(capsys.readouterr().out)
    assert (answer["a"], answer["steps"], answer["derivatives"]) == (None, [], 4)
    assert [*answer["iterates"][0]] == ["k", "x", "f", "slope", "curvature"]


def test_parabolas_stall_where_doubles_no_longer_tell_the_values_apart():
    result = solve(
        Problem("exp(x) - 4x", "1", "2", "1e-12", method="parabolic", arithmetic="double")
    )
    assert (result.status, result.check.point) == ("stalled", "minimum")
    assert result.check.distance < 1e-7


def test_a_minimum_outside_the_interval_is_not_compared_with_those_inside(capsys):
    main(["(x-5)^2", "--method", "newton", "--from", "0", "--to", "2"])
    text = capsys.readouterr().out
    assert "outside the interval" in text
    assert "lower near" not in text and "Global minimum" not in text
