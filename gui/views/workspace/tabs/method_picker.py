"""This button opens a menu in which the methods to compare are ticked."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QMenu, QPushButton

from engine.solver.methods import METHODS
from gui.common import language
from gui.common.preferences import Preference
from gui.common.widgets import named


class _StayingMenu(QMenu):
    """This menu stays open at a click or at Space, so that several entries can be ticked."""

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if action := self.actionAt(event.position().toPoint()):
            action.trigger()
        else:
            super().mouseReleaseEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and (action := self.activeAction()):
            action.trigger()
        else:
            super().keyPressEvent(event)


class MethodPicker(QPushButton):
    """This button picks the methods to compare. At least one is always ticked."""

    def __init__(self, compared: Preference[list[str]]) -> None:
        super().__init__()
        self.setObjectName("compareMethods")
        self._compared, menu = compared, _StayingMenu(self)
        self._ticks = {n: named(QAction(self, checkable=True), f"compare_{n}") for n in METHODS}
        for name, tick in self._ticks.items():
            tick.triggered.connect(partial(self._toggle, name))
        self._all = named(QAction(self), "compareAll")
        self._first = named(QAction(self), "compareFirst")
        self._all.triggered.connect(self._pick_all)
        self._first.triggered.connect(self._pick_first)
        menu.addActions([*self._ticks.values()])
        menu.addSeparator()
        menu.addActions([self._all, self._first])
        self.setMenu(menu)
        compared.changed.connect(self.retranslate)

    def retranslate(self) -> None:
        picked = self._compared.value
        self.setText(self.tr("Methods: {0} of {1}").format(len(picked), len(METHODS)))
        self._all.setText(self.tr("All methods"))
        self._first.setText(self.tr("Only the first"))
        for name, tick in self._ticks.items():
            tick.setText(language.say(METHODS[name].title))
            tick.setChecked(name in picked)

    def _toggle(self, toggled: str, _: bool = False) -> None:
        picked = {*self._compared.value} ^ {toggled} or {toggled}
        self._compared.set([name for name in METHODS if name in picked])
        self.retranslate()

    def _pick_all(self) -> None:
        self._compared.set([*METHODS])

    def _pick_first(self) -> None:
        self._compared.set(self._compared.value[:1])
