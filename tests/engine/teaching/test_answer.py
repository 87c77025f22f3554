from dataclasses import replace
from decimal import Decimal
from itertools import product
from typing import get_args

import mpmath
import pytest

from engine import Problem, optimise, solve
from engine.base.locales import ENGLISH, Locale
from engine.base.notices import Notice
from engine.formats.json_result import summary_json
from engine.prover.findings import Verdict
from engine.solver.catalogue import Failure, Note
from engine.solver.experiments.measuring import measure
from engine.solver.pipeline import checked
from engine.solver.problem import Experiment
from engine.solver.running.result import Status
from engine.tables.table import Layout
from engine.teaching.answer import caveat, verdict_of, verdict_word, word_answer
from engine.teaching.figures import readable_form
from tests.engine.solver.searches import TWO_PROBE_METHODS

DEFAULT = Layout()


def worded(*problem, layout=DEFAULT, **options):
    return word_answer(solve(Problem(*problem, **options)), layout, ENGLISH)


def figure(part):
    return part.rpartition(" ")[2]


@pytest.fixture(scope="module")
def checks():
    """A real check for each verdict, and for both kinds of miss."""
    found = {
        "global": ("sin x", "0", "2pi"),
        "local": ("3x^4 + 4x^3 - 12x^2", "-2.5", "3"),
        "unbounded": ("1/x", "-1", "2"),
        "undefined": ("sqrt x", "-1", "9"),
    }
    made = {name: checked(solve(Problem(*p), check=False)).check for name, p in found.items()}
    made["missed"] = replace(made["local"], held=None)
    made["unknown"] = type(made["local"])("unknown")
    assert {check.verdict for check in made.values()} == set(get_args(Verdict))
    return {**made, "unchecked": None}


def ended(result, status, certain, check):
    """The result as it would be with this ending."""
    notes = (Notice(Note.UNPROVEN_CUT, {"cut": 1}),) * (certain is False)
    result = replace(result, status=status, certain=certain, check=check, notes=notes)
    if status in ("converged", "stalled", "limit"):
        return result
    error = Notice(Failure.UNDEFINED_PROBE, {"variable": "x", "x": 1, "reason": "a pole"})
    if status == "waiting":  # Only an experiment waits, and it has no check.
        return replace(result, x=None, f=None, check=None)
    return replace(result, x=None, f=None, error=error)


@pytest.mark.parametrize("maximise", [False, True])
@pytest.mark.parametrize("status", get_args(Status))
def test_no_pairing_of_status_verdict_and_certainty_contradicts_itself(checks, status, maximise):
    base = solve(Problem("sin x", "0", "2pi", maximise=maximise), check=False)
    goal, other = ("maximum", "minimum") if maximise else ("minimum", "maximum")
    for (kind, check), certain in product(checks.items(), (True, False, None)):
        result = ended(base, status, certain, check)
        answer = word_answer(result, DEFAULT, ENGLISH)
        text = " ".join([*answer[:6], answer.verdict, *answer.details, *answer.notes]).lower()
        has_x = result.x is not None
        is_held = has_x and kind in ("global", "local")
        is_refuted = kind in ("local", "missed", "unbounded", "undefined")

        assert other not in text
        assert (", proven" in text) == (answer.tone == "good") == (has_x and kind == "global")
        assert (verdict_of(result) == "global") == (has_x and kind == "global")
        assert (answer.goal.lower() == goal) == (has_x and not is_refuted)
        assert (answer.goal == f"Local {goal}") == (has_x and kind == "local")
        assert bool(answer.x) == has_x
        assert bool(answer.bound) == (
            is_held or (has_x and not is_refuted and certain is not False)
        )
        if answer.bound:
            condition = "" if is_held else "if f is unimodal" if certain else "not proven"
            assert answer.bound.partition(", ")[2] == condition
            assert "no error bound" not in text + " ".join(summary_json(result)["notes"])
        if status != "waiting":
            assert (caveat(result) is None) == (status == "converged" and not is_refuted)
        if result.error is not None:
            assert (answer.tone, answer.details[0]) == ("bad", result.error.text())


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
@pytest.mark.parametrize(
    ("formula", "lower", "upper", "f"),
    [
        ("(x-1000.37)^2", "0", "3000", lambda x: (x - mpmath.mpf("1000.37")) ** 2),
        ("1000x", "0", "1", lambda x: 1000 * x),
        ("x - floor(x)", "0.5", "2", lambda x: x - mpmath.floor(x)),
        ("ln x", "0", "1", mpmath.log),
        ("1e-30(cos x + 2)", "2", "4", lambda x: (mpmath.cos(x) + 2) / 10**30),
        ("exp(40x)", "1", "2", lambda x: mpmath.exp(40 * x)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_f_is_right_for_x_as_printed(formula, lower, upper, f, method, arithmetic):
    for tolerance in ("100", "0.3", "1e-5"):
        problem = Problem(formula, lower, upper, tolerance, method=method, arithmetic=arithmetic)
        result = solve(problem, check=False)
        answer = word_answer(result, DEFAULT, ENGLISH)
        x, value = Decimal(figure(answer.x)), Decimal(figure(answer.f))
        in_table = DEFAULT.digits_for(result.task).round(result.x)
        assert x.as_tuple().exponent <= in_table.as_tuple().exponent
        with mpmath.workdps(60):
            true = f(mpmath.mpf(str(x)))
            slack = abs(true) * 1e-14 * (arithmetic == "double")
            half = mpmath.mpf(10) ** value.as_tuple().exponent / 2
            assert abs(true - mpmath.mpf(str(value))) <= half * 1.001 + slack


@pytest.mark.parametrize("layout", [Layout(digits=9), Layout(digits=6, significant=True)])
@pytest.mark.parametrize("formula", ["(x+1)^2", "x^2", "abs(x-1)", "x^2 - 2x", "1000x", "1e9x^2"])
def test_chosen_digits_are_the_same_in_the_answer_and_the_table(formula, layout):
    result = solve(Problem(formula, "-3", "2", "1e-5", arithmetic="double"), check=False)
    answer, digits = word_answer(result, layout, ENGLISH), layout.digits_for(result.task)
    assert (figure(answer.x), figure(answer.f)) == (digits.text(result.x), digits.text(result.f))


def test_a_zero_optimum_is_not_padded_to_the_digits_of_a_tiny_f():
    result = replace(solve(Problem("(x+1)^2", "-3", "2", arithmetic="double")), closed_form=None)
    answer = word_answer(result, Layout(digits=6, significant=True), ENGLISH)
    assert (answer.x, answer.value) == ("x = -0.999998", "global minimum: f = 0")


@pytest.mark.parametrize("layout", [DEFAULT, Layout(digits=2), Layout(digits=6, significant=True)])
def test_iterates_have_one_error_which_is_true_of_the_printed_digits(layout):
    result = solve(Problem("exp(x) - 2x", "-1", "2.5", "1e-8", method="newton", points="2"))
    answer = word_answer(result, layout, ENGLISH)
    bound = answer.bound.removeprefix("± ")
    assert abs(Decimal(figure(answer.x)) - Decimal(2).ln()) <= Decimal(bound)
    assert answer.details[0] == f"The nearest point with f′ = 0 is within {bound} of the answer."
    assert not answer.error


def test_an_exact_answer_has_no_bound_of_zero():
    result = solve(Problem("x^3 - 3x", "-1.8", "2", method="newton", points="1"))
    answer = word_answer(result, DEFAULT, ENGLISH)
    assert (answer.bound, answer.details[0]) == ("", "f′ is exactly 0 at the answer.")


@pytest.mark.parametrize(
    ("start", "tone", "word"), [("2", "good", "local"), ("-2", "warning", "missed")]
)
def test_with_no_interval_the_kind_of_point_is_the_verdict(start, tone, word):
    result = solve(Problem("x^3 - 3x", method="newton", points=start))
    assert (word_answer(result, DEFAULT, ENGLISH).tone, verdict_word(result)) == (tone, word)


def test_a_homework_answer_has_the_digits_of_its_table():
    answer = worded("x^2/10 - 2sin x", "0", "4", iterations=2)
    assert (answer.x, answer.f) == ("x = 1.7082", "f(x) = -1.6894")


def test_a_tiny_f_keeps_its_digits():
    assert worded("1e-30(cos x + 2.5)", "2", "4").f == "f(x) = 1.5e-30"


@pytest.mark.parametrize(
    ("problem", "options", "words"),
    [
        (("sin x", "0", "2pi"), {}, ""),
        (("(x-2)^2", "0", "5"), {}, ""),
        (("1/x", "-1", "2"), {}, ""),
        (("x - floor(x)", "0.5", "2"), {}, "global minimum: f = 0"),
        (("floor(x) + x", "0", "3"), {"maximise": True}, "global maximum: f = 6"),
        (("x - floor(x)", "0", "1.2", "0.1"), {"maximise": True}, "best value, only approached: 1"),
        (("3x^4 + 4x^3 - 12x^2", "-2.5", "3"), {}, "global minimum: f = -32.000000"),
        (("x^3 - x", "0", "1", "2"), {}, "global minimum: f = -2√3/9 ≈ -0.3849"),
        (("x^2 - x", "0", "2", "0.5"), {}, "global minimum: f = -1/4 = -0.2500"),
        (
            ("x^2 - 5exp(-1e12(x-1.2345)^2)", "-2", "3"),
            {"seek_global": True},
            "global minimum: f = -3.476010",
        ),
    ],
)
def test_the_optimal_value_is_given_where_f_does_not_show_it(problem, options, words):
    assert worded(*problem, **options).value == words


def test_the_figures_follow_the_locale():
    result = solve(Problem("-t", "0", "1.5", "0.1"))
    answer = word_answer(result, DEFAULT, Locale(decimal_comma=True, minus="−"))
    assert (answer.x, answer.f) == ("t = 1,4582", "f(t) = −1,4582")
    assert answer.value.endswith("−1,5000")


def test_a_huge_x_has_an_exponent():
    assert worded("x", "1e5000", "2e5000", "1e4999").x == "x = 1.04508497187474e5000"


def test_a_measured_answer_is_never_proven():
    result = optimise(lambda x: (x - 17.4) ** 2, 0, 64, resolution=1)
    answer = word_answer(result, DEFAULT, ENGLISH)
    assert (answer.goal, answer.x, answer.verdict) == ("Best point measured", "x = 17", "")
    assert answer.bound == "the best step, if f is unimodal"


def test_only_a_step_between_measured_neighbours_is_called_the_best():
    for best, tolerance in product(range(9), (1, 2, 3, 5)):
        result = optimise(lambda x, best=best: abs(x - best), 0, 8, tolerance, resolution=1)
        bound = word_answer(result, DEFAULT, ENGLISH).bound
        measured = {int(point.x) for point in result.points} | {-1, 9}
        assert ("best step" in bound) == ({result.x - 1, result.x + 1} <= measured)


def test_an_experiment_is_worded_in_its_own_quantities():
    oven = Experiment("heat", "°C", "time", "s", "2.5")
    problem = Problem("", "150", "160", "", experiment=oven)
    result = measure(problem, lambda asked: abs(asked.x - Decimal("152.5")) + Decimal("2.31"))
    answer = word_answer(result, DEFAULT, ENGLISH)
    assert (answer.x, answer.f) == ("heat = 152.5 °C", "time = 2.31 s")


@pytest.mark.parametrize(("sign", "goal"), [("", "minimum"), ("-", "maximum")])
def test_after_a_walk_the_headline_claims_nothing_beyond_the_bracket(sign, goal):
    problem = Problem(f"{sign}(x^2 + 54/x)", start="0.6", step="0.5", maximise=bool(sign))
    worded = word_answer(solve(replace(problem, tolerance="1%")), DEFAULT, ENGLISH)
    assert worded.value == f"best value: {sign}27"
    assert (worded.tone, worded.verdict) == (
        "good",
        f"The bracket holds the {goal} of the interval found, proven",
    )


@pytest.mark.parametrize("layout", [Layout(digits=4), Layout(digits=6, significant=True)])
def test_digits_chosen_for_the_table_are_the_answers_too(layout):
    result = solve(Problem("2πr^2 + 660/r", "1", "10"), check=False)
    answer, digits = word_answer(result, layout, ENGLISH), layout.digits_for(result.task)
    assert (figure(answer.x), figure(answer.f)) == (digits.text(result.x), digits.text(result.f))
    x, bound = Decimal(figure(answer.x)), Decimal(answer.bound.split()[1].rstrip(","))
    assert x - bound <= result.a and result.b <= x + bound


@pytest.mark.parametrize(
    ("form", "readable"),
    [
        ("169*pi**2/144", "169π²/144"),
        ("(-23)/5", "-23/5"),
        ("(-2)**3", "(-2)³"),
        ("2^(1/3) + E**(-2)", "2^(1/3) + e⁻²"),
        ("2^2.5", "2^2.5"),
    ],
)
def test_a_closed_form_reads_as_in_print(form, readable):
    assert readable_form(form) == readable
