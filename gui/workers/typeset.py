"""Shows mathematics that is typeset off the GUI thread."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QSizePolicy, QWidget

from engine.base.notices import Notice
from gui.common import language
from gui.workers.job_queue import IsCancelled, JobQueue

_MOST_LINES = 6


def _typeset(latex: str, size: int, colour: str, _: IsCancelled) -> Iterator[bytes]:
    from engine.formula.printing.typeset import typeset

    yield typeset(latex, size=size, colour=colour).encode()


class Typeset(QWidget):
    """Shows a typeset formula, and shrinks it if it would not fit."""

    def __init__(
        self, height: int, alignment: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignHCenter
    ) -> None:
        super().__init__()
        self.latex = ""
        self._style = (0, "")
        self._least_height, self._alignment = height, alignment
        self._renderer = QSvgRenderer(self)
        self._fault: Notice | None = None
        self._drawn = False
        self._jobs = JobQueue(self)
        self._jobs.produced.connect(self._load)
        self._jobs.failed.connect(self._refuse)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    @property
    def is_drawn(self) -> bool:
        return self._drawn and not self._jobs.busy

    def set_latex(self, latex: str) -> None:
        if latex != self.latex:
            self.latex = latex
            self._request()

    def set_type(self, size: int, colour: str) -> None:
        if (size, colour) != self._style:
            self._style = size, colour
            self._request()

    def _request(self) -> None:
        if self.latex:
            self._jobs.start(partial(_typeset, self.latex, *self._style))
        else:
            self._jobs.cancel()
            self._refuse(None)

    def _load(self, svg: bytes) -> None:
        self._fault, self._drawn = None, self._renderer.load(svg)
        self.updateGeometry()
        self.update()

    def _refuse(self, fault: Notice | None) -> None:
        self._fault, self._drawn = fault, False
        self.updateGeometry()
        self.update()

    def _natural_size(self) -> QSizeF:
        return self._renderer.viewBoxF().size() if self._drawn else QSizeF(0, 0)

    def sizeHint(self) -> QSize:
        width = self._natural_size().toSize().width() + 2
        return QSize(width, self.heightForWidth(width))

    def hasHeightForWidth(self) -> bool:
        return self._alignment != Qt.AlignmentFlag.AlignLeft

    def heightForWidth(self, width: int) -> int:
        natural = self._natural_size().toSize()
        height = natural.height() * min(width, natural.width()) // max(1, natural.width())
        return max(min(height + 2, _MOST_LINES * self._style[0]), self._least_height)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if self._fault is not None:
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.rect(), flags, language.say(self._fault))
            if not self._drawn:
                return
            size = self._natural_size()
            size = size.scaled(size.boundedTo(self.size()), Qt.AspectRatioMode.KeepAspectRatio)
            box = QRectF(0, 0, size.width(), size.height())
            box.moveCenter(QRectF(self.rect()).center())
            if self._alignment == Qt.AlignmentFlag.AlignLeft:
                box.moveLeft(0)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._renderer.render(painter, box)
