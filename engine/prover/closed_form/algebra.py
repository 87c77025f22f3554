"""Finds closed forms with SymPy. This runs in the child process only."""

import faulthandler
import os
import pickle
import queue
from collections.abc import Iterator
from contextlib import suppress
from threading import Thread
from typing import Any, NoReturn

import sympy

from engine.formula.evaluation.symbolic import to_sympy
from engine.prover.closed_form.algebra_process import (
    GUARD_DIGITS,
    LONGEST_VALUE,
    SECONDS,
    Reply,
    Request,
)

_LONGEST = 70  # characters; Cardano's formulas help nobody
_IDLE_SECONDS = 60.0  # then the memory is given back; the next request starts another process
_X = sympy.Symbol("x", real=True)
_WAVES = (sympy.sin, sympy.cos)
_HYPERBOLIC = (sympy.sinh, sympy.cosh, sympy.tanh)


def serve() -> NoReturn:
    """Answer requests until they stop coming, or the parent closes the pipe or is killed."""
    requests: queue.SimpleQueue[Request] = queue.SimpleQueue()

    def listen() -> None:
        try:
            with os.fdopen(0, "rb") as source:
                while True:
                    requests.put(pickle.load(source))
        finally:
            os._exit(0)

    Thread(target=listen, daemon=True).start()
    silence = os.open(os.devnull, os.O_WRONLY)
    replies = os.fdopen(os.dup(1), "wb")  # a windowed build has no sys.stdout
    os.dup2(silence, 1)
    reply: Reply = None  # the first one says that SymPy is loaded
    while True:
        try:
            replies.write(pickle.dumps(reply))
            replies.flush()
        except OSError:
            os._exit(0)
        try:
            request = requests.get(timeout=_IDLE_SECONDS)
        except queue.Empty:
            os._exit(0)
        # This watchdog needs no GIL, so it ends an orphan even inside one long multiplication.
        faulthandler.dump_traceback_later(2 * SECONDS, file=silence, exit=True)
        reply = None
        with suppress(Exception):  # SymPy gives up with errors of every kind
            reply = answer(request)
        faulthandler.cancel_dump_traceback_later()
        sympy.core.cache.clear_cache()  # or the process would grow with every request


def answer(request: Request) -> Reply:
    subject = to_sympy(request.tree, _X)
    low, high = (sympy.Rational(*end.as_integer_ratio()) for end in (request.low, request.high))
    digits = max(len(end.as_tuple().digits) for end in (request.low, request.high)) + GUARD_DIGITS
    if not request.is_equation:
        return _written(subject, request)
    for root in _roots(subject, low):
        value = root.evalf(digits, maxn=10 * digits)
        # The equation has one root in and around the bounds, so an exact root there is that one.
        if value.is_Float and low <= value <= high and _vanishes(subject.subs(_X, root)):
            return _written(_shortest(root, sympy.simplify(root)), request)
    return None


def _roots(function: Any, near: Any) -> Iterator[Any]:
    """Yield possible roots.

    SymPy solves a periodic function in one period, so those are also shifted.
    """
    function = _vanishing_factor(function.rewrite(_HYPERBOLIC, sympy.exp), near)
    waves = [wave for wave in function.atoms(*_WAVES) if wave.has(_X)]
    bells = [power for power in function.atoms(sympy.exp) if sympy.diff(power.exp, _X).has(_X)]
    for inside in (waves, bells):
        if inside and function.xreplace({part: sympy.Dummy() for part in inside}).has(_X):
            return  # x both inside and outside, as in x·cos x = 1, has no closed form
    if function.is_rational_function(_X):
        numerator = sympy.Poly(sympy.together(function).as_numer_denom()[0], _X)
        yield from sympy.roots(numerator, cubics=False, quartics=False)
        return
    if waves:
        if (angle := _common_angle(waves)) is None:
            return
        function = _in_one_wave(function, waves, angle, near)
    for root in sympy.solve(
        function, _X, check=False, simplify=False, cubics=False, quartics=False
    ):
        yield root
        rate = sympy.diff(angle, _X) if waves else _X
        if rate.is_number and (turns := ((near - root) * rate / sympy.pi).evalf(30)).is_Float:
            yield root + sympy.Rational(turns).limit_denominator(24) * sympy.pi / rate


def _vanishing_factor(function: Any, near: Any) -> Any:
    factors = [part for part in sympy.Mul.make_args(function) if part.has(_X)]
    return min(factors, key=lambda part: abs(part.evalf(30, subs={_X: near})))


def _common_angle(waves: list[Any]) -> Any:
    """Return the angle of which all the waves' arguments are small multiples, or None.

    Without one, SymPy would only stay busy until its deadline.
    """
    ratios = [sympy.cancel(wave.args[0] / waves[0].args[0]) for wave in waves]
    if not all(ratio.is_Rational for ratio in ratios):
        return None
    unit = sympy.gcd_list(ratios)
    return waves[0].args[0] * unit if all(abs(ratio / unit) <= 4 for ratio in ratios) else None


def _in_one_wave(function: Any, waves: list[Any], angle: Any, near: Any) -> Any:
    """Rewrite in terms of the cosine or the sine alone, if possible: SymPy's half angles are
    unreadable.
    """
    theta = sympy.Dummy()
    multiples = {wave: wave.func(sympy.cancel(wave.args[0] / angle) * theta) for wave in waves}
    factored = sympy.factor(sympy.expand_trig(function.xreplace(multiples)))
    for kept, other in (_WAVES, reversed(_WAVES)):
        for factor in sympy.Mul.make_args(factored):
            form = sympy.expand(factor.subs(other(theta) ** 2, 1 - kept(theta) ** 2))
            if not form.has(other(theta)):
                form = form.subs(theta, angle)
                if abs(form.evalf(30, subs={_X: near})) < 1e-20:
                    return form
    return function


def _vanishes(value: Any) -> bool:
    """Test for zero exactly, by rewriting: agreement in however many digits is no proof."""
    if value.has(sympy.LambertW):
        value = value.replace(sympy.exp, _exp_without_lambert)
    value = value.rewrite(_HYPERBOLIC, sympy.exp)
    steps = (sympy.expand, sympy.simplify, lambda form: sympy.simplify(sympy.expand_trig(form)))
    return any(step(value) == 0 for step in steps)


def _exp_without_lambert(exponent: Any) -> Any:
    """Return e to this exponent, writing e^(k·W(z)) as (z/W(z))^k by the definition of W."""
    result, rest = sympy.S.One, sympy.expand(exponent)
    for lambert in rest.atoms(sympy.LambertW):
        count = rest.coeff(lambert)
        result, rest = result * (lambert.args[0] / lambert) ** count, rest - count * lambert
    return result * sympy.exp(rest)


def _shortest(*forms: Any) -> Any:
    return min(forms, key=lambda form: len(str(form)))


def _written(x: Any, request: Request) -> Reply:
    if (text := _spelled(x, _LONGEST)) is None:
        return None
    value = None
    if request.value is not None:
        there = to_sympy(request.value, _X).subs(_X, x)
        # Not `simplify`, which may outlast the deadline and lose the position's form too.
        is_small = sympy.count_ops(there) < _LONGEST
        value = _spelled(_shortest(there, sympy.expand(there)), LONGEST_VALUE) if is_small else None
    return text, sympy.latex(x, ln_notation=True, inv_trig_style="full"), value


def _spelled(form: Any, longest: int) -> str | None:
    text = str(form)
    if len(text) > longest or form.has(sympy.I, sympy.CRootOf, sympy.Piecewise):
        return None
    return text
