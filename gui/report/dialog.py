"""This dialog asks for a report's texts and its form. It signals each edit at once."""

from itertools import pairwise

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QLineEdit,
    QPlainTextEdit,
    QWidget,
)

from engine.formats.problem_file import Writeup
from engine.problem_sets.reading import Entry
from engine.solver.running.result import Result
from gui.common.widgets import named
from gui.report.code_box import CodeBox
from gui.report.iteration_range import IterationRange
from gui.report.request import Request
from gui.report.save_buttons import SaveButtons
from gui.workers.vetting import VettingDialog


def _text_box(text: str, name: str) -> QPlainTextEdit:
    box = named(QPlainTextEdit(tabChangesFocus=True), name)
    box.setPlainText(text)
    box.setMinimumHeight(60)
    return box


class ReportDialog(VettingDialog):
    edited = Signal(object)
    """This signal carries the request as it now stands."""
    chosen = Signal(object, str)
    """This signal carries the request, and the suffix of the kind of file wanted."""

    def __init__(self, parent: QWidget, request: Request) -> None:
        super().__init__(parent, request.expected)
        self.setObjectName("byline")
        self._request, self._suffix = request, ".pdf"
        self._is_single = isinstance(request.subject, Result)
        self.setWindowTitle(self.tr("Report") if self._is_single else self.tr("Report of the set"))
        self.accepted.connect(lambda: self.chosen.emit(self._request, self._suffix))
        writeup = request.writeup
        self._title = named(QLineEdit(writeup.title, maxLength=300), "reportTitle")
        self._author = named(QLineEdit(writeup.author, maxLength=300), "reportAuthor")
        self._aim = _text_box(writeup.aim, "reportAim")
        self._conclusions = _text_box(writeup.conclusions, "reportConclusions")
        self._short = named(
            QCheckBox(self.tr("Short form: no working and no tables")), "reportShort"
        )
        self._short.setChecked(request.short)
        self._short.toggled.connect(self._signal_edit)
        self._range = IterationRange(request)
        self._range.changed.connect(self._signal_edit)
        self._range.setDisabled(request.short)
        self._short.toggled.connect(self._range.setDisabled)
        words = self.tr("Compare the methods that are ticked under Compare")
        self._compares = named(QCheckBox(words), "reportCompares")
        self._compares.setChecked(request.compares)
        self._compares.toggled.connect(self._signal_edit)
        words = self.tr("Give my own result as obtained, with my output and code")
        self._own, self.code = named(QCheckBox(words), "reportOwnWork"), CodeBox(writeup.code)
        self._own.setChecked(request.shows_work)
        self._own.toggled.connect(self._signal_edit)
        self._own.toggled.connect(self.code.setEnabled)
        self.code.setEnabled(request.shows_work)
        self.code.changed.connect(self._signal_edit)
        self._lay_out()

    def _lay_out(self) -> None:
        form = QFormLayout(self, verticalSpacing=10)
        form.setContentsMargins(18, 18, 18, 14)
        fields: list[tuple[QLineEdit | QPlainTextEdit, str]] = [
            (self._title, self.tr("Title")),
            (self._author, self.tr("Author")),
            (self._aim, self.tr("Aim")),
            (self.expected, self.expected.accessibleName()),
            (self._conclusions, self.tr("Conclusions")),
        ]
        for field, label in fields:
            field.setPlaceholderText(field.placeholderText() or self.tr("optional"))
            field.setAccessibleName(label)
            field.textChanged.connect(self._signal_edit)
            form.addRow(label, field)
        form.addRow(self.tr("Own work"), self._own)
        form.addRow(self.tr("Code"), self.code)
        for part in (self._own, self.code):
            form.setRowVisible(part, self._request.has_work)
        form.addRow(self.tr("Working"), self._range)
        form.addRow("", self._short)
        form.addRow("", self._compares)
        subject = self._request.subject
        is_measured = isinstance(subject, Result) and subject.task.source.tree is None
        form.setRowVisible(self._compares, not is_measured)
        form.addRow(self.fault)
        form.setRowVisible(self.expected, self._is_single)
        buttons = SaveButtons("report", self.tr("Save as PDF…"), self.tr("Save for Word…"))
        buttons.chosen.connect(self._choose)
        buttons.rejected.connect(self.reject)
        form.addRow(buttons)
        buttons.pdf.setDefault(True)
        own = self._own, self.code.editor, self.code.attach
        choices = *own, self._range.first, self._range.last, self._short, self._compares
        saves = buttons.pdf, buttons.word
        for earlier, later in pairwise([*(field for field, _ in fields), *choices, *saves]):
            self.setTabOrder(earlier, later)
        self._title.setFocus()
        self.resize(*((700, 600) if self._request.has_work else (620, 460)))

    def entry(self) -> Entry | None:
        subject, expected = self._request.subject, self._request.expected
        if isinstance(subject, Result) and expected is not None:
            return Entry(None, "", subject.task.problem, expected)
        return None

    def _choose(self, suffix: str) -> None:
        self._suffix = suffix
        self.accept()

    def _signal_edit(self) -> None:
        texts = self._title.text(), self._aim.toPlainText(), self._conclusions.toPlainText()
        self._request = self._request._replace(
            writeup=Writeup(*texts, author=self._author.text().strip(), code=self.code.code),
            shows_work=self._own.isChecked(),
            short=self._short.isChecked(),
            compares=self._compares.isChecked(),
            worked=self._range.chosen,
            expected=self.expected.text().strip() or None,
        )
        self.edited.emit(self._request)
