"""Reads formulas as people type and paste them."""

import re
import sys
from collections.abc import Iterable, Iterator
from functools import lru_cache

from engine.base.notices import InvalidInput, Notice, TextSpan
from engine.formula.angles import lower_degrees
from engine.formula.catalogue import Doubt, FormulaError, FormulaNote, refusal
from engine.formula.formula import Formula
from engine.formula.parsing.dialects import likeliest_to_vary
from engine.formula.parsing.expansion import expand
from engine.formula.parsing.lexing.patterns import NAME
from engine.formula.parsing.lexing.unknowns import settle
from engine.formula.reading.expressions import Meanings, tree_of, words_in
from engine.formula.reading.scope import Scope, refuse_long
from engine.formula.script.numbers import number_in
from engine.formula.script.questions import ask
from engine.formula.tree import Condition, Node, Variable, children

# One level of nesting can be ten levels of the tree, and whatever walks a tree, even `==`,
# takes several frames for each. Python's default of 1,000 would not reach the nesting limit.
sys.setrecursionlimit(max(sys.getrecursionlimit(), 10_000))

_USUAL_VARIABLES = ("x", "t", "θ", "α", "y")


@lru_cache(maxsize=8)
def read_scope(
    text: str, definitions: tuple[str, ...] = (), variable: str = "", degrees: bool = False
) -> Scope:
    """Read a formula's statements, whose names may still lack values, or raise InvalidInput."""
    if variable.strip() and not re.fullmatch(NAME, variable.strip()):
        values = {"name": variable[:40]}
        raise InvalidInput(Notice(FormulaError.BAD_VARIABLE, values, field="variable"))
    return Scope(text, definitions, variable, degrees)


def parse_formula(
    text: str, *, degrees: bool = False, definitions: Iterable[str] = (), variable: str = ""
) -> Formula:
    """Read a function of one variable, or raise InvalidInput with a span in `text`.

    A notice about one of `definitions` has the field "let", that definition's index as its value
    "entry", and a span in that definition.
    """
    scope = read_scope(text, definitions := tuple(definitions), variable, degrees)
    expression, free = expanded(scope)
    variable, *rivals = _possible_variables(scope, free)
    if rivals:
        cells = variable, *rivals
        values = {"names": ", ".join(cells)}
        raise InvalidInput(Notice(Doubt.SEVERAL_CELLS, values, None, "variable", cells))
    if missing := [name for name in free if name != variable]:
        raise _without_values(scope, variable, missing)
    ask(scope.notes, text, definitions)
    notes, stated = list(scope.notes), dict(scope.exercise.stated)
    if scope.script.variable not in ("", variable):  # The interval is that of another name.
        for end in map(stated.pop, stated.keys() & {"lower", "upper", "floor", "ceiling"}):
            notes.append(Notice(FormulaNote.PASSED_OVER, {"typed": end.text}, end.span))
    in_radians = lower_degrees(expression) if degrees else expression
    word = stated.pop("degrees", None)
    if word and not degrees and lower_degrees(expression) != expression:
        raise refusal(FormulaError.DEGREES_AS_UNIT, word.span)
    return Formula(
        text,
        scope.tree,
        in_radians,
        variable,
        _distinct(notes),
        tuple(one for name, one in scope.definitions.items() if name in scope.used),
        scope.exercise._replace(stated=stated),
        in_degrees=degrees and in_radians != expression,
    )


def expanded(scope: Scope) -> tuple[Node, list[str]]:
    """Expand the function's defined names. Return it with the names left, in the order typed."""
    with scope.objective.blamed():
        expression = expand(scope.tree, scope.definitions)
    left = set(_names(expression))
    typed = [name for one in (scope.objective, *scope.statements.values()) for name in one.uses]
    return expression, [name for name in dict.fromkeys(typed) if name in left]


def likeliest_variable(scope: Scope, free: list[str]) -> str:
    return _possible_variables(scope, free)[0]


def _possible_variables(scope: Scope, free: list[str]) -> list[str]:
    """Return the likeliest variable, or several cells of a spreadsheet that are equally likely."""
    usual = [name for name in (scope.script.variable, *_USUAL_VARIABLES) if name in free]
    if named := scope.variable or next(iter(usual), ""):
        return [named]
    return likeliest_to_vary(free, scope.script.source) or ["x"]


def _names(tree: Node) -> Iterator[str]:
    pending: list[Node | Condition] = [tree]
    while pending:
        node = pending.pop()
        pending += children(node)
        if isinstance(node, Variable):
            yield node.name


def _without_values(scope: Scope, variable: str, missing: list[str]) -> InvalidInput:
    statement, token = next(
        (one, token)
        for one in (scope.objective, *scope.statements.values())
        for token in one.tokens
        if token.type == "VARIABLE" and token.value == missing[0]
    )
    values = {"variable": variable, "names": ", ".join(missing), "first": missing[0]}
    return InvalidInput(statement.placed(Notice(FormulaError.NO_VALUE, values, token.span)))


def parse_constant(text: str, *, degrees: bool = False, scope: Scope | None = None) -> Formula:
    """Read a formula that has no variable, or raise InvalidInput with a span in `text`.

    It may use the constants that `scope` defines.
    """
    refuse_long(text)
    script, place = number_in(text)
    known = set(scope.definitions) if scope else set()
    ((pieces, notes),) = settle([words_in(script, place, known)], known, "x")
    if not (tokens := list(pieces)):
        raise refusal(FormulaError.EMPTY_CONSTANT, TextSpan(0, len(text)))
    meanings, definitions = (scope.meanings, scope.definitions) if scope else (Meanings(), {})
    names = [token for token in tokens if token.type == "VARIABLE"]
    for token in names:
        if token.value not in meanings.constants and token.value not in dict(meanings.functions):
            raise refusal(FormulaError.VARIABLE_IN_CONSTANT, token.span, name=token.value)
    tree = tree_of(tokens, text, meanings, notes, degrees=degrees, constant=True)
    expression = expand(tree, definitions) if names else tree
    if names and any(_names(expression)):
        raise refusal(FormulaError.VARIABLE_IN_CONSTANT, names[0].span, name=names[0].value)
    ask(notes, text)
    expression = lower_degrees(expression) if degrees else expression
    return Formula(text, tree, expression, "x", _distinct(notes))


def _distinct(notes: list[Notice]) -> tuple[Notice, ...]:
    """Sort the notes into the order of the text, and keep each sentence once."""
    sentences: dict[str, Notice] = {}
    for note in sorted(notes, key=lambda note: (note.field or "", note.span or (0, 0))):
        sentences.setdefault(note.text(), note)
    return tuple(sentences.values())
