"""Units after the numbers of an exercise: m = 80 kg, g = 9.81 m/s², 0 ≤ x ≤ 10 cm."""

import re
from collections.abc import Iterable

from engine.base.notices import Notice
from engine.formula.catalogue import FormulaNote, reading
from engine.formula.parsing.lexing.patterns import pattern
from engine.formula.script.contents import Assignment, Script

_UNIT = (
    r"(?:(?:kilo|centi|milli)?(?:met(?:er|re)|lit(?:er|re)|gram|second)s?"
    r"|(?:minute|hour|day|year|mile|pound|newton|watt|volt|joule|ohm|dollar|unit|sec|hr|lb)s?"
    r"|inch(?:es)?|feet|ft|in|yd|mi|mph|rpm|psi|atm|bar|gal|oz|cc|k?cal"
    r"|min|rad|zł|PLN|USD|EUR|° *[CF]"
    r"|[kmMGμµ]?(?:Pa|Hz|Wh|mol|[NJWVAΩ])|[mμµn][FHTs]|[kcdmμµn]?m|[km]?g|[cdm]?[lL]|Nm|[shKCF])"
    r"(?:\^\(?-?[1-4]\)?|[23])?"
)
_NUMBER = (
    r"[-+]?(?:[0-9.][0-9.,_]*+(?:[eE][-+]?[0-9]+)?+|(?=10\^))"
    r"(?:(?: *(?:[*x×·]|\\times|\\cdot) *)?10\^[({]?-?[0-9]+[)}]?)?"
)
_UNITS = rf"{_UNIT}(?:(?: *[/*·] *| +)(?:{_UNIT}|\({_UNIT}(?: *[*·]? *{_UNIT}){{1,2}}\))){{0,3}}"
_MEASURE = (
    rf"(?P<number>{_NUMBER}(?:/[0-9]+)?)(?P<gap> *)(?P<unit>{_UNITS}|\({_UNITS}\)|\[{_UNITS}\])"
    r"(?: +(?:of|per|long|high|wide|tall|deep)(?: +[^\W\d_]{2,})*)?"
)
# Nobody means a product by these, whatever k, g, m and s stand for.
_SURE = re.compile(r"kg|[ckm]m|ml|/ *s(?![^\W\d])|km/h|[^\W\d_]{3}|°|\[")
_LETTER = re.compile(r"(?<![\w\\.])[^\W\d_]{1,3}(?![\w(])|(?<=[0-9])[^\W\d_]{1,3}(?![\w(])")


def measure_in(text: str, place: slice) -> re.Match[str] | None:
    """A number and what may be its unit, if they are all that is there."""
    if not (re.match(r"[-+]?[0-9.]", text[place]) and re.search(r"[^\W\deE_]", text[place])):
        return None
    return pattern(_MEASURE).fullmatch(text, place.start, place.stop)


def as_product(
    script: Script, measure: re.Match[str], *, among_units: bool = False
) -> list[Notice]:
    """The note for `2 m` where m has a value. `2m` is a product as anyone writes it."""
    place = slice(*measure.span())
    number, unit = (script.typed(slice(*measure.span(part))) for part in ("number", "unit"))
    note = reading(script.span(place), script.typed(place), f"{number}*{unit}", number)
    return [note] if among_units or measure["gap"] or _SURE.search(measure["unit"]) else []


class Units:
    """Tells units from factors, by the names that the rest of the problem has."""

    def __init__(self, statements: Iterable[tuple[Script, Assignment]], variable: str) -> None:
        self._names = {variable}
        measures = []
        for script, one in statements:
            self._names |= {name.value for name in (one.name, *one.parameters) if name}
            variable = variable or next((name.value for name in one.parameters), "")
            if measure := self._measure(script, one):
                measures.append(measure)
            else:
                self._names |= set("".join(_LETTER.findall(script.folded.text[one.body])))
        if not variable:
            self._names.add("s")  # It may be the variable of a line search.
        self._has_units = any(map(self._is_unit, measures))

    @staticmethod
    def _measure(script: Script, one: Assignment) -> re.Match[str] | None:
        is_constant = one.name and not one.parameters and one.name.value not in ("y", "f")
        return measure_in(script.folded.text, one.body) if is_constant else None

    def _is_unit(self, measure: re.Match[str]) -> bool:
        letters = set(re.findall(r"[^\W\d_]", measure["unit"]))
        is_product = measure["unit"] in self._names or letters <= self._names
        return bool(_SURE.search(measure["unit"]) or (measure["gap"] and not is_product))

    def _number(self, script: Script, measure: re.Match[str], notes: list[Notice]) -> slice:
        # Beside m = 80 kg, `2 m` is in metres, but `2 L` may well be twice a length.
        is_likely = self._has_units and measure["gap"] and measure["unit"][0] in "ms"
        if is_likely or self._is_unit(measure):
            place = slice(measure.start("unit"), measure.end())
            notes.append(script.notice(FormulaNote.UNIT, place))
            return slice(*measure.span("number"))
        notes += as_product(script, measure, among_units=self._has_units)
        return slice(*measure.span())

    def off_definition(self, script: Script, one: Assignment, notes: list[Notice]) -> Assignment:
        measure = self._measure(script, one)
        return one._replace(body=self._number(script, measure, notes)) if measure else one

    def off_setting(self, script: Script, place: slice, notes: list[Notice]) -> slice:
        measure = measure_in(script.folded.text, place)
        return self._number(script, measure, notes) if measure else place
