"""Spreads a pasted exercise over the form, and says what it filled."""

from collections.abc import Callable
from functools import partial

from engine.solver.problem import Problem
from gui.common import language
from gui.common.field import Field
from gui.state.draft import Draft
from gui.views.sidebar.message import Message
from gui.views.sidebar.pasting.pasted_text import PastedText

_MOST_NOTES = 4


class Paster(Message):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft, "pasted")
        self.whole = PastedText()
        self.take_work: Callable[[str], bool] = lambda _: False
        """This is offered pasted text that is not a problem.

        It returns true if it takes it as a work.
        """
        self._notes = ""
        self._about: Problem | None = None
        """This is the problem that the paste, and any answers to its questions, have made."""
        draft.problem_changed.connect(self._dismiss_after_edit)

    def serve(self, field: Field, key: str) -> None:
        """Handle what is pasted into the field. `key` is the field's name in notices."""
        field.take_paste = partial(self.take, key)

    def take(self, key: str, text: str, *, keep_formula: bool = False) -> bool:
        """Spread pasted text over the form. Return False if the field should just insert it.

        Either way a new step of Undo begins. The text is read at once, as Enter may be the very
        next key. The reader bounds its length.
        """
        from engine.marking.reading.recognition import is_rows_of_numbers
        from engine.solver.editing.defining import pasted_into

        if key == "formula" and is_rows_of_numbers(text) and self.take_work(text):
            return True
        self._draft.end_gesture()
        pasted = pasted_into(before := self._draft.problem, key, text)
        if pasted is None or (keep_formula and pasted.problem.formula != before.formula):
            return False
        self._about = pasted.problem
        self._draft.set(pasted.problem)
        self._notes = " ".join(map(language.say, pasted.notes[:_MOST_NOTES]))
        told = f"{language.say(pasted.summary)} {self._notes}".rstrip()
        self.say(told, "warning" if pasted.notes else "good")
        self.whole.show_text(pasted.text, [span for span, _ in pasted.used])
        return True

    def take_anywhere(self, text: str) -> bool:
        """Take text pasted outside the fields. Return False if it is just a formula."""
        from engine.solver.editing.pasting import holds_formula

        if holds_formula(text):
            return self.take("formula", text)
        if not self.take("formula", text, keep_formula=True) and not self.take_work(text):
            self.say(self.tr("That is no formula, so nothing was pasted."), "warning")
        return True

    def answer(self, problem: Problem) -> None:
        """Answer a question in one step of Undo. The text that raised it stays in sight."""
        self._about = problem
        self._draft.end_gesture()
        self._draft.set(problem)
        self.shorten()

    def shorten(self) -> None:
        """Show only the notes. They stay, as Enter may come before anyone has read them."""
        self.say(self._notes)

    def dismiss(self) -> None:
        self._notes, self._about = "", None
        self.say("")
        self.whole.show_text("")

    def _dismiss_after_edit(self) -> None:
        if self._draft.problem != self._about:
            self.dismiss()
