"""Presents a problem set as a lecture, exports it as one deck, and opens "Why 0.618?"."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QToolButton

from engine.base.notices import QT_TRANSLATE_NOOP
from gui.common.widgets import named
from gui.shell.feature import Command, Feature, Section

if TYPE_CHECKING:
    from engine.problem_sets.reading import Entry
    from gui.shell.set_controller import SetController
    from gui.shell.window import Window


class LectureWiring(QObject):
    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._window = window
        window.launcher.sets_made.connect(self._connect)
        window.commands["presentSet"].triggered.connect(self._present)
        link = named(QToolButton(window.menus, autoRaise=True), "whyGoldenLink")
        link.setDefaultAction(window.commands["whyGolden"])
        link.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # The menus have the same command.
        link.setCursor(Qt.CursorShape.PointingHandCursor)
        window.menus.setCornerWidget(link)

    def _connect(self, sets: "SetController") -> None:
        sets.draft.entries_changed.connect(lambda _: self._offer())
        sets.entry_opened.connect(self._offer)
        sets.lecture_wanted.connect(self._present)
        sets.view.commands.present.triggered.connect(self._present)
        sets.view.commands.slides.triggered.connect(self._window.commands["exportDeck"].trigger)
        self._window.lecture.changed.connect(self._hide_the_answers)

    def _offer(self, first: "Entry | None" = None) -> None:
        self._window.lecture.offer(self._window.launcher.sets().draft.entries, first)

    def _hide_the_answers(self) -> None:
        if self._window.lecture.active:
            self._window.launcher.sets().view.hide()

    def _present(self) -> None:
        """Give the lecture from its first problem. With no set open, ask for one."""
        window, sets = self._window, self._window.launcher.sets()
        if not sets.draft.entries:
            sets.open_to_present()
            return
        self._offer()
        if window.lecture.is_due:
            window.presentation.begin_lecture()
        else:
            sets.show()  # It says what is wrong with each row.


def _export_deck(window: "Window") -> None:
    sets = window.launcher.sets()
    if sets.draft.entries:
        window.exporter.deck(sets.draft.entries, sets.documents.stem)
    else:
        sets.show()  # It says how to begin.


def _explain_the_ratio(window: "Window") -> None:
    from gui.dialogs.why_golden.scene import WhyGolden

    window.playback.pause()
    scene = window.findChild(WhyGolden) or WhyGolden(window, window.preferences.theme)
    scene.bring_up(full_screen=window.presentation.active)


FEATURE = Feature(
    Command(
        "presentSet",
        QT_TRANSLATE_NOOP("Commands", "Present a set as a &lecture"),
        Section.SET | Section.PRESENT,
        keys=["Ctrl+F5"],
    ),
    Command(
        "exportDeck",
        QT_TRANSLATE_NOOP("Commands", "Sli&des of the set…"),
        Section.SET,
        _export_deck,
    ),
    Command(
        "nextProblem", "", Section.NONE, lambda window: window.lecture.turn(1), keys=["Alt+PgDown"]
    ),
    Command(
        "previousProblem",
        "",
        Section.NONE,
        lambda window: window.lecture.turn(-1),
        keys=["Alt+PgUp"],
    ),
    Command(
        "whyGolden",
        QT_TRANSLATE_NOOP("Commands", "&Why 0.618?"),
        Section.TEACHING | Section.HELP,
        _explain_the_ratio,
        keys=["F7"],
    ),
    attach=LectureWiring,
)
