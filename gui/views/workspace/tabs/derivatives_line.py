"""Typesets f′ and f″ under the plot, when the method uses them."""

from PySide6.QtCore import Qt

from engine.solver.task import Task
from gui.common import language
from gui.common.style.look import Look
from gui.workers.activity import Delay
from gui.workers.typeset import Typeset

_HEIGHT, _TYPE_SIZE = 38, 16
_REST_MS = 200


def _latex(task: Task, decimal_comma: bool) -> list[str]:
    from engine.teaching.statement import derivatives_latex  # It loads Arb, as a task has done.

    return derivatives_latex(task, decimal_comma)


class DerivativesLine(Typeset):
    def __init__(self) -> None:
        super().__init__(_HEIGHT, Qt.AlignmentFlag.AlignHCenter)
        self.setObjectName("derivatives")
        self._wanted = ""
        self._rest = Delay(self, _REST_MS)
        self._rest.timeout.connect(self._show_wanted)
        self.hide()

    def hasHeightForWidth(self) -> bool:
        return False

    def set_look(self, look: Look) -> None:
        self.setFixedHeight(look.px(_HEIGHT))
        self.set_type(look.px(_TYPE_SIZE), look.ink)

    def show_task(self, task: Task | None, *, is_dragged: bool = False) -> None:
        """Show the task's derivatives.

        During a drag they are blank, as typesetting would slow it.
        """
        comma = language.locale().decimal_comma
        self._wanted = "" if task is None else r", \qquad ".join(_latex(task, comma))
        self.setVisible(bool(self._wanted))
        if is_dragged and self._wanted != self.latex:
            self.set_latex("")
            self._rest.start()
        else:
            self._show_wanted()

    def _show_wanted(self) -> None:
        self.set_latex(self._wanted)
