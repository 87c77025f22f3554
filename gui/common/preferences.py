"""Stores what is remembered between launches. A damaged entry falls back to its default."""

import json
from collections.abc import Collection
from pathlib import Path
from typing import Generic, TypeVar

from PySide6.QtCore import QByteArray, QObject, QSettings, QStandardPaths, Signal

from engine.base.about import COMMAND
from engine.base.bounded_read import ReadError
from engine.formats.problem_file import ProblemContent, Writeup, parse_problem, problem_bytes
from engine.solver.methods import METHODS
from engine.solver.problem import Problem
from engine.tables.table import Layout
from gui.common.language import LANGUAGES

Value = TypeVar("Value")

SETTINGS_VERSION = 1
SPEEDS = (0.25, 0.5, 1.0, 2.0, 4.0, 16.0, 0.0)
"""A speed of zero shows the whole run at once."""


class Preference(QObject, Generic[Value]):
    """Stores one value as JSON text, so that its type survives every settings back end."""

    changed = Signal(object)

    def __init__(
        self, store: QSettings, key: str, default: Value, choices: Collection[Value] = ()
    ) -> None:
        super().__init__()
        self._store, self._key, self._value = store, key, default
        self.choices = choices
        try:
            stored = json.loads(str(store.value(key)))
        except (ValueError, RecursionError):
            return
        if type(stored) is type(default) and (not choices or stored in choices):
            self._value = stored

    @property
    def value(self) -> Value:
        return self._value

    def set(self, value: Value) -> None:
        if value != self._value:
            self._value = value
            self._store.setValue(self._key, json.dumps(value))
            self.changed.emit(value)


def _problem_in(stored: Preference[str]) -> ProblemContent | None:
    try:
        return parse_problem(stored.value.encode(errors="replace"), "")
    except ReadError:
        return None


def user_settings() -> QSettings:
    return QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, COMMAND, COMMAND)


def user_data_folder() -> Path:
    shared = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(shared, COMMAND)


class Preferences:
    def __init__(self, store: QSettings, data_folder: Path | None = None) -> None:
        self._store = store
        self.data_folder = data_folder or Path(store.fileName()).parent
        self.theme = Preference(store, "theme", "system", ("system", "light", "dark"))
        self.language = Preference(store, "language", "system", ("system", *LANGUAGES))
        self.speed = Preference(store, "speed", 1.0, SPEEDS)
        self.follow = Preference(store, "follow", True)
        self.sub_steps = Preference(store, "subSteps", False)
        self.lengths = Preference(store, "lengths", False)
        self.hide_curve = Preference(store, "hideCurve", False)
        self.show_table = Preference(store, "showTable", True)
        self.transitions = Preference(store, "transitions", True)
        self.csv_style = Preference(store, "csvStyle", "system", ("system", "point", "comma"))
        self.folder = Preference(store, "folder", "")
        self.short_report = Preference(store, "shortReport", False)
        self.short_set_report = Preference(store, "shortSetReport", True)
        self.hint_only = Preference(store, "hintOnly", False)
        self.compared = Preference(store, "compared", [*METHODS])
        self.compared.set([name for name in METHODS if name in self.compared.value] or [*METHODS])
        self.recent = Preference[list[str]](store, "recent", [])
        self.recent.set([path for path in self.recent.value if isinstance(path, str)])
        self._problem = Preference(store, "problem", "")
        self._formula = Preference(store, "formula", "")

    def last_problem(self) -> tuple[Problem, Layout] | None:
        found = _problem_in(self._problem)
        return found and (found.problem, found.layout)

    def last_formula(self) -> Problem | None:
        """Return the problem that an experiment took the place of."""
        found = _problem_in(self._formula)
        return found.problem if found and found.problem.experiment is None else None

    def remember_formula(self, problem: Problem) -> None:
        self._formula.set(problem_bytes(ProblemContent(problem)).decode())

    def remember_problem(self, problem: Problem, layout: Layout) -> None:
        self._problem.set(problem_bytes(ProblemContent(problem, layout)).decode())

    def last_experiment(self) -> Path | None:
        """Return the last problem's file, if that was an experiment with a file."""
        path = Preference(self._store, "experiment", "").value
        return Path(path) if path else None

    def remember_experiment(self, path: Path | None) -> None:
        self._store.setValue("experiment", json.dumps(str(path or "")))

    def old_writeup(self) -> Writeup:
        """Return the report's words that releases up to 1.1.0 kept here, not with the problem."""
        words = Preference[dict[str, str]](self._store, "writeup", {}).value
        words["author"] = Preference(self._store, "author", "").value
        return Writeup(*(str(words.get(key, "")) for key in Writeup._fields))

    def forget_old_writeup(self) -> None:
        self._store.remove("writeup")
        self._store.remove("author")
        self.save()

    def state(self, key: str) -> QByteArray:
        """Return a stored geometry or splitter state. Qt ignores bytes that it cannot restore."""
        stored = self._store.value(f"window/{key}")
        return stored if isinstance(stored, QByteArray) else QByteArray()

    def remember_state(self, key: str, state: QByteArray) -> None:
        self._store.setValue(f"window/{key}", state)

    def save(self) -> None:
        self._store.setValue("version", SETTINGS_VERSION)
        self._store.sync()
