"""This slider goes where it is clicked.

The style hint `SH_Slider_AbsoluteSetButtons` will not do: it also makes the value jump when the
handle is grasped off its centre.
"""

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QSlider, QStyle, QStyleOptionSlider


class Slider(QSlider):
    def __init__(self) -> None:
        super().__init__(Qt.Orientation.Horizontal)

    def _is_on_handle(self, event: QMouseEvent) -> bool:
        self.initStyleOption(option := QStyleOptionSlider())
        part = QStyle.ComplexControl.CC_Slider, option, QStyle.SubControl.SC_SliderHandle
        return self.style().subControlRect(*part, self).contains(event.position().toPoint())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Turn a click on the groove into a middle click, at which Fusion jumps and then drags."""
        if event.button() == Qt.MouseButton.LeftButton and not self._is_on_handle(event):
            middle = Qt.MouseButton.MiddleButton
            places = event.position(), event.globalPosition()
            event = QMouseEvent(event.type(), *places, middle, middle, event.modifiers())
        super().mousePressEvent(event)
