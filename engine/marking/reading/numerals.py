"""Finds the numbers of a work, each with its place, its printed digits and its label."""

import math
import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from engine.base.notices import TextSpan

_MOST_WEIGHT = 5.0
_LABEL_LENGTH = 60

_RUN = re.compile(
    r"(?<![\w^])(?<![_^]\{)(?<![_^]\{-)(?<!\^-)(?<![\w.]\.)"
    r"(?:[1-9][0-9]{0,2}(?:[\xa0\u202f][0-9]{3}){1,5}(?=,[0-9])|[0-9]+|(?=\.[0-9]))"
    r"(?:(?:[.,]|\{,\}|(?<=[0-9])[eEdD][-+−]?)[0-9]+)*"
)
_PLAIN = re.compile(r"([0-9]{0,400})(?:\.([0-9]{1,400}))?(?:[eEdD]([-+]?[0-9]{1,3}))?")
_SCALED_BLOCK = re.compile(
    r"^ *1\.0e([-+][0-9]{2,3}) \*\r?\n(?:[-0-9.\s]|Columns? [0-9]+(?: through)?)*", re.MULTILINE
)
"""MATLAB prints a matrix's common factor above it."""
_STAMP = re.compile(
    r"(?<![0-9.,])(?:[0-9]{4}[-/][01][0-9][-/][0-3][0-9]T?|[0-3]?[0-9]/[0-3]?[0-9]/20[0-9]{2}\b"
    r"|[0-2]?[0-9]:[0-5][0-9]:[0-5][0-9](?:\.[0-9]{1,9}|,[0-9]{3}(?![0-9.]))?)"
    r"|^ {0,3}\[[0-9]{1,4}\](?= +[-0-9])",
    re.MULTILINE,
)
"""A log's dates and times of day are no numbers, nor is the index with which R begins a line."""
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(,[0-9]{3})+\.[0-9]+")
_TIMES_TEN = re.compile(
    r" ?(?:[×·⋅*x]|\\times|\\cdot) ?10(?:\^[{(]?([-+−]?[0-9]{1,3})[})]?|(⁻?[⁰¹²³⁴-⁹]{1,3}))"
)
_SIGN = re.compile(r"(?:(?<![\w)\]-])[-−–]|(?<=[=≈(\[&|]) ?[-−–] )\Z")
_OPERATOR_BEFORE = re.compile(
    r"(?:[\w)] ?[-−–+*∗×·/]|(?<!\w)[0-9]+\(|cdot|times|frac\{|\}\{|√)[ (]*\Z"
)
_OPERATOR_AFTER = re.compile(r"\)? ?(?:[*∗×·/^] ?[\w({]|[-−–+](?: [(0-9]|\()|\\cdot)|[-+(][0-9]")
_HEAD = re.compile(r"(?<![\w\\])([^\W\d][\w*∗′'″]{0,20} ?(?:\([^()=]{0,30}\))?) ?[=≈:]")


class Numeral(NamedTuple):
    at: int
    """This is its place among the work's numbers, from 0."""
    written: Decimal
    value: float
    unit: float
    """The number stands for any value that is less than this away."""
    weight: float
    """This counts its significant digits, which say how unlikely a match by chance is."""
    span: TextSpan
    line: int
    before: str
    """This is the text between the number before it and this one."""
    is_whole: bool
    is_operand: bool
    label: str
    """This names what the number is said to equal, as `f(x1)` does in `f(x1) = 2 + 3 = 5`."""


def _pieces(text: str, run: re.Match[str], has_points: bool) -> Iterator[tuple[int, int, str]]:
    """Split a run of digits at the commas that separate, and give each piece a decimal point."""
    typed, (start, end) = run[0].replace("−", "-"), run.span()
    left, right = text[max(start - 2, 0) : start].rstrip("-")[-1:], text[end : end + 2]
    in_list = left == "," or (right[:1] == "," and right[1:].strip() != "")
    in_brackets = left + right[:1] == "[]"
    is_decimal = "." not in typed and typed.count(",") == 1
    if "{,}" in typed or (is_decimal and not (has_points and (in_list or in_brackets))):
        yield start, end, "".join(typed.replace("{,}", ".").replace(",", ".").split())
    elif _THOUSANDS.fullmatch(typed) and not in_list and left not in ("", "\n", "(", "["):
        yield start, end, typed.replace(",", "")
    else:
        for piece in typed.split(","):
            yield start, start + len(piece), piece
            start += len(piece) + 1


def _written(text: str) -> Iterator[tuple[TextSpan, Decimal, bool]]:
    """Yield each number's span and value, and whether it is written as a whole number."""
    has_points, passed = bool(re.search(r"[0-9]\.[0-9]", text)), 0
    blocks = [*_SCALED_BLOCK.finditer(text)]
    for run in _RUN.finditer(_STAMP.sub(lambda stamp: " " * len(stamp[0]), text)):
        begun = bisect_right(blocks, run.start(), key=re.Match.start)
        block = blocks[begun - 1] if begun and run.start() < blocks[begun - 1].end() else None
        if block and run.start() < block.end(1):
            continue
        for start, end, piece in _pieces(text, run, has_points):
            if start < passed or not (parts := _PLAIN.fullmatch(piece)):
                continue
            whole, fraction, power = parts.groups()
            if not power and (times := _TIMES_TEN.match(text, end)):
                power = unicodedata.normalize("NFKC", times[1] or times[2]).replace("−", "-")
                end = times.end()
            if block and fraction:
                power = block[1]
            if sign := _SIGN.search(text, max(start - 3, passed), start):
                start = sign.end() - len(sign[0].lstrip())
            value = Decimal(f"{'-' if sign else ''}{whole or 0}.{fraction or ''}e{power or 0}")
            passed = end
            if abs(value.adjusted()) < 300:
                yield TextSpan(start, end), value, not fraction and not power


def _label(line: str) -> str:
    """Return the name at the head of the equation that this stretch of a line ends."""
    line = unicodedata.normalize("NFKC", line).replace(r"\approx", "≈")
    line = re.sub(r"[${}]|\*\*", "", line).rstrip()
    if not line.endswith(("=", "≈", ":")):
        return ""
    heads = [
        head[1].strip()
        for head in _HEAD.finditer(line)
        if not line[: head.start()].rstrip().endswith((*"=≈+-−–*∗/·",))
    ]
    return heads[-1] if heads else ""


def numerals_in(text: str) -> Iterator[Numeral]:
    line, line_start, passed = 1, 0, 0
    for at, (span, written, is_whole) in enumerate(_written(text)):
        before = text[passed : span.start]
        if "\n" in before:
            line, line_start = line + before.count("\n"), passed + before.rindex("\n") + 1
        passed, value = span.end, float(written)
        unit = 10.0 ** max(int(written.as_tuple().exponent), -300)
        weight = min(math.log10(abs(value) / unit + 1), _MOST_WEIGHT)
        if is_whole and abs(value) < 100:
            # It is a counter, or else a number whose zeros were trimmed.
            unit, weight = 0.005, 0.0
        lead = text[max(line_start, span.start - 3 * _LABEL_LENGTH) : span.start]
        is_operand = bool(
            _OPERATOR_BEFORE.search(lead[-8:]) or _OPERATOR_AFTER.match(text, span.end)
        )
        label = "" if is_operand else _label(lead)
        yield Numeral(
            at, written, value, unit, weight, span, line,
            before[-_LABEL_LENGTH:], is_whole, is_operand, label,
        )  # fmt: skip
