"""Takes the goal from a text's words, and refuses a question of another kind."""

import re
from itertools import pairwise, takewhile

from engine.base.notices import InvalidInput, Template
from engine.formula.catalogue import Doubt, FormulaError
from engine.formula.names import canonical
from engine.formula.prose.clauses import COUNTS, DIGITS, Clauses, Piece, has
from engine.formula.prose.methods import method_in
from engine.formula.prose.vocabulary import LINKS, Word, look_up, spelling
from engine.formula.script.contents import Assignment, Name, Script

_ALSO_FOR_ROOTS = ("bisection", "false-position", "secant", "newton")
_SETTINGS = ("tolerance", *COUNTS, "step", *DIGITS)
_LONGEST_FUNCTION_NAME = 7


def read_goal(clauses: Clauses) -> Assignment | None:
    """Set the goal, or the question about it. Return the statement that the goal is said of."""
    script = clauses.script
    named = (word for word in clauses.words if word.has("min", "max"))
    goals = [word for word in named if not _is_about_setting(clauses, word)]
    goals[1:] = [word for word in goals[1:] if not _is_about_negative(clauses, word)]
    following = clauses.after(goals[0]) if goals else []
    sought = next((one for one in following if isinstance(one, Assignment)), None)
    _refuse_other_question(clauses, goals, sought)
    kinds = {kind: word for word in reversed(goals) for kind in word.roles & {"min", "max"}}
    if len(kinds) == 1 and (derived := _derived_quantity(clauses, goals[0])):
        _ask_goal(script, Doubt.OTHER_QUANTITY, derived.place)
    elif len(kinds) == 1:
        script.choose("goal", next(iter(kinds)), goals[0].place)
    elif kinds:
        last = max(kinds.values(), key=lambda word: word.place.start)
        _ask_goal(script, Doubt.UNCLEAR_GOAL, last.place)
    else:
        _ask_if_goal_may_be_implied(clauses)
    if sought and not script.solved:
        name = sought.name or Name(canonical(clauses.text[sought.body].split("(")[0]), sought.body)
        functions = [one.label for one in script.assignments if one.parameters]
        if name.value in functions and (sought.name or clauses.is_mention(sought)):
            script.solved = name
    return sought


def _ask_goal(script: Script, code: Template, place: slice) -> None:
    script.ask("maximise", code, place, "goal", ("min", "max"))


def _ask_if_goal_may_be_implied(clauses: Clauses) -> None:
    """Ask for the goal if none is stated, unless every word is known not to imply one."""
    script, formula_start = clauses.script, clauses.main.place.start if clauses.main else 0
    for word in clauses.words:
        if word.has("other"):
            return script.ask("maximise", FormulaError.OTHER_QUESTION, word.place)
        # "Find the maximum error E(x) =" may name the goal after all.
        may_be_goal = word.has("max") and word.place.start < formula_start
        is_for_roots = method_in(clauses, word) in _ALSO_FOR_ROOTS
        if word.has("unclear") or may_be_goal or is_for_roots or _is_property(clauses, word):
            _ask_goal(script, Doubt.UNCLEAR_GOAL, word.place)
        elif not word.roles and "maximise" not in script.questions:
            _ask_goal(script, Doubt.NO_GOAL, word.place)
    for remark in script.remarks():
        if (
            Word(remark, look_up(spelling(script.typed(remark)))).has("max")
            and not script.questions
        ):
            _ask_goal(script, Doubt.UNCLEAR_GOAL, remark)
    return None


def _is_property(clauses: Clauses, word: Word) -> bool:
    """Tell whether the word asks something of the formula, as in "the range of f" or "f is 1"."""
    before, after = clauses.before(word)[:1], clauses.after(word)[:2]
    if has(after[:1], "of") and after[1:] == [clauses.main]:
        return not word.has(*COUNTS, "name_before", "name_after") and not word.named("method")
    is_equated = before == [clauses.main] and word.has("link") and len(after) == 1
    return is_equated and clauses.is_unused_number(after[0])


def _derived_quantity(clauses: Clauses, goal: Word) -> Word | None:
    """Return a word like "velocity" in "the maximum velocity", unless the formula gives that."""
    clause = [*reversed(clauses.before(goal)), *clauses.after(goal)]
    for before, piece in pairwise(clause):
        is_named = isinstance(piece, Assignment) and (piece.name or piece is clauses.main)
        is_other = clauses.is_mention(piece) and not clauses.is_variable(piece)
        if (is_named or is_other) and not before.has(*LINKS):
            return None
    elsewhere = {_stem(clauses, word) for word in clauses.words if word not in clause}
    # A curve y = … may only bound the figure whose area is sought.
    is_curve = clauses.main and clauses.main.label == "y"
    roles = ("derived", "figure") if is_curve else ("derived",)
    named = (word for word in clauses.words if word.has(*roles) and word in clause)
    return next((word for word in named if _stem(clauses, word) not in elsewhere), None)


def _stem(clauses: Clauses, word: Word) -> str:
    return spelling(clauses.script.typed(word.place))[:4]


def _is_about_setting(clauses: Clauses, goal: Word) -> bool:
    """Tell "maximum error", "error máximo" and "a maximum of 7 steps" from a goal."""

    def qualifies(piece: Piece) -> bool:
        if isinstance(piece, Word):
            return piece.has("of") or not piece.has(*LINKS, "min", "max")
        return not piece.name and clauses.text[piece.body].isdecimal()

    near = [*takewhile(qualifies, clauses.after(goal)[:3]), *clauses.before(goal)[:1]]
    return not goal.has(*LINKS) and any(w.has(*_SETTINGS) and not w.has(*LINKS) for w in near)


def _is_about_negative(clauses: Clauses, goal: Word) -> bool:
    """Tell whether a later goal only restates the first, as "minimise −f" does."""
    bodies = (clauses.text[one.body] for one in clauses.after(goal) if isinstance(one, Assignment))
    return bool(re.fullmatch(r"- *\w(?: *\(\w\))?", next(bodies, "")))


def _refuse_other_question(clauses: Clauses, goals: list[Word], sought: Assignment | None) -> None:
    """Refuse an exercise that asks for a root, a derivative or a square of the function."""
    script, main = clauses.script, clauses.main
    for word in (word for word in clauses.words if word.has("other")):
        for piece in (*clauses.before(word), *clauses.after(word)):
            name = (piece.label or None) if isinstance(piece, Assignment) else None
            is_variable = clauses.is_variable(piece) or name in clauses.variables
            if piece is main or piece in goals[:1] or is_variable:
                raise InvalidInput(script.notice(FormulaError.OTHER_QUESTION, word.place))
    if sought and re.match(r"\w+'", clauses.text[sought.body]):
        raise InvalidInput(script.notice(FormulaError.OTHER_QUESTION, sought.body))
    if main and main.place.start == main.body.start:  # It has no header to show where it begins.
        for word in (one for one in clauses.before(main)[:1] if isinstance(one, Word)):
            gap, spelt = clauses.text[word.place.stop : main.place.start], clauses.text[word.place]
            could_be_name = spelt.isascii() and len(spelt) <= _LONGEST_FUNCTION_NAME
            if not word.roles and could_be_name and not gap.strip(" "):
                raise InvalidInput(script.notice(FormulaError.WORD_BESIDE, word.place))
