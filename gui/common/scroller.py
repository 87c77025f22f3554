"""Provides a scroll area for a column whose height follows from its width."""

from PySide6.QtCore import QEvent, QObject, QSize, Qt, Signal
from PySide6.QtWidgets import QLayout, QScrollArea, QWidget

GUTTER = 10
"""This is the scroll bar's width in the style sheet."""


def height_at(widget: QWidget, width: int) -> int:
    layout = widget.layout()
    if layout is not None and layout.hasHeightForWidth():
        return layout.totalHeightForWidth(width)
    return widget.sizeHint().height()


class Scroller(QScrollArea):
    """This scroll area asks for no height. Its owner gives it one, guided by `whole_height`."""

    content_changed = Signal()

    def __init__(self, column: QLayout) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # The bar keeps its gutter while it is idle and unseen. If it came and went, the content's
        # height would change its width, and so its height again, without end.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().rangeChanged.connect(self._show_range)
        self._show_range(0, 0)
        self.content = QWidget()
        self.content.setLayout(column)
        self.setWidget(self.content)

    def whole_height(self, width: int) -> int:
        return height_at(self.content, width - GUTTER)

    def sizeHint(self) -> QSize:
        return QSize(0, 0)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, 0)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Signal a change in the content's layout. A scroll area already filters its events."""
        if event.type() == QEvent.Type.LayoutRequest and watched is self.widget():
            self.content_changed.emit()
        return super().eventFilter(watched, event)

    def _show_range(self, top: int, bottom: int) -> None:
        self.verticalScrollBar().setEnabled(top < bottom)
