import random
from fractions import Fraction

import pytest
import sympy

from engine.base.notices import Undefined
from engine.formula.derivatives import DerivativeTooLarge, derivative
from engine.formula.evaluation.doubles import double_function
from engine.formula.evaluation.symbolic import to_sympy
from engine.formula.functions import FUNCTIONS, NO_CASE
from engine.formula.printing.plain_text import to_text
from engine.formula.reading.reader import parse_formula

X = sympy.Symbol("x", real=True)
STEPS = ("sign", "floor", "ceil", "round", "trunc")


def tree(text):
    return parse_formula(text).expression


def compared_with_sympy(text, places):
    """Compare f′ and f″ wherever f has a value, and return at how many places that was."""
    formula, compared = tree(text), 0
    # A real root is written with a sign, which SymPy differentiates to a delta at the kink alone.
    first = to_sympy(formula, X).diff(X)
    for place in places:
        try:
            double_function(formula)(float(place))
        except Undefined:
            continue
        for order, expected in ((1, first), (2, first.diff(X))):
            value = expected.replace(sympy.DiracDelta, lambda *_: 0).subs(X, sympy.Rational(place))
            found = double_function(derivative(formula, order))(float(place))
            assert found == pytest.approx(complex(value.evalf(30)).real, rel=1e-8, abs=1e-11), text
        compared += 1
    return compared


@pytest.mark.parametrize("name", [name for name in FUNCTIONS if name not in (*STEPS, NO_CASE.name)])
def test_every_function_agrees_with_sympy(name):
    text = f"{name}(2x - 1)" if FUNCTIONS[name].arity[1] else f"{name}(x^2, 2x - 1/2, 1)"
    assert compared_with_sympy(text, [Fraction(n, 100) for n in (-73, 31, 83, 167)])


@pytest.mark.parametrize("name", STEPS)
def test_a_step_function_is_level_between_its_jumps(name):
    assert double_function(derivative(tree(f"x^2 {name}(x)")))(2.25) == 4.5 * double_function(
        tree(f"{name}(x)")
    )(2.25)


def test_random_formulas_agree_with_sympy():
    draw = random.Random(1)
    forms = "({}+{})", "({}-{})", "({}*{})", "({}/(2+{}^2))", "(sin({})*{})", "(({}^2+1)^cos({}))"

    def formula(depth):
        if not depth:
            return draw.choice(["x", "(x^3)", "(-2*x)", "0.3", "pi", "exp(x/3)", "((x^2)^(1/2))"])
        return draw.choice(forms).format(formula(depth - 1), formula(depth - 1))

    for _ in range(25):
        assert compared_with_sympy(f"x*{formula(2)}", [Fraction(-7, 10), Fraction(9, 10)]) == 2


@pytest.mark.parametrize(
    ("text", "first", "second"),
    [
        ("x^4 - 14x^3 + 60x^2 - 70x", "4*x^3 - 42*x^2 + 120*x - 70", "12*x^2 - 84*x + 120"),
        ("x^2/10 - 2 sin x", "x/5 - 2*cos(x)", "1/5 + 2*sin(x)"),
        ("x^2 + 54/x", "2*x - 54/x^2", "2 + 108/x^3"),
        ("x ln x", "ln(x) + 1", "1/x"),
        ("(x - 2)^3", "3*(x - 2)^2", "6*x - 12"),
    ],
)
def test_derivatives_read_as_a_student_writes_them(text, first, second):
    assert [to_text(derivative(tree(text), order)) for order in (1, 2)] == [first, second]


@pytest.mark.parametrize("text", ["abs(x-1)", "floor(x)", "max(x, 1)", "if(x <= 1, x, 3x)"])
def test_a_kink_or_a_jump_has_no_derivative(text):
    with pytest.raises(Undefined):
        double_function(derivative(tree(text)))(1.0)


def test_the_size_is_bounded():
    with pytest.raises(DerivativeTooLarge):
        derivative(tree("*".join(f"sin(x+{n})" for n in range(1, 60))), 2)
