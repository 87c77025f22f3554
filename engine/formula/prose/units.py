"""Takes the units off the numbers of an exercise, as in m = 80 kg or 0 ≤ x ≤ 10 cm."""

import re
from collections.abc import Iterable
from decimal import Decimal

from engine.base.notices import InvalidInput, Notice
from engine.formula.catalogue import Doubt, FormulaNote, either
from engine.formula.names import FUNCTION_NAMES
from engine.formula.parsing.lexing.patterns import pattern
from engine.formula.script.contents import Assignment, Script

_UNIT = (
    r"(?:(?:kilo|centi|milli)?(?:met(?:er|re)|lit(?:er|re)|gram|second)s?"
    r"|(?:minute|hour|day|year|mile|pound|newton|watt|volt|joule|ohm|dollar|unit|tonne|ton|sec|hr|lb)s?"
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
_KINDS = (
    "m=1 cm=0.01 mm=0.001 dm=0.1 km=1000 in=0.0254 inch=0.0254 ft=0.3048 feet=0.3048 mi=1609.344",
    "s=1 sec=1 ms=0.001 min=60 minute=60 h=3600 hour=3600", "kg=1 g=0.001 mg=1e-6 lb=0.45359237",
    "l=1 L=1 ml=0.001 mL=0.001", "N=1 kN=1e3 MN=1e6", "Pa=1 kPa=1e3 MPa=1e6 GPa=1e9", "J=1 kJ=1e3",
    "W=1 kW=1e3 mW=0.001", "V=1 kV=1e3 mV=0.001", "A=1 mA=0.001", "Ω=1 kΩ=1e3",
)  # fmt: skip
_SIZES = {
    unit: (kind, Decimal(size))
    for kind, units in enumerate(_KINDS)
    for unit, size in (one.split("=") for one in units.split())
}
_SPELT_OUT = {"kilo": "k", "centi": "c", "milli": "m", "met(?:er|re)": "m", "lit(?:er|re)": "l"}
_SPELT_OUT |= {"gram": "g", "second": "s"}
_LETTER = re.compile(r"(?<![\w\\.])[^\W\d_]{1,3}(?![\w(])|(?<=[0-9])[^\W\d_]{1,3}(?![\w(])")


def measure_in(text: str, place: slice) -> re.Match[str] | None:
    """Match a number and what may be its unit, if the place holds nothing else."""
    if not (re.match(r"[-+]?[0-9.]", text[place]) and re.search(r"[^\W\deE_]", text[place])):
        return None
    return pattern(_MEASURE).fullmatch(text, place.start, place.stop)


def is_spelt_out_unit(word: str) -> bool:
    """Tell whether a word is a unit's whole name, such as "dollars", which is never a product."""
    return len(word) > 4 and bool(pattern(_UNIT).fullmatch(word))


def measure_before(text: str, start: int, stop: int) -> re.Match[str] | None:
    """Return the number that ends at `stop` with its unit, if one follows."""
    number = re.compile(r"[0-9.,]+$").search(text, start, stop)
    return pattern(rf"{_MEASURE}(?!\w)").match(text, number.start()) if number else None


def as_product(
    script: Script, measure: re.Match[str], *, among_units: bool = False
) -> list[Notice]:
    """Ask whether `2 m` is a product, where m has a value. With no space, it surely is one."""
    place = slice(*measure.span())
    number, unit = (script.typed(slice(*measure.span(part))) for part in ("number", "unit"))
    note = either(
        Doubt.UNIT_OR_FACTOR, script.source, script.span(place), number, f"{number}*{unit}"
    )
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
                words = set(_LETTER.findall(script.folded.text[one.body])) - FUNCTION_NAMES.keys()
                self._names |= set("".join(words))
        if not variable:
            self._names.add("s")  # It may be the variable of a line search.
        self._has_units = any(map(self._is_unit, measures))
        self._dropped: list[tuple[Script, re.Match[str]]] = []

    @staticmethod
    def _measure(script: Script, one: Assignment) -> re.Match[str] | None:
        is_constant = one.name and not one.parameters and one.name.value not in ("y", "f")
        return measure_in(script.folded.text, one.body) if is_constant else None

    def _is_unit(self, measure: re.Match[str]) -> bool:
        letters = set(re.findall(r"[^\W\d_]", measure["unit"]))
        is_product = measure["unit"] in self._names or letters <= self._names
        return bool(_SURE.search(measure["unit"]) or (measure["gap"] and not is_product))

    def _number(
        self, script: Script, measure: re.Match[str], notes: list[Notice], is_sure: bool = False
    ) -> slice:
        # Beside m = 80 kg, `2 m` is in metres, but `2 L` may well be twice a length.
        is_likely = self._has_units and measure["gap"] and measure["unit"][0] in "ms"
        if is_sure or is_likely or self._is_unit(measure):
            place = slice(measure.start("unit"), measure.end())
            notes.append(script.notice(FormulaNote.UNIT, place))
            self._dropped.append((script, measure))
            return slice(*measure.span("number"))
        notes += as_product(script, measure, among_units=self._has_units)
        return slice(*measure.span())

    def off_definition(self, script: Script, one: Assignment, notes: list[Notice]) -> Assignment:
        measure = self._measure(script, one)
        if not measure:
            return one
        is_own_unit = measure["gap"] and measure["unit"] == one.label  # V = 12 V
        return one._replace(body=self._number(script, measure, notes, bool(is_own_unit)))

    def off_setting(self, script: Script, place: slice, notes: list[Notice]) -> slice:
        measure = measure_in(script.folded.text, place)
        return self._number(script, measure, notes) if measure else place

    def refuse_mixture(self, script: Script) -> None:
        """Raise InvalidInput if two units measure one kind of thing, as m and cm do."""
        units = [(own, one, unit) for own, one in self._dropped for unit in _symbols(one["unit"])]
        for _, _, first in units:
            alike = [entry for entry in units if _SIZES[entry[2]][0] == _SIZES[first][0]]
            for _, measure, second in (one for one in alike if _SIZES[one[2]] != _SIZES[first]):
                is_simple = all(own is script and one["unit"] == unit for own, one, unit in alike)
                readings = [_converted(script, alike, to) for to in (first, second) if is_simple]
                span = script.span(slice(*measure.span()) if is_simple else slice(0, 0))
                values = {"first": first, "second": second}
                raise InvalidInput(Notice(Doubt.MIXED_UNITS, values, span, readings=(*readings,)))


def _symbols(units: str) -> list[str]:
    units = re.sub(r"(?<=[a-z]{4})(?:es|s)\b", "", units.replace("res", "re"))
    for word, symbol in _SPELT_OUT.items():
        units = re.sub(word, symbol, units)
    return [one for one in re.findall(r"[^\W\d_]+", units) if one in _SIZES]


def _converted(script: Script, measures: list[tuple[Script, re.Match[str], str]], to: str) -> str:
    """Return the whole text with each of these measures in one unit."""
    text = script.source
    for _, measure, unit in sorted(measures, key=lambda one: -one[1].start()):
        number, sizes = (
            script.typed(slice(*measure.span("number"))),
            (_SIZES[unit][1], _SIZES[to][1]),
        )
        if unit != to and re.fullmatch(r"-?[0-9]+(?:[.,][0-9]+)?", measure["number"]):
            value = Decimal(measure["number"].replace(",", ".")) * sizes[0] / sizes[1]
            number = f"{value.normalize():f}"
        elif unit != to:
            number = f"{number}*{sizes[0]:f}/{sizes[1]:f}"
        span = script.span(slice(measure.start(), measure.end("unit")))
        text = f"{text[: span.start]}{number} {to}{text[span.end :]}"
    return text
