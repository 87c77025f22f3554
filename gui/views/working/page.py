"""The page paints sentences and typeset equations, one under another."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QRect, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QWidget

from gui.common.style.look import LIGHT, Look

MARGIN, INDENT = 14, 12
_GAP = 5
_WRAPPED = Qt.TextFlag.TextWordWrap


class Item(NamedTuple):
    text: str
    latex: str = ""
    svg: bytes = b""
    """An item with no picture is painted as its text."""


class Page(QWidget):
    """Paints a list of items, of which the first is the heading."""

    def __init__(self) -> None:
        super().__init__()
        self.look: Look = LIGHT
        self.items: Sequence[Item] = ()
        self._pictures: list[QSvgRenderer | None] = []

    def set_items(self, items: Sequence[Item]) -> None:
        self.items = items
        self._pictures = [QSvgRenderer(item.svg) if item.svg else None for item in items]
        self.update()

    def _boxes(self, width: int) -> Iterator[QRectF]:
        look, top = self.look, float(self.look.px(8))
        left = look.px(MARGIN)
        room = max(1, width - 2 * left)
        for place, (item, picture) in enumerate(zip(self.items, self._pictures, strict=True)):
            if picture is None:
                metrics = QFontMetrics(look.font(13, bold=not place))
                height = metrics.boundingRect(QRect(0, 0, room, 0), _WRAPPED, item.text).height()
                box = QRectF(left, top, room, height)
            else:
                size: QSizeF = picture.viewBoxF().size()
                size *= min(1, max(1, room - look.px(INDENT)) / max(1, size.width()))
                box = QRectF(left + look.px(INDENT), top, size.width(), size.height())
            yield box
            top = box.bottom() + look.px(_GAP)

    def fit(self, width: int) -> None:
        """Take this width, and the height that the items then need."""
        bottom = max((box.bottom() for box in self._boxes(width)), default=0)
        self.resize(width, round(bottom) + self.look.px(MARGIN))

    def paintEvent(self, event: QPaintEvent) -> None:
        look = self.look
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for place, box in enumerate(self._boxes(self.width())):
                item = self.items[place]
                if (picture := self._pictures[place]) is not None:
                    picture.render(painter, box)
                    continue
                painter.setFont(look.font(13, bold=not place))
                painter.setPen(QColor(look.muted if place and not item.latex else look.ink))
                painter.drawText(box, _WRAPPED, item.text)
