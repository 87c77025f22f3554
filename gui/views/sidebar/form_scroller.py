"""Scrolls a part of the form into sight, except during a drag."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QLayout, QWidget

from gui.common.scroller import Scroller
from gui.state.draft import Draft


class FormScroller(Scroller):
    def __init__(self, column: QLayout, draft: Draft) -> None:
        super().__init__(column)
        self._draft, self._wanted = draft, self.content
        # Scrolling waits until the layout has made room.
        self._settled = QTimer(self, singleShot=True, interval=30)
        self._settled.timeout.connect(self._scroll_to_wanted)

    def bring_into_sight(self, widget: QWidget) -> None:
        self._wanted = widget
        self._settled.start()

    def _scroll_to_wanted(self) -> None:
        is_cut = self._wanted.visibleRegion().boundingRect() != self._wanted.rect()
        if is_cut and self.isAncestorOf(self._wanted) and not self._draft.is_held:
            self.ensureWidgetVisible(self._wanted, 0, 24)
