"""Optima and jumps planted at known places, with known values."""

from decimal import Decimal
from fractions import Fraction

from hypothesis import given
from hypothesis import strategies as st

from engine.prover.verdict import global_stretch
from engine.solver.running.driver import never
from tests.engine.prover.problems import assert_encloses, check, searched, subject
from tests.sampling import examples

VALLEYS = ["{u}^2", "{u}^4", "abs({u})", "sqrt(abs({u}))", "(1 - exp(-{u}^2))", "ln(1 + {u}^2)"]
valleys = st.lists(
    st.tuples(st.integers(-900, 900), st.sampled_from(VALLEYS), st.integers(0, 9)),
    min_size=2,
    max_size=3,
    unique_by=lambda valley: valley[0],
)


@examples(30)
@given(valleys=valleys, maximise=st.booleans(), depth=st.integers(1, 90))
def test_planted_optima(valleys, maximise, depth):
    """The least of several valleys, of which the first lies deeper by 10^-depth."""
    places = [Decimal(place) / 100 for place, _, _ in valleys]
    parts = [
        form.format(u=f"(1e{steepness}*(x - ({place})))")
        for place, (_, form, steepness) in zip(places, valleys, strict=True)
    ]
    formula = f"{'-' * maximise}(1 + min({parts[0]} - 1e-{depth}; {'; '.join(parts[1:])}))"
    reach = Decimal("1e-12")
    for place in places:
        found = check(formula, "-10", "10", place - reach, place + reach, maximise)
        assert found.verdict == ("global" if place == places[0] else "missed")
        assert_encloses(found.value, (1 - Fraction(1, 10**depth)) * (-1 if maximise else 1))
    low, high = global_stretch(*subject(formula, "-10", "10", maximise), never)
    assert (low is None or low <= places[0]) and (high is None or places[0] <= high)


@examples(20)
@given(place=st.integers(2, 99), frequency=st.integers(1, 12))
def test_a_search_finds_a_planted_optimum_among_ripples(place, frequency):
    u = f"(x - ln({place}))"
    result = searched(f"{u}^2 - 3 cos({frequency}{u})", "-4", "7", seek_global=True)
    assert result.verdict == "global" and result.a <= Decimal(place).ln() <= result.b
    assert_encloses(result.check.value, -3)


@examples(80)
@given(
    place=st.one_of(st.sampled_from([0, 100]), st.integers(1, 99)),
    depth=st.one_of(st.integers(-3, 20), st.integers(21, 550)),
    relation=st.sampled_from([">=", ">", "=="]),
    ramp=st.sampled_from(["{u}", "(exp({u}) - 1)", "atan({u})", "{u}^3"]),
    offset=st.sampled_from(["0", "1", "1e160", "sin(1)"]),
    maximise=st.booleans(),
)
def test_planted_jumps(place, depth, relation, ramp, offset, maximise):
    """f falls to a point, drops there by 10^-depth, and then rises. The point may be an end."""
    depth = min(depth, 390) if offset == "1e160" else depth
    x, drop = Decimal(place) / 100, Fraction(10) ** -depth
    u = f"(x - {x})"
    inner = f"abs({ramp.format(u=u)}) - if(x {relation} {x}; 1e{-depth}; 0)"
    formula = f"{'-' * maximise}({offset} + {inner})"
    found = check(formula, "0", "1", x - Decimal("1e-9"), x + Decimal("1e-9"), maximise)
    drops = relation != ">" or place < 100
    jumps = drops and (relation != ">=" or place > 0)
    assert (found.verdict, found.at_jump) == ("global", jumps)
    assert found.attained is (relation != ">" or not drops)
    assert found.shape != "monotone" or found.attained
    if offset != "sin(1)":
        assert_encloses(found.value, (Fraction(offset) - drop * drops) * (-1 if maximise else 1))


@examples(60)
@given(
    place=st.one_of(st.just(100), st.integers(1, 99)),
    size=st.integers(0, 2000),
    offset=st.sampled_from(["0", "1e160", "ln(3)"]),
)
def test_a_planted_jump_against_the_trend_is_never_overlooked(place, size, offset):
    x = Decimal(place) / 100
    formula = f"{offset} + exp(x) - if(x >= {x}; 1e-{size}; 0)"
    found = check(formula, "0", "1", "0", "1e-9")
    assert found.shape in ("multimodal", "unknown")
