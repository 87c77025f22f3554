"""Writes the optimum in the final bracket as a formula, such as 3π/2, if that can be verified."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction

from flint import fmpq

from engine.formula.printing.plain_text import to_text
from engine.formula.rationals import to_fraction
from engine.formula.tree import Node
from engine.prover.bounds.intervals import Bounds
from engine.prover.bounds.scalars import Monomial
from engine.prover.closed_form.algebra_process import LONGEST_VALUE, Request, ask, shut_down
from engine.prover.closed_form.equations import number, root_request
from engine.prover.closed_form.value_tree import is_short, tree_of
from engine.prover.findings import Check
from engine.prover.optima.decision import analysed, decide, held
from engine.prover.optima.final_bracket import FinalBracket
from engine.prover.optima.local_values import LocalValue
from engine.prover.survey.branch_and_bound import Subject, Survey
from engine.prover.survey.breakpoints import LEAST_BITS, Breakpoint
from engine.prover.verdict import is_one_point

__all__ = ["ClosedForm", "closed_form", "shut_down"]

_EXTRA_DIGITS = 30
_MOST_BITS = 200  # a longer fraction says less than the decimal answer


@dataclass(frozen=True)
class ClosedForm:
    text: str
    """This is the form as SymPy prints it."""
    latex: str
    value: Decimal
    """This is the optimum's position in decimals."""
    value_text: str | None = None
    """This is the value that f takes or approaches there, if that has a short form too."""
    rational: Fraction | None = None
    """This is the position exactly, if it was found as a fraction."""


def closed_form(
    expression: Node,
    lower: Node,
    upper: Node,
    maximise: bool,
    a: Decimal,
    b: Decimal,
    check: Check,
    cancelled: Callable[[], bool],
) -> ClosedForm | None:
    """Return the closed form of the bracket's single optimum, or None. Raises Cancelled."""
    if check.held is None:
        return None
    subject, bracket = Subject(expression, lower, upper, maximise), FinalBracket(a, b)
    if is_one_point(lower, upper):
        survey = Survey(subject)
        value = LocalValue(survey, survey.lower, LEAST_BITS)
        found = _name(survey, survey.lower, _value_tree(value, maximise), subject, bracket)
    else:
        with analysed(subject, cancelled) as analysis:
            verdict, (survey, ranking) = decide(analysis, bracket, cancelled)
            minima = [] if ranking is None else held(ranking, bracket, verdict)
            if len(minima) != 1 or minima[0].kind != "point":
                return None
            tree = _value_tree(minima[0].value, maximise)
            found = _name(survey, minima[0].left, tree, subject, bracket)
    if not isinstance(found, Request):
        return found
    reply = ask(found, cancelled)
    return None if reply is None else ClosedForm(reply[0], reply[1], found.low, reply[2])


def _value_tree(value: Callable[[int], Bounds], maximise: bool) -> Node | None:
    """Return the optimal value as a tree, or None if it has no short form or is undecided."""
    form = value.form if isinstance(value, LocalValue) else None
    if form is None or not is_short(form):
        return None
    return tree_of(form.scaled(fmpq(-1 if maximise else 1)))


def _name(
    survey: Survey, point: Breakpoint, value: Node | None, subject: Subject, bracket: FinalBracket
) -> ClosedForm | Request | None:
    """Return the form of a point, or what SymPy must be asked to find it."""
    digits = bracket.digits + _EXTRA_DIGITS
    low, high = point.decimals(digits)
    exact = Monomial(point.exact) if isinstance(point.exact, fmpq) else point.exact
    if exact is not None and exact.factor.height_bits() > _MOST_BITS:
        return None
    if exact is not None and exact.pi in (0, 1) and not exact.e:
        fraction = to_fraction(point.exact) if isinstance(point.exact, fmpq) else None
        found = ClosedForm(*_written(exact), low, rational=fraction)
        if value is None or len(to_text(value)) > LONGEST_VALUE:
            return found
        return replace(found, value_text=to_text(value))
    if point is survey.lower or point is survey.upper:
        typed = subject.lower if point is survey.lower else subject.upper
        return Request(typed, False, low, high, value)
    if exact is not None:
        return Request(number(exact).node, False, low, high, value)
    request = root_request(survey.graph, point, digits)
    return None if request is None else request._replace(value=value)


def _written(value: Monomial) -> tuple[str, str]:
    """Return the commonest forms, in SymPy's own spelling, without the wait for SymPy."""
    top, bottom = abs(value.factor.p), value.factor.q
    parts = [(f"sqrt({value.radicand})", rf"\sqrt{{{value.radicand}}}")] * (value.radicand > 1)
    parts += [("pi", r"\pi")] * value.pi
    if top != 1 or not parts:
        parts.insert(0, (str(top), str(top)))
    text, latex = "*".join(part[0] for part in parts), " ".join(part[1] for part in parts)
    if bottom != 1:
        text, latex = f"{text}/{bottom}", rf"\frac{{{latex}}}{{{bottom}}}"
    return (f"-{text}", f"-{latex}") if value.factor < 0 else (text, latex)
