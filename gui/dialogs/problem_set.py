"""The problem set's window shows its summary, and the commands that rearrange it."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication, QModelIndex, Qt, Signal
from PySide6.QtGui import QHideEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QProgressBar, QWidget

from engine.problem_sets.catalogue import Heading
from engine.problem_sets.reading import is_unnamed
from engine.problem_sets.results.summary_columns import EDITOR_COLUMNS, grid_of, unsolved_texts
from engine.tables.grid import one_line
from gui.common import language
from gui.common.folding_row import FoldingRow
from gui.common.style.look import Look
from gui.common.widgets import Panel, Text, column, named, row
from gui.dialogs.set_commands import SetCommands
from gui.state.set_draft import SetDraft
from gui.state.set_solver import SetSolver
from gui.views.table.grid_view import GridView
from gui.workers.activity import is_busy

if TYPE_CHECKING:
    from engine.problem_sets.results.outcome import Outcome

_ROWS_THAT_SIZE_COLUMNS = 12
_WIDEST_COLUMN = 150
_WIDEST_FORMULA = 260


def _side_by_side(*parts: QWidget) -> QWidget:
    group = QWidget()
    group.setLayout(row(*parts, None, spacing=6))
    return group


class ProblemSet(Panel):
    """Closing this window only hides it, and the set stays open."""

    entry_chosen = Signal(object)

    def __init__(self, parent: QWidget, draft: SetDraft, look: Look) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setObjectName("problemSet")
        self._draft, self._solver = draft, SetSolver(self)
        self._done = self._matches = 0
        self._expects = False
        self.commands = c = SetCommands(self)
        self.table = GridView("summary")
        self.table.horizontalHeader().setStretchLastSection(True)
        self._state = named(Text(bold=True), "setState")
        self._remarks = named(Text(tone="muted", wrap=True), "setRemarks")
        self._rule = named(Text(tone="muted", wrap=True), "matchRule")
        self._progress = QProgressBar(textVisible=False)
        self._cancel = c.button(c.cancel)
        tools = map(c.button, (c.edit, c.update, c.up, c.down, c.remove, c.undo, c.redo))
        files = (
            *map(c.button, (c.present, c.slides, c.save, c.summary)),
            c.button(c.report, "primary"),
        )
        foot = FoldingRow(self._state, _side_by_side(*files), spacing=6, whole=True)
        remarks = row(self._remarks, self._progress, self._cancel)
        remarks.setStretchFactor(self._remarks, 1)
        self._variants = c.button(c.variants)
        teaching = _side_by_side(self._variants, *map(c.button, (c.handout, c.mark)))
        head = FoldingRow(_side_by_side(*tools), teaching, spacing=6, whole=True)
        self.setLayout(
            column(
                head,
                self.table,
                self._rule,
                remarks,
                foot,
                spacing=10,
                margins=(14, 14, 14, 14),
            )
        )
        self._connect()
        self.resize(1000, 480)
        self.set_look(look)
        self._follow(-1)
        self.retranslate()

    def _connect(self) -> None:
        c, draft = self.commands, self._draft
        for action, respond in (
            (c.up, self._move_up),
            (c.down, self._move_down),
            (c.remove, self._remove),
            (c.undo, draft.undo),
            (c.redo, draft.redo),
            (c.cancel, self._solver.stop),
        ):
            action.triggered.connect(respond)
        self.table.clicked.connect(self._choose)
        self.table.selectionModel().selectionChanged.connect(self._show_choice)
        draft.entries_changed.connect(self._follow)
        draft.changed.connect(self._show_title)
        self._solver.solved.connect(self._receive)
        self._solver.idle.connect(self._show_state)

    @property
    def outcomes(self) -> "list[Outcome]":
        return [outcome for outcome in self._solver.outcomes if outcome is not None]

    @property
    def place(self) -> int:
        """Return the place of the one selected row, or -1."""
        places = self._selected()
        return places.pop() if len(places) == 1 else -1

    def set_look(self, look: Look) -> None:
        self.table.set_look(look)

    def announce_saved(self, path: Path) -> None:
        """Say that the file was saved. The main window says so too, but this one may cover it."""
        if self.isVisible():
            self._remarks.say(self.tr("Saved {0}").format(path.name), "good")

    def retranslate(self) -> None:
        self.commands.retranslate()
        self.table.setAccessibleName(self.tr("Summary of the problem set"))
        self._progress.setAccessibleName(self.tr("Progress"))
        self._show_title()
        self._fill(self.place)

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self._solver.resume()
            self._show_state()
            self.table.setFocus()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self._solver.stop()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.close()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._choose(self.table.currentIndex())

    def _selected(self) -> set[int]:
        ranges = self.table.selectionModel().selection().toList()
        return {place for each in ranges for place in range(each.top(), each.bottom() + 1)}

    def _follow(self, place: int) -> None:
        self._solver.follow(self._draft.entries)
        if self.isVisible():
            self._solver.resume()
        self._fill(place)

    def _fill(self, place: int) -> None:
        self._done = self._matches = 0
        self.table.cells.alerts.clear()
        rows = list(map(self._cells, range(len(self._draft.entries))))
        self.table.cells.set_grid(grid_of(rows, language.locale(), EDITOR_COLUMNS))
        self._expects = any(entry.expected for entry in self._draft.entries)
        for heading in (Heading.EXPECTED, Heading.DIFFERENCE, Heading.MATCH):
            self.table.setColumnHidden(EDITOR_COLUMNS.index(heading), not self._expects)
        self._fit_columns()
        if place >= 0:
            self.table.setCurrentIndex(self.table.cells.index(place, 0))
        self._show_state()
        self._show_choice()

    def _cells(self, place: int) -> tuple[str, ...]:
        """Make a row's cells. A problem with no name goes by its number, as in a report."""
        texts = self._count_and_describe(place)
        problem = self._draft.entries[place].problem
        if problem and problem.definitions:  # Variants differ only in these.
            said = (texts.get(Heading.REMARKS), *map(one_line, problem.definitions))
            texts[Heading.REMARKS] = "   ".join(filter(None, said))
        if is_unnamed(self._draft.entries[place]):
            numbered = QCoreApplication.translate("Report", "Problem {0}")
            texts[Heading.NAME] = numbered.format(place + 1)
        return tuple(texts.get(heading, "") for heading in EDITOR_COLUMNS)

    def _count_and_describe(self, place: int) -> dict[Heading, str]:
        """Make a row's texts, and count its outcome in the tally."""
        if (outcome := self._solver.outcomes[place]) is None:
            return unsolved_texts(self._draft.entries[place])
        from engine.problem_sets.results.summary import summary_texts  # The worker has loaded it.

        self._done += 1
        self._matches += outcome.matches is True
        if outcome.error is not None:
            self.table.cells.alerts.add(place)
        return summary_texts(outcome, language.locale())

    def _receive(self, place: int) -> None:
        self.table.cells.set_row(place, self._cells(place))
        if place < _ROWS_THAT_SIZE_COLUMNS:
            self._fit_columns()
        if place == self.table.currentIndex().row():
            self._show_choice()
        self._show_state()

    def _fit_columns(self) -> None:
        for place in range(self.table.cells.columnCount() - 1):
            is_formula = EDITOR_COLUMNS[place] is Heading.FORMULA
            widest = _WIDEST_FORMULA if is_formula and not self._expects else _WIDEST_COLUMN
            self.table.setColumnWidth(place, min(self.table.width_for(place), widest))

    def _show_title(self) -> None:
        source = self._draft.source
        name = "" if source is None else f"{source.name.replace('[*]', '[*][*]')} – "
        self.setWindowTitle(name + self.tr("Problem set") + "[*]")
        self.setWindowModified(self._draft.modified)

    def _show_state(self) -> None:
        busy, count, c = is_busy(self._solver), len(self._draft.entries), self.commands
        state = self.tr("Rows: {0} of {1}.  Matches: {2}.  Errors: {3}.")
        if not self._expects:
            state = self.tr("Rows: {0} of {1}.  Errors: {3}.")
        errors = len(self.table.cells.alerts)
        self._state.setText(state.format(self._done, count, self._matches, errors))
        self._rule.say("" if busy else self._match_rule())
        self._progress.setRange(0, count)
        self._progress.setValue(self._done)
        for widget in (self._progress, self._cancel):
            widget.setVisible(busy)
        c.summary.setEnabled(bool(self._done) and not busy)
        for action in (c.report, c.present, c.slides, c.handout, c.mark):
            action.setEnabled(bool(count))
        self._variants.setVisible(not count)
        c.undo.setEnabled(self._draft.can_undo)
        c.redo.setEnabled(self._draft.can_redo)

    def _match_rule(self) -> str:
        if not self._done:
            return ""
        from engine.problem_sets.results.summary import match_rule  # The worker has loaded it.

        return match_rule(self.outcomes, language.locale())

    def _show_choice(self) -> None:
        place, entries, c = self.place, self._draft.entries, self.commands
        c.edit.setEnabled(place >= 0 and entries[place].problem is not None)
        c.update.setEnabled(place >= 0)
        c.up.setEnabled(place > 0)
        c.down.setEnabled(0 <= place < len(entries) - 1)
        c.remove.setEnabled(bool(self._selected()))
        hint = self.tr("Click a row to open it in the main window.")
        if not entries:
            hint = self.tr("The set is empty. Type a problem, then choose Add to set.")
        remarks = self.table.cells.grid.rows[place][-1] if place >= 0 else ""
        self._remarks.say(remarks[:600] or hint, "muted")

    def _move_up(self) -> None:
        self._draft.move(self.place, self.place - 1)

    def _move_down(self) -> None:
        self._draft.move(self.place, self.place + 1)

    def _remove(self) -> None:
        self._draft.remove(self._selected())

    def _choose(self, index: QModelIndex) -> None:
        entry = self._draft.entries[index.row()] if index.isValid() else None
        if entry is not None and entry.problem is not None and len(self._selected()) <= 1:
            self.entry_chosen.emit(entry)
