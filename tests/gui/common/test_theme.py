from PySide6.QtGui import QFont
from PySide6.QtWidgets import QMenu

from gui.common.style import theme
from gui.common.style.look import LIGHT


def test_menus_keep_the_size_of_other_text_when_the_system_has_its_own(qapp, qtbot):
    theme.set_style_and_font()
    theme.apply_look(LIGHT)
    menu = QMenu()
    qtbot.addWidget(menu)
    qapp.setFont(QFont("serif", 8), "QMenu")  # As Windows and macOS do.
    theme.apply_look(LIGHT)
    menu.ensurePolished()
    assert menu.font().pixelSize() == qapp.font("QMenu").pixelSize() == qapp.font().pixelSize()
