from dataclasses import replace

import pytest

from engine import Problem, solve
from engine.base.locales import ENGLISH, Locale
from engine.tables.presets import bracketing_rules, matching_preset, presets
from engine.tables.table import Layout, cell_text

PROBLEM = Problem("2sin x - x^2/10", "0", "4", "0.01", maximise=True)
BY_TITLE = {preset.title["en"]: preset for preset in presets()}


def first_row(title, locale=ENGLISH):
    preset = BY_TITLE[title]
    result, layout = solve(preset.applied_to(PROBLEM), check=False), preset.layout
    digits = layout.digits_for(result.task)
    return {
        layout.heading(key, locale): cell_text(result.steps[0], key, digits, locale)
        for key in layout.keys(result.task)
    }


@pytest.mark.parametrize("title", BY_TITLE)
def test_a_preset_replaces_every_convention_and_is_recognised(title):
    preset = BY_TITLE[title]
    problem = preset.applied_to(replace(PROBLEM, ratio="0.6", tie="right", stop="half-width"))
    assert problem == preset.applied_to(PROBLEM)
    assert (problem.formula, problem.tolerance, problem.maximise) == (PROBLEM.formula, "0.01", True)
    assert matching_preset(problem, preset.layout) is preset


@pytest.mark.parametrize("title", BY_TITLE)
def test_a_preset_keeps_the_count_that_the_exercise_asks_for(title):
    preset = BY_TITLE[title]
    problem = preset.applied_to(Problem("(x-1)^2", "0", "3", iterations=3))
    assert solve(problem, check=False).iterations == 3
    assert matching_preset(problem, preset.layout) is preset


def test_any_change_is_custom():
    assert matching_preset(replace(PROBLEM, tie="right"), Layout()) is None
    assert matching_preset(PROBLEM, Layout(digits=9)) is None
    assert matching_preset(replace(PROBLEM, ratio="0.618"), Layout()) is None


def test_the_short_table():
    assert list(first_row("a, d, b, c")) == ["Iteration", "a", "c", "f(a)", "f(c)"]


def test_chapra_has_x1_on_the_right():
    row = first_row("Chapra")
    expected = {"x₂": "1.5279", "x₁": "2.4721", "d": "2.4721", "best": "1.5279"}
    assert {heading: row[heading] for heading in expected} == expected
    assert row["εₐ (%)"] == "100.0000"


def test_lambda_and_mu_use_the_rounded_ratio():
    row = first_row("λ and μ with 0.618", Locale(decimal_comma=True))
    assert (row["λ"], row["μ"]) == ("1,5280", "2,4720")


def test_a_cpp_program_prints_six_significant_digits():
    row = first_row("C++ program")
    assert (row["x₁"], row["b"], row["f(x₂)"]) == ("1.52786", "4", "0.629974")


@pytest.mark.parametrize(
    "data",
    [{"notation": "x"}, {"columns": []}, {"columns": [[]]}, {"digits": 1.5}, {"significant": 1}],
)
def test_a_faulty_layout_names_its_key(data):
    with pytest.raises(ValueError, match=next(iter(data))):
        Layout.from_data(data)


@pytest.mark.parametrize(
    ("title", "offsets"),
    [
        ("Swann", [0, 1, 3, 7]),
        ("Golden expansion", [0, 1, 2.618034, 5.236068]),
        ("Expansion method", [0, 1, 2, 4]),
    ],
)
def test_a_way_to_find_the_bracket(title, offsets):
    (rule,) = (rule for rule in bracketing_rules() if rule.title["en"] == title)
    problem = rule.applied_to(Problem("(x-20)^2", start="0", step="1", growth="9"))
    trials = solve(problem, check=False).task.trials[:4]
    assert [float(trial.point.x) for trial in trials] == pytest.approx(offsets)


@pytest.mark.parametrize("title", BY_TITLE)
@pytest.mark.parametrize("method", ["golden", "brent", "newton"])
def test_a_book_leaves_the_method_and_the_start_alone(title, method):
    growth = None if method == "newton" else "3"
    before = Problem("(x-2)^2", start="0", step="1", growth=growth, method=method)
    problem = BY_TITLE[title].applied_to(before)
    assert (problem.method, problem.start, problem.growth) == (method, "0", growth)
    assert float(solve(problem, check=False).x) == pytest.approx(2, abs=0.01)


def test_a_book_is_still_followed_in_another_notation():
    chapra = BY_TITLE["Chapra"]
    layout = replace(chapra.layout, notation="greek")
    assert matching_preset(chapra.applied_to(PROBLEM), layout) is chapra
