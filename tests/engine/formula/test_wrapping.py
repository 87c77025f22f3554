from fractions import Fraction

import pytest

from engine.formula import tree as t
from engine.formula.printing.plain_text import to_text
from engine.formula.printing.wrapping import pieces_of, stacked
from engine.formula.rationals import rational_value
from engine.formula.terms import Term

A, B, C = map(Term.of, (1234567, -7654321, 1111111))


@pytest.mark.parametrize(
    "term",
    [A - (B - C) * (A + B) / (Term.of(2) * (A * B - C)), -(A + B) - (B + C), (B + A) * B / C],
)
@pytest.mark.parametrize("letters", [5, 20, 40])
def test_the_pieces_of_a_wide_formula_have_its_value(term, letters):
    pieces = pieces_of(term.node, to_text, letters)
    text = " ".join(piece.latex for piece in pieces)
    for sign, python in (("[", "("), ("]", ")"), (r"\cdot", "*"), (r"\div", "/")):
        text = text.replace(sign, python)
    assert eval(text) == pytest.approx(float(rational_value(term.node)), rel=1e-12)  # noqa: S307


def test_only_what_is_too_wide_is_stacked():
    tree = t.Sum(t.Number(Fraction(1)), (("+", A.node),) * 5)
    assert "array" not in stacked(pieces_of(tree, to_text, 80), 80)
    assert stacked(pieces_of(tree, to_text, 25), 25).count(r"\\") == 2
