"""A problem file holds a problem and what belongs to it, as JSON. See docs/files.md."""

import json
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any, NamedTuple

from engine.base.bounded_read import ReadError, read_whole
from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.solver.preparing.options import OPTIONS
from engine.solver.problem import Experiment, Problem
from engine.solver.running.measurements import read_value
from engine.tables.table import Layout

SUFFIX = ".goldencut"
FORMAT_VERSION = 3

_FORMAT = "goldencut"
MAX_MEGABYTES = 1
MAX_WORK_CHARACTERS = 100_000
"""A work of this length keeps its file small enough to open, even if every character is escaped."""
MAX_CODE_CHARACTERS = 50_000
_QUOTED_LENGTH = 40
_TOO_MANY = 2**31
_NOT_GIVEN_BEFORE_3 = {"maximise": False, "method": "golden", "stop": "width"}
"""Formats 1 and 2 wrote these values for an option that nobody had chosen."""


class ProblemFault(Template):
    FOREIGN = QT_TRANSLATE_NOOP("engine", "It is not a Golden Cut problem file.")
    BROKEN = QT_TRANSLATE_NOOP(
        "engine", "The file is damaged or cut short at line {line}, column {column}."
    )
    NEWER = QT_TRANSLATE_NOOP(
        "engine",
        "It was saved by a newer version of Golden Cut, in format {version}. "
        "Update the program to open it.",
    )
    MISSING_KEY = QT_TRANSLATE_NOOP("engine", "The file is damaged: “{key}” is missing.")
    UNKNOWN_KEY = QT_TRANSLATE_NOOP("engine", "The file is damaged: “{key}” is not a setting.")
    REPEATED_KEY = QT_TRANSLATE_NOOP("engine", "The file is damaged: “{key}” is given twice.")
    WRONG_VALUE = QT_TRANSLATE_NOOP(
        "engine", "The file is damaged: “{key}” has a value that it cannot take."
    )


class Writeup(NamedTuple):
    """A writeup is what a student writes in the report of a problem or a set."""

    title: str = ""
    aim: str = ""
    conclusions: str = ""
    author: str = ""
    code: str = ""
    """This is the student's program. It is only ever shown as text, and never run."""

    def as_data(self) -> dict[str, str]:
        return {key: text for key, text in self._asdict().items() if text or key != "code"}


class ProblemContent(NamedTuple):
    """A problem file holds these parts. Pass them on whole, so that saving drops none."""

    problem: Problem
    layout: Layout = Layout()
    writeup: Writeup = Writeup()
    work: str = ""
    """This is someone's own solution of the problem, as they gave it."""


def json_bytes(parts: Mapping[str, object], kind: str = _FORMAT) -> bytes:
    data = {"format": kind, "version": FORMAT_VERSION, **parts}
    # Half of a surrogate pair has no UTF-8 form, but its backslash form is valid JSON.
    return (json.dumps(data, ensure_ascii=False, indent=2) + "\n").encode(errors="backslashreplace")


def problem_bytes(content: ProblemContent) -> bytes:
    parts = {"problem": asdict(content.problem), "layout": asdict(content.layout)}
    work = {"work": content.work} if content.work else {}
    return json_bytes({**parts, "report": content.writeup.as_data(), **work})


def damaged(fault: ProblemFault, key: str) -> ReadError:
    return ReadError(Notice(fault, {"key": key[:_QUOTED_LENGTH]}))


def refuse_unknown_keys(data: Mapping[str, object], known: Collection[str]) -> None:
    """Refuse any other key: passing over a misspelt one would give a plausible wrong answer."""
    for key in data:
        if key not in known:
            raise damaged(ProblemFault.UNKNOWN_KEY, key)


def checked_object(data: object, key: str, known: Collection[str]) -> Mapping[str, Any]:
    """Return the value of `key`, which must be a JSON object with only the known keys."""
    if not isinstance(data, Mapping):
        raise damaged(ProblemFault.WRONG_VALUE, key)
    refuse_unknown_keys(data, known)
    return data


def optional_text(data: Mapping[str, object], key: str) -> str:
    if not isinstance(text := data.get(key), str | None):
        raise damaged(ProblemFault.WRONG_VALUE, key)
    return text or ""


def writeup_from_data(data: object) -> Writeup:
    report = checked_object(data, "report", Writeup._fields)
    return Writeup(*(optional_text(report, key) for key in Writeup._fields))


def problem_from_data(data: Mapping[str, Any], version: int = FORMAT_VERSION) -> Problem:
    """Make a problem from the parsed JSON of a file of this version. Raises ReadError."""
    data = checked_object(data, "problem", OPTIONS)
    for name in ("formula", "lower", "upper"):
        if name not in data:
            raise damaged(ProblemFault.MISSING_KEY, name)
    if data.get("experiment") is not None:
        data = {**data, "experiment": _experiment_from_data(data["experiment"])}
    for name, value in data.items():
        # A count must fit the window's spin box; whether it makes sense is validation's to say.
        if not OPTIONS[name].allows(value) or (isinstance(value, int) and abs(value) >= _TOO_MANY):
            raise damaged(ProblemFault.WRONG_VALUE, name)
    if version < 3:
        data = {key: one for key, one in data.items() if _NOT_GIVEN_BEFORE_3.get(key, ...) != one}
    return Problem(**data)


def _measurements_from_data(data: Any) -> tuple[tuple[str, str], ...]:
    with suppress(TypeError, ValueError, AttributeError):
        pairs = tuple((x, value) for x, value in data)
        places = {read_value(x): read_value(value) for x, value in pairs}
        if all(type(each) is list for each in (data, *data)) and len(places) == len(pairs):
            return pairs
    raise damaged(ProblemFault.WRONG_VALUE, "measurements")


def _places_from_data(data: Any) -> tuple[str, ...]:
    if type(data) is list:
        with suppress(ValueError, AttributeError):
            return tuple(str(read_value(x)) for x in data)
    raise damaged(ProblemFault.WRONG_VALUE, "undefined")


def _experiment_from_data(data: object) -> Experiment:
    data = checked_object(data, "experiment", [field.name for field in fields(Experiment)])
    texts = {key: value for key, value in data.items() if key not in ("measurements", "undefined")}
    for key, value in texts.items():
        if not (isinstance(value, str) or (key == "resolution" and value is None)):
            raise damaged(ProblemFault.WRONG_VALUE, key)
    measurements = _measurements_from_data(data.get("measurements", []))
    undefined = _places_from_data(data.get("undefined", []))
    return Experiment(**texts, measurements=measurements, undefined=undefined)


def layout_from_data(data: object) -> Layout:
    data = checked_object(data, "layout", [field.name for field in fields(Layout)])
    try:
        return Layout.from_data(data)
    except ValueError as wrong:
        raise damaged(ProblemFault.WRONG_VALUE, str(wrong)) from None


def _unrepeated(pairs: list[tuple[str, object]]) -> dict[str, object]:
    data: dict[str, object] = {}
    for key, value in pairs:
        if key in data:
            raise damaged(ProblemFault.REPEATED_KEY, key)
        data[key] = value
    return data


def json_document(content: bytes, kind: str = _FORMAT) -> Mapping[str, Any]:
    """Parse a file's JSON, and check that it is ours and of a version that we read."""
    try:
        data = json.loads(content, object_pairs_hook=_unrepeated)
    except json.JSONDecodeError as error:
        if not error.doc.lstrip().startswith("{"):
            raise ReadError(Notice(ProblemFault.FOREIGN)) from None
        place = {"line": error.lineno, "column": error.colno}
        raise ReadError(Notice(ProblemFault.BROKEN, place)) from None
    except (ValueError, RecursionError):
        raise ReadError(Notice(ProblemFault.FOREIGN)) from None
    if not isinstance(data, dict) or data.get("format") != kind:
        raise ReadError(Notice(ProblemFault.FOREIGN))
    if "version" not in data:
        raise damaged(ProblemFault.MISSING_KEY, "version")
    version = data["version"]
    if type(version) is not int or not 1 <= version < _TOO_MANY:
        raise damaged(ProblemFault.WRONG_VALUE, "version")
    if version > FORMAT_VERSION:
        raise ReadError(Notice(ProblemFault.NEWER, {"version": version}))
    return data


def parse_problem(content: bytes, name: str) -> ProblemContent:
    """Read a problem file's bytes, or raise a ReadError that calls the file `name`."""
    try:
        data = json_document(content)
        if "problem" not in data:
            raise damaged(ProblemFault.MISSING_KEY, "problem")
        refuse_unknown_keys(data, ("format", "version", "problem", "layout", "report", "work"))
        return ProblemContent(
            problem_from_data(data["problem"], data["version"]),
            layout_from_data(data.get("layout", {})),
            writeup_from_data(data.get("report", {})),
            optional_text(data, "work"),
        )
    except ReadError as error:
        raise error.of_file(name) from None


def read_problem(path: str | Path) -> ProblemContent:
    """Read a problem file, or raise ReadError."""
    return parse_problem(read_whole(path, MAX_MEGABYTES), str(path))
