"""Marks a class's work. Its window is loaded when it is first wanted."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from engine.base.notices import QT_TRANSLATE_NOOP
from engine.problem_sets.suffixes import SET_SUFFIX
from engine.tables.grid import one_line
from gui.common.drops import FileDrop
from gui.shell.feature import Command, Feature, Section

if TYPE_CHECKING:
    from engine.marking.classes.marker import Marked
    from gui.shell.marks_controller import MarksController
    from gui.shell.set_controller import SetController
    from gui.shell.window import Window


class MarkingWiring(QObject):
    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._launcher, self._documents = window.launcher, window.documents
        self._window = window
        window.launcher.sets_made.connect(self._connect_set)
        window.launcher.marks_made.connect(self._connect_marks)

    def _connect_set(self, sets: "SetController") -> None:
        sets.view.commands.mark.triggered.connect(self._window.commands["markWorks"].trigger)
        FileDrop(sets.view).dropped.connect(self._take)

    def _connect_marks(self, marks: "MarksController") -> None:
        marks.view.work_chosen.connect(self._open)

    def _take(self, paths: list[str]) -> None:
        """Mark the dropped files. Open a saved set instead, or a table if no set is open yet."""
        is_set = paths[0].lower().endswith(SET_SUFFIX) and len(paths) == 1
        is_table = paths[0].lower().endswith((".csv", ".xlsx", ".txt")) and len(paths) == 1
        if is_set or (is_table and not self._launcher.sets().draft.entries):
            self._documents.open(paths[0])
        else:
            self._launcher.marks().mark(paths)

    def _open(self, marked: "Marked") -> None:
        entry = marked.variant
        if entry is None or entry.problem is None or marked.text is None:
            return
        whose = one_line(self.tr("{0}, variant {1}").format(marked.name, entry.name))
        strict = self._launcher.marks().view.strict.isChecked()
        self._window.work.show(entry.problem, marked.text, whose, entry.layout, strict)


FEATURE = Feature(
    Command(
        "markWorks",
        QT_TRANSLATE_NOOP("Commands", "Mark handed-in &work…"),
        Section.CLASS,
        lambda window: window.launcher.marks().show(),
    ),
    attach=MarkingWiring,
)
