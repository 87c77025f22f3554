"""Which column is which, from headings in English or Polish."""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from engine.base.bounded_read import ReadError
from engine.base.notices import Notice
from engine.problem_sets.catalogue import Heading, SetFault, SetNote

SEARCHED_ROWS = 100
"""The header is looked for among this many filled rows."""
REQUIRED = (Heading.FORMULA, Heading.FROM, Heading.TO)
_OF_WALK = (Heading.START, Heading.STEP, Heading.GROWTH, Heading.EXPANSION)
LONGEST_HEADING = 60

_ENGLISH = {
    Heading.NAME: "name, title, label, problem, task, exercise",
    Heading.FORMULA: "formula, function, expression, equation, objective function, f(x), f",
    Heading.FROM: "from, a, lower, lower bound, lower limit, left, left end, start",
    Heading.TO: "to, b, upper, upper bound, upper limit, right, right end, end",
    Heading.START: "x0, start point, starting point, initial point, initial guess",
    Heading.STEP: "step, h, first step, initial step, step size",
    Heading.GROWTH: "growth, growth factor, expansion factor",
    Heading.EXPANSION: "expansion",
    Heading.TOL: "tolerance, tol, accuracy, precision, epsilon, eps, ε",
    Heading.GOAL: "goal, min/max, max/min, extremum",
    Heading.EXPECTED: "expected, expected result, expected value, expected answer, expected x",
}
_POLISH = {
    Heading.NAME: "nazwa, tytuł, zadanie, przykład, nazwa zadania, nazwa funkcji",
    Heading.FORMULA: "wzór, funkcja, formuła, wyrażenie, wzór funkcji, funkcja celu",
    Heading.FROM: "od, początek, początek przedziału, lewy koniec, dolna granica",
    Heading.TO: "do, koniec, koniec przedziału, prawy koniec, górna granica",
    Heading.START: "punkt startowy, punkt początkowy",
    Heading.STEP: "krok, krok początkowy, pierwszy krok, długość kroku",
    Heading.GROWTH: "wzrost, współczynnik ekspansji",
    Heading.EXPANSION: "ekspansja",
    Heading.TOL: "dokładność, tolerancja, precyzja",
    Heading.GOAL: "cel, ekstremum, min/maks",
    Heading.EXPECTED: "oczekiwany, oczekiwana, oczekiwane, oczekiwany wynik, wynik oczekiwany, "
    "oczekiwana wartość, wartość oczekiwana, oczekiwane x, spodziewany wynik",
}
# These count only where no heading above names the column.
_STAND_INS = {
    Heading.NAME: "no, nr, lp, id, number, numer",
    Heading.EXPECTED: "answer, result, solution, wynik, odpowiedź, rozwiązanie",
}
_FOR_PEOPLE = "comment, comments, note, notes, remarks, description, uwagi, komentarz, opis"


def folded(text: str) -> str:
    """Only the letters and digits, in lower case and without accents."""
    bare = unicodedata.normalize("NFKD", text[:LONGEST_HEADING].casefold().replace("ł", "l"))
    return re.sub(r"[\W_]", "", bare)


def _by_spelling(listed: Mapping[Heading, str]) -> dict[str, Heading]:
    return {folded(word): column for column, words in listed.items() for word in words.split(",")}


_NAMES, _STAND_IN_NAMES = _by_spelling(_ENGLISH) | _by_spelling(_POLISH), _by_spelling(_STAND_INS)
_ONLY_POLISH = _NAMES.keys() - _by_spelling(_ENGLISH).keys()
_START = ("start", "startx0", "poczatek")
_PASSED_OVER = {"", *map(folded, _FOR_PEOPLE.split(",")), *_STAND_IN_NAMES}


def _named_column(heading: str) -> Heading | None:
    if (whole := _NAMES.get(folded(heading))) or len(heading) > LONGEST_HEADING:
        return whole
    # One column named twice over: "Function f(x)", "od (a)".
    words, _, symbol = heading.rpartition(" ")
    column = _NAMES.get(folded(words))
    return column if column is _NAMES.get(folded(symbol)) else None


def _columns(cells: Sequence[str]) -> list[Heading | None]:
    """“start” is the start point beside a step, and else the interval's first end."""
    columns = [_named_column(cell) for cell in cells]
    if Heading.STEP in columns and Heading.START not in columns:
        pairs = zip(cells, columns, strict=True)
        columns = [Heading.START if folded(cell) in _START else column for cell, column in pairs]
    if Heading.START in columns and Heading.STEP in columns:
        return columns
    return [None if column in _OF_WALK else column for column in columns]


class Header(NamedTuple):
    line: int
    cells: Sequence[str]
    places: Mapping[Heading, int]

    @property
    def is_polish(self) -> bool:
        return any(folded(cell) in _ONLY_POLISH for cell in self.cells)

    @property
    def notes(self) -> list[Notice]:
        """A misspelt or unknown column must not pass unmentioned."""
        return [
            Notice(SetNote.UNUSED_COLUMN, {"heading": cell[:LONGEST_HEADING]})
            for place, cell in enumerate(self.cells)
            if place not in self.places.values() and folded(cell) not in _PASSED_OVER
        ]

    def is_repeated_by(self, cells: Sequence[str]) -> bool:
        return all(p < len(cells) and cells[p] == self.cells[p] for p in self.places.values())


class NoHeader(ReadError):
    """No row names all the columns that a set needs."""

    @property
    def line(self) -> int | None:
        """Of the row that names the most of them."""
        line = self.notice.values.get("line")
        return line if isinstance(line, int) else None


def _header(line: int, cells: Sequence[str], columns: Sequence[Heading | None]) -> Header:
    places: dict[Heading, int] = {}
    for place, column in enumerate(columns):
        if column is not None and (first := places.setdefault(column, place)) != place:
            twins = {"first": cells[first], "second": cells[place], "column": Notice(column)}
            raise ReadError(Notice(SetFault.TWO_COLUMNS, {"line": line, **twins}))
    for place, cell in enumerate(cells):
        if stand_in := _STAND_IN_NAMES.get(folded(cell)):
            places.setdefault(stand_in, place)
    return Header(line, cells, places)


def find_header(candidates: Iterable[tuple[int, Sequence[str]]]) -> Header:
    """The first candidate, a line number and cells, that is a header. It reads no further."""
    nearest, most = Notice(SetFault.NO_HEADER), 1
    for line, cells in candidates:
        columns = _columns(cells)
        required = (Heading.FORMULA,) if Heading.START in columns else REQUIRED
        missing = [column for column in required if column not in columns]
        # Formulas may state their intervals. An unknown heading could be a misspelt end.
        needs_no_ends = missing == [Heading.FROM, Heading.TO] and len(columns) > 1 and all(columns)
        if not missing or needs_no_ends:
            return _header(line, cells, columns)
        if (count := len(set(columns) - {None})) > most:
            most = count
            nearest = Notice(SetFault.MISSING_COLUMN, {"line": line, "column": Notice(missing[0])})
    raise NoHeader(nearest)
