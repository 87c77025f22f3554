"""Gives the program's icon, name and version in the forms that each system wants."""

import platform
import struct
from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

import oldest_systems
import resources
from engine.base.about import COMMAND, NAME, VERSION
from engine.formats.problem_file import SUFFIX
from engine.problem_sets.suffixes import SET_SUFFIX
from gui.common.language import LANGUAGES
from gui.common.style.look import LIGHT
from gui.views.plots.paper.images import png_bytes

ICON = Path(resources.location(f"icons/{COMMAND}.svg"))
BUNDLE_ID = f"org.{COMMAND}.{COMMAND}"

_PROBLEM_TYPE = {"id": f"org.{COMMAND}.problem", "name": f"{NAME} problem"}
MACOS_PROPERTIES = {
    "CFBundleVersion": VERSION,
    "CFBundleLocalizations": list(LANGUAGES),
    "LSApplicationCategoryType": "public.app-category.education",
    "LSMinimumSystemVersion": oldest_systems.MACOS,
    "LSArchitecturePriority": [platform.machine()],
    "LSBackgroundOnly": False,
    "NSPrincipalClass": "NSApplication",
    "CFBundleDocumentTypes": [
        {
            "CFBundleTypeName": _PROBLEM_TYPE["name"],
            "CFBundleTypeRole": "Editor",
            "LSHandlerRank": "Owner",
            "LSItemContentTypes": [_PROBLEM_TYPE["id"]],
        }
    ],
    "UTExportedTypeDeclarations": [
        {
            "UTTypeIdentifier": _PROBLEM_TYPE["id"],
            "UTTypeDescription": _PROBLEM_TYPE["name"],
            "UTTypeConformsTo": ["public.json"],
            "UTTypeTagSpecification": {"public.filename-extension": [SUFFIX[1:], SET_SUFFIX[1:]]},
        }
    ],
}

_ICO_SIDES = (16, 24, 32, 48, 64, 128, 256)
_ICNS_SIDES = {b"ic11": 32, b"ic12": 64, b"ic07": 128, b"ic08": 256, b"ic09": 512, b"ic10": 1024}


def _png(side: int = 256) -> bytes:
    image = QImage(side, side, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    return png_bytes(image)


# Qt's writers of these two formats hold one size only, which blurs at all the others.
def _ico() -> bytes:
    directory, pictures = struct.pack("<3H", 0, 1, len(_ICO_SIDES)), b""
    start = len(directory) + 16 * len(_ICO_SIDES)
    for side in _ICO_SIDES:
        png, place = _png(side), start + len(pictures)
        directory += struct.pack("<4B2H2I", side % 256, side % 256, 0, 0, 1, 32, len(png), place)
        pictures += png
    return directory + pictures


def _icns() -> bytes:
    def chunk(kind: bytes, content: bytes) -> bytes:
        return kind + struct.pack(">I", 8 + len(content)) + content

    return chunk(b"icns", b"".join(chunk(kind, _png(side)) for kind, side in _ICNS_SIDES.items()))


def write_icon(path: Path) -> Path:
    """Write the icon in the format of the path's suffix."""
    formats: dict[str, Callable[[], bytes]] = {".png": _png, ".ico": _ico, ".icns": _icns}
    path.write_bytes(formats[path.suffix]())
    return path


def write_banner(path: Path) -> Path:
    """Draw the side of the installer's first and last page, at double size for dense screens."""
    image = QImage(328, 628, QImage.Format.Format_RGB888)
    image.fill(QColor(LIGHT.gold))
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter, QRectF(54, 130, 220, 220))
    image.save(str(path))
    return path


def windows_version(program: str) -> Any:
    """Return what Explorer shows under Properties. PyInstaller can do so on Windows only."""
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*map(int, VERSION.split(".")), 0)
    words = {
        "ProductName": NAME,
        "ProductVersion": VERSION,
        "FileDescription": NAME,
        "FileVersion": VERSION,
        "OriginalFilename": f"{program}.exe",
    }
    table = info.StringTable("040904B0", [info.StringStruct(*pair) for pair in words.items()])
    english_in_unicode = info.VarStruct("Translation", [0x0409, 0x04B0])
    return info.VSVersionInfo(
        ffi=info.FixedFileInfo(filevers=numbers, prodvers=numbers),
        kids=[info.StringFileInfo([table]), info.VarFileInfo([english_in_unicode])],
    )
