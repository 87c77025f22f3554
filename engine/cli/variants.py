"""`goldencut variants` saves a set of proven variants of one problem."""

import sys
from argparse import Namespace
from collections.abc import Sequence

from engine.base.about import COMMAND
from engine.base.atomic_write import write_whole
from engine.base.notices import InvalidInput, NoticeError
from engine.cli.arguments import FAILED, OK, Parser, UsageError
from engine.cli.output import given_options, refuse
from engine.problem_sets.set_file import SetContent, set_bytes
from engine.problem_sets.suffixes import SET_SUFFIX
from engine.problem_sets.variants.drawing import make_variants
from engine.problem_sets.variants.tally import Order, Tally
from engine.solver.preparing.options import OPTIONS
from engine.solver.problem import Problem
from engine.tables.table import MAX_DIGITS, Layout


def _read(arguments: Sequence[str]) -> Namespace:
    """Raises UsageError."""
    parser = Parser("variants", "Save a set of distinct variants, each proven fit to be set.")
    for option in OPTIONS.values():
        parser.option(option)
    vary = "a name and its values; may be repeated"
    parser.value("--vary", "NAME=LOW:STEP:HIGH", vary, action="append", required=True)
    parser.value("--count", "N", "how many variants to make", type=int, required=True)
    parser.value("--seed", "S", "one seed always gives the same set (1)", type=int, default=1)
    parser.value("--digits", "N", "the tables' decimals (as in solve)", type=int)
    parser.value("--save", f"FILE{SET_SUFFIX}", "where to save the set", required=True)
    options = parser.read(arguments)
    if options.digits is not None and not 0 <= options.digits <= MAX_DIGITS:
        parser.error(f"argument --digits: must be from 0 to {MAX_DIGITS}")
    return options


def _account(tally: Tally) -> str:
    lines = [tally.headline.text(), *(f"  {reason.text()}" for reason in tally.reasons)]
    return "\n".join([*lines, *(sentence.text() for sentence in tally.advice)])


def main(arguments: Sequence[str]) -> int:
    try:
        options = _read(arguments)
    except UsageError as error:
        return refuse(error.notice, {}, False)
    given = given_options(options)
    layout = None if options.digits is None else Layout(digits=options.digits)
    order = Order(Problem(**given), (*options.vary,), options.count, options.seed, layout)
    try:
        tally = make_variants(order)
    except InvalidInput as refused:
        given.pop("definitions", None)  # The ranges have added to them, so their places differ.
        return refuse(refused.notice, given, False)
    if not tally.is_complete:
        print(f"{_account(tally)}\nNothing was saved.", file=sys.stderr)
        return FAILED
    try:
        write_whole(options.save, set_bytes(SetContent((*tally.entries,))))
    except NoticeError as error:
        print(f"{COMMAND}: {error}", file=sys.stderr)
        return FAILED
    print(f"{_account(tally)}\nSaved {options.save}.")
    return OK
