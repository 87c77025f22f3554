"""Draws two cuts in a row at some ratio, with the equation and the cost beside them."""

from PySide6.QtCore import QCoreApplication, QLineF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QBrush, QColor, QFontMetricsF, QPainter, QPolygonF

from engine.teaching.ratio import GOLDEN, SHRINKAGE, Section
from gui.common import language
from gui.common.style.look import Look

PAGE = QSizeF(1000, 560)
"""The diagram is laid out on a page of this size, which is scaled to fit."""
BRACKET_LEFT, BRACKET_WIDTH = 50, 590
CUTS = QRectF(20, 90, 650, 350)
"""A press within this part of the page drags a probe."""
_FIRST_Y, _SECOND_Y, _HALF_BAR = 190, 350, 11
_SIDE_LEFT, _SIDE_WIDTH = 700, 270
_LEFT, _CENTRE = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignHCenter
_RIGHT = Qt.AlignmentFlag.AlignRight


def figure(value: float, decimals: int = 3) -> str:
    return language.locale().figures(f"{value:.{decimals}f}")


def title() -> str:
    return QCoreApplication.translate("WhyGolden", "Why 0.618?")


def conclusion(section: Section) -> str:
    if section.is_golden:
        return QCoreApplication.translate(
            "WhyGolden",
            "The surviving probe is just where the next cut needs one, so each cut costs "
            "one new evaluation.",
        )
    return QCoreApplication.translate(
        "WhyGolden",
        "The surviving probe is at neither hollow mark: it misses r² by {0}. To keep this ratio, "
        "each cut costs two new evaluations.",
    ).format(figure(section.miss))


def _x(place: float) -> float:
    return BRACKET_LEFT + BRACKET_WIDTH * place


class Diagram:
    def __init__(self, painter: QPainter, look: Look, section: Section) -> None:
        self._painter, self._look, self._section = painter, look, section
        self._tone = look.good if section.is_golden else look.bad

    def draw(self) -> None:
        look = self._look
        self._write(title(), BRACKET_LEFT, 20, 600, 36, look.ink, bold=True)
        self._draw_first_cut()
        self._draw_second_cut()
        self._draw_equation()
        self._draw_costs()
        self._painter.setFont(look.font(24))
        self._painter.setPen(QColor(look.ink))
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        self._painter.drawText(QRectF(40, 470, 920, 90), flags, conclusion(self._section))

    def _write(
        self,
        text: str,
        x: float,
        top: float,
        width: float,
        size: float,
        colour: str,
        side: Qt.AlignmentFlag = _LEFT,
        *,
        bold: bool = False,
    ) -> None:
        """Write one line that starts, ends or is centred at x, in smaller type if need be."""
        natural = QFontMetricsF(self._look.font(size, bold=bold)).horizontalAdvance(text)
        self._painter.setFont(self._look.font(int(size * min(1, width / natural)), bold=bold))
        self._painter.setPen(QColor(colour))
        left = x - {_LEFT: 0, _CENTRE: width / 2, _RIGHT: width}[side]
        flags = side | Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip
        self._painter.drawText(QRectF(left, top, width, 1.4 * size), flags, text)

    def _bar(self, start: float, end: float, y: float, edge: str, brush: QBrush | QColor) -> None:
        self._painter.setPen(self._look.pen(edge, 1.5))
        self._painter.setBrush(brush)
        self._painter.drawRect(QRectF(_x(start), y - _HALF_BAR, _x(end) - _x(start), 2 * _HALF_BAR))

    def _probe(self, place: float, y: float, which: int, size: float, *, filled: bool) -> None:
        """Draw the left probe as a disc and the right one as a diamond, as on the function's
        plot."""
        painter, colour, at = self._painter, self._look.probe(which), QPointF(_x(place), y)
        painter.setPen(self._look.pen(colour, 2.5))
        painter.setBrush(QColor(colour if filled else self._look.paper))
        if which:
            corners = ((size, 0), (0, size), (-size, 0), (0, -size))
            painter.drawPolygon(QPolygonF([at + QPointF(*each) * 1.3 for each in corners]))
        else:
            painter.drawEllipse(at, size, size)

    def _draw_first_cut(self) -> None:
        look, section, y = self._look, self._section, _FIRST_Y
        heading = QCoreApplication.translate("WhyGolden", "This cut")
        self._write(heading, _x(0), y - 90, 220, 20, look.muted)
        self._bar(0, section.ratio, y, look.gold, QColor(look.gold_wash))
        hatching = QBrush(QColor(look.faded), Qt.BrushStyle.BDiagPattern)
        self._bar(section.ratio, 1, y, look.faded, hatching)
        for end in (0, 1):
            self._write(str(end), _x(end), y + 14, 30, 18, look.muted, _CENTRE)
        self._write("1 − r", _x(section.survivor) + 6, y - 50, 70, 22, look.first, _RIGHT)
        self._write("r", _x(section.ratio) - 3, y - 50, 30, 22, look.second)
        self._painter.setPen(look.pen(look.first, 2, Qt.PenStyle.DashLine))
        self._painter.drawLine(QLineF(_x(section.survivor), y, _x(section.survivor), _SECOND_Y))
        self._painter.setPen(look.pen(look.faded, 1.5, Qt.PenStyle.DotLine))
        self._painter.drawLine(QLineF(_x(section.ratio), y, _x(section.ratio), _SECOND_Y))
        self._probe(section.survivor, y, 0, 11, filled=True)
        self._probe(section.ratio, y, 1, 11, filled=True)

    def _draw_second_cut(self) -> None:
        look, section, y = self._look, self._section, _SECOND_Y
        left, right = section.needed
        self._bar(0, section.ratio, y, look.gold, QColor(look.gold_wash))
        self._probe(left, y, 0, 9, filled=False)
        self._probe(right, y, 1, 13, filled=False)
        self._probe(section.survivor, y, 0, 8, filled=True)
        if not section.is_golden:
            self._painter.setPen(look.pen(look.bad, 5))
            self._painter.drawLine(QLineF(_x(section.survivor), y - 30, _x(right), y - 30))
        self._write("r²", _x(right), y + 20, 40, 22, look.second, _CENTRE)
        heading = QCoreApplication.translate(
            "WhyGolden", "The next cut needs its probes at the hollow marks"
        )
        self._write(heading, _x(0), y + 60, BRACKET_WIDTH, 20, look.muted)

    def _draw_equation(self) -> None:
        look, section, place = self._look, self._section, _SIDE_LEFT
        more = "…" if section.is_golden else ""
        ratio = f"r = {figure(section.ratio, 6 if more else 3)}{more}"
        self._write(ratio, place, 24, _SIDE_WIDTH, 32, look.gold_ink, bold=True)
        for top, text, colour in (
            (100, f"r² = {figure(section.needed[1])}", look.second),
            (136, f"1 − r = {figure(section.survivor)}", look.first),
        ):
            self._write(text, place, top, _SIDE_WIDTH, 24, colour)
        equation = "r² = 1 − r" if section.is_golden else "r² ≠ 1 − r"
        self._write(equation, place, 180, _SIDE_WIDTH, 34, self._tone, bold=True)
        if section.is_golden:
            self._write("r = (√5 − 1) / 2", place, 230, _SIDE_WIDTH, 24, look.ink)

    def _draw_costs(self) -> None:
        look, section = self._look, self._section
        heading = QCoreApplication.translate("WhyGolden", "Evaluations to narrow it {0} times")
        self._write(heading.format(SHRINKAGE), _SIDE_LEFT, 290, _SIDE_WIDTH, 18, look.muted)
        rows = [(section, self._tone)] + [(GOLDEN, look.good)] * (not section.is_golden)
        for at, (each, colour) in enumerate(rows):
            top = 322 + 68 * at
            working = f"{each.cuts} + 1" if each.is_golden else f"2 × {each.cuts}"
            text = f"r = {figure(each.ratio)}:  {working} = {each.evaluations}"
            self._write(text, _SIDE_LEFT, top, _SIDE_WIDTH, 22, look.ink)
            length = _SIDE_WIDTH * each.evaluations / max(section.evaluations, 64)
            self._painter.fillRect(QRectF(_SIDE_LEFT, top + 36, length, 14), QColor(colour))
