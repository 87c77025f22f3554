"""Prints the working as rows of plain text and of LaTeX."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from engine.base.locales import Locale
from engine.formats.latex_text import latex_text
from engine.formula.printing.latex import to_latex
from engine.formula.printing.plain_text import to_text
from engine.formula.printing.wrapping import Piece, between, pieces_of, stacked, width_of
from engine.formula.tree import (
    Node,
    Variable,
    substituted,
    variables,
)
from engine.solver.running.result import Result
from engine.tables.table import Layout
from engine.teaching.working.iteration import preamble, working_of
from engine.teaching.working.lines import Chain, Line, Link, Working

_SIGNS = {"≈": r"\approx", "≤": r"\leq", "←": r"\leftarrow"}
_PRIMES = {"f'": "f'", "f''": "f''"}
_NAME_LETTERS = 10
PAGE_LETTERS = 92
"""About this many characters of mathematics fit across a page."""


class Row(NamedTuple):
    """A row is a sentence, which has no LaTeX, or else mathematics."""

    text: str
    latex: str = ""


class _Printer:
    def __init__(self, working: Working, decimal_comma: bool, letters: int) -> None:
        self._comma, self._letters = decimal_comma, letters
        self._texts = {key: Variable(name.text) for key, name in working.names.items()}
        self._latex = _PRIMES | {key: name.latex for key, name in working.names.items()}

    def row(self, chains: Sequence[Chain]) -> Row:
        text = ",  ".join(" ".join(map(self._text, chain)).strip() for chain in chains)
        if self._comma:
            text = text.replace(", ", "; ").replace(".", ",")
        comma = r";\quad " if self._comma else r",\quad "
        latex = comma.join(map(self._set, chains))
        return Row(text, latex)

    def _text(self, link: Link) -> str:
        return f"{link.sign} {to_text(substituted(link.tree, self._texts))}{'%' * link.in_percent}"

    def _write(self, tree: Node) -> str:
        return to_latex(tree, decimal_comma=self._comma, names=self._latex)

    def _set(self, chain: Chain) -> str:
        pieces: list[Piece] = []
        for sign, tree, in_percent in chain:
            own = pieces_of(tree, self._write, self._letters - _NAME_LETTERS)
            pieces += between(_SIGNS.get(sign, sign), own, r"\%" * in_percent)
        return stacked(pieces, self._letters)


def _length(chain: Chain) -> int:
    return sum(width_of(link.tree) + 3 for link in chain)


def _broken(chain: Chain, letters: int) -> list[Chain]:
    """Give the formula of a long chain a row of its own. The numbers then repeat its name."""
    has_formula = len(chain) > 3 and chain[1].sign == "=" and variables(chain[1].tree)
    if has_formula and _length(chain) > letters:
        return [chain[:2], (chain[0], *chain[2:])]
    return [chain]


def _packed(line: Line, letters: int) -> Iterator[list[Chain]]:
    row: list[Chain] = []
    for chain in line.chains:
        for place, part in enumerate(_broken(chain, letters)):
            if row and (place or sum(map(_length, (*row, part))) > letters):
                yield row
                row = []
            row.append(part)
    if row:
        yield row


def rows_of(working: Working, locale: Locale, letters: int = PAGE_LETTERS) -> Iterator[Row]:
    """Yield the rows under the heading, broken to about this many characters where they can be."""
    printer = _Printer(working, locale.decimal_comma, letters)
    for entry in working.entries:
        if isinstance(entry, Line):
            yield from map(printer.row, _packed(entry, letters))
        else:
            yield Row(locale.say(entry))


def _all(result: Result, layout: Layout) -> Iterable[Working]:
    return (working_of(result, k, layout) for k in range(1, result.iterations_begun + 1))


def working_text(result: Result, layout: Layout, locale: Locale) -> Iterator[str]:
    """Yield a paragraph for each iteration, after one on how to read them."""
    if result.iterations_begun:
        yield "\n".join(map(locale.say, preamble(result)))
    for working in _all(result, layout):
        rows = ("  " * (1 + bool(row.latex)) + row.text for row in rows_of(working, locale))
        yield "\n".join((locale.say(working.heading), *rows))


def working_latex(result: Result, layout: Layout, locale: Locale) -> str:
    """Write every iteration, to be read into a document with `\\input`."""
    lines = [r"% \usepackage{amsmath}", r"\begingroup", r"\fontencoding{T1}\selectfont"]
    lines += [latex_text(locale.say(notice)) for notice in preamble(result)]
    for working in _all(result, layout):
        lines += ["", rf"\subsubsection*{{{latex_text(locale.say(working.heading))}}}"]
        for row in rows_of(working, locale):
            lines.append(rf"\[ {row.latex} \]" if row.latex else latex_text(row.text))
    return "\n".join((*lines, "", r"\endgroup", ""))
