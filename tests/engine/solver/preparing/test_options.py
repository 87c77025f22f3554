import pytest

from engine import Problem
from engine.solver.preparing.options import OPTIONS, for_method
from tests.engine.solver.searches import TWO_PROBE_METHODS


@pytest.mark.parametrize(
    ("name", "options", "applies"),
    [
        ("ratio", {}, True),
        ("ratio", {"method": "brent"}, False),
        ("growth", {}, False),
        ("growth", {"start": "0"}, True),
    ],
)
def test_an_option_applies_with_its_method_and_what_it_needs(name, options, applies):
    assert OPTIONS[name].applies_to(Problem("x", **options)) is applies


@pytest.mark.parametrize(("value", "allowed"), [(["k=1"], True), ("k=1", False), ([1], False)])
def test_definitions_are_a_list_of_texts(value, allowed):
    assert OPTIONS["definitions"].allows(value) is allowed


def test_one_definition_may_be_given_without_a_list():
    assert Problem("k x", definitions="k=1").definitions == ("k=1",)


@pytest.mark.parametrize(
    ("stop", "method", "kept"),
    [
        ("relative", "brent", None),
        ("relative", "thirds", "relative"),
        ("half-width", "brent", "half-width"),
    ],
)
def test_another_method_keeps_the_stop_rule_if_it_can(stop, method, kept):
    assert for_method(Problem("x", stop=stop), TWO_PROBE_METHODS[method]).stop == kept
