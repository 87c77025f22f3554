"""Recognises and names the ways in which a method that moves from point to point fails."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from engine.base.notices import Notice
from engine.base.numbers import SHORT, rounded
from engine.formula.reasons import Reason
from engine.solver.catalogue import Divergence
from engine.solver.methods.method import Diverged
from engine.solver.objective.objective import NoDerivative, UndefinedAt
from engine.solver.steps import Iterate, Point
from engine.solver.task import Task

_FAR = 100
"""Points that keep moving outwards have run away once they have grown by this power of ten."""
_STUCK_AFTER = 4
_OUT_OF_RANGE = (Reason.TOO_LARGE, Reason.TOO_SMALL, Reason.DOUBLE_OVERFLOW)


class Watch:
    """Looks at each new iterate for a cycle, and for running away."""

    def __init__(self, task: Task, starts: Sequence[Point]) -> None:
        self._digits = 13 if task.problem.arithmetic == "double" else task.digits
        # Near an optimum f changes with the square of the step, so its values give out sooner.
        by_doubles = task.problem.arithmetic == "double" and not task.method.derivative
        self._finest = -6 if by_doubles else 3 - self._digits
        self._horizon = _FAR + max(0, *(Decimal(point.x).adjusted() for point in starts))
        self._seen: set[tuple[Decimal, ...]] = set()

    def look_at(self, iterates: Sequence[Iterate]) -> None:
        """Raise Diverged if the latest iterate shows that the run will never converge."""
        last = iterates[-1]
        if last.bracket is not None:
            return
        if Decimal(last.x).adjusted() > self._horizon and is_running_away(iterates, 3):
            raise Diverged(Divergence.RUNS_AWAY, last.point)
        # Settled points look alike in these digits, so only their exact values show a cycle.
        digits = 4 * self._digits if self.is_settled(iterates) else self._digits
        state = tuple(rounded(point.x, digits) for point in (*last.held, last.point))
        if state in self._seen:
            raise Diverged(Divergence.CYCLE, last.point)
        self._seen.add(state)

    def is_settled(self, iterates: Sequence[Iterate]) -> bool:
        """Say whether the latest step changed only the last of the digits that are kept."""
        if not iterates:
            return False
        last = iterates[-1]
        return not last.step or last.step.adjusted() < Decimal(last.x).adjusted() + self._finest


def is_running_away(iterates: Sequence[Iterate], count: int) -> bool:
    """Say whether the latest iterates all moved outwards, in steps that hardly shrink."""
    return len(iterates) >= count and all(
        Decimal(later.x).copy_abs() > Decimal(earlier.x).copy_abs()
        and later.step.copy_abs() >= SHORT.multiply(earlier.step.copy_abs(), Decimal("0.999"))
        for earlier, later in pairwise(iterates[-count:])
    )


def stuck_end(iterates: Sequence[Iterate]) -> Point | None:
    """Return the end of the bracket that the latest iterations have all left in place."""
    brackets = [each.bracket for each in iterates[-_STUCK_AFTER:] if each.bracket is not None]
    if len(brackets) < _STUCK_AFTER:
        return None
    return next((ends[0] for ends in zip(*brackets, strict=True) if ends[0] is ends[-1]), None)


def describe(
    failure: Diverged | NoDerivative | UndefinedAt, iterates: Sequence[Iterate], variable: str
) -> Notice:
    values: dict[str, object] = {"variable": variable}
    if isinstance(failure, Diverged):
        x = None if failure.point is None else rounded(failure.point.x, 7)
        # Far out, f is so nearly straight that the arithmetic finds no curvature at all.
        cause = Divergence.RUNS_AWAY if is_running_away(iterates, 3) else failure.cause
        return Notice(cause, {**values, "x": x})
    x = rounded(failure.x if isinstance(failure, UndefinedAt) else failure.point.x, 7)
    values |= {"x": x, "reason": failure.reason}
    if failure.reason.code in _OUT_OF_RANGE and iterates:
        return Notice(Divergence.RUNS_AWAY, values)
    if isinstance(failure, UndefinedAt):
        return Notice(Divergence.LEFT_DOMAIN, values)
    causes: dict[int | None, Divergence] = {0: Divergence.JUMP, 1: Divergence.KINK}
    named = causes.get(failure.broken, Divergence.NO_DERIVATIVE)
    return Notice(named, {**values, "derivative": "f′" if failure.order == 1 else "f″"})
