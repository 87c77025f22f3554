"""An answer beside a jump, and the optima that the plot marks."""

from decimal import Decimal
from itertools import product
from types import SimpleNamespace

import pytest

from engine import Problem, solve
from engine.base.locales import ENGLISH
from engine.cli.text import answer_text
from engine.plotting.axes import axis_for
from engine.plotting.landmarks import landmarks
from engine.solver.pipeline import checked
from engine.tables.table import Layout
from engine.teaching.answer import word_answer


def judged(*problem, **choices):
    return checked(solve(Problem(*problem, **choices), check=False))


@pytest.mark.parametrize(
    ("formula", "maximise"),
    [
        ("x - floor(x)", False),
        ("floor(x) - x", True),
        ("ceil(x) - x + 2abs(x - 1)", False),
        ("-floor(x)", False),
        ("abs(x - 1) + 5 - 5floor(x)", False),
    ],
)
def test_the_wrong_side_of_a_jump_is_told_exactly_when_f_is_far_off(formula, maximise):
    seen = set()
    for upper, tolerance in product(("1.6", "1.7", "1.8", "1.9"), ("1e-2", "1e-3", "1e-5")):
        result = judged(formula, "0.5", upper, tolerance, maximise=maximise)
        assert result.verdict == "global"
        is_far = abs(result.f - result.check.value[0]) > Decimal("0.5")
        assert ("wrong side of a jump" in answer_text(result)) == is_far
        assert word_answer(result, Layout(), ENGLISH).tone == ("warning" if is_far else "good")
        seen.add(is_far)
    assert seen == {True, False}


@pytest.mark.parametrize("formula", ["abs(x - 1)", "max(1 - x, 0)", "sqrt(abs(x - 1))"])
def test_a_kink_is_no_jump(formula):
    assert judged(formula, "0.5", "1.6").check.worse_sides == ()


@pytest.mark.parametrize(
    ("problem", "marked"),
    [
        (("x - floor(x)", "0.5", "2"), [1, 2]),
        (("x - floor(x)", "0.5", "1.6"), [1]),
        (("x^4 - 2x^2", "-2", "2"), [-1, 1]),
        (("x^2", "-2", "1"), []),
    ],
)
def test_the_optimum_in_the_bracket_is_marked_beside_a_jump_or_a_rival(problem, marked):
    ends = Decimal(-2), Decimal(2)
    axis = axis_for(*ends)
    curve = SimpleNamespace(x_axis=axis, u_range=axis.places(ends))
    found = landmarks(judged(*problem).check, curve).optima
    assert found == pytest.approx([axis.place(Decimal(x)) for x in marked])
