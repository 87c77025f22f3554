"""Tests Newton's method: its plot, its derivatives, and a start point dragged out of a cycle."""

from fractions import Fraction

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from engine.solver.problem import Problem
from gui.self_test.driver import Driver, expect
from gui.workers.typeset import Typeset


def newton(driver: Driver) -> str:
    window = driver.window
    window.draft.set(Problem("x^4/4 - x^2 + 2x", "-3", "2", "1e-6", method="newton", points="0"))
    driver.trigger("run")
    driver.trigger("toEnd")
    driver.settle()
    tab, left = window.workspace.function_tab, Qt.MouseButton.LeftButton
    expect(driver.label("position") == "Cycle", "the cycle is not named")
    expect(tab.plot.slope_panel.isVisible(), "there is no plot of the slope")
    expect(driver.find(Typeset, "derivatives").is_drawn, "the derivatives are not typeset")
    start, end = (tab.grips.pixel_of(Fraction(x)).toPoint() for x in (0, -2))
    QTest.mousePress(tab.plot.viewport(), left, pos=start)
    QTest.mouseMove(tab.plot.viewport(), end)
    QTest.mouseRelease(tab.plot.viewport(), left, pos=end)
    driver.settle()
    answer = driver.label("result")
    expect("1.76929" in answer, f"the dragged start point gave {answer}")
    return "a cycle was named, and a dragged start point led to the minimum"
