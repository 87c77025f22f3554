import html
import re
import zipfile
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox

from engine.formats.problem_file import Writeup
from engine.problem_sets.reading import Entry
from engine.problem_sets.variants.drawing import make_variants
from engine.problem_sets.variants.tally import Order
from engine.solver.methods import METHODS
from engine.solver.problem import Problem

TANK = Problem(
    "a x^2 + b/x", "0.5", "4", "0.05", definitions=("a=2", "b=9"), sliders=("a=1:0.1:5", "b=2:1:40")
)


def start_draw(user, count, problem=TANK):
    user.window.draft.set(problem)
    user.do("makeVariants")
    user["variantCount"].setValue(count)
    user["drawVariants"].click()


def printed(user, form, path, title=None):
    user.will_choose(path)
    user.do("handOutSet")
    user[f"{form}Form"].click()
    if title:
        user.type(handoutTitle=title)
    user["handoutAsPdf" if path.suffix == ".pdf" else "handoutAsWord"].click()
    user.settle()
    user.wait(lambda: not user.window.findChild(object, "handoutDialog"))
    return path


def words(path):
    with zipfile.ZipFile(path) as archive:
        body = archive.read("word/document.xml").decode()
    return html.unescape(" ".join(re.findall(r"<[wm]:t\b[^>]*>([^<]*)</[wm]:t>", body)))


def test_the_sliders_ranges_give_the_set_that_the_engine_gives(user):
    start_draw(user, 6)
    user.settle()
    assert user.text("variantsHeadline").startswith("Passed: 6 of 6.")
    user["openVariants"].click()
    draft = user.window.launcher.sets().draft
    wanted = make_variants(Order(TANK, TANK.sliders, 6)).entries
    assert [entry.problem for entry in draft.entries] == [entry.problem for entry in wanted]
    assert draft.modified and user["problemSet"].isVisible()
    assert user.text("setRemarks") == " ".join(wanted[0].problem.definitions)
    user.settle()
    assert len({row[-1] for row in user.rows("summary")}) == 6
    assert user.text("setState") == "Rows: 6 of 6. Errors: 0."


def test_a_short_draw_says_why_and_an_edit_takes_it_back(user):
    start_draw(user, 3, replace(TANK, formula="(x-9)^2 + b", definitions=("b=9",)))
    user.settle()
    assert "39 because the optimum is at an end" in user.text("variantsReasons")
    assert not user["openVariants"].isVisible()
    user.type(step_b="0")
    assert not user.text("variantsReasons")
    user["drawVariants"].click()
    user.settle()
    assert user.text("variantsHeadline").startswith("The range of b")


def test_a_draw_can_be_stopped_or_closed(user):
    start_draw(user, 2000)
    user.wait(lambda: user.text("variantsHeadline"))
    user["drawVariants"].click()
    assert user["drawVariants"].text() == "Make variants" and not user.text("variantsHeadline")
    user["drawVariants"].click()
    user["closeVariants"].click()
    user.settle()


def test_an_unsaved_set_is_not_replaced_unasked(user, monkeypatch):
    draft = user.window.launcher.sets().draft
    draft.add(mine := Entry(None, "mine", TANK))
    cancel = QMessageBox.StandardButton.Cancel
    monkeypatch.setattr("gui.files.set_documents.question", lambda *_: cancel)
    start_draw(user, 2)
    user.settle()
    user["openVariants"].click()
    assert draft.entries == (mine,) and user["variantsDialog"].isVisible()


def test_a_formula_without_names_gets_advice(user):
    user.window.draft.set(Problem("x^2", "-1", "2"))
    user.do("makeVariants")
    assert "letters" in user.complaint()


@pytest.mark.parametrize("form", ["list", "slips"])
def test_a_handout_sets_each_problem_and_gives_no_answer(user, tmp_path, form):
    draft = user.window.launcher.sets().draft
    draft.add(
        Entry(None, "7", Problem("x^2 + q/x", "1", "3", iterations=12, definitions="q=9"), "1.650")
    )
    draft.add(Entry(None, "<b>", Problem("x e^(-x/2.5)", "0", "4", "1e-3", maximise=True)))
    draft.set_writeup(Writeup("Lab 3", "It is at 1.651.", "So it is 1.652."))
    text = words(printed(user, form, tmp_path / "handout.docx"))
    for said in ("Variant 7", "Problem 2. <b>", "Iterations: 12.", "Find the maximum."):
        assert said in text
    assert text.count("as in variant7.txt") == 1
    assert text.count("Lab 3") == text.count("Method: ") == (2 if form == "slips" else 1)
    assert "1.6" not in text and " 9 " in text and " q " not in text


def test_a_problem_that_cannot_be_read_is_not_handed_out(user, tmp_path):
    user.window.launcher.sets().draft.add(Entry(None, "", Problem("x^", "0", "1")))
    assert not printed(user, "list", tmp_path / "handout.pdf").exists()
    assert user.complaint().startswith("Problem 1 cannot be handed out.")


def test_the_key_of_thirty_takes_at_most_four_pages(user, tmp_path):
    user.window.launcher.sets().draft.add_all(make_variants(Order(TANK, TANK.sliders, 30)).entries)
    content = printed(user, "key", tmp_path / "key.pdf").read_bytes()
    assert 2 <= len(re.findall(rb"/Type /Page\b", content)) <= 4


def test_the_key_has_every_method_and_tells_of_trouble(user, tmp_path):
    problems = [replace(TANK, method=method, tolerance="1e-3") for method in METHODS]
    problems += [Problem("x^", "0", "1"), Problem("sin x", "0", "6", "1e-20")]
    problems.append(Problem("x^2 - 5exp(-900(x-1.2)^2)", "-1", "2", "0.1"))
    user.window.launcher.sets().draft.add_all([Entry(None, "", one) for one in problems])
    text = words(printed(user, "key", tmp_path / "key.docx", "Lab"))
    assert text.startswith("Lab: the key") and text.count("x = 1.3") == len(METHODS)
    assert "f″(x)" in text and "f(m)" in text and "4.71238898038468985769" in text
    assert "Problem 12" in text and "local" in text


def test_an_arrow_key_moves_the_choice_away_from_the_key(user, qtbot, tmp_path):
    user.window.launcher.sets().draft.add(Entry(None, "1", TANK))
    printed(user, "key", tmp_path / "key.docx")
    user.do("handOutSet")
    dialog = user["handoutDialog"]
    assert dialog.focusWidget() is user["keyForm"] and user["keyForm"].isChecked()
    user.wait(user["keyForm"].hasFocus)
    qtbot.keyClick(dialog.focusWidget(), Qt.Key.Key_Up)
    assert dialog.request.form == "slips"
    dialog.reject()
