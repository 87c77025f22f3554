"""Exports the run's table and plots as they are when the file dialog opens."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject

from engine.families import result_grid
from engine.formats.csv_file import grid_csv, run_csv, trials_csv
from engine.formats.table_formats import TABLE_FORMATS, TableFormat
from engine.solver.running.result import Result
from engine.solver.task import Task
from engine.tables.grid import Grid
from gui.common import language
from gui.common.preferences import Preferences
from gui.files.documents import Documents
from gui.files.saver import MakeCsv, Saver
from gui.views.plots.comparison.chart_plot import ChartPlot
from gui.views.plots.paper.frame import Frame, Heading, heading_of
from gui.views.plots.paper.images import png_bytes, svg_bytes, to_image
from gui.views.plots.surface.base import Plot
from gui.views.workspace.workspace import Workspace
from gui.workers.job_queue import IsCancelled, JobQueue

if TYPE_CHECKING:
    from engine.problem_sets.reading import Entry
    from gui.files.frames.recorder import Recorder


class _Picture(NamedTuple):
    plot: Plot
    task: Task
    path: Path
    suffix: str


def _typeset(task: Task, _: IsCancelled) -> Iterator[Heading]:
    yield heading_of(task)


class Exporter(QObject):
    def __init__(
        self, workspace: Workspace, saver: Saver, documents: Documents, preferences: Preferences
    ) -> None:
        super().__init__(saver)
        self._workspace, self._saver, self._documents = workspace, saver, documents
        self._preferences = preferences
        self._recorder: Recorder | None = None
        self._pictures: deque[_Picture] = deque()
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._draw)
        self._jobs.broke.connect(self._give_up)

    def _as_shown(self, result: Result) -> Callable[[], Grid]:
        """Return a function that builds the whole run's table, with the columns now shown."""
        layout, columns = self._workspace.model.layout, self._workspace.table.shown_columns
        locale = language.locale()
        return lambda: result_grid(result, layout, locale).only(columns)

    def csv(self, result: Result) -> None:
        """Offer the table as it is shown, and then the full tables as further file types."""
        shown = self._as_shown(result)
        tables: dict[str, MakeCsv] = {"{0}": lambda style: grid_csv(shown(), style)}
        if not result.task.lacks_bracket:
            full = partial(run_csv, result, notation=self._workspace.model.layout.names)
            tables[self.tr("All columns and digits, as {0}")] = full
        if result.task.walk is not None:
            tables[self.tr("The trials, as {0}")] = partial(trials_csv, result)
        self._saver.save_one_csv(self.tr("Export the table"), self._documents.stem, tables)

    def table(self, form: TableFormat, result: Result) -> None:
        """Export the comparison if its tab is open, or else the run's table."""
        tab = self._workspace.comparison
        if tab is self._workspace.current_tab:
            grid: Callable[[], Grid] = partial(Grid, *tab.grid())
        else:
            grid = self._as_shown(result)
        kinds = {language.say(form.title): form.suffix}
        if chosen := self._saver.ask(self.tr("Export the table"), self._documents.stem, kinds):
            self._saver.write(chosen[0], lambda: form.write(grid()).encode())

    def comparison(self) -> None:
        if (tab := self._workspace.comparison) is not self._workspace.current_tab:
            return
        grid, styles = tab.grid(), self._saver.csv_styles()
        forms = {language.say(form.title): form for form in TABLE_FORMATS}
        kinds = dict.fromkeys(styles, ".csv") | {kind: form.suffix for kind, form in forms.items()}
        if chosen := self._saver.ask(self.tr("Export the table"), self._documents.stem, kinds):
            path, kind = chosen
            if kind in styles:
                self._saver.write(path, partial(grid_csv, grid, styles[kind]))
            else:
                self._saver.write(path, lambda: forms[kind].write(grid).encode())

    def plot(self, suffix: str, result: Result) -> None:
        """Export the current tab's plot, which is drawn once its heading has been typeset."""
        kinds, tab = {suffix[1:].upper(): suffix}, self._workspace.current_tab
        plot = tab.picture()
        if chosen := self._saver.ask(self.tr("Export the plot"), self._documents.stem, kinds):
            self._pictures.append(_Picture(plot, result.task, chosen[0], suffix))
            self._jobs.enqueue(partial(_typeset, result.task))
        else:
            plot.deleteLater()

    def reel(self, result: Result, *, animated: bool) -> None:
        """Open the dialog that exports slides or an animated GIF."""
        self._ask_for_reel(result, self._documents.stem, animated=animated)

    def deck(self, entries: "Sequence[Entry]", stem: str) -> None:
        """Open the dialog that exports a set's problems as one deck of slides."""
        self._ask_for_reel(entries, stem, animated=False)

    def _ask_for_reel(
        self, shown: "Result | Sequence[Entry]", stem: str, *, animated: bool
    ) -> None:
        from gui.files.frames.recorder import Recorder
        from gui.files.frames.reel_export import ReelExport

        self._recorder = self._recorder or Recorder(self._saver)
        subject = shown, self._workspace.model.layout, stem
        services = self._saver, self._recorder, self._preferences
        ReelExport(*subject, *services, animated=animated).open()

    def finish(self) -> None:
        """Write every picture that has been given a name, as the program is about to quit."""
        if self._recorder is not None:
            self._recorder.cancel()
        self._jobs.cancel()
        while self._pictures:
            self._draw(heading_of(self._pictures[0].task))

    def _give_up(self) -> None:
        self._pictures.popleft().plot.deleteLater()

    def _draw(self, heading: Heading) -> None:
        plot, _, path, suffix = self._pictures.popleft()
        if isinstance(plot, ChartPlot):  # It compares several methods.
            heading = heading._replace(method="")
        frame = Frame(plot, heading)
        if suffix == ".svg":
            self._saver.write(path, partial(bytes, svg_bytes(frame)))
        else:
            self._saver.write(path, partial(png_bytes, to_image(frame)))
        plot.deleteLater()
