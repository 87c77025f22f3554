from dataclasses import replace

from pypdf import PdfReader
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication

from engine import Problem
from engine.formats.problem_file import parse_problem, problem_bytes
from engine.marking.reading.files import read_file
from gui.report.request import Request
from tests.engine.marking.classes.classroom import entries, work


def show(user, **how):
    user.window.documents.open_unsaved(entries(8)[2].problem)
    user.window.work.open().take(work(3, **how))
    user.settle()


def test_a_slip_is_marked_and_drawn_and_a_hint_hides_the_step(user):
    show(user, slip="reversed")
    assert user.text("workVerdict").startswith("✗")
    assert "reversed" in user.text("workReason")
    assert user["workText"].number_at_cursor().mark == "wrong"
    assert user["workSketch"].sketch.theirs and user["workSketch"].sketch.ours
    user["hintOnly"].setChecked(True)
    assert "look again" in user.text("workReason")
    assert not user["workStep"].isVisible()


def test_a_hint_does_not_quote_the_answer_beside_right_work(user):
    user.window.work.show(Problem("x^2 - 2.8*x + 6.3*exp(-x)", "0", "4", "0.05"), "x = 1.8885", "")
    user.settle()
    assert "1.8847" in user.text("workHabits")
    user["hintOnly"].setChecked(True)
    assert "1.8847" not in user.text("workHabits")


def test_an_edit_is_judged_again_and_saved_with_the_problem(user):
    show(user, slip="reversed")
    user["workText"].replace_text("𝑥\N{NO-BREAK SPACE}\n" + work(3))
    user.settle()
    assert user.text("workVerdict").startswith("✓")
    assert user.window.documents.modified
    saved = parse_problem(problem_bytes(user.window.draft.content), "saved")
    assert saved.work.startswith("𝑥\N{NO-BREAK SPACE}\n")
    user.window.draft.set_work("")
    assert user["workText"].text == ""


def test_a_file_that_cannot_be_read_gets_its_cause_and_keeps_the_text(user, tmp_path):
    show(user)
    (path := tmp_path / "empty.pdf").write_bytes(b"")
    user.window.work.take_file(str(path))
    user.settle()
    assert "empty" in user.text("workReason").replace("empty.pdf", "")
    assert user["workText"].text.split() == work(3).split()


def test_numbers_pasted_outside_the_fields_are_checked(user):
    user.window.draft.set(problem := entries(8)[2].problem)
    user.window.sidebar.form.paste(work(3))
    user.settle()
    assert user.text("workVerdict").startswith("✓")
    assert user.window.draft.problem == problem


def test_a_habit_is_adopted_in_one_step_of_undo(user):
    draft = user.window.draft
    draft.set(before := replace(entries(8)[2].problem, tolerance="0.5"))
    draft.end_gesture()
    user.window.work.open().take(work(3))
    user.settle()
    user["adoptHabits"].click()
    assert draft.problem.iterations
    draft.undo()
    assert draft.problem == before


def test_a_report_holds_the_work_and_its_verdict(user, tmp_path):
    show(user, slip="reversed")
    request = Request(user.window.history.result, short=True, work=user.window.draft.content.work)
    user.window.launcher.reporter().maker.make(request, path := tmp_path / "report.pdf")
    user.settle()
    text = "".join("".join(page.extract_text().split()) for page in PdfReader(path).pages)
    assert "Obtainedinownwork:x=3.99664" in text and "reversed" in text and "41.23087" in text


CODE = "def f(x):\n\n\treturn x < 1 and '<b>&'"


def report_text(user, path):
    user.will_choose(path, 0)
    user["reportShort"].setChecked(True)
    user["reportAsWord"].click()
    user.wait(path.exists)
    user.settle()
    return read_file(path)


def test_own_result_is_the_one_compared_and_code_is_printed_and_saved(user, tmp_path):
    show(user, slip="reversed")
    ours = f"{user.window.history.result.x:.3f}"
    (program := tmp_path / "search.py").write_text(CODE)
    reporter = user.window.launcher.reporter()
    reporter.ask(user.window.history.result, "report", compares=False)
    user["byline"].code.read(program)
    user["byline"].expected.setText(ours)
    text = report_text(user, tmp_path / "own.docx")
    assert "Obtained in own work: x = 3.99664" in text and "does not match" in text
    assert "def f(x):\n \n    return x < 1 and '<b>&'" in text
    assert parse_problem(problem_bytes(user.window.draft.content), "saved").writeup.code == CODE

    reporter.ask(user.window.history.result, "report", compares=False)
    user["reportOwnWork"].setChecked(False)
    text = report_text(user, tmp_path / "ours.docx")
    assert "It matches" in text and "3.99664" not in text and "def f" not in text


def test_output_pasted_into_the_formula_is_checked_and_leaves_the_problem(user):
    user.window.draft.set(problem := entries(8)[2].problem)
    assert user.window.sidebar.form.paster.take("formula", work(3))
    user.settle()
    assert user.text("workVerdict").startswith("✓") and user.window.draft.problem == problem


def test_a_dropped_table_is_a_work_unless_it_holds_problems(user, tmp_path):
    user.window.draft.set(entries(8)[2].problem)
    (path := tmp_path / "table.csv").write_text("formula,a,b\nx^2,-1,2\n")
    opened = []
    user.window.documents.set_chosen.connect(opened.append)
    user.window.work.take_file(str(path))
    user.settle()
    assert opened == [path] and not user.window.draft.content.work
    path.write_text(work(3))
    user.window.work.take_file(str(path))
    user.settle()
    assert opened == [path] and user.text("workVerdict").startswith("✓")


def test_pasted_code_can_be_kept_for_the_report(user):
    code = "import math\ndef f(x):\n    return x\nwhile b - a > e:\n    print(a)\n"
    user.window.work.open().take(code)
    user.settle()
    assert "never run" in user.text("workReason") and user["keepCode"].isVisible()
    user["keepCode"].click()
    content = user.window.draft.content
    assert (content.work, content.writeup.code) == ("", code)


def test_hint_mode_is_remembered(user):
    show(user, slip="reversed")
    user["hintOnly"].setChecked(True)
    user.window.draft.set_work("")
    user.launch()
    show(user, slip="reversed")
    assert "look again" in user.text("workReason") and not user["workStep"].isVisible()


def test_a_work_comes_back_from_its_file(user, tmp_path):
    user.window.draft.set(entries(8)[2].problem)
    user.window.work.open().take(work(3))
    user.settle()
    assert user.window.documents.modified
    user.export("save", path := tmp_path / "lab.goldencut")
    user.launch()
    user.window.open_file(str(path))
    user.window.work.open()
    user.settle()
    assert user["workText"].text == work(3) and user.text("workVerdict").startswith("✓")


def test_the_keys_for_saving_work_in_the_checking_window(user, tmp_path):
    show(user)
    user.wait(user["checking"].isActiveWindow)
    user.will_choose(path := tmp_path / "lab.goldencut")
    user.qtbot.keyClick(user["workText"], "s", Qt.KeyboardModifier.ControlModifier)
    assert parse_problem(path.read_bytes(), "saved").work == work(3)


def test_work_on_the_last_exercise_stays_out_of_the_next_one_s_report(user):
    def is_offered():
        user.finish()
        user.window.launcher.reporter().ask(user.history.result, "report", compares=False)
        is_ticked = user["reportOwnWork"].isChecked()
        user["byline"].reject()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        return is_ticked

    show(user)
    user.window.work.close()
    user.window.draft.edit(tolerance="0.02")
    assert is_offered()
    user.window.draft.edit(formula="cos x")
    assert not is_offered()
    user.window.work.open()
    assert is_offered()


def test_pasted_rows_show_their_first_slip(user):
    show(user)
    assert "T = " in user.text("workProblem")
    QApplication.clipboard().setText(work(3, slip="side", at=3))
    user["workText"].selectAll()
    user["workText"].paste()
    user.settle()
    assert user["workText"].number_at_cursor().mark == "wrong"
