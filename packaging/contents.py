"""Lists what PyInstaller would miss, and what it would take that must stay out of the bundle."""

import re
import sys
from pathlib import Path, PurePath
from pkgutil import iter_modules
from typing import TypeAlias

import PIL
from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

import elf
from environment import ROOT
from gui.common.language import LANGUAGES

Entry: TypeAlias = tuple[str, str, str]
"""PyInstaller's entries give the place in the bundle, the source, and the kind."""

_PILLOW_FOR_GIF = {
    *("Image", "ImageChops", "ImageFile", "ImageMode", "ImagePalette", "ImageSequence"),
    *("ImageColor", "ExifTags", "TiffTags", "GifImagePlugin"),
    *("GimpGradientFile", "GimpPaletteFile", "PaletteFile"),
    *("_imaging", "_binary", "_deprecate", "_typing", "_util", "_version"),
}

EXCLUDED_MODULES = [
    # Pillow's other formats, and its fonts, would bring 12 MB of libraries.
    *(
        f"PIL.{part.name}"
        for part in iter_modules(PIL.__path__)
        if part.name not in _PILLOW_FOR_GIF
    ),
    # Development packages, which the libraries import only if they are there.
    *("scipy", "pytest", "_pytest", "hypothesis", "mypy", "pygments", "setuptools", "yaml"),
    *("matplotlib", "IPython", "lxml", "numpy.f2py", "numpy.distutils", "flint.test"),
    *(f"PySide6.Qt{name}" for name in ("DBus", "Network", "PrintSupport", "UiTools")),
    # These would each bring a system library, and the program has no use for them.
    *("ssl", "_ssl", "_hashlib", "_bz2", "_lzma", "_uuid", "sqlite3"),
    *("tkinter", "curses", "readline"),
]

_QT_LIBRARIES = {
    *("Core", "Gui", "Widgets", "Svg", "Test", "DBus", "XcbQpa", "WaylandClient"),
    *("OpenGL", "OpenGLWidgets"),  # pyqtgraph imports these, though nothing is drawn with them.
}
_QT_PLUGINS = {
    "linux": {
        *("qxcb", "qwayland", "xdg-shell", "adwaita", "bradient", "qgtk3", "qxdgdesktopportal"),
        # Without these a dead key, which ^ is on many keyboards, types nothing.
        *("composeplatforminputcontextplugin", "ibusplatforminputcontextplugin"),
    },
    "win32": {"qwindows"},
    "darwin": {"qcocoa"},
}[sys.platform] | {"qoffscreen", "qsvg", "qsvgicon"}
_QT_TRANSLATIONS = {f"qtbase_{code}" for code in LANGUAGES if code != "en"}

_QT_LIBRARY = re.compile(r"(?:^|/)(?:libQt6(\w+)\.so|Qt6(\w+)\.dll|Qt(\w+)\.framework/|Qt(\w+)$)")
_QT_PLUGIN = re.compile(r"^PySide6/(?:Qt/)?plugins/.+/(?:lib)?([^/.]+)\.\w+$")
_QT_TRANSLATION = re.compile(r"^PySide6/(?:Qt/)?translations/(.+)\.\w+$")
_UNUSED = re.compile(r"opengl32sw\.dll$|^pyqtgraph/(colors/maps|icons/peegee)/")


def hidden_imports() -> list[str]:
    """List the modules that PyInstaller cannot find, as they are imported by name or from C."""
    own = [
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
        for package in ("engine", "gui", "resources")
        for path in sorted((ROOT / package).rglob("*.py"))
    ]
    flint = collect_submodules("flint", filter=lambda name: not name.startswith("flint.test"))
    chardet = collect_submodules("chardet")  # Its compiled modules hide their imports too.
    return [*own, *flint, *chardet, "ziamath.fonts", "ziafont.fonts"]


def data_files() -> list[tuple[str, str]]:
    own = [
        (str(path), str(path.parent.relative_to(ROOT)))
        for path in sorted((ROOT / "resources").rglob("*"))
        if path.is_file() and path.suffix not in (".py", ".pyc", ".ts")
    ]
    libraries = ("ziamath", "ziafont", "latex2mathml")
    theirs = [file for library in libraries for file in collect_data_files(library)]
    return [*own, *theirs, *copy_metadata("latex2mathml")]  # It looks up its own version.


def is_wanted(place: str) -> bool:
    place = PurePath(place).as_posix()
    for pattern, wanted in (
        (_QT_PLUGIN, _QT_PLUGINS),
        (_QT_TRANSLATION, _QT_TRANSLATIONS),
        (_QT_LIBRARY, _QT_LIBRARIES),
    ):
        if found := pattern.search(place):
            return next(filter(None, found.groups())) in wanted
    return not _UNUSED.search(place)


def _require(wanted: set[str], pattern: re.Pattern[str], entries: list[Entry]) -> None:
    places = (PurePath(place).as_posix() for place, _, _ in entries)
    if absent := wanted - {found[1] for found in map(pattern.search, places) if found}:
        sys.exit(f"PyInstaller did not find these parts of Qt: {', '.join(sorted(absent))}")


def _linked(binaries: list[Entry]) -> list[Entry]:
    """Leave out the libraries that are left to the desktop, and those that only they need."""
    sources = {Path(place).name: Path(source) for place, source, _ in binaries}
    roots = [
        Path(source)
        for place, source, kind in binaries
        if kind == "EXTENSION" or _QT_PLUGIN.search(place) or place.startswith("libpython")
    ]
    kept = elf.closure(roots, sources)
    return [entry for entry in binaries if Path(entry[1]) in kept]


def trimmed(binaries: list[Entry], datas: list[Entry]) -> tuple[list[Entry], list[Entry]]:
    wanted = [entry for entry in (*binaries, *datas) if is_wanted(entry[0])]
    _require(_QT_PLUGINS, _QT_PLUGIN, wanted)
    _require(_QT_TRANSLATIONS, _QT_TRANSLATION, wanted)
    binaries = [entry for entry in wanted if entry[2] in ("BINARY", "EXTENSION")]
    datas = [entry for entry in wanted if entry[2] == "DATA"]
    links = [entry for entry in wanted if entry[2] == "SYMLINK"]
    if sys.platform == "linux":
        binaries = _linked(binaries)
        places = {place for place, _, _ in binaries}
        links = [link for link in links if link[1] in places]
    return binaries, datas + links
