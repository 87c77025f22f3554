"""A problem set is given as a lecture, with a clicker's keys alone."""

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from engine.solver.problem import Problem

Key = Qt.Key
FOUR = """name;formula;from;to;tolerance
Parabola;(x-2)^2;0;5;0,5
Sinusoida;sin x;0;2pi;0,0001
Pudełko <b>;max x(10-2x)^2;0;5;1
Moduł;abs(x-1);0;3;0,5
"""
NAMES = ("Parabola", "Sinusoida", "Pudełko <b>", "Moduł")


def click(user, *keys):
    for key in keys:
        QTest.keyClick(QApplication.activeWindow().windowHandle(), key)
        user.settle()


def open_set(user, folder, text=FOUR, command="openSet"):
    (folder / "set.csv").write_text(text, encoding="utf-8")
    user.export(command, folder / "set.csv")
    shown = user["problemSet"] if command == "openSet" else user.window
    user.wait(shown.isActiveWindow)
    user.settle()


def comparing(user):
    return user.window.workspace.current_tab is user.window.workspace.comparison


def shows_no_answer(user):
    told = user.text("bannerVerdict") + user.text("bannerValue")
    return not (told or comparing(user) or user.history.revealed or user["problemSet"].isVisible())


def to_the_answer(user, key=Key.Key_PageDown):
    for _ in range(12):
        assert shows_no_answer(user)
        click(user, key)
        if user.window.playback.playing:
            user.wait(lambda: not user.window.playback.playing)
            user.settle()
        if user.history.at_end:
            return
    pytest.fail("Twelve presses did not reach the answer.")


def test_four_problems_are_given_in_polish_with_a_clicker(user, tmp_path):
    user.preferences.language.set("pl")
    user.preferences.speed.set(0.0)
    open_set(user, tmp_path)
    click(user, Key.Key_F5)
    user.wait(user.window.isActiveWindow)
    keys = (Key.Key_PageDown, Key.Key_Right, Key.Key_Down, Key.Key_PageDown)
    for number, (name, key, x) in enumerate(zip(NAMES, keys, (2, 4.712, 5 / 3, 1), strict=True), 1):
        assert user.window.isFullScreen() and user.text("bannerTitle") == f"{number}/4 {name}"
        goal = "maksimum" if number == 3 else "minimum"
        assert user.text("bannerMethod") == f"Złoty podział, szukamy {goal}"
        assert user["bannerTerms"].is_drawn
        assert r"0 \leq x \leq" in user["bannerTerms"].latex and "T =" in user["bannerTerms"].latex

        for blanking in (Key.Key_B, Key.Key_Period):
            click(user, blanking)
            assert user.window.grab().toImage().pixelColor(60, 30) == Qt.GlobalColor.black
            click(user, key if number % 2 else blanking)
            assert user["blank"].isHidden() and user.history.moment.place == 0
        click(user, key, key, Key.Key_PageUp, Key.Key_Escape)
        assert not user.window.isFullScreen()
        click(user, Key.Key_F5)
        assert user.text("bannerTitle").startswith(f"{number}/4") and user.history.moment.place == 1

        to_the_answer(user, key)
        assert float(user.history.result.x) == pytest.approx(x, abs=0.5)
        assert user.text("bannerAnswer").startswith("x = ") and "," in user.text("bannerAnswer")
        assert "globalne" in user.text("bannerVerdict").lower()
        click(user, key)
        assert comparing(user) and user.rows("comparison")[0][0] == "Złoty podział"
        click(user, key)
    assert comparing(user) and user.text("bannerTitle") == "4/4 Moduł"
    click(user, Key.Key_Escape, Key.Key_F5)
    assert user.text("bannerTitle") == "1/4 Parabola" and shows_no_answer(user)


def test_going_back_shows_only_answers_that_the_class_has_seen(user, tmp_path):
    open_set(user, tmp_path, command="presentSet")
    to_the_answer(user)
    click(user, Key.Key_Right, Key.Key_Left)
    assert user.history.at_end and not comparing(user)
    click(user, Key.Key_Right, Key.Key_Right, Key.Key_Left)
    user.wait(lambda: user.history.at_end)
    assert user.text("bannerTitle") == "1/4 Parabola"
    user.do("nextProblem", "nextProblem")
    user.settle()
    click(user, Key.Key_PageUp)
    assert user.text("bannerTitle") == "2/4 Sinusoida" and shows_no_answer(user)


def test_an_answer_that_was_on_screen_is_gone_before_the_first_frame(user, tmp_path):
    open_set(user, tmp_path)
    user["problemSet"].entry_chosen.emit(user.window.launcher.sets().draft.entries[2])
    user.finish()
    assert user.history.revealed
    user.do("present")
    assert shows_no_answer(user) and user.text("bannerTitle").startswith("3/4")


def test_a_faulty_problem_is_explained_and_passed(user, tmp_path):
    open_set(user, tmp_path, FOUR.replace("(x-2)^2", "sinn x"), "presentSet")
    assert "Did you mean sin?" in user.text("sentence") and not user["formula"].isVisible()
    click(user, Key.Key_Right)
    assert user.text("bannerTitle") == "2/4 Sinusoida" and user.history.moment.place == 0


def test_a_held_key_stops_at_the_answer(user, tmp_path):
    open_set(user, tmp_path, command="presentSet")
    for _ in range(12):
        held = QKeyEvent(QEvent.Type.KeyPress, Key.Key_Right, Qt.KeyboardModifier(0), "", True)
        QApplication.sendEvent(user.window.windowHandle(), held)
    assert user.history.at_end and not comparing(user)
    assert not user["stepForward"].autoRepeat()


def test_a_problem_typed_since_is_presented_alone(user, tmp_path):
    open_set(user, tmp_path)
    user.window.draft.set(Problem("x^4", "-1", "2"))
    user.do("present")
    user.settle()
    assert user.history.task.problem.formula == "x^4" and not user.text("bannerTitle")


def test_a_set_is_one_deck(user, tmp_path):
    open_set(user, tmp_path, FOUR.replace("abs(x-1)", "sinn x"))
    user.export("exportDeck", tmp_path / "deck.pdf")
    user["lastCut"].setValue(1)
    user["reelExport"].accept()
    user.settle()
    reader = PdfReader(tmp_path / "deck.pdf", strict=True)
    pages = [" ".join(page.extract_text().split()) for page in reader.pages]
    assert len(pages) == 7
    for at, page in enumerate(pages[:6]):
        assert f"{at // 2 + 1}/4 {NAMES[at // 2]}" in page
        assert ("global" in page) == bool(at % 2)
    assert "4/4 Moduł" in pages[6] and "Did you mean sin?" in pages[6]


def test_a_method_that_keeps_no_bracket_gets_no_slide_about_one(user, tmp_path):
    open_set(user, tmp_path, "name,formula,method,start\nQuartic,x^4-3x,newton,1\n")
    user.export("exportDeck", tmp_path / "deck.pdf")
    user["reelExport"].accept()
    user.settle()
    pages = [page.extract_text() for page in PdfReader(tmp_path / "deck.pdf").pages]
    assert len(pages) > 2 and "0.908" in pages[-1] and "bracket" not in "".join(pages)


def test_a_problem_without_an_interval_goes_on_without_compare(user, tmp_path):
    text = "formula,from,to,method,start\nx^4-3x,,,newton,1\nx^2,-1,2,,\n"
    open_set(user, tmp_path, text, "presentSet")
    to_the_answer(user)
    click(user, Key.Key_PageDown)
    assert user.text("bannerTitle") == "2/2" and user.history.moment.place == 0


def test_rows_that_are_left_out_are_named_at_the_start_and_the_end(user, tmp_path):
    text = "formula;from;to;tolerance;goal\nx^2;-1;2;1;min\nx;0;1;1;sideways\nx^4;-1;2;1;min\n"
    open_set(user, tmp_path, text, "presentSet")
    assert user.text("keyHints").startswith("Unreadable rows left out: 3 · ← →")
    user.do("nextProblem")
    user.settle()
    assert "Unreadable" not in user.text("keyHints")
    to_the_answer(user)
    click(user, Key.Key_PageDown)
    assert user.text("keyHints") == "Unreadable rows left out: 3 · The end of the lecture"
