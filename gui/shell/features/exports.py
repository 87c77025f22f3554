"""Exports and copies the run."""

from typing import TYPE_CHECKING

from engine.base.notices import QT_TRANSLATE_NOOP
from engine.formats.table_formats import TABLE_FORMATS, TableFormat
from engine.solver.running.result import Result
from gui.common import language
from gui.shell.feature import Command, Feature, Section, not_practising, with_result

if TYPE_CHECKING:
    from gui.shell.window import Window


def _table_command(form: TableFormat) -> Command:
    return Command(
        f"export_{form.suffix[1:]}",
        lambda: f"{language.say(form.title)}…",
        Section.TABLE_EXPORTS,
        with_result(lambda window, result: window.exporter.table(form, result)),
        enabled=not_practising,
    )


def _report(window: "Window", result: Result) -> None:
    """Ask for a report, which offers the comparison if the Compare tab has been opened."""
    window.launcher.report(result, compares=window.workspace.comparison is not None)


def _attach(window: "Window") -> None:
    export_comparison = with_result(lambda window, _: window.exporter.comparison())
    window.workspace.comparison_export_wanted.connect(lambda: export_comparison(window))
    window.exports.said.connect(window.sidebar.announce)


FEATURE = Feature(
    Command(
        "exportCsv",
        QT_TRANSLATE_NOOP("Commands", "Export &CSV…"),
        Section.MAIN_EXPORTS,
        with_result(lambda window, result: window.exporter.csv(result)),
        keys=["Ctrl+E"],
        enabled=not_practising,
    ),
    Command(
        "exportReport",
        QT_TRANSLATE_NOOP("Commands", "Report as P&DF or for Word…"),
        Section.MAIN_EXPORTS,
        with_result(_report),
        keys=["Ctrl+P"],
        enabled=not_practising,
    ),
    Command(
        "exportPng",
        QT_TRANSLATE_NOOP("Commands", "Plot as PNG…"),
        Section.PICTURE_EXPORTS,
        with_result(lambda window, result: window.exporter.plot(".png", result), checked=True),
    ),
    Command(
        "exportSvg",
        QT_TRANSLATE_NOOP("Commands", "Plot as SVG…"),
        Section.PICTURE_EXPORTS,
        with_result(lambda window, result: window.exporter.plot(".svg", result), checked=True),
    ),
    Command(
        "exportSlides",
        QT_TRANSLATE_NOOP("Commands", "Slides as PDF…"),
        Section.PICTURE_EXPORTS,
        with_result(
            lambda window, result: window.exporter.reel(result, animated=False), checked=True
        ),
        enabled=not_practising,
    ),
    Command(
        "exportGif",
        QT_TRANSLATE_NOOP("Commands", "Animated GIF…"),
        Section.PICTURE_EXPORTS,
        with_result(
            lambda window, result: window.exporter.reel(result, animated=True), checked=True
        ),
        enabled=not_practising,
    ),
    *map(_table_command, TABLE_FORMATS),
    Command(
        "copyTable",
        QT_TRANSLATE_NOOP("Commands", "Copy the &table"),
        Section.EDIT,
        with_result(lambda window, _: window.workspace.table.copy()),
        keys=["Ctrl+Shift+C"],
    ),
    attach=_attach,
)
