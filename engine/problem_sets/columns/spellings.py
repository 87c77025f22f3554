"""These tables say which column a heading names.

A column has the name of the option that it fills, or is one of the three that only a set has.
Every option is headed by its name, its flag or its label, so only other words are listed here.
"""

import re
import unicodedata
from collections.abc import Mapping

from engine.solver.preparing.options import OPTIONS, Option

NAME, INTERVAL, EXPECTED = "name", "interval", "expected"
FORMULA, LOWER, UPPER, TOLERANCE, GOAL = "formula", "lower", "upper", "tolerance", "maximise"
START, STEP = "start", "step"
LONGEST_HEADING = 60

_ENGLISH = {
    NAME: "name, title, label, problem, task, exercise",
    FORMULA: "function, expression, equation, objective function, f(x), f",
    LOWER: "a, lower bound, lower limit, left, left end",
    UPPER: "b, upper bound, upper limit, right, right end, end",
    INTERVAL: "interval, range, bounds, bracket, domain, [a; b], search interval, initial interval",
    START: "x0, start point, starting point, initial point, initial guess",
    STEP: "h, first step, initial step, step size",
    TOLERANCE: "accuracy, precision, epsilon, eps, ε",
    GOAL: "goal, min/max, max/min, min or max, extremum, maximize, minimise, minimize",
    EXPECTED: "expected, expected result, expected value, expected answer, expected x",
    "growth": "growth factor, expansion factor",
    "method": "algorithm",
    "iterations": "cuts, number of cuts, number of iterations",
    "evaluations": "number of evaluations",
    "stop": "stop rule, stopping rule",
    "definitions": "parameters",
}
_POLISH = {
    NAME: "nazwa, tytuł, zadanie, przykład, nazwa zadania, nazwa funkcji",
    FORMULA: "wzór, funkcja, formuła, wyrażenie, wzór funkcji, funkcja celu",
    LOWER: "od, początek, początek przedziału, lewy koniec, dolna granica",
    UPPER: "do, koniec, koniec przedziału, prawy koniec, górna granica",
    INTERVAL: "przedział, zakres, przedział poszukiwań, przedział początkowy",
    START: "punkt startowy, punkt początkowy",
    STEP: "krok, krok początkowy, pierwszy krok, długość kroku",
    TOLERANCE: "dokładność, tolerancja, precyzja",
    GOAL: "cel, ekstremum, min/maks, maks, maksymalizuj, minimalizuj",
    EXPECTED: "oczekiwany, oczekiwana, oczekiwane, oczekiwany wynik, wynik oczekiwany, "
    "oczekiwana wartość, wartość oczekiwana, oczekiwane x, spodziewany wynik",
    "growth": "wzrost, współczynnik ekspansji",
    "expansion": "ekspansja",
    "method": "metoda, algorytm",
    "iterations": "iteracje, liczba iteracji, cięcia, liczba cięć",
    "evaluations": "liczba wywołań, liczba obliczeń",
    "stop": "warunek stopu, kryterium stopu",
    "degrees": "stopnie, kąty w stopniach",
    "arithmetic": "arytmetyka",
    "ratio": "proporcja",
    "gap": "odstęp",
    "definitions": "definicje, parametry",
    "variable": "zmienna",
}
# These count only where no heading above names the column.
_STAND_INS = {
    NAME: "no, nr, lp, id, number, numer, variant, wariant",
    EXPECTED: "answer, result, solution, wynik, odpowiedź, rozwiązanie",
    GOAL: "type, typ, rodzaj",
}
# A heading with one of these words is about people or results, and never about the question.
_ASIDES = (
    "comment, comments, note, notes, remark, remarks, description, hint, source, student, "
    "surname, author, email, group, class, id, index, unnamed, date, year, page, chapter, score, "
    "mark, marks, grade, difficulty, obtained, difference, match, verdict, "
    "uwagi, komentarz, opis, wskazówka, źródło, studenta, imię, nazwisko, autor, grupa, grupy, "
    "indeks, indeksu, album, albumu, data, rok, strona, rozdział, ocena, trudność"
)


def folded(text: str) -> str:
    """Keep only the letters and digits, in lower case and without accents."""
    bare = unicodedata.normalize("NFKD", text[:LONGEST_HEADING].casefold().replace("ł", "l"))
    return re.sub(r"[\W_]", "", bare)


def by_spelling(listed: Mapping[str, str]) -> dict[str, str]:
    """Turn lists of words, with commas between them, into a look-up from each folded word."""
    return {folded(word): key for key, words in listed.items() for word in words.split(",")}


def _own_spellings(option: Option) -> list[str]:
    opposite = option.opposite[0] if option.opposite else ""
    spellings = map(folded, (option.name, option.field, option.label, opposite))
    return [spelling for spelling in spellings if spelling and spelling not in STAND_INS]


STAND_INS = by_spelling(_STAND_INS)
SPELLINGS = {
    **{word: name for name, o in OPTIONS.items() if o.flag for word in _own_spellings(o)},
    **by_spelling(_ENGLISH),
    **by_spelling(_POLISH),
}
OPTION_WORDS = [
    spelling
    for spelling, column in SPELLINGS.items()
    if column not in (NAME, FORMULA, EXPECTED) and len(spelling) > 2
]
_ASIDE_WORDS = set(map(folded, _ASIDES.split(",")))


def named_column(heading: str) -> str | None:
    if heading.startswith("#"):
        return None
    if (whole := SPELLINGS.get(folded(heading))) or len(heading) > LONGEST_HEADING:
        return whole
    # A heading may name its column twice over: "Function f(x)", "od (a)", "Interval [a, b]".
    for space in re.finditer(" ", heading):
        column = SPELLINGS.get(folded(heading[: space.start()]))
        if column and column == SPELLINGS.get(folded(heading[space.end() :])):
            return column
    return None


def is_irrelevant(heading: str) -> bool:
    """Tell whether a heading shows that its column has no bearing on the problems."""
    if heading.startswith("#") or STAND_INS.get(folded(heading)) in (NAME, EXPECTED):
        return True
    words = set(map(folded, re.split(r"[\W_]+", heading[:LONGEST_HEADING])))
    return bool(words & _ASIDE_WORDS) and words.isdisjoint(OPTION_WORDS)
