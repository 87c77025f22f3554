"""Gathers an exercise's settings, also from the values that its formula has no use for."""

import re

from engine.base.notices import Notice
from engine.formula.catalogue import Doubt, FormulaNote
from engine.formula.formula import Exercise, Stated
from engine.formula.names import (
    END_NAMES,
    LIKELY_TOLERANCE_NAMES,
    START_NAMES,
    STEP_NAMES,
    TOLERANCE_NAMES,
    canonical,
)
from engine.formula.parsing.dialects import is_program
from engine.formula.parsing.lexing.patterns import NAME
from engine.formula.reading.statement import Statement
from engine.formula.script.contents import Script
from engine.formula.script.numbers import is_small

_NAMED: list[tuple[tuple[str, ...], tuple[str, ...]]] = [
    *((("lower", "upper"), pair) for pair in END_NAMES),
    *((("start", "step"), (x, h)) for x in START_NAMES for h in STEP_NAMES),
    *((("start",), (name,)) for name in START_NAMES[:3]),
    *((("tolerance",), (name,)) for name in TOLERANCE_NAMES),
]
_STOPS = {"tolerance", "iterations", "evaluations"}
_WITH_GAP = ("dichotomous", "fibonacci")


class Settings:
    def __init__(self, script: Script, notes: list[Notice]) -> None:
        self._script, self._text, self._notes = script, script.folded.text, notes
        self.places = dict(script.settings)
        self._strays = list(script.strays)
        self._counts: list[slice] = []

    def take_e(self, statements: list[Statement]) -> None:
        """Beside e^x, "e = 0.1" is the tolerance: nobody gives the base of a power that name."""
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
        method = self._script.choices.get("method")
        has_gap = is_likely and method and method.text in _WITH_GAP and "gap" not in self.places
        if has_gap and one.name == "δ" and self._script.choices.keys() & _STOPS:
            self.places["gap"] = body
        elif "tolerance" not in self.places:
            if is_likely and is_small(self._text[body]):
                self.places["tolerance"] = body
            elif is_likely or is_small(self._text[body]):
                self._strays.append(body)
            elif one.name in ("n", "N") and self._text[body].isdecimal():
                self._counts.append(body)
        elif has_gap:
            # Beside l, the final length, books write ε for the gap.
            other = self.places["tolerance"]
            self.places["gap"], self.places["tolerance"] = (
                (other, body) if one.name == "l" else (body, other)
            )
        return body in self.places.values()

    def exercise(self) -> Exercise:
        script = self._script
        stated = {
            name: Stated(script.typed(at), script.span(at)) for name, at in self.places.items()
        }
        stated |= script.choices
        if len(stated.keys() & _STOPS) > 1 and (unused := stated.pop("tolerance", None)):
            stated.pop("stop", None)  # A count takes the place of both.
            self._notes.append(Notice(FormulaNote.PASSED_OVER, {"typed": unused.text}, unused.span))
        questions = dict(script.questions)
        if not stated.keys() & _STOPS and not is_program(script.source):
            for place in self._strays[-1:]:
                questions["tolerance"] = self._ask(Doubt.STRAY_NUMBER, place, "ε = {}")
            for place in self._counts[:1]:
                endings = "{} iterations", "{} evaluations"
                questions["tolerance"] = self._ask(Doubt.STRAY_COUNT, place, *endings)
        return Exercise(stated, questions)

    def _ask(self, code: Doubt, place: slice, *endings: str) -> Notice:
        """Ask what a number is. Each reading adds that to the text, or else the usual tolerance."""
        script = self._script
        text = script.source.rstrip() + ("\n" if "\n" in script.source.strip() else "; ")
        readings = (text + one.format(script.typed(place)) for one in (*endings, "ε = 1e-5"))
        return script.notice(code, place)._replace(field="formula", readings=tuple(readings))
