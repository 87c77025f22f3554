"""Provides a drop-down list whose entries have keys, so that they can be translated afresh."""

from collections.abc import Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QComboBox, QLabel, QStyle, QStyleOptionComboBox, QStylePainter


class Choice(QComboBox):
    picked = Signal(object)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(self.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.currentIndexChanged.connect(self._announce)
        self._label = QLabel(self)
        self._label.hide()
        self._label.setBuddy(self)

    def setAccessibleName(self, name: str) -> None:
        """Name the label too: on Linux, Qt gives a list's value as its name to a screen reader."""
        super().setAccessibleName(name)
        self._label.setText(name)

    def offer(self, entries: Mapping[str, str]) -> None:
        listed = [(self.itemData(place), self.itemText(place)) for place in range(self.count())]
        if listed == [*entries.items()]:
            return
        key = self.currentData()
        self.blockSignals(True)
        self.clear()
        for each, text in entries.items():
            self.addItem(text, each)
        self.blockSignals(False)
        self.select(key)

    def select(self, key: str) -> None:
        """Select an entry without emitting a signal."""
        self.blockSignals(True)
        self.setCurrentIndex(self.findData(key))
        self.blockSignals(False)

    def _announce(self) -> None:
        self.picked.emit(self.currentData())

    def paintEvent(self, event: QPaintEvent) -> None:
        """End a text that is too long with an ellipsis. Qt would cut it through a letter."""
        option, box = QStyleOptionComboBox(), QStyle.ComplexControl.CC_ComboBox
        self.initStyleOption(option)
        room = self.style().subControlRect(
            box, option, QStyle.SubControl.SC_ComboBoxEditField, self
        )
        elide = self.fontMetrics().elidedText
        option.currentText = elide(self.currentText(), Qt.TextElideMode.ElideRight, room.width())
        painter = QStylePainter(self)
        with painter:
            painter.drawComplexControl(box, option)
            painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # Scrolling the sidebar must not change a setting on the way.
