"""Lists every measurement taken, with its value open to correction."""

from decimal import Decimal

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QAction, QColor, QKeySequence
from PySide6.QtWidgets import QHeaderView, QTableView

from engine.base.locales import ENGLISH
from engine.solver.problem import Experiment, Problem
from engine.solver.running.measurements import recorded, unused, valueless
from engine.solver.running.result import Result
from engine.teaching.quantities import measurements_grid
from gui.common import language
from gui.common.style.look import LIGHT, Look
from gui.common.widgets import Panel, Text, column, named
from gui.views.table.model import Index
from gui.views.table.view import copy_grid

_Role = Qt.ItemDataRole
_ROOT = QModelIndex()
_VALUE, _REMARK = 1, 2
_NOTHING = Problem("", experiment=Experiment())


class _Model(QAbstractTableModel):
    corrected = Signal(object, str)

    def __init__(self, parent: Panel) -> None:
        super().__init__(parent)
        self.look = LIGHT
        self.grid = measurements_grid(_NOTHING, None, ENGLISH)
        self._record: list[tuple[Decimal, Decimal | None]] = []

    def fill(self, problem: Problem, result: Result | None) -> None:
        grid = measurements_grid(problem, result, language.locale())
        record = [*recorded(problem).items(), *((x, None) for x in valueless(problem))]
        if record != self._record or grid != self.grid:
            self.beginResetModel()
            self.grid, self._record = grid, record
            self.endResetModel()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.grid.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.grid.headings)

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if index.column() == _VALUE else flags

    def data(self, index: Index, role: int = _Role.DisplayRole) -> object:
        if not index.isValid():
            return None
        cells = self.grid.rows[index.row()]
        if role == _Role.EditRole:  # With a point, as "1,250" would be refused as ambiguous.
            value = self._record[index.row()][1]
            return "" if value is None else ENGLISH.number(value)
        if role == _Role.ForegroundRole and any(cells[_REMARK:]):
            return QColor(self.look.muted)
        if role == _Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignCenter
        return cells[index.column()] if role == _Role.DisplayRole else None

    def setData(self, index: Index, text: object, role: int = _Role.EditRole) -> bool:
        if index.isValid() and text != self.data(index, _Role.EditRole):
            self.corrected.emit(self._record[index.row()][0], str(text))
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> str | None:
        wanted = role == _Role.DisplayRole and orientation == Qt.Orientation.Horizontal
        return self.grid.headings[section] if wanted and section < self.columnCount() else None


class MeasurementList(Panel):
    corrected = Signal(object, str)
    """This signal carries the measurement's x, and the text typed."""
    removal_wanted = Signal(object)
    """This signal carries the x of each measurement to remove."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: tuple[Problem, Result | None] = _NOTHING, None
        self._model = _Model(self)
        self._model.corrected.connect(self.corrected)
        self._hint = Text(tone="muted", wrap=True)
        self._view = view = named(QTableView(showGrid=False, wordWrap=False), "measurements")
        view.setModel(self._model)
        view.setTabKeyNavigation(False)
        view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        view.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        view.setMinimumHeight(1)
        view.verticalHeader().hide()
        view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        view.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideMiddle)
        view.horizontalHeader().setHighlightSections(False)
        self._copy = named(QAction(self), "copyMeasurements")
        self._copy.triggered.connect(lambda: copy_grid(self._model.grid))
        self._remove = named(QAction(self), "removeMeasurement")
        self._remove.setShortcut(QKeySequence.StandardKey.Delete)
        self._remove.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._remove.triggered.connect(lambda: self.removal_wanted.emit(self._chosen_unused()))
        self._remove_all = named(QAction(self), "removeUnused")
        self._remove_all.triggered.connect(lambda: self.removal_wanted.emit(self._unused()))
        view.addActions([self._copy, self._remove, self._remove_all])
        view.selectionModel().currentChanged.connect(self._offer_removal)
        self._at_end = True
        view.verticalScrollBar().valueChanged.connect(self._note_place)
        view.verticalScrollBar().rangeChanged.connect(self._stay_at_end)
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.setLayout(column(view, self._hint, margins=(0, 10, 14, 0)))
        self.retranslate()

    def set_look(self, look: Look) -> None:
        self._model.look = look
        gentle = min(look.scale, 1.3)  # On a projector the plot matters more.
        self.setFixedWidth(round(250 * gentle))
        self._view.setStyleSheet(f"* {{ font-size: {round(13 * gentle)}px; }}")
        self._view.verticalHeader().setDefaultSectionSize(round(26 * gentle))
        self._hint.set_type(12)
        self._hint.setVisible(look.scale == 1)

    def show_run(self, problem: Problem, result: Result | None) -> None:
        count, self._shown = self._model.rowCount(), (problem, result)
        bar = self._view.verticalScrollBar()
        place, was_at_end = bar.value(), self._at_end
        self.retranslate()
        self._view.doItemsLayout()  # The bar's range must be up to date.
        self._at_end = was_at_end or self._model.rowCount() > count
        bar.setValue(bar.maximum() if self._at_end else place)

    def _note_place(self, place: int) -> None:
        self._at_end = place == self._view.verticalScrollBar().maximum()

    def _stay_at_end(self, _: int, end: int) -> None:
        """Keep the newest row in sight when a message or a larger type takes the list's room."""
        if self._at_end:
            self._view.verticalScrollBar().setValue(end)

    def _unused(self) -> list[Decimal]:
        problem, result = self._shown
        is_current = result is not None and result.task.problem == problem
        return [*unused(result)] if result is not None and is_current else []

    def _chosen_unused(self) -> list[Decimal]:
        row = self._view.currentIndex().row()
        chosen = [*recorded(self._shown[0])][row : row + 1] if row >= 0 else []
        return [x for x in chosen if x in self._unused()]

    def _offer_removal(self) -> None:
        self._remove.setEnabled(bool(self._chosen_unused()))
        self._remove_all.setEnabled(bool(self._unused()))

    def retranslate(self) -> None:
        self._model.fill(*self._shown)
        if self._model.columnCount() > _REMARK:
            fitted = QHeaderView.ResizeMode.ResizeToContents
            self._view.horizontalHeader().setSectionResizeMode(_REMARK, fitted)
        self._view.setAccessibleName(self.tr("Measurements"))
        self._copy.setText(self.tr("Copy the measurements"))
        self._remove.setText(self.tr("Remove this unused measurement…"))
        self._remove_all.setText(self.tr("Remove all unused measurements…"))
        self._offer_removal()
        if self._remove_all.isEnabled():
            self._hint.setText(
                self.tr("Double-click a value to correct it. Right-click to remove unused ones.")
            )
        elif self._model.rowCount():
            self._hint.setText(self.tr("Double-click a value to correct it."))
        else:
            self._hint.setText(self.tr("No measurements yet."))
