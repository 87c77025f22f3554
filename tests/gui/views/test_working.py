import zipfile
from xml.etree import ElementTree

from engine import Problem, solve
from engine.tables.table import Layout
from gui.views.working.view import WorkingView


def test_the_working_is_one_click_away_and_follows_the_cursor(user):
    user.solve("max 2 sin x - x^2/10", "0", "4", "0.5")
    assert user.window.workspace.plot_row.working is None
    user["workingButton"].click()
    user.settle()
    view = user["working"]
    assert view.text.startswith("Iteration 5") and "so stop" in view.text
    user.do("toStart")
    user.settle()
    assert "4 - 0.618034*(4 - 0) ≈ 1.5279" in view.text == view.accessibleDescription()
    assert all(item.svg for item in view.page.items if item.latex)
    user["formula"].setText("x^2")
    user.settle()
    assert "1.5279" not in view.text
    user.do("practice")  # It would give the answers away.
    assert not view.isVisible()


def test_the_view_takes_any_iteration_of_any_run(user):
    view = WorkingView()
    view.setParent(user.window)
    result = solve(Problem("x^4 - 3x", "0", "2", method="newton"), check=False)
    view.show_iteration(result, 2, Layout())
    user.settle()
    assert "x2 = x1 - f'(x1)/f''(x1)" in view.text


def test_a_report_works_the_chosen_iterations_under_a_heading_of_its_own(user, tmp_path):
    user.solve("(x-1)^2", "0", "4", "0.5")
    user.do("exportReport")
    user["workedFrom"].setValue(4)
    assert user["workedTo"].value() == 4
    user.will_choose(path := tmp_path / "lab.docx")
    user["reportAsWord"].click()
    user.settle()
    with zipfile.ZipFile(path) as archive:
        body = archive.read("word/document.xml").decode()
    assert body.count(">Iteration ") == body.count(">Iteration 4<") == 1
    assert ">Finding a minimum<" in body


def test_an_exported_svg_says_what_it_plots(user, tmp_path):
    user.solve("if(x < 1, -x, x^2 - 2)", "0", "4", "0.5")
    user.export("exportSvg", path := tmp_path / "plot.svg")
    title, description, *_ = ElementTree.parse(path).getroot()
    assert (title.text, description.text) == ("if(x < 1, -x, x^2 - 2)", "Golden section")


def test_the_step_that_failed_is_worked(user):
    user.do("showWorking")
    user.window.draft.set(Problem("x^3 - 3x", "-2", "2", method="newton", points="0"))
    user.finish()
    assert "= 0 - (-3)/0" in user["working"].text


def test_no_old_message_stays_while_the_working_is_typeset(user):
    view = WorkingView()
    view.setParent(user.window)
    view.say("Run the search")
    view.show_iteration(solve(Problem("x^2", "-1", "2"), check=False), 1, Layout())
    assert view.text.endswith("Writing it out…")
    user.settle()


def test_another_problems_working_goes_at_once(user):
    view = WorkingView()
    view.setParent(user.window)
    view.show_iteration(solve(Problem("x^2", "-1", "7"), check=False), 1, Layout())
    user.wait(lambda: "7" in view.text)
    view.show_iteration(solve(Problem("x^2", "-1", "2"), check=False), 1, Layout())
    assert "7" not in view.text
