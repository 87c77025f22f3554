"""A saved problem set: whole problems and the report's own words, as JSON. See docs/files.md."""

from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any, NamedTuple

from engine.base.bounded_read import MEGABYTE, ReadError, read_whole
from engine.base.notices import Notice, NoticeError
from engine.formats.problem_file import (
    ProblemFault,
    damaged,
    json_bytes,
    json_document,
    layout_from_data,
    problem_from_data,
    refuse_strangers,
)
from engine.problem_sets.catalogue import SavedFault
from engine.problem_sets.reading import MAX_MEGABYTES, Entry, default_name, table_entries
from engine.problem_sets.suffixes import SET_SUFFIX

_FORMAT = "goldencut-set"


class Writeup(NamedTuple):
    """What a student writes in a report."""

    title: str = ""
    aim: str = ""
    conclusions: str = ""


class SetContent(NamedTuple):
    entries: tuple[Entry, ...] = ()
    writeup: Writeup = Writeup()


def _entry_data(entry: Entry) -> dict[str, object]:
    assert entry.problem is not None
    problem = asdict(entry.problem)
    layout = None if entry.layout is None else asdict(entry.layout)
    return {"name": entry.name, "expected": entry.expected, "problem": problem, "layout": layout}


def set_bytes(content: SetContent) -> bytes:
    """Without the rows that hold no problem. Raises NoticeError if it would not open again."""
    problems = [_entry_data(entry) for entry in content.entries if entry.problem is not None]
    written = json_bytes({"report": content.writeup._asdict(), "problems": problems}, _FORMAT)
    if len(written) > MAX_MEGABYTES * MEGABYTE:
        raise NoticeError(Notice(SavedFault.TOO_LARGE, {"megabytes": MAX_MEGABYTES}))
    return written


def _object(data: object, key: str, known: tuple[str, ...]) -> Mapping[str, Any]:
    if not isinstance(data, Mapping):
        raise damaged(ProblemFault.WRONG_VALUE, key)
    refuse_strangers(data, known)
    return data


def _text(data: Mapping[str, object], key: str) -> str:
    if not isinstance(text := data.get(key), str | None):
        raise damaged(ProblemFault.WRONG_VALUE, key)
    return text or ""


def _entry(number: int, item: object, version: int) -> Entry:
    try:
        data = _object(item, "problems", ("name", "expected", "problem", "layout"))
        if "problem" not in data:
            raise damaged(ProblemFault.MISSING_KEY, "problem")
        problem = problem_from_data(data["problem"], version)
        layout = None if data.get("layout") is None else layout_from_data(data["layout"])
        name, expected = _text(data, "name") or default_name(problem), _text(data, "expected")
    except ReadError as error:
        values = {"number": number, "reason": error.notice}
        raise ReadError(Notice(SavedFault.IN_PROBLEM, values)) from None
    return Entry(None, name, problem, expected or None, layout=layout)


def _parse(content: bytes) -> SetContent:
    data = json_document(content, _FORMAT)
    refuse_strangers(data, ("format", "version", "report", "problems"))
    if "problems" not in data:
        raise damaged(ProblemFault.MISSING_KEY, "problems")
    if not isinstance(data["problems"], list):
        raise damaged(ProblemFault.WRONG_VALUE, "problems")
    report = _object(data.get("report", {}), "report", Writeup._fields)
    numbered = enumerate(data["problems"], 1)
    return SetContent(
        tuple(_entry(number, item, data["version"]) for number, item in numbered),
        Writeup(*(_text(report, key) for key in Writeup._fields)),
    )


def read_any_set(path: str | Path) -> tuple[SetContent, bool]:
    """A table or a saved set, and whether it was the latter. Raises ReadError."""
    content = read_whole(path, MAX_MEGABYTES)
    start = content.removeprefix(b"\xef\xbb\xbf").lstrip()
    says_so = start.startswith(b"{") and f'"{_FORMAT}"'.encode() in content
    if not says_so and Path(path).suffix.lower() != SET_SUFFIX:
        return SetContent(tuple(table_entries(content, path))), False
    try:
        return _parse(content), True
    except ReadError as error:
        if error.notice.code is ProblemFault.FOREIGN:
            raise ReadError(Notice(SavedFault.FOREIGN)).of_file(path) from None
        raise error.of_file(path) from None
