"""Collects the licences of everything that the program is built on, with their full texts."""

import platform
import re
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

import resources
from engine.base.about import NAME, VERSION

BUNDLED = "licences/bundled.txt"
"""A build collects the licences into this resource, as a bundle has no packages to ask."""

LIBRARIES = (
    *("PySide6-Essentials", "python-flint", "pyqtgraph", "numpy"),
    *("sympy", "lark", "ziamath", "openpyxl", "XlsxWriter", "pillow", "chardet", "pypdf"),
    "latex2mathml",
)

# What a library's own wheel leaves out, as files of resources/licences.
_SUPPLEMENTS = {
    "pyside6-essentials": ("qt", "lgpl-3.0", "gpl-3.0", "qt-third-party"),
    "shiboken6": ("qt", "lgpl-3.0", "gpl-3.0"),
    "python-flint": ("flint", "lgpl-3.0", "gpl-3.0"),
    "latex2mathml": ("latex2mathml",),
    "ziamath": ("stix-two-math",),
    "ziafont": ("dejavu-sans",),
}
_LICENCE_FILE = re.compile(r"\.dist-info/(licenses/|.*(LICEN[CS]E|COPYING|NOTICE))")


class Component(NamedTuple):
    title: str
    texts: tuple[str, ...]


def distribution_licence(name: str) -> Component:
    found = metadata.distribution(name)
    files = sorted(file for file in found.files or () if _LICENCE_FILE.search(file.as_posix()))
    own = [Path(file.locate()) for file in files if file.name != "AUTHORS"]
    added = _SUPPLEMENTS.get(_key(name), ())
    texts = [resources.read_text(f"licences/{supplement}.txt") for supplement in added]
    texts += [path.read_text(encoding="utf-8", errors="replace") for path in own if path.is_file()]
    return Component(f"{found.name} {found.version}", tuple(texts))


def _key(requirement: str) -> str:
    return re.split(r"[^\w.-]", requirement)[0].lower().replace("_", "-")


def _installed_libraries() -> Iterator[str]:
    """List the libraries that the program needs, directly or through others."""
    names = [_key(name) for name in LIBRARIES]
    for name in names:
        try:
            requirements = metadata.requires(name) or ()
        except metadata.PackageNotFoundError:  # One that only another system needs.
            continue
        yield name
        needed = (_key(each) for each in requirements if not re.search(r";.*\bextra\b", each))
        names += [each for each in dict.fromkeys(needed) if each not in names]


def _python() -> Component:
    folders = (sysconfig.get_path("stdlib"), sys.base_prefix)
    names = ("LICENSE.txt", "LICENSE_PYTHON.txt")  # The second is conda's, on Windows.
    files = (Path(folder, name) for folder in folders for name in names)
    texts = [file.read_text(encoding="utf-8", errors="replace") for file in files if file.is_file()]
    if texts:  # Or else the build must see that Python's own licence is missing.
        texts.append(resources.read_text("licences/python-third-party.txt"))
    return Component(f"Python {platform.python_version()}", tuple(texts))


def components() -> list[Component]:
    return [*map(distribution_licence, _installed_libraries()), _python()]


def compose(parts: Iterable[Component]) -> str:
    """Write a list of contents and then the licences. A text that recurs is printed once."""
    parts = list(parts)
    contents = "\n".join(f"  {part.title}" for part in parts)
    pieces = [f"{NAME} {VERSION} is built on these works. Their licences follow.", contents]
    first_under: dict[str, str] = {}
    for part in parts:
        pieces.append(f"{'=' * 72}\n{part.title}\n{'=' * 72}")
        references = []
        for text in part.texts:
            # The GNU licences come with either kind of link, and spaced in several ways.
            wording = "".join(text.replace("https:", "http:").split())
            if wording not in first_under:
                first_under[wording] = part.title
                pieces.append(text.strip("\n").replace("\f", ""))
            elif first_under[wording] != part.title:
                references.append(f"See also the texts under {first_under[wording]}.")
        pieces += dict.fromkeys(references)
    return "\n\n".join(pieces) + "\n"


def licences_text() -> str:
    if getattr(sys, "frozen", False):
        return resources.read_text(BUNDLED)
    return compose(components())
