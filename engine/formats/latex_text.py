"""Writes any text as ASCII that pdflatex sets, in the T1 font encoding and with no package."""

import re
import unicodedata
from functools import lru_cache

from engine.tables.grid import one_line

_TEXT = {
    **{sign: "\\" + sign for sign in "#$%&_{}"},
    # After a row's end, a bracket or a star would be read as its option.
    **{sign: f"{{{sign}}}" for sign in "[]*"},
    "\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}",
    "`": r"\textasciigrave{}", "ł": r"\l{}", "Ł": r"\L{}", "ß": r"\ss{}", "ø": r"\o{}",
    "Ø": r"\O{}", "æ": r"\ae{}", "Æ": r"\AE{}", "œ": r"\oe{}", "Œ": r"\OE{}", "đ": r"\dj{}",
    "Đ": r"\DJ{}", "ı": r"\i{}", "–": r"\textendash{}", "—": r"\textemdash{}",
    "“": r"\textquotedblleft{}", "”": r"\textquotedblright{}", "„": r"\quotedblbase{}",
    "‘": r"\textquoteleft{}", "’": r"\textquoteright{}", "«": r"\guillemotleft{}",
    "»": r"\guillemotright{}", "…": r"\dots{}", "§": r"\S{}", "€": r"\texteuro{}",
}  # fmt: skip
_MATHEMATICS = {
    "−": "-", "±": r"\pm", "×": r"\times", "·": r"\cdot", "⋅": r"\cdot", "÷": r"\div",
    "√": r"\surd", "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "≈": r"\approx", "∞": r"\infty",
    "→": r"\to", "∈": r"\in", "°": r"{}^\circ", "⁄": "/", "ς": r"\varsigma", "ο": "o",
    **dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", (rf"\mathrm{{{c}}}" for c in "ABEZHIKMNOPTX"), strict=True)),
    **{
        letter: "\\" + name
        for letter, name in zip(
            "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ",
            re.findall(
                r"\w+",
                "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi "
                "rho sigma tau upsilon varphi chi psi omega "
                "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega",
            ),
            strict=True,
        )
    },
}  # fmt: skip
_ACCENTS = {
    "\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0304": "=", "\u0306": "u",
    "\u0307": ".", "\u0308": '"', "\u030a": "r", "\u030b": "H", "\u030c": "v", "\u0327": "c",
    "\u0328": "k",
}  # fmt: skip
_SCRIPTS = {"<sub>": r"\textsubscript", "<super>": r"\textsuperscript"}
_LIGATURES = re.compile(r"([-,'])(?=\1)")


@lru_cache(maxsize=1024)
def _character(character: str) -> str:
    if character in _TEXT:
        return _TEXT[character]
    if character in _MATHEMATICS:
        return f"${_MATHEMATICS[character]}$"
    if character.isascii():
        return character
    parts = unicodedata.normalize("NFKD", character)
    if parts == character:
        return f"{{[}}U+{ord(character):04X}{{]}}"  # pdflatex would stop at it.
    if len(parts) == 2 and parts[0].isascii() and parts[0].isalpha() and parts[1] in _ACCENTS:
        return f"\\{_ACCENTS[parts[1]]}{{{parts[0]}}}"
    simpler = "".join(map(_character, parts))
    script = _SCRIPTS.get(unicodedata.decomposition(character).partition(" ")[0])
    return simpler if script is None else f"{script}{{{simpler}}}"


def latex_text(text: str) -> str:
    composed = unicodedata.normalize("NFC", one_line(text))
    return _LIGATURES.sub(r"\1{}", "".join(map(_character, composed)))
