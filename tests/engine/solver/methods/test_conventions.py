"""The rules by which courses differ, each against a calculation by hand."""

from fractions import Fraction

import pytest

from engine import Problem, solve
from engine.solver.running.stopping import relative_error

pytestmark = pytest.mark.parametrize("arithmetic", ["exact", "double"])


def run(arithmetic, *texts, **options):
    return solve(Problem(*texts, arithmetic=arithmetic, **options), check=False)


def probes(result):
    return [float(x) for step in result.steps for x in (step.x1, step.x2)]


@pytest.mark.parametrize(
    ("texts", "cuts", "x"),
    [
        (("(x-2)^2+1", "0", "4"), 27, 2.0),
        (("(x+1)^2", "-5", "5"), 29, -0.999999),
        (("3x-1", "-2", "3"), 28, -1.999996),
        (("ln x", "0.5", "4"), 27, 0.500004),
        (("sin x", "0", "2π"), 28, 4.712391),
    ],
)
def test_worked_problems(arithmetic, texts, cuts, x):
    result = run(arithmetic, *texts)
    assert (result.iterations, result.evaluations) == (cuts, cuts + 1)
    assert float(result.x) == pytest.approx(x, abs=5e-7)


@pytest.mark.parametrize("method", ["golden", "fibonacci", "dichotomous", "thirds"])
@pytest.mark.parametrize(("tie", "end"), [("left", 0), ("right", 1)])
def test_a_tie_keeps_the_chosen_side(arithmetic, method, tie, end):
    result = run(arithmetic, "5", "0", "1", method=method, tie=tie)
    assert {(step.kept, step.tie) for step in result.steps} == {(tie, True)}
    assert end in (result.a, result.b)


def test_half_width_stops_at_twice_the_width(arithmetic):
    # 0.618^9 = 0.0132 and 0.618^10 = 0.0081
    assert run(arithmetic, "x", "0", "1", "0.01").iterations == 10
    assert run(arithmetic, "x", "0", "1", "0.01", stop="half-width").iterations == 9


def test_a_bracket_within_the_tolerance_needs_no_cut(arithmetic):
    result = run(arithmetic, "x", "0", "1", "1")
    assert (result.iterations, result.x) == (0, 0.5)


def test_the_relative_rule(arithmetic):
    steps = run(arithmetic, "(x-70)^2", "0", "100", "0.01", stop="relative").steps
    assert float(relative_error(steps[0])) == pytest.approx(38.1966 / 61.8034)
    assert relative_error(steps[-1]) <= 0.01 < relative_error(steps[-2])


def test_a_rounded_ratio_reuses_the_survivor_where_it_is(arithmetic):
    result = run(arithmetic, "x", "0", "1", ratio="0.618", iterations=2)
    assert probes(result) == pytest.approx([0.382, 0.618, 0.618 * 0.382, 0.382], rel=1e-12)


def test_without_reuse_both_probes_are_new(arithmetic):
    result = run(arithmetic, "x", "0", "1", ratio="0.618", iterations=2, reuse=False)
    assert probes(result)[2:] == pytest.approx([0.618 * 0.382, 0.618**2], rel=1e-12)
    assert result.evaluations == 4


def test_crossed_probes_are_placed_afresh_and_counted(arithmetic):
    result = run(arithmetic, "(x-0.3)^2", "0", "1", "1e-9", ratio="0.7")
    replaced = sum(step.kind == "replaced" for step in result.steps)
    assert replaced
    assert result.evaluations == result.iterations + 1 + replaced
    assert result.a < Fraction(3, 10) < result.b


def test_fibonacci_probes_are_fibonacci_numbers(arithmetic):
    result = run(arithmetic, "x", "0", "13", method="fibonacci", evaluations=6, gap="0.25")
    assert probes(result) == pytest.approx([5, 8, 3, 5, 2, 3, 1, 2, 1, 1.25])


def test_fibonacci_takes_the_least_number_above_the_reduction(arithmetic):
    assert run(arithmetic, "x", "0", "12.9", "1", method="fibonacci").evaluations == 6
    assert run(arithmetic, "x", "0", "13", "1", method="fibonacci").evaluations == 7


def test_dichotomous_probes_are_a_gap_apart(arithmetic):
    result = run(arithmetic, "x", "0", "8", "3", method="dichotomous", gap="1")
    assert probes(result) == [3.5, 4.5, 1.75, 2.75]


def test_thirds(arithmetic):
    assert probes(run(arithmetic, "-x", "0", "9", "4", method="thirds")) == [3, 6, 5, 7]


def test_brent_jumps_to_the_vertex_of_a_parabola(arithmetic):
    steps = run(arithmetic, "(x-1)^2", "0", "5", method="brent").steps
    assert [step.kind for step in steps[:3]] == ["golden", "golden", "parabolic"]
    assert len({point.x for point in steps[2].parabola}) == 3
    assert float(steps[2].winner.x) == pytest.approx(1, abs=1e-14)
