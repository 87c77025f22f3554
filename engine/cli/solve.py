"""`goldencut solve`: one search, as a table, JSON or CSV."""

from collections.abc import Sequence

from engine.base.notices import InvalidInput
from engine.cli.arguments import OK, Parser, UsageError
from engine.cli.output import add_output_options, given_options, refuse, report
from engine.cli.workbook import write_workbook
from engine.solver.pipeline import finish, solve
from engine.solver.preparing.options import OPTIONS
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem


def _parser() -> Parser:
    parser = Parser("solve", "Search one function. A, B, T, D and R are constant formulas.")
    for option in OPTIONS.values():
        parser.option(option)
    parser.switch("--no-check", "skip the check of the answer")
    add_output_options(parser)
    parser.value("--xlsx", "FILE", "also write a workbook with live formulas to this file")
    return parser


def main(arguments: Sequence[str]) -> int:
    try:
        options = _parser().read(arguments)
    except UsageError as error:
        return refuse(error.notice, {}, "--json" in arguments)
    given = given_options(options)
    try:
        problem = Problem(**given)
        result = solve(problem, check=False) if options.no_check else finish(prepare(problem))
        written = OK if options.xlsx is None else write_workbook(result, options.xlsx)
    except InvalidInput as refused:
        return refuse(refused.notice, given, options.json)
    return report(result, options, check=not options.no_check) or written
