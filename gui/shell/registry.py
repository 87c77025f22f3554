"""Turns the features' commands into actions, and keeps their words and availability current."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication, QObject
from PySide6.QtGui import QAction, QKeySequence

from gui.shell.feature import Command, Feature, Section

if TYPE_CHECKING:
    from gui.shell.window import Window


class Registry(QObject):
    def __init__(self, window: "Window", features: Sequence[Feature]) -> None:
        """Make the actions. They come before the views, which show some of them on buttons."""
        super().__init__(window)
        self._window, self._features = window, features
        self._actions = [(c, self._make(c)) for feature in features for c in feature.commands]
        self.retranslate()

    def _make(self, command: Command) -> QAction:
        window = self._window
        action = window.commands[command.name]
        action.setShortcuts([QKeySequence(key) for key in command.keys])
        action.setMenuRole(command.role)
        action.setCheckable(command.checkable or command.preference is not None)
        if command.preference is not None:
            preference = command.preference(window.preferences)
            action.setChecked(preference.value)
            action.toggled.connect(preference.set)
            preference.changed.connect(action.setChecked)
        if (handler := command.handler) is not None:
            action.triggered.connect(lambda: handler(window))
        return action

    def actions_in(self, section: Section) -> list[QAction]:
        return [action for command, action in self._actions if section in command.section]

    def attach(self) -> None:
        """Hand the built window to each feature."""
        window = self._window
        for signal in (
            window.draft.changed,
            window.draft.held_changed,
            window.history.started,
            window.controller.searcher.state_changed,
            window.commands.practice.toggled,
        ):
            signal.connect(self.refresh)
        for feature in self._features:
            if feature.attach is not None:
                feature.attach(window)
        self.refresh()

    def refresh(self) -> None:
        """Ask each command whether it is available now, unless a drag is in progress."""
        if self._window.draft.is_held:
            return
        for command, action in self._actions:
            if command.visible is not None:
                action.setVisible(command.visible(self._window))
            if command.enabled is not None:
                action.setEnabled(command.enabled(self._window))

    def retranslate(self) -> None:
        for command, action in self._actions:
            if isinstance(command.text, str):
                action.setText(QCoreApplication.translate("Commands", command.text))
            else:
                action.setText(command.text())
