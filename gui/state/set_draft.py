"""The set's draft holds the problem set being built, with Undo and Redo."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from engine.formats.problem_file import Writeup
from engine.problem_sets.reading import Entry
from engine.problem_sets.set_file import SetContent
from gui.state.draft import Document
from gui.state.undoable import Undoable


@dataclass(frozen=True)
class _Version:
    entries: tuple[Entry, ...] = ()
    place: int = field(default=-1, compare=False)
    """The edit that made this version was at this row."""


class SetDraft(Undoable[_Version]):
    entries_changed = Signal(int)
    """This signal carries the place of the entry that changed, or -1."""
    changed = Signal()
    """This signal follows any change of the entries, the writeup or the file."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(_Version(), parent)
        self.document = Document()
        self.source: Path | None = None
        """The set was read from this file or last saved to it. It may be a spreadsheet."""
        self._on_disk = SetContent()

    @property
    def entries(self) -> tuple[Entry, ...]:
        return self._now.entries

    @property
    def content(self) -> SetContent:
        return SetContent(self.entries, self.document.writeup)

    @property
    def modified(self) -> bool:
        return self.document.is_recovered or self.content != self._on_disk

    def load(self, content: SetContent, document: Document, source: Path | None) -> None:
        self._forget_steps()
        document.writeup = content.writeup
        self.document, self.source, self._on_disk = document, source, content
        version = _Version(content.entries)
        self._show(version, edit=version)

    def mark_saved(self, path: Path) -> None:
        self._on_disk, self.source = self.content, path
        self.document.path, self.document.is_recovered = path, False
        self.changed.emit()

    def set_writeup(self, writeup: Writeup) -> None:
        """Store the writeup with no step of Undo, since its text boxes have their own."""
        self.document.writeup = writeup
        self.changed.emit()

    def add(self, entry: Entry) -> None:
        self._edit([*self.entries, entry], len(self.entries))

    def add_all(self, entries: Sequence[Entry]) -> None:
        self._edit([*self.entries, *entries], len(self.entries))

    def replace(self, place: int, entry: Entry) -> None:
        self._edit([*self.entries[:place], entry, *self.entries[place + 1 :]], place)

    def remove(self, places: set[int]) -> None:
        if places:
            self._edit([e for at, e in enumerate(self.entries) if at not in places], min(places))

    def move(self, place: int, to: int) -> None:
        entries = list(self.entries)
        if 0 <= to < len(entries):
            entries.insert(to, entries.pop(place))
            self._edit(entries, to)

    def _edit(self, entries: list[Entry], place: int) -> None:
        self._record(_Version(tuple(entries), place))

    def _show(self, version: _Version, edit: _Version) -> None:
        self._now = version
        self.entries_changed.emit(min(edit.place, len(version.entries) - 1))
        self.changed.emit()
