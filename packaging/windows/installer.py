"""Makes the installer from the built Windows folder, with Debian's NSIS."""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath

import identity
from engine.base.about import COMMAND, NAME, VERSION
from engine.formats.problem_file import SUFFIX
from engine.problem_sets.suffixes import SET_SUFFIX
from oldest_systems import WINDOWS_BUILD
from places import INSTALLER, OLDER_INSTALLER, WINDOWS
from sizes import MOST_PACKED_MB, require_size_limit
from windows import older


def removal(folder: Path) -> Iterator[str]:
    """Yield NSIS commands that delete exactly the folder's files, and the emptied folders."""
    for path in sorted(folder.rglob("*"), reverse=True):
        name = str(PureWindowsPath(path.relative_to(folder))).replace("$", "$$")
        yield f'{"RMDir" if path.is_dir() else "Delete"} "$INSTDIR\\{name}"'


def _compile(folder: Path, version: str, installer: Path) -> None:
    commands = WINDOWS.work / "removal.nsh"
    commands.write_text("\n".join(removal(folder)), encoding="utf-8")
    definitions = {
        "NAME": NAME,
        "COMMAND": COMMAND,
        "VERSION": version,
        "WINDOWS_BUILD": WINDOWS_BUILD,
        "SUFFIX": SUFFIX,
        "SET_SUFFIX": SET_SUFFIX,
        "PROGRAM": WINDOWS.window,
        "CONSOLE": WINDOWS.console,
        "ICON": identity.write_icon(WINDOWS.work / "icon.ico"),
        "BANNER": identity.write_banner(WINDOWS.work / "banner.bmp"),
        "FOLDER": folder,
        "REMOVAL": commands,
        "INSTALLER": installer,
    }
    options = [f"-D{name}={value}" for name, value in definitions.items()]
    script = Path(__file__).with_suffix(".nsi")
    if subprocess.call(["makensis", "-V2", "-WX", "-INPUTCHARSET", "UTF8", *options, script]):
        sys.exit("NSIS failed, and gives the reason above.")


def build() -> None:
    with tempfile.TemporaryDirectory() as folder:
        older.fill(Path(folder))
        _compile(Path(folder), older.OLDER_VERSION, OLDER_INSTALLER)
    _compile(WINDOWS.folder, VERSION, INSTALLER)
    require_size_limit(INSTALLER, MOST_PACKED_MB)
