"""A presentation shows the workspace full screen, at a scale that suits the screen.

The sidebar becomes a drawer, in which the problem can still be edited and its faults are shown.
"""

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, QObject, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from gui.common.widgets import bring_forward
from gui.state.previewer import Reading
from gui.views.blank import BLANKING_KEYS, Blank

if TYPE_CHECKING:
    from gui.shell.presenting.presenter_bar import PresenterBar
    from gui.shell.window import Window

_DESIGNED_FOR = QSize(730, 590)
"""A screen of this size would show everything at its ordinary size."""


class Presentation(QObject):
    rescaled = Signal()

    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._window, self._sidebar, self._workspace = window, window.sidebar, window.workspace
        self._commands = commands = window.commands
        self._controller = controller = window.controller
        self._lecture = window.lecture
        self.active = False
        self._awaits_first_reading = False
        """This is true until the problem that the presentation opened with has been read."""
        self._state = Qt.WindowState.WindowNoState
        self._shares = QByteArray()
        self._drawer_width = 0
        commands.present.toggled.connect(self._toggle)
        commands.run.triggered.connect(self._close_drawer_to_run)
        controller.previewer.read.connect(self._close_if_faulty)
        controller.form_wanted.connect(self._open_drawer)
        controller.searcher.refused.connect(self._keep_drawer_shut)
        self._lecture.changed.connect(self._show_lecture)

    @property
    def scale(self) -> float:
        if not self.active:
            return 1.0
        size = self._window.size() - QSize(self._drawer_width, 0)
        fit = min(size.width() / _DESIGNED_FOR.width(), size.height() / _DESIGNED_FOR.height())
        return max(1.05, round(fit, 1))

    def begin_lecture(self) -> None:
        if self.active:
            self._lecture.begin()
        else:
            self._commands.present.setChecked(True)

    def take_key(self, event: QKeyEvent) -> bool:
        """Act on a key that no control wanted, and say whether it was the presentation's."""
        if not self.active:
            return False
        if event.key() in BLANKING_KEYS:
            if not event.isAutoRepeat():
                self._window.playback.pause()
                self._blank.cover()
        elif event.key() != Qt.Key.Key_Escape:
            return False
        elif self._drawer_width:
            self._show_drawer(False)
        else:
            self._commands.present.setChecked(False)
        return True

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Watch the native window, which sees the pointer whichever widget is under it."""
        if event.type() == QEvent.Type.MouseMove:
            self._bar.show_controls()
        elif isinstance(event, QKeyEvent) and event.isAutoRepeat() and not self._drawer_width:
            # A key that is held down stops at the answer, whether it is bare or a shortcut.
            steps = (
                self._commands.bare_keys.get(event.keyCombination().key())
                is self._commands.step_forward
            )
            return steps and self._lecture.is_at_break
        return False

    @cached_property
    def _blank(self) -> Blank:
        blank = Blank(self._window)
        blank.lifted.connect(self._take_focus_back)
        return blank

    @cached_property
    def _bar(self) -> "PresenterBar":
        from gui.shell.presenting.presenter_bar import PresenterBar

        window = self._window
        menus = window.menus.examples, window.menus.view
        bar = PresenterBar(window, window.draft, self._commands, *menus)
        bar.form_toggled.connect(self._toggle_drawer)
        bar.controls_hidden.connect(self._take_focus_back)
        self._controller.previewer.read.connect(bar.show_reading)
        bar.show_reading(self._controller.previewer.reading)
        return bar

    def _show_lecture(self) -> None:
        self._workspace.banner.set_title(self._lecture.title)
        self._bar.set_cue(self._lecture.cue, self._lecture.omissions)
        self._commands.step_forward.setAutoRepeat(not self._lecture.is_at_break)
        self._window.registry.refresh()

    def _toggle(self, wanted: bool) -> None:
        if not wanted:
            self._lecture.end()
        elif self._lecture.is_due:
            self._awaits_first_reading = False
            if not self._lecture.begin():
                self._commands.present.setChecked(False)
        else:
            self._controller.run_to_first_cut()
            reading = self._controller.previewer.reading
            self._awaits_first_reading = reading is None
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
        self._bar.borrow(workspace.transport)
        workspace.set_presenting(True)
        self.rescaled.emit()
        window.setWindowState(Qt.WindowState.WindowFullScreen)
        window.windowHandle().installEventFilter(self)
        self._bar.show()
        bring_forward(window)

    def _leave(self) -> None:
        window, workspace, self._drawer_width = self._window, self._workspace, 0
        window.windowHandle().removeEventFilter(self)
        self._bar.hide()
        self._blank.hide()
        self._sidebar.show()
        window.menuBar().show()
        workspace.set_presenting(False)
        self.rescaled.emit()
        if window.isFullScreen():  # Or the desktop has already chosen another state.
            window.setWindowState(self._state)
        workspace.splitter.restoreState(self._shares)

    def _close_if_faulty(self, reading: Reading) -> None:
        """Call off a presentation that is just opening if its problem is faulty."""
        awaits_reading, self._awaits_first_reading = self._awaits_first_reading, False
        if awaits_reading and reading.task is None:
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

    def _keep_drawer_shut(self) -> None:
        """Keep the drawer shut on a lecture's faulty problem, so that the clicker still works."""
        if self._lecture.active and self._lecture.is_unedited:
            self._show_drawer(False)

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
        """Take back the focus that Qt passes on from a hidden control, so that Space still
        plays."""
        is_covered = self._blank.isVisible() or QApplication.activePopupWidget() is not None
        if self.active and not self._drawer_width and not is_covered:
            self._workspace.take_focus()
