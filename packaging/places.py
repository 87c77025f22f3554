"""Says where a build for each system goes. Linux and Windows can be built side by side."""

import platform
import sys
from pathlib import Path
from typing import NamedTuple

from engine.base.about import COMMAND, NAME, VERSION
from environment import ROOT

DIST = ROOT / "dist"
CONSOLE_TWIN = f"{COMMAND}-cli"


class Target(NamedTuple):
    system: str
    suffix: str
    folder: Path
    window: str
    console: str
    """This and `window` are the paths of the two programs, relative to the folder."""

    @property
    def archive(self) -> Path:
        return (
            DIST / f"{COMMAND}-{VERSION}-{self.system}-{platform.machine().lower()}.{self.suffix}"
        )

    @property
    def work(self) -> Path:
        return ROOT / "build" / self.system


_IN_APP = f"Contents/MacOS/{COMMAND}"
LINUX = Target("linux", "tar.xz", DIST / COMMAND, COMMAND, COMMAND)
WINDOWS = Target(
    "windows", "zip", DIST / "windows" / COMMAND, f"{COMMAND}.exe", f"{CONSOLE_TWIN}.exe"
)
MACOS = Target("macos", "zip", DIST / f"{NAME}.app", _IN_APP, _IN_APP)
NATIVE = {"linux": LINUX, "win32": WINDOWS, "darwin": MACOS}[sys.platform]

INSTALLER = DIST / f"{COMMAND}-{VERSION}-setup.exe"
OLDER_INSTALLER = WINDOWS.work / "older-setup.exe"
