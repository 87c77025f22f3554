"""`goldencut batch` solves every problem of a set, and gives a summary, JSON or CSV."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TypeVar

from engine.base.about import COMMAND
from engine.base.atomic_write import WriteError, write_whole
from engine.base.bounded_read import ReadError
from engine.base.locales import ENGLISH
from engine.base.notices import Notice
from engine.cli.arguments import FAILED, INVALID, OK, Parser, UsageError
from engine.formats.json_result import refusal_json
from engine.problem_sets.catalogue import SavedFault
from engine.problem_sets.reading import Entry
from engine.problem_sets.results.outcome import Outcome, solve_entry
from engine.problem_sets.results.summary import match_rule, outcome_json, summary_csv, summary_grid
from engine.problem_sets.set_file import read_any_set
from engine.tables.grid import Grid

Item = TypeVar("Item")

_EXIT_CODES: dict[object, int] = {"invalid": INVALID, "undefined": FAILED, "unbracketed": FAILED}
_WIDEST_CELL = 40


def _options(arguments: Sequence[str]) -> Namespace:
    """Read the arguments, or raise UsageError."""
    parser = Parser("batch", "Solve each row of a table: name, formula, from, to.")
    parser.add_argument("file", metavar="FILE", help="the set: CSV, text, .xlsx or .goldenset")
    parser.switch("--no-check", "skip the check of the answers")
    parser.switch("--json", "print JSON instead of the summary")
    parser.value("--csv", "OUT", "also write the summary to this file")
    parser.csv_style()
    options = parser.read(arguments)
    if options.csv is not None and is_same_file(options.file, options.csv):
        raise UsageError("--csv would overwrite the problem set itself")
    return options


def is_same_file(one: str, other: str) -> bool:
    try:
        return Path(one).samefile(other)
    except OSError:
        return False


def refuse_set(notice: Notice, as_json: bool) -> int:
    if as_json:
        print(json.dumps(refusal_json(notice), indent=1))
    print(f"{COMMAND}: {notice.text()}", file=sys.stderr)
    return INVALID


def read_entries(path: str) -> Sequence[Entry]:
    """Return the problems of a set, or raise ReadError if it has none."""
    if not (entries := read_any_set(path)[0].entries):
        raise ReadError(Notice(SavedFault.NO_PROBLEMS)).of_file(path)
    return entries


def counted(items: Iterable[Item], total: int) -> Iterator[Item]:
    """Yield the items, and show on a terminal how many have been taken."""
    is_watched = sys.stderr is not None and sys.stderr.isatty()
    for count, item in enumerate(items, 1):
        if is_watched:
            print(f"{count}/{total}", end="\r", file=sys.stderr, flush=True)
        yield item
    if is_watched:
        print(" " * len(f"{total}/{total}"), end="\r", file=sys.stderr, flush=True)


def _solve_all(entries: Sequence[Entry], options: Namespace) -> list[Outcome]:
    return [
        solve_entry(entry, closed_form=options.json, check=not options.no_check)
        for entry in counted(entries, len(entries))
    ]


def aligned(grid: Grid, widest: int = _WIDEST_CELL) -> list[str]:
    """Return a table's lines without its last column, whose remarks are too long for one."""
    rows = [row[:-1] for row in (grid.headings, *grid.rows)]
    widths = [min(widest, max(map(len, column))) for column in zip(*rows, strict=True)]
    pads = [str.rjust if numeric else str.ljust for numeric in grid.numeric]
    return [
        "  ".join(pads[i](cell, widths[i]) for i, cell in enumerate(row)).rstrip() for row in rows
    ]


def _summary_text(outcomes: Sequence[Outcome]) -> str:
    """Return the table, and under it the errors and notes."""
    grid = summary_grid(outcomes, ENGLISH)
    lines = [*aligned(grid), ""]
    for number, (outcome, (*_, remarks)) in enumerate(zip(outcomes, grid.rows, strict=True), 1):
        if remarks and outcome.entry.line is None:
            lines.append(f"Problem {number}: {remarks}")
        elif remarks:
            lines.append(remarks if outcome.error else f"Line {outcome.entry.line}: {remarks}")
    lines += filter(None, [match_rule(outcomes, ENGLISH)])
    compared = [outcome.matches for outcome in outcomes if outcome.matches is not None]
    errors = sum(outcome.error is not None for outcome in outcomes)
    matches = f", matches: {sum(compared)} of {len(compared)}" if compared else ""
    return "\n".join([*lines, f"Problems: {len(outcomes)}{matches}, errors: {errors}"])


def main(arguments: Sequence[str]) -> int:
    try:
        options = _options(arguments)
        entries = read_entries(options.file)
    except UsageError as error:
        return refuse_set(error.notice, "--json" in arguments)
    except ReadError as error:
        return refuse_set(error.notice._replace(field="file"), options.json)

    outcomes = _solve_all(entries, options)
    code = max(_EXIT_CODES.get(outcome.json["status"], OK) for outcome in outcomes)
    if options.csv is not None:
        try:
            write_whole(options.csv, summary_csv(outcomes, options.csv_style, ENGLISH))
        except WriteError as error:
            print(f"{COMMAND}: {error}", file=sys.stderr)
            code = max(code, FAILED)
    if options.json:
        print(json.dumps(list(map(outcome_json, outcomes)), indent=1))
    else:
        print(_summary_text(outcomes))
    return code
