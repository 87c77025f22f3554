"""The four evaluators against mpmath, domains included."""

import math
from fractions import Fraction

import mpmath
import numpy as np
import pytest
import sympy
from flint import arb
from hypothesis import given, reject
from hypothesis import strategies as st

from engine.base.notices import Undefined
from engine.base.precision import precision
from engine.formula import tree as t
from engine.formula.evaluation.arrays import array_function
from engine.formula.evaluation.balls import ball_function
from engine.formula.evaluation.doubles import double_function
from engine.formula.evaluation.symbolic import to_sympy
from engine.formula.rationals import to_fmpq
from engine.formula.reading.reader import parse_formula
from tests.engine.formula import reference
from tests.engine.formula.trees import UNARY, trees
from tests.sampling import examples

PLACES = [-7.25, -2.0, -1.0, -0.375, 0.0, 0.625, 1.0, 1.5, 3.0]


def in_doubles(tree, x):
    try:
        return double_function(tree)(x)
    except Undefined:
        return None


def in_an_array(tree, x):
    (result,) = array_function(tree)(np.array([x]))
    return None if math.isnan(result) else result


def in_balls(tree, x, kind=arb):
    with precision(200):
        try:
            ball = ball_function(tree)(kind(to_fmpq(Fraction(x))))
        except Undefined:
            return None
    assert ball.is_finite()
    return mpmath.mpf(ball.mid().str(50, radius=False))


def in_rationals(tree, x):
    return in_balls(tree, x, kind=lambda exact: exact)


def in_sympy(tree, x):
    return mpmath.mpf(sympy.N(to_sympy(tree, sympy.Rational(x)), 50))


def assert_all_agree(tree, x, expected, symbolic=True):
    """SymPy simplifies as it builds, so it is not asked where there is no value."""
    errors = {in_doubles: 1e-7, in_an_array: 1e-7, in_balls: 1e-35, in_rationals: 1e-35}
    if expected is not None and symbolic:
        errors[in_sympy] = 1e-35
    for evaluate, error in errors.items():
        found = evaluate(tree, x)
        assert (found is None) == (expected is None), evaluate.__name__
        assert found is None or abs(found - expected) <= error * (1 + abs(expected))


def expected_value(tree, x):
    try:
        return reference.value(tree, mpmath.mpf(x))
    except reference.NoValue:
        return None


@pytest.fixture(autouse=True, scope="module")
def fifty_digits():
    with mpmath.workdps(50):
        yield


@pytest.mark.parametrize("name", UNARY)
def test_each_function(name):
    tree = t.Call(name, (t.Variable("x"),))
    for x in PLACES:
        try:
            expected = expected_value(tree, x)
        except reference.Delicate:
            continue
        assert_all_agree(tree, x, expected)


@examples(300)
@given(trees(2), st.sampled_from(PLACES))
def test_any_tree(tree, x):
    try:
        expected = expected_value(tree, x)
    except reference.Delicate:
        reject()
    # SymPy also builds the branch not taken, and refuses to compare complex numbers there.
    assert_all_agree(tree, x, expected, symbolic="If(" not in repr(tree))


@pytest.mark.parametrize(
    ("formula", "x", "expected"),
    [
        ("x^(2/3)", -8.0, 4),
        ("x^(1/3)", -8.0, -2),
        ("x^-0.2", -32.0, -0.5),
        ("x^(1/2)", -4.0, None),
        ("x^pi", -1.0, None),
        ("x^-1", 0.0, None),
        ("x^0", 0.0, 1),
        ("x/x", 0.0, None),
        ("0*ln(x)", -1.0, None),
        ("max(ln(x), 1)", -1.0, None),
        ("1/(1/x)", 0.0, None),
        ("if(x > 0, ln(x), 3)", -1.0, 3),
        ("if(x < 0 or 1/x > 1, 1, 2)", 0.5, 1),
        ("if(ln(x) > 0, 1, 2)", -1.0, None),
        ("x!", 4.0, 24),
        ("x+x+x+x+x-1", 2.0, 9),
    ],
)
def test_conventions(formula, x, expected):
    assert_all_agree(parse_formula(formula).expression, x, expected)


@pytest.mark.parametrize(
    ("formula", "x", "expected"),
    [("sin x", 30.0, 0.5), ("cos(x°)", 60.0, 0.5), ("atan x", 1.0, 45), ("ln(e^x)", 2.0, 2)],
)
def test_degrees(formula, x, expected):
    assert_all_agree(parse_formula(formula, degrees=True).expression, x, expected)


def test_a_tenth_is_exact_except_in_doubles():
    tree = parse_formula("0.1 + 0.2 - 0.3 + x").expression
    assert in_balls(tree, 0.0, kind=lambda exact: exact) == 0
    assert in_doubles(tree, 0.0) == 0.1 + 0.2 - 0.3


def test_an_overflow_in_doubles_travels_on_as_in_c():
    assert in_doubles(parse_formula("1/(1+exp(x))").expression, 1000.0) == 0
    with pytest.raises(Undefined, match="too large for a double"):
        double_function(parse_formula("exp(x)").expression)(1000.0)
