"""Works the iteration in which a method failed, as far as it goes. No row records it."""

from collections.abc import Iterator
from fractions import Fraction

from engine.base.notices import Notice
from engine.formula.tree import Variable
from engine.solver.catalogue import Divergence
from engine.solver.methods.rules import is_met
from engine.solver.running.result import Result
from engine.solver.steps import Iterate, PlainPoint, Point
from engine.teaching.working.catalogue import Say
from engine.teaching.working.digits import exact_value
from engine.teaching.working.lines import Entry, line
from engine.teaching.working.sheet import Sheet, at

_DIVIDES_BY_ZERO = (Divergence.NO_CURVATURE, Divergence.LEVEL_CHORD, Divergence.IN_A_LINE)
_NEVER_PLACES = (Divergence.NO_VALLEY, Divergence.NO_PEAK)


def _next_three(result: Result, last: Iterate) -> tuple[Point, ...]:
    """Return the points that a parabola's rules carry on from its last iteration."""
    task = result.task
    if task.problem.keep == "latest":
        return *last.held[1:], last.point
    in_order = sorted(last.held, key=lambda point: point.x)
    four = dict(zip(("x1", "x2", "x3", "new"), (*in_order, last.point), strict=True))
    places = {name: Fraction(point.x) for name, point in four.items()}
    sign = -1 if task.maximise else 1
    values = {Fraction(point.x): sign * Fraction(point.f or 0) for point in four.values()}
    taken = next(
        outcome
        for outcome in task.method.rules_for(task.problem).outcomes
        if outcome.condition is None or is_met(outcome.condition, places, lambda _, x: values[x])
    )
    carried = (term.node for term in taken.carried.values())
    return tuple(four[node.name] for node in carried if isinstance(node, Variable))


def held_at_failure(result: Result) -> tuple[Point, ...]:
    """Return the points from which the failed iteration set out."""
    count, iterates = result.task.method.start_points, result.iterates or ()
    if not count:
        return result.final.lower, result.final.upper
    if count == 3 and iterates:
        return _next_three(result, iterates[-1])
    return (*result.starts, *(iterate.point for iterate in iterates))[-count:]


def failed_placing(sheet: Sheet, cause: Notice) -> Iterator[Entry]:
    """Put the numbers into the method's rule, and into f if that is what has no value."""
    if cause.code in _NEVER_PLACES:
        return
    rule = sheet.rules.placed["new"].node
    yield Notice(Say.PLACE)
    divides_by_zero = cause.code in _DIVIDES_BY_ZERO
    x = None if divides_by_zero else exact_value(rule, sheet.operand, sheet.task.digits)
    if x is None:
        yield line(sheet.attempted(Variable("new"), rule))
        return
    sheet.points["new"] = PlainPoint(Fraction(x), x, None)
    yield line(sheet.calculated("new", rule))
    if cause.code is Divergence.LEFT_DOMAIN and (formula := sheet.formula_of(at("new"))):
        yield Notice(Say.EVALUATE)
        yield line(sheet.attempted(at("new"), formula))
