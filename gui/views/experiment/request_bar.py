"""Says where to measure, and takes the value."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy

from engine.solver.catalogue import Note
from engine.solver.problem import Experiment
from engine.solver.running.measurements import is_on_wall, remaining
from engine.solver.running.result import Result
from engine.teaching.quantities import request, titles
from gui.common import language
from gui.common.field import Field
from gui.common.style.look import LIGHT, Look
from gui.common.widgets import Panel, Text, button, column, restyle, row

_REQUEST_SIZES = (22, 19, 16, 13, 11)


class _News(NamedTuple):
    words: Callable[[], str] = str
    """This is called again when the language changes."""
    tone: str = ""
    about_field: bool = False


class RequestBar(Panel):
    entered = Signal(str)
    no_value_found = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("requestBar")
        self._look, self._experiment = LIGHT, Experiment()
        self._result: Result | None = None
        self._request, self._outlook = Text(bold=True), Text(tone="muted")
        self._message = Text(wrap=True)
        self._message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._news = _News()
        self.value = Field("measuredValue", large=False)
        self._record, self._no_value = button("primary"), button()
        self._no_value.clicked.connect(self.no_value_found)
        for name, widget in (
            ("request", self._request), ("outlook", self._outlook),
            ("valueMessage", self._message), ("record", self._record),
            ("noValue", self._no_value),
        ):  # fmt: skip
            widget.setObjectName(name)
        for label in (self._request, self._outlook):
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        line = row(column(self._request, self._outlook, spacing=0), self.value, self._record)
        line.addWidget(self._no_value)
        line.setStretch(0, 1)
        self._column = column(line, self._message, spacing=2)
        self.setLayout(self._column)
        for signal in (self.value.returnPressed, self._record.clicked):
            signal.connect(self._enter)
        self.retranslate()

    @property
    def is_asking(self) -> bool:
        return not self.value.isHidden()

    def _enter(self) -> None:
        self.value.setFocus()
        self.entered.emit(self.value.text())

    def set_look(self, look: Look) -> None:
        self._look = look
        self._column.setContentsMargins(look.px(26), look.px(6), look.px(20), look.px(6))
        self._outlook.set_type(look.px(13))
        self._message.set_type(look.px(13))
        self._request.setFixedHeight(look.px(30))
        self.value.setFixedWidth(look.px(150))
        self.value.setStyleSheet(f"QLineEdit {{ font-size: {look.px(18)}px; }}")
        for each in (self._record, self._no_value):
            each.setStyleSheet(f"font-size: {look.px(14)}px;")
        self._fit_request()

    def show_run(self, experiment: Experiment, result: Result | None) -> None:
        """Show the run. There is no result if the settings are faulty or the replay was stopped."""
        self._experiment, self._result = experiment, result
        self.retranslate()

    def say(
        self, words: Callable[[], str], tone: str = "bad", *, about_field: bool = False
    ) -> None:
        self._news = _News(words, tone, about_field)
        self._show_message()

    def clear_news(self) -> None:
        self.say(str)

    def replace_value(self, text: str) -> None:
        """Replace the typed value and drop its message. A failure to record stays in sight."""
        self.value.setText(text)
        if self._news.about_field:
            self.clear_news()

    def retranslate(self) -> None:
        result, title = self._result, titles(self._experiment)[1]
        finished = result is not None and result.pending is None
        if result is None:
            self._request.setText(self.tr("Nothing to measure yet"))
            self._outlook.setText(self.tr("The settings come first."))
        elif finished:
            self._request.setText(self.tr("No more measurements are needed"))
            self._outlook.setText(self.tr("A wrong value can be corrected in the list."))
        else:
            self._request.setText(request(result, language.locale()))
            self._outlook.setText(self._outlook_text(result))
        self._record.setText(self.tr("Record"))
        self.value.setPlaceholderText(title)
        self.value.setAccessibleName(f"{self._request.text()}: {title}")
        for control in (self.value, self._record):
            control.setVisible(not finished)
        self._no_value.setText(self.tr("No value here"))
        self._no_value.setToolTip(self.tr("At a wall, a point with no value counts as worse."))
        pending = None if result is None else result.pending
        self._no_value.setVisible(
            result is not None and pending is not None and is_on_wall(result.task, pending)
        )
        self._show_message()
        self._fit_request()

    def _outlook_text(self, result: Result) -> str:
        left = remaining(result)
        if left is None and result.task.lacks_bracket:
            return self.tr("Looking for a bracket: the count is not known yet.")
        if left is None:
            return self.tr("The values will tell how many are needed.")
        if left[1]:
            return self.tr("%n measurement(s) to go, this one included.", "", left[0])
        return self.tr("About %n measurement(s) to go, this one included.", "", left[0])

    def _show_message(self) -> None:
        text, tone = self._news.words(), self._news.tone
        restyle(self.value, "invalid", bool(text) and tone == "bad")
        if not text and self._result is not None:
            doubts = (note for note in self._result.notes if note.code is Note.NOT_UNIMODAL)
            text, tone = " ".join(map(language.say, doubts)), "warning"
        self._message.say(text, tone)
        self.value.setAccessibleDescription(text)

    def _fit_request(self) -> None:
        """Shrink the request's type until the whole number is seen."""
        for size in _REQUEST_SIZES:
            self._request.set_type(self._look.px(size), bold=True)
            needed = self._request.fontMetrics().horizontalAdvance(self._request.text())
            if needed <= self._request.width():
                break

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_request()
