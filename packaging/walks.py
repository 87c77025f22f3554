"""Takes the pictures of the manual's walks from the real window, in each language."""

import tempfile
from dataclasses import replace
from pathlib import Path

from PIL import Image, ImageOps, ImageQt
from PySide6.QtCore import QSettings, Qt
from PySide6.QtWidgets import QApplication, QDialog, QPushButton, QWidget

from engine import Problem, solve
from environment import ROOT
from gui.common import language
from gui.self_test.driver import Driver
from gui.shell.application import make_application

HELP = ROOT / "resources" / "help"
_COLOURS = 256
_FRAME = "#999999"


def save(driver: Driver, widget: QWidget, name: str, size: tuple[int, int] | None = None) -> None:
    """Save the widget with a thin frame, and with a palette to keep the file small."""
    if size is not None:
        widget.resize(*size)
        driver.wait(lambda: (widget.width(), widget.height()) == size, f"{name} to be resized")
    driver.settle()
    picture = ImageOps.expand(ImageQt.fromqpixmap(widget.grab()).convert("RGB"), 1, _FRAME)
    path = HELP / language.current() / "pictures" / f"{name}.png"
    path.parent.mkdir(exist_ok=True)
    picture.quantize(_COLOURS, dither=Image.Dither.NONE).save(path, optimize=True)
    print(path)


def typed(number: str) -> str:
    return number.replace(".", ",") if language.locale().decimal_comma else number


def show_a_search(driver: Driver) -> None:
    window = driver.window
    window.draft.set(Problem("x^2 + 16/x", "1", "4", typed("0.1")))
    window.commands.run.trigger()
    window.workspace.function_tab.plot.setFocus()
    window.sidebar.form.formula.deselect()
    save(driver, window, "answer", (1024, 700))
    window.commands.present.trigger()
    driver.wait(window.isFullScreen, "the presentation")
    for place in (0, 1):
        window.playback.seek(place)
        driver.settle()
    save(driver, window, "presentation")
    window.commands.present.trigger()


def check_my_work(driver: Driver) -> None:
    page = (HELP / language.current() / "walk-check.md").read_text("utf-8")
    table = page.partition("```text\n")[2].partition("```")[0]
    driver.window.documents.open_unsaved(Problem("x^2 + 16/x", "1", "4", typed("0.5")))
    driver.window.work.open().take(table)
    save(driver, driver.find(QWidget, "checking"), "slip", (960, 600))


def table_of(problem: Problem) -> str:
    """Write what a student's program would print."""
    result = solve(problem, check=False)
    rows = ((cut.a, cut.x1, cut.x2, cut.b, cut.f1, cut.f2) for cut in result.steps)
    lines = [" ".join(f"{number:.6f}" for number in row) for row in rows]
    return "\n".join([*lines, f"x = {result.x:.6f}"])


def hand_in(problems: list[Problem], folder: Path) -> None:
    """Write the files of a small class, with the usual slips."""
    works = {
        "lab3_01": table_of(problems[0]),
        "lab3_02": table_of(replace(problems[1], maximise=True)),
        "lab3_03": table_of(problems[2]),
        "lab3_04": table_of(problems[3]).splitlines()[-1],
        "lab3_05": table_of(replace(problems[4], ratio="0.6")),
        "lab3_06": table_of(replace(problems[5], maximise=True)),
    }
    folder.mkdir()
    for name, text in works.items():
        (folder / f"{name}.txt").write_text(text, "utf-8")


def set_and_mark_a_class(driver: Driver) -> None:
    window = driver.window
    problem = Problem("p x^2 + q/x", typed("0.5"), "4", typed("0.01"), definitions=("p=1", "q=1"))
    window.draft.set(problem)
    driver.trigger("makeVariants")
    for name in ("low_p", "low_q"):
        driver.fill(name, "1")
    driver.find(QPushButton, "drawVariants").click()
    save(driver, driver.find(QDialog, "variantsDialog"), "variants")
    driver.find(QPushButton, "openVariants").click()
    driver.settle()
    driver.export("saveSet", "lab.goldenset")
    entries = window.launcher.sets().draft.entries
    hand_in([entry.problem for entry in entries if entry.problem], driver.folder / "class")
    window.launcher.marks().mark([str(driver.folder / "class")])
    save(driver, window.launcher.marks().view, "marks", (900, 460))


def main() -> None:
    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    make_application()
    for code in language.LANGUAGES:
        with tempfile.TemporaryDirectory() as folder:
            for form in (QSettings.Format.NativeFormat, QSettings.Format.IniFormat):
                QSettings.setPath(form, QSettings.Scope.UserScope, folder)
            driver = Driver(Path(folder))
            driver.window.preferences.language.set(code)
            for walk in (show_a_search, check_my_work, set_and_mark_a_class):
                walk(driver)
            driver.window.close_unasked()  # The walks leave a work and a set unsaved.
            driver.close()


if __name__ == "__main__":
    main()
