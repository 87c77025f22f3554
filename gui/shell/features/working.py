"""Shows the working beside the plot, and exports it as LaTeX."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication

from engine.base.notices import QT_TRANSLATE_NOOP
from engine.solver.running.result import Result
from gui.common import language
from gui.shell.feature import Command, Feature, Section, not_practising, with_result

if TYPE_CHECKING:
    from gui.shell.window import Window


def _make_view(window: "Window") -> None:
    """Build the view when it is first asked for. The workspace then shows and hides it."""
    from gui.views.working.follower import WorkingAtCursor

    if window.workspace.plot_row.working is None:
        window.workspace.add_working(WorkingAtCursor(window.history, window.draft))


def _export(window: "Window", result: Result) -> None:
    from engine.teaching.working.writing import working_latex

    layout, locale = window.draft.layout, language.locale()
    title = QCoreApplication.translate("Commands", "Export the working")
    if chosen := window.saver.ask(title, window.documents.stem, {"LaTeX": ".tex"}):
        window.saver.write(chosen[0], lambda: working_latex(result, layout, locale).encode())


FEATURE = Feature(
    Command(
        "showWorking",
        QT_TRANSLATE_NOOP("Commands", "&Working"),
        Section.PLOT_SWITCHES,
        keys=["Ctrl+Shift+W"],
        checkable=True,
        enabled=not_practising,
    ),
    Command(
        "exportWorking",
        QT_TRANSLATE_NOOP("Commands", "Working as LaTeX…"),
        Section.TABLE_EXPORTS,
        with_result(_export),
        enabled=not_practising,
    ),
    attach=lambda window: window.commands.show_working.toggled.connect(lambda: _make_view(window)),
)
