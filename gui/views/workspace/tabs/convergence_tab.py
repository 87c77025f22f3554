"""Shows width and error against the cuts, up to where the run has been shown."""

from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtGui import QShowEvent

from engine.families import presenter_of
from engine.plotting.convergence import Convergence, convergence
from engine.solver.running.result import Result
from gui.common.style.look import Look
from gui.common.widgets import Panel, column
from gui.state.history import History
from gui.state.live import Illustrator, Solution
from gui.views.plots.logarithmic.log_plot import ConvergencePlot
from gui.views.plots.paper.images import lay_out
from gui.workers.job_queue import IsCancelled, JobQueue


def _measure(result: Result, _: IsCancelled) -> Iterator[Convergence]:
    yield convergence(result)


class ConvergenceTab(Panel):
    def __init__(self, history: History) -> None:
        super().__init__()
        self._history = history
        self._measured: Result | None = None
        self._found: Convergence | None = None
        self.plot = ConvergencePlot()
        self.plot.setObjectName("convergencePlot")
        self.setLayout(column(self.plot))
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._receive)
        history.started.connect(self._start_over)
        history.concluded.connect(self._catch_up)
        history.moved.connect(self._follow_cursor)
        self.retranslate()

    def retranslate(self) -> None:
        self.plot.setAccessibleName(self.tr("Plot of the convergence"))
        self._receive(self._found)

    def set_look(self, look: Look) -> None:
        self.plot.set_look(look)
        self._follow_cursor()

    def picture(self) -> ConvergencePlot:
        copy = ConvergencePlot()
        lay_out(copy)
        copy.set_convergence(self._found)
        return copy

    def showEvent(self, event: QShowEvent) -> None:
        self._catch_up()
        self._follow_cursor()

    def illustrator(self) -> Illustrator:
        return self._illustrate

    def _illustrate(self, solution: Solution, _: IsCancelled) -> Callable[[], None] | None:
        result = solution.result
        if result is None or result.task.lacks_bracket:
            return None
        return partial(self._adopt, result, convergence(result))

    def _adopt(self, result: Result | None, found: Convergence | None) -> None:
        self._jobs.cancel()
        self._measured = result
        self._receive(found)

    def _start_over(self) -> None:
        if self._measured is not self._history.result:
            self._adopt(None, None)
        self._catch_up()
        self._follow_cursor()

    def _catch_up(self) -> None:
        result = self._history.result
        if result is None or result.task.lacks_bracket:
            return
        if self.isVisible() and result is not self._measured:
            self._measured = result
            self._jobs.start(partial(_measure, result))

    def _receive(self, found: Convergence | None) -> None:
        self._found = found
        self.plot.set_convergence(found)
        self._follow_cursor()

    def _follow_cursor(self) -> None:
        if self.isVisible() and (moment := self._history.moment) is not None:
            done = presenter_of(moment).iterations_done(moment)
            self.plot.reveal(*((0, None) if done is None else (done + 1, done)))
