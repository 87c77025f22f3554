"""Runs every method on one problem."""

from collections.abc import Callable, Iterator

from engine.base.notices import InvalidInput
from engine.base.numbers import log10, plain, rounded
from engine.solver.methods import TWO_PROBE_METHODS
from engine.solver.methods.method import Method
from engine.solver.pipeline import checked, finish
from engine.solver.preparing.options import for_method
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem
from engine.solver.running.result import quote
from engine.tables.table import Layout
from engine.teaching.answer import caveat
from engine.teaching.figures import width_of
from engine.teaching.scoreboard import Score


def _score(problem: Problem, method: Method, cancelled: Callable[[], bool]) -> Score:
    try:
        result = finish(prepare(for_method(problem, method)), cancelled)
    except InvalidInput as refused:
        return Score(method, remark=refused.notice)
    if result.task.lacks_bracket:
        return Score(method, remark=result.error)
    quoted = quote(result, Layout().digits_for(result.task))
    widths = [width_of(row) for row in result.rows]
    figures = (
        "" if quoted is None else quoted.x_text,
        plain(rounded(widths[-1], 3)),
        str(result.iterations),
        str(result.evaluations),
    )
    remark = caveat(result if result.error else checked(result, cancelled))
    if not all(widths):
        return Score(method, figures, remark)
    spent = [0, *(step.evaluations for step in result.steps)]
    return Score(method, figures, remark, spent, [log10(width) for width in widths])


def scores(problem: Problem, cancelled: Callable[[], bool]) -> Iterator[Score]:
    return (_score(problem, method, cancelled) for method in TWO_PROBE_METHODS.values())
