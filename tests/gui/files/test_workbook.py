"""The window exports the workbook, or offers plain values in its place."""

import pytest
from openpyxl import load_workbook
from PySide6.QtWidgets import QMessageBox

from gui.shell.features import workbook


def test_the_workbook_is_that_of_the_form(user, tmp_path):
    user.type(formula="(x-2)^2", lower="0", upper="5")
    user.export("exportWorkbook", tmp_path / "run")
    user.wait((tmp_path / "run.xlsx").exists)
    book = load_workbook(tmp_path / "run.xlsx", data_only=True)
    cells = {name: next(each.destinations) for name, each in book.defined_names.items()}
    found = {name: book[sheet][cell].value for name, (sheet, cell) in cells.items()}
    expected = {"lower": 0, "upper": 5, "tolerance": 1e-5, "answer": float(user.history.result.x)}
    assert found == pytest.approx(expected, abs=1e-13)


def test_a_refusal_leads_to_the_plain_values(user, tmp_path, monkeypatch):
    asked = []

    def accept(parent, text, *buttons, labels):
        asked.append(text)
        return QMessageBox.StandardButton.Save

    monkeypatch.setattr(workbook, "question", accept)
    user.solve("sin x", "3", "6", "1e-12")
    user.export("exportWorkbook", tmp_path / "run")
    user.wait((tmp_path / "run.csv").exists)
    assert "15 digits" in asked[0]
    assert "4.712388980384" in (tmp_path / "run.csv").read_text(encoding="utf-8")
    assert not (tmp_path / "run.xlsx").exists()
