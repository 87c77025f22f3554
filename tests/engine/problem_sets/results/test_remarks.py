import pytest

from engine.base.locales import Locale
from engine.problem_sets.catalogue import Heading
from engine.problem_sets.reading import Entry
from engine.problem_sets.results.outcome import solve_entry
from engine.problem_sets.results.summary import match_rule, summary_texts
from engine.solver.problem import Experiment, Problem

BOWL = Problem("(x - 3.8317)^2", "0", "8", "0.001")


def solved(problem, expected):
    return solve_entry(Entry(None, "", problem, expected), check=False)


def said(problem, expected):
    """Return the match, and all that a summary of this one problem says about it."""
    outcome = solved(problem, expected)
    texts = summary_texts(outcome, Locale())
    assert "To match" not in texts[Heading.REMARKS]
    return texts[Heading.MATCH], texts[Heading.REMARKS] + match_rule([outcome], Locale())


def test_rows_with_different_rules_share_one_without_numbers():
    outcomes = solved(BOWL, "3.835"), solved(BOWL, "4"), solved(BOWL, None)
    rule = match_rule(outcomes, Locale())
    assert rule.count("To match") == 1 and "half its last place" in rule and "width" not in rule
    assert match_rule(outcomes[2:], Locale()) == ""


@pytest.mark.parametrize(
    ("problem", "where"),
    [(Problem("x^2 on [-1, 2]"), "[-1; 2]"), (Problem("x^2", start="3", step="1"), "x0 = 3")],
)
def test_the_summary_says_where_each_search_was_made(problem, where):
    assert summary_texts(solved(problem, None), Locale())[Heading.INTERVAL] == where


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
    assert said(BOWL, "3.832")[0] == "yes"


def test_with_a_fixed_count_the_rule_names_the_width():
    problem = Problem("x^2", "-1", "1", evaluations=2)
    assert "final bracket's width, 1.236." in said(problem, "5")[1]


@pytest.mark.parametrize("expected", ["40", None])
def test_an_unfinished_experiment_says_so(expected):
    match, remarks = said(Problem("", "0", "100", "1", experiment=Experiment()), expected)
    assert not match and "not finished" in remarks
