"""A formula with its definitions: which statement is the function, and what each name means."""

import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter

from engine.base.notices import InvalidInput, Notice, TextSpan
from engine.formula.catalogue import FormulaError, FormulaNote, refusal
from engine.formula.formula import Definition
from engine.formula.names import END_NAMES, START_NAMES, STEP_NAMES, TOLERANCE_NAMES, canonical
from engine.formula.parsing import doubts
from engine.formula.parsing.lexing.patterns import NAME
from engine.formula.parsing.lexing.tokens import Token
from engine.formula.parsing.lexing.unknowns import Body, settle
from engine.formula.parsing.lexing.words import Word, run_together_notes
from engine.formula.prose.units import Units
from engine.formula.reading.expressions import Meanings, tree_of, words_in
from engine.formula.reading.statements import read_script
from engine.formula.script.contents import Assignment, Script
from engine.formula.script.intervals import has_bare_relation
from engine.formula.tree import Node

MAX_LENGTH = 4000
MAX_DEFINITIONS = 200

_SETTING_NAMES: list[tuple[tuple[str, ...], tuple[str, ...]]] = [
    *((("lower", "upper"), pair) for pair in END_NAMES),
    *((("start", "step"), (x, h)) for x in START_NAMES for h in STEP_NAMES),
    *((("tolerance",), (name,)) for name in TOLERANCE_NAMES),
]


@dataclass
class Statement:
    script: Script
    assignment: Assignment
    entry: int | None = None  # its place among the definitions given apart from the formula
    tokens: list[Token] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.assignment.name.value if self.assignment.name else ""

    @property
    def parameters(self) -> tuple[str, ...]:
        return tuple(parameter.value for parameter in self.assignment.parameters)

    @property
    def uses(self) -> list[str]:
        return [token.value for token in self.tokens if token.type == "VARIABLE"]

    @property
    def body(self) -> str:
        """As typed. A program's branches are joined into one expression."""
        typed, assignment = self.script.typed, self.assignment
        tests = [f"{typed(test)} ? {typed(value)} : " for test, value in assignment.branches]
        return "".join(tests) + typed(assignment.body)

    @property
    def line(self) -> str:
        """The body on one line, without the comments and layout that stood between its lines."""
        is_plain = "\n" not in self.body or self.assignment.branches
        return " ".join(
            (self.body if is_plain else self.script.folded.text[self.assignment.body]).split()
        )

    def placed(self, notice: Notice) -> Notice:
        notice = notice._replace(span=notice.span or self.script.span(self.assignment.place))
        return _placed(notice, self.script.source, self.entry)

    def refusal(self, code: FormulaError, **values: object) -> InvalidInput:
        return InvalidInput(self.placed(Notice(code, values)))

    @contextmanager
    def blamed(self) -> Iterator[None]:
        try:
            yield
        except InvalidInput as refused:
            raise InvalidInput(self.placed(refused.notice)) from None


def _placed(notice: Notice, text: str, entry: int | None) -> Notice:
    """A notice about a definition given apart says which one. Its span is in that text."""
    if entry is None:
        return notice
    values = {"name": text.partition("=")[0].strip()[:40], "reason": notice, "entry": entry}
    return Notice(FormulaError.IN_DEFINITION, values, notice.span, "let")


def refuse_long(text: str) -> None:
    if len(text) > MAX_LENGTH:
        raise refusal(FormulaError.TOO_LONG, TextSpan(MAX_LENGTH, len(text)))


def _given(entries: tuple[str, ...]) -> Iterator[Statement]:
    if len(entries) > MAX_DEFINITIONS:
        raise InvalidInput(Notice(FormulaError.TOO_MANY_DEFINITIONS, field="let"))
    names = frozenset(entry.partition("=")[0].strip() for entry in entries)
    for entry, text in enumerate(entries):
        try:
            refuse_long(text)
            script = read_script(text, names)
            named = [one for one in script.assignments if one.name]
            if not named or named != script.assignments or script.settings or script.goal:
                raise refusal(FormulaError.NOT_A_DEFINITION, TextSpan(0, len(text)))
        except InvalidInput as refused:
            raise InvalidInput(_placed(refused.notice, text, entry)) from None
        yield from (Statement(script, assignment, entry) for assignment in named)


class Scope:
    """Reads every statement. Names may still lack values. Raises InvalidInput."""

    def __init__(self, text: str, entries: tuple[str, ...], variable: str, degrees: bool) -> None:
        refuse_long(text)
        given = list(_given(entries))
        self.chosen = canonical(variable.strip())
        known = filter(None, (self.chosen, *(one.name for one in given)))
        self.script = read_script(text, frozenset(known))
        self.notes = list(self.script.notes)
        self.settings = dict(self.script.settings)
        self.degrees = degrees
        own = [Statement(self.script, assignment) for assignment in self.script.assignments]
        self._drop_units(own, given)
        if not own and self.script.variable and self.script.settings:
            raise refusal(FormulaError.COMPARISON, self.script.span(slice(0, 0)))
        if not own or not all(one.body for one in own):
            blank = [one.assignment.place for one in own if not one.body]
            raise refusal(FormulaError.EMPTY, self.script.span(blank[0] if blank else slice(0, 0)))

        self._scan(own, given)
        self.objective = self._objective(own, given)
        others = [one for one in own if one is not self.objective]
        self.statements = self._by_name(others, [one for one in given if one.body])
        self._take_settings(others)
        if "tolerance" in self.settings and self.settings.keys() & {"iterations", "evaluations"}:
            unused = self.settings.pop("tolerance")  # A count takes its place.
            self.notes.append(self.script.notice(FormulaNote.PASSED_OVER, unused))
        self._parse()

    def _drop_units(self, own: list[Statement], given: list[Statement]) -> None:
        statements = ((one.script, one.assignment) for one in (*own, *given))
        units = Units(statements, self.chosen or self.script.variable)
        for one in (*(own if len(own) > 1 else ()), *given):
            notes: list[Notice] = []
            one.assignment = units.off_definition(one.script, one.assignment, notes)
            self.notes += map(one.placed, notes)
        for name, place in self.settings.items():
            self.settings[name] = units.off_setting(self.script, place, self.notes)

    def _scan(self, own: list[Statement], given: list[Statement]) -> None:
        statements = [*own, *(one for one in given if one.body)]
        headers = [name for one in own for name in one.parameters]
        defined = {one.name for one in (*(own if len(own) > 1 else ()), *given)}
        self.known = {*defined, *headers, self.chosen, self.script.variable} - {"", "e"} | (
            defined & {"e"}
        )
        bodies: list[Body] = []
        for one in statements:
            with one.blamed():
                bodies.append(self._words(one))
        lead = self.chosen or self.script.variable or next(iter(headers), "")
        if lead in defined and lead != self.chosen:
            lead = ""
        cells = self.script.source.lstrip().startswith("=")
        for one, (tokens, notes) in zip(
            statements, settle(bodies, self.known, lead, cells=cells), strict=True
        ):
            with one.blamed():
                one.tokens = list(tokens)
            self.notes += map(one.placed, notes)

    def _words(self, one: Statement) -> Body:
        script, known = one.script, self.known | set(one.parameters)
        for parameter in one.assignment.parameters:
            if parameter.value in ("e", "pi"):
                name = script.typed(parameter.place)
                raise refusal(FormulaError.BAD_VARIABLE, script.span(parameter.place), name=name)
        body: list[Token | Word] = []
        for test, value in one.assignment.branches:
            body += [*words_in(script, test, known), Token("QUESTION", "?", script.span(test))]
            body += [*words_in(script, value, known), Token("COLON", ":", script.span(value))]
        return body + words_in(script, one.assignment.body, known)

    def _objective(self, own: list[Statement], given: list[Statement]) -> Statement:
        """The formula that no other uses."""
        used = {name for one in own for name in one.uses if name != one.name}
        tops = [one for one in own if one.name not in used] or own[-1:]
        defined = {one.name for one in (*own, *given)}
        tests = (
            lambda one: one.parameters or not one.name or self._varies(one, own, defined),
            lambda one: one.uses,
            lambda one: one.name in ("y", "f"),
        )
        fitting = next((found for test in tests if (found := list(filter(test, tops)))), tops)
        if len(fitting) > 1:
            if fitting[0].name and fitting[0].name == fitting[1].name:
                raise fitting[1].refusal(FormulaError.DEFINED_TWICE, name=fitting[1].name)
            for one in fitting:
                if has_bare_relation(one.script.folded.text, one.assignment.body):
                    raise one.refusal(FormulaError.CONSTRAINT)
                if re.fullmatch(r"[0-9][0-9.,eE%-]*", one.line):
                    raise one.refusal(FormulaError.STRAY_NUMBER, typed=one.line[:40])
            first, second = (one.script.typed(one.assignment.place)[:40] for one in fitting[:2])
            raise fitting[1].refusal(FormulaError.SEVERAL_FORMULAS, first=first, second=second)
        objective = fitting[0]
        is_defined = any(
            one.name == objective.name for one in (*own, *given) if one is not objective
        )
        is_recursive = objective.name in objective.uses and not is_defined
        if is_recursive or objective.name in objective.parameters:
            raise objective.refusal(FormulaError.EQUATION)
        return objective

    @staticmethod
    def _varies(top: Statement, own: list[Statement], defined: Collection[str]) -> bool:
        """Whether a name without a value is in it, or in the definitions that it uses."""
        uses = {one.name: one.uses for one in own}
        return any(name not in defined for name in _reached(top.uses, uses))

    def _by_name(self, own: list[Statement], given: list[Statement]) -> dict[str, Statement]:
        statements: dict[str, Statement] = {}
        for one in (*own, *given):
            earlier = statements.get(one.name)
            if not one.name or (one.name == self.objective.name and one.entry is None):
                raise one.refusal(FormulaError.DEFINED_TWICE, name=one.name)
            if earlier and earlier.body != one.body:
                if (earlier.entry is None) == (one.entry is None):
                    raise one.refusal(FormulaError.DEFINED_TWICE, name=one.name)
                values = {"stated": earlier.body, "given": one.body}
                self.notes.append(earlier.placed(Notice(FormulaNote.OVERRULED, values)))
            statements[one.name] = one
        self.variable = self.chosen
        if not self.chosen and self.objective.parameters:
            open_ = [name for name in self.objective.parameters if name not in statements]
            lone = self.objective.parameters[0] if len(self.objective.parameters) == 1 else ""
            # A value for the only parameter is a point to try, unless it is a line to search along.
            if open_ or (lone and not statements[lone].uses):
                self.variable = open_[0] if open_ else lone
        if (dropped := statements.pop(self.variable, None)) and not self.chosen:
            self.notes.append(dropped.placed(Notice(FormulaNote.UNUSED, {"name": dropped.name})))
        return statements

    def _take_settings(self, own: list[Statement]) -> None:
        """a = 0, b = 2 and ε = 0.01 are the exercise's settings, where the formula has no use
        for them."""
        uses = {name: one.uses for name, one in self.statements.items()}
        self.used = _reached(self.objective.uses, uses)
        spare = {one.name: one for one in own if one.name not in self.used and not one.parameters}
        spare.pop(self.variable, None)
        self.spent: set[str] = set()
        for settings, names in _SETTING_NAMES if spare else ():
            if all(name in spare for name in names) and not self.settings.keys() & set(settings):
                for setting, name in zip(settings, names, strict=True):
                    self.settings[setting] = spare[name].assignment.body
                    self.spent.add(name)
        for name, one in spare.items():
            if one.body in map(self.script.typed, self.settings.values()):
                self.spent.add(name)
        texts = " ".join(self.script.folded.text[place] for place in self.settings.values())
        wanted = set(map(canonical, re.findall(NAME, re.sub(r"[0-9.][eE][-+]?[0-9]", "", texts))))
        wanted |= {name for names in uses.values() for name in names}
        self.spent -= wanted
        for name in spare.keys() - self.spent - wanted:
            self.notes.append(spare[name].placed(Notice(FormulaNote.UNUSED, {"name": name})))
        if "e" in self.used and (e := self.statements.get("e")) and e.entry is None:
            self.notes.append(e.placed(Notice(FormulaNote.HIDDEN_E)))

    def _parse(self) -> None:
        statements = self.statements
        graph = {
            name: [use for use in one.uses if use in statements and use not in one.parameters]
            for name, one in statements.items()
        }
        try:
            order = list(TopologicalSorter(graph).static_order())
        except CycleError as error:
            circle = error.args[1][::-1]
            names = " → ".join(circle)
            raise statements[circle[0]].refusal(FormulaError.CIRCLE, names=names) from None
        constants: set[str] = set()
        for name in order:
            if not statements[name].parameters and constants.issuperset(statements[name].uses):
                constants.add(name)
        functions = {
            name: len(one.parameters) for name, one in statements.items() if one.parameters
        }
        self.meanings = Meanings(frozenset(constants), tuple(functions.items()))
        self.tree = self._tree(self.objective)
        self.definitions = {
            name: Definition(name, one.parameters, self._tree(one))
            for name, one in statements.items()
        }
        self.notes += doubts.about_copies(self.script.source)

    def _tree(self, one: Statement) -> Node:
        text = one.script.source
        notes = list(run_together_notes(one.tokens, text, self.known | set(one.uses)))
        meanings = self.meanings
        if one is not self.objective and one.parameters:
            meanings = meanings._replace(constants=meanings.constants - set(one.parameters))
        with one.blamed():
            is_number = one is not self.objective and not one.uses
            tree = tree_of(
                one.tokens, text, meanings, notes, degrees=self.degrees, constant=is_number
            )
        self.notes += map(one.placed, notes)
        return tree


def _reached(names: list[str], uses: dict[str, list[str]]) -> set[str]:
    reached, pending = set(), list(names)
    while pending:
        if (name := pending.pop()) not in reached:
            reached.add(name)
            pending += uses.get(name, ())
    return reached
