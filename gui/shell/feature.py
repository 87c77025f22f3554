"""Each module in `features/` declares a feature of the window with these types."""

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from enum import Flag, auto
from typing import TYPE_CHECKING, TypeAlias

from PySide6.QtGui import QAction

from engine.solver.running.result import Result
from gui.common.preferences import Preference, Preferences

if TYPE_CHECKING:
    from gui.shell.window import Window

Handler: TypeAlias = Callable[["Window"], object]
Condition: TypeAlias = Callable[["Window"], bool]


class Section(Flag):
    """Names a group of neighbouring menu entries. `Menus` says where each group goes."""

    NONE = 0
    NEW = auto()
    OPEN = auto()
    SAVE = auto()
    OPEN_OTHER = auto()
    MAIN_EXPORTS = auto()
    PICTURE_EXPORTS = auto()
    TABLE_EXPORTS = auto()
    QUIT = auto()
    UNDO = auto()
    EDIT = auto()
    RUN = auto()
    PLAYBACK = auto()
    TEACHING = auto()
    MODES = auto()
    SET = auto()
    CLASS = auto()
    SET_FILES = auto()
    PRESENT = auto()
    TABS = auto()
    ZOOM = auto()
    PLOT_SWITCHES = auto()
    SETTINGS = auto()
    HELP = auto()


@dataclass(frozen=True)
class Command:
    name: str
    """This becomes the object name of its action."""
    text: str | Callable[[], str]
    """Give English marked with `QT_TRANSLATE_NOOP("Commands", …)`, or a translating function."""
    section: Section
    handler: Handler | None = None
    _: KW_ONLY
    keys: Sequence[str] = ()
    enabled: Condition | None = None
    visible: Condition | None = None
    checkable: bool = False
    preference: Callable[[Preferences], Preference[bool]] | None = None
    """This picks the preference that the command switches on and off."""
    role: QAction.MenuRole = QAction.MenuRole.NoRole


class Feature:
    def __init__(self, *commands: Command, attach: Handler | None = None) -> None:
        """`attach` is called once the window is built, to connect signals or add widgets."""
        self.commands, self.attach = commands, attach


def with_result(use: Callable[["Window", Result], object], *, checked: bool = False) -> Handler:
    """Make a handler that is given the result of the form's problem, which is run if need be.

    If `checked`, it also waits for the verdict.
    """
    return lambda window: window.exports.request(lambda done: use(window, done), checked=checked)


def not_practising(window: "Window") -> bool:
    return not window.commands.practice.isChecked()


def has_formula(window: "Window") -> bool:
    return window.draft.problem.experiment is None
