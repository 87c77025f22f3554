import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from itertools import count
from pathlib import Path

import pytest
import sympy

from engine import Problem, solve
from engine.base.notices import Cancelled
from engine.formula.printing.typeset import typeset
from engine.formula.reading.reader import parse_formula
from engine.prover.closed_form import algebra, algebra_process
from engine.prover.closed_form.algebra_process import Request, ask
from engine.prover.closed_form.recognition import shut_down
from engine.solver.running.driver import never

ROOT = Path(__file__).parents[4]
LN_2 = Request(parse_formula("exp(x) - 2").expression, True, Decimal("0.69"), Decimal("0.7"))
ENDLESS = LN_2._replace(tree=parse_formula("(x + 3)^9999 - (x + 2)^9998 - 5^x").expression)


@pytest.fixture(autouse=True, scope="module")
def no_child_is_left():
    yield
    shut_down()


def assert_is(found, expected):
    assert found.text == str(expected)
    assert abs(found.value - Decimal(str(expected.evalf(60)))) < Decimal("1e-35")
    assert "<svg" in typeset(found.latex, size=12, colour="black")


@pytest.mark.parametrize(
    ("formula", "lower", "upper", "expected"),
    [
        ("x", "-0.5", "4", sympy.Rational(-1, 2)),
        ("-x", "0", "2pi", 2 * sympy.pi),
        ("x^2", "-1", "3", sympy.Integer(0)),
        ("sin(x)", "1", "6", 3 * sympy.pi / 2),
        ("sin(x)", "-3", "0", -sympy.pi / 2),
        ("x^3 - x", "0", "2", sympy.sqrt(3) / 3),
        ("abs(x^2 - 8)", "0", "4", 2 * sympy.sqrt(2)),
        ("(x - 0.1234567890123456789)^2", "0", "1", sympy.Rational("0.1234567890123456789")),
    ],
)
def test_common_forms_need_no_child(formula, lower, upper, expected, monkeypatch):
    shut_down()
    monkeypatch.delattr(algebra_process, "_Child")
    assert_is(solve(Problem(formula, lower, upper)).closed_form, expected)


@pytest.mark.parametrize(
    ("formula", "lower", "upper", "expected"),
    [
        ("exp(x) - 2x", "0", "3", sympy.log(2)),
        ("x ln(x)", "0", "1", sympy.exp(-1)),
        ("x", "1 + sqrt(2)", "3", 1 + sympy.sqrt(2)),
        ("abs(x^3 - 2)", "0", "3", sympy.cbrt(2)),
        ("x^3/3 - x^2/2 - x", "0", "3", (1 + sympy.sqrt(5)) / 2),
        ("x^2 + exp(-x)", "0", "1", sympy.LambertW(sympy.S.Half)),
        ("-sin(x) - cos(2x)", "0", "1", sympy.asin(sympy.Rational(1, 4))),
        ("-sin(x) - sin(2x)", "0", "2", sympy.acos((sympy.sqrt(33) - 1) / 8)),
        ("cosh(x) - 2x", "0", "3", sympy.log(2 + sympy.sqrt(5))),
        ("x/2 - tanh(x)", "0", "3", sympy.log(1 + sympy.sqrt(2))),
        ("x", "if(pi > 3, ln 2, if(sqrt(-2) < 1, 1, max(sqrt(-2), 1)))", "3", sympy.log(2)),
        ("-3 sin(x) - cos(x)", "6", "9", sympy.atan(3) + 2 * sympy.pi),
    ],
)
def test_forms_from_sympy(formula, lower, upper, expected):
    assert_is(solve(Problem(formula, lower, upper)).closed_form, expected)


@pytest.mark.parametrize(
    ("problem", "value"),
    [
        (Problem("x - floor(x)", "0.5", "1.7"), "0"),
        (Problem("x/2 - sin(x)", "0", "3"), "pi/6 - sqrt(3)/2"),
        (Problem("1000 ln(x)", "2", "3"), "1000*ln(2)"),
        (Problem("-exp(-x^2)", "1", "3"), "-exp(-1)"),
        (Problem("sin(x)/x + ln(2)", "-1", "2", maximise=True), "1 + ln(2)"),
        (Problem("exp(x) - 2x", "0", "3"), "2 - 2*log(2)"),
        (Problem("2x - exp(x)", "0", "ln(2)", maximise=True), "-2 + 2*log(2)"),
        (Problem("1e160 + x", "1", "2"), None),
    ],
)
def test_the_form_of_the_value(problem, value):
    assert solve(problem).closed_form.value_text == value


def test_a_fraction_is_given_exactly():
    assert solve(Problem("(3x - 1)^2", "0", "1")).closed_form.rational == Fraction(1, 3)
    assert solve(Problem("sin(x)", "1", "6")).closed_form.rational is None


def test_logarithms_are_typeset_as_ln():
    assert r"\ln" in solve(Problem("exp(x) - 2x", "0", "3")).closed_form.latex


@pytest.mark.parametrize(
    "problem",
    [
        Problem("cos(x) + 1e-80 x^2", "2", "4"),  # within 1e-79 of π
        Problem("(x - 1)^3 - 1e-70 (x - 1)^2", "1", "2"),  # 1 is a root too, and a maximum
        Problem("x^2 + sin(x)", "-2", "2"),
        Problem("abs(x - 1) + abs(x + 1)", "-3", "3"),
        Problem("ln(x)", "0", "1"),
        Problem("(x - 1)^4 + 1", "0", "3", "1e-9", arithmetic="double"),
    ],
)
def test_no_form_unless_it_is_the_optimum_in_the_bracket(problem):
    assert solve(problem).closed_form is None


def test_a_root_outside_the_bounds_is_refused():
    assert algebra.answer(LN_2)[0] == "log(2)"
    assert algebra.answer(LN_2._replace(high=Decimal("0.693"))) is None


def test_the_child_is_reused_and_ends_at_its_deadline(monkeypatch):
    assert ask(LN_2, never)[0] == "log(2)"
    process = algebra_process._child.process
    assert ask(LN_2, never)[0] == "log(2)" and algebra_process._child.process is process
    monkeypatch.setattr(algebra_process, "SECONDS", 0.1)
    assert ask(ENDLESS, never) is None
    assert process.poll() is not None


def test_cancelling_ends_the_child():
    ask(LN_2, never)
    process, calls = algebra_process._child.process, count()
    with pytest.raises(Cancelled):
        ask(ENDLESS, lambda: next(calls) > 2)
    assert process.poll() is not None


def test_a_child_that_cannot_start_gives_no_form(monkeypatch, tmp_path):
    shut_down()
    monkeypatch.setattr(sys, "executable", str(tmp_path / "absent"))
    assert ask(LN_2, never) is None


def test_the_packaged_entry_ends_when_its_parent_is_gone():
    command = [sys.executable, "main.py", algebra_process.FLAG]
    assert subprocess.run(command, cwd=ROOT, input=b"", capture_output=True).returncode == 0


def test_an_idle_child_ends_and_the_next_request_starts_another(monkeypatch):
    shut_down()
    impatient = "from engine.prover.closed_form import algebra as a; a._IDLE_SECONDS = 1; a.serve()"
    monkeypatch.setattr(algebra_process, "_START", impatient)
    monkeypatch.chdir(ROOT)
    assert ask(LN_2, never)[0] == "log(2)"
    assert algebra_process._child.process.wait(timeout=30) == 0
    monkeypatch.undo()
    assert ask(LN_2, never)[0] == "log(2)"


def test_an_unguarded_script_runs_once_and_without_sympy(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        f"import sys; sys.path.insert(0, {str(ROOT)!r}); import engine\n"
        "print(engine.solve(engine.Problem('e^x - 2x', '0', '3')).exact, 'sympy' in sys.modules)\n"
    )
    done = subprocess.run([sys.executable, script], cwd=tmp_path, capture_output=True, text=True)
    assert (done.stdout.split(), done.stderr) == (["log(2)", "False"], "")
