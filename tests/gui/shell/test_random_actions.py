"""Whatever is done in any order: no exception, and all that is shown or exported is the form's."""

import random

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCheckBox, QFileDialog, QLineEdit, QMessageBox, QSpinBox

import engine
from engine.families import presenter_of, result_grid
from engine.formats.clipboard import to_tsv
from engine.formats.csv_file import grid_csv
from engine.formats.problem_file import read_problem
from engine.formats.table_formats import TABLE_FORMATS
from engine.plotting.pointing.handles import handles
from engine.solver.methods import METHODS
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem
from engine.solver.steps import Ending, Trial
from engine.tables.iterates import IterateWord
from engine.tables.notation import notations
from engine.teaching.comparison import scores
from engine.teaching.scoreboard import comparison_grid
from gui.common import language
from gui.files.frames.reel_export import ReelExport
from gui.report.reporter import Reporter
from gui.state.spacing import read_alike
from gui.views.sliders import ValueSlider
from gui.views.workspace.tabs.compare_tab import CompareTab
from gui.views.workspace.tabs.function_tab import FunctionTab
from tests.sampling import rounds

TEXTS = {
    "formula": ["sin x", "(x-2)^2+1", "ln x", "1/x", "|x-1|", "sin(1/x)", "5", "sinn(", "floor x"],
    "lower": ["0", "-1", "2", "-1e30", "pi"],
    "upper": ["4", "2", "2*pi", "1e-40", "x"],
    "tolerance": ["1e-5", "0.1", "1e-60", "100", "-1"],
}
WALK_TEXTS = {
    "start": ["1", "-3", "0", ""],
    "step": ["0.5", "-2", "1e-9", "0"],
    "lower": ["", "-3"],
}
EXPERIMENT_TEXTS = {
    "xName": ["T", "<b>{0}", ""],
    "budget": ["", "", "6", "1"],
    "resolution": ["", "", "0.5", "pi/7"],
    "lower": ["0"],
    "upper": ["100"],
    "tolerance": ["0.1"],
}
ACTIONS = [
    *["run", "stepForward", "stepBack", "toEnd"] * 4,
    "stop", "playPause", "toStart", "present", "practice", "follow", "subSteps", "hideCurve",
    "lengths", "transitions", "zoomIn", "zoomOut", "panLeft", "resetView", "showTab1", "showTab1",
    "showTab2", "showTab3", "language_pl", "language_en", "theme_dark", "theme_light",
    *["undo", "undo", "redo"] * 2,
]  # fmt: skip
EXERCISES = [
    "f(x) = (x - c)^2 + d, c = 1, d = 2, x ∈ [0; 4]",
    "c = 2\nf(t) = sin(c t)/c + k t → max",
    "sqrt(c - x) + x^2; c = 3; 0 ≤ x ≤ 2",
]
NAME_CONTROLS = ["value0", "name0", "remove0", "sliderRange0", "addDefinition", "addSliders"]
EXPORTS = [
    "exportCsv",
    "exportSvg",
    "export_md",
    "exportReport",
    "exportSlides",
    "exportGif",
    "exportWorkbook",
    "copyTable",
    "save",
]
CHOICES = {
    "method": [*METHODS],
    "arithmetic": ["exact", "double"],
    "notation": [*notations()],
}


def values(rows):
    points = (getattr(row, n, None) for row in rows for n in ("point", "answer", "lower", "upper"))
    return [(point.x, point.f) for point in points if point is not None]


class Auditor:
    """Answers the file dialogs, and holds each export against a search of its own."""

    def __init__(self, user, monkeypatch, folder):
        self.user, self.folder, self.expected, self.seen = user, folder, {}, set()
        monkeypatch.setattr(QFileDialog, "getSaveFileName", self.choose)
        monkeypatch.setattr(Reporter, "ask", self.report)
        monkeypatch.setattr("gui.views.table.view.copy_grid", self.copy)
        monkeypatch.setattr(QMessageBox, "exec", lambda _: QMessageBox.StandardButton.Discard)
        monkeypatch.setattr(ReelExport, "open", lambda dialog: self.reel(dialog))
        picture = FunctionTab.picture
        monkeypatch.setattr(FunctionTab, "picture", lambda tab: self.plot(picture(tab)))

    def solve(self):
        return engine.solve(self.user.window.draft.problem, check=False)

    def grid(self):
        table = self.user["table"]
        shown = [at for at in range(table.model().columnCount()) if table.columnWidth(at)]
        return result_grid(self.solve(), self.user["table"].model().layout, language.locale()).only(
            shown
        )

    def choose(self, parent, title, start, kinds):
        window, suffix = self.user.window, start.rpartition(".")[2]
        path = self.folder / f"{len([*self.folder.iterdir()])}-{len(self.expected)}.{suffix}"
        if suffix == "csv":
            style = next(iter(window.saver.csv_styles().values()))
            self.expected[path] = grid_csv(self.grid(), style)
        elif suffix == "md":
            grid = self.grid()
            if isinstance(window.workspace.current_tab, CompareTab):
                found = [*scores(window.draft.problem, lambda: False)]
                grid = comparison_grid(found, language.locale())
            (markdown,) = (form for form in TABLE_FORMATS if form.suffix == ".md")
            self.expected[path] = markdown.write(grid).encode()
        self.seen.add(suffix)
        return str(path), kinds.split(";;")[0]

    def report(self, result, stem, compares):
        assert values(result.rows) == values(self.solve().rows)
        self.seen.add("pdf")

    def reel(self, dialog):
        assert values(dialog._subject.all_rows) == values(self.solve().all_rows)
        dialog.findChild(QSpinBox, "lastCut").setValue(1)
        for name in ("withWalk", "withSubSteps"):
            dialog.findChild(QCheckBox, name).setChecked(False)
        dialog.accept()

    def copy(self, grid):
        """Its last row may be only partly shown."""
        copied = to_tsv(grid).splitlines()[:-1]
        assert copied == to_tsv(self.grid()).splitlines()[: len(copied)]
        self.seen.add("copy")

    def plot(self, picture):
        assert picture.curve is not None
        assert values(picture.moment.rows) == values(self.solve().all_rows)
        return picture

    def read_files(self):
        self.user.settle()
        assert {path: path.read_bytes() for path in self.expected} == self.expected


def export(user, dice):
    if dice.random() < 0.5:  # Or the form would seldom be valid.
        texts = (dice.choice(choices[:2]) for choices in TEXTS.values())
        user.window.draft.edit(**dict(zip(TEXTS, texts, strict=True)))
    user[name := dice.choice(EXPORTS)].trigger()
    if name == "save":
        assert read_problem(user.window.documents.path)[0] == user.window.draft.problem
    elif dice.random() < 0.7:  # Or the next action meets it waiting.
        user.settle()


def walk(user, dice):
    if dice.random() < 0.5 or not user["start"].isVisible():
        link = user[dice.choice(["useStart", "useStart", "useInterval", "addWalls"])]
        if link.isVisible():
            link.click()
    else:
        name = dice.choice([*WALK_TEXTS])
        user[name].setText(dice.choice(WALK_TEXTS[name]))
    if dice.random() < 0.6:
        user["run"].trigger()
        user.settle()


def use_names(user, dice):
    if not user.window.draft.problem.definitions or dice.random() < 0.2:
        user.window.sidebar.form.paste(dice.choice(EXERCISES))
    elif (control := user[dice.choice(NAME_CONTROLS)]).isVisible():
        if isinstance(control, QLineEdit):
            control.setText(dice.choice(["2", "", "x/2", "c", "-1"]))
        else:
            control.click()


def drag(user, dice):
    """The grip may be held through whatever comes next."""
    if not user.window.draft.problem.definitions:
        use_names(user, dice)
    sliders = [one for one in user.window.findChildren(ValueSlider) if one.isVisible()]
    if sliders and dice.random() < 0.6:
        (slider := dice.choice(sliders)).setSliderDown(True)
        for _ in range(3):
            slider.setValue(dice.randint(0, slider.maximum()))
            QApplication.processEvents()
        slider.setSliderDown(dice.random() < 0.2)
        return
    user.settle()
    if user.plot.curve is not None and (task := user.window.controller.searcher.task):
        viewport, grips = user.plot.viewport(), user.window.workspace.function_tab.grips
        for handle in dice.sample(handles(task), min(1, len(handles(task)))):
            start = grips.pixel_of(handle.x).toPoint()
            if viewport.rect().contains(start):
                user.qtbot.mousePress(viewport, Qt.MouseButton.LeftButton, pos=start)
                user.qtbot.mouseMove(viewport, end := start + QPoint(dice.randint(-300, 300), 0))
                user.qtbot.mouseRelease(viewport, Qt.MouseButton.LeftButton, pos=end)


def lecture(user, dice):
    """The pointer on the plot, and in presentation its bar and its drawer."""
    viewport = user.plot.viewport()
    at = QPoint(dice.randrange(viewport.width()), dice.randrange(viewport.height()))
    QTest.mouseMove(user.window.windowHandle(), viewport.mapTo(user.window, at))
    viewport.repaint()
    if (roll := dice.random()) < 0.5:
        user.qtbot.mouseClick(viewport, Qt.MouseButton.LeftButton, pos=at)
    elif roll < 0.8 and user["present"].isChecked():
        user["barFunction"].click()
    else:
        user.qtbot.keyClick(user.window, Qt.Key.Key_Escape)


def act(user, dice):
    roll = dice.random()
    if roll < 0.11:
        name = dice.choice([*TEXTS])
        user[name].setText(dice.choice(TEXTS[name]))
    elif roll < 0.14:
        field = user[dice.choice([*TEXTS])]
        field.setCursorPosition(dice.choice([0, 1, 99]))
        field.insert(" ")
    elif roll < 0.17:
        user[f"example{dice.randrange(4)}"].trigger()
    elif roll < 0.22:
        name = dice.choice([*CHOICES])
        user.pick(name, dice.choice(CHOICES[name]))
    elif roll < 0.28:
        user["slider"].setValue(dice.randrange(80))
    elif roll < 0.36 and user["practice"].isChecked():
        if (
            button := user[dice.choice(["practiceShow", "practiceLeft", "practiceMore"])]
        ).isVisible():
            button.click()
    elif 0.36 <= roll < 0.42:
        user.window.resize(dice.randrange(800, 1500), dice.randrange(450, 950))
    elif 0.42 <= roll < 0.54:
        export(user, dice)
    elif 0.54 <= roll < 0.61:
        walk(user, dice)
    elif 0.61 <= roll < 0.70:
        dice.choice([drag, drag, use_names])(user, dice)
    elif 0.70 <= roll < 0.75:
        lecture(user, dice)
    elif roll < 0.99:
        user[dice.choice(ACTIONS)].trigger()
    else:
        user.do("run")
        user.launch()


def assert_the_run_is_the_forms(user):
    if (task := user.history.task) is None:
        assert (user.rows(), user.text("result"), user.plot.moment) == ([], "", None)
    else:
        assert read_alike(task, prepare(user.window.draft.problem))


def assert_one_cut_everywhere(user):
    moment = user.history.moment
    if user["table"].model().is_behind:  # While a hand moves, the table waits with its old rows.
        assert user.window.draft.is_held
        user.wait(lambda: not user["table"].model().is_behind)
        moment = user.history.moment
    assert user["table"].marked_row == (-1 if moment is None else moment.place)
    if (drawn := user.plot.moment) is None:
        return
    assert (drawn.task, drawn.row, drawn.phase) == (moment.task, moment.row, moment.phase)
    assert user["slider"].value() == moment.place
    number = user["table"].model().index(moment.place, 0).data()
    if isinstance(moment.row, Ending):
        assert number == language.say(IterateWord.END)
    else:
        if isinstance(moment.row, Trial) or not moment.is_walking:
            assert number.split()[-1] == str(moment.row.k)
        assert number.isdigit() != moment.is_walking
    layout = user.window.draft.layout
    told = language.rich(presenter_of(moment).sentences(moment, layout), user.plot.look)
    assert (
        user["sentence"].text().split()
        == QTextDocumentFragment.fromHtml(told).toPlainText().split()
    )


@pytest.mark.parametrize(
    "seed", [0, *(pytest.param(n, marks=pytest.mark.extended) for n in (1, 2, 3))]
)
def test_random_actions(user, monkeypatch, tmp_path, seed):
    dice, auditor = random.Random(seed), Auditor(user, monkeypatch, tmp_path)
    for _ in range(rounds(150)):
        act(user, dice)
        QApplication.processEvents()
        if dice.random() < 0.25:
            user.settle()
            assert (user.plot.moment is None) == (user.history.moment is None)
        if user.window.controller.previewer.reading is not None:
            assert_the_run_is_the_forms(user)
        assert_one_cut_everywhere(user)
        assert user["present"].isChecked() or user.window.sidebar.isVisible()
    user["practice"].setChecked(False)
    for place, name in enumerate(EXPORTS[:-1]):
        user.window.draft.set(Problem(f"(x - {place})^2", "-1", "5", "0.01"))
        user.do(name)
        user.settle()
    assert auditor.seen >= {"csv", "svg", "md", "pdf", "gif", "copy"}
    auditor.read_files()
    user.do("run")


def measure(user, dice):
    """Enter a value or correct one. Returns the values that came or went."""
    if user.window.draft.problem.experiment is None or dice.random() < 0.05:
        user["newExperiment"].trigger()
        return set()
    if dice.random() < 0.3:
        name = dice.choice([*EXPERIMENT_TEXTS])
        user[name].setText(dice.choice(EXPERIMENT_TEXTS[name]))
        return set()
    user.settle()
    value, model = str(dice.randrange(10**9)), user["measurements"].model()
    if model.rowCount() and dice.random() < 0.2:
        place = dice.randrange(model.rowCount())
        old = model.index(place, 1).data()
        model.setData(model.index(place, 1), value)
        QApplication.processEvents()
        return {old, value}
    if user.history.result is None or user.history.result.pending is None:
        return set()
    user["measuredValue"].setText(value)
    user["record"].click()
    return {value}


@pytest.mark.parametrize("seed", [0, pytest.param(1, marks=pytest.mark.extended)])
def test_random_actions_lose_no_measurement(user, monkeypatch, tmp_path, seed):
    dice, auditor, taken = random.Random(seed), Auditor(user, monkeypatch, tmp_path), set()
    for _ in range(rounds(130)):
        if dice.random() < 0.45:
            taken ^= measure(user, dice)  # A correction takes the old value out.
        elif dice.random() < 0.04:
            user["toFormula"].trigger()
        else:
            act(user, dice)
        QApplication.processEvents()
        if user.window.controller.previewer.reading is not None:
            assert_the_run_is_the_forms(user)
        assert_one_cut_everywhere(user)
        saved = (read_problem(path)[0].experiment for path in tmp_path.rglob("*.goldencut"))
        assert taken <= {value for each in filter(None, saved) for _, value in each.measurements}
    assert len(taken) >= 5
    auditor.read_files()
