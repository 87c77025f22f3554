"""Decides which statement of a text is the function, and what each name in it means."""

import re
from collections.abc import Collection, Iterator
from graphlib import CycleError, TopologicalSorter

from engine.base.notices import InvalidInput, Notice, TextSpan
from engine.formula.catalogue import FormulaError, FormulaNote, refusal
from engine.formula.formula import Definition
from engine.formula.names import canonical
from engine.formula.parsing.lexing.tokens import Token
from engine.formula.parsing.lexing.unknowns import Body, settle
from engine.formula.parsing.lexing.words import Word, run_together_notes
from engine.formula.prose.units import Units
from engine.formula.reading.exercise import Settings
from engine.formula.reading.expressions import Meanings, tree_of, words_in
from engine.formula.reading.statement import Statement, in_definition
from engine.formula.reading.statements import read_script
from engine.formula.script.intervals import has_bare_relation
from engine.formula.script.questions import ask_about_copies
from engine.formula.tree import Node

MAX_LENGTH = 4000
MAX_DEFINITIONS = 200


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
            if not named or named != script.assignments or script.settings or script.choices:
                raise refusal(FormulaError.NOT_A_DEFINITION, TextSpan(0, len(text)))
        except InvalidInput as refused:
            raise InvalidInput(in_definition(refused.notice, text, entry)) from None
        yield from (Statement(script, assignment, entry) for assignment in named)


class Scope:
    """Reads every statement. Names may still lack values. Raises InvalidInput."""

    def __init__(self, text: str, entries: tuple[str, ...], variable: str, degrees: bool) -> None:
        refuse_long(text)
        ask_about_copies(text)
        given = list(_given(entries))
        self.chosen = canonical(variable.strip())
        known = filter(None, (self.chosen, *(one.name for one in given)))
        self.script = read_script(text, frozenset(known))
        self.notes = list(self.script.notes)
        self._settings = Settings(self.script, self.notes)
        self.degrees = degrees
        own = [Statement(self.script, assignment) for assignment in self.script.assignments]
        self._settings.take_e(own)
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
        uses = {name: one.uses for name, one in self.statements.items()}
        self.used = _reached(self.objective.uses, uses)
        needed = {*self.used, self.variable}
        spare = [one for one in others if one.name not in needed and not one.parameters]
        self.spent = self._settings.take(spare, {name for names in uses.values() for name in names})
        """These names served only to state a setting."""
        self.exercise = self._settings.exercise()
        if "e" in self.used and (e := self.statements.get("e")) and e.entry is None:
            self.notes.append(e.placed(Notice(FormulaNote.HIDDEN_E)))
        self._parse()

    def _drop_units(self, own: list[Statement], given: list[Statement]) -> None:
        statements = ((one.script, one.assignment) for one in (*own, *given))
        units = Units(statements, self.chosen or self.script.variable)
        for one in (*(own if len(own) > 1 else ()), *given):
            notes: list[Notice] = []
            one.assignment = units.off_definition(one.script, one.assignment, notes)
            self.notes += map(one.placed, notes)
        places = self._settings.places
        for name, place in places.items():
            places[name] = units.off_setting(self.script, place, self.notes)
        units.refuse_mixture(self.script)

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
        for one, (tokens, notes) in zip(statements, settle(bodies, self.known, lead), strict=True):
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
        """Choose the function to search, which is the formula that no other uses."""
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
        """Tell whether the statement, or a definition that it uses, has a name without a value."""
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
        names = {name for name in self.objective.uses if name in statements}
        # In f(x) = x1^2 + x2^2, the x is a vector, and its coordinates follow a line.
        vectors = {name.rstrip("0123456789") for name in names} - {*self.objective.uses}
        if not self.chosen and set(self.objective.parameters) - vectors:
            open_ = [name for name in self.objective.parameters if name not in statements]
            lone = self.objective.parameters[0] if len(self.objective.parameters) == 1 else ""
            # A value for the only parameter is a point to try, unless it is a line to search along.
            if open_ or (lone and not statements[lone].uses):
                self.variable = open_[0] if open_ else lone
        if (dropped := statements.pop(self.variable, None)) and not self.chosen:
            self.notes.append(dropped.placed(Notice(FormulaNote.UNUSED, {"name": dropped.name})))
        return statements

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

    def _tree(self, one: Statement) -> Node:
        text = one.script.source
        notes = list(run_together_notes(one.tokens, text, self.known - self.spent | set(one.uses)))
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
