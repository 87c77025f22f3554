"""The methods that move from point to point, and interval halving, in the window."""

from fractions import Fraction

import pytest
from PySide6.QtCore import Qt

from engine.teaching.moment import Phase
from gui.common.style.look import LIGHT

CUBIC = "x^3 - 3x", "0", "3", "0.001"
LEFT = Qt.MouseButton.LeftButton


def test_newton_has_its_table_and_a_plot_of_the_slope(user, tmp_path):
    user.solve(*CUBIC, method="newton", points="2", at=2)
    assert user.headings() == ["k", "x", "f(x)", "f′(x)", "f″(x)", "step"]
    assert user.rows()[0] == ["0", "2.0000", "2.0000", "9.0000", "12.0000", ""]
    assert user.text("position") == "Iteration 1 of 4"
    assert user["derivatives"].is_drawn and "f''(x) = 6" in user["derivatives"].latex
    assert "lead to the global minimum" in user.text("verdict")
    top = user.plot.slope_panel.sceneBoundingRect().top()
    for colour in (LIGHT.violet, LIGHT.ink):  # The tangent, and f′ itself.
        assert (user.pixels(user.plot, colour)[1] > top).sum() > 50

    user.do("columns")
    user["column_curvature"].click()
    assert "f″(x)" not in user.headings()
    user.export("exportCsv", tmp_path / "run.csv")
    assert "1.25" in (tmp_path / "run.csv").read_text("utf-8-sig")

    user.solve(*CUBIC)
    assert not user.plot.slope_panel.isVisible() and not user["derivatives"].isVisible()
    assert "f(x₁)" in user.headings()


def test_the_empty_table_is_headed_for_the_chosen_method(user):
    user.pick("method", "secant")
    user.settle()
    assert user.headings() == ["k", "x", "f(x)", "f′(x)", "step"]


def test_a_slider_moves_newtons_answer_and_its_derivative(user):
    user.solve("x^3 - c x", "0", "3", "0.001", method="newton", definitions=("c=3",))
    user["valueSlider0"].setValue(user["valueSlider0"].maximum())
    user.settle()
    c = float(user.text("value0"))
    assert c > 3 and float(user.history.revealed.x) == pytest.approx((c / 3) ** 0.5, abs=1e-3)
    assert f"{c:g}" in user["derivatives"].latex


def test_rounding_as_by_hand_is_an_option(user):
    user.solve(*CUBIC, method="newton", points="2")
    user.pick("stopRule", "slope")
    user.type(round="2")
    user.finish()
    assert [row[1] for row in user.rows()[:3]] == ["2.00", "1.25", "1.02"]  # 1.25 − 1.69 / 7.5


def test_a_start_point_is_dragged_and_undone(user):
    user.solve(*CUBIC, method="parabolic")
    grips, viewport = user.window.workspace.function_tab.grips, user.plot.viewport()
    start, end = (grips.pixel_of(Fraction(x)).toPoint() for x in ("1.5", "2"))
    user.qtbot.mousePress(viewport, LEFT, pos=start)
    user.qtbot.mouseMove(viewport, end)
    user.qtbot.mouseRelease(viewport, LEFT, pos=end)
    user.settle()
    assert user.window.draft.problem.points == "0; 2; 3"
    assert [point.x for point in user.history.revealed.starts] == [0, 2, 3]
    user.window.draft.undo()
    user.settle()
    assert user.history.revealed.starts[1].x == 1.5


def test_a_wild_step_stays_in_sight(user):
    user.solve(*CUBIC, method="newton", points="0.001", at=2)
    low, high = user.plot.visible_stretch()
    assert low < 0 and high > 500


def test_a_failure_stays_on_screen_and_on_every_tab(user):
    user.solve("x^4/4 - x^2 + 2x", method="newton", points="0")
    assert user.text("position") == "Cycle" and "cycle" in user.text("sentence")
    assert [row[1][0] for row in user.rows()[:4]] == ["0", "1", "0", "1"]
    assert user.pixels(user.plot, LIGHT.bad)[0].size > 100
    user.do("showTab2")
    user.settle()
    assert [each.exponents[1:] for each in user["convergencePlot"].series] == [[0, 0, 0]]


@pytest.mark.sampled(1)
@pytest.mark.parametrize(
    ("method", "answers"),
    [
        ("newton", ["1.5 - 3.75/9", "3x^2 - 3"]),
        ("bisection", ["(a+b)/2", "3.75", "Right"]),
        ("halving", ["0.75", "2.25", "-1.828", "-1.125", "4.64", "Right"]),
    ],
)
def test_practice(user, method, answers):
    user.solve(*CUBIC, method=method)
    user.do("practice")
    user.settle()
    first = user.history.moment.place
    assert user.history.moment.phase < Phase.PLACE
    for answer in answers:
        if answer == "Right":
            assert user["practiceBoth"].isVisible() == (method == "halving")
            user["practiceRight"].click()
        else:
            user.type(practiceAnswer=answer)
            user.press(Qt.Key.Key_Return)
        assert user.text("practiceFeedback").startswith("✓")
    assert user.history.moment.place == first + 1
