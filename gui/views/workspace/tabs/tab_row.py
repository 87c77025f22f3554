"""Shows the row above the plot, with the tabs and the controls of the function's view."""

from PySide6.QtWidgets import QCheckBox, QTabBar

from gui.common.widgets import Panel, button, named, row
from gui.state.commands import Commands


class TabRow(Panel):
    def __init__(self, commands: Commands) -> None:
        super().__init__()
        self.setObjectName("tabRow")
        self._commands = commands
        self.bar = named(QTabBar(drawBase=False, expanding=False), "tabs")
        self.bar.setUsesScrollButtons(False)
        for index, action in enumerate(commands.tabs):
            self.bar.addTab("")
            action.triggered.connect(lambda _=False, index=index: self.bar.setCurrentIndex(index))
        self._follow = named(QCheckBox(), "followBox")
        self._follow.setChecked(commands.follow.isChecked())
        self._follow.toggled.connect(commands.follow.setChecked)
        commands.follow.toggled.connect(self._follow.setChecked)
        self._reset = button("quiet", commands.reset_view)
        self._unhide = named(button("quiet", commands.hide_curve), "showCurve")
        self._working = named(button("quiet", commands.show_working), "workingButton")
        self._working.setCheckable(True)
        commands.show_working.toggled.connect(self._working.setChecked)
        controls = self._unhide, self._reset, self._follow, self._working
        self.setLayout(row(self.bar, None, *controls, margins=(26, 2, 20, 0)))
        self.retranslate()

    def retranslate(self) -> None:
        for index, action in enumerate(self._commands.tabs):
            self.bar.setTabText(index, action.iconText())
        self.bar.setAccessibleName(self.tr("Plots"))
        self._follow.setText(self._commands.follow.iconText())
        self._working.setText(self._commands.show_working.iconText())
        self._unhide.setText(self.tr("Show the curve"))
        self._reset.setText(self._commands.reset_view.iconText())

    def offer_tabs(self, *, practising: bool) -> None:
        for index, action in enumerate(self._commands.tabs[1:], 1):
            self.bar.setTabEnabled(index, not practising)
            action.setEnabled(not practising and self.bar.isTabVisible(index))

    def offer_controls(self, *, practising: bool, measuring: bool, panned: bool) -> None:
        on_function = self.bar.currentIndex() == 0
        hidden = self._commands.hide_curve.isChecked() and not measuring
        self._working.setVisible(self.bar.currentIndex() != 2 and not practising)
        self._follow.setVisible(on_function and not practising)
        self._unhide.setVisible(on_function and hidden and not practising)
        self._reset.setVisible(on_function and panned)
