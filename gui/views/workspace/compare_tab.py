"""All the methods on the present problem."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import cycle

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent, QShowEvent

from engine.solver.methods import TWO_PROBE_METHODS
from engine.solver.problem import Problem
from engine.tables.grid import Grid
from engine.teaching.scoreboard import Score, comparison_grid
from gui.common import language
from gui.common.style.look import Look
from gui.common.widgets import Panel, button, column, row
from gui.state.live import Illustrator, Solution
from gui.views.plots.logarithmic.legend import Series
from gui.views.plots.logarithmic.log_plot import LogPlot
from gui.views.plots.paper.images import lay_out
from gui.views.table.grid_view import GridView
from gui.workers.job_queue import IsCancelled, JobQueue

_MARGIN = 24
_LEAST_PLOT = 200
_STYLES = (
    # Fibonacci's line nearly coincides with golden section's, so it runs thin along a broad one.
    ("gold", "o", Qt.PenStyle.SolidLine, 6),
    ("first", "+", Qt.PenStyle.DashLine, 2),
    ("good", "s", Qt.PenStyle.SolidLine, 2),
    ("second", "t1", Qt.PenStyle.SolidLine, 2),
    ("violet", "d", Qt.PenStyle.SolidLine, 2),
    ("ink", "x", Qt.PenStyle.DotLine, 2),
)


def _compare(problem: Problem, cancelled: IsCancelled) -> Iterator[Score]:
    from engine.teaching.comparison import scores

    return scores(problem, cancelled)


class CompareTab(Panel):
    export_wanted = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._problem: Problem | None = None
        self._compared: Problem | None = None
        self._found: list[Score] = []
        self.plot, self._table = LogPlot(), GridView("comparison")
        self.plot.setObjectName("comparePlot")
        self._export = button()
        self._export.setObjectName("exportComparison")
        self._export.clicked.connect(self.export_wanted)
        self.plot.setMinimumHeight(_LEAST_PLOT)
        table = row(self._table, margins=(_MARGIN, 0, _MARGIN, 0))
        parts = column(self.plot, table, row(None, self._export, margins=(0, 0, _MARGIN, 6)))
        parts.setStretchFactor(self.plot, 1)
        parts.setStretchFactor(table, 1)
        self.setLayout(parts)
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._receive)
        self.retranslate()

    def retranslate(self) -> None:
        self.plot.setAccessibleName(self.tr("Plot of the methods compared"))
        self._table.setAccessibleName(self.tr("Table of the methods compared"))
        self._export.setText(self.tr("Export this table…"))
        self._show()

    def set_look(self, look: Look) -> None:
        self.plot.set_look(look)
        self._table.set_look(look)
        self._table.setMaximumHeight(look.px(28) * len(TWO_PROBE_METHODS) + look.px(36))
        self._export.setVisible(look.scale == 1)
        self._share_width()

    def set_problem(self, problem: Problem | None) -> None:
        self._problem = problem
        if problem != self._compared:
            self._adopt(None, [])
        self._catch_up()

    def illustrator(self) -> Illustrator:
        return self._illustrate

    def _illustrate(self, solution: Solution, cancelled: IsCancelled) -> Callable[[], None] | None:
        if (task := solution.reading.task) is None:
            return None
        return partial(self._adopt, task.problem, [*_compare(task.problem, cancelled)])

    def _adopt(self, problem: Problem | None, found: list[Score]) -> None:
        self._jobs.cancel()
        self._compared, self._found = problem, found
        self._show()

    def grid(self) -> Grid:
        return comparison_grid(self._found, language.locale())

    def picture(self) -> LogPlot:
        copy = LogPlot()
        lay_out(copy)
        self._draw(copy)
        return copy

    def showEvent(self, event: QShowEvent) -> None:
        self._catch_up()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_width()

    def _share_width(self) -> None:
        """Share out the tab's width, which the table's scroll bars cannot change."""
        table = self._table
        needs = [table.width_for(place) for place in range(table.cells.columnCount())]
        room = self.width() - 2 * _MARGIN - table.verticalScrollBar().sizeHint().width()
        for place, need in enumerate(needs):
            table.setColumnWidth(place, need + max(0, room - sum(needs)) // len(needs))

    def _catch_up(self) -> None:
        if self.isVisible() and self._problem is not None and self._problem != self._compared:
            self._compared = self._problem
            self._jobs.start(partial(_compare, self._problem))

    def _receive(self, score: Score) -> None:
        self._found.append(score)
        self._show()

    def _draw(self, plot: LogPlot) -> None:
        series = [
            Series(language.say(each.method.title), each.evaluations, each.log_widths, *style)
            for each, style in zip(self._found, cycle(_STYLES))
        ]
        plot.set_series(series, self.tr("evaluations of f"), self.tr("bracket width"))

    def _show(self) -> None:
        self._draw(self.plot)
        self._table.cells.set_grid(self.grid())
        self._share_width()
        self._export.setEnabled(len(self._found) == len(TWO_PROBE_METHODS))
