"""Chooses the sentence under the plot: what this step does, or how to begin."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction

from engine.base.notices import Notice
from engine.families import presenter_of
from gui.common import language
from gui.state.draft import Draft
from gui.state.history import History
from gui.views.workspace.sentence import Sentence


class Narrator(QObject):
    def __init__(
        self, sentence: Sentence, history: History, draft: Draft, hide_curve: QAction
    ) -> None:
        super().__init__(sentence)
        self._sentence, self._history = sentence, history
        self._draft, self._hide_curve = draft, hide_curve
        self.fault: Notice | None = None
        self.searching = self.measuring = self.presenting = False

    def narrate(self) -> None:
        moment, layout = self._history.moment, self._draft.layout
        if self._history.task is None:
            self._sentence.tell_plainly(self._invitation())
        else:
            self._sentence.tell(
                () if moment is None else presenter_of(moment).sentences(moment, layout)
            )

    def _invitation(self) -> str:
        if self.measuring:
            return ""
        dragged = self._history.continues
        if self.fault is not None:
            if dragged or self.presenting:  # The form then holds it back, or is out of sight.
                titles = {"tol": self.tr("Tolerance"), "step": self.tr("Step")}
                title = titles.get(self.fault.field or "")
                return ": ".join(filter(None, (title, language.say(self.fault))))
            if self.fault.readings:
                return self.tr("Choose what is meant, on the left, to start the search.")
            if not self._draft.problem.formula.strip():
                return self.tr("Type a function, or paste an exercise.")
            return self.tr("Correct the problem to start the search.")
        if dragged and self.searching:
            return self.tr("Searching…")
        hidden = self.tr("The curve is hidden.") if self._hide_curve.isChecked() else ""
        if self.presenting:
            start = self.tr("Press Enter to start the search.")
        else:
            start = self.tr("Press Run, or Enter, to start the search.")
        return f"{hidden} {start}".strip()
