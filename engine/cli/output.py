"""How a command that makes one search gives its result, or its refusal."""

import json
import sys
from argparse import Namespace
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from engine.base.about import COMMAND
from engine.base.notices import Notice
from engine.cli.arguments import FAILED, INVALID, OK, Parser
from engine.formats.json_result import refusal_json, result_json
from engine.solver.catalogue import Note
from engine.solver.pipeline import checked, with_closed_form
from engine.solver.preparing.options import OPTIONS
from engine.solver.running.result import Result


def add_output_options(parser: Parser) -> None:
    parser.switch("--json", "print JSON instead of the table")
    parser.switch("--working", "also print each iteration as it is done by hand")
    parser.value("--csv", "FILE", "also write the table to this file")
    parser.csv_style()


def given_options(options: Namespace) -> dict[str, Any]:
    """Return the problem's options given on the command line, by their names in `Problem`."""
    return {name: value for name, value in vars(options).items() if name in OPTIONS}


def refuse(notice: Notice, given: Mapping[str, Any], as_json: bool) -> int:
    if as_json:
        print(
            json.dumps(
                {**refusal_json(notice), "steps": [], "iterates": None, "points": []}, indent=1
            )
        )
    else:
        from engine.cli.text import refusal_text

        typed = {OPTIONS[n].field if n in OPTIONS else n: value for n, value in given.items()}
        if isinstance(entry := notice.values.get("entry"), int) and "definitions" in given:
            typed["let"] = given["definitions"][entry]
        print(refusal_text(notice, typed.get(notice.field or "")), file=sys.stderr)
    return INVALID


def _write_csv(result: Result, options: Namespace) -> int:
    from engine.base.atomic_write import WriteError, write_whole
    from engine.formats.csv_file import run_csv
    from engine.tables.table import Layout

    try:
        write_whole(options.csv, run_csv(result, options.csv_style, Layout().names))
    except WriteError as error:
        print(f"{COMMAND}: {error}", file=sys.stderr)
        return FAILED
    return OK


def _print_json(result: Result, *, check: bool, working: bool) -> None:
    described = result_json(with_closed_form(checked(result)) if check else result)
    if working:
        from engine.cli.text import working_paragraphs

        described["working"] = "\n\n".join(working_paragraphs(result))
    print(json.dumps(described, indent=1))


def _print_text(result: Result, *, check: bool, working: bool) -> None:
    """Print the result as text, each part as soon as it is known."""
    from engine.cli.text import answer_text, closed_form_text, table_text, working_paragraphs

    for paragraph in working_paragraphs(result) if working else ():
        print(paragraph, end="\n\n")
    print(table_text(result), flush=True)
    result = checked(result) if check else result
    print(answer_text(result), flush=True)
    if check and (closed_form := closed_form_text(with_closed_form(result))):
        print(closed_form)


def report(result: Result, options: Namespace, *, check: bool) -> int:
    """Write and print what the options ask for, and return the exit code."""
    if "tolerance" in options and result.task.count is not None:
        result = replace(result, notes=(*result.notes, Notice(Note.TOLERANCE_UNUSED)))
    written = OK if options.csv is None else _write_csv(result, options)
    (_print_json if options.json else _print_text)(result, check=check, working=options.working)
    return written if result.error is None else FAILED
