"""Renders a plot as a picture for someone's own document: on white, whatever the theme."""

from PySide6.QtCore import QBuffer, QPoint, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from gui.common.style.look import PAPER
from gui.views.plots.paper.frame import Frame
from gui.views.plots.surface.base import Plot

PICTURE_SIZE = QSize(800, 480)
_PRINT_DPI = 384
_SCREEN_DPI = 96


def lay_out(plot: Plot, size: QSize = PICTURE_SIZE) -> None:
    """Make a new plot ready to be painted without ever being on screen."""
    plot.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    plot.setFixedSize(size)
    plot.show()
    plot.set_look(PAPER)
    plot.plotItem.layout.activate()
    plot.hide()


def to_image(plot: Plot | Frame, scale: float = _PRINT_DPI / _SCREEN_DPI) -> QImage:
    image = QImage(plot.size() * scale, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        plot.paint_onto(painter, QRectF(image.rect()))
    image.setDotsPerMeterX(round(scale * _SCREEN_DPI / 0.0254))
    image.setDotsPerMeterY(round(scale * _SCREEN_DPI / 0.0254))
    return image


def png_bytes(image: QImage) -> bytes:
    buffer = QBuffer()
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def svg_bytes(frame: Frame) -> bytes:
    """Render with Qt's SVG generator, as pyqtgraph's own exporter crashes."""
    buffer, generator = QBuffer(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    generator.setOutputDevice(buffer)
    generator.setResolution(frame.plot.logicalDpiX())
    generator.setTitle(frame.heading.plain)  # These two are its alternative text.
    generator.setDescription(frame.heading.method)
    generator.setSize(frame.size())
    generator.setViewBox(QRect(QPoint(), frame.size()))
    with QPainter(generator) as painter:
        frame.paint_onto(painter, generator.viewBoxF())
    return bytes(buffer.data().data())
