"""A report gives each problem's statement, result and plot, and then its working."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QCoreApplication

from engine.base.notices import InvalidInput
from engine.base.numbers import to_decimals
from engine.families import presenter_of, result_grid
from engine.formula.printing.latex import to_latex
from engine.formula.reading.reader import parse_constant
from engine.formula.tree import Variable
from engine.plotting.convergence import Convergence, convergence
from engine.plotting.curves.sampling import sample
from engine.plotting.landmarks import optimum_places
from engine.problem_sets.catalogue import Heading
from engine.problem_sets.columns.cells import literal
from engine.problem_sets.results.outcome import Outcome
from engine.problem_sets.results.summary import summary_texts
from engine.solver.running.result import Result
from engine.solver.task import Task
from engine.tables.grid import Grid
from engine.tables.table import Layout
from engine.teaching.answer import word_answer as whole_answer
from engine.teaching.figures import readable_form
from engine.teaching.moment import Moment
from engine.teaching.quantities import measurements_grid
from engine.teaching.statement import derivatives_latex, problem_latex
from gui.common import language
from gui.report.blocks import (
    SUBSECTION,
    Block,
    Equation,
    Figure,
    FunctionFigure,
    Paragraph,
    Preparation,
)
from gui.report.content.experiment import experiment_outcome, experiment_statement
from gui.report.content.pieces import equation, table
from gui.report.content.working import worked_iterations
from gui.views.answer import word_answer
from gui.workers.job_queue import IsCancelled

_CHARACTERS_IN_A_LINE = 150
"""This many characters fit across a table in its smallest type."""
_DECIMALS = 6
_TONES = {"good": "good", "bad": "bad", "warning": "gold_ink", "muted": "muted"}


def statement(task: Task) -> Iterator[Paragraph | Equation]:
    problem = task.completed
    if task.maximise:
        yield Paragraph(QCoreApplication.translate("Report", "Find the maximum of"))
    else:
        yield Paragraph(QCoreApplication.translate("Report", "Find the minimum of"))
    if problem.experiment is not None:
        yield from experiment_statement(task)
        return
    function, where = problem_latex(task, language.locale().decimal_comma)
    yield equation(function, "; ".join((problem.formula, *problem.definitions)))
    yield from map(equation, derivatives_latex(task, language.locale().decimal_comma))
    walk = f"x₀ = {problem.start}, h = {problem.step}"
    given = problem.points or f"{problem.lower} … {problem.upper}"
    yield equation(where, walk if problem.start else given)
    if problem.degrees:
        yield Paragraph(QCoreApplication.translate("Report", "Angles are in degrees."))


def expected_figures(outcome: Outcome) -> str:
    """Write an expected formula, such as 3pi/2, in figures. Return nothing for a plain number."""
    if outcome.expected is None or literal(outcome.entry.expected or "") is not None:
        return ""
    decimals = _DECIMALS if outcome.quoted is None else -int(outcome.quoted.as_tuple().exponent)
    return language.locale().number(to_decimals(outcome.expected, max(0, decimals)))


def _expected_equation(typed: str, variable: str) -> Paragraph | Equation:
    text = f"{variable} = {typed}"
    try:
        tree = parse_constant(typed).tree
    except InvalidInput:  # It uses the problem's own names.
        return Paragraph(text)
    value = to_latex(tree, decimal_comma=language.locale().decimal_comma)
    return equation(f"{to_latex(Variable(variable))} = {value}", text)


def _against_expected(outcome: Outcome, variable: str) -> str:
    texts = summary_texts(outcome, language.locale())
    expected = f"{variable} = {texts[Heading.EXPECTED]}"
    if figures := expected_figures(outcome):  # The formula itself is typeset above.
        expected = f"{variable} ≈ {language.abridge(figures)}"
    if outcome.difference is None:
        return QCoreApplication.translate("Report", "Expected: {0}.").format(expected)
    if outcome.matches:
        words = QCoreApplication.translate(
            "Report", "Expected: {0}. It matches; the difference is {1}."
        )
    else:
        words = QCoreApplication.translate(
            "Report", "Expected: {0}. It does not match; the difference is {1}."
        )
    told = words.format(expected, texts[Heading.DIFFERENCE])
    return " ".join((told, *map(language.say, outcome.rule)))


def _expectation(outcome: Outcome, variable: str) -> Iterator[Paragraph | Equation]:
    if outcome.entry.expected is not None:
        if expected_figures(outcome):
            yield Paragraph(QCoreApplication.translate("Report", "The expected answer:"))
            yield _expected_equation(outcome.entry.expected, variable)
        yield Paragraph(_against_expected(outcome, variable))


def findings(
    result: Result, outcome: Outcome, layout: Layout, own: Sequence[Paragraph] = ()
) -> Iterator[Paragraph | Equation]:
    """Yield the result, its comparison with the expected value, and the verdict.

    `own` states the author's result, if that is the one to compare with the expected value.
    """
    answer = word_answer(result, layout)
    if result.task.problem.experiment is not None:  # A measured value is evidence, so it is whole.
        answer = answer._replace(f=whole_answer(result, layout, language.locale()).f)
    bounded = (
        f"{answer.x} {answer.bound}" if answer.bound[:1] in "±" else f"{answer.x}, {answer.bound}"
    )
    headline = f"{answer.goal}: {bounded}".strip() if answer.x else answer.goal
    words = QCoreApplication.translate("Report", "Result. {0}")
    if own:
        yield from (*own, *_expectation(outcome, result.task.source.variable))
        words = QCoreApplication.translate("Report", "Golden Cut's result. {0}")
    yield Paragraph(words.format(headline), bold=True)
    yield Paragraph(";  ".join(filter(None, (answer.f, answer.value, answer.error, answer.cost))))
    if result.closed_form is not None:
        yield Paragraph(QCoreApplication.translate("Report", "In closed form:"))
        name, form = result.task.source.variable, result.closed_form
        yield equation(
            f"{to_latex(Variable(name))} = {form.latex}", f"{name} = {readable_form(form.text)}"
        )
    if not own:
        yield from _expectation(outcome, result.task.source.variable)
    yield Paragraph(answer.verdict, bold=True, colour=_TONES[answer.tone])
    yield Paragraph(" ".join(answer.details))
    if result.task.problem.experiment is not None:
        yield from experiment_outcome(result)


def main_plot(result: Result, layout: Layout, cancelled: IsCancelled) -> Iterator[Block]:
    task, check, rows = result.task, result.check, result.all_rows
    moment = Moment(task, rows, len(rows) - 1, result=result)
    through = () if check is None else optimum_places(check)
    presenter = presenter_of(moment)
    margin = presenter.overview_margin
    curve = sample(task, presenter.overview(moment), cancelled, margin=margin, through=through)
    if result.answer is None:
        caption = QCoreApplication.translate("Report", "Where the search ended.")
    elif result.iterates is not None:
        caption = QCoreApplication.translate(
            "Report", "The gold dot is the point found. The grey marks are the points before it."
        )
    else:
        caption = QCoreApplication.translate(
            "Report", "The gold dot is the point found. The bars show the bracket at each cut."
        )
    yield from [Preparation(FunctionFigure)] * 2
    yield Figure(FunctionFigure(curve, moment, check, layout), caption)


def measurements(result: Result) -> Iterator[Block]:
    """List the measurements. Even the short form has them, as they are the evidence."""
    if result.task.problem.experiment is not None:
        grid = measurements_grid(result.task.problem, result, language.locale())
        yield from _titled(QCoreApplication.translate("Report", "Measurements"), grid)


def _titled(title: str, grid: Grid | None) -> Iterator[Block]:
    if grid is not None and grid.rows:
        yield Paragraph(title, SUBSECTION)
        yield from table(grid.headings, grid.numeric, grid.rows)


def _fitted(cuts: Grid, task: Task, layout: Layout) -> Grid:
    """Drop the least needed columns, so that no number is broken over lines."""
    keys = layout.keys(task)
    columns = zip(keys, cuts.headings, *cuts.rows, strict=True)
    needs = {key: 2 + max(map(len, cells)) for key, *cells in columns}
    return cuts.only([keys.index(key) for key in layout.fitting(needs, _CHARACTERS_IN_A_LINE)])


def _walk(result: Result, layout: Layout, cancelled: IsCancelled) -> Iterator[Block]:
    """Show the walk. If it found no bracket, it is on the main plot already."""
    task = result.task
    if task.trials and not task.lacks_bracket:
        moment = Moment(task, result.all_rows, len(task.trials) - 1, result=result)
        yield Paragraph(
            language.abridge(
                " ".join(map(language.say, presenter_of(moment).sentences(moment, layout)))
            )
        )
        curve = sample(task, presenter_of(moment).overview(moment), cancelled)
        caption = QCoreApplication.translate("Report", "The trials, and the bracket found.")
        yield from [Preparation(FunctionFigure)] * 2
        yield Figure(FunctionFigure(curve, moment, None, layout), caption)


def working(
    result: Result, layout: Layout, worked: tuple[int, int], cancelled: IsCancelled
) -> Iterator[Block]:
    """Yield the blocks that the short form leaves out."""
    grid = result_grid(result, layout, language.locale())
    yield from _titled(QCoreApplication.translate("Report", "Table of trials"), grid.before)
    yield from _walk(result, layout, cancelled)
    yield from worked_iterations(result, layout, worked, cancelled)
    if result.task.method.moves is None:
        cuts = _fitted(grid, result.task, layout)
        yield from _titled(QCoreApplication.translate("Report", "Table of cuts"), cuts)
        caption = QCoreApplication.translate("Report", "How the bracket shrinks.")
    else:
        yield from _titled(QCoreApplication.translate("Report", "Table of iterations"), grid)
        caption = QCoreApplication.translate("Report", "The length of each step, and the error.")
    if result.iterations:
        yield Paragraph(QCoreApplication.translate("Report", "Convergence"), SUBSECTION)
        yield from [Preparation(Convergence)] * 2
        yield Figure(convergence(result), caption)
