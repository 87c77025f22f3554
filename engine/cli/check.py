"""`goldencut check` judges someone's own solution of a problem."""

import json
import sys
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from engine.base.bounded_read import MEGABYTE, ReadError
from engine.base.notices import InvalidInput, Notice
from engine.base.numbers import plain
from engine.cli.arguments import FAILED, OK, Parser, UsageError
from engine.cli.output import given_options, refuse
from engine.marking.catalogue import Headline
from engine.marking.checking import judge, read_work
from engine.marking.judgement import Judgement
from engine.marking.reading.files import MAX_MEGABYTES, read_file, text_of
from engine.marking.replaying.exercise import Exercise
from engine.solver.preparing.options import OPTIONS
from engine.solver.problem import Problem

_EXIT_CODES = {"right": OK, "wrong": FAILED, "unsure": 3}


def _parser() -> Parser:
    parser = Parser("check", "Find the first wrong number in someone's own solution.")
    for option in OPTIONS.values():
        parser.option(option)
    kinds = "text, CSV, .xlsx, .docx, PDF or a notebook; - is standard input"
    parser.value("--work", "FILE", kinds, required=True)
    parser.switch("--strict", "require the problem's own conventions")
    parser.switch("--json", "print JSON instead of sentences")
    return parser


def judgement_json(judgement: Judgement) -> dict[str, Any]:
    def number(value: Decimal | None) -> str | None:
        return None if value is None else plain(value)

    findings = [
        {"kind": found.kind, "row": found.row, "line": found.line, "wrote": number(found.wrote),
         "expected": number(found.expected), "message": found.message}
        for found in judgement.findings
    ]  # fmt: skip
    return {
        **{key: getattr(judgement, key) for key in ("verdict", "slip", "row", "rows")},
        "findings": findings,
        **{key: getattr(judgement, key) for key in ("conventions", "checked", "unread")},
        "answer": number(judgement.answer),
        "advice": [notice.text() for notice in judgement.advice],
    }


def _sentences(judgement: Judgement) -> list[str]:
    counts = {key: getattr(judgement, key) for key in ("rows", "checked", "unread")}
    return [
        judgement.headline.text(),
        *(finding.message for finding in judgement.findings),
        *(notice.text() for notice in judgement.advice),
        *judgement.conventions,
        Notice(Headline.COUNTS, counts).text(),
    ]


def _text(path: str) -> str:
    if path != "-":
        return read_file(path)
    return text_of(sys.stdin.buffer.read(MAX_MEGABYTES * MEGABYTE + 1) if sys.stdin else b"")


def main(arguments: Sequence[str]) -> int:
    try:
        options = _parser().read(arguments)
    except UsageError as error:
        return refuse(error.notice, {}, "--json" in arguments)
    given = given_options(options)
    try:
        exercise = Exercise(Problem(**given))
        judgement = judge(exercise, read_work(_text(options.work)), strict=options.strict)
    except InvalidInput as refused:
        return refuse(refused.notice, given, options.json)
    except ReadError as unread:
        return refuse(unread.notice._replace(field="work"), given, options.json)
    if options.json:
        print(json.dumps(judgement_json(judgement), indent=1))
    else:
        print("\n".join(_sentences(judgement)))
    return _EXIT_CODES[judgement.verdict]
