"""Runs the user's program once, and takes the last line that it prints as the value."""

import math
import os
import re
import subprocess
import time
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from threading import Thread
from typing import Self

from engine.base.notices import Notice
from engine.cli.measuring.catalogue import Lack
from engine.cli.measuring.process_tree import running
from engine.cli.measuring.signals import StopSignals
from engine.solver.experiments.measuring import NoValue, Valueless, value_of

_PLACEHOLDER = "{x}"
_KEPT_BYTES = 2**16
_POLL_SECONDS = 0.05
_TERMINAL_CODE = re.compile(r"\x1b(\[[0-?]*[ -/]*[@-~]|\][^\a\x1b]*(\a|\x1b\\)|[ -/]*[0-~])|\x0f")
"""It matches the escape sequences of ECMA-48, which set colours, titles and the cursor."""


class _Output:
    """Only the end of this pipe is kept, so that a flood costs no memory."""

    def __enter__(self) -> Self:
        self._read_end, self.write_end = os.pipe()
        # A daemon may hold the pipe open for ever, so the end is marked and not waited for.
        self._end_mark = os.urandom(16).hex().encode()
        self._tail = b""
        self._reader = Thread(target=self._read, daemon=True)
        self._reader.start()
        return self

    def __exit__(self, *_: object) -> None:
        os.write(self.write_end, self._end_mark)
        self._reader.join()
        os.close(self.write_end)
        os.close(self._read_end)

    def _read(self) -> None:
        ended = b""
        while not ended:
            read = self._tail + os.read(self._read_end, _KEPT_BYTES)
            read, ended, _ = read.partition(self._end_mark)
            text = read.rstrip()
            blank = read[len(text) :]
            # Blank lines, however many, must not push the value out.
            self._tail = text[-_KEPT_BYTES:] + (b"\n" if b"\n" in blank else blank[-1:])

    def last_line(self) -> str:
        text = _TERMINAL_CODE.sub("", self._tail.decode(errors="replace"))
        return re.split(r"[\r\n]", text.strip())[-1]


def command_at(program: Sequence[str], point: str) -> list[str]:
    if any(_PLACEHOLDER in word for word in program):
        return [word.replace(_PLACEHOLDER, point) for word in program]
    return [*program, point]


def _wait(child: subprocess.Popen[bytes], seconds: Decimal | None, signals: StopSignals) -> int:
    """Wait in short spells and look for a signal after each, as Windows cannot interrupt one."""
    deadline = time.monotonic() + (math.inf if seconds is None else float(seconds))
    while True:
        with suppress(subprocess.TimeoutExpired):
            return child.wait(_POLL_SECONDS)
        signals.check()
        if time.monotonic() >= deadline:
            raise NoValue(Notice(Lack.TIMED_OUT, {"seconds": seconds}))


def run_for_value(command: Sequence[str], seconds: Decimal | None, signals: StopSignals) -> Decimal:
    """Run the command and read its value. Raises NoValue or Stopped."""
    try:
        with _Output() as output, running(command, output.write_end) as child:
            code = _wait(child, seconds, signals)
    except OSError as error:
        lack = Lack.NOT_FOUND if isinstance(error, FileNotFoundError) else Lack.NOT_STARTED
        values = {"program": command[0], "detail": error.strerror or str(error)}
        raise NoValue(Notice(lack, values)) from None
    # Ctrl+C can reach the program too, and what it printed on its way out is no measurement.
    signals.check()
    if code < 0:
        raise NoValue(Notice(Lack.SIGNAL, {"signal": -code}))
    if code:
        raise Valueless(Notice(Lack.EXIT_CODE, {"code": code}))
    if not (line := output.last_line()):
        raise Valueless(Notice(Lack.NO_OUTPUT))
    return value_of(line)
