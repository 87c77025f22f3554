"""Splits text into statements: formulas, definitions, and the settings of an exercise."""

import re
from functools import lru_cache
from itertools import chain

from engine.formula.catalogue import FormulaError, FormulaNote, refusal
from engine.formula.names import FUNCTION_NAMES, canonical
from engine.formula.parsing.lexing.patterns import NAME, NUMBER, closing, split, trimmed
from engine.formula.programs.openings import Opening, opening_at
from engine.formula.prose.phrases import is_word
from engine.formula.reading import extent
from engine.formula.reading.settings import SettingsReader
from engine.formula.script.contents import Assignment, Name, Script, plain

_GAP = r"(?:[\s;,]|[.?](?=\s|$|\})|:\s*$|[.…#]++(?= *\())+"
# Lines of a program that have no bearing on the function.
_NOISE = (
    r"(?:import|from +[\w.]+ +import|using +(?:namespace|System)|syms|clc|clear(?:vars)?"
    r"|close +all|format +(?:long|short)|(?:hold|grid) +o[nf]+|@(?:staticmethod|n?jit))\b[^\n;]*"
    r"|(?:end(?:function|if)?|End +(?:Function|If)|begin)\b(?= *(?:$|[\n;.,])| +\w+ *:=)"
    r"|(?:(?:plt\.\w+|f?plot|ezplot|disp|[xy]label|title|f?printf|print|library)"
    r"|\w+ *= *(?:\w+\.)?(?:linspace|arange|symbols|Symbol))\([^\n]*\)"
    r"|\w *: *(?:R|\\mathbb *\{?R\}?) *(?:->|\\to|\\rightarrow) *(?:R\b|\\mathbb *\{?R\}?)"
    r"|(?:python|matlab|latex|java|cpp|Copy(?: +code)?)(?= *\n)"
)
_LABEL = (
    r"(?:[*◦▪‣>]|-(?= +\w+ *\(\w+\) *=)|\\item\b) +|(?:[0-9]{1,3}|[a-z]|[ivx]{2,4})\)"
    r"|(?:Q|Ex|Eq|No|№)\.? *[0-9]{1,3}[.:)](?= )"
    r"|(?P<doubtful>(?:[0-9]{1,3}\.){1,3}(?= +(?:[^-+*/^\s]|-\S)|[a-z]\([a-z]\) *=)"
    r"|\((?:[0-9]{1,3}(?:\.[0-9]{1,2})?|[a-d]|i{1,3})\)(?= +(?:[^-+*/^\s]|-\S))"
    r"|\[[0-9]{1,3}\](?= +[^-+*/^\s])"
    r"|[0-9]{1,3}(?=\t *[^-+*/^\s]| +[fgy] *(?:\(\w\) *)?=))"
)
_NUMBERED = r"[0-9]{1,3}(?:\.[0-9]{1,3})*(?:[.:)](?![0-9])| *(?=\n)| +(?=\w\(\w\) *=))"
_WORDS = r" +([^\W\d_]{4,})(?: +[^\W\d_]{2,})*(?= *(?:$|[\n.,;])| +[^\W\d_])"
_GUARD = r"(?:else *if|elif|if)\b"
_CONDITION = r"([^\n?]{1,300}?)(?::(?!=)|(\s*\{)|\bthen\b(?= *(?:\n|\w+ *:?=))|(?=\breturn\b|\n))"
_SEVERAL = rf"(?P<names>{NAME}(?: *, *{NAME})+) *=(?!=)(?P<values>[^\n;=]+)(?=$|[\n;])"


@lru_cache(maxsize=64)
def read_script(text: str, names: frozenset[str] = frozenset()) -> Script:
    """`names` are defined elsewhere, and so are not prose. Do not change the result."""
    script = Script(text, plain(text))
    _Reader(script, names).read()
    return script


class _Reader(SettingsReader):
    """Adds the steps that read formulas, and the programs around them."""

    def __init__(self, script: Script, names: frozenset[str]) -> None:
        super().__init__(script, names)
        self.declared: Opening | None = None  # a function whose result is still to come
        self.guard: slice | None = None
        self.branches: list[tuple[slice, slice]] = []
        self.has_else = False

    def read(self) -> None:
        steps = (
            self._gap, self._solver, self._noise, self._aftermath, self._count, self._label,
            self._branch, self._several, self._interval, self._assignment, self._goal, self._prose,
            self._aside, self._expression,
        )  # fmt: skip
        position = 0
        while position < len(self.text):
            position = next(end for step in steps if (end := step(position)) is not None)
        if self.branches or self.guard:
            raise refusal(FormulaError.CASES, self.script.span(self.guard or self.branches[0][0]))
        self._keep_solved()

    def _keep_solved(self) -> None:
        """Of a program's functions, only the one that is minimised and those that it calls."""
        functions = [(one.name.value, one) for one in self.script.assignments if one.name]
        if (solved := self.solved) is None:
            return
        if solved.value not in dict(functions):
            if solved.value in self.names or not all(one.name for one in self.script.assignments):
                return
            is_known = solved.value.lower() in FUNCTION_NAMES
            code = FormulaError.MISSING_ARGUMENT if is_known else FormulaError.UNKNOWN_NAME
            raise refusal(code, self.script.span(solved.place), name=solved.value)
        needed = {solved.value}
        for _ in functions:
            for one in (one for name, one in functions if name in needed):
                for place in (one.body, *chain(*one.branches)):
                    needed.update(map(canonical, re.findall(NAME, self.text[place])))
        for name, one in functions:
            if one.parameters and name not in needed:
                self.script.assignments.remove(one)
                self._pass_over(FormulaNote.PASSED_OVER, one.place)

    def _aftermath(self, start: int) -> int | None:
        """What a program does with the minimiser's answer, as in `best = res.x`."""
        line = self._match(r"[^\n;]+", start) if self.results else None
        if not line or self.declared or not self.results & set(re.findall(NAME, line[0])):
            return None
        if not re.match(r"\w+ *(?:=|<-)(?! *(?:@|lambda|function))|[\w.]+ *$", line[0]):
            return None
        self.results |= set(re.findall(NAME, line[0])[:1])
        self._pass_over(FormulaNote.PASSED_OVER, slice(*line.span()))
        return line.end()

    def _aside(self, start: int) -> int | None:
        """A number of something else, in a sentence after the formula: `Round to 3 places`."""
        rounding = self._match(r"Round(?: +[a-z]{2,})+ +", start, "Round")
        is_free = rounding or (self.after_prose and self.cue in ("", "interval"))
        if not (is_free and self.script.assignments):
            return None
        if not (number := self._match(rf"{NUMBER}(?= )", rounding.end() if rounding else start)):
            return None
        if not (words := self._match(_WORDS, number.end())) or not is_word(words[1], self.names):
            return None
        end = words.end(1) if self._words(words.end(1)) else words.end()
        self._pass_over(FormulaNote.PASSED_OVER, slice(start, end))
        return end

    def _gap(self, start: int) -> int | None:
        if match := self._match(_GAP, start):
            self.cue = "" if match[0].strip() else self.cue
            return match.end()
        if self.text[start] == "}" and (self.blocks or self.text[:start].rstrip().endswith(";")):
            self.blocks -= bool(self.blocks)
            return start + 1
        return start + 1 if self.text[start] in ":!" and self.after_prose else None

    def _noise(self, start: int) -> int | None:
        match = self._match(_NOISE, start)
        if self.script.assignments and (number := self._match(extent.EQUATION_NUMBER, start, "(")):
            self._pass_over(FormulaNote.NUMBERING, slice(*number.span()))
            return number.end()
        return match.end() if match and match[0] not in self.names else None

    def _label(self, start: int) -> int | None:
        """A bullet, or the number of an exercise."""
        line = self.text[:start].rpartition("\n")[2].strip()
        if re.fullmatch(r"(?i)(zad|ex|prob|task|q|przyk|[wv]ariant)\w*\.?", line):
            match = self._match(_NUMBERED, start)
            return match.end() if match else None
        if line or not (match := self._match(_LABEL, start)):
            return None
        following = trimmed(self.text, match.end(), len(self.text)).start
        is_plain = opening_at(self.text, following) or self._words(following)
        if match["doubtful"] and not is_plain:
            self._pass_over(FormulaNote.NUMBERING, slice(*match.span()))
        return match.end()

    def _branch(self, start: int) -> int | None:
        """A program's `if`, with the condition up to the statement that it guards."""
        if match := self._match(_GUARD, start, "if"):
            test = self._match(_CONDITION, match.end())
            if not (test and (self.declared or "return" in self.text[start:])):
                return None
            place = trimmed(self.text, *test.span(1))
            if len(split(self.text, place, ",;")) > 1 or not self.text[place]:
                return None
            if re.fullmatch(r"\(.*", self.text[place]) and self._is_call(place):
                return None
            if self.guard or (self.branches and match[0] == "if" and not self._returned()):
                raise refusal(FormulaError.CASES, self.script.span(place))
            self.guard, self.has_else = place, False
            self.blocks += bool(test[2])
            return test.end()
        if self.branches and (match := self._match(r"else\b *:?(\s*\{)?", start)):
            self.blocks += bool(match[1])
            self.has_else = True
            return match.end()
        return None

    def _is_call(self, place: slice) -> bool:
        """if(c, a, b), or R's `if (c) a else b`."""
        inside = slice(place.start + 1, closing(self.text, place.start) or place.stop)
        return len(split(self.text, inside, ",;")) > 1 or "else" in self.text[place]

    def _returned(self) -> bool:
        return self.text[: self.branches[-1][1].start].rstrip().endswith("return") or self.has_else

    def _several(self, start: int) -> int | None:
        """Python's a, b = 0, 2."""
        if not (match := self._match(_SEVERAL, start, ",")):
            return None
        names, values = (split(self.text, slice(*match.span(part)), ",") for part in (1, 2))
        if len(names) != len(values):
            return None
        for name, value in zip(names, values, strict=True):
            self._define(Name(canonical(self.text[name]), name), value)
        return match.end()

    def _assignment(self, start: int) -> int | None:
        """Any number of openings, as in `y = f(x) =` or `f = @(x)`, and what they open."""
        openings: list[Opening] = []
        position = start
        while opening := opening_at(self.text, position):
            openings.append(opening)
            self.blocks += opening.opens_block
            for default in opening.defaults:
                self._define(*default)
            position = trimmed(self.text, opening.end, len(self.text)).start
            if opening.is_declaration:
                name = next((one.name for one in openings if one.name), None)
                self.declared = opening._replace(name=name)
                return opening.end
        if not openings:
            return None
        named = [one for one in openings if one.name and one.parameters] or openings
        name = next((one.name for one in named if one.name), None)
        parameters = next((one.parameters for one in openings if one.parameters), ())
        if self.text[start] == "=" and self.script.assignments:
            raise refusal(FormulaError.EQUATION, self.script.span(slice(start, len(self.text))))
        end = self._body(start, position, name, parameters, returns=openings[-1].returns)
        value = trimmed(self.text, position, end)
        if not parameters and not re.search(r"[^\W\deE]", self.text[value]):  # q = Q = 2
            for other in (one.name for one in openings if one.name and one.name != name):
                self._define(other, value)
        return end

    def _expression(self, start: int) -> int:
        return self._body(start, start, None, (), returns=False)

    def _body(
        self, start: int, at: int, name: Name | None, parameters: tuple[Name, ...], *, returns: bool
    ) -> int:
        end = extent.expression_end(self.text, at, self.names, in_block=bool(self.blocks))
        body, cue = trimmed(self.text, at, end), self.cue
        self.cue, self.after_prose = "", False
        if not parameters and not returns and (stop := self._setting(cue, name, body)):
            return max(stop, end)
        if start == at and self._continues(body):
            last = self.script.assignments.pop()
            body, place = slice(last.body.start, body.stop), slice(last.place.start, body.stop)
            self.script.assignments.append(last._replace(body=body, place=place))
            return end
        self._restriction(body)
        self._add(Assignment(name, parameters, body, slice(start, body.stop)))
        return end

    def _continues(self, body: slice) -> bool:
        """Whether this line goes on with the formula on the line above."""
        if not self.script.assignments or self.guard or self.branches:
            return False
        last, line = self.script.assignments[-1], self.text[body]
        if self.text[last.body.stop : body.start].strip():
            return False
        if last.name is None or line.startswith(("+", "*", "/")):
            return True
        if re.search(rf"(?<![^\W\d]){re.escape(self.text[last.name.place])}(?![^\W\d]{{2}})", line):
            return False
        if last.parameters or last.name.value in ("y", "f"):
            return True
        return line.startswith("-") and bool(re.search(r"[^\W\d]", self.text[last.body]))

    def _add(self, assignment: Assignment) -> None:
        declared, name = self.declared, assignment.name
        results = (declared.result, declared.name and declared.name.value) if declared else ()
        is_result = not assignment.parameters and (
            name is None or name.value in (*results, "result", "Result")
        )
        if self.guard or self.branches:
            if not (is_result and (self.guard or self.has_else or self._returned())):
                raise refusal(FormulaError.CASES, self.script.span(assignment.place))
            if self.guard:
                self.branches.append((self.guard, assignment.body))
                self.guard = None
                return
            assignment = assignment._replace(branches=tuple(self.branches))
            self.branches = []
        if declared and is_result:
            if name and name.value in ("result", "Result") and "return" in self.text:
                self.script.assignments.append(assignment)
                return
            assignment = assignment._replace(name=declared.name, parameters=declared.parameters)
            self.declared = None
        self.script.assignments.append(assignment)
