"""The Word writer makes a document with real headings, tables and equations.

Qt's ODF writer gives no headings, repeated table headers or page setup, so this is written here.
"""

import re
from collections.abc import Callable, Generator, Sequence
from functools import partial

from PySide6.QtCore import QLocale, QRectF, QSizeF, Qt
from PySide6.QtGui import QImage, QPainter

from gui.common.style.look import PAPER
from gui.report.blocks import (
    CAPTION,
    INDENT,
    TEXT_WIDTH,
    Cards,
    Cell,
    Equation,
    Paragraph,
    TableHead,
)
from gui.report.writers.columns import Columns, fit_columns
from gui.report.writers.word_cards import card_row
from gui.report.writers.word_marks import (
    EQUATION_SIZE,
    THIN,
    displayed,
    fits,
    paragraph_xml,
    run_xml,
)
from gui.report.writers.word_package import (
    CELL_STYLE,
    PICTURE_KIND,
    package,
    style_id,
    twips,
    type_size,
    xml_text,
)
from gui.views.plots.paper.images import png_bytes
from gui.views.plots.surface.base import Plot

_EMU_PER_PIXEL = 9525
_FIGURE_WIDTH = 0.8 * TEXT_WIDTH
"""At this width, two problems of the short form share a page."""
_DOTS_PER_PIXEL = 3
_CENTRED = '<w:spacing w:before="45" w:after="105"/><w:jc w:val="center"/>'
_INDENTED = f'<w:spacing w:before="15" w:after="60"/><w:ind w:left="{twips(INDENT)}"/>'
_LEADS = "<w:keepNext/>"
_PLACE_FOR_LEADS = re.compile(f"(<w:pPr>(?:<w:pStyle [^>]*/>)?)(?:{_LEADS})?")
_LONGEST_CHAIN = 4
"""LibreOffice gives up on a long chain of paragraphs kept together, and strands its heading."""
_TALLEST_UNBROKEN = 750
"""This is well under a page, since Word cuts off a row that may not split and does not fit."""
_LEAST_LAST_PAGE = 200
_LINE_HEIGHT, _LINE_LETTERS = 20, 110


def _unshrunk(cell: Cell) -> Cell:
    return cell if isinstance(cell, str) else cell._replace(width=cell.ems * EQUATION_SIZE)


def _table_start(columns: Columns) -> str:
    rules = "".join(
        f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="{PAPER.edge[1:]}"/>'
        for side in ("top", "bottom", "insideH")
    )
    pad = f'w:w="{twips(columns.gap / 2)}" w:type="dxa"'
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in columns.widths)
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{twips(sum(columns.widths))}" w:type="dxa"/>'
        f'<w:tblBorders>{rules}</w:tblBorders><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar><w:left {pad}/><w:right {pad}/></w:tblCellMar>"
        f"</w:tblPr><w:tblGrid>{grid}</w:tblGrid>"
    )


def _unbroken(paragraphs: str) -> str:
    """Wrap the paragraphs in one cell without borders, which is not split between pages."""
    width, none = f'w:w="{twips(TEXT_WIDTH)}"', 'w:w="0" w:type="dxa"'
    return (
        f'<w:tbl><w:tblPr><w:tblW {width} w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        f"<w:tblCellMar><w:left {none}/><w:right {none}/></w:tblCellMar></w:tblPr>"
        f"<w:tblGrid><w:gridCol {width}/></w:tblGrid><w:tr><w:trPr><w:cantSplit/></w:trPr>"
        f"<w:tc>{paragraphs.replace(_LEADS, '')}</w:tc></w:tr></w:tbl>{paragraph_xml('', THIN)}"
    )


class WordWriter:
    def __init__(self, title: str, author: str) -> None:
        self._title, self._author = title, author
        self._body: list[str] = []
        self._heights: list[float] = []
        """These are rough heights, one for each part of the body."""
        self._chain = 0
        self._pictures: list[bytes] = []
        self._table: tuple[TableHead, Columns] | None = None

    def paragraph(self, paragraph: Paragraph) -> None:
        marks, leading = "<w:b/>" * paragraph.bold, self._chain
        if paragraph.colour != "ink":
            marks += f'<w:color w:val="{getattr(PAPER, paragraph.colour)[1:]}"/>'
        style = f'<w:pStyle w:val="{style_id(paragraph.style)}"/>'
        xml = paragraph_xml(run_xml(paragraph.text, marks), style + self._link(paragraph.leads))
        self._put(xml, _LINE_HEIGHT * (1 + len(paragraph.text) // _LINE_LETTERS))
        if paragraph.style is CAPTION and leading > _LONGEST_CHAIN:
            self._bind_the_last(leading + 2)  # With the figure and this caption.

    def equation(self, equation: Equation) -> None:
        if equation.text and not fits(equation, TEXT_WIDTH):
            self.paragraph(Paragraph(equation.text, leads=equation.leads))
            return
        link = self._link(equation.leads)
        if equation.indented:
            self._put(paragraph_xml(displayed(equation, "left"), link + _INDENTED), equation.height)
        else:
            self._centre(displayed(equation, "center"), equation.height, link)

    def figure(self, plot: Plot, description: str) -> None:
        size = QSizeF(_FIGURE_WIDTH, _FIGURE_WIDTH * plot.height() / plot.width())
        self._centre(self._picture(plot.paint_onto, size, description), size.height(), _LEADS)

    def table(self, head: TableHead) -> None:
        columns = fit_columns(head._replace(longest=[*map(_unshrunk, head.longest)]))
        self._put(_table_start(columns), 0)
        self._table, self._chain = (head, columns), 0
        self.row(head.headings, is_head=True)

    def row(self, cells: Sequence[Cell], *, is_head: bool = False) -> None:
        assert self._table is not None
        head, columns = self._table
        self._chain += 1
        leads = self._chain <= 2  # A table starts with at least two rows under its header.
        marks = "<w:b/>" * is_head + type_size(columns.size)
        fill = f'<w:shd w:val="clear" w:color="auto" w:fill="{PAPER.gold_wash[1:]}"/>' * is_head
        parts = ["<w:tr><w:trPr><w:cantSplit/>" + "<w:tblHeader/>" * is_head + "</w:trPr>"]
        for given, width, numeric in zip(cells, columns.widths, head.numeric, strict=True):
            cell = (
                given if isinstance(given, str) or fits(given, width - columns.gap) else given.text
            )
            content = run_xml(cell, marks) if isinstance(cell, str) else displayed(cell, "left")
            style = f'<w:pStyle w:val="{CELL_STYLE}"/>' + _LEADS * leads
            style += '<w:jc w:val="right"/>' * numeric + f"<w:rPr>{marks}</w:rPr>"
            parts.append(
                f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/>{fill}'
                f'<w:vAlign w:val="center"/></w:tcPr>{paragraph_xml(content, style)}</w:tc>'
            )
        self._body.append("".join(parts) + "</w:tr>")
        wraps = any(isinstance(cell, str) and len(cell) > _LINE_LETTERS for cell in cells)
        self._heights.append(_LEAST_LAST_PAGE if wraps else _LINE_HEIGHT)

    def cards(self, row: Cards) -> None:
        self._chain = 0
        self._put(card_row(row), _LEAST_LAST_PAGE)

    def finish(self) -> Generator[float | None, None, Callable[[], bytes]]:
        self._put("", 0)
        self._keep_the_end_together()
        yield 1
        language = QLocale().name().replace("_", "-")
        return partial(package, self._body, self._pictures, self._title, self._author, language)

    def _link(self, leads: bool) -> str:
        self._chain = self._chain + 1 if leads else 0
        return _LEADS * (0 < self._chain <= _LONGEST_CHAIN)

    def _bind_the_last(self, count: int) -> None:
        if (height := sum(self._heights[-count:])) <= _TALLEST_UNBROKEN:
            self._body[-count:] = [_unbroken("".join(self._body[-count:]))]
            self._heights[-count:] = [height]

    def _keep_the_end_together(self) -> None:
        """Keep the last paragraphs together, so that the last page does not hold one stray line."""
        place, height = len(self._body) - 1, 0.0
        while place and height < _LEAST_LAST_PAGE:
            place -= 1
            height += self._heights[place]
            self._body[place] = _PLACE_FOR_LEADS.sub(rf"\1{_LEADS}", self._body[place])

    def _put(self, xml: str, height: float) -> None:
        if self._table is not None:  # Word wants a paragraph after a table.
            self._body.append("</w:tbl>" + paragraph_xml("", THIN))
            self._heights.append(0)
            self._table = None
        self._body.append(xml)
        self._heights.append(height)

    def _centre(self, picture: str, height: float, link: str) -> None:
        self._put(paragraph_xml(picture, link + _CENTRED), height)

    def _picture(
        self, paint: Callable[[QPainter, QRectF], None], size: QSizeF, description: str
    ) -> str:
        image = QImage((size * _DOTS_PER_PIXEL).toSize(), QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            paint(painter, QRectF(image.rect()))
        self._pictures.append(png_bytes(image))
        number, emu = len(self._pictures), (size * _EMU_PER_PIXEL).toSize()
        extent = f'cx="{emu.width()}" cy="{emu.height()}"'
        names = f'id="{number}" name="picture{number}" descr="{xml_text(description)}"'
        return (
            '<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0">'
            f"<wp:extent {extent}/><wp:docPr {names}/>"
            f'<a:graphic><a:graphicData uri="{PICTURE_KIND}"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {names}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="picture{number}"/>'
            "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {extent}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )
