"""Errors, notes and findings are data, so that each edge can word them in its own language."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from enum import Enum
from typing import NamedTuple


def QT_TRANSLATE_NOOP(context: str, text: str) -> str:
    """Mark English text for Qt's `lupdate`, which looks for this name, without importing Qt."""
    return text


class Template(Enum):
    """Message catalogues derive from this. A member's value is its English `str.format` text."""


class TextSpan(NamedTuple):
    """Marks a stretch of the text as typed, counted from 0, the end excluded."""

    start: int
    end: int


def _plain_number(number: Decimal) -> str:
    return format(number, "f" if -7 < number.adjusted() < 16 else "e")


class Notice(NamedTuple):
    """Holds one message with its values: text, whole numbers, Decimals or further notices."""

    code: Template
    values: Mapping[str, object] = {}
    span: TextSpan | None = None
    field: str | None = None
    readings: tuple[str, ...] = ()
    """A question lists each meaning here as the whole text of the field, the likeliest first."""

    def text(
        self,
        translate: Callable[[str], str] = str,
        number: Callable[[Decimal], str] = _plain_number,
    ) -> str:
        """Word the notice, in English unless `translate` maps the template to another language."""

        def word(value: object) -> object:
            if isinstance(value, Notice):
                return value.text(translate, number)
            return number(value) if isinstance(value, Decimal) else value

        values = {name: word(value) for name, value in self.values.items()}
        return translate(self.code.value).format(**values)


class NoticeError(Exception):
    """Reports an expected failure, with the notice that explains it."""

    def __init__(self, notice: Notice) -> None:
        super().__init__(notice)
        self.notice = notice

    def __str__(self) -> str:
        return self.notice.text()


class InvalidInput(NoticeError, ValueError):
    """The input is refused. `notice.field` and `notice.span` give the place."""


class Undefined(NoticeError):
    """A formula has no value at a point. The notice is a phrase: "division by zero"."""


class Cancelled(Exception):
    """The caller's `cancelled()` turned true during long work."""
