"""Definitions: `formula ⟹ definitions ⟹ the function written out`."""

import pytest

from engine.base.notices import InvalidInput
from engine.formula.printing.equation import equation_latex
from engine.formula.printing.plain_text import to_text
from engine.formula.printing.typeset import typeset
from engine.formula.reading.reader import parse_formula
from tests.engine.formula.tables import rows

DEFINED = r"""
mv0t - kt^2 ⟹ m=2 | v_0=3 | k=m/4 ⟹ 2*3*t - (2/4)*t^2
u1^2 + u2 ⟹ u2=1-s | u1=2s ⟹ (2*s)^2 + (1 - s)
E x + \gamma + e ⟹ E=2 | gamma=3 ⟹ 2*x + 3 + e
M x + m ⟹ m=2 | M=3 ⟹ 3*x + 2
Asin(wt) ⟹ A=2 | w=3 ⟹ 2*sin(3*t)
sin w(t + 1) ⟹ w=3 ⟹ sin(3*(t + 1))
lg + x ⟹ l=2 | g=3 ⟹ 2*3 + x
k1_max x ⟹ k1_max=2 ⟹ 2*x
h(x, 2) + h(1, x) ⟹ h(u, v)=u/v ⟹ x/2 + 1/x
f(u, v) = u v ⟹ u=t | v=1-t ⟹ t*(1 - t)
f(u) = u1 u2 ⟹ u1=t | u2=1-t ⟹ t*(1 - t)
pi x ⟹ pi=math.pi ⟹ pi*x
"""


@pytest.mark.parametrize(("typed", "definitions", "plain"), rows(DEFINED))
def test_definitions_are_written_out(typed, definitions, plain):
    formula = parse_formula(typed, definitions=definitions.split(" | "))
    assert to_text(formula.expression) == plain


def test_the_named_form_is_kept_for_typesetting():
    formula = parse_formula("v0 t + mass; v0 = 2; mass = 3")
    assert equation_latex(formula) == r"f(t) = v_{0} t + \mathit{mass}"
    latex = equation_latex(formula, definitions=True)
    assert r"v_{0} = 2,\quad \mathit{mass} = 3" in latex
    assert "<path" in typeset(latex, size=16, colour="black")


def test_a_chosen_variable_sets_its_value_aside():
    formula = parse_formula("f(x) = k x", definitions=["k=2", "x=3"], variable="k")
    assert (formula.variable, to_text(formula.expression)) == ("k", "k*3")


def test_a_definition_given_apart_wins_with_a_note():
    formula = parse_formula("k x, where k = 2", definitions=["k=3"])
    assert to_text(formula.expression) == "3*x"
    assert "states 2, but 3" in formula.notes[0].text()


def test_degrees_reach_into_definitions():
    formula = parse_formula("k x", definitions=["k=sin 30"], degrees=True)
    assert to_text(formula.expression) == "sin(30*pi/180)*x"


@pytest.mark.parametrize(
    ("definitions", "entry", "place", "says"),
    [
        (["j=1", "k=2*coss 1"], 1, "coss", "Did you mean cos?"),
        (["k=j", "j=2k"], 0, "k=j", "k → j → k"),
        (["k=1", "k=2"], 1, "k=2", "defined twice"),
        (["k"], 0, "k", "as in m = 80"),
        (["k=2q"], 0, "q", "no value is given for q"),
    ],
)
def test_a_fault_is_laid_at_its_definition(definitions, entry, place, says):
    with pytest.raises(InvalidInput, match=says) as refused:
        parse_formula("k x", definitions=definitions)
    notice = refused.value.notice
    assert (notice.field, notice.values["entry"]) == ("let", entry)
    assert definitions[entry][slice(*notice.span)] == place


@pytest.mark.parametrize(
    ("step", "limit"),
    [("q{n} + q{n}", "10,000 parts"), ("sin(cos(sin(cos(q{n}))))", "500 levels")],
)
def test_expansion_is_bounded(step, limit):
    definitions = [
        "q0=x",
        *(f"q{n + 1}={step.format(n=n)}" for n in range(150 if "500" in limit else 60)),
    ]
    with pytest.raises(InvalidInput, match=limit):
        parse_formula(f"q{len(definitions) - 1}", definitions=definitions)


def test_arguments_count_towards_the_bound():
    with pytest.raises(InvalidInput, match="10,000 parts"):
        parse_formula("h(" * 40 + "x" + ")" * 40, definitions=["h(u)=u*u"])


@pytest.mark.parametrize(
    ("text", "degrees", "marked"),
    [("sin x", True, True), ("2u; u = atan x", True, True), ("x^2", True, False),
     ("sin x", False, False)],
)  # fmt: skip
def test_the_typeset_formula_shows_degrees_where_they_matter(text, degrees, marked):
    assert ("DEG" in equation_latex(parse_formula(text, degrees=degrees))) == marked


@pytest.mark.parametrize(
    ("text", "variable", "read"),
    [
        ("length", "length", "length"),
        ("4 - 2 length", "length", "4 - 2*length"),
        ("length^2 - 2 length", "", "length^2 - 2*length"),
        ("step - step*step", "", "step - step*step"),
    ],
)
def test_a_variable_that_is_an_ordinary_word_is_not_passed_over_as_prose(text, variable, read):
    assert to_text(parse_formula(text, variable=variable).expression) == read
