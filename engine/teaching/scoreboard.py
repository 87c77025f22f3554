"""Holds how each method fared on a problem, and the table of that."""

from collections.abc import Sequence
from typing import NamedTuple

from engine.base.locales import Locale
from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.solver.methods.method import Method
from engine.tables.grid import Grid


class Heading(Template):
    METHOD = QT_TRANSLATE_NOOP("engine", "Method")
    ANSWER = QT_TRANSLATE_NOOP("engine", "Answer")
    WIDTH = QT_TRANSLATE_NOOP("engine", "Final width")
    CUTS = QT_TRANSLATE_NOOP("engine", "Cuts")
    EVALUATIONS = QT_TRANSLATE_NOOP("engine", "Evaluations")
    REMARK = QT_TRANSLATE_NOOP("engine", "Remark")


class Score(NamedTuple):
    method: Method
    figures: tuple[str, str, str, str] = ("", "", "", "")
    """These are the answer, the final width, the cuts and the evaluations."""
    remark: Notice | None = None
    evaluations: Sequence[int] = ()
    log_widths: Sequence[float] = ()


def comparison_grid(found: Sequence[Score], locale: Locale) -> Grid:
    shown = len(Heading) - (not any(score.remark for score in found))
    rows = [
        (
            locale.say(score.method.title),
            *map(locale.figures, score.figures),
            "" if score.remark is None else locale.say(score.remark),
        )[:shown]
        for score in found
    ]
    numeric = (False, True, True, True, True, False)[:shown]
    return Grid(tuple(map(locale.say, Heading))[:shown], rows, numeric, (None,) * shown)
