import pytest

from engine import Problem, solve
from engine.families import presenter_of
from engine.solver.pipeline import checked
from engine.tables.table import Layout
from engine.teaching.moment import SUB_STEPS, Moment, Phase
from tests.engine.solver.searches import TWO_PROBE_METHODS


def narrate(moment, notation):
    return presenter_of(moment).sentences(moment, Layout(notation))


def told(problem, cut, phase=Phase.WHOLE, notation="standard"):
    result = checked(solve(problem, check=False))
    moment = Moment(
        result.task, result.rows, cut - 1 if cut > 0 else result.iterations, phase, result
    )
    return " ".join(" ".join(n.text() for n in narrate(moment, notation)).split())


SINE = Problem("sin x", "0", "2pi")


@pytest.mark.parametrize(
    ("problem", "cut", "phase", "words"),
    [
        (SINE, 1, Phase.PLACE, "at 0.382 and 0.618 of the bracket: x₁ = 2.4000 and x₂ = 3.8832"),
        (SINE, 2, Phase.PLACE, "x₁ = 3.8832 is there already. Place x₂ = 4.7999, at 0.618"),
        (SINE, 2, Phase.EVALUATE, "once: f(x₂) = -0.9962. We know f(x₁) = -0.6755"),
        (SINE, 3, Phase.COMPARE, "f(x₁) = -0.9962 < f(x₂) = -0.7936: f is lower at x₁"),
        (SINE, 3, Phase.DISCARD, "right of x₂. That leaves the bracket from 3.8832 to 5.3665"),
        (SINE, 3, Phase.REUSE, "lies at 0.618 of the new bracket, exactly where the next x₂"),
        (SINE, 28, Phase.REUSE, "The search ends here"),
        (SINE, -1, Phase.WHOLE, "0.00000884 wide, and the answer is its midpoint: x = 4.712391"),
        (
            Problem("sin x", "0", "2pi", maximise=True),
            1,
            Phase.WHOLE,
            "maximum is not to the right",
        ),
        (Problem("(x-2)^2", "0", "4"), 1, Phase.WHOLE, "a tie, so either side may go. Discard the"),
        (Problem("(x-2)^2", "0", "4", tie="right"), 1, Phase.WHOLE, "to the left of x₁"),
        (Problem("1-exp(-x^2)", "-1000", "2"), 1, Phase.COMPARE, "the slope of f favours x₂"),
        (Problem("cos x", "2", "4", "1e-50"), 200, Phase.WHOLE, "f(x₁) − f(x₂) = "),
        (Problem("x", "0", "1", ratio="0.6"), 1, Phase.REUSE, "at 0.667 of the new bracket, and"),
        (Problem("x", "0", "1", method="thirds"), 1, Phase.REUSE, "not used again"),
        (Problem("x^2", "-1", "2", method="brent"), 1, Phase.WHOLE, "Golden step."),
        (Problem("ln x", "-9", "1"), -1, Phase.WHOLE, "f is undefined at"),
    ],
)
def test_sentences(problem, cut, phase, words):
    assert words in told(problem, cut, phase)


def test_the_notation_names_the_probes():
    assert told(SINE, 3, notation="chapra").endswith("not to the right of x₁.")


@pytest.mark.parametrize("maximise", [False, True])
@pytest.mark.parametrize("arithmetic", ["exact", "double"])
@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
def test_every_sentence_agrees_with_its_cut(method, arithmetic, maximise):
    choices = {"method": method, "arithmetic": arithmetic, "maximise": maximise}
    result = solve(Problem("sin x", "0.5", "6", "1e-10", **choices), check=False)
    for place, step in enumerate(result.steps):
        placing, _, compare, discard, _ = (
            narrate(Moment(result.task, result.rows, place, phase), "standard")[0].text()
            for phase in SUB_STEPS
        )
        assert " = " in placing
        assert ("right of x₂" if step.kept == "left" else "left of x₁") in discard
        if not step.tie:
            assert ("<" if (step.kept == "left") != maximise else ">") in compare


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
@pytest.mark.parametrize(
    ("formula", "lower", "upper", "optima"),
    [
        ("3x^4 + 4x^3 - 12x^2", "-2.5", "3", [-2]),
        ("x^4 - 2x^2", "-2", "3", [-1, 1]),
        ("-x^2", "-2.1", "2", [-2.1]),
        ("-(x-0.1)^2 - 3exp(-99(x-1)^2)/9 + 0.3x^3", "-2", "2", [-2]),
        ("1/x", "-1", "2", []),
    ],
)
def test_no_sentence_puts_the_minimum_where_it_is_not(
    formula, lower, upper, optima, method, arithmetic
):
    result = checked(solve(Problem(formula, lower, upper, "0.01", method=method,
                                   arithmetic=arithmetic), check=False))  # fmt: skip
    losses = 0
    for place, step in enumerate(result.steps):
        moment = Moment(result.task, result.rows, place, result=result)
        text = " ".join(n.text() for n in narrate(moment, "standard"))
        if "not to the left" in text:
            assert optima and min(optima) >= step.x1
        if "not to the right" in text:
            assert optima and max(optima) <= step.x2
        losses += "goes with it" in text
    assert losses == (result.verdict == "missed")


def test_without_the_check_a_cut_claims_nothing():
    result = solve(SINE, check=False)
    [sentence] = narrate(Moment(result.task, result.rows, 0), "standard")
    assert sentence.text().endswith("so discard the part to the left of x₁.")


def test_the_last_sentence_carries_the_objection():
    assert told(Problem("1/x", "-1", "2"), -1).endswith("1.999997. There is no minimum.")
