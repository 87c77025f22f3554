"""Makes variants of the form's problem for a class, and prints a set as a handout or a key."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QDialog

from engine.base.notices import QT_TRANSLATE_NOOP
from engine.solver.editing.sliders import setting_at
from gui.common.message_boxes import warn
from gui.shell.feature import Command, Feature, Section, has_formula

if TYPE_CHECKING:
    from engine.problem_sets.reading import Entry
    from gui.report.request import Request
    from gui.shell.set_controller import SetController
    from gui.shell.window import Window


class VariantWiring(QObject):
    def __init__(self, window: "Window") -> None:
        super().__init__(window)
        self._launcher, self._draft, self._saver = window.launcher, window.draft, window.saver
        self._commands = window.commands
        self._printed: tuple[object, Request] | None = None
        """This holds a set's document and what was last typed for it, for its next printing."""
        self._commands["makeVariants"].triggered.connect(self._ask_for_variants)
        self._commands["handOutSet"].triggered.connect(self._ask_to_print)
        window.launcher.sets_made.connect(self._connect)

    def _connect(self, sets: "SetController") -> None:
        sets.view.commands.variants.triggered.connect(self._ask_for_variants)
        sets.view.commands.handout.triggered.connect(self._ask_to_print)

    def _ask_for_variants(self) -> None:
        from engine.solver.editing.defining import with_missing_values
        from gui.dialogs.variants import VariantsDialog

        problem = with_missing_values(self._draft.problem)
        if not any(setting_at(problem, place) for place in range(len(problem.definitions))):
            how = self.tr(
                "Variants differ in the values of named numbers. In the main window, put letters "
                "in place of the numbers that are to vary, as in p x^2 + q/x, and try again."
            )
            warn(self._saver.front, how)
            return
        dialog = VariantsDialog(self._saver.front, problem, self._draft.layout)
        dialog.wanted.connect(partial(self._open, dialog))
        dialog.show()

    def _open(self, dialog: QDialog, entries: "Sequence[Entry]") -> None:
        """Open the variants as a new set, in place of the present one."""
        sets = self._launcher.sets()
        if sets.documents.start_afresh():
            sets.draft.add_all(entries)
            dialog.accept()
            sets.show()

    def _ask_to_print(self) -> None:
        from engine.formats.problem_file import Writeup
        from gui.dialogs.handout import HandoutDialog
        from gui.report.request import Request

        sets = self._launcher.sets()
        if not sets.draft.entries:
            sets.show()  # It says how to begin.
            return
        document = sets.draft.document
        # Of the report's own words only the title is taken, since the rest may give answers away.
        request = Request((), writeup=Writeup(document.writeup.title), form="list")
        if self._printed is not None and self._printed[0] is document:
            request = self._printed[1]
        request = request._replace(subject=sets.draft.entries, layout=self._draft.layout)
        dialog = HandoutDialog(self._saver.front, request)
        dialog.finished.connect(lambda: setattr(self, "_printed", (document, dialog.request)))
        dialog.chosen.connect(self._print)
        dialog.show()

    def _print(self, request: "Request", suffix: str) -> None:
        """Ask where to save.

        Each form has its own file name, so that a key is not taken for a handout.
        """
        names = {
            "list": self.tr("{0} handout"),
            "slips": self.tr("{0} slips"),
            "key": self.tr("{0} key"),
        }
        stem = names[request.form].format(self._launcher.sets().documents.stem)
        self._launcher.reporter().choose_file(stem, request, suffix)


FEATURE = Feature(
    Command(
        "makeVariants",
        QT_TRANSLATE_NOOP("Commands", "&Make variants for a class…"),
        Section.CLASS,
        enabled=has_formula,
    ),
    Command("handOutSet", QT_TRANSLATE_NOOP("Commands", "Handout and &key…"), Section.CLASS),
    attach=VariantWiring,
)
