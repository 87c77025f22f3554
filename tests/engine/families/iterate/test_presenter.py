"""What is said, drawn and asked about a row, held against numbers worked out by hand."""

from fractions import Fraction

import numpy as np
import pytest

from engine import Problem, solve
from engine.base.locales import ENGLISH
from engine.families import presenter_of, result_grid
from engine.families.closing_in import close_view
from engine.families.iterate.practice import Hint
from engine.formats.csv_file import run_csv
from engine.plotting.convergence import convergence
from engine.plotting.curves.sampling import sample
from engine.plotting.pointing.handles import Snap, handles
from engine.tables.table import Layout
from engine.teaching.moment import Moment, Phase

NAMES = Layout().names
CUBIC = "x^3 - 3x", "0", "3", "0.01"


def at(place, *problem, phase=Phase.WHOLE, **choices):
    result = solve(Problem(*problem, **choices))
    return Moment(result.task, result.all_rows, place % len(result.all_rows), phase, result)


def told(moment):
    sentences = presenter_of(moment).sentences(moment, Layout())
    return " ".join(" ".join(map(ENGLISH.say, sentences)).split())


def drawn(moment):
    presenter = presenter_of(moment)
    curve = sample(moment.task, presenter.overview(moment), lambda: False)
    return presenter.scene(moment, curve), curve


def test_newtons_sub_steps():
    moment = at(1, *CUBIC, method="newton", points="2")
    phases = presenter_of(moment).sub_steps(moment)
    assert [told(moment._replace(phase=phase)) for phase in phases] == [
        "Fit the parabola that has f′(x₀) = 9, f″(x₀) = 12. Its slope is the tangent to f′.",
        "Go to the parabola's vertex: x₁ = x₀ − f′(x₀) / f″(x₀) = 1.25.",
        "There f(x₁) = -1.797, f′(x₁) = 1.6875, f″(x₁) = 7.5.",
        "|Δx| = 0.75 > T = 0.01: the stop rule is not met yet.",
    ]


@pytest.mark.parametrize(
    ("place", "choices", "words"),
    [
        (0, {"method": "bisection"}, "f′(x₁) = 3.75 > 0, so f rises there and x₁ replaces b."),
        (0, {"method": "false-position"}, "so f falls there and x₁ replaces a."),
        (2, {"method": "secant", "points": "3; 2"}, "crosses zero at x₁ = 1.4."),
        (3, {"method": "parabolic", "points": "0; 1; 2"}, "two beside it, and drop x₁ = 0."),
        (3, {"method": "parabolic", "points": "0; 1; 2", "keep": "latest"}, "oldest point, x₁ = 0"),
        (1, {"method": "newton", "points": "-2"}, "opens downwards, so the step aims at a maximum"),
        (-1, {"method": "newton", "points": "-2"}, "This is a maximum, not a minimum."),
        (-2, {"method": "newton", "points": "2"}, "≤ T = 0.01: the stop rule is met."),
        (0, {"method": "halving"}, "x₁ is better than the midpoint. Keep the left half."),
    ],
)
def test_sentences(place, choices, words):
    assert words in told(at(place, *CUBIC, **choices))


def test_newtons_parabola_and_tangent_both_lead_to_the_new_point():
    scene, _ = drawn(at(1, *CUBIC, method="newton", points="2"))
    assert all(v == pytest.approx(2 + 9 * (u - 2) + 6 * (u - 2) ** 2) for u, v in scene.guides[0])
    assert scene.vertex == pytest.approx((1.25, -1.375))
    assert all(v == pytest.approx(12 * (u - 1.25)) for u, v in scene.slopes.guides[0])
    assert scene.slopes.zero == 1.25


def test_the_fit_is_right_on_scaled_axes():
    problem = "1e20 (x^3/3 - 1e-14 x)", "0", "3e-7", "1e-10"
    scene, curve = drawn(at(1, *problem, method="newton", points="2e-7"))
    assert curve.x_axis.exponent and curve.slopes.y_axis.exponent
    lowest = min(scene.guides[0], key=lambda spot: spot[1])
    assert lowest == pytest.approx(scene.vertex, abs=0.03)
    (u0, v0), (u1, v1) = scene.slopes.guides[0]
    assert u0 - v0 * (u1 - u0) / (v1 - v0) == pytest.approx(1.25)


def test_halving_may_discard_both_quarters():
    moment = at(0, "(x - 2.1)^2", "0", "4", method="halving")
    scene, _ = drawn(moment)
    assert scene.discarded == [(0, 1), (3, 4)]
    assert [(p.key, p.is_best) for p in scene.probes] == [("x1", False), ("m", True), ("x2", False)]
    *_, side = presenter_of(moment).questions(moment)
    assert [choice for choice in side.outer_parts if side.judge_side(choice) is None] == ["both"]


def test_the_slope_is_not_drawn_where_f_has_no_value():
    scene, curve = drawn(at(-1, "x - ln x", "0.1", "4", method="newton", points="3"))
    assert scene.barriers[0].u == curve.u_range[0] == -3
    assert not np.isfinite(curve.slopes.v[curve.slopes.u < 0]).any()


@pytest.mark.parametrize(
    ("answer", "hint"),
    [
        ("1.25", None),
        ("x0 - 9/12", None),
        ("2.75", Hint.BACKWARDS),
        ("-0.75", Hint.STEP_ALONE),
        ("2 - 2/9", Hint.ROOT),
        ("0.3", Hint.TANGENT),
    ],
)
def test_practice_names_the_slip(answer, hint):
    moment = at(1, *CUBIC, method="newton", points="2")
    question, _ = presenter_of(moment).questions(moment)
    assert question.judge_typed(answer, NAMES) is hint
    assert drawn(question.moment)[0].vertex is None


def test_convergence_measures_from_the_true_point():
    found = convergence(at(0, *CUBIC, method="newton", points="2").result)
    assert [10**error for error in found.errors[:3]] == pytest.approx([1, 0.25, 0.025])
    assert found.from_optimum and not found.widths


def test_a_dragged_start_point_keeps_the_others_as_typed():
    middle = handles(at(0, *CUBIC, method="parabolic", points="1/3;1; pi").task)[1]
    assert middle.field_text(Snap(Fraction(2), "2")) == "1/3; 2; pi"
    first = handles(at(0, *CUBIC, method="secant").task)[0]
    assert first.snapped(Fraction(3), Fraction(1, 100)).x != 3


def test_an_exact_answer_is_not_said_to_lie_within_zero():
    assert told(at(-1, *CUBIC, method="newton", points="1")).endswith("lie exactly there.")


def test_a_flight_is_marked_where_it_ended():
    scene, curve = drawn(at(-1, "sqrt(1 + x^2)", "-2", "2", method="newton", points="1.1"))
    assert scene.barriers[0].u > 1000 * curve.u_range[1]


@pytest.mark.parametrize("method", ["newton", "secant", "parabolic"])
def test_the_plot_numbers_the_points_as_the_table_does(method):
    moment = at(-1, "x^2 + 16/x", "1", "5", method=method)
    trail = drawn(moment)[0].trail
    numbers = [*map(trail.number, range(len(trail.points)))]
    assert numbers == [row.k for row in moment.rows[: len(numbers)]] and 1 in numbers


@pytest.mark.parametrize("tolerance", ["0.001", "1e-12"])
def test_the_view_closes_in_past_a_point_that_a_parabola_still_holds(tolerance):
    moment = at(-3, "x^2 + 16/x", "1", "5", tolerance, method="parabolic", points="1; 3; 5")
    low, high = view = close_view(moment)
    assert min(point.x for point in moment.row.held) == 1
    assert low <= moment.row.x <= high and high - low < 50 * float(tolerance)
    scene = presenter_of(moment).scene(moment, sample(moment.task, view, lambda: False))
    (u0, _), (u1, _) = scene.guides[0][:2]
    lowest = min(scene.guides[0], key=lambda spot: spot[1])
    assert lowest[0] == pytest.approx(scene.vertex[0], abs=u1 - u0)


def test_the_relative_rule_adds_its_column_to_the_table_and_the_csv():
    moment = at(1, "x^3 - 3x", "0", "3", "1%", method="newton", points="2")
    grid = result_grid(moment.result, Layout(), ENGLISH)
    assert [row[-1] for row in (grid.headings, *grid.rows[:2])] == ["εₐ (%)", "", "60.0000"]
    heading, first, *_ = run_csv(moment.result, "point", NAMES).decode().splitlines()
    assert heading.endswith(",step,error_percent") and float(first.split(",")[-1]) == 60


@pytest.mark.parametrize(
    ("method", "names"),
    [("newton", ["x0"]), ("parabolic", ["x1", "x2", "x3"]), ("bisection", ["a", "b"])],
)
def test_practice_offers_the_names_that_it_can_read(method, names):
    moment = at(0, *CUBIC, method=method)
    moment = moment._replace(place=moment.task.method.start_points)
    question, *_ = presenter_of(moment).questions(moment)
    assert question.operands(NAMES) == names
    assert (
        question.judge_typed(" + ".join(["100", *names]), NAMES)
        is Hint[{"newton": "TANGENT", "parabolic": "PARABOLA", "bisection": "SIGN"}[method]]
    )
