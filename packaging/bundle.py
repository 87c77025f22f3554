"""Builds the packaged program and its archive, and holds both to their size limits."""

import argparse
import shutil
import subprocess
import sys
from pathlib import Path

import elf
import identity
from archive import pack
from engine.base.about import COMMAND
from engine.base.licences import BUNDLED
from environment import ROOT
from oldest_systems import macos_needs, require_oldest_macos
from places import NATIVE
from sizes import MOST_PACKED_MB, MOST_UNPACKED_MB, require_size_limit


def _freeze() -> None:
    command: list[str | Path] = [
        *(sys.executable, "-m", "PyInstaller", "--noconfirm", "--clean", "--log-level=WARN"),
        *("--distpath", NATIVE.folder.parent, "--workpath", NATIVE.work),
        ROOT / "packaging" / f"{COMMAND}.spec",
    ]
    if subprocess.call(command):
        sys.exit("PyInstaller failed, and gives the reason above.")


def _add_licences(folder: Path) -> None:
    shutil.copy(ROOT / "LICENSE", folder / "LICENCE.txt")
    shutil.copy(folder / "_internal/resources" / BUNDLED, folder / "THIRD-PARTY-LICENCES.txt")


def _fit_for_linux(folder: Path, promised_glibc: str | None) -> None:
    shutil.copytree(ROOT / "packaging" / "linux", folder, dirs_exist_ok=True)
    shutil.copy(identity.ICON, folder / "share")
    identity.write_icon(folder / "share" / f"{COMMAND}.png")
    binaries = elf.binaries_in(folder)
    elf.strip_debugging(binaries)
    glibc, glibcxx = (elf.newest_version(binaries, family) for family in ("GLIBC", "GLIBCXX"))
    print(f"It needs glibc {glibc} or newer, and a libstdc++ with GLIBCXX_{glibcxx}.")
    if promised_glibc and elf.numbers(glibc) > elf.numbers(promised_glibc):
        sys.exit(f"It must run on glibc {promised_glibc}. Build it on an older system.")


def main() -> None:
    parser = argparse.ArgumentParser(prog="dev.py build")
    parser.add_argument("--glibc", help="on Linux, fail if the program needs a newer glibc")
    options = parser.parse_args()
    print("Building the program. This takes a few minutes.", flush=True)
    folder, archive = NATIVE.folder, NATIVE.archive
    archive.unlink(missing_ok=True)  # A failed build must not leave an old one to be handed out.
    _freeze()
    if sys.platform != "darwin":  # An .app is sealed by now. It has the licences inside.
        _add_licences(folder)
    else:
        require_oldest_macos(macos_needs(folder))
    if sys.platform == "linux":
        _fit_for_linux(folder, options.glibc)
    require_size_limit(folder, MOST_UNPACKED_MB)
    pack(folder, archive)
    require_size_limit(archive, MOST_PACKED_MB)


if __name__ == "__main__":
    main()
