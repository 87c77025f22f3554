"""The presenter's bar has a strip of its own at the foot of the screen, so it covers nothing.

It shows the controls while the pointer moves, and otherwise a line about the keys.
"""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QFrame, QMenu, QPushButton, QScrollArea, QWidget

from gui.common.widgets import Panel, Text, button, column, named, row
from gui.state.commands import Commands
from gui.state.draft import Draft
from gui.state.previewer import Reading
from gui.views.sliders import SliderList

_LINGER_MS = 2500
_TALLEST_SLIDERS = 72
_ROW_HEIGHT = 48


class PresenterBar(Panel):
    form_toggled = Signal()
    controls_hidden = Signal()
    """This signal says that the controls were hidden while one of them had the focus."""

    def __init__(
        self, window: QWidget, draft: Draft, commands: Commands, examples: QMenu, view: QMenu
    ) -> None:
        super().__init__()
        self.setParent(window)
        self.setObjectName("presenterBar")
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self._window, self._draft, self._cue = window, draft, ""
        self._notice = ""
        self._sliders = named(SliderList(draft), "barSliders")
        self._sliders.setContentsMargins(8, 6, 20, 0)
        self._scroller = QScrollArea(widgetResizable=True)
        self._scroller.setFrameShape(QFrame.Shape.NoFrame)
        self._scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._scroller.setWidget(self._sliders)
        self._edit, self._leave = named(button(), "barFunction"), button(action=commands.present)
        self._edit.clicked.connect(self.form_toggled)
        self._menus = {
            named(button(), "barExamples"): examples,
            named(button(), "barView"): view,
        }
        for opener in self._menus:
            opener.clicked.connect(lambda _=False, opener=opener: self._pop_up(opener))
        self._hints = named(Text(tone="muted", size=14), "keyHints")
        self._hints.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._hints.setMinimumWidth(1)
        self._controls = named(QWidget(), "barControls")
        self._buttons = row(
            None, self._edit, *self._menus, self._leave, spacing=6, margins=(0, 0, 14, 0)
        )
        self._controls.setLayout(self._buttons)
        for part in (self._controls, self._hints):
            part.setFixedHeight(_ROW_HEIGHT)
        self._controls.hide()
        self.setLayout(column(self._scroller, self._controls, self._hints, spacing=0))
        self.lingering = QTimer(self, singleShot=True, interval=_LINGER_MS)
        self.lingering.timeout.connect(self._hide_controls)
        window.installEventFilter(self)
        draft.problem_changed.connect(self._offer_sliders)
        self._offer_sliders()
        self.retranslate()
        self.hide()

    def retranslate(self) -> None:
        self._edit.setText(self.tr("Function…"))
        self._leave.setText(self.tr("Leave"))
        for opener, text in zip(self._menus, (self.tr("Examples"), self.tr("View")), strict=True):
            opener.setText(text)
        self._show_hints()

    def borrow(self, transport: QWidget) -> None:
        self._buttons.insertWidget(0, transport, 100, Qt.AlignmentFlag.AlignBottom)

    def set_cue(self, cue: str, notice: str) -> None:
        """Say what the next press brings, in place of the keys. A notice goes before either."""
        self._cue, self._notice = cue, notice
        self._show_hints()

    def _show_hints(self) -> None:
        hints = (
            self.tr("← →: step"),
            self.tr("Space: play"),
            self.tr("B: blank"),
            self.tr("Esc: leave"),
        )
        parts = self._notice, *([self._cue] if self._cue else hints)
        self._hints.setText("  ·  ".join(filter(None, parts)))

    def show_reading(self, reading: Reading | None) -> None:
        if reading is not None and reading.names is not None:
            self._sliders.leave_out(reading.spare)
            self._offer_sliders()

    def show_controls(self) -> None:
        self._hints.hide()
        self._controls.show()
        self.lingering.start()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._settle()
        return False

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self._settle()
        return super().event(event)

    def showEvent(self, event: QShowEvent) -> None:
        self._settle()

    def hideEvent(self, event: QHideEvent) -> None:
        self._settle()

    def _offer_sliders(self) -> None:
        self._scroller.setVisible(not self._sliders.is_empty)
        QTimer.singleShot(0, self, self._settle)  # Once the list has laid out its new sliders.

    def _settle(self) -> None:
        """Place the bar in the window's margin, where its width cannot resize the window."""
        sliders = min(self._sliders.sizeHint().height(), _TALLEST_SLIDERS)
        self._scroller.setFixedHeight(sliders)
        height = _ROW_HEIGHT + (0 if self._sliders.is_empty else sliders)
        window = self._window
        window.setContentsMargins(0, 0, 0, 0 if self.isHidden() else height)
        self.setGeometry(0, window.height() - height, window.width(), height)

    def _pop_up(self, opener: QPushButton) -> None:
        menu, corner = self._menus[opener], opener.mapToGlobal(opener.rect().topLeft())
        corner.setY(corner.y() - menu.sizeHint().height())
        menu.popup(corner)

    def _hide_controls(self) -> None:
        if self.underMouse() or self._draft.is_held or QApplication.activePopupWidget():
            self.lingering.start()
        else:
            had_focus = self.isAncestorOf(QApplication.focusWidget() or self._window)
            self._controls.hide()
            self._hints.show()
            if had_focus:
                self.controls_hidden.emit()
