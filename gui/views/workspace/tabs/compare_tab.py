"""This tab runs the chosen methods on the present problem, and shows a chart and a table."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QSize, Signal
from PySide6.QtGui import QResizeEvent, QShowEvent

from engine.plotting.charts import VIEWS, Chart, View, chart_of
from engine.solver.problem import Problem
from engine.tables.grid import Grid
from engine.teaching.scoreboard import Cost, Score, comparison_grid, methods_to_compare
from gui.common import language
from gui.common.choice import Choice
from gui.common.preferences import Preference
from gui.common.style.look import Look
from gui.common.widgets import Panel, button, column, named, row
from gui.state.live import Illustrator, Solution
from gui.views.plots.comparison.chart_plot import ChartPlot
from gui.views.plots.paper.images import lay_out
from gui.views.table.score_table import ScoreTable
from gui.views.workspace.tabs.method_picker import MethodPicker
from gui.workers.activity import Delay
from gui.workers.job_queue import IsCancelled, JobQueue

_MARGIN = 24
_LEAST_PLOT, _CONTROLS_HEIGHT = 160, 60
_TABLE_SHARE = 0.52


class _Order(NamedTuple):
    problem: Problem
    methods: list[str]


def _scores(order: _Order, cancelled: IsCancelled) -> Iterator[Score]:
    from engine.teaching.comparison import scores

    return scores(order.problem, cancelled, order.methods)


def _costs(order: _Order, cancelled: IsCancelled) -> Iterator[Cost]:
    from engine.teaching.comparison import costs

    return costs(order.problem, cancelled, order.methods)


class CompareTab(Panel):
    export_wanted = Signal()

    def __init__(self, methods: Preference[list[str]]) -> None:
        super().__init__()
        self._methods = methods
        self._view: View = "error"
        self._problem: Problem | None = None
        self._ordered: _Order | None = None
        self._found: list[Score] = []
        self._costs: list[Cost] | None = None
        """The costs take many more runs, so they are not calculated until their chart is chosen."""
        self.plot, self._table = named(ChartPlot(), "comparePlot"), ScoreTable()
        self._views, self._picker = Choice("compareView"), MethodPicker(methods)
        self._export = named(button("quiet"), "exportComparison")
        # Entering a presentation passes through several sizes. The table is fitted to the last.
        self._refit = Delay(self, 0)
        self._refit.timeout.connect(self._fit_table)
        self._lay_out()
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._receive)
        self._export.clicked.connect(self.export_wanted)
        self._views.picked.connect(self._choose_view)
        self._table.selectionModel().selectionChanged.connect(self._highlight)
        methods.changed.connect(self._catch_up)
        self.retranslate()

    def _lay_out(self) -> None:
        self.plot.setMinimumHeight(_LEAST_PLOT)
        self._views.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self._views.setMinimumWidth(120)
        controls = row(
            self._views, self._picker, None, self._export, margins=(_MARGIN, 6, _MARGIN, 0)
        )
        table = row(self._table, margins=(_MARGIN, 0, _MARGIN, 4))
        parts = column(controls, self.plot, table)
        parts.setStretchFactor(table, 100)  # It is served first, up to its greatest height.
        parts.setStretchFactor(self.plot, 1)
        self.setLayout(parts)

    def retranslate(self) -> None:
        self.plot.setAccessibleName(self.tr("Plot of the methods compared"))
        self._table.setAccessibleName(self.tr("Table of the methods compared"))
        self._export.setText(self.tr("Export this table…"))
        self._views.setAccessibleName(self.tr("What to plot"))
        self._views.offer({view: language.say(title) for view, title in VIEWS.items()})
        self._views.select(self._view)
        self._picker.retranslate()
        self._show()

    def set_look(self, look: Look) -> None:
        self.plot.set_look(look)
        self._table.set_look(look)
        self._export.setVisible(look.scale == 1)
        self._refit.start()

    def set_problem(self, problem: Problem | None) -> None:
        self._problem = problem
        self._catch_up()

    def illustrator(self) -> Illustrator:
        return partial(self._illustrate, self._methods.value, self._view)

    def _illustrate(
        self, methods: list[str], view: View, solution: Solution, cancelled: IsCancelled
    ) -> Callable[[], None] | None:
        if (task := solution.reading.task) is None:
            return None
        order = _Order(task.problem, methods)
        costs = [*_costs(order, cancelled)] if view == "cost" else None
        return partial(self._adopt, order, [*_scores(order, cancelled)], costs)

    def _adopt(self, order: _Order | None, found: list[Score], costs: list[Cost] | None) -> None:
        self._jobs.cancel()
        self._ordered, self._found, self._costs = order, found, costs
        self._show()

    def grid(self) -> Grid:
        return comparison_grid(self._found, language.locale())

    def picture(self) -> ChartPlot:
        copy = ChartPlot()
        lay_out(copy)
        copy.set_chart(self._chart())
        return copy

    def showEvent(self, event: QShowEvent) -> None:
        self._catch_up()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._refit.start()

    @property
    def _row_count(self) -> int:
        return len(methods_to_compare(self._problem or Problem(""), self._methods.value))

    def _fit_table(self) -> None:
        spare = self.height() - _LEAST_PLOT - _CONTROLS_HEIGHT
        room = QSize(self.width() - 2 * _MARGIN, min(spare, round(_TABLE_SHARE * self.height())))
        self._table.fit(room, self._row_count)

    def _choose_view(self, view: View) -> None:
        self._view = view
        self._catch_up()
        self._draw()

    def _catch_up(self) -> None:
        order = None if self._problem is None else _Order(self._problem, self._methods.value)
        if self._ordered not in (None, order):
            self._adopt(None, [], None)
        if order is None or not self.isVisible():
            return
        if self._ordered is None:
            self._ordered = order
            self._jobs.start(partial(_scores, order))
        if self._view == "cost" and self._costs is None:
            self._costs = []
            self._jobs.enqueue(partial(_costs, order))

    def _receive(self, item: Score | Cost) -> None:
        if isinstance(item, Score):
            self._found.append(item)
            self._show()
        elif self._costs is not None:
            self._costs.append(item)
            self._draw()

    def _highlight(self) -> None:
        self.plot.highlight(self._table.selected_methods)

    def _chart(self) -> Chart:
        return chart_of(self._view, self._found, self._costs or ())

    def _draw(self) -> None:
        done = len(self._costs or ()) if self._view == "cost" else len(self._found)
        self.plot.set_chart(self._chart(), is_whole=done == self._row_count)

    def _show(self) -> None:
        self._table.set_scores(self._found)
        self._highlight()
        self._draw()
        self._fit_table()
        self._export.setEnabled(len(self._found) == self._row_count)
