"""The panels share these small building blocks."""

from typing import TypeVar

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction, QFont, QFontMetrics
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QFrame,
    QLabel,
    QLayout,
    QPushButton,
    QWidget,
)

Named = TypeVar("Named", bound=QObject)


def named(made: Named, name: str) -> Named:
    made.setObjectName(name)
    return made


class Panel(QFrame):
    """A panel is a part of the window that sets its texts again when the language changes."""

    def retranslate(self) -> None:
        """Set every text. Subclasses call it once they are built."""

    def tab_order(self) -> list[QWidget] | None:
        """List the parts in the order of the Tab key, if the layout does not give it."""
        return None

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.LanguageChange:
            self.retranslate()
        super().changeEvent(event)


def restyle(widget: QWidget, name: str, value: str | bool) -> None:
    """Set a property that the style sheet selects on."""
    if widget.property(name) != value:
        widget.setProperty(name, value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
        QApplication.sendEvent(widget, QEvent(QEvent.Type.StyleChange))


class Text(QLabel):
    """This label never reads its text as markup."""

    def __init__(
        self, *, tone: str = "", size: int = 0, bold: bool = False, wrap: bool = False
    ) -> None:
        super().__init__()
        self._type: QFont | None = None
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setProperty("tone", tone)
        self.setWordWrap(wrap)
        if wrap:
            self.setMinimumWidth(1)  # One long word must not widen the window.
        if size or bold:
            self.set_type(size, bold=bold)

    def set_type(self, size: int, *, bold: bool = False) -> None:
        font = QFont()
        if size:
            font.setPixelSize(size)
        font.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
        self._type = font
        self.setFont(font)

    def changeEvent(self, event: QEvent) -> None:
        # Applying the style sheet again puts back the font that the label had the first time.
        if event.type() == QEvent.Type.StyleChange and self._type is not None:
            self.setFont(self._type)
        super().changeEvent(event)

    def say(self, text: str, tone: str | None = None) -> None:
        """Show the text, or take no room if there is none."""
        self.setText(text)
        if tone is not None:
            restyle(self, "tone", tone)
        self.setVisible(bool(text))


def button(kind: str = "", action: QAction | None = None) -> QPushButton:
    made = QPushButton()
    made.setProperty("kind", kind)
    made.setAutoDefault(True)  # Enter then presses it, when it has the focus.
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    if action is not None:
        made.setEnabled(action.isEnabled())
        made.clicked.connect(action.trigger)
        action.enabledChanged.connect(made.setEnabled)
    return made


def bold_width(widget: QWidget, *texts: str) -> int:
    """Measure the widest of the texts in bold. Qt's size hint allows only for the present one."""
    font = QFont(widget.font())
    font.setWeight(QFont.Weight.DemiBold)
    return max(map(QFontMetrics(font).horizontalAdvance, texts))


def _box(
    direction: QBoxLayout.Direction,
    parts: tuple[QWidget | QLayout | int | None, ...],
    spacing: int,
    margins: tuple[int, int, int, int],
) -> QBoxLayout:
    box = QBoxLayout(direction)
    box.setSpacing(spacing)
    box.setContentsMargins(*margins)
    for part in parts:
        if part is None:
            box.addStretch(1)
        elif isinstance(part, int):
            box.addSpacing(part)
        elif isinstance(part, QLayout):
            box.addLayout(part)
        else:
            box.addWidget(part)
    return box


def row(
    *parts: QWidget | QLayout | int | None,
    spacing: int = 8,
    margins: tuple[int, int, int, int] = (0, 0, 0, 0),
) -> QBoxLayout:
    """Lay the parts out side by side. A number is a gap, and None takes any spare width."""
    return _box(QBoxLayout.Direction.LeftToRight, parts, spacing, margins)


def column(
    *parts: QWidget | QLayout | int | None,
    spacing: int = 4,
    margins: tuple[int, int, int, int] = (0, 0, 0, 0),
) -> QBoxLayout:
    return _box(QBoxLayout.Direction.TopToBottom, parts, spacing, margins)


def bring_forward(window: QWidget) -> None:
    window.show()
    window.raise_()
    window.activateWindow()
