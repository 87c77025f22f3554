import pytest

from engine.base.locales import Locale
from engine.problem_sets.catalogue import Heading
from engine.problem_sets.reading import Entry
from engine.problem_sets.results.outcome import solve_entry
from engine.problem_sets.results.summary import summary_texts
from engine.solver.problem import Experiment, Problem

BOWL = Problem("(x - 3.8317)^2", "0", "8", "0.001")


def said(problem, expected):
    texts = summary_texts(solve_entry(Entry(None, "", problem, expected), check=False), Locale())
    return texts[Heading.MATCH], texts[Heading.REMARKS]


@pytest.mark.parametrize(
    ("expected", "agrees"),
    [("3.83", True), ("3.8", True), ("3.84", False), ("4", False), ("23/6", False)],
)
def test_a_mismatch_states_the_rule_and_whether_the_digits_agree(expected, agrees):
    match, remarks = said(BOWL, expected)
    assert match == "no" and "at most the tolerance, 0.001." in remarks
    assert ("agree to the digits given" in remarks) == agrees


def test_the_rule_names_the_allowance_for_rounding():
    assert "Another 0.0005 is allowed" in said(BOWL, "3.835")[1]
    assert said(BOWL, "3.832") == ("yes", "")


def test_with_a_fixed_count_the_rule_names_the_width():
    problem = Problem("x^2", "-1", "1", evaluations=2)
    assert "final bracket's width, 1.236." in said(problem, "5")[1]


@pytest.mark.parametrize("expected", ["40", None])
def test_an_unfinished_experiment_says_so(expected):
    match, remarks = said(Problem("", "0", "100", "1", experiment=Experiment()), expected)
    assert not match and "not finished" in remarks
