"""Ignores a column with an unknown heading, but only if it cannot change the problem."""

import re
from difflib import get_close_matches

from engine.base.bounded_read import ReadError
from engine.base.notices import Notice
from engine.problem_sets.catalogue import SetFault, SetNote
from engine.problem_sets.columns.spellings import (
    LONGEST_HEADING,
    OPTION_WORDS,
    folded,
    is_irrelevant,
)
from engine.problem_sets.columns.values import is_value_of_an_option, is_word_of_an_option
from engine.problem_sets.sheets.sheet import MAX_COLUMNS, Record, Sheet

_LIKENESS = 0.8


def _resembles_an_option(heading: str) -> bool:
    words = map(folded, (heading, *re.split(r"[\W_]+", heading)))
    return any(get_close_matches(word, OPTION_WORDS, 1, _LIKENESS) for word in words)


def notes_on_unknown_columns(sheet: Sheet) -> list[Notice]:
    """Name each column that is not used. Raise ReadError for one that may hold a setting."""
    notes = []
    header = Record(sheet.header.line, list(sheet.header.cells))
    sound = [record for record in sheet.records if not record.fault]  # Others may have slipped.
    width = max(len(record.cells) for record in (header, *sound))
    for place in range(min(width, MAX_COLUMNS)):
        heading = header.cell(place)[:LONGEST_HEADING]
        if place in sheet.header.places.values() or is_irrelevant(heading):
            continue
        is_suspect = _resembles_an_option(heading)
        lines = {r.cell(place)[:LONGEST_HEADING]: r.line for r in reversed(sound)}
        for text in sorted(filter(None, lines), key=lines.__getitem__):
            values = {"heading": heading, "value": text, "line": lines[text], "number": place + 1}
            # Numbers with no heading are the rows' own numbers, or someone's side calculations.
            if not heading and is_word_of_an_option(text):
                raise ReadError(Notice(SetFault.UNHEADED_COLUMN, values))
            if heading and (
                is_suspect or is_value_of_an_option(text) or is_word_of_an_option(text)
            ):
                raise ReadError(Notice(SetFault.UNKNOWN_COLUMN, values))
        if heading:
            notes.append(Notice(SetNote.UNUSED_COLUMN, {"heading": heading}))
    return notes
