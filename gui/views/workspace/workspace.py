"""Builds the right-hand side of the window: the tabs, the sentence, the transport and the table."""

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QPalette, QResizeEvent
from PySide6.QtWidgets import QSplitter, QWidget

from engine.solver.task import Task
from gui.common import language
from gui.common.preferences import Preferences
from gui.common.style.look import LIGHT, Look
from gui.common.widgets import Panel, Text, column
from gui.state.commands import Commands
from gui.state.draft import Draft
from gui.state.history import History
from gui.state.live import Solution
from gui.state.playback import Playback
from gui.state.previewer import Reading
from gui.state.spacing import read_alike
from gui.views.table.bar import TableBar
from gui.views.table.model import CutsModel
from gui.views.table.view import CutsTable
from gui.views.workspace.banner import Banner
from gui.views.workspace.narrator import Narrator
from gui.views.workspace.plot_row import PlotRow
from gui.views.workspace.sentence import Sentence
from gui.views.workspace.tabs.function_tab import FunctionTab
from gui.views.workspace.tabs.pages import Pages, Tab
from gui.views.workspace.tabs.tab_row import TabRow
from gui.views.workspace.transport import Transport

if TYPE_CHECKING:
    from gui.views.experiment.measurement_list import MeasurementList
    from gui.views.experiment.request_bar import RequestBar
    from gui.views.working.view import WorkingView
    from gui.views.workspace.practice_panel import PracticePanel
    from gui.views.workspace.tabs.compare_tab import CompareTab


_PRESENTED_ROWS = 3
_LEAST_SIZE = QSize(620, 470)
_ROOM_FOR_BAR = 64
"""A presentation may be this much lower, as the presenter's bar must not make the window grow."""
_LEAST_ABOVE_TABLE = 345
_UNLIMITED = 2**24 - 1


class Workspace(Panel):
    comparison_export_wanted = Signal()
    exercise_wanted = Signal()
    ties_chosen = Signal(object)

    def __init__(
        self,
        history: History,
        playback: Playback,
        draft: Draft,
        commands: Commands,
        preferences: Preferences,
    ) -> None:
        super().__init__()
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setMinimumSize(_LEAST_SIZE)  # Fixed, so that no tab, text or scale resizes the window.
        self._history, self._playback = history, playback
        self._draft, self._commands = draft, commands
        self._look = LIGHT
        self._presenting = self._practising = False
        self._task: Task | None = None
        self._sketch: Task | None = None
        self._measuring = False
        self._request_bar: RequestBar | None = None
        self._lesson_text: Mapping[str, str] | None = None

        self.function_tab = FunctionTab(history, playback, draft, preferences)
        self._tab_row = TabRow(commands)
        self._bar = self._tab_row.bar
        self._pages = Pages(self.function_tab, history, preferences)
        self.plot_row = PlotRow(self._pages)
        self._lesson = Text(tone="muted", wrap=True)
        self._lesson.setObjectName("lesson")
        self._lesson.setContentsMargins(26, 8, 24, 0)
        self._sentence = Sentence("sentence")
        self._narrator = Narrator(self._sentence, history, draft, commands.hide_curve)
        self.transport = Transport(history, playback, commands, preferences.speed)
        self.banner = Banner(history, self.transport.position)
        self.model = CutsModel(history, draft.layout, self)
        self.table = CutsTable(self.model, history)
        self.table.addActions([commands.copy_table, commands.columns])
        self._table_bar = TableBar(commands)
        self._lay_out()
        self._connect()
        self._show_layout()
        self.retranslate()

    def _lay_out(self) -> None:
        plots = self.plot_row.layout
        self._upper = column(
            self.banner, self._tab_row, self._lesson, plots, self._sentence, self.transport,
            spacing=0,
        )  # fmt: skip
        self._upper.setStretchFactor(plots, 1)
        upper = QWidget()
        upper.setLayout(self._upper)
        upper.setMinimumHeight(_LEAST_ABOVE_TABLE)
        self.splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        for part, stretch in ((upper, 3), (self.table, 1)):
            self.splitter.addWidget(part)
            self.splitter.setStretchFactor(self.splitter.indexOf(part), stretch)
        self.splitter.setSizes([590, 155])
        whole = column(self.splitter, self._table_bar, spacing=0)
        whole.setStretchFactor(self.splitter, 1)
        self.setLayout(whole)

    def _connect(self) -> None:
        commands, tab = self._commands, self.function_tab
        self._bar.currentChanged.connect(self._pages.show_tab)
        self._bar.currentChanged.connect(self._arrange)
        self._pages.tab_built.connect(self._update_comparison)
        self._pages.comparison_export_wanted.connect(self.comparison_export_wanted)
        commands.hide_curve.toggled.connect(self.retranslate)
        commands.show_working.toggled.connect(self._arrange)
        commands.show_table.toggled.connect(self._arrange)
        self._draft.held_changed.connect(self.model.set_dragged)
        tab.grips.moved.connect(lambda: self.set_lesson(None))  # It was about another interval.
        tab.view_changed.connect(self._arrange)
        self.table.row_chosen.connect(self._playback.seek)
        self._draft.layout_changed.connect(self._show_layout)
        self._history.started.connect(self._show_problem)
        self._history.moved.connect(self._narrator.narrate)
        self._history.concluded.connect(self._narrator.narrate)

    @cached_property
    def _practice(self) -> "PracticePanel":
        from gui.views.workspace.practice_panel import PracticePanel

        panel = PracticePanel(self._history, self._draft, self.function_tab.pointer)
        panel.left.connect(self._commands.practice.toggle)
        panel.exercise_wanted.connect(self.exercise_wanted)
        panel.ties_chosen.connect(self.ties_chosen)
        self._upper.addWidget(panel)
        return panel

    @property
    def current_tab(self) -> Tab:
        return self._pages.tabs[self._bar.currentIndex()]

    @property
    def comparison(self) -> "CompareTab | None":
        return self._pages.comparison

    @property
    def is_asking(self) -> bool:
        return self._practising and self._practice.has_begun

    def take_focus(self) -> None:
        """Give the focus to the plot, whose keys drive the search, unless a value is wanted."""
        if self._measuring and self._request_bar is not None and self._request_bar.is_asking:
            self._request_bar.value.setFocus()
        elif not self._practising:
            self.current_tab.plot.setFocus()

    def retranslate(self) -> None:
        self._arrange()
        self._narrator.narrate()

    def set_look(self, look: Look) -> None:
        self._look = look
        for part in (self._pages, self._sentence, self.transport, self.banner, self.table):
            part.set_look(look)
        self.plot_row.set_look(look)
        if self._request_bar is not None:
            self._request_bar.set_look(look)
        if self._practising:
            self._practice.set_look(look)
        self._fit_table()
        self._narrator.narrate()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange_beside_plot()

    def _fit_table(self) -> None:
        """Set the table's height. A presentation drops a row for a question, a request or f′."""
        task = self._history.task or self._task
        is_crowded = self._measuring or self._practising or bool(task and task.method.derivative)
        fixed = self.table.height_for(_PRESENTED_ROWS - is_crowded) + 2
        self.table.setMinimumHeight(fixed if self._presenting else self.table.height_for(2))
        self.table.setMaximumHeight(fixed if self._presenting else _UNLIMITED)

    def set_presenting(self, presenting: bool) -> None:
        """Enter or leave presenting, during which the presenter's bar borrows the transport."""
        self.setMinimumHeight(_LEAST_SIZE.height() - _ROOM_FOR_BAR * presenting)
        self._presenting = self._narrator.presenting = presenting
        self._playback.keeps_even_pace = presenting
        self.function_tab.grips.set_shown(not presenting)
        if not presenting:
            self._upper.addWidget(self.transport)
        self._arrange()
        self._narrator.narrate()
        self.banner.set_task(self._history.task or self._task)
        self.table.set_presenting(presenting)
        self.model.stop_at_cursor(presenting)
        if presenting:
            self.take_focus()

    def set_practising(self, practising: bool) -> None:
        self._practising = practising
        self._practice.set_active(practising)
        self.set_look(self._look)
        self._practice.setVisible(practising)
        self._bar.setCurrentIndex(0)
        self._tab_row.offer_tabs(practising=self._practising)
        self.function_tab.set_practising(practising)

    def add_experiment_views(self, bar: "RequestBar", measurements: "MeasurementList") -> None:
        self._request_bar = bar
        self._upper.insertWidget(self._upper.indexOf(self._sentence) + 1, bar)
        bar.set_look(self._look)
        self.plot_row.add_measurements(measurements)

    def add_working(self, view: "WorkingView") -> None:
        self.plot_row.add_working(view)
        self._arrange()

    def set_measuring(self, measuring: bool) -> None:
        """Enter or leave an experiment. It has no Compare tab, which would need more values."""
        if measuring != self._measuring:
            self._measuring = self._narrator.measuring = measuring
            self._bar.setCurrentIndex(0)
            self._bar.setTabVisible(2, not measuring)
            self._bar.updateGeometry()  # Qt leaves the bar at its old width.
            if self._request_bar is not None:
                self._request_bar.setVisible(measuring)
            self._tab_row.offer_tabs(practising=self._practising)
            self._arrange()
            self.set_look(self._look)

    def set_lesson(self, lesson: Mapping[str, str] | None) -> None:
        self._lesson_text = lesson
        self._arrange()

    def move_on(self) -> None:
        """Forget the old problem: the form holds another, which has yet to be read."""
        self._task = self._lesson_text = None
        self._update_comparison()
        self._arrange()

    def set_searching(self, searching: bool) -> None:
        self.transport.set_searching(searching)
        if searching != self._narrator.searching:
            self._narrator.searching = searching
            if self._history.task is None:
                self._narrator.narrate()

    def follow(self, solution: Solution) -> None:
        """Get ready for the run that a drag is about to put in the history."""
        reading = solution.reading
        self._task, self._sketch = reading.task, reading.sketch
        self._narrator.fault = reading.fault
        if solution.show_picture is not None:
            solution.show_picture()

    def show_reading(self, reading: Reading) -> None:
        if self._task and reading.task and read_alike(self._task, reading.task):
            return
        self._task, self._sketch = reading.task, reading.sketch
        self._narrator.fault = reading.fault
        self._show_problem()

    def _show_problem(self) -> None:
        """Show the problem's run, or else its bare curve."""
        self.function_tab.preview(self._sketch)
        self.model.preview(self._task)
        if self._presenting:
            self._fit_table()
        self.banner.set_task(self._history.task or self._task)
        self._update_comparison()
        self._arrange()
        self._narrator.narrate()

    def _update_comparison(self) -> None:
        if (tab := self.comparison) is not None:
            tab.set_problem(None if self._task is None or self._measuring else self._task.problem)

    def _arrange(self) -> None:
        comparing = self._bar.currentIndex() == 2
        plain = not (self._presenting or self._practising)
        self.banner.setVisible(self._presenting)
        self._tab_row.setVisible(not self._presenting)
        self._tab_row.offer_controls(
            practising=self._practising,
            measuring=self._measuring,
            panned=self.function_tab.is_panned,
        )
        self._lesson.say(language.pick(self._lesson_text) if self._lesson_text and plain else "")
        self._sentence.setVisible(not comparing and not self._practising)
        experiment = self._draft.problem.experiment
        has_steps = experiment is None or bool(experiment.measurements)
        self.transport.setVisible(has_steps and not comparing and not self._practising)
        self._arrange_beside_plot()
        wanted = self._commands.show_table.isChecked() and not comparing
        self.table.setVisible(wanted and not (self._presenting and not self._history.task))
        self._table_bar.setVisible(plain and not comparing)

    def _arrange_beside_plot(self) -> None:
        is_wanted = self._commands.show_working.isChecked()
        working = is_wanted and self._bar.currentIndex() != 2 and not self._practising
        self.plot_row.arrange(self.width(), working=working, measurements=self._measuring)

    def _show_layout(self) -> None:
        self.model.set_layout(self._draft.layout)
        self.banner.set_table_layout(self._draft.layout)
        self.function_tab.set_table_layout(self._draft.layout)
        self._narrator.narrate()
