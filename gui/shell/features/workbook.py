"""Exports the run as a workbook with live formulas."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QMessageBox

from engine.base.notices import QT_TRANSLATE_NOOP, Notice
from engine.solver.running.result import Result
from gui.common import language
from gui.common.message_boxes import question
from gui.shell.feature import Command, Feature, Section, not_practising, with_result

if TYPE_CHECKING:
    from gui.shell.window import Window


def _offer_plain_values(window: "Window", result: Result, obstacle: Notice) -> None:
    buttons = QMessageBox.StandardButton
    offer = QCoreApplication.translate("Workbook", "You can export the table's plain values.")
    labels = {buttons.Save: QCoreApplication.translate("Workbook", "Export plain values…")}
    text = f"{language.say(obstacle)}\n\n{offer}"
    if question(window, text, buttons.Save, buttons.Cancel, labels=labels) == buttons.Save:
        window.exporter.csv(result)


def _export(window: "Window", result: Result) -> None:
    from engine.workbook.book import book_of
    from engine.workbook.catalogue import NoWorkbook
    from engine.workbook.xlsx import xlsx_bytes

    try:
        book = book_of(result, window.workspace.model.layout)
    except NoWorkbook as refusal:
        _offer_plain_values(window, result, refusal.notice)
        return
    title = QCoreApplication.translate("Workbook", "Export the workbook")
    kinds = {QCoreApplication.translate("Workbook", "Workbook with formulas"): ".xlsx"}
    if chosen := window.saver.ask(title, window.documents.stem, kinds):
        window.saver.write(chosen[0], partial(xlsx_bytes, book, language.locale()))


FEATURE = Feature(
    Command(
        "exportWorkbook",
        QT_TRANSLATE_NOOP("Commands", "&Workbook with formulas…"),
        Section.MAIN_EXPORTS,
        with_result(_export),
        enabled=not_practising,
    ),
)
