"""The checking window judges the draft's work again whenever it or the problem changes."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import QCheckBox, QWidget

from engine.base.notices import Notice
from engine.formats.problem_file import MAX_CODE_CHARACTERS, MAX_WORK_CHARACTERS
from engine.marking.catalogue import WorkFault
from engine.marking.reading.files import read_file
from engine.marking.review import Review, review
from engine.solver.problem import Problem
from gui.common import language
from gui.common.drops import FileDrop
from gui.common.preferences import Preference
from gui.common.style.look import LIGHT, Look
from gui.common.widgets import Panel, Text, button, column, named, row
from gui.state.draft import Draft
from gui.views.checking.editor import WorkEditor
from gui.views.checking.legend import legend_html, mark_names
from gui.views.checking.sketch import SketchView
from gui.views.checking.statement import statement_of
from gui.views.working.view import WorkingView
from gui.workers.activity import Delay
from gui.workers.job_queue import IsCancelled, JobQueue

_TYPING_PAUSE = 250
_SIGNS = {"right": ("✓", "good"), "wrong": ("✗", "bad"), "unsure": ("?", "warning")}


def _reviewing(
    problem: Problem, text: str, strict: bool, cancelled: IsCancelled
) -> Iterator[Review]:
    yield review(problem, text, cancelled, strict)


def _reading(path: str, _: IsCancelled) -> Iterator[str]:
    yield read_file(path)


class CheckingWindow(Panel):
    file_wanted = Signal()

    def __init__(self, parent: QWidget, draft: Draft, hint_only: Preference[bool]) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setObjectName("checking")
        self._draft, self._look = draft, LIGHT
        self._document, self._stored = draft.document, draft.document.work
        self._review: Review | None = None
        self._is_slip_wanted = True
        self._whose, self._strict = "", False
        """This names a handed-in work that is being shown. Such a work never enters the draft."""
        self._checks, self._reads = JobQueue(self), JobQueue(self)
        self._pause = Delay(self, _TYPING_PAUSE)
        self._build()
        self.editor.setPlainText(self._stored)
        self._hint.setChecked(hint_only.value)
        self._hint.toggled.connect(hint_only.set)
        self._connect()
        self.retranslate()

    def _build(self) -> None:
        self.editor, self._sketch, self._working = WorkEditor(), SketchView(), WorkingView()
        self._verdict = named(Text(size=18, bold=True, wrap=True), "workVerdict")
        self._reason = named(Text(size=15, wrap=True), "workReason")
        self._habits = named(Text(tone="muted", wrap=True), "workHabits")
        self._number = named(Text(wrap=True), "workNumber")
        self._unsaved, self._legend = Text(tone="warning", wrap=True), Text(wrap=True)
        self._legend.setTextFormat(Qt.TextFormat.RichText)
        self._open, self._adopt = named(button(), "openWork"), named(button(), "adoptHabits")
        self._slip, self._hint = named(button(), "showSlip"), named(QCheckBox(), "hintOnly")
        self._step = named(QWidget(), "workStep")
        self._step.setLayout(column(self._sketch, self._working, spacing=8))
        self._step.setMinimumWidth(420)
        self._keep = named(button(), "keepCode")
        self._against = named(Text(tone="muted", wrap=True), "workProblem")
        body = row(column(self.editor, self._legend, self._number), self._step, spacing=14)
        body.setStretch(0, 4)
        body.setStretch(1, 3)
        tools = row(self._open, self._keep, self._slip, self._adopt, None, self._hint)
        said = (self._against, self._verdict, self._reason, self._habits, self._unsaved)
        whole = column(*said, tools, spacing=8, margins=(18, 14, 18, 14))
        whole.addLayout(body, 1)
        self.setLayout(whole)
        self.resize(QSize(1200, 820).boundedTo(self.screen().availableSize() - QSize(40, 50)))
        self._unsaved.hide()
        self._keep.hide()

    def _connect(self) -> None:
        self._checks.produced.connect(self._take_review)
        self._reads.produced.connect(self.take)
        self._checks.failed.connect(self._refuse)
        self._reads.failed.connect(self._refuse_file)
        self._pause.timeout.connect(self._check)
        self.editor.textChanged.connect(self._store)
        self.editor.cursorPositionChanged.connect(self._show_step)
        self.editor.file_given.connect(self.read)
        self.editor.rows_pasted.connect(self._want_slip)
        FileDrop(self).dropped.connect(lambda paths: self.read(paths[0]))
        self._draft.changed.connect(self._follow_document)
        self._draft.problem_changed.connect(self._check_soon)
        self._open.clicked.connect(self.file_wanted)
        self._slip.clicked.connect(self._go_to_slip)
        self._adopt.clicked.connect(self._adopt_habits)
        self._keep.clicked.connect(self._keep_code)
        self._hint.toggled.connect(self._show_review)
        QShortcut(QKeySequence(Qt.Key.Key_Escape), self).activated.connect(self.close)

    def take(self, text: str) -> None:
        """Check this text in place of the present one."""
        self._end_visit()
        self._is_slip_wanted = True
        self.editor.replace_text(text)
        self._check()

    def _want_slip(self) -> None:
        self._is_slip_wanted = True

    def visit(self, text: str, whose: str, strict: bool) -> None:
        """Show a handed-in work until the window closes or another work takes its place."""
        self._reads.cancel()
        self._whose, self._strict, self._is_slip_wanted = whose, strict, True
        self.editor.setPlainText(text)  # Undo must not bring back another student's text.
        self._show_no_review(self.tr("Checking…"), "")
        self._check()

    def _end_visit(self) -> None:
        if self._whose:
            self.editor.setPlainText(self._stored)
            self._whose, self._strict = "", False
            self._show_no_review("", "")

    def closeEvent(self, event: QCloseEvent) -> None:
        self._end_visit()

    def read(self, path: str) -> None:
        self._reads.start(partial(_reading, path))

    def set_look(self, look: Look) -> None:
        self._look = self._sketch.look = look
        self._working.set_look(look)
        self.retranslate()

    def retranslate(self) -> None:
        self.setWindowTitle(self.tr("Check my work"))
        self.editor.setAccessibleName(self.tr("Your work"))
        self._sketch.setAccessibleName(self.tr("Your points beside ours"))
        self._open.setText(self.tr("&Open a file…"))
        self._slip.setText(self.tr("&Go to the first slip"))
        self._adopt.setText(self.tr("&Adopt these habits in the form"))
        self._keep.setText(self.tr("&Keep it as my code, for the report"))
        self._hint.setText(self.tr("&Hint only"))
        self._legend.setText(legend_html(self._look))
        self._check_soon()

    def showEvent(self, event: QShowEvent) -> None:
        self._check()

    def _store(self) -> None:
        text = self.editor.text
        fits = bool(self._whose) or len(text) <= MAX_WORK_CHARACTERS
        warning = self.tr("A work of over {0} characters is not saved with the problem.")
        self._unsaved.say("" if fits else warning.format(MAX_WORK_CHARACTERS))
        if fits and not self._whose and text != self._stored:
            self._stored = text
            self._draft.set_work(text)
        self._check_soon()

    def _follow_document(self) -> None:
        document = self._draft.document
        if document is not self._document or document.work != self._stored:
            self._document, self._stored = document, document.work
            self._end_visit()
            self._reads.cancel()
            self._is_slip_wanted = True
            self.editor.setPlainText(document.work)

    def _check_soon(self) -> None:
        """Drop the review, which is out of date. What it said stays until the next one comes."""
        self._checks.cancel()
        self._review = None
        if self.isVisible():
            self._pause.start()

    def _check(self) -> None:
        self._pause.stop()
        against = self.tr("Checked against: {0}").format(statement_of(self._draft.problem))
        self._against.say("\n".join(filter(None, (self._whose, against))))
        if not self._whose:
            self._draft.document.worked_formula = self._draft.problem.formula
        if self.editor.text.strip():
            self._checks.start(
                partial(_reviewing, self._draft.problem, self.editor.text, self._strict)
            )
        else:
            how = self.tr(
                "Paste or drop your program's output, cells from a spreadsheet, a notebook, "
                "a Word file, a PDF or just your answer. It is checked against the problem "
                "in the form."
            )
            self._show_no_review(self.tr("Check my work"), how)

    def _refuse(self, notice: Notice) -> None:
        self._show_no_review(self.tr("This cannot be checked."), language.say(notice))
        is_code = notice.code is WorkFault.CODE
        self._keep.setVisible(is_code and len(self.editor.text) <= MAX_CODE_CHARACTERS)

    def _keep_code(self) -> None:
        self._draft.set_writeup(self._draft.content.writeup._replace(code=self.editor.text))
        self.take("")
        self._reason.say(self.tr("Your code is kept for the report. Now paste its output."))
        self.editor.setFocus()

    def _refuse_file(self, notice: Notice) -> None:
        self._check_soon()
        self._pause.stop()
        self._refuse(notice)

    def _show_no_review(self, headline: str, reason: str) -> None:
        self._review = None
        self._verdict.say(headline, "")
        self._reason.say(reason)
        self.editor.mark((), self._look)
        self.editor.setAccessibleDescription(reason)
        for part in (self._habits, self._keep, self._slip, self._adopt, self._step, self._number):
            part.hide()

    def _take_review(self, made: Review) -> None:
        self._review = made
        self._keep.hide()
        self._show_review()
        if self._is_slip_wanted:
            self._is_slip_wanted = False
            self._go_to_slip()

    def _show_review(self) -> None:
        if self._review is None:
            return
        judgement, is_hint = self._review.judgement, self._hint.isChecked()
        sign, tone = _SIGNS[judgement.verdict]
        self._verdict.say(f"{sign} {language.say(judgement.headline)}", tone)
        slips = [found.hint if is_hint else found.notice for found in judgement.findings[:1]]
        self._reason.say(" ".join(map(language.say, (*slips, *judgement.advice))))
        habits = [*judgement.habits]
        if is_hint:
            habits = [h for h in habits if judgement.verdict == "right" and not h.quotes_result]
        self._habits.say(" ".join(language.say(habit.notice) for habit in habits))
        self._adopt.setVisible(bool(habits) and self._adopted() != self._draft.problem)
        self._slip.setVisible(any(found.span for found in judgement.findings[:1]))
        self.editor.mark(judgement.numbers, self._look)
        self.editor.setAccessibleDescription(f"{self._verdict.text()} {self._reason.text()}")
        self._show_step()

    def _show_step(self) -> None:
        if self._review is None:
            return
        judgement, result = self._review.judgement, self._review.result
        number = self.editor.number_at_cursor()
        slip = next((f for f in judgement.findings if number and f.span == number.span), None)
        said = self.tr("Click a number to see its step.")
        if number:
            said = self.tr("This number: {0}").format(mark_names()[number.mark])
        elif self._hint.isChecked():
            said = self.tr("Click a number to see its mark.")
        if slip and slip is not judgement.findings[0]:
            said = language.say(slip.hint if self._hint.isChecked() else slip.notice)
        self._number.say(said)
        self._step.setVisible(not self._hint.isChecked())
        k = (slip and slip.k) or (number and number.k)
        drawn = (number and number.k) or k  # A wrong cut shows in the row after it.
        self._sketch.show_sketch(self._review.sketch(drawn) if drawn else None)
        if k and k <= result.iterations:
            self._working.show_iteration(result, k, self._draft.layout)
        elif k:
            self._working.say(self.tr("Our search ended before this iteration."))
        else:
            self._working.say(self.tr("Click a number to see its step."))

    def _go_to_slip(self) -> None:
        if self._review is not None and self._review.judgement.findings:
            self.editor.go_to(self._review.judgement.findings[0].span)

    def _adopted(self) -> Problem:
        problem = self._draft.problem
        for habit in self._review.judgement.habits if self._review else ():
            problem = replace(problem, **habit.adopt)
        return problem

    def _adopt_habits(self) -> None:
        self._draft.end_gesture()
        self._draft.set(self._adopted())
        self.editor.setFocus()
