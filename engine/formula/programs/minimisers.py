"""Reads a program's call of a minimiser: fminbnd(f, 0, 4), minimize_scalar(f, bounds=(0, 4))."""

import re
from collections.abc import Callable

from engine.base.notices import InvalidInput
from engine.formula.catalogue import FormulaError
from engine.formula.names import canonical
from engine.formula.parsing.lexing.patterns import NAME, closing, pattern, split, trimmed
from engine.formula.programs.functions import pass_arguments
from engine.formula.programs.openings import opening_at
from engine.formula.script.contents import Assignment, Name, Script, Stop
from engine.formula.script.intervals import inequality_in, range_in

# What the arguments after the function mean, where they have no keywords.
_POSITIONS = {
    **dict.fromkeys(("optimize", "optimise"), ("lower", "upper")),
    **dict.fromkeys(("minimize", "maximize", "fminsearch", "fminunc"), ("x0",)),
    **dict.fromkeys(
        ("golden_section_search", "golden_section", "golden", "gss"), ("lower", "upper", "tol")
    ),
    "fminbnd": ("lower", "upper", "options"),
    "goldmin": ("lower", "upper", "percent", "maxit"),
    "fminbound": ("lower", "upper", "args"),
    "minimize_scalar": ("bracket", "bounds", "args"),
    "brent": ("args",),
}
_KEYWORDS = {"x1": "lower", "x2": "upper", "brack": "bracket", "interval": "bounds"}
_KEYWORDS |= dict.fromkeys(("tol", "xtol", "xatol", "tolx"), "tolerance")
_KEYWORDS |= dict.fromkeys(("maxiter", "maxit", "maxiterations", "max_iter"), "cap")
_HARMLESS = ("x0", "bracket", "options")
"""These arguments change how the program searches, but not what it searches for."""
_CALL = (
    r"(?:(?P<results>\[[^\]\n]*\]|\w+(?: *, *\w+)*) *(?:=|<-) *|(?P<shown>(?:print|disp)\( *))?"
    rf"(?:\w+\.)*(?P<name>{'|'.join(_POSITIONS)})(?:(?<=fminbnd) +)?(?=\((?! *\)))"
)
_WOLFRAM = r"(?:N|Find)?(?P<goal>Min|Max)im(?:ize|um)\[(?!x *,)"
_MARK = re.compile(r"fmin|gold|gss|imi[sz]e|imum\[|brent")
_KEYWORD = r"(\w+) *=(?![=>])"
_OPTIONS = r"(?:optim(?:set|options)|dict|list)?[({]"
_NAMED_OPTIONS = r"(\w+ *= *)optimset\([^()\n]*\)"


class Minimisers:
    """Reads calls. It hands a call's goal and method to `add_word`, as if they were words."""

    def __init__(self, script: Script, add_word: Callable[[str, slice], None]) -> None:
        self._script, self._text, self._add_word = script, script.folded.text, add_word
        self._has_call = _MARK.search(self._text)
        self._results: set[str] = set()
        self._arguments: list[slice] = []

    def call(self, start: int) -> int | None:
        """Read the call that begins here, and return where it ends."""
        text = self._text
        if not self._has_call:
            return None
        if options := pattern(_NAMED_OPTIONS).match(text, start):
            value = slice(options.end(1), options.end())
            self._argument("options", value, value)
            return options.end()
        if wolfram := pattern(_WOLFRAM).match(text, start):
            return self._wolfram(wolfram)
        if not (
            (match := pattern(_CALL).match(text, start)) and (close := closing(text, match.end()))
        ):
            return None
        tail = r"(?:\.\w+|\[[0-9]\])?" + r" *\)" * bool(match["shown"]) + r"(?! *[-+*/^=:(])"
        if not (after := pattern(tail).match(text, close + 1)):
            return None
        function, *arguments = split(text, slice(match.end() + 1, close), ",")
        goal = "max" if match["name"] == "maximize" else "min"
        positions = iter(_POSITIONS[match["name"]])
        for argument in (one for one in arguments if text[one]):
            if keyword := pattern(_KEYWORD).match(text, argument.start, argument.stop):
                role, value = keyword[1], trimmed(text, keyword.end(), argument.stop)
            else:
                role, value = next(positions, ""), argument
            if role == "maximum" and text[value] in ("TRUE", "T", "FALSE", "F"):
                goal = "max" if text[value].startswith("T") else "min"
            else:
                self._argument(role, value, argument)
        self._add_word(goal, slice(*match.span("name")))
        self._results |= set(re.findall(NAME, match["results"] or ""))
        self._function(function)
        return after.end()

    def _argument(self, role: str, value: slice, whole: slice) -> None:
        text, script, items = self._text, self._script, _items(self._text, value)
        role = _KEYWORDS.get(role.lower(), role)
        if ranged := range_in(text, value):
            script.state(ranged.ends)
        # Two points of a bracket only start a walk downhill, which may leave them. Three enclose.
        elif (role, len(items)) in (("bounds", 2), ("lower", 2), ("bracket", 3)):
            script.state({"lower": items[0], "upper": items[-1]})
        elif role in ("lower", "upper", "tolerance"):
            script.state({role: value})
        elif role == "percent":
            script.stops.append(Stop("tolerance", script.typed(value) + "%", value))
        elif role == "cap" and text[value].isdecimal() and len(text[value]) < 10:
            script.choose("max_iterations", text[value], value)
        elif role == "method":
            self._method(value)
        elif role == "args":
            self._arguments = [item for item in items if text[item]]
        elif role == "options" and (opening := pattern(_OPTIONS).match(text, value.start)):
            parts = split(text, slice(opening.end(), value.stop - 1), ",:=")
            for key, setting in zip(parts[::2], parts[1::2], strict=False):
                self._argument(text[key].lower(), setting, slice(key.start, setting.stop))
        elif role.isidentifier() and re.search(rf"function *\(\w+,[^()]*\b{role}\b(?! *=)", text):
            # R passes further named arguments on to the function.
            script.define(Name(canonical(role), whole), value)
        elif role in _HARMLESS:
            script.pass_over(whole)
        elif role not in ("disp", "display", "full_output"):
            raise InvalidInput(script.notice(FormulaError.CALL_ARGUMENT, whole))

    def _method(self, place: slice) -> None:
        """Pass a method's name on as a word. SciPy's "bounded" only says that there are bounds."""
        if (name := self._text[place].lower()) != "bounded":
            self._add_word(f"method:{name if name in ('golden', 'brent') else 'other'}", place)

    def _function(self, place: slice) -> None:
        text, script = self._text, self._script
        if keyword := pattern(r"(?:f|fun|func) *= *").match(text, place.start, place.stop):
            place = slice(keyword.end(), place.stop)
        if opening := opening_at(text, place.start):
            body = trimmed(text, opening.end, place.stop)
            script.assignments.append(Assignment(None, opening.parameters, body, place))
        elif re.fullmatch(rf"@?{NAME}", text[place]):
            script.solved = Name(canonical(text[place].lstrip("@")), place)
        else:
            script.assignments.append(Assignment(None, (), place, place))

    def _wolfram(self, match: re.Match[str]) -> int | None:
        """Read a call in Wolfram's language, such as Minimize[{f, 0 <= x <= 2}, x]."""
        text, script = self._text, self._script
        if not (end := closing(text, match.end() - 1)):
            return None
        function, *others = split(text, slice(match.end(), end), ",")
        if text[function].startswith("{") and closing(text, function.start) == function.stop - 1:
            function, *conditions = split(text, slice(function.start + 1, function.stop - 1), ",")
            others += conditions
        for other in others:
            if stretch := inequality_in(text, other):
                script.state(stretch.ends, stretch.variable)
            elif not re.fullmatch(NAME, text[other]):
                self._argument("x0" if text[other].startswith("{") else "", other, other)
        self._add_word(match["goal"].lower(), slice(*match.span()))
        script.assignments.append(Assignment(None, (), function, function))
        return end + 1

    def skip_use_of_result(self, start: int) -> int | None:
        """Skip what a program does with the minimiser's answer, as in `best = res.x`."""
        line = pattern(r"[^\n;]+").match(self._text, start) if self._results else None
        if not line or not self._results & set(re.findall(NAME, line[0])):
            return None
        if not re.match(r"\w+ *(?:=|<-)(?! *(?:@|lambda|function))|[\w.]+ *$", line[0]):
            return None
        self._results |= set(re.findall(NAME, line[0])[:1])
        self._script.pass_over(slice(*line.span()))
        return line.end()

    def finish(self) -> None:
        script = self._script
        solved = script.solved.value if script.solved else ""
        function = next((one for one in script.assignments if one.label == solved), None)
        if function and self._arguments:
            pass_arguments(script, function, self._arguments)


def _items(text: str, place: slice) -> list[slice]:
    """Return the items of (0, 4), [(0, 4)] or R's c(0, 4)."""
    opening = place.start + text.startswith("c(", place.start)
    if not text.startswith(("(", "["), opening) or closing(text, opening) != place.stop - 1:
        return [place]
    items = split(text, slice(opening + 1, place.stop - 1), ",")
    return _items(text, items[0]) if len(items) == 1 else items
