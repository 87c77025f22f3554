"""Finds how early a search may stop, by the most lenient of the usual rules."""

from itertools import pairwise

from engine.marking.placing.layout import Layout
from engine.marking.replaying.accounts import Account
from engine.marking.replaying.exercise import Exercise
from engine.marking.replaying.rows import Row


def iterations_needed(exercise: Exercise, account: Account, layout: Layout) -> int:
    """Return the fewest iterations that any usual rule would make."""
    rows, task, tolerance = layout.placing.rows, exercise.task, exercise.loosest_tolerance
    if task.count is not None:
        # A count may be of the rows of a table, whose last row is not cut.
        # Fibonacci's last probes coincide, so many books leave that cut out.
        is_spared = layout.rows >= task.count or account.plan == task.count + 1
        return min(task.count - is_spared, len(rows) - 1)
    if not exercise.has_tolerance:
        return 0
    if 0 < account.plan < exercise.own.plan and rows[-1].quantities["half"][0] > tolerance:
        # Fibonacci's last probes meet whatever the plan, so their distance says nothing.
        return max(exercise.own.plan - 3, account.plan)
    met = (
        row.k
        for before, (row, following) in zip([None, *rows], pairwise(rows), strict=False)
        if _least_measure(exercise, account, before, row, following) <= tolerance
    )
    return min(next(met, max(len(rows) - 2, 0)), task.most_cuts)


def _least_measure(
    exercise: Exercise, account: Account, before: Row | None, row: Row, following: Row
) -> float:
    """Return the smallest number that a usual rule compares with the tolerance after a row."""
    task, now, then = exercise.task, row.quantities, following.quantities
    lengths = [now["step"]]
    if "a" in row.spots:
        lengths += [then[name] for name in ("half", "gap", "step") if name in then]
        if account.method.name in ("dichotomous", "brent"):
            # Their probes may lie close together at any width.
            lengths = [then["half"]]
    size = abs(now.get("best", now["new"])[0])
    measures = [length - error for length, error in lengths]
    measures += [measure / size for measure in measures if size > 1]
    if "slope" in (task.stop, task.method.stops[0]) and "f'(new)" in now:
        slope, error = now["f'(new)"]
        measures.append(abs(slope) - error)
    if task.stop == "value" and before:
        measures.append(abs(now["f(new)"][0] - before.quantities["f(new)"][0]))
    if task.stop == "value" and "f(x2)" in now:
        measures.append(abs(now["f(x1)"][0] - now["f(x2)"][0]))
    return min(measures)
