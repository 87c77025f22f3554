"""The saver asks where a file goes, and writes it whole, off the GUI thread."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import TypeAlias

from PySide6.QtCore import QFileInfo, QLocale, QObject, QStandardPaths, Qt, Signal
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox, QWidget

from engine.base.atomic_write import write_whole
from engine.base.file_lock import sole_use
from engine.base.notices import Notice, NoticeError
from engine.formats.csv_file import CsvStyle
from engine.formats.experiment_file import RecordFault
from gui.common import language
from gui.common.message_boxes import question, warn
from gui.common.preferences import Preferences
from gui.files.ownership import Ownership, bytes_on_disk
from gui.state.draft import Document
from gui.workers.job_queue import IsCancelled, JobQueue

MakeCsv: TypeAlias = Callable[[CsvStyle], bytes]


def _write(path: Path, make: Callable[[], bytes], _: IsCancelled) -> Iterator[Path]:
    write_whole(path, make())
    yield path


class Saver(QObject):
    saved = Signal(object)
    copy_failed = Signal(object)
    """This signal carries the reason why a recovery copy could not be written."""

    def __init__(self, window: QWidget, preferences: Preferences) -> None:
        super().__init__(window)
        self._window, self._preferences = window, preferences
        self._front = window
        self.ownership = Ownership(preferences.data_folder)
        self.protected: Path | None = None
        """The problem set was read from this spreadsheet, so nothing is saved over it."""
        self._jobs = JobQueue(self, finishes=True)
        self._jobs.produced.connect(self.saved)
        self._jobs.failed.connect(self.complain)

    @property
    def front(self) -> QWidget:
        """Return the window that a dialog should belong to, even while none is active."""
        active = QApplication.activeWindow()
        while active is not None and active.windowType() != Qt.WindowType.Window:
            active = active.parentWidget()
        self._front = active or self._front
        return self._front if self._front.isVisible() else self._window

    def folder(self) -> Path:
        documents = QStandardPaths.writableLocation(
            QStandardPaths.StandardLocation.DocumentsLocation
        )
        candidates = (self._preferences.folder.value, documents)
        return next((Path(each) for each in candidates if QFileInfo(each).isDir()), Path.home())

    def complain(self, fault: Notice) -> None:
        warn(self.front, language.say(fault))

    def ask_to_open(self, title: str, kinds: str) -> Path | None:
        everything = self.tr("All files (*)")
        name, _ = QFileDialog.getOpenFileName(
            self.front, title, str(self.folder()), f"{kinds};;{everything}"
        )
        if name:
            self._preferences.folder.set(str(Path(name).parent))
        return Path(name) if name else None

    def ask(self, title: str, stem: str, kinds: Mapping[str, str]) -> tuple[Path, str] | None:
        """Ask for a path and a kind. `kinds` maps descriptions to suffixes, the default first."""
        filters = {f"{kind} (*{suffix})": kind for kind, suffix in kinds.items()}
        first = next(iter(kinds))
        name, chosen = QFileDialog.getSaveFileName(
            self.front, title, str(self.folder() / f"{stem}{kinds[first]}"), ";;".join(filters)
        )
        if not name:
            return None
        path, kind = Path(name), filters.get(chosen, first)
        if path.suffix.lower() != kinds[kind]:
            typed = next((k for k, suffix in kinds.items() if suffix == path.suffix.lower()), None)
            if typed is not None:
                kind = typed
            elif not self._may_write(path := path.with_name(path.name + kinds[kind])):
                return None
        if self._is_protected(path):
            text = self.tr("{0} is the table that the problem set came from. Choose another name.")
            warn(self.front, text.format(path.name))
            return None
        if self.ownership.as_copy(path):
            warn(self.front, self.tr("That folder is for recovery copies. Choose another."))
            return None
        self._preferences.folder.set(str(path.parent))
        return path, kind

    def document_for(self, path: Path) -> Document | None:
        """Make the document for a file being opened, or say that another window owns the file."""
        if (document := self.ownership.document_for(path)) is None:
            warn(self.front, self.tr("That recovery copy is in use in another window."))
        return document

    def save_document(
        self,
        document: Document,
        path: Path,
        write: Callable[[Path], bytes],
        save_as: Callable[[], bool],
    ) -> bool:
        """Save at once, and say whether it was done. Ask first if someone else changed the file.

        `write` returns the bytes that it wrote. `save_as` is the way out that keeps both versions.
        """
        path = path.absolute()
        try:
            with sole_use(str(path)) as is_free:
                if not is_free:
                    raise NoticeError(Notice(RecordFault.IN_USE, {"path": str(path)}))
                # For any other name, the file dialog has asked already.
                if path != document.path or not self.ownership.has_changed(path):
                    self.ownership.note_seen(path, write(path))
                    self.saved.emit(path)
                    return True
        except NoticeError as error:
            self.complain(error.notice)
            return False
        theirs, buttons = bytes_on_disk(path), QMessageBox.StandardButton
        text = self.tr(
            "Another window or program has changed {0} since you opened it. "
            "Replacing it would lose those changes."
        ).format(path.name)
        labels = {
            buttons.Save: self.tr("Save under another name…"),
            buttons.Yes: self.tr("Replace"),
        }
        answer = question(self.front, text, *labels, buttons.Cancel, labels=labels)
        if answer != buttons.Yes:
            return answer == buttons.Save and save_as()
        self.ownership.note_seen(path, theirs)
        return self.save_document(document, path, write, save_as)

    def _is_protected(self, path: Path) -> bool:
        try:
            return self.protected is not None and path.samefile(self.protected)
        except OSError:
            return False

    def _may_write(self, path: Path) -> bool:
        """Ask before replacing a file.

        The file dialog could not, as the suffix was added afterwards.
        """
        if not QFileInfo.exists(str(path)):
            return True
        text = self.tr("{0} exists already. Replace it?").format(path.name)
        buttons = QMessageBox.StandardButton
        return question(self.front, text, buttons.No, buttons.Yes) == buttons.Yes

    def csv_styles(self) -> dict[str, CsvStyle]:
        """Map descriptions to styles. The last used comes first, or else the system's own."""
        styles: dict[str, CsvStyle] = {
            self.tr("CSV with decimal points: 1.5,2.5"): "point",
            self.tr("CSV with decimal commas: 1,5 and semicolons"): "comma",
        }
        wanted = self._preferences.csv_style.value
        if wanted == "system":
            wanted = "comma" if QLocale.system().decimalPoint() == "," else "point"
        return dict(sorted(styles.items(), key=lambda entry: entry[1] != wanted))

    def save_csv(self, title: str, stem: str, make: MakeCsv) -> None:
        self.save_one_csv(title, stem, {"{0}": make})

    def save_one_csv(self, title: str, stem: str, tables: Mapping[str, MakeCsv]) -> None:
        """Ask for a file, and save the chosen table.

        Each key is a title, with {0} for the style.
        """
        styles = self.csv_styles()
        kinds = {
            table.format(words): (make, style)
            for table, make in tables.items()
            for words, style in styles.items()
        }
        if chosen := self.ask(title, stem, dict.fromkeys(kinds, ".csv")):
            make, style = kinds[chosen[1]]
            if style != next(iter(styles.values())):
                self._preferences.csv_style.set(style)
            self.write(chosen[0], partial(make, style))

    def write(self, path: Path, make: Callable[[], bytes]) -> None:
        self._jobs.enqueue(partial(_write, path, make))
