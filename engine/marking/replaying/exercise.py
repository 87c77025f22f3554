"""Makes a problem ready for checking, and gives the account of a right run."""

from collections.abc import Callable
from fractions import Fraction

from engine.base.notices import InvalidInput, Notice
from engine.formula.tree import Node
from engine.marking.catalogue import WorkFault
from engine.marking.replaying.accounts import Account, Real, function_of
from engine.solver.methods.fibonacci import last_gap
from engine.solver.methods.golden import RATIO
from engine.solver.methods.method import Method
from engine.solver.pipeline import finish, with_search_interval
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Problem
from engine.solver.running.result import Result
from engine.solver.task import Task

_LARGEST = Fraction(10**300)


class Exercise:
    """An exercise is a problem, made ready once for checking any number of works."""

    def __init__(self, problem: Problem) -> None:
        task = with_search_interval(prepare(problem))
        if task.source.tree is None or task.lacks_bracket:
            fault = WorkFault.NO_BRACKET if task.lacks_bracket else WorkFault.NO_FORMULA
            raise InvalidInput(Notice(fault, field="start" if task.lacks_bracket else "formula"))
        self.task: Task = task
        self.tree: Node = task.source.tree
        self.ends = _double(task.interval.a), _double(task.interval.b)
        self.has_tolerance = problem.tolerance is not None or "tolerance" in dict(task.supplied)
        self.tolerance = _double(task.tolerance)
        self.loosest_tolerance = max(self.tolerance, _double(task.absolute_tolerance))
        """No reading of the tolerance allows more than this."""
        self.own = self.right_account(task.method)
        self._result: Result | None = None

    def result(self, cancelled: Callable[[], bool]) -> Result:
        """Return the problem's own run, which is made once."""
        self._result = self._result or finish(self.task, cancelled)
        return self._result

    def right_account(self, method: Method) -> Account:
        """Return the account of a right run of this method, with the problem's own habits."""
        task, problem = self.task, self.task.problem
        function = function_of(self.tree, method.derivative)
        share = RATIO if task.ratio is None else float(task.ratio)
        plan, gap = 0, _double(task.gap)
        if method.name == "fibonacci":
            plan = min((task.forecast.cuts or 0) + 1, 200) if method is task.method else 30
            gap = _double(last_gap(task)) if method is task.method else gap
        return Account(
            method, function, self._starts(method, function.orders[0]), (share, share),
            "renew" if problem.reuse else "fresh", problem.tie, problem.keep, gap, plan,
            problem.arithmetic, 0.0 if problem.round is None else 10.0**-problem.round,
        )  # fmt: skip

    def _starts(self, method: Method, f: Real) -> tuple[float, ...]:
        (a, b), needed = self.ends, method.start_points
        given = tuple(_double(start.value) for start in self.task.starts)
        if needed == 3 and len(given) == 2 and method is self.task.method:
            first, second = given
            fell = (f(second) < f(first)) != self.task.maximise
            return (*given, 2 * second - first if fell else 2 * first - second)
        if needed and len(given) >= needed:
            return given[:needed]
        return {1: (a / 2 + b / 2,), 3: (a, a / 2 + b / 2, b)}.get(needed, (a, b))


def _double(value: Fraction) -> float:
    return float(max(-_LARGEST, min(_LARGEST, value)))
