"""The menu bar places the sections that features fill with their commands."""

from pathlib import Path

from PySide6.QtCore import QEvent, Signal, SignalInstance
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QMenuBar

from engine.teaching.examples import Example, Group, examples
from gui.common import language
from gui.common.preferences import Preference, Preferences
from gui.common.widgets import named
from gui.shell.feature import Section
from gui.shell.registry import Registry
from gui.shell.unsaved_menu import UnsavedMenu


class Menus(QMenuBar):
    example_chosen = Signal(object)
    recent_chosen = Signal(str)
    file_menu_opening = Signal()

    def __init__(self, registry: Registry, preferences: Preferences) -> None:
        super().__init__()
        self._registry, self._preferences = registry, preferences
        self._recent = self._menu()
        self._export = self._menu(Section.PICTURE_EXPORTS, None, Section.TABLE_EXPORTS)
        self._themes = self._choices(preferences.theme, "theme")
        self._languages = self._choices(preferences.language, "language")
        self.unsaved = UnsavedMenu(self)
        self._file = self._menu(
            Section.NEW, None,
            Section.OPEN, self._recent, self.unsaved, Section.SAVE, None, Section.OPEN_OTHER, None,
            Section.MAIN_EXPORTS, self._export, None, Section.QUIT,
        )  # fmt: skip
        self._edit = self._menu(Section.UNDO, None, Section.EDIT)
        self._set = self._menu(Section.SET, None, Section.CLASS, None, Section.SET_FILES)
        self._groups = {group: self._menu() for group in Group}
        self._examples: dict[QAction, Example] = {}
        for place, example in enumerate(examples()):
            group = self._groups[Group[example.group.upper()]]
            group.setToolTipsVisible(True)
            action = named(self._entry(group, self.example_chosen, example), f"example{place}")
            self._examples[action] = example
        self.examples = self._menu(*(menu for menu in self._groups.values() if not menu.isEmpty()))
        self._search = self._menu(Section.RUN, None, Section.PLAYBACK)
        self._modes = self._menu(Section.PRESENT, Section.TEACHING, None, Section.MODES)
        self.view = self._menu(
            Section.PRESENT, None, Section.TABS, None, Section.ZOOM, None,
            Section.PLOT_SWITCHES, None, Section.SETTINGS, self._themes, self._languages,
        )  # fmt: skip
        self._help = self._menu(Section.HELP)
        for menu in (self._file, self._edit, self.examples, self._search, self.view, self._help):
            self.addMenu(menu)
        for menu in (self._modes, self._set):
            self.insertMenu(self.view.menuAction(), menu)
        self._file.aboutToShow.connect(self.file_menu_opening)
        self._recent.setObjectName("recent")
        self.examples.setObjectName("examples")
        self._recent.triggered.connect(self._open_recent)
        preferences.recent.changed.connect(self._list_recent)
        self._list_recent()
        self._retranslate()

    def _menu(self, *entries: Section | QMenu | None) -> QMenu:
        menu = QMenu(self)
        for entry in entries:
            if entry is None:
                menu.addSeparator()
            elif isinstance(entry, QMenu):
                menu.addMenu(entry)
            else:
                menu.addActions(self._registry.actions_in(entry))
        return menu

    def _entry(self, menu: QMenu, signal: SignalInstance, value: object) -> QAction:
        action = menu.addAction("")
        action.triggered.connect(lambda: signal.emit(value))
        return action

    def _choices(self, preference: Preference[str], name: str) -> QMenu:
        menu = self._menu()
        group = QActionGroup(menu)
        for key in preference.choices:
            action = named(QAction(group, checkable=True), f"{name}_{key}")
            action.setData(key)
            action.setChecked(key == preference.value)
            menu.addAction(action)
        group.triggered.connect(lambda action: preference.set(action.data()))
        return menu

    def _list_recent(self) -> None:
        for action in self._recent.actions():
            self._recent.removeAction(action)
            action.deleteLater()  # It may be the one that is being triggered.
        for path in self._preferences.recent.value:
            self._recent.addAction(Path(path).name.replace("&", "&&")).setData(path)
        self._recent.setEnabled(not self._recent.isEmpty())

    def _open_recent(self, action: QAction) -> None:
        self.recent_chosen.emit(action.data())

    def _retranslate(self) -> None:
        for menu, title in (
            (self._file, self.tr("&File")),
            (self._edit, self.tr("&Edit")),
            (self.examples, self.tr("E&xamples")),
            (self._search, self.tr("&Search")),
            (self._modes, self.tr("&Modes")),
            (self._set, self.tr("&Problem set")),
            (self.view, self.tr("&View")),
            (self._help, self.tr("&Help")),
            (self._recent, self.tr("Open &recent")),
            (self._export, self.tr("&Export")),
            (self._themes, self.tr("&Theme")),
            (self._languages, self.tr("La&nguage")),
            *((menu, language.say(group)) for group, menu in self._groups.items()),
        ):
            menu.setTitle(title)
        names = {
            "system": self.tr("As the system"),
            "light": self.tr("Light"),
            "dark": self.tr("Dark"),
            **language.LANGUAGES,
        }
        for action in (*self._themes.actions(), *self._languages.actions()):
            action.setText(names[action.data()])
        for action, example in self._examples.items():
            action.setText(language.pick(example.title))
            action.setToolTip(language.pick(example.lesson))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.LanguageChange:
            self._retranslate()
        super().changeEvent(event)
