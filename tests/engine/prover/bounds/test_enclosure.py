"""Every enclosure holds mpmath's value, for each function of the table."""

from fractions import Fraction

import mpmath
import pytest
from flint import fmpq
from hypothesis import given
from hypothesis import strategies as st

from engine.base.precision import precision
from engine.formula.functions import FUNCTIONS
from engine.formula.reading.reader import parse_constant, parse_formula
from engine.prover.bounds import series
from engine.prover.bounds.calculus import Calculus
from engine.prover.bounds.enclosure import Enclosure, NoValue
from engine.prover.bounds.expansion import Expansion, MaybeUndefined
from engine.prover.bounds.intervals import enclose
from engine.prover.bounds.scalars import PI, sign
from tests.sampling import examples

mp = mpmath.mp.clone()
mp.dps = 120
SLACK = mp.mpf(10) ** -60


def real_cbrt(u):
    return mp.sign(u) * mp.cbrt(abs(u))


SPECIAL = {
    "arcctg": lambda u: mp.atan2(1, u),
    "log2": lambda u: mp.log(u, 2),
    "cbrt": real_cbrt,
    "abs": abs,
    "min": lambda u: min(u, 1 - u * u),
    "round": lambda u: mp.sign(u) * mp.floor(abs(u) + 0.5),
    "trunc": lambda u: mp.sign(u) * mp.floor(abs(u)),
    "max": lambda u: max(u, 1 - u * u),
}
REFERENCES = {
    f"{name}(x)" if row.arity == (1, 1) else f"{name}(x, 1 - x^2)": SPECIAL.get(name)
    or getattr(mp, name)
    for name, row in FUNCTIONS.items()
    if name != "nowhere"  # It cannot be typed.
} | {
    "x^3 - x^2": lambda u: u**3 - u**2,
    "x^-2": lambda u: u**-2,
    "x^(2/3)": lambda u: real_cbrt(u) ** 2,
    "x^(-3/2)": lambda u: u ** mp.mpf(-1.5),
    "x^x": lambda u: u**u,
    "x^pi": lambda u: u**mp.pi,
    "x ln(x)": lambda u: u * mp.ln(u),
    "sin(x)/x": lambda u: mp.sin(u) / u,
    "exp(-1/x)": lambda u: mp.exp(-1 / u),
    "x floor(1/x)": lambda u: u * mp.floor(1 / u),
    "abs(x sin(1/x))": lambda u: abs(u * mp.sin(1 / u)),
    "if(x < 1 and x > -2, x^2, 3 - x)": lambda u: u * u if -2 < u < 1 else 3 - u,
}

starts = st.one_of(st.integers(-3, 3).map(Fraction), st.fractions(-12, 12, max_denominator=64))
widths = st.builds(lambda m, e: m * Fraction(2) ** e, st.integers(1, 15), st.integers(-24, 0))
shares = st.integers(1, 1008).map(lambda k: Fraction(k, 1009))


def exact(value):
    return fmpq(value.numerator, value.denominator)


def real(value):
    return mp.mpf(value.numerator) / value.denominator


def reference(formula, x):
    try:
        value = REFERENCES[formula](real(x))
    except (ZeroDivisionError, ValueError):
        return None
    return mp.re(value) if mp.isfinite(value) and not mp.im(value) else None


def holds(bounds, value):
    def end(bound, infinity):
        return mp.mpf(tuple(map(int, bound.man_exp()))) if bound.is_finite() else infinity

    slack = SLACK * (1 + abs(value))
    return end(bounds.low, -mp.inf) - slack <= value <= end(bounds.high, mp.inf) + slack


@pytest.mark.sampled(18)
@pytest.mark.parametrize("formula", REFERENCES)
@examples(30)
@given(start=starts, width=widths, share=shares)
def test_values_and_derivatives_are_enclosed(formula, start, width, share):
    graph, x = Calculus(), start + share * width
    node, truth = graph.read(parse_formula(formula).expression), reference(formula, x)
    with precision(128):
        over = Enclosure(graph, enclose(exact(start)).hull(enclose(exact(start + width))))
        try:
            values = enclose(over(node))
        except NoValue:
            assert truth is None
            return
        assert holds(values, truth) if truth is not None else not over.defined
        for order in (1, 2) if over.smooth else ():
            node = graph.derivative(node)
            assert holds(
                enclose(over.bound(node)), mp.diff(REFERENCES[formula], real(x), order).real
            )


@pytest.mark.parametrize("formula", REFERENCES)
@examples(20)
@given(start=starts, width=widths, share=shares, side=st.sampled_from([-1, 1]))
def test_series_enclose_the_values_beside_a_point(formula, start, width, share, side):
    graph = Calculus()
    node = graph.read(parse_formula(formula).expression)
    truth = reference(formula, start + side * share * width)
    with precision(128):
        try:
            expanded = Expansion(graph, exact(start), None, exact(side * width), 4)(node)
        except NoValue:
            assert truth is None
        except MaybeUndefined:
            return
        else:
            assert truth is not None and holds(series.values(expanded), truth)


@pytest.mark.parametrize(
    ("formula", "limit"),
    [
        ("sin(x)/x", 1),
        ("(1 - cos(x))/x^2", 0.5),
        ("x ln(x)", 0),
        ("x^x", 1),
        ("1/x^2 - 1/sin(x)^2", -1 / 3),
        ("(1 + x)^(1/x)", 2.718281828459045),
        ("exp(-1/x)/x^5", 0),
        ("ln(x) + 1000", -float("inf")),
        ("1/x + ln(x)", float("inf")),
    ],
)
def test_limits_at_zero(formula, limit):
    graph = Calculus()
    node = graph.read(parse_formula(formula).expression)
    with precision(128):
        found = series.limit(Expansion(graph, fmpq(0), None, fmpq(1, 2**90), 6)(node))
    assert [float(found.low), float(found.high)] == pytest.approx([limit, limit], abs=1e-15)


@pytest.mark.parametrize(
    "zero", ["sin(pi)", "sqrt(2)^2 - 2", "sqrt(8) - 2 sqrt(2)", "ln(e) - 1", "tan(pi/3) - sqrt(3)"]
)
def test_common_constants_cancel_exactly(zero):
    graph = Calculus()
    with precision(128):
        assert sign(Enclosure(graph, fmpq(0))(graph.read(parse_constant(zero).expression))) == 0


@pytest.mark.parametrize("formula", ["sin(x)", "cos(x)"])
def test_exact_values_of_waves(formula):
    graph = Calculus()
    node = graph.read(parse_formula(formula).expression)
    for twelfths in range(-25, 26):
        with precision(128):
            value = enclose(Enclosure(graph, PI.scaled(fmpq(twelfths, 12)))(node))
        assert holds(value, REFERENCES[formula](mp.pi * twelfths / 12))
