"""Text that is refused: `typed ⟹ the error ⟹ what is underlined`."""

import pytest

from engine.base.notices import InvalidInput
from engine.formula.catalogue import FormulaError
from engine.formula.reading.reader import parse_constant, parse_formula
from tests.engine.formula.tables import rows

REFUSED = r"""
y = ⟹ EMPTY ⟹ y =
x² + sin(x ⟹ UNCLOSED ⟹ (
|x-1 ⟹ UNCLOSED ⟹ |
x+1) ⟹ UNOPENED ⟹ )
(x+1] ⟹ MISMATCHED ⟹ ]
x× ⟹ MISSING_AFTER ⟹ ×
÷x ⟹ MISSING_BEFORE ⟹ ÷
sin() ⟹ MISSING_BEFORE ⟹ )
2+sqrt ⟹ MISSING_ARGUMENT ⟹ sqrt
½ + coss x ⟹ MISSPELT_NAME ⟹ coss
sine(x) ⟹ MISSPELT_NAME ⟹ sine
sinc(x) ⟹ UNKNOWN_NAME ⟹ sinc
sinch x ⟹ UNKNOWN_NAME ⟹ sinch
besselj(0,x) ⟹ UNKNOWN_NAME ⟹ besselj
M_PI_2*x ⟹ UNKNOWN_NAME ⟹ M_PI_2
\int x ⟹ UNKNOWN_COMMAND ⟹ \int
x+y ⟹ NO_VALUE ⟹ y
f(x, y) = x + y ⟹ NO_VALUE ⟹ y
arc sint + x ⟹ UNKNOWN_NAME ⟹ arc sint
f(e) = e^2 ⟹ BAD_VARIABLE ⟹ e
1 20x ⟹ TWO_NUMBERS ⟹ 1 20
1.000,5x ⟹ MALFORMED_NUMBER ⟹ 1.000,5
1.2.3 ⟹ MALFORMED_NUMBER ⟹ 1.2.3
x[0]**2 + x[1] ⟹ INDEX ⟹ x[0]
x+2x(1)^2 ⟹ INDEX ⟹ x(1)
2_x ⟹ SUBSCRIPT ⟹ _
x.sin(x) ⟹ DOT ⟹ .
x:2 ⟹ COLON ⟹ :
x%2 ⟹ PERCENT ⟹ %
x//2 ⟹ FLOOR_DIVISION ⟹ //
x!! ⟹ DOUBLE_FACTORIAL ⟹ !!
x±1 ⟹ CHARACTER ⟹ ±
x+∞ ⟹ NOT_FINITE ⟹ ∞
sin(x, 2) ⟹ ONE_ARGUMENT ⟹ sin(x, 2)
pow(x,0,5) ⟹ ARGUMENTS ⟹ pow(x,0,5)
2 min x ⟹ ARGUMENTS ⟹ min x
max(x, 1; 2) ⟹ MIXED_SEPARATORS ⟹ ;
2 + (x, 1) ⟹ SEPARATOR ⟹ ,
abs^-1 x ⟹ NO_INVERSE ⟹ abs^-1
max^2(x, 1) ⟹ UNEXPECTED ⟹ ^
\frac{x}23 ⟹ FRACTION ⟹ \frac{x}23
x^2=0 ⟹ EQUATION ⟹ x^2=0
y = y^2 ⟹ EQUATION ⟹ y = y^2
x<1 ⟹ COMPARISON ⟹ x<1
if(x, 1, 2) ⟹ NOT_A_CONDITION ⟹ x
if(0<(0<x<1)<2, 1, 2) ⟹ NESTED_CHAIN ⟹ (0<x<1)
x else -x ⟹ CASES ⟹ else
x+1e10001 ⟹ NUMBER_OUT_OF_RANGE ⟹ 1e10001
1e-10001 ⟹ NUMBER_OUT_OF_RANGE ⟹ 1e-10001
1e99999999999999999999 ⟹ NUMBER_OUT_OF_RANGE ⟹ 1e99999999999999999999
"""


def refusal(text, parse=parse_formula):
    with pytest.raises(InvalidInput) as refused:
        parse(text)
    return refused.value.notice


@pytest.mark.parametrize(("typed", "shown"), [("sin(万x)", "万"), ("(x)′", "′"), ("x\a", "U+0007")])
def test_a_character_is_named_as_it_was_typed(typed, shown):
    assert f"The character {shown} has" in refusal(typed).text()


@pytest.mark.parametrize(("typed", "code", "underlined"), rows(REFUSED))
def test_refused_at_its_place(typed, code, underlined):
    notice = refusal(typed)
    assert (notice.code.name, typed[slice(*notice.span)]) == (code, underlined)
    assert notice.text()


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("sinn x", "Did you mean sin?"),
        ("sqr(x)", "Write x^2 or sqrt(x)"),
        ("u+v", "no value is given for v"),
        ("[x+1", "Add ]"),
        ("x2", "x^2"),
        ("x\u00ad1", "U+00AD"),
    ],
)
def test_the_message_says_what_would_fix_it(typed, advice):
    assert advice in refusal(typed).text()


def test_a_constant_has_no_variable():
    notice = refusal("2*pi + t", parse_constant)
    assert (notice.code, notice.span) == (FormulaError.VARIABLE_IN_CONSTANT, (7, 8))
    assert refusal(" ", parse_constant).code is FormulaError.EMPTY_CONSTANT


def test_python_is_not_run(tmp_path):
    refusal(f"__import__('os').mkdir({str(tmp_path / 'made')!r})")
    assert not any(tmp_path.iterdir())


def test_the_length_limit_is_4000():
    longest = "x+" * 1999 + "10"
    parse_formula(longest)
    assert "4,000" in refusal(longest + "0").text()


@pytest.mark.parametrize(
    ("opening", "closing"),
    [("(", ")"), ("sin(", ")"), ("sin ", ""), ("x^", ""), ("-", ""), ("√", ""), ("|", "|")],
)
def test_the_nesting_limit_is_100(opening, closing):
    parse_formula(opening * 100 + "x" + closing * 100)
    for depth in (101, 700):
        assert "100 levels" in refusal(opening * depth + "x" + closing * depth).text()
