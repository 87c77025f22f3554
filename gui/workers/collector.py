"""Collects cyclic garbage on the GUI thread only: Qt objects must not die on a worker."""

import gc
import sys

from PySide6.QtCore import QObject, QTimer

_PERIOD_MS = 250
_FULL_EVERY = 40
_LEAST_NEW_OBJECTS = 700


class Collector(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        gc.disable()
        self._modules = self._ticks = 0
        self._timer = QTimer(self, interval=_PERIOD_MS)
        self._timer.timeout.connect(self._collect)
        self._timer.start()

    def _collect(self) -> None:
        if len(sys.modules) != self._modules:
            # Libraries live for ever. Set aside, they no longer make a collection take 50 ms.
            # Garbage set aside with them is lost, but there are only so many imports.
            self._modules = len(sys.modules)
            gc.freeze()
        elif gc.get_count()[0] > _LEAST_NEW_OBJECTS:
            self._ticks += 1
            gc.collect(1 if self._ticks % _FULL_EVERY else 2)
