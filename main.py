"""Golden Cut's entry point: picks the window or the command line."""

import gc
import sys
from importlib import import_module

from engine.base.about import COMMAND, NAME, VERSION
from engine.cli.streams import run_printing

USAGE = f"""\
{NAME}: the golden-section search, cut by cut.

usage: {COMMAND} [PROBLEM_FILE]          open the window
       {COMMAND} solve FORMULA --from A --to B [options]
       {COMMAND} check FORMULA --from A --to B [options] --work FILE
       {COMMAND} compare FORMULA --from A --to B [options] [--methods M,N] [--tols "T; U"]
       {COMMAND} batch FILE [--json] [--csv OUT]
       {COMMAND} variants FORMULA [options] --vary NAME=LOW:STEP:HIGH --count N --save FILE
       {COMMAND} mark FILE WORK ... [--strict] [--json] [--csv OUT]
       {COMMAND} measure --from A --to B [options] [-- PROGRAM ARGUMENT ...]
       {COMMAND} --self-test REPORT      drive the window once and write a report
       {COMMAND} --version | --help

`{COMMAND} solve --help` lists the options, and so it does for each other command."""

_OBJECTS_BETWEEN_COLLECTIONS = 100_000


def _dispatch(arguments: list[str]) -> int:
    match arguments:
        case [
            "solve" | "check" | "compare" | "batch" | "variants" | "mark" | "measure" as command,
            *rest,
        ]:
            return int(import_module(f"engine.cli.{command}").main(rest))
        case ["--algebra-process"]:  # how a packaged program starts its own child
            from engine.prover.closed_form.algebra import serve

            serve()
        case ["--version"]:
            print(f"{NAME} {VERSION}")
            return 0
        case ["--help" | "-h"]:
            print(USAGE)
            return 0
        case ["--self-test", report]:
            from gui.self_test import run_self_test

            return run_self_test(report)
        case [] | [_] if not any(argument.startswith("-") for argument in arguments):
            from gui.shell.application import run_window

            return run_window(*arguments)
    print(USAGE, file=sys.stderr)
    return 2


def main() -> int:
    # Most objects are the modules' own and never die, so looking for garbage among them would
    # take a tenth of a short command's time: as they are imported, and again at exit.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    try:
        return run_printing(lambda: _dispatch(sys.argv[1:]))
    except KeyboardInterrupt:
        return 130
    finally:
        gc.freeze()


if __name__ == "__main__":
    sys.exit(main())
