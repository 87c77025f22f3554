"""Makes a stand-in for an earlier release, to try an upgrade on."""

from pathlib import Path

from places import WINDOWS

OLDER_VERSION = "0.9.0"
OBSOLETE_FILE = "_internal/obsolete/library.dll"


def fill(folder: Path) -> None:
    for name in (WINDOWS.window, OBSOLETE_FILE):
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(OLDER_VERSION)
