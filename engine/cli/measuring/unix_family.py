"""Finds the processes that the user's program has started, on Linux and macOS.

A session of its own holds them together, but cuts them off from the terminal, where ssh and sudo
ask for a password. So on a terminal they stay in our job, and are known by a variable that they
inherit.
"""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

assert sys.platform != "win32"

import termios  # noqa: E402

_MARK = "GOLDENCUT_MEASUREMENT"


def _processes() -> list[int]:
    return [int(entry.name) for entry in Path("/proc").glob("[0-9]*")]


def _environments() -> Iterator[tuple[int, bytes]]:
    if sys.platform == "darwin":
        listing = subprocess.run(["/bin/ps", "-AEww", "-o", "pid=,command="], capture_output=True)
        for line in listing.stdout.splitlines():
            with suppress(ValueError, IndexError):
                yield int(line.split()[0]), line
    for process in _processes():
        with suppress(OSError):
            yield process, Path(f"/proc/{process}/environ").read_bytes()


class Family:
    def __init__(self, shares_terminal: bool) -> None:
        self.shares_terminal = shares_terminal
        self.mark = {f"{_MARK}_{os.urandom(8).hex()}": "1"} if shares_terminal else {}

    def send(self, leader: int, number: int) -> None:
        """Signal the program and its descendants, except a daemon in a session of its own."""
        if self.shares_terminal:
            (name,) = self.mark
            for process, environment in _environments():
                with suppress(OSError):
                    if name.encode() in environment and os.getsid(process) == os.getsid(0):
                        os.kill(process, number)
            return
        groups = {leader}
        for process in _processes():  # A program such as `timeout` makes a group of its own.
            with suppress(OSError):
                if os.getsid(process) == leader:
                    groups.add(os.getpgid(process))
        for group in groups:
            with suppress(OSError):
                os.killpg(group, number)


def _restore(terminal: int, modes: list[int | list[bytes | int]]) -> None:
    """Restore the terminal's modes: a program ended at a password prompt leaves the echo off."""
    with suppress(OSError, termios.error):
        if os.tcgetpgrp(terminal) == os.getpgrp():
            termios.tcsetattr(terminal, termios.TCSANOW, modes)


@contextmanager
def family() -> Iterator[Family]:
    with ExitStack() as held:
        shares_terminal = False
        with suppress(OSError, termios.error):
            terminal = os.open(os.ctermid(), os.O_RDWR)
            held.callback(os.close, terminal)
            if os.tcgetpgrp(terminal) == os.getpgrp():
                held.callback(_restore, terminal, termios.tcgetattr(terminal))
            shares_terminal = True
        yield Family(shares_terminal)
