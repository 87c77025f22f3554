"""Problem sets are opened and saved here, and never dropped without a question."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMessageBox

from engine.base.atomic_write import write_whole
from engine.formats.experiment_file import sync_folder
from engine.formats.problem_file import SUFFIX
from engine.problem_sets.set_file import SetContent, read_any_set, set_bytes
from engine.problem_sets.suffixes import SET_SUFFIX, SET_SUFFIXES
from gui.common.message_boxes import question
from gui.files.autosave import Autosave
from gui.files.ownership import Kind, bytes_on_disk
from gui.files.saver import Saver
from gui.state.draft import Document
from gui.state.set_draft import SetDraft
from gui.workers.activity import Delay
from gui.workers.job_queue import IsCancelled, JobQueue

_Button = QMessageBox.StandardButton


class _Read(NamedTuple):
    path: Path
    raw: bytes | None
    content: SetContent
    is_saved_set: bool


def _read(path: Path, _: IsCancelled) -> Iterator[_Read]:
    # The bytes come first, so that a change between the two reads leads to a question.
    yield _Read(path.absolute(), bytes_on_disk(path), *read_any_set(path))


class SetDocuments(QObject):
    opened = Signal()
    used = Signal(object)
    """This signal carries the path of a set that was opened or saved."""
    problem_chosen = Signal(object)
    """This signal carries the path of a single problem, which is opened elsewhere."""

    def __init__(self, draft: SetDraft, saver: Saver) -> None:
        super().__init__(saver)
        self._draft, self._saver = draft, saver
        self._read: _Read | None = None
        self._given_up: SetContent | None = None
        self._autosave = Autosave(saver.ownership, Kind.SET, self)
        self._autosave.failed.connect(saver.copy_failed)
        draft.changed.connect(self._update_copy)
        self._adoption = Delay(self, 0)
        self._adoption.timeout.connect(self._adopt)
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._receive)
        self._jobs.failed.connect(saver.complain)

    @property
    def stem(self) -> str:
        return self.tr("problem set") if self._draft.source is None else self._draft.source.stem

    def settle_changes(self) -> bool:
        """Offer to save any changes, and return whether the set may now be replaced."""
        if not self._draft.modified or self._draft.content == self._given_up:
            return True
        text = self.tr("The problem set has changes that are not saved. Save them?")
        answer = question(self._saver.front, text, _Button.Save, _Button.Discard, _Button.Cancel)
        return self.save() if answer == _Button.Save else answer == _Button.Discard

    def give_up_changes(self) -> None:
        """Stop asking to save, as the user has agreed to quit, unless the set changes again."""
        self._given_up = self._draft.content
        self._autosave.discard(self._draft.document)

    def close(self) -> None:
        self._autosave.flush()

    def _update_copy(self) -> None:
        draft, self._given_up = self._draft, None
        self._saver.ownership.on_screen[Kind.SET] = draft.document
        unsaved = partial(set_bytes, draft.content) if draft.modified else None
        self._autosave.note(draft.document, unsaved)

    def start_afresh(self) -> bool:
        """Empty the set, unless the user keeps its unsaved changes. Say whether it was done."""
        if is_settled := self.settle_changes():
            self._load(SetContent(), Document(), None)
        return is_settled

    def ask_to_open(self) -> Path | None:
        """Ask for a file, start reading it in the background, and return its path."""
        patterns = " ".join(f"*{each}" for each in (*SET_SUFFIXES, SUFFIX))
        kinds = self.tr("Problems and problem sets") + f" ({patterns})"
        if path := self._saver.ask_to_open(self.tr("Open a problem set"), kinds):
            self.open(path)
        return path

    def open(self, path: Path) -> None:
        """Open a file. The present set stays until the file has been read."""
        if path.suffix.lower() == SUFFIX:
            self.problem_chosen.emit(path)
        else:
            self._jobs.start(partial(_read, path))

    def save(self) -> bool:
        path = self._draft.document.path
        return self.save_as() if path is None else self._save_to(path)

    def save_as(self) -> bool:
        kinds = {self.tr("Golden Cut problem set"): SET_SUFFIX}
        chosen = self._saver.ask(self.tr("Save the problem set"), self.stem, kinds)
        return chosen is not None and self._save_to(chosen[0])

    def _receive(self, read: _Read) -> None:
        self._read = read
        self._adoption.start()  # A question would hold up the worker's signal.

    def _adopt(self) -> None:
        if self._read is None:
            return
        (path, raw, content, is_saved_set), self._read = self._read, None
        if path == self._draft.document.recovery:  # It is on screen already.
            self.opened.emit()
            return
        had_changes = self._draft.modified
        if not self.settle_changes():
            return
        if had_changes and not self._draft.modified:
            self.open(path)  # They may just have been saved to this very file.
            return
        document = self._saver.document_for(path) if is_saved_set else Document()
        if document is None:
            return
        self._load(content, document, None if document.is_recovered else path)
        self._saver.ownership.note_seen(path, raw)
        if not document.is_recovered:
            self.used.emit(path)
        self.opened.emit()

    def _load(self, content: SetContent, document: Document, source: Path | None) -> None:
        self._autosave.discard(self._draft.document)
        self._saver.protected = None if document.path else source
        self._draft.load(content, document, source)

    def _unread_rows(self) -> set[int]:
        return {at for at, entry in enumerate(self._draft.entries) if entry.problem is None}

    def _save_to(self, path: Path) -> bool:
        unread = len(self._unread_rows())
        text = self.tr("%n row(s) of the table could not be read. Save the rest?", "", unread)
        if unread and question(self._saver.front, text, _Button.No, _Button.Yes) != _Button.Yes:
            return False
        return self._saver.save_document(self._draft.document, path, self._write, self.save_as)

    def _write(self, path: Path) -> bytes:
        write_whole(path, written := set_bytes(self._draft.content))
        sync_folder(path)  # The recovery copy is about to go.
        self._draft.remove(self._unread_rows())
        self._draft.mark_saved(path)
        self._autosave.discard(self._draft.document)
        self.used.emit(path)
        return written
