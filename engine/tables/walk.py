"""Defines the table of trials: the walk that finds a bracket, which has columns of its own."""

from decimal import Decimal

from engine.base.locales import Locale
from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.base.numbers import Digits, Real, plain, rounded
from engine.solver.running.quoting import decimals_for
from engine.solver.steps import Trial
from engine.solver.task import Task
from engine.tables.grid import Grid, Table
from engine.tables.table import MAX_DIGITS, Layout, Word

TRIAL_COLUMNS = ("trial", "x", "f", "step", "outcome")
_MOST_PLAIN_DIGITS = 16


class WalkWord(Template):
    TRIAL = QT_TRANSLATE_NOOP("engine", "Trial")
    OUTCOME = QT_TRANSLATE_NOOP("engine", "outcome")
    START = QT_TRANSLATE_NOOP("engine", "start point")
    BETTER = QT_TRANSLATE_NOOP("engine", "better")
    WORSE = QT_TRANSLATE_NOOP("engine", "worse")
    NO_VALUE = QT_TRANSLATE_NOOP("engine", "no value")
    WALL = QT_TRANSLATE_NOOP("engine", "wall")
    FOUND = QT_TRANSLATE_NOOP("engine", "bracket found")
    NO_BRACKET = QT_TRANSLATE_NOOP("engine", "No bracket")
    NOT_YET = QT_TRANSLATE_NOOP("engine", "No bracket yet")


def lack_of_bracket(task: Task) -> WalkWord:
    is_waiting = task.bracketing is not None and task.bracketing.status == "waiting"
    return WalkWord.NOT_YET if is_waiting else WalkWord.NO_BRACKET


def _digits(task: Task, layout: Layout) -> Digits:
    """Return the table's digits, or more if the first step is finer than the tolerance."""
    assert task.walk is not None
    digits = layout.digits_for(task)
    if layout.digits is not None:
        return digits
    needed = decimals_for(rounded(abs(task.walk.step.value), 9))
    return Digits(min(MAX_DIGITS, max(digits.count, needed)))


def _trial_cells(task: Task, trial: Trial, layout: Layout, locale: Locale) -> tuple[str, ...]:
    assert task.bracketing is not None
    digits, known = _digits(task, layout), task.bracketing.digits

    def figures(value: Real | None) -> str:
        if value is None:
            return ""
        whole = Decimal(value).adjusted() + 1
        padded = not digits.significant and known - digits.count < whole <= _MOST_PLAIN_DIGITS
        return locale.figures(plain(rounded(value, known)) if padded else digits.text(value))

    point = trial.point
    outcome = Word.TIE if trial.outcome == "tie" else WalkWord[trial.outcome.upper()]
    words = [WalkWord.NO_VALUE if point.f is None else outcome]
    words += [WalkWord.WALL] * trial.on_wall + [WalkWord.FOUND] * task.bracketing.closes(trial)
    numbers = map(figures, (point.x, point.f, trial.step))
    return str(trial.k), *numbers, ", ".join(map(locale.say, words))


def trial_table(task: Task, layout: Layout, locale: Locale) -> Table:
    name = task.source.variable
    trial, step, outcome = map(locale.say, (WalkWord.TRIAL, Word.STEP, WalkWord.OUTCOME))
    headings = trial, name, f"f({name})", step, outcome
    is_letter = len(name) == 1 and name.isascii() and name.isalpha()
    mathematics = headings[1:3] if is_letter else (None, None)
    numeric = [key != "outcome" for key in TRIAL_COLUMNS]

    def cell(row: Trial, key: str) -> str:
        return _trial_cells(task, row, layout, locale)[TRIAL_COLUMNS.index(key)]

    empty = Grid(headings, (), numeric, (None, *mathematics, None, None))
    return Table(TRIAL_COLUMNS, empty, cell, cell)
