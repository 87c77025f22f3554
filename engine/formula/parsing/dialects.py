"""Recognises text from a spreadsheet or a program, where the same signs follow other rules."""

import re
from functools import lru_cache

_MATLAB = re.compile(r"@ *\(|\.\^|\.\*(?!\*)|\bfunction +\[?\w+\]? *=|\bfminbnd\b")
_C_FAMILY = re.compile(
    r"\b(?:double|float|int|long)[& ]+\w+ *[(),=;]|std::|\bM_(?:PI|E)\b|#define|\bf64\b"
    r"|\bfloat64\b *[),{]|\breturn\b[^\n;]*;|\b(?:pow|fabs)\([^\n;]*;"
)
_PYTHON = re.compile(r"\b(?:def|lambda|import)\b|\*\*[0-9(]|=>")
_INTEGER_NAME = re.compile(r"\b(?:int|long) +(\w+) *[=,;)]")


def is_sheet(text: str) -> bool:
    return text.lstrip().startswith("=")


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
