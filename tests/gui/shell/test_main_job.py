import csv
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from PySide6.QtCore import QLocale, QPointF, Qt, QThread
from PySide6.QtWidgets import QApplication

import engine.solver.pipeline
from engine.solver.problem import Problem
from gui.common.message_boxes import BugReporter
from gui.common.style.look import LIGHT

SINE = ("sin x", "0", "2*pi")
SLOW = Problem("gamma(x) + erf(x) + sin(sin(sin(x)))", "1", "3", "1e-300", method="thirds")


def read_csv(path, delimiter=","):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, delimiter=delimiter))


def test_from_typing_to_the_csv_on_disk(user, tmp_path):
    user.preferences.csv_style.set("point")
    user.preferences.speed.set(16.0)
    user.type(formula="sin x", lower="0", upper="2*pi", tolerance="1e-5")
    user.settle()
    assert user.text("forecast") == "28 cuts"
    shown = []
    user.history.moved.connect(lambda: shown.append((len(user.rows()), user.text("result"))))
    user.qtbot.keyClick(user["tolerance"], Qt.Key.Key_Return)
    user.wait(lambda: user.text("result"))
    counts, answers = zip(*shown, strict=True)
    assert (counts[:3], counts[-1], set(answers)) == ((1, 2, 3), 29, {""})
    assert user.text("result") == "x = 4.712391"
    assert (user.text("bound"), user.text("cost")) == ("± 0.000005", "28 cuts, 29 evaluations")

    user.export("exportCsv", tmp_path / "table", kind=2)
    header, *rows = read_csv(tmp_path / "table.csv")
    assert ",".join(header) == "iteration,a,x1,x2,b,f_a,f_x1,f_x2,f_b,width,kept"
    assert len(rows) == 29
    assert rows[0][2] == "2.3999632297286533"
    assert rows[-1][2:4] == ["", ""]
    assert user.text("news") == "Saved table.csv"
    user.do("language_pl")
    user.settle()
    assert not user["news"].isVisible()


def test_csv_follows_the_locale_and_the_notation(user, tmp_path, monkeypatch):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("pl_PL"))
    user.solve(*SINE)
    user.pick("notation", "adbc")
    user.export("exportCsv", tmp_path / "a.csv", kind=2)
    header, first, *_ = read_csv(tmp_path / "a.csv", ";")
    assert header[1:5] == ["a", "d", "b", "c"]
    assert first[2].startswith("2,39996")
    user.export("exportCsv", tmp_path / "b.csv", kind=3)
    assert read_csv(tmp_path / "b.csv")[1][2].startswith("2.39996")


def test_a_failed_export_says_why(user, tmp_path):
    user.solve(*SINE)
    user.export("exportCsv", tmp_path / "gone" / "a.csv")
    assert "its folder does not exist" in user.complaint()


def test_the_plot_really_draws_the_cut(user):
    user.solve(*SINE, at=3)
    box = user.plot.box

    def column_of(x):
        return pytest.approx(box.mapViewToScene(QPointF(x, 0)).x(), abs=4)

    bold = user.pixels(user.plot, LIGHT.ink)[0]
    assert bold.size > 300
    assert (bold.min(), bold.max()) == (column_of(3.883222), column_of(6.283185))
    assert user.pixels(user.plot, LIGHT.faded)[0].size > 300
    for colour, x in ((LIGHT.first, 4.799926), (LIGHT.second, 5.366481)):
        columns = user.pixels(user.plot, colour)[0].tolist()
        assert max(set(columns), key=columns.count) == column_of(x)


def test_each_iteration_is_a_signal_from_another_thread(user, monkeypatch):
    threads, arrivals, run = set(), [], engine.solver.pipeline.run

    def watched(*arguments):
        threads.add(threading.get_ident())
        return run(*arguments)

    monkeypatch.setattr(engine.solver.pipeline, "run", watched)
    user.history.started.connect(lambda: arrivals.append("start"))
    user.window.controller.searcher.iterated.connect(lambda step: arrivals.append(step.k))
    user.history.concluded.connect(lambda: arrivals.append("result"))
    user.solve(*SINE)
    assert arrivals[:30] == ["start", *range(1, 29), "result"]
    assert len(threads) == 1
    assert threading.get_ident() not in threads


def start_slow(user):
    user.window.draft.set(SLOW)
    user.do("run")
    user.wait(lambda: len(user.history.rows) > 3)
    assert user.history.result is None


def test_a_new_run_replaces_one_in_progress(user):
    start_slow(user)
    user.solve(*SINE)
    assert [row[0] for row in user.rows()] == [str(k) for k in range(1, 30)]
    assert user.text("result") == "x = 4.712391"


def test_stop_keeps_the_cuts_made(user):
    start_slow(user)
    user.do("stop")
    made = len(user.history.rows)
    user.settle()
    user.do("toEnd")
    assert len(user.rows()) == len(user.history.rows) == made
    assert user.text("sentence").startswith("The search stopped")
    assert not user.window.playback.playing


def test_closing_mid_run_ends_every_thread(user):
    start_slow(user)
    threads = user.window.findChildren(QThread)
    assert any(thread.isRunning() for thread in threads)
    user.window.close()
    assert not any(thread.isRunning() for thread in threads)


def test_transport_and_table_move_the_cursor(user):
    user.solve(*SINE)
    user.do("toStart", "stepForward", "stepForward", "stepForward", "stepBack")
    assert user.text("position") == "Cut 3 of 28"
    assert user.text("sentence") == (
        "f(x₁) = −0.9962 < f(x₂) = −0.7936, so the minimum is not to the right of x₂."
    )
    table = user["table"]
    place = table.visualRect(table.model().index(3, 1)).center()
    user.qtbot.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert user.plot.moment.row.k == 4
    user.press(Qt.Key.Key_Down)
    assert user.plot.moment.row.k == 5
    user.do("playPause")
    user.wait(lambda: user.history.moment.place > 4)
    user.do("playPause")
    assert not user.window.playback.playing


@pytest.mark.sampled(1)
@pytest.mark.parametrize(
    ("field", "text", "message", "words", "span"),
    [
        ("formula", "2 + sinn(x)", "formulaMessage", "Did you mean sin?", (4, 8)),
        ("lower", "2x", "upperMessage", "x", (1, 2)),
        ("tolerance", "0", "toleranceMessage", "greater than zero", None),
    ],
)
def test_an_error_shows_at_its_field_and_the_run_goes(user, field, text, message, words, span):
    user.solve(*SINE)
    user.type(**{field: text})
    user.do("run")
    user.settle()
    assert words in user.text(message)
    assert user[message].isVisible()
    assert user[field].underlined == span
    assert user.pixels(user[field], LIGHT.bad)[0].size
    assert user.window.focusWidget() is user[field]
    assert (user.text("result"), user.rows(), user.plot.moment) == ("", [], None)
    assert (user.plot.curve is not None) == (field == "tolerance")


def test_an_undefined_probe_keeps_the_steps_and_names_the_point(user):
    user.solve("ln x", "-1", "4")
    assert len(user.rows()) > 1
    assert "f is undefined at x = −0.27" in user.text("details")
    assert user.text("result") == ""


def test_equal_ends_give_their_point(user):
    user.solve("x^2", "3", "3")
    assert user.text("result") == "x = 3.000000"
    assert len(user.rows()) == 1


def test_a_bug_is_reported_and_the_window_lives_on(user, monkeypatch, tmp_path, capsys):
    with monkeypatch.context() as broken:
        broken.setattr(
            sys, "excepthook", BugReporter(user.window, log := tmp_path / "a" / "b.log").hook
        )
        broken.setattr(engine.solver.pipeline, "run", lambda *_: 1 / 0)
        user.do("run")
        user.settle()
    user["copyDetails"].click()
    assert "ZeroDivisionError" in QApplication.clipboard().text()
    assert "ZeroDivisionError" in capsys.readouterr().err
    assert "ZeroDivisionError" in log.read_text("utf-8") and str(log) in user["bug"].text()
    user.solve(*SINE)
    assert user.text("result") == "x = 4.712391"


def test_nothing_heavy_is_imported_for_the_first_frame():
    heavy = {"flint", "lark", "sympy", "ziamath", "mpmath", "PIL", "chardet"}
    heavy |= {"openpyxl", "xlsxwriter"}
    code = f"import sys, gui.shell.application, gui.shell.window; print({heavy} & set(sys.modules))"
    root = Path(__file__).parents[3]
    done = subprocess.run([sys.executable, "-c", code], cwd=root, capture_output=True, text=True)
    assert done.stdout.strip() == "set()", done.stderr
