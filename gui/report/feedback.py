"""Writes the students' feedback a page at a time, as separate PDFs in a .zip or as one to print."""

import io
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from PySide6.QtCore import QObject

from gui.common.message_boxes import progress_box
from gui.common.widgets import named
from gui.files.saver import Saver
from gui.report.blocks import Block
from gui.report.writers.compositor import Compositor
from gui.report.writers.pdf import PdfWriter
from gui.workers.job_queue import IsCancelled, JobQueue

if TYPE_CHECKING:
    from engine.marking.classes.marker import Marked

_Page: TypeAlias = tuple[str, float, Sequence[Block]]
"""This holds a page's file name, the share that is done with it, and its content."""
_STEPS = 1000


def _pages(marks: "Sequence[Marked]", title: str, _: IsCancelled) -> Iterator[_Page]:
    from engine.marking.classes.feedback import pages_for
    from gui.report.content.feedback import feedback_page

    pages = pages_for(marks)
    for count, (name, marked) in enumerate(pages.items(), 1):
        yield name, count / len(pages), [*feedback_page(marked, title)]


def _pdf(title: str, blocks: Sequence[Block]) -> bytes:
    writer = PdfWriter(title, "")
    compositor = Compositor(writer)
    for block in blocks:
        compositor.add(block)
    steps = writer.finish()
    try:
        while True:
            next(steps)
    except StopIteration as end:
        return bytes(end.value())


def _archived(documents: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, document in documents.items():
            archive.writestr(f"{name}.pdf", document)
    return content.getvalue()


def _joined(documents: Mapping[str, bytes]) -> bytes:
    import pypdf

    content, whole = io.BytesIO(), pypdf.PdfWriter()
    for document in documents.values():
        whole.append(io.BytesIO(document))
    whole.write(content)
    return content.getvalue()


class FeedbackMaker(QObject):
    """Makes one file of feedback, and then deletes itself."""

    def __init__(self, saver: Saver, marks: "Sequence[Marked]", title: str, path: Path) -> None:
        super().__init__(saver)
        self._saver, self._title, self._path = saver, title, path
        self._documents: dict[str, bytes] = {}
        text, cancel = self.tr("Writing the feedback…"), self.tr("Cancel")
        self._progress = named(progress_box(saver.front, text, cancel, _STEPS), "feedbackProgress")
        self._progress.canceled.connect(self._end)
        self._jobs = JobQueue(self, backlog=1)
        self._jobs.produced.connect(self._add)
        self._jobs.broke.connect(self._end)
        self._jobs.idle.connect(self._save)
        self._jobs.start(partial(_pages, marks, title))

    def _add(self, page: _Page) -> None:
        name, share, blocks = page
        try:
            self._documents[name] = _pdf(self._title, blocks)
        except Exception:
            self._end()  # Feedback that leaves a student out must not be saved.
            raise
        self._progress.setValue(round(_STEPS * share))

    def _save(self) -> None:
        pack = _archived if self._path.suffix.lower() == ".zip" else _joined
        self._saver.write(self._path, partial(pack, self._documents))
        self._end()

    def _end(self) -> None:
        self._jobs.close()
        self._progress.reset()
        self._progress.deleteLater()
        self.deleteLater()
