"""Start and step, from the form to the plot."""

import pytest

from engine.solver.problem import Experiment, Problem
from engine.teaching.moment import Phase
from tests.engine.solver.searches import TWO_PROBE_METHODS

WALK = {"start": "0", "step": "1", "tolerance": "0.5"}
"""On (x-4)^2 it tries 0, 1, 3 and 7."""


def where(user):
    return [user[n].text() for n in ("start", "step", "lower", "upper") if user[n].isVisible()]


def test_switching_keeps_what_was_typed_each_way_and_is_undone(user):
    user.type(lower="1", upper="5")
    user["useStart"].click()
    assert where(user) == ["1", "0.1"]
    assert (user.window.draft.problem.lower, user.window.draft.problem.upper) == ("", "")
    user["addWalls"].click()
    user.type(step="2", upper="9")
    user["useInterval"].click()
    assert where(user) == ["1", "5"]
    assert (user.window.draft.problem.start, user.window.draft.problem.step) == (None, None)
    user.do("undo")
    assert where(user) == ["1", "2", "", "9"]
    user.do("redo")
    user["useStart"].click()
    assert where(user) == ["1", "2", "", "9"]


def test_the_preview_the_forecast_and_a_fault(user):
    user.window.draft.set(Problem("(x-4)^2", **WALK))
    user.settle()
    assert user.text("forecast") == "4 trials, 6 cuts"
    assert len(user.pixels(user.plot, user.plot.look.violet)[0]) > 20
    user["moreOptions"].click()
    user.type(max_iterations="3")
    user.settle()
    assert user.text("forecast") == "4 trials, 3 cuts, capped"
    user.type(step="0")
    user.finish()
    assert user.text("upperMessage") == "The step must not be zero."
    assert user.window.focusWidget() is user["step"]


def test_trials_play_before_the_cuts_and_back(user):
    user.solve("(x-4)^2", **WALK, at=1)
    assert [row[0] for row in user.rows()[2:6]] == ["Trial 2", "Trial 3", "1", "2"]
    seen = []
    for action in ["stepForward"] * 4 + ["stepBack"]:
        user.do(action)
        user.settle()
        gold = len(user.pixels(user.plot, user.plot.look.gold)[0]) > 100
        seen.append((user.text("position"), gold))
        low, high = user.plot.visible_stretch()
        assert all(
            low < trial.point.x < high
            for trial in user.history.task.trials[1 : user.history.moment.place + 1]
        )
    assert seen == [
        ("Trial 1", False), ("Trial 2", False), ("Trial 3", True), ("Cut 1 of 6", True),
        ("Trial 3", True),
    ]  # fmt: skip


@pytest.mark.sampled(1)
@pytest.mark.parametrize("arithmetic", ["exact", "double"])
def test_every_method_follows_the_walk(user, arithmetic):
    for method in TWO_PROBE_METHODS:
        user.solve("(x-4.3)^2", start="0", step="1", method=method, arithmetic=arithmetic)
        assert float(user.text("result").partition("=")[2]) == pytest.approx(4.3, abs=1e-5)
        assert user.text("cost").startswith("4 trials, then ")


def test_sub_steps_fill_a_trials_row(user):
    user.do("subSteps")
    user.window.draft.set(Problem("(x-4)^2", **WALK))
    user.do("stepForward")
    user.settle()
    user.do("stepForward", "stepForward")
    assert (user.history.moment.place, user.history.moment.phase) == (1, Phase.PLACE)
    assert user.rows()[1][:5] == ["Trial 1", "x = 1.0000", "", "step = 1.0000", ""]
    user.do("stepForward", "stepForward")
    assert user.rows()[1][2:5] == ["f(x) = 9.0000", "step = 1.0000", "better"]


def test_practice_begins_on_the_bracket_found(user):
    user.window.draft.set(Problem("(x-4)^2", **WALK))
    user.do("practice")
    user.settle()
    assert "runs from 1 to 7" in user.text("practicePrompt")


def test_a_slip_put_right_brings_the_walk_back(user):
    user.solve("(x-4)^2", **WALK, at=3)
    for step in ("12", "1"):
        user["step"].setText(step)
        user.settle()
    assert user.text("position") == "Trial 2"


@pytest.mark.sampled(2)
@pytest.mark.parametrize(
    ("formula", "trials", "cause"),
    [("-x", 200, "No bracket was found"), ("sqrt(2-x)", 2, "x = 3"), ("1/x", 0, "start point")],
)
def test_a_walk_with_no_bracket_keeps_its_points(user, formula, trials, cause):
    user.solve(formula, **WALK)
    assert [row[0] for row in user.rows()] == [*(f"Trial {k}" for k in range(trials)), "No bracket"]
    assert cause in user.text("sentence") and cause in user.text("details")
    low, high = user.plot.visible_stretch()
    assert all(low < trial.point.x < high for trial in user.history.task.trials)
    # A bracket's ends would reach the top. The start's handle, also gold, is on the axis.
    assert all(user.pixels(user.plot, user.plot.look.gold)[1] > user.plot.height() / 3)
    for name in ("showTab2", "showTab3", "showTab1", "present", "present", "practice"):
        user.do(name)
        user.settle()
    assert cause in user.text("practicePrompt")


def test_an_experiments_next_trial_is_in_sight(user):
    measured = Experiment(measurements=(("0", "5"), ("1", "3"), ("3", "2")))
    user.window.draft.set(Problem("", **WALK, experiment=measured))
    user.settle()
    assert user.rows()[-1][0] == "No bracket yet"
    assert user.plot.visible_stretch()[1] > user.history.result.pending == 7


@pytest.mark.sampled(2)
@pytest.mark.parametrize(
    ("formula", "advises"), [("-x", True), ("ln(2 - x)", True), ("ln x", False), ("(x-4)^2", False)]
)
def test_a_failure_that_advises_a_wall_reveals_the_fields(user, formula, advises):
    user.solve(formula, **WALK)
    assert user["lower"].isVisible() == user["upper"].isVisible() == advises


def test_trials_have_their_own_headings_until_a_cut_is_in_sight(user):
    user.solve("(x-4)^2", **WALK)
    table, header = user["table"], user["table"].horizontalHeader()
    assert table.own_headings == ()
    of_cuts = header.grab().toImage()
    table.model().stop_at_cursor(True)
    user["slider"].setValue(3)
    assert table.own_headings == ("Trial", "x", "f(x)", "step", "outcome")
    assert table.model().own_cells(3) == ["3", "7.0000", "9.0000", "4.0000", "worse, bracket found"]
    assert header.grab().toImage() != of_cuts
    user.do("stepForward")
    assert table.own_headings == ()
