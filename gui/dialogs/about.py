"""Shows the About box, and the licences of what the program is built on."""

from PySide6.QtCore import Qt, qVersion
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLabel, QPlainTextEdit, QWidget

import resources
from engine.base.about import NAME, VERSION
from engine.base.licences import licences_text
from gui.common.widgets import Text, column, named, row


class About(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setObjectName("aboutBox")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(self.tr("About Golden Cut"))
        picture = QLabel(alignment=Qt.AlignmentFlag.AlignTop)
        picture.setPixmap(QIcon(resources.location("icons/goldencut.svg")).pixmap(72))
        name, purpose, credit = (
            Text(size=22, bold=True),
            Text(wrap=True),
            Text(tone="muted", wrap=True),
        )
        name.setText(f"{NAME} {VERSION}")
        purpose.setText(self.tr("The golden-section search, cut by cut, with a proven answer."))
        credit.setText(
            self.tr(
                "Free software under the MIT licence. It uses Qt {0} and FLINT, which are under "
                "the LGPL, and other free libraries."
            ).format(qVersion())
        )
        purpose.setMinimumWidth(380)
        self._licences = named(QPlainTextEdit(readOnly=True), "licences")
        self._licences.setAccessibleName(self.tr("Licences"))
        self._licences.setMinimumSize(680, 380)
        self._licences.hide()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        show = buttons.addButton(self.tr("Licences"), QDialogButtonBox.ButtonRole.ActionRole)
        show.setObjectName("showLicences")
        show.clicked.connect(self._show_licences)
        buttons.rejected.connect(self.reject)
        words = column(name, purpose, credit, spacing=6)
        head = row(picture, words, spacing=18)
        head.setStretchFactor(words, 1)
        self.setLayout(column(head, self._licences, buttons, spacing=14, margins=(20, 20, 20, 16)))

    def _show_licences(self) -> None:
        self._licences.setPlainText(licences_text())
        self._licences.show()
