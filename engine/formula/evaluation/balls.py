"""Evaluates a formula in Arb's ball arithmetic: every result encloses the true value."""

from collections.abc import Callable
from functools import cache, reduce
from typing import TypeAlias

from flint import arb, ctx, fmpq

from engine.base.notices import Undefined
from engine.formula import tree as t
from engine.formula.evaluation import ball_rules as rules
from engine.formula.evaluation.ball_rules import UNKNOWN, Value
from engine.formula.functions import ALL_FUNCTIONS, Function
from engine.formula.rationals import RELATIONS, exact_value, to_fmpq

_Part: TypeAlias = Callable[[Value], Value]


def ball_function(tree: t.Node) -> Callable[[Value], arb]:
    """Return the formula as a function to call inside `precision`.

    It raises `Undefined` only on proof, and returns a non-finite ball when this precision cannot
    tell. Given a rational, it keeps rational subexpressions exact.
    """
    body = _compile(tree)
    return lambda x: rules.limited(rules.ball(body(x)))


def _compile(node: t.Node) -> _Part:
    match node:
        case t.Number(value):
            return _number(to_fmpq(value))
        case t.Constant(name):
            constant = arb.pi if name == "pi" else arb.const_e
            return lambda x: constant()
        case t.Variable():
            return lambda x: x
        case t.Negate():
            operand = _compile(node.operand)
            return lambda x: -operand(x)
        case t.Sum() | t.Product():
            return _chain(node)
        case t.Power():
            return _power(node)
        case t.Call(name, arguments):
            return _call(ALL_FUNCTIONS[name], [_compile(argument) for argument in arguments])
        case t.If():
            return _branch(
                _condition(node.condition), _compile(node.then), _compile(node.otherwise)
            )


def _number(value: fmpq) -> _Part:
    """Return a number that is exact beside a rational x.

    Beside a ball it is a ball, made once for each precision.
    """
    bits, rounded = 0, UNKNOWN

    def evaluate(x: Value) -> Value:
        nonlocal bits, rounded
        if type(x) is fmpq:
            return value
        if bits != ctx.prec:
            bits, rounded = ctx.prec, arb(value)
        return rounded

    return evaluate


def _chain(node: t.Sum | t.Product) -> _Part:
    if (constant := exact_value(node)) is not None:
        return _number(constant)
    first = _compile(node.first)
    links = [(sign, rules.BALL_OPERATORS[sign], _compile(part)) for sign, part in node.rest]

    def evaluate(x: Value) -> Value:
        total = first(x)
        for sign, operate, operand in links:
            if type(total) is arb:
                total = operate(total, operand(x))
            else:
                total = rules.combine(total, sign, operand(x))
        return total

    return evaluate


def _power(node: t.Power) -> _Part:
    if node.base == t.Constant("e"):
        return _call(ALL_FUNCTIONS["exp"], [_compile(node.exponent)])
    base, ratio = _compile(node.base), exact_value(node.exponent)
    if ratio is None:
        exponent = _compile(node.exponent)
        return lambda x: rules.power(base(x), exponent(x))
    if ratio.q != 1 or not 0 < ratio < 1000:
        return lambda x: rules.rational_power(base(x), ratio)
    whole, zero = arb(ratio.p), arb(0)

    def small_power(x: Value) -> Value:
        u = base(x)
        if type(u) is arb and u != zero:  # for balls this means provably different
            return u**whole
        return rules.rational_power(u, ratio)

    return small_power


def _call(row: Function, arguments: list[_Part]) -> _Part:
    if len(arguments) > 1:
        return lambda x: reduce(lambda u, v: _choose(row, u, v), [part(x) for part in arguments])
    inner, kernel = arguments[0], _kernel(row.name)

    def evaluate(x: Value) -> Value:
        u = inner(x)
        if type(u) is arb:
            return kernel(u)
        rules.check_domain(row, u)
        exact = row.exact(u) if row.exact else None
        return rules.sharpened(kernel(u)) if exact is None else exact

    return evaluate


@cache
def _kernel(name: str) -> _Part:
    row = ALL_FUNCTIONS[name]
    if row.ball is not None:
        return lambda u: rules.apply(row, rules.ball(u))
    assert row.definition is not None
    definition = _compile(row.definition.node)

    def evaluate(u: Value) -> Value:
        try:
            return definition(u)
        except Undefined as error:
            raise row.blamed(error) from None

    return evaluate


def _choose(row: Function, u: Value, v: Value) -> Value:
    """Return the lesser or the greater. A clear winner is passed on as it is, so it stays exact."""
    assert row.exact is not None and row.ball is not None
    if not (rules.ball(u).is_finite() and rules.ball(v).is_finite()):
        return UNKNOWN
    if u < v or u > v or u == v:
        return u if row.exact(u, v) is u else v
    return row.ball(rules.ball(u), rules.ball(v))


def _branch(holds: Callable[[Value], bool | None], then: _Part, otherwise: _Part) -> _Part:
    def evaluate(x: Value) -> Value:
        choice = holds(x)
        if choice is None:
            return UNKNOWN
        return then(x) if choice else otherwise(x)

    return evaluate


def _condition(condition: t.Condition) -> Callable[[Value], bool | None]:
    """Return a test that answers None when this precision cannot tell."""
    if isinstance(condition, t.Junction):
        parts, neutral = [_condition(c) for c in condition.conditions], condition.word == "and"

        def joined(x: Value) -> bool | None:
            answers = (part(x) for part in parts)
            return next((answer for answer in answers if answer is not neutral), neutral)

        return joined
    left, right = _compile(condition.left), _compile(condition.right)
    related = RELATIONS[condition.relation]

    def holds(x: Value) -> bool | None:
        answers = {related(sign, 0) for sign in rules.order(left(x), right(x))}
        return answers.pop() if len(answers) == 1 else None

    return holds
