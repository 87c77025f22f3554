"""File → Unsaved work offers the recovery copies of problems, sets and experiments."""

from PySide6.QtCore import QDateTime, QLocale, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from engine.teaching.quantities import subject
from gui.common import language
from gui.files.ownership import original_name
from gui.files.unsaved_work import Unsaved

_LONGEST_PART = 70


class UnsavedMenu(QMenu):
    chosen = Signal(str)
    deletion_wanted = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setObjectName("unsavedWork")
        self.triggered.connect(self._choose)

    def offer(self, copies: list[Unsaved]) -> None:
        for action in self.actions():
            self.removeAction(action)
            action.deleteLater()
        self.setTitle(self.tr("&Unsaved work"))
        self.menuAction().setVisible(bool(copies))
        for copy in copies:
            when = QDateTime.fromSecsSinceEpoch(int(copy.changed))
            parts = (
                original_name(copy.path),
                *self._description(copy),
                QLocale().toString(when, "d MMM yyyy, HH:mm"),
            )
            text = " · ".join(" ".join(part.split())[:_LONGEST_PART] for part in parts if part)
            self.addAction(text.replace("&", "&&")).setData(str(copy.path))
        self.addSeparator()
        self.addAction(self.tr("Delete them…")).setObjectName("deleteUnsaved")

    def _description(self, copy: Unsaved) -> list[str]:
        if copy.content is None:
            return [self.tr("Problem set")]
        problem, writeup = copy.content.problem, copy.content.writeup
        report = writeup.author or writeup.title
        if problem.experiment is None:
            return [problem.formula, report]
        count = self.tr("%n measurement(s)", "", len(problem.experiment.measurements))
        return [language.say(subject(problem.experiment)), count, report]

    def _choose(self, action: QAction) -> None:
        if action.data():
            self.chosen.emit(action.data())
        else:
            self.deletion_wanted.emit()
