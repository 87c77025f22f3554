"""Gives each way in which a run of iterates fails a name that is short enough for the plot."""

from decimal import Decimal

from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.solver.catalogue import Divergence, Note
from engine.teaching.moment import Moment


class Mishap(Template):
    """Each member is named after the cause in `Divergence` that it stands for."""

    NO_CURVATURE = QT_TRANSLATE_NOOP("engine", "No curvature")
    LEVEL_CHORD = QT_TRANSLATE_NOOP("engine", "Level chord")
    IN_A_LINE = QT_TRANSLATE_NOOP("engine", "Points in a line")
    FALSE_VERTEX = QT_TRANSLATE_NOOP("engine", "False vertex")
    NO_VALLEY = QT_TRANSLATE_NOOP("engine", "Wrong signs")
    CYCLE = QT_TRANSLATE_NOOP("engine", "Cycle")
    RUNS_AWAY = QT_TRANSLATE_NOOP("engine", "Running away")
    LEFT_DOMAIN = QT_TRANSLATE_NOOP("engine", "Left the domain")
    KINK = QT_TRANSLATE_NOOP("engine", "Kink")
    JUMP = QT_TRANSLATE_NOOP("engine", "Jump")
    NO_DERIVATIVE = QT_TRANSLATE_NOOP("engine", "No derivative")
    STUCK_END = QT_TRANSLATE_NOOP("engine", "Stuck end")


def mishap_of(moment: Moment) -> Mishap | None:
    """Return why the run failed, or None if it did not."""
    error = moment.result.error if moment.result else None
    if error is None:
        return None
    if not isinstance(error.code, Divergence):  # f has no value at a start point.
        return Mishap.LEFT_DOMAIN
    return Mishap.NO_VALLEY if error.code is Divergence.NO_PEAK else Mishap[error.code.name]


def place_of_mishap(moment: Moment) -> Decimal | None:
    error = moment.result.error if moment.result else None
    x = error.values.get("x") if error else None
    return x if isinstance(x, Decimal) and x.is_finite() else None


def stuck_place(moment: Moment) -> Decimal | None:
    notes = moment.result.notes if moment.result else ()
    x = next((note.values["x"] for note in notes if note.code is Note.STUCK_END), None)
    return x if isinstance(x, Decimal) else None
