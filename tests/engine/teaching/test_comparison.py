import math

import pytest

from engine import Problem, solve
from engine.base.locales import ENGLISH
from engine.formula.printing.typeset import typeset
from engine.solver.running.driver import never
from engine.tables.notation import notations
from engine.teaching.comparison import costs, scores
from engine.teaching.scoreboard import comparison_grid
from engine.teaching.statement import problem_latex, rule_latex
from tests.engine.solver.searches import TWO_PROBE_METHODS


def test_settings_of_one_method_do_not_stop_the_others():
    found = list(scores(Problem("sin x", "4", "5", ratio="0.618", stop="relative"), never))
    assert [each.remark for each in found] == [None] * 12  # The ratio has a row of its own.
    assert all(abs(float(each.answer) - 4.712389) < 1e-4 for each in found)


@pytest.mark.parametrize("start", [{"points": "4.5"}, {"start": "4.5"}])
def test_a_start_serves_only_the_methods_that_it_suits(start):
    found = scores(Problem("sin x", "4", "5.5", method="newton", **start), never)
    first = {each.method.name: float(each.stages[0].x) for each in found}
    assert (first["newton"], first["secant"], first["golden"]) == (4.5, 5.5, 4.75)


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
def test_the_true_errors_and_the_orders_are_the_textbook_ones(arithmetic):
    problem = Problem("e^x - 2x", "0", "2", "1e-3", arithmetic=arithmetic)
    found = {each.method.name: each for each in scores(problem, never)}
    for each in found.values():
        error = abs(float(each.result.x) - math.log(2))
        assert float(each.error) == pytest.approx(error, abs=1e-15)
    assert found["newton"].order == pytest.approx(2, abs=0.02)
    assert found["secant"].order == pytest.approx(1.618, abs=0.03)
    assert found["newton"].rate is found["secant"].rate is None
    # With the end 2 stuck, the chord's rate is 1 - f''(x*) (2 - x*) / f'(2).
    chord = 1 - 2 * (2 - math.log(2)) / (math.e**2 - 2)
    rates = {"golden": 0.618, "thirds": 2 / 3, "bisection": 0.5, "false-position": chord}
    assert {name: found[name].rate for name in rates} == pytest.approx(rates, abs=0.002)


def test_newton_is_linear_at_a_flat_minimum_and_far_from_it_at_a_maximum():
    (flat,) = scores(Problem("x^4", "-1", "2"), never, ["newton"])
    assert (flat.order, flat.rate) == pytest.approx((1, 2 / 3))
    (lost,) = scores(Problem("sin x", "0", "2pi", points="1"), never, ["newton"])
    assert float(lost.error) == pytest.approx(math.pi) and lost.remark is not None


def test_costs_count_derivatives_and_leave_out_what_fails():
    golden, bisection, newton = costs(
        Problem("sin x", "0", "2pi", "1e-5"), never, ["golden", "bisection", "newton"]
    )
    assert golden.exponents == bisection.exponents == [-1, -2, -3, -4, -5]
    assert bisection.counts == [math.ceil(math.log2(2 * math.pi * 10**n)) for n in range(1, 6)]
    assert (golden.counts[-1], newton.counts) == (29, [])


def test_golden_section_beats_thirds_and_dichotomy_on_evaluations():
    spent = {s.method.name: s.stages[-1].cost for s in scores(Problem("x^2", "-1", "2"), never)}
    assert spent["fibonacci"] <= spent["golden"] < spent["dichotomous"] < spent["thirds"]


def test_a_method_that_cannot_run_says_why():
    found = list(scores(Problem("x^2", "-1", "2", evaluations=9), never, TWO_PROBE_METHODS))
    remarks = [row[-1] for row in comparison_grid(found, ENGLISH).rows]
    assert ["must be even" in remark for remark in remarks] == [False, False, True, True, False]


@pytest.mark.sampled(7)
@pytest.mark.parametrize("notation", notations().values(), ids=notations())
@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
def test_every_rule_typesets(method, notation):
    result = solve(Problem("θ^2", "-1", "2pi", "1e-9", method=method), check=False)
    task = result.task
    lines = *problem_latex(task, False), rule_latex(task, notation, False)
    for latex in lines:
        assert "⟨" not in latex
        assert "<path" in typeset(latex, size=12, colour="black")


def test_a_method_that_ends_in_the_wrong_valley_is_marked():
    found = scores(Problem("3x^4 + 4x^3 - 12x^2", "-2.5", "3"), never, TWO_PROBE_METHODS)
    assert {(round(float(each.answer)), bool(each.remark)) for each in found} == {
        (1, True),
        (-2, False),
    }


@pytest.mark.parametrize(("tolerance", "stated"), [("2.5%", r"T = 2.5\%"), ("0.025", "T = 0.025")])
def test_a_report_states_a_relative_tolerance_in_percent(tolerance, stated):
    task = solve(Problem("(x-1)^2", "0", "3", tolerance), check=False).task
    assert problem_latex(task, False)[1].endswith(stated)


@pytest.mark.parametrize(
    "start",
    [
        {"method": "newton", "start": "2.5"},
        {"method": "newton", "points": "2.5"},
        {"method": "parabolic", "points": "0; 1; 4"},
    ],
)
def test_with_no_interval_every_method_sets_out_from_the_start(start):
    found = [*scores(Problem("2 sin x - x^2/10", maximise=True, **start), never, check=False)]
    assert [float(each.answer) for each in found] == pytest.approx([1.42755] * 11, abs=1e-4)


def test_the_answers_have_the_same_decimals():
    problem = Problem("4x - 1.8x^2 + 1.2x^3 - 0.3x^4", "-2", "4", maximise=True, iterations=3)
    grid = comparison_grid([*scores(problem, never, check=False)], ENGLISH)
    answers = [row[grid.headings.index("Answer")] for row in grid.rows]
    assert answers[0] == "2.4164" and {len(x.partition(".")[2]) for x in answers if x} == {4}
