"""Switches the window's language, and puts the engine's notices into words."""

import html
import re
from collections.abc import Iterable, Mapping
from decimal import Decimal

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

import resources
from engine.base.locales import Locale
from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template
from engine.plotting.scene import PROBE_STYLES
from gui.common.style.look import Look

LANGUAGES = {"en": "English", "pl": "Polski"}

# Qt's own Polish lacks these labels of its file dialog, so our catalogue supplies them.
QT_TRANSLATE_NOOP("QFileDialog", "&Look in:")
QT_TRANSLATE_NOOP("QFileDialog", "Files of &type:")
# Its word for Save is not the one in our menus.
QT_TRANSLATE_NOOP("QFileDialog", "&Save")
QT_TRANSLATE_NOOP("QGnomeTheme", "&Save")
QT_TRANSLATE_NOOP("QPlatformTheme", "Save")

_LONG_FIGURES = re.compile(r"(?<=[.,]\d{5})\d{7,}(?=\d{7})")

_installed: list[QTranslator] = []
_current = ""


def _system_language() -> str:
    wanted = (name[:2] for name in QLocale.system().uiLanguages())
    return next((code for code in wanted if code in LANGUAGES), "en")


def speak(choice: str) -> None:
    """Switch to a language by its code, or to the system's."""
    global _current
    code = choice if choice in LANGUAGES else _system_language()
    if code == _current:
        return
    _current = code
    QLocale.setDefault(QLocale(code))
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    catalogues = {f"goldencut_{code}": resources.location("translations")}
    if code != "en":
        catalogues[f"qtbase_{code}"] = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    for name, folder in reversed(catalogues.items()):  # Qt asks the last one first.
        translator = QTranslator()
        if translator.load(name, folder):
            QCoreApplication.installTranslator(translator)
            _installed.append(translator)


def current() -> str:
    return _current or "en"


def _from_engine(template: str) -> str:
    return QCoreApplication.translate("engine", template)


def locale(minus: str = "−") -> Locale:
    return Locale(_from_engine, decimal_comma=current() == "pl", minus=minus)


def say(message: Notice | Template) -> str:
    return locale().say(message)


def pick(by_language: Mapping[str, str]) -> str:
    return by_language.get(current(), by_language["en"])


def unbroken(text: str) -> str:
    """Keep an equation such as x = 2, or an abridged number, on one line."""
    text = re.sub(r"(?<=\d)…(?=\d)", "…\N{WORD JOINER}", text)
    return text.replace(" = ", "\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}")


def abridge(text: str) -> str:
    """Drop the middle of very long numbers: 3.14159…8979323."""
    return _LONG_FIGURES.sub("…", text)


def _marked_up(notice: Notice, look: Look) -> str:
    words = locale()

    def value(part: object) -> str:
        if isinstance(part, Notice):
            return _marked_up(part, look)
        return html.escape(abridge(words.number(part) if isinstance(part, Decimal) else str(part)))

    template = html.escape(words.translate(notice.code.value), quote=False)
    text = template.format(**{name: value(part) for name, part in notice.values.items()})
    if notice.field not in PROBE_STYLES:
        return unbroken(text).replace("  ", "&nbsp; ")
    colour = look.probe(PROBE_STYLES[notice.field])
    return f'<span style="color:{colour};font-weight:600">{text.replace(" ", "&nbsp;")}</span>'


def rich(notices: Iterable[Notice], look: Look) -> str:
    """Write the notices as HTML in which each probe has its colour. All values are escaped."""
    return " ".join(_marked_up(notice, look) for notice in notices)
