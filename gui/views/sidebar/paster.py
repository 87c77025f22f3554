"""Spreads a pasted exercise over the form, and says what it filled."""

from functools import partial

from gui.common import language
from gui.common.field import Field
from gui.state.draft import Draft
from gui.views.sidebar.message import Message

_MOST_NOTES = 4


class Paster(Message):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft, "pasted")
        self._left_out = ""
        draft.problem_changed.connect(self.dismiss)

    def serve(self, field: Field, key: str) -> None:
        """`key` is the field's name in notices."""
        field.take_paste = partial(self.take, key)

    def take(self, key: str, text: str) -> bool:
        """Whether the text was more than this field's own. Either way a step of Undo begins.

        It is read at once, as Enter may be the very next key. The reader bounds its length.
        """
        from engine.solver.editing.defining import pasted_into

        self._draft.end_gesture()
        if (pasted := pasted_into(self._draft.problem, key, text)) is None:
            return False
        self._draft.set(pasted.problem)
        self._left_out = " ".join(map(language.say, pasted.notes[:_MOST_NOTES]))
        told = f"{language.say(pasted.summary)} {self._left_out}".rstrip()
        self.say(told, "warning" if pasted.notes else "good")
        return True

    def shorten(self) -> None:
        """What was left out stays beside the answer: Enter may come before anyone has read it."""
        self.say(self._left_out)

    def dismiss(self) -> None:
        self._left_out = ""
        self.say("")
