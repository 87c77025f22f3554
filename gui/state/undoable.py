"""Provides Undo and Redo for anything whose state is one immutable value."""

from collections import deque
from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

from PySide6.QtCore import QObject

Version = TypeVar("Version")

_MOST_STEPS = 1000


class Undoable(QObject, Generic[Version]):
    def __init__(self, first: Version, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._now = first
        self._past: deque[Version] = deque(maxlen=_MOST_STEPS)
        self._future: deque[Version] = deque()
        self._gesture: Hashable = None

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    @property
    def can_redo(self) -> bool:
        return bool(self._future)

    def undo(self) -> None:
        if self._past:
            self.end_gesture()
            self._future.append(self._now)
            self._show(self._past.pop(), edit=self._now)

    def redo(self) -> None:
        if self._future:
            self.end_gesture()
            self._past.append(self._now)
            version = self._future.pop()
            self._show(version, edit=version)

    def end_gesture(self) -> None:
        self._gesture = None

    def _record(self, version: Version, gesture: Hashable = None) -> None:
        """Make a step of Undo. Changes in a row that name the same gesture share one."""
        if version == self._now:
            return
        edit = version
        if not gesture or gesture != self._gesture:
            self._past.append(self._now)
        elif version == self._past[-1]:  # The gesture has come back to where it began.
            version, gesture = self._past.pop(), None
        self._gesture = gesture
        self._future.clear()
        self._show(version, edit)

    def _forget_steps(self) -> None:
        self._past.clear()
        self._future.clear()
        self.end_gesture()

    def _rewrite_steps(self, rewritten: Callable[[Version], Version]) -> None:
        self._past = deque(map(rewritten, self._past), _MOST_STEPS)
        self._future = deque(map(rewritten, self._future))

    def _show(self, version: Version, edit: Version) -> None:
        """Make `version` the present one, and signal it.

        `edit` is the later version of the step that is being made, undone or redone.
        """
        raise NotImplementedError
