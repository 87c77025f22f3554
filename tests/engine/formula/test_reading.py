"""What is typed, and what it is read as: `typed ⟹ plain`, a line each."""

import pytest

from engine.formula.names import FUNCTION_NAMES, arity, completions
from engine.formula.printing.plain_text import to_text
from engine.formula.reading.reader import parse_constant, parse_formula, read_scope
from tests.engine.formula.tables import rows

PLAIN = r"""
7x ⟹ 7*x
3πx ⟹ 3*pi*x
(x+3)(x-4) ⟹ (x + 3)*(x - 4)
xcos(x) ⟹ x*cos(x)
te^-t ⟹ t*e^(-t)
2[x+1][x] ⟹ 2*(x + 1)*x
x(x+1) ⟹ x*(x + 1)
x(2) ⟹ x*2
xlnx ⟹ x*ln(x)
pix ⟹ pi*x
x--1 ⟹ x - (-1)
x*-1 ⟹ x*(-1)
+x ⟹ x
x/2/3 ⟹ x/2/3
x**3 ⟹ x^3
-x² ⟹ -x^2
x²³ ⟹ x^23
e⁻²ˣ ⟹ e^(-2*x)
2^x^2 ⟹ 2^(x^2)
e^-x^2 ⟹ e^(-x^2)
e^x sin x ⟹ e^x*sin(x)
x^2/10 ⟹ x^2/10
x^½ ⟹ x^(1/2)
½x ⟹ (1/2)*x
x! ⟹ gamma(x + 1)
cosx ⟹ cos(x)
ln x+1 ⟹ ln(x) + 1
ln 2x ⟹ ln(2*x)
cos 3x sin x ⟹ cos(3*x)*sin(x)
ln x/x ⟹ ln(x)/x
cos x^2 ⟹ cos(x^2)
2 cos x (1-sin x) ⟹ 2*cos(x)*(1 - sin(x))
sin cos x ⟹ sin(cos(x))
exp -x ⟹ exp(-x)
sin πx ⟹ sin(pi*x)
sin2x ⟹ sin(2*x)
ln|x| ⟹ ln(abs(x))
cos^2 x ⟹ cos(x)^2
cos(x)^2 ⟹ cos(x)^2
sin²x ⟹ sin(x)^2
sin^2 2x ⟹ sin(2*x)^2
cos^-1 x ⟹ acos(x)
tanh⁻¹(x) ⟹ atanh(x)
sin^-2 x ⟹ sin(x)^(-2)
sin(x)^-1 ⟹ sin(x)^(-1)
SIN(X)+Pi ⟹ sin(X) + pi
tg x + ctg x ⟹ tan(x) + cot(x)
arctg x ⟹ atan(x)
arc tg x ⟹ atan(x)
arc sinx ⟹ asin(x)
cosec x ⟹ csc(x)
sh x - ch x ⟹ sinh(x) - cosh(x)
lg x ⟹ log10(x)
log10 x ⟹ log10(x)
log2(x) ⟹ log2(x)
log₂x ⟹ log2(x)
log_3(x) ⟹ ln(x)/ln(3)
log3(x) ⟹ ln(x)/ln(3)
\log^2_2 x ⟹ log2(x)^2
log_e x ⟹ ln(x)
θ^2 + theta ⟹ θ^2 + θ
φ + ϕ ⟹ φ + φ
cost ⟹ cos(t)
е^х + x ⟹ e^x + x
2·x − 3×x ÷ 4 – 1 ⟹ 2*x - 3*x/4 - 1
√x+1 ⟹ sqrt(x) + 1
∛x ⟹ cbrt(x)
1+³√x ⟹ 1 + cbrt(x)
⁵√x ⟹ x^(1/5)
x³√x ⟹ x^3*sqrt(x)
|x||x-1| ⟹ abs(x)*abs(x - 1)
||x|-1| ⟹ abs(abs(x) - 1)
⌊x⌋ + ⌈x⌉ ⟹ floor(x) + ceil(x)
sin 30° ⟹ sin(30*pi/180)
𝑓(𝑥)=𝑒^(−𝑥) ⟹ e^(-x)
ｘ＾２ ⟹ x^2
g(t) = t^2 ⟹ t^2
y = x. ⟹ x
“x^2” ⟹ x^2
=EXP(-x)*PI() ⟹ exp(-x)*pi
=POWER(x;2,5) ⟹ x^2.5
=IF(AND(x>0,x<1),x,2) ⟹ if(x > 0 and x < 1, x, 2)
=IF(OR(x<0,1<x);x;2) ⟹ if(x < 0 or 1 < x, x, 2)
=-x^3 ⟹ -x^3
f = lambda x: np.exp(-x)*math.pi ⟹ exp(-x)*pi
def f(x: float) -> float: return x**2 ⟹ x^2
np.where(x>0, np.square(x), 0) ⟹ if(x > 0, x^2, 0)
1_000x ⟹ 1000*x
f = @(x) x.^2 + 2.*x; ⟹ x^2 + 2*x
1./x ⟹ 1/x
nthroot(x, 5) ⟹ x^(1/5)
(x>0).*x ⟹ if(x > 0, 1, 0)*x
f <- function(x) x^2 ⟹ x^2
fabs(x)*M_PI; ⟹ abs(x)*pi
double f(double x) { return std::pow(x,2); } ⟹ x^2
[](double x){ return x*x; } ⟹ x*x
1.5f*sinf(x) ⟹ 1.5*sin(x)
x>0 ? x : -x ⟹ if(x > 0, x, -x)
x => Math.abs(x) ⟹ abs(x)
f[x_] := Sqrt[x] E^(-x^2) ⟹ sqrt(x)*e^(-x^2)
Surd[x, 3] + CubeRoot[x] ⟹ cbrt(x) + cbrt(x)
$$f(x)=\frac{x}{2}.$$ ⟹ x/2
\(\frac12x\) ⟹ (1/2)*x
\sqrt[3]{x}\cdot\sqrt x ⟹ cbrt(x)*sqrt(x)
\sin^{2}\left(x\right) ⟹ sin(x)^2
\sin\frac{x}{2}\cos x ⟹ sin(x/2)*cos(x)
\ln\left|x\right| ⟹ ln(abs(x))
\mathrm{e}^{-x}\operatorname{arctg}x ⟹ e^(-x)*atan(x)
\max\{0,x\} ⟹ max(0, x)
2{,}5\gamma ⟹ 2.5*γ
{\displaystyle f(x)=x^{2}} ⟹ x^2
{\displaystyle x}+{1} ⟹ x + 1
\begin{equation}x^2\end{equation} ⟹ x^2
.5x ⟹ 0.5*x
4e2x ⟹ 4e2*x
1E-3x ⟹ 1e-3*x
4e^x ⟹ 4*e^x
0,25x ⟹ 0.25*x
sin(0,5x) ⟹ sin(0.5*x)
max(1,5x) ⟹ max(1, 5*x)
max(1,5; x) ⟹ max(1.5, x)
max((0,5),x) ⟹ max(0.5, x)
10-2x ⟹ 10 - 2*x
if(x≤0,1,2) ⟹ if(x <= 0, 1, 2)
if(x<0 or (x>0,5); 1; 2) ⟹ if(x < 0 or x > 0.5, 1, 2)
if(0<x<1,x,0) ⟹ if(0 < x and x < 1, x, 0)
if(x<0 || x>1,1,2) ⟹ if(x < 0 or x > 1, 1, 2)
"""

# The third column is what the note must say.
WITH_A_NOTE = r"""
1/3x ⟹ 1/3*x ⟹ 1/(3x)
x/2 sin x ⟹ x/2*sin(x) ⟹ x/(2 sin x)
e^2 x ⟹ e^2*x ⟹ e^(2 x)
e^x(x+1) ⟹ e^x*(x + 1) ⟹ e^(x(x+1))
x^2/3 ⟹ x^2/3 ⟹ x^(2/3)
x**1/2 ⟹ x^1/2 ⟹ x**(1/2)
√x/2 ⟹ sqrt(x)/2 ⟹ √(x/2)
4cosx(1+x) ⟹ 4*cos(x)*(1 + x) ⟹ cos(x(1+x))
log10x ⟹ log10(x) ⟹ log 10x
1,257x ⟹ 1.257*x ⟹ 1257
acot x ⟹ acot(x) ⟹ arcctg
2^3^2 ⟹ 2^(3^2) ⟹ (2^3)^2
log x ⟹ ln(x) ⟹ natural logarithm
math.log(x,10) ⟹ log10(x) ⟹ base 10
Log[2, x] ⟹ log2(x) ⟹ base 2
ln^-1 x ⟹ exp(x) ⟹ 1/ln
3e+2 ⟹ 3e2 ⟹ 3*e + 2
|2|x|-1| ⟹ abs(2*abs(x) - 1) ⟹ abs(…)
"""


@pytest.mark.parametrize(("typed", "plain"), rows(PLAIN))
def test_read_without_a_note(typed, plain):
    formula = parse_formula(typed)
    assert to_text(formula.tree) == plain
    assert formula.notes == ()


@pytest.mark.parametrize(("typed", "plain", "advice"), rows(WITH_A_NOTE))
def test_read_with_a_note(typed, plain, advice):
    formula = parse_formula(typed)
    assert to_text(formula.tree) == plain
    assert [advice in note.text() for note in formula.notes] == [True]


@pytest.mark.parametrize("space", ["\u00a0", "\u2009", "\u202f", "\t", "\r\n", "\u200b", "\ufeff"])
def test_any_space_is_a_space(space):
    assert parse_formula(f"{space}x{space}+{space}1{space}").tree == parse_formula("x+1").tree


def test_a_note_points_into_the_text_as_typed():
    text = "$𝑥² + 1/2𝑥$"
    (note,) = parse_formula(text).notes
    assert text[slice(*note.span)] == "1/2𝑥"


def test_a_tolerance_in_the_usual_form_needs_no_note():
    assert parse_constant("5e-6").notes == ()
    assert parse_formula("5e-6").notes != ()


def test_pi_in_an_angle_in_degrees_is_noted():
    assert "3.14°" in parse_formula("sin(pi x)", degrees=True).notes[0].text()
    assert parse_formula("pi sin x", degrees=True).notes == ()


@pytest.mark.parametrize("name", completions())
def test_every_name_that_completes_is_read_in_any_case(name):
    own = FUNCTION_NAMES[name]
    arguments = "x < 1, x, 2" if own == "if" else ", ".join("x" * arity(own)[0])
    expected = read_scope(f"{own}({arguments})").tree
    for spelling in (name, name.upper(), name.title()):
        assert read_scope(f"{spelling}({arguments})").tree == expected
