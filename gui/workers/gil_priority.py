"""Gives the GUI thread priority over the workers.

Python shares the GIL evenly, so beside two busy workers a 20 ms frame takes 60. Workers therefore
pause, wherever they look for cancellation, while the GUI thread is in the middle of something.
"""

import time
from threading import Event

from PySide6.QtCore import QAbstractEventDispatcher

_MOST_WAIT_SECONDS = 0.06
"""Workers wait at most this long after a claim, so a window that never rests cannot starve them."""

_resting = Event()
_resting.set()
_claimed_at = 0.0


def claim() -> None:
    """Pause the workers until the event loop rests. GLib's `awake` comes too late to do this."""
    global _claimed_at
    if _resting.is_set():
        _claimed_at = time.monotonic()
        _resting.clear()


def watch(dispatcher: QAbstractEventDispatcher) -> None:
    dispatcher.aboutToBlock.connect(_resting.set)


def give_way() -> None:
    if not _resting.is_set() and (left := _claimed_at + _MOST_WAIT_SECONDS - time.monotonic()) > 0:
        _resting.wait(left)
