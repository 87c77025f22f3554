"""Tests the working: beside the plot, following the cursor, and as LaTeX."""

from gui.self_test.driver import Driver, expect
from gui.views.working.view import WorkingView

_PROBLEM = ("formula", "x^2/10 - 2 sin x"), ("lower", "0"), ("upper", "4"), ("tolerance", "0.1")


def working(driver: Driver) -> str:
    for name, text in _PROBLEM:
        driver.fill(name, text)
    latex = driver.export("exportWorking", "working.tex").decode()
    expect(r"\approx 1.5279" in latex, "the LaTeX lacks the first probe")
    driver.trigger("showWorking")
    driver.trigger("toStart")
    driver.trigger("stepForward")
    driver.settle()
    view = driver.find(WorkingView, "working")
    items, text = view.page.items, view.text
    driver.trigger("showWorking")
    expect(text.startswith("Iteration 2") and "≈ 0.9443" in text, f"it shows: {text}")
    expect(all(item.svg for item in items if item.latex), "an equation was not typeset")
    return f"iteration 2 has {sum(bool(item.svg) for item in items)} typeset lines"
