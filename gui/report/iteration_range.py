"""These two boxes choose the iterations that a report works out."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLabel, QSpinBox, QWidget

from engine.solver.problem import MAX_CUTS
from engine.solver.running.result import Result
from gui.common.widgets import button, named, row
from gui.report.request import Request


class IterationRange(QWidget):
    changed = Signal()

    def __init__(self, request: Request) -> None:
        super().__init__()
        subject = request.subject
        most = max(1, subject.iterations_begun) if isinstance(subject, Result) else MAX_CUTS
        self.first, self.last = (
            named(QSpinBox(minimum=1, maximum=most, value=value), name)
            for name, value in zip(("workedFrom", "workedTo"), request.worked, strict=True)
        )
        for box in (self.first, self.last):
            box.setButtonSymbols(QSpinBox.ButtonSymbols.NoButtons)
            box.setMinimumWidth(60)
            box.setKeyboardTracking(False)  # Or the 1 of 12 would drag the other box down.
        self.first.setAccessibleName(self.tr("First iteration worked"))
        self.last.setAccessibleName(self.tr("Last iteration worked"))
        self.first.valueChanged.connect(self._push_last)
        self.last.valueChanged.connect(self._push_first)
        whole = named(button("quiet"), "workedAll")
        whole.setText(self.tr("All"))
        whole.setAutoDefault(False)
        whole.clicked.connect(self._choose_all)
        start, end = QLabel(self.tr("iterations")), QLabel("–")
        self.setLayout(row(start, self.first, end, self.last, whole, None))

    @property
    def chosen(self) -> tuple[int, int]:
        return self.first.value(), self.last.value()

    def _push_last(self, first: int) -> None:
        self.last.setValue(max(first, self.last.value()))
        self.changed.emit()

    def _push_first(self, last: int) -> None:
        self.first.setValue(min(last, self.first.value()))
        self.changed.emit()

    def _choose_all(self) -> None:
        self.first.setValue(1)
        self.last.setValue(self.last.maximum())
