"""Shows the table of the methods compared, so that every remark can be read without scrolling."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem, QToolTip

from engine.solver.methods.method import Method
from engine.teaching.scoreboard import Heading, Score, comparison_grid
from gui.common import language
from gui.common.style.look import LIGHT, Look
from gui.views.table.grid_view import GridView
from gui.views.table.model import Index

_ROW_HEIGHT, _HEAD_HEIGHT, _LONGEST_REMARK = 23, 30, 300
_LEAST_PRESENTED_SCALE = 0.7
_BARS = {True: Qt.ScrollBarPolicy.ScrollBarAlwaysOn, False: Qt.ScrollBarPolicy.ScrollBarAlwaysOff}
_SPARE_COLUMNS = (Heading.WIDTH, Heading.RATE, Heading.ITERATIONS)
"""If the table is too wide, it drops these columns, in this order."""


class _Failures(QStyledItemDelegate):
    """Writes the cause of a failure across its row, from the place of the missing answer."""

    def __init__(self, table: "ScoreTable") -> None:
        super().__init__(table)
        self._table = table

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        if self._table.columnSpan(index.row(), index.column()) > 1:
            option.text = self._table.cells.grid.rows[index.row()][-1]
            option.displayAlignment = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


class ScoreTable(GridView):
    def __init__(self) -> None:
        super().__init__("comparison")
        self._given_look = self._look = LIGHT
        self._found: Sequence[Score] = ()
        self.setItemDelegate(_Failures(self))
        self.setSelectionMode(GridView.SelectionMode.MultiSelection)
        self.verticalHeader().setMinimumSectionSize(1)
        self._apply_look(LIGHT)

    @property
    def selected_methods(self) -> list[Method]:
        rows = {index.row() for index in self.selectedIndexes()}
        return [self._found[place].method for place in rows]

    def set_look(self, look: Look) -> None:
        """Keep the look for `fit`, which chooses the size of its type."""
        self._given_look = look

    def _apply_look(self, look: Look) -> None:
        super().set_look(look)
        self._look = look
        self.verticalHeader().setDefaultSectionSize(int(look.scale * _ROW_HEIGHT))
        self.horizontalHeader().setFixedHeight(int(look.scale * _HEAD_HEIGHT))

    def set_scores(self, found: Sequence[Score]) -> None:
        self._found = [*found]
        self.clearSpans()
        self.cells.set_grid(comparison_grid(found, language.locale()))
        for place, score in enumerate(found):
            if score.answer is None and self.cells.columnCount() > 2:
                self.setSpan(place, 1, 1, self.cells.columnCount() - 1)

    def viewportEvent(self, event: QEvent) -> bool:
        """Show a row's whole remark as its tool tip, since a long one is cut short."""
        if isinstance(event, QHelpEvent):
            place = self.rowAt(event.y())
            if place >= 0 and self._found[place].remark is not None:
                remark = self.cells.index(place, self.cells.columnCount() - 1)
                QToolTip.showText(event.globalPos(), remark.data(Qt.ItemDataRole.ToolTipRole), self)
                return True
        return super().viewportEvent(event)

    def fit(self, room: QSize, rows: int) -> None:
        """Size the table from the room given, which its own scroll bars cannot change."""
        self._shrink_into(room.height(), rows)
        needs, width = self._needs(), room.width() - self.verticalScrollBar().sizeHint().width()
        for heading in map(language.say, _SPARE_COLUMNS):
            if sum(needs.values()) > width:
                needs.pop(heading, None)
        spare = max(0, width - sum(needs.values())) // max(1, len(needs))
        for place, heading in enumerate(self.cells.grid.headings):
            self.setColumnHidden(place, heading not in needs)
            if heading in needs:
                self.setColumnWidth(place, needs[heading] + spare)
        is_wide = sum(needs.values()) > width
        line = self.verticalHeader().defaultSectionSize()
        frame = self.horizontalHeader().minimumHeight()
        frame += self.horizontalScrollBar().sizeHint().height() * is_wide
        shown = max(1, min(rows, (room.height() - frame) // line))
        # Left to themselves, the bars would come and go with each step of the fitting.
        self.setHorizontalScrollBarPolicy(_BARS[is_wide])
        self.setVerticalScrollBarPolicy(_BARS[shown < rows])
        self.setMaximumHeight(frame + line * shown)

    def _shrink_into(self, height: int, rows: int) -> None:
        """Shrink a presentation's type until every row is in sight, as a clicker cannot scroll."""
        look = self._given_look
        if look.scale > 1:
            bar = self.horizontalScrollBar().sizeHint().height()
            fitting = 20 * (height - bar) // (_ROW_HEIGHT * rows + _HEAD_HEIGHT) / 20
            look = replace(look, scale=min(look.scale, max(fitting, _LEAST_PRESENTED_SCALE)))
        if look != self._look:
            self._apply_look(look)

    def _needs(self) -> dict[str, int]:
        """Measure each column by its heading and by the rows that have an answer."""
        grid, metrics, padding = self.cells.grid, self.fontMetrics(), self._look.px(22)
        rows = [
            cells[:1] if score.answer is None else cells
            for cells, score in zip(grid.rows, self._found, strict=True)
        ]
        needs = {}
        for place, heading in enumerate(grid.headings):
            texts = [language.abridge(cells[place]) for cells in rows if place < len(cells)]
            need = padding + max(map(metrics.horizontalAdvance, texts), default=0)
            if heading == language.say(Heading.REMARK):
                if not any(texts) and len(grid.headings) > 2:
                    continue
                need = min(need, self._look.px(_LONGEST_REMARK))
            self.setColumnHidden(place, False)  # A hidden heading has no size.
            needs[heading] = max(need, self.horizontalHeader().sectionSizeHint(place))
        return needs
