"""Splits text into words, intervals and statements, whether it is an exercise or a program."""

import re
from functools import lru_cache

from engine.formula.catalogue import FormulaError, FormulaNote, refusal
from engine.formula.names import canonical
from engine.formula.parsing.lexing.patterns import NAME, closing, pattern, split, trimmed
from engine.formula.programs.functions import Functions, keep_solved
from engine.formula.programs.minimisers import Minimisers
from engine.formula.programs.noise import NOISE
from engine.formula.programs.openings import Opening, opening_at
from engine.formula.prose.clauses import COUNTS
from engine.formula.prose.phrases import Phrases
from engine.formula.prose.roles import give_roles
from engine.formula.prose.vocabulary import ANY_LANGUAGE, LINKS, Word, in_one_language
from engine.formula.reading import extent
from engine.formula.reading.stopping import take_answer
from engine.formula.script import intervals
from engine.formula.script.contents import CASELESS, Assignment, Name, Script, read_characters
from engine.formula.script.layouts import TABLE_RULE

_GAP = rf"(?:[\s;,]|[.?](?=[\s;]|$|\}}|{CASELESS})|:\s*$|[.…#]++(?= *\())+"
_LABEL = (
    r"(?:[*◦▪‣>]|-(?= +\w+ *\(\w+\) *=)|\\item\b) +|(?:[0-9]{1,3}|[a-z]|[ivx]{2,4})\)"
    r"|(?:Q|S|Ex|Eq|No|№)\.? *[0-9]{1,3}[.:)](?= )|[0-9]{1,2} ?\([a-d]\)(?= +[A-Z][a-z]{2})"
    r"|(?P<doubtful>(?:[0-9]{1,3}\.){1,3}(?= +(?:[^-+*/^\s]|-\S)|[a-z]\([a-z]\) *=)"
    r"|\((?:[0-9]{1,3}(?:\.[0-9]{1,2})?|[a-d]|i{1,3})\)(?= +(?:[^-+*/^\s]|-\S))"
    r"|\[[0-9]{1,3}\](?= +[^-+*/^\s])"
    r"|[0-9]{1,3}(?:\.[0-9]{1,3})*(?=\t *[^-+*/^\s]| +[fgy] *(?:\(\w\) *)?=))"
)
_NUMBERED = r"(?:№|#)? *[0-9]{1,3}(?:[.-][0-9]{1,3})*+[a-z]?(?:[.:)](?![0-9])|(?=\s+[^-+*/^\s]))"
_SEVERAL = rf"(?P<names>{NAME}(?: *, *{NAME})+) *=(?!=)(?P<values>[^\n;=]+)(?=$|[\n;])"
_GOAL = (
    rf"(?:{extent.ARROW}\s*)?(?:\\?arg\s*)?\\?(?P<goal>(?i:min|max|maks))(?:imum)?(?![^\W_])"
    rf"(?:\s*_(?:[{{(]\s*(?={NAME}\s*[}})])|(?![{{(]))(?P<name>{NAME})(?:\s*[}})])?"
    r"|\s*_(?P<block>\{)|\s*_(?=\()|(?![\[^_]))(?: *[:!])?"
)
_UNDERSET = (
    r"\\underset\{(?P<subject>(?:[^{}]|\{[^{}]*\}){1,200})\}\s*\{\s*\\?(?P<goal>min|max)[a-z]*\s*\}"
)
_POSITIVE = {"tolerance", *COUNTS}
"""These settings are never negative, so a dash before their value is punctuation."""
_REAL_LINE = r"\\mathbb *\{?R\}?|R\b"


@lru_cache(maxsize=64)
def read_script(text: str, names: frozenset[str] = frozenset()) -> Script:
    """Split a text into statements and settings. The result is cached, so do not change it.

    The given names are defined elsewhere, and so are never taken for words.
    """
    script = Script(text, read_characters(text))
    if "\n" in text and (table := pattern(TABLE_RULE).search(script.folded.text)):
        raise refusal(FormulaError.TABLE, script.span(slice(*table.span())))
    take_answer(script)
    script.folded = extent.without_word_brackets(script, Phrases(script, names))
    reader = _Reader(script, names)
    reader.read()
    give_roles(script, in_one_language(reader.phrases.words))
    keep_solved(script, frozenset(reader.phrases.names))
    return script


class _Reader:
    """Reads statements. Each step returns the end of what it read at the cursor, or else None."""

    def __init__(self, script: Script, names: frozenset[str]) -> None:
        self.script, self.text = script, script.folded.text
        self.phrases, self.functions = Phrases(script, names), Functions(script)
        self.minimisers = Minimisers(script, self._add_word)

    def read(self) -> None:
        steps = (
            self._gap, self.minimisers.call, self._noise, self._use_of_result, self._label,
            self.functions.branch, self._several_values, self._interval, self._assignment,
            self._prose, self._goal, self._expression,
        )  # fmt: skip
        position = 0
        while position < len(self.text):
            position = next(end for step in steps if (end := step(position)) is not None)
        self.functions.finish()
        self.minimisers.finish()

    def _match(self, source: str, start: int, mark: str = "") -> re.Match[str] | None:
        return pattern(source).match(self.text, start) if mark in self.text else None

    def _word_before(self, start: int) -> Word | None:
        last = self.phrases.words[-1] if self.phrases.words else None
        return last if last and not self.text[last.place.stop : start].strip(" \n\x1f:") else None

    def _gap(self, start: int) -> int | None:
        if match := self._match(_GAP, start):
            return match.end()
        blocks = self.functions.blocks
        if self.text[start] == "}" and (blocks or self.text[:start].rstrip().endswith(";")):
            self.functions.blocks -= bool(blocks)
            return start + 1
        is_dash = self.text.startswith("- ", start) and (
            self.phrases.opening(start + 1)
            or extent.has_words(self.phrases, start + 1)
            or ((word := self._word_before(start)) and word.roles and word.roles <= _POSITIVE)
        )
        is_mark = self.text[start] in ":!" or is_dash
        return start + 1 if is_mark and self.phrases.words else None

    def _noise(self, start: int) -> int | None:
        if self.script.assignments and (number := self._match(extent.EQUATION_NUMBER, start, "(")):
            self.script.pass_over(slice(*number.span()), FormulaNote.NUMBERING)
            return number.end()
        match = self._match(NOISE, start)
        return match.end() if match and match[0] not in self.phrases.names else None

    def _use_of_result(self, start: int) -> int | None:
        return None if self.functions.declared else self.minimisers.skip_use_of_result(start)

    def _label(self, start: int) -> int | None:
        """Skip a bullet, or the number of an exercise."""
        line, word = self.text[:start].rpartition("\n")[2].strip(), self._word_before(start)
        if line and self.phrases.words and self.phrases.words[-1].has("label"):
            is_next = not self.text[self.phrases.words[-1].place.stop : start].strip(" .")
            match = self._match(_NUMBERED, start) if is_next else None
            return match.end() if match else None
        if word and not word.roles and line == self.text[word.place]:
            match = self._match(_NUMBERED, start)
            return match.end() if match and match[0][-1] in ".:)" else None
        if line or not (match := self._match(_LABEL, start)):
            return None
        following = trimmed(self.text, match.end(), len(self.text)).start
        is_plain = opening_at(self.text, following) or self.phrases.opening(following)
        if match["doubtful"] and not is_plain:
            self.script.pass_over(slice(*match.span()), FormulaNote.NUMBERING)
        return match.end()

    def _several_values(self, start: int) -> int | None:
        """Read several assignments made at once, as in Python's `a, b = 0, 2`."""
        if not (match := self._match(_SEVERAL, start, ",")):
            return None
        names, values = (split(self.text, slice(*match.span(part)), ",") for part in (1, 2))
        word = self._word_before(start)
        is_in_sentence = word and "\n" not in self.text[word.place.stop : start]
        if len(names) != len(values) or is_in_sentence or self.phrases.opening(start):
            return None
        for name, value in zip(names, values, strict=True):
            self.script.define(Name(canonical(self.text[name]), name), value)
        return match.end()

    def _interval(self, start: int) -> int | None:
        text, word = self.text, self._word_before(start)
        member = self._match(extent.MEMBER, start)
        if member and len(member["name"]) > 2 and self.phrases.opening(start):
            return None  # "minimum in [0, 2]"
        named = member or self._match(rf"(?:\[ *{NAME} *[,;] *{NAME} *\]|{NAME}) *=", start, "=")
        place = trimmed(text, named.end(), len(text)).start if named else start
        if member and (line := self._match(_REAL_LINE, place)):
            return line.end()
        if (stretch := intervals.bracketed_at(text, place)) is None:
            return None
        is_announced = member or (word and word.has("interval"))
        if not (is_announced or extent.is_finished(self.phrases, stretch.stop)):
            return None
        if not is_announced and not (word and word.has(*LINKS)):
            is_number = (stretch.could_be_decimal or stretch.variable) and text[place] == "("
            if is_number and (named or not self.script.assignments):
                return None
            is_apart = self.script.assignments and not text[start - 2 : start].strip(" ,")
            if stretch.could_be_decimal and not (named or is_apart or word):
                self.script.pass_over(slice(place, stretch.stop), FormulaNote.INTERVAL)
        ends = [text[end] for end in stretch.ends.values()]
        is_general = all(end.isalpha() and len(end) == 1 and end not in "eπ" for end in ends)
        is_general |= any(re.fullmatch(r"[A-Z]{2,}-?[0-9]", end) for end in ends)  # [CO2, L3]
        if not (self.phrases.words and (is_general or (word and word.has("point")))):
            self.script.state(
                stretch.ends, canonical(member["name"]) if member else stretch.variable
            )
        return stretch.stop

    def _prose(self, start: int) -> int | None:
        """Read a run of words, except inside a program's function, where every word is code."""
        if self.functions.declared or not (run := self.phrases.opening(start)):
            return None
        self.phrases.words += run
        return int(run[-1].place.stop)

    def _add_word(self, role: str, place: slice) -> None:
        self.phrases.words.append(Word(place, frozenset({(ANY_LANGUAGE, role)})))

    def _goal(self, start: int) -> int | None:
        r"""Read a goal in symbols: → max, \min_{x \in [0, 1]}, \underset{x}{\min}."""
        match = self._match(_UNDERSET, start, "underset") or self._match(_GOAL, start)
        if not match or ("subject" not in match.groupdict() and self._is_function(match)):
            return None
        self._add_word("min" if match["goal"].lower() == "min" else "max", slice(*match.span()))
        if "subject" in match.groupdict():
            self._subject(trimmed(self.text, *match.span("subject")))
            return match.end()
        if match[0].endswith("_") and (end := closing(self.text, match.end())):
            self._subject(trimmed(self.text, match.end() + 1, end))
            return end + 1
        self.script.variable = canonical(match["name"] or self.script.variable)
        self.functions.blocks += bool(match["block"])
        return match.end()

    def _is_function(self, goal: re.Match[str]) -> bool:
        """Tell the functions max(a, b) and max(a) + 1 from a goal."""
        text = self.text
        following = trimmed(text, goal.end(), len(text)).start
        is_marked = goal["name"] or goal["block"] or goal[0].endswith("_")
        if is_marked or not text[following:].startswith(("(", "[", "{", "\\{")):
            return False
        opening = following + text.startswith("\\", following)
        inside = slice(opening + 1, closing(text, opening) or opening)
        if len(split(text, inside, ",;")) > 1 and not self.script.assignments:
            return True
        is_whole = extent.is_finished(self.phrases, inside.stop + 1)
        return following == goal.end() and text[opening] == "(" and not is_whole

    def _subject(self, place: slice) -> None:
        """Read what stands under a goal: the variable, and perhaps its interval."""
        if stretch := intervals.inequality_in(self.text, place):
            self.script.state(stretch.ends, stretch.variable)
        elif re.fullmatch(NAME, self.text[place]):
            self.script.variable = canonical(self.text[place])
        elif self._interval(place.start) != place.stop:
            raise refusal(FormulaError.CONSTRAINT, self.script.span(place))

    def _assignment(self, start: int) -> int | None:
        """Read any number of openings, as in `y = f(x) =` or `f = @(x)`, and what they open."""
        openings: list[Opening] = []
        position = start
        while opening := opening_at(self.text, position):
            if opening.is_declaration and self._is_spoken_of(opening):
                break
            openings.append(opening)
            self.functions.blocks += opening.opens_block
            for default in opening.defaults:
                self.script.define(*default)
            position = trimmed(self.text, opening.end, len(self.text)).start
            if opening.is_declaration:
                name = next((one.name for one in openings if one.name), None)
                self.functions.declared = opening._replace(name=name)
                return opening.end
        if not openings:
            return None
        named = [one for one in openings if one.name and one.parameters] or openings
        name = next((one.name for one in named if one.name), None)
        parameters = next((one.parameters for one in openings if one.parameters), ())
        if self.text[start] == "=" and self.script.assignments and not self._word_before(start):
            raise refusal(FormulaError.EQUATION, self.script.span(slice(start, len(self.text))))
        end = self._body(start, position, name, parameters)
        value = trimmed(self.text, position, end)
        if not parameters and not re.search(r"[^\W\deE]", self.text[value]):  # q = Q = 2
            for other in (one.name for one in openings if one.name and one.name != name):
                self.script.define(other, value)
        return end

    def _is_spoken_of(self, declaration: Opening) -> bool:
        """Tell "function f(x) is convex" from the header of a program's function."""
        run = self.phrases.opening(declaration.end)
        return bool(run) and self.text[declaration.end - 1] == ")" and run[0].has(*LINKS)

    def _expression(self, start: int) -> int:
        return self._body(start, start, None, ())

    def _body(self, start: int, at: int, name: Name | None, parameters: tuple[Name, ...]) -> int:
        script, functions = self.script, self.functions
        is_function = bool(parameters or functions.declared or (name and name.value in ("y", "f")))
        end = extent.expression_end(self.phrases, at, is_function, bool(functions.blocks))
        body = trimmed(self.text, at, end)
        if start == at and self._continues(body):
            last = script.assignments.pop()
            body, place = slice(last.body.start, body.stop), slice(last.place.start, body.stop)
            script.assignments.append(last._replace(body=body, place=place))
            return end
        # Desmos's {1 < x < 3} stays in the formula, and is its interval as well.
        braces = pattern(r"\{([^{}:]*?)\\?\}$").search(self.text, body.start, body.stop)
        if braces and (stretch := intervals.inequality_in(self.text, slice(*braces.span(1)))):
            script.state(stretch.ends, stretch.variable)
        functions.add(Assignment(name, parameters, body, slice(start, body.stop)))
        return end

    def _continues(self, body: slice) -> bool:
        """Tell whether this line goes on with the formula on the line above."""
        if not self.script.assignments or self.functions.is_branching:
            return False
        last, line = self.script.assignments[-1], self.text[body]
        if (
            self.text[last.body.stop : body.start].strip()
            or "\n" not in self.text[last.body.stop : body.start]
        ):
            return False
        if line.startswith(("+", "*", "/")):
            return True
        is_setting = intervals.has_bare_relation(self.text, body) or intervals.range_in(
            self.text, body
        )
        opens_sentence = re.fullmatch(r"[\w.]+", line) and self.phrases.opening(body.stop)
        if is_setting or opens_sentence or last.name is None:
            return not (is_setting or opens_sentence)
        if re.search(rf"(?<![^\W\d]){re.escape(self.text[last.name.place])}(?![^\W\d]{{2}})", line):
            return False
        if last.parameters or last.label in ("y", "f"):
            return True
        return line.startswith("-") and bool(re.search(r"[^\W\d]", self.text[last.body]))
