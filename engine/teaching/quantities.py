"""Names an experiment's two quantities, and tabulates its measurements."""

from decimal import Decimal

from engine.base.locales import Locale
from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.base.numbers import plain, rounded
from engine.solver.experiments.dial import settings
from engine.solver.problem import Experiment, Problem
from engine.solver.running.measurements import point_text, recorded, unused, valueless
from engine.solver.running.result import Result
from engine.tables.grid import Grid, one_line

_DIGITS_WITHOUT_A_RUN = 7


class Measuring(Template):
    REQUEST = QT_TRANSLATE_NOOP("engine", "Measure at {point}")
    SUBJECT = QT_TRANSLATE_NOOP("engine", "{f} against {x}")
    NO_VALUE = QT_TRANSLATE_NOOP("engine", "no value")
    UNUSED = QT_TRANSLATE_NOOP("engine", "not used")


def titles(experiment: Experiment) -> tuple[str, str]:
    """Return the titles of what is set and what is measured, such as "Temperature (°C)"."""

    def title(name: str, unit: str) -> str:
        return one_line(f"{name} ({unit})" if unit.strip() else name)

    return title(experiment.x_name, experiment.x_unit), title(experiment.f_name, experiment.f_unit)


def subject(experiment: Experiment) -> Notice:
    x, f = titles(experiment)
    return Notice(Measuring.SUBJECT, {"x": x, "f": f})


def setting_text(setting: Decimal, locale: Locale) -> str:
    """Write a setting with the zeros that say how finely to set it, as in 152.0."""
    text = plain(setting)
    return locale.figures(point_text(setting) if "e" in text else text)


def request(result: Result, locale: Locale) -> str:
    """Say what to measure next. The text is empty unless the run is waiting."""
    experiment = result.task.problem.experiment
    if experiment is None or result.pending is None:
        return ""
    setting = setting_text(settings(result)[result.pending], locale)
    point = one_line(f"{setting} {experiment.x_unit}").rstrip()
    return locale.say(Notice(Measuring.REQUEST, {"point": point}))


def measurements_grid(problem: Problem, result: Result | None, locale: Locale) -> Grid:
    """Tabulate the measurements in the order taken. `result` tells which ones are not used."""
    assert problem.experiment is not None
    dial, spare = ({}, {}) if result is None else (settings(result), unused(result))
    rows = [
        (
            setting_text(dial.get(x, rounded(x, _DIGITS_WITHOUT_A_RUN)), locale),
            locale.number(value),
            locale.say(Measuring.UNUSED) if x in spare else "",
        )
        for x, value in recorded(problem).items()
    ]
    rows += [
        (
            setting_text(rounded(x, _DIGITS_WITHOUT_A_RUN), locale),
            locale.say(Measuring.NO_VALUE),
            "",
        )
        for x in valueless(problem)
    ]
    grid = Grid((*titles(problem.experiment), ""), rows, (True, True, False), (None,) * 3)
    return grid if spare else grid.only((0, 1))
