"""The PDF writer measures blocks as they come, and draws them once the breaks are known.

QTextDocument cannot keep a heading with its text or shrink a figure, and it lays out a long table
in one call, which would freeze the window.
"""

from collections.abc import Callable, Generator, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QBuffer, QMarginsF, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFontMetricsF,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QPicture,
    QTextLayout,
)

from engine.base.about import NAME, VERSION
from gui.common.style.look import PAPER
from gui.report.blocks import (
    MARGIN_MM,
    SECTION,
    TEXT_WIDTH,
    Cards,
    Cell,
    Equation,
    Paragraph,
    TableHead,
)
from gui.report.writers.columns import Columns, fit_columns
from gui.report.writers.pagination import AVOID, DISCOURAGE, FORBID, Box, paginate
from gui.report.writers.pdf_cards import card_row
from gui.report.writers.pdf_marks import Paint, laid_out, paint_equation, wrapping
from gui.views.plots.surface.base import Plot

_Align = Qt.AlignmentFlag

_DOTS_PER_INCH = 96
_MARGINS_MM = QMarginsF(MARGIN_MM, 16, MARGIN_MM, 10)
_FOOT = 30
_LEADING = 1.2
_FIGURE_GIVE = 0.28
_CELL_PADDING = 2.5


class _Piece(NamedTuple):
    box: Box
    paint: Paint
    paint_head: Paint | None = None


def _paint_line(
    layout: QTextLayout, place: int, colour: str, painter: QPainter, box: QRectF
) -> None:
    painter.setPen(QColor(getattr(PAPER, colour)))
    layout.lineAt(place).draw(painter, box.topLeft())


def _paint_figure(picture: QPicture, height: float, painter: QPainter, box: QRectF) -> None:
    scale = box.height() / height
    painter.save()
    painter.translate(TEXT_WIDTH * (1 - scale) / 2, box.top())
    # A picture is replayed at the ratio of the two resolutions.
    dots = picture.logicalDpiX() / _DOTS_PER_INCH
    painter.scale(scale * dots, scale * dots)
    painter.drawPicture(QPointF(), picture)
    painter.restore()


class _Table:
    def __init__(self, head: TableHead) -> None:
        self._columns: Columns = fit_columns(head)
        sides = (_Align.AlignLeft, _Align.AlignRight)
        self._options = [wrapping(sides[n] | _Align.AlignVCenter) for n in head.numeric]
        self._rooms = [width - self._columns.gap for width in self._columns.widths]
        self.head = self.row(head.headings, is_head=True)
        self.count = 0

    def row(self, given: Sequence[Cell], *, is_head: bool = False) -> tuple[float, Paint]:
        metrics = QFontMetricsF(PAPER.font(self._columns.size, bold=is_head))
        cells, height = [], metrics.height()
        for cell, room in zip(given, self._rooms, strict=True):
            cells.append(cell := cell if isinstance(cell, str) else cell.within(room))
            if not isinstance(cell, str):
                height = max(height, cell.height + 4)
            elif metrics.horizontalAdvance(cell) > room - 1:
                layout = laid_out(cell, self._columns.size, is_head, room, _Align.AlignLeft)
                height = max(height, layout.lineCount() * (metrics.lineSpacing() + 1))
        return height + 2 * _CELL_PADDING, partial(self._paint, cells, is_head)

    def _paint(self, cells: Sequence[Cell], is_head: bool, painter: QPainter, box: QRectF) -> None:
        box = QRectF(0, box.top(), sum(self._columns.widths), box.height())
        if is_head:
            painter.fillRect(box, QColor(PAPER.gold_wash))
        painter.setPen(PAPER.pen(PAPER.line, 0.6))
        painter.drawLine(box.bottomLeft(), box.bottomRight())
        painter.setFont(PAPER.font(self._columns.size, bold=is_head))
        painter.setPen(QColor(PAPER.ink))
        x = self._columns.gap / 2
        for cell, room, option in zip(cells, self._rooms, self._options, strict=True):
            if isinstance(cell, str):
                painter.drawText(QRectF(x, box.top(), room, box.height()), cell, option)
            else:
                paint_equation(cell, painter, QRectF(x, box.top(), cell.width, box.height()))
            x += room + self._columns.gap


class PdfWriter:
    def __init__(self, title: str, author: str) -> None:
        self._title, self._author = title, author
        self._pieces: list[_Piece] = []
        self._table: _Table | None = None
        self._hold = self._gap = 0.0
        """These are the least penalty for a break before the next piece, and the gap above it."""

    def paragraph(self, paragraph: Paragraph) -> None:
        style = paragraph.style
        side = _Align.AlignHCenter if style.centred else _Align.AlignLeft
        bold = style.bold or paragraph.bold
        layout = laid_out(
            paragraph.text, style.size, bold, TEXT_WIDTH, side, monospaced=style.monospaced
        )
        self._end_table()
        self._gap = max(self._gap, style.before)
        count = layout.lineCount()
        for place in range(count):
            penalty = FORBID if place in (1, count - 1) else 2 * AVOID
            if not place:
                penalty = 0 if style is SECTION else AVOID
            box = Box(layout.lineAt(place).height() * _LEADING, penalty=penalty)
            self._put(box, partial(_paint_line, layout, place, paragraph.colour))
        self._hold = FORBID if style.level is not None else DISCOURAGE * paragraph.leads
        self._gap = style.after

    def equation(self, equation: Equation) -> None:
        self._end_table()
        self._put(
            Box(equation.height + (2 if equation.indented else 8)),
            partial(paint_equation, equation),
        )
        self._hold, self._gap = DISCOURAGE * equation.leads, 4

    def figure(self, plot: Plot, description: str) -> None:
        picture, height = QPicture(), TEXT_WIDTH * plot.height() / plot.width()
        with QPainter(picture) as painter:
            plot.paint_onto(painter, QRectF(0, 0, TEXT_WIDTH, height))
        self._end_table()
        box = Box(height, give=_FIGURE_GIVE * height, penalty=3 * AVOID)
        self._put(box, partial(_paint_figure, picture, height))
        self._hold = FORBID

    def table(self, head: TableHead) -> None:
        self._end_table()
        self._table = _Table(head)
        self._put(Box(self._table.head[0]), self._table.head[1])

    def row(self, cells: Sequence[Cell]) -> None:
        table = self._table
        assert table is not None
        height, paint = table.row(cells)
        box = Box(height, head=table.head[0], penalty=FORBID if table.count < 2 else 2 * AVOID)
        self._put(box, paint, table.head[1])
        table.count += 1

    def cards(self, row: Cards) -> None:
        self._end_table()
        height, paint = card_row(row)
        self._put(Box(height), paint)

    def _end_table(self) -> None:
        if self._table is not None:
            last = self._pieces.pop()
            self._pieces.append(last._replace(box=last.box._replace(penalty=FORBID)))
            self._table, self._gap = None, 8

    def _put(self, box: Box, paint: Paint, paint_head: Paint | None = None) -> None:
        box = box._replace(gap=self._gap, penalty=max(self._hold, box.penalty))
        self._pieces.append(_Piece(box, paint, paint_head))
        self._hold = self._gap = 0

    def _device(self, buffer: QBuffer) -> QPdfWriter:
        device = QPdfWriter(buffer)
        device.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        device.setPageMargins(_MARGINS_MM, QPageLayout.Unit.Millimeter)
        device.setResolution(_DOTS_PER_INCH)
        device.setTitle(self._title)
        device.setAuthor(self._author)
        device.setCreator(f"{NAME} {VERSION}")
        return device

    def finish(self) -> Generator[float | None, None, Callable[[], bytes]]:
        self._end_table()
        buffer = QBuffer()
        buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        device = self._device(buffer)
        room = device.height() - _FOOT
        pages = yield from paginate([piece.box for piece in self._pieces], room)
        with QPainter(device) as painter:
            for number, page in enumerate(pages, 1):
                if number > 1:
                    device.newPage()
                first = self._pieces[page.boxes.start]
                if first.paint_head is not None:
                    first.paint_head(painter, QRectF(0, 0, TEXT_WIDTH, first.box.head))
                y = first.box.head - first.box.gap
                for place in page.boxes:
                    box, paint, _ = self._pieces[place]
                    height = box.height - page.squeeze * box.give
                    paint(painter, QRectF(0, y + box.gap, TEXT_WIDTH, height))
                    y += box.gap + height
                    yield place / len(self._pieces)
                painter.setFont(PAPER.font(10))
                painter.setPen(QColor(PAPER.muted))
                flags = _Align.AlignHCenter | _Align.AlignBottom
                painter.drawText(QRectF(0, room, TEXT_WIDTH, _FOOT), flags, str(number))
        return partial(bytes, buffer.data().data())
