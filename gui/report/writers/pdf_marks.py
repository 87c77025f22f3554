"""Sets text and equations for the PDF writer, on a page or on a card."""

from collections.abc import Callable
from typing import TypeAlias

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QTextLayout, QTextOption
from PySide6.QtSvg import QSvgRenderer

from gui.common.style.look import PAPER, monospaced_font
from gui.report.blocks import INDENT, Equation

Paint: TypeAlias = Callable[[QPainter, QRectF], None]


def wrapping(alignment: Qt.AlignmentFlag) -> QTextOption:
    option = QTextOption(alignment)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    return option


def paint_equation(equation: Equation, painter: QPainter, box: QRectF) -> None:
    target = QRectF(0, 0, equation.width, equation.height)
    target.moveCenter(box.center())
    if equation.indented:
        target.moveLeft(box.left() + INDENT)
    # QtSvg's "no stroke" is a pen without a brush, which a PDF draws in black.
    svg = equation.svg.replace(b"<svg ", b'<svg stroke-width="0" ', 1)
    QSvgRenderer(svg).render(painter, target)


def laid_out(
    text: str,
    size: int,
    bold: bool,
    room: float,
    side: Qt.AlignmentFlag,
    *,
    monospaced: bool = False,
) -> QTextLayout:
    font = PAPER.font(size, bold=bold)
    layout = QTextLayout(text, monospaced_font(font) if monospaced else font)
    layout.setTextOption(wrapping(side))
    layout.setCacheEnabled(True)
    layout.beginLayout()
    while (line := layout.createLine()).isValid():
        line.setLineWidth(room)
    layout.endLayout()
    return layout
