"""Decides what the words without a definition are: products, names, slips or lost powers."""

import re
from collections.abc import Collection, Iterator

from engine.base.notices import InvalidInput, Notice
from engine.formula.catalogue import FormulaError, FormulaNote, refusal
from engine.formula.names import FUNCTION_NAMES, canonical
from engine.formula.parsing.lexing.tokens import Token, joined
from engine.formula.parsing.lexing.words import STARTS, Word

_SPELT_OUT = {"sine": "sin", "cosine": "cos", "tangent": "tan", "In": "ln", "pie": "pi"}
# Functions of other programs. They are no slips, however like one of ours they look.
_FOREIGN = re.compile(r"(a|arc)?(sin|cos|tan|cot|sec|csc)[cd]|erf[ci].|[a-z]*gamma|logb|sin[hc]c")
_SHORT_SLIPS = {"sn": "sin", "si": "sin", "cs": "cos", "tn": "tan", "lm": "ln", "In": "ln"}

Body = list[Token | Word]


def settle(
    bodies: list[Body], known: Collection[str], variable: str
) -> Iterator[tuple[Iterator[Token], list[Notice]]]:
    """Turn each body's words into plain tokens, with notes on how they were read.

    A slip raises InvalidInput as it is reached.
    """
    words = [item for body in bodies for item in body if isinstance(item, Word)]
    context = _Context(words, known, variable)
    for body in bodies:
        notes: list[Notice] = []
        yield _tokens(body, context, notes), notes


class _Context:
    """Records what the whole text shows about each letter."""

    def __init__(self, words: list[Word], known: Collection[str], variable: str) -> None:
        self.known = known
        plain = [word for word in words if not _is_doubtful(word) and not _short_slip(word)]
        self.letters = {p.value for word in plain for p in _names(word)} | {variable} - {""}
        if not self.letters - set(known) and not variable:
            # The variable may only ever stand in a word, as in `xsinx`.
            sets = [{p.value for p in _names(word)} - set(known) for word in words]
            alone = [next(iter(letters)) for letters in sets if len(letters) == 1]
            self.letters.update(["x"] if "x" in alone else alone[:1])
        self.letters.update(known)
        self.pair = "" if variable else _only_pair(words, known)

        numbered = [(w.pieces[-1].value, _digits(w), w) for w in words if _digits(w)]
        self.bare = {p.value for w in words for p in _names(w)[: -1 if _digits(w) else None]}
        self.counted = {
            letter for letter, digits, _ in numbered if digits[0] == "0" or digits == "1"
        }
        self.counted |= {name.rstrip("0123456789") for name in known if name[-1].isdigit()}
        self.counted |= {
            letter
            for letter, digits, word in numbered
            if len(digits) == 1 and [t.type for t in word.following[1:]] == ["POWER", "NUMBER"]
        }

    def is_indexed(self, word: Word) -> bool:
        """Tell whether the digits after a letter number it, as in x1, and are no lost power."""
        letter, digits = word.pieces[-1].value, _digits(word)
        if not digits:
            return False
        if digits[0] == "0":
            return True
        if digits == "1":
            is_root = [t.value for t in word.following[1:2]] == ["/"] and letter in self.bare
            return not (is_root and word.following[2].type == "NUMBER")
        return letter in self.counted and letter not in self.bare


def _only_pair(words: list[Word], known: Collection[str]) -> str:
    """Return two letters such as Ra as one name, if nothing else is left to be the variable."""
    left = [word for word in words if any(p.value not in known for p in _names(word))]
    spellings = {word.token.value for word in left}
    if len(spellings) != 1 or len(left[0].token.value) != 2 or _short_slip(left[0]):
        return ""
    letters = {piece.value for piece in _names(left[0])} - {*known, "x"}
    return spellings.pop() if len(letters) == 2 else ""


def _names(word: Word) -> list[Token]:
    return [piece for piece in word.pieces if piece.type == "VARIABLE"]


def _digits(word: Word) -> str:
    number = word.following[0]
    touches = number.type == "NUMBER" and word.token.touches(number) and not word.subscript
    digits = number.value.rstrip(".")
    return digits if touches and digits.isdecimal() and word.pieces[-1].type == "VARIABLE" else ""


def _is_doubtful(word: Word) -> bool:
    """Tell whether the word may as well be one name, or a misspelt one."""
    return len(word.token.value) > 2 and len(word.pieces) > 1


def _short_slip(word: Word) -> bool:
    return word.token.value in _SHORT_SLIPS and word.following[0].type in STARTS


def _tokens(body: Body, context: _Context, notes: list[Notice]) -> Iterator[Token]:
    previous: Token | Word | None = None
    taken = None
    for item in body:
        if not isinstance(item, Word):
            if item is not taken:
                yield item
        elif _is_type_suffix(previous, item, context):
            if item.token.value != "f":
                notes.append(
                    Notice(FormulaNote.SUFFIX, {"typed": item.token.value}, item.token.span)
                )
        else:
            pieces = _pieces(item, context, notes)
            if context.is_indexed(item) or (len(pieces) < len(item.pieces) and _digits(item)):
                last, taken = pieces[-1], item.following[0]
                name = last.value + _digits(item)
                pieces = [*pieces[:-1], Token("VARIABLE", name, joined(last, taken))]
            yield from pieces
        previous = item


def _is_type_suffix(number: Token | Word | None, word: Word, context: _Context) -> bool:
    """Tell whether the word is the f of C's 1.0f, and the letter has no other use."""
    if not (
        isinstance(number, Token)
        and number.type == "NUMBER"
        and word.token.value in ("f", "F", "L")
    ):
        return False
    letter = word.token.value
    is_needed = letter in context.known or context.letters <= {letter}
    return number.touches(word.token) and not number.value.isdecimal() and not is_needed


def _pieces(word: Word, context: _Context, notes: list[Notice]) -> list[Token]:
    token, pieces, after = word.token, word.pieces, word.following[0]
    strangers = {piece.value for piece in _names(word)} - context.letters
    if word.subscript:
        strangers.discard(pieces[-1].value)
    if _is_unknown_call(word, context) or (strangers and _short_slip(word)):
        raise _unknown(token)
    if token.value == context.pair:
        return _as_one_name(word, notes)
    if len(pieces) == 1 or not (_is_unlikely(word) or (strangers and _is_doubtful(word))):
        return pieces

    spelling = token.value
    has_function = any(piece.type == "FUNCTION" for piece in pieces)
    if _suggestion(spelling) or pieces[0].type == "FUNCTION" or spelling[:-1] in _SHORT_SLIPS:
        raise _unknown(token)
    if "x" in (spelling[0], spelling[-1]):
        if has_function or "x" not in context.letters or _suggestion(spelling[:-1]):
            raise _unknown(token)
        if after.type != "OPEN":
            return pieces  # abx
    if (after.type == "OPEN" and token.touches(after)) or (has_function and after.type in STARTS):
        raise _unknown(token)
    if pieces[-1].type == "FUNCTION" or (pieces[-2].type == "FUNCTION" and len(pieces) < 4):
        raise _unknown(token)
    return _as_one_name(word, notes)


def _as_one_name(word: Word, notes: list[Notice]) -> list[Token]:
    token = word.token
    notes.append(Notice(FormulaNote.ONE_NAME, {"typed": token.value}, token.span))
    return [Token("VARIABLE", canonical(token.value + word.subscript), token.span)]


def _is_unknown_call(word: Word, context: _Context) -> bool:
    """Tell whether the word is the g of g(x), and nothing says what g is."""
    opening, _, closing = word.following
    name = word.token.value
    is_call = (opening.type, closing.type) == ("OPEN", "CLOSE") and word.token.touches(opening)
    return is_call and name in ("f", "g") and name not in context.known


def _is_unlikely(word: Word) -> bool:
    """Tell whether a split can hardly be meant: `sine(x)` is not sin(e·x)."""
    pieces = word.pieces
    if any(piece.type in ("AND", "OR") for piece in pieces):
        return True
    ends_in_e = pieces[-2].type == "FUNCTION" and pieces[-1].value == "e"
    return ends_in_e and word.following[0].type in STARTS


def _suggestion(word: str) -> str | None:
    """Guess the function meant, if a letter is doubled, dropped or swapped and only one fits."""
    if word in _SPELT_OUT or word in _SHORT_SLIPS:
        return _SPELT_OUT.get(word) or _SHORT_SLIPS[word]
    word = word.lower()
    if not 2 < len(word) < 20 or _FOREIGN.fullmatch(word):
        return None
    places = range(len(word) - 1)
    doubled = {word[:n] + word[n + 1 :] for n in places if word[n] == word[n + 1]}
    swapped = {word[:n] + word[n + 1] + word[n] + word[n + 2 :] for n in places}
    dropped = {
        name
        for name in FUNCTION_NAMES
        if any(name[:n] + name[n + 1 :] == word for n in range(1, len(name) - 1))
    }
    for names in (doubled, swapped | dropped):
        fitting = sorted(names & FUNCTION_NAMES.keys())
        if len({FUNCTION_NAMES[name] for name in fitting}) == 1:
            return fitting[0]
    return None


def _unknown(word: Token) -> InvalidInput:
    if suggestion := _suggestion(word.value):
        return refusal(
            FormulaError.MISSPELT_NAME, word.span, name=word.value, suggestion=suggestion
        )
    return refusal(FormulaError.UNKNOWN_NAME, word.span, name=word.value)
