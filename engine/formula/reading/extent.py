"""Finds where an expression ends, and the next statement begins."""

import re

from engine.formula.parsing.lexing.characters import Folded
from engine.formula.parsing.lexing.patterns import (
    NAME,
    NUMBER,
    closing,
    ends_operand,
    pattern,
    trimmed,
)
from engine.formula.programs.openings import opening_at
from engine.formula.prose.phrases import MENTION, Phrases
from engine.formula.prose.vocabulary import LINKS
from engine.formula.script.contents import CASELESS, Script
from engine.formula.script.intervals import LESS, bracketed_at

ARROW = r"(?:-+>|=>|\\(?:to|(?:long)?[rR]ightarrow)(?![a-z]))"
MEMBER = rf"(?P<name>{NAME})\s*+(?:∈|\\in(?![a-z])|in\b|(?:[εє]|\\epsilon)(?= *[\[<⟨]))"
EQUATION_NUMBER = (
    r"(?:\((?:(?:[A-Z]\.)?[0-9]{1,3}(?:[.-][0-9]{1,3}){0,2}[a-z]?|\*+)\)|\[[0-9]{1,3}\])"
    r"(?= *[.,]? *(?:\n|$))"
)

_MARK = re.compile(
    rf"\\(?:begin|end)\b|\\langle|[(\[{{⟨)\]}}⟩;,?:…#\n.{CASELESS}]|[^\S\n]+|-+>|=>|\\[a-zA-Z]+"
)
_GOAL_AHEAD = pattern(rf"{ARROW}\s*\\?(?:min|max|maks)", re.IGNORECASE)
_BOUNDED = pattern(rf"(?:{NUMBER}|-?(?:\\pi|π|pi))(?:/[0-9]+)? *{LESS} *{NAME} *{LESS}")
_APART = pattern(rf"{NAME} *(?:[<>]|\\[lg]e)|{EQUATION_NUMBER}")
_CHOICE = re.compile(r"[^\n;]*(?:\?[^\n;]*:|\belse\b)")
_FINISHED = pattern(r" *(?:$|[\n;,}?:]|\.(?![0-9])|-+>|\\to\b)")
_LED_NUMBER = pattern(rf"(?:\.{{3}}|…|#)[.…]*+ *{EQUATION_NUMBER}")
_LED_BY_NUMBER = pattern(rf" *(?:{NUMBER}%?|[A-Z]|\([a-z]\))(?= )")
_BLOCK_END = pattern(r"(?:end|endfunction)\b")


def without_word_brackets(script: Script, phrases: Phrases) -> Folded:
    """Turn brackets that hold words, as in "(10 points)", into punctuation."""
    text = script.folded.text
    plain = list(text)
    for bracket in re.finditer(
        rf"(?<![^\s{CASELESS}])\((?=[^()]*?(?:[^\W\d_]{{3}}|[a-z]\.[a-z]\.|{CASELESS}))"
        rf"|\((?={CASELESS})",
        text,
    ):
        before = text[: bracket.start()].rstrip()
        is_apart = (
            before[-1:] in f".,;:?{CASELESS}" or ends_operand(before) or before.endswith("mum")
        )
        words = has_words(phrases, bracket.end()) or text.startswith(CASELESS, bracket.end())
        if is_apart and words and (end := closing(text, bracket.start())):
            plain[bracket.start()] = plain[end] = ";"
            run = phrases.run(bracket.end())
            if before[-1:].isdigit() and run and run[0].number and run[0].place.stop == end:
                plain[bracket.start() : end + 1] = "\x1f" * (end + 1 - bracket.start())  # 5 (five)
    return script.folded._replace(text="".join(plain))


def has_words(phrases: Phrases, start: int) -> bool:
    """Tell whether words begin here, perhaps after a number or a letter: "5 steps", "A box"."""
    lead = _LED_BY_NUMBER.match(phrases.text, start)
    run = phrases.run(lead.end() if lead else start)
    return bool(run) and (len(run) > 1 or bool(run[0].roles) or phrases.is_foreign(run[0]))


def _is_wide(gap: str) -> bool:
    return "  " in gap or "\t" in gap


def is_finished(phrases: Phrases, position: int) -> bool:
    """Tell whether nothing that could continue an expression comes next."""
    text = phrases.text
    following = trimmed(text, position, len(text)).start
    is_apart = following > position
    return bool(
        _FINISHED.match(text, position)
        or (
            is_apart
            and (pattern(EQUATION_NUMBER).match(text, following) or opening_at(text, following))
        )
        or has_words(phrases, position)
        or (phrases.words and phrases.run(position))
        or (_is_wide(text[position:following]) and text[following] not in "+-*/^([")
    )


def expression_end(phrases: Phrases, start: int, is_function: bool, in_block: bool) -> int:
    text, depth = phrases.text, 0
    has_choice = bool(_CHOICE.match(text, start))
    for match in _MARK.finditer(text, start):
        mark, here = match[0], match.start()
        if depth == 0 and here > start:
            before = text[start:here]
            is_free = mark.isspace() and not has_choice and ends_operand(before.removesuffix("*"))
            if is_free and phrases.ends_formula(start, here, is_function=is_function):
                return here
            if _ends_at(phrases, match, before, has_choice):
                return here
        if mark in ("(", "[", "{", "⟨", "\\begin"):
            depth += 1
        elif mark in (")", "]", "}", "⟩", "\\end"):
            if depth == 0 and mark == "}" and in_block and here > start:
                return here
            # In \left\{\begin{array}…\end{array}\right. the brace has no partner.
            arrays = ("\\end{array}", "\\end{matrix}", "\\end{aligned}")
            depth = max(depth - 1 - text.endswith(arrays, start, match.end()), 0)
    return len(text)


def _ends_at(phrases: Phrases, match: re.Match[str], before: str, has_choice: bool) -> bool:
    text, mark, (here, after) = match.string, match[0], match.span()
    following = text[after : after + 40].lstrip()
    if mark in (";", CASELESS):
        return True
    if mark == "\n":
        return before.rstrip()[-1:] not in tuple("+-*/^=")
    if mark == ",":
        is_decimal = before[-1].isdigit() and following[:1].isdigit()
        is_bound = _BOUNDED.match(following) and re.search(r"[^\W\d]", before)
        is_sentence = text[after : after + 1].isspace() and (
            phrases.words or has_words(phrases, after)
        )
        return not is_decimal or bool(is_bound or is_sentence)
    if mark in (".", "…", "#") and _LED_NUMBER.match(text, here):
        return True
    if mark == ".":
        return _is_full_stop(phrases, after, before)
    is_label = phrases.words and pattern(rf"(?:[0-9.]+|{MENTION}) *").fullmatch(before)
    if mark in "?:" and (
        following[:1] in ("", ";") or is_label or (not has_choice and has_words(phrases, after))
    ):
        return True
    if _GOAL_AHEAD.match(text, here) or (
        is_label and following[:2] == "- " and has_words(phrases, after + 1)
    ):
        return True
    if not ends_operand(before):
        return False
    if mark in ("[", "(", "⟨", "\\langle"):
        return _is_interval(phrases, here, before)
    return mark.isspace() and not has_choice and _begins_statement(phrases, after, mark, before)


def _is_full_stop(phrases: Phrases, after: int, before: str) -> bool:
    text = phrases.text
    if before[-1] == "." or text[after : after + 1].strip() not in ("", "}", ";", CASELESS):
        return False
    rest = text[after:].partition("\n")[0].strip()
    if not rest or rest.startswith("}") or not before[-1].isdigit():
        return True
    ahead = trimmed(text, after, len(text)).start  # `2. x` is a product, as programs print it.
    is_statement = any(one.match(text, ahead) for one in (_BOUNDED, pattern(MEMBER)))
    return bool(
        phrases.words or has_words(phrases, after) or opening_at(text, ahead) or is_statement
    )


def _is_interval(phrases: Phrases, start: int, before: str) -> bool:
    """Tell whether these brackets, which follow an operand, are an interval and not a factor."""
    text = phrases.text
    stretch = bracketed_at(text, start)
    if stretch is None or not is_finished(phrases, stretch.stop):
        return False
    gap = before[len(before.rstrip()) :]
    if not gap and re.search(r"[^\W\d]\w*$" if text[start] == "(" else r"[^\W\dx]{3}$", before):
        return False  # a call
    could_be_factor = stretch.could_be_decimal or stretch.variable
    return not (text[start] == "(" and could_be_factor) or _is_wide(gap)


def _begins_statement(phrases: Phrases, start: int, gap: str, before: str) -> bool:
    text = phrases.text
    if _BLOCK_END.match(text, start) or _BOUNDED.match(text, start):
        return True
    run = phrases.run(start + 1) if phrases.words and text.startswith("- ", start) else []
    if len(run) > 1 and run[0].roles and not run[1].has(*LINKS):  # The minus is a dash.
        return True
    if _is_wide(gap) and _APART.match(text, start):
        return True
    if re.match(r"\([a-z]\) +[A-Z]", text[start:]) and has_words(phrases, start):
        return True
    if text.startswith("<", start):
        return _is_interval(phrases, start, before + gap)
    if member := pattern(MEMBER).match(text, start):
        # In `2 x in [0, 1]` the letter is a factor, which it cannot be after `x^2` or a bracket.
        is_factor = re.search(r"(?<![\^\w.])[0-9.]+$|[^\W\dx]$", before)
        return _is_wide(gap) or not (member[0].endswith("in") and is_factor)
    opening = opening_at(text, start)
    if opening and opening.name:
        is_first = not text[: start - len(gap + before)].strip()
        return _is_wide(gap) or not (text[opening.name.place] in before or is_first)
    return False
