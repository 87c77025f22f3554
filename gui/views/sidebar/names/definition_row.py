"""Shows one definition: its name, its value or formula, and any slider with its range."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtWidgets import QWidget

from engine.base.notices import InvalidInput, Notice, TextSpan
from engine.solver.editing.sliders import MOST_STOPS, Track, typed, with_entry, with_setting
from gui.common import language
from gui.common.field import Field
from gui.common.style.look import LIGHT, Look
from gui.common.style.symbols import icon
from gui.common.widgets import Panel, Text, button, column, named, row
from gui.state.draft import Draft
from gui.views.sidebar.message import Message
from gui.views.sliders import ValueSlider

_NUMBER_WIDTH = 58
_UNLIMITED = 2**24 - 1


def _reason(notice: Notice) -> str:
    """Return a notice's text without the definition's name, which its row shows already."""
    reason = notice.values.get("reason")
    return language.say(reason if isinstance(reason, Notice) else notice)


class DefinitionRow(Panel):
    entered = Signal()

    def __init__(self, draft: Draft, place: int) -> None:
        super().__init__()
        self._draft, self._place, self._look = draft, place, LIGHT
        self.name, self.value, *self._range = (
            Field(f"{part}{place}", large=False)
            for part in ("name", "value", "sliderLow", "sliderHigh", "sliderStep")
        )
        self.name.setProperty("kind", "name")
        self.name.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.slider = named(ValueSlider(draft, place), f"valueSlider{place}")
        self._unfold = named(button("quiet"), f"sliderRange{place}")
        self._unfold.setCheckable(True)
        self._remove = named(button("quiet"), f"remove{place}")
        self.message = Message(draft, f"definitionMessage{place}")
        self._range_message = named(Text(tone="bad", size=13, wrap=True), f"rangeMessage{place}")
        self._range_message.hide()
        self._titles = [Text(tone="muted", size=13) for _ in self._range]
        self._details = QWidget()
        self._track: Track | None = None
        self._shown: object = None
        self._lay_out()

        for field in (self.name, self.value):
            field.textChanged.connect(self._edit)
            field.returnPressed.connect(self.entered)
        for field in self._range:
            field.editingFinished.connect(self._set_range)
        self._unfold.toggled.connect(self._arrange)
        self._remove.clicked.connect(lambda: draft.set(with_entry(draft.problem, place, None)))

    def _lay_out(self) -> None:
        equals = Text(tone="muted")
        equals.setText("=")
        for small in (self._unfold, self._remove):
            small.setIconSize(QSize(11, 11))
            small.setFixedWidth(19)
        line = row(
            self.name, equals, 1, self.value, 3, self.slider, self._unfold, self._remove, spacing=1
        )
        line.setStretchFactor(self.slider, 1)
        pairs = (column(*pair, spacing=1) for pair in zip(self._titles, self._range, strict=True))
        ends = row(*pairs, spacing=6)
        self._details.setLayout(column(ends, self._range_message, margins=(12, 0, 0, 5)))
        self.setLayout(column(line, self._details, self.message, spacing=2))

    @property
    def controls(self) -> list[QWidget]:
        """List the controls other than the name and the value, in the order of the Tab key."""
        return [self.slider, self._unfold, *self._range, self._remove]

    def retranslate(self) -> None:
        titles = self.tr("Lowest"), self.tr("Highest"), self.tr("In steps of")
        for label, field, title in zip(self._titles, self._range, titles, strict=True):
            label.setText(title)
            field.setAccessibleName(title)
        name = self.name.text().strip()
        self.name.setAccessibleName(self.tr("Name"))
        self.value.setAccessibleName(self.tr("Value of {0}").format(name))
        for small, text in (
            (self._unfold, self.tr("Slider range")),
            (self._remove, self.tr("Remove")),
        ):
            small.setAccessibleName(f"{text}: {name}")
            small.setToolTip(text)

    def set_look(self, look: Look) -> None:
        self._look = look
        self._remove.setIcon(icon("remove", look.muted))
        self._unfold.setIcon(icon("range", look.muted))

    def show_draft(self) -> None:
        self.slider.show_draft()
        shown = self._draft.problem.definitions[self._place], self.slider.setting
        if shown == self._shown:
            return
        self._shown = shown
        name, _, value = shown[0].partition("=")
        renamed = name.strip() != self.name.text().strip() or not self.name.accessibleName()
        for field, text in ((self.name, name), (self.value, value)):
            with QSignalBlocker(field):
                field.show_text(text if field.text() == text else text.strip())
        if renamed:
            self.retranslate()
        self._arrange()

    def show_notices(self, fault: Notice | None, notes: Sequence[Notice]) -> None:
        self.name.unmark()
        self.value.unmark()
        self.value.setAccessibleDescription("" if fault is None else _reason(fault))
        if fault is None:
            self.message.say("\n".join(map(_reason, notes)), "muted")
            return
        self.message.say(_reason(fault), "bad")
        entry, span = self._draft.problem.definitions[self._place], fault.span
        skipped = len(entry) - len(self.value.text()) if entry.endswith(self.value.text()) else 0
        if span is not None and span.end < skipped:
            self.name.mark(None, self._look.bad)
        else:
            span = span and TextSpan(max(0, span.start - skipped), span.end - skipped)
            self.value.mark(span, self._look.bad)

    def _edit(self) -> None:
        entry = f"{self.name.text()}={self.value.text()}"
        problem = replace(with_entry(self._draft.problem, self._place, entry), seek_global=False)
        self._draft.set(problem, gesture=self.sender())
        self.retranslate()

    def _arrange(self) -> None:
        setting = self.slider.setting
        # A number that is being typed anew keeps its slider's room.
        slides = setting is not None or self.value.text().strip() in ("", "-", "−")
        self.value.setMinimumWidth(_NUMBER_WIDTH)
        self.value.setMaximumWidth(_NUMBER_WIDTH if slides else _UNLIMITED)
        self.slider.setVisible(slides)
        self._unfold.setVisible(slides)
        self._unfold.setEnabled(setting is not None)
        self._details.setVisible(setting is not None and self._unfold.isChecked())
        if setting is not None and setting.track != self._track:
            self._track, comma = setting.track, language.locale().decimal_comma
            for field, number in zip(self._range, setting.track, strict=True):
                field.show_text("" if number is None else typed(number, comma))
            self._range[-1].setPlaceholderText(typed(setting.track.pitch, comma))
            self._range_message.say("")

    def _set_range(self) -> None:
        from engine.solver.editing.defining import range_end

        problem, setting = self._draft.latest_problem, self.slider.setting
        if setting is None or self.isHidden():
            return
        low, high, step = (field.text() for field in self._range)
        try:
            ends = range_end(problem, low), range_end(problem, high)
            track = Track(*ends, range_end(problem, step) if step.strip() else None)
        except InvalidInput as refused:
            self._range_message.say(language.say(refused.notice))
            return
        self._range_message.say(complaint := self._complaint(track))
        if not complaint and track != setting.track:
            comma = language.locale().decimal_comma
            ranged = with_setting(problem, self._place, setting._replace(track=track), comma)
            self._draft.propose(ranged, object())

    def _complaint(self, track: Track) -> str:
        if track.low >= track.high:
            return self.tr("The lowest value must be below the highest.")
        if not track.is_plain:
            return self.tr("These numbers are too large or too small for a slider.")
        if not track.is_sound:
            return self.tr("The range must hold from 1 to {0} steps.").format(MOST_STOPS)
        return ""
