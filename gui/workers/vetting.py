"""This dialog is accepted only once a problem and its expected value have been read."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLineEdit, QWidget

from engine.base.notices import Notice
from engine.problem_sets.reading import Entry
from gui.common import language
from gui.common.widgets import Text, named
from gui.workers.job_queue import IsCancelled, JobQueue


def _vet(entry: Entry, _: IsCancelled) -> Iterator[None]:
    from engine.problem_sets.results.outcome import prepare_entry

    prepare_entry(entry)
    yield None


class VettingDialog(QDialog):
    """Validates its entry before it closes.

    A subclass puts `expected` and `fault` in its layout.
    """

    def __init__(self, parent: QWidget, expected: str | None) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setModal(True)
        self.expected = named(QLineEdit(expected or ""), "expected")
        self.expected.setPlaceholderText(self.tr("optional, such as 3pi/2"))
        self.expected.setAccessibleName(self.tr("Expected optimum at"))
        self.fault = named(Text(tone="bad", wrap=True), "dialogFault")
        self.fault.hide()
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._accept_valid)
        self._jobs.failed.connect(self._refuse)
        self.expected.textChanged.connect(self._cancel_validation)

    def entry(self) -> Entry | None:
        """Return the entry to validate, or None if there is nothing to validate."""
        raise NotImplementedError

    def accept(self) -> None:
        if (entry := self.entry()) is None:
            self._accept_valid()
        else:
            self._jobs.start(partial(_vet, entry))

    def done(self, code: int) -> None:
        self._jobs.close()
        super().done(code)

    def _accept_valid(self) -> None:
        super().accept()

    def _cancel_validation(self) -> None:
        self._jobs.cancel()
        self.fault.say("")

    def _refuse(self, fault: Notice) -> None:
        reason = language.say(fault)
        if fault.field == "expected":
            self.expected.setFocus()
        else:
            reason = self.tr("Correct the problem in the main window first. {0}").format(reason)
        self.fault.say(reason)
        self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))
