import pytest

from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem
from engine.teaching.statement import function_as_set


def written(formula, *definitions):
    return function_as_set(prepare(Problem(formula, "1", "4", definitions=definitions)), False)


@pytest.mark.parametrize(
    ("formula", "p", "q", "tidy"),
    [
        ("x^2 - p*x + q*exp(-x)", "-5.7", "-2", "x^2 + 5.7x - 2exp(-x)"),
        ("x^2 - p*x + q*exp(-x)", "0", "1", "x^2 + exp(-x)"),
        ("x^2 - p*x + q*exp(-x)", "1", "0", "x^2 - x"),
        ("p*x^2 + q/x", "0", "-1", "-(1/x)"),
        ("(x - p)^2 - x/q", "-3", "-1", "(x + 3)^2 + x"),
        ("x^q - p*(x - 2)", "1", "1", "x - (x - 2)"),
        ("p^2 x + sin(q x)", "-3", "1", "(-3)^2 x + sin(x)"),
    ],
)
def test_a_variant_is_set_as_a_person_would_write_it(formula, p, q, tidy):
    assert written(formula, f"p={p}", f"q={q}") == written(tidy)
