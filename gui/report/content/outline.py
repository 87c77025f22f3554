"""This module lays out a whole report in the window's language, on a worker thread."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from PySide6.QtCore import QCoreApplication, QDate, QLocale

from engine.base.notices import Cancelled, InvalidInput
from engine.formula.printing.equation import equation_latex
from engine.problem_sets.catalogue import Heading
from engine.problem_sets.reading import Entry, default_name, is_unnamed
from engine.problem_sets.results.outcome import Outcome, outcome_and_result, outcome_of
from engine.problem_sets.results.summary import match_rule, summary_texts
from engine.solver.objective.formula_source import FormulaSource
from engine.solver.pipeline import checked, with_closed_form
from engine.solver.preparing.validation import prepare
from engine.solver.running.result import Result
from engine.tables.grid import one_line
from engine.teaching.answer import Claim
from gui.common import language
from gui.report.blocks import SECTION, TITLE, Block, Cell, Paragraph, Progress
from gui.report.content import problem
from gui.report.content.comparison import comparison
from gui.report.content.method import Methods
from gui.report.content.own_work import OwnWork
from gui.report.content.pieces import prose, table, typeset_cell
from gui.report.request import Request
from gui.workers.job_queue import IsCancelled

_SUMMARY = (
    Heading.NAME, Heading.FORMULA, Heading.INTERVAL, Heading.OBTAINED, Heading.EXPECTED,
    Heading.DIFFERENCE, Heading.MATCH, Heading.VERDICT,
)  # fmt: skip
_NUMERIC = (Heading.OBTAINED, Heading.EXPECTED, Heading.DIFFERENCE)
_LETTERS_IN_A_CELL = 30
_LONGEST_NAME = 300


def _own_words(heading: str, text: str) -> Iterator[Block]:
    if paragraphs := list(prose(text)):
        yield Paragraph(heading, SECTION)
        yield from paragraphs


def _front(request: Request) -> Iterator[Block]:
    yield Paragraph(one_line(request.title)[:_LONGEST_NAME], TITLE)
    today = QLocale().toString(QDate.currentDate(), "d MMMM yyyy")
    yield Paragraph(
        " · ".join(filter(None, (one_line(request.writeup.author), today))), colour="muted"
    )
    yield from _own_words(QCoreApplication.translate("Report", "Aim"), request.writeup.aim)


def _solved(
    result: Result,
    outcome: Outcome,
    methods: Methods,
    request: Request,
    cancelled: IsCancelled,
    own: Sequence[Paragraph] = (),
) -> Iterator[Block]:
    layout = outcome.entry.layout or request.layout
    opening = (
        *problem.statement(result.task),
        *methods.particulars(result.task, layout),
        *problem.findings(result, outcome, layout, own),
    )
    yield from (block._replace(leads=True) for block in opening)  # On the page of the plot.
    yield from problem.main_plot(result, layout, cancelled)
    yield from problem.measurements(result)
    if not request.short:
        yield from problem.working(result, layout, request.worked, cancelled)


def _one_problem(result: Result, request: Request, cancelled: IsCancelled) -> Iterator[Block]:
    if result.check is None:
        result = checked(result, cancelled)
    if result.closed_form is None:
        result = with_closed_form(result, cancelled)
    own = OwnWork(result, request, cancelled) if request.shows_work and request.has_work else None
    entry = Entry(None, "", result.task.problem, request.expected)
    outcome = outcome_of(entry, result, own.answer if own else None)
    methods = Methods()
    methods.include(result.task, request.layout)
    yield from methods.sections()
    yield Paragraph(QCoreApplication.translate("Report", "Problem"), SECTION)
    yield from _solved(result, outcome, methods, request, cancelled, [*own.result()] if own else ())
    if request.compares:
        yield from comparison(result.task, request.methods, cancelled)
    if own:
        yield from own.section()


def _own_name(entry: Entry) -> str:
    """Return the entry's name, or nothing if it only repeats the formula."""
    return "" if is_unnamed(entry) else one_line(entry.name)[:_LONGEST_NAME]


def _summary_row(number: int, outcome: Outcome, result: Result | None) -> dict[Heading, Cell]:
    locale, name = language.locale(), _own_name(outcome.entry)
    texts = summary_texts(outcome, locale)
    texts[Heading.EXPECTED] = problem.expected_figures(outcome) or texts[Heading.EXPECTED]
    texts[Heading.OBTAINED] = texts[Heading.OBTAINED] or locale.say(Claim.NOTHING)
    cells: dict[Heading, Cell] = {**texts, **{c: language.abridge(texts[c]) for c in _NUMERIC}}
    cells[Heading.NAME] = f"{number}. {name}".rstrip()
    if result is not None and isinstance(source := result.task.source, FormulaSource):
        latex = equation_latex(
            source.formula,
            decimal_comma=locale.decimal_comma,
            letters=_LETTERS_IN_A_CELL,
            definitions=True,
        )
        cells[Heading.FORMULA] = typeset_cell(latex, texts[Heading.FORMULA], 13)
    elif result is not None:
        cells[Heading.FORMULA] = one_line(default_name(result.task.problem))
    return cells


def _summary(rows: Sequence[dict[Heading, Cell]]) -> Iterator[Block]:
    columns = [column for column in _SUMMARY if any(row[column] for row in rows)]
    yield Paragraph(QCoreApplication.translate("Report", "Summary"), SECTION)
    yield from table(
        [language.say(column) for column in columns],
        [column in _NUMERIC for column in columns],
        [[row[column] for column in columns] for row in rows],
    )


def _methods(entries: Sequence[Entry], request: Request, cancelled: IsCancelled) -> Methods:
    methods = Methods()
    for entry in entries:
        if cancelled():
            raise Cancelled
        if entry.problem is not None:
            with suppress(InvalidInput):  # Its own section says what is wrong.
                methods.include(prepare(entry.problem), entry.layout or request.layout)
    return methods


def _whole_set(
    entries: Sequence[Entry], request: Request, cancelled: IsCancelled
) -> Iterator[Block]:
    methods, rows = _methods(entries, request, cancelled), []
    outcomes = []
    yield from methods.sections()
    for number, entry in enumerate(entries, 1):
        yield Progress((number - 1) / len(entries))
        outcome, result = outcome_and_result(entry, cancelled, closed_form=not request.short)
        name, plain = _own_name(entry), QCoreApplication.translate("Report", "Problem {0}")
        yield Paragraph(". ".join(filter(None, (plain.format(number), name))), SECTION)
        if result is None:
            texts = summary_texts(outcome, language.locale())
            yield from prose(texts[Heading.FORMULA])
            yield Paragraph(texts[Heading.REMARKS], colour="bad")
        else:
            own = replace(outcome, rule=outcome.own_rule)  # The summary says the rest.
            yield from _solved(result, own, methods, request, cancelled)
            if request.compares:
                yield from comparison(result.task, request.methods, cancelled)
        outcomes.append(outcome)
        rows.append(_summary_row(number, outcome, result))
    yield from _summary(rows)
    yield Paragraph(match_rule(outcomes, language.locale()), colour="muted")


def report_blocks(request: Request, cancelled: IsCancelled) -> Iterator[Block]:
    yield from _front(request)
    if isinstance(request.subject, Result):
        yield from _one_problem(request.subject, request, cancelled)
    else:
        yield from _whole_set(request.subject, request, cancelled)
    conclusions = QCoreApplication.translate("Report", "Conclusions")
    yield from _own_words(conclusions, request.writeup.conclusions)
