"""Offers the choice between a minimum and a maximum."""

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QAbstractButton, QButtonGroup

from gui.common.widgets import Panel, bold_width, button, named, row

_PADDING = 12


class Goals(Panel):
    chosen = Signal(bool)
    """This signal carries true for a maximum, and false for a minimum."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("segments")
        self._minimum, self._maximum = named(button(), "minimum"), named(button(), "maximum")
        self._group = group = QButtonGroup(self)
        for goal in (self._minimum, self._maximum):
            goal.setCheckable(True)
            group.addButton(goal)
        self.setLayout(row(self._minimum, self._maximum, spacing=0, margins=(2, 2, 2, 2)))
        group.buttonToggled.connect(self._choose)
        self.retranslate()

    def retranslate(self) -> None:
        self._minimum.setText(self.tr("Minimum"))
        self._maximum.setText(self.tr("Maximum"))
        for goal in (self._minimum, self._maximum):
            goal.setMinimumWidth(bold_width(goal, goal.text()) + _PADDING)

    def show_goal(self, maximise: bool | None) -> None:
        """Show the goal. While it is an open question, neither button is chosen."""
        with QSignalBlocker(self._group):
            self._group.setExclusive(False)
            self._minimum.setChecked(maximise is False)
            self._maximum.setChecked(maximise is True)
            self._group.setExclusive(True)

    def _choose(self, goal: QAbstractButton, checked: bool) -> None:
        if checked:
            self.chosen.emit(goal is self._maximum)
