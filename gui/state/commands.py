"""Holds the window's actions by name. `gui/shell/features` gives their words and handlers."""

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from gui.common.widgets import named


class Commands(QObject):
    """Holds the actions. One has an attribute here only if code outside its feature uses it."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._actions: dict[str, QAction] = {}
        self.run, self.stop, self.play_pause = self["run"], self["stop"], self["playPause"]
        self.step_back, self.step_forward = self["stepBack"], self["stepForward"]
        self.to_start, self.to_end = self["toStart"], self["toEnd"]
        self.edit_formula = self["editFormula"]
        self.practice, self.present = self["practice"], self["present"]
        self.export_csv, self.copy_table = self["exportCsv"], self["copyTable"]
        self.tabs = [self[f"showTab{number}"] for number in (1, 2, 3)]
        self.show_working = self["showWorking"]
        self.follow, self.reset_view = self["follow"], self["resetView"]
        self.sub_steps, self.hide_curve = self["subSteps"], self["hideCurve"]
        self.columns, self.show_table = self["columns"], self["showTable"]

        self.bare_keys = {
            Qt.Key.Key_Return: self.run,
            Qt.Key.Key_Enter: self.run,
            Qt.Key.Key_Space: self.play_pause,
            Qt.Key.Key_Left: self.step_back,
            Qt.Key.Key_Up: self.step_back,
            Qt.Key.Key_Right: self.step_forward,
            Qt.Key.Key_Down: self.step_forward,
            Qt.Key.Key_Home: self.to_start,
            Qt.Key.Key_End: self.to_end,
        }
        """These keys are not shortcuts, which would take them from the control with the focus."""

    def __getitem__(self, name: str) -> QAction:
        """Return the action with this object name, making it on first use."""
        if name not in self._actions:
            action = self._actions[name] = named(QAction(self._window), name)
            self._window.addAction(action)  # Its keys then work with the menu bar hidden.
        return self._actions[name]
