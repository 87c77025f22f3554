import json
import re

import pytest

from engine import Problem, optimise, solve
from engine.base.locales import ENGLISH, Locale
from engine.formula.printing.typeset import typeset
from engine.solver.methods import METHODS
from engine.solver.problem import Experiment
from engine.tables.table import Layout
from engine.teaching.working.iteration import working_of
from engine.teaching.working.writing import rows_of, working_latex, working_text


def text(problem, k, notation="standard", locale=ENGLISH):
    result = solve(problem, check=False)
    working = working_of(result, k, Layout(notation))
    return "\n".join(row.text for row in rows_of(working, locale))


def test_chapras_example_is_worked_in_his_notation():
    problem = Problem("2 sin x - x^2/10", "0", "4", "1%", maximise=True)
    worked = text(problem, 2, "chapra")
    assert "x2 = x_u - r*(x_u - x_l) ≈ 2.4721 - 0.618034*(2.4721 - 0) ≈ 0.9443" in worked
    assert "f(x2) ≈ 1.5310 < 1.7647 ≈ f(x1)" in worked
    assert "x_l ← x2 ≈ 0.9443" in worked and "≈ 61.8034% > 1% = T" in worked


def test_fibonaccis_ratios_are_fractions_and_its_last_probe_is_a_gap_away():
    problem = Problem("(x-0.3)^2", "0", "1", method="fibonacci", evaluations=4, gap="0.01")
    assert "r = F3/F4 = 3/5\nx1 = b - r*(b - a) = 1 - (3/5)*(1 - 0) = 0.4" in text(problem, 1)
    assert "x2 = x1 + delta = 0.2 + 0.01 = 0.21" in text(problem, 3)
    only = Problem("(x-0.3)^2", "0", "1", method="fibonacci", evaluations=2, gap="0.01")
    assert "x1 = (a + b)/2 = (0 + 1)/2 = 0.5" in text(only, 1)


def test_a_decimal_comma_reaches_every_number():
    worked = text(Problem("x^2", "-1", "2"), 1, locale=Locale(decimal_comma=True))
    assert "2 - 0,61803399*(2 - (-1)) ≈ 0,145898" in worked and not re.search(r"\d\.\d", worked)


def test_only_the_case_that_holds_is_worked():
    worked = text(Problem("if(x < 1, -x, x^2 - 2)", "0", "3", method="thirds"), 2)
    assert "f(x1) = -x1 " in worked and "f(x2) = x2^2 - 2 " in worked


def test_iterates_are_named_after_the_variable():
    assert "t2 = t1 - f'(t1)/f''(t1)" in text(Problem("t^4 - 3t", "0", "2", method="newton"), 2)


def test_a_tie_is_named():
    assert "On a tie, keep the left part" in text(Problem("x^2", "-1", "1"), 1)


@pytest.mark.parametrize("method", ["golden", "fibonacci", "brent"])
def test_an_experiment_is_measured_on_its_dial(method):
    values = tuple((str(x), str((x - 3.2) ** 2)[:5]) for x in range(11))
    oven = Experiment(resolution="1", measurements=values)
    worked = text(Problem("", "0", "10", "1", method=method, experiment=oven), 1)
    assert "Take steps that can be set" in worked and "Measure:\nf(x1) = " in worked


@pytest.mark.parametrize("method", [name for name, m in METHODS.items() if not m.derivative])
def test_measured_values_are_worked_to_the_end(method):
    result = optimise(lambda x: x**4 - 3 * x, "0.25", "2", "0.01", method=method)
    *_, last = working_text(result, Layout(), ENGLISH)
    assert "so stop" in last and "Evaluate" not in last


@pytest.mark.sampled(3)
@pytest.mark.parametrize("method", METHODS)
def test_the_latex_is_ascii_and_its_widest_row_typesets(method):
    result = solve(Problem("θ^4 - 3θ", "0.25", "2", "0.1", method=method), check=False)
    latex = working_latex(result, Layout("greek"), Locale(decimal_comma=True))
    assert latex.isascii() and latex.count("subsubsection") == result.iterations
    assert latex.count("{") == latex.count("}")
    widest = max(re.findall(r"^\\\[ (.*) \\\]$", latex, re.MULTILINE), key=len)
    assert "<path" in typeset(widest, size=12, colour="black")


def test_a_search_with_no_iterations_has_no_working():
    assert not [*working_text(solve(Problem("x", "2", "2"), check=False), Layout(), ENGLISH)]


def test_solve_prints_the_working_as_ascii_and_in_json(capsys):
    from engine.cli.solve import main

    arguments = ["x^2", "--from", "-1", "--to", "2", "--tol", "1", "--working", "--no-check"]
    assert main(arguments) == 0
    printed = capsys.readouterr().out
    assert printed.isascii() and "Iteration 3" in printed and "<= 1 = T" in printed
    main([*arguments, "--json"])
    assert json.loads(capsys.readouterr().out)["working"] in printed
