"""Writes a tree as LaTeX, exactly as it was read: nothing is simplified or reordered."""

import re
from collections.abc import Mapping
from itertools import pairwise

from engine.formula.functions import ALL_FUNCTIONS, NO_CASE
from engine.formula.names import GREEK_LETTERS
from engine.formula.printing.plain_text import literal
from engine.formula.tree import (
    Call,
    Comparison,
    Condition,
    Constant,
    If,
    Junction,
    Negate,
    Node,
    Number,
    Power,
    Product,
    Sum,
    Variable,
    negated,
)

_RELATIONS = {"<": "<", "<=": r"\leq", ">": ">", ">=": r"\geq", "==": "=", "!=": r"\neq"}
_CONNECTIVES = {"and": r" \wedge ", "or": r" \vee "}
_LETTERS = {
    **{letter: rf"\{name}" for name, letter in GREEK_LETTERS.items()},
    "ε": r"\varepsilon",
    "φ": r"\varphi",
    "ς": r"\varsigma",
    # LaTeX has no commands for the Greek letters that look like Latin ones.
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True)),
}


def to_latex(tree: Node, *, decimal_comma: bool = False, names: Mapping[str, str] = {}) -> str:
    """Return mathematics for ziamath, or for pdflatex with amsmath, without the dollar signs.

    `names` gives the LaTeX of variables and functions that are not to be written as they are named.
    """
    return _Writer(decimal_comma, names).write(tree)


class _Writer:
    def __init__(self, decimal_comma: bool, names: Mapping[str, str]) -> None:
        self._names = names
        self._point = "{,}" if decimal_comma else "."
        self._separator = r";\, " if decimal_comma else ", "
        self._in_script = False

    def write(self, node: Node) -> str:
        match node:
            case Number():
                return self._number(node)
            case Constant(name):
                return r"\pi" if name == "pi" else "e"
            case Variable(name):
                return self._names.get(name) or _name(name)
            case Negate(operand):
                return "-" + self._term(operand)
            case Sum(first, terms):
                start = self.write(first) if isinstance(first, Negate) else self._term(first)
                return start + "".join([f" {sign} {self._term(term)}" for sign, term in terms])
            case Product(Call(_, [argument]), [(_, Call(_, [base]))], is_logarithm=True):
                return rf"\log_{{{self._script(base)}}}{self._argument(argument)}"
            case Product():
                return self._product(node)
            case Power(base, exponent):
                return self._power(base, self._script(exponent))
            case Call():
                return self._call(node)
            case If():
                return self._cases(node)

    def _number(self, number: Number) -> str:
        text = literal(number)
        if text is None:
            return rf"\frac{{{number.value.numerator}}}{{{number.value.denominator}}}"
        mantissa, _, exponent = text.replace(".", self._point).partition("e")
        return rf"{mantissa} \cdot 10^{{{exponent}}}" if exponent else mantissa

    def _term(self, node: Node) -> str:
        text = self.write(node)
        return _brackets(text) if isinstance(node, Sum | Negate | If) else text

    def _script(self, node: Node) -> str:
        outer, self._in_script = self._in_script, True
        text = self.write(node)
        self._in_script = outer
        return text

    def _product(self, product: Product) -> str:
        """Write a product. A division puts the factors since the last fraction over its divisor."""
        done: list[tuple[Node, str]] = []
        pending: list[Node] = [product.first]
        for operator, factor in product.rest:
            if operator == "*":
                pending.append(factor)
            elif pending:
                done.append((product, self._fraction(pending, factor, len(product.rest))))
                pending = []
            else:  # a/b/c, kept on one line however long the chain
                done.append((product, rf"\div {self._divisor(factor)}"))
        return _side_by_side([*done, *self._factors(pending)])

    def _fraction(self, above: list[Node], below: Node, steps: int) -> str:
        # Small type is easier to read on one line: x^{2/3}.
        if self._in_script and steps == 1 and _is_plain(below):
            return f"{_side_by_side(self._factors(above))}/{self.write(below)}"
        top = self.write(above[0]) if len(above) == 1 else _side_by_side(self._factors(above))
        return rf"\frac{{{top}}}{{{self.write(below)}}}"

    def _divisor(self, node: Node) -> str:
        return self.write(node) if _is_plain(node) else _brackets(self.write(node))

    def _factors(self, nodes: list[Node]) -> list[tuple[Node, str]]:
        return [(node, self._factor(node)) for node in nodes]

    def _factor(self, node: Node) -> str:
        if isinstance(node, Product) and not node.is_logarithm:
            text = self.write(node)
            is_fraction = _is_quotient(node) and text.startswith(r"\frac")
            return text if is_fraction else _brackets(text)
        return self._term(node)

    def _power(self, base: Node, exponent: str) -> str:
        text = self.write(base)
        is_fenced = isinstance(base, Call) and text.startswith(r"\left")
        return f"{text if _is_plain(base) or is_fenced else _brackets(text)}^{{{exponent}}}"

    def _call(self, call: Call) -> str:
        template = ALL_FUNCTIONS[call.name].latex if call.name in ALL_FUNCTIONS else ""
        if "{0}" in template:
            return template.format(*[self.write(argument) for argument in call.arguments])
        return (template or self._names.get(call.name) or _name(call.name)) + self._argument(
            *call.arguments
        )

    def _argument(self, *arguments: Node) -> str:
        return _brackets(self._separator.join([self.write(node) for node in arguments]))

    def _cases(self, choice: If) -> str:
        """Write two cases. The second negates the condition, so that no word needs translating."""
        rows = (choice.then, choice.condition), (choice.otherwise, negated(choice.condition))
        lines = [
            f"{self.write(value)} & {self._condition(test)}"
            for value, test in rows
            if value != NO_CASE
        ]
        return r"\begin{cases} " + r" \\ ".join(lines) + r" \end{cases}"

    def _condition(self, condition: Condition) -> str:
        if isinstance(condition, Comparison):
            left, right = self._side(condition.left), self._side(condition.right)
            return f"{left} {_RELATIONS[condition.relation]} {right}"
        parts = [
            _brackets(self._condition(part))
            if isinstance(part, Junction)
            else self._condition(part)
            for part in condition.conditions
        ]
        return _CONNECTIVES[condition.word].join(parts)

    def _side(self, node: Node) -> str:
        return self._term(node) if isinstance(node, If) else self.write(node)


def _name(name: str) -> str:
    """Write a name, with a subscript for v0 or x_max, and so that a word is unlike a product."""
    stem, *scripts = (
        _word(part) for part in re.split(r"_+|(?<=[^\W\d_])(?=[0-9]+$)", name) if part
    )
    return f"{stem}_{{{','.join(scripts)}}}" if scripts else stem


def _word(word: str) -> str:
    if word == "pi":
        return r"\pi"
    if word.isascii():
        return word if len(word) == 1 or word.isdecimal() else rf"\mathit{{{word}}}"
    return " ".join(_LETTERS.get(c, c if c.isascii() else rf"\textit{{{c}}}") for c in word)


def _side_by_side(factors: list[tuple[Node, str]]) -> str:
    """Write factors in a row, with a dot wherever leaving it out would suggest something else."""
    text = factors[0][1]
    for (_, before), (_, following) in pairwise(factors):
        is_word = before.startswith(r"\mathit") or following.startswith(r"\mathit")
        needs_dot = is_word or following[0].isdigit() or following.startswith(r"\frac")
        text += (r" \cdot " if needs_dot else " ") + following
    return text


def _is_plain(node: Node) -> bool:
    if isinstance(node, Number):
        return "e" not in (literal(node) or "e")
    return isinstance(node, Constant | Variable)


def _is_quotient(product: Product) -> bool:
    operators = [operator for operator, _ in product.rest]
    return operators[-1] == "/" and operators.count("/") == 1


def _brackets(text: str) -> str:
    return rf"\left({text}\right)"
