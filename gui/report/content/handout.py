"""A handout gives a class its problems, as one list or as slips to cut out.

Nothing is solved here, so no answer can reach it.
"""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QCoreApplication

from engine.base.notices import Cancelled, InvalidInput, Notice, NoticeError
from engine.marking.classes.naming import Names
from engine.problem_sets.reading import Entry, default_name
from engine.problem_sets.results.summary_columns import where_of
from engine.problem_sets.variants.catalogue import VariantFault
from engine.solver.preparing.validation import prepare
from engine.solver.task import Task
from engine.teaching.statement import function_as_set, rule_latex, terms_latex, walk_latex
from gui.common import language
from gui.report.blocks import BODY, TEXT_WIDTH, TITLE, Block, Card, Cards, Cell, Paragraph, Progress
from gui.report.content.cards import entries_of, in_pairs, label, title_of
from gui.report.content.method import arithmetic, method_title, stop_rule
from gui.report.content.pieces import equation, prose, typeset_cell
from gui.report.request import Request
from gui.workers.job_queue import IsCancelled

_EQUATION_SIZE = 14
_WIDEST_IN_A_PAIR = 0.45 * TEXT_WIDTH


def _task(entry: Entry, number: int, cancelled: IsCancelled) -> Task:
    """Return the entry's task, or raise NoticeError if its problem cannot be read."""
    if cancelled():
        raise Cancelled
    reason = entry.fault
    if entry.problem is not None:
        try:
            return prepare(entry.problem)
        except InvalidInput as refused:
            reason = refused.notice
    raise NoticeError(Notice(VariantFault.UNREADABLE, {"number": number, "reason": reason}))


def _instructions(task: Task, entry: Entry, request: Request) -> Iterator[str]:
    """Say all that a student needs to arrive at the key's table."""
    problem = task.completed
    if task.maximise:
        yield QCoreApplication.translate("Report", "Find the maximum.")
    else:
        yield QCoreApplication.translate("Report", "Find the minimum.")
    yield f"{method_title(task)}."
    if task.count is None:
        yield stop_rule(task)
    elif problem.evaluations is None:
        yield QCoreApplication.translate("Report", "Iterations: {0}.").format(task.count)
    else:
        yield QCoreApplication.translate("Report", "Evaluations: {0}.").format(problem.evaluations)
    if problem.keep == "latest":
        yield QCoreApplication.translate("Report", "Keep the latest three points.")
    if task.report == "best":
        yield QCoreApplication.translate("Report", "The answer is the best point.")
    if problem.degrees:
        yield QCoreApplication.translate("Report", "Angles are in degrees.")
    digits = (entry.layout or request.layout).digits_for(task)
    if problem.round is not None:
        yield arithmetic(task)
    elif digits.significant:
        yield QCoreApplication.translate("Report", "Significant digits: {0}.").format(digits.count)
    else:
        yield QCoreApplication.translate("Report", "Decimal places: {0}.").format(digits.count)


def _rules(task: Task, entry: Entry, request: Request) -> Iterator[str]:
    """Give the formulas that place the points, as courses differ in them."""
    comma = language.locale().decimal_comma
    if task.walk is not None:
        yield walk_latex(task, comma)
    yield rule_latex(task, (entry.layout or request.layout).names, comma)


def _file_naming(entries: Sequence[Entry], names: Names, place: int) -> list[str]:
    """Say how to name the file, if that name would lead the marking to this problem."""
    name = entries[place].name.strip()
    key = name if name.isdecimal() else place + 1
    stated = names.stated([f"variant{key}"])
    if len(entries) == 1 or stated is None or stated.places != [place]:
        return []
    line = QCoreApplication.translate(
        "Report", "Put your number in the name of the file that you hand in, as in variant{0}.txt."
    )
    return [line.format(key)]


def statement_of(task: Task) -> list[Cell]:
    comma = language.locale().decimal_comma
    function, terms = function_as_set(task, comma), terms_latex(task, comma)
    problem = task.completed
    if problem.experiment is not None:
        return [default_name(problem), typeset_cell(terms, "", _EQUATION_SIZE)]
    given = {"h": problem.step, "T": problem.tolerance if task.count is None else None}
    where = [where_of(problem), *(f"{name} = {text}" for name, text in given.items() if text)]
    return [
        typeset_cell(function, "; ".join((problem.formula, *problem.definitions)), _EQUATION_SIZE),
        typeset_cell(terms, ", ".join(where), _EQUATION_SIZE),
    ]


def _typeset(rules: Sequence[str]) -> list[Cell]:
    return [typeset_cell(rule, "", _EQUATION_SIZE) for rule in rules]


def _slips(request: Request, cancelled: IsCancelled) -> Iterator[Block]:
    entries = entries_of(request)
    names = Names([entry.name for entry in entries])
    own_words = [paragraph.text for paragraph in prose(request.writeup.aim)]
    for number, entry in enumerate(entries, 1):
        yield Progress(number / len(entries))
        task = _task(entry, number, cancelled)
        told = " ".join(_instructions(task, entry, request))
        lines = [*statement_of(task), told, *_typeset([*_rules(task, entry, request)]), *own_words]
        lines += _file_naming(entries, names, number - 1)
        slip = Card(f"{title_of(request)} · {label(entry, number)}", lines)
        yield Cards([slip], 1, BODY.size, is_cut_out=True)


def _shared(lists: Sequence[Sequence[str]]) -> list[str]:
    return [text for text in lists[0] if all(text in other for other in lists)]


def _list(request: Request, cancelled: IsCancelled) -> Iterator[Card | Block]:
    """Yield the handout as one list. What holds for every problem is said once, at the top."""
    entries = entries_of(request)
    tasks = [(_task(entry, number, cancelled), entry) for number, entry in enumerate(entries, 1)]
    told = [[*_instructions(*each, request)] for each in tasks]
    rules = [[*_rules(*each, request)] for each in tasks]
    told_once, rules_once = _shared(told), _shared(rules)
    yield Paragraph(title_of(request), TITLE)
    yield from prose(request.writeup.aim)
    naming = _file_naming(entries, Names([entry.name for entry in entries]), 0)
    yield Paragraph(" ".join((*told_once, *naming)))
    yield from map(equation, rules_once)
    for place, (task, entry) in enumerate(tasks):
        yield Progress(place / len(tasks))
        own = " ".join(text for text in told[place] if text not in told_once)
        own_rules = _typeset([rule for rule in rules[place] if rule not in rules_once])
        card = Card(
            label(entry, place + 1), [*filter(None, (*statement_of(task), own, *own_rules))]
        )
        widest = max((line.width for line in card.lines if not isinstance(line, str)), default=0)
        yield card if widest <= _WIDEST_IN_A_PAIR else Cards([card], 1, BODY.size)


def handout_blocks(request: Request, cancelled: IsCancelled) -> Iterator[Block]:
    if request.form == "slips":
        return _slips(request, cancelled)
    return in_pairs(_list(request, cancelled), BODY.size)
