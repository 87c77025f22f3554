"""Assignments as courses set them and as PDFs mangle them. The labels are model-labelled.

In the tables, § stands for f(x) = x^2 - x and ⏎ for a line break. A run lists only what differs
from a golden-section search of that function on [0, 2] to 1e-5.
"""

from pathlib import Path

import pytest

import resources
from engine import InvalidInput, Problem, solve
from engine.formula.printing.plain_text import to_text
from engine.formula.prose import vocabulary
from engine.formula.prose.vocabulary import look_up, spelling
from engine.solver.editing.answering import choices
from engine.solver.preparing.readings import with_reading
from engine.solver.preparing.validation import prepare
from tests.engine.formula.tables import rows

_USUAL = vars(Problem("", "0", "2", "1e-5"))
_LANGUAGES = {name: row for name, row in resources.read_json("words.json").items() if name != "any"}

TWO_STOPS = """
in 5 iterations, to within 10% of the interval. ⟹ fraction tolerance=10% | iterations=5
in 5 iterations with a relative error of 0.1. ⟹ relative tolerance=0.1 | iterations=5
in 5 steps. Stop when |f(x1) - f(x2)| < 0.1 ⟹ value tolerance=0.1 | iterations=5
in 5 steps. Stop when (b - a)/2 < ε, ε = 0.1 ⟹ half-width tolerance=0.1 | iterations=5
by Newton in 5 steps, until |f'(x)| < 0.1 ⟹ newton slope tolerance=0.1 | newton iterations=5
in 5 steps (εs = 1%). ⟹ tolerance=1% | iterations=5
in five steps or so, using 9 evaluations ⟹ iterations=5 | evaluations=9
to 7 digits. ⟹ tolerance=1e-7 | relative tolerance=5e-8
with tolerance 103. ⟹ tolerance=10^-3 | tolerance=103.0
"""


def table(name):
    return rows(Path(__file__).with_name(name).read_text("utf-8"))


def problem_of(typed, **given):
    return Problem(typed.replace("⏎", "\n").replace("§", "f(x) = x^2 - x"), **given)


def what_is_run(problem):
    task = prepare(problem)
    skipped = ("formula", "maximise", "method", "stop")
    options = vars(task.completed).items()
    changed = [f"{k}={v}" for k, v in options if v != _USUAL[k] and k not in skipped]
    named = [v for name, v in task.supplied if name in ("method", "stop") and v != "golden"]
    function = to_text(task.source.formula.expression)
    changed += [f"f={function}"] * (function != "x^2 - x")
    return " ".join(["max" if task.maximise else "min", *named, *changed])


def question(problem):
    with pytest.raises(InvalidInput) as refused:
        prepare(problem)
    return refused.value.notice


@pytest.mark.parametrize(("typed", "run"), table("assignments_run.txt"))
def test_an_assignment_is_run_as_it_is_set(typed, run):
    assert what_is_run(problem_of(typed)) == run


@pytest.mark.parametrize(("typed", "cause"), table("assignments_stopped.txt"))
def test_an_assignment_that_may_mean_something_else_is_not_run(typed, cause):
    assert question(problem_of(typed)).code.name == cause


@pytest.mark.parametrize(("ending", "runs"), rows(TWO_STOPS))
def test_each_way_to_stop_is_offered_and_a_given_one_settles_it(ending, runs):
    asked = question(problem := problem_of(f"Minimise § on [0, 2] {ending}"))
    answered = [what_is_run(with_reading(problem, asked, one)) for one in asked.readings]
    assert answered == [f"min {run}" for run in runs.split(" | ")]
    if asked.code.name == "SEVERAL_STOPS":
        assert prepare(problem_of(problem.formula, iterations=3)).count == 3


@pytest.mark.parametrize("optimum", ["0.00123456", "9.87654", "1234.56"])
def test_significant_figures_are_right_at_any_scale(optimum):
    text = f"Minimise f(x) = (x - {optimum})^2 on [0, 2000] to 4 significant figures"
    assert abs(float(solve(Problem(text)).x) / float(optimum) - 1) < 5e-5


@pytest.mark.parametrize("language", _LANGUAGES)
def test_every_language_counts_to_a_hundred_and_names_digits_and_methods(language):
    row = _LANGUAGES[language]
    units, tens = (row[role].split() for role in ("numerals", "tens"))
    assert (len(units), len(tens)) == (19, 9)
    for shape in row["compounds"].split():
        word = shape.format(ten=tens[2].split("/")[0], unit=units[4].split("/")[0])
        assert (language, "45") in look_up(spelling(word))
    assert {"significant", "decimals", "digits", "fractions"} <= row.keys()
    assert row.keys() & {"name_before", "name_after"}


def test_the_chosen_method_gets_the_start_that_the_text_states():
    problem = problem_of("Minimise § on [0, 2] by Halley's method, starting at 1.5")
    asked = question(problem)
    assert (asked.field, asked.readings) == ("method", ("golden", "brent", "newton"))
    newton = choices(problem, asked)[2].problem
    assert (newton.formula, newton.method, newton.start) == ("x^2 - x", "newton", "1.5")


@pytest.mark.parametrize(
    ("text", "variable", "missing"),
    [
        ("=$B$1*A2", "A2", "B1"),
        ("=B$1*$A2", "A2", "B1"),
        ("=$B$1*C$1", "C1", "B1"),
        ("=k*A2", "A2", "k"),
        ("=$B$1*w", "w", "B1"),
    ],
)
def test_an_absolute_cell_is_a_constant(text, variable, missing):
    values = question(Problem(text, "0", "1")).values
    assert (values["variable"], values["names"]) == (variable, missing)
    task = prepare(Problem(text, "0", "1", definitions={missing: 3}))
    assert task.source.formula.variable == variable


def test_two_relative_cells_are_a_question_until_one_has_a_value():
    asked = question(Problem("=$C$1*A2*B2", "0", "1"))
    assert (asked.field, asked.readings) == ("variable", ("A2", "B2"))
    task = prepare(Problem("=$C$1*A2*B2", "0", "1", definitions={"C1": 1, "A2": 3}))
    assert task.source.formula.variable == "B2"


def test_a_bare_formula_is_read_without_the_table_of_words(monkeypatch):
    # Loading the table would add a seventh to the time of a short command.
    look_up.cache_clear()
    monkeypatch.setattr(vocabulary, "_table", lambda: pytest.fail("The table was loaded."))
    assert what_is_run(Problem("sin x + 7 cos 3x", "0", "2")).startswith("min ")
