"""Hands an export the result of the problem in the form, running that first if need be."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QApplication

from engine.solver.running.result import Result
from gui.shell.search_controller import SearchController
from gui.state.history import History
from gui.state.playback import Playback
from gui.views.workspace.workspace import Workspace

_LOOK_AGAIN_MS = 25


@dataclass
class _Request:
    export: Callable[[Result], None]
    checked: bool
    has_run: bool = False


class ExportController(QObject):
    said = Signal(str, str)
    """News for the user, and its tone."""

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
        # From a timer, a dialog never opens inside a worker's signal, which it would hold up.
        self._timer = QTimer(self, interval=_LOOK_AGAIN_MS)
        self._timer.timeout.connect(self._resume)
        self._searcher.moved_on.connect(self._drop_for_edit)
        self._searcher.refused.connect(self._drop_for_fault)
        controller.stopped.connect(self._drop_for_stop)

    @property
    def waiting(self) -> bool:
        return self._request is not None

    def request(self, export: Callable[[Result], None], *, checked: bool = False) -> None:
        """It replaces any that is waiting. One that is `checked` also waits for the verdict."""
        self._request = _Request(export, checked)
        self._timer.start()
        self._searcher.previewer.hurry()
        if checked:
            self._searcher.finish_check()
        self._proceed()
        if self.waiting:
            self.said.emit(self.tr("Preparing the export…"), "muted")

    def drop(self, reason: str = "") -> None:
        if self._request is not None:
            self._request = None
            self._timer.stop()
            self.said.emit(reason, "warning")

    def _drop_for_edit(self) -> None:
        self.drop(self.tr("Nothing was exported: the problem has changed."))

    def _drop_for_fault(self) -> None:
        self.drop(self.tr("Nothing was exported: correct the problem first."))

    def _drop_for_stop(self) -> None:
        self.drop(self.tr("Nothing was exported: the search was stopped."))

    def _resume(self) -> None:
        if QApplication.activeModalWidget() is None:
            self._proceed()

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
        checking = request.checked and self._searcher.busy
        catching_up = request.has_run and self._playback.playing
        return not (checking or catching_up or self._workspace.busy)

    def _run(self, request: _Request) -> None:
        if self._history.result is not None and self._searcher.previewer.busy:
            return  # Only white space has changed, which may be no edit.
        if request.has_run:
            self._drop_for_stop()
        else:
            request.has_run = True
            self._controller.run_to_end()
