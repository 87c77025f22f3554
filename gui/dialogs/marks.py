"""The marks' window has a row for each handed-in file, and sums up the class."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QProgressBar, QWidget

from engine.marking.classes.catalogue import Heading, Standing
from engine.tables.grid import Grid
from gui.common import language
from gui.common.style.look import Look
from gui.common.widgets import Panel, Text, button, column, named, row
from gui.state.class_marker import ClassMarker
from gui.views.table.grid_view import GridView
from gui.workers.activity import is_busy

if TYPE_CHECKING:
    from engine.marking.classes.marker import Marked

_ROWS_THAT_SIZE_COLUMNS = 12
_WIDEST_COLUMN = 300
_LONGEST_REMARK = 600


class MarksWindow(Panel):
    """Closing this window only hides it: the marks stay, and the marking goes on."""

    work_chosen = Signal(object)

    def __init__(self, parent: QWidget, marker: ClassMarker, look: Look) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setObjectName("marksWindow")
        self._marker = marker
        self.table = GridView("marks")
        self.table.horizontalHeader().setStretchLastSection(True)
        self.folder, self.files = named(button(), "markFolder"), named(button(), "markFiles")
        self.again = named(button(), "markAgain")
        self.strict = named(QCheckBox(), "markStrictly")
        self.csv = named(button(), "exportMarks")
        self.feedback = named(button("primary"), "exportFeedback")
        self._cancel = named(button(), "cancelMarking")
        self._progress = QProgressBar(textVisible=False)
        self._state = named(Text(bold=True, wrap=True), "marksState")
        self._summary = named(Text(wrap=True), "marksSummary")
        self._summary.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._remarks = named(Text(tone="muted", wrap=True), "marksRemarks")
        head = row(self.folder, self.files, self.again, None, self.strict, spacing=6)
        foot = row(self._progress, self._cancel, None, self.csv, self.feedback)
        parts = (head, self.table, self._remarks, self._state, self._summary, foot)
        self.setLayout(column(*parts, spacing=10, margins=(14, 14, 14, 14)))
        self._cancel.clicked.connect(marker.stop)
        self.table.clicked.connect(self._choose)
        self.table.selectionModel().currentRowChanged.connect(self._show_choice)
        marker.cleared.connect(self._fill)
        marker.marked.connect(self._add)
        marker.changed.connect(self._show_state)
        self.again.hide()
        self.resize(1120, 580)
        self.set_look(look)
        self.retranslate()

    def set_look(self, look: Look) -> None:
        self.table.set_look(look)

    def announce(self, text: str, tone: str) -> None:
        self._remarks.say(text, tone)

    def retranslate(self) -> None:
        self.setWindowTitle(self.tr("Marks"))
        self.folder.setText(self.tr("Choose a folder…"))
        self.files.setText(self.tr("Choose a .zip or a file…"))
        self.again.setText(self.tr("Mark again"))
        self.strict.setText(self.tr("Require the problem's own conventions"))
        self.csv.setText(self.tr("Marks as CSV…"))
        self.feedback.setText(self.tr("Feedback for students…"))
        self._cancel.setText(self.tr("Cancel"))
        self.table.setAccessibleName(self.tr("Marks"))
        self._progress.setAccessibleName(self.tr("Progress"))
        self._fill()
        self._show_state()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and is_busy(self._marker):
            self._marker.stop()
        elif event.key() == Qt.Key.Key_Escape:
            self.close()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._choose(self.table.currentIndex())

    def _fill(self) -> None:
        headings = [*map(language.locale().say, Heading)]
        numeric = [heading is Heading.ROWS for heading in Heading]
        self.table.cells.alerts.clear()
        self.table.cells.set_grid(Grid(headings, (), numeric, [None] * len(headings)))
        self._fit_columns()
        for marked in self._marker.marks:
            self._add(marked)
        self._show_choice()

    def _add(self, marked: "Marked") -> None:
        from engine.marking.classes.summary import mark_cells  # The worker has loaded it.

        cells = self.table.cells
        if marked.standing is Standing.WRONG:
            cells.alerts.add(cells.rowCount())
        cells.append(mark_cells(marked, language.locale()))
        if cells.rowCount() <= _ROWS_THAT_SIZE_COLUMNS:
            self._fit_columns()
            self._show_choice()

    def _fit_columns(self) -> None:
        for place in range(self.table.cells.columnCount() - 1):
            self.table.setColumnWidth(place, min(self.table.width_for(place), _WIDEST_COLUMN))

    def _show_state(self) -> None:
        marker = self._marker
        self._progress.setRange(0, marker.total)
        self._progress.setValue(len(marker.marks))
        for widget in (self._progress, self._cancel):
            widget.setVisible(is_busy(marker))
        for widget in (self.csv, self.feedback):
            widget.setEnabled(marker.is_complete)
        state, summary = self._words()
        self._state.say(state, "bad" if marker.fault else "")
        self._summary.say(" ".join(summary))
        if not is_busy(marker):
            self._fit_columns()

    def _words(self) -> tuple[str, Sequence[str]]:
        marker, locale = self._marker, language.locale()
        if marker.fault is not None:
            return locale.say(marker.fault), ()
        if marker.is_complete:
            from engine.marking.classes.summary import class_summary, tally

            return tally(marker.marks, locale), class_summary(marker.marks, marker.entries, locale)
        if not marker.total:
            return self.tr("Looking for files…") if is_busy(marker) else "", ()
        text = (
            self.tr("Marked: {0} of {1}.") if is_busy(marker) else self.tr("Stopped at {0} of {1}.")
        )
        return text.format(len(marker.marks), marker.total), ()

    def _show_choice(self) -> None:
        hint = self.tr("Click a row to see that work with its marks.")
        if not self._marker.marks:
            hint = self.tr("Drop a folder or a .zip of handed-in files here, or on the set.")
        place = self.table.currentIndex().row()
        remarks = self.table.cells.grid.rows[place][-1] if place >= 0 else ""
        self._remarks.say(remarks[:_LONGEST_REMARK] or hint, "muted")

    def _choose(self, index: QModelIndex) -> None:
        if index.isValid() and len(self.table.selectionModel().selectedRows()) <= 1:
            self.work_chosen.emit(self._marker.marks[index.row()])
