"""Gives each number of an exercise its role, and sets aside what a sentence only mentions."""

import re
from itertools import chain, takewhile

from engine.base.notices import InvalidInput
from engine.formula.catalogue import Doubt, FormulaError, either
from engine.formula.names import END_NAMES, TOLERANCE_NAMES, canonical
from engine.formula.parsing.lexing.patterns import NAME, pattern, trimmed
from engine.formula.prose.aims import read_goal, read_method
from engine.formula.prose.clauses import Clauses, Piece
from engine.formula.prose.vocabulary import LINKS, Word, look_up, spelling
from engine.formula.script import intervals
from engine.formula.script.contents import Assignment, Script
from engine.formula.script.numbers import SMALL_NUMBER, is_small
from engine.formula.script.questions import ask

_COUNTS = ("iterations", "evaluations")
_CUES = ("tolerance", "step", "start", "interval", "lower", "upper", *_COUNTS)
_BOUND = rf"(?:(?P<subject>.*)(?:{intervals.LESS}|±|≈|\\pm\b)|(?P<name>{NAME}) +(?=[0-9.]))"
_AS_CONSTRAINT = {"lower": "floor", "upper": "ceiling"}


def give_roles(script: Script, words: list[Word]) -> None:
    """Fill the script's settings, and leave it the statements that make up the function."""
    _Roles(script, words).give()


def _has(pieces: list[Piece], *roles: str) -> bool:
    return any(isinstance(piece, Word) and piece.has(*roles) for piece in pieces)


class _Roles:
    """Each test takes one statement as a setting or as an aside, and tells whether it did."""

    def __init__(self, script: Script, words: list[Word]) -> None:
        self.script, self.text, self.is_prose = script, script.folded.text, bool(words)
        self.clauses = Clauses(script, words)
        self.sought = read_goal(self.clauses)
        self.other_methods = read_method(self.clauses)
        self.taken: set[int] = set()
        """These are the ids of the statements that were settings or asides."""

    def give(self) -> None:
        tests = (
            self._is_for_other_method,
            self._refuse_list,
            self._interval,
            self._count,
            self._points,
            self._setting,
            self._is_irrelevant,
        )
        for piece in self.clauses.pieces:
            if isinstance(piece, Word):
                self._word(piece)
            elif not (piece.parameters or id(piece) in self.taken) and any(t(piece) for t in tests):
                self.taken.add(id(piece))
        self.script.assignments = [
            one for one in self.script.assignments if id(one) not in self.taken
        ]

    def _word(self, word: Word) -> None:
        near = [*self.clauses.before(word)[:3], *self.clauses.after(word)[:3]]
        if word.has("positive") and any(map(self.clauses.is_variable, near)):
            self.script.choose("floor", "0", word.place)
        elif word.has("degrees"):
            self.script.choose("degrees", "degrees", word.place)
        elif (numeral := next(filter(str.isdecimal, word.roles), "")) and not word.has(*LINKS):
            self._state_count(word, numeral, word.place)

    def _is_free(self, one: Assignment) -> bool:
        """Tell whether it is a value that the function has no use for."""
        name, clauses = one.name.value if one.name else "", self.clauses
        is_needed = name not in clauses.variables and clauses.is_used(name, besides=one)
        if name[1:] in ("2", "3", "4") and (first := name[0] + "1") in clauses.defined:
            # Where x1 is only a start point, so is x2, and the formula's x2 has lost its power.
            is_needed = is_needed and clauses.is_used(first, besides=one)
        return not (one is clauses.main or clauses.varies(one) or (name and is_needed))

    def _is_for_other_method(self, one: Assignment) -> bool:
        """Tell whether a setting belongs to another method, in a later part of the exercise."""
        for word in [w for w in self.other_methods if w.place.stop < one.place.start][-1:]:
            between = self.text[word.place.stop : one.place.start]
            is_same_part = not re.search(r"\.\s", between)
            first = self.script.choices["method"].span.end
            had_own = re.search(
                r"[0-9]", self.script.source[first : self.script.span(word.place).start]
            )
            if is_same_part and had_own and self._is_free(one):
                return True
        return False

    def _refuse_list(self, one: Assignment) -> bool:
        """Ask which is meant of "k = 1, 2, 3" or "ε = 0.1 and 0.01"."""
        name, values = one.name.value if one.name else "", [one]
        is_tolerance = name in TOLERANCE_NAMES or _has(self._words_before(one), "tolerance")
        for piece in self.clauses.onwards(one)[1:]:
            if isinstance(piece, Assignment):
                gap = self.text[values[-1].body.stop : piece.place.start]
                is_number = not piece.name and re.fullmatch(
                    r"[-\d.,e^(){}%]+", self.text[piece.body]
                )
                is_counted = _has(self.clauses.after(piece)[:1], *_COUNTS, "decimals", "point")
                if not is_number or is_counted or not re.fullmatch(r"[,; ]*\w{0,4} *", gap):
                    break
                values.append(piece)
            elif not piece.has("and"):
                break
        if len(values) == 1 or not (is_tolerance or self.clauses.is_used(name, besides=one)):
            return False
        script, place = self.script, slice(one.body.start, values[-1].body.stop)
        typed = (script.typed(value.body) for value in values)
        ask(
            [either(Doubt.SEVERAL_VALUES, script.source, script.span(place), *typed)], script.source
        )
        return True

    def _interval(self, one: Assignment) -> bool:
        clauses, name = self.clauses, one.name.value if one.name else ""
        stretch = intervals.range_in(self.text, one.body)
        if not (stretch or name):
            stretch = intervals.inequality_in(self.text, one.body)
        if stretch is None or stretch.variable in TOLERANCE_NAMES:
            return self._pair(one)
        name, ends = name or stretch.variable, stretch.ends
        is_open = name not in clauses.defined and clauses.is_used(name, besides=one)
        is_line = is_open and not (clauses.main and name in clauses.letters(clauses.main))
        if self.is_prose and name and name not in clauses.variables and not is_line:
            return False
        if len(ends) == 1 or _has(clauses.before(one), "constraint"):
            ends = {_AS_CONSTRAINT[end]: place for end, place in ends.items()}
        self.script.state(ends, name)
        return True

    def _pair(self, one: Assignment) -> bool:
        """Take "from 0 to 2", "interval: 0, 2" and their kin."""
        clauses, before = self.clauses, self.clauses.before(one)[:2]
        rest = clauses.onwards(one)[1:3]
        is_linked = _has(rest[:1], "to")
        if not isinstance(other := next(iter(rest[is_linked:]), None), Assignment):
            return False
        gap, after = self.text[one.body.stop : other.place.start], clauses.after(other)[:1]
        if is_linked:
            is_range = _has(before, "from", "interval") or _has(after, "interval")
            is_range = is_range and len(gap.split()) <= 1
        else:
            is_range = _has(before[:1], "interval") and gap.strip() in ",;" and not one.name
        are_ends = all(self._is_free(end) and not end.parameters for end in (one, other))
        if not (is_range and are_ends) or _has([*before, *after], "tolerance", "step", *_COUNTS):
            return False
        subject = next(filter(clauses.is_variable, clauses.before(one)), None)
        name = canonical(self.text[subject.place]) if subject else ""
        self.script.state({"lower": one.body, "upper": other.body}, name)
        self.taken.add(id(other))
        return True

    def _count(self, one: Assignment) -> bool:
        digits = self.text[one.body]
        is_count = digits.isdecimal() and len(digits) < 10 and self._is_free(one)
        return is_count and self._state_count(one, digits, one.body)

    def _state_count(self, piece: Piece, digits: str, place: slice) -> bool:
        """Take "5 iterations", "at most five steps", "iterations: 5" and "correct to 3 places"."""
        before, after = self._words_before(piece), self.clauses.after(piece)[:3]
        nouns = (w for w in after if not isinstance(w, Word) or w.has(*LINKS, *_COUNTS, "decimals"))
        noun = next(nouns, None)
        if _has([noun] if noun else [], "decimals"):
            if _has([*before, *after], "tolerance"):
                self.script.choose("tolerance", f"1e-{digits}", place)
            return True
        if not (isinstance(noun, Word) and noun.has(*_COUNTS)):
            noun = self._cue(before if isinstance(piece, Assignment) else before[:1])
            before = before[before.index(noun) :] if noun else before
            if noun and noun.has("step"):
                return False
        if not (noun and noun.has(*_COUNTS, "cap")):
            return False
        near = list(takewhile(lambda word: not _has([word], "link"), before[:4]))
        if noun.has("evaluations"):
            self.script.choose("evaluations", digits, place)
        elif _has(near, "cap", "max"):
            self.script.choose("max_iterations", digits, place)
        elif not _has(near, "floor", "min"):
            self.script.choose("iterations", digits, place)
        return True

    def _words_before(self, piece: Piece) -> list[Piece]:
        """Return the words back to the last value, the nearest first. Its own name is one."""
        words: list[Piece] = []
        if isinstance(piece, Assignment) and piece.name and len(piece.name.value) > 3:
            meanings = map(look_up, spelling(self.script.typed(piece.name.place)).split())
            words += [Word(piece.name.place, senses) for senses in meanings if senses]
        for other in self.clauses.before(piece):
            if isinstance(other, Word):
                words.append(other)
            elif not self.clauses.is_mention(other):
                break
        return words

    @staticmethod
    def _cue(before: list[Piece], *, is_strict: bool = True) -> Word | None:
        """ "A step size of" announces a step, but "an initial velocity of" announces nothing."""
        for word in (word for word in before if isinstance(word, Word)):
            if word.has(*_CUES) or (word.roles == {"cap"} and word is before[-1]):
                return word
            if is_strict and not word.roles:
                break
        return None

    def _points(self, one: Assignment) -> bool:
        """Take several start points: "x0 = 0, x1 = 1, x2 = 4", or "guesses of 1 and 2"."""
        cue, points = self._cue(self._words_before(one)), list[Assignment]()
        for piece in self.clauses.onwards(one):
            if isinstance(piece, Word) and piece.has("and") and points:
                continue
            if not (isinstance(piece, Assignment) and self._is_free(piece)):
                break
            name = piece.name.value if piece.name else ""
            is_numbered = name[1:].isdecimal() and name[0] in self.clauses.variables
            is_announced = (
                not name
                and cue
                and cue.has("start")
                and not _has(self.clauses.after(piece)[:1], *_COUNTS)
            )
            if not ((is_numbered or is_announced) and re.search("[0-9]", self.text[piece.body])):
                break
            points.append(piece)
        if len(points) > 1:
            typed = "; ".join(self.script.typed(point.body) for point in points)
            self.script.choose("points", typed, slice(one.body.start, points[-1].body.stop))
            self.taken.update(map(id, points))
        return len(points) > 1

    def _setting(self, one: Assignment) -> bool:
        """Take a tolerance, a start point or a step, or an interval that has no brackets."""
        bound = pattern(_BOUND).match(self.text, one.body.start, one.body.stop)
        value = trimmed(self.text, bound.end() if bound else one.body.start, one.body.stop)
        if not (self._is_free(one) and re.search(r"[0-9π]|pi", self.text[value])):
            return False
        before, name = self._words_before(one), one.name.value if one.name else ""
        is_bare_interval = _has(before[:1], "interval") and not (bound or name)
        stretch = intervals.pair_in(self.text, value) if is_bare_interval else None
        if stretch and "lower" not in self.script.settings:
            self.script.state(stretch.ends)
            return True
        subject = canonical(bound["subject"] or bound["name"] or "") if bound else None
        if self._tolerance(one, value, subject):
            return True
        cue = None if bound or name in chain(*END_NAMES) else self._cue(before)
        settings = sorted(cue.roles & {"step", "start", *_AS_CONSTRAINT}) if cue else []
        self.script.state({_AS_CONSTRAINT.get(role, role): value for role in settings[:1]})
        return bool(settings)

    def _tolerance(self, one: Assignment, value: slice, subject: str | None) -> bool:
        """`subject` is what the value bounds, as |b − a| does in |b − a| < 0.1."""
        script, before, after = self.script, self._words_before(one), self.clauses.after(one)
        in_percent = _has(after[:1], "percent") or self.text[value].endswith("%")
        is_fine = in_percent or is_small(self.text[value])
        cue = self._cue(before, is_strict=not is_fine)
        name = one.name.value if one.name and in_percent else subject or ""
        is_announced = cue and (cue.has("tolerance") or (cue.has("interval") and is_fine))
        is_implied = is_fine and ("-" in name or _has(after[:2], "tolerance"))
        if not (is_announced or is_implied or (name in TOLERANCE_NAMES and name != "e")):
            return False
        script.state({"tolerance": value})
        if _has(after[:1], "percent"):
            script.choose("tolerance", script.typed(value) + "%", value)
        if in_percent and _has(after[:5], "start", "interval"):
            script.choose("stop", "fraction", value)
        elif _has(before, "relative") and not in_percent:
            script.choose("stop", "relative", value)
        return True

    def _is_irrelevant(self, one: Assignment) -> bool:
        """Tell whether a number or a name in a sentence is no part of the problem."""
        clauses, body = self.clauses, self.text[one.body]
        if one.name or one is clauses.main or not (self.is_prose or is_small(body)):
            return False
        if clauses.is_mention(one) or re.match(r"\w+['′]", body):
            return True
        is_sought = one is self.sought and re.search(r"[^\W\d_]", body)
        if clauses.varies(one) or is_sought or body.startswith(("+", "*")):
            return False
        near = [*clauses.before(one), *clauses.after(one)]
        is_limit = _has(near, "constraint") or any(map(clauses.is_variable, clauses.before(one)))
        if is_limit and re.search(r"[0-9]", body) and not _has(near, "min", "max"):
            raise InvalidInput(self.script.notice(FormulaError.CONSTRAINT, one.body))
        numbers = pattern(SMALL_NUMBER).finditer(self.text, one.body.start, one.body.stop)
        self.script.strays += [slice(*number.span()) for number in numbers]
        return True
