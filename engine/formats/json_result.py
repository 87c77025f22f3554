"""Writes the JSON of `solve`. Its keys are a promise to programs: add, but never change them."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from engine.base.notices import Notice
from engine.base.numbers import Real, full, rounded
from engine.solver.running.result import Result
from engine.solver.steps import Basis, Iterate, Step
from engine.solver.task import Task

Json = dict[str, object]


def _step(step: Step, digits: int) -> Json:
    numbers = {
        name: full(getattr(step, name), digits) for name in ("a", "b", "x1", "x2", "f1", "f2")
    }
    described: Json = {"k": step.k, **numbers, "kept": step.kept, "tie": step.tie}
    if step.middle is not None:
        described |= {"m": full(step.middle.x, digits), "fm": full(step.middle.f or 0.0, digits)}
    if step.kind != "plain":
        described["kind"] = step.kind
    if step.basis is Basis.UNPROVEN:
        described["unproven"] = True
    return described


def _iterate(iterate: Iterate, task: Task) -> Json:
    names = ("x", "f", "slope", "curvature")[: 2 + task.method.derivative]
    values = {name: getattr(iterate, name) for name in names}
    return {"k": iterate.k} | {
        name: None if value is None else full(value, task.digits) for name, value in values.items()
    }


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
        "point": check.point,
        "distance": None if check.distance is None else full(check.distance, digits),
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
    """Return every key but `steps`, `iterates` and `points`."""

    def number(value: Real | None) -> str | None:
        return None if value is None else full(value, result.task.digits)

    return {
        "status": result.status,
        "x": number(result.x),
        "f": number(result.f),
        "a": number(result.low) if result.has_bracket else None,
        "b": number(result.high) if result.has_bracket else None,
        "certain": result.certain,
        "iterations": result.iterations,
        "evaluations": result.evaluations,
        "derivatives": result.derivatives,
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
        "iterates": None
        if result.task.method.moves is None
        else [_iterate(each, result.task) for each in result.iterates or ()],
        "points": [
            [full(point.x, digits), full(point.f or 0.0, digits)] for point in result.points
        ],
    }


def refusal_json(notice: Notice) -> Json:
    """Return the keys of `summary_json`, for input that was refused."""
    error: Json = {"message": notice.text(), "field": notice.field}
    if notice.span is not None:
        error |= {"start": notice.span.start, "end": notice.span.end}
    if notice.readings:
        error["readings"] = list(notice.readings)
    blanks = dict.fromkeys(("x", "f", "a", "b", "certain", "check", "bracketing"))
    counts = {"iterations": 0, "evaluations": 0, "derivatives": 0}
    return {"status": "invalid", **blanks, **counts, "notes": [], "error": error}
