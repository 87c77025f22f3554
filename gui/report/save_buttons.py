"""Ends a dialog with the buttons that save its document as a PDF or for Word."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QDialogButtonBox

from gui.common.widgets import named


class SaveButtons(QDialogButtonBox):
    chosen = Signal(str)
    """This signal carries the suffix of the kind of file wanted."""

    def __init__(self, name: str, pdf_text: str, word_text: str) -> None:
        super().__init__()
        role = QDialogButtonBox.ButtonRole.ActionRole
        self.pdf = named(self.addButton(pdf_text, role), f"{name}AsPdf")
        self.word = named(self.addButton(word_text, role), f"{name}AsWord")
        self.addButton(QDialogButtonBox.StandardButton.Close)
        self.pdf.clicked.connect(lambda: self.chosen.emit(".pdf"))
        self.word.clicked.connect(lambda: self.chosen.emit(".docx"))
