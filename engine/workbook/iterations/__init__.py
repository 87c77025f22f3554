"""This package builds the table of iterations from a method's rules."""

from engine.solver.task import Task
from engine.tables.table import Layout
from engine.workbook.inputs import Inputs
from engine.workbook.iterations.brent import BrentRows
from engine.workbook.iterations.cuts import CutRows
from engine.workbook.iterations.fibonacci import FibonacciRows
from engine.workbook.iterations.moves import MoveRows, ParabolaRows
from engine.workbook.iterations.rows import Rows


def rows_for(task: Task, inputs: Inputs, layout: Layout) -> Rows:
    """Choose the kind of rows by what the method declares, and build them."""
    method = task.method
    kind: type[Rows] = CutRows
    if method.moves is not None:
        kind = MoveRows if method.derivative else ParabolaRows
    elif method.stops_itself:
        kind = BrentRows if method.labels_steps else FibonacciRows
    rows = kind(task, inputs, layout)
    rows.build()
    return rows
