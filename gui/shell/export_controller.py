"""Hands an export the result of the problem in the form, running that first if need be."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QTimer, Signal
from PySide6.QtWidgets import QApplication

from engine.solver.running.result import Result
from gui.shell.search_controller import SearchController
from gui.state.history import History
from gui.state.playback import Playback
from gui.state.searcher import State
from gui.views.workspace.workspace import Workspace
from gui.workers.activity import endings, is_busy


class _Request(QObject):
    """Stands for an export while it waits. Its connections end when it is deleted."""

    woken = Signal()

    def __init__(self, parent: QObject, export: Callable[[Result], object], checked: bool) -> None:
        super().__init__(parent)
        self.export, self.checked, self.has_run = export, checked, False
        # From a timer, a dialog never opens inside a worker's signal, which it would hold up.
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self.woken)

    def wake(self) -> None:
        self._soon.start()

    def eventFilter(self, dialog: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Hide:
            self.wake()
        return False


class ExportController(QObject):
    said = Signal(str, str)
    """This signal carries a message for the user, and its tone."""

    def __init__(
        self,
        history: History,
        playback: Playback,
        controller: SearchController,
        workspace: Workspace,
    ) -> None:
        super().__init__(controller)
        self._history, self._controller, self._workspace = history, controller, workspace
        self._playback, self._searcher = playback, controller.searcher
        self._request: _Request | None = None
        self._searcher.moved_on.connect(self._drop_for_edit)
        self._searcher.refused.connect(self._drop_for_fault)
        controller.stopped.connect(self._drop_for_stop)

    @property
    def waiting(self) -> bool:
        return self._request is not None

    def request(self, export: Callable[[Result], object], *, checked: bool = False) -> None:
        """Run the export once the result is on screen, in place of any other that is waiting.

        A `checked` export also waits for the verdict.
        """
        if self._request is not None:
            self._request.deleteLater()
        request = self._request = _Request(self, export, checked)
        request.woken.connect(self._resume)
        progress = self._searcher.state_changed, self._playback.toggled
        for signal in (*progress, *endings(self._searcher), *endings(self._workspace)):
            signal.connect(request.wake)
        self._searcher.previewer.hurry()
        if checked:
            self._searcher.finish_check()
        self._proceed()
        if self.waiting:
            self.said.emit(self.tr("Preparing the export…"), "muted")

    def drop(self, reason: str = "") -> None:
        if self._request is not None:
            self._request.deleteLater()
            self._request = None
            self.said.emit(reason, "warning")

    def _drop_for_edit(self) -> None:
        self.drop(self.tr("Nothing was exported: the problem has changed."))

    def _drop_for_fault(self) -> None:
        self.drop(self.tr("Nothing was exported: correct the problem first."))

    def _drop_for_stop(self) -> None:
        self.drop(self.tr("Nothing was exported: the search was stopped."))

    def _resume(self) -> None:
        if (dialog := QApplication.activeModalWidget()) is None:
            self._proceed()
        elif self._request is not None:
            dialog.installEventFilter(self._request)

    def _proceed(self) -> None:
        request, searcher, result = self._request, self._searcher, self._history.result
        if request is None or searcher.searching:
            return
        if result is None or searcher.previewer.reading is None:
            self._run(request)
        elif self._is_on_screen(request):
            self.drop()
            request.export(result)

    def _is_on_screen(self, request: _Request) -> bool:
        checking = request.checked and self._searcher.state is not State.IDLE
        catching_up = request.has_run and self._playback.playing
        return not (checking or catching_up or is_busy(self._workspace))

    def _run(self, request: _Request) -> None:
        if self._history.result is not None and is_busy(self._searcher.previewer):
            return  # Only white space has changed, which may be no edit.
        if request.has_run:
            self._drop_for_stop()
        else:
            request.has_run = True
            self._controller.run_to_end()
            request.wake()
