"""Writes the JSON of `solve`. Its keys are a promise to programs: add, but never change them."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from engine.base.notices import Notice
from engine.base.numbers import Real, full, rounded
from engine.solver.running.result import Result
from engine.solver.steps import Basis, Step
from engine.solver.task import Task

Json = dict[str, object]


def _step(step: Step, digits: int) -> Json:
    numbers = {
        name: full(getattr(step, name), digits) for name in ("a", "b", "x1", "x2", "f1", "f2")
    }
    described: Json = {"k": step.k, **numbers, "kept": step.kept, "tie": step.tie}
    if step.kind != "plain":
        described["kind"] = step.kind
    if step.basis is Basis.UNPROVEN:
        described["unproven"] = True
    return described


def _check(result: Result) -> Json | None:
    check, digits = result.check, result.task.digits
    if check is None:
        return None

    def outwards(low: Decimal, high: Decimal) -> list[str]:
        ends = rounded(low, digits, ROUND_FLOOR), rounded(high, digits, ROUND_CEILING)
        return [full(end, digits) for end in ends]

    return {
        "verdict": check.verdict,
        "shape": check.shape,
        "optima": [outwards(*optimum) for optimum in check.optima],
        "exact": result.exact,
        "value": None if check.value is None else outwards(*check.value),
    }


def _bracketing(task: Task) -> Json | None:
    walked, interval = task.bracketing, task.typed_interval
    if walked is None:
        return None
    points = [
        [None if value is None else full(value, walked.digits) for value in (point.x, point.f)]
        for point in (trial.point for trial in walked.trials)
    ]
    ends = {
        name: full(rounded(end, task.digits), task.digits) if walked.found else None
        for name, end in (("a", interval.a), ("b", interval.b))
    }
    return {"points": points, "evaluations": len(points), **ends}


def summary_json(result: Result) -> Json:
    """Return every key of a result but `steps` and `points`."""

    def number(value: Real | None) -> str | None:
        return None if value is None else full(value, result.task.digits)

    return {
        "status": result.status,
        "x": number(result.x),
        "f": number(result.f),
        "a": None if result.task.lacks_bracket else number(result.a),
        "b": None if result.task.lacks_bracket else number(result.b),
        "certain": result.certain,
        "iterations": result.iterations,
        "evaluations": result.evaluations,
        "notes": [note.text() for note in result.told_notes],
        "error": None if result.error is None else {"message": result.error.text()},
        "check": _check(result),
        "bracketing": _bracketing(result.task),
    }


def result_json(result: Result) -> Json:
    digits = result.task.digits
    return {
        **summary_json(result),
        "steps": [_step(step, digits) for step in result.steps],
        "points": [
            [full(point.x, digits), full(point.f or 0.0, digits)] for point in result.points
        ],
    }


def refusal_json(notice: Notice) -> Json:
    """Return the keys of `summary_json` for input that was refused."""
    error: Json = {"message": notice.text(), "field": notice.field}
    if notice.span is not None:
        error |= {"start": notice.span.start, "end": notice.span.end}
    if notice.readings:
        error["readings"] = list(notice.readings)
    blanks = dict.fromkeys(("x", "f", "a", "b", "certain", "check", "bracketing"))
    counts = {"iterations": 0, "evaluations": 0}
    return {"status": "invalid", **blanks, **counts, "notes": [], "error": error}
