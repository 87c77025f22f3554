"""Opening and saving a problem, and quitting."""

from PySide6.QtGui import QAction

from engine.base.notices import QT_TRANSLATE_NOOP
from gui.shell.feature import Command, Feature, Section

FEATURE = Feature(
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
)
