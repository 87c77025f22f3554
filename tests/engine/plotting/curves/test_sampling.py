from decimal import Decimal

import numpy as np
import pytest

from engine import Problem, solve
from engine.base.notices import Cancelled
from engine.base.numbers import LONG
from engine.families import presenter_of
from engine.plotting.axes import PLAIN, axis_for
from engine.plotting.convergence import convergence
from engine.plotting.curves.sampling import sample
from engine.plotting.stretches import whole_stretch
from engine.solver.preparing.validation import prepare
from engine.solver.running.driver import never
from engine.teaching.moment import Moment


def whole(*problem, **keywords):
    task = prepare(Problem(*problem))
    return sample(task, whole_stretch(task), never, **keywords)


@pytest.mark.parametrize(
    ("formula", "breaks"),
    [
        ("tan x", [-1.5708, 1.5708]),
        ("1/(x-0.3)^2", [0.3]),
        ("floor(x/2+0.1)", [-0.2, 1.8]),
        ("if(x<1.01, x, x+0.2)", [1.01]),
        ("cbrt(x-0.3)", []),
        ("atan(1000x)", []),
        ("|x|", []),
        ("e^(10x)", []),
    ],
)
def test_the_curve_breaks_at_poles_and_jumps_only(formula, breaks):
    curve = whole(formula, "-2", "3.1")
    assert sorted(set(curve.u[np.isnan(curve.v)].round(4))) == pytest.approx(breaks, abs=1e-3)


@pytest.mark.parametrize("formula", ["tan x", "1/x", "1/(x-0.3)^2", "1/(x+2)"])
def test_a_pole_does_not_flatten_the_rest(formula):
    assert np.ptp(whole(formula, "-2", "3.1").v_range) < 40


def test_mere_growth_is_shown_whole():
    curve = whole("e^x", "0", "30")
    assert float(curve.y_axis.value(curve.v_range[1])) == pytest.approx(np.exp(30))


def test_a_gap_stays_empty_and_the_curve_reaches_it():
    curve = whole("sqrt(x^2-1)", "-2", "3.1")
    assert np.isnan(curve.v[np.abs(curve.u) < 0.999]).all()
    assert np.nanmin(curve.v) < 0.02


def test_the_curve_passes_through_a_dip_it_is_told_of():
    dip = ("x^2-5*exp(-1e12*(x-1.2345)^2)", "-2", "3")
    assert whole(*dip, through=[Decimal("1.2345")]).v_range[0] == pytest.approx(1.2345**2 - 5)


@pytest.mark.parametrize(
    "problem",
    [
        ("x^2", "-1e400", "2e400", "1e399"),
        ("x^2", "1e-200", "2e-200", "1e-205"),
        ("e^x", "1000", "1001"),
        ("1 + 1e-40x", "0", "1"),
        ("1 - cos x", "-1e-9", "2e-9", "1e-12"),
    ],
)
def test_what_doubles_cannot_hold_is_still_a_curve(problem):
    curve = whole(*problem)
    assert curve.y_axis != PLAIN
    smooth = np.polynomial.Polynomial.fit(curve.u, curve.v, 6)(curve.u)
    assert len(set(curve.v)) > 20
    assert np.abs(smooth - curve.v).max() < 1e-5
    assert 0.5 < np.ptp(curve.v_range) < 20


@pytest.mark.parametrize("problem", [("5", "0", "1"), ("ln x", "-2", "-1"), ("x", "3", "3")])
def test_a_degenerate_curve_still_has_a_view(problem):
    curve = whole(*problem)
    assert min(np.ptp(curve.u_range), np.ptp(curve.v_range)) > 0


def zoomed(problem, cut):
    result = solve(problem, check=False)
    moment = Moment(result.task, result.rows, cut - 1)
    return moment, sample(result.task, presenter_of(moment).close_up(moment), never)


@pytest.mark.parametrize("cut", [5, 25, 40, 60, 400])
@pytest.mark.parametrize(("formula", "degree"), [("(x-1)^2+1", 2), ("(x-1)^4+1", 4)])
def test_deep_zoom_is_smooth_and_the_probes_lie_on_it(formula, degree, cut):
    moment, curve = zoomed(Problem(formula, "0", "3", "1e-100"), cut)
    height = np.ptp(curve.v_range)
    assert (
        np.abs(np.polynomial.Polynomial.fit(curve.u, curve.v, degree)(curve.u) - curve.v).max()
        < height / 1000
    )
    for probe in (each.mark for each in presenter_of(moment).scene(moment, curve).probes):
        assert probe.v == pytest.approx(np.interp(probe.u, curve.u, curve.v), abs=height / 1000)


def test_doubles_show_their_staircase():
    _, curve = zoomed(Problem("(x-2)^2+1", "0", "3", "1e-12", arithmetic="double"), 39)
    steps = np.diff(sorted(set(curve.v))) * 10.0**curve.y_axis.exponent
    assert steps == pytest.approx([2**-52] * 4, rel=1e-6, abs=0)


def test_sampling_can_be_cancelled():
    task = prepare(Problem("x", "0", "1"))
    with pytest.raises(Cancelled):
        sample(task, whole_stretch(task), lambda: True)


def test_golden_widths_lie_on_the_theoretical_line_and_bound_the_error():
    found = convergence(solve(Problem("cos x", "2", "4", "1e-200")))
    assert found.from_optimum
    assert found.widths == pytest.approx(found.theory)
    assert all(error < width for error, width in zip(found.errors, found.widths, strict=True))


def test_a_jump_that_falls_on_a_sample_has_no_riser():
    assert np.nanmax(np.abs(np.diff(whole("floor x", "-2", "5").v))) == 0


@pytest.mark.parametrize(
    ("formula", "upper", "low", "high"),
    [
        ("cos(200*pi*x)", "14", "-1", "1"),
        ("sin(200*pi*x)", "14", "-1", "1"),
        ("cos(201*pi*x)", "14", "-1", "1"),
        ("cos(2800000*pi*x)", "1", "-1", "1"),
        ("sqrt(cos(200*pi*x))", "14", "0", "1"),
        ("sqrt(-cos(200*pi*x))", "14", "0", "1"),
        ("100x - floor(100x)", "14", "0", "1"),
        ("1e-400 cos(200*pi*x)", "14", "-1e-400", "1e-400"),
        ("1 + 1e-20 cos(200*pi*x)", "14", "0.99999999999999999999", "1.00000000000000000001"),
    ],
)
def test_a_wave_faster_than_the_samples_fills_its_band(formula, upper, low, high):
    curve = whole(formula, "0", upper)
    band = curve.y_axis.places((Decimal(low), Decimal(high)))
    assert curve.v_range == pytest.approx(band, abs=np.ptp(band) / 20)
    for part in np.array_split(curve.v, 40):
        assert np.nanmax(part) - np.nanmin(part) > 0.85 * np.ptp(band)


def test_a_fast_ripple_shows_on_a_slope():
    curve = whole("x + cos(200*pi*x)/2", "0", "14")
    for part in np.array_split(curve.v - curve.u, 40):
        assert (part.min(), part.max()) == pytest.approx((-0.5, 0.5), abs=0.02)


@pytest.mark.parametrize("centre", ["0", "-1", "3.14159", "-0.00271828", "98765432", "-7e300"])
def test_ticks_are_short_at_every_zoom(centre):
    for power in range(-30, 12):
        low, width = Decimal(centre), Decimal(3).scaleb(power + Decimal(centre).adjusted())
        high = LONG.add(low, width)
        axis = axis_for(low, high)
        ends = axis.places((low, high))
        assert max(map(abs, ends)) < (1e7 if axis == PLAIN else 100)
        assert float(width.scaleb(-axis.exponent)) == pytest.approx(np.ptp(ends))
