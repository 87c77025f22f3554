"""Loops with a fault in every row are blamed for their first wrong number, and for that alone."""

import math
from dataclasses import replace

import pytest

from engine import Problem, check_work
from tests.engine.marking.students import PHI, cut, written

PROBLEM = Problem("3x^2 + 40/x", "1", "4", "0.01")


def f(x):
    return 3 * x * x + 40 / x


def slope(x):
    return 6 * x - 40 / x**2


def loop(fault, count=12):
    """Return the rows of a golden section with reused probes and this fault."""
    a, b = 1.0, 4.0
    x1, x2, rows = b - PHI * (b - a), a + PHI * (b - a), []
    for _ in range(count):
        rows.append([a, b, x1, x2, f(x1), f(x2)])
        if f(x1) < f(x2) or fault == "compares points":
            b, x2 = x1 if fault == "assigns in the wrong order" else x2, x1
            x1 = b - PHI * (b - a)
        else:
            a, x1 = x1, x2
            x2 = PHI * (b - a) + (0 if fault == "forgets a" else a)
    return rows


def found(text, problem=PROBLEM):
    return [(finding.kind, finding.row) for finding in check_work(problem, text).findings]


def said(text, problem=PROBLEM):
    return check_work(problem, text).findings[0].message


def test_an_end_that_moves_to_the_better_probe_is_one_slip():
    text = written(loop("assigns in the wrong order"), None)
    assert found(text) == [("point", 2)]
    assert "better probe" in said(text)


def test_keeping_one_side_throughout_is_not_blamed_on_old_values():
    text = written(loop("compares points"), None)
    assert found(text) == [("side", 4)]
    assert "as at every cut" in said(text)


def test_a_faulty_formula_is_blamed_where_it_first_shows():
    middles = [(a + b) / 2 for a, b, *_ in loop("forgets a", 9)]
    judgement = check_work(PROBLEM, written([[x, f(x)] for x in middles], None))
    assert (judgement.slip, judgement.row) == ("point", 5)


def test_a_loop_that_is_stuck_has_not_stopped_early():
    rows = loop("")
    assert (
        check_work(PROBLEM, written([row[:2] for row in rows[:4] + 6 * rows[3:4]], None)).row == 5
    )


def test_a_value_that_is_copied_from_its_partner_is_wrong():
    rows, answer = cut(f, 1, 4, "golden", 0.01)
    for row in rows[1:]:
        row[4] = row[5]
    assert found(written(rows, answer))[0] == ("stale", 2)


def test_a_reversed_cut_shows_in_the_first_row_that_is_printed_after_it():
    rows, _ = cut(f, 1, 4, "golden", 0.01, slip="reversed")
    assert found(written([row[:2] for row in rows[1:]], None)) == [("reversed", 1)]


def test_points_that_shrink_to_zero_are_not_taken_for_lengths():
    rows, _ = cut(lambda x: x, 0, 1, "golden", 0.001)
    text = "\n".join(f"{a} {b:.7f}" for a, b, *_ in rows[1:])
    assert check_work(Problem("(x - 0.8)^2", "0", "1", "0.001"), text).verdict != "right"


def test_values_that_are_kept_as_integers_are_called_that():
    text = written(*cut(lambda x: int(f(x)), 1, 4, "golden", 0.01))
    assert found(text) == [("value", 1)]
    assert "whole numbers" in said(text)


def test_a_first_term_that_is_lost_is_another_function():
    assert "fit 40/x" in said(written(*cut(lambda x: 40 / x, 1, 4, "golden", 0.01)))


@pytest.mark.parametrize("method", ["bisection", "false-position"])
def test_a_term_that_a_derivative_has_gained_is_found(method):
    def g(x):
        return slope(x) + 2

    a, b, rows = 1, 4, []
    for _ in range(10):
        x = (a + b) / 2 if method == "bisection" else b - g(b) * (b - a) / (g(b) - g(a))
        rows.append([a, b, x, g(x)])
        a, b = (a, x) if g(x) > 0 else (x, b)
    assert found(written(rows, None), replace(PROBLEM, method=method)) == [("derivative", 1)]


def test_a_second_derivative_that_never_changes_is_right_in_the_first_row():
    x, lines = 1.5, []
    for k in range(1, 9):
        new = x - slope(x) / (curvature := 6 + 80 / 1.5**3)
        lines.append(f"{k} {x:.6f} {f(x):.6f} {slope(x):.6f} {curvature:.6f} {new:.6f}")
        x = new
    problem = replace(PROBLEM, method="newton", points="1.5")
    assert found("\n".join(lines), problem) == [("derivative", 2)]


def test_a_midpoint_that_is_left_behind_in_the_last_row_is_wrong():
    rows = [
        [0, 4, 1, 2, 3],
        [1, 3, 1.5, 2, 2.5],
        [1.5, 2.5, 1.75, 2, 2.25],
        [1.5, 2, 1.625, 2, 1.875],
    ]
    lines = [
        " ".join(f"{n:g}" for n in (k, *row, *(math.cosh(x - 1.8) for x in row[2::2])))
        for k, row in enumerate(rows, 1)
    ]
    problem = Problem("cosh(x - 1.8)", "0", "4", method="halving")
    assert found("\n".join(lines), problem) == [("point", 4)]


def test_a_full_table_is_not_asked_to_print_more():
    rows = [[math.sin(k + n) + 2.5 for n in range(4)] for k in range(6)]
    (_, advice) = check_work(PROBLEM, written(rows, None) + "\nx = 1.8821").advice
    assert "Compare them" in advice.text()


def test_a_start_from_which_no_parabola_can_be_drawn_breaks_nothing():
    points = [1, 2.5, 4, 7.7, 13.2, 21.9]
    rows = [[n for x in points[k : k + 3] for n in (x, 40 / x + 1.3)] for k in range(4)]
    problem = Problem("2x + 3", "1", "4", "0.01", method="parabolic")
    assert check_work(problem, written(rows, None)).verdict != "right"


def test_another_interval_is_named_from_the_first_row():
    def g(x):
        return -x * math.exp(-x / 2)

    text = written(*cut(g, 0, 4, "golden", 0.01), style=".5f")
    assert "starts from 0; 4," in said(text, Problem("-x*exp(-x/2)", "0", "7", "0.01"))


@pytest.mark.parametrize("weight", [1.45, 1.5, 1.55])
def test_another_function_is_not_blamed_on_the_cuts_of_a_shortened_table(weight):
    def other(x):
        return math.exp(x) - weight * x * x

    a, b, lines = 0.0, 2.0, ["k a b ... fx1 fx2 width"]
    for k in range(1, 21):
        x1, x2 = b - PHI * (b - a), a + PHI * (b - a)
        lines.append(f"{k - 1} {k} {a:.6f} {b:.6f} ... {other(x1):.6f} {other(x2):.6f} {b - a:.6f}")
        a, b = (a, x2) if other(x1) < other(x2) else (x1, b)
    text = "\n".join([*lines[:6], "... ... ...", *lines[-5:]])
    problem = Problem("exp(x) - 3x", "0", "2", "0.0001", method="fibonacci")
    assert found(text, problem) == [("function", 1)]
