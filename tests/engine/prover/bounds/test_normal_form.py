"""Equal forms prove equal numbers, so a form must keep its number's value."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.base.precision import precision
from engine.formula.constants import bounds
from engine.formula.reading.reader import parse_constant
from engine.prover.bounds.calculus import Calculus
from engine.prover.bounds.normal_form import is_zero
from engine.prover.bounds.substitution import constant_form
from engine.prover.closed_form.value_tree import tree_of
from tests.sampling import examples

LEAVES = ["2", "12", "(-8)", "(3/4)", "(-1/3)", "pi", "e"]
UNARY = ["sqrt({})", "cbrt({})", "({})^2", "({})^(2/3)", "({})^(-3)", "ln({})", "abs({})"]
UNARY += ["exp(atan({}))", "exp(ln({})/2)", "cos(asin({}))", "sin(atan({}))", "sin(pi*{})"]
constants = st.recursive(
    st.sampled_from(LEAVES),
    lambda parts: (
        st.builds(str.format, st.sampled_from(UNARY), parts)
        | st.builds("({} {} {})".format, parts, st.sampled_from("+-*/"), parts)
    ),
    max_leaves=5,
)


def form_of(text):
    graph = Calculus()
    with precision(128):
        return constant_form(graph, graph.read(parse_constant(text).expression))


@examples(300)
@given(text=constants)
def test_a_form_has_the_value_of_its_formula(text):
    if (form := form_of(text)) is not None:
        low, high = bounds(parse_constant(text).expression)
        form_low, form_high = bounds(tree_of(form))
        assert low <= form_high and form_low <= high


@pytest.mark.parametrize(
    ("text", "zero"),
    [
        ("exp(ln(2)) - 2", True),
        ("ln(12) - 2 ln(2) - ln(3)", True),
        ("(1 + sqrt(2))^2 - 3 - sqrt(8)", True),
        ("1/(1 + sqrt(2)) - sqrt(2) + 1", True),
        ("cbrt(-5)^3 + 5", True),
        ("cos(asin(3/5)) - 4/5", True),
        ("exp(ln(2)) - 2 + 1e-5000", False),
        ("sqrt((1 - sqrt(2))^2) - 1 + sqrt(2)", False),
        ("sqrt(1 - pi)^2 - 1 + pi", False),  # it has no value
        ("asin(sin(3)) - 3", False),
    ],
)
def test_identities(text, zero):
    assert is_zero(form_of(text)) is zero


def test_a_form_that_doubles_at_every_level_is_given_up():
    assert form_of("tan(" * 40 + "1" + ")" * 40) is None
