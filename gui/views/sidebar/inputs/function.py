"""Holds the formula's field, with its title and links above it and its typeset form below."""

from collections.abc import Sequence

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QWidget

from gui.common.field import FunctionField
from gui.common.widgets import Text, button, column, named, row
from gui.state.previewer import Reading
from gui.views.sidebar.message import Message
from gui.workers.typeset import Typeset


class FunctionInput(QWidget):
    def __init__(self, title: Text, field: FunctionField, links: Sequence[QWidget]) -> None:
        super().__init__()
        self._field, self._links = field, links
        self.typeset = Typeset(40)
        self.measure = named(button("link"), "startExperiment")
        heading = row(title, None, *links, self.measure, spacing=4)
        self.setLayout(column(heading, field, self.typeset, spacing=3))

    def retranslate(self) -> None:
        self._field.setPlaceholderText(
            QCoreApplication.translate("Form", "Type f(x), or paste an exercise")
        )
        self.typeset.setAccessibleName(
            QCoreApplication.translate("Form", "The formula as it was read")
        )
        self.measure.setText(QCoreApplication.translate("Form", "No formula? Measure"))
        self.measure.setToolTip(
            QCoreApplication.translate("Form", "Start an experiment: you measure each value")
        )

    def show_reading(self, reading: Reading) -> None:
        """Typeset the formula. While a new one cannot be read, the last one stays."""
        self._field.know(reading.function_names)
        if reading.latex or reading.is_blank:
            self.typeset.set_latex("" if reading.is_blank else reading.latex)

    def give_room(self, message: Message, *, is_faulty: bool) -> None:
        """Let the message about a faulty formula take the place of its typeset form."""
        if is_faulty:
            self.typeset.set_latex("")
        self.typeset.setVisible(not is_faulty)
        message.reserve(self.typeset.sizeHint().height() * is_faulty)

    def offer_experiment(self) -> None:
        """Show the link that starts an experiment, unless the other links need its room."""
        self.measure.setVisible(all(link.isHidden() for link in self._links))
