"""What exact arithmetic does when no precision within its cap settles a value."""

import mpmath
import pytest
from flint import fmpq

from engine import Problem, solve
from engine.formula.reasons import Reason
from engine.solver.preparing.validation import prepare
from engine.solver.running.driver import never
from engine.solver.steps import Basis

ONE = "(sin(x)^2 + cos(x)^2)"


@pytest.mark.parametrize("maximise", [False, True])
@pytest.mark.parametrize("tie", ["left", "right"])
@pytest.mark.parametrize(
    ("shape", "kept", "basis"),
    [
        ("x^2", "left", Basis.SLOPES),
        ("(x-4)^2", "right", Basis.SLOPES),
        ("(x-1)^2", "left", Basis.SLOPES),  # level at one probe: the other decides
        ("(x-3)^2", "right", Basis.SLOPES),
        ("-(x-3)^2", "left", Basis.SLOPES),
        ("-(x-1)^2", "right", Basis.SLOPES),
        (f"{ONE} + exp(-200) x", "left", Basis.SLOPES),  # a sign that takes 290 bits
        ("(x-2.5)^2", None, Basis.INWARD),
        ("1 + (x-1)^2 (x-3)^2", None, Basis.EQUAL),
        ("-(x-2.5)^2", None, Basis.UNPROVEN),  # a hill between the probes
        (f"(x-1)^2 ({ONE} - 1)", None, Basis.UNPROVEN),  # level, and unknown
        (f"(x-3)^2 ({ONE} - 1)", None, Basis.UNPROVEN),
    ],
)
def test_slopes_at_1_and_3_decide_the_cut(shape, kept, basis, tie, maximise):
    formula = f"1 {'-' if maximise else '+'} exp(-5000) ({shape})"
    task = prepare(Problem(formula, "0", "4", maximise=maximise))
    objective = task.source.objective(task, task.digits, never)
    probes = objective.probe(fmpq(1, 4)), objective.probe(fmpq(3, 4))
    assert objective.compare(*probes, tie) == (kept or tie, basis)


def first_cut(formula, tolerance="1e-5"):
    return solve(Problem(formula, "0", "1", tolerance, max_iterations=1), check=False)


def test_a_value_that_cannot_be_told_from_zero_is_zero():
    (step,) = first_cut(f"{ONE} - 1").steps
    assert (step.f1, step.f2) == (0, 0)


def test_a_value_with_the_digits_of_a_double_will_do():
    # Reducing the angle takes 3,987 of the 4,096 bits, and the tolerance asks for 190.
    (step,) = first_cut("sin(10^1200 x)", "1e-50").steps
    with mpmath.workdps(1300):
        expected = float(mpmath.sin(10**1200 * (mpmath.sqrt(5) - 1) / 2))
    assert float(step.f2) == pytest.approx(expected, abs=1e-15)


@pytest.mark.parametrize("power", [1226, 2000])
def test_a_value_with_few_digits_or_none_is_not_shown(power):
    result = first_cut(f"sin(10^{power} x)")
    assert (result.status, result.steps) == ("undefined", ())
    assert result.error.values["reason"].code is Reason.UNDECIDED
