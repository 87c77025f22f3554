import numpy as np
from pypdf import PdfReader
from PySide6.QtCore import Qt

from engine.solver.methods import METHODS
from gui.common.style.look import LIGHT
from gui.views.plots.comparison.strokes import STROKES

CHAPRA = "x^2/10 - 2 sin x", "0", "4"


def compare(user, *problem):
    user.solve(*problem)
    user.do("showTab3")
    user.settle()
    return user["comparePlot"]


def show(user, view):
    user["compareView"].setCurrentIndex(user["compareView"].findData(view))
    user.settle()


def test_compare_runs_all_methods_on_the_form_and_exports(user, tmp_path):
    user.preferences.csv_style.set("point")
    user.type(formula="(x+1)^2", lower="-5", upper="5")
    user.do("showTab3")
    user.settle()
    rows = user.rows("comparison")
    assert [row[0] for row in rows] == [method.title.value for method in METHODS.values()]
    assert (rows[0][1], *rows[0][3:6]) == ("−0.999999", "29", "30", "0")
    assert user.pixels(user["comparePlot"], LIGHT.good)[0].size > 100
    user.will_choose(tmp_path / "methods.csv")
    user["exportComparison"].click()
    user.settle()
    lines = (tmp_path / "methods.csv").read_text("utf-8-sig").splitlines()
    assert lines[1].startswith("Golden section,-0.999999,")


def test_golden_section_shows_beside_fibonacci_and_a_selected_row_stands_out(user):
    user.preferences.compared.set(["golden", "fibonacci"])
    plot = compare(user, *CHAPRA, "1e-30")
    show(user, "width")

    def columns(name):
        box = plot.box.geometry().toRect()
        return user.pixels(plot.grab(box).toImage(), getattr(LIGHT, STROKES[name].colour))[0]

    golden = columns("golden")
    assert np.ptp(golden) > 0.9 * plot.box.width()
    assert np.diff(np.unique(golden)).max() <= 11  # Only a symbol may interrupt the line.
    assert np.ptp(columns("fibonacci")) > 0.9 * np.ptp(golden)
    user["comparison"].selectRow(1)
    assert columns("fibonacci").size and not columns("golden").size


def test_no_two_methods_differ_only_in_colour():
    assert len({(each.symbol, each.is_filled) for each in STROKES.values()}) == len(METHODS)


def test_the_methods_picked_are_in_every_chart_and_are_remembered(user):
    plot = compare(user, *CHAPRA)
    user.do("compareFirst", "compare_golden")  # The last tick cannot be taken away.
    menu = user["compareMethods"].menu()
    menu.popup(user.window.pos())
    menu.setActiveAction(user["compare_newton"])
    user.qtbot.keyClick(menu, Qt.Key.Key_Space)
    assert menu.isVisible()
    menu.close()
    for view, count in (("error", 2), ("cost", 2), ("ends", 1), ("width", 1)):
        show(user, view)
        assert [method.name for method in plot.methods] == ["golden", "newton"][:count]
    assert [row[0] for row in user.rows("comparison")] == ["Golden section", "Newton"]
    user.launch()
    assert user.preferences.compared.value == ["golden", "newton"]


def test_the_cause_of_a_failure_is_written_across_its_row(user):
    compare(user, "sin x", "0", "2pi")
    table, newton = user["comparison"], [*METHODS].index("newton")
    assert (table.columnSpan(0, 1), table.columnSpan(newton, 1)) == (1, 9)
    assert "f″ = 0" in user.rows("comparison")[newton][-1]
    assert not table.horizontalScrollBar().maximum()


def test_the_comparison_goes_into_the_report(user, tmp_path):
    user.preferences.compared.set(["golden", "secant"])
    compare(user, *CHAPRA, "0.1")
    user.will_choose(tmp_path / "lab.pdf")
    user.do("exportReport")
    user.settle()
    assert user["reportCompares"].isChecked()
    user["reportAsPdf"].click()
    user.wait((tmp_path / "lab.pdf").exists)
    text = " ".join(
        " ".join(p.extract_text() for p in PdfReader(tmp_path / "lab.pdf").pages).split()
    )
    section = text.partition("The methods compared")[2]
    assert "Secant" in section and "Newton" not in section
    assert all(part in section for part in ("Derivatives", "meet a tolerance", "ends of the"))
