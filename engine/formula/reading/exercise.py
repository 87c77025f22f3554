"""Gathers an exercise's settings, also from the values that its formula has no use for."""

import re

from engine.base.notices import Notice
from engine.formula.catalogue import Doubt, FormulaNote, either
from engine.formula.formula import Exercise, Stated
from engine.formula.names import (
    END_NAMES,
    LIKELY_TOLERANCE_NAMES,
    START_NAMES,
    STEP_NAMES,
    TOLERANCE_NAMES,
    canonical,
)
from engine.formula.parsing.lexing.patterns import NAME
from engine.formula.prose.clauses import COUNTS
from engine.formula.reading.statement import Statement
from engine.formula.reading.stopping import decide_stop
from engine.formula.script.contents import Script, Stop
from engine.formula.script.numbers import is_small

_NAMED: list[tuple[tuple[str, ...], tuple[str, ...]]] = [
    *((("lower", "upper"), pair) for pair in END_NAMES),
    *((("start", "step"), (x, h)) for x in START_NAMES for h in STEP_NAMES),
    *((("start",), (name,)) for name in START_NAMES[:3]),
    *((("tolerance",), (name,)) for name in TOLERANCE_NAMES),
]
_WITH_GAP = ("dichotomous", "fibonacci")


class Settings:
    def __init__(self, script: Script, notes: list[Notice]) -> None:
        self._script, self._text, self._notes = script, script.folded.text, notes
        self.places = dict(script.settings)
        self._stops = list(script.stops)

    def take_e(self, statements: list[Statement]) -> None:
        """Take "e = 0.1" as the tolerance if the formula has e^x, where e is surely Euler's."""
        is_exponential = re.search(r"(?<![a-df-z])e\^(?!\(?2\)?(?![\w(]))", self._text)
        for one in [one for one in statements if one.name == "e" and is_exponential]:
            if is_small(one.line):
                self.places.setdefault("tolerance", one.assignment.body)
                statements.remove(one)

    def take(self, statements: list[Statement], wanted: set[str]) -> set[str]:
        """Take a = 0, b = 2 and ε = 0.01 as settings. Return the names that serve nothing else."""
        spare = {one.name: one.assignment.body for one in statements}
        for settings, names in _NAMED if spare else ():
            if all(name in spare for name in names) and not self.places.keys() & set(settings):
                self.places |= {s: spare[name] for s, name in zip(settings, names, strict=True)}
        if "start" in self.places and (step := next(filter(spare.get, STEP_NAMES[:2]), "")):
            self.places.setdefault("step", spare[step])
        texts = " ".join(self._text[place] for place in self.places.values())
        texts = re.sub(r"[0-9.][eE][-+]?[0-9]", "", texts)
        wanted = wanted | set(map(canonical, re.findall(NAME, texts)))
        for one in (one for one in statements if one.name not in wanted):
            if one.assignment.body not in self.places.values() and not self._take_other(one):
                self._notes.append(one.placed(Notice(FormulaNote.UNUSED, {"name": one.name})))
        return {name for name, body in spare.items() if body in self.places.values()} - wanted

    def _take_other(self, one: Statement) -> bool:
        """Take δ = 0.06 as the tolerance or the gap, and keep in mind what else could be one."""
        body, is_likely = one.assignment.body, one.name in LIKELY_TOLERANCE_NAMES
        has_gap = is_likely and self._script.method in _WITH_GAP and "gap" not in self.places
        if has_gap and one.name == "δ" and any(s.kind != "stray" for s in self._stops):
            self.places["gap"] = body
        elif "tolerance" not in self.places:
            if is_likely and is_small(self._text[body]):
                self.places["tolerance"] = body
            elif is_likely or is_small(self._text[body]):
                self._stops.append(Stop("tolerance", one.body, body, kind="stray"))
            elif one.name in ("n", "N") and self._text[body].isdecimal():
                self._stops += [Stop(count, one.body, body, kind="stray") for count in COUNTS]
        elif has_gap:
            # Beside l, the final length, books write ε for the gap.
            other = self.places["tolerance"]
            self.places["gap"], self.places["tolerance"] = (
                (other, body) if one.name == "l" else (body, other)
            )
        elif one.name in TOLERANCE_NAMES and is_small(one.line):
            self._stops.append(Stop("tolerance", one.body, body))
        return body in self.places.values()

    def exercise(self) -> Exercise:
        script = self._script
        stated = {
            name: Stated(script.typed(at), script.span(at)) for name, at in self.places.items()
        }
        stated |= script.choices
        stops = list(self._stops)
        if tolerance := stated.pop("tolerance", None):
            rule = stated.pop("stop").text if "stop" in stated else ""
            stops.insert(0, Stop("tolerance", tolerance.text, self.places["tolerance"], rule))
            if re.fullmatch("10[1-9]", tolerance.text):  # A PDF may drop the sign with the power.
                choices = f"10^-{tolerance.text[2]}", f"{tolerance.text}.0"
                self._notes.append(
                    either(Doubt.LOST_POWER, script.source, tolerance.span, *choices)
                )
        stop = decide_stop(script, stops, self._notes)
        if stop.stated.keys() & COUNTS:
            stated.pop("stop", None)
        return Exercise({**stated, **stop.stated}, {**stop.questions, **script.questions})
