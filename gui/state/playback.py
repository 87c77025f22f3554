"""Moves the history's cursor on a timer."""

from PySide6.QtCore import QObject, QTimer, Signal

from gui.common.preferences import Preference
from gui.state.history import History

_CUT_MS = 700
_SUB_STEP_MS = 1800
_FRAME_MS = 16
_TICKS_PER_GLIMPSE = 15
_FIRST_CUT_MS = 900
_QUICKENING = 0.8
_SHARED_MS = 1200
_MOST_SHARE_MS = 120
_LEAST_STRIDE_MS = 40


def quickening_stride(played: int, count: int, speed: float) -> tuple[int, int]:
    """Return how many rows to advance next, and after how many milliseconds.

    The waits shrink geometrically and add up to 4.5 s at most. The `count` rows share 1.2 s more,
    so a run of any length ends within 5.7 s. Rows too brief to be seen are passed over together.
    """
    share, rows, wait = min(_MOST_SHARE_MS, _SHARED_MS / max(1, count)), 0, 0.0
    while wait < _LEAST_STRIDE_MS:
        wait += (_FIRST_CUT_MS * _QUICKENING ** (played + rows) + share) / speed
        rows += 1
    return rows, round(wait)


class Playback(QObject):
    toggled = Signal()

    def __init__(self, history: History, speed: Preference[float], parent: QObject) -> None:
        super().__init__(parent)
        self._history, self._speed = history, speed
        self._chasing = False
        self._held = False
        self._awaiting = False
        self._ticks = 0
        self._played = 0
        self.keeps_even_pace = False
        """If this is set, as in a presentation, every cut gets the same time.

        Otherwise playback quickens.
        """
        self._timer = QTimer(self)
        self._timer.timeout.connect(self._tick)
        history.started.connect(self._history_started)
        history.grew.connect(self._history_grew)
        speed.changed.connect(self._pace)

    @property
    def playing(self) -> bool:
        return self._timer.isActive()

    @property
    def is_chasing(self) -> bool:
        """Tell whether the end has been asked for, and the cursor has yet to reach it."""
        return self._chasing and self.playing

    @property
    def interval(self) -> int:
        """Return the milliseconds from one moment to the next."""
        return _FRAME_MS if self._chasing or not self._speed.value else self._stride()[1]

    def _stride(self) -> tuple[int, int]:
        history, speed = self._history, self._speed.value
        if history.sub_steps or self.keeps_even_pace:
            return 1, round((_SUB_STEP_MS if history.sub_steps else _CUT_MS) / speed)
        return quickening_stride(self._played, len(history.rows), speed)

    def hold(self, held: bool) -> None:
        """Pause, and while `held` leave the cursor for someone else to move."""
        self._held = held
        self.pause()

    def await_run(self) -> None:
        """Get ready to play the run that is on its way, without moving in the old one."""
        self._awaiting, self._chasing = True, False
        self.play()

    def give_up_run(self) -> None:
        self._awaiting = False
        self.pause()

    def play(self) -> None:
        if self._held:
            return
        if self._history.at_end and not self._awaiting:
            self._history.go(0)
        self._played = 0
        self._timer.start(self.interval)
        self.toggled.emit()

    def pause(self) -> None:
        self._chasing = False
        if self.playing:
            self._timer.stop()
            self.toggled.emit()

    def toggle(self) -> None:
        if self.playing:
            self.pause()
        else:
            self.play()

    def seek(self, place: int) -> None:
        self.pause()
        if not self._held:
            self._history.go(place)

    def forward(self) -> None:
        self.pause()
        self._history.forward()

    def back(self) -> None:
        self.pause()
        self._history.back()

    def to_start(self) -> None:
        self.seek(0)

    def to_end(self) -> None:
        """Move to the end. While the search runs, the cursor keeps up with it."""
        self.seek(self._history.available)
        if self._awaiting or not self._history.at_end:
            self._chasing = True
            self.play()

    def _pace(self) -> None:
        self._timer.setInterval(self.interval)

    def _history_started(self) -> None:
        self._awaiting, self._ticks = False, 0
        if not self._history.continues:
            self._played = 0
        if self.playing:
            self._timer.start(self.interval)

    def _history_grew(self) -> None:
        if self._history.moment is None and not self._held:
            self._history.go(0)
            if self._history.at_end:
                self.pause()

    def _advance(self) -> None:
        history, rows = self._history, self._stride()[0]
        if (moment := history.moment) is None:
            return
        if rows == 1:
            history.forward()
        else:
            history.go(moment.place + rows)
        assert history.moment is not None
        self._played += history.moment.place - moment.place

    def _tick(self) -> None:
        if self._awaiting:
            return
        if self._chasing or not self._speed.value:
            # A frame for every few cuts would only slow the search that it waits for.
            self._ticks += 1
            if self._history.is_complete or not self._ticks % _TICKS_PER_GLIMPSE:
                self._history.go(self._history.available)
        else:
            self._advance()
        if self._history.at_end:
            self.pause()
        elif self._timer.interval() != self.interval:
            self._pace()
