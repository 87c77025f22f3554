from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtWidgets import QFileDialog, QToolButton

from engine.solver.problem import Problem
from engine.teaching.examples import examples
from gui.common.style.look import LIGHT
from gui.views.plots.comparison.strokes import STROKES

SINE = ("sin x", "0", "2*pi")


def shrink(user, code):
    user.preferences.language.set(code)
    user.solve(*SINE, at=3)
    longest = max(examples(), key=lambda example: len(example.lesson[code]))
    user.window.workspace.set_lesson(longest.lesson)
    user.window.resize(1, 1)
    user.window.workspace.splitter.setSizes([1, 1000])
    user.settle()


def assert_apart(user, *names):
    def box(widget):
        return QRect(widget.mapTo(user.window, QPoint()), widget.size())

    def is_whole(widget):
        around = widget.parentWidget()
        return around is None or (box(around).contains(box(widget)) and is_whole(around))

    boxes = {name: box(user[name]) for name in names}
    assert [name for name in names if not (user[name].isVisible() and is_whole(user[name]))] == []
    assert [(a, b) for a, b in combinations(names, 2) if boxes[a].intersects(boxes[b])] == []


@pytest.mark.sampled(1)
@pytest.mark.parametrize("code", ["en", "pl"])
def test_everything_has_room_in_the_least_window(user, code):
    shrink(user, code)
    least = user.window.size()
    assert_apart(user, "lesson", "plot", "sentence", "slider", "position", "speed", "table")
    assert user["slider"].width() >= 60
    user.do("showTab3")
    user.settle()
    assert_apart(user, "lesson", "comparePlot", "comparison", "exportComparison")
    plot = user["comparePlot"]
    legend = plot.grab(plot.key.geometry().toRect()).toImage()
    for method in plot.methods:
        columns, _ = user.pixels(legend, getattr(LIGHT, STROKES[method.name].colour))
        assert np.ptp(columns) > 20
    assert not user.pixels(legend.copy(legend.width() - 3, 0, 3, 99), LIGHT.ink)[0].size
    user.do("practice")
    user.settle()
    assert_apart(user, "plot", "practicePrompt", "practiceAnswer", "practiceLeave", "table")
    assert user.window.size() == least


def test_the_slider_goes_where_it_is_clicked_and_drags_from_there(user):
    user.solve(*SINE, at=1)
    slider, left = user["slider"], Qt.MouseButton.LeftButton

    def at(share):
        return QPoint(round(share * slider.width()), slider.height() // 2)

    user.qtbot.mousePress(slider, left, pos=at(0.75))
    assert user.history.moment.place == pytest.approx(21, abs=1)
    user.qtbot.mouseMove(slider, at(0.25))
    user.qtbot.mouseRelease(slider, left, pos=at(0.25))
    assert user.history.moment.place == pytest.approx(7, abs=1)
    assert not slider.isSliderDown()


def test_grasping_the_sliders_handle_off_its_centre_does_not_move_it(user):
    user.solve(*SINE[:3], "1e-30")
    slider = user["slider"]
    slider.setValue(middle := slider.maximum() // 2)
    beside = slider.rect().center() + QPoint(4, 0)
    user.qtbot.mouseClick(slider, Qt.MouseButton.LeftButton, pos=beside)
    assert slider.value() == middle


def test_the_answer_keeps_its_type_in_another_theme(user):
    user.solve("x^2", "-1", "2", "0.1")
    size = user["result"].font().pixelSize()
    user.do("theme_dark")
    assert user["result"].font().pixelSize() == size > 20


def test_an_answer_that_replaces_another_at_once_keeps_the_card_still(user):
    user.solve("x^4-3x^2+x", "-2", "0")
    history, result, place = user.history, user.history.result, user["card"].geometry()
    history.begin(result.task)
    history.rows += result.steps
    history.conclude(result)
    history.go(len(result.steps))
    assert user["card"].isVisible()
    user.settle()
    assert user["card"].geometry() == place


def test_tabs_that_practice_disables_look_so(user):
    def darkest():
        image = user["tabs"].grab(user["tabs"].tabRect(2)).toImage()
        spots = ((x, y) for x in range(image.width()) for y in range(image.height()))
        return min(image.pixelColor(*spot).lightness() for spot in spots)

    enabled = darkest()
    user.do("practice")
    assert darkest() > enabled + 50


def test_practice_draws_the_first_probe_as_soon_as_it_is_right(user):
    def drawn():
        user.settle()
        view = user.plot.grab(user.plot.box.geometry().toRect()).toImage()
        return [user.pixels(view, colour)[0].size > 0 for colour in (LIGHT.first, LIGHT.second)]

    user.window.draft.set(Problem("x^2", "0", "10"))
    user.do("practice")
    assert drawn() == [False, False]
    for answer, probes in (("5", [False, False]), ("3.82", [True, False]), ("6.18", [True, True])):
        user.type(practiceAnswer=answer)
        user["practiceCheck"].click()
        assert drawn() == probes


@pytest.mark.sampled(1)
@pytest.mark.parametrize("name", ["backButton", "forwardButton", "toParentButton"])
def test_a_dark_file_dialog_has_arrows_that_show(user, tmp_path, name):
    user.do("theme_dark")
    dialog = QFileDialog(user.window, directory=str(tmp_path))
    dialog.setOption(QFileDialog.Option.DontUseNativeDialog)
    arrow = dialog.findChild(QToolButton, name)
    arrow.ensurePolished()
    image = arrow.icon().pixmap(32).toImage()
    colours = (image.pixelColor(x, y) for x in range(image.width()) for y in range(image.height()))
    assert min(each.lightness() for each in colours if each.alpha() == 255) > 110
