"""A locale says how an edge of the program words notices and writes numbers."""

from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from engine.base.notices import Notice, Template
from engine.base.numbers import plain


class Locale(NamedTuple):
    translate: Callable[[str], str] = str
    decimal_comma: bool = False
    minus: str = "-"

    def figures(self, text: str) -> str:
        """Give a number that is already text this locale's decimal mark and minus sign."""
        return (text.replace(".", ",") if self.decimal_comma else text).replace("-", self.minus)

    def number(self, value: Decimal) -> str:
        return self.figures(plain(value))

    def say(self, message: Notice | Template) -> str:
        notice = message if isinstance(message, Notice) else Notice(message)
        return notice.text(self.translate, self.number)


ENGLISH = Locale()
