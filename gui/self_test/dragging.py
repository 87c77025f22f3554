"""Tests a pasted exercise, its slider and the plot's grips."""

from fractions import Fraction

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from gui.self_test.driver import Driver, expect
from gui.views.sliders import ValueSlider


def _expect_answer(driver: Driver, wanted: float, cause: str) -> None:
    driver.settle()
    result = driver.window.history.revealed
    found = None if result is None else result.x
    expect(found is not None and abs(float(found) - wanted) < 1e-3, f"{cause} gave {found}")
    expect("global" in driver.label("verdict"), f"{cause} gave no verdict")


def sliders(driver: Driver) -> str:
    window = driver.window
    window.sidebar.form.paste("f(x) = (x - c)^2 → min, c = 2, x ∈ [0; 4]")
    QTest.keyClick(driver.find(ValueSlider, "valueSlider0"), Qt.Key.Key_PageUp)
    _expect_answer(driver, 2.5, "the slider")
    tab, left = window.workspace.function_tab, Qt.MouseButton.LeftButton
    start, end = (tab.grips.pixel_of(Fraction(x)).toPoint() for x in (4, 2))
    QTest.mousePress(tab.plot.viewport(), left, pos=start)
    QTest.mouseMove(tab.plot.viewport(), end)
    QTest.mouseRelease(tab.plot.viewport(), left, pos=end)
    _expect_answer(driver, 2, "the dragged end")
    window.draft.undo()
    _expect_answer(driver, 2.5, "Undo")
    return "a pasted exercise followed its slider, a dragged end and Undo"
