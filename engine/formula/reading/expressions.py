"""Turns one expression of a script into its tree."""

from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple

from engine.base.notices import Notice
from engine.formula.catalogue import FormulaError, FormulaNote, refusal
from engine.formula.parsing import grammar
from engine.formula.parsing.building import Builder
from engine.formula.parsing.lexing import brackets, groups, numerals
from engine.formula.parsing.lexing.cases import mark_cases
from engine.formula.parsing.lexing.scanner import scan
from engine.formula.parsing.lexing.tokens import NOTHING, Token, as_value
from engine.formula.parsing.lexing.unknowns import Body
from engine.formula.parsing.lexing.words import split_words
from engine.formula.printing.plain_text import to_text
from engine.formula.script.contents import Script
from engine.formula.tree import Node


class Meanings(NamedTuple):
    """Tells the grammar which defined names are constants, and which are functions."""

    constants: frozenset[str] = frozenset()
    functions: tuple[tuple[str, int], ...] = ()  # with the number of their parameters


def words_in(script: Script, place: slice, known: Collection[str]) -> Body:
    return list(_words(script, place.start, place.stop, frozenset(known)))


# While a slider moves, only one statement of many changes.
@lru_cache(maxsize=64)
def _words(script: Script, start: int, stop: int, known: frozenset[str]) -> Body:
    folded = script.folded
    return split_words(mark_cases(scan(folded, slice(start, stop), known)), folded, known)


def tree_of(
    tokens: list[Token],
    text: str,
    meanings: Meanings,
    notes: list[Notice],
    *,
    degrees: bool,
    constant: bool = False,
) -> Node:
    """Parse tokens into a tree. A defined name becomes a Variable, or with arguments a Call."""
    if not tokens:
        raise refusal(FormulaError.EMPTY, None)
    tree, own_notes = _parsed(tuple(tokens), text, meanings, degrees, constant)
    notes += own_notes
    return tree


@lru_cache(maxsize=64)
def _parsed(
    given: tuple[Token, ...], text: str, meanings: Meanings, degrees: bool, constant: bool
) -> tuple[Node, tuple[Notice, ...]]:
    tokens, functions = list(given), dict(meanings.functions)
    notes: list[Notice] = []
    builder = Builder(text, degrees=degrees, constant=constant, functions=functions)
    tokens = groups.with_scripts(groups.without_common_index(tokens), text)
    tokens = [
        _by_meaning(token, after, meanings)
        for token, after in zip(tokens, [*tokens[1:], NOTHING], strict=True)
    ]
    tokens, bars_are_ambiguous = brackets.pair_brackets(tokens)
    tokens = groups.as_displayed(brackets.join_decimal_commas(tokens, functions), text, notes)
    tokens = numerals.attach_digits(tokens, text, notes)
    phrase = grammar.parse(tokens, builder)
    tree = as_value(phrase)
    notes += builder.notes
    if bars_are_ambiguous:
        notes.append(Notice(FormulaNote.BARS, {"taken": to_text(tree)}, phrase.span))
    return tree, tuple(notes)


def _by_meaning(token: Token, after: Token, meanings: Meanings) -> Token:
    if token.type != "VARIABLE":
        return token
    if after.type == "OPEN" and token.value in dict(meanings.functions):
        return token._replace(type="DEFINED")
    return token._replace(type="NAME") if token.value in meanings.constants else token
