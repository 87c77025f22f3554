"""What is said of works that a small program of a student's would print."""

import math
import random
from dataclasses import replace

import pytest

from engine import Problem, check_work
from tests.engine.marking.students import cut, seeds, written

PROBLEM = Problem("2x^2 + 36/x", "1", "4", "0.02")
NEWTON = replace(PROBLEM, method="newton", points="1", tolerance="1e-4")


def f(x):
    return 2 * x * x + 36 / x


def slope(x):
    return 4 * x - 36 / x**2


def curvature(x):
    return 4 + 72 / x**3


def golden(function=f, tolerance=0.02, **habits):
    return cut(function, 1, 4, "golden", tolerance, **habits)


def newton(first=slope, second=curvature, x=1.0):
    lines = []
    for k in range(1, 40):
        new = x - first(x) / second(x)
        lines.append(f"{k}: x = {x:.6f}, f'(x) = {first(x):.6f}, f''(x) = {second(x):.6f}")
        if abs(new - x) < 1e-4:
            break
        x = new
    return "\n".join([*lines, f"x* = {new:.6f}"])


def sentences(problem, text):
    return [finding.message for finding in check_work(problem, text).findings]


@pytest.mark.parametrize(
    ("formula", "function", "fitted"),
    [
        ("2x^2 + 36/x", lambda x: 2 * x * x + 63 / x, "63/x"),
        ("2x^2 + 36/x", lambda x: 2.5 * x * x + 36 / x, "2.5"),
        ("x + 9exp(-0.8x)", lambda x: x + 9 * math.exp(-0.6 * x), "0.6"),
    ],
)
def test_a_mistyped_constant_is_found(formula, function, fitted):
    (said,) = sentences(replace(PROBLEM, formula=formula), written(*golden(function)))
    assert fitted in said.partition("Your numbers fit")[2]


def test_an_unknown_function_is_one_slip_with_no_habits():
    judgement = check_work(PROBLEM, written(*golden(lambda x: math.cosh(x - 3.1) + 7)))
    assert ([f.kind for f in judgement.findings], judgement.conventions) == (["function"], ())
    assert [number.mark for number in judgement.numbers].count("wrong") == 1
    assert (judgement.rows, judgement.row) == (11, 1)


@pytest.mark.parametrize("value", [0.0, 1.0])
def test_a_constant_in_the_columns_of_f_is_wrong(value):
    rows, answer = golden()
    lines = (" ".join(f"{x:.5f}" for x in (*row[:4], value, value)) for row in rows)
    text = "\n".join(["a b x1 x2 f(x1) f(x2)", *lines, f"x = {answer:.5f}"])
    assert check_work(PROBLEM, text).slip == "function"


@pytest.mark.parametrize(
    "work",
    [
        newton(second=lambda x: 4 + 41 / x**3),
        newton(first=lambda x: 4 * x - 26 / x**2),
        newton(second=lambda x: curvature(1)),
    ],
    ids=["a constant of f″", "a constant of f′", "f″ from the start"],
)
def test_a_wrong_derivative_counts_once(work):
    assert check_work(NEWTON, newton()).verdict == "right"
    assert [finding.kind for finding in check_work(NEWTON, work).findings] == ["derivative"]


def test_rows_that_nothing_explains_never_pass_by_their_answer():
    work = newton(second=lambda x: 9 + 30 * math.exp(-x))
    assert float(work.split()[-1]) == pytest.approx(9 ** (1 / 3), abs=1e-4)
    assert check_work(NEWTON, work).verdict != "right"
    bare = "\n".join(" ".join(line.replace(",", "").split()[3::3]) for line in work.splitlines())
    assert check_work(NEWTON, f"{bare}\n{work.splitlines()[-1]}").verdict != "right"


def test_newton_for_a_root_is_called_that():
    problem = replace(NEWTON, formula="x^3 - 3x + 1", points="2")
    (said,) = sentences(problem, newton(lambda x: x**3 - 3 * x + 1, lambda x: 3 * x * x - 3, 2.0))
    assert "seeks a root of f" in said


def test_a_work_on_another_problem_gets_no_invented_slips():
    other = Problem("x e^(-x/2)", "0", "5", "0.01", maximise=True)
    (said,) = sentences(other, newton(second=lambda x: 4 + 41 / x**3))
    assert "the answer" in said


def test_faulty_work_by_another_method_is_not_blamed_on_a_ratio():
    judgement = check_work(PROBLEM, newton(second=lambda x: 4 + 36 / x**3))
    assert judgement.verdict != "right" and judgement.slip in (None, "method", "other")


def test_a_value_of_f_that_is_called_x_is_a_wrong_answer():
    rows, x = golden()
    for ending in (f"x = {f(x):.5f}, f(x) = {x:.5f}", f"The minimum is at x = {f(x):.2f}"):
        assert check_work(PROBLEM, f"{written(rows, None)}\n{ending}").slip == "answer"
    assert check_work(PROBLEM, f"{written(rows, None)}\nMinimum: {f(x):.5f}").verdict == "right"


def test_a_value_alone_asks_for_its_point():
    (advice, _) = check_work(PROBLEM, "f min = 25.96049").advice
    assert "not the point" in advice.text()


def test_the_problem_copied_out_gives_no_answer():
    judgement = check_work(
        Problem("6x^2 + 10/x", "0.5", "4", "0.01"),
        "Find the minimum of f(x) = 6 x^2 + 10/x on [0.5, 4], tolerance 0.01.",
    )
    assert (judgement.verdict, judgement.answer) == ("unsure", None)


@pytest.mark.parametrize("closing", ["", ", length {:.4f}"])
@pytest.mark.parametrize("lower", [0.5, 0.25, 1])
def test_right_work_with_every_term_written_out_is_right(lower, closing):
    def g(x):
        return 3 * x * x + 10 / x

    a, b, lines = lower, 4, []
    while b - a > 0.01:
        points = [a + share * (b - a) for share in (0.382, 0.618)]
        lines.append(f"Iteration {len(lines) // 6 + 1}")
        for n, (share, x) in enumerate(zip((0.382, 0.618), points, strict=True), 1):
            lines.append(f" x{n} = {a:.4f} + {share}*({b:.4f} - {a:.4f}) = {x:.4f}")
        for n, x in enumerate(points, 1):
            lines.append(f" f(x{n}) = 3*{x:.4f}^2 + 10/{x:.4f} = {g(x):.4f}")
        a, b = (a, points[1]) if g(points[0]) < g(points[1]) else (points[0], b)
        lines.append(f" New interval [{a:.4f}, {b:.4f}]{closing.format(b - a)}")
    problem = Problem("3x^2 + 10/x", str(lower), "4", "0.01")
    assert check_work(problem, "\n".join(lines)).verdict == "right"


@pytest.mark.parametrize(
    ("tolerance", "words"), [(0.08, "once x₂ − x₁ met"), (1e-4, "where 11 are enough")]
)
def test_another_stop_is_named(tolerance, words):
    (said,) = check_work(PROBLEM, written(*golden(tolerance=tolerance))).conventions
    assert words in said


def test_stale_values_are_not_taken_for_a_tie_rule():
    for at in range(2, 6):
        judgement = check_work(PROBLEM, written(*golden(slip="stale", at=at)))
        assert not any("tie" in said for said in judgement.conventions)


def test_rows_that_are_left_out_are_counted():
    lines = written(*golden()).splitlines()
    assert check_work(PROBLEM, "\n".join(lines[:4] + lines[-5:])).conventions == (
        "The work shows 6 of its 11 iterations.",
    )


@pytest.mark.parametrize("start", [1.0, 1.5, 3.0])
def test_newton_from_any_start_is_named_as_another_method(start):
    (said,) = sentences(PROBLEM, newton(x=start))
    assert "another method: Newton" in said


COVER = "Numerical Methods 1420, Lab 3\nNo. 254817, group 2\n14 March 2025\nn = 10.41, 0.5 h, 2.1\n"


@pytest.mark.parametrize(
    "check", ["Check by calculus: f'(x) = 0 at x = 2.08008", "WolframAlpha gives x = 2.08008."]
)
def test_the_true_optimum_that_is_quoted_for_comparison_is_not_the_answer(check):
    rows, x = golden()
    right = check_work(PROBLEM, f"{written(rows, x)}\n{check}")
    assert (right.verdict, float(right.answer)) == ("right", pytest.approx(x, abs=1e-6))
    assert check_work(PROBLEM, f"{written(rows, None)}\nx = 0.0123\n{check}").slip == "answer"
    assert check_work(PROBLEM, check).verdict == "right"


@pytest.mark.parametrize(
    "ending",
    [
        "The minimum is {y:.5f}, reached at x = {x:.5f}.",
        "x = {x:.5f} ± 0.008, with f = {y:.5f}",
        "Answer: x ≈ {x:.5f}, f({x:.5f}) ≈ {y:.5f}",
    ],
)
def test_the_value_at_the_answer_is_judged_wherever_it_stands_in_the_line(ending):
    rows, x = golden()
    for y, slip in ((f(x), None), (f(x) + 0.3, "answer"), (-f(x), "answer")):
        assert check_work(PROBLEM, f"{written(rows, None)}\n{ending.format(x=x, y=y)}").slip == slip


def test_matlab_s_echo_of_the_answer_is_not_another_row():
    rows, x = golden()
    named = [pair for row in rows for pair in zip(("x1", "x2", "f1", "f2"), row[2:], strict=True)]
    text = "".join(f"{name} =\n\n    {value:.4f}\n\n" for name, value in [*named, ("xopt", x)])
    judgement = check_work(PROBLEM, f"{text}fopt =\n\n    {f(x):.4f}\n")
    assert (judgement.verdict, judgement.rows) == ("right", len(rows))


def test_a_cover_page_hides_no_slip():
    (said,) = sentences(PROBLEM, COVER + written(*golden(r=0.681)))
    assert "ratio 0.681" in said


@pytest.mark.parametrize("reuse", [True, False])
def test_a_reversed_comparison_is_found_under_a_rounded_ratio(reuse):
    work = written(*golden(r=0.618, reuse=reuse, slip="reversed"))
    assert check_work(PROBLEM, COVER + work).slip == "reversed"


def test_a_second_derivative_that_never_changes_is_called_that():
    (said,) = sentences(NEWTON, newton(second=lambda x: curvature(1)))
    assert "keeps its first value, 76.000000" in said


def written_out(p, q, a, b, tolerance, digits):
    """Work p·x² + q·x + exp(−x) by hand, with every term, and with the surviving probe reused."""

    def value(x):
        terms = p * x * x, q * x, math.exp(-x)
        shown = " + ".join(f"{term:.{digits}f}" for term in terms)
        x = f"{x:.{digits}f}"
        return sum(terms), f"{p}*({x})^2+{q}*({x})+exp(-({x})) = {shown} = {sum(terms):.{digits}f}"

    lines, probes, n = [], {}, f"{{:.{digits}f}}".format
    for k in range(1, 20):
        lines.append(f"Iteration {k}: a = {n(a)}, b = {n(b)}")
        for name, end, sign in (("xL", b, "-"), ("xR", a, "+")):
            if name in probes:
                lines.append(f"{name} = {n(probes[name])}, f({name}) = {n(value(probes[name])[0])}")
                continue
            reach = 0.618 * (b - a)
            x = probes[name] = round(end + reach if sign == "+" else end - reach, digits)
            lines.append(
                f"{name} = {n(end)} {sign} 0.618*{n(b - a)} = {n(end)} {sign} {n(reach)} = {n(x)}"
            )
            lines.append(f"f({name}) = {value(x)[1]}")
        left, right = (value(probes[name])[0] for name in ("xL", "xR"))
        if left < right:
            b, probes = probes["xR"], {"xR": probes["xL"]}
        else:
            a, probes = probes["xL"], {"xL": probes["xR"]}
        lines.append(
            f"{n(left)} {'><'[left < right]} {n(right)} => [{n(a)}, {n(b)}], L = {n(b - a)}"
        )
        if b - a < tolerance:
            break
    return "\n".join([*lines, f"x = {n((a + b) / 2)}"])


@pytest.mark.parametrize("seed", seeds(4, 24))
def test_right_work_by_hand_is_never_accused(seed):
    dice = random.Random(seed)
    p, q, digits = dice.choice([1, 2, 0.5]), dice.choice([0.5, 1, 2]), dice.choice([3, 4])
    a, b, tolerance = dice.choice([-2, -1.5, -3]), dice.choice([1, 2]), dice.choice([0.2, 0.3, 0.5])
    problem = Problem(f"{p}x^2 + {q}x + exp(-x)", str(a), str(b), str(tolerance))
    assert sentences(problem, written_out(p, q, a, b, tolerance, digits)) == []


@pytest.mark.parametrize("line", [2, 3, 4, 5, 8, 9, 10])
def test_a_wrong_result_by_hand_is_found_in_its_line(line):
    lines = written_out(1, 0.5, -3, 2, 0.3, 4).splitlines()
    start, _, result = lines[line - 1].rpartition(" ")
    lines[line - 1] = f"{start} {float(result) + 0.47:.4f}"
    judgement = check_work(Problem("x^2 + 0.5x + exp(-x)", "-3", "2", "0.3"), "\n".join(lines))
    assert [finding.line for finding in judgement.findings] == [line]
