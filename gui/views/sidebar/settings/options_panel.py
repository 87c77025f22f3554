"""The options open in a panel beside the sidebar, so that the form and the answer stay put."""

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from gui.common.scroller import GUTTER, Scroller
from gui.common.widgets import Panel, Text, button, column, named, row
from gui.views.sidebar.settings.options import Options

_WIDTH = 350
_MARGIN = 14
_GAP = 8
_FOLLOWED = (QEvent.Type.Move, QEvent.Type.Resize)


class OptionsPanel(Panel):
    """This panel lies over the plot.

    It is as high as its options, but no higher than the sidebar.
    """

    closed = Signal()

    def __init__(self, options: Options, sidebar: QWidget) -> None:
        super().__init__(sidebar.window())
        self.setObjectName("optionsPanel")
        self._sidebar = sidebar
        self._title, self._close = Text(bold=True), named(button("link"), "closeOptions")
        self._close.clicked.connect(self.closed)
        title = row(self._title, None, self._close)
        margins = _MARGIN, _MARGIN, _MARGIN - GUTTER, _MARGIN
        self.scroller = Scroller(column(title, options, None, spacing=8, margins=margins))
        self.scroller.content_changed.connect(self._place)
        self.setLayout(column(self.scroller))
        sidebar.installEventFilter(self)
        self.retranslate()

    def retranslate(self) -> None:
        self._title.setText(self.tr("Options"))
        self._close.setText(self.tr("Close"))

    def setVisible(self, visible: bool) -> None:
        super().setVisible(visible)
        if visible:
            self._place()
            self.raise_()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in _FOLLOWED:
            self._place()
        elif event.type() == QEvent.Type.HideToParent:
            self.closed.emit()
        return False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.closed.emit()
        else:
            super().keyPressEvent(event)

    def _place(self) -> None:
        sidebar, frame = self._sidebar, 2 * self.frameWidth()
        corner = sidebar.mapTo(self.window(), QPoint(sidebar.width() + _GAP, _GAP))
        height = self.scroller.whole_height(_WIDTH - frame) + frame
        self.setGeometry(corner.x(), corner.y(), _WIDTH, min(height, sidebar.height() - 2 * _GAP))
