"""`goldencut measure` searches a function whose values come from a program or a person."""

import os
from argparse import SUPPRESS, Namespace
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from decimal import Decimal

from engine.base.about import COMMAND
from engine.base.bounded_read import ReadError
from engine.base.file_lock import sole_use
from engine.base.notices import InvalidInput, Notice
from engine.cli.arguments import FAILED, Parser, UsageError
from engine.cli.measuring.record_file import RecordFile
from engine.cli.measuring.resuming import contradiction, require_same
from engine.cli.measuring.session import Session
from engine.cli.measuring.signals import Stopped
from engine.cli.measuring.terminal import say
from engine.cli.output import add_output_options, given_options, refuse, report
from engine.formats.experiment_file import RecordFault
from engine.solver.catalogue import Refusal
from engine.solver.preparing.options import OPTIONS
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Experiment, Problem
from engine.solver.running.measurements import read_value

_NAMES = {
    "x_name": "what is set, such as threads (x)",
    "x_unit": "its unit",
    "f_name": "what is measured, such as time (f)",
    "f_unit": "its unit",
}
_DESCRIPTION = (
    "Search a function with no formula. PROGRAM runs once for each value, with no shell: {x} in "
    "an argument becomes the point, or else the point is the last argument. Its last line of "
    "output is the value. With no PROGRAM, values are read from standard input."
)


def _parser() -> Parser:
    parser = Parser("measure", _DESCRIPTION)
    parser.usage = "%(prog)s --from A --to B [options] [-- PROGRAM ARGUMENT ...]"
    parser.value("--resolution", "R", "measure only at A plus a multiple of R")
    parser.value("--save", "FILE", "keep every value in this problem file, and resume from it")
    parser.value("--timeout", "SECONDS", "a time limit for each run of PROGRAM")
    for name, help in _NAMES.items():
        parser.value(f"--{name.replace('_', '-')}", "TEXT", help)
    for option in OPTIONS.values():
        # Validation explains these two to whoever brings them over from `solve`.
        is_hidden = option.name in ("seek_global", "report")
        if option.name not in ("formula", "variable"):
            parser.option(option._replace(help=SUPPRESS) if is_hidden else option)
    parser.switch("--no-check", SUPPRESS)
    parser.add_argument("strays", nargs="*", help=SUPPRESS)
    add_output_options(parser)
    return parser


def _options(arguments: Sequence[str], program: Sequence[str]) -> Namespace:
    """Read the command's own options. Raises UsageError."""
    options = _parser().read(arguments)
    if options.strays:
        raise UsageError(f"{options.strays[0]} is no option. Put -- before a program")
    if options.save == "":
        raise UsageError("--save needs a file's name")
    if options.save and options.csv and _place(options.save) == _place(options.csv):
        raise UsageError("--csv would overwrite the saved measurements")
    if options.timeout is not None and not program:
        raise UsageError("--timeout needs a program, after --")
    return options


def _place(path: str) -> str:
    return os.path.normcase(os.path.realpath(path))


def _seconds(typed: str | None) -> Decimal | None:
    try:
        seconds = None if typed is None else read_value(typed)
    except InvalidInput as refused:
        raise InvalidInput(refused.notice._replace(field="timeout")) from None
    if seconds is not None and seconds <= 0:
        raise InvalidInput(Notice(Refusal.NOT_POSITIVE, field="timeout"))
    return seconds


def _open(path: str, held: ExitStack) -> RecordFile:
    if not held.enter_context(sole_use(path)):
        raise InvalidInput(Notice(RecordFault.IN_USE, {"path": path}, field="save"))
    try:
        return RecordFile(path)
    except ReadError as error:
        raise InvalidInput(error.notice._replace(field="save")) from None


def _problem(options: Namespace, file: RecordFile | None) -> Problem:
    """Return the saved problem if there is one, and the command agrees. Raises InvalidInput."""
    given = given_options(options)
    names = {name: text for name in _NAMES if (text := getattr(options, name))}
    experiment = Experiment(resolution=options.resolution, **names)
    problem = Problem("", **given, experiment=experiment)
    if options.resolution is not None and "tolerance" not in given:
        problem = replace(problem, tolerance="")
    if file is None or file.saved is None:
        return problem
    try:
        saved = prepare(file.saved)
    except InvalidInput as refused:
        fault = ReadError(refused.notice).of_file(file.path).notice
        raise InvalidInput(fault._replace(field="save")) from None
    for name, text in names.items():
        if getattr(file.saved.experiment, name) != text:
            raise contradiction(name, file.saved, problem, file.path)
    if not given.keys() & {"lower", "upper", "start"}:
        # This is no whole problem, so what it leaves out is the file's and not the default.
        if options.resolution is None and file.saved.experiment is not None:
            experiment = file.saved.experiment
        problem = replace(file.saved, **given, experiment=experiment)
    require_same(saved, prepare(problem), file.path)
    return file.saved


def _kept(file: RecordFile | None) -> str:
    if file is None or file.saved is None or file.saved.experiment is None:
        return ""
    return f"Values in {file.path}: {len(file.saved.experiment.measurements)}."


def _run(options: Namespace, program: Sequence[str]) -> int:
    """Run the search and return the exit code. Raises InvalidInput."""
    seconds = _seconds(options.timeout)
    with ExitStack() as held:
        file = None if options.save is None else _open(options.save, held)
        session = Session(_problem(options, file), file, program, seconds)
        if kept := _kept(file):
            say(f"Resuming. {kept}")
        try:
            result = session.run()
        except Stopped as stopped:
            say(f"\nStopped. {_kept(file)}".rstrip())
            return stopped.exit_code
    code = report(result, options, check=False)
    if session.unsaved is None:
        return code
    say(f"{COMMAND}: The last value was not saved. {session.unsaved.text()}")
    return FAILED


def main(arguments: Sequence[str]) -> int:
    split = [*arguments, "--"].index("--")
    own, program = arguments[:split], arguments[split + 1 :]
    try:
        options = _options(own, program)
    except UsageError as error:
        return refuse(error.notice, {}, "--json" in own)
    try:
        return _run(options, program)
    except InvalidInput as refused:
        return refuse(refused.notice, given_options(options), options.json)
