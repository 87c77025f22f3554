"""Provides a slider for a definition that is a number, and a list of all such sliders."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QFocusEvent, QHideEvent, QMouseEvent, QWheelEvent
from PySide6.QtWidgets import QGridLayout

from engine.solver.editing.sliders import Setting, setting_at, typed, with_setting
from gui.common import language
from gui.common.slider import Slider
from gui.common.style.look import LIGHT, Look
from gui.common.widgets import Panel, Text
from gui.state.draft import Draft

_PAGES = 10
_LIST_COLUMNS = 3


class ValueSlider(Slider):
    """Sets the value of one definition. It is disabled while that is not a number."""

    def __init__(self, draft: Draft, place: int) -> None:
        super().__init__()
        self._draft, self._place = draft, place
        self._visit = object()
        self.setting: Setting | None = None
        self.sliderPressed.connect(lambda: draft.hold(True))
        self.sliderReleased.connect(lambda: draft.hold(False))
        self.valueChanged.connect(self._propose)
        draft.problem_changed.connect(self.show_draft)
        self.show_draft()

    def show_draft(self) -> None:
        setting = setting_at(self._draft.latest_problem, self._place)
        if setting is None:
            self.setSliderDown(False)
        self.setEnabled(setting is not None)
        before, self.setting = self.setting, setting
        if setting is None or setting == before:
            return
        self.setAccessibleName(setting.name)
        self.setAccessibleDescription(language.locale().figures(typed(setting.value)))
        with QSignalBlocker(self):
            self.setRange(0, setting.track.last)
            self.setPageStep(max(1, setting.track.last // _PAGES))
            self.setValue(setting.track.stop_near(setting.value))

    def _propose(self, stop: int) -> None:
        if (setting := self.setting) is not None:
            moved, comma = setting.track.value_at(stop), language.locale().decimal_comma
            self.setting = None  # Until the draft tells what became of it.
            problem = with_setting(
                self._draft.latest_problem, self._place, setting._replace(value=moved), comma
            )
            self._draft.propose(problem, self._visit)
            self.show_draft()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._draft.hold(True)  # A press on the groove moves the value before the slider is down.
        super().mousePressEvent(event)
        self._draft.hold(self.isSliderDown())

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._visit = object()  # The next keys are another step of Undo.
        self.setSliderDown(False)  # The release may never come.
        super().focusOutEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self.setSliderDown(False)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling the sidebar must not change a value on the way.


class SliderList(Panel):
    """Shows only the names, values and sliders, side by side, while the form is out of sight."""

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft, self._look = draft, LIGHT
        self._entries: dict[int, tuple[Text, ValueSlider]] = {}
        self._unused: tuple[int, ...] = ()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        draft.problem_changed.connect(self.retranslate)
        self.retranslate()

    @property
    def is_empty(self) -> bool:
        return not self._settings()

    def leave_out(self, places: tuple[int, ...]) -> None:
        self._unused = places
        self.retranslate()

    def _settings(self) -> dict[int, Setting]:
        problem = self._draft.problem
        places = (at for at in range(len(problem.definitions)) if at not in self._unused)
        return {at: setting for at in places if (setting := setting_at(problem, at)) is not None}

    def set_look(self, look: Look) -> None:
        self._look = look
        for label, _ in self._entries.values():
            label.set_type(look.px(13), bold=True)
            label.setFixedWidth(look.px(84))  # Or a longer number would push its slider.

    def retranslate(self) -> None:
        settings = self._settings()
        if settings.keys() != self._entries.keys():
            self._build([*settings])
        for place, (name, value, _) in settings.items():
            self._entries[place][0].setText(f"{name} = {language.locale().figures(typed(value))}")

    def _build(self, places: list[int]) -> None:
        while self._entries:
            for widget in self._entries.popitem()[1]:
                widget.hide()
                widget.deleteLater()
        for count, place in enumerate(places):
            label, slider = self._entries[place] = Text(), ValueSlider(self._draft, place)
            label.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            slider.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # A clicker must still step the search.
            line, column = divmod(count, _LIST_COLUMNS)
            self._grid.addWidget(label, line, 2 * column)
            self._grid.addWidget(slider, line, 2 * column + 1)
        self.set_look(self._look)
