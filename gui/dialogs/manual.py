"""Shows the manual: the Markdown pages of resources/help, with their pictures and formulas."""

import re
from collections.abc import Iterator
from functools import partial
from pathlib import PurePosixPath

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QImage,
    QKeyEvent,
    QPainter,
    QTextCursor,
    QTextDocument,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QListWidget, QTextBrowser, QWidget

import resources
from gui.common import language
from gui.common.style.look import Look
from gui.common.widgets import Panel, named, row
from gui.workers.job_queue import IsCancelled, JobQueue

PAGES = (
    "walk-search",
    "walk-check",
    "walk-class",
    "method",
    "window",
    "formulas",
    "methods",
    "iterates",
    "verdicts",
    "compare",
    "teaching",
    "reports",
    "classes",
    "experiments",
    "measure",
    "keys",
)

_FORMULA = re.compile(r"^\$\$(.+)\$\$[ \t]*$", re.MULTILINE)
_SCREENSHOT = re.compile(r"\]\((pictures/[^)]+)\)")
_WIDEST_SCREENSHOT = 660
"""A screenshot of this width fills the page of a manual that has not been resized."""


def _anchor(heading: str) -> str:
    """Name a heading as GitHub does, so that one link serves there and here."""
    return re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")


def _source(page: str) -> str:
    return resources.read_text(f"help/{language.current()}/{page}.md").replace("\r\n", "\n")


def _typeset_page(text: str, colour: str, _: IsCancelled) -> Iterator[tuple[str, list[bytes]]]:
    from engine.formula.printing.typeset import typeset

    drawn = [typeset(latex, size=19, colour=colour).encode() for latex in _FORMULA.findall(text)]
    numbers = iter(range(len(drawn)))
    yield _FORMULA.sub(lambda _: f"![formula](formula:{next(numbers)})", text), drawn


class Manual(Panel):
    def __init__(self, parent: QWidget, look: Look) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setObjectName("manual")
        self._look = look
        self._wanted_heading = ""
        self.contents = named(QListWidget(), "manualContents")
        self.contents.setSpacing(3)
        self.contents.setFixedWidth(250)
        self.contents.addItems(PAGES)
        self.page = named(QTextBrowser(openLinks=False), "manualPage")
        self.page.document().setDocumentMargin(22)
        self.page.anchorClicked.connect(self._follow_link)
        self.setLayout(row(self.contents, self.page, spacing=0))
        self.resize(980, 660)
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._show_page)
        self.contents.setCurrentRow(0)
        self.contents.currentRowChanged.connect(self._load)
        self.retranslate()

    def retranslate(self) -> None:
        self.setWindowTitle(self.tr("Golden Cut manual"))
        self.contents.setAccessibleName(self.tr("Contents"))
        self.page.setAccessibleName(self.tr("Page"))
        for place, page in enumerate(PAGES):
            self.contents.item(place).setText(_source(page).partition("\n")[0].lstrip("# "))
        self._load()

    def set_look(self, look: Look) -> None:
        self._look = look
        self._load()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.close()

    def _load(self) -> None:
        self._wanted_heading = ""
        text = _source(PAGES[self.contents.currentRow()])
        self._jobs.start(partial(_typeset_page, text, self._look.ink))

    def _follow_link(self, link: QUrl) -> None:
        if (page := PurePosixPath(link.path()).stem) in PAGES:
            self.contents.setCurrentRow(PAGES.index(page))
            self._wanted_heading = link.fragment()

    def _picture(self, svg: bytes) -> QImage:
        renderer, ratio = QSvgRenderer(svg), self.devicePixelRatioF()
        size = (renderer.viewBoxF().size() * ratio).toSize()
        image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
        image.fill(Qt.GlobalColor.transparent)
        with QPainter(image) as painter:
            renderer.render(painter)
        image.setDevicePixelRatio(ratio)
        return image

    def _screenshot(self, name: str) -> QImage:
        """Load a screenshot and scale it smoothly, so that its small type stays legible."""
        image = QImage.fromData(resources.read_bytes(f"help/{language.current()}/{name}"))
        ratio = self.devicePixelRatioF()
        width = round(min(image.width(), _WIDEST_SCREENSHOT) * ratio)
        image = image.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        image.setDevicePixelRatio(ratio)
        return image

    def _show_page(self, typeset: tuple[str, list[bytes]]) -> None:
        text, drawn = typeset
        document = self.page.document()
        document.setMarkdown(text)
        kind = QTextDocument.ResourceType.ImageResource
        for name in _SCREENSHOT.findall(text):
            document.addResource(kind, QUrl(name), self._screenshot(name))
        for number, svg in enumerate(drawn):
            document.addResource(kind, QUrl(f"formula:{number}"), self._picture(svg))
        self._space_out(document)
        self.page.moveCursor(QTextCursor.MoveOperation.Start)
        self._scroll_to_heading(document)

    def _scroll_to_heading(self, document: QTextDocument) -> None:
        for block in map(document.findBlockByNumber, range(document.blockCount())):
            if block.blockFormat().headingLevel() and _anchor(block.text()) == self._wanted_heading:
                top = document.documentLayout().blockBoundingRect(block).top()
                document.documentLayout().documentSize()  # The scroll bar needs the whole layout.
                self.page.verticalScrollBar().setValue(round(top))

    def _space_out(self, document: QTextDocument) -> None:
        """Set the spacing of each block, since Qt's Markdown takes no style sheet."""
        block = document.begin()
        while block.isValid():
            cursor, layout = QTextCursor(block), block.blockFormat()
            if cursor.currentTable() is None:
                layout.setTopMargin(18 if layout.headingLevel() > 1 else 4)
                layout.setBottomMargin(8 if block.textList() is None else 2)
                if block.text() == "\N{OBJECT REPLACEMENT CHARACTER}":
                    layout.setAlignment(Qt.AlignmentFlag.AlignHCenter)
                cursor.setBlockFormat(layout)
            block = block.next()
        for frame in document.rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                grid = frame.format()
                grid.setBorderCollapse(True)
                grid.setBorderBrush(QColor(self._look.edge))
                grid.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                grid.setCellPadding(6)
                frame.setFormat(grid)
