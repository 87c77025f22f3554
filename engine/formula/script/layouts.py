"""Rewrites other ways to give values, such as a table or +=, as statements of the same length."""

import re

from engine.formula.parsing.lexing.patterns import NAME, pattern

TABLE_RULE = r"\|(?: *:?-+:? *\|)++"
"""This matches the line of dashes under a Markdown table's headings."""

_BLANK = "\x1f"
_TABLE = rf"(?m)^ *(\|.*\|)( *\n *{TABLE_RULE} *\n)((?: *\|.*\| *(?:\n|$))++)"
_NAMED_VALUE = rf"\| *(?:{NAME} *\| *[-.0-9]|\\?\w{{1,3}}(?:\(\w\))? *\|)"
_CELLS = rf"(?m)^((?![xt]\t){NAME})\t(?=-?[0-9][-0-9.,eE]* *$)"
_ITERATE = r"\b([xt])\^[({]\(([0-9])\)[)}](?= *=)"  # x⁽⁰⁾ = 1 is x0 = 1.
# Only a product may be subtracted, since there is no room to put brackets around a sum.
_UPDATE = r"(\b(\w++) *=[^\n;=]++)(;?\s*+\2 *)(\+|-(?![^\n;]*[-+]))="


def as_statements(text: str) -> str:
    """Return the text with these layouts rewritten. One that cannot be read is left as it is."""
    if "|" in text and "\n" in text:
        text = pattern(_TABLE).sub(_table, text)
    if "\t" in text and "\n" in text:
        text = pattern(_CELLS).sub(r"\1=", text)
    if "^" in text and "=" in text:
        text = re.sub(_ITERATE, lambda one: (one[1] + one[2]).ljust(len(one[0]), _BLANK), text)
    has_update = "+=" in text or "-=" in text
    if has_update and not re.search(r"(?i)\b(?:if|for|while|do)\b|[?<]|(?<!-)>", text):
        while update := pattern(_UPDATE).search(text):
            joined = update[1] + _BLANK * len(update[3]) + update[4] + _BLANK
            text = text[: update.start()] + joined + text[update.end() :]
    return text


def _table(table: re.Match[str]) -> str:
    """Turn names over one row of values into `a, b = 0, 2`, and two columns into `a = 0`."""
    headings, rule, body = table.groups()
    rows = body.strip().split("\n")
    if pattern(rf"(?:\| *{NAME} *){{2,}}\|").fullmatch(headings) and re.match(r"\W*[0-9]", body):
        if len(rows) > 1 or "," in body or body.count("|") != headings.count("|"):
            return table[0]
        rewritten = _parted(headings, ",") + "=".ljust(len(rule), _BLANK) + _parted(body, ",")
    elif (
        rows[1:]
        and all(row.count("|") == 3 for row in (headings, *rows))
        and not re.search("[0-9]", headings)
    ):
        lines = (
            _parted(row, "=" if pattern(_NAMED_VALUE).search(row) else ":")
            for row in body.split("\n")
        )
        rewritten = "\n".rjust(len(headings + rule)) + "\n".join(lines)
    else:
        return table[0]
    return rewritten.rjust(len(table[0]))


def _parted(row: str, sign: str) -> str:
    """Blank a row's outer bars, and put the sign in place of the others."""
    return re.sub(r"^(\s*)\||\|(?=\s*$)", r"\1 ", row).replace("|", sign)
