"""Completes the readings of an ambiguous text, so that choosing one raises no further question."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import islice

from engine.base.notices import InvalidInput, Notice, Template
from engine.formula.script.questions import cause
from engine.solver.preparing.options import OPTIONS
from engine.solver.problem import Problem

_MOST_READINGS = 6
_MOST_TRIES = 24


def with_reading(problem: Problem, question: Notice, reading: str) -> Problem:
    """Return the problem with this reading as the whole text of the question's field."""
    if question.field == "goal":
        return replace(problem, maximise=reading == "max")
    if question.field == "let":
        entries = list(problem.definitions)
        entries[int(str(question.values["entry"]))] = reading
        return replace(problem, definitions=tuple(entries))
    if question.field == "resolution" and problem.experiment:
        return replace(problem, experiment=replace(problem.experiment, resolution=reading))
    changes = {o.name: reading for o in OPTIONS.values() if o.field == question.field}
    return replace(problem, **changes)  # type: ignore[arg-type]


def with_complete_readings(
    problem: Problem, question: Notice, read: Callable[[Problem], object]
) -> Notice:
    """Return the question with readings that raise no further question in their field.

    One reading may uncover another doubt, as e2x does once it is e^2x. A doubt of a kind that has
    been met takes the same choice again.
    """
    tries = iter(range(_MOST_TRIES))
    place = question.field, question.values.get("entry")

    def readings(asked: Notice, chosen: Mapping[Template, int]) -> Iterator[str]:
        kind = cause(asked).code
        for choice, reading in enumerate(asked.readings):
            if chosen.get(kind, choice) != choice or next(tries, None) is None:
                continue
            try:
                read(with_reading(problem, question, reading))
            except InvalidInput as refused:
                if (refused.notice.field, refused.notice.values.get("entry")) == place:
                    yield from readings(refused.notice, {**chosen, kind: choice})
                    continue
            yield reading

    found = tuple(dict.fromkeys(islice(readings(question, {}), _MOST_READINGS)))
    # Where the text has a fault besides, mending that comes next, whichever reading is meant.
    values = {**question.values, "first_readings": question.readings}
    return question._replace(values=values, readings=found or question.readings)
