import re

import pytest
from PySide6.QtCore import QPoint, Qt, QUrl
from PySide6.QtGui import QTextDocument

import resources
from engine import check_work
from engine.solver.problem import Problem
from engine.teaching.examples import examples
from gui.common.style.look import LIGHT
from gui.dialogs.manual import PAGES

SINE = ("sin x", "0", "2*pi")


def test_presentation_is_driven_by_a_clicker(user):
    user.solve(*SINE, at=1)
    user.press(Qt.Key.Key_F5)
    user.settle()
    assert user.window.isFullScreen()
    assert not user["formula"].isVisible()
    for key in (Qt.Key.Key_PageDown, Qt.Key.Key_Right, Qt.Key.Key_Right, Qt.Key.Key_PageUp):
        user.press(key)
    assert user.text("bannerAnswer") == "Cut 3 of 28"
    user.press(Qt.Key.Key_Space)
    assert user.window.playback.playing
    user.press(Qt.Key.Key_End)
    assert user.text("bannerAnswer").startswith("x = 4.712391")
    user.press(Qt.Key.Key_Escape)
    user.settle()
    assert not user.window.isFullScreen()
    assert user["formula"].isVisible()
    assert user.plot.look.scale == 1


@pytest.mark.sampled(1)
@pytest.mark.parametrize(("width", "height"), [(1024, 768), (3840, 2160)])
def test_presentation_scales_with_the_screen(user, width, height):
    user.solve(*SINE, at=9)
    user.do("present")
    user.settle()
    user.window.resize(width, height)
    user.settle()
    table = user["table"]
    assert table.rowHeight(0) > height / 20
    assert (table.rowAt(2), table.rowAt(table.viewport().height() - 6)) == (6, 8)


def test_sub_steps_reveal_a_cut_piece_by_piece(user):
    user.do("subSteps", "run", "playPause")
    user.settle()
    seen = []
    for _ in range(6):
        filled = sum(map(bool, user.rows()[-1]))
        seen.append((user.text("sentence").split()[0], filled))
        user.do("stepForward")
    assert seen == [
        ("Place", 8), ("Evaluate", 10), ("f(x₁)", 11), ("Discard", 12), ("x₂", 12), ("x₁", 9),
    ]  # fmt: skip
    user.do("stepBack", "stepBack")
    assert "exactly where the next x₁ is needed" in user.text("sentence")


@pytest.fixture
def student(user):
    user.window.draft.set(Problem("(x-1)^2", "0", "3", "1"))
    user.do("practice")
    user.settle()
    return user


def answer(user, text):
    user.type(practiceAnswer=text)
    user.qtbot.keyClick(user["practiceAnswer"], Qt.Key.Key_Return)


def test_practice_gives_nothing_away(student):
    assert student.rows() == [
        ["1", "0.0000", "", "", "3.0000", "1.0000", "", "", "4.0000", "3.0000", "", ""]
    ]
    for colour in (LIGHT.ink, LIGHT.first, LIGHT.second):
        assert not student.pixels(student.plot, colour)[0].size
    for name in ("toEnd", "stepForward", "playPause", "showTab2", "showTab3", "exportCsv"):
        assert not student[name].isEnabled()
    assert not student["card"].isVisible()
    answer(student, "1.15")
    answer(student, "1.85")
    assert student.rows()[0][6:8] == ["", ""]
    answer(student, "0.0213")
    answer(student, "0.73")
    assert student.rows()[0][-1] == ""
    assert student["table"].model().winner(0) is None


def test_practice_hints_and_scores(student):
    answer(student, "1.854")
    assert "sides are swapped" in student.text("practiceFeedback")
    answer(student, "1..2")
    assert student.text("practiceFeedback").startswith("✕")
    answer(student, "3 - 0.618*3")
    answer(student, "1,85")
    answer(student, "0.0213")
    answer(student, "0.73")
    student["practiceLeft"].click()
    assert "rule for a maximum" in student.text("practiceFeedback")
    student["practiceRight"].click()
    answer(student, "0.71")
    answer(student, "(x - 1)^2")
    student["practiceLeft"].click()
    student["practiceShow"].click()
    student["practiceShow"].click()
    student["practiceRight"].click()
    assert student.text("practicePrompt") == "Your score: 7 of 11 right at the first try."
    student["practiceLeave"].click()
    student.do("toStart")
    assert student.text("position") == "Cut 1 of 3"


def test_practice_goes_in_rounds(user):
    user.do("practice")
    user.settle()
    for _ in range(17):
        user["practiceShow"].click()
    assert "0 of 17" in user.text("practicePrompt")
    assert len(user.rows()) == 5
    user["practiceMore"].click()
    assert "Where does" in user.text("practicePrompt")


def test_practice_follows_the_choice_at_each_tie_and_then_gives_the_forms_run_back(user):
    user.window.draft.set(Problem("(x-2)^2+1", "0", "4", "0.1"))
    user.do("practice")
    user.settle()
    choices = ["Left", "Right", "Left"]
    while choices:
        if user["practiceLeft"].isVisible() and user.history.moment.row.tie:
            user[f"practice{choices.pop(0)}"].click()
            user.settle()
            assert user.text("practiceFeedback").startswith("✓ That leaves the bracket")
        else:
            user["practiceMore" if user["practiceMore"].isVisible() else "practiceShow"].click()
    assert [step.kept for step in user.history.result.steps[:7:3]] == ["right", "left", "right"]
    assert user.rows()[1][1] == "1.5279"
    while user["practiceShow"].isVisible():
        user["practiceShow"].click()
    assert "3 of 26" in user.text("practicePrompt")
    user.do("practice")
    user.settle()
    assert [step.kept for step in user.history.result.steps[:7:3]] == ["left"] * 3
    assert user.history.result.check is not None


def test_practice_ends_with_the_offer_of_another_problem(student):
    assert not student["practiceAnother"].isVisible()
    while student["practiceShow"].isVisible():
        student["practiceShow"].click()
    assert student["practiceAnother"].hasFocus()
    student["practiceAnother"].click()
    student.settle()
    assert student.text("formula") == "x^2 - 3x + 4"
    assert student.text("practicePrompt") == "The bracket runs from 0 to 4. Where does x₁ go?"


def test_an_example_runs_and_says_what_it_teaches(user):
    user.do("example5")
    user.settle()
    assert user.history.task.problem == examples()[5].problem
    assert user.text("lesson") == examples()[5].lesson["en"]
    user.type(upper="9")
    assert not user["lesson"].isVisible()


@pytest.mark.sampled(1)
@pytest.mark.parametrize("code", ["en", "pl"])
def test_the_manual_shows_every_page_typeset(user, code):
    user.preferences.language.set(code)
    user.press(Qt.Key.Key_F1)
    for place in reversed(range(len(PAGES))):
        user["manualContents"].setCurrentRow(place)
        user.settle()
        text = user["manualPage"].toPlainText()
        assert text.startswith(user["manualContents"].item(place).text())
        assert "$$" not in text
        source = resources.read_text(f"help/{code}/{PAGES[place]}.md")
        pictures = re.findall(r'<img src="(.+?)"', user["manualPage"].toHtml())
        assert len(pictures) == source.count("$$") // 2 + source.count("![")
        for name in pictures:
            image = user["manualPage"].document().resource(QTextDocument.ImageResource, QUrl(name))
            assert 0 < image.deviceIndependentSize().width() <= user["manualPage"].width()


def test_a_link_in_the_manual_leads_to_its_heading(user):
    user.press(Qt.Key.Key_F1)
    page = user["manualPage"]
    page.anchorClicked.emit(QUrl("methods.md#when-to-stop"))
    user.settle()
    assert page.cursorForPosition(QPoint(30, 5)).block().text() == "When to stop"


@pytest.mark.parametrize("code", ["en", "pl"])
def test_the_walk_has_the_one_slip_that_it_says(code):
    page = resources.read_text(f"help/{code}/walk-check.md").replace(",", ".")
    formula, lower, upper, tolerance, wrong, right = re.findall(r"(?<!`)`([^`\n]+)`", page)
    problem, work = Problem(formula, lower, upper, tolerance), page.split("```")[1]
    assert [str(each.wrote) for each in check_work(problem, work).findings] == [wrong]
    assert check_work(problem, work.replace(wrong, right)).verdict == "right"


def test_the_manual_lists_every_shortcut(user):
    listed = resources.read_text("help/en/keys.md").replace("←", "Left").replace("→", "Right")
    keys = [action.shortcut().toString() for action in user.window.actions()]
    assert [key for key in keys if key not in listed] == []
    assert len([*filter(None, keys)]) == len({*filter(None, keys)})


def test_about_opens_the_licences(user):
    user.do("about")
    user["showLicences"].click()
    assert "Lesser General Public License" in user["licences"].toPlainText()


@pytest.mark.sampled(1)
@pytest.mark.parametrize("key", [Qt.Key.Key_Return, Qt.Key.Key_Space, Qt.Key.Key_PageDown])
def test_a_clicker_can_start_the_search(user, key):
    user.do("present")
    user.window.draft.edit(upper="5")
    user.settle()
    user.press(key)
    user.settle()
    assert user.plot.moment is not None
    assert user.window.playback.playing == (key != Qt.Key.Key_PageDown)


def test_a_presentation_shows_nothing_past_the_cursor(user):
    user.solve(*SINE)
    user.do("subSteps", "present", "toStart")
    (row,) = user.rows()
    assert (row[2], row[6], row[-1]) == ("2.399963", "", "")
    user.do("stepForward")
    assert user.rows()[0][6] == "0.675490"


def test_practice_fits_a_projector(student):
    student.do("present")
    student.settle()
    student.window.resize(1024, 768)
    student.settle()
    assert student.window.minimumSizeHint().height() <= 768


def test_practice_does_not_start_on_a_faulty_problem(user):
    user.solve(*SINE)
    user.type(formula="sin(")
    user.do("practice")
    user.settle()
    assert not user["practice"].isChecked()


def test_a_question_goes_with_its_problem_and_a_space_leaves_it(student):
    student.qtbot.keyClicks(student["formula"], " ")
    student.settle()
    assert "Where does" in student.text("practicePrompt")
    student.type(formula="cos x")
    student.settle()
    assert student.text("practicePrompt") == "Press Run to practise on this function."
    assert student.rows() == []


def test_the_arrows_answer_which_side_to_discard(student):
    answer(student, "1.15")
    answer(student, "1.85")
    answer(student, "0.0213")
    answer(student, "0.73")
    student.press(Qt.Key.Key_Left)
    assert student.text("practiceFeedback").startswith("✕")
    student.press(Qt.Key.Key_Right)
    assert student.text("practiceFeedback") == "✓ That leaves the bracket from 0 to 1.8541."
