"""Every reader of a user's text file turns its bytes into text here."""

from typing import NamedTuple

from engine.base.bounded_read import ReadError
from engine.base.notices import QT_TRANSLATE_NOOP, Notice, Template

_UNICODE = (
    *("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"),
    *("utf-32", "utf-32-le", "utf-32-be"),
)
_CODE_PAGES = ("cp1250", "cp1251", "cp1252")


class TextFault(Template):
    NOT_TEXT = QT_TRANSLATE_NOOP("engine", "It is not a text file.")
    DAMAGED = QT_TRANSLATE_NOOP("engine", "Its text is damaged in line {line}. Save it as UTF-8.")


class Decoded(NamedTuple):
    text: str
    is_guessed: bool
    """The file is in a code page, so a character outside ASCII may have been misread."""


def decode(content: bytes) -> Decoded:
    """Read Unicode, or Windows-1250, -1251 or -1252. Raise ReadError for anything else."""
    import chardet  # The window must not wait for it at start-up.

    encoding = chardet.detect(
        content,
        max_bytes=len(content) + 1,
        include_encodings=_UNICODE + _CODE_PAGES,
        compat_names=False,
        no_match_encoding=None,
    )["encoding"]
    if encoding is None:
        raise ReadError(Notice(TextFault.NOT_TEXT))
    try:
        return Decoded(content.decode(encoding).lstrip("\ufeff"), encoding in _CODE_PAGES)
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding, "replace").count("\n") + 1
        raise ReadError(Notice(TextFault.DAMAGED, {"line": line})) from None
