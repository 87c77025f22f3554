"""Tests marking a class: a .zip of works is marked against the variants, and feedback is made."""

import io
import zipfile

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QPushButton

from engine.formats.csv_file import run_csv
from engine.solver.pipeline import finish
from engine.solver.preparing.validation import prepare
from engine.tables.table import Layout
from gui.common.widgets import named
from gui.self_test.driver import Driver, expect


def _saved(driver: Driver, button: str, name: str) -> bytes:
    press = named(QAction(driver.window), f"{button}Press")
    press.triggered.connect(driver.find(QPushButton, button).click)
    return driver.export(press.objectName(), name)


def marking(driver: Driver) -> str:
    problem = driver.window.launcher.sets().draft.entries[0].problem
    assert problem is not None
    work = run_csv(finish(prepare(problem), lambda: False), "point", Layout().names)
    with zipfile.ZipFile(handed_in := driver.folder / "class.zip", "w") as archive:
        for name, content in (("Żaneta/01.csv", work), ("Иван/02.csv", work), ("03.pdf", b"%PDF-")):
            archive.writestr(name, content)
    driver.window.launcher.marks().mark([str(handed_in)])
    driver.settle()
    state = driver.label("marksState")
    expect(state == "Files: 3.  Right: 1.  Fits another variant: 1.  Not read: 1.", state)
    expect("Żaneta/01.csv,1,right".encode() in _saved(driver, "exportMarks", "marks.csv"), "no CSV")
    with zipfile.ZipFile(io.BytesIO(_saved(driver, "exportFeedback", "feedback.zip"))) as archive:
        expect(archive.read("Иван/02.pdf").startswith(b"%PDF"), "the feedback is no PDF")
    expect(_saved(driver, "exportFeedback", "feedback.pdf").startswith(b"%PDF"), "no PDF to print")
    return state
