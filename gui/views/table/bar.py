"""Holds the table's own controls, in a line beneath it that stays when the table is hidden."""

from gui.common.widgets import Panel, button, named, row
from gui.state.commands import Commands


class TableBar(Panel):
    def __init__(self, commands: Commands) -> None:
        super().__init__()
        self.setObjectName("tableBar")
        self._shown = commands.show_table
        self._toggle = named(button("link", commands.show_table), "toggleTable")
        self._columns = named(button("link", commands.columns), "chooseColumns")
        self._export = named(button("link", commands.export_csv), "exportTable")
        parts = self._toggle, None, self._columns, self._export
        self.setLayout(row(*parts, spacing=16, margins=(20, 2, 20, 3)))
        self._shown.toggled.connect(self.retranslate)
        self.retranslate()

    def retranslate(self) -> None:
        shown = self._shown.isChecked()
        self._toggle.setText(self.tr("Hide the table") if shown else self.tr("Show the table"))
        self._columns.setText(self.tr("Columns and digits…"))
        self._columns.setVisible(shown)
        self._export.setText(self.tr("Export CSV…"))
