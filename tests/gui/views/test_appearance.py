import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible, QColor, QStyleHints
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialogButtonBox, QLabel, QWidget

from engine.solver.problem import Problem
from engine.tables.table import Layout
from gui.common.style.look import DARK, LIGHT

SINE = ("sin x", "0", "2*pi")
TEXT_COLOURS = ("ink", "muted", "gold_ink", "first", "second", "good", "bad")


def contrast(*colours):
    """As WCAG 2 defines it."""

    def luminance(colour):
        linear = (
            c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4
            for c in QColor(colour).getRgbF()[:3]
        )
        return sum(w * c for w, c in zip((0.2126, 0.7152, 0.0722), linear, strict=True))

    dark, light = sorted(map(luminance, colours))
    return (light + 0.05) / (dark + 0.05)


@pytest.mark.parametrize("look", [LIGHT, DARK], ids=["light", "dark"])
def test_text_has_enough_contrast(look):
    pairs = [(t, g) for t in TEXT_COLOURS for g in ("paper", "panel", "gold_wash")]
    pairs += [("on_gold", "gold"), ("muted", "well"), ("ink", "well")]
    assert [p for p in pairs if contrast(*(getattr(look, name) for name in p)) < 4.5] == []


def test_the_theme_follows_the_system_until_one_is_chosen(user, monkeypatch):
    def ground():
        return user.plot.grab().toImage().pixelColor(2, 2).name()

    monkeypatch.setattr(QStyleHints, "colorScheme", lambda _: Qt.ColorScheme.Dark)
    QApplication.styleHints().colorSchemeChanged.emit(Qt.ColorScheme.Dark)
    assert ground() == DARK.paper
    user.do("theme_light")
    assert ground() == LIGHT.paper


def test_the_window_has_the_applications_font(user):
    assert user.window.font().pixelSize() == user["moreOptions"].font().pixelSize() == 14


def test_polish_keeps_the_problem_and_the_place(user):
    user.solve(*SINE, at=3)
    user.do("language_pl")
    user.settle()
    assert user.window.draft.problem == Problem(*SINE)
    assert user.text("result") == "x = 4,712391"
    assert user.text("cost").startswith("28 cięć")
    assert user.rows()[2][1] == "3,883222"
    assert "−0,9962" in user.text("sentence")
    assert "so the" not in user.text("sentence")
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    assert buttons.buttons()[0].text() == "Anuluj"


def test_no_english_is_left_after_switching(user):
    def texts():
        widgets = (*user.window.findChildren(QLabel), *user.window.findChildren(QAbstractButton))
        found = {each.text() for each in (*widgets, *user.window.actions())}
        return found | {each.accessibleName() for each in user.window.findChildren(QWidget)}

    user["moreOptions"].click()
    user.do("practice", "practice", "showTab2", "showTab3", "showTab1")
    user.solve("x^2", "-1", "2", "0.1", at=2)
    english = texts()
    user.do("language_pl")
    user.settle()
    shared = {text for text in english & texts() if sum(map(str.isalpha, text)) > 2}
    assert shared <= {
        "Minimum",
        "Stop",
        "&Stop",
        "Scroll Left",
        "Scroll Right",
    }  # Qt's, never shown.


def test_every_control_has_a_name_and_is_reached_by_tab(user):
    user.solve(*SINE)
    user["moreOptions"].click()
    reached = set()
    for _ in range(60):
        user.press(Qt.Key.Key_Tab)
        reached.add(QApplication.focusWidget())
    wanted = ("formula", "tolerance", "method", "degrees", "tabs", "slider", "speed", "table")
    assert {user[name] for name in wanted} <= reached
    for widget in reached:
        described = QAccessible.queryAccessibleInterface(widget)
        assert widget.accessibleName() or described.text(QAccessible.Text.Name), widget


@pytest.mark.parametrize("code", ["en", "pl"])
def test_nothing_is_squeezed_in_a_small_window(user, code):
    user.preferences.language.set(code)
    user.window.resize(1024, 700)
    user["moreOptions"].click()
    user.solve("3x^4 + 4x^3 - 12x^2", "-2.5", "3")
    for practising in (False, True):
        user["practice"].setChecked(practising)
        user.settle()
        assert user.window.size().toTuple() == (1024, 700)
        sidebar = user.window.sidebar
        assert sidebar.form.mapTo(sidebar, sidebar.form.rect().topRight()).x() < sidebar.width()
        for widget in user.window.findChildren(QAbstractButton):
            assert not widget.isVisible() or widget.width() >= widget.sizeHint().width()


def test_the_problem_preferences_and_layout_are_remembered(user):
    problem = Problem('x², "a"; @b', "-1", "2", method="fibonacci", maximise=True)
    user.window.draft.set(problem, Layout("greek", digits=3))
    user.do("theme_dark", "follow")
    user.window.workspace.splitter.setSizes([450, 300])
    shares = user.window.workspace.splitter.sizes()
    user.launch()
    assert (user.window.draft.problem, user.window.draft.layout.digits) == (problem, 3)
    assert not user["followBox"].isChecked()
    assert user.plot.look == DARK
    assert user.window.workspace.splitter.sizes() == pytest.approx(shares, abs=12)


def test_version_1_settings_open_whole(user):
    user.quit()
    user.settings.write_text(
        '[General]\nversion=1\ntheme=\\"dark\\"\nspeed=4.0\nfollow=true\nsubSteps=true\n'
        'lengths=true\nhideCurve=true\ntransitions=false\ncsvStyle=\\"comma\\"\n'
        'language=\\"pl\\"\nfolder=\\"/a\\"\nauthor=\\"Ada\\"\nrecent=[\\"/a/b.goldencut\\"]\n'
    )
    user.launch()
    wanted = {
        "theme": "dark", "speed": 4, "follow": True, "sub_steps": True, "lengths": True,
        "hide_curve": True, "transitions": False, "csv_style": "comma", "language": "pl",
        "folder": "/a", "recent": ["/a/b.goldencut"],
    }  # fmt: skip
    assert {name: getattr(user.preferences, name).value for name in wanted} == wanted
    assert [copy.content.writeup.author for copy in user.window.documents.unsaved()] == ["Ada"]


@pytest.mark.parametrize(
    "content",
    [
        bytes(range(256)) * 4,
        b'[General]\ntheme=7\nspeed=-1.0\nfollow=maybe\nrecent="[1, null]"\nproblem=\\"{\\"\n'
        b"[window]\ngeometry=@ByteArray(junk)\nrows=3\n",
    ],
    ids=["binary", "wrong values"],
)
def test_damaged_settings_fall_back_to_defaults(user, content):
    user.quit()
    user.settings.write_bytes(content)
    user.launch()
    assert user.plot.look == LIGHT
    assert user.preferences.speed.value == 1
    user.finish()
    assert user.text("result") == "x = 4.712391"


def test_qts_save_button_has_the_word_of_our_menus(user):
    user.preferences.language.set("pl")
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Save, user.window)
    assert buttons.buttons()[0].text().replace("&", "") == "Zapisz"
