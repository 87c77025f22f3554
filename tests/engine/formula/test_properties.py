from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.base.notices import InvalidInput
from engine.formula.functions import FUNCTIONS
from engine.formula.names import FUNCTION_NAMES
from engine.formula.printing.latex import to_latex
from engine.formula.printing.plain_text import to_text
from engine.formula.printing.typeset import typeset
from engine.formula.reading.reader import parse_constant, parse_formula, read_scope
from tests.engine.formula.tables import rows
from tests.engine.formula.trees import trees
from tests.sampling import examples

PIECES = r"""
x y e pi 1 0 23 .5 0,5 1e- + - * / ^ ( ) [ ] { } | , ; ! = < ? : _ ² ⁻ ₂ ½ √ ° $ . sin log max if
and or arc f(x)= \frac \sqrt \left \right \pi return İ ﬁ a= where min → ∈ on 〖 〗 else
\begin{cases} \end{cases} \\ & # %
"""
SOUP = st.lists(st.sampled_from([*PIECES.split(), " ", "\n", "\u200b"]), max_size=9).map("".join)

LATEX = r"""
1/2x ⟹ \frac{1}{2} x
x/x ⟹ \frac{x}{x}
2*3 ⟹ 2 \cdot 3
1.50e-3 ⟹ 1.50 \cdot 10^{-3}
x-(1-x) ⟹ x - \left(1 - x\right)
(-x)^2 ⟹ \left(-x\right)^{2}
sin^2 θ ⟹ \left(\sin\left(\theta\right)\right)^{2}
x^(2/3) ⟹ x^{2/3}
log_3 x ⟹ \log_{3}\left(x\right)
if(x<1,x,2) ⟹ \begin{cases} x & x < 1 \\ 2 & x \geq 1 \end{cases}
"""


@examples(200)
@given(trees())
def test_a_printed_tree_reads_back_as_itself(tree):
    assert read_scope(to_text(tree)).tree == tree


@examples(600)
@given(SOUP | st.text(max_size=12), st.sampled_from([parse_formula, parse_constant]), st.booleans())
def test_any_text_is_a_formula_or_an_error_with_a_place(text, parse, degrees):
    try:
        notices = parse(text, degrees=degrees).notes
    except InvalidInput as refused:
        notices = [refused.notice]
    for notice in notices:
        assert notice.text()
        assert 0 <= notice.span.start < notice.span.end <= len(text) or not text


@pytest.mark.parametrize(("typed", "latex"), rows(LATEX))
def test_latex_shows_the_formula_as_read(typed, latex):
    assert to_latex(parse_formula(typed).tree) == latex


def test_latex_with_a_decimal_comma_separates_arguments_by_semicolons():
    latex = to_latex(parse_formula("max(0.5, x)").tree, decimal_comma=True)
    assert latex == r"\max\left(0{,}5;\, x\right)"


def assert_typesets(latex):
    svg = ElementTree.fromstring(typeset(latex, size=16, colour="#123456"))
    assert float(svg.get("width")) > 0
    assert any(element.tag.endswith("path") for element in svg.iter())


@examples(40)
@given(trees(2), st.booleans())
def test_any_tree_typesets(tree, decimal_comma):
    assert_typesets(to_latex(tree, decimal_comma=decimal_comma))


@pytest.mark.parametrize("name", sorted(FUNCTIONS.keys() & FUNCTION_NAMES))
def test_every_function_typesets(name):
    arguments = ", ".join("x" * FUNCTIONS[name].arity[0])
    assert_typesets(to_latex(parse_formula(f"{name}({arguments})").tree))


@pytest.mark.parametrize("letter", "λΩΑςżЖßⴀ𐐨")
def test_any_variable_typesets(letter):
    assert_typesets(to_latex(parse_formula(f"{letter}^2").tree))


def test_a_huge_formula_is_not_typeset():
    with pytest.raises(InvalidInput, match="too long"):
        typeset(to_latex(parse_formula("x+" * 1000 + "x").tree), size=16, colour="black")
