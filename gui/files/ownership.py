"""Tracks which files a window may write. Problems, sets and experiments follow the same rules.

A named file may be written while it is as this window last read or wrote it. A recovery copy
belongs to the window that holds its lock, which the system frees if that window is killed.
"""

import os
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from enum import Enum
from pathlib import Path

from engine.base.bounded_read import ReadError, read_whole
from engine.base.file_lock import sole_use
from engine.formats.experiment_file import differ_only_in_measurements
from engine.formats.problem_file import SUFFIX
from engine.problem_sets.suffixes import SET_SUFFIX
from gui.state.draft import Document

_MOST_MEGABYTES = 10
_LONGEST_NAME = 40
_AFTER_NAME = "~"


class Kind(Enum):
    """Each kind of recovery copy has a folder of this name in the user's data folder."""

    PROBLEM = "problems"
    EXPERIMENT = "experiments"
    SET = "sets"

    @property
    def suffix(self) -> str:
        return SET_SUFFIX if self is Kind.SET else SUFFIX


def original_name(copy: Path) -> str:
    """Return the name of the file whose changes a recovery copy holds, if there was one."""
    return copy.stem.rpartition(_AFTER_NAME)[0]


def bytes_on_disk(path: Path) -> bytes | None:
    """Return a file's bytes. They are empty if there is no file, and None if it cannot be read."""
    try:
        return read_whole(path, _MOST_MEGABYTES)
    except ReadError:
        return None if os.path.isfile(path) else b""  # noqa: PTH113 (Path.is_file can raise.)


class Ownership:
    def __init__(self, data_folder: Path) -> None:
        self._folders = {kind: (data_folder / kind.value).absolute() for kind in Kind}
        self._locks: dict[Path, ExitStack] = {}
        self._seen: dict[Path, bytes | None] = {}
        self.on_screen: dict[Kind, Document] = {}

    def note_seen(self, path: Path, content: bytes | None) -> None:
        """Remember what the file held when this window read or wrote it."""
        self._seen[path.absolute()] = content

    def has_changed(self, path: Path) -> bool:
        """Say whether a write would lose another window's work.

        New measurements are merged, not lost.
        """
        seen, now = self._seen.get(path.absolute(), b""), bytes_on_disk(path)
        if now in (seen, b""):
            return False
        return not (seen and now and differ_only_in_measurements(seen, now))

    def as_copy(self, path: Path) -> Path | None:
        """If the path leads to a recovery copy, return it in its standard spelling."""
        for folder in self._folders.values():
            with suppress(OSError, ValueError):
                if path.parent.samefile(folder):
                    return folder / path.name
        return None

    def kind_of(self, document: Document) -> Kind | None:
        return None if document.recovery is None else Kind(document.recovery.parent.name)

    def document_for(self, path: Path) -> Document | None:
        """Make the document for a file being opened, unless it is another window's copy."""
        if (copy := self.as_copy(path)) is None:
            return Document(path.absolute())
        return Document(recovery=copy, is_recovered=True) if self._claim(copy) else None

    def copy_for(self, document: Document, kind: Kind) -> Path:
        """Return the path of the document's recovery copy, and claim it for this window."""
        copy = document.recovery
        with suppress(OSError):  # Writing will say what is wrong.
            (self._folders[kind] if copy is None else copy.parent).mkdir(
                parents=True, exist_ok=True
            )
        if copy is None or not self._claim(copy):
            name = document.path.stem[:_LONGEST_NAME] if document.path else ""
            unique = f"{name}{_AFTER_NAME}{os.urandom(8).hex()}{kind.suffix}"
            document.recovery = copy = self._folders[kind] / unique
            self._claim(copy)
        return copy

    def discard_copy(self, document: Document) -> None:
        copy, document.recovery = document.recovery, None
        if copy is not None:
            self.delete(copy)

    def delete(self, copy: Path) -> None:
        """Delete a recovery copy, unless another window has taken it meanwhile."""
        if self._claim(copy):
            with suppress(OSError):  # It is then offered again.
                copy.unlink()
            self.release(copy)

    def spare_copies(self, kind: Kind) -> Iterator[Path]:
        """Yield the recovery copies that are neither on this screen nor another window's."""
        shown = {document.recovery for document in self.on_screen.values()}
        with suppress(OSError):
            for copy in set(self._folders[kind].glob(f"*{kind.suffix}")) - shown:
                if copy in self._locks:
                    yield copy
                elif self._claim(copy):
                    self.release(copy)
                    yield copy

    def release(self, copy: Path) -> None:
        self._locks.pop(copy).close()

    def release_all(self) -> None:
        for copy in list(self._locks):
            self.release(copy)

    def _claim(self, copy: Path) -> bool:
        if copy not in self._locks:
            with ExitStack() as lock:
                # The lock on the copy's own name is taken for each write.
                if lock.enter_context(sole_use(f"{copy}.owner")):
                    self._locks[copy] = lock.pop_all()
        return copy in self._locks
