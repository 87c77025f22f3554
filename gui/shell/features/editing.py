"""Undoes and redoes edits, and leads to the formula's field."""

from typing import TYPE_CHECKING

from engine.base.notices import QT_TRANSLATE_NOOP
from gui.common.undo_keys import redo_keys, undo_keys
from gui.shell.feature import Command, Feature, Section

if TYPE_CHECKING:
    from gui.shell.window import Window


def _attach(window: "Window") -> None:
    """Set the keys of Undo and Redo, which Qt knows only once the application exists."""
    window.commands["undo"].setShortcuts(undo_keys())
    window.commands["redo"].setShortcuts(redo_keys())


FEATURE = Feature(
    Command(
        "undo",
        QT_TRANSLATE_NOOP("Commands", "&Undo"),
        Section.UNDO,
        lambda window: window.draft.undo(),
        enabled=lambda window: window.draft.can_undo,
    ),
    Command(
        "redo",
        QT_TRANSLATE_NOOP("Commands", "&Redo"),
        Section.UNDO,
        lambda window: window.draft.redo(),
        enabled=lambda window: window.draft.can_redo,
    ),
    Command(
        "editFormula",
        QT_TRANSLATE_NOOP("Commands", "E&dit the function"),
        Section.EDIT,
        lambda window: window.controller.edit_formula(),
        keys=["Ctrl+L"],
    ),
    attach=_attach,
)
