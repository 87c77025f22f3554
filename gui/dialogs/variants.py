"""This dialog makes variants of the form's problem, and says how many were rejected and why."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QDialog,
    QFormLayout,
    QFrame,
    QProgressBar,
    QScrollArea,
    QSpinBox,
    QWidget,
)

from engine.base.notices import Notice
from engine.problem_sets.results.summary_columns import where_of
from engine.problem_sets.variants.tally import MOST_VARIANTS, Order, Tally
from engine.solver.problem import Problem
from engine.tables.grid import one_line
from engine.tables.table import MAX_DIGITS, Layout
from gui.common import language
from gui.common.widgets import Text, button, column, named, restyle, row
from gui.dialogs.variant_ranges import VariantRanges
from gui.workers.job_queue import IsCancelled, JobQueue

_USUAL_COUNT = 30
_AUTOMATIC = -1
_TALLEST_RANGES = 200
_LONGEST_FORMULA = 150


def _draw(order: Order, cancelled: IsCancelled) -> Iterator[Notice | Tally]:
    from engine.problem_sets.variants.drawing import draw

    return draw(order, cancelled)


def _spin_box(name: str, least: int, most: int, value: int) -> QSpinBox:
    box = named(QSpinBox(minimum=least, maximum=most), name)
    box.setButtonSymbols(QSpinBox.ButtonSymbols.NoButtons)
    box.setValue(value)
    return box


class VariantsDialog(QDialog):
    wanted = Signal(object)
    """This signal carries the entries to open as a set.

    If they open, the receiver closes the dialog.
    """

    def __init__(self, parent: QWidget, problem: Problem, layout: Layout) -> None:
        super().__init__(parent)
        self.setObjectName("variantsDialog")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setModal(True)
        self.setWindowTitle(self.tr("Variants for a class"))
        self._problem, self._layout = problem, layout
        self._tally: Tally | None = None
        self._ranges = VariantRanges(problem)
        self._count = _spin_box("variantCount", 1, MOST_VARIANTS, _USUAL_COUNT)
        digits = _AUTOMATIC if layout.digits is None else layout.digits
        self._digits = _spin_box("variantDigits", _AUTOMATIC, MAX_DIGITS, digits)
        self._seed = _spin_box("variantSeed", 0, 2**31 - 1, 1)
        self._headline = named(Text(bold=True, wrap=True), "variantsHeadline")
        self._reasons = named(Text(wrap=True), "variantsReasons")
        self._progress = QProgressBar(textVisible=False)
        self._make = named(button(), "drawVariants")
        self._open = named(button(), "openVariants")
        self._jobs = JobQueue(self)
        self._lay_out()
        self._jobs.produced.connect(self._receive)
        self._jobs.failed.connect(self._refuse)
        self._jobs.idle.connect(self._show_state)
        self._make.clicked.connect(self._make_or_stop)
        self._open.clicked.connect(self._hand_over)
        self._ranges.changed.connect(self._forget)
        for box in (self._count, self._digits, self._seed):
            box.valueChanged.connect(self._forget)
        self._forget()

    def _lay_out(self) -> None:
        formula, about = Text(bold=True, wrap=True), Text(tone="muted", wrap=True)
        parts_shown = one_line(self._problem.formula)[:_LONGEST_FORMULA], where_of(self._problem)
        formula.say(language.abridge("   ".join(parts_shown)))
        about.setText(
            self.tr(
                "Each variant is proven to have one optimum, inside its interval, and no "
                "comparison too close to call. No two have the same answer."
            )
        )
        ranges = QScrollArea(widgetResizable=True)
        ranges.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        ranges.setFrameShape(QFrame.Shape.NoFrame)
        ranges.setWidget(self._ranges)
        ranges.setFixedHeight(min(_TALLEST_RANGES, self._ranges.sizeHint().height()))
        self._digits.setSpecialValueText(self.tr("automatic"))
        self._seed.setToolTip(self.tr("One seed always gives the same variants"))
        self._progress.setAccessibleName(self.tr("Progress"))
        self._open.setText(self.tr("Open as a set"))
        form = QFormLayout(verticalSpacing=6)
        form.addRow(self.tr("How many"), self._count)
        digits = self.tr("Significant digits") if self._layout.significant else self.tr("Decimals")
        form.addRow(digits, self._digits)
        form.addRow(self.tr("Seed"), self._seed)
        close = named(button(), "closeVariants")
        close.setText(self.tr("Close"))
        close.clicked.connect(self.reject)
        outcome = self._progress, self._headline, self._reasons
        foot = row(None, self._make, self._open, close)
        parts = formula, about, ranges, form, *outcome, None, foot
        self.setLayout(column(*parts, spacing=10, margins=(18, 18, 18, 14)))
        self.resize(520, 0)

    def done(self, code: int) -> None:
        self._jobs.close()
        super().done(code)

    def _order(self) -> Order:
        digits = self._digits.value()
        layout = replace(self._layout, digits=None, significant=False)
        if digits != _AUTOMATIC:
            layout = replace(self._layout, digits=max(digits, int(self._layout.significant)))
        count, seed = self._count.value(), self._seed.value()
        return Order(self._problem, self._ranges.texts, count, seed, layout)

    def _forget(self) -> None:
        """Stop any draw, and drop an outcome that no longer belongs to the fields."""
        self._jobs.cancel()
        self._tally = None
        self._headline.say("")
        self._reasons.say("")
        self._show_state()

    def _make_or_stop(self) -> None:
        was_busy = self._jobs.busy
        self._forget()
        if not was_busy:
            self._progress.setRange(0, self._count.value())
            self._progress.setValue(0)
            self._jobs.start(partial(_draw, self._order()))
            self._show_state()

    def _receive(self, item: Notice | Tally) -> None:
        if isinstance(item, Notice):
            self._headline.say(language.say(item), "")
            self._progress.setValue(int(str(item.values["passed"])))
            return
        self._tally = item
        self._headline.say(language.say(item.headline), "good" if item.is_complete else "bad")
        reasons = [f"• {language.say(reason)}" for reason in item.reasons]
        advice = language.abridge(" ".join(map(language.say, item.advice)))
        self._reasons.say("\n".join(filter(None, (*reasons, advice))))

    def _refuse(self, fault: Notice) -> None:
        reason = language.say(fault)
        if fault.field != "vary":
            reason = self.tr("Correct the problem in the main window first. {0}").format(reason)
        self._headline.say(reason, "bad")

    def _show_state(self) -> None:
        busy, tally = self._jobs.busy, self._tally
        self._progress.setVisible(busy)
        self._make.setText(self.tr("Stop") if busy else self.tr("Make variants"))
        self._open.setVisible(bool(tally and tally.entries))
        next_step = self._open if tally and tally.is_complete else self._make
        if next_step is self._open and self._make.hasFocus():
            self._open.setFocus()
        next_step.setDefault(True)
        for each in (self._make, self._open):
            restyle(each, "kind", "primary" if each is next_step else "")
        self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))

    def _hand_over(self) -> None:
        if self._tally is not None:
            self.wanted.emit(self._tally.entries)
