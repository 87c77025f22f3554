"""The card shows the answer, its bound, and the check's verdict."""

from dataclasses import replace

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QFrame

from engine.solver.problem import Problem
from engine.solver.running.result import Result
from engine.teaching.answer import Answer
from engine.teaching.figures import readable_form
from gui.common import language
from gui.common.focus import announce
from gui.common.style.look import Look
from gui.common.widgets import Panel, Text, button, column, named, row
from gui.state.draft import Draft
from gui.state.history import History
from gui.views.answer import answer_line, word_answer
from gui.views.sidebar.result.headline import Headline
from gui.workers.activity import Delay
from gui.workers.typeset import Typeset

_MARGIN = 14
_ENTRANCE_MS = 70
_FRAME_MS = 40


class ResultCard(Panel):
    rerun_wanted = Signal(object)
    """This signal carries the problem to run again, after a search missed the optimum."""

    def __init__(self, history: History, draft: Draft) -> None:
        super().__init__()
        self.setObjectName("card")
        self._history, self._draft = history, draft
        self._checking, self._announced = False, ""
        # The card follows the last cut by a frame or two: both at once would stall the window.
        self.entrance = Delay(self, _ENTRANCE_MS)
        self.entrance.timeout.connect(self.show)
        # But an answer that replaces another within a frame takes its place at once, or it blinks.
        self._just_left = QTimer(self, singleShot=True, interval=_FRAME_MS)
        self._goal, self._cost = (Text(tone="muted", size=13, wrap=True) for _ in range(2))
        self._x = Headline()
        self._f, self._value = (Text(size=15, wrap=True) for _ in range(2))
        self._bound, self._error = (
            Text(size=15, wrap=True),
            Text(tone="muted", size=13),
        )
        self._error.setMinimumWidth(1)
        self._exactly = Text(tone="muted")
        self._closed_form = Typeset(20, Qt.AlignmentFlag.AlignLeft)
        self._rule = named(QFrame(), "rule")
        self._rule.setFixedHeight(1)
        self._verdict = Text(size=13, wrap=True)
        self._details = Text(tone="muted", size=13, wrap=True)
        self._seek = button()
        self._seek.clicked.connect(lambda: self.rerun_wanted.emit(self._remedy))
        self._remedy: Problem | None = None
        for name, widget in (
            ("goal", self._goal), ("result", self._x), ("bound", self._bound),
            ("cost", self._cost), ("trueError", self._error), ("closedForm", self._closed_form),
            ("verdict", self._verdict), ("details", self._details), ("searchGlobal", self._seek),
            ("optimalValue", self._value),
        ):  # fmt: skip
            widget.setObjectName(name)
        for label in (self._f, self._value, self._bound):
            label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._x.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        accuracy = row(self._bound, self._error)
        accuracy.setStretch(0, 1)
        exact = row(self._exactly, self._closed_form, None, spacing=6)
        self._column = column(
            self._goal, self._x, accuracy, exact,
            self._f, self._value, self._cost, 2, self._rule, 2,
            self._verdict, self._details, 2, self._seek,
            spacing=2, margins=(_MARGIN, 8, _MARGIN, 8),
        )  # fmt: skip
        self.setLayout(self._column)
        draft.layout_changed.connect(self.retranslate)
        history.started.connect(self.retranslate)
        history.concluded.connect(self.retranslate)
        self.retranslate()

    def set_look(self, look: Look) -> None:
        self._closed_form.set_type(14, look.ink)

    def set_checking(self, checking: bool) -> None:
        if checking != self._checking:
            self._checking = checking
            self.retranslate()

    def retranslate(self) -> None:
        result = self._history.revealed
        if result is None or result.pending is not None:
            self.entrance.stop()
            if not self.isHidden():
                self._just_left.start()
            self.hide()
            self._x.set_answer("")
            self._verdict.clear()
            self._announced = ""
            return
        # Qt would lay the card out again for each line that appears, in the room that it had.
        self._column.setEnabled(False)
        self._fill(result)
        self._column.setEnabled(True)
        self._column.invalidate()
        if self._just_left.isActive():
            self.show()
        elif self.isHidden() and not self.entrance.isActive():
            self.entrance.start()

    def _fill(self, result: Result) -> None:
        answer, closed = word_answer(result, self._draft.layout), result.closed_form
        self._x.set_answer(answer.x)
        self._goal.say(answer.goal)
        self._bound.say(answer.bound)
        self._f.say(answer.f)
        self._value.say(language.unbroken(answer.value))
        self._cost.say(answer.cost)
        # Its line stays during a drag, or the verdict would jump up and then down again.
        awaited = self._history.continues and (self._checking or self._draft.is_held)
        has_line = closed is not None or (awaited and not self._closed_form.isHidden())
        self._exactly.say(self.tr("exactly") if closed else "")
        self._closed_form.setVisible(has_line)
        self._closed_form.set_latex(closed.latex if closed else "")
        self._closed_form.setAccessibleName(readable_form(closed.text) if closed else "")
        self._error.say(answer.error)
        waiting = self.tr("Checking…") if self._checking else self.tr("Not checked")
        if result.task.problem.experiment is not None:
            waiting = self.tr("Not checked: there is no formula")
        self._verdict.say(answer.verdict or waiting, answer.tone)
        # Approval must not outweigh the answer, but an objection has to be noticed.
        self._verdict.set_type(13, bold=answer.tone in ("warning", "bad"))
        self._details.say(language.unbroken(" ".join(answer.details)))
        self._speak(answer)
        self._offer_remedy(result)

    def _speak(self, answer: Answer) -> None:
        """Tell a screen reader the answer once, when the check and any drag are over."""
        told = (answer.goal, answer_line(answer) if answer.x else "", answer.f, answer.verdict)
        words = " ".join((". ".join(filter(None, told)) + ".", *answer.details))
        self._x.setAccessibleName(self.tr("Answer"))
        self._x.setAccessibleDescription(words)
        if words != self._announced and not (self._checking or self._draft.is_held):
            self._announced = words
            announce(self._x, words)

    def _offer_remedy(self, result: Result) -> None:
        problem, check = result.task.problem, result.check
        self._remedy = None
        if check is not None and check.verdict == "missed":
            lost = problem.seek_global or check.shape in ("unimodal", "monotone")
            if problem.arithmetic == "double" and lost:
                self._remedy = replace(problem, arithmetic="exact")
                self._seek.setText(self.tr("Use exact arithmetic"))
            elif check.can_search_globally and not problem.seek_global:
                self._remedy = replace(problem, seek_global=True)
                self._seek.setText(self.tr("Find the global one"))
        self._seek.setVisible(self._remedy is not None)
