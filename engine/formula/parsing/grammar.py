"""Holds the grammar of formulas, and the loop that runs its LALR parser."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, cast

from lark.common import ParserConf
from lark.exceptions import UnexpectedToken
from lark.grammar import NonTerminal, Rule, RuleOptions, Terminal
from lark.parsers.lalr_analysis import LALR_Analyzer, ParseTableBase
from lark.parsers.lalr_parser_state import ParseConf, ParserState

from engine.base.notices import InvalidInput
from engine.formula.catalogue import FormulaError, refusal
from engine.formula.parsing.building import Builder
from engine.formula.parsing.lexing.tokens import (
    OPENINGS,
    OPERAND_ENDS,
    OPERAND_STARTS,
    Phrase,
    Token,
    typed,
)

# Lark's notation, one alternative a line; after the arrow comes a method of Builder. Conflicts
# are settled by shifting, so a bracketless argument runs as far as it can. GLUE and BREAK stand
# between two operands written side by side, and only GLUE continues such an argument.
GRAMMAR = """
formula: choice
choice: either
    | either QUESTION choice COLON choice -> choose
    | either IF either ELSE choice -> prefer
    | either OVER either -> over
either: both
    | either OR both -> connect
both: relation
    | both AND relation -> connect
relation: sum
    | relation RELATION sum -> compare
sum: term
    | sum SIGN term -> add
term: product
    | SIGN term -> sign
product: factor
    | product TIMES signed -> multiply
    | product beside factor -> multiply
signed: factor
    | SIGN signed -> sign
factor: closed
    | closed POWER signed -> power
    | RADICAL signed -> radical
    | head run -> apply
run: signed
    | run GLUE factor -> multiply
closed.2: primary
    | closed SUFFIX -> suffix
    | head group -> call
primary: NUMBER -> number
    | CONSTANT -> constant
    | VARIABLE -> variable
    | NAME -> name
    | DEFINED group -> defined
    | CASES rows CLOSE -> cases
    | ZEROED rows CLOSE -> cases
    | group -> bracket
    | AND group -> junction
    | OR group -> junction
    | FENCE items CLOSE -> fence
    | FRACTION primary beside primary -> fraction
    | ROOT primary beside primary -> root
group: OPEN items CLOSE -> group
items: choice -> first_item
    | items SEPARATOR choice -> next_item
rows: row -> first_item
    | rows SEPARATOR row -> next_item
row: choice
    | choice THEN choice -> row
    | choice WHEN choice -> row
head: FUNCTION -> head
    | scripted beside
scripted: FUNCTION POWER script -> script
    | FUNCTION SUBSCRIPT script -> script
    | scripted POWER script -> script
    | scripted SUBSCRIPT script -> script
script: primary
    | SIGN primary -> sign
beside: GLUE
    | BREAK
"""
_START = "formula"

_MISPLACED = {
    "SEPARATOR": FormulaError.SEPARATOR,
    "SUBSCRIPT": FormulaError.SUBSCRIPT,
    "COLON": FormulaError.COLON,
    **dict.fromkeys(("IF", "ELSE", "THEN", "WHEN", "ROW", "TAB"), FormulaError.CASES),
}


class _Unique:
    """Each symbol is made once, so identity will do. Lark's own hashing is a third of its work."""

    __hash__, __eq__ = object.__hash__, object.__eq__


class _Terminal(_Unique, Terminal): ...


class _NonTerminal(_Unique, NonTerminal): ...


@cache
def _symbol(name: str) -> Terminal | NonTerminal:
    if name == _START:  # Lark makes this one for itself too.
        return NonTerminal(name)
    return _Terminal(name) if name.isupper() else _NonTerminal(name)


def _rules() -> Iterator[Rule]:
    """Yield the grammar's rules.

    `Lark(GRAMMAR)` would first build a parser for its own notation, which takes longer than all the
    rest of a `solve`.
    """
    for definition in GRAMMAR.replace("\n    |", " |").strip().splitlines():
        heading, _, alternatives = definition.partition(":")
        name, _, priority = heading.partition(".")
        for alternative in alternatives.split("|"):
            body, _, action = alternative.partition("->")
            symbols = [*map(_symbol, body.split())]
            options = RuleOptions(priority=int(priority or 0))
            yield Rule(
                cast(NonTerminal, _symbol(name)), symbols, alias=action.strip(), options=options
            )


@cache
def _table() -> ParseTableBase[Any]:
    analyzer = LALR_Analyzer(ParserConf(list(_rules()), {}, [_START]))
    analyzer.compute_lalr()  # type: ignore[no-untyped-call]
    return analyzer.parse_table


def parse(tokens: list[Token], builder: Builder) -> Phrase:
    state = ParserState(ParseConf(_table(), cast(Any, _Actions(builder)), _START), cast(Any, None))
    previous = None
    for token in [*_with_joins(tokens), Token("$END", "", tokens[-1].span)]:
        try:
            phrase: Phrase = state.feed_token(cast(Any, token), token.type == "$END")
        except UnexpectedToken:
            raise _unexpected(previous, token, builder.text) from None
        previous = token
    return phrase


class _Actions:
    """Stands for lark's table of callbacks, which would take longer to fill than to use."""

    def __init__(self, builder: Builder) -> None:
        self._builder = builder

    def __contains__(self, terminal: object) -> bool:
        return False

    def __getitem__(self, rule: Rule) -> Callable[[list[Any]], Any]:
        if not rule.alias:
            return lambda children: children[0]
        method = getattr(self._builder, rule.alias)
        return lambda children: method(*children)


def _with_joins(tokens: list[Token]) -> Iterator[Token]:
    """Put GLUE or BREAK between operands. A function name breaks a bracketless argument, and so
    does a bracket once the argument holds the variable: compare sin 2(x+1) with sin x (x+1)."""
    varies = [False]  # since the last function name, at each level of brackets
    previous = ""
    for token in tokens:
        if previous in OPERAND_ENDS and token.type in OPERAND_STARTS:
            is_enclosed = token.type in OPENINGS | {"RADICAL", "ROOT"}
            breaks = token.type in ("FUNCTION", "DEFINED", "CASES") or (is_enclosed and varies[-1])
            yield Token("BREAK" if breaks else "GLUE", "", token.span)
        if token.type in OPENINGS:
            varies.append(False)
        elif token.type == "CLOSE":
            inner = varies.pop()
            varies[-1] |= inner
        elif token.type in ("FUNCTION", "VARIABLE"):
            varies[-1] = token.type == "VARIABLE"
        previous = token.type
        yield token


def _unexpected(previous: Token | None, token: Token, text: str) -> InvalidInput:
    shown = typed(text, token.span)
    if previous and previous.type in ("FUNCTION", "RADICAL"):
        if (name := typed(text, previous.span)).lower() == "degrees":
            return refusal(FormulaError.DEGREES_AS_UNIT, previous.span)
        return refusal(FormulaError.MISSING_ARGUMENT, previous.span, name=name)
    if previous and previous.type == "FRACTION":
        return refusal(FormulaError.FRACTION, previous.span)
    if token.type in _MISPLACED:
        return refusal(_MISPLACED[token.type], token.span, token=shown)
    if previous and token.type == "$END":
        return refusal(FormulaError.MISSING_AFTER, token.span, token=shown)
    if token.type in OPERAND_STARTS or (previous and previous.type in OPERAND_ENDS):
        return refusal(FormulaError.UNEXPECTED, token.span, token=shown)
    return refusal(FormulaError.MISSING_BEFORE, token.span, token=shown)
