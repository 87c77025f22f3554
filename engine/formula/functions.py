"""Holds the one table of functions, which the parser, every evaluator and the check read."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from flint import arb, fmpq

from engine.base.notices import Undefined
from engine.formula import kernels
from engine.formula.reasons import Reason
from engine.formula.terms import PI, Term, U, by_sign, call
from engine.formula.tree import Call


class Domain(NamedTuple):
    """Describes the interval on which a function has values. `closed` includes its ends."""

    low: int
    high: int | None
    closed: bool

    def excludes(self, u: arb | fmpq) -> bool:
        """Tell whether `u` provably lies outside the domain."""
        if self.closed:
            return u < self.low or (self.high is not None and u > self.high)
        return u <= self.low or (self.high is not None and u >= self.high)


@dataclass(frozen=True, slots=True)
class Function:
    """Describes a function.

    It needs a `definition`, or else `double`, `ball`, `derivative` and `course`.
    """

    name: str
    latex: str  # a command, or a template with {0}
    aliases: tuple[str, ...] = ()
    arity: tuple[int, int | None] = (1, 1)  # several arguments are folded in pairs
    inverse: str | None = None
    angle: Literal["takes", "gives"] | None = None
    # The function of U in terms of other rows, for every evaluator that has no column below.
    definition: Term | None = None
    double: Callable[..., float] | None = None
    ball: Callable[..., arb] | None = None
    exact: Callable[..., fmpq | None] | None = None  # the value, where it is rational
    numpy: str | None = None
    sympy: str | None = None
    derivative: Term | None = None
    growth: Callable[[arb], arb] | None = None  # f′/f, where no term gives the derivative
    # How the graph runs. A valley falls until 0 and then rises; a wave swings between -1 and 1;
    # steps rise by jumps at the integers; a choice is one of its arguments.
    course: Literal["rises", "falls", "valley", "wave", "steps", "choice", "gamma"] | None = None
    domain: Domain | None = None
    reason: Reason = Reason.OUTSIDE_DOMAIN

    def blamed(self, error: Undefined) -> Undefined:
        """Reword a failure inside the definition so that it names the function that was typed."""
        return error if error.notice.code is Reason.TOO_LARGE else self.reason.error(self.name)


_UNIT = Domain(-1, 1, closed=True)
_POSITIVE = Domain(0, None, closed=False)
_HALF = 1 / Term.of(2)
_BELL = call("exp", -(U**2)) * 2 / call("sqrt", PI)

# fmt: off
_ROWS = (
    Function("sin", r"\sin", ("sen",), inverse="asin", angle="takes", double=math.sin,
             ball=arb.sin, numpy="sin", sympy="sin", derivative=call("cos", U), course="wave"),
    Function("cos", r"\cos", inverse="acos", angle="takes", double=math.cos, ball=arb.cos,
             numpy="cos", sympy="cos", derivative=-call("sin", U), course="wave"),
    Function("tan", r"\tan", ("tg",), inverse="atan", angle="takes", double=math.tan,
             ball=arb.tan, numpy="tan", sympy="tan", definition=call("sin", U) / call("cos", U)),
    Function("cot", r"\cot", ("ctg", "cotan", "ctan", "cotg"), inverse="acot", angle="takes",
             sympy="cot", definition=call("cos", U) / call("sin", U)),
    Function("sec", r"\sec", inverse="asec", angle="takes", definition=1 / call("cos", U)),
    Function("csc", r"\csc", ("cosec",), inverse="acsc", angle="takes",
             definition=1 / call("sin", U)),

    Function("asin", r"\arcsin", ("arcsin", "arcsen"), inverse="sin", angle="gives",
             double=math.asin, ball=arb.asin, numpy="arcsin", sympy="asin",
             derivative=1 / call("sqrt", 1 - U**2), course="rises", domain=_UNIT),
    Function("acos", r"\arccos", ("arccos",), inverse="cos", angle="gives", double=math.acos,
             ball=arb.acos, numpy="arccos", sympy="acos", derivative=-1 / call("sqrt", 1 - U**2),
             course="falls", domain=_UNIT),
    Function("atan", r"\arctan", ("arctan", "arctg", "atg"), inverse="tan", angle="gives",
             double=math.atan, ball=arb.atan, numpy="arctan", sympy="atan",
             derivative=1 / (U**2 + 1), course="rises"),
    # Two conventions differ for negative arguments: acot is odd, as in MATLAB and SymPy, and
    # arcctg runs from pi down to 0, as in the textbooks that spell it so.
    Function("acot", r"\operatorname{arccot}", ("arccot",), inverse="cot", angle="gives",
             definition=by_sign(U, call("atan", 1 / U), PI / 2, call("atan", 1 / U))),
    Function("arcctg", r"\operatorname{arcctg}", ("arccotg", "actg"), inverse="cot",
             angle="gives", double=lambda u: math.atan2(1, u), definition=PI / 2 - call("atan", U)),
    Function("asec", r"\operatorname{arcsec}", ("arcsec",), inverse="sec", angle="gives",
             definition=call("acos", 1 / U)),
    Function("acsc", r"\operatorname{arccsc}", ("arccsc", "arccosec", "acosec"), inverse="csc",
             angle="gives", definition=call("asin", 1 / U)),

    Function("sinh", r"\sinh", ("senh",), inverse="asinh", double=kernels.double_sinh,
             ball=arb.sinh, numpy="sinh", sympy="sinh", derivative=call("cosh", U),
             course="rises"),
    Function("cosh", r"\cosh", inverse="acosh", double=math.cosh, ball=arb.cosh,
             numpy="cosh", sympy="cosh", derivative=call("sinh", U), course="valley"),
    Function("tanh", r"\tanh", ("tgh",), inverse="atanh", double=math.tanh, ball=arb.tanh,
             numpy="tanh", sympy="tanh", derivative=call("cosh", U) ** -2, course="rises"),
    Function("coth", r"\coth", ("ctgh", "cotanh"), inverse="acoth",
             definition=1 / call("tanh", U)),
    Function("sech", r"\operatorname{sech}", inverse="asech", ball=arb.sech,
             definition=1 / call("cosh", U)),
    Function("csch", r"\operatorname{csch}", ("cosech",), inverse="acsch",
             definition=1 / call("sinh", U)),

    Function("asinh", r"\operatorname{arsinh}", ("arsinh", "arcsinh"), inverse="sinh",
             double=math.asinh, ball=arb.asinh, numpy="arcsinh", sympy="asinh",
             derivative=1 / call("sqrt", U**2 + 1), course="rises"),
    Function("acosh", r"\operatorname{arcosh}", ("arcosh", "arccosh"), inverse="cosh",
             double=math.acosh, ball=arb.acosh, numpy="arccosh", sympy="acosh",
             derivative=1 / call("sqrt", U**2 - 1), course="rises",
             domain=Domain(1, None, closed=True)),
    Function("atanh", r"\operatorname{artanh}", ("artanh", "arctanh", "artgh", "arctgh"),
             inverse="tanh", double=math.atanh, ball=arb.atanh, numpy="arctanh", sympy="atanh",
             definition=(call("ln", U + 1) - call("ln", 1 - U)) / 2,
             domain=Domain(-1, 1, closed=False)),
    Function("acoth", r"\operatorname{arcoth}", ("arcoth", "arccoth"), inverse="coth",
             definition=call("atanh", 1 / U)),
    Function("asech", r"\operatorname{arsech}", ("arsech", "arcsech"), inverse="sech",
             definition=call("acosh", 1 / U)),
    Function("acsch", r"\operatorname{arcsch}", ("arcsch", "arccsch"), inverse="csch",
             definition=call("asinh", 1 / U)),

    Function("exp", r"\exp", inverse="ln", double=math.exp, ball=arb.exp, numpy="exp",
             sympy="exp", derivative=call("exp", U), course="rises"),
    Function("ln", r"\ln", inverse="exp", double=math.log, ball=arb.log, numpy="log", sympy="log",
             derivative=1 / U, course="rises", domain=_POSITIVE, reason=Reason.LOGARITHM),
    Function("log10", r"\log_{10}", ("lg",), double=math.log10, numpy="log10",
             exact=kernels.exact_logarithm(10), definition=call("ln", U) / call("ln", 10),
             domain=_POSITIVE, reason=Reason.LOGARITHM),
    Function("log2", r"\log_{2}", double=math.log2, numpy="log2",
             exact=kernels.exact_logarithm(2), definition=call("ln", U) / call("ln", 2),
             domain=_POSITIVE, reason=Reason.LOGARITHM),
    Function("sqrt", r"\sqrt{{{0}}}", double=math.sqrt, ball=arb.sqrt, numpy="sqrt", sympy="sqrt",
             exact=lambda u: kernels.exact_root(u, 2), derivative=1 / (call("sqrt", U) * 2),
             course="rises", domain=Domain(0, None, closed=True), reason=Reason.NEGATIVE_ROOT),
    Function("cbrt", r"\sqrt[3]{{{0}}}", double=math.cbrt, numpy="cbrt",
             definition=U ** (1 / Term.of(3))),

    Function("abs", r"\left|{0}\right|", ("fabs",), double=abs, ball=kernels.ball_abs, exact=abs,
             numpy="abs", sympy="Abs", definition=by_sign(U, -U, 0, U), course="valley"),
    Function("sign", r"\operatorname{sgn}", ("sgn", "signum"), numpy="sign", sympy="sign",
             definition=by_sign(U, -1, 0, 1)),
    Function("floor", r"\left\lfloor {0}\right\rfloor", double=kernels.double_floor,
             ball=arb.floor, exact=lambda u: fmpq(u.floor()), numpy="floor", sympy="floor",
             course="steps"),
    Function("ceil", r"\left\lceil {0}\right\rceil", ("ceiling",), numpy="ceil", sympy="ceiling",
             definition=-call("floor", -U)),
    # Halves go away from zero, as in C, MATLAB and spreadsheets.
    Function("round", r"\operatorname{round}",
             definition=by_sign(U, -call("floor", _HALF - U), 0, call("floor", U + _HALF))),
    Function("trunc", r"\operatorname{trunc}",
             definition=by_sign(U, -call("floor", -U), 0, call("floor", U))),
    # Nobody types this one: it is the value of a function by cases where no case holds.
    Function("nowhere", r"\operatorname{nowhere}", double=math.log, definition=call("ln", U),
             domain=_POSITIVE, reason=Reason.NO_CASE),
    Function("min", r"\min", ("fmin", "minimum"), arity=(2, None), double=kernels.double_min,
             ball=arb.min, exact=min, numpy="minimum", sympy="Min", course="choice"),
    Function("max", r"\max", ("fmax", "maximum"), arity=(2, None), double=kernels.double_max,
             ball=arb.max, exact=max, numpy="maximum", sympy="Max", course="choice"),

    Function("gamma", r"\Gamma", ("tgamma",), double=kernels.double_gamma, ball=kernels.ball_gamma,
             exact=kernels.exact_gamma, sympy="gamma", growth=arb.digamma, course="gamma",
             reason=Reason.POLE),
    Function("erf", r"\operatorname{erf}", double=math.erf, ball=arb.erf, sympy="erf",
             derivative=_BELL, course="rises"),
    Function("erfc", r"\operatorname{erfc}", double=math.erfc, ball=arb.erfc, sympy="erfc",
             derivative=-_BELL, course="falls"),
)
# fmt: on

FUNCTIONS: dict[str, Function] = {row.name: row for row in _ROWS}

# Nobody types these: they are what the derivatives of the gamma function are made of.
_DERIVED_ROWS = (
    Function("digamma", r"\psi", double=kernels.in_doubles(arb.digamma), ball=arb.digamma,
             sympy="digamma", reason=Reason.POLE),
    Function("trigamma", r"\psi_{1}", double=kernels.in_doubles(kernels.ball_trigamma),
             ball=kernels.ball_trigamma, sympy="trigamma", reason=Reason.POLE),
)  # fmt: skip
ALL_FUNCTIONS = FUNCTIONS | {row.name: row for row in _DERIVED_ROWS}

NO_CASE = Call("nowhere", (Term.of(0).node,))
