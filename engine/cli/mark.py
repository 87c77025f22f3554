"""`goldencut mark` checks the files that a class has handed in against a problem set."""

import json
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from engine.base.about import COMMAND
from engine.base.atomic_write import WriteError, write_whole
from engine.base.bounded_read import ReadError, ReadFault
from engine.base.locales import ENGLISH
from engine.base.notices import Notice
from engine.cli.arguments import FAILED, OK, Parser, UsageError
from engine.cli.batch import aligned, counted, is_same_file, read_entries, refuse_set
from engine.cli.check import judgement_json
from engine.marking.classes.handed_in import handed_in
from engine.marking.classes.marker import Marked, Marker, count_files
from engine.marking.classes.summary import class_summary, marks_csv, marks_grid, tally
from engine.problem_sets.reading import Entry

_WIDEST_NAME = 70


def _options(arguments: Sequence[str]) -> Namespace:
    """Read the arguments, or raise UsageError."""
    parser = Parser("mark", "Check each handed-in file against its variant of a problem set.")
    parser.add_argument("file", metavar="FILE", help="the set: .goldenset, CSV, text or .xlsx")
    parser.add_argument("works", metavar="WORK", nargs="+", help="a file, a folder or a .zip")
    parser.switch("--strict", "require the problems' own conventions")
    parser.switch("--json", "print JSON instead of the table")
    parser.value("--csv", "OUT", "also write the marks to this file")
    parser.csv_style()
    options = parser.read(arguments)
    if options.csv is not None and is_same_file(options.file, options.csv):
        raise UsageError("--csv would overwrite the problem set itself")
    return options


def _count(options: Namespace) -> int:
    """Count the files. Raise ReadError or UsageError if marking them should not begin."""
    if not any(Path(work).exists() for work in options.works):
        raise ReadError(Notice(ReadFault.MISSING, {"path": options.works[0]}))
    if options.csv is not None:
        files = (*options.works, *(item.file for item in handed_in(options.works)))
        if any(is_same_file(file, options.csv) for file in files):
            raise UsageError("--csv would overwrite a handed-in file")
    return count_files(options.works)


def _json(marked: Marked) -> dict[str, Any]:
    return {
        "file": marked.file,
        "variant": marked.variant.name if marked.variant else None,
        "fits": marked.fits.name if marked.fits else None,
        **judgement_json(marked.judgement),
        "note": " ".join(note.text() for note in marked.notes) or None,
    }


def _text(marks: Sequence[Marked], entries: Sequence[Entry]) -> str:
    grid = marks_grid(marks, ENGLISH)
    table = aligned(grid, _WIDEST_NAME)
    remarks = [f"{row[0]}: {row[-1]}" for row in grid.rows if row[-1]]
    summary = [tally(marks, ENGLISH), *class_summary(marks, entries, ENGLISH)]
    return "\n\n".join("\n".join(lines) for lines in (table, remarks, summary) if lines)


def main(arguments: Sequence[str]) -> int:
    field = "file"
    try:
        options = _options(arguments)
        entries, field = read_entries(options.file), "work"
        count = _count(options)
        marks = [*counted(Marker(entries, options.strict).mark_all(options.works), count)]
    except UsageError as error:
        return refuse_set(error.notice, "--json" in arguments)
    except ReadError as error:
        return refuse_set(error.notice._replace(field=field), options.json)

    code = OK
    if options.csv is not None:
        try:
            write_whole(options.csv, marks_csv(marks, options.csv_style, ENGLISH))
        except WriteError as error:
            print(f"{COMMAND}: {error}", file=sys.stderr)
            code = FAILED
    print(json.dumps([*map(_json, marks)], indent=1) if options.json else _text(marks, entries))
    return code
