"""Places widgets side by side while they fit, and one above the other when they do not."""

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QBoxLayout, QSizePolicy, QWidget

from gui.common.widgets import Panel, row


class FoldingRow(Panel):
    """The row takes the width that it is given, and its height follows from that alone."""

    def __init__(
        self, *parts: QWidget, spacing: int, even: bool = False, whole: bool = False
    ) -> None:
        """The first part takes any spare width, or all parts share it if the row is `even`.

        A `whole` row is never narrower than its widest part.
        """
        super().__init__()
        self._is_whole = whole
        self._stretching = len(parts) if even else 1
        self._parts, self._may_unfold = parts, True
        self._box = row(*parts, spacing=spacing)
        self.setLayout(self._box)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def allow_row(self, allowed: bool) -> None:
        self._may_unfold = allowed
        self._arrange()

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._arrange()
        return super().event(event)

    def _arrange(self) -> None:
        widths = [max(part.sizeHint().width(), part.minimumWidth()) for part in self._parts]
        if self._is_whole:
            self.setMinimumWidth(max(widths))
        if self._stretching > 1:
            widths = [max(widths)] * len(widths)
        fits = sum(widths) + self._box.spacing() * (len(widths) - 1) <= self.width()
        ways, beside = QBoxLayout.Direction, fits and self._may_unfold
        if (way := ways.LeftToRight if beside else ways.TopToBottom) != self._box.direction():
            self._box.setDirection(way)
        for place in range(self._stretching):
            self._box.setStretch(place, beside)
