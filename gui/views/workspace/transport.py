"""Shows the playback controls: play, the steps, the slider and the speed."""

from PySide6.QtCore import QSize, Qt, QTimer

from gui.common import language
from gui.common.choice import Choice
from gui.common.preferences import SPEEDS, Preference
from gui.common.slider import Slider
from gui.common.style.look import LIGHT, Look
from gui.common.style.symbols import icon
from gui.common.widgets import Panel, Text, bold_width, button, named, row
from gui.state.commands import Commands
from gui.state.history import History
from gui.state.playback import Playback
from gui.views.position import position_text

_SLOW_SEARCH_MS = 300
_PLAY_WIDTH, _AROUND_PLAY = 104, 50


class Transport(Panel):
    def __init__(
        self, history: History, playback: Playback, commands: Commands, speed: Preference[float]
    ) -> None:
        super().__init__()
        self._history, self._playback, self._look = history, playback, LIGHT
        self._actions = {
            "start": commands.to_start,
            "back": commands.step_back,
            "forward": commands.step_forward,
            "end": commands.to_end,
        }
        self._steps = {name: button("quiet", action) for name, action in self._actions.items()}
        self._play = button("pill", commands.play_pause)
        self._play.setIconSize(QSize(13, 13))
        self._stop = button(action=commands.stop)
        self._stop.hide()
        self._slow = QTimer(self, singleShot=True, interval=_SLOW_SEARCH_MS)
        self._slow.timeout.connect(self._stop.show)
        self._slider = named(Slider(), "slider")
        self.position = Text()
        self.position.setObjectName("position")
        self.position.setMinimumWidth(132)
        self.position.setFixedHeight(28)
        self.position.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._speed = Choice("speed")
        self._speed.setMinimumContentsLength(4)
        start, back, forward, end = self._steps.values()
        self.setLayout(
            row(
                start, back, 4, self._play, 4, forward, end, 12,
                self._slider, self.position, self._stop, self._speed,
                spacing=4, margins=(20, 0, 20, 10),
            )
        )  # fmt: skip
        self.retranslate()
        self._speed.select(str(speed.value))
        self._speed.picked.connect(lambda key: speed.set(float(key)))
        speed.changed.connect(lambda value: self._speed.select(str(value)))
        self._slider.valueChanged.connect(playback.seek)
        self._slider.valueChanged.connect(self._show_position)  # The cursor may be held.
        playback.toggled.connect(self._show_playing)
        for signal in (history.started, history.grew, history.moved, history.concluded):
            signal.connect(self._show_position)

    def retranslate(self) -> None:
        for name, action in self._actions.items():
            self._steps[name].setAccessibleName(action.iconText())
            self._steps[name].setToolTip(action.iconText())
        words = bold_width(self._play, self.tr("Pause"), self.tr("Play"))
        self._play.setMinimumWidth(max(_PLAY_WIDTH, words + _AROUND_PLAY))
        self._stop.setText(self.tr("Stop"))
        self._slider.setAccessibleName(self.tr("Cut"))
        self._speed.setAccessibleName(self.tr("Speed"))
        figures, instant = language.locale().figures, self.tr("Instant")
        self._speed.offer({str(s): figures(f"{s:g}×") if s else instant for s in SPEEDS})
        self._show_playing()
        self._show_position()

    def set_look(self, look: Look) -> None:
        self._look = look
        for name, step in self._steps.items():
            step.setIcon(icon(name, look.ink))
        self._show_playing()

    def set_searching(self, searching: bool) -> None:
        """Offer the Stop button, but only once a search has run long enough to need it."""
        if searching:
            self._slow.start()
        else:
            self._slow.stop()
            self._stop.hide()

    def _show_playing(self) -> None:
        playing = self._playback.playing
        self._play.setText(self.tr("Pause") if playing else self.tr("Play"))
        self._play.setIcon(icon("pause" if playing else "play", self._look.paper))

    def _show_position(self) -> None:
        history, moment = self._history, self._history.moment
        self._slider.blockSignals(True)
        self._slider.setRange(0, max(0, history.available - 1))
        self._slider.setValue(0 if moment is None else moment.place)
        self._slider.blockSignals(False)
        self._slider.setEnabled(moment is not None)
        self.position.setText("" if moment is None else position_text(moment))
