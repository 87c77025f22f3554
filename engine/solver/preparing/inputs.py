"""Reads a problem's texts into formulas and numbers, and names the field of any fault."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction

from engine.base.notices import InvalidInput, Notice, Template, TextSpan, Undefined
from engine.formula.catalogue import FormulaError
from engine.formula.constants import bounds, constant_ball, constant_parts, refuse_beyond_limit
from engine.formula.formula import Formula
from engine.formula.prose.units import as_product, measure_in
from engine.formula.reading.reader import parse_constant, parse_formula, read_scope
from engine.formula.reading.scope import Scope
from engine.formula.reasons import Reason
from engine.formula.script.numbers import number_in
from engine.formula.script.questions import ask
from engine.formula.tree import Node, Number, Sum
from engine.solver.bracketing import Walk
from engine.solver.catalogue import Note, Refusal
from engine.solver.problem import Problem
from engine.solver.settings import Interval, Location


def refusal(field: str, code: Template, **values: object) -> InvalidInput:
    return InvalidInput(Notice(code, values, field=field))


@contextmanager
def _faults_in_field(field: str, text: str) -> Iterator[None]:
    """Attach this field to any refusal.

    If the refusal has no span, it gets the field's whole text.
    """
    try:
        yield
    except Undefined as undefined:
        notice = Notice(Refusal.NO_VALUE, {"reason": undefined.notice})
        if undefined.notice.code is Reason.TOO_LARGE:
            notice = Notice(FormulaError.CONSTANT_LIMIT)
        raise InvalidInput(notice._replace(field=field, span=TextSpan(0, len(text)))) from None
    except InvalidInput as refused:
        if refused.notice.field:
            raise
        span = refused.notice.span or TextSpan(0, len(text))
        raise InvalidInput(refused.notice._replace(field=field, span=span)) from None


def notes_at_field(formula: Formula, field: str) -> list[Notice]:
    return [note._replace(field=note.field or field) for note in formula.notes]


def scope_of(problem: Problem) -> Scope:
    """Read what the problem's names mean, or raise InvalidInput."""
    text = problem.formula if problem.experiment is None else "0"
    with _faults_in_field("formula", text):
        return read_scope(text, problem.definitions, problem.variable, problem.degrees)


def read_formula(problem: Problem) -> Formula:
    with _faults_in_field("formula", problem.formula):
        formula = parse_formula(
            problem.formula,
            degrees=problem.degrees,
            definitions=problem.definitions,
            variable=problem.variable,
        )
        for part in constant_parts(formula.expression):
            try:
                if not isinstance(part, Number):
                    refuse_beyond_limit(constant_ball(part, 8, patience=0))
            except Undefined as undefined:
                # Any other fault may sit in a branch never taken: a probe will tell.
                if undefined.notice.code is Reason.TOO_LARGE:
                    raise
    return formula


def read_constant(problem: Problem, field: str, text: object, notes: list[Notice]) -> Location:
    """Read a constant into its tree and a value that is exact or very slightly too low."""
    with _faults_in_field(field, str(text)):
        has_names = any(map(str.isalpha, str(text))) and (
            problem.definitions or "=" in problem.formula
        )
        scope = scope_of(problem) if has_names else None
        constant = parse_constant(str(text), degrees=problem.degrees, scope=scope)
        refuse_beyond_limit(constant_ball(constant.expression, 64))
        notes += notes_at_field(constant, field)
        if scope:
            script, place = number_in(str(text))
            if measure := measure_in(script.folded.text, place):
                ask(as_product(script, measure), str(text))
        return Location(constant.expression, bounds(constant.expression)[0])


def read_number(problem: Problem, field: str, text: str) -> Fraction:
    """Return the value of a constant formula, or raise InvalidInput."""
    return read_constant(problem, field, text, []).value


def read_positive(problem: Problem, field: str, text: object, notes: list[Notice]) -> Fraction:
    value = read_constant(problem, field, text, notes).value
    if value <= 0:
        raise refusal(field, Refusal.NOT_POSITIVE)
    return value


def interval_between(lower: Node, upper: Node) -> Interval:
    width = bounds(Sum(upper, (("-", lower),)))[1]
    return Interval(lower, upper, bounds(lower)[0], bounds(upper)[1], width)


def read_interval(problem: Problem, notes: list[Notice]) -> Interval:
    if not (str(problem.lower) + str(problem.upper)).strip():
        raise refusal("from", Refusal.NO_INTERVAL)
    lower = read_constant(problem, "from", problem.lower, notes).tree
    upper = read_constant(problem, "to", problem.upper, notes).tree
    with _faults_in_field("to", str(problem.upper)):
        interval = interval_between(lower, upper)
    if interval.width < 0:
        notes.append(Notice(Note.SWAPPED_ENDS, field="to"))
        interval = interval_between(upper, lower)
    _require_doubles(problem, ("from", interval.a), ("to", interval.b), ("to", interval.width))
    return interval


def _require_doubles(problem: Problem, *sizes: tuple[str, Fraction]) -> None:
    for field, size in sizes:
        if problem.arithmetic == "double" and abs(size) > sys.float_info.max:
            raise refusal(field, Refusal.BEYOND_DOUBLES)


def _read_walls(problem: Problem, notes: list[Notice]) -> list[Location | None]:
    ends = ("from", problem.lower), ("to", problem.upper)
    walls = [read_constant(problem, *end, notes) if str(end[1]).strip() else None for end in ends]
    if walls[0] and walls[1] and walls[0].value > walls[1].value:
        notes.append(Notice(Note.SWAPPED_ENDS, field="to"))
        walls.reverse()
    return walls


def read_walk(problem: Problem, resolution: Fraction | None, notes: list[Notice]) -> Walk:
    start = read_constant(problem, "start", problem.start, notes)
    if problem.step is None:
        raise refusal("step", Refusal.NEEDS_STEP)
    step = read_constant(problem, "step", problem.step, notes)
    if not step.value:
        raise refusal("step", Refusal.ZERO_STEP)
    growth = Fraction(2)
    if problem.growth is not None:
        growth = read_constant(problem, "growth", problem.growth, notes).value
    if growth <= 1:
        raise refusal("growth", Refusal.GROWTH_RANGE)
    lower, upper = _read_walls(problem, notes)
    if (lower and start.value < lower.value) or (upper and start.value > upper.value):
        raise refusal("start", Refusal.START_OUTSIDE)
    _require_doubles(problem, ("start", start.value), ("step", abs(start.value) + abs(step.value)))
    if resolution:
        if lower and (start.value - lower.value) % resolution:
            raise refusal("start", Refusal.START_OFF_GRID)
        upper = upper and Location.of(upper.value - (upper.value - start.value) % resolution)
    elif problem.arithmetic == "double":
        x0, h = float(start.value), float(step.value)
        if x0 in (x0 + h, x0 - h):
            raise refusal("step", Refusal.STEP_LOST)
    return Walk(start, step, growth, lower, upper)


def first_range(walk: Walk) -> Interval:
    """Return the range known before the walk: a step either side of the start, within the walls."""
    start, reach = walk.start.value, abs(walk.step.value)
    lower = max(filter(None, (Location.of(start - reach), walk.lower_wall)), key=lambda x: x.value)
    upper = min(filter(None, (Location.of(start + reach), walk.upper_wall)), key=lambda x: x.value)
    return interval_between(lower.tree, upper.tree)
