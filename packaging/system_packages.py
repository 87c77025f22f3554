"""Installs what Linux itself has to supply on Debian and Ubuntu, and names it elsewhere."""

import ctypes
import os
import shutil
import subprocess
import sys
import sysconfig
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple


class Need(NamedTuple):
    name: str
    debian_package: str


DESKTOP_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libgthread-2.0.so.0": "libglib2.0-0",
    "libxcb.so.1": "libxcb1",
    "libzstd.so.1": "libzstd1",
}
"""Qt needs these libraries, and every desktop has them."""

XCB_HELPERS = {
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
"""Qt needs these libraries too, and a stock desktop may lack them."""

FONTS = {
    Path("/usr/share/fonts/truetype/dejavu"): "fonts-dejavu-core",
    Path("/usr/share/fonts/truetype/liberation"): "fonts-liberation",
}
"""The tests and Wine need these fonts, which a bare system lacks."""


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _missing_libraries(packages: dict[str, str]) -> list[Need]:
    wanted = packages.items() if sys.platform == "linux" else ()
    return [Need(name, package) for name, package in wanted if not _loads(name)]


def _missing_programs(packages: dict[str, str]) -> list[Need]:
    wanted = packages.items() if sys.platform == "linux" else ()
    return [Need(name, package) for name, package in wanted if not shutil.which(name)]


def missing_for_qt() -> list[Need]:
    return _missing_libraries(DESKTOP_LIBRARIES | XCB_HELPERS)


def missing_fonts() -> list[Need]:
    """List the missing fonts, but only on Debian and Ubuntu, where their place is known."""
    wanted = FONTS.items() if shutil.which("apt-get") else ()
    return [Need(package, package) for folder, package in wanted if not folder.is_dir()]


def missing_for_xvfb() -> list[Need]:
    return _missing_programs({"Xvfb": "xvfb"}) + missing_fonts()


def missing_for_self_test() -> list[Need]:
    return missing_for_xvfb() + _missing_programs({"weston": "weston"})


def missing_for_extended_tests() -> list[Need]:
    """Look for Calc's own launcher, as `soffice` comes with any part of LibreOffice."""
    return _missing_programs({"localc": "libreoffice-calc"})


def missing_for_wine() -> list[Need]:
    programs = {"wine": "wine", "makensis": "nsis", "objdump": "binutils", "ld": "binutils"}
    missing = missing_for_xvfb() + _missing_programs(programs)
    return missing + ([] if shutil.which("wineserver") else [Need("wineserver", "wine64")])


def missing_for_venv() -> list[Need]:
    package = f"python{sysconfig.get_python_version()}-venv"
    return [] if find_spec("ensurepip") else [Need("Python's ensurepip module", package)]


def missing_for_build() -> list[Need]:
    missing = missing_for_qt() + _missing_programs({"objdump": "binutils", "strip": "binutils"})
    if sys.base_prefix == "/usr":  # Debian ships its Python's shared library apart.
        name = f"libpython{sysconfig.get_python_version()}"
        missing += _missing_libraries({f"{name}.so.1.0": name})
    return missing


def _is_root() -> bool:
    return sys.platform != "win32" and os.geteuid() == 0


def _agrees(question: str) -> bool:
    if not sys.stdin or not sys.stdin.isatty():
        return False
    print(f"{question} [y/N] ", end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in ("y", "yes")


def provide(missing: list[Need]) -> None:
    """Install what is missing, asking first unless run as root. If that fails, name it and exit."""
    if not missing:
        return
    lack = f"This system lacks {', '.join(dict.fromkeys(need.name for need in missing))}."
    if not shutil.which("apt-get"):
        sys.exit(f"{lack}\nInstall them with its package manager, then run this again.")
    packages = sorted({need.debian_package for need in missing})
    by_hand = f"sudo apt-get install {' '.join(packages)}"
    print(lack, file=sys.stderr)
    if not _is_root() and not _agrees(f"Run `{by_hand}`?"):
        sys.exit(f"Install them, then run this again:\n  {by_hand}")
    apt = ["env", *([] if _is_root() else ["sudo"]), "DEBIAN_FRONTEND=noninteractive", "apt-get"]
    # One unreachable source fails the update, though the packages may still be had.
    subprocess.call([*apt, "update"], stdout=sys.stderr)
    install = [*apt, "install", "--yes", "--no-install-recommends", *packages]
    if subprocess.call(install, stdout=sys.stderr):
        sys.exit(f"The installation failed. Do it by hand, then run this again:\n  {by_hand}")


if __name__ == "__main__":  # For an administrator, or a build service, to run as root beforehand.
    provide(missing_for_qt() + missing_fonts())
