"""The self-test has a step for each feature that needs a bundled library or resource.

Each raises Failure, or says what it saw. Those before the closed form share one search.
"""

import csv
import io
import math
from collections import Counter
from collections.abc import Callable

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtGui import QColor, QIcon, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QApplication,
    QListWidget,
    QPlainTextEdit,
    QPushButton,
    QTableView,
    QTextBrowser,
)

import resources
from engine.teaching.examples import examples
from gui.common import language
from gui.common.style.look import LIGHT, PAPER, Look
from gui.self_test import checking, class_steps, dragging, lab_steps, lecture_steps, marking
from gui.self_test.driver import Driver, expect
from gui.self_test.experiment import experiment
from gui.self_test.newton import newton
from gui.self_test.working import working
from gui.workers.typeset import Typeset

# The worked example, sin x on [0, 2π] to 1e-5.
_ANSWER, _CUTS, _FIRST_PROBE = "4.712391", 28, math.pi * (3 - math.sqrt(5))
_LEAST_PIXELS = 20


def _colours(image: QImage) -> Counter[int]:
    """Count the pixels of each ARGB value."""
    plain = image.convertToFormat(QImage.Format.Format_ARGB32)
    return Counter(memoryview(plain.constBits()).cast("I"))


def _expect_plot(image: QImage, look: Look) -> str:
    colours = _colours(image)
    parts = {"curve": look.ink, "x1": look.first, "x2": look.second, "bracket": look.gold}
    counts = {part: colours[QColor(colour).rgba()] for part, colour in parts.items()}
    seen = ", ".join(f"{part} {count}" for part, count in counts.items())
    expect(min(counts.values()) >= _LEAST_PIXELS, f"a part is not drawn; pixels: {seen}")
    return f"pixels: {seen}"


def _expect_picture(image: QImage) -> str:
    """Check the plot below a picture's heading, whose formula has the colour of the curve."""
    return _expect_plot(image.copy(image.rect().adjusted(0, image.height() // 5, 0, 0)), PAPER)


def _icons(driver: Driver) -> str:
    expect(not QApplication.windowIcon().isNull(), "the window has no icon")
    for name in ("goldencut", "chevron", "tick"):
        path = resources.location(f"icons/{name}.svg")
        # Icons and style sheets read SVG through a plugin each.
        for image in (QIcon(path).pixmap(32).toImage(), QImage(path)):
            expect(not image.isNull() and len(_colours(image)) > 1, f"{name}.svg is blank")
    return "the SVG icons are drawn"


def _run(driver: Driver, formula: str, lower: str, upper: str) -> None:
    for name, text in (("formula", formula), ("lower", lower), ("upper", upper)):
        driver.fill(name, text)
    QTest.keyClick(driver.fill("tolerance", "10^-5"), Qt.Key.Key_Return)
    driver.settle()
    task = driver.window.history.task
    expect(task and task.problem.formula == formula, f"{formula} was not searched")
    driver.wait(lambda: driver.label("result"), "the result")
    driver.settle()


def _search(driver: Driver) -> str:
    _run(driver, "sin(x)", "0", "2*pi")
    expect(_ANSWER in driver.label("result"), f"the result is {driver.label('result')}")
    return f"typed sin(x), 0, 2*pi, 10^-5 and got {_ANSWER}"


def _table(driver: Driver) -> str:
    model = driver.find(QTableView, "table").model()
    expect(model.rowCount() == _CUTS + 1, f"it has {model.rowCount()} rows")
    first = [str(model.index(0, column).data()) for column in range(model.columnCount())]
    expect(any(f"{_FIRST_PROBE:.5f}" in cell for cell in first), f"its first row is {first}")
    return f"{_CUTS} cuts and the final bracket"


def _csv(driver: Driver) -> str:
    content = driver.export("exportCsv", "złoty podział.csv")
    _, *rows = csv.reader(io.StringIO(content.decode("utf-8-sig")))
    expect(len(rows) == _CUTS + 1, f"it has {len(rows)} rows")
    expect(abs(float(rows[0][2]) - _FIRST_PROBE) < 1e-6, f"its first row is {rows[0]}")
    low, high = float(rows[-1][1]), float(rows[-1][4])
    expect(low < 1.5 * math.pi < high <= low + 1e-5, f"its last row is {rows[-1]}")
    return f"{len(rows)} rows, ending on [{low:.7f}, {high:.7f}]"


def _formula(driver: Driver) -> str:
    shown = driver.window.sidebar.form.typeset
    expect(shown.is_drawn and "sin" in shown.latex, "the formula is not typeset")
    expect(len(_colours(shown.grab().toImage())) > 2, "the typeset formula is blank")
    return shown.latex


def _verdict(driver: Driver) -> str:
    result = driver.window.history.result
    proven = result and result.check and result.check.verdict == "global"
    expect(proven and "global" in driver.label("verdict"), f"it is “{driver.label('verdict')}”")
    return driver.label("verdict")


def _closed_form(driver: Driver) -> str:
    _run(driver, "exp(x)-2x", "0", "2")  # Simpler forms, such as 3π/2, are named without SymPy.
    shown = driver.find(Typeset, "closedForm")
    expect(shown.accessibleName() == "ln(2)", f"SymPy's process gave “{shown.accessibleName()}”")
    expect(shown.is_drawn, "it is not typeset")
    return f"{shown.accessibleName()}, from SymPy's process"


def _plot(driver: Driver) -> str:
    driver.trigger("toStart")
    driver.trigger("stepForward")
    driver.settle()
    return _expect_plot(driver.window.workspace.function_tab.plot.grab().toImage(), LIGHT)


def _png(driver: Driver) -> str:
    image = QImage.fromData(driver.export("exportPng", "plot.png"))
    expect(not image.isNull(), "it cannot be read back")
    return _expect_picture(image)


def _svg(driver: Driver) -> str:
    renderer = QSvgRenderer(driver.export("exportSvg", "plot.svg"))
    expect(renderer.isValid(), "it cannot be read back")
    image = QImage(renderer.viewBox().size() * 2, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        renderer.render(painter)
    return _expect_picture(image)


def _pdf(driver: Driver) -> str:
    content = driver.export("exportReport", "report.pdf")
    expect(content.startswith(b"%PDF") and b"%%EOF" in content[-32:], "it is not a whole PDF")
    expect(b"/FontFile" in content, "it has no text")
    return f"{len(content)} bytes, with its fonts"


def _tabs(driver: Driver) -> str:
    for command in ("showTab2", "showTab3", "showTab1"):
        driver.trigger(command)
        driver.settle()
        drawn = _colours(driver.window.workspace.current_tab.grab().toImage())
        expect(len(drawn) > 2, f"{command} shows nothing")
    return "each is drawn"


def _example(driver: Driver) -> str:
    example, history = examples()[1], driver.window.history
    driver.trigger("example1")
    driver.settle()
    expect(history.task and history.task.problem == example.problem, "it was not searched")
    check = history.result and history.result.check
    expect(check and check.verdict == example.verdict, f"its check is {check}")
    return f"{example.title['en']}: {driver.label('verdict')}"


def _start_and_step(driver: Driver) -> str:
    driver.find(QPushButton, "useStart").click()
    for name, text in (("formula", "(x-4)^2"), ("start", "0")):
        driver.fill(name, text)
    QTest.keyClick(driver.fill("step", "1"), Qt.Key.Key_Return)
    driver.settle()
    driver.trigger("toStart")
    driver.trigger("stepForward")
    driver.settle()
    task = driver.window.history.task
    tried = [float(trial.point.x) for trial in task.trials] if task else []
    expect(tried == [0, 1, 3, 7], f"it tried {tried}")
    colours = _colours(driver.window.workspace.function_tab.plot.grab().toImage())
    expect(colours[QColor(LIGHT.violet).rgba()] >= _LEAST_PIXELS, "the trials are not drawn")
    driver.find(QPushButton, "useInterval").click()
    return "from 0 with step 1 it tried 0, 1, 3 and 7"


def _problem_set(driver: Driver) -> str:
    from openpyxl import Workbook

    from engine.base.decoding import decode
    from gui.dialogs.problem_set import ProblemSet

    book, path = Workbook(), driver.folder / "set.xlsx"
    for row in (("formula", "from", "to", "expected"), ("(x-2)^2", 0, 5, 2), ("cos x", 0, 4, 3)):
        book.worksheets[0].append(row)
    book.save(path)
    driver.choose_file("openSet", path)
    matches = [outcome.matches for outcome in driver.find(ProblemSet, "problemSet").outcomes]
    expect(matches == [True, False], f"a right and a wrong answer were marked {matches}")
    name = decode("Вариант первый".encode("cp1251")).text  # This needs chardet's data files.
    expect(name == "Вариант первый", f"text in Windows-1251 was read as {name}")
    return "a right and a wrong answer in an .xlsx file were told apart"


def _manual(driver: Driver) -> str:
    from gui.dialogs.manual import PAGES

    driver.trigger("help")
    contents = driver.find(QListWidget, "manualContents")
    page = driver.find(QTextBrowser, "manualPage")
    for place, name in enumerate(PAGES):
        source = resources.read_text(f"help/{language.current()}/{name}.md")
        contents.setCurrentRow(place)
        driver.settle()
        title, text = source.splitlines()[0].lstrip("# "), page.toPlainText()
        expect(text.startswith(title), f"the page {name} is not shown")
        formulas = sum(line.startswith("$$") for line in source.splitlines())
        expect(page.toHtml().count("<img") >= formulas, f"{name} lacks a typeset formula")
    return ", ".join(PAGES)


def _licences(driver: Driver) -> str:
    driver.trigger("about")
    driver.find(QPushButton, "showLicences").click()
    text = driver.find(QPlainTextEdit, "licences").toPlainText()
    for wanted in ("GNU LESSER GENERAL PUBLIC LICENSE", "PySide6", "FLINT", "numpy", "STIX"):
        expect(wanted in text, f"“{wanted}” is not among them")
    return f"{text.count(chr(10))} lines"


def _polish(driver: Driver) -> str:
    run, verdict = driver.window.commands.run, driver.label("verdict")
    english = run.text()
    driver.trigger("language_pl")
    driver.settle()
    expect(run.text() != english, "the menus stay in English")
    expect(driver.label("verdict") != verdict, "the engine's sentences stay in English")
    cancel = QCoreApplication.translate("QPlatformTheme", "Cancel")
    expect(cancel == "Anuluj", "Qt's own buttons stay in English")
    return f"{run.text().replace('&', '')}; {driver.label('verdict')}; {cancel}"


STEPS: dict[str, Callable[[Driver], str]] = {
    "Icons": _icons,
    "Search": _search,
    "Table": _table,
    "CSV": _csv,
    "Workbook": lab_steps.workbook,
    "Typeset formula": _formula,
    "Verdict": _verdict,
    "Plot": _plot,
    "PNG": _png,
    "SVG": _svg,
    "PDF report": _pdf,
    "Slides": lecture_steps.slides,
    "GIF": lecture_steps.gif,
    "Tabs": _tabs,
    "Closed form": _closed_form,
    "Built set": lab_steps.built_set,
    "Word report": lab_steps.word_report,
    "Lecture": lecture_steps.lecture,
    "Deck": lecture_steps.deck,
    "Variants": class_steps.variants,
    "Handout": class_steps.handout,
    "Key": class_steps.key,
    "Marking": marking.marking,
    "Checking": checking.checking,
    "Why 0.618?": lecture_steps.why_golden,
    "Working": working,
    "Start and step": _start_and_step,
    "Sliders": dragging.sliders,
    "Newton": newton,
    "Example": _example,
    "Experiment": experiment,
    "Problem set": _problem_set,
    "Manual": _manual,
    "Licences": _licences,
    "Polish": _polish,
    "Manual in Polish": _manual,
}
