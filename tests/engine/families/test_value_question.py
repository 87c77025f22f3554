import pytest

from engine import Problem, solve
from engine.base.locales import ENGLISH
from engine.families import presenter_of
from engine.families.value_question import Hint, ValueQuestion
from engine.solver.methods import METHODS
from engine.tables.table import Layout
from engine.teaching.moment import Moment

NAMES = Layout().names
PARABOLA = "(x-2)^2+1", "0", "4"


def asked(place, *problem, **choices):
    result = solve(Problem(*problem, **choices), check=False)
    moment = Moment(result.task, result.all_rows, place)
    return [q for q in presenter_of(moment).questions(moment) if isinstance(q, ValueQuestion)]


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("1.2229", None),
        ("1,22", None),
        ("(1.53-2)^2+1", None),
        ("(x-2)^2+1", None),
        ("(x1-2)^2+1", None),
        ("1.2", Hint.NEAR),
        ("-1.223", Hint.SIGN),
        ("1.528", Hint.PLACE),
        ("1", Hint.OTHER),
    ],
)
def test_a_value(text, hint):
    assert asked(0, *PARABOLA)[0].judge_typed(text, NAMES) is hint


def test_a_large_constant_does_not_let_a_guess_pass():
    question = asked(0, "(x-2)^2+1000", "0", "4")[0]
    assert question.judge_typed("1000.22", NAMES) is None
    assert question.judge_typed("1000", NAMES) is question.judge_typed("1000.5", NAMES) is Hint.NEAR


def test_only_the_values_that_the_method_pays_for_are_asked():
    assert [len(asked(place, *PARABOLA)) for place in (0, 1)] == [2, 1]
    assert [len(asked(place, *PARABOLA, method="halving")) for place in (0, 1)] == [3, 2]


@pytest.mark.parametrize(("sign", "maximise"), [("", False), ("-", True)])
def test_a_method_that_uses_the_slope_is_asked_for_that(sign, maximise):
    (question,) = asked(1, f"{sign}(x^3-3x)", method="newton", points="2", maximise=maximise)
    assert question.prompt(NAMES)[0].text() == "x₁ = 1.25. What is f′(x₁)?"
    assert question.judge_typed(f"{sign}1.6875", NAMES) is None
    assert question.judge_typed(f"{sign}(1.25^3-3.75)", NAMES) is Hint.NOT_SLOPE


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("choices", [{}, {"round": 3}, {"arithmetic": "double"}])
def test_the_solution_passes_and_the_table_does_not_give_it_away(method, choices):
    problem = "e^x - 4x", "0", "2", "0.01"
    found = [q for place in range(4) for q in asked(place, *problem, method=method, **choices)]
    assert found
    for question in found:
        solution = ENGLISH.say(question.solution(NAMES)).rpartition("= ")[2]
        assert question.judge_typed(solution, NAMES) is None
        shows = presenter_of(question.moment).shows_cell
        keys = ("f", "slope") if METHODS[method].moves else ("margin", "kept")
        assert not any(shows(question.moment, key) for key in keys)
