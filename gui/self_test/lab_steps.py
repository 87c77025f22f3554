"""Tests the lab report: a set is built, saved, opened and reported."""

import io
import zipfile

from PySide6.QtGui import QImage
from PySide6.QtWidgets import QDialog, QLineEdit

from gui.self_test.driver import Driver, expect

_PROBLEMS = (("(x-2)^2", "2"), ("cos(x)", "pi"))


def built_set(driver: Driver) -> str:
    driver.trigger("newSet")
    for formula, expected in _PROBLEMS:
        for name, text in (("formula", formula), ("lower", "0"), ("upper", "4")):
            driver.fill(name, text)
        driver.trigger("addToSet")
        driver.find(QLineEdit, "expected").setText(expected)
        driver.find(QDialog, "setEntry").accept()
        driver.wait(lambda: not driver.window.findChild(QDialog, "setEntry"), "the problem")
    driver.export("saveSet", "lab.goldenset")
    driver.trigger("newSet")
    driver.choose_file("openSet", driver.folder / "lab.goldenset")
    matches = [outcome.matches for outcome in driver.window.launcher.sets().view.outcomes]
    expect(matches == [True, True], f"opened again, its problems were marked {matches}")
    return "two problems were added, saved, opened and matched"


def word_report(driver: Driver) -> str:
    with zipfile.ZipFile(io.BytesIO(driver.export("reportSet", "lab.docx"))) as archive:
        body = archive.read("word/document.xml").decode()
        pictures = [archive.read(name) for name in archive.namelist() if name.endswith(".png")]
    expect("<w:tbl>" in body and "3.14159" in body, "it has no summary")
    whole = [picture for picture in pictures if not QImage.fromData(picture).isNull()]
    expect(len(whole) == len(pictures) >= len(_PROBLEMS), "its pictures cannot be read back")
    expect("<m:oMath>" in body, "it has no equations")
    return f"a summary and {len(pictures)} pictures"


def workbook(driver: Driver) -> str:
    with zipfile.ZipFile(io.BytesIO(driver.export("exportWorkbook", "search.xlsx"))) as archive:
        sheet = archive.read("xl/worksheets/sheet1.xml").decode()
        expect("xl/charts/chart1.xml" in archive.namelist(), "it has no chart")
    result = driver.window.history.result
    answer = f"{result.x:.10f}"[:-2] if result and result.x else "no answer"
    expect("<f>MIN(lower,upper)</f>" in sheet, "its table does not follow from the ends")
    expect(f"</f><v>{answer}" in sheet, f"no formula in it gives {answer}")
    return f"{sheet.count('<f>')} formulas and a chart"
