"""What programs print around their rows: stamps, labels, endings and further runs."""

import math
import struct
from dataclasses import replace

import pytest

from engine import Problem, check_work
from engine.marking.reading.work import Work
from tests.engine.marking.students import cut, written

PROBLEM = Problem("3x^2 + 40/x", "1", "4", "0.01")


def f(x):
    return 3 * x * x + 40 / x


def run(method="golden", tolerance=0.01, **options):
    return cut(f, 1, 4, method, tolerance, **options)


def found(text, problem=PROBLEM):
    judgement = check_work(problem, text)
    return judgement.verdict, judgement.slip, judgement.row


RIGHT = ("right", None, None)


@pytest.mark.parametrize(
    "line", ["2025-03-09 08:15:42,107 INFO 1.5 2", "03/09/2025 8:15:42.5 1.5 2", "[1] 1.5 2"]
)
def test_a_stamp_holds_no_numbers(line):
    assert [numeral.value for numeral in Work(line).numerals] == [1.5, 2]


@pytest.mark.parametrize(
    "ending",
    [
        "finished in 12 steps: x={x:.6f}",
        "({x!r}, {y!r})",
        "so the least is f({x:.4f}) = {y:.4f}",
        "ans = {x:.5f}",
        "$minimum\n[1] {x:.6f}",
        "{{'x': {x:.6f}, 'nit': 12}}",
    ],
)
def test_an_answer_is_judged_however_it_is_given(ending):
    rows, x = run()
    table = written(rows, None)
    assert found(f"{table}\n{ending.format(x=x, y=f(x))}") == RIGHT
    assert found(f"{table}\n{ending.format(x=5.3127, y=f(5.3127))}")[1] == "answer"


def test_a_last_bound_does_not_stand_in_for_the_answer():
    rows, x = run()
    ending = f"Lower bound = {x - 0.002:.5f}\nUpper bound = {x + 0.002:.5f}\nMinimizer = {f(x):.5f}"
    assert found(f"{written(rows, None)}\n{ending}")[1] == "answer"


@pytest.mark.parametrize("value", ["43.00000", "43", "{first:.5f}"])
def test_an_early_value_of_f_is_not_the_one_at_the_answer(value):
    rows, x = run()
    ending = f"x* = {x:.5f}\nf(x*) = {value.format(first=rows[0][5])}"
    assert found(f"{written(rows, None)}\n{ending}")[1] == "answer"


def test_a_value_that_lies_near_the_optimum_excuses_no_early_stop():
    def g(x):
        return (x - 2) ** 2 + 2

    rows, x = cut(g, 0, 5, "golden", 0.8)
    text = f"{written(rows, None)}\nPoint: {x:.4f}\nHeight: {g(x):.4f}"
    assert found(text, Problem("(x - 2)^2 + 2", "0", "5", "0.02"))[1] == "stop"


def test_brackets_that_are_printed_before_the_cut_need_no_further_row():
    rows, _ = cut(lambda x: x * x, 1, 4, "golden", 0.01 / 0.236)
    assert found(written([row[:2] for row in rows], None), replace(PROBLEM, formula="x^2")) == RIGHT


def test_numbers_in_messages_have_no_needless_digits():
    rows, _ = run()
    (far,) = check_work(PROBLEM, f"{written(rows, None)}\nx = 0.12345678901234567").findings
    assert len(far.expected.as_tuple().digits) <= 7
    shifted = written(*cut(lambda x: (x - 1) ** 2, 0.25, 3, "golden", 0.01), style=".9e")
    (start,) = check_work(Problem("(x - 1)^2", "0", "3", "0.01"), shifted).findings
    assert "should be 0, not" in start.message


def single(x):
    return struct.unpack("f", struct.pack("f", x))[0]


def test_single_precision_blurs_large_values_of_f():
    def g(x):
        return single(single(7 * single(x * x)) + single(900 / x))

    work = cut(g, 2, 6, "golden", 1e-4, keep=single, reuse=False)
    judgement = check_work(Problem("7x^2 + 900/x", "2", "6", "1e-4"), written(*work))
    assert judgement.verdict == "right"
    assert any("single precision" in said for said in judgement.conventions)


@pytest.mark.parametrize(("step", "is_central"), [(1e-4, True), (1e-6, False)])
def test_a_derivative_may_be_a_finite_difference(step, is_central):
    x, lines = 1.0, []
    for k in range(6):
        back = step if is_central else 0
        slope = (f(x + step) - f(x - back)) / (step + back)
        curvature = (f(x + 1e-4) - 2 * f(x) + f(x - 1e-4)) / 1e-8
        lines.append(f"{k} {x!r} {slope!r} {curvature!r}")
        x -= slope / curvature
    problem = replace(PROBLEM, method="newton", points="1", tolerance="1e-3")
    assert found("\n".join(lines), problem) == RIGHT


def test_a_list_of_values_ends_where_the_result_begins():
    rows, x = run()
    middles = [(a + b) / 2 for a, b, *_ in rows]
    lists = {"xs": middles, "fs": map(f, middles)}
    text = "".join(f"{name}: {[round(n, 3) for n in each]}\n" for name, each in lists.items())
    assert found(f"{text}{{'x': {x!r}, 'fun': {f(x):.3f}}}") == RIGHT


def test_lengths_alone_settle_nothing():
    rows, x = run()
    lengths = "\n".join(f"Step {k}: length {b - a:.6f}" for k, (a, b, *_) in enumerate(rows, 1))
    assert "only lengths" in check_work(PROBLEM, lengths).advice[0].text()
    assert found(f"{lengths}\nx = {x:.6f}") == RIGHT


def test_a_gap_is_found_from_the_midpoints():
    a, b, lines = 1, 4, []
    while b - a > 0.01:
        x1, x2 = (a + b - 0.003) / 2, (a + b + 0.003) / 2
        a, b = (a, x2) if f(x1) < f(x2) else (x1, b)
        lines.append(f"{(a + b) / 2:.7f} {f((a + b) / 2):.7f}")
    assert found("\n".join(lines), replace(PROBLEM, method="dichotomous")) == RIGHT


METHODS = ("dichotomous", "golden", "fibonacci")


@pytest.mark.parametrize(
    "headings",
    [
        ("Dichotomous search", "Golden-section search", "Fibonacci search"),
        ("Metoda dychotomii", "Metoda złotego podziału", "Metoda Fibonacciego"),
        ("Part one", "Part two", "Part three"),
    ],
)
def test_only_the_problems_method_is_judged_among_several(headings):
    def output(**slip):
        runs = (run(method, **(slip if method == "golden" else {})) for method in METHODS)
        return "".join(f"{h}\n{written(*each)}" for h, each in zip(headings, runs, strict=True))

    judgement = check_work(PROBLEM, output())
    assert (judgement.verdict, judgement.rows) == ("right", len(run()[0]))
    assert "several runs" in judgement.conventions[-1]
    assert len(judgement.numbers) == len(Work(output()).numerals)
    # Without their names, a Fibonacci search may pass for the golden section that was meant.
    slipped = ("unsure", None, None) if "Part one" in headings else ("wrong", "point", 3)
    assert found(output(slip="point", at=3)) == slipped


def test_a_remark_on_another_method_hides_neither_rows_nor_answer():
    rows, _ = run()
    text = (
        f"Golden section\nr = 0.618034\nIt is Fibonacci's limit.\n{written(rows, None)}\n"
        f"Newton's method\ngives {math.cbrt(20 / 3):.6f}\nAnswer: x = 3.21456"
    )
    assert found(text)[1] == "answer"


@pytest.mark.parametrize(
    "line",
    [
        "{eps}  {count}  {x:.6f}  {y:.6f}\n",
        "eps = {eps}\nx = {x:.6f}\nf = {y:.6f}\n",
        "x = {x:.6f}\nf = {y:.6f}\nTolerance: {eps}\n",
    ],
)
def test_only_the_problems_tolerance_is_judged_among_several(line):
    def output(off):
        runs = ((eps, *run(tolerance=eps)) for eps in (0.5, 0.1, 0.01, 0.001))
        ends = ((eps, len(rows), x + off * (eps == 0.01)) for eps, rows, x in runs)
        return "".join(line.format(eps=eps, count=n, x=x, y=f(x)) for eps, n, x in ends)

    assert found(output(0)) == RIGHT
    assert found(output(0.3))[1] == "answer"


def summary(rows, x, function=f):
    a, b = rows[-1][:2]
    return f"Last bracket: [{a:.6f}, {b:.6f}]\nx* = {x:.6f}\nf(x*) = {function(x):.6f}\n"


@pytest.mark.parametrize("tolerances", [(0.2, 0.05, 0.004), (0.3, 0.03, 0.003)])
def test_the_bracket_of_one_summary_is_not_the_start_of_the_next(tolerances):
    assert found("".join(summary(*run(tolerance=each)) for each in tolerances)) == RIGHT


@pytest.mark.parametrize("upper", [4, 6])
def test_a_summary_is_not_taken_for_a_step_of_newtons(upper):
    def g(x):
        return math.cosh(x - 1.3)

    text = summary(*cut(g, 0, upper, "golden", 0.006, r=0.618, reuse=False), g)
    assert found(text, Problem("cosh(x - 1.3)", "0", str(upper), "0.01")) == RIGHT


@pytest.mark.parametrize("upper", [5, 7])
def test_lengths_may_follow_a_rounded_ratio(upper):
    rows, x = cut(f, 1, upper, "golden", 1e-4, r=0.618)
    lengths = "".join(f"Step {k}: length {b - a:.6f}\n" for k, (a, b, *_) in enumerate(rows[1:], 1))
    problem = replace(PROBLEM, upper=str(upper), tolerance="1e-4")
    assert found(f"{lengths}x = {x:.6f}", problem) == RIGHT
