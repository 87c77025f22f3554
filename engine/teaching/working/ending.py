"""Works out an iteration's stop test, and after the last iteration the answer."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import TypeAlias

from engine.base.notices import Notice
from engine.base.numbers import Digits, distance, midpoint, rounded
from engine.formula.terms import Term, call
from engine.formula.tree import Call, Node, Product, Variable, rewritten, variables
from engine.solver.methods.rules import GOLDEN_RATIO, A, B, R, X
from engine.solver.objective.double import DoubleObjective
from engine.solver.steps import Iterate, Point, Step
from engine.teaching.working import digits as printed
from engine.teaching.working.catalogue import Say
from engine.teaching.working.lines import Chain, Entry, Link, line
from engine.teaching.working.placing import LEAST, golden_ratio
from engine.teaching.working.sheet import Sheet, at

StopTest: TypeAlias = Iterator[Entry | bool]
"""This yields the lines of the stop test, if one is made, and last whether it is met."""

_T = Variable("T")


def _measure(sheet: Sheet) -> Node:
    """Return what the method's stop test compares with T: L ≤ T·s is written L/s ≤ T."""
    task = sheet.task
    test = task.method.stop_test(task.stop)
    measure = Term(test.left)
    if isinstance(test.right, Product):
        measure /= Term(test.right.rest[0][1])
    if "r" in sheet.rules.constants and task.ratio is None and not task.method.stops_itself:
        sheet.constants["r"] = golden_ratio(sheet)
        return rewritten(measure.node, lambda n: R.node if n == GOLDEN_RATIO.node else None)
    return measure.node


def _reads_alike(near: Decimal, value: Decimal, bound: Decimal) -> bool:
    """Tell whether a rounded value is on the same side of the bound, and has not become zero."""
    is_lost = not near and value > bound.scaleb(-6)
    return (near > bound) == (value > bound) and not is_lost


def _tested(
    sheet: Sheet, measure: Node, limit: Fraction, limit_name: Node, *, in_percent: bool = False
) -> tuple[Chain, bool] | None:
    """Return the test with its numbers, and whether it is met, or None if it has no value."""
    known = sheet.task.digits
    value = printed.exact_value(measure, sheet.operand, known)
    if value is None:
        return None
    bound, digits, extra = rounded(limit, known), sheet.digits, 0
    if distance(value, bound) <= bound.scaleb(-12):  # The run's last digits cannot say.
        value = bound
    else:
        extra = printed.digits_apart(value, bound, digits)
        while not _reads_alike(printed.finer(digits, extra).round(value), value, bound):
            extra += 1
    worked = printed.calculation(measure, sheet.operand, value, printed.finer(digits, extra))
    written = printed.parameter(limit, printed.finer(digits, extra))
    links = Link("", measure), *worked, Link("≤" if value <= bound else ">", written.tree)
    chain = tuple(link._replace(in_percent=in_percent) for link in links)
    return (*chain, Link(written.sign, limit_name)), value <= bound


def _brents_test(sheet: Sheet, best: Point) -> StopTest:
    """Work Brent's stop test: both ends must be within two least steps of the best point."""
    task = sheet.task
    sheet.points["x"] = best
    width = {
        "half-width": Term.of(2) * Term(_T),
        "fraction": Term(_T) * Term(Variable("first_width")),
    }
    least = width.get(task.stop, Term(_T)) / (4 if task.problem.arithmetic == "exact" else 3)
    if task.problem.arithmetic == "double":
        least += Term(printed.literal(rounded(DoubleObjective.rounding, 9))) * call("abs", X)
    value = printed.exact_value(least.node, sheet.operand, task.digits)
    assert value is not None
    brief = printed.calculation(least.node, sheet.operand, value, Digits(6, significant=True))
    yield line(sheet.stated(Variable("x")), (Link("", LEAST.node), Link("=", least.node), *brief))
    measure = Term(Call("max", ((X - A).node, (B - X).node))) / 2
    if tested := _tested(sheet, measure.node, Fraction(value), LEAST.node):
        yield line(tested[0])
        yield tested[1]


def stop_test_of_cut(sheet: Sheet, step: Step) -> StopTest:
    """Give the stop test the points that it needs after a cut, and work it out."""
    task, points = sheet.task, sheet.points
    if task.method.stops_as_fminbnd and task.resolution is None:
        yield Notice(Say.TEST)
        yield from _brents_test(sheet, step.winner)
    elif task.stop == "relative":
        points |= {"a": step.lower, "b": step.upper, "best": step.winner}
        yield from _test(sheet, ["best"])
    elif "new" not in variables(_measure(sheet)):
        yield from _test(sheet, [])
    elif step.evaluations >= 2:
        points["x"], points["new"] = sheet.result.points[step.evaluations - 2 : step.evaluations]
        yield from _test(sheet, ["x", "new"])


def stop_test_of_move(sheet: Sheet, iterate: Iterate) -> StopTest:
    """Give the stop test the point from which the step is measured, and work it out."""
    sheet.points["x"] = iterate.previous
    yield from _test(sheet, [] if sheet.task.method.start_points in (1, 2) else ["x"])


def _test(sheet: Sheet, unseen: Sequence[str]) -> StopTest:
    """Work the stop test out, after stating the `unseen` points, which no earlier line gave."""
    task, points = sheet.task, sheet.points
    measure, is_relative = _measure(sheet), task.stop == "relative"
    used = variables(measure)
    if task.stop == "value" and points["x"].f is None:
        return
    if task.stop == "slope" and sheet.value(at("new", 1)) is None:
        return
    scale = 100 if is_relative else 1
    measure = Product(measure, (("*", Term.of(scale).node),)) if is_relative else measure
    if tested := _tested(sheet, measure, scale * task.tolerance, _T, in_percent=is_relative):
        chain, is_met = tested
        yield Notice(Say.TEST_BEFORE_CUT if "best" in used else Say.TEST)
        shown = [at(n) if task.stop == "value" else Variable(n) for n in unseen if n in used]
        if shown:
            yield line(*map(sheet.stated, shown))
        if is_relative:
            chain = Link("", Variable("error")), chain[0]._replace(sign="="), *chain[1:]
        yield line(chain)
        yield is_met


def _answer(sheet: Sheet) -> Iterator[Entry]:
    result, answer = sheet.result, sheet.result.answer
    if answer is None:
        return
    lower, upper = result.final.lower, result.final.upper
    sheet.points |= {"a": lower, "b": upper, "answer": answer}
    off_middle = distance(answer.x, midpoint(lower.x, upper.x))
    yield Notice(Say.ANSWER)
    if sheet.task.report == "midpoint" and off_middle < distance(lower.x, upper.x) * Decimal(
        "1e-3"
    ):
        yield line(sheet.calculated("answer", ((A + B) / 2).node))
    else:
        yield line(sheet.stated(Variable("answer")))
    yield line(sheet.evaluated(at("answer")))


def ending(sheet: Sheet, test: StopTest) -> Iterator[Entry]:
    """Say whether the search goes on, and give the answer if it does not."""
    result, count = sheet.result, sheet.task.count
    is_last = sheet.k == result.iterations_begun and result.status != "waiting"
    if count is not None:
        count = result.iterations if result.status == "converged" else count
        yield Notice(Say.COUNT, {"k": sheet.k, "count": count})
    else:
        sheet.constants |= {"T": sheet.task.tolerance, "first_width": sheet.task.interval.width}
        for entry in test:
            if entry is True:
                yield Notice(Say.STOP if is_last else Say.GOES_ON_ANYWAY)
            elif entry is False:
                yield Notice(Say.ENDS_ANYWAY if is_last else Say.GO_ON)
            else:
                yield entry
    if is_last:
        yield from _answer(sheet)
