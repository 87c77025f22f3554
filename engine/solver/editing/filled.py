"""Records what a paste filled in, and puts that into words."""

from dataclasses import replace
from typing import Any, NamedTuple

from engine.base.notices import InvalidInput, Notice, TextSpan
from engine.formula.catalogue import Doubt, FormulaError
from engine.formula.reading.statement import Statement
from engine.formula.script.questions import cause
from engine.solver.catalogue import Filled
from engine.solver.editing.naming import names_in, with_definition
from engine.solver.methods import METHODS
from engine.solver.preparing.inputs import read_number
from engine.solver.problem import Problem

_NUMBERS = ("lower", "upper", "tolerance", "start", "step", "gap")


class Pasted(NamedTuple):
    problem: Problem
    filled: tuple[Notice, ...]
    """Each thing filled has a short phrase that carries its field: "the interval [0; 1]"."""
    notes: tuple[Notice, ...] = ()
    """These sentences tell how the text was read, or what changed beside it. They have no span."""
    text: str = ""
    """This is the whole of a pasted exercise."""
    used: tuple[tuple[TextSpan, str], ...] = ()
    """These are the stretches of `text` that were used, in order, each with its field."""

    @property
    def summary(self) -> Notice:
        """List all that was filled in one sentence."""
        listed = self.filled[0]
        for phrase in self.filled[1:]:
            listed = Notice(Filled.AND, {"first": listed, "second": phrase})
        return Notice(Filled.SUMMARY, {"things": listed})


def is_doubt(note: Notice) -> bool:
    return isinstance(cause(note).code, Doubt)


def without_non_numbers(problem: Problem, settings: dict[str, Any]) -> tuple[Problem, list[Notice]]:
    """Empty each field whose new text is not a number, and take it out of `settings`."""
    names, valued, notes = names_in(problem), problem, []
    for name in names.missing if names else ():  # The form will ask for these.
        valued = with_definition(valued, name, "1")
    if names is None:
        valued = replace(problem, formula="0")
    for name in [name for name in settings if name in _NUMBERS]:
        try:
            read_number(valued, name, settings[name].rstrip("\\%％" * (name == "tolerance")))
        except InvalidInput as refused:
            if isinstance(refused.notice.code, FormulaError):
                notes.append(
                    Notice(Filled.UNFIT, {"typed": settings.pop(name), "reason": refused.notice})
                )
                emptied: dict[str, Any] = {name: ""}
                problem = replace(problem, **emptied)
    return problem, notes


def head_of(statement: Statement) -> str:
    parameters = ", ".join(statement.parameters)
    return f"{statement.name}({parameters})" if parameters else statement.name


def definitions_phrase(statements: list[Statement]) -> Notice:
    return Notice(Filled.VALUES, {"names": ", ".join(one.name for one in statements)}, field="let")


def setting_phrases(settings: dict[str, Any]) -> list[Notice]:
    codes = {"lower": (Filled.LOWER, "from"), "upper": (Filled.UPPER, "to")}
    phrases = []
    if "maximise" in settings:
        phrases.append(
            Notice(Filled.MAXIMUM if settings["maximise"] else Filled.MINIMUM, field="max")
        )
    if "method" in settings:
        title = {"method": Notice(METHODS[settings["method"]].title)}
        phrases.append(Notice(Filled.METHOD, title, field="method"))
    if codes.keys() <= settings.keys():
        codes, phrases = {}, [*phrases, Notice(Filled.INTERVAL, settings, field="from")]
    codes |= {"points": (Filled.POINTS, "points"), "gap": (Filled.GAP, "gap")}
    codes |= {"start": (Filled.START, "start"), "step": (Filled.STEP, "step")}
    codes["ratio"] = Filled.RATIO, "ratio"
    codes["tolerance"] = Filled.TOLERANCE, "tol"
    codes["iterations"] = Filled.ITERATIONS, "iterations"
    codes["evaluations"] = Filled.EVALUATIONS, "evaluations"
    codes["max_iterations"] = Filled.CAP, "max-iterations"
    return phrases + [
        Notice(c, settings, field=f) for name, (c, f) in codes.items() if name in settings
    ]


def without_spans(notes: list[Notice]) -> tuple[Notice, ...]:
    return tuple({note.text(): note._replace(span=None) for note in notes}.values())
