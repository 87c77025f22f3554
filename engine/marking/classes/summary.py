"""Words a class's marks: as a table, as CSV, and as a summary for the next lecture."""

import re
from collections import Counter
from collections.abc import Sequence

from engine.base.locales import Locale
from engine.base.notices import Notice
from engine.formats.csv_file import CsvCell, CsvStyle, csv_bytes
from engine.marking.classes.catalogue import Heading, SlipName, Standing, Summary
from engine.marking.classes.handed_in import CSV_COLUMNS
from engine.marking.classes.marker import Marked
from engine.problem_sets.reading import Entry
from engine.tables.grid import Grid, one_line

_MOST_NAMES = 20
_CSV_VERDICTS = {
    Standing.RIGHT: "right",
    Standing.BARE: "answer_only",
    Standing.WRONG: "wrong",
    Standing.OTHER_VARIANT: "other_variant",
    Standing.UNSURE: "unsure",
    Standing.UNREAD: "not_read",
}
_MOODLE_FOLDER = re.compile(r"_\d+_assignsubmission_[a-z]+_?(?=/)")


def _first_slip(marked: Marked) -> SlipName | None:
    """A work that solves another variant has no slip that the class could learn from."""
    kind = marked.judgement.slip
    return None if kind is None or marked.fits else SlipName[kind.upper().replace("-", "_")]


def remarks(marked: Marked, locale: Locale) -> str:
    """Say what the lecturer most needs to know of a work."""
    judgement = marked.judgement
    said = [finding.notice for finding in judgement.findings[:1]] or [*judgement.advice[:1]]
    if marked.standing is Standing.BARE:
        said = [judgement.headline]
    habits = [habit.notice for habit in judgement.habits]
    notices = marked.notes if marked.fits else [*said, *marked.notes, *habits]
    return one_line(" ".join(locale.say(notice) for notice in notices))


def mark_cells(marked: Marked, locale: Locale) -> tuple[str, ...]:
    slip = _first_slip(marked)
    is_judged = marked.text is not None and marked.variant is not None and not marked.fits
    return (
        one_line(_MOODLE_FOLDER.sub("", marked.name)),
        one_line(marked.variant.name) if marked.variant else "",
        locale.say(marked.standing),
        locale.say(slip) if slip else "",
        str(marked.judgement.rows) if is_judged else "",
        remarks(marked, locale),
    )


def marks_grid(marks: Sequence[Marked], locale: Locale) -> Grid:
    return Grid(
        [*map(locale.say, Heading)],
        [mark_cells(marked, locale) for marked in marks],
        [heading is Heading.ROWS for heading in Heading],
        [None] * len(Heading),
    )


def marks_csv(marks: Sequence[Marked], style: CsvStyle, locale: Locale) -> bytes:
    """Write a row for each file. Only the remarks depend on the language."""

    def cells(marked: Marked) -> list[CsvCell]:
        judgement = marked.judgement
        is_bare = not judgement.rows and judgement.answer is not None and not marked.fits
        return [
            one_line(marked.name),
            marked.variant.name if marked.variant else None,
            _CSV_VERDICTS[marked.standing],
            *((None, None) if marked.fits else (judgement.slip, judgement.row)),
            judgement.rows,
            "yes" if is_bare else "no",
            marked.fits.name if marked.fits else None,
            remarks(marked, locale),
        ]

    return csv_bytes([CSV_COLUMNS, *map(cells, marks)], style, 0)


def tally(marks: Sequence[Marked], locale: Locale) -> str:
    counts = Counter(marked.standing for marked in marks)
    counted = [(Summary.FILES, len(marks)), *((s, counts[s]) for s in Standing if counts[s])]
    return "  ".join(f"{locale.say(what)}: {count}." for what, count in counted)


def class_summary(marks: Sequence[Marked], entries: Sequence[Entry], locale: Locale) -> list[str]:
    """Say which slips were commonest, and for which variants nothing was handed in."""
    said = []
    if slips := Counter(filter(None, map(_first_slip, marks))).most_common():
        listed = ", ".join(f"{locale.say(slip).lower()} ({count})" for slip, count in slips)
        said.append(Notice(Summary.COMMONEST, {"slips": listed}))
    taken = {marked.place for marked in marks}
    if absent := [one_line(e.name) for place, e in enumerate(entries) if place not in taken]:
        names = ", ".join(absent[:_MOST_NAMES] + ["…"] * (len(absent) > _MOST_NAMES))
        said.append(Notice(Summary.MISSING, {"names": names}))
    return [*map(locale.say, said)]
