"""Sets the sidebar beside the workspace, divided as the user last left them."""

from PySide6.QtWidgets import QSplitter

from gui.common.preferences import Preferences
from gui.views.sidebar.sidebar import Sidebar
from gui.views.workspace.workspace import Workspace


class Columns(QSplitter):
    def __init__(self, sidebar: Sidebar, workspace: Workspace, preferences: Preferences) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=1)
        self._rows, self._preferences = workspace.splitter, preferences
        self.addWidget(sidebar)
        self.addWidget(workspace)
        self.setStretchFactor(1, 1)
        self.setSizes([340, 939])

    def restore(self) -> None:
        self.restoreState(self._preferences.state("columns"))
        self._rows.restoreState(self._preferences.state("rows"))

    def remember(self) -> None:
        self._preferences.remember_state("columns", self.saveState())
        self._preferences.remember_state("rows", self._rows.saveState())
