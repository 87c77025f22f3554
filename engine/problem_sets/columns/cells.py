"""What was typed into a cell, after whatever a spreadsheet made of it."""

import re
from collections.abc import Collection
from decimal import Decimal, InvalidOperation

from engine.base.notices import InvalidInput, Notice
from engine.formats.csv_file import as_text
from engine.problem_sets.catalogue import Heading, RowFault
from engine.problem_sets.columns.header import folded

NUMBER_COLUMNS = (
    Heading.FROM,
    Heading.TO,
    Heading.TOL,
    Heading.EXPECTED,
    Heading.START,
    Heading.STEP,
    Heading.GROWTH,
)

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
_GOALS = {
    "min": ("min", "minimum", "minimise", "minimize", "minimalizacja", "minimalizuj"),
    "max": (
        "max", "maximum", "maximise", "maximize", "maks", "maksimum", "maksymalizacja",
        "maksymalizuj",
    ),
}  # fmt: skip


def _refusal(code: RowFault, text: str, **values: object) -> InvalidInput:
    return InvalidInput(Notice(code, {"value": text[:_QUOTED_LENGTH], **values}))


def literal(text: str) -> Decimal | None:
    """The size of a plain number, with the decimals it was written with; None for `pi/2`."""
    number = _NUMBER.fullmatch(text.removeprefix("=").strip())
    if number is None:
        return None
    try:
        return Decimal(number[1].replace(",", ".") + (number[2] or "").replace("−", "-"))
    except InvalidOperation:  # An exponent too long for a Decimal.
        return None


def unguarded(text: str) -> str:
    """Without the guards that keep a spreadsheet from calculating: `'-x^2` and `="1/2"`."""
    if text.startswith("'") and as_text(text[1:]) == text:
        return text[1:]
    literal = _AS_TEXT.fullmatch(text)
    return text if literal is None else literal[1]


def behind_formula(column: Heading, source: str, stored: str) -> str:
    """What a cell means whose spreadsheet formula is `source`. Raises InvalidInput."""
    is_calculated = stored not in ("", _UNKNOWN_NAME)
    is_number = literal(stored) is not None
    if not _REFERENCE.search(source):
        if is_calculated and (column in NUMBER_COLUMNS or not is_number):
            return stored
        if column is Heading.NAME:
            return source
        # Typing -x^2 or -pi/2 makes a formula of it, which the spreadsheet cannot calculate.
        return re.sub(r"(?i)\bpi\(\)", "pi", source.removeprefix("="))
    if column is Heading.NAME:
        return stored or source
    if column is Heading.FORMULA and is_number:  # To a spreadsheet, -x2 is minus the cell X2.
        raise _refusal(RowFault.SPREADSHEET_ERROR, source)
    if not stored:
        raise _refusal(RowFault.NOT_CALCULATED, source)
    return stored


def refuse_mangled(text: str) -> None:
    """Read as a formula, the date 2024-01-02 would be a plausible 2021."""
    if _DATE.fullmatch(text):
        raise _refusal(RowFault.DATE, text)
    if _ERROR.fullmatch(text):
        raise _refusal(RowFault.SPREADSHEET_ERROR, text)


def grouping_mark(numbers: Collection[str], separator: str) -> str | None:
    """The mark, if any, that the rest of a file shows not to be its decimal mark."""
    telling = "".join(n for n in numbers if _NUMBER.fullmatch(n) and not _GROUPED.fullmatch(n))
    if "," in telling:
        return None if "." in telling else "."
    return "," if "." in telling or separator == "," else None


def refuse_ambiguous(text: str, mark: str | None) -> None:
    """A number that a spreadsheet's formats give a second meaning: `(5)`, and `1,000`."""
    if _BRACKETED.fullmatch(text):
        raise _refusal(RowFault.BRACKETED, text)
    grouped = _GROUPED.fullmatch(text)
    if grouped and grouped[2] == mark:
        fraction = text.replace(grouped[2], "," if mark == "." else ".")
        raise _refusal(RowFault.THOUSANDS, text, fraction=fraction, whole=grouped[1] + grouped[3])


def goal(text: str) -> str:
    """Either "min" or "max". Raises InvalidInput."""
    for name, words in _GOALS.items():
        if folded(text) in words:
            return name
    raise _refusal(RowFault.GOAL, text)
