"""Applies a look to the whole application."""

from dataclasses import asdict
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFontDatabase, QPalette
from PySide6.QtWidgets import QApplication

import resources
from gui.common.style.look import DARK, LIGHT, Look

_TEXT_SIZE = 14
_FAVOURITE_FAMILY = "Inter"
_KINDS_WITH_SYSTEM_FONTS = ("QMenu", "QMenuBar", "QTipLabel", "QMessageBox")


def look_for(theme: str) -> Look:
    system_is_dark = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    return DARK if theme == "dark" or (theme == "system" and system_is_dark) else LIGHT


def _palette(look: Look) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(look.panel), QColor(look.panel))
    texts = (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)
    for roles, colour in (
        ((role.Base, role.ToolTipBase), look.paper),
        ((role.AlternateBase,), look.panel),
        (texts, look.ink),
        ((role.PlaceholderText,), look.muted),
        ((role.Highlight, role.Accent), look.gold),
        ((role.HighlightedText,), look.on_gold),
        ((role.Link, role.LinkVisited), look.first),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(look.faded))
    return palette


def _application() -> QApplication:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    return application


def set_style_and_font() -> None:
    """Set the style and the font before widgets are built.

    Apply the look afterwards, since its style sheet would slow the building.
    """
    application = _application()
    if application.styleSheet():
        return
    application.setStyle("Fusion")
    font = application.font()
    if QFontDatabase.hasFamily(_FAVOURITE_FAMILY):
        font.setFamily(_FAVOURITE_FAMILY)
    font.setPixelSize(_TEXT_SIZE)
    application.setFont(font)


def _restore_font(application: QApplication) -> None:
    """Restore the font of menus, tips and lists, which a style sheet resets to the system's."""
    font = application.font()
    # PySide's stubs say bytes for the name of a class.
    fonts = [application.font(kind) for kind in _KINDS_WITH_SYSTEM_FONTS]  # type: ignore[call-overload]
    if any(each != font for each in fonts):
        application.setFont(font)


def apply_look(look: Look) -> None:
    application = _application()
    icons = {name: resources.location(f"icons/{name}.svg") for name in ("chevron", "tick")}
    icons["icons"] = resources.location("icons")
    sheet = Template(resources.read_text("style.qss")).substitute(asdict(look), **icons)
    if sheet != application.styleSheet():
        application.setPalette(_palette(look))
        application.setStyleSheet(sheet)
    _restore_font(application)
