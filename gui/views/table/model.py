"""Shows the history as a Qt table: the trials and cuts shown so far, and the final bracket."""

from collections.abc import Sequence
from typing import TypeAlias

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
    Signal,
)

from engine.base.numbers import Digits
from engine.families import method_presenter, presenter_of
from engine.families.presenter import Presenter
from engine.solver.task import Task
from engine.tables.grid import Grid, Table, run_grid
from engine.tables.table import Layout
from engine.teaching.moment import Moment, Phase
from gui.common import language
from gui.state.history import History
from gui.workers.activity import Delay

Index: TypeAlias = QModelIndex | QPersistentModelIndex

_ROOT = QModelIndex()
_TEXT_ROLES = (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole)
_CACHED_CELLS = 2000
_REST_MS = 400
LONG_CELL = 10
"""A cell with more characters than this may be shortened on screen, and so gets a tool tip."""


class CutsModel(QAbstractTableModel):
    refilled = Signal()
    fell_behind = Signal()
    """This signal says that a drag replaced the run.

    The table keeps the old one until the drag rests.
    """

    def __init__(self, history: History, layout: Layout, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._history, self.layout = history, layout
        self._count = 0
        self._previewed: Task | None = None
        self._stops_at_cursor = False
        self._texts: dict[tuple[int, int], str] = {}
        self._brief_texts: dict[tuple[int, int], str] = {}
        self._tables: dict[Presenter, Table] = {}
        self.keys: Sequence[str] = ()
        self.digits = Digits(6)
        self._is_dragged = False
        self._last_shown: Moment | None = None
        """This is the last moment that the table shows."""
        self._rest = Delay(self, _REST_MS)
        self._rest.timeout.connect(self._start_over)
        history.started.connect(self._receive_run)
        history.moved.connect(self._catch_up)
        history.concluded.connect(self._take_result)
        self.reset()

    def set_layout(self, layout: Layout) -> None:
        self.layout = layout
        self.reset()

    def preview(self, task: Task | None) -> None:
        """Give the empty table the headings of a task that is yet to be run."""
        before, self._previewed = self._previewed, task
        if self._history.task is None and task is not before:
            self.reset()

    def stop_at_cursor(self, stops: bool) -> None:
        """Choose whether to hide the rows past the cursor, even those that have been seen."""
        self._stops_at_cursor = stops
        self.reset()

    @property
    def is_behind(self) -> bool:
        return self._rest.isActive()

    def set_dragged(self, dragged: bool) -> None:
        self._is_dragged = dragged
        if self.is_behind and not dragged:
            self._start_over()

    def _update_last_shown(self) -> Moment | None:
        self._rest.stop()
        self._last_shown = self._history.moment if self._stops_at_cursor else self._history.furthest
        return self._last_shown

    def _take_result(self) -> None:
        if not self.is_behind:
            self._update_last_shown()

    def _receive_run(self) -> None:
        if not (self._is_dragged and self._history.continues and self._count):
            self._start_over()
            return
        was_behind = self.is_behind
        self._rest.start()
        if not was_behind:
            self.fell_behind.emit()

    def _start_over(self) -> None:
        """Refill only the cells if the table keeps its shape, as it mostly does in a drag."""
        task, furthest = self._history.task, self._update_last_shown()
        keys, shown = self.keys, (self._count, self._phase)
        if task and furthest and self._history.continues:
            table = method_presenter(task).table(task, self.layout, self._locale)
            if table.keys == keys and (furthest.place + 1, furthest.phase) == shown:
                self._take_columns()
                self.dataChanged.emit(self.index(0, 0), self.index(self._count - 1, len(keys) - 1))
                self.refilled.emit()
                return
        self.reset()

    def _take_columns(self) -> None:
        """Use the columns of the task's method, or with no task those of the layout."""
        task, layout = self._history.task or self._previewed, self.layout
        self._forget_texts()
        self._tables.clear()
        if task is None:
            self.keys = layout.keys(None)
            self._empty = run_grid((), self.keys, layout, self.digits, self._locale)
        else:
            presenter = method_presenter(task)
            table = self._tables[presenter] = presenter.table(task, layout, self._locale)
            self.keys, self._empty, self.digits = table.keys, table.empty, layout.digits_for(task)

    def _forget_texts(self) -> None:
        self._texts.clear()
        self._brief_texts.clear()

    def reset(self) -> None:
        self.beginResetModel()
        furthest = self._update_last_shown()
        self._locale = language.locale()
        self._count = 0 if furthest is None else furthest.place + 1
        self._phase = Phase.WHOLE if furthest is None else furthest.phase
        self._take_columns()
        self.endResetModel()

    def _catch_up(self) -> None:
        if self.is_behind:
            self.reset()
        furthest = self._update_last_shown()
        assert furthest is not None
        if furthest.place + 1 < self._count:
            self.beginRemoveRows(_ROOT, furthest.place + 1, self._count - 1)
            self._count = furthest.place + 1
            self.endRemoveRows()
        known, self._phase = self._phase, furthest.phase
        if (last := self._count) and min(known, furthest.phase) < Phase.DISCARD:
            self.dataChanged.emit(self.index(last - 1, 0), self.index(last - 1, len(self.keys) - 1))
        if furthest.place >= self._count:
            self.beginInsertRows(_ROOT, self._count, furthest.place)
            self._count = furthest.place + 1
            self.endInsertRows()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.keys)

    def _moment(self, place: int) -> Moment:
        """Return the row's moment, as far as it has been revealed."""
        furthest = self._last_shown
        assert furthest is not None
        if place == furthest.place:
            return furthest
        return furthest._replace(place=place, phase=Phase.WHOLE)

    def _table(self, moment: Moment) -> Table:
        presenter = presenter_of(moment)
        if presenter not in self._tables:
            self._tables[presenter] = presenter.table(moment.task, self.layout, self._locale)
        return self._tables[presenter]

    def has_own_columns(self, place: int) -> bool:
        """Tell whether the row has other columns than the method's, as a trial does."""
        if self._last_shown is None:
            return False
        moment = self._moment(place)
        return presenter_of(moment) is not method_presenter(moment.task)

    def own_headings(self, place: int) -> Sequence[str]:
        return self._table(self._moment(place)).empty.headings

    def own_cells(self, place: int) -> list[str]:
        """Return the row's cells in its family's columns. A walk's closing row has none."""
        moment = self._moment(place)
        if place >= moment.first_cut:
            return []
        table, shows = self._table(moment), presenter_of(moment).shows_cell
        return [table.cell(moment.row, key) if shows(moment, key) else "" for key in table.keys]

    def phrases(self, place: int) -> list[str]:
        """Return the row's own cells with their names, for where its headings are not shown."""
        moment, cells = self._moment(place), self.own_cells(place)
        empty = self._table(moment).empty
        named = [
            f"{name} = {text}" if text and is_number else text
            for name, is_number, text in zip(empty.headings, empty.numeric, cells, strict=False)
        ]
        return [self._locale.say(presenter_of(moment).position(moment)), *named[1:]]

    def text(self, place: int, column: int) -> str:
        is_settled = place < self._count - 1
        if is_settled and (place, column) in self._texts:
            return self._texts[place, column]
        if self._last_shown is None:
            return ""
        if self.has_own_columns(place):
            is_last = column == len(self.keys) - 1
            phrases = self.phrases(place)[column : None if is_last else column + 1]
            return "; ".join(filter(None, phrases))
        moment, key = self._moment(place), self.keys[column]
        if not is_settled and not presenter_of(moment).shows_cell(moment, key):
            return ""
        if (place, column) not in self._texts:
            if len(self._texts) > _CACHED_CELLS:
                self._forget_texts()
            self._texts[place, column] = self._table(moment).cell(moment.row, key)
        return self._texts[place, column]

    def brief_text(self, place: int, column: int) -> str:
        """Return the cell with fewer digits, for a column that is too narrow."""
        if (place, column) not in self._brief_texts:
            moment = self._moment(place)
            text = self._table(moment).brief_cell(moment.row, self.keys[column])
            self._brief_texts[place, column] = text
        return self._brief_texts[place, column]

    def winner(self, place: int) -> str | None:
        """Return the key of the column whose value decided the row, once that has been shown."""
        furthest = self._last_shown
        if furthest is None or place > furthest.place:
            return None
        moment = self._moment(place)
        return presenter_of(moment).deciding_column(moment)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if index.isValid() and (role in _TEXT_ROLES or role == Qt.ItemDataRole.ToolTipRole):
            text = self.text(index.row(), index.column())
            return text if role in _TEXT_ROLES or len(text) > LONG_CELL else None
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> str | None:
        if role in _TEXT_ROLES and orientation == Qt.Orientation.Horizontal:
            return self._empty.headings[section]
        return None

    def grid(self, places: Sequence[int]) -> Grid:
        """Return the rows as shown, so that copying gives away no more than the screen."""
        columns = range(len(self.keys))
        apart = [at for at in places if self.has_own_columns(at)]
        rows = [[self.text(at, c) for c in columns] for at in places if at not in apart]
        cells = [*filter(None, map(self.own_cells, apart))]
        before = self._table(self._moment(apart[0])).empty._replace(rows=cells) if cells else None
        return self._empty._replace(rows=rows, before=before)
