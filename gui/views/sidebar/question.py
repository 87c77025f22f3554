"""Offers each reading of a doubtful text as a button."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QPushButton, QSizePolicy

from engine.base.notices import Notice
from engine.solver.methods import METHODS
from engine.solver.problem import Problem
from gui.common import language
from gui.common.folding_row import FoldingRow
from gui.common.style.look import LIGHT, Look
from gui.common.widgets import Panel, Text, column, named, row
from gui.workers.job_queue import close_job_queues
from gui.workers.typeset import Typeset

if TYPE_CHECKING:
    from engine.solver.editing.answering import Choice

_TYPE_SIZE = 17


class _Reading(QPushButton):
    """This button shows a reading typeset, or in plain words if there is no formula to show."""

    def __init__(self, latex: str, text: str, look: Look) -> None:
        super().__init__(autoDefault=True)
        self.setProperty("kind", "reading")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        self._shown = (
            Typeset(24, Qt.AlignmentFlag.AlignLeft) if latex else Text(wrap=len(text) > 30)
        )
        self._shown.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._box = row(self._shown, margins=(8, 4, 8, 4))
        self.setLayout(self._box)
        self.set_look(look)
        if isinstance(self._shown, Typeset):
            self._box.setAlignment(self._shown, Qt.AlignmentFlag.AlignCenter)
            self._shown.set_latex(latex)
        else:
            self._shown.setAlignment(Qt.AlignmentFlag.AlignCenter)
            self._shown.setText(text)

    def set_look(self, look: Look) -> None:
        if isinstance(self._shown, Typeset):
            self._shown.set_type(_TYPE_SIZE, look.ink)

    def sizeHint(self) -> QSize:
        """Ask for room for the words on one line, so that the row folds before they wrap."""
        least = QSize(0, 32)
        if isinstance(self._shown, Text):
            least.setWidth(self._shown.fontMetrics().horizontalAdvance(self._shown.text()) + 20)
        return self._box.sizeHint().expandedTo(least)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, self.sizeHint().height())


class Question(Panel):
    """Offers the readings of a doubtful text, likeliest first, and side by side while they fit."""

    answered = Signal(object)
    """This signal carries the problem with the chosen reading."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("question")
        self.readings: list[_Reading] = []
        self._asked: tuple[Problem, Notice, str] | None = None
        self._row: FoldingRow | None = None
        self._look, self._column = LIGHT, column()
        self.setLayout(self._column)
        self.hide()

    def set_look(self, look: Look) -> None:
        self._look = look
        for reading in self.readings:
            reading.set_look(look)

    def ask(self, problem: Problem, fault: Notice | None) -> None:
        """Offer the fault's readings, or hide if it has none."""
        asked = (problem, fault, language.current()) if fault and fault.readings else None
        if asked == self._asked:
            return
        self._asked = asked
        while self.readings:
            self.readings.pop().setObjectName("")  # The new ones take these names.
        if self._row is not None:
            close_job_queues(self._row)
            self._row.hide()
            self._row.deleteLater()  # One of its buttons may be the one that is being clicked.
            self._row = None
        if asked is not None:
            self._offer(problem, asked[1])
        self.setVisible(asked is not None)

    def _offer(self, problem: Problem, fault: Notice) -> None:
        from engine.solver.editing.answering import choices

        titles = {name: language.say(Notice(method.title)) for name, method in METHODS.items()}
        titles |= {"min": self.tr("Minimum"), "max": self.tr("Maximum")}
        offered = choices(problem, fault, decimal_comma=language.locale().decimal_comma)
        for place, choice in enumerate(offered):
            text = choice.text if isinstance(choice.text, str) else language.say(choice.text)
            text = titles[text] if fault.field in ("goal", "method") else text
            reading = named(_Reading(choice.latex, text, self._look), f"reading{place}")
            reading.setAccessibleName(self.tr("Read it as {0}").format(text))
            reading.clicked.connect(partial(self._answer, choice))
            self.readings.append(reading)
        self._row = FoldingRow(*self.readings, spacing=6, even=True)
        self._column.addWidget(self._row)

    def _answer(self, choice: "Choice", _: bool = False) -> None:
        self.answered.emit(choice.problem)
