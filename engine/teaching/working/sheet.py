"""A sheet holds the numbers of one iteration, under the names that the methods' rules use."""

from decimal import Decimal
from fractions import Fraction
from functools import cached_property

from engine.base.notices import NoticeError
from engine.base.numbers import LEAST_DIGITS, Digits, Real, difference
from engine.formula.derivatives import derivative
from engine.formula.printing.plain_text import to_text
from engine.formula.tree import Call, If, Node, Sum, Variable, rewritten
from engine.solver.methods.rules import is_met
from engine.solver.objective.axis import AxisObjective
from engine.solver.objective.objective import NoDerivative
from engine.solver.running.driver import never
from engine.solver.running.result import Result
from engine.solver.steps import PlainPoint, Point
from engine.teaching.working import digits as printed
from engine.teaching.working.lines import Chain, Link, Sign

FUNCTIONS = ("f", "f'", "f''")
_LONGEST_FORMULA = 300
"""Nobody would key a longer formula into a calculator, so only its value is given."""
_MARGIN = Digits(3, significant=True)


def at(name: str, order: int = 0) -> Call:
    """Return f, or its derivative of this order, at the point with this name."""
    return Call(FUNCTIONS[order], (Variable(name),))


def point_name(call: Call) -> str:
    (argument,) = call.arguments
    assert isinstance(argument, Variable)
    return argument.name


class Sheet:
    def __init__(self, result: Result, k: int, digits: Digits) -> None:
        self.result, self.task, self.k, self.digits = result, result.task, k, digits
        self.rules = self.task.method.rules_for(self.task.problem)
        self.points: dict[str, Point] = {}
        self.constants: dict[str, Decimal | Fraction | Node] = {"gap": self.task.gap}

    @cached_property
    def _derivatives(self) -> AxisObjective:
        task = self.task
        assert task.source.tree is not None
        objective = AxisObjective(task.source.tree, task, task.digits, never)
        for start in task.starts:  # It then knows that a start such as π/2 is irrational.
            objective.coordinate(start)
        return objective

    def value(self, node: Variable | Call, significant: int = 0) -> Real | None:
        """Return a point's place, or a function's value there if it has one."""
        if isinstance(node, Variable):
            return self.points[node.name].x
        point = self.points[point_name(node)]
        if order := FUNCTIONS.index(node.name):
            try:
                return self._derivatives.derivative(PlainPoint(point.at, point.x, point.f), order)
            except NoDerivative:
                return None
        if not isinstance(point.f, Decimal):
            return point.f
        shown = self.digits.count + 3 + min(point.f.adjusted(), LEAST_DIGITS)
        return point.f_to(max(self.task.digits, shown, significant))

    def operand(self, node: Node) -> Real | Fraction | Node | None:
        if isinstance(node, Variable):
            return self.constants[node.name] if node.name in self.constants else self.value(node)
        if isinstance(node, Call) and node.name in FUNCTIONS:
            return self.value(node, 2 * self.task.digits - 2)
        return None

    def stated(self, node: Variable | Call) -> Chain:
        value = self.value(node)
        assert value is not None
        return Link("", node), printed.figure(value, self.digits)

    def calculated(self, name: str, formula: Node, value: Real | None = None) -> Chain:
        """Work out the point with this name, or else the value given, from its formula."""
        value = self.points[name].x if value is None else value
        worked = printed.calculation(formula, self.operand, value, self.digits)
        return Link("", Variable(name)), Link("=", formula), *worked

    def evaluated(self, call: Call, extra: int = 0) -> Chain:
        """Work out f, f′ or f″ at a point, to `extra` more digits than the table has."""
        value, formula = self._sharp(call, extra), self.formula_of(call)
        assert value is not None
        if formula is None:
            return Link("", call), printed.figure(value, printed.finer(self.digits, extra))
        worked = printed.calculation(formula, self.operand, value, self.digits, extra)
        is_constant = worked[0].tree == formula
        return Link("", call), *([] if is_constant else [Link("=", formula)]), *worked

    def attempted(self, name: Node, formula: Node) -> Chain:
        """Put the numbers into a formula that has no value for them, and give no result."""
        numbers = printed.put_in(formula, self.operand, self.digits, 0)
        return Link("", name), Link("=", formula), numbers

    def formula_of(self, call: Call) -> Node | None:
        """Return f, f′ or f″ in terms of a point's name, if there is a formula short enough."""
        if (tree := self.task.source.tree) is None:
            return None
        tree = derivative(tree, FUNCTIONS.index(call.name))
        if len(to_text(tree)) > _LONGEST_FORMULA:
            return None
        formula = rewritten(tree, lambda n: call.arguments[0] if isinstance(n, Variable) else None)
        return self._active_case(formula, point_name(call))

    def _active_case(self, formula: Node, name: str) -> Node:
        """Reduce a piecewise formula to the case that holds at the point with this name."""
        place = {name: Fraction(str(self.points[name].x))}

        def chosen(node: Node) -> Node | None:
            if not isinstance(node, If):
                return None
            holds = is_met(node.condition, place, lambda _, x: x)
            return rewritten(node.then if holds else node.otherwise, chosen)

        try:
            return rewritten(formula, chosen)
        except (ZeroDivisionError, NoticeError):
            return formula

    def _sharp(self, call: Call, extra: int) -> Real | None:
        size = max(0, Decimal(self.value(call) or 0).adjusted())
        return self.value(
            call, min(size, LEAST_DIGITS) + self.digits.count + extra + 6 if extra else 0
        )

    def _excess(self, left: Call, right: Node) -> Decimal:
        if isinstance(right, Call):
            return self.points[point_name(left)].above(self.points[point_name(right)])
        return difference(self.value(left) or 0.0, 0.0)

    def digits_to_compare(self, left: Call, right: Node) -> int | None:
        """Return the extra digits that tell a value from another or from zero, if any do."""
        excess, size = self._excess(left, right), Decimal(self.value(left) or 0).adjusted()
        needed = max(0, size - excess.adjusted()) + 6
        if not excess or needed > 2 * self.task.digits + 20:
            return None
        other = self.value(right, needed) if isinstance(right, Call) else 0.0
        one = self.value(left, needed)
        assert one is not None and other is not None
        extra = printed.digits_apart(one, other, self.digits)
        return extra if extra <= 2 * self.task.digits + 20 else None

    def compared(self, left: Call, right: Node, extra: int | None, *, is_tie: bool) -> Chain:
        """Write a comparison, such as f(x₁) ≈ 1.7647 > 0.6300 ≈ f(x₂)."""
        excess = Decimal(0) if is_tie else self._excess(left, right)
        sign: Sign = "<" if excess < 0 else ">"
        if not excess:
            return *self.stated(left), *([Link("≈", right)] if isinstance(right, Call) else [])
        if extra is None:
            margin = Sum(left, (("-", right),)) if isinstance(right, Call) else left
            zero = printed.literal(Decimal(0))
            return Link("", margin), printed.figure(excess, _MARGIN), Link(sign, zero)
        digits = printed.finer(self.digits, extra)
        first = printed.figure(self._sharp(left, extra) or 0.0, digits)
        if not isinstance(right, Call):
            return Link("", left), first, Link(sign, right)
        second = printed.figure(self._sharp(right, extra) or 0.0, digits)
        return Link("", left), first, Link(sign, second.tree), Link(second.sign, right)
