"""Where an expression ends, and the next statement begins."""

import re
from collections.abc import Collection

from engine.formula.parsing.lexing.patterns import NAME, NUMBER, ends_operand, pattern, trimmed
from engine.formula.programs.openings import opening_at
from engine.formula.prose.counts import count_at
from engine.formula.prose.phrases import prose_at
from engine.formula.script.intervals import LESS, bracketed_at

ARROW = r"(?:-+>|=>|\\(?:to|(?:long)?[rR]ightarrow)(?![a-z]))"
MEMBER = rf"(?P<name>{NAME})\s*+(?:∈|\\in(?![a-z])|in\b|(?:[εє]|\\epsilon)(?= *[\[<⟨]))"
EQUATION_NUMBER = (
    r"(?:\((?:(?:[A-Z]\.)?[0-9]{1,3}(?:[.-][0-9]{1,3}){0,2}[a-z]?|\*+)\)|\[[0-9]{1,3}\])"
    r"(?= *[.,]? *(?:\n|$))"
)

_MARK = re.compile(
    r"\\(?:begin|end)\b|\\langle|[(\[{⟨)\]}⟩;,?:…#\n]|\.|[^\S\n]+|-+>|=>|\\[a-zA-Z]+"
)
_GOAL_AHEAD = pattern(rf"{ARROW}\s*\\?(?:min|max|maks)", re.IGNORECASE)
_BOUNDED = pattern(rf"(?:{NUMBER}|-?(?:\\pi|π|pi))(?:/[0-9]+)? *{LESS} *{NAME} *{LESS}")
_APART = pattern(rf"{NAME} *(?:[<>]|\\[lg]e)|{EQUATION_NUMBER}")
_CHOICE = re.compile(r"[^\n;]*(?:\?[^\n;]*:|\belse\b)")
_FINISHED = pattern(r" *(?:$|[\n;,}]|\.(?![0-9])|-+>|\\to\b)")
_LED_NUMBER = pattern(rf"(?:\.{{3}}|…|#)[.…]*+ *{EQUATION_NUMBER}")
_SENTENCE = pattern(r"(?:A|I|[A-Z][a-z]) +[a-z]{3,} +[^\W\d_]|Round +[a-z]{2}")
_BLOCK_END = pattern(r"(?:end|endfunction|until)\b")


def is_wide(gap: str) -> bool:
    return "  " in gap or "\t" in gap


def is_finished(text: str, position: int, names: Collection[str]) -> bool:
    """Whether nothing that could continue an expression comes next."""
    following = trimmed(text, position, len(text)).start
    return bool(
        _FINISHED.match(text, position)
        or (following > position and pattern(EQUATION_NUMBER).match(text, following))
        or prose_at(text, position, names, opens=False)
        or count_at(text, following)
        or (following > position and opening_at(text, following))
        or (is_wide(text[position:following]) and text[following] not in "+-*/^([")
    )


def expression_end(text: str, start: int, names: Collection[str], *, in_block: bool) -> int:
    depth = 0
    has_choice = bool(_CHOICE.match(text, start))
    for match in _MARK.finditer(text, start):
        mark, here = match[0], match.start()
        before = text[start:here]
        if depth == 0 and before and _ends_at(match, before, names, has_choice):
            return here
        if mark in ("(", "[", "{", "⟨", "\\begin"):
            depth += 1
        elif mark in (")", "]", "}", "⟩", "\\end"):
            if depth == 0 and mark == "}" and in_block and before:
                return here
            depth = max(depth - 1, 0)
            if mark == "}" and _closes_array(text, start, match.end()):
                depth = max(depth - 1, 0)
    return len(text)


def _closes_array(text: str, start: int, stop: int) -> bool:
    r"""In `\left\{\begin{array}…\end{array}\right.` the brace has no partner."""
    return text.endswith(("\\end{array}", "\\end{matrix}", "\\end{aligned}"), start, stop)


def _ends_at(match: re.Match[str], before: str, names: Collection[str], has_choice: bool) -> bool:
    text, mark, (here, after) = match.string, match[0], match.span()
    following = text[after : after + 40].lstrip()
    if mark == ";":
        return True
    if mark == "\n":
        return before.rstrip()[-1:] not in tuple("+-*/^")
    if mark == ",":
        is_decimal = before[-1].isdigit() and following[:1].isdigit()
        is_bound = _BOUNDED.match(following) and re.search(r"[^\W\d]", before)
        is_count = text[after : after + 1].isspace() and count_at(following, 0)
        return not is_decimal or bool(is_bound or is_count)
    if mark in (".", "…", "#") and _LED_NUMBER.match(text, here):
        return True
    if mark == ".":
        if before[-1] == "." or text[after : after + 1].strip() not in ("", "}"):
            return False
        is_last = not text[after:].partition("\n")[0].strip() or following.startswith("}")
        if is_last or not before[-1].isdigit():
            return True
        ahead = trimmed(text, after, len(text)).start  # `2. x` is a product, as programs print it.
        return bool(
            prose_at(text, after, names, opens=True)
            or count_at(text, ahead)
            or opening_at(text, ahead)
            or any(one.match(text, ahead) for one in (_SENTENCE, _BOUNDED, pattern(MEMBER)))
        )
    if _GOAL_AHEAD.match(text, here) or (mark in "?:" and not text[after:].strip()):
        return True
    if not ends_operand(before):
        return False
    if mark in ("[", "(", "⟨", "\\langle"):
        return _is_interval(text, here, before, names)
    return mark.isspace() and not has_choice and _begins_statement(text, after, mark, before, names)


def _is_interval(text: str, start: int, before: str, names: Collection[str]) -> bool:
    """Whether these brackets, which follow an operand, are an interval and not a factor."""
    stretch = bracketed_at(text, start)
    if stretch is None or not is_finished(text, stretch.stop, names):
        return False
    gap = before[len(before.rstrip()) :]
    if not gap and re.search(r"[^\W\d]\w*$" if text[start] == "(" else r"[^\W\dx]{3}$", before):
        return False  # a call
    could_be_factor = stretch.could_be_decimal or stretch.variable
    return not (text[start] == "(" and could_be_factor) or is_wide(gap)


def _begins_statement(text: str, start: int, gap: str, before: str, names: Collection[str]) -> bool:
    if prose_at(text, start, names, opens=False) or _BLOCK_END.match(text, start):
        return True
    if count_at(text, start):
        return True
    if _BOUNDED.match(text, start) or (is_wide(gap) and _APART.match(text, start)):
        return True
    if text.startswith("<", start):
        return _is_interval(text, start, before + gap, names)
    if member := pattern(MEMBER).match(text, start):
        # In `2 x in [0, 1]` the letter is a factor, which it cannot be after `x^2` or a bracket.
        is_factor = re.search(r"(?<![\^\w.])[0-9.]+$|[^\W\dx]$", before)
        return is_wide(gap) or not (member[0].endswith("in") and is_factor)
    opening = opening_at(text, start)
    if opening and opening.name:
        name = text[opening.name.place]
        return is_wide(gap) or (
            name not in before and text[: start - len(gap + before)].strip() != ""
        )
    return False
