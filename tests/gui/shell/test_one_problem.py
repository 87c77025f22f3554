"""Every view and every export belongs to the problem in the form."""

import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QDialog

import engine
from engine.base.notices import Cancelled
from engine.formats.csv_file import run_csv
from engine.solver import pipeline
from engine.solver.problem import Problem
from engine.solver.running import driver
from engine.tables.table import Layout
from gui.common.style.look import LIGHT

SINE = ("sin x", "0", "2*pi")
PARABOLA = Problem("x^2-2x", "0", "2*pi")
FULL_TABLE = 2  # Its place among the file types.
EXPORTS = ["exportCsv", "export_md", "export_tex", "exportPng", "exportSvg", "exportReport"]


def csv_of(problem):
    return run_csv(engine.solve(problem, check=False), "point", Layout().names)


@pytest.fixture
def retyped(user):
    """The sine has been played, and the parabola only typed."""
    user.preferences.csv_style.set("point")
    user.solve(*SINE)
    user.type(formula=PARABOLA.formula)
    return user


@pytest.fixture
def gate(monkeypatch):
    """Holds every search after three cuts, until it is set."""
    opened, run = threading.Event(), driver.run

    def held(task, cancelled):
        cuts = run(task, cancelled)
        yield from (next(cuts) for _ in range(3))
        while not opened.wait(0.005):
            if cancelled():
                raise Cancelled
        return (yield from cuts)

    monkeypatch.setattr("engine.solver.pipeline.run", held)
    return opened


def test_an_edit_takes_the_run_off_every_view_at_once(retyped):
    user = retyped
    assert (user.rows(), user.text("result"), user.text("position")) == ([], "", "")
    assert user.plot.moment is None
    assert not any(user[name].isEnabled() for name in ("slider", "stepBack", "toEnd"))


@pytest.mark.parametrize(("tab", "colour"), [("showTab2", LIGHT.violet), ("showTab3", LIGHT.good)])
def test_the_other_tabs_are_empty_while_the_form_is_invalid(user, tab, colour):
    user.do(tab)
    user.solve(*SINE)
    plot = user.window.workspace.current_tab.plot
    assert user.pixels(plot, colour)[0].size
    user.type(formula="sin(")
    user.settle()
    assert not user.pixels(plot, colour)[0].size


def test_the_csv_is_of_the_form(retyped, tmp_path):
    retyped.export("exportCsv", tmp_path / "a.csv", FULL_TABLE)
    assert (tmp_path / "a.csv").read_bytes() == csv_of(PARABOLA)
    assert float(retyped.text("result").split()[-1]) == pytest.approx(1, abs=5e-6)


@pytest.mark.sampled(1)
@pytest.mark.parametrize("action", ["export_md", "exportPng", "exportSvg"])
def test_an_export_is_the_same_as_after_run(retyped, tmp_path, action):
    retyped.export(action, tmp_path / "unrun")
    retyped.finish()
    retyped.export(action, tmp_path / "run")
    (unrun,), (run,) = tmp_path.glob("unrun.*"), tmp_path.glob("run.*")
    assert unrun.read_bytes() == run.read_bytes()


def test_the_report_is_of_the_form(retyped, monkeypatch):
    asked = []
    reporter = retyped.window.launcher.reporter()
    monkeypatch.setattr(
        reporter, "ask", lambda result, _, compares: asked.append(result.task.problem)
    )
    retyped.do("exportReport")
    retyped.settle()
    assert asked == [PARABOLA]


def test_the_copy_is_the_whole_table_of_the_form(retyped):
    retyped.do("copyTable")
    retyped.settle()
    lines = QApplication.clipboard().text().splitlines()
    assert len(lines) == 30
    assert float(lines[-1].split("\t")[1]) == pytest.approx(1, abs=1e-5)


def test_a_presentation_opens_on_the_first_cut_of_the_form(retyped):
    retyped.do("present")
    retyped.settle()
    assert retyped.plot.moment.task.problem == PARABOLA
    assert retyped.text("bannerAnswer") == "Cut 1 of 28"
    assert not retyped.window.playback.playing


@pytest.mark.sampled(1)
@pytest.mark.parametrize("read", [False, True])
def test_nothing_comes_of_an_invalid_form_but_the_reason(user, tmp_path, read):
    user.solve(*SINE)
    QApplication.clipboard().setText("untouched")
    for place, action in enumerate([*EXPORTS, "copyTable", "present"]):
        user.type(formula=f"sinn(x) + {place}")
        if read:
            user.wait(lambda: user.window.controller.previewer.reading)
        user.export(action, tmp_path / "out")
        assert "Did you mean sin?" in user.text("formulaMessage")
        assert user["formula"].isVisible()
        if action != "present":
            assert user.text("news") == "Nothing was exported: correct the problem first."
    assert not [*tmp_path.glob("out*"), *user.window.findChildren(QDialog)]
    assert QApplication.clipboard().text() == "untouched"
    assert not user["present"].isChecked()


def test_a_search_stopped_half_way_is_run_again(user, tmp_path, gate):
    user.preferences.csv_style.set("point")
    user.do("run")
    user.wait(lambda: len(user.history.rows) == 3)
    user.do("stop")
    gate.set()
    user.export("exportCsv", tmp_path / "a.csv", FULL_TABLE)
    assert (tmp_path / "a.csv").read_bytes() == csv_of(user.window.draft.problem)


@pytest.mark.parametrize(
    ("interrupt", "reason"),
    [
        (lambda user: user.do("stop"), "the search was stopped"),
        (lambda user: user.type(upper="5"), "the problem has changed"),
    ],
)
def test_a_waiting_export_is_dropped_with_a_word(user, tmp_path, gate, interrupt, reason):
    user.will_choose(tmp_path / "a.csv")
    user.do("exportCsv")
    user.wait(lambda: len(user.history.rows) == 3)
    interrupt(user)
    gate.set()
    user.finish()
    assert user.text("news") == f"Nothing was exported: {reason}."
    assert not (tmp_path / "a.csv").exists()


def test_a_waiting_export_lets_an_open_dialog_finish(user, tmp_path):
    user.will_choose(tmp_path / "a.csv")
    user.do("exportCsv", "columns")
    user.wait(lambda: user.text("verdict").startswith("✓"))
    user.qtbot.wait(100)
    assert not (tmp_path / "a.csv").exists()
    QApplication.activeModalWidget().close()
    user.settle()
    assert (tmp_path / "a.csv").exists()


def test_enter_hands_the_keys_to_playback(user):
    user.press(Qt.Key.Key_Return)
    user.settle()
    assert user.window.playback.playing
    user.press(Qt.Key.Key_Space)
    assert not user.window.playback.playing
    assert user["formula"].text() == "sin x"


def test_white_space_is_no_edit(user):
    user.solve("3x^4+4x^3-12x^2", "-2.5", "3", seek_global=True, at=4)
    starts = []
    user.history.started.connect(lambda: starts.append(user.history.task))
    user["formula"].setText(" 3x^4 + 4x^3 - 12x^2 ")
    user["tolerance"].setText("1e-5 ")
    user.settle()
    assert not starts
    assert user.plot.moment.place == 3
    assert user["card"].isVisible()


@pytest.mark.parametrize("spaced", ["(x-1 2)^2", "(x-12)^ 2 1"])
def test_white_space_that_changes_the_reading_is_an_edit(user, spaced):
    user.solve(spaced.replace(" ", ""), "0", "20")
    assert user.rows()
    user["formula"].setText(spaced)
    user.settle()
    assert user.rows() == []


def test_a_slip_put_right_brings_the_run_back_where_it_was(user):
    user.solve(*SINE, at=7)
    before = user.rows(), user.text("position"), user.text("verdict")
    user["formula"].setText("sin xq(")
    user.do("run")
    user.settle()
    assert user.plot.curve is None
    user.do("undo")
    user.settle()
    assert (user.rows(), user.text("position"), user.text("verdict")) == before
    assert user.plot.moment.place == 6


@pytest.mark.parametrize("edited", [False, True])
def test_the_last_runs_check_is_cancelled(user, monkeypatch, edited):
    began, outcomes, release = threading.Event(), [], threading.Event()
    checked, with_search_interval = pipeline.checked, pipeline.with_search_interval

    def slow_check(result, cancelled):
        if not began.is_set():
            began.set()
            release.wait()
            outcomes.append(cancelled())
        return checked(result, cancelled)

    def aimed_after_the_old_check(task, cancelled):
        """The new run's own check would cancel the old one too, but too late."""
        while began.is_set() and not outcomes:
            release.set()
            cancelled()
        return with_search_interval(task, cancelled)

    monkeypatch.setattr(pipeline, "checked", slow_check)
    monkeypatch.setattr(pipeline, "with_search_interval", aimed_after_the_old_check)
    user.do("run")
    user.wait(began.is_set)
    if edited:
        user.window.draft.set(PARABOLA)
    user.finish()
    assert outcomes == [True]
    assert user.history.result.task.problem == user.window.draft.problem
