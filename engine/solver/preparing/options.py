"""Holds the table of options, made from the declarations in `Problem`."""

from collections.abc import Mapping
from dataclasses import Field, fields, replace
from typing import Any, NamedTuple, get_args, get_origin

from engine.base.notices import Template
from engine.solver.methods import METHODS
from engine.solver.methods.method import Method
from engine.solver.problem import DEFAULT_METHOD, Problem, with_defaults


class Option(NamedTuple):
    name: str
    types: tuple[type, ...]
    """These are the types of its values, such as str, and then perhaps NoneType."""
    default: Any
    flag: str
    """The flag is written as in a usage line: "--tol T".

    It is empty if the command line lacks it.
    """
    help: str
    label: str
    """The label is in English, like the placeholder and the choices' words.

    A locale translates them.
    """
    placeholder: str = ""
    choices: Mapping[str, str] = {}
    in_presets: bool = False
    refusal: Template | None = None
    """If this is set, it says why a method that does not list the option refuses it."""
    needs: str | None = None
    """This names another option, without which this one has no meaning."""
    opposite: tuple[str, str] | None = None
    """This flag, with its help, turns the option off, if that differs from leaving it out."""

    @property
    def field(self) -> str:
        """Return the option's name in notices and in the JSON, such as "tol"."""
        return (self.flag or self.name).split()[0].lstrip("-").lower()

    def is_set(self, problem: Problem) -> bool:
        return bool(getattr(problem, self.name) != self.default)

    def is_taken_by(self, method: Method) -> bool:
        return self.refusal is None or self.name in method.options

    def applies_to(self, problem: Problem) -> bool:
        has_need = self.needs is None or OPTIONS[self.needs].is_set(problem)
        return has_need and self.is_taken_by(method_of(problem))

    def allows(self, value: object) -> bool:
        if tuple in self.types:  # JSON has only lists.
            return isinstance(value, list | tuple) and all(type(one) is str for one in value)
        listed = not self.choices or value is None or value in tuple(self.choices)
        return listed and (str if isinstance(value, str) else type(value)) in self.types


def _option(field: Field[Any]) -> Option:
    if get_origin(field.type) is tuple:
        return Option(field.name, (tuple,), field.default, **field.metadata)
    # The values of a Literal are text.
    types = tuple(t if isinstance(t, type) else str for t in get_args(field.type) or [field.type])
    return Option(field.name, types, field.default, **field.metadata)


OPTIONS = {field.name: _option(field) for field in fields(Problem)}
OPTIONS["method"] = OPTIONS["method"]._replace(
    choices={name: method.title.value for name, method in METHODS.items()}
)


def method_of(problem: Problem) -> Method:
    """Return the method that the problem's own field names, or else the default."""
    return METHODS[problem.method or DEFAULT_METHOD]


def with_all_defaults(problem: Problem) -> Problem:
    """Return the problem with its defaults, the method's default stop rule among them."""
    return replace(with_defaults(problem), stop=problem.stop or method_of(problem).stops[0])


def for_method(problem: Problem, method: Method) -> Problem:
    """Return the problem under another method, without the settings that it has no use for."""
    unused = {o.name: o.default for o in OPTIONS.values() if not o.is_taken_by(method)}
    stop = problem.stop if problem.stop in method.stops else None
    return replace(problem, method=method.name, stop=stop, **unused)
