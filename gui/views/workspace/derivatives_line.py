"""Typesets f′ and f″ under the plot, when the method uses them."""

from PySide6.QtCore import Qt

from engine.solver.task import Task
from engine.teaching.statement import derivatives_latex
from gui.common import language
from gui.common.style.look import Look
from gui.workers.typeset import Typeset

_HEIGHT, _TYPE_SIZE = 38, 16


class DerivativesLine(Typeset):
    def __init__(self) -> None:
        super().__init__(_HEIGHT, Qt.AlignmentFlag.AlignHCenter)
        self.setObjectName("derivatives")
        self.hide()

    def hasHeightForWidth(self) -> bool:
        return False

    def set_look(self, look: Look) -> None:
        self.setFixedHeight(look.px(_HEIGHT))
        self.set_type(look.px(_TYPE_SIZE), look.ink)

    def show_task(self, task: Task | None) -> None:
        comma = language.locale().decimal_comma
        self.set_latex("" if task is None else r", \qquad ".join(derivatives_latex(task, comma)))
        self.setVisible(bool(self.latex))
