"""Tells a program's code from its output."""

import re

from engine.marking.reading.work import Work

_STATEMENT = re.compile(
    r"^[ \t]*(?:(?:def|function|import|from|#include|using|while|for|if|elif|else|end|return|public"
    r"|double|float|int)\b.{0,200}[:;{)]|(?:import|return|function|while|#include) .{1,200}|end|\}"
    r"|(?:print|printf|fprintf|disp|cout)\b.{0,200}|.{0,200}[a-z)]\;)[ \t\r]*$",
    re.MULTILINE,
)
_LEAST_STATEMENTS = 3
_MOST_CONSTANTS = 3


def is_program(work: Work) -> bool:
    """Say whether a work is code, with no more long numbers than a program has constants."""
    long_numbers = sum(numeral.weight > 3 for numeral in work.distinct)
    statements = len(_STATEMENT.findall(work.text))
    is_mostly_code = 5 * statements > sum(bool(line.strip()) for line in work.text.splitlines())
    return statements >= _LEAST_STATEMENTS and is_mostly_code and long_numbers <= _MOST_CONSTANTS
