"""Short ways to put a problem to the check."""

from decimal import Decimal
from fractions import Fraction

import pytest

from engine import Problem
from engine.formula.reading.reader import parse_constant, parse_formula
from engine.prover.findings import sentences
from engine.prover.verdict import check_bracket
from engine.solver import pipeline
from engine.solver.preparing.validation import prepare
from engine.solver.running.driver import never


def subject(formula, lower, upper, maximise=False):
    ends = (parse_constant(end).expression for end in (lower, upper))
    return parse_formula(formula).expression, *ends, maximise


def check(formula, lower, upper, a, b, maximise=False, cancelled=never):
    return check_bracket(
        *subject(formula, lower, upper, maximise), Decimal(a), Decimal(b), cancelled
    )


def searched(*problem, **options):
    task = prepare(Problem(*problem, **options))
    return pipeline.checked(pipeline.finish(task))


def said(found, maximise=False):
    return [notice.text() for notice in sentences(found, maximise)]


def assert_encloses(value, truth):
    low, high = map(Fraction, value)
    assert low <= truth <= high and high - low <= (abs(truth) or 1) / Fraction(10**20)


def middles(stretches):
    return pytest.approx([float(low + high) / 2 for low, high in stretches], abs=1e-5)
