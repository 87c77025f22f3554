"""Finds what Linux binaries ask of the system that they run on."""

import os
import re
import subprocess
import sys
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path

from system_packages import DESKTOP_LIBRARIES

# The desktop's own copies match its drivers, fonts and themes, where ours might be too old.
_LEFT_TO_DESKTOP = re.compile(
    r"ld-linux|lib(c|m|dl|rt|util|pthread|gcc_s|stdc\+\+|z|wayland-\w+)\.so"
)
_OPTIONAL_PLUGINS = ("libqgtk3.so",)
"""Qt does without these plugins where the desktop lacks their libraries."""


@cache
def _headers(binary: Path) -> str:
    command = ["objdump", "--private-headers", str(binary)]
    return subprocess.check_output(command, text=True, env={**os.environ, "LC_ALL": "C"})


def binaries_in(folder: Path) -> list[Path]:
    def is_binary(path: Path) -> bool:
        with path.open("rb") as file:
            return file.read(4) == b"\x7fELF"

    return [p for p in folder.rglob("*") if p.is_file() and not p.is_symlink() and is_binary(p)]


def closure(roots: Iterable[Path], available: Mapping[str, Path]) -> set[Path]:
    """Return the roots and what they link to that a desktop may lack. Exit if one is missing."""
    kept, waiting = set(), list(roots)
    while waiting:
        if (binary := waiting.pop()) in kept:
            continue
        kept.add(binary)
        if binary.name in _OPTIONAL_PLUGINS:
            continue
        for name in re.findall(r"^\s*NEEDED\s+(\S+)", _headers(binary), re.MULTILINE):
            if name in DESKTOP_LIBRARIES or _LEFT_TO_DESKTOP.match(name):
                continue
            if name not in available:
                sys.exit(f"{binary.name} needs {name}, which would not be in the bundle.")
            waiting.append(available[name])
    return kept


def numbers(version: str) -> list[int]:
    return [int(part) for part in version.split(".")]


def newest_version(binaries: Iterable[Path], family: str) -> str:
    """Return the newest symbol version of a family, such as GLIBC, that a binary requires."""
    required = (_headers(binary).partition("Version References:")[2] for binary in binaries)
    versions: list[str] = re.findall(rf"\b{family}_(\d+(?:\.\d+)+)", "".join(required))
    return max(versions, key=numbers)


def strip_debugging(binaries: Iterable[Path]) -> None:
    """Strip Python's own binaries. The wheels' libraries were patched, and break when stripped."""
    for binary in binaries:
        is_pythons = binary.name.startswith("libpython") or binary.parent.name == "lib-dynload"
        if is_pythons:
            subprocess.run(["strip", "--strip-unneeded", str(binary)], check=True)
