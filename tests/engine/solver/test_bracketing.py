from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import InvalidInput, Problem, solve
from engine.solver.catalogue import Failure, Note, Refusal
from engine.solver.experiments.measuring import optimise
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Experiment
from tests.engine.solver.searches import TWO_PROBE_METHODS


@pytest.fixture(params=["exact", "double"], scope="module")
def arithmetic(request):
    return request.param


def walked(formula, start, step, *walls, check=False, **options):
    result = solve(Problem(formula, *walls, start=start, step=step, **options), check=check)
    return result, [float(trial.point.x) for trial in result.task.bracketing.trials]


def bracket(result):
    return [float(end.value) for end in result.task.bracketing.ends]


@pytest.mark.parametrize(
    ("arguments", "options", "points", "ends"),
    [
        (("(x-6)^2", "0", "1"), {}, [0, 1, 3, 7, 15], [3, 15]),
        (("(x-5)^2", "0", "1"), {}, [0, 1, 3, 7], [1, 7]),  # a tie ends the walk
        (("(x-4)^2", "0", "1"), {"expansion": "distance"}, [0, 1, 2, 4, 8], [2, 8]),
        (("(x-4)^2", "0", "1"), {"growth": "3"}, [0, 1, 4, 13], [1, 13]),
        (("(x+2.5)^2", "0", "1"), {}, [0, 1, -1, -3, -7], [-7, -1]),
        (("(x+1)^2", "0", "1"), {}, [0, 1, -1, -3], [-3, 0]),
        (("(x-1)^2", "0", "-1"), {}, [0, -1, 1, 3], [0, 3]),
        (("(x-0.5)^2", "0", "1"), {}, [0, 1], [0, 1]),
        (("(x+0.5)^2", "0", "1"), {}, [0, 1, -1], [-1, 1]),
        (("-(x-6)^2", "0", "1"), {"maximise": True}, [0, 1, 3, 7, 15], [3, 15]),
        (("-x", "0", "1", "", "5"), {}, [0, 1, 3, 5], [3, 5]),
        (("(x-3)^2", "0", "1", "", "5"), {}, [0, 1, 3, 5], [1, 5]),
        (("-x", "0", "1", "", "3"), {}, [0, 1, 3], [1, 3]),  # a step lands on the wall
        (("x", "0", "-1", "-3", "9"), {}, [0, -1, -3], [-3, -1]),
        (("-x", "0", "-1", "-9", "2"), {}, [0, -1, 1, 2], [1, 2]),
        (("-x", "0", "1", "", "3.5"), {}, [0, 1, 3, 3.5], [3, 3.5]),
        (("x", "0", "1", "0"), {}, [0, 1], [0, 1]),
        (("-x", "0", "1", "", "0"), {}, [0, -1], [-1, 0]),
        (("(x+2.5)^2", "0", "1", "", "0"), {}, [0, -1, -3, -7], [-7, -1]),
        (("-x", "0", "4", "0.5", "-0.25"), {}, [0, 0.5], [0, 0.5]),
        (("x", "2", "1", "2", "2"), {}, [2], [2, 2]),
        (("x - ln x", "4", "1", "0"), {}, [4, 5, 3, 1, 0], [0, 3]),  # no value on the wall
    ],
)
def test_the_walk(arithmetic, arguments, options, points, ends):
    result, xs = walked(*arguments, arithmetic=arithmetic, **options)
    assert (xs, bracket(result), result.status) == (points, ends, "converged")


@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
@given(st.integers(-9999, 9999), st.sampled_from(["0.01", "-1", "pi"]), st.booleans())
def test_the_optimum_is_bracketed_and_found(method, arithmetic, hundredths, step, by_steps):
    centre, expansion = Decimal(hundredths) / 100, "steps" if by_steps else "distance"
    options = {"method": method, "arithmetic": arithmetic, "expansion": expansion}
    result, _ = walked(f"abs(x - {centre})", "e", step, growth="(1+sqrt 5)/2", **options)
    assert result.a <= centre <= result.b
    assert abs(result.x - centre) < Decimal("1e-4")


def test_an_irrational_wall_stays_exact():
    result, _ = walked("-x", "0", "1", "", "pi", "1e-60", check=True)
    assert (result.verdict, result.exact) == ("global", "pi")


def test_the_verdict_is_about_the_bracket_and_says_so():
    result, _ = walked("sin x - x/10", "4", "0.5", check=True)
    (note,) = result.notes
    assert (result.verdict, note.code) == ("global", Note.BRACKETED)
    assert (note.values["lower"], note.values["upper"]) == (4, Decimal("5.5"))


@pytest.mark.parametrize("formula", ["1 - x", "-exp(x)", "-x^9"])
def test_no_valley(arithmetic, formula):
    result, xs = walked(formula, "0", "1", arithmetic=arithmetic, check=True)
    assert (result.status, result.error.code) == ("unbracketed", Failure.NO_VALLEY)
    assert (result.x, result.check, result.steps) == (None, None, ())
    assert xs[:4] == [0, 1, 3, 7]
    assert len(xs) == 200 if formula == "1 - x" else len(xs) <= 200


def test_a_huge_growth_ends_quickly(arithmetic):
    result, xs = walked("x", "0", "1", growth="1e9000", maximise=True, arithmetic=arithmetic)
    assert (result.error.code, xs[:2]) == (Failure.NO_PEAK, [0, 1])


def test_an_undefined_step_keeps_the_points(arithmetic):
    result, xs = walked("sqrt(x)", "5", "1", arithmetic=arithmetic)
    assert (result.status, xs, result.error.values["x"]) == ("undefined", [5, 6, 4, 2], -2)
    result, xs = walked("sqrt(x)", "-5", "1", arithmetic=arithmetic)
    assert (result.error.code, xs) == (Failure.UNDEFINED_START, [])


def test_doubles_add_up_their_steps_as_a_program_does():
    result, xs = walked("(x-0.8)^2", "0.1", "0.1", arithmetic="double")
    assert xs[:4] == [0.1, 0.1 + 0.1, 0.1 + 0.1 + 0.2, 0.1 + 0.1 + 0.2 + 0.4]
    assert result.task.interval.a == Fraction(xs[2])


def test_each_trial_names_its_rival_its_step_and_its_outcome(arithmetic):
    result, _ = walked("(x+5)^2", "0", "1", "-7", arithmetic=arithmetic)
    walk = result.task.bracketing
    assert [(t.k, t.rival and t.rival.x, t.step, t.outcome, t.on_wall) for t in walk.trials] == [
        (0, None, None, "start", False),
        (1, 0, 1, "worse", False),
        (2, 0, -1, "better", False),
        (3, -1, -2, "better", False),
        (4, -3, -4, "tie", True),
    ]
    assert [trial.k for trial in walk.trials if walk.closes(trial)] == [4]


def test_a_wall_with_no_value_is_worse(arithmetic):
    wall = walked("x - ln x", "4", "1", "0", arithmetic=arithmetic)[0].task.trials[-1]
    assert (wall.point.x, wall.point.f, wall.outcome, wall.on_wall) == (0, None, "worse", True)


def test_reversed_walls_are_swapped_with_a_note():
    def notes(*walls):
        task = prepare(Problem("x", *walls, start="1", step="1"))
        return [(note.code, note.field) for note in task.notes]

    assert (notes("2", "0"), notes("1", "1")) == ([(Note.SWAPPED_ENDS, "to")], [])


@pytest.mark.parametrize(
    ("walls", "expected"), [((), (3, 7)), (("4", "9"), (4, 7)), (("0", "6"), (3, 6))]
)
def test_before_the_walk_the_range_is_a_step_each_way_within_the_walls(walls, expected):
    interval = prepare(Problem("x", *walls, start="5", step="-2")).interval
    assert (interval.a, interval.b) == expected


def test_no_valley_names_the_last_point_and_spans_the_walk(arithmetic):
    result, _ = walked("-t", "0", "1", arithmetic=arithmetic)
    assert result.error.values == {"variable": "t", "x": Decimal("8.035e59")}  # 2¹⁹⁹ − 1
    assert bracket(result) == [-1, pytest.approx(2.0**199)]


def test_an_undefined_step_names_the_place_and_the_cause(arithmetic):
    result, _ = walked("sqrt(t)", "1", "-4/3", arithmetic=arithmetic)
    assert result.error.code is Failure.UNDEFINED_STEP
    assert "t = -0.333333333, where f is undefined: " in result.error.text()
    assert "root" in result.error.text()


@pytest.mark.parametrize(
    ("formula", "code"),
    [
        ("if(x < -2, -exp(1000 - x), x)", Failure.NO_VALLEY),  # worse, better, then too large
        ("if(x < 0, exp(1000 - x), x)", Failure.UNDEFINED_STEP),  # worse, then too large
        ("if(x < -2, exp(1000 - x), x)", Failure.UNDEFINED_STEP),  # better, then a worse overflow
        ("ln(exp(-x)) * (-1)", Failure.NO_VALLEY),  # only a part overflows
    ],
)
def test_an_overflow_means_no_valley_only_while_f_falls(formula, code):
    assert walked(formula, "0", "1", arithmetic="double")[0].error.code is code


@pytest.mark.parametrize(
    ("formula", "code"),
    [
        ("if(x > 5, exp(exp(exp(x))), -x)", Failure.UNDEFINED_STEP),
        ("-exp(exp(exp(x)))", Failure.NO_VALLEY),
    ],
)
@pytest.mark.parametrize("sign", ["", "-"])
def test_an_overflow_of_unknown_sign_is_no_proof_that_f_falls(formula, code, sign, arithmetic):
    result, _ = walked(f"{sign}({formula})", "0", "1", arithmetic=arithmetic, maximise=bool(sign))
    assert result.error.code is (Failure.NO_PEAK if sign and code is Failure.NO_VALLEY else code)


def test_an_experiment_waits_at_its_start():
    result = solve(Problem("", start="2", step="1", experiment=Experiment()))
    assert (result.status, result.pending) == ("waiting", 2)


@pytest.mark.parametrize(
    ("step", "points"),
    [
        (2, [11, 13, 17, 19]),  # the last step short of the wall stands for it
        (0.1, [11, 12, 13, 14, 15, 16, 17, 19]),  # a trial moves by a step at least
    ],
)
def test_a_walk_on_a_grid_takes_whole_steps(step, points):
    result = optimise(lambda x: -x, 1, 19.7, start=11, step=step, resolution=1)
    assert ([trial.point.x for trial in result.task.trials], result.x) == (points, 19)


DOUBLE = {"arithmetic": "double"}
ON_GRID = {"experiment": Experiment(resolution="3")}


@pytest.mark.parametrize(
    ("options", "field", "code"),
    [
        ({"start": "0"}, "step", Refusal.NEEDS_STEP),
        ({"start": "0", "step": "0"}, "step", Refusal.ZERO_STEP),
        ({"start": "1/0", "step": "1"}, "start", Refusal.NO_VALUE),
        ({"start": "0", "step": "1/0"}, "step", Refusal.NO_VALUE),
        ({"start": "0", "step": "1", "growth": "1/0"}, "growth", Refusal.NO_VALUE),
        ({"start": "0", "step": "1", "lower": "1/0"}, "from", Refusal.NO_VALUE),
        ({"start": "0", "step": "1", "upper": "1/0"}, "to", Refusal.NO_VALUE),
        ({"start": "0", "step": "1", "growth": "1"}, "growth", Refusal.GROWTH_RANGE),
        ({"start": "0", "step": "1", "lower": "1"}, "start", Refusal.START_OUTSIDE),
        ({"start": "2", "step": "3", "lower": "1", **ON_GRID}, "start", Refusal.START_OFF_GRID),
        # At 1 and −1 the doubles are twice as far apart on one side as on the other.
        ({"start": "1", "step": "1e-16", **DOUBLE}, "step", Refusal.STEP_LOST),
        ({"start": "-1", "step": "1e-16", **DOUBLE}, "step", Refusal.STEP_LOST),
        ({"start": "1e308", "step": "1e308", **DOUBLE}, "step", Refusal.BEYOND_DOUBLES),
    ],
)
def test_refusals_name_their_cause(options, field, code):
    with pytest.raises(InvalidInput) as refused:
        prepare(Problem("x^2", **options))
    assert (refused.value.notice.field, refused.value.notice.code) == (field, code)


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"start": "x", "step": "1"}, "start"),
        ({"start": "0", "step": "1", "upper": "-1"}, "start"),
        ({"start": "1e20", "step": "1", "arithmetic": "double"}, "step"),
        ({"start": "1e400", "step": "1", "arithmetic": "double"}, "start"),
        ({"lower": "0", "upper": "1", "step": "1"}, "step"),
        ({"lower": "0", "upper": "1", "growth": "3"}, "growth"),
        ({"lower": "0", "upper": "1", "expansion": "distance"}, "expansion"),
    ],
)
def test_refusals_name_their_field(options, field):
    with pytest.raises(InvalidInput) as refused:
        solve(Problem("x^2", **options))
    assert refused.value.notice.field == field
