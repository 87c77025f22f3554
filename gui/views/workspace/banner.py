"""A presentation's header states the problem, and in the end its answer."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontMetricsF, QResizeEvent

from engine.solver.editing.sliders import setting_at, typed
from engine.solver.task import Task
from engine.tables.table import Layout
from engine.teaching.answer import shortfall
from engine.teaching.quantities import subject
from gui.common import language
from gui.common.style.look import LIGHT, Look
from gui.common.widgets import Panel, Text, column, named, row
from gui.state.history import History
from gui.views.answer import answer_line, word_answer
from gui.workers.typeset import Typeset

_VERDICT_SIZE, _HEADLINE_SIZE, _SMALL_SIZE = 19, 27, 15
_GAP = 20
_ANSWER_SHARE = 0.56
"""The answer may take this share of the width. Longer words get smaller type."""
_TITLE_SIZE, _TITLE_SHARE = 17, 0.5


def _statement(task: Task) -> tuple[str, list[str]]:
    """Return the function as LaTeX, and its sliders' values as text, which keeps up with a drag."""
    from engine.formula.names import canonical
    from engine.formula.printing.equation import equation_latex
    from engine.solver.objective.formula_source import FormulaSource

    assert isinstance(task.source, FormulaSource)
    problem, formula, locale = task.problem, task.source.formula, language.locale()
    settings = (setting_at(problem, place) for place in range(len(problem.definitions)))
    values = {canonical(each.name): each for each in settings if each is not None}
    others = tuple(each for each in formula.definitions if each.name not in values)
    used = (values[each.name] for each in formula.definitions if each.name in values)
    latex = equation_latex(
        replace(formula, definitions=others), decimal_comma=locale.decimal_comma, definitions=True
    )
    return latex, [f"{each.name} = {locale.figures(typed(each.value))}" for each in used]


def _terms(task: Task) -> str:
    from engine.teaching.statement import terms_latex

    return terms_latex(task, language.locale().decimal_comma)


class Banner(Panel):
    def __init__(self, history: History, position: Text) -> None:
        super().__init__()
        self.setObjectName("banner")
        self._history, self._position, self._look = history, position, LIGHT
        self._task: Task | None = None
        self._table_layout = Layout()
        self._method = named(Text(tone="muted"), "bannerMethod")
        self._title, self._full_title = named(Text(), "bannerTitle"), ""
        self._formula = Typeset(0, Qt.AlignmentFlag.AlignLeft)
        self._terms = named(Typeset(0, Qt.AlignmentFlag.AlignLeft), "bannerTerms")
        self._headline, self._verdict = (
            named(Text(), "bannerAnswer"),
            named(Text(), "bannerVerdict"),
        )
        self._subject = named(Text(wrap=True), "bannerSubject")
        self._value = named(Text(tone="muted"), "bannerValue")
        for label in (self._headline, self._verdict, self._value):
            label.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._method.setMinimumWidth(1)
        self._setting: list[str] = []
        answer = column(None, self._headline, self._verdict, None, spacing=0)
        statement = column(self._formula, self._subject, self._terms, spacing=0)
        self._rows = row(self._title, self._method, self._value), row(statement, answer)
        self._rows[0].setStretchFactor(self._method, 1)
        self._rows[1].setStretchFactor(statement, 1)
        self.setLayout(column(*self._rows, spacing=0))
        for signal in (history.started, history.moved, history.concluded):
            signal.connect(self.retranslate)

    def set_look(self, look: Look) -> None:
        self._look = look
        self.setFixedHeight(look.px(100))
        self.setContentsMargins(look.px(28), look.px(5), look.px(28), 0)
        for line in self._rows:
            line.setSpacing(look.px(_GAP))
        self._method.set_type(look.px(_SMALL_SIZE))
        self._formula.set_type(look.px(24), look.ink)
        self._subject.set_type(look.px(19))
        for statement in (self._formula, self._subject):
            statement.setFixedHeight(look.px(48))
        self._terms.set_type(look.px(18), look.ink)
        self._terms.setFixedHeight(look.px(24))
        self._title.set_type(look.px(_TITLE_SIZE), bold=True)
        self._fit_words()

    def set_title(self, title: str) -> None:
        if title != self._full_title:
            self._full_title = title
            self._fit_words()

    def set_task(self, task: Task | None) -> None:
        self._task = task
        self.retranslate()

    def set_table_layout(self, layout: Layout) -> None:
        """Take the table's layout, so that the answer has at least the table's digits."""
        self._table_layout = layout
        self.retranslate()

    def retranslate(self) -> None:
        if self.isHidden():
            return
        task, history = self._task, self._history
        experiment = task and task.problem.experiment
        latex, values = _statement(task) if task and not experiment else ("", [])
        self._formula.set_latex(latex)
        self._terms.set_latex(_terms(task) if task else "")
        self._formula.setVisible(experiment is None)
        self._subject.say(language.say(subject(experiment)) if experiment else "")
        self._setting = [self._goal_text(task), *values] if task else []
        result = history.revealed if history.at_end and task is history.task else None
        if result is None or result.pending is not None:
            self._headline.setText("" if task is None else self._position.text())
            self._verdict.say("")
            self._value.say("")
        else:
            answer = word_answer(result, self._table_layout)
            self._headline.setText(answer_line(answer))
            self._verdict.say(answer.verdict, answer.tone)
            if early := shortfall(result):
                self._value.say(language.say(early), "warning")
            else:
                self._value.say(answer.value, "muted")
        self._fit_words()

    def _goal_text(self, task: Task) -> str:
        goals = self.tr("{0}, seeking a minimum"), self.tr("{0}, seeking a maximum")
        return goals[task.maximise].format(language.say(task.method.label))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_words()

    def _fit_words(self) -> None:
        """Fit the words to the banner's width, which they cannot change."""
        look, room = self._look, _ANSWER_SHARE * self.width()
        for label, size, bold in (
            (self._verdict, _VERDICT_SIZE, True),
            (self._headline, _HEADLINE_SIZE, True),
            (self._value, _SMALL_SIZE, False),
        ):
            natural = QFontMetricsF(look.font(size, bold=bold)).horizontalAdvance(label.text())
            pixels = max(10, int(look.px(size) * min(1, room / max(1, natural))))
            if label.font().pixelSize() != pixels:
                label.set_type(pixels, bold=bold)
        elide, widest = self._title.fontMetrics().elidedText, int(_TITLE_SHARE * self.width())
        self._title.say(elide(self._full_title, Qt.TextElideMode.ElideRight, widest))
        beside = (label for label in (self._title, self._value) if not label.isHidden())
        taken = sum(label.sizeHint().width() + look.px(_GAP) for label in beside)
        self._method.setText(self._setting_within(self.contentsRect().width() - taken))

    def _setting_within(self, room: int) -> str:
        """Leave out whole values that do not fit, as one cut short would be another number."""
        advance, kept = self._method.fontMetrics().horizontalAdvance, self._setting
        text = "  ·  ".join(kept)
        while len(kept) > 1 and advance(text) > room:
            kept = kept[:-1]
            text = "  ·  ".join((*kept, "…"))
        return text
