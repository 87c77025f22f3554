"""This view of the working follows the history's cursor."""

from PySide6.QtGui import QShowEvent

from gui.state.draft import Draft
from gui.state.history import History
from gui.views.working.view import WorkingView


class WorkingAtCursor(WorkingView):
    _history: History | None = None

    def __init__(self, history: History, draft: Draft) -> None:
        super().__init__()
        self.setObjectName("working")
        self._history, self._draft = history, draft
        history.started.connect(self._start_over)
        for signal in (history.moved, history.grew, history.concluded, draft.layout_changed):
            signal.connect(self._follow)

    def retranslate(self) -> None:
        super().retranslate()
        self._follow()

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _start_over(self) -> None:
        self.say("")  # The working of another problem must not stay while this one's is typeset.
        self._follow()

    def _follow(self) -> None:
        if self._history is None or not self.isVisible():
            return
        result, moment = self._history.result, self._history.moment
        if result is None or moment is None:
            self.say(self.tr("Run the search to its end, and each iteration is worked here."))
        elif not result.iterations_begun:
            self.say(self.tr("This search made no iterations."))
        elif moment.is_walking:
            self.say(self.tr("The working starts once the bracket is found."))
        else:
            k = min(max(1, moment.row.k), result.iterations_begun)
            self.show_iteration(result, k, self._draft.layout)
