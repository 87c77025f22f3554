"""Takes the text out of a handed-in file, whose kind is told by its content and not its name."""

import io
import json
import logging
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, fromstring

from engine.base.bounded_read import MEGABYTE, ReadError, read_whole
from engine.base.decoding import TextFault, decode
from engine.base.notices import Notice
from engine.marking.catalogue import WorkFault
from engine.marking.reading.work import MAX_CHARACTERS

MAX_MEGABYTES = 20
MAX_PAGES = 60
_DOCUMENT = "word/document.xml"
_WORD_MARKS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_WORD_PARTS = {"sub": "_{%s}", "sup": "^{%s}", "num": "(%s)/", "den": "(%s)", "d": "(%s)"}


def read_file(path: str | Path) -> str:
    """Return the text of a work's file, or raise ReadError."""
    content = read_whole(path, MAX_MEGABYTES)
    try:
        return text_of(content)
    except ReadError as error:
        raise error.of_file(path) from None


def read_code(path: str | Path) -> str:
    """Return a program's text, or the code cells of a notebook. Raises ReadError."""
    content = read_whole(path, MAX_MEGABYTES)
    try:
        text = decode(content).text
        if _is_notebook(text):
            cells = (cell for cell in json.loads(text)["cells"] if cell["cell_type"] == "code")
            text = "\n\n".join("".join(cell["source"]) for cell in cells)
    except ReadError as error:
        raise error.of_file(path) from None
    except (ValueError, LookupError, TypeError, RecursionError):
        raise ReadError(Notice(WorkFault.DAMAGED)).of_file(path) from None
    if not text.strip():
        raise ReadError(Notice(WorkFault.EMPTY)).of_file(path)
    return "\n".join(text.splitlines())


def text_of(content: bytes) -> str:
    """Return the text of a work that is text, a workbook, a Word file, a PDF or a notebook."""
    if len(content) > MAX_MEGABYTES * MEGABYTE:
        raise ReadError(Notice(WorkFault.TOO_LARGE, {"megabytes": MAX_MEGABYTES}))
    try:
        if content.startswith(b"%PDF-"):
            text = _joined(_pages(content))
        elif content.startswith(b"PK\x03\x04"):
            text = _joined(_office_lines(content))
        else:
            text = decode(content).text if content else ""
            text = _joined(_notebook_outputs(text) if _is_notebook(text) else [text])
    except ReadError as error:
        if error.notice.code is TextFault.NOT_TEXT:
            raise ReadError(Notice(WorkFault.NOT_TEXT)) from None
        raise
    except Exception:  # Damage to an archive, its XML or a PDF can raise nearly any error.
        raise ReadError(Notice(WorkFault.DAMAGED)) from None
    if not text.strip():
        raise ReadError(Notice(WorkFault.EMPTY))
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _joined(parts: Iterable[str]) -> str:
    kept, length = [], 0
    for part in parts:
        kept.append(part)
        if (length := length + len(part) + 1) > MAX_CHARACTERS + 1:
            raise ReadError(Notice(WorkFault.TOO_LONG, {"most": MAX_CHARACTERS}))
    return "\n".join(kept)


def _pages(content: bytes) -> Iterator[str]:
    from pypdf import PdfReader  # The window must not wait for it at start-up.

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # It reports each flaw that it mends.
    reader = PdfReader(io.BytesIO(content))
    if reader.is_encrypted:
        try:
            len(reader.pages)
        except Exception:
            raise ReadError(Notice(WorkFault.LOCKED)) from None
    if len(reader.pages) > MAX_PAGES:
        raise ReadError(Notice(WorkFault.TOO_MANY_PAGES, {"most": MAX_PAGES}))
    has_text = False
    for page in reader.pages:
        text = page.extract_text()
        has_text = has_text or bool(text.strip())
        yield text
    if not has_text:
        raise ReadError(Notice(WorkFault.SCANNED))


def _office_lines(content: bytes) -> Iterator[str]:
    from engine.problem_sets.sheets.workbook import refuse_bombs
    from engine.problem_sets.sheets.xlsx import Book

    try:
        refuse_bombs(content)
    except ReadError as error:
        is_large = "megabytes" in error.notice.values
        fault = WorkFault.TOO_LARGE if is_large else WorkFault.DAMAGED
        raise ReadError(Notice(fault, error.notice.values)) from None
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if _DOCUMENT in archive.namelist():
            yield _word_text(fromstring(archive.read(_DOCUMENT)))
            return
        book = Book(archive)
        for title in book.sheets:
            yield from ("\t".join(record.cells).rstrip() for record in book.records(title))


def _word_text(element: Element) -> str:
    """Write a part of a Word file with a line for each paragraph, and for each row of a table."""
    tag = element.tag.rpartition("}")[2]
    if tag == "t":
        return element.text or ""
    if tag in ("del", "pPr", "Fallback"):
        return ""
    text = _WORD_MARKS.get(tag) or "".join(map(_word_text, element))
    if tag == "r" and (raised := element.find("{*}rPr/{*}vertAlign")) is not None:
        tag = next(iter(raised.attrib.values()), "")[:3]
    if tag == "tc":
        return text.strip().replace("\n", " ") + "\t"
    if tag in ("p", "tr"):
        return text.rstrip("\t") + "\n"
    return _WORD_PARTS.get(tag, "%s") % text if text else ""


def _is_notebook(text: str) -> bool:
    return text.lstrip().startswith("{") and '"nbformat"' in text and '"cells"' in text


def _notebook_outputs(text: str) -> list[str]:
    """Return what a notebook's cells printed, and its prose. Its code is left out."""
    parts, has_code, has_output = [], False, False
    for cell in json.loads(text)["cells"]:
        has_code = has_code or cell["cell_type"] == "code"
        if cell["cell_type"] == "markdown":
            parts.append("".join(cell["source"]))
        for output in cell.get("outputs", ()):
            data = output.get("data", {})
            if not any(kind.startswith("image/") for kind in data):
                parts.append("".join(output.get("text") or data.get("text/plain", "")))
                has_output = True
    if has_code and not has_output:
        raise ReadError(Notice(WorkFault.NOT_RUN))
    return parts
