"""From a problem to a checked result, in stages that the window runs one by one.

The check is imported only when asked for, so that a plain search starts quickly.
"""

import math
from collections.abc import Callable, Generator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from engine.base.notices import Cancelled, InvalidInput, Notice
from engine.base.numbers import log10, rounded
from engine.formula.tree import Node
from engine.solver.bracketing import find_bracket
from engine.solver.catalogue import Note, Refusal
from engine.solver.preparing.inputs import interval_between
from engine.solver.preparing.validation import prepare, require_few_cuts
from engine.solver.problem import Problem
from engine.solver.running.driver import never, run
from engine.solver.running.result import Result
from engine.solver.settings import Location
from engine.solver.steps import Step
from engine.solver.task import Task

_INFINITY = Decimal("Infinity")


def _subject(task: Task) -> tuple[Node, Node, Node, bool]:
    """What the check is about: always the typed interval."""
    typed, tree = task.typed_interval, task.source.tree
    assert tree is not None
    return tree, typed.lower, typed.upper, task.maximise


def _literal(value: Decimal) -> Node:
    return Location.of(Fraction(value)).tree


def aimed(task: Task, cancelled: Callable[[], bool] = never) -> Task:
    """The task with the interval that it is to search. Raises InvalidInput."""
    task = bracketed(task, cancelled)
    return task if task.lacks_bracket else _narrowed(task, cancelled)


def bracketed(task: Task, cancelled: Callable[[], bool] = never) -> Task:
    """The task after its walk, if it has one to make. Raises InvalidInput."""
    if task.walk is None or task.bracketing is not None:
        return task
    objective = task.source.objective(task, task.digits, cancelled)
    walked = find_bracket(objective, task, task.walk, task.source.variable, task.digits)
    interval = interval_between(walked.ends[0].tree, walked.ends[1].tree)
    source, notes = task.source.after([trial.point for trial in walked.trials]), task.notes
    if walked.found and source.tree is not None:
        digits = 4 + max(3, math.ceil(log10(1 + abs(interval.a) / (interval.width or 1))))
        ends = {"lower": rounded(interval.a, digits), "upper": rounded(interval.b, digits)}
        notes = *notes, Notice(Note.BRACKETED, ends)
    task = replace(task, source=source, notes=notes, bracketing=walked)
    return require_few_cuts(replace(task, interval=interval, typed_interval=interval))


def _narrowed(task: Task, cancelled: Callable[[], bool]) -> Task:
    """To the part around the global optimum, if the problem asks for that."""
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


def finish(task: Task, cancelled: Callable[[], bool] = never) -> Result:
    """Aim a search, and run it to its end."""
    cuts = run(aimed(task, cancelled), cancelled)
    try:
        while not cancelled():
            next(cuts)
    except StopIteration as end:
        result: Result = end.value
        return result
    raise Cancelled


def checked(result: Result, cancelled: Callable[[], bool] = never) -> Result:
    if not result.task.can_be_checked:
        return result
    from engine.prover.verdict import check_bracket

    check = check_bracket(*_subject(result.task), result.a, result.b, cancelled)
    return replace(result, check=check)


def with_closed_form(result: Result, cancelled: Callable[[], bool] = never) -> Result:
    from engine.prover.closed_form.recognition import closed_form

    if result.check is None or result.x is None:
        return result
    found = closed_form(*_subject(result.task), result.a, result.b, result.check, cancelled)
    return replace(result, closed_form=found)


def findings(result: Result) -> tuple[Notice, ...]:
    """The check's verdict in sentences, the headline first."""
    from engine.prover.findings import lost_at, sentences

    check, problem = result.check, result.task.problem
    if check is None:
        return ()
    lost = None
    if problem.arithmetic == "double" and check.verdict == "missed":
        # An end that has not moved is the typed end, whichever side of it the double lies.
        unmoved = {result.rows[0].lower.x: -_INFINITY, result.rows[0].upper.x: _INFINITY}
        ends = [[unmoved.get(end.x, Decimal(end.x)) for end in s.after] for s in result.steps]
        lost = lost_at(check, [(low, high) for low, high in ends])
    task = result.task
    walked = task.walk is not None
    return sentences(check, task.maximise, lost, task.source.variable, result.x, walked=walked)


def search(problem: Problem) -> Generator[Step, None, Result]:
    """Yield each cut of the search. The generator returns the result, without the check."""
    return run(aimed(prepare(problem)))


def solve(problem: Problem, *, check: bool = True) -> Result:
    """Search, then check the answer and look for its closed form. Raises InvalidInput."""
    if problem.seek_global and not check:
        raise InvalidInput(Notice(Refusal.GLOBAL_NEEDS_CHECK, field="global"))
    result = finish(prepare(problem))
    return with_closed_form(checked(result)) if check else result
