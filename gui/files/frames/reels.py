"""Writes a reel, which is a series of frames, as slides or as an animated GIF.

Neither keeps a frame in memory once it is written.
"""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Protocol, TypeAlias

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSize, QSizeF
from PySide6.QtGui import QImage, QPageSize, QPainter, QPdfWriter

from engine.base.about import NAME, VERSION
from gui.views.plots.paper.frame import Frame
from gui.views.plots.paper.images import to_image

if TYPE_CHECKING:
    from PIL import Image

Piece: TypeAlias = Callable[[], bytes]
"""A piece returns the file's next bytes. It may be slow, and is called on a worker thread."""

FRAME_SIZE = QSize(960, 540)
"""This is also a slide's size in points: the 13⅓ by 7½ inches of presentation programs."""
_GIF_SCALE = 4 / 3
_LAST_FRAME_LINGERS = 3


class Reel(Protocol):
    def add(self, frame: Frame, last: bool) -> Piece: ...

    def close(self) -> None:
        """Close the file. Calling this before the last frame abandons it."""


class Slides:
    def __init__(self, title: str) -> None:
        self._buffer = QBuffer()
        self._buffer.open(QBuffer.OpenModeFlag.WriteOnly)
        self._writer = QPdfWriter(self._buffer)
        self._writer.setPageSize(QPageSize(QSizeF(FRAME_SIZE), QPageSize.Unit.Point))
        self._writer.setPageMargins(QMarginsF())
        self._writer.setResolution(96)
        self._writer.setTitle(title)
        self._writer.setCreator(f"{NAME} {VERSION}")
        self._painter = QPainter(self._writer)

    def add(self, frame: Frame, last: bool) -> Piece:
        frame.paint_onto(self._painter, QRectF(0, 0, self._writer.width(), self._writer.height()))
        if last:
            self.close()
        else:
            self._writer.newPage()
        # The writer only appends, and counts its own offsets, so its buffer may be emptied.
        written = bytes(self._buffer.data().data())
        self._buffer.buffer().clear()
        self._buffer.seek(0)
        return partial(bytes, written)

    def close(self) -> None:
        if self._painter.isActive():
            self._painter.end()


class Animation:
    """Writes a GIF piece by piece, as Pillow's `save` holds every frame until the end."""

    def __init__(self, frame_ms: int) -> None:
        self._frame_ms = frame_ms
        self._before: Image.Image | None = None

    def add(self, frame: Frame, last: bool) -> Piece:
        image = to_image(frame, _GIF_SCALE).convertToFormat(QImage.Format.Format_RGB888)
        pixels, size = bytes(image.constBits()), (image.width(), image.height())
        return partial(self._encode, pixels, size, image.bytesPerLine(), last)

    def close(self) -> None:
        pass

    def _encode(self, pixels: bytes, size: tuple[int, int], stride: int, last: bool) -> bytes:
        from PIL import GifImagePlugin, Image, ImageChops

        before, picture = self._before, Image.frombytes("RGB", size, pixels, "raw", "RGB", stride)
        self._before = picture
        # Only what has changed is stored, over the frames before.
        changed = (picture if before is None else ImageChops.difference(picture, before)).getbbox()
        box = changed or (0, 0, 1, 1)
        patch = picture.crop(box).quantize(dither=Image.Dither.NONE)
        head = GifImagePlugin.getheader(patch, info={"loop": 0})[0] if before is None else []
        duration = self._frame_ms * (_LAST_FRAME_LINGERS if last else 1)
        data = GifImagePlugin.getdata(
            patch, box[:2], duration=duration, disposal=1, include_color_table=True
        )
        piece = b"".join((*head, *data, b";" * last))
        data.clear()  # Pillow's list outlives the call, until a collection.
        return piece
