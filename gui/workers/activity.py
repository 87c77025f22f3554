"""Tells whether anything inside an object has yet to reach the screen, and signals when it has.

Such work is a job in a `JobQueue`, a running `Delay` or a running animation. Each is found among
the object's Qt children, so no class keeps an account of its own.
"""

from PySide6.QtCore import QObject, QTimer, QVariantAnimation, Signal, SignalInstance

from gui.workers.job_queue import JobQueue


class Delay(QTimer):
    """This single-shot timer's wait counts as unfinished work."""

    stopped = Signal()

    def __init__(self, parent: QObject, milliseconds: int) -> None:
        super().__init__(parent, singleShot=True, interval=milliseconds)

    def stop(self) -> None:
        if self.isActive():
            super().stop()
            self.stopped.emit()


def is_busy(owner: QObject) -> bool:
    running = QVariantAnimation.State.Running
    return (
        any(queue.busy for queue in owner.findChildren(JobQueue))
        or any(delay.isActive() for delay in owner.findChildren(Delay))
        or any(motion.state() == running for motion in owner.findChildren(QVariantAnimation))
    )


def endings(owner: QObject) -> list[SignalInstance]:
    """Return the signals after which `is_busy(owner)` may have become false."""
    signals = [motion.stateChanged for motion in owner.findChildren(QVariantAnimation)]
    for queue in owner.findChildren(JobQueue):
        signals += [queue.idle, queue.cancelled]
    for delay in owner.findChildren(Delay):
        signals += [delay.timeout, delay.stopped]
    return signals
