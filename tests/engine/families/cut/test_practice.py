from dataclasses import replace
from decimal import Decimal

import pytest

from engine import InvalidInput, Problem, solve
from engine.families.cut.practice import CutQuestion, Hint, questions
from engine.solver.pipeline import finish
from engine.tables.notation import notations
from engine.teaching.moment import Moment

STANDARD = notations()["standard"]


def asked(cut=1, formula="(x-12)^2", **choices):
    result = solve(Problem(formula, "10", "14", **choices), check=False)
    posed = questions(Moment(result.task, result.rows, cut - 1))
    return [question for question in posed if isinstance(question, CutQuestion)]


@pytest.mark.parametrize(
    ("text", "hint"),
    [
        ("11.528", None),
        ("11,53", None),
        ("11.5", Hint.COARSE),
        ("14 - 0.62*4", None),
        ("14 - 0.618*4", None),
        ("12.472", Hint.MIRRORED),
        ("14 - 1.618*4", Hint.INVERSE),
        ("1.528", Hint.OFFSET),
        ("2.472", Hint.OFFSET_FROM_RIGHT),
        ("12", Hint.MIDDLE),
        ("11.6", Hint.COARSE),
        ("13.5", Hint.OTHER),
        ("99", Hint.OUTSIDE),
    ],
)
def test_a_probe(text, hint):
    assert asked()[0].judge_typed(text, STANDARD) is hint


def test_a_rounding_too_coarse_for_the_bracket_is_not_accepted():
    assert asked(20)[0].judge_typed("12.00", STANDARD) is not None


def test_text_that_is_no_number_is_refused():
    with pytest.raises(InvalidInput):
        asked()[0].judge_typed("x", STANDARD)


def test_only_new_probes_are_asked_for():
    assert [q.about for q in asked(1)] == ["x1", "x2", "side"]
    assert [q.about for q in asked(2)] == ["x1", "side"]
    assert [q.about for q in asked(2, method="thirds")] == ["x1", "x2", "side"]
    assert [q.about for q in asked(2, method="brent")] == ["side"]


@pytest.mark.parametrize(
    ("formula", "maximise", "left", "right"),
    [
        ("x", False, Hint.FOR_MINIMUM, None),
        ("x", True, None, Hint.FOR_MAXIMUM),
        ("1", False, None, None),
    ],
)
def test_a_side(formula, maximise, left, right):
    question = asked(1, formula, maximise=maximise)[-1]
    assert (question.judge_side("left"), question.judge_side("right")) == (left, right)


@pytest.mark.parametrize("method", ["golden", "fibonacci", "thirds", "dichotomous", "brent"])
@pytest.mark.parametrize("arithmetic", ["exact", "double"])
def test_the_run_follows_the_choice_at_every_tie(method, arithmetic):
    result = solve(Problem("1", "0", "4", "0.1", method=method, arithmetic=arithmetic), check=False)
    choices = ["left", "right", "right", "left", "left"]
    for place, discarded in enumerate(choices):
        *_, side = questions(Moment(result.task, result.rows, place))
        assert side.judge_side(discarded) is None
        if ties := side.ties_after(discarded):
            result = finish(replace(result.task, tie_choices=ties))
    assert [step.kept for step in result.steps[:5]] == ["right", "left", "left", "right", "right"]


def test_the_midpoint_passes_for_neither_dichotomous_probe():
    first, second, _ = asked(method="dichotomous", tolerance="0.01")
    assert first.judge_typed("12", STANDARD) is second.judge_typed("12", STANDARD) is Hint.MIDDLE
    assert first.judge_typed("11.9995", STANDARD) is None


@pytest.mark.parametrize(
    ("choices", "given"),
    [
        ({"method": "dichotomous", "tolerance": "0.01"}, "The probes are 0.001 apart."),
        ({"method": "fibonacci", "evaluations": 5}, "The ratio is 0.625."),
        ({"ratio": "0.65"}, "The ratio is 0.65."),
    ],
)
def test_a_question_gives_what_the_method_does_not_fix(choices, given):
    assert asked(**choices)[0].prompt(notations()["standard"])[0].text() == given


def test_another_ratio_gets_no_hint_about_the_golden_one():
    assert asked(ratio="0.7")[0].judge_typed("12.8", STANDARD) is Hint.OTHER_PROBE


@pytest.mark.parametrize(
    ("notation", "cut", "text"),
    [
        ("standard", 1, "b - 0,618(b - a)"),
        ("standard", 1, "x₁ = b − r(b − a)"),
        ("standard", 150, "a + 0.382(b - a)"),
        ("adbc", 1, "c - 0.618(c - a)"),
        ("chapra", 1, "xᵤ - 0.618(xᵤ - xₗ)"),
        ("chapra", 1, "xu - 0.618(xu - xl)"),
        ("greek", 2, "a + b - μ"),
    ],
)
def test_an_answer_may_use_the_names_of_the_points(notation, cut, text):
    question = asked(cut, "x", tolerance="1e-40")[0]
    assert question.judge_typed(text, notations()[notation]) is None


def test_the_names_of_the_formula_do_not_hide_those_of_the_points():
    question = asked(formula="(x - a)^2 + b where a = 12, b = 1")[0]
    assert question.judge_typed("b - 0.618(b - a)", STANDARD) is None


@pytest.mark.parametrize("text", ["x1", "a + b - x2"])
def test_a_probe_that_is_not_on_show_has_no_value(text):
    with pytest.raises(InvalidInput):
        asked()[0].judge_typed(text, STANDARD)


@pytest.mark.parametrize(
    ("x", "hint"), [("11.62", None), ("11.72", Hint.NEAR), ("12.5", Hint.MIRRORED)]
)
def test_a_place_chosen_by_eye_need_not_be_exact(x, hint):
    assert asked()[0].judge_pointing(Decimal(x)) is hint
