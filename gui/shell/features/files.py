"""Starts, opens and saves a problem, and quits."""

from typing import TYPE_CHECKING

from PySide6.QtGui import QAction

from engine.base.notices import QT_TRANSLATE_NOOP
from engine.solver.problem import Problem
from engine.tables.table import Layout
from gui.shell.feature import Command, Feature, Section
from gui.state.draft import Document

if TYPE_CHECKING:
    from gui.shell.window import Window


def _attach(window: "Window") -> None:
    documents, unsaved = window.documents, window.menus.unsaved
    window.menus.file_menu_opening.connect(lambda: unsaved.offer(documents.unsaved()))
    unsaved.chosen.connect(documents.open)
    unsaved.deletion_wanted.connect(documents.delete_unsaved)


def _start_blank(window: "Window") -> None:
    if window.documents.settle_changes():
        window.draft.set(Problem(""), Layout(), Document())
        window.commands.edit_formula.trigger()


FEATURE = Feature(
    Command(
        "newProblem",
        QT_TRANSLATE_NOOP("Commands", "&New problem"),
        Section.NEW,
        _start_blank,
        keys=["Ctrl+N"],
    ),
    Command(
        "open",
        QT_TRANSLATE_NOOP("Commands", "&Open…"),
        Section.OPEN,
        lambda window: window.documents.ask_to_open(),
        keys=["Ctrl+O"],
    ),
    Command(
        "save",
        QT_TRANSLATE_NOOP("Commands", "&Save"),
        Section.SAVE,
        lambda window: window.documents.save(),
        keys=["Ctrl+S"],
    ),
    Command(
        "saveAs",
        QT_TRANSLATE_NOOP("Commands", "Save &as…"),
        Section.SAVE,
        lambda window: window.documents.save_as(),
        keys=["Ctrl+Shift+S"],
    ),
    Command(
        "quit",
        QT_TRANSLATE_NOOP("Commands", "&Quit"),
        Section.QUIT,
        lambda window: window.close(),
        keys=["Ctrl+Q"],
        role=QAction.MenuRole.QuitRole,
    ),
    attach=_attach,
)
