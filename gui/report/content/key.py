"""A key gives each problem's answer and table, in as few pages as can still be read."""

from collections.abc import Iterator
from dataclasses import replace

from PySide6.QtCore import QCoreApplication

from engine.families import result_grid
from engine.problem_sets.reading import Entry, default_name
from engine.problem_sets.results.outcome import outcome_and_result
from engine.problem_sets.results.summary_columns import where_of
from engine.solver.running.result import Result
from engine.tables.grid import Grid, one_line
from engine.tables.table import MIDDLE_COLUMNS, Layout
from gui.common import language
from gui.report.blocks import SECTION, Block, Card, Cards, Paragraph, Progress
from gui.report.content.cards import entries_of, in_pairs, label, title_of
from gui.report.content.pieces import table
from gui.report.request import Request
from gui.views.answer import answer_line, word_answer
from gui.workers.job_queue import IsCancelled

_SIZE = 9
_DECIDING_COLUMNS = ("iteration", "a", "x1", "x2", "b", "f_x1", "f_x2")
_CHARACTERS_IN_A_PAIR, _CHARACTERS_ALONE = 70, 140
"""A card holds a table of this many characters across, beside another card or alone."""
_MOST_ROWS = 70
_LONGEST_LINE = 400


def _tables(result: Result, layout: Layout) -> list[Grid]:
    """Return the tables with only the columns that decide a cut, unless the user chose others."""
    task = result.task
    if layout.columns is None:
        middle = () if task.method.has_two_probes else MIDDLE_COLUMNS
        relative = ("relative",) * (task.stop == "relative")
        layout = replace(layout, columns=(*_DECIDING_COLUMNS, *middle, *relative))
    return [grid for grid in result_grid(result, layout, language.locale()).parts if grid.rows]


def _characters(grid: Grid) -> int:
    return sum(1 + max(map(len, cells)) for cells in zip(grid.headings, *grid.rows, strict=True))


def _as_typed(result: Result, names_method: bool) -> str:
    problem = result.task.completed
    parts = [default_name(problem), *problem.definitions, where_of(problem)]
    parts += [language.say(result.task.method.title)] * names_method
    text = one_line("; ".join(filter(None, parts))).replace("=", " = ").replace("  ", " ")
    return text if len(text) <= _LONGEST_LINE else f"{text[:_LONGEST_LINE]}…"


def _card(entry: Entry, number: int, request: Request, mixed: bool, cancelled: IsCancelled) -> Card:
    outcome, result = outcome_and_result(entry, cancelled, closed_form=False)
    faults = [language.abridge(language.say(outcome.error))] if outcome.error else []
    if result is None:
        return Card(label(entry, number), faults)
    layout = entry.layout or request.layout
    answer = word_answer(result, layout)
    found = "   ".join(filter(None, (f"{label(entry, number)}:", answer_line(answer), answer.f)))
    doubts = [answer.verdict] if answer.verdict and answer.tone != "good" else []
    return Card(found, [_as_typed(result, mixed), *faults, *doubts], _tables(result, layout))


def _problems(request: Request, cancelled: IsCancelled) -> Iterator[Card | Block]:
    entries = entries_of(request)
    mixed = len({entry.problem.method for entry in entries if entry.problem}) > 1
    for number, entry in enumerate(entries, 1):
        yield Progress((number - 1) / len(entries))
        card = _card(entry, number, request, mixed, cancelled)
        width = max(map(_characters, card.tables), default=0)
        if width > _CHARACTERS_ALONE or sum(len(grid.rows) for grid in card.tables) > _MOST_ROWS:
            yield Paragraph(card.title, bold=True, leads=True)
            yield Paragraph(" ".join(map(str, card.lines)), leads=True)
            for grid in card.tables:  # An ordinary table can wrap, and run on to the next page.
                yield from table(grid.headings, grid.numeric, grid.rows)
        else:
            yield card if width <= _CHARACTERS_IN_A_PAIR else Cards([card], 1, _SIZE)


def key_blocks(request: Request, cancelled: IsCancelled) -> Iterator[Block]:
    heading = QCoreApplication.translate("Report", "{0}: the key").format(title_of(request))
    yield Paragraph(heading, SECTION)
    yield from in_pairs(_problems(request, cancelled), _SIZE)
