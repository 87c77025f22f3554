"""Progress goes to standard error, and values come from standard input."""

import sys
from contextlib import suppress
from decimal import Decimal

from engine.base.notices import Notice
from engine.cli.measuring.catalogue import Lack
from engine.cli.measuring.signals import StopSignals
from engine.solver.experiments.measuring import NoValue, Request, Valueless, value_of
from engine.solver.problem import Experiment
from engine.solver.running.measurements import is_on_wall, point_text

_LONGEST_LINE = 2**16


def say(text: str, end: str = "\n") -> None:
    if sys.stderr is not None:
        with suppress(OSError):  # A run is not given up for want of a listener.
            print(text, end=end, file=sys.stderr, flush=True)


def announce(request: Request, experiment: Experiment) -> None:
    if request.remaining is None:
        outlook = "seeking a bracket" if request.task.lacks_bracket else "until the rule is met"
    else:
        count, sure = request.remaining
        outlook = f"{'' if sure else 'about '}{count} to go"
    point = f"{experiment.x_name} = {point_text(request.x)} {experiment.x_unit}"
    say(f"[value {request.taken + 1}, {outlook}] Measure at {point}".rstrip())


def read_typed_value(request: Request, experiment: Experiment, signals: StopSignals) -> Decimal:
    """Read a value. A person may retry a slip, but a pipe's next line is the next point's."""
    is_person = sys.stdin is not None and sys.stdin.isatty()
    unit = f" in {experiment.f_unit}" if experiment.f_unit else ""
    while True:
        if is_person:
            say(f"  {experiment.f_name}{unit}: ", end="")
        line = b""
        with signals.waiting(), suppress(OSError):
            line = sys.stdin.buffer.readline(_LONGEST_LINE) if sys.stdin else b""
        if not line:
            raise NoValue(Notice(Lack.INPUT_ENDED))
        try:
            return value_of(line.decode(errors="replace"))
        except NoValue as refused:
            if not is_person or (
                isinstance(refused, Valueless) and is_on_wall(request.task, request.x)
            ):
                raise
            say(f"  {refused}")
