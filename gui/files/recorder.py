"""The recorder writes a reel, with progress and a way to cancel.

Plots can only be drawn on the GUI thread. So a worker prepares one shot, waits while the window
draws it, then encodes and writes it: memory holds one frame, however many there are.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from queue import Empty, SimpleQueue

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QProgressBar, QWidget

from engine.base.about import NAME
from engine.base.atomic_write import writing_whole
from engine.base.notices import Cancelled
from engine.solver.running.result import Result
from engine.teaching.moment import Moment
from gui.common.message_boxes import cancel_button
from gui.common.widgets import Text, column, named
from gui.files.reels import FRAME_SIZE, Piece, Reel
from gui.files.saver import Saver
from gui.files.shots import Shot, Staging, shots
from gui.views.plots.function.function_plot import FunctionPlot
from gui.views.plots.paper.frame import Frame, Heading, Words, heading_of, plot_size
from gui.views.plots.paper.images import lay_out
from gui.workers.job_queue import IsCancelled, JobQueue


@dataclass(frozen=True)
class _Script:
    path: Path
    result: Result
    moments: Sequence[Moment]
    staging: Staging
    drawn: SimpleQueue[Piece] = field(default_factory=SimpleQueue)


def _awaited(drawn: SimpleQueue[Piece], cancelled: IsCancelled) -> Piece:
    while not cancelled():
        with suppress(Empty):
            return drawn.get(timeout=0.05)
    raise Cancelled


def _write(script: _Script, cancelled: IsCancelled) -> Iterator[Heading | Shot | Path]:
    with writing_whole(script.path) as file:
        yield heading_of(script.result.task)
        for shot in shots(script.result, script.moments, script.staging, cancelled):
            yield shot
            file.write(_awaited(script.drawn, cancelled)())
        if cancelled():
            raise Cancelled
    yield script.path


class _Progress(QDialog):
    """It is modal, so that the language cannot change halfway through a file."""

    def __init__(self, parent: QWidget, name: str, count: int) -> None:
        super().__init__(parent)
        self.setObjectName("recording")
        self.setWindowTitle(NAME)
        self.setMinimumWidth(380)
        label = Text(wrap=True)
        label.setText(self.tr("Writing {0}…").format(name))
        self.bar = named(QProgressBar(maximum=count, value=0, format="%v / %m"), "recorded")
        buttons = QDialogButtonBox()
        buttons.addButton(cancel_button(self.tr("Cancel")), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        self.setLayout(column(label, self.bar, buttons, spacing=12, margins=(18, 18, 18, 14)))


@dataclass
class _Recording:
    script: _Script
    reel: Reel
    progress: _Progress
    plot: FunctionPlot
    frame: Frame | None = None


class Recorder(QObject):
    def __init__(self, saver: Saver) -> None:
        super().__init__(saver)
        self._saver = saver
        self._recording: _Recording | None = None
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._receive)
        self._jobs.broke.connect(self._clear_away)
        self._jobs.failed.connect(saver.complain)

    def record(
        self, reel: Reel, path: Path, result: Result, moments: Sequence[Moment], staging: Staging
    ) -> None:
        self.cancel()
        script, plot = _Script(path, result, moments, staging), FunctionPlot()
        progress = _Progress(self._saver.front, path.name, len(moments))
        progress.rejected.connect(self.cancel)
        progress.open()
        self._recording = _Recording(script, reel, progress, plot)
        self._jobs.start(partial(_write, script))

    def cancel(self) -> None:
        self._jobs.cancel()
        self._clear_away()

    def _clear_away(self) -> None:
        if (recording := self._recording) is not None:
            self._recording = None
            recording.reel.close()
            recording.plot.deleteLater()
            recording.progress.accept()
            recording.progress.deleteLater()

    def _receive(self, item: Heading | Shot | Path) -> None:
        assert self._recording is not None
        try:
            if isinstance(item, Heading):
                self._set_up(self._recording, item)
            elif isinstance(item, Shot):
                self._draw(self._recording, item)
            else:
                self._clear_away()
                self._saver.saved.emit(item)
        except Exception:
            self.cancel()  # Or the worker would wait for this frame for ever.
            raise

    def _set_up(self, recording: _Recording, heading: Heading) -> None:
        plot, staging = recording.plot, recording.script.staging
        lay_out(plot, plot_size(FRAME_SIZE))
        plot.notation, plot.lengths = staging.layout.names, staging.lengths
        plot.table_layout = staging.layout
        plot.show_line(not staging.hide_curve)
        recording.frame = Frame(plot, heading, Words())

    def _draw(self, recording: _Recording, shot: Shot) -> None:
        plot, frame, bar = recording.plot, recording.frame, recording.progress.bar
        assert frame is not None
        if shot.curve is not plot.curve:
            plot.set_moment(None)
            plot.set_curve(shot.curve, side=shot.side)
        plot.set_moment(shot.moment, shot.check)
        frame.words = shot.words
        bar.setValue(bar.value() + 1)
        recording.script.drawn.put(recording.reel.add(frame, last=bar.value() == bar.maximum()))
