"""A look holds the colours of a theme, and the scale at which things are drawn."""

from dataclasses import dataclass, replace
from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QPen
from PySide6.QtWidgets import QApplication

_PRINT_FAMILIES = ["Arial", "Helvetica", "Liberation Sans", "DejaVu Sans"]


@cache
def _font(pixels: int, bold: bool, printed: bool) -> QFont:
    font = QFont(QApplication.font())
    if printed:
        font.setFamilies(_PRINT_FAMILIES)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setPixelSize(pixels)
    font.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    # Substituted glyphs, such as tabular figures, cannot be copied out of Qt's PDFs.
    font.setFeature(QFont.Tag("tnum"), not printed)
    font.setFeature(QFont.Tag("liga"), not printed)
    return font


def monospaced_font(like: QFont) -> QFont:
    font = QFont(like)
    font.setFamilies([QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).family()])
    font.setStyleHint(QFont.StyleHint.Monospace)
    return font


@cache
def _pen(colour: str, width: float, style: Qt.PenStyle) -> QPen:
    return QPen(QColor(colour), width, style, Qt.PenCapStyle.FlatCap)


@dataclass(frozen=True)
class Look:
    paper: str
    panel: str
    well: str
    line: str
    edge: str
    ink: str
    muted: str
    faded: str
    """This colour is for lines that no longer matter. It is too faint for text."""
    gold: str
    gold_ink: str
    gold_wash: str
    first: str
    second: str
    good: str
    bad: str
    violet: str
    on_gold: str = "#1f2229"
    scale: float = 1.0
    printed: bool = False

    def px(self, size: float) -> int:
        return round(size * self.scale)

    def font(self, size: float, *, bold: bool = False) -> QFont:
        """Return a shared font. Copy it, or a pen from `pen`, before changing it."""
        return _font(self.px(size), bold, self.printed)

    def pen(self, colour: str, width: float, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
        return _pen(colour, width * self.scale, style)

    def probe(self, which: int) -> str:
        return (self.first, self.second, self.good, self.violet)[which]


LIGHT = Look(
    paper="#ffffff",
    panel="#f6f5f1",
    well="#e9e7e0",
    line="#e4e5e9",
    edge="#c4c8d0",
    ink="#1f2229",
    muted="#5d6470",
    faded="#a9aeb8",
    gold="#d9a021",
    gold_ink="#825c08",
    gold_wash="#faf1dc",
    first="#0069ac",
    second="#b5470a",
    good="#14714a",
    bad="#b3261e",
    violet="#7a3fa8",
)
DARK = Look(
    paper="#191b20",
    panel="#22252b",
    well="#14161a",
    line="#31353d",
    edge="#4b515c",
    ink="#eceef2",
    muted="#a6adb9",
    faded="#666d79",
    gold="#e3aa2b",
    gold_ink="#eabb52",
    gold_wash="#342d1d",
    first="#5cb5f2",
    second="#ff9a57",
    good="#5fd19c",
    bad="#ff8f87",
    violet="#cda1f0",
)
PAPER = replace(LIGHT, printed=True)
