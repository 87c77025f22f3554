"""Starts the user's program so that it, and all that it starts, can be ended together."""

import os
import shutil
import signal
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

_GRACE_SECONDS = 2


def outside_environment() -> dict[str, str]:
    """Leave out what a PyInstaller bundle sets for itself: its libraries break other programs."""
    environment = dict(os.environ)
    if (bundle := getattr(sys, "_MEIPASS", None)) is None:
        return environment
    original = environment.pop("LD_LIBRARY_PATH_ORIG", None)
    for name, value in list(environment.items()):
        entries = value.split(os.pathsep) if name.endswith("PATH") else []
        outside = [entry for entry in entries if not Path(entry).is_relative_to(bundle)]
        if name.startswith("_PYI_") or (entries and not outside):
            del environment[name]
        elif entries:
            environment[name] = os.pathsep.join(outside)
    return environment if original is None else {**environment, "LD_LIBRARY_PATH": original}


if sys.platform == "win32":
    from engine.cli.measuring.windows_job import SUSPENDED, Job, system_libraries

    def _located(program: str, environment: dict[str, str]) -> str:
        """Look a name up as the shell does. Windows would try our own folder first, and no .cmd."""
        return shutil.which(program, path=environment.get("PATH")) or program

    @contextmanager
    def running(command: Sequence[str], output: int) -> Iterator[subprocess.Popen[bytes]]:
        """Run a command, and on leaving end all its processes. Raises OSError."""
        environment = outside_environment()
        with Job() as job:
            with system_libraries():
                child = subprocess.Popen(
                    [_located(command[0], environment), *command[1:]],
                    stdin=subprocess.DEVNULL,
                    stdout=output,
                    env=environment,
                    # A group of its own does not receive Ctrl+C.
                    creationflags=SUSPENDED | subprocess.CREATE_NEW_PROCESS_GROUP,
                )
            try:
                job.adopt_and_resume(child.pid)
                yield child
            finally:
                child.kill()
                child.wait()

else:
    from engine.cli.measuring.unix_family import family

    @contextmanager
    def running(command: Sequence[str], output: int) -> Iterator[subprocess.Popen[bytes]]:
        """Run a command, and on leaving end all its processes. Raises OSError."""
        with family() as relatives:
            child = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                stdout=output,
                env=outside_environment() | relatives.mark,
                start_new_session=not relatives.shares_terminal,
            )
            try:
                yield child
            finally:
                if child.poll() is None:
                    relatives.send(child.pid, signal.SIGTERM)
                    with suppress(subprocess.TimeoutExpired):
                        child.wait(_GRACE_SECONDS)
                child.kill()
                relatives.send(child.pid, signal.SIGKILL)
                child.wait()
