"""Recognises text from a spreadsheet or a program, where the same signs follow other rules."""

import re
from functools import lru_cache

_MATLAB = re.compile(r"@ *\(|\.\^|\.\*(?!\*)|\bfunction +\[?\w+\]? *=|\bfminbnd\b")
_C_FAMILY = re.compile(
    r"\b(?:double|float|int|long)[& ]+\w+ *[(),=;]|std::|\bM_(?:PI|E)\b|#define|\bf64\b"
    r"|\bfloat64\b *[),{]|\breturn\b[^\n;]*;|\b(?:pow|fabs)\([^\n;]*;"
)
_PYTHON = re.compile(r"\b(?:def|lambda|import)\b|\*\*[0-9(]|=>")
_CELL = r"(\$?)([A-Z]{1,2})(\$?)([0-9]+)"
_INTEGER_NAME = re.compile(r"\b(?:int|long) +(\w+) *[=,;)]")


def is_sheet(text: str) -> bool:
    return text.lstrip().startswith("=")


def likeliest_to_vary(names: list[str], text: str) -> list[str]:
    """Return the first name, unless a spreadsheet's cells show better which is the variable.

    The cells that change as a formula is filled down, such as A2 and $A2, are equally likely.
    Then comes a name that is no cell, then A$2, and last $A$2.
    """
    ranks = dict.fromkeys(names, 1)
    for fixed_column, column, fixed_row, row in re.findall(_CELL, text):
        if column + row in ranks and (fixed_row or is_sheet(text)):
            ranks[column + row] = 2 + bool(fixed_column) if fixed_row else 0
    best = [name for name in names if ranks[name] == min(ranks.values())]
    return best[:1] if best and ranks[best[0]] == 1 else best


@lru_cache(maxsize=8)
def powers_from_the_left(text: str) -> bool:
    """Tell whether a^b^c means (a^b)^c, as it does in spreadsheets and in MATLAB."""
    return is_sheet(text) or bool(_MATLAB.search(text))


@lru_cache(maxsize=8)
def is_program(text: str) -> bool:
    return powers_from_the_left(text) or bool(_C_FAMILY.search(text) or _PYTHON.search(text))


def is_whole_in_c(part: str, text: str) -> bool:
    """Tell whether `text` is in C or one of its kin, and `part` of it has an integer type."""
    if not (is_program(text) and _C_FAMILY.search(text)):
        return False
    integers = set(_INTEGER_NAME.findall(text))
    return all(one.isdecimal() or one in integers for one in re.findall(r"[\w.]+", part))
