"""Finds how early a search may stop, by the most lenient of the usual rules."""

from collections.abc import Sequence

from engine.marking.placing.layout import Layout
from engine.marking.replaying.accounts import Account
from engine.marking.replaying.exercise import Exercise
from engine.marking.replaying.rows import Row
from engine.marking.wording import printed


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
    met = (k for k in range(1, len(rows)) if measures_met(exercise, account, rows, k))
    return min(next(met, max(len(rows) - 2, 0)), task.most_cuts)


def measures_met(exercise: Exercise, account: Account, rows: Sequence[Row], k: int) -> list[str]:
    """Name the measures of the usual rules that are within the tolerance after row k."""
    task, now, then = exercise.task, rows[k - 1].quantities, rows[k].quantities
    lengths = {"step": now["step"]}
    if account.method.name in ("dichotomous", "brent"):
        lengths = {"half": then["half"]}  # Their probes may lie close together at any width.
    elif "a" in rows[k - 1].spots:
        lengths = {name: then[name] for name in ("half", "gap") if name in then}
        lengths["step"] = min(now["step"], then["step"], key=lambda step: step[0] - step[1])
        if "x2" in now:
            # Probes of two rows may coincide at any width, so the midpoint's step is taken.
            lengths["step"] = now["half"][0] - then["half"][0], then["half"][1]
    measures = {printed(name): length - error for name, (length, error) in lengths.items()}
    if (size := abs(now.get("best", now["new"])[0])) > 1:
        measures |= {f"({name})/|x|": measure / size for name, measure in measures.items()}
    if "slope" in (task.stop, task.method.stops[0]) and "f'(new)" in now:
        slope, error = now["f'(new)"]
        measures["|f′(x)|"] = abs(slope) - error
    if task.stop == "value" and k > 1:
        measures["|Δf|"] = abs(now["f(new)"][0] - rows[k - 2].quantities["f(new)"][0])
    if task.stop == "value" and "f(x2)" in now:
        measures["|f(x₁) − f(x₂)|"] = abs(now["f(x1)"][0] - now["f(x2)"][0])
    return [name for name, measure in measures.items() if measure <= exercise.loosest_tolerance]
