"""In this window the ratio is dragged, or stepped by keys, until the surviving probe fits."""

from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QTransform
from PySide6.QtWidgets import QWidget

from engine.teaching.ratio import LEAST, MOST, NOTCHES, TOUR, Section, section_after, section_near
from gui.common.preferences import Preference
from gui.common.slider import Slider
from gui.common.style.theme import look_for
from gui.common.widgets import Panel, Text, bring_forward, button, column, named, row
from gui.dialogs.why_golden import diagram
from gui.views.blank import BLANKING_KEYS, Blank

_TICKS = 1000
_SNAP = 0.004
"""A drag that comes this near to the golden ratio lands on it."""
_Key = Qt.Key
_STEPS: dict[int, tuple[tuple[float, ...], int]] = {
    _Key.Key_Left: (NOTCHES, -1),
    _Key.Key_Down: (NOTCHES, -1),
    _Key.Key_Right: (NOTCHES, 1),
    _Key.Key_Up: (NOTCHES, 1),
    _Key.Key_PageDown: (TOUR, -1),
    _Key.Key_PageUp: (TOUR, 1),
}


class _Picture(QWidget):
    dragged = Signal(float)

    def __init__(self, theme: Preference[str]) -> None:
        super().__init__()
        self._theme, self.section = theme, Section(TOUR[0])
        self._holds_survivor: bool | None = None
        """This says whether the dragged probe is the survivor. It is None between drags."""
        self.setMinimumSize((diagram.PAGE / 2).toSize())
        self.setMouseTracking(True)

    def page_to_widget(self) -> QTransform:
        page = QRectF(QPointF(), diagram.PAGE)
        size = page.size().scaled(QSizeF(self.size()), Qt.AspectRatioMode.KeepAspectRatio)
        spare, scale = (QSizeF(self.size()) - size) / 2, size.width() / page.width()
        return QTransform.fromTranslate(spare.width(), spare.height()).scale(scale, scale)

    def _on_page(self, event: QMouseEvent) -> QPointF:
        return self.page_to_widget().inverted()[0].map(event.position())

    def _place(self, event: QMouseEvent) -> float:
        return (self._on_page(event).x() - diagram.BRACKET_LEFT) / diagram.BRACKET_WIDTH

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if diagram.CUTS.contains(self._on_page(event)):
            self._holds_survivor = self._place(event) < 0.5
            self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._holds_survivor is not None:
            place = self._place(event)
            self.dragged.emit(1 - place if self._holds_survivor else place)
        elif diagram.CUTS.contains(self._on_page(event)):
            self.setCursor(Qt.CursorShape.SizeHorCursor)
        else:
            self.unsetCursor()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._holds_survivor = None

    def paintEvent(self, event: QPaintEvent) -> None:
        look = look_for(self._theme.value)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(look.paper))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setTransform(self.page_to_widget())
            diagram.Diagram(painter, look, self.section).draw()


class _RatioSlider(Slider):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in _STEPS:
            event.ignore()  # The scene's own steps include the golden ratio.
        else:
            super().keyPressEvent(event)


class WhyGolden(Panel):
    def __init__(self, parent: QWidget, theme: Preference[str]) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setObjectName("whyGoldenScene")
        self._owner = parent
        self.picture = named(_Picture(theme), "ratioPicture")
        self._slider = named(_RatioSlider(), "ratioSlider")
        self._slider.setRange(round(_TICKS * LEAST), round(_TICKS * MOST))
        self._label, self._hint = Text(), Text(tone="muted")
        self._label.setBuddy(self._slider)
        self._full = named(button(), "ratioFullScreen")
        foot = row(self._label, self._slider, self._hint, self._full, spacing=14)
        foot.setContentsMargins(20, 8, 20, 8)
        foot.setStretchFactor(self._slider, 1)
        parts = column(self.picture, foot, spacing=0)
        parts.setStretchFactor(self.picture, 1)
        self.setLayout(parts)
        self._blank = Blank(self)
        self._blank.lifted.connect(self._slider.setFocus)
        self._full.clicked.connect(self._toggle_full_screen)
        self.picture.dragged.connect(self._drag)
        self._slider.valueChanged.connect(lambda ticks: self._drag(ticks / _TICKS))
        self.resize(self.screen().availableSize().boundedTo(diagram.PAGE.toSize()))
        self.retranslate()

    def retranslate(self) -> None:
        self.setWindowTitle(diagram.title())
        self._label.setText(self.tr("Ratio r"))
        self._slider.setAccessibleName(self._label.text())
        self._hint.setText(self.tr("Drag a probe, or press ← →"))
        self._full.setText(self.tr("Full screen (F5)"))
        self._show(self.picture.section)

    def bring_up(self, *, full_screen: bool) -> None:
        state = Qt.WindowState
        self.setWindowState(state.WindowFullScreen if full_screen else state.WindowNoState)
        self._blank.hide()
        bring_forward(self)
        self._slider.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if key in _STEPS:
            self._show(section_after(self.picture.section, *_STEPS[key]))
        elif key == _Key.Key_F5:
            self._toggle_full_screen()
        elif key in BLANKING_KEYS and self.isFullScreen() and not event.isAutoRepeat():
            self._blank.cover()
        elif key in (_Key.Key_Escape, _Key.Key_F7):
            self.close()
            self._owner.activateWindow()

    def _toggle_full_screen(self) -> None:
        self.bring_up(full_screen=not self.isFullScreen())

    def _drag(self, ratio: float) -> None:
        self._show(section_near(ratio, _SNAP))

    def _show(self, section: Section) -> None:
        self.picture.section = section
        self.picture.setAccessibleName(diagram.conclusion(section))
        self._slider.setAccessibleDescription(diagram.conclusion(section))
        self._slider.blockSignals(True)
        self._slider.setValue(round(_TICKS * section.ratio))
        self._slider.blockSignals(False)
        self.picture.update()
