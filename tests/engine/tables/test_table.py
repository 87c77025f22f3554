"""Each row of the default table lets a reader check its cut."""

from decimal import Decimal

import mpmath
import pytest

from engine import Problem, solve
from engine.base.locales import ENGLISH
from engine.solver.steps import Basis
from engine.tables.presets import presets
from engine.tables.table import CSV_COLUMNS, Layout, cell_text
from tests.engine.solver.searches import TWO_PROBE_METHODS

PROBLEMS = [
    ("x^2/10 - 2sin x", "0", "4", lambda x: x**2 / 10 - 2 * mpmath.sin(x)),
    ("(x-2)^2 + 1", "0", "4", lambda x: (x - 2) ** 2 + 1),
    ("(x-1)^8 + 7", "0", "3", lambda x: (x - 1) ** 8 + 7),
    ("1e12 + cos x", "2", "4", lambda x: 10**12 + mpmath.cos(x)),
    ("exp(40x)", "1", "2", lambda x: mpmath.exp(40 * x)),
    ("1e-30abs(x-1)", "0", "pi", lambda x: abs(x - 1) / 10**30),
    ("1 - exp(-x^2)", "-1000", "2", lambda x: -mpmath.exp(-(x**2))),
    ("floor(x)", "0", "4.5", mpmath.floor),
    ("x^4 - 2x^2", "-2", "2", lambda x: x**4 - 2 * x**2),
]


def cells(result, layout):
    digits, keys = layout.digits_for(result.task), layout.keys(result.task)
    return [{key: cell_text(s, key, digits, ENGLISH) for key in keys} for s in result.steps]


@pytest.mark.sampled(7)
@pytest.mark.parametrize("arithmetic", ["exact", "double"])
@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
@pytest.mark.parametrize("maximise", [False, True])
def test_each_row_shows_what_decided_it(maximise, method, arithmetic):
    for formula, lower, upper, _ in PROBLEMS:
        problem = Problem(
            f"-({formula})" if maximise else formula, lower, upper, "1e-9",
            maximise=maximise, method=method, arithmetic=arithmetic,
        )  # fmt: skip
        result = solve(problem, check=False)
        assert result.steps
        for step, row in zip(result.steps, cells(result, Layout()), strict=True):
            side, _, remark = row["kept"].partition(" ")
            reasons = [word for word in ("slopes", "tie", "unproven") if word in remark]
            if step.basis is not Basis.VALUES:
                assert (row["margin"] in ("0", "≈ 0"), len(reasons)) == (True, 1)
                assert (reasons == ["slopes"]) == (not step.tie)
                continue
            margin, shown = Decimal(row["margin"]), Decimal(row["f_x1"]) - Decimal(row["f_x2"])
            assert margin and not reasons
            assert side == ("left" if (margin < 0) != maximise else "right")
            assert margin * shown >= 0


@pytest.mark.parametrize("method", TWO_PROBE_METHODS)
@pytest.mark.parametrize(("formula", "lower", "upper", "f"), PROBLEMS, ids=[p[0] for p in PROBLEMS])
def test_every_digit_of_the_difference_is_right(formula, lower, upper, f, method):
    result = solve(Problem(formula, lower, upper, "1e-9", method=method), check=False)
    with mpmath.workdps(150):
        for step, row in zip(result.steps, cells(result, Layout()), strict=True):
            if step.basis is Basis.VALUES:
                x1, x2 = (p.place.mid().str(140, radius=False) for p in (step.first, step.second))
                error = f(mpmath.mpf(x1)) - f(mpmath.mpf(x2)) - mpmath.mpf(row["margin"])
                assert abs(error) <= mpmath.mpf(10) ** Decimal(row["margin"]).as_tuple().exponent


@pytest.mark.parametrize("preset", presets(), ids=lambda preset: preset.title["en"])
def test_chosen_columns_stay_as_set_and_the_others_gain_the_difference(preset):
    result = solve(preset.applied_to(Problem("sin x", "0", "2pi")), check=False)
    wanted = preset.layout.columns or (*CSV_COLUMNS, "margin")
    assert set(preset.layout.keys(result.task)) == set(wanted)


def test_the_difference_keeps_its_own_digits():
    result = solve(Problem("x^2/10 - 2sin x", "0", "4"), check=False)
    row = cells(result, Layout(digits=2))[-1]
    assert (row["f_x1"], row["f_x2"], row["margin"]) == ("-1.78", "-1.78", "1.65e-11")


def test_only_columns_that_nobody_chose_give_way():
    needs = dict.fromkeys((*CSV_COLUMNS, "margin"), 10)
    assert Layout().fitting(needs, 120) == tuple(needs)
    assert set(needs) - set(Layout().fitting(needs, 100)) == {"f_a", "f_b"}
    assert set(needs) - set(Layout().fitting(needs, 10)) == {"f_a", "f_b", "width"}
    assert Layout(columns=tuple(needs)).fitting(needs, 10) == tuple(needs)


def test_a_large_value_is_not_padded_with_zeros():
    result = solve(Problem("1e15 + x/3", "0", "3", method="thirds"), check=False)
    assert cells(result, Layout())[0]["f_x1"] == "1000000000000000.333333"
