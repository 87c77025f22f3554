"""This module recovers what was typed into a cell from what a spreadsheet made of it."""

import re
from collections.abc import Collection
from decimal import Decimal, InvalidOperation

from engine.base.notices import InvalidInput, Notice
from engine.formats.csv_file import as_text
from engine.problem_sets.catalogue import RowFault
from engine.problem_sets.columns.spellings import FORMULA, NAME

_QUOTED_LENGTH = 40
_NUMBER = re.compile(r"[-+−–]?\s*([0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)([eE][-+−]?[0-9]+)?")
_GROUPED = re.compile(r"([-+−]?[1-9][0-9]{0,2})([.,])([0-9]{3})")
_BRACKETED = re.compile(r"\([0-9.,]+\)")
_MONTH = (
    "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|sty|lut|kwi|maj|cze|lip|sie|wrz|paź|lis|gru)"
)
_YEAR = r"(19|20)\d\d"
_DATE = re.compile(
    rf"({_YEAR}([-./])\d\d\3\d\d|\d\d?([-./])\d\d?\4{_YEAR}|\d\d?/\d\d?/\d\d)([ T]\d\d?:[\d:.]+)?"
    rf"|\d\d?[-. ]{_MONTH}([-. ]\d{{2,4}})?|{_MONTH}[-. ]\d{{2,4}}|\d\d?:\d\d(:[\d.]+)?",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#[^\W\d][\w/ ]*[!?]|#N/[AD]|#{3,}|(Err|Błąd):\d+")
_UNKNOWN_NAME = "#NAME?"
_REFERENCE = re.compile(r"(?<![\w.])\$?[A-Z]{1,3}\$?[0-9]+(?![\w(])")
_AS_TEXT = re.compile(r'="([^"]*)"')
# A spreadsheet reads LOG(100), -2^2 and 2^3^2 by rules of its own.
_OWN_RULES = re.compile(r"LOG\(|[=(]-[\d.]+\^|\^[\d.]+\^")


def refusal(code: RowFault, text: str, **values: object) -> InvalidInput:
    return InvalidInput(Notice(code, {"value": text[:_QUOTED_LENGTH], **values}))


def literal(text: str) -> Decimal | None:
    """Return a plain number's size, with its decimals as written, or None for `pi/2`."""
    number = _NUMBER.fullmatch(text.removeprefix("=").strip())
    if number is None:
        return None
    try:
        return Decimal(number[1].replace(",", ".") + (number[2] or "").replace("−", "-"))
    except InvalidOperation:  # An exponent too long for a Decimal.
        return None


def unguarded(text: str) -> str:
    """Remove the guards that keep a spreadsheet from calculating: `'-x^2` and `="1/2"`."""
    if text.startswith("'") and as_text(text[1:]) == text:
        return text[1:]
    literal = _AS_TEXT.fullmatch(text)
    return text if literal is None else literal[1]


def text_of_formula_cell(column: str, source: str, stored: str) -> str:
    """Return what a cell with the spreadsheet formula `source` means, or raise InvalidInput."""
    if source in ("=TRUE()", "=FALSE()"):  # LibreOffice saves a truth value in this way.
        return source[1:-2]
    is_calculated = stored not in ("", _UNKNOWN_NAME)
    is_number = (number := literal(stored)) is not None
    if not _REFERENCE.search(source):
        has_own_rules = column != FORMULA and _OWN_RULES.search(source)
        # A stored 0 may only stand in for a value, so the formula itself is the safer reading.
        is_trusted = column not in (NAME, FORMULA) and (number != 0 or has_own_rules)
        if is_calculated and (is_trusted or not is_number):
            return stored
        if column == NAME:
            return source
        if has_own_rules:
            raise refusal(RowFault.NOT_CALCULATED, source)
        # Typing -x^2 or -pi/2 makes a formula of it, which the spreadsheet cannot calculate.
        return re.sub(r"(?i)\bpi\(\)", "pi", source.removeprefix("="))
    if column == NAME:
        return stored or source
    if column == FORMULA and is_number:  # To a spreadsheet, -x2 is minus the cell X2.
        raise refusal(RowFault.SPREADSHEET_ERROR, source)
    if not stored:
        raise refusal(RowFault.NOT_CALCULATED, source)
    return stored


def refuse_dates_and_errors(text: str) -> None:
    """Refuse a spreadsheet's error code or date.

    As a formula, 2024-01-02 would be a plausible 2021.
    """
    if _DATE.fullmatch(text):
        raise refusal(RowFault.DATE, text)
    if _ERROR.fullmatch(text):
        raise refusal(RowFault.SPREADSHEET_ERROR, text)


def grouping_mark(numbers: Collection[str], separator: str) -> str | None:
    """Return the mark that must be grouping thousands, if the file's other numbers show that."""
    evidence = "".join(n for n in numbers if _NUMBER.fullmatch(n) and not _GROUPED.fullmatch(n))
    if "," in evidence:
        return None if "." in evidence else "."
    return "," if "." in evidence or separator == "," else None


def refuse_ambiguous(text: str, mark: str | None) -> None:
    """Refuse a number to which a spreadsheet's formats give a second meaning: `(5)`, `1,000`."""
    if _BRACKETED.fullmatch(text):
        raise refusal(RowFault.BRACKETED, text)
    grouped = _GROUPED.fullmatch(text)
    if grouped and grouped[2] == mark:
        fraction = text.replace(grouped[2], "," if mark == "." else ".")
        raise refusal(RowFault.THOUSANDS, text, fraction=fraction, whole=grouped[1] + grouped[3])
