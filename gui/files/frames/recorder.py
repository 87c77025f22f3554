"""The recorder writes a reel, with progress and a way to cancel.

Plots can only be drawn on the GUI thread. So a worker prepares one shot, waits while the window
draws it, then encodes and writes it: memory holds one frame, however many there are.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import NamedTuple, TypeAlias

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QProgressBar, QWidget

from engine.base.about import NAME
from engine.base.atomic_write import writing_whole
from engine.base.notices import Cancelled
from gui.common.message_boxes import cancel_button
from gui.common.widgets import Text, column, named
from gui.files.frames.reels import FRAME_SIZE, Piece, Reel
from gui.files.frames.shots import Act, Shot, Staging, fault_shot, shots
from gui.files.saver import Saver
from gui.views.plots.function.function_plot import FunctionPlot
from gui.views.plots.paper.frame import Frame, Heading, Words, heading_of, plot_size
from gui.views.plots.paper.images import lay_out
from gui.workers.job_queue import IsCancelled, JobQueue

Acts: TypeAlias = Callable[[IsCancelled], Iterable[Act]]


@dataclass(frozen=True)
class _Script:
    path: Path
    acts: Acts
    act_count: int
    drawn: SimpleQueue[Piece] = field(default_factory=SimpleQueue)


class _Opening(NamedTuple):
    heading: Heading
    staging: Staging


class _Take(NamedTuple):
    shot: Shot
    done: int
    """The progress is counted in frames, or in problems if there are several."""
    total: int
    is_last: bool


def _awaited(drawn: SimpleQueue[Piece], cancelled: IsCancelled) -> Piece:
    while not cancelled():
        with suppress(Empty):
            return drawn.get(timeout=0.05)
    raise Cancelled


def _heading_and_shots(act: Act, cancelled: IsCancelled) -> tuple[Heading, Iterable[Shot]]:
    if act.result is None:
        return Heading("", act.title, b"", b""), [fault_shot(act)]
    heading = heading_of(act.result.task)._replace(title=act.title)
    return heading, shots(act.result, act.moments, act.staging, cancelled)


def _write(script: _Script, cancelled: IsCancelled) -> Iterator[_Opening | _Take | Path]:
    with writing_whole(script.path) as file:
        for number, act in enumerate(script.acts(cancelled), 1):
            heading, its_shots = _heading_and_shots(act, cancelled)
            yield _Opening(heading, act.staging)
            count = max(1, len(act.moments))
            for at, shot in enumerate(its_shots, 1):
                progress = (at, count) if script.act_count == 1 else (number, script.act_count)
                yield _Take(shot, *progress, is_last=(number, at) == (script.act_count, count))
                file.write(_awaited(script.drawn, cancelled)())
        if cancelled():
            raise Cancelled
    yield script.path


class _Progress(QDialog):
    """This dialog is modal, so that the language cannot change halfway through a file."""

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

    def record(self, reel: Reel, path: Path, acts: Acts, act_count: int = 1) -> None:
        self.cancel()
        script, plot = _Script(path, acts, act_count), FunctionPlot()
        lay_out(plot, plot_size(FRAME_SIZE))
        progress = _Progress(self._saver.front, path.name, act_count)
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

    def _receive(self, item: _Opening | _Take | Path) -> None:
        assert self._recording is not None
        try:
            if isinstance(item, _Opening):
                self._set_up(self._recording, item)
            elif isinstance(item, _Take):
                self._draw(self._recording, item)
            else:
                self._clear_away()
                self._saver.saved.emit(item)
        except Exception:
            self.cancel()  # Or the worker would wait for this frame for ever.
            raise

    def _set_up(self, recording: _Recording, opening: _Opening) -> None:
        plot, (heading, staging) = recording.plot, opening
        plot.notation, plot.lengths = staging.layout.names, staging.lengths
        plot.table_layout = staging.layout
        plot.show_line(not staging.hide_curve)
        recording.frame = Frame(plot, heading, Words())

    def _draw(self, recording: _Recording, take: _Take) -> None:
        shot = take.shot
        plot, frame, bar = recording.plot, recording.frame, recording.progress.bar
        assert frame is not None
        if shot.curve is not plot.curve:
            plot.set_moment(None)
            plot.set_curve(shot.curve, side=shot.side)
        plot.set_moment(shot.moment, shot.check)
        frame.words, frame.shows_plot = shot.words, shot.curve is not None
        bar.setMaximum(take.total)
        bar.setValue(take.done)
        recording.script.drawn.put(recording.reel.add(frame, last=take.is_last))
