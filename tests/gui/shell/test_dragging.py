"""Sliders and the plot's grips: the run follows them, and all on screen is of one value."""

import math
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import pytest
from PySide6.QtCore import QEvent, QObject, QPoint, Qt
from PySide6.QtWidgets import QApplication

import engine
from engine.formats.csv_file import run_csv
from engine.teaching.moment import Phase
from gui.state import live
from gui.views.answer import word_answer
from gui.views.sliders import SliderList, ValueSlider

LEFT = Qt.MouseButton.LeftButton
BOWL = "(x - c)^2 + 1", "0", "4"


@pytest.fixture(autouse=True)
def patient(monkeypatch):
    monkeypatch.setattr(live, "SOLVING_SECONDS", math.inf)
    monkeypatch.setattr(live, "DRAWING_SECONDS", math.inf)


class Frames(QObject):
    """What the window shows whenever it is painted."""

    def __init__(self, user):
        super().__init__(user.window)
        self.user, self.seen = user, []
        user.window.installEventFilter(self)

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.UpdateRequest:
            user, drawn = self.user, self.user.plot.moment
            self.seen.append({
                "value": user.text("value0"), "x": user.text("result"),
                "verdict": user.text("verdict"), "rows": user["table"].model().rowCount(),
                "card": user["card"].isVisible(), "drawn": drawn and drawn.task.problem.definitions,
                "slider": user["valueSlider0"].mapTo(user.window, QPoint()),
            })  # fmt: skip
        return False


def slide(user, *values, place=0, settle=True):
    slider = user[f"valueSlider{place}"]
    slider.setSliderDown(True)
    for value in values:
        slider.setValue(slider.setting.track.stop_near(Decimal(str(value))))
        user.settle() if settle else QApplication.processEvents()
    slider.setSliderDown(False)
    user.settle()


def drag_grip(user, start, *xs, release=True):
    viewport, grips = user.plot.viewport(), user.window.workspace.function_tab.grips
    first, *later = (grips.pixel_of(Fraction(x)).toPoint() for x in (start, *xs))
    user.qtbot.mousePress(viewport, LEFT, pos=first)
    for point in later:
        user.qtbot.mouseMove(viewport, point)
        QApplication.processEvents()
    if release:
        user.qtbot.mouseRelease(viewport, LEFT, pos=point)
        user.settle()


@pytest.mark.sampled(1)
@pytest.mark.parametrize("settle", [True, False])
def test_every_frame_of_a_drag_is_whole_and_of_one_value(user, settle):
    formula = "sin(3x) + c x"
    user.solve(formula, "0", "6", definitions=["c=1"])
    frames = Frames(user)
    slide(user, 0.7, 0.3, 0.1, -0.1, -0.4, -2, 5, 0.2, settle=settle)
    assert user.text("value0") == "0.2"
    answers = {}
    for value in {frame["value"] for frame in frames.seen}:
        problem = engine.Problem(formula, "0", "6", definitions=[f"c={value}"])
        answers[value] = word_answer(engine.solve(problem))
    for frame in frames.seen:
        answer = answers[frame["value"]]
        assert (frame["x"], frame["verdict"]) == (answer.x, answer.verdict)
        assert frame["card"] and frame["rows"] > 20 and frame["drawn"] == (f"c={frame['value']}",)
    assert not settle or len({answer.verdict for answer in answers.values()}) > 1


def test_the_cursor_and_the_zoom_stay_and_the_answer_stays_hidden(user):
    user.window.draft.set(engine.Problem(*BOWL, definitions=["c=1"]))
    user.do("subSteps")
    user.window.controller.run_to_first_cut()
    user.settle()
    user.history.go(3, Phase.COMPARE)
    user.do("zoomIn")
    user.settle()
    view = user.plot.visible_stretch()
    slide(user, 2, 3)
    assert (user.plot.moment.place, user.plot.moment.phase) == (3, Phase.COMPARE)
    assert user.plot.visible_stretch() == pytest.approx(view)
    assert (len(user.rows()), user.text("result")) == (4, "")
    user.do("toEnd")
    user.settle()
    assert float(user.history.result.x) == pytest.approx(3, abs=1e-5)
    assert "global" in user.text("verdict")


def test_the_axis_stands_still_so_that_the_curve_moves(user):
    user.solve("x^2 + c", "-2", "2", definitions=["c=1"])
    bottom = user.plot.curve.v_range[0]
    slide(user, 2)
    assert user.plot.curve.v_range == pytest.approx((bottom, 6))


def test_a_fault_or_a_short_run_on_the_way_costs_neither_the_place_nor_the_grip(user):
    user.window.resize(1000, 560)
    user.solve(*BOWL, "c/100", definitions=["c=1"], sliders=["c=-10:1:500"], at=7)
    frames, slider = Frames(user), user["valueSlider0"]
    slider.setSliderDown(True)
    slider.setValue(0)
    user.settle()
    assert (user.rows(), user.text("verdict")) == ([], "")
    assert user["sentence"].text() == "Tolerance: This must be greater than zero."
    slider.setValue(slider.maximum())
    user.settle()
    assert len(user.rows()) == 1
    slide(user, 2)
    assert user.history.moment.place == 6 and user.text("result")
    assert len({frame["slider"].y() for frame in frames.seen}) == 1


def test_a_fault_is_told_beside_its_field_once_the_slider_is_let_go(user):
    user.solve(*BOWL, "c/100", definitions=["c=1"])
    slide(user, -1)
    assert user["toleranceMessage"].isVisible() and user["toleranceMessage"].height() > 10


def test_a_slow_problem_is_finished_when_the_drag_rests(user, monkeypatch):
    user.solve(*BOWL, definitions=["c=1"], at=5)
    monkeypatch.setattr(live, "SOLVING_SECONDS", 0)
    monkeypatch.setattr(live, "DRAWING_SECONDS", 0)
    frames = Frames(user)
    slide(user, 2, 3, settle=False)
    assert not any("1.0" in frame["x"] for frame in frames.seen if frame["value"] != "1")
    assert (user.plot.moment.place, user.plot.moment.task.problem.definitions) == (4, ("c=3",))
    assert "global" in user.text("verdict") and user["closedForm"].accessibleName() == "3"


def test_a_drag_is_one_step_of_undo_which_keeps_the_run(user):
    user.solve(*BOWL, definitions=["c=1"], at=5)
    slide(user, 2, 2.5, 3)
    slide(user, 0.5, 0.2)
    for action, value in (("undo", 3), ("undo", 1), ("redo", 3)):
        user.do(action)
        user.settle()
        assert float(user.history.result.x) == pytest.approx(value, abs=1e-5)
        assert (user.text("value0"), user.history.moment.place) == (str(value), 4)
        assert user["valueSlider0"].value() == 100 + 10 * value


def test_a_drag_that_begins_on_the_groove_is_one_step_too(user):
    user.solve(*BOWL, definitions=["c=1"])
    slider = user["valueSlider0"]
    user.qtbot.mousePress(slider, LEFT, pos=QPoint(15, 12))
    user.settle()
    user.qtbot.mouseMove(slider, QPoint(slider.width() + 20, 12))
    user.qtbot.mouseRelease(slider, LEFT)
    user.settle()
    assert user.text("value0") == "10" and not user.window.draft.is_held
    user.do("undo")
    assert user.text("value0") == "1"


def test_what_follows_a_move_at_once_is_about_the_new_value(user, tmp_path):
    user.solve(*BOWL, definitions=["c=1"])
    user["valueSlider0"].setValue(120)
    user.export("exportCsv", tmp_path / "run.csv", kind=2)
    wanted = engine.solve(engine.Problem(*BOWL, definitions=["c=2"]))
    style = next(iter(user.window.saver.csv_styles().values()))
    assert (tmp_path / "run.csv").read_bytes() == run_csv(wanted, style, user.plot.notation)
    user["valueSlider0"].setValue(130)
    user.finish()
    assert user.history.task.problem.definitions == ("c=3",)
    user["valueSlider0"].setValue(110)
    user.do("undo")
    user.settle()
    assert user.text("value0") == "3"


def test_the_other_tabs_follow_too(user):
    user.solve(*BOWL, definitions=["c=1"])
    user.do("showTab3")
    user.settle()
    before, counts = user.rows("comparison"), []
    model = user["comparison"].model()
    model.modelReset.connect(lambda: counts.append(model.rowCount()))
    slide(user, 3)
    assert user.rows("comparison") != before and set(counts) == {len(before)}
    user.do("showTab2")
    slide(user, 2)
    user.do("showTab1")
    assert user.plot.moment.task.problem.definitions == ("c=2",)


def test_in_practice_a_slider_starts_over_and_gives_nothing_away(user):
    user.solve(*BOWL, definitions=["c=1"])
    user.do("practice")
    user.settle()
    slide(user, 3)
    assert (user.history.moment.place, user.text("result")) == (0, "")
    assert user["practiceAnswer"].isVisible()
    drag_grip(user, 4, 3)
    assert user.text("upper") == "4"


def test_the_list_of_sliders_drives_the_same_problem(user):
    user.solve("(x - c)^2 + d", "0", "4", definitions=["d=2c", "c=1"])
    listed = SliderList(user.window.draft)
    user.qtbot.addWidget(listed)
    (slider,) = listed.findChildren(ValueSlider)
    slider.setValue(125)
    user.settle()
    assert (user.text("value1"), user["valueSlider1"].value()) == ("2.5", 125)
    user.window.draft.set(engine.Problem("x", "0", "1"))
    assert listed.is_empty


@pytest.mark.sampled(1)
@pytest.mark.parametrize("presenting", [False, True])
def test_an_end_is_dragged_to_a_round_number_in_one_step_of_undo(user, presenting):
    user.solve("(x - 3)^2", "0", "4")
    user["present"].setChecked(presenting)
    user.settle()
    drag_grip(user, 4, 3.7, 3.2, 2.507)
    assert user.text("upper") == "2.5" and user["present"].isChecked() == presenting
    assert float(user.history.result.x) == pytest.approx(2.5, abs=1e-5)
    assert float(user.plot.visible_stretch()[1]) == pytest.approx(2.5, abs=0.1)
    user.do("undo")
    assert user.text("upper") == "4"


def test_an_end_in_pi_stays_so_and_never_passes_the_other(user):
    user.solve("sin x", "0", "2pi")
    drag_grip(user, 2 * math.pi, 4.7)
    assert user.text("upper") == "3pi/2"
    drag_grip(user, 0, 2, 4.75)
    assert 4 < user.history.task.interval.a < user.history.task.interval.b
    assert user.text("upper") == "3pi/2"


def test_beyond_the_edge_the_view_widens(user):
    user.solve("(x - 5)^2", "0", "4")
    drag_grip(user, 4, 4.2, release=False)
    user.wait(lambda: float(user.text("upper")) > 6)
    user.qtbot.mouseRelease(user.plot.viewport(), LEFT)
    user.settle()
    assert float(user.history.result.x) == pytest.approx(5, abs=1e-5)


def test_a_grip_shows_itself_and_elsewhere_a_drag_pans(user):
    user.solve("(x - 3)^2", "0", "4")
    viewport, tab = user.plot.viewport(), user.window.workspace.function_tab
    for x, shape in ((4, Qt.CursorShape.SizeHorCursor), (2, Qt.CursorShape.ArrowCursor)):
        user.qtbot.mouseMove(viewport, tab.grips.pixel_of(Fraction(x)).toPoint())
        user.wait(lambda shape=shape: viewport.cursor().shape() == shape)
    problem = user.window.draft.problem
    drag_grip(user, 4, 4)
    drag_grip(user, 2, 1.8, 1.5, 1)
    assert tab.is_panned and user.window.draft.problem == problem


def test_the_start_point_is_dragged_and_the_cursor_keeps_its_cut(user):
    problem = engine.Problem("(x - 3)^2", start="2", step="0.1", lower="0")
    user.window.draft.set(problem)
    user.finish()
    user["slider"].setValue(0)
    user.settle()
    drag_grip(user, 2, 2.1, 2.2)
    assert user.window.draft.problem == replace(problem, start="2.2")
    assert user.history.moment.place == 0
    trials = user.history.first_cut
    user["slider"].setValue(trials + 2)
    user.window.draft.propose(replace(problem, start="2.9"), "start")
    user.settle()
    assert user.history.first_cut != trials and user.history.moment.row.k == 3


def test_the_earlier_cuts_wait_until_the_hand_lets_go(user):
    user.solve("(x-1)^2", "0", "3")
    draft = user.window.draft
    draft.hold(True)
    draft.propose(replace(draft.problem, upper="4"), "grip")
    user.settle()
    assert user.plot._scene.answer is not None
    assert (len(user.plot._scene.rungs), user.text("forecast")) == (1, "27 cuts")
    draft.hold(False)
    user.settle()
    assert len(user.plot._scene.rungs) == 28


def test_a_dragged_start_point_keeps_the_curve(user):
    user.solve("x^2/10 - 2 sin x", "0", "4", method="newton", points="1")
    draft, curve = user.window.draft, user.plot.curve
    draft.hold(True)
    draft.propose(replace(draft.problem, points="1.2"), "grip")
    user.settle()
    assert user.plot.moment.task.problem.points == "1.2"
    assert user.plot.curve is curve
    draft.hold(False)
