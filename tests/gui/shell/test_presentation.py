import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QSlider

from engine.teaching.examples import examples

SINE = ("sin x", "0", "2*pi")


@pytest.fixture
def lecturer(user):
    user.solve(*SINE, at=1)
    user.do("present")
    user.settle()
    user.window.resize(1024, 768)
    user.settle()
    return user


@pytest.mark.sampled(1)
@pytest.mark.parametrize("code", ["en", "pl"])
def test_the_verdict_is_large_and_whole(lecturer, code):
    lecturer.preferences.language.set(code)
    lecturer.window.draft.set(next(e.problem for e in examples() if e.verdict == "missed"))
    lecturer.finish()
    verdict = lecturer["bannerVerdict"]
    assert verdict.text() == lecturer["verdict"].text()
    assert verdict.font().pixelSize() >= lecturer.plot.look.px(18)
    assert lecturer["bannerAnswer"].font().pixelSize() > verdict.font().pixelSize()
    for label in (verdict, lecturer["bannerAnswer"], lecturer["bannerMethod"]):
        assert label.text() and label.width() >= label.sizeHint().width()
        assert label.height() >= label.fontMetrics().ascent()


def test_the_controls_come_with_the_pointer_and_cover_and_move_nothing(lecturer):
    bar, controls, size = lecturer["presenterBar"], lecturer["barControls"], lecturer.plot.size()
    assert lecturer.text("bannerMethod") == "Golden section, seeking a minimum"
    # The controls stay while the pointer rests on them, as it may after another test.
    QTest.mouseMove(lecturer.window.windowHandle(), QPoint(200, 200))
    bar.lingering.setInterval(0)
    lecturer.wait(controls.isHidden)
    assert lecturer["keyHints"].isVisible()
    bar.lingering.setInterval(60_000)
    QTest.mouseMove(lecturer.window.windowHandle(), QPoint(300, 300))
    lecturer.settle()
    assert bar.isAncestorOf(lecturer["slider"]) and lecturer["slider"].isVisible()
    assert lecturer.window.rect().contains(bar.geometry())
    assert not bar.geometry().intersects(lecturer.window.centralWidget().geometry())
    assert lecturer.plot.size() == size
    lecturer.press(Qt.Key.Key_Escape)
    assert bar.isHidden() and lecturer["slider"].isVisible()
    assert lecturer.window.contentsMargins().isNull()


def test_grips_are_hidden_from_the_class(lecturer):
    grips, plot = lecturer.window.workspace.function_tab.grips, lecturer.plot
    presented = plot.grab().toImage()
    grips.set_shown(True)
    assert plot.grab().toImage() != presented


def test_the_function_changes_without_leaving(lecturer):
    lecturer["barFunction"].click()
    assert lecturer["formula"].hasFocus()
    lecturer.type(upper="3", formula="sinn x")
    lecturer.press(Qt.Key.Key_Return)
    lecturer.settle()
    assert lecturer["formulaMessage"].isVisible() and lecturer["formula"].hasFocus()
    assert "Did you mean sin?" in lecturer.text("sentence")
    lecturer.type(formula="(x-1)^2")
    lecturer.press(Qt.Key.Key_Return)
    lecturer.wait(lambda: lecturer.history.result)
    assert float(lecturer.history.result.x) == pytest.approx(1, abs=1e-4)
    assert lecturer["present"].isChecked() and not lecturer.window.menuBar().isVisible()
    assert not lecturer["formula"].isVisible() and lecturer.window.focusWidget() is lecturer.plot


def test_escape_closes_the_form_before_the_presentation(lecturer):
    lecturer.do("editFormula")
    lecturer.press(Qt.Key.Key_Escape)
    assert lecturer["present"].isChecked() and not lecturer["formula"].isVisible()
    lecturer.press(Qt.Key.Key_Escape)
    assert not lecturer["present"].isChecked()


def test_an_example_waits_at_its_first_step(lecturer):
    lecturer.do("example1")
    lecturer.settle()
    assert lecturer.history.task.problem == examples()[1].problem
    assert lecturer.history.moment.place == 0 and not lecturer.window.playback.playing
    assert lecturer["present"].isChecked()


def test_the_bar_has_the_sliders_and_the_banner_their_values(lecturer):
    assert not lecturer["barSliders"].isVisible()
    lecturer["presenterBar"].lingering.start(60_000)
    lecturer.solve("(x - m)^2", "0", "5", definitions=("m = 2",))
    (slider,) = lecturer["barSliders"].findChildren(QSlider)
    assert slider.visibleRegion().boundingRect() == slider.rect()
    slider.triggerAction(QSlider.SliderAction.SliderPageStepAdd)
    lecturer.settle()
    shown = float(lecturer.text("bannerMethod").partition("m = ")[2])
    assert shown > 2 and float(lecturer.history.result.x) == pytest.approx(shown, abs=1e-4)


@pytest.mark.sampled(1)
@pytest.mark.parametrize(
    ("choices", "said"),
    [
        ({"max_iterations": 5}, "Not converged: stopped at the limit of cuts"),
        ({"tolerance": "1e-30", "arithmetic": "double"}, "Not converged: stalled"),
    ],
)
def test_an_early_stop_does_not_look_converged(lecturer, choices, said):
    lecturer.solve(*SINE, **choices)
    assert lecturer.text("bannerValue") == said and said in lecturer.text("sentence")
    lecturer.solve(*SINE)
    assert "converged" not in lecturer.text("bannerValue") + lecturer.text("sentence")


def test_an_answer_past_a_jump_is_not_praised(lecturer):
    lecturer.solve("x - floor(x)", "0.5", "2")
    for name in ("bannerVerdict", "verdict", "sentence"):
        assert "wrong side of a jump" in lecturer.text(name)
