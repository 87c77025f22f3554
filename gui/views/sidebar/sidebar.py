"""The sidebar holds the form above the result.

The formula, the method, Run and the result keep their room. In a low window the fields scroll.
"""

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from engine.solver.catalogue import Failure
from gui.common.focus import announce
from gui.common.scroller import GUTTER, Scroller, height_at
from gui.common.style.look import Look
from gui.common.widgets import Panel, Text, column, named
from gui.state.draft import Draft
from gui.state.history import History
from gui.views.sidebar.form import MARGIN, Form
from gui.views.sidebar.result.result_card import ResultCard

_NEWS_MS = 6000
_ROOMY_HEIGHT = 790
_LEAST_FIELDS_HEIGHT = 56
_BEFORE_ANY_SLACK = 1000
_ADVISING_WALLS = (Failure.UNDEFINED_STEP, Failure.NO_VALLEY, Failure.NO_PEAK)


class Sidebar(Panel):
    def __init__(self, draft: Draft, history: History, run: QAction) -> None:
        super().__init__()
        self.setMinimumWidth(290)
        self._history, self._draft = history, draft
        self.form, self.card = Form(draft, run, self), ResultCard(history, draft)
        self._news = named(Text(tone="good", size=13, wrap=True), "news")
        self._news.hide()
        self._news_timer = QTimer(self, singleShot=True, interval=_NEWS_MS)
        self._news_timer.timeout.connect(lambda: self._news.say(""))
        margins = MARGIN, 4, MARGIN - GUTTER, 0
        below = column(self.card, *self.form.remarks, None, margins=margins)
        below.setStretchFactor(self.form.paster.whole, _BEFORE_ANY_SLACK)
        self._answer = Scroller(below)
        self._answer.setParent(self)
        self._foot = QWidget(self)
        self._foot_column = column(self._news, margins=(MARGIN, 3, MARGIN, 5))
        self._foot.setLayout(self._foot_column)
        self._is_pinned = False
        """While this is true the form does not grow, which would move its fields."""

        for scroller in (self.form.scroller, self._answer):
            scroller.content_changed.connect(self._arrange)
        draft.problem_changed.connect(self._pin_scrolled_form)
        history.started.connect(self._release_form)
        draft.held_changed.connect(self._arrange)
        for signal in (history.started, history.concluded, draft.held_changed):
            signal.connect(self._reveal_walls)

    def set_look(self, look: Look) -> None:
        self.form.set_look(look)
        self.card.set_look(look)

    def tab_order(self) -> list[QWidget]:
        return [self.form, self._answer, self._foot]

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._is_pinned = False
            self.form.set_roomy(self.height() >= _ROOMY_HEIGHT)
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest, QEvent.Type.Show):
            self._arrange()
        return super().event(event)

    def _arrange(self) -> None:
        """Give the result its height first. Under a drag the form keeps the height that it has."""
        width = self.width()
        room = self.height() - height_at(self._foot, width)
        height = self.form.height()
        if not self._draft.is_held:
            fixed, fields = height_at(self.form, width), self.form.scroller.whole_height(width)
            spare = room - fixed - self._answer.whole_height(width)
            wanted = fixed + min(fields, max(spare, _LEAST_FIELDS_HEIGHT))
            height = min(wanted, height) if self._is_pinned else wanted
        self.form.setGeometry(0, 0, width, height)
        self._answer.setGeometry(0, height, width, max(0, room - height))
        self._foot.setGeometry(0, room, width, self.height() - room)

    def add_to_foot(self, widget: QWidget) -> None:
        self._foot_column.addWidget(widget)

    def announce(self, news: str, tone: str = "good") -> None:
        self._news.say(news, tone)
        self._news_timer.start()
        if news:
            announce(self._news, news)

    def _reveal_walls(self) -> None:
        """Show the walls' fields if a failure names them, but not during a drag."""
        error = (result := self._history.revealed) and result.error
        if error and error.code in _ADVISING_WALLS and not self._draft.is_held:
            self.form.region.reveal_walls()

    def _pin_scrolled_form(self) -> None:
        """Keep a scrolled form's height, or an edit that clears the result would move the field."""
        scroller = self.form.scroller
        is_edited = scroller.isAncestorOf(self.window().focusWidget() or self)
        self._is_pinned = is_edited and scroller.verticalScrollBar().value() > 0

    def _release_form(self) -> None:
        if self._history.task is not None and not self._history.continues:
            self._is_pinned = False
            self._arrange()
