"""This dialog asks for a problem's expected value and its name in a set."""

from PySide6.QtWidgets import QDialogButtonBox, QFormLayout, QLineEdit, QWidget

from engine.problem_sets.reading import Entry, default_name
from engine.tables.grid import one_line
from gui.common.widgets import Text, named
from gui.workers.vetting import VettingDialog

_SHOWN_LETTERS = 160


class EntryDialog(VettingDialog):
    def __init__(self, parent: QWidget, title: str, entry: Entry) -> None:
        super().__init__(parent, entry.expected)
        assert entry.problem is not None
        self.setObjectName("setEntry")
        self.setWindowTitle(title)
        self.setMinimumWidth(440)
        self._entry, self._default = entry, default_name(entry.problem)
        subject = Text(bold=True, wrap=True)
        subject.setText(one_line(self._default)[:_SHOWN_LETTERS])
        self._name = named(QLineEdit(entry.name * (entry.name != self._default)), "entryName")
        self._name.setPlaceholderText(self.tr("optional"))
        self._name.setAccessibleName(self.tr("Name"))
        standard = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self, verticalSpacing=10)
        form.setContentsMargins(18, 16, 18, 14)
        form.addRow(subject)
        for field in (self.expected, self._name):
            form.addRow(field.accessibleName(), field)
        form.addRow(self.fault)
        form.addRow(buttons)
        self.expected.setFocus()

    def start_at_name(self) -> None:
        self._name.setFocus()
        self._name.selectAll()

    def entry(self) -> Entry:
        name, expected = self._name.text().strip(), self.expected.text().strip()
        return self._entry._replace(name=name or self._default, expected=expected or None)
