from dataclasses import replace

import pytest

from engine import InvalidInput, Problem
from engine.solver.editing.answering import choices
from engine.solver.editing.pasting import holds_formula, paste
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Experiment

BEFORE = Problem("x", "5", "6", "0.5", definitions=("old=1", "m=7"))


def test_an_exercise_fills_the_form_and_says_so():
    pasted = paste(BEFORE, "formula", "2) g(t) = k t - t^2 → max, t ∈ [0; 4], ε = 0,01, k = 3")
    assert pasted.problem == Problem(
        "k t - t^2", "0", "4", "0,01", maximise=True, definitions=["k=3"]
    )
    assert pasted.summary.text() == (
        "Filled in: the formula, the definitions (k), the goal (maximum), "
        "the interval from 0 to 4, the tolerance 0,01."
    )


def test_a_script_keeps_its_variable_and_the_old_values_that_it_needs():
    script = "k = 3 kg; % mass\na = 0; b = 2;\ng = @(t) k*m*t ...\n  - t.^2;"
    pasted = paste(BEFORE, "formula", script)
    assert pasted.problem == Problem("k*m*t - t.^2", "0", "2", "0.5", definitions=["k=3", "m=7"])
    assert ["kg" in note.text() for note in pasted.notes] == [True]


def test_a_header_stays_where_it_tells_the_variable_from_a_missing_value():
    assert paste(BEFORE, "formula", "g(s) = s x on [0, 1]").problem.formula == "g(s) = s x"


def test_a_start_point_takes_the_place_of_the_interval():
    problem = paste(BEFORE, "formula", "x^2, x0 = 1, h = 0.1").problem
    assert (problem.lower, problem.upper, problem.start, problem.step) == ("", "", "1", "0.1")
    assert paste(problem, "formula", "x^2 on [0, 1]").problem.start is None


@pytest.mark.parametrize("text", ["[-1,2]", "x ∈ ⟨-1; 2⟩", "-1 ≤ x ≤ 2", "a = -1, b = 2", "-1; 2"])
def test_an_interval_fills_both_ends(text):
    problem = paste(BEFORE, "from", text).problem
    assert (problem.lower, problem.upper) == ("-1", "2")


def test_definitions_join_the_others():
    assert paste(BEFORE, "let", "m = 8; k = 2m").problem.definitions == ("old=1", "m=8", "k=2m")


@pytest.mark.parametrize(
    ("field", "text"),
    [("formula", "f(x) = x^2"), ("formula", "x^2 +"), ("from", "0,5"), ("tol", "1")],
)
def test_an_ordinary_paste_is_left_to_the_field(field, text):
    assert paste(BEFORE, field, text) is None


def test_a_minimiser_states_the_goal():
    script = "g = @(t) t.^2;\nlo = 1; hi = 3;\n[t, y] = fminbnd(g, lo, hi)"
    assert not paste(replace(BEFORE, maximise=True), "formula", script).problem.maximise


def test_sentences_bring_their_count_and_leave_their_units():
    text = "A tin holds V = 500 ml. Minimize S(r) = r² + V/r for 2 ≤ r ≤ 9. Do four iterations."
    before = replace(BEFORE, evaluations=8, stop="relative")
    assert paste(before, "formula", text).problem == Problem(
        "r² + V/r", "2", "9", maximise=False, iterations=4, definitions=["V=500"]
    )


def test_a_tolerance_takes_the_place_of_an_old_count():
    problem = paste(replace(BEFORE, iterations=3), "formula", "x^2, ε = 2%").problem
    assert (problem.tolerance, problem.iterations) == ("2%", None)


def test_old_values_that_stay_are_named():
    assert "from before (m)" in paste(BEFORE, "formula", "m x^2 on [0, 1]").summary.text()


@pytest.mark.parametrize(
    ("field", "text"), [("formula", "x^2, 1 ≤ x ≤ 4 furlongs"), ("from", "[1; 4 furlongs]")]
)
def test_no_field_is_filled_with_what_is_not_a_number(field, text):
    pasted = paste(BEFORE, field, text)
    assert (pasted.problem.lower, pasted.problem.upper) == ("1", "")
    assert "“4 furlongs” is left out" in pasted.notes[0].text()


def test_an_end_may_use_a_name_that_still_waits_for_its_value():
    assert paste(BEFORE, "formula", "x^2 - w x, 0 ≤ x ≤ w").problem.upper == "w"


def test_a_stated_count_gives_way_to_a_rule_that_is_given():
    problem = Problem("x^2 on [-1, 2]. Perform 6 iterations.")
    assert prepare(problem).count == 6
    assert prepare(replace(problem, iterations=2)).count == 2
    task = prepare(replace(problem, tolerance="0.1"))
    assert task.count is None and "count, 6" in task.notes[0].text()


def test_a_unit_given_apart_is_never_a_silent_factor():
    task = prepare(Problem("g m s", "0", "1", definitions=["m=80", "g=9.81 m/s^2"]))
    assert ["unit m/s^2" in note.text() for note in task.notes] == [True]


@pytest.mark.parametrize(
    ("text", "filled"),
    [
        ("x^2 → min", [("max", "the goal (minimum)")]),
        ("x^2 +\n1", []),
        ("k n x, k = 2, n = 3", [("let", "the definitions (k, n)")]),
        (
            "m*old*x, x ≥ 1",
            [("let", "the values from before (old, m)"), ("from", "the left end 1")],
        ),
        ("x^2, x ≤ 1", [("to", "the right end 1")]),
        ("x^2, ε = 0.1", [("tol", "the tolerance 0.1")]),
        ("x^2. Perform 6 iterations.", [("iterations", "the count of cuts (6)")]),
        ("x^2. Use 6 function evaluations.", [("evaluations", "the count of evaluations (6)")]),
        ("x^2. At most 6 iterations.", [("max-iterations", "the cap on cuts (6)")]),
        (
            "x^2 on [0, 3], x0 = 1, h = 0.5",
            [
                ("from", "the interval from 0 to 3"),
                ("start", "the start point 1"),
                ("step", "the step 0.5"),
            ],
        ),
    ],
)
def test_each_thing_filled_is_named_with_its_field(text, filled):
    phrases = [(one.field, one.text()) for one in paste(BEFORE, "formula", text).filled]
    assert phrases == [("formula", "the formula"), *filled]


@pytest.mark.parametrize(
    ("field", "text"),
    [
        ("formula", "f(x) = x^2\n"),
        ("tol", "[1, 2]"),
        ("from", "[1 furlongs; 4 furlongs]"),
        ("from", "0 < x < 2, tol = 1"),
        ("let", "k = 1; x^2"),
        ("let", "k = 1, x in [0, 1]"),
        ("let", ""),
        ("from", "x ≥ 1"),
    ],
)
def test_text_that_does_not_fit_the_field_fills_nothing(field, text):
    assert paste(BEFORE, field, text) is None


def test_an_interval_may_be_pasted_into_the_second_end():
    pasted = paste(BEFORE, "to", "on [1, 2]")
    assert pasted.problem == replace(BEFORE, lower="1", upper="2")
    assert pasted.summary.text() == "Filled in: the interval from 1 to 2."


def test_an_interval_may_be_pasted_beside_a_broken_formula():
    before = replace(BEFORE, formula="x; x^2")
    assert paste(before, "from", "[1, m]").problem == replace(before, lower="1", upper="m")


def test_a_pasted_function_keeps_its_parameters_and_a_unit_is_noted():
    pasted = paste(BEFORE, "let", "g(u, v) = u v; k = 3 kg")
    assert pasted.problem.definitions[2:] == ("g(u, v)=u v", "k=3")
    assert [("unit kg" in note.text(), note.span) for note in pasted.notes] == [(True, None)]


def test_a_name_that_is_defined_already_is_no_unit():
    assert paste(BEFORE, "let", "k = 3 m").problem.definitions[-1] == "k=3 m"


@pytest.mark.parametrize(
    ("text", "formula"),
    [
        ("s x, s in [0, 1]", "f(s) = s x"),
        ("f s x, s in [0, 1]", "objective(s) = f s x"),
        ("g(time) = time^2 on [0, 1]", "g(time) = time^2"),
    ],
)
def test_a_header_names_a_variable_that_would_not_be_guessed(text, formula):
    assert paste(BEFORE, "formula", text).problem.formula == formula


def test_an_exercise_ends_an_experiment_and_the_old_choice_of_variable():
    before = replace(BEFORE, variable="m", experiment=Experiment())
    assert paste(before, "formula", "x^2 on [0, 1]").problem == Problem("x^2", "0", "1", "0.5")


@pytest.mark.parametrize("rule", [{"iterations": 3}, {"stop": "relative"}])
def test_a_stop_rule_stays_if_the_text_has_none(rule):
    problem = paste(replace(BEFORE, **rule), "formula", "x^2 on [0, 1]").problem
    assert problem == Problem("x^2", "0", "1", "0.5", **rule)


@pytest.mark.parametrize("wall", ["x ≥ 0", "x ≤ 9"])
def test_one_end_is_a_wall_for_the_old_start_point(wall):
    before = replace(BEFORE, start="5.5", step="1")
    assert paste(before, "formula", f"x^2, {wall}").problem.start == "5.5"


def test_a_start_point_without_a_step_gives_way_to_an_interval():
    problem = paste(BEFORE, "formula", "Minimize x^2 on [0, 3], starting from x = 1.").problem
    assert problem == Problem("x^2", "0", "3", maximise=False)


def test_a_stated_ratio_fills_its_option_and_gets_no_slider():
    pasted = paste(BEFORE, "formula", "Minimize x^2 on [0, 3]. Take r = 0.618.")
    assert pasted.problem == Problem("x^2", "0", "3", maximise=False, ratio="0.618")
    assert "the ratio 0.618" in pasted.summary.text()


def test_a_tolerance_that_is_not_a_number_is_left_out():
    pasted = paste(BEFORE, "formula", "Minimize x^2 on [0, 3] with tolerance 4 furlongs")
    assert pasted.problem == Problem("x^2", "0", "3", maximise=False)
    assert "“4 furlongs” is left out" in pasted.notes[0].text()


@pytest.mark.parametrize("wall", ["x ≥ 0", "x ≤ 3"])
def test_a_start_point_without_a_step_stays_beside_one_wall(wall):
    text = f"Minimize x^2 for {wall}, starting from x = 1."
    assert paste(BEFORE, "formula", text).problem.start == "1"


def test_an_old_value_stays_under_another_spelling_of_its_name():
    before = replace(BEFORE, definitions=["α=2", "beta=3"])
    pasted = paste(before, "formula", "alpha*β*x on [0, 1]")
    assert pasted.problem.definitions == ("α=2", "beta=3")


@pytest.mark.parametrize(
    ("text", "degrees"),
    [("sin x on [0, 6]", False), ("sin x on [0°, 90°]", True), ("k sin x, k = 2", True)],
)
def test_a_whole_exercise_does_not_inherit_degrees_and_says_so(text, degrees):
    pasted = paste(replace(BEFORE, degrees=True), "formula", text)
    assert pasted.problem.degrees == degrees
    assert any("radians" in note.text() for note in pasted.notes) != degrees


def test_an_exercise_with_no_goal_does_not_keep_the_last_ones():
    before = replace(BEFORE, maximise=True)
    assert paste(before, "formula", "x^2 on [0, 1]").problem.maximise is None
    assert paste(before, "formula", "k x, k = 2").problem.maximise is True


def test_a_named_method_replaces_the_old_one_with_its_options():
    pasted = paste(replace(BEFORE, ratio="0.62"), "formula", "Fibonacci search: x^2 on [0, 1]")
    assert (pasted.problem.method, pasted.problem.ratio) == ("fibonacci", None)


@pytest.mark.parametrize(
    ("text", "formula", "answered"),
    [
        ("Maximise 3x2 on [0, 1]", "3x2", "3x^2"),
        ("Keresd meg: g(x) = x^3, [0, 1]", None, "x^3"),
        ("double g(double x) { return 1/4*x; }\nfminbnd(g, 0, 1)", None, "1.0/4*x"),
        ("min k j x on [0, 1], k = 1 m, j = 1 cm", None, None),
        ("min x^2 +* 1 on [0, 1]", None, None),
    ],
)
def test_a_paste_fills_what_it_can_beside_a_question_or_a_fault(text, formula, answered):
    problem = paste(replace(BEFORE, maximise=True), "formula", text).problem
    assert (problem.formula, problem.lower, problem.upper) == (formula or text, "0", "1")
    with pytest.raises(InvalidInput) as refused:
        prepare(problem)
    if answered:
        assert choices(problem, refused.value.notice)[0].problem.formula == answered


def test_the_parts_that_were_used_are_marked():
    text = (
        "Task 3. Maximise g(t) = k t - t^2 on [0, 4] by Fibonacci search (k = 3, ε = 0.1). Plot it."
    )
    pasted = paste(BEFORE, "formula", text)
    assert [(pasted.text[slice(*span)], field) for span, field in pasted.used] == [
        ("Maximise", "max"), ("k t - t^2", "formula"), ("0", "from"), ("4", "to"),
        ("Fibonacci", "method"), ("3", "let"), ("0.1", "tol"),
    ]  # fmt: skip
    assert pasted.notes == ()


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        ("x^2 - x", True),
        ("g(t) = t +* 1", True),
        ("Minimise t^3 on [1, 4]", True),
        ("1.527864", False),
        ("x = 1.53", False),
        ("0\t4\t1.5279\n0\t2.4721\t0.9443", False),
        ("k a b\n1 0 4\n2 0 2.47", False),
    ],
)
def test_numbers_are_no_formula(text, holds):
    assert holds_formula(text) is holds


def test_a_whole_exercise_inherits_only_the_courses_conventions():
    before = replace(BEFORE, method="secant", max_iterations=9, arithmetic="double")
    problem = paste(before, "formula", "Find the minimum of g(t) = t^2.").problem
    assert problem == Problem("t^2", maximise=False, arithmetic="double")
    assert paste(before, "formula", "t^2 on [0, 1]").problem.method == "secant"


def test_an_answer_keeps_what_was_typed_while_the_question_waited():
    problem = paste(BEFORE, "formula", "Keresd meg: g(x) = x^3").problem
    problem = replace(problem, lower="1", upper="2", method="thirds")
    with pytest.raises(InvalidInput) as refused:
        prepare(problem)
    answered = choices(problem, refused.value.notice)[1].problem
    assert answered == Problem("x^3", "1", "2", maximise=True, method="thirds")


def test_questions_that_pictures_cannot_tell_apart_come_one_at_a_time():
    problem, offers = Problem("Minimise x2 on [0, 1], n = 6"), []
    for _ in range(2):
        with pytest.raises(InvalidInput) as refused:
            prepare(problem)
        offered = choices(problem, refused.value.notice)
        problem, offers = offered[0].problem, [*offers, [one.latex for one in offered]]
    assert offers == [["x^{2}", r"x \cdot 2"], ["", "", ""]]
    assert prepare(problem).count == 6
