"""A presentation shows the workspace full screen, at a scale that suits the screen.

The sidebar is a drawer here, so a problem is edited, and its faults are said, as anywhere else.
"""

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, QObject, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QWidget

from gui.shell.menus import Menus
from gui.shell.search_controller import SearchController
from gui.state.commands import Commands
from gui.state.draft import Draft
from gui.state.previewer import Reading
from gui.views.workspace.workspace import Workspace

if TYPE_CHECKING:
    from gui.shell.presenter_bar import PresenterBar

_DESIGNED_FOR = QSize(730, 548)
"""A screen of this size would show everything at its ordinary size."""


class Presentation(QObject):
    rescaled = Signal()

    def __init__(
        self,
        window: QMainWindow,
        sidebar: QWidget,
        workspace: Workspace,
        draft: Draft,
        commands: Commands,
        menus: Menus,
        controller: SearchController,
    ) -> None:
        super().__init__(window)
        self._window, self._sidebar, self._workspace = window, sidebar, workspace
        self._commands, self._menus, self._controller = commands, menus, controller
        self._draft = draft
        self.active = False
        self._on_trial = False
        """This is true until the problem that the presentation opened with has been read."""
        self._state = Qt.WindowState.WindowNoState
        self._shares = QByteArray()
        self._drawer_width = 0
        commands.present.toggled.connect(self._toggle)
        commands.run.triggered.connect(self._close_drawer_to_run)
        controller.previewer.read.connect(self._judge)
        controller.form_wanted.connect(self._open_drawer)

    @property
    def scale(self) -> float:
        if not self.active:
            return 1.0
        size = self._window.size() - QSize(self._drawer_width, 0)
        fit = min(size.width() / _DESIGNED_FOR.width(), size.height() / _DESIGNED_FOR.height())
        return max(1.05, round(fit, 1))

    def escape(self) -> None:
        if self._drawer_width:
            self._show_drawer(False)
        else:
            self._commands.present.setChecked(False)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Watch the native window, which sees the pointer whichever widget is under it."""
        if event.type() == QEvent.Type.MouseMove:
            self._bar.summon()
        elif isinstance(event, QKeyEvent) and event.key() in self._commands.bare_keys:
            self._bar.give_way()
        return False

    @cached_property
    def _bar(self) -> "PresenterBar":
        menus = self._menus.examples, self._menus.view
        from gui.shell.presenter_bar import PresenterBar

        bar = PresenterBar(self._workspace, self._draft, self._commands, *menus)
        bar.form_toggled.connect(self._toggle_drawer)
        bar.hidden.connect(self._take_focus_back)
        self._controller.previewer.read.connect(bar.show_reading)
        bar.show_reading(self._controller.previewer.reading)
        return bar

    def _toggle(self, wanted: bool) -> None:
        if wanted:
            self._controller.run_to_first_cut()
            reading = self._controller.previewer.reading
            self._on_trial = reading is None
            if reading is not None and reading.task is None:
                self._commands.present.setChecked(False)
        if self._commands.present.isChecked() != self.active:
            self.active = not self.active
            (self._enter if self.active else self._leave)()

    def _enter(self) -> None:
        window, workspace = self._window, self._workspace
        self._state, self._shares = window.windowState(), workspace.splitter.saveState()
        self._sidebar.hide()
        window.menuBar().hide()
        self._bar.parts.insertWidget(0, workspace.transport)
        workspace.set_presenting(True)
        self.rescaled.emit()
        window.setWindowState(Qt.WindowState.WindowFullScreen)
        window.windowHandle().installEventFilter(self)
        self._bar.summon()

    def _leave(self) -> None:
        window, workspace, self._drawer_width = self._window, self._workspace, 0
        window.windowHandle().removeEventFilter(self)
        self._bar.hide()
        self._sidebar.show()
        window.menuBar().show()
        workspace.set_presenting(False)
        self.rescaled.emit()
        if window.isFullScreen():  # Or the desktop has already chosen another state.
            window.setWindowState(self._state)
        workspace.splitter.restoreState(self._shares)

    def _judge(self, reading: Reading) -> None:
        """A presentation does not open on a faulty problem."""
        on_trial, self._on_trial = self._on_trial, False
        if on_trial and reading.task is None:
            self._commands.present.setChecked(False)

    def _show_drawer(self, shown: bool) -> None:
        if self.active and shown != bool(self._drawer_width):
            self._drawer_width = self._sidebar.width() * shown
            self._sidebar.setVisible(shown)
            self.rescaled.emit()
            if not shown:
                self._workspace.take_focus()

    def _open_drawer(self) -> None:
        self._show_drawer(True)

    def _toggle_drawer(self) -> None:
        if self._drawer_width:
            self._show_drawer(False)
        else:
            self._commands.edit_formula.trigger()

    def _close_drawer_to_run(self) -> None:
        reading = self._controller.previewer.reading
        if reading is None or reading.task is not None:  # A refusal opens it again.
            self._show_drawer(False)

    def _take_focus_back(self) -> None:
        """Qt passes the focus of a hidden control to any other, where Space would not play."""
        if self.active and not self._drawer_width and QApplication.activePopupWidget() is None:
            self._workspace.take_focus()
