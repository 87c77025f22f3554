from decimal import Decimal

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from gui.common.style.look import LIGHT
from gui.views.plots.surface.layer import Canvas

LEFT = Qt.MouseButton.LeftButton


def pixel(user, x):
    box = user.plot.box
    at = QPointF(user.plot.curve.x_axis.place(Decimal(x)), box.viewRect().center().y())
    return user.plot.mapFromScene(box.mapViewToScene(at))


def hover(user, x):
    at = user.plot.viewport().mapTo(user.window, pixel(user, x))
    QTest.mouseMove(user.window.windowHandle(), at)
    return user["pointer"].coordinates()


def click(user, x):
    QTest.mouseClick(user.plot.viewport(), LEFT, pos=pixel(user, x))
    user.settle()


@pytest.mark.sampled(1)
@pytest.mark.parametrize("cut", [1, 30, 180])
def test_the_coordinates_are_true_at_any_zoom(user, cut):
    user.solve("sin x", "0", "2*pi", "1e-40", at=cut)
    step, curve = user.history.moment.row, user.plot.curve
    x, y = hover(user, step.x1)
    assert abs(x - step.x1) < (step.b - step.a) / 300
    assert x != hover(user, step.x2)[0]
    height = user.plot.box.viewRect()
    assert abs(curve.y_axis.place(y) - height.center().y()) < height.height() / 100
    assert user["pointer"].text().startswith("(3.8" if cut == 1 else "(4.7123")


def test_the_coordinates_tell_nothing_of_a_hidden_curve(user):
    user.do("hideCurve")
    user.solve("sin x", "0", "2*pi", at=1)
    assert hover(user, 1.5)[1] == hover(user, 4.7)[1]


def test_the_finished_plot_keeps_its_curve_and_labels_the_answer(user):
    user.solve("sin x", "0", "2*pi")
    across, _ = user.pixels(user.plot, LIGHT.ink)
    assert across.max() - across.min() > 0.9 * user.plot.box.width()
    user.do("hideCurve")
    across, _ = user.pixels(user.plot, LIGHT.ink)
    assert 100 < across.max() - across.min() < 300


def test_practice_is_answered_by_clicks(user):
    user.solve("(x-12)^2", "10", "20")
    user.do("practice")
    user.settle()
    click(user, 15)
    assert "midpoint" in user.text("practiceFeedback")
    for x in (13.9, 16.1):
        click(user, x)
        assert user.text("practiceFeedback").startswith("✓")
    click(user, 14)  # A click does not answer a question about f.
    for _ in range(2):
        assert "What is f" in user.text("practicePrompt")
        user["practiceShow"].click()
    said = user.text("practiceFeedback")
    click(user, 15)  # Between the probes, which is neither side.
    assert user.text("practiceFeedback") == said
    click(user, 11)
    assert "swapped" in user.text("practiceFeedback")
    click(user, 19)
    assert user.history.moment.row.k == 2
    assert user["practiceAnswer"].hasFocus()
    user.type(practiceAnswer="b - 0,618(b - a)")
    user.press(Qt.Key.Key_Return)
    assert "What is f(x₁)" in user.text("practicePrompt")


def test_a_drag_is_no_answer(user):
    user.solve("(x-12)^2", "10", "20")
    user.do("practice")
    user.settle()
    said = user.text("practiceFeedback")
    QTest.mousePress(user.plot.viewport(), LEFT, pos=pixel(user, 12))
    QTest.mouseRelease(user.plot.viewport(), LEFT, pos=pixel(user, 13.8))
    assert user.text("practiceFeedback") == said


def test_the_coordinates_keep_clear_of_the_answer(user, monkeypatch):
    user.solve("(x-2)^2", "0", "5", "0.1")
    written, write = {}, Canvas.write

    def record(canvas, box, text, *rest, **named):
        written[text[:3]] = box
        write(canvas, box, text, *rest, **named)

    monkeypatch.setattr(Canvas, "write", record)
    user.plot.grab()
    answer = written["x ="]
    under = user.plot.mapFromScene(user.plot.box.mapToScene(answer.bottomLeft()))
    QTest.mouseMove(user.window.windowHandle(), user.plot.viewport().mapTo(user.window, under))
    user.plot.grab()
    assert not written[user["pointer"].text()[:3]].intersects(answer)
