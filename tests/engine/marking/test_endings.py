"""Which answers and stops pass, and how the numbers outside a table are marked."""

import math
from dataclasses import replace

import pytest

from engine import Problem, check_work, solve
from engine.base.bounded_read import ReadError
from engine.marking.checking import judge, read_work
from engine.marking.reading.files import text_of
from engine.marking.replaying.exercise import Exercise
from tests.engine.marking.students import CUTTERS, MOVERS, Setting, cut, move, written

PROBLEM = Problem("x^2 - 2.8*x + 6.3*exp(-x)", "0", "4", "0.05")


def f(x):
    return x * x - 2.8 * x + 6.3 * math.exp(-x)


def table(tolerance=0.05, **options):
    return cut(f, 0, 4, "golden", tolerance, **options)


def marks_of(problem, text):
    return [(text[slice(*n.span)], n.mark) for n in check_work(problem, text).numbers]


@pytest.mark.parametrize("has_rows", [False, True])
@pytest.mark.parametrize(
    ("verdict", "answers"),
    [("wrong", "1.55 1.7 2.2 2.45"), ("right", "1.8847 1.88 1.9 1.8885")],
)
def test_an_answer_must_meet_the_tolerance(verdict, answers, has_rows):
    rows = written(table()[0], None) if has_rows else ""
    for answer in answers.split():
        assert check_work(PROBLEM, f"{rows}\nx = {answer}").verdict == verdict, answer


@pytest.mark.parametrize("method", CUTTERS + MOVERS)
def test_only_a_near_answer_passes_by_any_method(method):
    setting = Setting(method)
    tolerance = setting.random.choice([0.02, 0.01, 0.001])
    ends = str(setting.a), str(setting.b)
    exercise = Exercise(Problem(setting.formula, *ends, str(tolerance), method=method))
    if method in CUTTERS:
        _, x = cut(setting.f, setting.a, setting.b, method, tolerance)
    else:
        _, x = move(setting, method, tolerance)
    assert judge(exercise, read_work(f"x = {x:.4f}")).verdict == "right"
    optimum = move(setting, "newton", 1e-9)[1]
    assert judge(exercise, read_work(f"x = {optimum:.6f}")).verdict == "right"
    for off in (-0.3, 0.2):
        assert judge(exercise, read_work(f"x = {x + off:.2f}")).verdict != "right"


def test_an_answer_that_is_too_coarse_to_tell_is_unsure():
    assert {check_work(PROBLEM, f"x = {x}").verdict for x in ("2", "2.0")} == {"unsure"}
    assert (
        "too few digits"
        in check_work(PROBLEM, written(table()[0], None) + "\nx = 1.8").advice[0].text()
    )


def test_a_fibonacci_plan_must_be_long_enough():
    problem = replace(PROBLEM, method="fibonacci")
    assert check_work(problem, written(*cut(f, 0, 4, "fibonacci", 0.4))).slip == "stop"


def test_a_habit_that_quotes_the_answer_says_so():
    (habit,) = check_work(PROBLEM, "x = 1.8885").habits
    assert "1.8847" in habit.notice.text() and habit.quotes_result


def test_an_answer_after_a_slip_follows_from_it():
    text = written(*table(slip="reversed"), style=".4f")
    assert marks_of(PROBLEM, text)[-1][1] == "follows"


def test_nothing_is_right_in_a_work_of_another_problem():
    assert "right" not in dict(marks_of(PROBLEM, "y = 77.31\nz = 912.5\nx = 0.4")).values()


def test_a_row_counter_is_not_checked():
    text = written(*cut(f, 1, 4, "golden", 0.05))
    marks = marks_of(replace(PROBLEM, lower="1"), text)
    assert {mark for number, mark in marks if number.isdigit()} == {"unread"}


def test_an_early_stop_is_told_the_problems_own_count():
    assert "3 of the 10" in check_work(PROBLEM, written(*table(1))).findings[0].message


def test_another_stop_rule_is_a_habit_even_with_the_same_answer():
    problem = Problem("x^2 - (-1.1)*x + 10*exp(-x)", "0", "4", "0.05")
    work = cut(lambda x: x * x + 1.1 * x + 10 * math.exp(-x), 0, 4, "golden", 0.15)
    assert work[1] == pytest.approx(float(solve(problem, check=False).x))
    text = written(*work)
    assert "7 iterations in place of 10" in check_work(problem, text).conventions[0]
    assert check_work(problem, text, strict=True).slip == "stop"


@pytest.mark.parametrize("start", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", b"\xff\xd8\xff\xe0\0\x10JFIF"])
def test_a_picture_is_told_what_to_hand_in(start):
    with pytest.raises(ReadError, match="Hand in"):
        text_of(start + bytes(range(256)))
