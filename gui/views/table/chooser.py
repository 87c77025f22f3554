"""Chooses the table's columns and digits. Changes show at once."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QGridLayout, QSpinBox, QWidget

from engine.families import method_presenter
from engine.solver.task import Task
from engine.tables.table import COLUMNS, MAX_DIGITS, MIDDLE_COLUMNS, SHORT_COLUMNS, Layout
from gui.common import language
from gui.common.choice import Choice
from gui.common.widgets import Text, button, column, named, row
from gui.state.draft import Draft

_PER_LINE = 4


class TableChooser(QDialog):
    def __init__(self, draft: Draft, task: Task | None, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Columns and digits"))
        self._draft, self._task = draft, task
        self._boxes: dict[str, QCheckBox] = {}
        grid = QGridLayout()
        grid.setHorizontalSpacing(16)
        self._field = "iterate_columns" if task and task.method.moves else "columns"
        for place, (key, heading) in enumerate(self._offered().items()):
            box = self._boxes[key] = named(QCheckBox(heading), f"column_{key}")
            box.clicked.connect(self._apply_columns)
            grid.addWidget(box, *divmod(place, _PER_LINE))
        usual, full, short = button(), named(button(), "fullTable"), button()
        usual.setText(self.tr("Usual table"))
        full.setText(self.tr("Full table"))
        short.setText(self.tr("Short table"))
        short.setObjectName("shortTable")
        usual.clicked.connect(lambda: self._edit(None))
        full.clicked.connect(lambda: self._edit(self._keys(Layout())))
        short.clicked.connect(lambda: self._edit(SHORT_COLUMNS))

        self._kind = Choice("digitKind")
        self._kind.offer(
            {
                "auto": self.tr("To suit the tolerance"),
                "decimals": self.tr("Decimal places"),
                "significant": self.tr("Significant digits"),
            }
        )
        self._kind.setMinimumContentsLength(20)
        self._digits = named(QSpinBox(maximum=MAX_DIGITS), "digits")
        self._digits.setButtonSymbols(QSpinBox.ButtonSymbols.NoButtons)
        self._kind.setAccessibleName(self.tr("Digits"))
        self._digits.setAccessibleName(self.tr("Number of digits"))
        layout = draft.layout
        self._digits.setValue(6 if layout.digits is None else layout.digits)
        fixed = "significant" if layout.significant else "decimals"
        self._kind.select("auto" if layout.digits is None else fixed)
        self._digits.setEnabled(layout.digits is not None)
        self._kind.picked.connect(self._apply_digits)
        self._digits.valueChanged.connect(self._apply_digits)

        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        titles = Text(bold=True), Text(bold=True)
        titles[0].setText(self.tr("Columns"))
        titles[1].setText(self.tr("Digits"))
        self.setLayout(
            column(
                titles[0], grid, row(usual, full, short, None), 8,
                titles[1], row(self._kind, self._digits, None), 8, close,
                spacing=8, margins=(18, 16, 18, 16),
            )
        )  # fmt: skip
        close.button(QDialogButtonBox.StandardButton.Close).setDefault(True)
        for preset in (usual, short):  # A table of iterates is short already.
            preset.setHidden(self._field != "columns")
        self._edit(getattr(layout, self._field))

    def _keys(self, layout: Layout) -> tuple[str, ...]:
        if self._task is None:
            return layout.keys(None)
        return tuple(method_presenter(self._task).table(self._task, layout, language.locale()).keys)

    def _offered(self) -> dict[str, str]:
        """Return the heading of each column that the method can fill."""
        task, layout, locale = self._task, self._draft.layout, language.locale()
        if task is not None and task.method.moves:
            table = method_presenter(task).table(task, Layout(layout.notation), locale)
            return dict(zip(table.keys, table.empty.headings, strict=True))
        unused = MIDDLE_COLUMNS if task is None or task.method.has_two_probes else ()
        keys = (key for key in COLUMNS if key not in unused or key in (layout.columns or ()))
        return {key: replace(layout, columns=(key,)).heading(key, locale) for key in keys}

    def _edit(self, columns: tuple[str, ...] | None) -> None:
        self._draft.edit_layout(**{self._field: columns})
        shown = self._draft.layout.on_screen(self._keys(self._draft.layout))
        for key, box in self._boxes.items():
            box.setChecked(key in shown)

    def _apply_columns(self) -> None:
        chosen = tuple(key for key, box in self._boxes.items() if box.isChecked())
        self._edit(chosen or getattr(self._draft.layout, self._field))

    def _apply_digits(self) -> None:
        kind = self._kind.currentData()
        self._digits.setEnabled(kind != "auto")
        self._digits.setMinimum(int(kind == "significant"))
        digits = None if kind == "auto" else self._digits.value()
        self._draft.edit_layout(digits=digits, significant=kind == "significant")
