"""Works that are short, broken or written by hand are judged as long and tidy ones are."""

import pytest

from engine import Problem, check_work
from tests.engine.marking.students import Setting, by_hand, cut, seeds, written

pytestmark = pytest.mark.parametrize("seed", seeds(1, 4))


def run(seed, tolerance=1e-4, **options):
    setting = Setting(f"layout{seed}")
    problem = Problem(setting.formula, str(setting.a), str(setting.b))
    return problem, *cut(setting.f, setting.a, setting.b, "golden", tolerance, **options)


def found(problem, text):
    judgement = check_work(problem, text)
    return judgement.verdict, judgement.rows, [(f.kind, f.row) for f in judgement.findings]


def lines_of(rows):
    return written(rows, None).splitlines()[1:]


@pytest.mark.parametrize("slip", ["", "point", "value"])
def test_a_table_of_two_rows_is_judged(slip, seed):
    problem, rows, _ = run(seed, slip=slip, at=2)
    expected = ("wrong", 2, [(slip, 2)]) if slip else ("right", 2, [])
    assert found(problem, written(rows[:2], None)) == expected


@pytest.mark.parametrize("kept", [range(0, 16, 5), [0, 1, 2, 12], [0, 1, 2, 3, 11, 12, 13]])
def test_every_row_counts_and_is_judged_when_others_are_left_out(kept, seed):
    problem, rows, _ = run(seed)
    assert found(problem, "\n".join(lines_of(rows)[k] for k in kept)) == ("right", len(kept), [])
    rows[kept[-1]][2] += 0.0271
    verdict, _, findings = found(problem, "\n".join(lines_of(rows)[k] for k in kept))
    assert (verdict, [row for _, row in findings]) == ("wrong", [len(kept)])


def test_page_headings_and_the_size_of_a_data_frame_are_no_rows(seed):
    problem, rows, _ = run(seed)
    lines = lines_of(rows)
    lines[10:10] = ["Page 1 of 3", "Numerical methods 2024/25"]
    text = "\n".join([*lines, f"[{len(rows)} rows x 6 columns]"])
    assert found(problem, text) == ("right", len(rows), [])


def test_matlab_may_wrap_a_vector(seed):
    problem, rows, _ = run(seed)
    text = "".join(
        f"{name} =\n"
        + "".join(
            f"Columns {k + 1} through {k + 6}\n"
            + "  ".join(f"{row[column]:.4f}" for row in rows[k : k + 6])
            + "\n"
            for k in (0, 6)
        )
        for column, name in enumerate("ab")
    )
    assert check_work(problem, text).verdict == "right"


def test_a_column_on_its_side_ends_with_its_line(seed):
    problem, rows, answer = run(seed, 1e-3, r=0.618, keep=lambda x: round(x, 4))
    assert found(problem, written(rows, answer, "on its side", ".4f")) == ("right", len(rows), [])


@pytest.mark.parametrize("count", [1, 2, 5])
def test_a_hand_calculation_may_round_as_it_goes(count, seed):
    problem, rows, _ = run(seed, r=0.618, keep=lambda x: round(x, 3))
    assert found(problem, by_hand(rows[: count + 1])) == ("right", count, [])


@pytest.mark.parametrize("count", [1, 2, 4])
def test_a_hand_calculation_may_not_end_on_the_wrong_part(count, seed):
    problem, rows, _ = run(seed, slip="side", at=count)
    verdict, _, findings = found(problem, by_hand(rows[: count + 1], ".4f"))
    assert (verdict, findings) == ("wrong", [("side", count)])


@pytest.mark.parametrize("write", [by_hand, lambda rows, style: written(rows, None, style=style)])
def test_a_value_used_as_a_point_is_named(write, seed):
    problem, rows, _ = run(seed, 0.1, slip="value-as-point", at=2)
    assert check_work(problem, write(rows[:6], ".4f")).slip == "value-as-point"


def test_a_stray_short_number_excuses_no_slip(seed):
    problem, rows, _ = run(seed, 0.05, slip="side", at=5)
    assert check_work(problem, "eps = 0.05\n" + written(rows, None, style=".4f")).slip == "side"


def test_one_spoiled_column_of_values_is_not_passed(seed):
    problem, rows, answer = run(seed, 0.05)
    for k, row in enumerate(rows, 1):
        row[5] += 0.31 * k
    assert check_work(problem, written(rows, answer)).verdict != "right"


def test_a_short_answer_is_not_taken_for_another_method(seed):
    problem, _, answer = run(seed, 1e-7)
    text = f"x = {answer:.3f}, value {Setting(f'layout{seed}').f(answer):.3f}"
    assert found(problem, text) == ("right", 0, [])


def test_fibonacci_may_leave_out_the_cut_whose_probes_coincide(seed):
    setting = Setting(seed)
    rows, _ = cut(setting.f, setting.a, setting.b, "fibonacci", (setting.b - setting.a) / 20)
    ends = str(setting.a), str(setting.b)
    problem = Problem(setting.formula, *ends, method="fibonacci", evaluations=7)
    assert found(problem, written(rows[:5], None)) == ("right", 5, [])


def test_a_students_number_is_not_the_answer(seed):
    problem, rows, _ = run(seed, 0.1)
    assert found(problem, "Student 402913\n" + written(rows, None)) == ("right", len(rows), [])


def test_a_wrong_side_is_found_with_two_decimals(seed):
    problem, rows, _ = run(seed, 0.1, slip="side", at=1)
    assert check_work(problem, written(rows, None, style=".2f")).slip == "side"
