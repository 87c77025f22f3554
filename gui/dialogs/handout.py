"""This dialog asks how a set is to be printed for a class: as a handout, or as its key."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QDialog,
    QFormLayout,
    QLineEdit,
    QPlainTextEdit,
    QRadioButton,
    QWidget,
)

from engine.formats.problem_file import Writeup
from gui.common.widgets import column, named
from gui.report.request import Form, Request
from gui.report.save_buttons import SaveButtons


class HandoutDialog(QDialog):
    chosen = Signal(object, str)
    """This signal carries the request, and the suffix of the kind of file wanted."""

    def __init__(self, parent: QWidget, request: Request) -> None:
        super().__init__(parent)
        self.setObjectName("handoutDialog")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setModal(True)
        self.setWindowTitle(self.tr("Handout and key"))
        self._request, self._suffix = request, ".pdf"
        self._forms: dict[Form, QRadioButton] = {
            "list": QRadioButton(self.tr("Handout: one list, with no answers")),
            "slips": QRadioButton(self.tr("Handout: a slip for each student, with no answers")),
            "key": QRadioButton(self.tr("Key: each answer with its table")),
        }
        self._title = named(QLineEdit(request.writeup.title, maxLength=200), "handoutTitle")
        self._words = named(QPlainTextEdit(tabChangesFocus=True), "handoutWords")
        self._words.setPlainText(request.writeup.aim)
        self._forms["key"].toggled.connect(self._words.setDisabled)
        for form, choice in self._forms.items():
            named(choice, f"{form}Form").setChecked(form == request.form)
        self.accepted.connect(lambda: self.chosen.emit(self.request, self._suffix))
        self._lay_out()
        # An arrow key carries the choice along only if it starts from the chosen button.
        self._forms[self.request.form].setFocus()

    @property
    def request(self) -> Request:
        form = next(form for form, choice in self._forms.items() if choice.isChecked())
        writeup = Writeup(self._title.text(), self._words.toPlainText())
        return self._request._replace(form=form, writeup=writeup)

    def _lay_out(self) -> None:
        form = QFormLayout(self, verticalSpacing=10)
        form.setContentsMargins(18, 18, 18, 14)
        form.addRow(column(*self._forms.values(), spacing=6))
        for field, label in (
            (self._title, self.tr("Title")),
            (self._words, self.tr("Instructions")),
        ):
            field.setPlaceholderText(self.tr("optional"))
            field.setAccessibleName(label)
            form.addRow(label, field)
        buttons = SaveButtons("handout", self.tr("Save as PDF…"), self.tr("Save for Word…"))
        buttons.chosen.connect(self._choose)
        buttons.rejected.connect(self.reject)
        form.addRow(buttons)
        buttons.pdf.setDefault(True)
        self.resize(520, 320)

    def _choose(self, suffix: str) -> None:
        self._suffix = suffix
        self.accept()
