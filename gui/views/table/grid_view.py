"""Shows a read-only table of ready text: the methods compared, or a problem set's summary."""

import html
from collections.abc import Sequence
from string import Template

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence, QPaintEvent
from PySide6.QtWidgets import QTableView

from engine.tables.grid import Grid
from gui.common import language
from gui.common.style.look import Look
from gui.views.table.model import Index
from gui.views.table.view import copy_grid
from gui.workers.gil_priority import claim

_ROOT = QModelIndex()
_Role = Qt.ItemDataRole
_SHEET = Template("""
    QTableView, QHeaderView { font-size: ${size}px; }
    QHeaderView { font-weight: 600; }
    QTableView::item { padding: 0 ${padding}px; }
    QHeaderView::section { padding: 5px ${padding}px; }
""")


class GridModel(QAbstractTableModel):
    def __init__(self, parent: QTableView) -> None:
        super().__init__(parent)
        self._rows: list[Sequence[str]] = []
        self.grid = Grid((), self._rows, (), ())
        self.alerts: set[int] = set()
        """These rows are marked as faulty."""
        self.alert_colour = QColor()

    def set_grid(self, grid: Grid) -> None:
        self.beginResetModel()
        self._rows = list(grid.rows)
        self.grid = grid._replace(rows=self._rows)
        self.endResetModel()

    def set_row(self, place: int, cells: Sequence[str]) -> None:
        self._rows[place] = cells
        self.dataChanged.emit(self.index(place, 0), self.index(place, len(cells) - 1))

    def append(self, cells: Sequence[str]) -> None:
        self.beginInsertRows(_ROOT, len(self._rows), len(self._rows))
        self._rows.append(cells)
        self.endInsertRows()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.grid.headings)

    def _alignment(self, column: int) -> int:
        flags = Qt.AlignmentFlag
        side = flags.AlignRight if self.grid.numeric[column] else flags.AlignLeft
        return (side | flags.AlignVCenter).value

    def data(self, index: Index, role: int = _Role.DisplayRole) -> str | int | QColor | None:
        alert = index.row() in self.alerts
        if role == _Role.DisplayRole:
            sign = "✕ " * (alert and not index.column())
            return sign + language.abridge(self._rows[index.row()][index.column()])
        if role == _Role.ForegroundRole:
            return self.alert_colour if alert else None
        if role == _Role.ToolTipRole:
            return f"<p>{html.escape(self._rows[index.row()][index.column()])}</p>"
        return self._alignment(index.column()) if role == _Role.TextAlignmentRole else None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> str | int | None:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == _Role.DisplayRole:
            return self.grid.headings[section]
        return self._alignment(section) if role == _Role.TextAlignmentRole else None


class GridView(QTableView):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self.cells = GridModel(self)
        self.setModel(self.cells)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        self.setAlternatingRowColors(True)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(20)

    def set_look(self, look: Look) -> None:
        self.setStyleSheet(_SHEET.substitute(size=look.px(14), padding=look.px(7)))
        self.cells.alert_colour = QColor(look.bad)
        self.verticalHeader().setDefaultSectionSize(look.px(28))

    def width_for(self, column: int) -> int:
        return max(self.sizeHintForColumn(column), self.horizontalHeader().sectionSizeHint(column))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            grid, places = self.cells.grid, sorted({i.row() for i in self.selectedIndexes()})
            copy_grid(grid._replace(rows=[grid.rows[place] for place in places] or grid.rows))
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        claim()  # Each cell calls into Python, and would wait its turn beside a busy worker.
        super().paintEvent(event)
