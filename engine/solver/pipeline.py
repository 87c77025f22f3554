"""Takes a problem to a checked result, in stages that the window runs one by one.

The check is imported only when asked for, so that a plain search starts quickly.
"""

import math
from collections.abc import Callable, Generator
from dataclasses import replace
from decimal import ROUND_CEILING, Decimal
from fractions import Fraction
from typing import TYPE_CHECKING

from engine.base.notices import Cancelled, InvalidInput, Notice
from engine.base.numbers import Digits, distance, log10, rounded
from engine.formula.tree import Node
from engine.solver.bracketing import find_bracket
from engine.solver.catalogue import Note, Refusal
from engine.solver.preparing.inputs import interval_between
from engine.solver.preparing.validation import prepare, require_few_cuts
from engine.solver.problem import Problem
from engine.solver.running.driver import never, run
from engine.solver.running.iterating import run_iterates
from engine.solver.running.quoting import quote
from engine.solver.running.result import Result
from engine.solver.settings import Location
from engine.solver.steps import Iterate, Step
from engine.solver.task import Task

if TYPE_CHECKING:
    from engine.prover.findings import Check

_INFINITY = Decimal("Infinity")


def _subject(task: Task) -> tuple[Node, Node, Node, bool]:
    """Return the function, the ends and the goal to check. The ends are always the typed ones."""
    typed, tree = task.typed_interval, task.source.tree
    assert tree is not None
    return tree, typed.lower, typed.upper, task.maximise


def _literal(value: Decimal) -> Node:
    return Location.of(Fraction(value)).tree


def with_search_interval(task: Task, cancelled: Callable[[], bool] = never) -> Task:
    """Return the task with the interval that it is to search. Raises InvalidInput."""
    task = bracketed(task, cancelled)
    return task if task.lacks_bracket else _narrowed(task, cancelled)


def bracketed(task: Task, cancelled: Callable[[], bool] = never) -> Task:
    """Return the task after its walk, if it has one to make. Raises InvalidInput."""
    if task.walk is None or task.bracketing is not None:
        return task
    objective = task.source.objective(task, task.digits, cancelled)
    walked = find_bracket(objective, task, task.walk, task.source, task.digits)
    interval = interval_between(walked.ends[0].tree, walked.ends[1].tree)
    source, notes = task.source.after([trial.point for trial in walked.trials]), task.notes
    if walked.found and source.tree is not None:
        digits = 4 + max(3, math.ceil(log10(1 + abs(interval.a) / (interval.width or 1))))
        ends = {"lower": rounded(interval.a, digits), "upper": rounded(interval.b, digits)}
        notes = *notes, Notice(Note.BRACKETED, ends)
    task = replace(task, source=source, notes=notes, bracketing=walked)
    return require_few_cuts(replace(task, interval=interval, typed_interval=interval))


def _narrowed(task: Task, cancelled: Callable[[], bool]) -> Task:
    """Narrow the task to the part around the global optimum, if the problem asks for that."""
    if not task.problem.seek_global:
        return task
    from engine.prover.verdict import global_stretch

    stretch = global_stretch(*_subject(task), cancelled)
    if stretch is None:
        return replace(task, notes=(*task.notes, Notice(Note.NO_GLOBAL)))
    (low, high), typed = stretch, task.typed_interval
    interval = interval_between(
        typed.lower if low is None else _literal(low),
        typed.upper if high is None else _literal(high),
    )
    ends = {
        "lower": rounded(typed.a, 7) if low is None else low,
        "upper": rounded(typed.b, 7) if high is None else high,
    }
    return replace(task, interval=interval, notes=(*task.notes, Notice(Note.NARROWED, ends)))


def rows(
    task: Task, cancelled: Callable[[], bool] = never, *, with_starts: bool = False
) -> Generator[Step | Iterate, None, Result]:
    """Yield each row of a task whose interval is known, and then return the result."""
    if task.method.cuts is not None or task.lacks_bracket:
        return run(task, cancelled)
    return run_iterates(task, cancelled, with_starts=with_starts)


def finish(task: Task, cancelled: Callable[[], bool] = never) -> Result:
    """Find the interval to search, and run the search to its end."""
    cuts = rows(with_search_interval(task, cancelled), cancelled)
    try:
        while not cancelled():
            next(cuts)
    except StopIteration as end:
        result: Result = end.value
        return result
    raise Cancelled


def _check_iterates(result: Result, cancelled: Callable[[], bool]) -> "Check":
    """Find what kind of point was reached, and judge that point in place of a bracket."""
    from engine.prover.findings import Check, meet
    from engine.prover.stationary import nearest_stationary
    from engine.prover.verdict import check_bracket

    task, subject = result.task, _subject(result.task)
    if result.x is None:
        return Check("unknown", point="unknown")
    found = nearest_stationary(subject[0], result.x, task.digits, cancelled)
    around = None if found is None else found.around
    if task.method.keeps_bracket and not meet((result.low, result.high), around):
        # The bracket has closed on an end or a kink, where f′ is not zero.
        found, around = None, (result.low, result.high)
    check = Check("unknown")
    if around is not None and task.has_interval:
        check = check_bracket(*subject, *around, cancelled)
    if found is None:
        return replace(check, point="unknown")
    reach = rounded(max(distance(result.x, end) for end in found.around), 3, ROUND_CEILING)
    return replace(check, point=found.kind, distance=reach, stationary=found.around)


def checked(result: Result, cancelled: Callable[[], bool] = never) -> Result:
    if not result.task.can_be_checked:
        return result
    from engine.prover.verdict import check_bracket

    if result.iterates is not None:
        return replace(result, check=_check_iterates(result, cancelled))
    check = check_bracket(*_subject(result.task), result.low, result.high, cancelled)
    return replace(result, check=check)


def with_closed_form(result: Result, cancelled: Callable[[], bool] = never) -> Result:
    from engine.prover.closed_form.recognition import closed_form

    if result.check is None or result.x is None:
        return result
    if result.iterates is not None and not result.holds_optimum:
        return result
    around = result.check.stationary or (result.low, result.high)
    found = closed_form(*_subject(result.task), *around, result.check, cancelled)
    return replace(result, closed_form=found)


def findings(result: Result, table: Digits | None = None) -> tuple[Notice, ...]:
    """Return the check's verdict in sentences, the headline first.

    They speak of the answer as it is quoted beside a table with these digits.
    """
    check, problem = result.check, result.task.problem
    if check is None:
        return ()
    from engine.prover.findings import lost_at, point_sentences, sentences

    lost = None
    if problem.arithmetic == "double" and check.verdict == "missed" and result.steps:
        # An end that has not moved is the typed end, whichever side of it the double lies.
        unmoved = {result.rows[0].lower.x: -_INFINITY, result.rows[0].upper.x: _INFINITY}
        ends = [[unmoved.get(end.x, Decimal(end.x)) for end in s.after] for s in result.steps]
        lost = lost_at(check, [(low, high) for low, high in ends])
    task = result.task
    walked = task.walk is not None
    if result.iterates is not None and (check.stationary or not task.method.keeps_bracket):
        quoted = quote(result, table)
        bound = None if quoted is None else quoted.bound
        return point_sentences(
            check, task.maximise, task.source.variable, task.has_interval, bound, walked=walked
        )
    return sentences(check, task.maximise, lost, task.source.variable, result.x, walked=walked)


def search(problem: Problem) -> Generator[Step | Iterate, None, Result]:
    """Yield each row of the search. The generator returns the result, without the check."""
    return rows(with_search_interval(prepare(problem)))


def solve(problem: Problem, *, check: bool = True) -> Result:
    """Search, then check the answer and look for its closed form. Raises InvalidInput."""
    if problem.seek_global and not check:
        raise InvalidInput(Notice(Refusal.GLOBAL_NEEDS_CHECK, field="global"))
    result = finish(prepare(problem))
    return with_closed_form(checked(result)) if check else result
