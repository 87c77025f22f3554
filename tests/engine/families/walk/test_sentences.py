import pytest

from engine import Problem, solve
from engine.families import presenter_of
from engine.tables.table import Layout
from engine.teaching.moment import Moment, Phase


def told(place, *problem, phase=Phase.WHOLE, **options):
    result = solve(Problem(*problem, **{"start": "0", "step": "1", **options}), check=False)
    moment = Moment(result.task, result.all_rows, place, phase, result)
    told = presenter_of(moment).sentences(moment, Layout())
    return " ".join(" ".join(each.text() for each in told).split())


@pytest.mark.parametrize("arithmetic", ["exact", "double"])
def test_a_walk_that_turns_back(arithmetic):
    assert [told(place, "(x+2.5)^2", arithmetic=arithmetic) for place in range(5)] == [
        "There is no bracket yet. Start at x = 0. Evaluate f there: f(0) = 6.25.",
        "After a step of 1, f(1) = 12.25 > f(0) = 6.25: worse. Try the other way.",
        "After a step of -1, f(-1) = 2.25 < f(0) = 6.25: better, so go on.",
        "After a step of -2, f(-3) = 0.25 < f(-1) = 2.25: better, so go on.",
        "After a step of -4, f(-7) = 20.25 > f(-3) = 0.25: worse. "
        "So the bracket runs from -7 to -1.",
    ]


def test_for_a_maximum_higher_is_better():
    assert "f(1) = -16 > f(0) = -25: better" in told(1, "-(x-5)^2", maximise=True)


def test_walls_and_ties():
    assert "On the wall, f(2) = -2 < f(1) = -1: better, but" in told(2, "-x", "", "2")
    assert "no value there" in told(2, "-x + 0 ln(2-x)", "", "2")
    assert told(1, "(x-0.5)^2").endswith("a tie. So the bracket runs from 0 to 1.")


def test_sub_steps_give_nothing_away():
    assert told(1, "(x-5)^2", phase=Phase.PLACE) == "Step by 1 to x = 1."
    assert told(1, "(x-5)^2", phase=Phase.EVALUATE) == "Evaluate f there: f(1) = 16."


def test_a_small_step_from_a_large_start_shows():
    assert "f(1000000.001)" in told(1, "(x-1000001)^2", start="1e6", step="0.001")


def test_a_walk_with_no_bracket_ends_with_its_cause():
    assert told(200, "-x").startswith("No bracket was found")
    assert told(2, "-x + 0 ln(2-x)").startswith("A step reached x = 3")
