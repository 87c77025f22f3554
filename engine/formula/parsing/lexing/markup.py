"""Blanks what only dresses the text: comments, LaTeX's layout, Markdown and quotation marks."""

import re

from engine.formula.names import FUNCTION_NAMES
from engine.formula.parsing.lexing.characters import THIN_SPACE
from engine.formula.parsing.lexing.patterns import closing

# White space that, unlike a run of spaces, does not set two things apart.
_BLANK = "\x1f"

_MARKUP = re.compile(
    rf"""
    (?P<cases> \\begin\{{[dr]?cases\*?\}} | \\\{{\s*\\begin\{{(?:array|matrix|aligned)\}} )
    | (?P<end> \\end\{{[a-zA-Z]+\*?\}} )
    | (?P<defines> \\(?:equiv|coloneqq|triangleq)(?![a-zA-Z]) )
    | (?P<row> \\\\(?:\[[0-9.]+[a-z]{{2}}\])? )
    | (?P<thousands> (?<=[0-9])(?<![_^][0-9])
        (?:\\[,;:\ ]|[~'’{THIN_SPACE}]|\ (?=0))(?=[0-9]{{3}}(?![0-9])) )
    | (?P<gap> \\q?quad(?![a-zA-Z]) | \\hfill | \\hspace\{{[^{{}}]*\}} )
    | (?P<words> \\(?:text(?:rm|bf|it|normal)?|mbox)\ *\{{[^{{}}\\_^]*\}}
        | \\mathop\ *\{{\ *\\?(?:rm\ +)?[a-z]+\ *\}}
        | \\(?:math(?:rm|bf|it|sf)|operatorname\*?)\ *\{{(?:[^\W\d_]|[\ .~]|\\[,\ ])*\}} )
    | (?P<box> \{{\s*\\(?:display|text)style | \\(?:boxed|fbox)\s*\{{ )
    | (?P<remark> // | (?<!\S)%(?!(?:pi|e)\b) | (?<=;)% )
    | (?P<bold> (?:(?<![^\n])|(?<=[:.,-]\ )|(?<=[^\W\d]{{2}}\ ))\*\*(?=[^\s*0-9])
        [^\n]{{1,300}}?(?<=\S)\*\*(?![\w(*-]) )
    | (?P<quoted> \A\*(?=[^\s*])[^*\n]*\*\Z | (?<=[^\W\d]{{2}}\ )\*[^\W\d_]{{4,}}\*(?![\w(*])
        | \A\((?=lambda\ +\w+:)[^\n]*\)\Z
        | (?<![\w)'"])(?:"[^"\n]+"|'[^'\n]+')(?![\w("']) )
    | (?P<givens> (?<=\s)\((?![xt]\b)(?=\w+\ *=(?!=)) )
    | (?P<ampersand> (?<!&)&(?!&) | &amp; )
    | (?P<blank> ```(?:[a-zA-Z+\#]+(?=\ *\n))? | [`“”„«»{THIN_SPACE}] | \$ | ~(?!=)
        | \"\"\"[^"]*\"\"\" | /\*.*?\*/ | \(\*.*?\*\) | (?<![^\n])\#+(?=\ [^\n]*\$)
        | (?<![^\s;])\#(?![\^*/]|define)[^\n]*
        | (?:\.\.\.|\\|(?<=\ )_)\ *\n | (?<![^\n])(?:>>>?|In\ ?\[[0-9]+\]:=?|julia>)
        | (?<=[0-9\]])['’](?:[dt][ae]n?|n?[ıiuü]n|y?[aeıiuü]|l[ıiuü]k|[dt][ıiuü]r)\b  # Turkish
        | \\[()\[\],;:!\ ] | \\(?:left|right)\.
        | \\(?:left|right|[bB]igg?[lr]?)(?=\s*(?:[()\[\]]|\\[{{}}]|\\[lr](?:angle|brace|brack)))
        | \\(?:displaystyle|textstyle|limits|nolimits|nonumber|notag|rm|bf|it)(?![a-zA-Z])
        | \\(?:math(?:rm|bf|it|sf)|boldsymbol|bm)(?![a-zA-Z])
        | \\(?:tag\*?|label|(?:text)?color)\{{[^{{}}]*\}} | \\eqno[^\n$]*
        | \\begin\{{(?:equation|align|aligned|gather|gathered|multline|split|eqnarray|math
            |displaymath|exercise|problem|questions?|example|enumerate|itemize|center)\*?\}} )
    """,
    re.VERBOSE | re.DOTALL,
)
_REMARK = re.compile(r" *([^\W\d_]{3,})(?![\w(\[]| *[-+*/^)])")
_CELL = re.compile(r"\$?[A-Z]{1,2}\$[0-9]")


def without_markup(text: str) -> str:
    """Blank out the markup that has no meaning, and keep the text's length."""
    plain = list(text)
    position, cases = 0, 0
    is_aligned = "\\begin{" in text or "\\\\" in text

    def blank(start: int, stop: int, filler: str = _BLANK) -> None:
        plain[start:stop] = filler * (stop - start)

    while match := _MARKUP.search(text, position):
        kind, (start, position) = match.lastgroup, match.span()
        if kind == "cases":
            cases += 1
        elif kind == "end" and cases:
            cases -= 1
        elif kind == "defines":
            blank(start, position)
            plain[start] = "="
        elif kind == "row":
            blank(start + 2 * bool(cases), position, _BLANK if cases else "\n")
        elif kind in ("thousands", "gap"):
            blank(start, position, "_" if kind == "thousands" else " ")
        elif kind == "words":
            blank(start, text.index("{", start) + 1)
            blank(position - 1, position)
            position = text.index("{", start)
        elif kind == "box":
            opening = text.index("{", start)
            blank(start, position)
            if (end := closing(text, opening)) and _stands_alone(plain, start, end):
                blank(end, end + 1)
            else:
                plain[opening] = "{"
        elif kind == "remark":
            if _is_comment(text, start, position):
                position = (text + "\n").index("\n", start)
                blank(start, position)
        elif kind in ("bold", "quoted"):
            width = 2 if kind == "bold" else 1
            blank(start, start + width)
            blank(position - width, position)
            position = start + width
        elif kind == "givens":
            if (end := closing(text, start)) and _lists_values(text, start, end):
                plain[start] = plain[end] = ";"
        elif kind == "ampersand":
            if not cases and (is_aligned or text[position:].lstrip().startswith("=")):
                blank(start, position)
        elif not (match[0] == "$" and _CELL.match(text, max(start - 1, 0))):
            blank(start, position)
    return "".join(plain)


def _stands_alone(plain: list[str], start: int, end: int) -> bool:
    """Tell whether braces hold a statement, or all of a line, and so group nothing."""
    before = "".join(plain[:start]).rpartition("\n")[2].strip()
    after = "".join(plain[end + 1 :]).partition("\n")[0].strip("\x1f $.,\\])")
    return not (before or after) or bool(re.search(r"=|\\in\b|\\leq?\b", "".join(plain[start:end])))


def _lists_values(text: str, start: int, end: int) -> bool:
    """Tell whether brackets list values, as in `(a = 0, b = 2)`, and are no condition or call."""
    values = re.split(r"[,;]\s*(?=\w+ *=)", text[start + 1 : end])
    is_apart = not re.search(r"\b(?:if|for|while)\s*$", text[:start], re.IGNORECASE)
    is_last = not text[end + 1 :].lstrip(" ").startswith(tuple("+-*/^?(){}"))
    return is_apart and is_last and not any(re.search(r";|,\D|=.*=", each) for each in values)


def _is_comment(text: str, start: int, stop: int) -> bool:
    """Tell whether // or % begins a comment, as it does after a statement or before words."""
    if text[:start].rstrip(" \t")[-1:] in ("", "\n", ";", "{", "}"):
        return True
    words = _REMARK.match(text, stop)
    return bool(words and words[1].lower() not in FUNCTION_NAMES and words[1] not in text[:start])
