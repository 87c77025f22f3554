"""This module reads the cells of an .xlsx file from its XML.

openpyxl's reader refuses Strict Open XML and unusual styles, and gives a cell's formula or its
value but not both. So only the parts that hold cells are read here, in any namespace.
"""

import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from itertools import groupby
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils import coordinate_to_tuple
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel
from openpyxl.utils.escape import unescape

from engine.base.numbers import plain, to_decimals
from engine.problem_sets.sheets.sheet import Record, trimmed

_FIXED_DECIMALS = re.compile(r"[#,]*0\.(0{1,30})")
_FORMAT_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^]]*]')
_SCRIPTS = {
    "superscript": ("^", dict(zip("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻", strict=True))),
    "subscript": ("_", dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True))),
}
_TRUE = ("1", "true")


class Percentage(str):
    """This number is shown with a percent sign in its cell, which matters only for a tolerance."""

    shown: str


def _alignment(run: Element) -> str:
    found = run.find("{*}rPr/{*}vertAlign")
    return "" if found is None else found.get("val", "")


def _raised_or_lowered(text: str, alignment: str) -> str:
    """Write raised or lowered text so that a formula keeps it: as x², or else as 2^(x)."""
    if alignment not in _SCRIPTS or not (core := text.strip()):
        return text
    sign, characters = _SCRIPTS[alignment]
    has_characters = set(core) <= characters.keys()
    written = "".join(characters[c] for c in core) if has_characters else f"{sign}({core})"
    return written + text[len(text.rstrip()) :]


def _string(item: Element) -> str:
    pieces = (
        _raised_or_lowered("".join(run.findtext("{*}t", "") for run in runs), alignment)
        for alignment, runs in groupby(item.iterfind("{*}r"), _alignment)
    )
    return _unescaped(item.findtext("{*}t", "") + "".join(pieces))


def _unescaped(text: str) -> str:
    """Decode the control characters that a workbook writes as codes, such as _x000D_."""
    return trimmed(re.sub(r"\r\n?", "\n", unescape(text)))


def _number(value: float, number_format: str) -> str:
    """Return the 15 digits that a spreadsheet keeps, and any zeros it shows: 4.710 is not 4.71."""
    number = Decimal(f"{value:.15g}")
    fixed = _FIXED_DECIMALS.fullmatch(number_format)
    padded = to_decimals(number, len(fixed[1])) if fixed and number.is_finite() else number
    text = plain(padded if padded == number else number)
    if "%" not in number_format:
        return text
    # A sign in quotes is only a label: it does not multiply by 100.
    scales = "%" in _FORMAT_LITERAL.sub("", number_format)
    marked = Percentage(text)
    marked.shown = f"{plain(Decimal(text).scaleb(2 * scales))}%"
    return marked


class Book:
    """Reads the rows of a workbook's visible sheets. A damaged file may raise any exception."""

    def __init__(self, archive: ZipFile) -> None:
        self.archive = archive
        self._names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        main = next(part for kind, part in self._links("").values() if kind == "officeDocument")
        root, links = self._xml(main), self._links(main)
        self.sheets: dict[str, str] = {}
        for sheet in root.iterfind("{*}sheets/{*}sheet"):
            kind, part = next(links[id_] for key, id_ in sheet.items() if key.endswith("}id"))
            if kind == "worksheet" and sheet.get("state", "visible") == "visible":
                self.sheets[sheet.get("name", "")] = self._names[part.lower()]

        def is_on(tag: str, key: str) -> bool:
            return any(found.get(key) in _TRUE for found in root.iterfind(tag))

        self._epoch = MAC_EPOCH if is_on("{*}workbookPr", "date1904") else WINDOWS_EPOCH
        self._awaits_calculation = is_on("{*}calcPr", "fullCalcOnLoad")
        parts = {kind: part for kind, part in links.values() if part.lower() in self._names}
        strings = self._xml(parts["sharedStrings"]) if "sharedStrings" in parts else Element("sst")
        self._strings = [_string(item) for item in strings.iterfind("{*}si")]
        self._formats = self._number_formats(parts["styles"]) if "styles" in parts else {}

    def _xml(self, part: str) -> Element:
        return fromstring(self.archive.read(self._names[part.lower()]))

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """Return the kind and the path of each part that this one refers to, by its id."""
        folder, name = posixpath.split(part)
        return {
            link.attrib["Id"]: (
                posixpath.basename(link.attrib["Type"]),
                posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in self._xml(posixpath.join(folder, "_rels", f"{name}.rels"))
        }

    def _number_formats(self, part: str) -> dict[str, str]:
        styles = self._xml(part)
        codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        for own in styles.iterfind("{*}numFmts/{*}numFmt"):
            codes[own.get("numFmtId", "")] = own.get("formatCode", "")
        used = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        return {str(number): codes.get(style.get("numFmtId", ""), "") for number, style in used}

    def _text(self, cell: Element) -> str:
        kind, value = cell.get("t", "n"), cell.findtext("{*}v", "")
        if (inline := cell.find("{*}is")) is not None:
            return _string(inline)
        if not value.strip():
            return ""
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return "TRUE" if value in _TRUE else "FALSE"
        if kind != "n":
            return value[:10] if kind == "d" else _unescaped(value)
        number_format = self._formats.get(cell.get("s", "0"), "")
        if not is_date_format(number_format):
            return _number(float(value), number_format)
        with suppress(OverflowError, ValueError):
            moment = from_excel(float(value), self._epoch)
            return moment.isoformat()[:10] if isinstance(moment, date) else str(moment)
        return "###"  # A spreadsheet shows this for a date that is out of range.

    def _record(self, line: int, row: Element, shared: dict[str | None, str]) -> Record:
        texts, sources, place = {}, {}, -1
        for cell in row.iterfind("{*}c"):
            place = coordinate_to_tuple(name)[1] - 1 if (name := cell.get("r")) else place + 1
            text = self._text(cell)
            if (formula := cell.find("{*}f")) is not None:
                if formula.text:  # A formula that was filled down is stored in its first cell.
                    shared[formula.get("si")] = formula.text
                # A program that cannot calculate stores 0, and asks the spreadsheet to do so.
                if self._awaits_calculation and not text.strip("0."):
                    text = ""
                if text or self._awaits_calculation or cell.get("t") != "str":
                    sources[place] = "=" + shared.get(formula.get("si"), "")
            if text or place in sources:
                texts[place] = text
        cells = [""] * (max(texts, default=-1) + 1)
        for place, text in texts.items():
            cells[place] = text
        return Record(line, cells, sources)

    def records(self, title: str) -> Iterator[Record]:
        """Yield each filled row of a sheet, reading no more of it than is asked for."""
        line = 0
        shared: dict[str | None, str] = {}
        with self.archive.open(self.sheets[title]) as xml:
            for _, element in iterparse(xml):
                if element.tag.rpartition("}")[2] == "row":
                    line = int(element.get("r", line + 1))
                    if (record := self._record(line, element, shared)).cells:
                        yield record
                    element.clear()
