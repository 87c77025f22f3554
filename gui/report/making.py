"""One report is made at a time, in small steps, with progress and a way to cancel."""

from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtCore import QDeadlineTimer, QObject, Qt
from PySide6.QtWidgets import QProgressDialog

from engine.solver.running.result import Result
from gui.common.message_boxes import progress_box
from gui.common.widgets import named
from gui.files.saver import Saver
from gui.report.blocks import Block, Progress
from gui.report.request import Request
from gui.report.writers.compositor import Compositor
from gui.report.writers.pdf import PdfWriter
from gui.report.writers.word import WordWriter
from gui.workers.activity import Delay
from gui.workers.job_queue import IsCancelled, JobQueue

_SLICE_MS = 8
_HALF_WAY = 500
"""At this value of the progress bar the blocks are made, and the pages are yet to be drawn."""


def _blocks(request: Request, cancelled: IsCancelled) -> Iterator[Block]:
    from gui.report.content.handout import handout_blocks
    from gui.report.content.key import key_blocks
    from gui.report.content.outline import report_blocks

    forms = {"report": report_blocks, "key": key_blocks}
    return forms.get(request.form, handout_blocks)(request, cancelled)


@dataclass
class _Work:
    request: Request
    path: Path
    compositor: Compositor
    progress: QProgressDialog
    finishing: Generator[float | None, None, Callable[[], bytes]]


class ReportMaker(QObject):
    def __init__(self, saver: Saver) -> None:
        super().__init__(saver)
        self._saver = saver
        self._work: _Work | None = None
        self._next_slice = Delay(self, 0)
        self._next_slice.timeout.connect(self._finish_some)
        self._jobs = JobQueue(self, backlog=1)
        self._jobs.produced.connect(self._add)
        self._jobs.idle.connect(self._next_slice.start)
        self._jobs.broke.connect(self.cancel)
        self._jobs.failed.connect(saver.complain)

    def make(self, request: Request, path: Path) -> None:
        """Write a Word document if the name ends in .docx, and otherwise a PDF."""
        self.cancel()
        end = 0 if isinstance(request.subject, Result) else 2 * _HALF_WAY
        text, cancel = self.tr("Writing the report…"), self.tr("Cancel")
        progress = named(progress_box(self._saver.front, text, cancel, end), "reportProgress")
        progress.setAttribute(Qt.WidgetAttribute.WA_ShowWithoutActivating)
        progress.canceled.connect(self.cancel)
        kind = WordWriter if path.suffix.lower() == ".docx" else PdfWriter
        writer = kind(request.title, request.writeup.author)
        self._work = _Work(request, path, Compositor(writer), progress, writer.finish())
        self._jobs.start(partial(_blocks, request))

    def start_again(self) -> None:
        if self._work is not None:
            self.make(self._work.request, self._work.path)

    def cancel(self) -> None:
        self._jobs.cancel()
        self._next_slice.stop()
        if (work := self._work) is not None:
            self._work = None
            work.finishing.close()
            work.compositor.close()
            work.progress.reset()
            work.progress.hide()
            work.progress.deleteLater()

    def _add(self, block: Block) -> None:
        assert self._work is not None
        if isinstance(block, Progress):
            self._work.progress.setValue(round(_HALF_WAY * block.share))
            return
        try:
            self._work.compositor.add(block)
        except Exception:
            self.cancel()  # A report with a hole in it must not be saved.
            raise

    def _finish_some(self) -> None:
        if (work := self._work) is None:
            return
        deadline = QDeadlineTimer(_SLICE_MS)
        try:
            share = next(work.finishing)
            while not deadline.hasExpired():
                share = next(work.finishing)
        except StopIteration as end:
            self.cancel()
            self._saver.write(work.path, end.value)
        except Exception:
            self.cancel()
            raise
        else:
            self._next_slice.start()
            work.progress.setMaximum(2 * _HALF_WAY)
            work.progress.setValue(round(_HALF_WAY * (1 + (share or 0))))
