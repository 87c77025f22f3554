"""Builds the tree as the parser reduces. Each action in the grammar has a public method here."""

from collections.abc import Mapping
from typing import Any, NamedTuple, cast

from engine.base.notices import Notice, TextSpan
from engine.formula.angles import to_radians
from engine.formula.catalogue import FormulaError, FormulaNote, refusal
from engine.formula.functions import FUNCTIONS, NO_CASE
from engine.formula.names import arity
from engine.formula.parsing.calls import ONE, ZERO, Head, Items, apply_function, factorial, nth_root
from engine.formula.parsing.doubts import grouping, meaning
from engine.formula.parsing.lexing import numerals
from engine.formula.parsing.lexing.tokens import (
    MAX_NESTING,
    Phrase,
    Token,
    as_condition,
    as_value,
    joined,
    typed,
)
from engine.formula.tree import (
    Call,
    Comparison,
    Condition,
    Constant,
    If,
    Junction,
    Negate,
    Node,
    Power,
    Product,
    Sum,
    Variable,
    negated,
)

_FENCES = {"|": "abs", "⌊": "floor", "⌈": "ceil"}
# These nest without brackets, whose own depth was checked when they were paired.
_NESTING_FORMS = {"sign", "power", "radical", "bracketless", "suffix", "choice"}


class Group(NamedTuple):
    opening: Token
    items: Items
    closing: Token


class Builder:
    def __init__(
        self, text: str, *, degrees: bool, constant: bool, functions: Mapping[str, int]
    ) -> None:
        self._functions = functions
        self.text = text
        self.notes: list[Notice] = []
        self._degrees = degrees
        self._constant = constant
        self._last_pi = -1
        self._chains: set[int] = set()  # where chained comparisons start

    def number(self, token: Token) -> Phrase:
        self.notes += numerals.number_notes(token, self.text, constant=self._constant)
        return Phrase(numerals.number(token), token, token)

    def constant(self, token: Token) -> Phrase:
        if token.value == "e":
            return Phrase(Constant("e"), token, token)
        self._last_pi = token.span.start
        return Phrase(Constant("pi"), token, token)

    def variable(self, token: Token) -> Phrase:
        return Phrase(Variable(token.value), token, token, varies=True)

    def name(self, token: Token) -> Phrase:
        """Build the phrase for the name of a defined constant."""
        return Phrase(Variable(token.value), token, token)

    def defined(self, name: Token, group: Group) -> Phrase:
        arguments, count = group.items.phrases, self._functions[name.value]
        if len(arguments) != count:
            usage = f"{name.value}({', '.join('…' * count)})"
            span = joined(name, group.closing)
            raise refusal(FormulaError.ARGUMENTS, span, count=len(arguments), usage=usage)
        node = Call(name.value, tuple(map(as_value, arguments)))
        return _phrase("call", node, name, *arguments, group.closing)

    def first_item(self, phrase: Phrase) -> Items:
        return Items((phrase,))

    def next_item(self, items: Items, separator: Token, phrase: Phrase) -> Items:
        return Items((*items.phrases, phrase), (*items.separators, separator))

    def group(self, opening: Token, items: Items, closing: Token) -> Group:
        return Group(opening, items, closing)

    def bracket(self, group: Group) -> Phrase:
        inner = _only(group.items)
        return _phrase("group", inner.node, group.opening, inner, group.closing)

    def fence(self, opening: Token, items: Items, closing: Token) -> Phrase:
        inner = _only(items)
        node = Call(_FENCES[opening.value], (as_value(inner),))
        return _phrase("fence", node, opening, inner, closing)

    def fraction(self, command: Token, above: Phrase, _: Token, below: Phrase) -> Phrase:
        for part in (above, below):
            if part.first.type == "NUMBER" and len(part.first.value) > 1:
                raise refusal(FormulaError.FRACTION, joined(command, below))
        node = Product(as_value(above), (("/", as_value(below)),))
        return _phrase("fraction", node, command, above, below)

    def root(self, command: Token, degree: Phrase, _: Token, radicand: Phrase) -> Phrase:
        node = nth_root(as_value(degree), as_value(radicand))
        return _phrase("root", node, command, degree, radicand)

    def radical(self, sign: Token, radicand: Phrase) -> Phrase:
        node = nth_root(numerals.number(sign), as_value(radicand))
        return _phrase("radical", node, sign, radicand)

    def suffix(self, operand: Phrase, mark: Token) -> Phrase:
        node = as_value(operand)
        if mark.value == "!":
            node = factorial(node)
        elif not self._degrees:
            node = to_radians(node)
        return _phrase("suffix", node, operand, mark)

    def power(self, base: Phrase, _: Token, exponent: Phrase) -> Phrase:
        self.notes += grouping.about_power(base, exponent, self.text)
        return _phrase("power", Power(as_value(base), as_value(exponent)), base, exponent)

    def sign(self, sign: Token, operand: Phrase) -> Phrase:
        node = as_value(operand)
        self.notes += grouping.about_negation(sign, operand, self.text)
        return _phrase("sign", Negate(node) if sign.value == "-" else node, sign, operand)

    def multiply(self, left: Phrase, operator: Token, right: Phrase) -> Phrase:
        self.notes += meaning.about_product(left, operator, right, self.text)
        self.notes += grouping.about_product(left, operator, right, self.text)
        step: Any = (operator.value or "*", as_value(right))
        if left.form == "product" and isinstance(left.node, Product):
            node = Product(left.node.first, (*left.node.rest, step))
        else:
            node = Product(as_value(left), (step,))
        return _phrase("product", node, left, right)._replace(operator=operator.value)

    def add(self, left: Phrase, sign: Token, right: Phrase) -> Phrase:
        self.notes += meaning.about_sum(left, sign, right, self.text, self._constant)
        step: Any = (sign.value, as_value(right))
        if left.form == "sum" and isinstance(left.node, Sum):
            return _phrase("sum", Sum(left.node.first, (*left.node.rest, step)), left, right)
        return _phrase("sum", Sum(as_value(left), (step,)), left, right)

    def compare(self, left: Phrase, relation: Token, right: Phrase) -> Phrase:
        """Build a comparison. In a chain such as 0 < x < 1, each neighbouring pair is compared."""
        is_chain = left.form in ("comparison", "chain")
        before = left.parts[-1] if is_chain else left
        link = Comparison(as_value(before), cast(Any, relation.value), as_value(right))
        if not is_chain:
            return _phrase("comparison", link, left, right)
        # The middle operand appears twice in the tree, so chains within it would double its size.
        if any(before.span.start <= start < before.span.end for start in self._chains):
            raise refusal(FormulaError.NESTED_CHAIN, before.span)
        self._chains.add(left.span.start)
        return _phrase("chain", Junction("and", (*_conditions(left, "chain"), link)), left, right)

    def connect(self, left: Phrase, word: Token, right: Phrase) -> Phrase:
        conditions = (*_conditions(left, word.value), as_condition(right))
        return _phrase(word.value, Junction(cast(Any, word.value), conditions), left, right)

    def junction(self, word: Token, group: Group) -> Phrase:
        """Build a spreadsheet's AND(a, b) or OR(a, b)."""
        parts = group.items.phrases
        conditions = tuple(map(as_condition, parts))
        node = Junction(cast(Any, word.value), conditions) if len(parts) > 1 else conditions[0]
        return _phrase("group", node, word, *parts, group.closing)

    def choose(self, test: Phrase, _: Token, then: Phrase, __: Token, other: Phrase) -> Phrase:
        node = If(as_condition(test), as_value(then), as_value(other))
        return _phrase("choice", node, test, then, other)

    def prefer(self, then: Phrase, _: Token, test: Phrase, __: Token, other: Phrase) -> Phrase:
        node = If(as_condition(test), as_value(then), as_value(other))
        return _phrase("choice", node, then, test, other)

    def over(self, above: Phrase, _: Token, below: Phrase) -> Phrase:
        return _phrase("over", Product(as_value(above), (("/", as_value(below)),)), above, below)

    def row(self, left: Phrase, word: Token, right: Phrase) -> Phrase:
        test, value = (left, right) if word.type == "THEN" else (right, left)
        return _phrase("row", If(as_condition(test), as_value(value), NO_CASE), left, right)

    def cases(self, opening: Token, rows: Items, closing: Token) -> Phrase:
        """Build a function by cases, in which the first row that holds gives the value."""
        node: Node = ZERO if opening.type == "ZEROED" else NO_CASE
        for row in reversed(rows.phrases):
            if isinstance(row.node, Comparison | Junction):
                node = If(row.node, ONE, node)
            elif row.form == "row" and isinstance(row.node, If):
                # After x < 1, the condition x ≥ 1 can only hold.
                is_rest = isinstance(node, If) and node.condition == negated(row.node.condition)
                node = If(
                    row.node.condition, row.node.then, cast(If, node).then if is_rest else node
                )
            elif row is rows.phrases[-1]:
                node = row.node
            else:
                raise refusal(FormulaError.NOT_A_CONDITION, row.span)
        phrase = _phrase("cases", node, opening, *rows.phrases, closing)
        if phrase.levels + len(rows.phrases) > MAX_NESTING:
            raise refusal(FormulaError.TOO_DEEP, phrase.span)
        return phrase._replace(levels=phrase.levels + len(rows.phrases))

    def head(self, name: Token) -> Head:
        return Head(name)

    def script(self, owner: Token | Head, mark: Token, script: Phrase) -> Head:
        head = owner if isinstance(owner, Head) else Head(owner)
        self.notes += meaning.about_script(head.name, script, self.text)
        if mark.type == "SUBSCRIPT":
            if head.name.value != "log" or head.base:
                raise refusal(FormulaError.SUBSCRIPT, mark.span)
            return head._replace(base=script)
        if head.power or arity(head.name.value)[0] > 1:
            raise refusal(FormulaError.UNEXPECTED, mark.span, token=typed(self.text, mark.span))
        return head._replace(power=script)

    def call(self, head: Head, group: Group) -> Phrase:
        node = self._applied(head, group.items, joined(head.name, group.closing))
        inner = (*head.scripts, *group.items.phrases)
        return _phrase("call", node, head.name, *inner, group.closing)

    def apply(self, head: Head, run: Phrase) -> Phrase:
        node = self._applied(head, Items((run,)), joined(head.name, run))
        self.notes += grouping.about_argument(head.name, run, self.text)
        return _phrase("bracketless", node, head.name, *head.scripts, run)

    def _applied(self, head: Head, items: Items, span: TextSpan) -> Node:
        row = FUNCTIONS.get(head.name.value)
        if self._degrees and row and row.angle == "takes" and self._last_pi > span.start:
            values = {"typed": typed(self.text, span)}
            self.notes.append(Notice(FormulaNote.PI_IN_DEGREES, values, span))
        return apply_function(head, items, span, self.text, self.notes, degrees=self._degrees)


def _phrase(form: str, node: Node | Condition, *pieces: Token | Phrase) -> Phrase:
    """Make a phrase that spans `pieces`, from the first of them to the last."""
    first, last = pieces[0], pieces[-1]
    parts = tuple(piece for piece in pieces if isinstance(piece, Phrase))
    phrase = Phrase(
        node,
        first.first if isinstance(first, Phrase) else first,
        last.last if isinstance(last, Phrase) else last,
        form,
        parts,
        varies=any(part.varies for part in parts),
        levels=max(part.levels for part in parts) + (form in _NESTING_FORMS),
    )
    if phrase.levels > MAX_NESTING:
        raise refusal(FormulaError.TOO_DEEP, phrase.span)
    return phrase


def _only(items: Items) -> Phrase:
    if items.separators:
        separator = items.separators[0]
        raise refusal(FormulaError.SEPARATOR, separator.span, token=separator.value)
    return items.phrases[0]


def _conditions(left: Phrase, form: str) -> tuple[Condition, ...]:
    """Return the conditions that `left` brings to a junction of the given form."""
    if left.form == form and isinstance(left.node, Junction):
        return left.node.conditions
    return (as_condition(left),)
