"""A saved set holds whole problems and the report's own words, as JSON. See docs/files.md."""

from dataclasses import asdict
from pathlib import Path
from typing import NamedTuple

from engine.base.bounded_read import MEGABYTE, ReadError, read_whole
from engine.base.notices import Notice, NoticeError
from engine.formats.problem_file import (
    ProblemFault,
    Writeup,
    checked_object,
    damaged,
    json_bytes,
    json_document,
    layout_from_data,
    optional_text,
    problem_from_data,
    refuse_unknown_keys,
    writeup_from_data,
)
from engine.problem_sets.catalogue import SavedFault
from engine.problem_sets.reading import MAX_MEGABYTES, Entry, default_name, table_entries
from engine.problem_sets.suffixes import SET_SUFFIX

_FORMAT = "goldencut-set"


class SetContent(NamedTuple):
    entries: tuple[Entry, ...] = ()
    writeup: Writeup = Writeup()


def _entry_data(entry: Entry) -> dict[str, object]:
    assert entry.problem is not None
    problem = asdict(entry.problem)
    layout = None if entry.layout is None else asdict(entry.layout)
    return {"name": entry.name, "expected": entry.expected, "problem": problem, "layout": layout}


def set_bytes(content: SetContent) -> bytes:
    """Encode the rows that hold a problem. Raise NoticeError if they would not open again."""
    problems = [_entry_data(entry) for entry in content.entries if entry.problem is not None]
    written = json_bytes({"report": content.writeup.as_data(), "problems": problems}, _FORMAT)
    if len(written) > MAX_MEGABYTES * MEGABYTE:
        raise NoticeError(Notice(SavedFault.TOO_LARGE, {"megabytes": MAX_MEGABYTES}))
    return written


def _entry(number: int, item: object, version: int) -> Entry:
    try:
        data = checked_object(item, "problems", ("name", "expected", "problem", "layout"))
        if "problem" not in data:
            raise damaged(ProblemFault.MISSING_KEY, "problem")
        problem = problem_from_data(data["problem"], version)
        layout = None if data.get("layout") is None else layout_from_data(data["layout"])
        name, expected = (
            optional_text(data, "name") or default_name(problem),
            optional_text(data, "expected"),
        )
    except ReadError as error:
        values = {"number": number, "reason": error.notice}
        raise ReadError(Notice(SavedFault.IN_PROBLEM, values)) from None
    return Entry(None, name, problem, expected or None, layout=layout)


def _parse(content: bytes) -> SetContent:
    data = json_document(content, _FORMAT)
    refuse_unknown_keys(data, ("format", "version", "report", "problems"))
    if "problems" not in data:
        raise damaged(ProblemFault.MISSING_KEY, "problems")
    if not isinstance(data["problems"], list):
        raise damaged(ProblemFault.WRONG_VALUE, "problems")
    numbered = enumerate(data["problems"], 1)
    return SetContent(
        tuple(_entry(number, item, data["version"]) for number, item in numbered),
        writeup_from_data(data.get("report", {})),
    )


def read_any_set(path: str | Path) -> tuple[SetContent, bool]:
    """Return a file's set, and whether it is a saved set and not a table.

    Raise ReadError if bad.
    """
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
