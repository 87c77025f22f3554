"""Text pasted from programs, editors and exercise sheets. ⏎ stands for a line break."""

import pytest

from engine.base.notices import InvalidInput, Undefined
from engine.formula.evaluation.doubles import double_function
from engine.formula.printing.plain_text import to_text
from engine.formula.reading.reader import parse_constant, parse_formula
from tests.engine.formula.tables import rows

PLAIN = r"""
**Answer:** $g(t) = t**3$ ⟹ t^3
Sure! Here is the function:⏎```matlab⏎g = @(t) t.^3;⏎``` ⟹ t^3
4. g(t) = t^3 ⟹ t^3
b) t^3 ⟹ t^3
\[ \boxed{g(t) = t^3} \] ⟹ t^3
\begin{aligned} g(t) &= t^3 \\ &\quad - t \end{aligned} ⟹ t^3 - t
{t + 1 \over 3} ⟹ (t + 1)/3
{\mathop{\rm sen}\nolimits} t ⟹ sin(t)
import numpy as np⏎def g(t):⏎  k = 3  # rate⏎  return k*np.sin(t) ⟹ 3*sin(t)
def g(t, k=3): return k*t ⟹ 3*t
def g(t):⏎  if t < 0: return -t⏎  return t**3 ⟹ if(t < 0, -t, t^3)
double g(double t)⏎{⏎ if (t < 0) {⏎ return -t;⏎ } else { return t*t; }⏎} ⟹ if(t < 0, -t, t*t)
function y = g(t)⏎ if t < 0⏎ y = -t;⏎ else⏎ y = t^3;⏎ end⏎end ⟹ if(t < 0, -t, t^3)
g = @(t) t.^3 ...⏎ - t; % cubic ⟹ t^3 - t
g <- function(t) if (t < 1) t^3 else 2 - t ⟹ if(t < 1, t^3, 2 - t)
fn g(t: f64) -> f64 { t*t } ⟹ t*t
function g(t: real): real;⏎begin⏎ g := t*t;⏎end; ⟹ t*t
Piecewise[{{t^3, t < 1}}] ⟹ if(t < 1, t^3, 0)
Piecewise((t**3, t < 1), (t, True)) ⟹ if(t < 1, t^3, t)
\begin{cases} t^3, & t < 1 \\ 0,5, & t \ge 1 \end{cases} ⟹ if(t < 1, t^3, 0.5)
\left\{t<0:-t,t<1:t^{3},1\right\} ⟹ if(t < 0, -t, if(t < 1, t^3, 1))
=JEŻELI(B7<1;B7^3;2-B7) ⟹ if(B7 < 1, B7^3, 2 - B7)
=КОРЕНЬ($B$3)+ПИ() ⟹ sqrt(B3) + pi
t^3〖-4t〗^2 ⟹ t^3 - 4*t^2
1/〖4t〗^3 ⟹ 1/(4*t^3)
e^〖-4t〗^3 ⟹ e^(-4*t^3)
〖log〗_2 t ⟹ log2(t)
{\left(t-1\right)}^{3}+\frac{1}{4t}^2 ⟹ (t - 1)^3 + (1/(4*t))^2
log[2](t) ⟹ log2(t)
t[0]**3 - t[0] ⟹ t^3 - t
t_1^3 - t₁ ⟹ t1^3 - t1
25\,000t + 1,000,000 ⟹ 25000*t + 1000000
sind(t) + np.log1p(t) ⟹ sin(t*pi/180) + ln(1 + t)
mod(t, 3) ⟹ t - 3*floor(t/3)
k = 3⏎-t^3 + k ⟹ -t^3 + 3
y = t^3⏎+ 4t ⟹ t^3 + 4*t
j k t; j = k = 3 ⟹ 3*3*t
u = 3⏎+ t ⟹ 3 + t
t \cdot  (4) ⟹ t*4
g(t) = t^3 - 4. Sketch it. ⟹ t^3 - 4
=E7^3+LOG(E7) ⟹ E7^3 + log10(E7)
=FACT(B2)+ACOT(B2) ⟹ gamma(trunc(B2) + 1) + arcctg(B2)
double g(double t) { return t*1/2 + 1.0/3 + 4/2; } ⟹ t*1/2 + 1.0/3 + 4/2
def g(t: float): return 1/2*t ⟹ 1/2*t
def g(t, j=1, k=2): return j*t + k⏎minimize_scalar(g, args=(3, 4)) ⟹ 3*t + 4
k = 3⏎g = lambda t, k: k*t⏎fminbound(g, 0, 1, (k,)) ⟹ 3*t
2^max (t, 1) ⟹ 2^max(t, 1)
"""

NOTED = r"""
t^3 - t    (7.2) ⟹ t^3 - t ⟹ (7.2)
7. t^3 - t ⟹ t^3 - t ⟹ 7.
t^3 - t[2,7] ⟹ t^3 - t ⟹ [2,7]
{4t}^3 ⟹ 4*t^3 ⟹ {4t}^3
{t+4}^3 ⟹ (t + 4)^3 ⟹ {t+4}^3
Ra^2 + R1; R1 = 3 ⟹ Ra^2 + 3 ⟹ Ra
speed^2 ⟹ speed^2 ⟹ speed
k t; k = 3 kg ⟹ 3*t ⟹ kg
k t; k = 3kg ⟹ 3*t ⟹ kg
k t; k = 3 ml of water ⟹ 3*t ⟹ ml
m k t; m = 5; k = 3 m/s^2 ⟹ 5*3*t ⟹ m/s^2
g(t) = k t; k = 3 s ⟹ 3*t ⟹ s
t^3, 1 ≤ t ≤ 4 cm ⟹ t^3 ⟹ cm
g = @(t) t^3; h = @(t) -g(t); fminbnd(g, 1, 4) ⟹ t^3 ⟹ h = @(t) -g(t)
r = minimize_scalar(lambda t: t**3); best = r.x ⟹ t^3 ⟹ best = r.x
minimize_scalar(lambda t: t**3, bracket=(1, 4)) ⟹ t^3 ⟹ bracket=(1, 4)
m k t; m = 5; k = 3m/s2 ⟹ 5*3*t ⟹ m/s2
t^3 - 4. Round to 3 places. ⟹ t^3 - 4 ⟹ 3
t^3, ε = 0.2, correct to 7 places ⟹ t^3 ⟹ 7
t^3, ε = 0.2. The interval may shrink to 1. ⟹ t^3 ⟹ 1
t^3, n = 12 ⟹ t^3 ⟹ n = 12
"""

# The settings are listed in alphabetical order.
EXERCISES = r"""
Find the maximum of g(t) = t^3 on the interval [1, 4] with accuracy 0.2. ⟹ max ⟹ 1 0.2 4
Znajdź minimum funkcji g(t) = t^3 w przedziale <1,4> z dokładnością ε = 0,2 ⟹ min ⟹ 1 0,2 4
g(t)=t^3→max,t∈[0,5;4] ⟹ max ⟹ 0,5 4
\max_{1 \le t \le 4} t^3 ⟹ max ⟹ 1 4
\underset{t \in [1,4]}{\min} t^3 ⟹ min ⟹ 1 4
Minimize[{t^3, 1 <= t <= 4}, t] ⟹ min ⟹ 1 4
minimise t^3 for t from -1 to 4, tolerance 2% ⟹ min ⟹ -1 2% 4
min t^3 s.t. 4 ≥ t ≥ 1 ⟹ min ⟹ 4 1
g(t) = t^3  a = 1  b = 4  eps = 0.2 ⟹ - ⟹ 1 0.2 4
g(t) = t^3 \quad (1 < t < 4) ⟹ - ⟹ 1 4
g = @(t) t^3;⏎t = fminbnd(g, 1, 4) ⟹ min ⟹ 1 4
[t, y] = fminbnd(@(t) t^3, 1, 4, optimset('TolX', 1e-3)) ⟹ min ⟹ 1 1e-3 4
g = lambda t: t**3⏎r = minimize_scalar(g, bounds=(1, 4), method="bounded") ⟹ min ⟹ 1 4
print(opt.minimize_scalar(lambda t: t**3, bracket=(1, 2, 4), tol=0.2).x) ⟹ min ⟹ 1 0.2 4
g = lambda t: t**3⏎r = fminbound(g, x1=1, x2=4, xtol=0.2)⏎print(r) ⟹ min ⟹ 1 0.2 4
g <- function(t) t^3⏎optimize(g, c(1, 4), maximum = TRUE) ⟹ max ⟹ 1 4
maximize(t^3, t = 1..4) ⟹ max ⟹ 1 4
Minimize t^3 for 1 ≤ t ≤ 4. Perform 7 iterations. ⟹ min ⟹ 7 1 4
Minimize t^3 on [1, 4] in three steps ⟹ min ⟹ 3 1 4
Minimize t^3 on [1, 4] with a maximum of 7 iterations ⟹ min ⟹ 1 7 4
g(t) = t^3. t ∈ [1, 4] ⟹ - ⟹ 1 4
g(t) = t^3. a = 1. b = 4. 7 iterations. ⟹ - ⟹ 7 1 4
Minimize t^3 on [1, 4] to within 0.2 ⟹ min ⟹ 1 0.2 4
Minimize t^3 within [1, 4] ⟹ min ⟹ 1 4
Minimize t^3 within the range 1 ≤ t ≤ 4 ⟹ min ⟹ 1 4
t^3 on [1, 4], tol 0.2 ⟹ - ⟹ 1 0.2 4
t^3 on [1, 4], eps 1e-3 ⟹ - ⟹ 1 1e-3 4
g(t) = t^3 (xl = 1, xu = 4, εs = 2%) ⟹ - ⟹ 1 2% 4
Search (a = 0,5; b = 4) for the maximum of g(t) = t^3 ⟹ max ⟹ 0,5 4
g = @(t) t^3; a = 1; b = 4; maxit = 7; ⟹ - ⟹ 1 7 4
t^3, t0 = 1, h = 0.2 ⟹ - ⟹ 1 0.2
t^3, t ∈ (1, ∞) ⟹ - ⟹ 1
"""

REFUSED = r"""
g(t) = t⏎h(t) = t^3 ⟹ SEVERAL_FORMULAS ⟹ h(t) = t^3
Minimise the negative of g(t) = t^3 ⟹ OTHER_QUESTION ⟹ negative of
Find the zeros of g(t) = t^3 ⟹ OTHER_QUESTION ⟹ zeros
Let g(t) = t^3. Maximise its derivative. ⟹ OTHER_QUESTION ⟹ derivative
Minimise g'(t), where g(t) = t^3 ⟹ OTHER_QUESTION ⟹ g'(t)
Minimise g(t) = (t - 1) squared on [0, 4] ⟹ OTHER_QUESTION ⟹ squared
Minimise g(t) = t^3 divided by 3 ⟹ OTHER_QUESTION ⟹ divided
Minimise g(t) = t^3, where t is an integer ⟹ OTHER_QUESTION ⟹ integer
Wyznacz minimum pochodnej funkcji g(t) = t^3 ⟹ OTHER_QUESTION ⟹ pochodnej
求g(t)=t^3的导数的最小值 ⟹ OTHER_QUESTION ⟹ 导数
Minimise g(t) = t^3, where t is at least 2 ⟹ CONSTRAINT ⟹ 2
Minimise sinn t on [0, 4] ⟹ WORD_BESIDE ⟹ sinn
Minimise t^3 - 2 mass on [0, 4] ⟹ NO_VALUE ⟹ mass
Minimise g(t) = t^3 for t < 0 and 2t for t > 0 ⟹ SEVERAL_FORMULAS ⟹ 2t
Maximise sin t, where t is in degrees ⟹ DEGREES_AS_UNIT ⟹ degrees
def g(t):⏎  while t > 1: t = t - 1⏎  return t ⟹ CONSTRAINT ⟹ while t > 1: t = t - 1
minimize(lambda t: t**3, 1, constraints=c) ⟹ CALL_ARGUMENT ⟹ constraints=c
minimize_scalar(lambda t: t**3, args=(3,)) ⟹ CALL_ARGUMENT ⟹ 3
t^3, |t| ≤ 3 ⟹ CONSTRAINT ⟹ |t| ≤ 3
min t^3 s.t. t^2 + t ≤ 3 ⟹ CONSTRAINT ⟹ t^2 + t ≤ 3
g(t) = t⏎h(t) = if(t < 1, t, 1) ⟹ SEVERAL_FORMULAS ⟹ h(t) = if(t < 1, t, 1)
sin t + 90 degrees ⟹ DEGREES_AS_UNIT ⟹ degrees
y = t^3 + 0, 5t ⟹ SEPARATOR ⟹ ,
t^3 on [1, 4] on [2, 4] ⟹ STATED_TWICE ⟹ 2
def g(t):⏎  if t < 0: return -t ⟹ CASES ⟹ t < 0
sn t + t ⟹ MISSPELT_NAME ⟹ sn
digamma(t) ⟹ UNKNOWN_NAME ⟹ digamma
h = @(t) t^3; fminbnd(g, 1, 4) ⟹ UNKNOWN_NAME ⟹ g
h = @(t) t^3; fminbnd(@cos, 1, 4) ⟹ MISSING_ARGUMENT ⟹ @cos
g(t) + t ⟹ UNKNOWN_NAME ⟹ g
\begin{pmatrix} t \end{pmatrix} ⟹ ENVIRONMENT ⟹ \begin
"""


def lines(typed):
    return typed.replace("⏎", "\n")


@pytest.mark.parametrize(("typed", "plain"), rows(PLAIN))
def test_read_without_a_note(typed, plain):
    formula = parse_formula(lines(typed))
    assert (to_text(formula.expression), formula.notes) == (plain, ())


@pytest.mark.parametrize(("typed", "plain", "place"), rows(NOTED))
def test_a_doubt_is_noted_at_its_place(typed, plain, place):
    formula = parse_formula(typed)
    assert to_text(formula.expression) == plain
    assert [typed[slice(*note.span)] for note in formula.notes] == [place]


@pytest.mark.parametrize(("typed", "goal", "settings"), rows(EXERCISES))
def test_an_exercise_states_its_settings(typed, goal, settings):
    formula = parse_formula(text := lines(typed))
    assert (to_text(formula.expression), formula.goal or "-", formula.notes) == ("t^3", goal, ())
    stated = [one for name, one in sorted(formula.exercise.stated.items()) if name != "goal"]
    assert [one.text for one in stated] == settings.split()
    assert all(text[slice(*one.span)] in (one.text, "three") for one in stated)


@pytest.mark.parametrize(("typed", "code", "place"), rows(REFUSED))
def test_refused_with_its_cause(typed, code, place):
    with pytest.raises(InvalidInput) as refused:
        parse_formula(text := lines(typed))
    notice = refused.value.notice
    assert (notice.code.name, text[slice(*notice.span)]) == (code, place)


def test_a_restricted_function_has_no_value_outside():
    function = double_function(parse_formula(r"t+1\left\{1<t<4\right\}").expression)
    assert function(2) == 3
    with pytest.raises(Undefined, match="none of the conditions"):
        function(0)


@pytest.mark.parametrize("typed", ["ε = 0,002", r"$\epsilon \le 0.002$", "tol: 2x10^-3", "±2Е-3"])
def test_a_number_may_have_a_label(typed):
    assert double_function(parse_constant(typed).expression)(0) == 0.002


@pytest.mark.parametrize(
    "typed", ["[1,4]", "(1,4)", "<1,4>", "{1,4}", "1; 4", "1..4", "1–4", "t ∈ [1,4]"]
)
def test_an_interval_is_not_a_number(typed):
    with pytest.raises(InvalidInput, match="whole interval"):
        parse_constant(typed)
