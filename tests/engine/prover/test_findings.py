"""Each sentence of the check is true, to the digits that it shows."""

import pytest

from engine.prover.findings import sentences
from tests.engine.prover.problems import check, said


@pytest.mark.parametrize(
    ("problem", "sentence"),
    [
        (("x^x", "-3", "-0.5", 0, 1), "f has no value between -3 and -2, and elsewhere too."),
        (
            ("sqrt(x^2 (x - 1))", "-1", "5", 2, 3),
            "f has no value between -1 and 0, and elsewhere too.",
        ),
        (("sin(x) + x/100", "1e6", "1000020", 1000011, 1000012), "f is lower near x = 1000005.06."),
        (("(x - 1 - 2e-9)^2", "0", "2", 1, "1.000000001"), "f is lower near x = 1.000000002."),
        (
            ("1/(x - 1000000.37)", "1e6", "1000001", 0, 1),
            "f falls without bound near x = 1000000.37.",
        ),
        (
            ("x/x", "-1", "2", 1, 2),
            "f keeps its best value between -1 and 2, wherever it is defined.",
        ),
        (("x - floor(x)", "0.5", "1.5", 0.9, 1.1), "f jumps at the minimum."),
        (("exp(-x^2)", "-20", "30", 24, 25), "f is lower near x = 30."),
        (("cos(x)", "0", "11", 5, 6), "f is lower near x = 3.14159."),
    ],
)
def test_sentences(problem, sentence):
    assert said(check(*problem))[1] == sentence


def test_a_tied_minimum_is_not_called_lower_without_proof():
    found = check("1 + exp(-x^2)", "-50", "60", "55", "56")
    assert found.verdict == "missed" and found.better in (None, 60)


def test_minima_that_differ_by_too_little_to_count_say_so():
    assert "100 digits" in said(check("exp(-x^2)", "-20", "30", "29", "30"))[-1]
    assert not check("x^4 - 3x^2", "-2", "2", "1", "2").near_ties


def test_sentences_name_the_variable():
    found = check("cos(t)", "0", "11", "5", "6")
    assert sentences(found, False, variable="t")[1].text() == "f is lower near t = 3.14159."
