"""A report works out the chosen iterations line by line."""

from collections.abc import Iterator

from PySide6.QtCore import QCoreApplication

from engine.base.notices import Cancelled
from engine.solver.running.result import Result
from engine.tables.table import Layout
from engine.teaching.working.iteration import preamble, working_of
from engine.teaching.working.writing import Row, rows_of
from gui.common import language
from gui.report.blocks import INDENT, ITERATION, SUBSECTION, TEXT_WIDTH, Block, Equation, Paragraph
from gui.report.content.pieces import typeset_cell
from gui.workers.job_queue import IsCancelled

_TYPE_SIZE = 14


def _block(row: Row) -> Paragraph | Equation:
    if not row.latex:
        return Paragraph(row.text, leads=row.text.endswith(":"))
    made = typeset_cell(row.latex, row.text, _TYPE_SIZE)
    made = made if isinstance(made, str) else made.within(TEXT_WIDTH - INDENT)
    return Paragraph(made) if isinstance(made, str) else made._replace(indented=True)


def worked_iterations(
    result: Result, layout: Layout, chosen: tuple[int, int], cancelled: IsCancelled
) -> Iterator[Block]:
    """Yield the working of the chosen iterations, as far as the run goes."""
    if not (iterations := range(chosen[0], min(chosen[1], result.iterations_begun) + 1)):
        return
    yield Paragraph(QCoreApplication.translate("Report", "The working"), SUBSECTION)
    yield Paragraph(" ".join(map(language.say, preamble(result))), colour="muted", leads=True)
    for k in iterations:
        if cancelled():
            raise Cancelled
        working = working_of(result, k, layout)
        yield Paragraph(language.say(working.heading), ITERATION)
        yield from map(_block, rows_of(working, language.locale()))
