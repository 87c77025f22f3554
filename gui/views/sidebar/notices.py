"""Puts each fault and note of the form beside its field."""

from collections.abc import Mapping, Sequence

from engine.base.notices import Notice
from gui.common import language
from gui.common.field import Field
from gui.state.draft import Draft
from gui.views.sidebar.message import Message

_MOST_NOTES = 12
_NAMES = {"formula": "formula", "to": "upper", "tol": "tolerance", "goal": "goal", "": "options"}
_PLACES = dict.fromkeys(("from", "to", "start", "step", "points"), "to")
_PLACES |= {
    "formula": "formula",
    "tol": "tol",
    "resolution": "tol",
    "goal": "goal",
    "method": "goal",
}


def mark_fault(fields: Mapping[str, Field], fault: Notice | None, colour: str) -> None:
    """Underline the fault in its field and describe it to a screen reader. Clear the others."""
    for key, field in fields.items():
        if fault is not None and fault.field == key:
            field.mark(fault.span, colour)
            field.setAccessibleDescription(language.say(fault))
        else:
            field.unmark()
            field.setAccessibleDescription("")


class Notices:
    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self.messages = {key: Message(draft, f"{name}Message") for key, name in _NAMES.items()}
        """These labels stand under the formula, the interval, the tolerance, the method and Run."""

    def place_of(self, fault: Notice) -> Message:
        is_budget = fault.field == "evaluations" and self._draft.problem.experiment is not None
        return self.messages["tol" if is_budget else _PLACES.get(fault.field or "", "")]

    def show(self, fault: Notice | None, notes: Sequence[Notice]) -> None:
        """Show the fault beside its field.

        Notes go below the form, unless they are about the formula.
        """
        for key, message in self.messages.items():
            if fault is not None and message is self.place_of(fault):
                message.say(language.say(fault), "warning" if fault.readings else "bad")
            else:
                own = [n for n in notes if key == ("formula" if n.field == "formula" else "")]
                message.say("\n".join(map(language.say, own[:_MOST_NOTES])), "muted")
