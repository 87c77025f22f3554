"""Validates every Problem in the same way, wherever it came from."""

import re
from dataclasses import replace
from fractions import Fraction
from functools import partial

from engine.base.notices import InvalidInput, Notice
from engine.base.numbers import rounded
from engine.solver.catalogue import Note, Refusal
from engine.solver.methods.method import Method
from engine.solver.methods.on_grid import on_grid
from engine.solver.objective.formula_source import FormulaSource
from engine.solver.objective.objective import Source
from engine.solver.objective.recorded import RecordedSource
from engine.solver.preparing.inputs import (
    first_range,
    notes_at_field,
    read_constant,
    read_formula,
    read_interval,
    read_positive,
    read_walk,
    refusal,
)
from engine.solver.preparing.needs import read_starts, require_needs
from engine.solver.preparing.options import OPTIONS, method_of
from engine.solver.preparing.readings import with_complete_readings
from engine.solver.preparing.stated import located_in_formula, open_question, supplied_by
from engine.solver.problem import DEFAULT_TOLERANCE, MAX_CUTS, Problem, StopRule, with_defaults
from engine.solver.running.measurements import recorded
from engine.solver.settings import Location
from engine.solver.task import Task

_LEAST_TOLERANCE = Fraction(1, 10**300)
_LEAST_GAP = Fraction(1, 10**310)
_PERCENT_SIGN = re.compile(r"\\?[%％]\s*$")


def _read_method(problem: Problem) -> Method:
    for option in OPTIONS.values():
        if option.choices and not option.allows(value := getattr(problem, option.name)):
            choices = ", ".join(option.choices)
            raise refusal(option.field, Refusal.UNKNOWN_CHOICE, value=str(value), choices=choices)
    method = method_of(problem)
    # Turning reuse off asks nothing of a method that has none.
    asked = problem if method.reuses else replace(problem, reuse=True)
    for option in OPTIONS.values():
        if option.refusal and option.is_set(asked) and not option.is_taken_by(method):
            raise refusal(option.field, option.refusal, method=Notice(method.title))
    for name in ("step", *(option.name for option in OPTIONS.values() if option.needs)):
        if problem.start is None and OPTIONS[name].is_set(problem):
            raise refusal(OPTIONS[name].field, Refusal.NEEDS_START)
    return method


def _read_count(problem: Problem, method: Method) -> int | None:
    if problem.iterations is not None and problem.evaluations is not None:
        raise refusal("evaluations", Refusal.TWO_COUNTS)
    field, count, least = "iterations", problem.iterations, 1
    if count is None:
        field, count, least = "evaluations", problem.evaluations, method.first_evaluations
    if count is None:
        return None
    if type(count) is not int or count < least:
        raise refusal(field, Refusal.NOT_A_COUNT, least=least)
    if problem.stop not in (None, method.stops[0]):
        raise refusal("stop", Refusal.COUNT_AND_RULE)
    if field == "evaluations":
        if method.derivative:
            raise refusal(field, Refusal.NO_EVALUATIONS, method=Notice(method.title))
        later, spare = divmod(count - least, 1 if method.reuses and problem.reuse else 2)
        if spare:
            raise refusal(field, Refusal.EVEN_EVALUATIONS if least % 2 else Refusal.ODD_EVALUATIONS)
        count = 1 + later
    if count > MAX_CUTS:
        raise refusal(field, Refusal.CUT_LIMIT, cuts=rounded(Fraction(count), 9))
    return count


def _read_cap(problem: Problem) -> int:
    cap = MAX_CUTS if problem.max_iterations is None else problem.max_iterations
    if type(cap) is not int or cap < 1:
        raise refusal("max-iterations", Refusal.NOT_A_COUNT, least=1)
    if cap > MAX_CUTS:
        raise refusal("max-iterations", Refusal.CAP_LIMIT)
    return cap


def _read_source(problem: Problem, notes: list[Notice]) -> tuple[Source, Fraction | None]:
    """Return the function, and the resolution of its argument."""
    if (experiment := problem.experiment) is None:
        formula = read_formula(problem)
        notes += notes_at_field(formula, "formula")
        return FormulaSource(formula), None
    if problem.seek_global or problem.report == "midpoint":
        raise refusal("global" if problem.seek_global else "report", Refusal.NEEDS_FORMULA)
    source, typed = RecordedSource(experiment, recorded(problem)), experiment.resolution
    return source, None if typed is None else read_positive(problem, "resolution", typed, notes)


def _read_tolerance(
    problem: Problem, method: Method, resolution: Fraction | None, notes: list[Notice]
) -> tuple[Fraction, StopRule]:
    text, stop = str(problem.tolerance), problem.stop or method.stops[0]
    counted = problem.iterations is not None or problem.evaluations is not None
    if problem.experiment is not None and not text.strip() and (resolution or counted):
        # On a grid this is never met, so the search goes on to the best step.
        return (resolution / 4 if resolution else Fraction(DEFAULT_TOLERANCE)), method.stops[0]
    number, in_percent = _PERCENT_SIGN.subn("", text)
    tolerance = read_positive(problem, "tol", number, notes)
    if in_percent and not counted and stop != "fraction":
        if problem.stop in ("slope", "value"):
            raise refusal("tol", Refusal.PERCENT_OF_VALUE)
        if stop == "half-width":
            raise refusal("tol", Refusal.PERCENT_AND_RULE)
        notes.append(Notice(Note.PERCENT, {"percent": rounded(tolerance, 9)}, field="tol"))
        stop = "relative"
    tolerance /= 100**in_percent
    # An irrational way to write the limit itself comes out a hair below it.
    if tolerance * (1 + Fraction(1, 2**100)) < _LEAST_TOLERANCE:
        raise refusal("tol", Refusal.TOLERANCE_LIMIT)
    return tolerance, stop


def require_few_cuts(task: Task) -> Task:
    """Refuse a task that needs too many cuts, or whose method rejects it on this interval."""
    cuts, _, sure = task.forecast
    if sure and cuts is not None and cuts > MAX_CUTS and task.problem.max_iterations is None:
        raise refusal("tol", Refusal.CUT_LIMIT, cuts=rounded(Fraction(cuts), 9))
    return task


def prepare(problem: Problem) -> Task:
    """Read a problem, or raise InvalidInput for its first fault or question."""
    try:
        return _prepared(problem)
    except InvalidInput as refused:
        if not refused.notice.readings:
            raise
        raise InvalidInput(with_complete_readings(problem, refused.notice, _prepared)) from None


def _prepared(problem: Problem) -> Task:
    notes: list[Notice] = []
    source, resolution = _read_source(problem, notes)
    if not isinstance(source, FormulaSource) or not any(exercise := source.formula.exercise):
        return _task(problem, source, resolution, notes)
    if question := open_question(exercise, problem):
        raise InvalidInput(question)
    supplied = supplied_by(exercise, problem, notes)
    placed = partial(located_in_formula, text=problem.formula, exercise=exercise, supplied=supplied)
    try:
        task = _task(replace(problem, **supplied), source, resolution, notes)
    except InvalidInput as refused:
        raise InvalidInput(placed(refused.notice)) from None
    told = {note.text(): placed(note) for note in task.notes}
    return replace(task, problem=problem, notes=(*told.values(),), supplied=(*supplied.items(),))


def _task(given: Problem, source: Source, resolution: Fraction | None, notes: list[Notice]) -> Task:
    problem = with_defaults(given)
    method = _read_method(problem)
    require_needs(problem, method, source, resolution)
    walk, starts, has_interval = None, tuple[Location, ...](), True
    if method.start_points:
        starts, interval, has_interval = read_starts(problem, method, notes)
    else:
        walk = None if problem.start is None else read_walk(problem, resolution, notes)
        interval = read_interval(problem, notes) if walk is None else first_range(walk)
    tolerance, stop = _read_tolerance(problem, method, resolution, notes)
    if stop == "relative" and method.stops_itself:
        field = "stop" if problem.stop == "relative" else "tol"
        raise refusal(field, Refusal.NO_RELATIVE, method=Notice(method.title))
    if stop not in method.stops:
        values = {"method": Notice(method.title), "choices": ", ".join(method.stops)}
        raise refusal("stop", Refusal.NO_SUCH_RULE, **values)
    count, cap = _read_count(problem, method), _read_cap(problem)

    ratio, gap = None, tolerance * (interval.width or 1 if stop == "fraction" else 1) / 10
    if problem.ratio is not None:
        ratio = read_constant(problem, "ratio", problem.ratio, notes).value
        if not Fraction(1, 2) < ratio < 1:
            raise refusal("ratio", Refusal.RATIO_RANGE)
    if problem.gap is not None:
        gap = read_positive(problem, "gap", problem.gap, notes)
        if gap < _LEAST_GAP:
            raise refusal("gap", Refusal.GAP_LIMIT)

    settings = given, interval, tolerance, count, ratio, gap, stop, cap, resolution
    method = (on_grid(method) if resolution else method).as_set_in(problem)
    task = Task(*settings, source, method, interval, tuple(notes), walk)
    reach = max((abs(start.value) for start in starts), default=Fraction(0))
    task = replace(task, starts=starts, has_interval=has_interval, reach=reach)
    if task.stops_at_width and gap >= task.target_width and not resolution:
        raise refusal("gap", Refusal.GAP_OVER_TOLERANCE)
    return require_few_cuts(task)
