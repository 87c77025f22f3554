"""From bytes to a table, in whichever encoding a spreadsheet saved it."""

import codecs
import re

from engine.base.bounded_read import ReadError
from engine.base.notices import Notice
from engine.problem_sets.catalogue import Heading, SetFault, SetNote
from engine.problem_sets.sheets.delimited import read_delimited
from engine.problem_sets.sheets.sheet import Sheet

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "UTF-32LE",
    codecs.BOM_UTF32_BE: "UTF-32BE",
    codecs.BOM_UTF16_LE: "UTF-16LE",
    codecs.BOM_UTF16_BE: "UTF-16BE",
    codecs.BOM_UTF8: "UTF-8",
}
_SAMPLE = 4096
_STRAY_CONTROLS = 2
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")
# What one code page makes of the other's text: "ma³y" of "mały", and "x˛" or "xł" of powers.
_ODD_IN_NAMES = re.compile(
    r"[\ufffd˛˝ˇ˘˙]|\bx[łą]|[³¹£¥¯Ÿ][a-zó]{2}|[a-zó]{2}[³¹¿Ÿ]|[a-z][³¹¿Ÿ][a-z]|[³¹¿œ][³¹¿æêñ]"
)
_ODD_IN_FORMULAS = re.compile(r"[\u0100-\u017f˛˝]")
_CENTRAL_BUT_NOT_POLISH = re.compile(r"(?![ąćęłńśźżĄĆĘŁŃŚŹŻ])[\u0100-\u017f]")


def _unicode_encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if content.startswith(mark):
            return encoding
    sample = content[:_SAMPLE]
    for offset, encoding in enumerate(("UTF-16BE", "UTF-16LE")):
        if sample[offset::2].count(0) > len(sample) / 4 > sample[1 - offset :: 2].count(0):
            return encoding
    # Text in a code page is hardly ever UTF-8 by chance, so this catches a damaged file too.
    lenient = content.decode(errors="replace")
    wrong = lenient.count("\ufffd")
    right = len(lenient) - len(lenient.encode("ascii", "ignore")) - wrong
    return "UTF-8" if right >= wrong or b"\xef\xbf\xbd" in content else None


def _sheet(text: str) -> Sheet:
    if len(_CONTROL.findall(text[:_SAMPLE])) > _STRAY_CONTROLS:
        raise ReadError(Notice(SetFault.NOT_TEXT))
    text = text.lstrip("\ufeff")
    if not text.strip():
        raise ReadError(Notice(SetFault.EMPTY))
    return read_delimited(text)


def _names(sheet: Sheet) -> list[str]:
    return [sheet.cell(record, Heading.NAME) for record in sheet.records]


def _oddness(sheet: Sheet) -> tuple[int, int]:
    columns = [column for column in sheet.header.places if column is not Heading.NAME]
    formulas = " ".join(sheet.cell(r, column) for r in sheet.records for column in columns)
    names = "\n".join(_names(sheet))
    return -len(columns), len(_ODD_IN_FORMULAS.findall(formulas) + _ODD_IN_NAMES.findall(names))


def _with_doubts(taken: Sheet, other: Sheet) -> Sheet:
    records = [
        record._replace(notes=(Notice(SetNote.CODE_PAGE, {"other": theirs}),))
        if ours != theirs
        else record
        for record, ours, theirs in zip(taken.records, _names(taken), _names(other), strict=False)
    ]
    return taken._replace(records=records)


def _in_a_code_page(content: bytes) -> Sheet:
    """The likelier of Windows-1250 and -1252. Where nothing decides, a name in doubt says so."""
    central = _sheet(content.decode("cp1250", "replace"))
    try:
        western = _sheet(content.decode("cp1252", "replace"))
    except ReadError:  # The header needs its Polish letters.
        return central
    if _oddness(central) != _oddness(western):
        return min(central, western, key=_oddness)
    if central.header.is_polish:
        return central
    if _CENTRAL_BUT_NOT_POLISH.search("".join(_names(central))):
        return _with_doubts(western, central)
    return _with_doubts(central, western)


def read_text(content: bytes) -> Sheet:
    """Raises ReadError."""
    encoding = _unicode_encoding(content)
    if encoding is None:
        return _in_a_code_page(content)
    try:
        return _sheet(content.decode(encoding))
    except UnicodeDecodeError as error:
        before = content[: error.start].decode(encoding)
        place = {"line": len(f"{before}.".splitlines()), "encoding": encoding}
        raise ReadError(Notice(SetFault.BAD_ENCODING, place)) from None
