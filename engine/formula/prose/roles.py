"""Gives each number of an exercise its role, and sets aside what a sentence only mentions."""

import re
from functools import partial
from itertools import chain

from engine.base.notices import InvalidInput
from engine.formula.catalogue import Doubt, FormulaError
from engine.formula.names import END_NAMES, TOLERANCE_NAMES, canonical
from engine.formula.parsing.lexing.patterns import NAME, pattern, trimmed
from engine.formula.prose import ratios, stops
from engine.formula.prose.aims import read_goal
from engine.formula.prose.clauses import COUNTS, DIGITS, Clauses, Piece, cue_among, has
from engine.formula.prose.methods import read_method
from engine.formula.prose.vocabulary import LINKS, Word
from engine.formula.script import intervals
from engine.formula.script.contents import Assignment, Script, Stop
from engine.formula.script.numbers import is_small
from engine.formula.script.questions import ask_between

_BOUND = rf"(?:(?P<subject>.*)(?:{intervals.LESS}|±|≈|\\pm\b)|(?P<name>{NAME}) +(?=[0-9.]))"
_AS_CONSTRAINT = {"lower": "floor", "upper": "ceiling"}


def give_roles(script: Script, words: list[Word]) -> None:
    """Fill the script's settings, and leave it the statements that make up the function."""
    _Roles(script, words).give()


class _Roles:
    """Reads a text's pieces in order. Each `_take` method tells whether it used its piece."""

    def __init__(self, script: Script, words: list[Word]) -> None:
        self.script, self.text, self.is_prose = script, script.folded.text, bool(words)
        self.clauses = Clauses(script, words)
        self.sought = read_goal(self.clauses)
        self.other_methods = read_method(self.clauses)

    def give(self) -> None:
        script, clauses = self.script, self.clauses
        tests = (
            self._is_for_other_method,
            self._ask_about_list,
            self._take_interval,
            partial(stops.take_count, clauses),
            partial(ratios.take_ratio, clauses),
            self._take_points,
            self._take_setting,
        )
        asides = set()
        for piece in clauses.pieces:
            if isinstance(piece, Word):
                self._take_word(piece)
            elif not (piece.parameters or id(piece) in clauses.taken):
                if any(test(piece) for test in tests):
                    clauses.taken.add(id(piece))
                elif self._is_aside(piece):
                    asides.add(id(piece))
        script.assignments = [a for a in script.assignments if id(a) not in clauses.taken | asides]

    def _take_word(self, word: Word) -> None:
        script, clauses = self.script, self.clauses
        before, after = clauses.before(word), clauses.after(word)
        near = before[:3] + after[:3]
        if word.has("positive", "negative") and any(map(clauses.is_variable, near)):
            script.choose("floor" if word.has("positive") else "ceiling", "0", word.place)
        elif word.has("degrees"):
            script.choose("degrees", "degrees", word.place)
        elif word.has("nearest") and isinstance(unit := next(iter(after), None), Word):
            if not unit.number:  # "To the nearest metre" may set a tolerance of 1.
                place = slice(word.place.start, unit.place.stop)
                script.stops.append(Stop("tolerance", "1", place, kind="stray"))
        elif word.has("base", "lg"):
            self._ask_about_logarithms(word)
        elif (word.number or word.has("amount")) and not word.has(*LINKS):
            if self._is_for_other_method(word) or stops.take_numeral(clauses, word):
                return
            if word.number and not after and any(map(clauses.is_variable, before)):
                raise InvalidInput(script.notice(FormulaError.CONSTRAINT, word.place))

    def _ask_about_logarithms(self, word: Word) -> None:
        """Ask what a bare log means, in a text that names a logarithm's base."""
        main, following = self.clauses.main, self.clauses.after(word)[:2]
        base = next(filter(str.isdecimal, (self.text[one.place] for one in following)), "")
        if main and (base or word.has("lg")):
            logs = pattern(r"\\?log(?![_\d])").finditer(self.text, main.body.start, main.body.stop)
            places = (slice(*log.span()) for log in logs)
            ask_between(self.script, Doubt.TWO_READINGS, places, f"log_{base or 10} ", "ln")

    def _is_for_other_method(self, one: Piece) -> bool:
        """Tell whether a setting belongs to another method, in a later part of the exercise."""
        for word in [w for w in self.other_methods if w.place.stop < one.place.start][-1:]:
            between = self.text[word.place.stop : one.place.start]
            is_same_part = not re.search(r"\.\s", between)
            first = self.script.choices["method"].span.end
            had_own = re.search(
                r"[0-9]", self.script.source[first : self.script.span(word.place).start]
            )
            if is_same_part and had_own and (isinstance(one, Word) or self.clauses.is_spare(one)):
                return True
        return False

    def _ask_about_list(self, one: Assignment) -> bool:
        """Ask which is meant of "k = 1, 2, 3" or "ε = 0.1 and 0.01"."""
        name, values = one.label, [one]
        is_tolerance = name in TOLERANCE_NAMES or has(self.clauses.words_before(one), "tolerance")
        for piece in self.clauses.onwards(one)[1:]:
            if isinstance(piece, Assignment):
                between = slice(values[-1].body.stop, piece.place.start)
                gap, typed_gap = self.text[between], self.script.typed(between)
                is_number = not piece.name and re.fullmatch(
                    r"[-\d.,e^(){}%]+", self.text[piece.body]
                )
                is_counted = has(self.clauses.after(piece)[:1], *COUNTS, *DIGITS, "point")
                is_listed = re.fullmatch(r"[,; ]*\w{0,4} *", gap) and "(" not in typed_gap
                if not is_number or is_counted or not is_listed:
                    break
                values.append(piece)
            elif not piece.has("and"):
                break
        if values[1:] and (is_tolerance or self.clauses.is_used(name, besides=one)):
            place = slice(one.body.start, values[-1].body.stop)
            typed = (self.script.typed(value.body) for value in values)
            ask_between(self.script, Doubt.SEVERAL_VALUES, [place], *typed)
        return False

    def _take_interval(self, one: Assignment) -> bool:
        clauses, name = self.clauses, one.label
        stretch = intervals.range_in(self.text, one.body)
        if not (stretch or name):
            stretch = intervals.inequality_in(self.text, one.body)
        if stretch is None or stretch.variable in TOLERANCE_NAMES:
            return self._take_pair(one)
        name, ends = name or stretch.variable, stretch.ends
        is_open = name not in clauses.defined and clauses.is_used(name, besides=one)
        is_line = is_open and not (clauses.main and name in clauses.letters(clauses.main))
        if self.is_prose and name and name not in clauses.variables and not is_line:
            return False
        if len(ends) == 1 or has(clauses.before(one), "constraint"):
            ends = {_AS_CONSTRAINT[end]: place for end, place in ends.items()}
        self.script.state(ends, name)
        return True

    def _take_pair(self, one: Assignment) -> bool:
        """Take "from 0 to 2", "interval: 0, 2" and similar phrases as the interval."""
        clauses, before = self.clauses, self.clauses.before(one)[:2]
        rest = clauses.onwards(one)[1:3]
        is_linked = has(rest[:1], "to")
        if not isinstance(other := next(iter(rest[is_linked:]), None), Assignment):
            return False
        gap, after = self.text[one.body.stop : other.place.start], clauses.after(other)[:1]
        if is_linked:
            is_range = has(before, "from", "interval") or has(after, "interval")
            is_range = is_range and len(gap.split()) <= 1
        else:
            is_range = has(before[:1], "interval") and gap.strip() in ",;" and not one.name
        are_ends = all(self.clauses.is_spare(end) and not end.parameters for end in (one, other))
        if not (is_range and are_ends) or has([*before, *after], "tolerance", "step", *COUNTS):
            return False
        subject = next(filter(clauses.is_variable, clauses.before(one)), None)
        name = canonical(self.text[subject.place]) if subject else ""
        self.script.state({"lower": one.body, "upper": other.body}, name)
        self.clauses.taken.add(id(other))
        return True

    def _take_points(self, one: Assignment) -> bool:
        """Take several start points: "x0 = 0, x1 = 1, x2 = 4", or "guesses of 1 and 2"."""
        before, points = self.clauses.words_before(one), list[Assignment]()
        are_listed = self.script.method in ("secant", "parabolic") and has(
            before[:1], "point", "to"
        )
        cue = cue_among(before)
        has_cue = are_listed or (cue and cue.has("start"))
        for piece in self.clauses.onwards(one):
            if piece.has("and") and points:
                continue
            if not (isinstance(piece, Assignment) and self.clauses.is_spare(piece)):
                break
            name = piece.label
            is_numbered = name[1:].isdecimal() and name[0] in self.clauses.variables
            is_announced = has_cue and not (name or has(self.clauses.after(piece)[:1], *COUNTS))
            if not ((is_numbered or is_announced) and re.search("[0-9]", self.text[piece.body])):
                break
            points.append(piece)
        if len(points) > 1:
            typed = "; ".join(self.script.typed(point.body) for point in points)
            self.script.choose("points", typed, slice(one.body.start, points[-1].body.stop))
            self.clauses.taken.update(map(id, points))
        return len(points) > 1

    def _take_setting(self, one: Assignment) -> bool:
        """Take a tolerance, a start point or a step, or an interval that has no brackets."""
        bound = pattern(_BOUND).match(self.text, one.body.start, one.body.stop)
        value = trimmed(self.text, bound.end() if bound else one.body.start, one.body.stop)
        subject = (bound["subject"] or bound["name"] or "").strip() if bound else ""
        if canonical(self.text[value]) in TOLERANCE_NAMES and (rule := stops.rule_of(subject)):
            self.script.choose("stop", rule, value)  # The ε of |f'(x)| < ε is given elsewhere.
        if not (self.clauses.is_spare(one) and re.search(r"[0-9π]|pi", self.text[value])):
            return False
        before, name = self.clauses.words_before(one), one.label
        is_bare_interval = has(before[:1], "interval") and not (bound or name)
        stretch = intervals.bare_pair_in(self.text, value) if is_bare_interval else None
        if stretch and "lower" not in self.script.settings:
            self.script.state(stretch.ends)
            return True
        if stops.take_tolerance(self.clauses, one, value, subject):
            return True
        cue = None if bound or name in chain(*END_NAMES) else cue_among(before)
        settings = sorted(cue.roles & {"step", "start", "gap", *_AS_CONSTRAINT}) if cue else []
        is_origin = name in self.clauses.variables - {""} and has(before[:1], "from", "and")
        if is_origin and self.script.method == "newton" and "start" not in self.script.settings:
            settings = ["start"]
        if self.text.startswith(":", one.body.stop):  # "Step 1:" is a heading.
            return False
        self.script.state({_AS_CONSTRAINT.get(role, role): value for role in settings[:1]})
        return bool(settings)

    def _is_quoted_term(self, one: Assignment, near: list[Piece]) -> bool:
        """Tell whether a remark repeats a part of the formula: "in cos x, x is in radians"."""
        main, body = self.clauses.main, self.text[one.body]
        is_term = main and self.clauses.varies(one) and body in self.text[main.body]
        return bool(is_term) and has(near[:1], "link") and not has(near, "min", "max", "other")

    def _is_aside(self, one: Assignment) -> bool:
        """Tell whether a number or a name in a sentence is no part of the problem."""
        clauses, body = self.clauses, self.text[one.body]
        if one.name or one is clauses.main or not (self.is_prose or is_small(body)):
            return False
        if clauses.is_mention(one) or re.match(r"\w+'", body):
            return True
        is_sought = one is self.sought and re.search(r"[^\W\d_]", body)
        near = [*clauses.before(one), *clauses.after(one)]
        if not is_sought and self._is_quoted_term(one, near):
            return True
        if clauses.varies(one) or is_sought or body.startswith(("+", "*")):
            return False
        is_limit = has(near, "constraint") or any(map(clauses.is_variable, clauses.before(one)))
        if is_limit and re.search(r"[0-9]", body) and not has(near, "min", "max"):
            raise InvalidInput(self.script.notice(FormulaError.CONSTRAINT, one.body))
        stops.keep_unused(clauses, one)
        return True
