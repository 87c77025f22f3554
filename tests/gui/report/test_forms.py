"""What a report says, and that its PDF and its Word document both say it."""

import zipfile
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QEvent
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QPushButton

import engine
from engine.formats.problem_file import Writeup
from engine.problem_sets.reading import Entry
from engine.solver.problem import Experiment, Problem
from gui.common.style.look import PAPER
from gui.report.blocks import Equation, Figure, Paragraph, TableRows
from gui.report.content.outline import report_blocks
from gui.report.request import Request
from gui.workers.activity import is_busy

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
MARKUP = '</w:t><b>50% & "x_1" {0} \\frac</b>'
BOWL = Problem("(x-1)^2", "0", "4", "0.01")
OVEN = Experiment("T", "°C", "Yield", "%", "1", (("1", "5"), ("2", "3"), ("3", "4")))


def blocks_of(*problems, **choices):
    entries = [Entry(None, "", problem, "1") for problem in problems]
    return [*report_blocks(Request(entries, **choices), lambda: False)]


def words(blocks):
    return " ".join(block.text for block in blocks if isinstance(block, Paragraph | Equation))


def test_each_method_is_told_once_and_what_differs_stays_with_its_problem(user):
    walk = Problem("(x-1)^2", tolerance="0.01", start="0", step="0.3")
    brent = Problem("(x-1)^2", "0", "4", "0.01", method="brent")
    halves = Problem("(x-1)^2", "0", "4", "0.01", stop="half-width")
    said = words(blocks_of(BOWL, walk, halves, brent, walk, short=True))
    assert said.count("Each cut compares") == said.count("Where a start point") == 1
    assert "half the width" in said.partition("Problem 3")[2].partition("Problem 4")[0]
    assert said.count("half the width") == 1


def test_definitions_a_walk_and_an_experiment_are_reported(user):
    defined = Problem("(x-c)^2", "0", "4", "0.01", definitions=("c=1",))
    walk = Problem("(x-4)^2", tolerance="0.01", start="0", step="1")
    blocks = blocks_of(defined, walk, Problem("", "0", "4", "", experiment=OVEN))
    for part in ("(x-c)^2; c=1", "x₀ = 0, h = 1", "Table of trials", "Yield (%) against T (°C)"):
        assert part in words(blocks)
    rows = [row for block in blocks if isinstance(block, TableRows) for row in block.rows]
    assert ["2", "3"] in [row[:2] for row in rows]
    assert any("bracket found" in row[-1] for row in rows)
    assert [isinstance(row[1], Equation) for row in rows[-3:]] == [True, True, False]


def test_the_word_document_has_real_headings_tables_and_pictures(user, tmp_path):
    writeup = Writeup(MARKUP, f"{MARKUP}\x00\ud800", "One\nTwo", "a\x01<")
    request = Request([Entry(None, MARKUP, BOWL, "1")], writeup=writeup)
    user.window.launcher.reporter().maker.make(request, path := tmp_path / "lab.docx")
    user.settle()
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    trees = {name: ElementTree.fromstring(parts[name]) for name in parts if "media" not in name}
    document = trees["word/document.xml"]
    styled = [
        (style.get(f"{W}val"), "".join(paragraph.itertext()))
        for paragraph in document.iter(f"{W}p")
        for style in paragraph.iter(f"{W}pStyle")
    ]
    assert [text for style, text in styled if style == "Heading1"] == [
        "Aim", "Method: Golden section", f"Problem 1. {MARKUP}", "Summary", "Conclusions",
    ]  # fmt: skip
    assert {("Title", MARKUP), ("Normal", MARKUP), ("Normal", "Two")} <= {*styled}
    assert {s for s, _ in styled} <= {s.get(f"{W}styleId") for s in trees["word/styles.xml"]}
    assert all(row.find(f".//{W}keepNext") is not None for row in [*document.iter(f"{W}tr")][-2:])
    opening, cuts, summary = document.iter(f"{W}tbl")
    (unbroken,) = opening.findall(f"{W}tr")
    assert unbroken.find(f"{W}trPr/{W}cantSplit") is not None
    text = "".join(unbroken.itertext())
    assert text.startswith("Find the minimum") and text.endswith("the bracket at each cut.")
    assert "".join(document.itertext()).count("at most the tolerance, 0.01.") == 1
    assert "[0; 4]" in "".join(summary.itertext())
    described = [part.get("descr") for part in document.iter() if part.tag.endswith("}docPr")]
    assert described[0].startswith("A plot of (x-1)^2. Minimum: x = ")
    assert "It goes from 4 to 0.00768." in described[1] and len(described) == 2
    assert len(cuts.findall(f"{W}tr")) == 1 + len(engine.solve(BOWL, check=False).rows)
    assert len([*document.iter(f"{W}tblHeader")]) == 2
    assert len([*summary.iter(f"{M}oMath")]) == 1
    targets = [link.get("Target") for link in trees["word/_rels/document.xml.rels"]]
    pictures = [QImage.fromData(parts[f"word/{name}"]) for name in targets if "media" in name]
    assert len(pictures) == len([*document.iter(f"{W}drawing")])
    plot = max(pictures, key=QImage.height)
    across, down = user.pixels(plot, PAPER.gold)
    dot = across[down < 0.7 * plot.height()].mean() / plot.width()
    assert 0.25 < dot < 0.36  # The minimum is a quarter of the way along the axis.


def test_a_single_report_takes_an_expected_value_and_keeps_what_was_typed(user, tmp_path):
    user.solve("(x-1)^2", "0", "4", "0.01")
    user.do("exportReport")
    user["reportConclusions"].setPlainText(MARKUP)
    user["reportShort"].setChecked(True)
    user["byline"].reject()
    user.export("save", saved := tmp_path / "lab.goldencut")
    user.launch()
    user.export("open", saved)
    user.do("exportReport")
    user.settle()
    user.will_choose(path := tmp_path / "lab.pdf")
    user["expected"].setText("sinn 1")
    user["reportAsPdf"].click()
    user.settle()
    assert "sinn" in user.text("dialogFault")
    user["expected"].setText("pi/2")
    user["reportAsPdf"].click()
    user.settle()
    (page,) = PdfReader(path).pages
    text = " ".join(page.extract_text().split())
    assert f"Conclusions {MARKUP}" in text
    assert "x ≈ 1.5708. It does not match" in text
    assert "Table of cuts" not in text


@pytest.mark.parametrize("drawing", [False, True])
def test_a_cancelled_report_leaves_no_file(user, tmp_path, monkeypatch, drawing):
    monkeypatch.setattr("gui.report.making._SLICE_MS", 0)
    maker = user.window.launcher.reporter().maker
    maker.make(Request([Entry(None, "", BOWL)]), tmp_path / "lab.pdf")
    progress = user["reportProgress"]
    while drawing and progress.value() <= progress.maximum() * 0.6:
        QApplication.processEvents()
    progress.findChild(QPushButton).click()
    user.settle()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert not is_busy(maker)
    assert not (tmp_path / "lab.pdf").exists()


def test_a_report_starts_again_if_the_language_changes(user, tmp_path):
    request = Request([Entry(None, "", BOWL)] * 2, short=True)
    user.window.launcher.reporter().maker.make(request, path := tmp_path / "lab.pdf")
    while user["reportProgress"].value() <= 0:
        QApplication.processEvents()
    user.do("language_pl")
    user.settle()
    text = " ".join(page.extract_text() for page in PdfReader(path).pages)
    assert (text.count("Podsumowanie"), text.count("Find")) == (1, 0)


@pytest.mark.sampled(1)
@pytest.mark.parametrize("method", ["halving", "newton", "parabolic"])
def test_each_newer_method_has_its_account_its_figures_and_its_table(user, method):
    blocks = blocks_of(Problem("cosh(x-1)", "0", "3", "1e-4", method=method))
    assert "Minimum" in words(blocks) and "at two probes" not in words(blocks)
    assert sum(isinstance(block, Figure) for block in blocks) == 2
    assert sum(len(block.rows) for block in blocks if isinstance(block, TableRows)) > 4
