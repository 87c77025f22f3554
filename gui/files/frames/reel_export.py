"""Asks which cuts go into slides or an animated GIF, and where the file goes."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QSpinBox,
)

from engine.families.storyboard import Excerpt, moments
from engine.problem_sets.reading import Entry
from engine.solver.problem import MAX_CUTS
from engine.solver.running.result import Result
from engine.tables.table import Layout
from gui.common import language
from gui.common.choice import Choice
from gui.common.preferences import Preferences
from gui.common.widgets import Text, named, row
from gui.files.frames.deck import deck
from gui.files.frames.recorder import Recorder
from gui.files.frames.reels import Animation, Slides
from gui.files.frames.shots import Act, Staging
from gui.files.saver import Saver

_FRAME_SECONDS = (0.25, 0.5, 1, 2, 4)
_CUTS_IN_A_DECK = 5
"""A deck shows this many cuts of each problem, unless the user asks for more."""


def _cut_box(name: str, cuts: int, value: int) -> QSpinBox:
    box = named(QSpinBox(minimum=1, maximum=max(1, cuts), value=value), name)
    box.setButtonSymbols(QAbstractSpinBox.ButtonSymbols.NoButtons)
    box.setCorrectionMode(QAbstractSpinBox.CorrectionMode.CorrectToNearestValue)
    box.setMinimumWidth(70)
    return box


class ReelExport(QDialog):
    def __init__(
        self,
        subject: Result | Sequence[Entry],
        layout: Layout,
        stem: str,
        saver: Saver,
        recorder: Recorder,
        preferences: Preferences,
        *,
        animated: bool,
    ) -> None:
        super().__init__(saver.front)
        self.setObjectName("reelExport")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(self.tr("Animated GIF") if animated else self.tr("Slides as PDF"))
        self._subject, self._table_layout, self._stem = subject, layout, stem
        self._saver, self._recorder, self._preferences = saver, recorder, preferences
        self._animated = animated

        if isinstance(subject, Result):
            cuts = last = subject.iterations
            self._has_walk = subject.task.walk is not None
        else:
            cuts, last = MAX_CUTS, _CUTS_IN_A_DECK
            self._has_walk = any(each.problem and each.problem.step for each in subject)
        self._has_cuts = cuts > 0
        self._first, self._last = _cut_box("firstCut", cuts, 1), _cut_box("lastCut", cuts, last)
        self._last.setAccessibleName(self.tr("Last cut"))
        follow = preferences.follow.value
        self._walk = self._switch("withWalk", self.tr("Begin with the search for a bracket"), True)
        self._sub_steps = self._switch(
            "withSubSteps", self.tr("Show each sub-step"), preferences.sub_steps.value
        )
        self._follow = self._switch("withFollowing", self.tr("Follow the search"), follow)
        self._ending = self._switch("withEnding", self.tr("End with the answer"), True)
        self._pace = Choice("frameSeconds")
        self._pace.offer({str(s): language.locale().figures(f"{s:g} s") for s in _FRAME_SECONDS})
        self._pace.select("2" if preferences.sub_steps.value else "1")
        self._count = named(Text(tone="muted"), "frameCount")
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self._ok = buttons.button(standard.Ok)
        self._lay_out(buttons)
        for box in (self._first, self._last):
            box.valueChanged.connect(self._show_count)
        self.accepted.connect(self._export)
        self._show_count()

    def _switch(self, name: str, text: str, on: bool) -> QCheckBox:
        box = named(QCheckBox(text), name)
        box.setChecked(on)
        box.toggled.connect(self._show_count)
        return box

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        form = QFormLayout(self, verticalSpacing=8, horizontalSpacing=12)
        form.setContentsMargins(18, 18, 18, 14)
        self.setMinimumWidth(400)
        until = Text()
        until.setText(self.tr("to"))
        self._first.setAccessibleName(self.tr("First cut"))
        form.addRow(self.tr("From cut"), cuts := row(self._first, until, self._last, None))
        form.addRow(self.tr("Each frame lasts"), pace := row(self._pace, None))
        self._pace.setMinimumContentsLength(6)
        self._pace.setAccessibleName(self.tr("Each frame lasts"))
        for box in (self._walk, self._sub_steps, self._follow, self._ending):
            form.addRow(box)
        form.addRow(row(self._count, None, buttons, margins=(0, 8, 0, 0)))
        form.setRowVisible(cuts, self._has_cuts)
        form.setRowVisible(pace, self._animated)
        form.setRowVisible(self._walk, self._has_walk)

    def _excerpt(self) -> Excerpt:
        first, last = sorted((self._first.value(), self._last.value()))
        switches = (box.isChecked() for box in (self._sub_steps, self._walk, self._ending))
        return Excerpt(first, last, *switches)

    def _show_count(self) -> None:
        if not isinstance(self._subject, Result):
            self._count.setText(self.tr("%n problem(s)", "", len(self._subject)))
            return
        count = len(moments(self._subject, self._excerpt()))
        frames, pages = self.tr("%n frame(s)", "", count), self.tr("%n slide(s)", "", count)
        self._count.setText(frames if self._animated else pages)
        self._ok.setEnabled(count > 0)

    def _export(self) -> None:
        """Ask for a file and record it.

        The controls are read first, as this dialog is deleted while the file dialog is open.
        """
        subject, excerpt, preferences = self._subject, self._excerpt(), self._preferences
        lengths = preferences.lengths.value or self._sub_steps.isChecked()
        follow, hidden = self._follow.isChecked(), preferences.hide_curve.value
        staging = Staging(self._table_layout, follow, lengths, hidden)
        frame_ms = round(1000 * float(self._pace.currentData()))
        kinds = {"GIF": ".gif"} if self._animated else {"PDF": ".pdf"}
        stem = self._stem if self._animated else self.tr("{0}-slides").format(self._stem)
        if place := self._saver.ask(self.windowTitle(), stem, kinds):
            reel = Animation(frame_ms) if self._animated else Slides(place[0].stem)
            if isinstance(subject, Result):
                act = Act(subject, moments(subject, excerpt), staging)
                self._recorder.record(reel, place[0], lambda _: [act])
            else:
                acts = partial(deck, subject, excerpt, staging)
                self._recorder.record(reel, place[0], acts, len(subject))
