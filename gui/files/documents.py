"""Problem files are opened, saved and listed here, and never dropped without a question."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMessageBox

from engine.base.bounded_read import ReadError, read_whole
from engine.base.notices import Notice, NoticeError
from engine.formats.experiment_file import merged_with_file, with_measurements, write_durably
from engine.formats.problem_file import (
    MAX_MEGABYTES,
    SUFFIX,
    ProblemContent,
    parse_problem,
    problem_bytes,
    read_problem,
)
from engine.problem_sets.suffixes import SET_SUFFIX, SET_SUFFIXES
from engine.solver.problem import Experiment, Problem
from engine.tables.table import Layout
from engine.teaching.examples import examples
from gui.common.message_boxes import question
from gui.common.preferences import Preferences
from gui.files.autosave import Autosave
from gui.files.ownership import Kind
from gui.files.record_keeper import RecordKeeper
from gui.files.saver import Saver
from gui.files.unsaved_work import Unsaved, rescue_old_writeup, unsaved_work
from gui.state.draft import Document, Draft
from gui.state.spacing import respaced

_MOST_RECENT = 8


def _read(path: Path) -> tuple[ProblemContent, bytes]:
    raw = read_whole(path, MAX_MEGABYTES)
    return parse_problem(raw, str(path)), raw


class Documents(QObject):
    opened = Signal()
    changed = Signal()
    set_chosen = Signal(object)
    """This signal carries the path of a problem set, which is opened elsewhere."""

    def __init__(self, draft: Draft, saver: Saver, preferences: Preferences) -> None:
        super().__init__(saver)
        self._draft, self._saver, self._recent = draft, saver, preferences.recent
        self._preferences, self._ownership = preferences, saver.ownership
        self.keeper = RecordKeeper(draft, preferences, self._ownership)
        self.keeper.written.connect(self._note_saved)
        self.may_leave: Callable[[], bool] = lambda: True
        """This is asked before the draft is replaced, whether or not the draft has a file."""
        self._on_disk: dict[Path | None, object] = {}
        self._given_up: ProblemContent | None = None
        self._autosave = Autosave(self._ownership, Kind.PROBLEM, self)
        self._autosave.failed.connect(saver.copy_failed)
        self._autosave.flushed.connect(self.keeper.keep_settings)
        draft.changed.connect(self.changed)
        draft.held_changed.connect(self._update_copy)
        self.changed.connect(self._update_copy)
        rescue_old_writeup(preferences, self._ownership, draft.content)

    @property
    def path(self) -> Path | None:
        """Return the draft's file.

        It follows Undo, so that Save never overwrites another problem.
        """
        return self._draft.document.path

    @property
    def modified(self) -> bool:
        """Say whether there is work to lose. A formula that was merely typed does not count."""
        if self.path is not None:
            return self._on_disk.get(self.path) != self._comparable()
        document = self._draft.document
        has_words = any(document.writeup) or bool(document.work)
        return not self._is_experiment and (document.is_recovered or has_words)

    def _comparable(self) -> object:
        problem, *other_parts = with_measurements(
            self._draft.content, Experiment()
        )  # They are on disk.
        return respaced(problem, " "), other_parts

    @property
    def stem(self) -> str:
        """Return a name to propose for exports."""
        return "golden-cut" if self.path is None else self.path.stem

    def settle_changes(self) -> bool:
        """Offer to save any changes, and return whether the draft may now be replaced."""
        if not self.may_leave():
            return False
        if not self.modified or self._draft.content == self._given_up:
            return True
        if self.path is not None:
            text = self.tr("Save the changes to {0}?").format(self.path.name)
        elif any(self._draft.content.writeup):
            text = self.tr("Save this problem, with what you wrote for its report?")
        elif self._draft.content.work:
            text = self.tr("Save this problem, with your work?")
        else:
            text = self.tr("Save this recovered problem?")
        buttons = QMessageBox.StandardButton
        answer = question(self._saver.front, text, buttons.Save, buttons.Discard, buttons.Cancel)
        if answer == buttons.Discard:
            self._autosave.discard(self._draft.document)
            return True
        return answer == buttons.Save and self.save()

    def give_up_changes(self) -> None:
        """Stop asking to save, as the user has agreed to quit, unless the draft changes again."""
        self._given_up = self._draft.content

    def close(self) -> None:
        self._autosave.flush()
        self._ownership.release_all()

    def _update_copy(self) -> None:
        document, content = self._draft.document, self._draft.content
        self._ownership.on_screen[Kind.PROBLEM] = document
        if content != self._given_up:
            self._given_up = None
        is_record = self._is_experiment or self._ownership.kind_of(document) is Kind.EXPERIMENT
        if is_record and self.path is None:  # The keeper writes this copy itself.
            self._autosave.forget(document)
            self._autosave.schedule()
        elif not self._draft.is_held:  # A write would make a drag stutter.
            is_needed = self.modified and self._given_up is None
            self._autosave.note(document, partial(problem_bytes, content) if is_needed else None)

    def unsaved(self) -> list[Unsaved]:
        return unsaved_work(self._ownership)

    def has_interrupted_work(self) -> bool:
        """Tell whether a problem or a set was left unsaved.

        Experiments are often left so on purpose.
        """
        return bool(unsaved_work(self._ownership, Kind.PROBLEM, Kind.SET))

    def delete_unsaved(self) -> None:
        copies, buttons = self.unsaved(), QMessageBox.StandardButton
        text = self.tr(
            "Delete %n piece(s) of unsaved work, with any measurements?", "", len(copies)
        )
        if question(self._saver.front, text, buttons.No, buttons.Yes) == buttons.Yes:
            for copy in copies:
                self._ownership.delete(copy.path)

    def open_unsaved(self, problem: Problem, layout: Layout | None = None) -> bool:
        """Show a problem that has no file.

        Return False if the user chose to keep the present one.
        """
        if not self.settle_changes():
            return False
        if self.path is not None or self.modified or problem != self._draft.problem:
            self._draft.set(problem, layout, Document())
        elif layout is not None:
            self._draft.set(problem, layout)
        self.opened.emit()
        return True

    def ask_to_open(self) -> None:
        kinds = self.tr("Problems and problem sets") + f" (*{SUFFIX} *{SET_SUFFIX})"
        if path := self._saver.ask_to_open(self.tr("Open a problem"), kinds):
            self.open(path)

    def open(self, path: str | Path) -> None:
        if Path(path).suffix.lower() in SET_SUFFIXES:
            self.set_chosen.emit(Path(path))
            return
        try:
            read_problem(path)  # No use asking about changes for a file that will not open.
            if not self.settle_changes():
                return
            # It is read again, as the changes may just have been saved to this very file.
            content, raw = _read(Path(path))
        except ReadError as error:
            self._saver.complain(error.notice)
            return
        if document := self._saver.document_for(Path(path)):
            self._show(document, content, raw)
            self.opened.emit()

    def resume(self, path: Path) -> Notice | None:
        """Open the last experiment's file at launch, or return why it cannot be opened."""
        try:
            content, raw = _read(path)
        except ReadError as error:
            return error.notice
        if document := self._ownership.document_for(path):
            self._show(document, content, raw)
        else:  # It is on another window's screen.
            self._draft.set(self._preferences.last_formula() or examples()[0].problem)
        self._draft.forget_past()
        return None

    def _show(self, document: Document, content: ProblemContent, raw: bytes) -> None:
        is_formula = not (content.problem.experiment or self._is_experiment)
        if document.path is not None and document.path == self.path and is_formula:
            document = self._draft.document
        document.writeup, document.work = content.writeup, content.work
        if document.path is not None:
            self._ownership.note_seen(document.path, raw)
        self._draft.set(content.problem, content.layout, document)
        if document.path is not None:
            self._adopt(document.path)

    @property
    def _is_experiment(self) -> bool:
        return self._draft.problem.experiment is not None

    def save(self) -> bool:
        return self.save_as() if self.path is None else self._save_to(self.path)

    def save_as(self) -> bool:
        kinds = {self.tr("Golden Cut problem"): SUFFIX}
        chosen = self._saver.ask(self.tr("Save the problem"), self.stem, kinds)
        return chosen is not None and self._save_to(chosen[0])

    def _save_to(self, path: Path) -> bool:
        try:
            if path.absolute() == self.path:
                self._take_their_measurements(path)
            else:
                self.keeper.catch_up()
        except NoticeError as error:
            self._saver.complain(error.notice)
            return False
        return self._saver.save_document(self._draft.document, path, self._write, self.save_as)

    def _take_their_measurements(self, path: Path) -> None:
        """Merge the file's new measurements into the draft, or raise WriteError."""
        with suppress(ReadError):  # The saver asks before it replaces a damaged file.
            self._draft.take_measurements(merged_with_file(self._draft.problem, path))

    def _write(self, path: Path) -> bytes:
        if path == self.path:  # More may have come while a question was open.
            self._take_their_measurements(path)
        written = write_durably(path, self._draft.content)
        self._adopt(path)
        self.keeper.mark_place()
        self._autosave.discard(self._draft.document)
        return written

    def _note_saved(self) -> None:
        self._on_disk[self.path] = self._comparable()
        self.changed.emit()

    def _adopt(self, path: Path) -> None:
        document = self._draft.document
        document.path, document.is_recovered = path, False
        self._draft.end_gesture()
        self.list_as_recent(path)
        self._note_saved()

    def list_as_recent(self, path: Path) -> None:
        paths = dict.fromkeys((str(path.absolute()), *self._recent.value))
        self._recent.set([*paths][:_MOST_RECENT])
