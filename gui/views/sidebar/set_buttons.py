"""Shows the buttons that add to the set and open its window, once there is a set."""

from PySide6.QtGui import QAction

from gui.common.folding_row import FoldingRow
from gui.common.widgets import Panel, button, named, row


class SetButtons(Panel):
    def __init__(self, add: QAction, show: QAction) -> None:
        super().__init__()
        self._count = 0
        self._add = named(button(action=add), "addToSetButton")
        self._show = named(button(action=show), "showSetButton")
        self.setLayout(row(FoldingRow(self._add, self._show, spacing=4)))
        self.set_count(0)

    def set_count(self, count: int) -> None:
        self._count = count
        self.setVisible(bool(count))
        self.retranslate()

    def retranslate(self) -> None:
        self._add.setText(self.tr("Add to set…"))
        self._show.setText(self.tr("Set ({0})").format(self._count))
