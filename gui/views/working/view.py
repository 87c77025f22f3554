"""This widget shows the working of any iteration of any run. It is typeset off the GUI thread."""

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QApplication, QFrame, QScrollArea

from engine.base.locales import Locale
from engine.base.notices import Cancelled, InvalidInput
from engine.solver.running.result import Result
from engine.tables.table import Layout
from gui.common import language
from gui.common.style.look import Look
from gui.common.widgets import named
from gui.views.working.page import INDENT, MARGIN, Item, Page
from gui.workers.job_queue import IsCancelled, JobQueue

_TYPE_SIZE = 15
_LETTERS_PER_EM = 2.3
_LETTERS_STEP = 8
"""The lines are broken anew only when the room has changed by this many letters."""


class _Subject(NamedTuple):
    result: Result
    k: int
    layout: Layout


class _Type(NamedTuple):
    size: int
    colour: str
    letters: int


@lru_cache(maxsize=256)
def _picture(latex: str, size: int, colour: str) -> bytes:
    from engine.formula.printing.typeset import typeset

    try:
        return typeset(latex, size=size, colour=colour).encode()
    except InvalidInput:  # It is too long, so its text is shown.
        return b""


def _items(
    subject: _Subject, kind: _Type, locale: Locale, cancelled: IsCancelled
) -> Iterator[list[Item]]:
    from engine.teaching.working.iteration import preamble, working_of
    from engine.teaching.working.writing import rows_of

    working = working_of(*subject)
    items = [Item(locale.say(working.heading))]
    for text, latex in rows_of(working, locale, kind.letters):
        if cancelled():
            raise Cancelled
        items.append(Item(text, latex, _picture(latex, kind.size, kind.colour) if latex else b""))
    yield [*items, *(Item(locale.say(note)) for note in preamble(subject.result))]


class WorkingView(QScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self._subject: _Subject | None = None
        self._set_in: _Type | None = None
        self.page = Page()
        self.setWidget(self.page)
        self.page.setAutoFillBackground(False)
        self.setFrameShape(QFrame.Shape.NoFrame)
        # A bar that came and went would change the width, and with it the height.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._copy = named(QAction(self), "copyWorking")
        self._copy.triggered.connect(self._copy_text)
        self.addAction(self._copy)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._show)
        self.retranslate()

    @property
    def text(self) -> str:
        return "\n".join(item.text for item in self.page.items)

    def show_iteration(self, result: Result, k: int, layout: Layout) -> None:
        """Show iteration `k`, counted from 1.

        The one shown before stays until this one is typeset.
        """
        old = self._subject
        if old is None or old.result.task.problem != result.task.problem:
            self.say(self.tr("Writing it out…"))
        if old is None or old.result is not result or (old.k, old.layout) != (k, layout):
            self._subject = _Subject(result, k, layout)
            self._request()

    def say(self, message: str) -> None:
        """Show a message in place of any working."""
        self._subject = None
        self._jobs.cancel()
        self._show([Item(self.accessibleName()), Item(message)])

    def set_look(self, look: Look) -> None:
        self.page.look = look
        self._refit()

    def retranslate(self) -> None:
        self.setAccessibleName(self.tr("The working"))
        self._copy.setText(self.tr("Copy the working"))
        self._request()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.LanguageChange:
            self.retranslate()
        super().changeEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._refit()

    def _type(self) -> _Type:
        look = self.page.look
        size, room = look.px(_TYPE_SIZE), self.viewport().width() - look.px(2 * MARGIN + INDENT)
        letters = max(4, round(_LETTERS_PER_EM * room / size / _LETTERS_STEP)) * _LETTERS_STEP
        return _Type(size, look.ink, letters)

    def _refit(self) -> None:
        self.page.fit(self.viewport().width())
        self.page.update()
        if self._type() != self._set_in:
            self._request()

    def _request(self) -> None:
        if self._subject is not None:
            self._set_in = self._type()
            self._jobs.start(partial(_items, self._subject, self._set_in, language.locale()))

    def _show(self, items: Sequence[Item]) -> None:
        self.page.set_items(items)
        self.page.fit(self.viewport().width())
        self.setAccessibleDescription(self.text)

    def _copy_text(self) -> None:
        QApplication.clipboard().setText(self.text)
