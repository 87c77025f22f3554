"""The summary of a solved set has a row for each problem, as text, CSV or JSON."""

from collections.abc import Iterable, Sequence
from decimal import Decimal

from engine.base.locales import Locale
from engine.base.numbers import LEAST_DIGITS, rounded
from engine.formats.csv_file import CsvCell, CsvStyle, csv_bytes
from engine.formats.json_result import Json
from engine.problem_sets.catalogue import Heading, Match, MatchRule, VerdictWord
from engine.problem_sets.columns.cells import literal
from engine.problem_sets.results.outcome import Outcome
from engine.problem_sets.results.summary_columns import (
    SUMMARY_COLUMNS,
    entry_words,
    grid_of,
)
from engine.tables.grid import Grid, one_line

_DIFFERENCE_DIGITS = 2
_CSV_COLUMNS = (*(c for c in SUMMARY_COLUMNS if c is not Heading.INTERVAL), Heading.INTERVAL)
"""The interval comes last, since programs count on the places of the other columns."""


def _words(outcome: Outcome, locale: Locale) -> dict[Heading, str]:
    entry, verdict = outcome.entry, outcome.verdict
    match = None if outcome.unfinished else outcome.matches
    return {
        **entry_words(entry),
        **({Heading.INTERVAL: one_line(outcome.where)} if outcome.where else {}),
        Heading.MATCH: "" if match is None else locale.say(Match.YES if match else Match.NO),
        Heading.VERDICT: "" if verdict is None else locale.say(VerdictWord[verdict.upper()]),
        Heading.REMARKS: one_line(" ".join(map(locale.say, outcome.remarks))),
    }


def _expected_text(outcome: Outcome, locale: Locale) -> str:
    """Keep the text as typed, since its decimals matter, but give a number the locale's marks."""
    typed = outcome.entry.expected or ""
    size = literal(typed)
    if size is None or outcome.expected is None:
        return one_line(typed)
    return locale.number(size.copy_sign(outcome.expected))


def summary_texts(outcome: Outcome, locale: Locale) -> dict[Heading, str]:
    quoted, gap = outcome.quoted, outcome.difference
    return {
        **_words(outcome, locale),
        Heading.METHOD: "" if outcome.method is None else locale.say(outcome.method),
        Heading.GOAL: {None: "", False: "min", True: "max"}[outcome.maximise],
        Heading.OBTAINED: "" if quoted is None else locale.number(quoted),
        Heading.EXPECTED: _expected_text(outcome, locale),
        Heading.DIFFERENCE: "" if gap is None else _difference_text(gap, locale),
    }


def summary_cells(outcome: Outcome, locale: Locale) -> tuple[str, ...]:
    texts = summary_texts(outcome, locale)
    return tuple(texts[column] for column in SUMMARY_COLUMNS)


def _difference_text(gap: Decimal, locale: Locale) -> str:
    """Write a difference. A small one always has an exponent, so that a column is comparable."""
    near = rounded(gap, _DIFFERENCE_DIGITS)
    if near.adjusted() >= -1:
        return locale.number(near)
    return locale.figures(f"{near:.{_DIFFERENCE_DIGITS - 1}e}")


def match_rule(outcomes: Iterable[Outcome], locale: Locale) -> str:
    """Say once what counts as a match: with its numbers, if they are the same for every row."""
    rules = [[n for n in each.rule if n not in each.own_rule] for each in outcomes if each.rule]
    if all(rule == rules[0] for rule in rules):
        return " ".join(map(locale.say, rules[0] if rules else ()))
    codes = {notice.code for rule in rules for notice in rule}
    general = {
        MatchRule.ANY_TOLERANCE: True,
        MatchRule.ANY_WIDTH: MatchRule.WIDTH in codes,
        MatchRule.ANY_ROUNDING: MatchRule.ROUNDING in codes,
    }
    return " ".join(locale.say(sentence) for sentence, applies in general.items() if applies)


def summary_grid(outcomes: Iterable[Outcome], locale: Locale) -> Grid:
    return grid_of(tuple(summary_cells(outcome, locale) for outcome in outcomes), locale)


def summary_csv(outcomes: Sequence[Outcome], style: CsvStyle, locale: Locale) -> bytes:
    """Write numbers at full precision, and an expected `3*pi/2` as its value."""

    def row(outcome: Outcome) -> list[CsvCell]:
        expected = outcome.entry.expected if outcome.expected is None else outcome.expected
        cells: dict[Heading, CsvCell] = {
            Heading.OBTAINED: outcome.x,
            Heading.EXPECTED: expected,
            Heading.DIFFERENCE: outcome.difference,
        }
        cells.update(_words(outcome, locale))
        return [cells[column] for column in _CSV_COLUMNS]

    digits = max((outcome.digits for outcome in outcomes), default=LEAST_DIGITS)
    return csv_bytes([[*map(locale.say, _CSV_COLUMNS)], *map(row, outcomes)], style, digits)


def outcome_json(outcome: Outcome) -> Json:
    """Return one object of `batch --json`."""
    described = {"name": outcome.entry.name, "line": outcome.entry.line, **outcome.json}
    described["notes"] = [note.text() for note in outcome.notes]
    if outcome.error is not None and described["status"] != "invalid":
        described["error"] = {"message": outcome.error.text()}
    return {**described, "matches": outcome.matches}
