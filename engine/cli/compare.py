"""`goldencut compare` runs several methods on one problem, and prints a table, JSON or CSV."""

import json
import re
import sys
from argparse import Namespace
from collections.abc import Sequence

from engine.base.about import COMMAND
from engine.base.atomic_write import WriteError, write_whole
from engine.base.locales import ENGLISH
from engine.base.notices import InvalidInput, Notice, TextSpan
from engine.base.numbers import full
from engine.cli.arguments import FAILED, OK, Parser, UsageError
from engine.cli.output import add_output_options, given_options, refuse
from engine.cli.text import aligned
from engine.formats.csv_file import CsvCell, Figures, csv_bytes
from engine.formats.json_result import Json, refusal_json, summary_json
from engine.solver.catalogue import Refusal
from engine.solver.methods import METHODS
from engine.solver.preparing.inputs import refusal
from engine.solver.preparing.options import OPTIONS
from engine.solver.problem import Problem
from engine.solver.running.driver import never
from engine.teaching.answer import verdict_of
from engine.teaching.comparison import scores
from engine.teaching.scoreboard import Score, comparison_grid

_FROM_SOLVE = ("status", "x", "f", "iterations", "evaluations", "derivatives")
_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?(e[-+]?[0-9]+)?")


def _parser() -> Parser:
    parser = Parser("compare", "Run several methods on one function. Each ignores others' options.")
    for option in OPTIONS.values():
        parser.option(option)
    parser.value("--methods", "M,N", f"the methods to run (all: {', '.join(METHODS)})")
    parser.value("--tols", "T;U", "several tolerances, in place of --tol")
    parser.switch("--no-check", "skip the check, and with it the true errors")
    add_output_options(parser)
    return parser


def _require_choice(field: str, value: str, choices: Sequence[str]) -> None:
    if value not in choices:
        raise refusal(field, Refusal.UNKNOWN_CHOICE, value=value, choices=", ".join(choices))


def _methods(options: Namespace, problem: Problem) -> list[str]:
    if options.methods is None:
        return [*METHODS] if problem.method is None else [problem.method]
    names = options.methods.replace(",", " ").replace(";", " ").split() or [""]
    for name in names:
        _require_choice("methods", name, [*METHODS])
    return [*dict.fromkeys(names)]


def _tolerances(options: Namespace, problem: Problem) -> list[str]:
    if options.tols is None:
        return []
    for name in ("tolerance", "iterations", "evaluations"):
        if OPTIONS[name].is_set(problem):
            detail = f"argument --tols: not allowed with argument --{OPTIONS[name].field}"
            raise refusal("tols", Refusal.USAGE, detail=detail)
    return [text.strip() for text in options.tols.split(";") if text.strip()] or [""]


def _in_list(notice: Notice, typed: str, tolerances: Sequence[str], place: int) -> Notice:
    """Retell the fault of one tolerance as a fault of the whole list."""
    before, after = tolerances[:place], tolerances[place + 1 :]
    offset = typed.find(tolerances[place])
    start, end = notice.span or (0, len(tolerances[place]))
    span = TextSpan(offset + start, offset + end)
    readings = tuple("; ".join((*before, each, *after)) for each in notice.readings)
    return notice._replace(field="tols", span=span, readings=readings)


def _compare(options: Namespace, problem: Problem) -> list[Score]:
    """Raise InvalidInput for a fault that is no single method's: one for which all refuse."""
    for option in OPTIONS.values():  # A method would drop a misspelt choice that is not its own.
        if option.choices and option.is_set(problem):
            _require_choice(option.field, getattr(problem, option.name), [*option.choices])
    if problem.seek_global and options.no_check:
        raise refusal("global", Refusal.GLOBAL_NEEDS_CHECK)
    methods, tolerances = _methods(options, problem), _tolerances(options, problem)
    found = [*scores(problem, never, methods, tolerances, check=not options.no_check, golden=False)]
    count = len(tolerances) or 1
    for place in range(count):
        if (notice := found[place].remark) and not any(s.result for s in found[place::count]):
            if tolerances and notice.field == "tol":
                notice = _in_list(notice, options.tols, tolerances, place)
            raise InvalidInput(notice)
    return found


def _row(score: Score) -> Json:
    result, remark = score.result, score.remark
    solved = summary_json(result) if result else refusal_json(remark) if remark else {}
    return {
        "method": score.method.name,
        "tol": score.tolerance,
        **{key: solved[key] for key in _FROM_SOLVE},
        "true_error": None if score.error is None else full(score.error, 3),
        "order": None if score.order is None else f"{score.order:.2f}",
        "rate": None if score.rate is None else f"{score.rate:#.3g}",
        "verdict": result and verdict_of(result),
        "remark": remark and remark.text(),
    }


def _write_csv(rows: Sequence[Json], options: Namespace) -> int:
    def cell(value: object) -> CsvCell:
        if not isinstance(value, str):
            return value if isinstance(value, int) else None
        return Figures(value) if _NUMBER.fullmatch(value) else value

    table: list[list[CsvCell]] = [[*rows[0]], *([*map(cell, row.values())] for row in rows)]
    try:
        write_whole(options.csv, csv_bytes(table, options.csv_style, 0))
    except WriteError as error:
        print(f"{COMMAND}: {error}", file=sys.stderr)
        return FAILED
    return OK


def _text(found: Sequence[Score]) -> str:
    """Put the remarks under the table, as they are whole sentences."""
    grid = comparison_grid([score._replace(remark=None) for score in found], ENGLISH)
    remarks = {f"{s.method.label.text()}: {s.remark.text()}": None for s in found if s.remark}
    return "\n".join([*aligned([grid.headings, *grid.rows]), *([""] if remarks else []), *remarks])


def main(arguments: Sequence[str]) -> int:
    try:
        options = _parser().read(arguments)
    except UsageError as error:
        return refuse(error.notice, {}, "--json" in arguments)
    given = given_options(options)
    try:
        found = _compare(options, Problem(**given))
    except InvalidInput as refused:
        return refuse(refused.notice, {**given, "tols": options.tols}, options.json)
    rows = [*map(_row, found)]
    written = OK if options.csv is None else _write_csv(rows, options)
    print(json.dumps(rows, indent=1) if options.json else _text(found))
    return written
