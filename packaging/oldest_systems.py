"""Names the oldest Windows and macOS on which the bundled Qt runs."""

import sys
from collections.abc import Mapping
from pathlib import Path

WINDOWS_BUILD = 17763
MACOS = "14.4"

_MACH_O_SIGNATURES = (b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe")


def macos_needs(app: Path) -> dict[Path, tuple[int, ...]]:
    """Return the oldest macOS that each binary of the app says it runs on."""
    from PyInstaller.utils.osx import macosx_version_min

    def is_binary(path: Path) -> bool:
        with path.open("rb") as file:
            return file.read(4) in _MACH_O_SIGNATURES

    files = (path for path in app.rglob("*") if path.is_file() and not path.is_symlink())
    return {path: macosx_version_min(str(path)) for path in filter(is_binary, files)}


def require_oldest_macos(needs: Mapping[Path, tuple[int, ...]]) -> None:
    """Exit if a binary needs a newer macOS than the app declares."""
    for path, version in needs.items():
        if version[:2] > tuple(map(int, MACOS.split("."))):
            sys.exit(f"{path.name} needs macOS {version[0]}.{version[1]}, but we promise {MACOS}.")
