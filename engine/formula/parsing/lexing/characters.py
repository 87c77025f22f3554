"""Folds typographic characters into plain ones, remembering where each was typed."""

import re
import unicodedata
from itertools import groupby
from typing import NamedTuple

from engine.base.notices import TextSpan

# fmt: off
_LOOKALIKES = {
    "-": "−–—‐‑‒˗➖", "*": "·×⋅∙•∗⨯✕", "/": "÷∕⁄", "^": "ˆ", "|": "∣│", "°": "º˚",
    "<=": "≤⩽≦", ">=": "≥⩾≧", "!=": "≠", "&": "∧", " or ": "∨", "->": "↦→⟶⟼⇒", "(": "〖",
    ")": "〗", "[": "【", "]": "】", ".": "。", ", ": "、，", ":=": "≔≡≜", "∈": "∊",
    "'": "′ʹ´", "''": "″",
    "⟨": "\u2329\u3008", "⟩": "\u232a\u3009", "_": "┬", "ε": "ɛℇ", "Δ": "∆", "o": "оο",
    # Cyrillic
    **dict(zip("xecapysiXECAPBHKMOT", "хесаруѕіХЕСАРВНКМОТ", strict=True)),
    # Equation editors put these invisible operators after a function and between factors.
    " ": "\u2061\u2062",
}
# fmt: on
_PLAIN = {character: plain for plain, group in _LOOKALIKES.items() for character in group}

# Invisible, but they may stand for a minus, a comma or a plus: dropping one could change a value.
_SIGNIFICANT = "\u00ad\u2063\u2064"
THIN_SPACE = "\u2009"
_SPACES = {"\n": "\n\r\u2028\u2029", "\t": "\t\u2003", THIN_SPACE: "\u2009\u202f\u00a0\u2006"}
_SCRIPTS = {"<super>": "^(", "<sub>": "_("}
LOOSE_ACCENT = re.compile(
    r"(?<=[^\W\d_])(?:[´¨˜ˇ˘˙˚¸]|`(?=[aeiou])| ?˛)(?=[^\W\d_])|(?<!\w)[´¨ˇ˙˚¸](?=[^\W\d_]{2})"
    r"|(?<=[a-z][b-df-su-w])ˆ(?=[aeiou][a-z])"
)
"""A PDF made by TeX gives an accent as a character of its own, as in it´eration and trˆes."""
_VARIANTS = {"<font>", "<wide>", "<small>", *_SCRIPTS}


class Folded(NamedTuple):
    text: str
    origins: list[TextSpan]  # one for each character of `text`
    source: str  # as it was typed

    def span(self, start: int, end: int) -> TextSpan:
        """Return the place where `text[start:end]` was typed. That text must not be empty."""
        return TextSpan(self.origins[start].start, self.origins[end - 1].end)


def fold(text: str) -> Folded:
    """Return the text in plain characters. A run of superscripts, as in x⁻¹, becomes x^(-1)."""
    if text.isascii() and text.isprintable() and "`" not in text:
        return Folded(text, [TextSpan(n, n + 1) for n in range(len(text))], text)
    pieces: list[tuple[str, TextSpan]] = []
    for opening, group in groupby(_visible(text), lambda item: _SCRIPTS.get(_tag(item[0]))):
        run = [(_plain(character), span) for character, span in group]
        pieces += [(opening, run[0][1]), *run, (")", run[-1][1])] if opening else run
    origins = [span for plain, span in pieces for _ in plain]
    return Folded("".join(plain for plain, _ in pieces), origins, text)


def _visible(text: str) -> list[tuple[str, TextSpan]]:
    """Return the visible characters with their spans, which cover any invisible ones after them."""
    characters: list[tuple[str, TextSpan]] = []
    accents = {index for match in LOOSE_ACCENT.finditer(text) for index in range(*match.span())}
    for index, character in enumerate(text):
        if not (_is_ignorable(character) or index in accents or text.startswith("\r\n", index)):
            characters.append((character, TextSpan(index, index + 1)))
        elif characters:
            previous, span = characters.pop()
            characters.append((previous, TextSpan(span.start, index + 1)))
    return characters


def _is_ignorable(character: str) -> bool:
    is_format = unicodedata.category(character) == "Cf"
    return is_format and character not in _PLAIN and character not in _SIGNIFICANT


def _tag(character: str) -> str:
    """Return the character's kind of Unicode compatibility form, such as <super>."""
    return "" if character in _PLAIN else unicodedata.decomposition(character).partition(" ")[0]


def _plain(character: str) -> str:
    if character.isspace():
        return next((plain for plain, group in _SPACES.items() if character in group), " ")
    tag, normal = _tag(character), unicodedata.normalize("NFKC", character)
    if tag == "<fraction>":
        numerator, _, denominator = normal.partition("⁄")
        return rf"\frac{{{numerator}}}{{{denominator}}}"
    if tag in _VARIANTS or (character.isalpha() and character not in _PLAIN):
        character = normal
    return _PLAIN.get(character, character)
