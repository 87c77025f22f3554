"""Turns a function as written, with its power, base and arguments, into a node."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from engine.base.notices import Notice, TextSpan
from engine.formula.angles import to_degrees, to_radians
from engine.formula.catalogue import Doubt, FormulaError, FormulaNote, either, refusal
from engine.formula.functions import FUNCTIONS
from engine.formula.names import arity
from engine.formula.parsing.dialects import is_program, is_sheet
from engine.formula.parsing.lexing.brackets import is_tight
from engine.formula.parsing.lexing.tokens import (
    Phrase,
    Token,
    as_condition,
    as_value,
    joined,
    typed,
)
from engine.formula.tree import (
    Call,
    Condition,
    Constant,
    If,
    Negate,
    Node,
    Number,
    Power,
    Product,
    Sum,
    children,
)

ZERO, ONE, _TWO = (Number(Fraction(n)) for n in range(3))

_LARGEST_REPEATED = 100
_USAGES = {"if": "if(x < 1, a, b)", "log": "log(x, b)"}
_NAMED_LOGARITHMS: dict[Node, str] = {
    Constant("e"): "ln",
    Number(Fraction(2)): "log2",
    Number(Fraction(10)): "log10",
}


class Head(NamedTuple):
    """Holds what comes before a function's argument, such as `sin`, `sin^2` or `log_3`."""

    name: Token
    power: Phrase | None = None
    base: Phrase | None = None

    @property
    def scripts(self) -> list[Phrase]:
        return [script for script in (self.power, self.base) if script]


class Items(NamedTuple):
    phrases: tuple[Phrase, ...]
    separators: tuple[Token, ...] = ()


def apply_function(
    head: Head, items: Items, span: TextSpan, text: str, notes: list[Notice], *, degrees: bool
) -> Node:
    name, power = head.name.value, as_value(head.power) if head.power else None
    _check_count(head, items, span, text)
    if power == Negate(ONE):
        name, power = _inverse(head, text, notes), None
    if name == "acot":
        name = _inverse_cotangent(head, text, notes)
    if name == "log":
        node = _written_logarithm(head, items, span, text, notes)
    elif name == "factorial" and is_sheet(text):
        node = factorial(Call("trunc", (as_value(items.phrases[0]),)))
    else:
        node = _node(name, items.phrases, degrees)
    if arity(name)[1] is None and not is_program(text):
        notes += _about_spare_comma(items, arity(name)[0], text)
    return Power(node, power) if power else node


def factorial(operand: Node) -> Node:
    return Call("gamma", (Sum(operand, (("+", ONE),)),))


def nth_root(degree: Node, radicand: Node) -> Node:
    for value, name in ((2, "sqrt"), (3, "cbrt")):
        if degree == Number(Fraction(value)):
            return Call(name, (radicand,))
    return Power(radicand, Product(ONE, (("/", degree),)))


def _node(name: str, arguments: tuple[Phrase, ...], degrees: bool) -> Node:
    if name == "if":
        return If(as_condition(arguments[0]), as_value(arguments[1]), as_value(arguments[2]))
    values = tuple(map(as_value, arguments))
    u = values[0]
    # Where angles are in degrees anyway, there is nothing to convert.
    angle = u if degrees else to_radians(u)
    match name:
        case "pow":
            return Power(*values)
        case "nthroot":
            return nth_root(values[1], u)
        case "square":
            return Power(u, _TWO)
        case "factorial":
            return factorial(u)
        case "hypot":
            return Call("sqrt", (Sum(Power(u, _TWO), (("+", Power(values[1], _TWO)),)),))
        case "radians":
            return angle
        case "degrees":
            return u if degrees else to_degrees(u)
        case "sind" | "cosd" | "tand":
            return Call(name[:-1], (angle,))
        case "expm1":
            return Sum(Call("exp", (u,)), (("-", ONE),))
        case "log1p":
            return Call("ln", (Sum(ONE, (("+", u),)),))
        case "mod":
            # Each argument appears twice, so remainders within remainders would double in size.
            if any(_size(value) > _LARGEST_REPEATED for value in values):
                raise refusal(FormulaError.PERCENT, joined(*arguments))
            whole = Call("floor", (Product(u, (("/", values[1]),)),))
            return Sum(u, (("-", Product(values[1], (("*", whole),))),))
        case "exp2":
            return Power(_TWO, u)
    return Call(name, values)


def _size(node: Node | Condition) -> int:
    return 1 + sum(map(_size, children(node)))


def _check_count(head: Head, items: Items, span: TextSpan, text: str) -> None:
    for separator in items.separators:
        if separator.value != items.separators[0].value:
            raise refusal(FormulaError.MIXED_SEPARATORS, separator.span)
    least, most = (1, 1) if head.base else arity(head.name.value)
    count, name = len(items.phrases), typed(text, head.name.span)
    if least <= count <= (most or count):
        return
    if most == 1:
        raise refusal(FormulaError.ONE_ARGUMENT, span, name=name, count=count)
    usage = _USAGES.get(head.name.value, f"{name}(a, b)" if most else f"{name}(a, b, …)")
    raise refusal(FormulaError.ARGUMENTS, span, count=count, usage=usage)


def _inverse(head: Head, text: str, notes: list[Notice]) -> str:
    row, spelling = FUNCTIONS.get(head.name.value), typed(text, head.name.span)
    span = joined(head.name, head.scripts[0])
    if not (row and row.inverse):
        raise refusal(FormulaError.NO_INVERSE, span, name=spelling)
    # Only for sin, cosh and their kin is ^-1 the accepted way to write the inverse.
    if row.inverse != f"a{row.name}":
        notes.append(either(FormulaNote.READING, text, span, row.inverse, f"1/{spelling}(…)"))
    return row.inverse


def _inverse_cotangent(head: Head, text: str, notes: list[Notice]) -> str:
    """Choose between the arccot of most books, which lies in (0, π), and MATLAB's odd one."""
    span = joined(head.name, head.power) if head.name.value == "cot" and head.power else None
    spelling = typed(text, span := span or head.name.span)
    if is_sheet(text):
        return "arcctg"
    if spelling.lower().endswith("acot") or spelling == "ArcCot":
        notes.append(Notice(FormulaNote.ACOT, {"typed": spelling}, span))
    else:
        notes.append(either(Doubt.ARCCOT, text, span, "arcctg ", "acot "))
    return "acot"


def _written_logarithm(
    head: Head, items: Items, span: TextSpan, text: str, notes: list[Notice]
) -> Node:
    argument, base = items.phrases[0], head.base
    if len(items.phrases) == 2:
        # log(x, b) in Python and in spreadsheets, but Log[b, x] in Mathematica.
        is_mathematica = typed(text, span).endswith("]")
        argument, base = reversed(items.phrases) if is_mathematica else items.phrases
        values = {"typed": typed(text, span), "base": typed(text, base.span)}
        notes.append(Notice(FormulaNote.LOG_BASE, values, span))
    if not base and is_sheet(text):
        return Call("log10", (as_value(argument),))
    if not base:
        notes.append(Notice(FormulaNote.NATURAL_LOG, {}, head.name.span))
        if argument.first is argument.last and "," in argument.first.value:
            digits = argument.first.value
            choices = digits.replace(",", "."), digits.replace(",", "; ")
            notes.append(either(FormulaNote.READING, text, argument.span, *choices))
    return _logarithm(as_value(argument), as_value(base) if base else Constant("e"))


def _logarithm(argument: Node, base: Node) -> Node:
    if base in _NAMED_LOGARITHMS:
        return Call(_NAMED_LOGARITHMS[base], (argument,))
    return Product(Call("ln", (argument,)), (("/", Call("ln", (base,))),), is_logarithm=True)


def _about_spare_comma(items: Items, least: int, text: str) -> Iterator[Notice]:
    """Ask about max(x,0,5), which would also have enough arguments as max(x, 0.5)."""
    around = zip(items.phrases, items.separators, items.phrases[1:], strict=False)
    for before, comma, after in around if len(items.phrases) > least else ():
        if is_tight(before.last, comma, after.first):
            left, right = typed(text, before.last.span), typed(text, after.first.span)
            choices = f"{left}.{right}", f"{left}, {right}"
            if (left + right).isdecimal():
                yield either(Doubt.NUMBER, text, joined(before.last, after.first), *choices)
