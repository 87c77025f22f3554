from dataclasses import replace

from engine import Problem, solve
from engine.base.locales import ENGLISH
from engine.cli.text import answer_text, table_text
from engine.families import result_grid
from engine.formats.clipboard import to_html, to_tsv
from engine.formats.csv_file import run_csv
from engine.formats.latex_table import to_latex
from engine.formats.markdown_table import to_markdown
from engine.tables.table import Layout

WALK = Problem("(t-4)^2", tolerance="0.5", start="0", step="1")


def solved(**changes):
    return solve(replace(WALK, **changes), check=False)


def grid_of(**changes):
    return result_grid(solved(**changes), Layout(), ENGLISH)


def test_the_trials_come_first_under_headings_of_their_own():
    trials, cuts = grid_of().parts
    assert trials.headings == ("Trial", "t", "f(t)", "step", "outcome")
    assert trials.rows == (
        ("0", "0.0000", "16.0000", "", "start point"),
        ("1", "1.0000", "9.0000", "1.0000", "better"),
        ("2", "3.0000", "1.0000", "2.0000", "better"),
        ("3", "7.0000", "9.0000", "4.0000", "worse, bracket found"),
    )
    assert cuts.rows == grid_of(lower="1", upper="7", start=None, step=None).rows


def test_a_step_finer_than_the_tolerance_shows():
    assert grid_of(step="1e-7").before.rows[1][1] == "0.00000010"


def test_every_format_has_both_tables():
    grid = grid_of()
    assert to_latex(grid).count(r"\begin{tabular}") == to_html(grid).count("<table") == 2
    for text in (to_markdown(grid), to_tsv(grid), table_text(solved())):
        trials, cuts = text.split("\n\n")
        assert "bracket found" in trials and "kept" in cuts
    assert "Trials: 4, then cuts: 6, evaluations: 7" in answer_text(solved())


def test_the_csv_is_that_of_the_search_on_the_bracket():
    results = solved(), solved(lower="1", upper="7", start=None, step=None)
    walked, given = (run_csv(result, "point", Layout().names) for result in results)
    assert walked == given


def test_the_range_walked_is_never_listed_as_a_bracket():
    (trials,) = grid_of(formula="-x").parts
    assert len(trials.rows) == 200
    assert len(run_csv(solved(formula="-x"), "point", Layout().names).splitlines()) == 1
