"""Turns the doubts about a text into one question, whose readings are whole texts."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from engine.base.notices import InvalidInput, Notice, TextSpan
from engine.formula.catalogue import Doubt, FormulaError, either
from engine.formula.parsing.lexing.characters import fold
from engine.formula.script.contents import Script

_SOURCE_ONLY = ("\\frac", "\\dfrac", "\\tfrac", "\\sqrt", "\\cdot", "\\left", "\\right")


def cause(notice: Notice) -> Notice:
    """Return the notice itself, or what it says of a definition."""
    reason = notice.values.get("reason") if notice.code is FormulaError.IN_DEFINITION else None
    return reason if isinstance(reason, Notice) else notice


def ask(notes: Iterable[Notice], text: str, definitions: tuple[str, ...] = ()) -> None:
    """Raise InvalidInput for the first doubt. One choice settles all the doubts of its kind."""
    doubts = [note for note in notes if isinstance(cause(note).code, Doubt)]
    if not doubts:
        return
    doubts.sort(key=lambda doubt: (doubt.field or "", doubt.span))
    first = doubts[0]
    entry = first.values.get("entry")
    edits: list[tuple[TextSpan, Any]] = []
    for doubt in doubts:
        is_alike = (cause(doubt).code, doubt.values.get("entry")) == (cause(first).code, entry)
        if doubt.span and is_alike and not (edits and doubt.span.start < edits[-1][0].end):
            edits.append((doubt.span, cause(doubt).values["choices"]))
    readings = [definitions[entry] if isinstance(entry, int) else text] * len(edits[0][1])
    for span, choices in reversed(edits):
        pairs = zip(readings, choices, strict=True)
        readings = [one[: span.start] + choice + one[span.end :] for one, choice in pairs]
    raise InvalidInput(first._replace(readings=tuple(readings)))


def ask_between(script: Script, code: Doubt, places: Iterable[slice], *choices: str) -> None:
    """Raise InvalidInput to ask which choice should stand at these places, if there are any."""
    ask([either(code, script.source, script.span(at), *choices) for at in places], script.source)


def ask_about_copies(text: str) -> None:
    """Ask which copy is meant if a formula is repeated, as text copied from a web page may be."""
    whole, folded = TextSpan(0, len(text)), fold(text)
    plain = folded.text
    for command in _SOURCE_ONLY:
        plain = plain.replace(command, " " * len(command))
    places = [place for place, one in enumerate(plain) if one.isalnum() or one in "+-"]
    bare = "".join(plain[place] for place in places)
    for copies in (3, 2):
        size = len(bare) // copies
        if size < 2 or bare[:size] * copies != bare or bare[0] in "+-":
            continue
        seams = [(places[at - 1] + 1, places[at]) for at in range(size, len(bare), size)]
        cuts = [end - len(plain[start:end].lstrip(")]}|")) for start, end in seams]
        gaps = [plain[start:end].strip(")]}|\\") for start, end in seams]
        is_sum = _has_bare_sign(plain[: cuts[0]])
        if any(set(gap) & set("*/^,;=") for gap in gaps) or not (is_sum or "" in gaps):
            continue
        ends = [0, *(folded.origins[cut].start for cut in cuts), len(text)]
        parts = [text[start:end] for start, end in pairwise(ends)]
        is_repeated = len({"".join(part.split()) for part in parts}) == 1
        readings = parts[copies - 2].strip(), *["*".join(parts)] * is_repeated
        raise InvalidInput(Notice(Doubt.COPIES, {}, whole, readings=readings))
    if "\\" in text and "\u2061" in text:
        raise InvalidInput(Notice(Doubt.COPIES, {}, whole))


def _has_bare_sign(part: str) -> bool:
    depth = 0
    for character in part:
        depth += (character in "([{") - (character in ")]}")
        if character in "+-" and depth == 0:
            return True
    return False
