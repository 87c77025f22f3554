"""Runs a private Wine, which one command holds at a time and stops when it ends."""

import fcntl
import os
import signal
import subprocess
import sys
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO

from engine.base.about import COMMAND
from environment import ROOT
from screens import x_screen

_MARK = "GOLDENCUT_WINE_SESSION"
# No debugger to wait on a crash, no offer to download .NET or a browser, no Linux menu entries.
_OVERRIDES = "ucrtbase=n,b;winedbg.exe=d;mscoree=;mshtml=;winemenubuilder.exe=d"


def windows_path(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


class Wine:
    def __init__(self, folder: Path, screen: dict[str, str], output: IO[bytes]) -> None:
        self.folder, self._output = folder, output
        self.prefix, self.python = folder / "prefix", folder / "python" / "python.exe"
        self.system = self.prefix / "drive_c" / "windows" / "system32"
        own = {
            "HOME": str(folder / "home"),  # Wine links Documents and Desktop to the home folder.
            "LC_ALL": "C.UTF-8",  # Wine reads file names in the locale's encoding.
            "PYTHONPATH": windows_path(ROOT),
            "PYTHONPYCACHEPREFIX": windows_path(folder / "bytecode"),
            "PYTHONUNBUFFERED": "1",
            "WINEARCH": "win64",
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": _OVERRIDES,
            "WINEPATH": windows_path(self.python.parent / "Library" / "bin"),
            "WINEPREFIX": str(self.prefix),
            _MARK: uuid.uuid4().hex,
        }
        kept = ("PATH", "DISPLAY", "XAUTHORITY")
        self.variables = {name: os.environ[name] for name in kept if name in os.environ}
        self.variables |= screen | own

    def call(self, *command: str | Path) -> int:
        """Run through pipes, as Python under Wine cannot use a Linux file as a standard stream."""
        return subprocess.run(
            ["wine", *command],
            env=self.variables,
            cwd=ROOT,
            input=b"",
            stdout=self._output,
            stderr=self._output,
        ).returncode

    def run(self, *command: str | Path) -> None:
        if code := self.call(*command):
            sys.exit(f"`wine {' '.join(map(str, command))}` ended with exit code {code}.")

    def start(self) -> None:
        """Start Wine's server and keep it up, or every command would boot Windows again."""
        for folder in (self.prefix, self.folder / "home"):
            folder.mkdir(parents=True, exist_ok=True)
        subprocess.run(["wineserver", "--persistent"], env=self.variables, check=True)
        self.run("wineboot")

    def stop(self) -> None:
        for request in ("--kill", "--wait"):
            subprocess.run(["wineserver", request], env=self.variables, stderr=subprocess.DEVNULL)
        # Wine's services can outlive their server. They carry this session's mark.
        mark = f"{_MARK}={self.variables[_MARK]}".encode()
        for variables in Path("/proc").glob("[0-9]*/environ"):
            with suppress(OSError):
                if mark in variables.read_bytes().split(b"\0"):
                    os.kill(int(variables.parent.name), signal.SIGKILL)


@contextmanager
def _alone_in(folder: Path) -> Iterator[None]:
    folder.parent.mkdir(parents=True, exist_ok=True)
    with folder.with_suffix(".lock").open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            print(f"Waiting for another command that uses {folder}.", flush=True)
            fcntl.flock(lock, fcntl.LOCK_EX)
        yield


@contextmanager
def private_wine() -> Iterator[Wine]:
    folder = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", COMMAND, "wine")
    with (
        _alone_in(folder),
        x_screen() as screen,
        subprocess.Popen(["cat"], stdin=subprocess.PIPE) as relay,
    ):
        assert relay.stdin is not None
        wine = Wine(folder, screen, relay.stdin)
        try:
            wine.stop()  # A command that was killed may have left its server.
            yield wine
        finally:
            wine.stop()
