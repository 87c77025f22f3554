"""Cuts folded text into tokens. Plain, programming and LaTeX spellings share one table."""

import re
from collections.abc import Collection, Iterator

from engine.base.notices import InvalidInput, TextSpan
from engine.formula.catalogue import FormulaError, refusal
from engine.formula.names import (
    CALL_NAMES,
    CONSTANT_NAMES,
    FUNCTION_NAMES,
    GREEK_LETTERS,
    canonical,
)
from engine.formula.parsing.dialects import is_sheet
from engine.formula.parsing.lexing.characters import Folded, fold
from engine.formula.parsing.lexing.patterns import NAME
from engine.formula.parsing.lexing.tokens import Token

# A token's type and value, and the ways to spell it.
_SPELLINGS = {
    ("SIGN", "+"): "+",
    ("SIGN", "-"): "-",
    ("TIMES", "*"): r"* .* \cdot \cdotp \times \ast",
    ("TIMES", "/"): r"/ ./ \div",
    ("POWER", "^"): "^ **",
    ("POWER", ".^"): ".^",
    ("SUBSCRIPT", "_"): "_",
    ("SUFFIX", "!"): "!",
    ("SUFFIX", "°"): r"° ^\circ ^{\circ} \degree",
    ("RELATION", "<"): r"< \lt",
    ("RELATION", ">"): r"> \gt",
    ("RELATION", "<="): r"<= \le \leq \leqslant",
    ("RELATION", ">="): r">= \ge \geq \geqslant",
    ("RELATION", "=="): "= == ===",
    ("RELATION", "!="): r"!= !== ~= <> \ne \neq",
    ("AND", "and"): r"& && \land \wedge",
    ("OR", "or"): r"\lor \vee",
    ("OVER", "/"): r"\over",
    ("ROW", ";"): r"\\",
    ("QUESTION", "?"): "?",
    ("COLON", ":"): ":",
    ("SEPARATOR", ","): ",",
    ("SEPARATOR", ";"): ";",
    ("OPEN", "("): "(",
    ("OPEN", "["): r"[ \lbrack",
    ("OPEN", "{"): r"{ \{ \lbrace",
    ("FENCE", "|"): r"\left| \lvert \left\vert \bigl|",
    ("FENCE", "⌊"): r"⌊ \lfloor",
    ("FENCE", "⌈"): r"⌈ \lceil",
    ("CLOSE", ")"): ")",
    ("CLOSE", "]"): r"] \rbrack",
    ("CLOSE", "}"): r"} \} \rbrace",
    ("CLOSE", "|"): r"\right| \rvert \right\vert \bigr|",
    ("CLOSE", "⌋"): r"⌋ \rfloor",
    ("CLOSE", "⌉"): r"⌉ \rceil",
    ("BAR", "|"): r"| \vert \mid",
    ("FRACTION", "/"): r"\frac \dfrac \tfrac \cfrac \nicefrac \sfrac",
    ("RADICAL", "2"): r"√ \sqrt",
    ("RADICAL", "3"): "∛",
    ("RADICAL", "4"): "∜",
    ("CONSTANT", "pi"): r"M_PI %pi PI() Pi() pi() ПИ()",
    ("CONSTANT", "e"): "M_E %e",
    ("FUNCTION", "gamma"): r"\Gamma",
    ("WORD", "pi"): r"\pi",
    ("WORD", "∞"): r"∞ \infty",
    **{("WORD", letter): rf"\{name} \var{name}" for name, letter in GREEK_LETTERS.items()},
}
_SYMBOLS = {spelling: token for token, group in _SPELLINGS.items() for spelling in group.split()}

_REFUSED = {
    ".": FormulaError.DOT,
    "%": FormulaError.PERCENT,
    "//": FormulaError.FLOOR_DIVISION,
    "!!": FormulaError.DOUBLE_FACTORIAL,
    r"\begin": FormulaError.ENVIRONMENT,
}

# ³√x is a cube root only where the superscript has no base: x³√x is a product.
_INDEXED_ROOT = re.compile(r"\^\(([2-9])\)√")
_BEFORE_OPERAND = ("", "SIGN", "TIMES", "OPEN", "SEPARATOR", "RELATION")

_LEXEME = re.compile(
    r"""
    (?P<cases> \\begin\{[dr]?cases\*?\} | \\\{\s*\\begin\{(?:array\}\s*\{[lcr]*|matrix|aligned)\} )
    | (?P<end> \\end\{(?:[dr]?cases\*?|array|matrix|aligned)\} )
    | (?P<symbol> \\(?:left|right|big[lr])(?:\||\\vert) | \\\\ | \^\\circ | \^\{\\circ\}
        | M_(?:E|[A-Z0-9_]{2,}) | %(?:pi|e)\b | (?:PI|Pi|pi|ПИ)\(\)
        | [=!]== | [<>=!~]= | <> | \*\* | // | !! | && | \.[*/^] )
    | (?P<space> \s+ | \\(?:left|right|[bB]igg?[lr]?|mathop)(?![a-zA-Z]) )
    | (?P<library> (?:(?:j?np|numpy|[mM]athF?|Mathf|sp|sym|sympy|scipy|special|mp|mpmath|torch)\.
        | std::|numbers::)+ (?=[a-zA-Z]) )
    | (?P<number> (?:[0-9]+(?:(?:\.|\{,\})[0-9]+|__?[0-9]{3}(?![0-9]))*(?:\.(?![.0-9]))?
        | (?:\.[0-9]+)+) (?:[eE][-+]?[0-9]+(?:\.[0-9]+)*)? )
    | \\operatorname\s*\{\s*(?P<upright>[a-zA-Z]+[0-9]*)\s*\}
    | (?P<cell> \$?[A-Z]{1,2}\$[0-9]+ )
    | (?P<command> \\[a-zA-Z]+ | \\[{}] )
    | (?P<word> (?:[aA]rc[ ](?=sin|cos|tan|tg|ctg|cot))? (?:(?!M_PI\b)[^\W\d_])+ )
    | (?P<other> . )
    """,
    re.VERBOSE,
)


_NAME = re.compile(NAME)
_CALL = re.compile(r"[^\W\d_][\w.]*+(?=\s*[(\[])")
_CELL = re.compile(r"[A-Z]{1,2}[0-9]++(?!\()")
_CALLS = {
    fold(spell(name)).text: own
    for name, own in CALL_NAMES.items()
    for spell in (str.lower, str.upper)
}
_JUNCTIONS = {"ORAZ": "AND", "LUB": "OR", "И": "AND", "ИЛИ": "OR"}


def scan(folded: Folded, body: slice, known: Collection[str]) -> list[Token]:
    """Split the body into tokens. A `known` name such as k1_max comes as one VARIABLE."""
    return list(_tokens(folded, body.start, body.stop, known))


def _tokens(folded: Folded, position: int, stop: int, known: Collection[str]) -> Iterator[Token]:
    text, previous, cases, is_qualified = folded.text, "", 0, False
    while match := _LEXEME.match(text, position, stop):
        start, position = match.span()
        if match.lastgroup in ("space", "library"):
            is_qualified = match.lastgroup == "library"
            continue
        is_word = match.lastgroup in ("word", "command")
        if previous in _BEFORE_OPERAND and (root := _INDEXED_ROOT.match(text, start, stop)):
            position = root.end()
            token = Token("RADICAL", root[1], folded.span(start, position))
        elif previous == "FRACTION" and match[0][:2].isdecimal() and match["number"]:
            position = start + 1  # \frac12 is a half
            token = Token("NUMBER", text[start], folded.span(start, position))
        elif is_qualified and match[0].lower() in CONSTANT_NAMES:  # math.pi, whatever pi may be
            token = Token(
                "CONSTANT", CONSTANT_NAMES[match[0].lower()], folded.span(start, position)
            )
        elif match[0].startswith("M_") and canonical(match[0]) in known:  # It is not C's constant.
            token = Token("VARIABLE", canonical(match[0]), folded.span(start, position))
        elif is_word and is_sheet(text) and (cell := _CELL.match(text, start, stop)):
            position = cell.end()
            token = Token("VARIABLE", cell[0], folded.span(start, position))
        elif is_word and (whole := _whole_name(text, start, position, stop, known)):
            kind, value, position = whole
            token = Token(kind, value, folded.span(start, position))
        elif cases and match[0] in ("&", "&&", "."):
            token = Token("TAB", match[0], folded.span(start, position))
        else:
            token = _token(match, folded.span(start, position), folded.source)
        if match[0] == r"\sqrt":
            token = _latex_root(token, text[position:stop].lstrip()[:1])
        cases += bool(match["cases"]) - bool(match["end"] and cases)
        previous, is_qualified = token.type, False
        yield token


def _whole_name(
    text: str, start: int, letters_end: int, stop: int, known: Collection[str]
) -> tuple[str, str, int] | None:
    """Return the type, value and end of a name that is known only as a whole."""
    name = _NAME.match(text, start, stop)
    if name and canonical(name[0]) in known:
        return ("VARIABLE", canonical(name[0]), name.end()) if name.end() > letters_end else None
    if call := _CALL.match(text, start, stop):
        if function := _CALLS.get(call[0]) or _CALLS.get(call[0].lower()):
            return "FUNCTION", function, call.end()
        if junction := _JUNCTIONS.get(call[0]):
            return junction, junction.lower(), call.end()
    return None


def _token(match: re.Match[str], span: TextSpan, source: str) -> Token:
    lexeme = match[0]
    if match["number"]:
        could_group = re.search(r"\{,\}[0-9]{3}(?![0-9])", lexeme)
        return Token("NUMBER", lexeme.replace("{,}", "," if could_group else "."), span)
    if match["cases"] or match["end"]:
        return Token("CASES", "{", span) if match["cases"] else Token("CLOSE", "}", span)
    if match["cell"]:
        return Token("VARIABLE", lexeme.replace("$", ""), span)
    if lexeme in _SYMBOLS:
        return Token(*_SYMBOLS[lexeme], span)
    if match["upright"] in FUNCTION_NAMES:
        return Token("FUNCTION", FUNCTION_NAMES[match["upright"]], span)
    if match["command"] and lexeme[1:] in FUNCTION_NAMES:
        return Token("FUNCTION", FUNCTION_NAMES[lexeme[1:]], span)
    word = (match["word"] or match["upright"] or "").replace(" ", "")
    # Only letters with two cases: the rest of what Unicode calls letters includes stray marks.
    if word and all(letter.isalpha() and letter.lower() != letter.upper() for letter in word):
        return Token("WORD", word, span)
    raise _unreadable(match, span, source)


def _latex_root(token: Token, following: str) -> Token:
    if following == "[":
        return token._replace(type="ROOT")
    return Token("FUNCTION", "sqrt", token.span) if following in ("{", "(") else token


def _unreadable(match: re.Match[str], span: TextSpan, source: str) -> InvalidInput:
    lexeme = match[0]
    if lexeme in _REFUSED:
        return refusal(_REFUSED[lexeme], span)
    if match["command"]:
        return refusal(FormulaError.UNKNOWN_COMMAND, span, name=lexeme)
    if len(lexeme) > 1:
        return refusal(FormulaError.UNKNOWN_NAME, span, name=lexeme)
    typed = source[span.start]
    shown = typed if typed.isprintable() else f"U+{ord(typed):04X}"
    return refusal(FormulaError.CHARACTER, span, character=shown)
