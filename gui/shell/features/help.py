"""Opens the manual and the About box."""

from PySide6.QtGui import QAction

from engine.base.notices import QT_TRANSLATE_NOOP
from gui.shell.feature import Command, Feature, Section

FEATURE = Feature(
    Command(
        "help",
        QT_TRANSLATE_NOOP("Commands", "&Manual"),
        Section.HELP,
        lambda window: window.launcher.manual(),
        keys=["F1"],
    ),
    Command(
        "about",
        QT_TRANSLATE_NOOP("Commands", "&About Golden Cut"),
        Section.HELP,
        lambda window: window.launcher.about(),
        role=QAction.MenuRole.AboutRole,
    ),
)
