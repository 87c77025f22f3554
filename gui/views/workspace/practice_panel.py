"""Asks the student to place each probe, to evaluate f there, and to pick the side to discard."""

from collections.abc import Sequence
from decimal import Decimal
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent

from engine.base.notices import InvalidInput, Notice, Template
from engine.families import presenter_of
from engine.families.presenter import Discard, PlotQuestion, Question
from engine.families.value_question import ValueQuestion
from engine.plotting.scene import PROBE_STYLES
from engine.teaching.moment import Phase
from gui.common import language
from gui.common.field import Field
from gui.common.style.look import Look
from gui.common.widgets import Panel, Text, button, column, restyle, row
from gui.state.draft import Draft
from gui.state.history import History
from gui.views.plots.function.pointer import Aim, Pointer
from gui.views.workspace.sentence import Sentence

ROUND_CUTS = 5
_SIDE_KEYS: dict[Qt.Key, Discard] = {Qt.Key.Key_Left: "left", Qt.Key.Key_Right: "right"}


def _aim_of(question: PlotQuestion | None) -> Aim:
    if question is None:
        return Aim()
    if question.about == "side":
        return Aim(parts=tuple(question.outer_parts.values()))
    return Aim(probe=PROBE_STYLES[question.about])


class PracticePanel(Panel):
    left = Signal()
    exercise_wanted = Signal()
    ties_chosen = Signal(object)
    """This signal asks for a new run, as the student broke a tie the other way."""

    def __init__(self, history: History, draft: Draft, pointer: Pointer) -> None:
        super().__init__()
        self._history, self._draft, self._pointer = history, draft, pointer
        self._active = self._awaits_run = False
        self._waiting: list[Question] = []
        self._next_place: int | None = None
        self._prompt = Sentence("practicePrompt")
        self._feedback = Text(wrap=True)
        self._feedback.setObjectName("practiceFeedback")
        self._feedback.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._entry = Field("practiceAnswer", large=False)
        self._entry.returnPressed.connect(self._answer_probe)
        self._buttons = {}
        for name, kind, respond in (
            ("Check", "primary", self._answer_probe),
            ("Left", "", partial(self._answer_side, "left")),
            ("Both", "", partial(self._answer_side, "both")),
            ("Right", "", partial(self._answer_side, "right")),
            ("More", "primary", self._next_round),
            ("Another", "", self.exercise_wanted.emit),
            ("Show", "quiet", self._give_up),
            ("Leave", "quiet", self.left.emit),
        ):
            made = self._buttons[name] = button(kind)
            made.setObjectName(f"practice{name}")
            made.clicked.connect(lambda _=False, respond=respond: respond())
        self._controls = row(
            None, self._entry, *self._buttons.values(), None, margins=(12, 0, 12, 0)
        )
        self.setLayout(column(self._prompt, self._controls, self._feedback, margins=(0, 0, 0, 4)))
        history.started.connect(self._receive_run)
        history.grew.connect(self._ask)
        pointer.clicked.connect(self._answer_by_click)
        draft.layout_changed.connect(self._show)
        self._start_over()
        self.retranslate()

    @property
    def has_begun(self) -> bool:
        return self._next_place is not None

    @property
    def _on_plot(self) -> PlotQuestion | None:
        """Return the present question, if a click on the plot can answer it."""
        question = self._waiting[0] if self._waiting else None
        return None if isinstance(question, ValueQuestion) else question

    def retranslate(self) -> None:
        texts = (
            self.tr("Check"), self.tr("◀ Discard the left"), self.tr("Both ends"),
            self.tr("Discard the right ▶"),
            self.tr("More cuts"), self.tr("Another problem"), self.tr("Show me"),
            self.tr("Leave practice"),
        )  # fmt: skip
        for made, text in zip(self._buttons.values(), texts, strict=True):
            made.setText(text)
        self._entry.setAccessibleName(self.tr("Your answer"))
        self._entry.setPlaceholderText(self.tr("a number or a formula"))
        self._show()

    def set_look(self, look: Look) -> None:
        self._prompt.set_look(look)
        padding = f"padding: {look.px(6)}px {look.px(10)}px;"
        sheet = f"* {{ font-size: {look.px(14)}px; }} QPushButton, QLineEdit {{ {padding} }}"
        self.setStyleSheet(sheet)
        self._controls.setSpacing(look.px(8))
        self._entry.setFixedWidth(look.px(190))
        self._feedback.setFixedHeight(look.px(38))
        self._show()

    def set_active(self, active: bool) -> None:
        """Turn practice on or off. The questions begin with the next run."""
        self._active = active
        self._start_over()
        self._next_place = None

    def _receive_run(self) -> None:
        """Go on from the tie if this run follows the student's choice there, or else start over."""
        moment = self._history.moment
        if self._awaits_run and moment is not None and moment.task.tie_choices:
            self._awaits_run = False
            self._waiting = [*presenter_of(moment).questions(moment)][-1:]
            self._move_on("good")
        else:
            self._start_over()

    def _start_over(self) -> None:
        self._awaits_run = False
        self._waiting = []
        self._next_place = self._history.first_cut
        self._round_end = self._history.first_cut + ROUND_CUTS
        self._asked = self._right = 0
        self._slipped = self._scored = False
        self._said: tuple[str, Sequence[Notice]] = ("", ())
        self._show()

    def _ask(self) -> None:
        """Pose the next question, as soon as the search has got that far."""
        history, place = self._history, self._next_place
        if not self._active or place is None or self._waiting or self._scored:
            return
        if place >= history.available:
            return
        if place >= self._round_end and place < len(history.rows) - 1:
            history.go(place - 1, Phase.WHOLE)
        else:
            history.go(place, Phase.BRACKET)
            assert history.moment is not None
            self._waiting = list(presenter_of(history.moment).questions(history.moment))
            self._next_place = place + 1
            if not self._waiting and not history.at_end:  # Nothing is asked about a start point.
                self._round_end += 1
                self._ask()
                return
        self._scored = not self._waiting
        self._pose()

    def _pose(self) -> None:
        if self._waiting:
            self._history.go(self._waiting[0].moment.place, self._waiting[0].moment.phase)
        self._entry.clear()
        self._show()
        # Neither side's button takes the focus, which would look like a hint.
        takers = (self._entry, self._buttons["More"], self._buttons["Another"], self)
        next(taker for taker in takers if taker is self or not taker.isHidden()).setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        side = _SIDE_KEYS.get(event.keyCombination().key())
        if side is not None and self._on_plot is not None and self._on_plot.about == "side":
            self._answer_side(side)
        else:
            super().keyPressEvent(event)

    def _next_round(self) -> None:
        self._round_end += ROUND_CUTS
        self._scored, self._said = False, ("", ())
        self._ask()

    def _answer_probe(self) -> None:
        try:
            self._mark(self._waiting[0].judge_typed(self._entry.text(), self._draft.layout.names))
        except InvalidInput as refused:
            self._said = "bad", [refused.notice]
            self._show()

    def _answer_by_click(self, x: Decimal) -> None:
        if (question := self._on_plot) is None:
            return
        if question.about != "side":
            self._mark(question.judge_pointing(x))
            return
        for side, (low, high) in question.outer_parts.items():
            if low <= x < high:
                self._answer_side(side)

    def _answer_side(self, discarded: Discard) -> None:
        if (question := self._on_plot) is None or self._awaits_run:
            return
        hint = question.judge_side(discarded)
        if hint is None and (choices := question.ties_after(discarded)):
            self._awaits_run = True
            self.ties_chosen.emit(choices)
        else:
            self._mark(hint)

    def _mark(self, hint: Template | None) -> None:
        if hint is None:
            self._move_on("good")
        else:
            self._slipped, self._said = True, ("bad", [Notice(hint)])
            self._entry.selectAll()
            self._show()

    def _give_up(self) -> None:
        if not self._awaits_run:
            self._slipped = True
            self._move_on("muted")

    def _move_on(self, tone: str) -> None:
        self._said = tone, [self._waiting.pop(0).solution(self._draft.layout.names)]
        self._asked, self._right = self._asked + 1, self._right + (not self._slipped)
        self._slipped = False
        if self._waiting:
            self._pose()
        else:
            self._show()
            self._ask()

    def _show(self) -> None:
        question = self._waiting[0] if self._waiting else None
        shown, on_plot = {"Leave"}, self._on_plot
        self._pointer.aim(_aim_of(on_plot))
        if question is not None:
            self._prompt.tell(question.prompt(self._draft.layout.names))
            sides = on_plot.outer_parts if on_plot and on_plot.about == "side" else ()
            shown |= {"Show", *([side.title() for side in sides] or ["Check"])}
        elif self._scored and not self._asked and self._history.moment is not None:
            moment = self._history.moment
            self._prompt.tell(presenter_of(moment).sentences(moment, self._draft.layout))
            shown |= {"Another"}
        elif self._scored:
            score = self.tr("Your score: {0} of {1} right at the first try.")
            self._prompt.tell_plainly(score.format(self._right, self._asked))
            shown |= {"Another"} if self._history.at_end else {"More", "Another"}
        else:
            self._prompt.tell_plainly(self.tr("Press Run to practise on this function."))
        self._entry.setVisible("Check" in shown)
        for name, made in self._buttons.items():
            made.setVisible(name in shown)
        tone, notices = self._said
        sign = {"good": "✓ ", "bad": "✕ "}.get(tone, "")
        said = sign + language.abridge(" ".join(map(language.say, notices)))
        if on_plot is not None and not said:
            names = ", ".join(on_plot.operands(self._draft.layout.names))
            said = self.tr("Click on the plot, or type a formula with {0}.").format(names)
            said = self.tr("You may click that part on the plot.") if "Left" in shown else said
        self._feedback.setText(said)
        restyle(self._feedback, "tone", tone or "muted")
