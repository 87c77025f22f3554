import pytest

from engine import Problem, solve
from engine.base.locales import ENGLISH
from engine.formula.printing.typeset import typeset
from engine.solver.methods import TWO_PROBE_METHODS
from engine.solver.running.driver import never
from engine.tables.notation import notations
from engine.teaching.comparison import scores
from engine.teaching.scoreboard import comparison_grid
from engine.teaching.statement import problem_latex, rule_latex


def test_settings_of_one_method_do_not_stop_the_others():
    found = list(scores(Problem("sin x", "0", "2pi", ratio="0.618", stop="relative"), never))
    assert [each.remark for each in found] == [None] * 5
    assert all(abs(float(each.figures[0]) - 4.712389) < 1e-4 for each in found)


def test_golden_section_beats_thirds_and_dichotomy_on_evaluations():
    spent = {s.method.name: s.evaluations[-1] for s in scores(Problem("x^2", "-1", "2"), never)}
    assert spent["fibonacci"] <= spent["golden"] < spent["dichotomous"] < spent["thirds"]


def test_a_method_that_cannot_run_says_why():
    found = list(scores(Problem("x^2", "-1", "2", evaluations=9), never))
    remarks = [row[-1] for row in comparison_grid(found, ENGLISH).rows]
    assert ["must be even" in remark for remark in remarks] == [False, False, True, True, False]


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
    found = scores(Problem("3x^4 + 4x^3 - 12x^2", "-2.5", "3"), never)
    assert {(round(float(each.figures[0])), bool(each.remark)) for each in found} == {
        (1, True),
        (-2, False),
    }


@pytest.mark.parametrize(("tolerance", "stated"), [("2.5%", r"T = 2.5\%"), ("0.025", "T = 0.025")])
def test_a_report_states_a_relative_tolerance_in_percent(tolerance, stated):
    task = solve(Problem("(x-1)^2", "0", "3", tolerance), check=False).task
    assert problem_latex(task, False)[1].endswith(stated)
