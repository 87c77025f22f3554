"""Follows a program's functions: their declarations, their branches, and which one is solved."""

import re
from itertools import chain

from engine.formula.catalogue import FormulaError, FormulaNote, refusal
from engine.formula.names import FUNCTION_NAMES, canonical
from engine.formula.parsing.lexing.patterns import NAME, closing, pattern, split, trimmed
from engine.formula.programs.openings import Opening
from engine.formula.script.contents import Assignment, Script

_GUARD = r"(?:else *if|elif|if)\b"
_CONDITION = r"([^\n?]{1,300}?)(?::(?!=)|(\s*\{)|\bthen\b(?= *(?:\n|\w+ *:?=))|(?=\breturn\b|\n))"


class Functions:
    """Joins a function's declaration, its `if` and `else`, and its result into one statement."""

    def __init__(self, script: Script) -> None:
        self._script, self._text = script, script.folded.text
        self.blocks = 0
        """This counts the braces that are open."""
        self.declared: Opening | None = None
        """This function has been declared, and its result is still to come."""
        self._guard: slice | None = None
        self._branches: list[tuple[slice, slice]] = []
        self._has_else = False

    @property
    def is_branching(self) -> bool:
        return bool(self._guard or self._branches)

    def branch(self, start: int) -> int | None:
        """Read an `if` up to the statement that it guards, or an `else`. Return where it ends."""
        text = self._text
        if "if" in text and (match := pattern(_GUARD).match(text, start)):
            test = pattern(_CONDITION).match(text, match.end())
            if not (test and (self.declared or "return" in text[start:])):
                return None
            place = trimmed(text, *test.span(1))
            if len(split(text, place, ",;")) > 1 or not text[place] or self._is_call(place):
                return None
            if self._guard or (self._branches and match[0] == "if" and not self._returned()):
                raise refusal(FormulaError.CASES, self._script.span(place))
            self._guard, self._has_else = place, False
            self.blocks += bool(test[2])
            return test.end()
        if self._branches and (match := pattern(r"else\b *:?(\s*\{)?").match(text, start)):
            self.blocks += bool(match[1])
            self._has_else = True
            return match.end()
        return None

    def _is_call(self, place: slice) -> bool:
        """Tell whether this is if(c, a, b), or R's `if (c) a else b`."""
        text = self._text
        inside = slice(place.start + 1, closing(text, place.start) or place.stop)
        is_listed = len(split(text, inside, ",;")) > 1 or "else" in text[place]
        return text[place].startswith("(") and is_listed

    def _returned(self) -> bool:
        before = self._text[: self._branches[-1][1].start]
        return before.rstrip().endswith("return") or self._has_else

    def add(self, assignment: Assignment) -> None:
        """Give the script this statement, unless it is a branch that waits for the others."""
        declared, name = self.declared, assignment.name
        results = (declared.result, declared.name and declared.name.value) if declared else ()
        is_result = not assignment.parameters and (
            name is None or name.value in (*results, "result", "Result")
        )
        if self.is_branching:
            if not (is_result and (self._guard or self._has_else or self._returned())):
                raise refusal(FormulaError.CASES, self._script.span(assignment.place))
            if self._guard:
                self._branches.append((self._guard, assignment.body))
                self._guard = None
                return
            assignment = assignment._replace(branches=tuple(self._branches))
            self._branches = []
        is_returned_later = assignment.label in ("result", "Result") and "return" in self._text
        if declared and is_result and not is_returned_later:
            assignment = assignment._replace(name=declared.name, parameters=declared.parameters)
            self.declared = None
        self._script.assignments.append(assignment)

    def finish(self) -> None:
        if self.is_branching:
            raise refusal(
                FormulaError.CASES, self._script.span(self._guard or self._branches[0][0])
            )


def keep_solved(script: Script, names: frozenset[str]) -> None:
    """Keep only the function that is to be searched, and those that it calls."""
    functions = [(one.label, one) for one in script.assignments if one.name]
    if (solved := script.solved) is None:
        return
    if solved.value not in dict(functions):
        if solved.value in names or not all(one.name for one in script.assignments):
            return
        is_known = solved.value.lower() in FUNCTION_NAMES
        code = FormulaError.MISSING_ARGUMENT if is_known else FormulaError.UNKNOWN_NAME
        raise refusal(code, script.span(solved.place), name=solved.value)
    needed = {solved.value}
    for _ in functions:
        for one in (one for name, one in functions if name in needed):
            for place in (one.body, *chain(*one.branches)):
                needed.update(map(canonical, re.findall(NAME, script.folded.text[place])))
    for name, one in functions:
        if one.parameters and name not in needed:
            script.assignments.remove(one)
            script.notes.append(script.notice(FormulaNote.PASSED_OVER, one.place))


def pass_arguments(script: Script, function: Assignment, values: list[slice]) -> None:
    """Give a function's further parameters the values of a minimiser's `args`."""
    parameters = function.parameters[1:]
    if len(values) > len(parameters):
        surplus = values[len(parameters)]
        raise refusal(FormulaError.CALL_ARGUMENT, script.span(surplus), typed=script.typed(surplus))
    for parameter, value in zip(parameters, values, strict=False):
        if script.folded.text[value] != script.folded.text[parameter.place]:
            script.assignments = [a for a in script.assignments if a.label != parameter.value]
            script.define(parameter, value)
