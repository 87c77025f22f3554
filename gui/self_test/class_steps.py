"""Tests setting a class its problems: variants are made, and printed as a handout and a key."""

import io
import zipfile

from PySide6.QtWidgets import QDialog, QPushButton, QRadioButton, QSpinBox

from engine.solver.problem import Problem
from gui.self_test.driver import Driver, expect

_COUNT = 4
_PROBLEM = Problem("x^2 + b/x", "0.5", "4", "0.1", definitions=("b=9",), sliders=("b=2:1:40",))


def variants(driver: Driver) -> str:
    before = driver.window.draft.problem
    driver.window.draft.set(_PROBLEM)
    driver.trigger("makeVariants")
    driver.find(QSpinBox, "variantCount").setValue(_COUNT)
    driver.find(QPushButton, "drawVariants").click()
    driver.settle()
    headline = driver.label("variantsHeadline")
    driver.find(QPushButton, "openVariants").click()
    driver.settle()
    driver.window.draft.set(before)
    answers = {outcome.x for outcome in driver.window.launcher.sets().view.outcomes}
    expect(len(answers) == _COUNT, f"they have {len(answers)} different answers. {headline}")
    driver.export("saveSet", "variants.goldenset")
    return headline


def _printed(driver: Driver, form: str, name: str) -> bytes:
    """Export the set in this form, and return the file. The dialog remembers the form chosen."""
    driver.trigger("handOutSet")
    driver.find(QRadioButton, f"{form}Form").click()
    driver.find(QDialog, "handoutDialog").reject()
    return driver.export("handOutSet", name)


def handout(driver: Driver) -> str:
    with zipfile.ZipFile(io.BytesIO(_printed(driver, "slips", "slips.docx"))) as archive:
        body = archive.read("word/document.xml").decode()
    expect(body.count("Find the minimum.") == _COUNT, "it lacks a slip")
    expect("<m:oMath>" in body, "it has no equations")
    return f"{_COUNT} slips for Word"


def key(driver: Driver) -> str:
    content = _printed(driver, "key", "key.pdf")
    expect(content.startswith(b"%PDF") and b"/FontFile" in content, "it is no PDF with text")
    return f"a PDF of {len(content) // 1000} kB"
