"""Asks for each value of an experiment, records it, and shows the cut that it makes.

An experiment needs no Run. Its record is replayed whenever the form has been read.
"""

from collections.abc import Sequence
from decimal import Decimal
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMessageBox

from engine.base.notices import InvalidInput, Notice, NoticeError
from engine.base.numbers import plain
from engine.formats.experiment_file import RecordFault
from engine.solver.experiments.dial import value_at_setting
from engine.solver.problem import Experiment, Problem
from engine.solver.running.measurements import is_on_wall, read_value
from engine.solver.running.result import Result
from engine.teaching.examples import examples
from engine.teaching.moment import Phase
from gui.common import language
from gui.common.message_boxes import question
from gui.common.preferences import Preferences
from gui.files.documents import Documents
from gui.state.draft import Document, Draft
from gui.state.history import History
from gui.state.playback import Playback
from gui.state.previewer import Reading
from gui.state.searcher import Searcher
from gui.views.workspace.workspace import Workspace

if TYPE_CHECKING:
    from gui.views.experiment.measurement_list import MeasurementList
    from gui.views.experiment.request_bar import RequestBar

_NEW = Problem("", "0", "100", "1", experiment=Experiment())


class ExperimentController(QObject):
    said = Signal(str, str)
    """This signal carries a message for the user, and its tone."""
    switched = Signal()
    """The form has changed to a new experiment or back to a formula, and needs filling in."""

    def __init__(
        self,
        draft: Draft,
        history: History,
        playback: Playback,
        searcher: Searcher,
        documents: Documents,
        workspace: Workspace,
        preferences: Preferences,
    ) -> None:
        super().__init__(documents)
        self._draft, self._history, self._playback = draft, history, playback
        self._searcher, self._documents, self._workspace = searcher, documents, workspace
        self._keeper, self._preferences = documents.keeper, preferences
        self._formula = preferences.last_formula() or examples()[0].problem
        self._shown: Result | None = None
        self._asked: tuple[Document, Decimal | None] | None = None
        self._unwritten: dict[tuple[Document, Decimal | None], str] = {}
        """This holds the values that could not be written, by where they were measured."""
        documents.may_leave = self._may_leave
        draft.problem_changed.connect(self._follow_draft)
        documents.changed.connect(self._follow_document)
        self._document = draft.document
        searcher.previewer.read.connect(self._replay)
        searcher.previewer.ready_to_show.connect(self._show_fault)
        searcher.refused.connect(self._show_no_run)
        history.concluded.connect(self._show_result)
        self._keeper.left_unsaved.connect(self._say_kept)
        self._follow_draft()

    @cached_property
    def _views(self) -> "tuple[RequestBar, MeasurementList]":
        """Build the experiment's views when they are first needed, for a quicker start."""
        from gui.views.experiment.measurement_list import MeasurementList
        from gui.views.experiment.request_bar import RequestBar

        bar, measurements = RequestBar(), MeasurementList()
        bar.entered.connect(self._enter)
        bar.no_value_found.connect(self._enter_no_value)
        # Queued, as the list's editor must close before the list is filled again.
        measurements.corrected.connect(self._correct, Qt.ConnectionType.QueuedConnection)
        measurements.removal_wanted.connect(self._remove)
        self._workspace.add_experiment_views(bar, measurements)
        return bar, measurements

    def resume(self, path: Path | None) -> None:
        """Reopen the last experiment at launch. If its file is gone, the settings' copy stays."""
        fault = None if path is None else self._documents.resume(path)
        if self._draft.problem.experiment is not None:
            self._views[0].say(lambda: "" if fault is None else language.say(fault), "warning")
            self._workspace.take_focus()

    def begin(self) -> None:
        if self._documents.open_unsaved(_NEW):
            self.switched.emit()

    def back_to_formula(self) -> None:
        if self._documents.settle_changes():
            self._draft.set(self._formula, document=Document())
            self.switched.emit()

    def _may_leave(self) -> bool:
        self._keeper.keep_settings()
        if not self._unwritten:
            return True
        text = self.tr("A measured value could not be written: {0}. Go on without it?")
        text, buttons = text.format("; ".join(self._unwritten.values())), QMessageBox.StandardButton
        if question(self._workspace, text, buttons.No, buttons.Yes) == buttons.Yes:
            self._unwritten.clear()
        return not self._unwritten

    def _say_kept(self) -> None:
        self.said.emit(self.tr("The measurements are kept in File → Unsaved work."), "good")

    def _follow_draft(self) -> None:
        problem = self._draft.problem
        if problem.experiment is None:
            self._formula = problem
        else:
            self._preferences.remember_formula(self._formula)
            self._views[1].show_run(problem, self._shown)
        self._workspace.set_measuring(problem.experiment is not None)

    def _follow_document(self) -> None:
        """Start afresh if another document is opened, even one with the same settings."""
        if self._document is not self._draft.document:
            self._document, self._shown = self._draft.document, None
            self._show_result()

    def _replay(self, reading: Reading) -> None:
        is_idle = self._history.task is None and not self._searcher.searching
        if reading.problem.experiment is not None and reading.task is not None and is_idle:
            self._searcher.start()

    def _show_fault(self, reading: Reading) -> None:
        if reading.fault is not None:
            self._show_no_run()

    def _show_no_run(self) -> None:
        if (experiment := self._draft.problem.experiment) is not None:
            self._shown = None
            self._views[0].show_run(experiment, None)
            self._views[1].show_run(self._draft.problem, None)

    def _show_result(self) -> None:
        result, problem = self._history.result, self._draft.problem
        if result is None or problem.experiment is None or result is self._shown:
            return
        self._shown = result
        bar, measurements = self._views
        if result.pending is None and bar.value.hasFocus():
            self._workspace.current_tab.plot.setFocus()
        bar.show_run(problem.experiment, result)
        measurements.show_run(problem, result)
        self._ask(result)
        # A waiting run rests on the cut just made, unless a point has been measured since.
        last = len(self._history.rows) - 1
        made = result.iterates or result.steps
        just_cut = bool(made) and made[-1].evaluations == result.evaluations
        self._playback.pause()
        self._history.go(last - (result.pending is not None and just_cut), Phase.WHOLE)
        self._keeper.keep_settings()

    def _ask(self, result: Result) -> None:
        """Ask for the next value, and clear whatever was typed for another point."""
        bar, asked = self._views[0], (self._draft.document, result.pending)
        if asked == self._asked:
            return
        before, self._asked = self._asked, asked
        if before is not None:  # After a value is taken, the next may be half typed already.
            bar.replace_value(self._unwritten.get(asked, ""))
            if before[0] is not asked[0]:
                bar.clear_news()
        if not bar.value.text() and (earlier := value_at_setting(result)) is not None:
            bar.value.setText(plain(earlier))
            bar.value.selectAll()
            bar.say(
                lambda: self.tr("You have measured here before. Enter takes that value."),
                "muted",
                about_field=True,
            )

    def _enter(self, text: str) -> None:
        bar, result = self._views[0], self._history.result
        if result is None or result.pending is None or self._searcher.searching:
            bar.value.selectAll()
            bar.say(
                lambda: self.tr("“{0}” was not recorded: no point was waiting for it.").format(text)
            )
            self._searcher.start()
        elif self._record(result.pending, text):
            bar.value.setText("")
            self._asked = None

    def _enter_no_value(self) -> None:
        bar, result = self._views[0], self._history.result
        if result is None or result.pending is None or not is_on_wall(result.task, result.pending):
            return
        try:
            self._keeper.record_no_value(result.pending)
            bar.clear_news()
        except NoticeError as failure:
            bar.say(partial(language.say, failure.notice))
        bar.value.setFocus()
        self._searcher.previewer.hurry()

    def _correct(self, x: Decimal, text: str) -> None:
        if self._draft.problem.experiment is not None and self._record(x, text):
            self._views[0].value.setFocus()

    def _record(self, x: Decimal, text: str) -> bool:
        bar, place = self._views[0], (self._draft.document, x)
        try:
            self._keeper.record(x, read_value(text))
        except InvalidInput as refused:
            bar.value.selectAll()
            bar.say(partial(self._refusal, refused.notice, text), about_field=True)
            return False
        except NoticeError as failure:
            if failure.notice.code is not RecordFault.MEASURED:
                self._unwritten[place] = text
            bar.say(partial(self._failure, failure.notice, text))
            return False
        finally:
            self._searcher.previewer.hurry()
        self._unwritten.pop(place, None)
        bar.clear_news()
        return True

    def _refusal(self, fault: Notice, text: str) -> str:
        return language.say(fault) if text.strip() else self.tr("Type the value.")

    def _failure(self, fault: Notice, text: str) -> str:
        if fault.code is RecordFault.MEASURED:
            return language.say(fault)
        advice = self.tr("{0} is not recorded yet. Try again, or use File → Save as.")
        return f"{language.say(fault)} {advice.format(text)}"

    def _remove(self, places: Sequence[Decimal]) -> None:
        text = self.tr(
            "Remove %n unused measurement(s)? Undo cannot bring any back.", "", len(places)
        )
        buttons = QMessageBox.StandardButton
        if question(self._workspace, text, buttons.No, buttons.Yes) != buttons.Yes:
            return
        try:
            self._keeper.remove(places)
        except NoticeError as failure:
            self._views[0].say(partial(language.say, failure.notice))
        self._searcher.previewer.hurry()
