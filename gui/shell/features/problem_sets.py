"""Fills the Problem set menu. The set itself is loaded when it is first wanted."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from engine.base.notices import QT_TRANSLATE_NOOP
from gui.shell.feature import Command, Feature, Section
from gui.views.sidebar.set_buttons import SetButtons

if TYPE_CHECKING:
    from engine.problem_sets.reading import Entry
    from gui.shell.set_controller import SetController
    from gui.shell.window import Window


class SetWiring(QObject):
    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._sets, self._commands = window.launcher.sets, window.commands
        self._documents, self._sidebar = window.documents, window.sidebar
        window.launcher.sets_made.connect(self._connect)
        window.documents.set_chosen.connect(lambda path: self._sets().documents.open(path))

    def _connect(self, sets: "SetController") -> None:
        buttons = SetButtons(self._commands["addToSet"], self._commands["showSet"])
        self._sidebar.add_to_foot(buttons)
        sets.draft.entries_changed.connect(lambda _: buttons.set_count(len(sets.draft.entries)))
        sets.added.connect(self._invite_the_next)
        sets.view.entry_chosen.connect(self._open)
        sets.documents.problem_chosen.connect(self._documents.open)
        sets.documents.used.connect(self._documents.list_as_recent)

    def _invite_the_next(self) -> None:
        count = len(self._sets().draft.entries)
        self._sidebar.announce(self.tr("Added to the set as problem {0}.").format(count))
        self._commands.edit_formula.trigger()

    def _open(self, entry: "Entry") -> None:
        assert entry.problem is not None
        if self._documents.open_unsaved(entry.problem, entry.layout):
            self._sets().entry_opened.emit(entry)


FEATURE = Feature(
    Command(
        "addToSet",
        QT_TRANSLATE_NOOP("Commands", "&Add to set…"),
        Section.SET,
        lambda window: window.launcher.sets().add(),
        keys=["Ctrl+D"],
    ),
    Command(
        "showSet",
        QT_TRANSLATE_NOOP("Commands", "S&how the set"),
        Section.SET,
        lambda window: window.launcher.sets().show(),
        keys=["Ctrl+Shift+D"],
    ),
    Command(
        "reportSet",
        QT_TRANSLATE_NOOP("Commands", "&Report of the set…"),
        Section.SET,
        lambda window: window.launcher.sets().report(),
        keys=["Ctrl+Shift+P"],
    ),
    Command(
        "newSet",
        QT_TRANSLATE_NOOP("Commands", "&New set"),
        Section.SET_FILES,
        lambda window: window.launcher.sets().documents.start_afresh(),
    ),
    Command(
        "openSet",
        QT_TRANSLATE_NOOP("Commands", "Open &problem set…"),
        Section.SET_FILES | Section.OPEN_OTHER,
        lambda window: window.launcher.sets().documents.ask_to_open(),
        keys=["Ctrl+Shift+O"],
    ),
    Command(
        "saveSet",
        QT_TRANSLATE_NOOP("Commands", "&Save the set"),
        Section.SET_FILES,
        lambda window: window.launcher.sets().documents.save(),
    ),
    Command(
        "saveSetAs",
        QT_TRANSLATE_NOOP("Commands", "Sa&ve the set as…"),
        Section.SET_FILES,
        lambda window: window.launcher.sets().documents.save_as(),
    ),
    attach=SetWiring,
)
