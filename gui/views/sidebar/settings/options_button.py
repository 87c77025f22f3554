"""This button opens the options' panel, which is built on demand for a quicker start."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QPushButton, QWidget

from engine.solver.problem import Problem
from gui.common.field import Field
from gui.state.draft import Draft
from gui.views.sidebar.settings.options import Options
from gui.views.sidebar.settings.options_panel import OptionsPanel


class OptionsButton(QPushButton):
    built = Signal(QWidget)
    entered = Signal()

    def __init__(self, draft: Draft, sidebar: QWidget) -> None:
        super().__init__(autoDefault=True)
        self.setObjectName("moreOptions")
        self.setCheckable(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._draft, self._sidebar, self._problem = draft, sidebar, draft.problem
        self._options: Options | None = None
        self.panels: list[OptionsPanel] = []
        """This holds the panel, once it is built."""
        self.toggled.connect(self._show_panel)
        self.clicked.connect(self._enter_panel)

    @property
    def fields(self) -> dict[str, Field]:
        return self._options.fields if self._options else {}

    def show_problem(self, problem: Problem) -> None:
        self._problem = problem
        if self._options is not None and self.isChecked():
            self._options.show_problem(problem)

    def _show_panel(self, shown: bool) -> None:
        if self._options is None:
            self._options = Options(self._draft)
            self._options.entered.connect(self.entered)
            self.panels.append(OptionsPanel(self._options, self._sidebar))
            self.panels[0].closed.connect(self._close_panel)
            self.built.emit(self._options)
        self.show_problem(self._problem)
        if not shown and self.panels[0].isAncestorOf(self.window().focusWidget() or self):
            self.setFocus()
        self.panels[0].setVisible(shown)

    def _enter_panel(self, shown: bool) -> None:
        if shown and self._options is not None:
            self._options.first_control.setFocus()

    def _close_panel(self) -> None:
        self.setChecked(False)
