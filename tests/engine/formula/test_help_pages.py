"""The pages on formulas and methods say what the engine does."""

import re

import pytest

import resources
from engine import InvalidInput
from engine.formula.names import FUNCTION_NAMES
from engine.formula.printing.typeset import typeset
from engine.formula.reading.reader import parse_formula
from engine.tables.presets import bracketing_rules, presets

FORMULAS = resources.read_text("help/en/formulas.md")
METHODS = resources.read_text("help/en/methods.md")


def table(heading):
    section = FORMULAS.partition(f"## {heading}\n")[2].partition("\n## ")[0]
    lines = [line for line in section.splitlines() if line.startswith("|")][2:]
    assert lines
    return lines


def examples(heading):
    return [re.findall(r"`(.+?)`", line) for line in table(heading)]


@pytest.mark.parametrize(("typed", "plain"), examples("What you can type"))
def test_examples(typed, plain):
    formula = parse_formula(typed)
    assert (formula.tree, formula.notes) == (parse_formula(plain).tree, ())


@pytest.mark.parametrize(("typed", "taken", "other"), examples("Two readings"))
def test_examples_with_two_readings(typed, taken, other):
    formula = parse_formula(typed)
    assert formula.notes
    assert formula.tree == parse_formula(taken).tree != parse_formula(other).tree


@pytest.mark.parametrize("row", examples("Questions"))
def test_examples_that_ask(row):
    with pytest.raises(InvalidInput) as asked:
        parse_formula(row[0])
    assert list(asked.value.notice.readings) == row[1:]


def test_the_listed_functions_are_the_known_ones():
    cells = " ".join(line.split("|")[2] for line in table("Functions"))
    listed = {FUNCTION_NAMES[name] for name in re.findall(r"\w+", cells) if name != "also"}
    assert listed == set(FUNCTION_NAMES.values())


def test_every_preset_is_listed():
    assert [
        p.title for p in presets() + bracketing_rules() if f"| {p.title['en']} |" not in METHODS
    ] == []


@pytest.mark.parametrize("rule", re.findall(r"^\$\$(.+)\$\$$", METHODS, re.MULTILINE))
def test_every_rule_typesets(rule):
    assert "<path" in typeset(rule, size=16, colour="black")
