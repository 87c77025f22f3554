"""The standard streams: any letter gets through, and a failed write is no traceback."""

import errno
import io
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from typing import Any, TextIO, cast

from engine.base.about import COMMAND

_READER_LEFT = (errno.EPIPE, errno.EINVAL)
"""Windows reports a closed pipe as an invalid argument."""


class _Unwritable(Exception):
    """The output could not be written. It is no OSError, so no other file is blamed for it."""

    def __init__(self, error: OSError) -> None:
        self.error = error


@contextmanager
def _writing() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise _Unwritable(error) from None


class _Output:
    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> int:
        with _writing():
            return self._stream.write(text)

    def flush(self) -> None:
        with _writing():
            self._stream.flush()


def print_any_letter() -> None:
    """Write UTF-8 to a pipe or a file. A terminal keeps its encoding, which may lack π."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")


def run_printing(command: Callable[[], int]) -> int:
    """Run the command and return its exit code, or 1 if its output could not be written."""
    print_any_letter()
    if not sys.stdout:  # A windowed program has none.
        return command()
    try:
        with redirect_stdout(cast(TextIO, _Output(sys.stdout))) as output:
            try:
                return command()
            finally:
                output.flush()
    except _Unwritable as failure:
        # Or the flush at exit would fail too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if failure.error.errno not in _READER_LEFT:
            with suppress(OSError):
                reason = failure.error.strerror
                print(f"{COMMAND}: Could not write the output: {reason}.", file=sys.stderr)
        return 1
