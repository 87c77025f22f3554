"""Makes the checkout's virtual environment once, and refills it when the dependencies change."""

import os
import signal
import subprocess
import sys
import tomllib
import venv
from pathlib import Path

import system_packages

ROOT = Path(__file__).resolve().parent.parent


def requirements(*, development: bool, root: Path = ROOT) -> set[str]:
    project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extra = project["optional-dependencies"]["dev"] if development else []
    return {*project["dependencies"], *extra}


def end_tidily_on_signals() -> None:
    """Make signals unwind the program as Ctrl+C does, so that its servers are stopped."""
    endings = [each for each in signal.Signals if each.name in ("SIGINT", "SIGTERM", "SIGHUP")]

    def end(number: int, _: object) -> None:
        for ending in endings:  # `timeout` sends two, and the second would cut the tidying short.
            signal.signal(ending, signal.SIG_IGN)
        sys.exit(128 + number)

    for ending in endings:
        signal.signal(ending, end)


def _succeeds(*command: str) -> bool:
    try:
        return subprocess.run(command, capture_output=True).returncode == 0
    except OSError:
        return False


def _create(folder: Path) -> None:
    system_packages.provide(system_packages.missing_for_venv())
    print(f"Making {folder}", file=sys.stderr)
    try:
        venv.create(folder, clear=True, symlinks=os.name == "posix", with_pip=True)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"Could not make {folder}: {error}")


def _install(python: str, root: Path, development: bool) -> None:
    print("Installing the dependencies. This happens once.", file=sys.stderr)
    pip = [python, "-m", "pip", "install", "--disable-pip-version-check"]
    target = ".[dev]" if development else "."
    # Standard output is the program's: it may be JSON on its way to another program.
    if subprocess.call([*pip, "--editable", target], cwd=root, stdout=sys.stderr):
        sys.exit("Could not install the dependencies: pip gives the reason above.")


def prepare(*, development: bool, root: Path = ROOT) -> str:
    """Return a Python that has the program's dependencies, and the tools if wanted."""
    folder = root / ".venv"
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    record = folder / "installed.txt"
    # The editable install remembers the checkout's place.
    wanted = {str(root), *requirements(development=development, root=root)}
    recorded = record.read_text(encoding="utf-8").splitlines() if record.exists() else []
    if python.exists() and wanted <= set(recorded):
        return str(python)
    if not _succeeds(str(python), "-m", "pip", "--version"):
        _create(folder)
    record.unlink(missing_ok=True)  # An interrupted install must not count as done.
    _install(str(python), root, development)
    record.write_text("\n".join(sorted(wanted)), encoding="utf-8")
    return str(python)
