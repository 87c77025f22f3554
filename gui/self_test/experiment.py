"""Tests an experiment: each value typed must be on disk before the next is asked for."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from engine.formats.problem_file import read_problem
from gui.self_test.driver import Driver, expect

_BUDGET, _BEST = 5, "x = 33"


def experiment(driver: Driver) -> str:
    window = driver.window
    driver.trigger("newExperiment")
    driver.fill("budget", str(_BUDGET))
    for taken in range(1, _BUDGET + 1):
        driver.settle()
        x = float(driver.label("request").split()[-1])
        QTest.keyClick(driver.fill("measuredValue", f"{abs(x - 33):.3f}"), Qt.Key.Key_Return)
        path = window.draft.document.recovery
        saved = read_problem(path)[0].experiment if path else None
        expect(saved and len(saved.measurements) == taken, f"value {taken} is not on disk")
    driver.settle()
    answer = driver.label("result")
    expect(answer == _BEST, f"the result is {answer}")
    driver.trigger("toFormula")
    driver.trigger("run")
    return f"{_BUDGET} values, each kept on disk, gave {answer}"
