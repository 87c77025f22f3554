"""Supports the keyboard and screen readers: announcements, the Tab order and the focus ring."""

from collections.abc import Iterator
from itertools import pairwise

from PySide6.QtCore import QEvent, QObject, QPoint, QRect, Qt
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent, QRegion
from PySide6.QtWidgets import (
    QAbstractScrollArea,
    QApplication,
    QFrame,
    QLabel,
    QLayout,
    QScrollArea,
    QSplitter,
    QWidget,
)
from shiboken6 import isValid

from gui.common.widgets import Panel

_RING_WIDTH = 2
_MOVES = (QEvent.Type.Move, QEvent.Type.Resize, QEvent.Type.Show, QEvent.Type.Hide)


def announce(source: QWidget, words: str) -> None:
    """Have a screen reader say the words, wherever the focus is."""
    QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(source, words))


def _laid_out(layout: QLayout | None) -> Iterator[QWidget]:
    for item in map(layout.itemAt, range(layout.count())) if layout is not None else ():
        if item is not None and (widget := item.widget()) is not None:
            yield widget
        elif item is not None:
            yield from _laid_out(item.layout())


def _parts(widget: QWidget) -> list[QWidget]:
    if isinstance(widget, Panel) and (own := widget.tab_order()) is not None:
        return own
    if isinstance(widget, QScrollArea):
        return [content] if (content := widget.widget()) else []
    placed = [*_laid_out(widget.layout())]
    if isinstance(widget, QSplitter):
        placed = [pane for pane in map(widget.widget, range(widget.count())) if pane]
    floating = (child for child in widget.children() if isinstance(child, QWidget))
    return [part for part in dict.fromkeys((*placed, *floating)) if not part.isWindow()]


def _tab_stops(widget: QWidget) -> Iterator[QWidget]:
    if widget.isHidden():
        return
    if widget.focusPolicy() & Qt.FocusPolicy.TabFocus:
        yield widget
    else:
        for part in _parts(widget):
            yield from _tab_stops(part)


def order_tabs_by_layout(root: QWidget) -> None:
    """Make the Tab key follow the layout.

    Qt uses the order of creation, and many parts come late.
    """
    for before, after in pairwise(dict.fromkeys(_tab_stops(root))):
        QWidget.setTabOrder(before, after)


class FocusRing(QFrame):
    """Outlines a plot, a table or a label that has the focus, as these have no border to change."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setObjectName("focusRing")
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._watched: list[QWidget] = []
        """This holds the widget with the focus, and then its ancestors."""
        self.hide()
        if isinstance(application := QApplication.instance(), QApplication):
            application.focusChanged.connect(self._follow)

    def _follow(self, _: QWidget | None, focused: QWidget | None) -> None:
        for widget in filter(isValid, self._watched):  # A closing window deletes them first.
            widget.removeEventFilter(self)
        self._watched = []
        if isinstance(focused, QAbstractScrollArea | QLabel) and focused.window() is self.window():
            while focused is not None:
                self._watched.append(focused)
                focused.installEventFilter(self)
                focused = focused.parentWidget()
        self._place()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in _MOVES:
            self._place()
        return False

    def _place(self) -> None:
        window = self.window()
        # An audience has no use for it, until the presenter takes to the Tab key.
        uses_tab = window.testAttribute(Qt.WidgetAttribute.WA_KeyboardFocusChange)
        is_gone = not self._watched or not isValid(self._watched[0])
        if is_gone or (window.isFullScreen() and not uses_tab):
            self.hide()
            return
        target = self._watched[0]
        air = 2 * _RING_WIDTH * isinstance(target, QLabel)
        place = QRect(target.mapTo(window, QPoint()), target.size())
        self.setGeometry(place.adjusted(-air, 0, air, 0))
        width = _RING_WIDTH if uses_tab else 1
        # With a mask, painting inside the ring does not repaint the ring.
        inside = self.rect().adjusted(width, width, -width, -width)
        self.setMask(QRegion(self.rect()).subtracted(QRegion(inside)))
        self.setVisible(target.isVisible())
