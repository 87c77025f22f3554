"""Starts screens that exist only in memory. Each gives the variables that send a program to it."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

_START_SECONDS = 60


@contextmanager
def _running(command: list[str], variables: dict[str, str]) -> Iterator["subprocess.Popen[str]"]:
    with subprocess.Popen(
        command, env=os.environ | variables, stdout=subprocess.PIPE, text=True
    ) as server:
        try:
            yield server
        finally:
            server.terminate()


@contextmanager
def x_screen() -> Iterator[dict[str, str]]:
    """Start a virtual X screen, unless the user has a real one."""
    if sys.platform != "linux" or os.environ.get("DISPLAY"):
        yield {}
        return
    command = ["Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "1920x1200x24"]
    with _running(command, {}) as server:
        assert server.stdout is not None
        if not (number := server.stdout.readline().strip()):
            sys.exit("Xvfb did not start, and gives the reason above.")
        yield {"DISPLAY": f":{number}"}


@contextmanager
def wayland_screen() -> Iterator[dict[str, str]]:
    with tempfile.TemporaryDirectory() as folder:
        socket, log = Path(folder, "wayland"), Path(folder, "log")
        log.touch()
        variables = {"XDG_RUNTIME_DIR": folder}
        command = [
            *("weston", "--backend=headless-backend.so", "--use-pixman", "--no-config"),
            *("--width=1920", "--height=1200", "--idle-time=0"),
            *(f"--socket={socket.name}", f"--log={log}"),
        ]
        with _running(command, variables) as server:
            deadline = time.monotonic() + _START_SECONDS
            while not socket.exists():
                if server.poll() is not None or time.monotonic() > deadline:
                    sys.exit(f"Weston did not start:\n{log.read_text(errors='replace')}")
                time.sleep(0.05)
            yield variables | {"WAYLAND_DISPLAY": socket.name}
