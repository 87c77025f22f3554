"""The presenter's controls float over the foot of the screen while the pointer moves."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QColor, QHideEvent, QKeySequence
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QGraphicsDropShadowEffect,
    QMenu,
    QPushButton,
    QScrollArea,
    QWidget,
)

from gui.common.widgets import Panel, Text, button, column, named, row
from gui.state.commands import Commands
from gui.state.draft import Draft
from gui.state.previewer import Reading
from gui.views.sliders import SliderList

_LINGER_MS = 2500
_SHADOW = QColor(0, 0, 0, 110)
_TALLEST_SLIDERS = 72
_WIDEST, _MARGIN = 980, 12


def _keys(action: QAction) -> str:
    return action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)


class PresenterBar(Panel):
    form_toggled = Signal()
    hidden = Signal()

    def __init__(
        self, over: QWidget, draft: Draft, commands: Commands, examples: QMenu, view: QMenu
    ) -> None:
        super().__init__()
        self.setParent(over)
        self.setObjectName("presenterBar")
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.setGraphicsEffect(
            QGraphicsDropShadowEffect(self, blurRadius=28, yOffset=2, xOffset=0, color=_SHADOW)
        )
        self._over, self._draft, self._commands = over, draft, commands
        self._sliders = named(SliderList(draft), "barSliders")
        self._sliders.setContentsMargins(8, 0, 20, 8)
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
        self._hints = named(Text(tone="muted", size=12, wrap=True), "keyHints")
        self._hints.setAlignment(Qt.AlignmentFlag.AlignCenter)
        buttons = row(self._edit, *self._menus, self._hints, self._leave, margins=(20, 0, 20, 10))
        buttons.setStretchFactor(self._hints, 1)
        self.parts = column(self._scroller, buttons, spacing=0, margins=(0, 10, 0, 0))
        self.setLayout(self.parts)
        self.lingering = QTimer(self, singleShot=True, interval=_LINGER_MS)
        self.lingering.timeout.connect(self._retire)
        over.installEventFilter(self)
        draft.problem_changed.connect(self._offer_sliders)
        self._offer_sliders()
        self.retranslate()
        self.hide()

    def retranslate(self) -> None:
        self._edit.setText(self.tr("Function…"))
        self._leave.setText(self.tr("Leave"))
        for opener, text in zip(self._menus, (self.tr("Examples"), self.tr("View")), strict=True):
            opener.setText(text)
        commands = self._commands
        hints = (
            self.tr("Space: play"),
            self.tr("← →: step"),
            self.tr("{0}: follow").format(_keys(commands.follow)),
            self.tr("{0}: function").format(_keys(commands.edit_formula)),
            self.tr("Esc: leave"),
        )
        self._hints.setText("  ·  ".join(hint.replace(" ", "\N{NO-BREAK SPACE}") for hint in hints))

    def show_reading(self, reading: Reading | None) -> None:
        if reading is not None and reading.names is not None:
            self._sliders.leave_out(reading.spare)
            self._offer_sliders()

    def give_way(self) -> None:
        """Uncover the table's rows for a presenter who has gone back to the keys."""
        if not (self._draft.is_held or self.isAncestorOf(QApplication.focusWidget() or self._over)):
            self.hide()

    def summon(self) -> None:
        if self.isHidden():
            self.show()
            self.raise_()
            self._settle()
        self.lingering.start()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._settle()
        return False

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self._settle()
        return super().event(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self.hidden.emit()

    def _offer_sliders(self) -> None:
        self._scroller.setVisible(not self._sliders.is_empty)
        QTimer.singleShot(0, self, self._settle)  # Once the list has laid out its new sliders.

    def _settle(self) -> None:
        """Place the bar by hand: it is in no layout, so that it resizes no other widget."""
        self._scroller.setFixedHeight(min(self._sliders.sizeHint().height(), _TALLEST_SLIDERS))
        room = self._over.size()
        width = min(_WIDEST, room.width() - 2 * _MARGIN)
        height = self.heightForWidth(width)
        self.setGeometry(
            (room.width() - width) // 2, room.height() - height - _MARGIN, width, height
        )

    def _pop_up(self, opener: QPushButton) -> None:
        menu, corner = self._menus[opener], opener.mapToGlobal(opener.rect().topLeft())
        corner.setY(corner.y() - menu.sizeHint().height())
        menu.popup(corner)

    def _retire(self) -> None:
        if self.underMouse() or self._draft.is_held or QApplication.activePopupWidget():
            self.lingering.start()
        else:
            self.hide()
