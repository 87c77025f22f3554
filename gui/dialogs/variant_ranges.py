"""Shows a row for each name that can vary. Its range starts as that of the name's slider."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLineEdit, QWidget

from engine.solver.editing.sliders import setting_at, typed
from engine.solver.problem import Problem
from gui.common import language
from gui.common.widgets import Text, named


class VariantRanges(QWidget):
    changed = Signal()

    def __init__(self, problem: Problem) -> None:
        super().__init__()
        self.rows: dict[str, tuple[QCheckBox, list[QLineEdit]]] = {}
        grid, comma = QGridLayout(self), language.locale().decimal_comma
        grid.setContentsMargins(0, 0, 0, 0)
        headings = self.tr("Vary"), self.tr("From"), self.tr("Step"), self.tr("To")
        for place, heading in enumerate(headings):
            grid.addWidget(label := Text(tone="muted"), 0, place)
            label.setText(heading)
        settings = (setting_at(problem, place) for place in range(len(problem.definitions)))
        for line, (name, _, track) in enumerate(filter(None, settings), 1):
            tick = named(QCheckBox(name.replace("&", "&&")), f"vary_{name}")
            tick.setChecked(True)
            tick.toggled.connect(self.changed)
            grid.addWidget(tick, line, 0)
            self.rows[name] = tick, []
            numbers = {"low": track.low, "step": track.pitch, "high": track.high}
            for place, (part, number) in enumerate(numbers.items(), 1):
                field = named(QLineEdit(typed(number, comma)), f"{part}_{name}")
                field.setAccessibleName(f"{name}: {headings[place]}")
                field.textChanged.connect(self.changed)
                tick.toggled.connect(field.setEnabled)
                grid.addWidget(field, line, place)
                self.rows[name][1].append(field)

    @property
    def texts(self) -> tuple[str, ...]:
        """Write each ticked range as NAME=LOW:STEP:HIGH."""
        return tuple(
            f"{name}=" + ":".join(field.text() for field in fields)
            for name, (tick, fields) in self.rows.items()
            if tick.isChecked()
        )
