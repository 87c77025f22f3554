"""Runs an experiment to its end, by asking for each value that it lacks."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from numbers import Integral
from typing import Any, NamedTuple

from engine.base.notices import InvalidInput, Notice, NoticeError
from engine.base.numbers import LONG, plain
from engine.solver.catalogue import Failure, Refusal
from engine.solver.experiments.returned import returned_text
from engine.solver.objective.objective import UndefinedAt, ValueNeeded
from engine.solver.objective.recorded import RecordedSource
from engine.solver.pipeline import finish, rows, with_search_interval
from engine.solver.preparing.options import OPTIONS
from engine.solver.preparing.validation import prepare
from engine.solver.problem import Experiment, Problem
from engine.solver.running.measurements import is_on_wall, read_value, remaining_after
from engine.solver.running.result import Result
from engine.solver.task import Task

_DEFAULT_TOLERANCE = 1e-5


class NoValue(NoticeError):
    """This is raised when a measurement could not be made. Its notice says why."""


class Valueless(NoValue):
    """This is raised when a measurement finds that f has no value.

    At a wall that counts as worse.
    """


class Request(NamedTuple):
    x: Decimal
    task: Task
    taken: int
    """The record holds this many values."""
    remaining: tuple[int, bool] | None
    """This says how many values are still needed, this one included, and whether that is sure."""


class _Measurer:
    """Fills the record in one pass, as replaying the search for each value would take n² steps."""

    def __init__(
        self, problem: Problem, ask: Callable[[Request], Decimal], keep: Callable[[Problem], None]
    ) -> None:
        self.problem, self._ask, self._keep = problem, ask, keep
        self.failure: Exception | None = None
        task = prepare(problem)
        assert isinstance(task.source, RecordedSource)
        self._task = replace(task, source=replace(task.source, supply=self._supply))

    def fill(self) -> None:
        self._task = with_search_interval(self._task)
        for step in rows(self._task):
            if step.k == self._task.most_cuts:
                break  # The driver would try one more cut, only to learn the status.

    def _supply(self, x: Decimal, evaluations: int) -> Decimal:
        experiment, task = self.problem.experiment, self._task
        assert experiment is not None
        taken = experiment.measurements
        try:
            value = self._value(Request(x, task, len(taken), remaining_after(task, evaluations)))
            if value is None:
                experiment = replace(experiment, undefined=(*experiment.undefined, plain(x)))
            else:
                experiment = replace(experiment, measurements=(*taken, (plain(x), plain(value))))
            self.problem = replace(self.problem, experiment=experiment)
            self._keep(self.problem)
        except Exception as failure:
            # Carried around the search, whose generators would change a StopIteration.
            self.failure = failure
            raise ValueNeeded(x) from None
        if value is None:
            raise UndefinedAt(x, Notice(Failure.NONE_MEASURED))
        return value

    def _value(self, request: Request) -> Decimal | None:
        try:
            return self._ask(request)
        except Valueless:
            if is_on_wall(request.task, request.x):
                return None
            raise


def measure(
    problem: Problem,
    ask: Callable[[Request], Decimal],
    keep: Callable[[Problem], None] = lambda problem: None,
) -> Result:
    """Run an experiment to its end, and return the result.

    `ask` returns a value or raises NoValue. `keep` is given the problem after each new value.
    """
    measurer = _Measurer(problem, ask, keep)
    measurer.fill()
    failure = measurer.failure
    if failure is not None and not isinstance(failure, NoValue):
        raise failure
    result = finish(prepare(measurer.problem))
    if failure is None:
        return result
    assert result.pending is not None
    values = {"variable": result.task.source.variable, "x": LONG.normalize(result.pending)}
    error = Notice(Failure.NO_MEASUREMENT, {**values, "reason": failure.notice})
    return replace(result, status="undefined", error=error, pending=None)


def _number_text(number: Any) -> str:
    """Write a float as its shortest decimal, so that a resolution of 0.1 is a tenth."""
    return "" if number is None else str(number)


def value_of(text: str) -> Decimal:
    """Read a measured value. Raises NoValue."""
    try:
        return read_value(text)
    except InvalidInput as refused:
        lack = Valueless if refused.notice.code is Refusal.NOT_FINITE else NoValue
        raise lack(refused.notice) from None


def optimise(
    f: Callable[[Any], Any],
    lower: Any = None,
    upper: Any = None,
    tolerance: Any = _DEFAULT_TOLERANCE,
    **options: Any,
) -> Result:
    """Search a Python function, calling it only where the method needs a value."""
    resolution = options.pop("resolution", None)
    # By identity: a tolerance that is passed counts, even if it equals the default.
    if resolution is not None and tolerance is _DEFAULT_TOLERANCE:
        tolerance = None
    for name, value in options.items():
        if name in OPTIONS and str in OPTIONS[name].types and value is not None:
            options[name] = _number_text(value)
        elif isinstance(value, Integral) and not isinstance(value, bool):
            options[name] = int(value)
    experiment = Experiment(resolution=_number_text(resolution) or None)
    texts = map(_number_text, (lower, upper, tolerance))
    problem = Problem("", *texts, **{"arithmetic": "double", **options}, experiment=experiment)

    def call(request: Request) -> Decimal:
        x, step = Fraction(request.x), request.task.resolution
        number: Callable[[Fraction], Any] = Fraction if problem.arithmetic == "exact" else float
        if step is not None and step.denominator == x.denominator == 1:
            number = int
        try:
            returned = f(number(x))
        except (ArithmeticError, ValueError):  # These are how 1/0 and log(0) fail.
            if is_on_wall(request.task, request.x):
                raise Valueless(Notice(Failure.NONE_MEASURED)) from None
            raise
        if (text := returned_text(returned)) is None:
            raise Valueless(Notice(Refusal.NOT_A_VALUE, {"text": repr(returned)[:40]}))
        return value_of(text)

    return measure(problem, call)
