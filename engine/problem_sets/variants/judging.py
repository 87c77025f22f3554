"""Decides whether one variant is a fair exercise."""

from collections.abc import Callable, Container, Hashable
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from engine.base.notices import InvalidInput, Notice
from engine.base.numbers import Digits, distance, rounded
from engine.problem_sets.variants.catalogue import Rejection
from engine.problem_sets.variants.close_calls import decisions, is_clear
from engine.prover.findings import Check
from engine.prover.verdict import check_bracket
from engine.solver.pipeline import checked, finish
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem
from engine.solver.running.result import Result
from engine.tables.table import MAX_DIGITS, Layout

_SHAPES = {
    "monotone": Rejection.AT_END,
    "multimodal": Rejection.NOT_UNIMODAL,
    "flat": Rejection.NOT_UNIMODAL,
    "unknown": Rejection.UNPROVEN,
}


class Judgement(NamedTuple):
    rejection: Rejection | None
    ending: Hashable = None
    """A variant that passes ends in this bracket, or at this point, as its table shows it."""
    digits_needed: int | None = None
    """A variant that was rejected as too close to call would pass with this many digits."""
    fault: Notice | None = None


def _ending(result: Result, digits: Digits) -> Hashable:
    if result.has_bracket:
        return digits.round(result.final.lower.x), digits.round(result.final.upper.x)
    return None if result.x is None else digits.round(result.x)


def _shape_fault(check: Check) -> Rejection | None:
    if check.verdict in ("undefined", "unbounded"):
        return Rejection.UNDEFINED
    return _SHAPES.get(check.shape)


def _proof(result: Result, cancelled: Callable[[], bool]) -> tuple[Check, bool]:
    """Return what is proven of f on the interval, and whether the run found its optimum."""
    task, check = result.task, checked(result, cancelled).check
    if check is not None and check.interval is not None:
        return check, check.verdict == "global"
    # A run of iterates that went astray has had no check of f, whose shape may be the cause.
    typed = task.typed_interval
    assert task.source.tree is not None
    subject = task.source.tree, typed.lower, typed.upper, task.maximise
    middle = rounded((typed.a + typed.b) / 2, task.digits)
    return check_bracket(*subject, middle, middle, cancelled), False


def _run_fault(result: Result, check: Check, is_found: bool) -> Rejection | None:
    if result.status != "converged" or result.x is None or not is_found:
        return Rejection.NO_CONVERGENCE
    if not result.iterations:
        return Rejection.NO_WORK
    if result.task.report != "last" or check.held is None:
        return None
    low, high = check.held
    if any(low <= start.x <= high for start in result.starts):
        return Rejection.NO_WORK
    return None if _is_near_optimum(result, result.x, low) else Rejection.NO_CONVERGENCE


def _is_near_optimum(result: Result, x: Decimal, optimum: Decimal) -> bool:
    """Say whether the last point is near the optimum. Meeting the stop rule does not prove that."""
    task, error = result.task, distance(x, optimum)
    if task.count is None and task.stop in ("step", "relative"):
        return error <= task.tolerance * (abs(Fraction(x)) if task.stop == "relative" else 1)
    return result.has_bracket or all(error < distance(s.x, optimum) for s in result.starts)


def _judge_decisions(result: Result, digits: Digits) -> Judgement:
    made = [*decisions(result)]
    if not all(call.margin for call in made):
        return Judgement(Rejection.TIE)
    needed = digits
    for call in reversed(made):  # The last are usually the closest.
        while needed.count <= MAX_DIGITS and not is_clear(call, result.task, needed):
            needed = replace(needed, count=needed.count + 1)
    if needed != digits:
        return Judgement(Rejection.TOO_CLOSE, digits_needed=needed.count)
    return Judgement(None, _ending(result, digits))


def judge(
    problem: Problem, layout: Layout, taken: Container[Hashable], cancelled: Callable[[], bool]
) -> Judgement:
    """Find the first reason to reject the problem. Other variants have the `taken` endings."""
    try:
        result = finish(prepare(problem), cancelled)
    except InvalidInput as refused:
        return Judgement(Rejection.INVALID, fault=refused.notice)
    if result.task.lacks_bracket:
        return Judgement(Rejection.NO_CONVERGENCE)
    digits = layout.digits_for(result.task)
    if result.status == "converged" and _ending(result, digits) in taken:
        return Judgement(Rejection.SAME_BRACKET if result.has_bracket else Rejection.SAME_POINT)
    check, is_found = _proof(result, cancelled)
    fault = _shape_fault(check) or _run_fault(result, check, is_found)
    return _judge_decisions(result, digits) if fault is None else Judgement(fault)
