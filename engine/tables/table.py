"""Defines the table of cuts: its columns and cells, for the window and every export alike."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple, TypeAlias

from engine.base.locales import Locale
from engine.base.notices import QT_TRANSLATE_NOOP, Template
from engine.base.numbers import LEAST_DIGITS, SHORT, Digits, Real, context, difference, rounded
from engine.solver.running.quoting import decimals_for
from engine.solver.running.stopping import relative_error
from engine.solver.steps import Basis, Point, Row, Step
from engine.solver.task import Task
from engine.tables.notation import Notation, notations

MAX_DIGITS = 320
_MARGIN_DIGITS = 3


class Word(Template):
    ITERATION = QT_TRANSLATE_NOOP("engine", "Iteration")
    KEPT = QT_TRANSLATE_NOOP("engine", "kept")
    STEP = QT_TRANSLATE_NOOP("engine", "step")
    BEST = QT_TRANSLATE_NOOP("engine", "best")
    LEFT = QT_TRANSLATE_NOOP("engine", "left")
    RIGHT = QT_TRANSLATE_NOOP("engine", "right")
    MIDDLE = QT_TRANSLATE_NOOP("engine", "middle")
    GOLDEN = QT_TRANSLATE_NOOP("engine", "golden")
    PARABOLIC = QT_TRANSLATE_NOOP("engine", "parabolic")
    REPLACED = QT_TRANSLATE_NOOP("engine", "afresh")
    TIE = QT_TRANSLATE_NOOP("engine", "tie")
    SLOPES = QT_TRANSLATE_NOOP("engine", "slopes")
    UNPROVEN = QT_TRANSLATE_NOOP("engine", "unproven")


CellValue: TypeAlias = Real | int | Word | str | None
"""A string here is a number that is already formatted, so the layout's digits do not apply."""


class Column(NamedTuple):
    heading: str | Word
    """This is a template over the notation's names, or a word to translate."""
    latex: str | None
    value: Callable[[Row], CellValue]


def _of_cut(value: Callable[[Step], CellValue]) -> Callable[[Row], CellValue]:
    return lambda row: value(row) if isinstance(row, Step) else None


def _percent(step: Step) -> CellValue:
    error = relative_error(step)
    return None if error is None else SHORT.scaleb(error, 2)


def margin(step: Step) -> Decimal | None:
    """Return f(x1) − f(x2), however many digits they share, or None if it cannot be found."""
    if step.basis is Basis.EQUAL:
        return Decimal(0)
    found = step.first.above(step.second) if step.basis is Basis.VALUES else None
    return context(_MARGIN_DIGITS).plus(found) if found else None


def _margin_text(step: Step) -> str:
    found = margin(step)
    if found is None:
        return "≈ 0"
    return format(found, "f" if -4 < found.adjusted() < _MARGIN_DIGITS else "e").replace("+", "")


def _kind(step: Step) -> CellValue:
    return None if step.kind == "plain" else Word[step.kind.upper()]


COLUMNS: dict[str, Column] = {
    "iteration": Column(Word.ITERATION, None, lambda row: row.k),
    "a": Column("{a}", "{a}", lambda row: row.lower.x),
    "x1": Column("{x1}", "{x1}", _of_cut(lambda step: step.x1)),
    "m": Column("m", "m", _of_cut(lambda step: step.middle.x if step.middle else None)),
    "x2": Column("{x2}", "{x2}", _of_cut(lambda step: step.x2)),
    "b": Column("{b}", "{b}", lambda row: row.upper.x),
    "f_a": Column("f({a})", "f({a})", lambda row: row.lower.f),
    "f_x1": Column("f({x1})", "f({x1})", _of_cut(lambda step: step.f1)),
    "f_m": Column("f(m)", "f(m)", _of_cut(lambda step: step.middle.f if step.middle else None)),
    "f_x2": Column("f({x2})", "f({x2})", _of_cut(lambda step: step.f2)),
    "f_b": Column("f({b})", "f({b})", lambda row: row.upper.f),
    "width": Column("{b} − {a}", "{b} - {a}", lambda row: difference(row.upper.x, row.lower.x)),
    "reach": Column("{reach}", "{reach}", _of_cut(lambda step: difference(step.x2, step.a))),
    "best": Column(Word.BEST, None, _of_cut(lambda step: step.winner.x)),
    "relative": Column("εₐ (%)", r"\varepsilon_a\ (\%)", _of_cut(_percent)),
    "margin": Column("f({x1}) − f({x2})", "f({x1}) - f({x2})", _of_cut(_margin_text)),
    "kept": Column(Word.KEPT, None, _of_cut(lambda step: Word[step.kept.upper()])),
    "kind": Column(Word.STEP, None, _of_cut(_kind)),
}
CSV_COLUMNS = ("iteration", "a", "x1", "x2", "b", "f_a", "f_x1", "f_x2", "f_b", "width", "kept")
MIDDLE_COLUMNS = ("m", "f_m")
"""Only interval halving has these columns."""
ITERATE_COLUMNS = ("iteration", "x", "f", "slope", "curvature", "a", "b", "step", "relative")
FULL_COLUMNS = (*CSV_COLUMNS, "margin")
SHORT_COLUMNS = ("iteration", "a", "b", "f_a", "f_b")
_VALUED_POINTS = {
    "f_a": "lower",
    "f_x1": "first",
    "f_m": "middle",
    "f_x2": "second",
    "f_b": "upper",
}
_ON_REQUEST = ("f_a", "f_b")
_SPARE_COLUMNS = (_ON_REQUEST, ("width",))
"""A narrow table drops these columns, in this order. They are not needed to check a cut."""


def _names(points: Mapping[str, str], minus: str) -> dict[str, str]:
    # The distance from an end to the far probe is d, unless a point already has that name.
    reach = f"{points['x2']} {minus} {points['a']}" if "d" in points.values() else "d"
    return {**points, "reach": reach}


def _chosen(data: Mapping[str, object], name: str, known: Sequence[str]) -> tuple[str, ...] | None:
    if (columns := data.get(name)) is None:
        return None
    if not (isinstance(columns, list | tuple) and columns and all(c in known for c in columns)):
        raise ValueError(name)
    return tuple(columns)


@dataclass(frozen=True)
class Layout:
    """A layout says how the table is shown.

    A field that is None leaves that choice to the program.
    """

    notation: str = "standard"
    columns: tuple[str, ...] | None = None
    digits: int | None = None
    significant: bool = False
    iterate_columns: tuple[str, ...] | None = None
    """A table of iterates has these columns. `columns` is for a table of cuts."""

    @staticmethod
    def from_data(data: Mapping[str, object]) -> "Layout":
        """Build a layout from parsed JSON. Raises ValueError, naming the key that is wrong."""
        notation = data.get("notation", "standard")
        digits, significant = data.get("digits"), data.get("significant", False)
        if not isinstance(notation, str) or notation not in notations():
            raise ValueError("notation")
        columns = _chosen(data, "columns", [*COLUMNS])
        if not isinstance(significant, bool):
            raise ValueError("significant")
        if digits is not None and not (type(digits) is int and significant <= digits <= MAX_DIGITS):
            raise ValueError("digits")
        return Layout(
            notation,
            columns,
            digits,
            significant,
            _chosen(data, "iterate_columns", ITERATE_COLUMNS),
        )

    @property
    def names(self) -> Notation:
        return notations()[self.notation]

    def ordered(self, keys: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(key for key in dict.fromkeys((*self.names.order, *COLUMNS)) if key in keys)

    def keys(self, task: Task | None) -> tuple[str, ...]:
        if self.columns is not None or task is None:
            return self.ordered(self.columns or FULL_COLUMNS)
        called_for = {"kind": task.method.labels_steps, "relative": task.stop == "relative"}
        usual = FULL_COLUMNS if task.method.has_two_probes else (*CSV_COLUMNS, *MIDDLE_COLUMNS)
        return self.ordered((*usual, *(key for key in called_for if called_for[key])))

    def on_screen(self, keys: Sequence[str]) -> tuple[str, ...]:
        """Return the columns that the window shows.

        By default it shows fewer than an export has.
        """
        return tuple(key for key in keys if self.columns is not None or key not in _ON_REQUEST)

    def fitting(self, needs: Mapping[str, float], room: float) -> tuple[str, ...]:
        """Choose the columns that fit, given their widths. Those that the user chose always
        stay."""
        keys = tuple(needs)
        for spare in _SPARE_COLUMNS if self.columns is None else ():
            if sum(needs[key] for key in keys) > room:
                keys = tuple(key for key in keys if key not in spare)
        return keys

    def heading(self, key: str, locale: Locale) -> str:
        if key == "iteration" and len(self.columns or FULL_COLUMNS) > len(SHORT_COLUMNS):
            return "k"
        heading = COLUMNS[key].heading
        if isinstance(heading, Word):
            return locale.say(heading)
        return heading.format(**_names(self.names.shown, "−"))

    def latex_heading(self, key: str) -> str | None:
        """Return the heading as mathematics, or None where it is a word."""
        latex = COLUMNS[key].latex
        return None if latex is None else latex.format(**_names(self.names.latex, "-"))

    def digits_for(self, task: Task) -> Digits:
        if self.digits is not None:
            return Digits(self.digits, self.significant, chosen=True)
        if task.problem.round is not None:
            return Digits(task.problem.round)
        finest = rounded(task.absolute_tolerance, 9)
        if task.count is not None and task.interval.width:
            finest = SHORT.power(10, round(task.forecast.finest - 0.5))
        return Digits(min(MAX_DIGITS, max(4, decimals_for(finest))))


def remarks(row: Row) -> list[Word]:
    """List what was unusual about a cut."""
    if not isinstance(row, Step):
        return []
    found = [Word.REPLACED] if row.kind == "replaced" else []
    if row.tie:
        found.append(Word.UNPROVEN if row.basis is Basis.UNPROVEN else Word.TIE)
    elif row.basis is Basis.SLOPES:
        found.append(Word.SLOPES)
    return found


def _sharp_value(row: Row, key: str, digits: Digits) -> CellValue:
    """Return a cell's value. A large f gets more digits than the run kept, not padding zeros."""
    value = COLUMNS[key].value(row)
    if key not in _VALUED_POINTS or not isinstance(value, Decimal) or not value:
        return value
    wanted = digits.count + 3 + (0 if digits.significant else min(value.adjusted(), LEAST_DIGITS))
    point: Point = getattr(row, _VALUED_POINTS[key])
    return point.f_to(wanted) if wanted > len(value.as_tuple().digits) else value


def cell_text(row: Row, key: str, digits: Digits, locale: Locale) -> str:
    value = _sharp_value(row, key, digits)
    if value is None:
        return ""
    if isinstance(value, Word):
        noted = ", ".join(map(locale.say, remarks(row))) if key == "kept" else ""
        return f"{locale.say(value)} ({noted})" if noted else locale.say(value)
    return locale.figures(str(value) if isinstance(value, int | str) else digits.text(value))
