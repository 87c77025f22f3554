"""Reads what an exercise says beside its function: the goal, the interval, the tolerance."""

import re

from engine.base.notices import InvalidInput, Template
from engine.formula.catalogue import FormulaError, FormulaNote, refusal
from engine.formula.names import TOLERANCE_NAMES, canonical
from engine.formula.parsing.lexing.patterns import NAME, closing, pattern, split, trimmed
from engine.formula.programs.minimisers import call_at
from engine.formula.programs.openings import opening_at
from engine.formula.prose.counts import count_at
from engine.formula.prose.phrases import prose_at
from engine.formula.reading import extent
from engine.formula.script import intervals
from engine.formula.script.contents import Assignment, Name, Script

_GOAL = (
    rf"(?:{extent.ARROW}\s*)?(?:\\?arg\s*)?\\?(?P<goal>(?i:min|max|maks))(?:imum)?(?![^\W_])"
    rf"(?:\s*_(?:[{{(]\s*(?={NAME}\s*[}})])|(?![{{(]))(?P<name>{NAME})(?:\s*[}})])?"
    r"|\s*_(?P<block>\{)|\s*_(?=\()|(?![\[^_]))(?: *[:!])?"
)
_UNDERSET = (
    r"\\underset\{(?P<subject>(?:[^{}]|\{[^{}]*\}){1,200})\}\s*\{\s*\\?(?P<goal>min|max)[a-z]*\s*\}"
)
_WOLFRAM = r"(?:N|Find)?(?P<goal>Min|Max)im(?:ize|um)\[(?!x *,)"
_SPACED_VALUE = re.compile(r"(ε|\w{2,}) +([0-9.]\S*)")  # Not e: `e 2` has lost its power.
_REAL_LINE = r"\\mathbb *\{?R\}?|R\b"
_SETTINGS = ("lower", "upper", "tolerance", "start", "step")


class SettingsReader:
    """Each step reads one thing at the cursor and returns its end, or None if it is not there."""

    def __init__(self, script: Script, names: frozenset[str]) -> None:
        self.script, self.text = script, script.folded.text
        self.names = names | set(re.findall(r"(\w+) *(?::?=|<-)|$", self.text))
        self.names |= set(re.findall(r"\((\w+)\) *:?=|$", self.text))
        # A word that is once raised or multiplied is no prose anywhere else.
        self.names |= set(re.findall(r"(?<![^\W\d])([^\W\d_]{2,}+) *[*^]", self.text))
        self.blocks = 0
        self.cue = ""
        self.after_prose = False
        self.solved: Name | None = None  # the function that a minimiser is given by name
        self.results: set[str] = set()  # the names that hold its answer

    def _match(self, source: str, start: int, mark: str = "") -> re.Match[str] | None:
        return pattern(source).match(self.text, start) if mark in self.text else None

    def _count(self, start: int) -> int | None:
        if not (count := count_at(self.text, start)):
            return None
        word = self.text[start : count.place.start].rstrip(" =")
        if word and word in self.names and self.text.count(word) > 1:
            return None  # iterations = 5, where the formula uses that name
        self._state({count.setting: count.place})
        self.after_prose = True
        return count.end

    def _solver(self, start: int) -> int | None:
        """A call of a minimiser, or Wolfram's Minimize[{f, 0 <= x <= 2}, x]."""
        if wolfram := self._match(_WOLFRAM, start, "["):
            return self._wolfram(wolfram)
        if not (call := call_at(self.text, start)):
            return None
        self._set_goal(call.goal, slice(start, call.end))
        self._state(call.settings)
        self.results |= set(call.results)
        for argument in call.unread:
            self._pass_over(FormulaNote.PASSED_OVER, argument)
        function = call.function
        if opening := opening_at(self.text, function.start):
            body = trimmed(self.text, opening.end, function.stop)
            self.script.assignments.append(Assignment(None, opening.parameters, body, function))
        elif re.fullmatch(rf"@?{NAME}", self.text[function]):
            self.solved = Name(canonical(self.text[function].lstrip("@")), function)
        else:
            self.script.assignments.append(Assignment(None, (), function, function))
        return call.end

    def _wolfram(self, match: re.Match[str]) -> int | None:
        text = self.text
        if not (end := closing(text, match.end() - 1)):
            return None
        function, *others = split(text, slice(match.end(), end), ",")
        if text[function].startswith("{") and closing(text, function.start) == function.stop - 1:
            function, *conditions = split(text, slice(function.start + 1, function.stop - 1), ",")
            others += conditions
        for other in others:
            if stretch := intervals.inequality_in(text, other):
                self._state(stretch.ends, stretch.variable)
            elif not re.fullmatch(NAME, text[other]):
                self._pass_over(FormulaNote.PASSED_OVER, other)
        self._set_goal(match["goal"].lower(), slice(*match.span()))
        self.script.assignments.append(Assignment(None, (), function, function))
        return end + 1

    def _define(self, name: Name, value: slice) -> None:
        self.script.assignments.append(Assignment(name, (), value, name.place))

    def _interval(self, start: int) -> int | None:
        member = self._match(extent.MEMBER, start)
        named = member or self._match(rf"(?:\[ *{NAME} *[,;] *{NAME} *\]|{NAME}) *=", start, "=")
        place = trimmed(self.text, named.end(), len(self.text)).start if named else start
        if member and (line := self._match(_REAL_LINE, place)):
            return line.end()
        stretch = intervals.bracketed_at(self.text, place)
        if stretch is None:
            return None
        if not (member or self.cue == "interval"):
            if not extent.is_finished(self.text, stretch.stop, self.names):
                return None
            is_number = (stretch.could_be_decimal or stretch.variable) and self.text[place] == "("
            if is_number and (named or not self.script.assignments):
                return None
            is_apart = self.script.assignments and not self.text[start - 2 : start].strip(" ,")
            if stretch.could_be_decimal and not (named or is_apart):
                self._pass_over(FormulaNote.INTERVAL, slice(place, stretch.stop))
        self._state(stretch.ends, canonical(member["name"]) if member else stretch.variable)
        return stretch.stop

    def _goal(self, start: int) -> int | None:
        if under := self._match(_UNDERSET, start, "underset"):
            self._goal_under(under)
            return under.end()
        if not (match := self._match(_GOAL, start)):
            return None
        if match[0].endswith("_") and (end := closing(self.text, match.end())):
            self._subject(slice(match.end() + 1, end))
            self._aim(match)
            return end + 1
        following = trimmed(self.text, match.end(), len(self.text)).start
        is_marked = match["name"] or match["block"]
        if not is_marked and self.text[following:].startswith(("(", "[", "{", "\\{")):
            opening = following + self.text.startswith("\\", following)
            inside = slice(opening + 1, closing(self.text, opening) or opening)
            if len(split(self.text, inside, ",;")) > 1 and not self.script.assignments:
                return None  # the function max (a, b)
            is_whole = extent.is_finished(self.text, inside.stop + 1, self.names)
            if following == match.end() and self.text[opening] == "(" and not is_whole:
                return None
        if not is_marked and match[0].lower().endswith("imum"):
            return None if self._words(start) else self._aim(match)
        return self._aim(match)

    def _goal_under(self, match: re.Match[str]) -> None:
        self._set_goal(match["goal"], slice(*match.span()))
        self._subject(slice(*match.span("subject")))

    def _subject(self, place: slice) -> None:
        """What stands under a goal: the variable, and perhaps its interval."""
        place = trimmed(self.text, place.start, place.stop)
        if stretch := intervals.inequality_in(self.text, place):
            self._state(stretch.ends, stretch.variable)
        elif re.fullmatch(NAME, self.text[place]):
            self.script.variable = canonical(self.text[place])
        elif self._interval(place.start) != place.stop:
            self._pass_over(FormulaNote.PASSED_OVER, place)

    def _aim(self, match: re.Match[str]) -> int:
        self._set_goal("min" if match["goal"].lower() == "min" else "max", slice(*match.span()))
        self.script.variable = canonical(match["name"] or self.script.variable)
        self.blocks += bool(match["block"])
        return match.end()

    def _set_goal(self, goal: str, place: slice) -> None:
        if self.script.goal not in ("", goal):
            raise refusal(FormulaError.TWO_GOALS, self.script.span(place))
        self.script.goal = goal

    def _words(self, start: int) -> bool:
        return prose_at(self.text, start, self.names, opens=True) is not None

    def _prose(self, start: int) -> int | None:
        if not (prose := prose_at(self.text, start, self.names, opens=True)):
            return None
        for goal in prose.goals:
            self._set_goal(goal, slice(start, prose.end))
        if prose.strangers:
            place = slice(prose.strangers[0].start, prose.strangers[-1].stop)
            self._pass_over(FormulaNote.PASSED_OVER, place)
        self.cue, self.after_prose = prose.cue, True
        return prose.end

    def _pass_over(self, code: Template, place: slice) -> None:
        self.script.notes.append(self.script.notice(code, place))

    def _state(self, settings: dict[str, slice], variable: str = "") -> None:
        if variable in TOLERANCE_NAMES and list(settings) == ["upper"]:
            settings, variable = {"tolerance": settings["upper"]}, ""
        if variable and self.script.variable not in ("", variable):
            raise self._twice(next(iter(settings.values())))
        for setting, place in settings.items():
            if re.fullmatch(r"[-+]?\s*(∞|\\infty|inf)", self.text[place]):
                continue
            if self.text[self.script.settings.setdefault(setting, place)] != self.text[place]:
                raise self._twice(place)
        self.script.variable = variable or self.script.variable
        self.cue = ""

    def _twice(self, place: slice) -> InvalidInput:
        return InvalidInput(self.script.notice(FormulaError.STATED_TWICE, place))

    def _setting(self, cue: str, name: Name | None, body: slice) -> int | None:
        """Take the expression as an interval or a number that the words before it announce."""
        text, stop = self.text, int(body.stop)
        if text[body].endswith("%") and (
            cue == "tolerance" or (name and name.value in TOLERANCE_NAMES)
        ):
            self._state({"tolerance": body})
            return stop
        spaced = _SPACED_VALUE.fullmatch(text, body.start, stop)
        if spaced and spaced[1] in TOLERANCE_NAMES and not name and self.script.assignments:
            self._state({"tolerance": slice(*spaced.span(2))})
            return stop
        stretch = intervals.range_in(text, body)
        if stretch or (not name and (stretch := intervals.inequality_in(text, body))):
            self._state(stretch.ends, name.value if name else stretch.variable)
            return stop
        is_subject = not name and self.script.assignments and re.fullmatch(NAME, text[body])
        if is_subject and self._match(r"\s+(?:from|between|od)\b", body.stop):
            self.script.variable = canonical(text[body])
            return stop
        if cue == "lower":
            until = rf"(?:^|\s)(?:to|do|and|a|i)\s+(?:{NAME} *= *)?"
            if link := pattern(until).search(text, body.start, min(body.stop + 12, len(text))):
                end = extent.expression_end(text, link.end(), self.names, in_block=False)
                lower, upper = (
                    trimmed(text, body.start, link.start()),
                    trimmed(text, link.end(), end),
                )
                self._state({"lower": lower, "upper": upper})
                return end
        elif cue in _SETTINGS and text[body]:
            self._state({cue: body})
            if name and cue != "start" and name.value not in ("e", "E"):
                self._define(name, body)
            return stop
        return None

    def _restriction(self, body: slice) -> None:
        """Desmos's {1 < x < 3} stays in the formula, and is its interval as well."""
        match = re.search(r"\{([^{}:]*?)\\?\}$", self.text[body])
        place = slice(body.start + match.start(1), body.start + match.end(1)) if match else None
        if place and (stretch := intervals.inequality_in(self.text, place)):
            self._state(stretch.ends, stretch.variable)
