"""Shows the table with the cursor's row in sight. Selecting a row moves the cursor."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QItemSelectionModel, QMimeData, QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QApplication, QHeaderView, QTableView

from engine.formats.clipboard import to_html, to_tsv
from engine.tables.grid import Grid
from engine.tables.table import Word
from gui.common import language
from gui.common.style.look import LIGHT, Look
from gui.state.history import History
from gui.views.table.model import LONG_CELL, CutsModel, Index
from gui.views.table.painting import MOST_FIGURES, PADDING, ROW_HEIGHT, Headings, Rows
from gui.workers.gil_priority import claim

_NEVER_CUT = ("iteration", "margin", "kept", "kind")
_PLAIN_DIGITS = 8
_LEAST_ROW_HEIGHT = 27
_WAITING_OPACITY = 0.3
_SHORTEST_CELL = "−0.00…0000"
_TRANSPORT_KEYS = (Qt.Key.Key_Left, Qt.Key.Key_Right, Qt.Key.Key_Space)


def copy_grid(grid: Grid) -> None:
    content = QMimeData()
    content.setText(to_tsv(grid))
    content.setHtml(to_html(grid))
    QApplication.clipboard().setMimeData(content)


class CutsTable(QTableView):
    row_chosen = Signal(int)

    def __init__(self, model: CutsModel, history: History) -> None:
        super().__init__()
        self.setObjectName("table")
        self._model, self._history, self._look = model, history, LIGHT
        self._rows, self._headings = Rows(model), Headings(model)
        self._needs: list[int] = []
        self._has_lookalikes = False
        self._form: object = None
        self._measured: set[int] = set()
        self._following = self._presenting = False
        self.setHorizontalHeader(self._headings)
        self.setModel(model)
        # With a selection of its own, the header is not repainted at every cut.
        self._headings.setSelectionModel(QItemSelectionModel(model, self))
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setShowGrid(False)
        self.setAutoScroll(False)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollMode(QTableView.ScrollMode.ScrollPerItem)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        model.modelReset.connect(self._start_over)
        model.refilled.connect(self._start_over)
        model.refilled.connect(self.viewport().update)
        model.fell_behind.connect(self.viewport().update)
        history.moved.connect(self._follow_cursor)
        self.verticalScrollBar().valueChanged.connect(self._fit_visible_rows)
        self.setAccessibleName(self.tr("Table of cuts"))

    @property
    def marked_row(self) -> int:
        return self._rows.current

    @property
    def own_headings(self) -> Sequence[str]:
        """Return the headings that are shown in place of the method's, if there are any."""
        return self._headings.own

    def set_look(self, look: Look) -> None:
        self._look = self._headings.look = look
        self._rows.set_look(look)
        self._share_height()
        self.updateGeometries()
        self._start_over()
        self._headings.viewport().update()
        self.viewport().update()

    def set_presenting(self, presenting: bool) -> None:
        """Enter or leave presenting, in which the table has no scroll bars and takes no focus."""
        self._presenting = presenting
        policy = Qt.ScrollBarPolicy
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus if presenting else Qt.FocusPolicy.StrongFocus)
        for set_policy in (self.setVerticalScrollBarPolicy, self.setHorizontalScrollBarPolicy):
            set_policy(policy.ScrollBarAlwaysOff if presenting else policy.ScrollBarAsNeeded)

    def height_for(self, rows: int) -> int:
        return self._headings.sizeHint().height() + rows * self._look.px(ROW_HEIGHT)

    @property
    def _rows_in_sight(self) -> int:
        return max(1, self.viewport().height() // self._look.px(_LEAST_ROW_HEIGHT))

    def _share_height(self) -> None:
        """Let a whole number of rows fill the table, so that none is cut in half."""
        height = max(self._look.px(_LEAST_ROW_HEIGHT), self.viewport().height())
        self.verticalHeader().setDefaultSectionSize(height // self._rows_in_sight)

    @property
    def shown_columns(self) -> list[int]:
        """Return the columns that are visible. Copies and exports have just these."""
        return [at for at in range(len(self._model.keys)) if not self.isColumnHidden(at)]

    def copy(self, places: Sequence[int] | None = None) -> None:
        places = range(self._model.rowCount()) if places is None else places
        copy_grid(self._model.grid(places).only(self.shown_columns))

    def _start_over(self) -> None:
        """Measure the columns afresh, except during a drag, when their widths would flicker."""
        form = self._model.keys, self._model.layout, self._look, language.current()
        steady, self._form = self._history.continues and form == self._form, form
        self._measured.clear()
        if not steady:
            self._needs, self._has_lookalikes = [0] * len(self._model.keys), False
            self._measure(())
        self._follow_cursor()
        if not steady:
            self._share_width()

    def _follow_cursor(self) -> None:
        moment = self._history.moment
        before, self._rows.current = self._rows.current, -1 if moment is None else moment.place
        if moment is None:
            self._choose_headings()
            return
        if self.currentIndex().row() != moment.place:
            self._following = True
            if moment.place + 1 == self._model.rowCount():
                self.updateGeometries()  # The scroll bar must know of a row just added.
            self._scroll_to_cursor()
            flags = QItemSelectionModel.SelectionFlag
            index = self._model.index(moment.place, max(0, self.columnAt(0)))
            self.selectionModel().setCurrentIndex(index, flags.ClearAndSelect | flags.Rows)
            self._following = False
        self._fit_visible_rows()
        for place in (before, moment.place):
            self.viewport().update(self._row_box(place))

    def _row_box(self, place: int) -> QRect:
        top = self.rowViewportPosition(place)
        return QRect(0, top, self.viewport().width(), self.rowHeight(place))

    def paintEvent(self, event: QPaintEvent) -> None:
        claim()
        columns = {
            column: (self.columnViewportPosition(column), width)
            for column in range(len(self._model.keys))
            if (width := self.columnWidth(column))
        }
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), self._look.paper)
            painter.setOpacity(_WAITING_OPACITY if self._model.is_behind else 1)
            first, last = self.rowAt(event.rect().top()), self.rowAt(event.rect().bottom())
            end = self._model.rowCount() if last < 0 else last + 1
            for place in range(first, end) if first >= 0 else ():
                box, selected = self._row_box(place), self.selectionModel().isRowSelected(place)
                if box.top() >= 0 and box.bottom() < max(self.viewport().height(), box.height()):
                    self._rows.paint(painter, place, box, columns, selected=selected)

    def _scroll_to_cursor(self) -> None:
        place, bar = self._rows.current, self.verticalScrollBar()
        at_bottom = place + 1 - self._rows_in_sight
        # A row of what went before stays in sight when stepping back.
        wanted = at_bottom if self._presenting else max(at_bottom, min(bar.value(), place - 1))
        bar.setValue(wanted)

    def _choose_headings(self) -> None:
        """Show the headings of the last row in sight.

        Any trials above a cut name their own cells.
        """
        model, last = self._model, self.rowAt(self.viewport().height() - 1)
        last = model.rowCount() - 1 if last < 0 else min(last, model.rowCount() - 1)
        own = model.own_headings(last) if last >= 0 and model.has_own_columns(last) else ()
        if own != self._headings.own:
            self._headings.own, self._rows.under_own_headings = own, bool(own)
            self._headings.viewport().update()
            self.viewport().update()

    def _fit_visible_rows(self) -> None:
        self._choose_headings()
        first = max(0, self.rowAt(0))
        last = min(self._model.rowCount(), first + self._rows_in_sight + 2)
        # The last row may yet gain cells, so it is measured again.
        fresh = [place for place in range(first, last) if place not in self._measured]
        self._measured.update(place for place in fresh if place + 1 < self._model.rowCount())
        if fresh and self._measure(fresh):
            self._share_width()

    def _measure(self, places: Sequence[int]) -> bool:
        """Tell whether these rows need wider columns. Columns never narrow during a run."""
        advance, model, before = self._rows.advance, self._model, self._needs[:]
        places = [place for place in places if not model.has_own_columns(place)]
        samples = {"iteration": "00", "margin": "", "kept": language.say(Word.RIGHT), "kind": ""}
        for column, key in enumerate(model.keys):
            texts = [model.text(place, column)[:MOST_FIGURES] for place in places]
            if not before[column]:
                texts.append(f"{model.headerData(column, Qt.Orientation.Horizontal)}")
                texts.append(samples.get(key, model.digits.text(0.1)[:MOST_FIGURES]))
            widest = max(map(advance, texts), default=0) + self._look.px(PADDING + 5)
            self._needs[column] = max(before[column], widest)
        had_lookalikes = self._has_lookalikes
        self._has_lookalikes = had_lookalikes or any(map(self._values_look_alike, places))
        return self._needs != before or self._has_lookalikes != had_lookalikes

    def _values_look_alike(self, place: int) -> bool:
        """Tell whether the row's two values fail to show, at a glance, which is the better."""
        keys = self._model.keys
        if "f_x1" not in keys or "f_x2" not in keys:
            return False
        first, second = (self._model.text(place, keys.index(key)) for key in ("f_x1", "f_x2"))
        return bool(first) and first[:LONG_CELL] == second[:LONG_CELL]

    def _widths(self) -> list[int]:
        """Return each column's width, which is zero for one that is hidden."""
        keys = self._model.keys
        room = self.contentsRect().width() - self.verticalScrollBar().sizeHint().width()
        needs = dict(zip(keys, self._needs, strict=True))
        needs = {key: needs[key] for key in self._model.layout.on_screen(keys)}
        if self._model.layout.columns is None and not self._has_lookalikes:
            needs.pop("margin", None)
        needs = {key: needs[key] for key in self._model.layout.fitting(needs, room)}
        if self._model.layout.digits is None:
            # Digits that nobody chose are cut short, rather than push columns out of sight.
            narrow = {key: need for key, need in needs.items() if key in _NEVER_CUT}
            share = (room - sum(narrow.values())) // max(1, len(needs) - len(narrow))
            least = self._rows.metrics.horizontalAdvance(_SHORTEST_CELL)
            if self._model.digits.count <= _PLAIN_DIGITS:  # Ordinary numbers stay whole.
                least += self._look.px(2 * PADDING)
            cap = max(share, least)
            needs = {key: narrow.get(key, min(need, cap)) for key, need in needs.items()}
        if self._model.layout.columns is None and sum(needs.values()) > room:
            needs.pop("margin", None)
        slack = max(0, room - sum(needs.values())) // len(needs)
        return [needs[key] + slack if key in needs else 0 for key in keys]

    def _share_width(self) -> None:
        if len(self._model.keys) != len(self._needs):
            return
        for column in range(len(self._needs)):
            width = self._widths()[column]  # Afresh: resizing a column can measure more rows.
            self.setColumnHidden(column, not width)
            if width:
                self.setColumnWidth(column, width)
        cramped = {at for at, need in enumerate(self._needs) if self.columnWidth(at) < need}
        if cramped != self._rows.cramped:
            self._rows.cramped = cramped
            self.viewport().update()

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        by_user = not (self._following or self._presenting)
        if by_user and current.isValid() and current.row() != self._rows.current:
            self.row_chosen.emit(current.row())
            self.scrollTo(self._model.index(current.row(), max(0, self.columnAt(0))))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_height()
        super().resizeEvent(event)
        self._fit_visible_rows()
        self._share_width()
        if event.size().height() != event.oldSize().height():
            self._scroll_to_cursor()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self.viewport().update()  # The few pixels that whole rows leave over stay blank.

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.LanguageChange:
            self.setAccessibleName(self.tr("Table of cuts"))
            self._model.reset()
        super().changeEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy(sorted({index.row() for index in self.selectedIndexes()}) or None)
        elif event.key() in _TRANSPORT_KEYS:
            event.ignore()
        else:
            super().keyPressEvent(event)
