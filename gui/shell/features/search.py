"""Runs the search, plays it back, and starts practice."""

from functools import partial
from typing import TYPE_CHECKING

from engine.base.notices import QT_TRANSLATE_NOOP
from gui.shell.feature import Command, Feature, Section, has_formula, not_practising

if TYPE_CHECKING:
    from gui.shell.window import Window


def _has_run_to_play(window: "Window") -> bool:
    return not_practising(window) and not window.controller.needs_run


def _open_exercise(window: "Window") -> None:
    from engine.teaching.exercises import exercise_after

    if (task := window.history.task) is not None:
        window.documents.open_unsaved(exercise_after(task.problem, task.method.name))


def _attach(window: "Window") -> None:
    window.workspace.exercise_wanted.connect(partial(_open_exercise, window))


FEATURE = Feature(
    Command(
        "run",
        QT_TRANSLATE_NOOP("Commands", "&Run"),
        Section.RUN,
        lambda window: window.controller.run(),
        keys=["Ctrl+R"],
    ),
    Command(
        "stop",
        QT_TRANSLATE_NOOP("Commands", "&Stop"),
        Section.RUN,
        lambda window: window.controller.stop(),
        keys=["Ctrl+."],
        enabled=_has_run_to_play,
    ),
    Command(
        "playPause",
        QT_TRANSLATE_NOOP("Commands", "&Play or pause"),
        Section.PLAYBACK,
        lambda window: window.controller.play_or_pause(),
        keys=["Ctrl+K"],
        enabled=not_practising,
    ),
    Command(
        "stepForward",
        QT_TRANSLATE_NOOP("Commands", "Step &forward"),
        Section.PLAYBACK,
        lambda window: window.lecture.forward(),
        keys=["PgDown"],
        enabled=not_practising,
    ),
    Command(
        "stepBack",
        QT_TRANSLATE_NOOP("Commands", "Step &back"),
        Section.PLAYBACK,
        lambda window: window.lecture.back(),
        keys=["PgUp"],
        enabled=lambda window: _has_run_to_play(window) or window.lecture.active,
    ),
    Command(
        "toStart",
        QT_TRANSLATE_NOOP("Commands", "To the s&tart"),
        Section.PLAYBACK,
        lambda window: window.playback.to_start(),
        keys=["Ctrl+PgUp"],
        enabled=_has_run_to_play,
    ),
    Command(
        "toEnd",
        QT_TRANSLATE_NOOP("Commands", "To the &end"),
        Section.PLAYBACK,
        lambda window: window.playback.to_end(),
        keys=["Ctrl+PgDown"],
        enabled=_has_run_to_play,
    ),
    Command(
        "practice",
        QT_TRANSLATE_NOOP("Commands", "Pra&ctice"),
        Section.TEACHING,
        keys=["F6"],
        checkable=True,
        visible=has_formula,
    ),
    attach=_attach,
)
