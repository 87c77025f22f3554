"""Marks each number of a work as right, wrong, following from a slip, or not understood."""

from collections.abc import Iterator

from engine.marking.ending.ending import Ending
from engine.marking.judgement import Finding, Mark, MarkedNumber
from engine.marking.placing.layout import Layout
from engine.marking.placing.matching import Cell
from engine.marking.reading.numerals import Numeral
from engine.marking.replaying.rows import is_place


def marks(
    layout: Layout, ending: Ending, findings: list[Finding], spoiled: set[int]
) -> list[MarkedNumber]:
    """Mark the results. A term of a sum gets the mark of the result that it repeats, if any."""
    marked = [*_marks_of_results(layout, ending, findings, spoiled)]
    by_value = {n.value: each for n, each in zip(layout.numerals, marked, strict=True)}
    for term in layout.placing.work.terms:
        like = by_value.get(term.value, MarkedNumber(term.span, "unread"))
        marked.append(
            like._replace(span=term.span, mark="follows" if like.mark == "wrong" else like.mark)
        )
    return sorted(marked, key=lambda number: number.span)


def _marks_of_results(
    layout: Layout, ending: Ending, findings: list[Finding], spoiled: set[int]
) -> Iterator[MarkedNumber]:
    wrong = {finding.span for finding in findings} | {n.span for n in layout.placing.holes}
    answers = {numeral.at for numeral in ending.answers.acceptable} | ending.answers.values
    cells = (layout.cell(layout.numerals[at]) for at in spoiled)
    has_strayed = any(cell and is_place(cell.name) for cell in cells)
    for numeral in layout.numerals:
        cell, is_answer = layout.cell(numeral), numeral.at in answers
        is_blamed = numeral.at in spoiled or numeral.span in wrong
        if cell and not (is_answer or is_blamed) and _is_by_chance(layout, ending, numeral, cell):
            cell = None
        mark: Mark = "right" if cell or is_answer else "unread"
        if numeral.at in spoiled or (is_answer and (has_strayed or (spoiled and not cell))):
            mark = "follows"
        if numeral.span in wrong:
            mark = "wrong"
        if cell:
            name = layout.placing.row(cell.k).name_of(cell.name)
            yield MarkedNumber(numeral.span, mark, cell.k, name)
        else:
            yield MarkedNumber(numeral.span, mark)


def _is_by_chance(layout: Layout, ending: Ending, numeral: Numeral, cell: Cell) -> bool:
    """Say whether a number only happens to equal some quantity of the search."""
    placing = layout.placing
    if numeral.at in placing.cells:
        return False
    if numeral.at in placing.work.counters or not (layout.rows or ending.answers.acceptable):
        return True
    if numeral == ending.answer:
        return not layout.rows or cell.k < layout.made
    return numeral.weight < 2 and not placing.row(cell.k).is_basic(cell.name)
