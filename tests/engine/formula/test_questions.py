"""Text with two likely meanings: `typed ⟹ its readings`. ⏎ stands for a line break."""

from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import InvalidInput, Problem
from engine.formula.catalogue import Doubt
from engine.solver.editing.answering import choices
from engine.solver.preparing.readings import with_reading
from engine.solver.preparing.validation import prepare
from tests.engine.formula.tables import rows
from tests.sampling import examples

FORMULAS = r"""
(t-4)3 ⟹ (t-4)^3 | (t-4)*3
5t − 1.5t2 + 2t3 ⟹ 5t − 1.5t^2 + 2t^3 | 5t − 1.5t*2 + 2t*3
t 2 − t ⟹ t^2 − t | t*2 − t
(t2 - 1)2 ⟹ (t^2 - 1)^2 | (t*2 - 1)*2
te-t ⟹ te^(-t) | texp(1) - t
e-t cos t ⟹ e^(-t) cos t | exp(1) - t cos t
t + et ⟹ t + e^t | t + e*t
t + e3t ⟹ t + e^(3t) | t + (e^3)t | t + e*3t
t + 4e-2t ⟹ t + 4e^(-2t) | t + 4*10^(-2)t
sin2 t ⟹ sin^2 t | sin 2t
ln2 t ⟹ ln^2 t | ln 2t
sin2(t) ⟹ sin^2(t) | sin(2*t)
tan−1 t ⟹ tan^-1 t | tan(−1 t)
e^3t + e^-4t ⟹ e^(3t) + e^(-4t) | (e^3)t + (e^-4)t
e^-t^2/2 ⟹ e^(-t^2/2) | (e^-t^2)/2
t^1/2 ⟹ t^(1/2) | (t^1)/2
√2t ⟹ √(2t) | (√2)t
sin t/2 ⟹ sin (t/2) | (sin t)/2
sin 2*t ⟹ sin (2*t) | (sin 2)*t
cos t e^t ⟹ (cos t) e^t | cos (t e^t)
1/t(t+1) ⟹ 1/(t(t+1)) | (1/t)(t+1)
\sin{t}^2 ⟹ \sin(t^2) | (\sin t)^2
log2t ⟹ log_2 t | log 2t
\log_34t ⟹ \log_{3} 4t | \log_{34}t
sinacosa ⟹ sin a cosa | sinarccosa
20,000/t ⟹ 20000/t | 20/t
5.000/t ⟹ 5000/t | 5/t
1.250/t + 0,5t ⟹ 1250/t + 0,5t | 1.25/t + 0,5t
min k t for k = 1, 2 and 3 ⟹ min k t for k = 1 | min k t for k = 2 | min k t for k = 3
min t, ε = 0.1, 0.01 ⟹ min t, ε = 0.1 | min t, ε = 0.01
1{,}250t ⟹ 1250t | 1.25t
1 200t ⟹ 1200t | 1*200t
3·7t + 0·25 ⟹ 3.7t + 0.25 | 3*7t + 0*25
2½t ⟹ (2 + ½)t | 2*½t
max(t,0,5) ⟹ max(t,0.5) | max(t,0, 5)
t2 + 3,000 ⟹ t^2 + 3000 | t^2 + 3 | t*2 + 3000 | t*2 + 3
t^3 + 54⏎t ⟹ t^3 + (54)/(t) | t^3 + 54*t
t^3 - t (7) ⟹ t^3 - t | t^3 - t*(7)
t^3 - t (t > 0) ⟹ t^3 - t, t > 0 | t^3 - t*(t > 0)
t3−tt^3 - tt3−t ⟹ t^3 - t
t^3-4tt^3-4t ⟹ t^3-4t | t^3-4t*t^3-4t
arccot(t) ⟹ arcctg (t) | acot (t)
=-B7^2+B7 ⟹ =-(B7^2)+B7 | =(-B7)^2+B7
=3^B7^2 ⟹ =(3^B7)^2 | =3^(B7^2)
g = @(t) 3^t^2 ⟹ g = @(t) (3^t)^2 | g = @(t) 3^(t^2)
return pow(t, 1/3); ⟹ return pow(t, 1.0/3); | return pow(t, trunc(1.0/3));
int n = 3; return 1/n*t; ⟹ int n = 3; return 1.0/n*t; | int n = 3; return trunc(1.0/n)*t;
m k t; m = 5; k = 3 m ⟹ m k t; m = 5; k = 3 | m k t; m = 5; k = 3*m
j k t; j = 2 km; k = 250 m ⟹ j k t; j = 2 km; k = 0.25 km | j k t; j = 2000 m; k = 250 m
g(t)=t+t2, t1=2, t2=3 ⟹ g(t)=t+t^2, t1=2, t2=3 | g(t)=t+t*2, t1=2, t2=3
t2, tol = 10-3 ⟹ t^2, tol = 10^-3 | t*2, tol = (10) - 3
t^3, q = 0.2 ⟹ t^3, q = 0.2; ε = 0.2 | t^3, q = 0.2; ε = 1e-5
t^3, n = 9 ⟹ t^3, n = 9; 9 iterations | t^3, n = 9; 9 evaluations | t^3, n = 9; ε = 1e-5
"""

GOALS = """
Keresse meg a legnagyobb értéket: g(t) = t^3
Search g(t) = t^3 by bisection
The position is s(t) = t^3. Find the maximum velocity.
Find the least distance from the origin to y = t^3
Optimise g(t) = t^3
Find the minimum and the maximum of g(t) = t^3
min t^3 → max
Find the maximum error E(t) = t^3
g = @(t) t.^3; % to be maximised
"""


def question(problem):
    with pytest.raises(InvalidInput) as refused:
        prepare(problem)
    return refused.value.notice


@pytest.mark.parametrize(("typed", "readings"), rows(FORMULAS))
def test_each_reading_is_offered_and_accepted(typed, readings):
    asked = question(problem := Problem(typed.replace("⏎", "\n"), "1", "2"))
    assert (asked.field, " | ".join(asked.readings)) == ("formula", readings)
    tasks = [prepare(replace(problem, formula=reading)) for reading in asked.readings]
    meanings = {(task.source.tree, task.tolerance, task.count) for task in tasks}
    assert len(meanings) == len(tasks)


@pytest.mark.parametrize(
    ("given", "field", "readings"),
    [
        ({"tolerance": "10-3"}, "tol", ("10^-3", "(10) - 3")),
        ({"tolerance": "5·10 − 3"}, "tol", ("5·10^-3", "5·(10) - 3")),
        ({"tolerance": "2e^-3"}, "tol", ("2e-3", "2*exp(-3)")),
        ({"upper": "2,500"}, "to", ("2500", "2.5")),
        ({"upper": "2 m"}, "to", ("2", "2*m")),
        ({"definitions": ["m=2", "u=x2"]}, "let", ("u=x^2", "u=x*2")),
    ],
)
def test_a_question_in_another_field_has_that_fields_whole_text(given, field, readings):
    problem = replace(Problem("m u", "0", "1", definitions=["m=2", "u=x"]), **given)
    asked = question(problem)
    assert (asked.field, asked.readings) == (field, readings)
    offered = choices(problem, asked)
    assert all(prepare(choice.problem) and choice.latex for choice in offered)


@pytest.mark.parametrize("text", GOALS.strip().splitlines())
def test_a_goal_in_doubt_is_asked_for_unless_it_is_given(text):
    asked = question(problem := Problem(text, "1", "2"))
    assert (asked.field, asked.readings) == ("goal", ("min", "max"))
    assert [prepare(one.problem).maximise for one in choices(problem, asked)] == [False, True]


def test_a_stray_number_is_no_question_once_the_tolerance_is_given():
    assert prepare(Problem("t^3, q = 0.2", "1", "2", "0.5")).tolerance == 0.5


PIECES = "x x 2 3 10 ,000 e - - + / ^ ( ) sin cos √ · x2 e^ = ; tol= k= m cm".split()  # noqa: SIM905


@examples(400)
@given(st.lists(st.sampled_from([*PIECES, " "]), min_size=2, max_size=8).map("".join))
def test_no_reading_asks_the_same_again(text):
    problem = Problem(text, "1", "2")
    try:
        prepare(problem)
    except InvalidInput as refused:
        asked = refused.notice
        assert asked.readings or asked.code in (Doubt.MIXED_UNITS,) or type(asked.code) is not Doubt
        for reading in asked.readings:
            try:
                prepare(with_reading(problem, asked, reading))
            except InvalidInput as again:
                assert (again.notice.code, again.notice.span) != (asked.code, asked.span)
