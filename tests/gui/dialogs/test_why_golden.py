import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from engine.teaching.ratio import GOLDEN, Section
from gui.dialogs.why_golden import diagram


@pytest.fixture
def scene(user):
    user["whyGoldenLink"].click()
    user.wait(user["ratioSlider"].hasFocus)
    return user["whyGoldenScene"]


def test_a_dragged_probe_misses_except_at_the_golden_ratio(scene):
    picture = scene.picture

    def at(place):
        on_page = QPointF(diagram.BRACKET_LEFT + place * diagram.BRACKET_WIDTH, 190)
        return picture.page_to_widget().map(on_page).toPoint()

    QTest.mousePress(picture, Qt.MouseButton.LeftButton, pos=at(0.25))
    assert picture.section.ratio == pytest.approx(0.75, abs=0.002)
    assert "misses r² by 0.31" in picture.accessibleName()
    QTest.mouseMove(picture, at(0.383))
    QTest.mouseRelease(picture, Qt.MouseButton.LeftButton, pos=at(0.383))
    assert picture.section == GOLDEN and "one new evaluation" in picture.accessibleName()


def test_a_clicker_presents_it(user, scene):
    user.press(Qt.Key.Key_F5)
    assert scene.isFullScreen() and not user["present"].isChecked()
    for key in [Qt.Key.Key_PageDown] * 2 + [Qt.Key.Key_Left] * 3:
        user.press(key)
    assert scene.picture.section == GOLDEN
    user.press(Qt.Key.Key_B)
    assert scene.grab().toImage().pixelColor(50, 50) == Qt.GlobalColor.black
    user.press(Qt.Key.Key_Right)
    user.press(Qt.Key.Key_Right)
    assert scene.picture.section == Section(0.62) and user["ratioSlider"].value() == 620
    user.press(Qt.Key.Key_Escape)
    assert scene.isHidden()
