"""Installs, upgrades, self-tests and uninstalls the program silently, on Windows or Wine.

It uses the account's real registry and Start menu, so it refuses where the program is installed.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import trial
from engine.base.about import COMMAND, NAME, VERSION
from engine.cli.streams import print_any_letter
from engine.formats.problem_file import SUFFIX
from places import INSTALLER, OLDER_INSTALLER, WINDOWS
from trial import require
from windows.older import OBSOLETE_FILE, OLDER_VERSION

assert sys.platform == "win32"

import ctypes  # noqa: E402
import winreg  # noqa: E402

_UNINSTALL_KEY = rf"Software\Microsoft\Windows\CurrentVersion\Uninstall\{COMMAND}"
_EXIT_FAILED, _EXIT_RUNNING = 2, 3
_NO_SUCH_KEY, _KEY_BEING_DELETED = 2, 1018


class Scope(NamedTuple):
    """A scope says for whom the program is installed."""

    option: str
    hive: int
    programs: Path
    data: Path

    @property
    def shortcut(self) -> Path:
        return self.data / "Microsoft/Windows/Start Menu/Programs" / f"{NAME}.lnk"

    def read(self, key: str, name: str = "") -> str | None:
        try:
            with winreg.OpenKey(self.hive, key) as opened:
                return str(winreg.QueryValueEx(opened, name)[0])
        except OSError as error:
            if error.winerror in (_NO_SUCH_KEY, _KEY_BEING_DELETED):
                return None
            raise

    def traces(self) -> dict[str, object]:
        return {
            "version": self.read(_UNINSTALL_KEY, "DisplayVersion"),
            "folder": self.read(_UNINSTALL_KEY, "InstallLocation"),
            "file type": self.read(rf"Software\Classes\{SUFFIX}"),
            "opener": self.read(r"Software\Classes\GoldenCut.Problem\shell\open\command"),
            "shortcut": self.shortcut.exists(),
        }


def _folder(variable: str) -> Path:
    return Path(os.environ[variable])


_USER = Scope(
    "", winreg.HKEY_CURRENT_USER, _folder("LOCALAPPDATA") / "Programs", _folder("APPDATA")
)
_ALL = Scope(
    "/ALLUSERS", winreg.HKEY_LOCAL_MACHINE, _folder("PROGRAMFILES"), _folder("PROGRAMDATA")
)


def _silently(program: Path, options: str = "") -> int:
    """Run an installer silently.

    The command is one string, as NSIS takes a folder without quotes.
    """
    return subprocess.call(f'"{program}" /S {options}', timeout=trial.SECONDS)


def _expect_installed(scope: Scope, version: str, folder: Path) -> None:
    expected = {
        "version": version,
        "folder": str(folder),
        "file type": "GoldenCut.Problem",
        "opener": f'"{folder / WINDOWS.window}" "%1"',
        "shortcut": True,
    }
    require(scope.traces() == expected, f"Expected {expected}, and found {scope.traces()}.")


def _install(installer: Path, options: str = "") -> None:
    code = _silently(installer, options)
    require(code == 0, f"{installer.name} ended with exit code {code}.")


def _uninstall(scope: Scope) -> None:
    """Uninstall as Windows does. The uninstaller hands over to its copy, and returns at once."""
    subprocess.run(scope.read(_UNINSTALL_KEY, "QuietUninstallString") or "", check=True)
    deadline = time.monotonic() + trial.SECONDS
    while any(scope.traces().values()):
        require(time.monotonic() < deadline, f"The uninstaller left {scope.traces()}.")
        time.sleep(0.1)


def _try_default_folder(scope: Scope, other: Scope) -> None:
    folder = scope.programs / NAME
    _install(OLDER_INSTALLER, scope.option)
    _expect_installed(scope, OLDER_VERSION, folder)
    require(not any(other.traces().values()), f"It also wrote {other.traces()}.")
    _uninstall(scope)
    require(not folder.exists(), f"The uninstaller left {folder}.")
    print(f"It installs into {folder}, and uninstalls.")


def _try_impossible_folder(home: Path) -> None:
    (home / "file").touch()
    for folder in (home / "file" / NAME, "relative"):
        code = _silently(OLDER_INSTALLER, f"/D={folder}")
        require(code == _EXIT_FAILED, f"With the folder {folder}, the exit code is {code}.")
    require(not any(_USER.traces().values()), f"A failed installation left {_USER.traces()}.")


def _try_while_running(folder: Path) -> None:
    waiting: list[str | Path] = [folder / WINDOWS.console, "--algebra-process"]
    with subprocess.Popen(waiting, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL) as running:
        codes = [_silently(INSTALLER), _silently(folder / "uninstall.exe", f"_?={folder}")]
        running.kill()
    require(codes == [_EXIT_RUNNING] * 2, f"While the program runs, the exit codes are {codes}.")
    _expect_installed(_USER, VERSION, folder)
    print("Neither installer nor uninstaller touches a running program.")


@contextmanager
def _some_settings() -> Iterator[Path]:
    settings = _USER.data / COMMAND / f"{COMMAND}.ini"
    if settings.exists():
        yield settings
        return
    settings.parent.mkdir(exist_ok=True)
    settings.write_text("[General]\nversion=1\n")
    try:
        yield settings
    finally:
        settings.unlink(missing_ok=True)


def _try_upgrade(home: Path, settings: Path) -> None:
    folder, chosen = home / trial.AWKWARD_NAME, settings.read_bytes()
    _install(OLDER_INSTALLER, f"/D={folder}")
    require((folder / OBSOLETE_FILE).exists(), f"The older version is not in {folder}.")
    own = {folder / f"lecture{SUFFIX}", folder / "_internal" / "notes.txt"}
    for file in own:
        file.write_text("mine")

    _install(INSTALLER)
    _expect_installed(_USER, VERSION, folder)
    require(not (folder / OBSOLETE_FILE).parent.exists(), "The upgrade left the older files.")
    print(f"It upgrades {OLDER_VERSION} to {VERSION} in {folder}.")
    _try_while_running(folder)
    trial.command_line(folder, home)
    trial.self_test(folder, home, {})

    _uninstall(_USER)
    left = set(folder.rglob("*")) - {folder / "_internal"}
    require(left == own, f"The uninstaller should leave {own}, and left {left}.")
    require(settings.exists() and settings.read_bytes() == chosen, "The settings were changed.")
    print("The uninstaller leaves only the user's files and settings.")


def main() -> None:
    print_any_letter()
    for scope in (_USER, _ALL):
        require(not any(scope.traces().values()), f"Uninstall {NAME} first: {scope.traces()}")
    _try_default_folder(_USER, _ALL)
    if ctypes.windll.shell32.IsUserAnAdmin():
        _try_default_folder(_ALL, _USER)
    with tempfile.TemporaryDirectory() as temporary, _some_settings() as settings:
        home = Path(temporary).resolve()
        _try_impossible_folder(home)
        _try_upgrade(home, settings)


if __name__ == "__main__":
    main()
