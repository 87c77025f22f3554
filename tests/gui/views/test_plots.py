from decimal import Decimal

import numpy as np
import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication

from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem
from gui.common.style.look import LIGHT
from gui.views.plots.function.caption import caption
from gui.views.workspace.tabs.framing import subject_of
from gui.workers.activity import is_busy

SINE = ("sin x", "0", "2*pi")


@pytest.mark.sampled(1)
@pytest.mark.parametrize("cut", [61, 400])  # At these cuts the view has just closed in.
def test_following_shows_a_valley_at_any_depth(user, cut):
    user.solve("cos x", "2", "4", "1e-100", at=cut)
    columns, rows = user.pixels(user.plot, LIGHT.ink)
    assert np.ptp(columns) > 0.6 * user.plot.width()
    assert np.ptp(rows) > 0.5 * user.plot.box.height()
    fitted = np.polyval(np.polyfit(columns, rows, 2), columns)
    assert np.abs(fitted - rows).max() < 4
    assert "x₀ = 3.14159" in caption(user.plot.curve)
    assert "f₀ = −1" in caption(user.plot.curve)


def test_the_wheel_zooms_and_reset_undoes_it(user):
    user.solve(*SINE)
    whole, at = np.ptp(user.plot.box.viewRange()[0]), QPointF(user.plot.rect().center())
    turn = QWheelEvent(
        at, at, QPoint(), QPoint(0, 600), Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier,
        Qt.ScrollPhase.NoScrollPhase, False,
    )  # fmt: skip
    QApplication.sendEvent(user.plot.viewport(), turn)
    user.settle()
    assert np.ptp(user.plot.curve.u_range) < whole / 2
    user.do("resetView")
    user.settle()
    assert np.ptp(user.plot.box.viewRange()[0]) == pytest.approx(whole)


def test_keys_zoom_past_where_floats_end(user):
    user.solve("(x-1)^2", "0", "2", at=1)
    user.do("transitions")
    for _ in range(8):
        user.do(*["zoomIn"] * 10)
        user.settle()
    assert user.plot.curve.x_axis.exponent < -20


def test_a_hidden_curve_leaves_only_the_points(user):
    user.solve(*SINE, at=5)
    user.do("hideCurve")
    assert not user.pixels(user.plot, LIGHT.ink)[0].size
    assert user.pixels(user.plot, LIGHT.first)[0].size


def test_transitions_can_be_turned_off(user):
    user.solve(*SINE, at=2)
    user.do("stepForward")
    assert is_busy(user.plot)
    user.do("transitions", "stepForward")
    assert not is_busy(user.plot)


def test_brents_parabola_is_drawn_on_parabolic_steps_only(user):
    user.solve("x^4-3x^2+x", "-2", "3", method="brent", at=1)
    assert not user.pixels(user.plot, LIGHT.violet)[0].size
    user["slider"].setValue([step.kind for step in user.history.result.steps].index("parabolic"))
    user.settle()
    assert user.pixels(user.plot, LIGHT.violet)[0].size
    assert user.text("sentence").startswith("Parabolic step.")


def test_convergence_follows_the_cursor(user):
    user.solve(*SINE, at=10)
    user.do("showTab2")
    user.settle()
    plot = user["convergencePlot"]
    assert [series.title for series in plot.series] == ["bracket width", "true error", "0.618ᵏ"]
    assert [len(line.getData()[0]) for line, _ in plot.lines] == [10, 10, 29]
    reach = user.pixels(plot, LIGHT.gold)[0].max()
    user.do("toEnd")
    assert user.pixels(plot, LIGHT.gold)[0].max() > 2 * reach


@pytest.mark.sampled(1)
@pytest.mark.parametrize(
    ("field", "text", "stretch", "top"),
    [("upper", "3", (-1, 3), 9), ("lower", "-4", (-4, 2), 16), ("formula", "x^4", (-1, 2), 16)],
)
def test_a_run_is_never_drawn_on_the_curve_of_another_problem(user, field, text, stretch, top):
    user.solve("x^2", "-1", "2")
    drawn_on = []
    user.history.moved.connect(lambda: user.plot.moment and drawn_on.append(user.plot.curve))
    user.window.draft.edit(**{field: text})
    user.finish()
    for curve in (*drawn_on, user.plot.curve):
        assert (curve.u_range, curve.v_range[1]) == (stretch, top)


@pytest.mark.parametrize("other", [("x^3", "0", "1"), ("x^2", "-1", "1"), ("x^2", "0", "2")])
def test_a_curve_is_known_by_its_formula_and_both_ends(other):
    def subject(*problem, **choices):
        return subject_of(prepare(Problem(*problem, **choices)))

    assert subject("x^2", "0", "1") == subject("x ^ 2", "0", "2/2", "0.1", method="brent")
    assert subject("x^2", "0", "1") != subject(*other)


def test_an_interval_narrower_than_the_tolerance_is_drawn_and_told_as_it_is(user):
    user.solve("(x-1)^2", "1", "1+1e-20")
    assert "is 1e−20 wide" in user.text("sentence")
    curve = user.plot.curve
    assert curve.x_axis.values(curve.u_range) == (1, Decimal("1.00000000000000000001"))
    assert user.plot.bracket == curve.u_range


def test_a_closed_window_leaves_no_widget_behind(user):
    def count():
        user.quit()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        return len(QApplication.allWidgets())

    before = count()
    user.launch()
    assert count() == before
