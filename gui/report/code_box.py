"""This box takes the author's program for a report. The program is only ever text."""

from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from engine.base.bounded_read import ReadError
from engine.formats.problem_file import MAX_CODE_CHARACTERS
from engine.marking.reading.files import read_code
from gui.common import language
from gui.common.widgets import Text, button, column, named, row
from gui.views.checking.editor import WorkEditor


class CodeBox(QWidget):
    changed = Signal()
    file_wanted = Signal()

    def __init__(self, code: str) -> None:
        super().__init__()
        self.code = code
        self.editor, self.attach = named(WorkEditor(), "reportCode"), named(button(), "attachCode")
        self.editor.setPlainText(code)
        self.editor.setMinimumHeight(60)
        self.editor.setAccessibleName(self.tr("Code"))
        self.editor.setPlaceholderText(self.tr("Paste or drop your program. It is never run."))
        self.attach.setText(self.tr("From a file…"))
        self._fault = named(Text(tone="bad", wrap=True), "codeFault")
        self.setLayout(column(row(self.editor, column(self.attach, None)), self._fault))
        self._fault.hide()
        self.editor.textChanged.connect(self._store)
        self.editor.file_given.connect(self.read)
        self.attach.clicked.connect(self.file_wanted)

    def read(self, path: str | Path) -> None:
        try:
            code = read_code(path)
        except ReadError as error:
            self._fault.say(language.say(error.notice))
        else:
            if self._accepts(code):
                self.editor.replace_text(code)

    def _accepts(self, code: str) -> bool:
        fits = len(code) <= MAX_CODE_CHARACTERS
        refusal = self.tr("Code of over {0} characters is neither saved nor printed.")
        self._fault.say("" if fits else refusal.format(MAX_CODE_CHARACTERS))
        return fits

    def _store(self) -> None:
        if self._accepts(self.editor.text):
            self.code = self.editor.text
            self.changed.emit()
