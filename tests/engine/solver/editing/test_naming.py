import pytest

from engine import Problem
from engine.solver.editing.naming import Names, names_in, with_definition


def test_missing_names_come_in_the_order_typed():
    problem = Problem("y0 + v0 t - kt^2/m", definitions=("k=2", "m=", "q=1"))
    assert names_in(problem) == Names("t", ("y0", "v0", "m"), ("t", "y0", "v0", "m", "k"), (2,))


@pytest.mark.parametrize("typed", ["k coss x", "k sqtr(x)"])
def test_a_slip_is_not_offered(typed):
    assert names_in(Problem(typed)) is None


@pytest.mark.parametrize("typed", ["k x3 + x", "4x2 − k"])
def test_a_lost_power_is_not_offered(typed):
    assert names_in(Problem(typed)).missing == ("k",)


def test_a_definition_is_replaced_in_its_place():
    problem = Problem("x", definitions=("v_0=1", "k=2"))
    assert with_definition(problem, "v0", "3").definitions == ("v0=3", "k=2")
    assert with_definition(problem, "m", "3").definitions == ("v_0=1", "k=2", "m=3")
    assert with_definition(problem, "v_0", "3").definitions == ("v_0=3", "k=2")


def test_only_a_name_that_is_a_number_could_be_the_variable():
    names = names_in(Problem("g(v0) + u", definitions=("v_0=1", "u=2x", "g(s)=s^2")))
    assert ("u" in names.candidates, "v0" in names.candidates, names.unused) == (False, True, ())
