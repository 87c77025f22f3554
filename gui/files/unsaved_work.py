"""Lists recovery copies by looking in their folders, so that they survive lost settings."""

from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from engine.base.bounded_read import ReadError
from engine.base.notices import NoticeError
from engine.formats.experiment_file import write_durably
from engine.formats.problem_file import ProblemContent, read_problem
from gui.common.preferences import Preferences
from gui.files.ownership import Kind, Ownership
from gui.state.draft import Document


class Unsaved(NamedTuple):
    path: Path
    content: ProblemContent | None
    """This is None for a set, which may be too large to read while a menu opens."""
    changed: float
    """The copy was last written at this time, in seconds since the epoch."""


def unsaved_work(ownership: Ownership, *kinds: Kind) -> list[Unsaved]:
    """List the copies that this window may open, the latest first."""
    found = []
    for kind in kinds or Kind:
        for path in ownership.spare_copies(kind):
            with suppress(ReadError, OSError):
                content = None if kind is Kind.SET else read_problem(path)
                found.append(Unsaved(path, content, path.stat().st_mtime))
    return sorted(found, key=lambda each: each.changed, reverse=True)


def rescue_old_writeup(
    preferences: Preferences, ownership: Ownership, last: ProblemContent
) -> None:
    """Move a report's texts from old settings into a recovery copy of the last problem.

    The settings do not say which problem they belong to, so they enter no report until someone
    opens that copy.
    """
    if any(writeup := preferences.old_writeup()):
        copy = ownership.copy_for(Document(), Kind.PROBLEM)
        with suppress(NoticeError):  # They then stay in the settings until the next launch.
            write_durably(copy, last._replace(writeup=writeup))
            preferences.forget_old_writeup()
        ownership.release(copy)
