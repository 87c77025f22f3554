"""Holds the page of each tab. All but the first are built on demand, for a quicker start."""

from typing import TYPE_CHECKING, TypeAlias

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget

from gui.common.preferences import Preferences
from gui.common.style.look import LIGHT, Look
from gui.state.history import History
from gui.views.workspace.tabs.function_tab import FunctionTab

if TYPE_CHECKING:
    from gui.views.workspace.tabs.compare_tab import CompareTab
    from gui.views.workspace.tabs.convergence_tab import ConvergenceTab

Tab: TypeAlias = "FunctionTab | ConvergenceTab | CompareTab"


class Pages(QStackedWidget):
    tab_built = Signal()
    comparison_export_wanted = Signal()

    def __init__(self, first: FunctionTab, history: History, preferences: Preferences) -> None:
        super().__init__()
        self.setMinimumSize(1, 1)  # The plot gives way to the texts around it.
        self._history, self._compared, self._look = history, preferences.compared, LIGHT
        self.tabs: dict[int, Tab] = {0: first}
        self.comparison: CompareTab | None = None
        self.addWidget(first)

    def set_look(self, look: Look) -> None:
        self._look = look
        for tab in self.tabs.values():
            tab.set_look(look)

    def show_tab(self, index: int) -> None:
        if index not in self.tabs:
            tab = self.tabs[index] = self._make_tab(index)
            tab.set_look(self._look)
            self.addWidget(tab)
            self.tab_built.emit()
        self.setCurrentWidget(self.tabs[index])

    def _make_tab(self, index: int) -> Tab:
        from gui.views.workspace.tabs.compare_tab import CompareTab
        from gui.views.workspace.tabs.convergence_tab import ConvergenceTab

        if index == 1:
            return ConvergenceTab(self._history)
        self.comparison = CompareTab(self._compared)
        self.comparison.export_wanted.connect(self.comparison_export_wanted)
        return self.comparison
